//! Hands keys to egui one press a frame, each with the modifiers that were down at that moment.
//!
//! bevy_egui gives every key of a frame the modifiers of its end. Where frames are slow, a quick Ctrl+S then arrives
//! as a bare S, and letters typed after Ctrl+F arrive before the search box has the focus.

use std::collections::VecDeque;

use bevy::input::keyboard::{Key, KeyboardFocusLost, KeyboardInput};
use bevy::prelude::*;
use bevy::window::RequestRedraw;
use bevy_egui::egui::{self, Event, Modifiers};
use bevy_egui::helpers::{bevy_to_egui_key, bevy_to_egui_physical_key};
use bevy_egui::{EguiClipboard, EguiGlobalSettings, EguiInput, EguiPreUpdateSet};

#[derive(Default)]
struct Keyboard {
    modifiers: Modifiers,
    reported: Modifiers,
    waiting: VecDeque<(KeyboardInput, Modifiers)>,
}

pub(super) fn plugin(app: &mut App) {
    let mut settings = app.world_mut().resource_mut::<EguiGlobalSettings>();
    settings.input_system_settings.run_write_keyboard_input_messages_system = false;
    app.add_systems(PreUpdate, hand_over.after(EguiPreUpdateSet::ProcessInput));
}

fn hand_over(
    mut keyboard: Local<Keyboard>,
    mut keys: MessageReader<KeyboardInput>,
    mut focus_lost: MessageReader<KeyboardFocusLost>,
    mut input: Single<&mut EguiInput>,
    mut clipboard: ResMut<EguiClipboard>,
    mut redraw: MessageWriter<RequestRedraw>,
) {
    keys.read().for_each(|key| keyboard.receive(key));
    if focus_lost.read().count() > 0 {
        keyboard.modifiers = Modifiers::NONE;
    }
    // bevy_egui reports the modifiers anew in every frame, and egui answers any event with another frame.
    input.events.retain(|event| match event {
        Event::ModifiersChanged(modifiers) => std::mem::replace(&mut keyboard.reported, *modifiers) != *modifiers,
        _ => true,
    });
    let mut has_press = false;
    while let Some((key, modifiers)) = keyboard.waiting.pop_front_if(|(key, _)| !(has_press && key.state.is_pressed()))
    {
        has_press |= key.state.is_pressed();
        input.events.extend(events(&key, modifiers, &mut clipboard));
        redraw.write(RequestRedraw);
    }
}

impl Keyboard {
    fn receive(&mut self, key: &KeyboardInput) {
        let (modifiers, is_down) = (&mut self.modifiers, key.state.is_pressed());
        match key.logical_key {
            Key::Shift => modifiers.shift = is_down,
            Key::Control => modifiers.ctrl = is_down,
            Key::Alt => modifiers.alt = is_down,
            Key::Super | Key::Meta if cfg!(target_os = "macos") => modifiers.mac_cmd = is_down,
            // A held key must not run on after it is let go.
            _ if key.repeat && !self.waiting.is_empty() => {}
            _ => self.waiting.push_back((key.clone(), *modifiers)),
        }
        modifiers.command = if cfg!(target_os = "macos") { modifiers.mac_cmd } else { modifiers.ctrl };
    }
}

fn events(input: &KeyboardInput, modifiers: Modifiers, clipboard: &mut EguiClipboard) -> impl Iterator<Item = Event> {
    let (pressed, physical_key) = (input.state.is_pressed(), bevy_to_egui_physical_key(&input.key_code));
    let key = bevy_to_egui_key(&input.logical_key).or(physical_key);
    // Windows reports AltGr as Ctrl with Alt.
    let is_shortcut = modifiers.command && !modifiers.alt;
    let meaning = match key {
        _ if !pressed => None,
        Some(egui::Key::C) if is_shortcut => Some(Event::Copy),
        Some(egui::Key::X) if is_shortcut => Some(Event::Cut),
        Some(egui::Key::V) if is_shortcut => clipboard.get_text().map(Event::Paste),
        _ => input
            .text
            .as_ref()
            .filter(|text| !is_shortcut && !text.contains(char::is_control))
            .map(|text| Event::Text(text.to_string())),
    };
    key.map(|key| Event::Key { key, physical_key, pressed, repeat: false, modifiers }).into_iter().chain(meaning)
}
