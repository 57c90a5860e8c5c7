//! The one row above the scene: the menus, the controls of the view, and the switches of the panels.

use bevy_egui::egui::containers::menu::{MenuButton, MenuConfig};
use bevy_egui::egui::{
    Align, Button, FocusDirection, Id, Key, Layout, MenuBar, Order, Popup, PopupCloseBehavior, Response, RichText, Ui,
};

use super::availability::{is_on, obstacle};
use super::scene::Toolbar;
use crate::viewer::commands::{Command, MENUS};
use crate::viewer::widgets::controls::Tip;
use crate::viewer::workbench::Workbench;

/// With less left of the row, the View menu stands in for them.
const ROOM_FOR_SWITCHES: f32 = 270.0;

pub(super) fn show(ui: &mut Ui, toolbar: &mut Toolbar, bench: &mut Workbench) {
    let is_in_popup =
        |id: Id| ui.ctx().read_response(id).is_some_and(|widget| widget.layer_id.order == Order::Foreground);
    let is_outside = !ui.memory(|memory| memory.focused()).is_some_and(is_in_popup);
    let mut enters_menu = is_outside && ui.input(|input| input.key_pressed(Key::ArrowDown));
    // By itself an arrow key would go to the nearest widget, even one behind the menu.
    for (key, direction) in [(Key::ArrowDown, FocusDirection::Next), (Key::ArrowUp, FocusDirection::Previous)] {
        if Popup::is_any_open(ui.ctx()) && ui.input(|input| input.key_pressed(key)) {
            ui.memory_mut(|memory| memory.move_focus(direction));
        }
    }
    MenuBar::new().ui(ui, |ui| {
        for (title, groups) in MENUS {
            let stays_open = MenuConfig::new().close_behavior(PopupCloseBehavior::CloseOnClickOutside);
            MenuButton::new(title).config(stays_open).ui(ui, |ui| {
                for (at, group) in groups.iter().enumerate() {
                    if at > 0 {
                        ui.separator();
                    }
                    for &command in *group {
                        let response = item(ui, command, bench);
                        if response.enabled() && std::mem::take(&mut enters_menu) {
                            ui.memory_mut(|memory| memory.move_focus(FocusDirection::None));
                            response.request_focus();
                        }
                    }
                }
            });
        }
        ui.separator();
        toolbar.show(ui, bench);
        if ui.available_width() >= ROOM_FOR_SWITCHES {
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| panel_switches(ui, bench));
        }
    });
}

fn panel_switches(ui: &mut Ui, bench: &mut Workbench) {
    let switches = [
        (Command::SceneAlone, "Only the scene, with P, R, Q and ℘ laid over it"),
        (Command::Inspector, "Fold or unfold the cylinders and their invariants"),
        (Command::Catalogue, "Fold or unfold the paper's tables, the atlas and the census"),
    ];
    for (command, tip) in switches {
        let tick = if is_on(command, ui.ctx(), bench) { " ✓" } else { "" };
        if ui.button(RichText::new(format!("{}{tick}", command.label())).weak()).tip_with_key(tip, command).clicked() {
            bench.send(command);
        }
    }
}

fn item(ui: &mut Ui, command: Command, bench: &mut Workbench) -> Response {
    let subject = match command {
        Command::Undo => bench.document.undo_label(),
        Command::Redo => bench.document.redo_label(),
        _ => None,
    };
    let suffix = subject.map(|subject| format!(" the {subject}")).unwrap_or_default();
    let tick = if is_on(command, ui.ctx(), bench) { " ✓" } else { "" };
    let button = Button::new(format!("{}{suffix}{tick}", command.label()));
    let obstacle = obstacle(command, bench);
    let response =
        ui.add_enabled(obstacle.is_none(), button.shortcut_text(ui.ctx().format_shortcut(&command.shortcut())));
    if response.clone().on_disabled_hover_text(obstacle.unwrap_or_default()).clicked() {
        bench.send(command);
        ui.close();
    }
    if command == Command::Open {
        recent_files(ui, bench);
    }
    response
}

fn recent_files(ui: &mut Ui, bench: &mut Workbench) {
    ui.add_enabled_ui(!bench.settings.recent.is_empty(), |ui| {
        ui.menu_button("Open recent", |ui| {
            for path in bench.settings.recent.clone() {
                let name = path.file_name().unwrap_or_default().to_string_lossy();
                if ui.button(name).on_hover_text(path.display().to_string()).clicked() {
                    bench.open_file(&path);
                    ui.close();
                }
            }
        });
    });
}
