//! The strip of tabs, and the one that is open.

use bevy_egui::egui::{Context, Frame, Key, Margin, ScrollArea, Ui, Vec2, vec2};

use super::discover::Discover;
use super::flex::Flex;
use super::parts::Parts;
use super::search::Search;
use crate::viewer::commands::Command;
use crate::viewer::panels::dialogs::Files;
use crate::viewer::widgets::controls::Tip;
use crate::viewer::workbench::Workbench;

/// With less room a tab scrolls.
const LEAST_TAB: Vec2 = vec2(544.0, 214.0);

/// Each tab goes by the command that opens it. The settings keep its name.
const TABS: [(Command, &str, &str); 4] = [
    (Command::Search, "Search", "Count the sign matrices and the types that touching cylinders could have"),
    (Command::Discover, "Discover", "Look for configurations from random starts"),
    (Command::Flex, "Flex", "Restore contact, tidy, prove, and play the scissors motion"),
    (Command::Parts, "Parts", "What is left without one or two cylinders, and the types that contain this one"),
];

#[derive(Default)]
pub(crate) struct Tabs {
    search: Search,
    discover: Discover,
    flex: Flex,
    parts: Parts,
    /// A tab was just opened, so the Tab key goes on from there and not from the first menu.
    pub(crate) takes_next_focus: bool,
}

impl Tabs {
    pub(crate) fn name(tab: Command) -> Option<&'static str> {
        TABS.into_iter().find(|(command, ..)| *command == tab).map(|(_, name, _)| name)
    }

    pub(crate) fn open(bench: &Workbench) -> Option<Command> {
        TABS.into_iter()
            .find(|(_, name, _)| bench.settings.room.tab.as_deref() == Some(name))
            .map(|(command, ..)| command)
    }

    pub(crate) fn is_busy(&self) -> bool {
        self.search.is_busy() || self.discover.is_busy() || self.flex.is_busy()
    }

    pub(crate) fn has_sheet(&self) -> bool {
        self.search.has_sheet()
    }

    pub(crate) fn poll(&mut self, context: &Context, bench: &mut Workbench) {
        self.search.poll();
        self.discover.poll(bench);
        self.flex.poll(context, bench);
    }

    pub(crate) fn show_strip(&mut self, ui: &mut Ui, bench: &mut Workbench) {
        let running = [self.search.is_running(), self.discover.is_busy(), false, false];
        let (is_tabbing, goes_back) = ui.input(|input| (input.key_pressed(Key::Tab), input.modifiers.shift));
        let takes_focus = is_tabbing && std::mem::take(&mut self.takes_next_focus) && !goes_back;
        self.takes_next_focus &=
            !ui.input(|input| input.pointer.any_pressed()) && ui.memory(|memory| memory.top_modal_layer().is_none());
        ui.horizontal(|ui| {
            for ((command, name, tip), is_running) in TABS.into_iter().zip(running) {
                let name = if is_running { format!("{name} (running)") } else { name.to_owned() };
                let label = ui.selectable_label(Self::open(bench) == Some(command), name);
                if takes_focus && Self::open(bench) == Some(command) {
                    label.request_focus();
                }
                if label.tip_with_key(tip, command).clicked() {
                    bench.send(command);
                }
            }
        });
    }

    pub(crate) fn show(&mut self, ui: &mut Ui, tab: Command, bench: &mut Workbench, files: &mut Files) {
        let room = ui.available_size() - vec2(0.0, 8.0);
        let size = room.max(LEAST_TAB);
        ScrollArea::new([size != room; 2]).auto_shrink(false).min_scrolled_height(0.0).show(ui, |ui| {
            Frame::NONE.inner_margin(Margin::symmetric(0, 4)).show(ui, |ui| {
                ui.set_width(ui.available_width().max(LEAST_TAB.x));
                ui.set_max_height(size.y);
                match tab {
                    Command::Search => self.search.show(ui, bench, files),
                    Command::Discover => self.discover.show(ui, bench, files),
                    Command::Flex => self.flex.show(ui, bench),
                    _ => self.parts.show(ui, bench),
                }
            });
        });
    }

    pub(crate) fn show_sheets(&mut self, context: &Context, bench: &mut Workbench, files: &mut Files) {
        self.search.show_sheets(context, bench, files);
    }
}
