//! Where each panel goes, and the order in which they are drawn.

use bevy_egui::egui::{
    CentralPanel, Context, Frame, Label, LayerId, Margin, Panel, RichText, ScrollArea, Ui, UiBuilder, Vec2, vec2,
};

use super::catalogue::Catalogue;
use super::cylinders::Cylinders;
use super::discover::Discover;
use super::export::Export;
use super::files::Files;
use super::flex::Flex;
use super::matrices::Matrices;
use super::parts::Parts;
use super::search::Search;
use super::toolbar::Toolbar;
use super::widgets::Tip;
use super::{findings, help, menus, scene, summary};
use crate::viewer::commands::Command;
use crate::viewer::theme::palette;
use crate::viewer::workbench::{Tone, Workbench};

/// In a narrower window the catalogue stays shut until it is asked for.
const ROOM_FOR_CATALOGUE: f32 = 1000.0;

/// With less height the scene gets all of it, and the View menu stands in.
const ROOM_FOR_TOOLBAR: f32 = 220.0;

/// With less room a tab scrolls.
const LEAST_TAB: Vec2 = vec2(720.0, 214.0);

const TABS: [(Command, &str, &str); 4] = [
    (Command::Search, "Search", "Count the sign matrices that touching cylinders could have"),
    (Command::Discover, "Discover", "Look for configurations from random starts"),
    (Command::Flex, "Flex", "Restore contact, tidy, prove, and play the scissors motion"),
    (Command::Parts, "Parts", "What is left without one or two cylinders, and its name"),
];

#[derive(Default)]
pub(in crate::viewer) struct Panels {
    pub(super) catalogue: Catalogue,
    pub(super) is_catalogue_open: bool,
    was_wide: bool,
    cylinders: Cylinders,
    matrices: Matrices,
    pub(super) toolbar: Toolbar,
    /// The open tab, by the command that opens it.
    pub(super) tab: Option<Command>,
    search: Search,
    discover: Discover,
    flex: Flex,
    parts: Parts,
    pub(super) export: Export,
    pub(super) files: Files,
    pub(super) is_help_open: bool,
    /// The scene's size in pixels.
    pub(super) scene_size: [f64; 2],
}

impl Panels {
    pub(in crate::viewer) fn is_busy(&self) -> bool {
        self.search.is_busy() || self.discover.is_busy() || self.flex.is_busy()
    }

    pub(super) fn is_asking(&self) -> bool {
        self.export.is_open() || self.files.is_open() || self.is_help_open
    }

    /// What can edit comes before what shows the result, so that both happen in one frame.
    pub(in crate::viewer) fn show(&mut self, context: &Context, bench: &mut Workbench) {
        let screen = context.viewport_rect();
        let is_wide = screen.width() >= ROOM_FOR_CATALOGUE;
        if std::mem::replace(&mut self.was_wide, is_wide) != is_wide {
            self.is_catalogue_open = is_wide;
        }
        bench.poll_writes();
        self.search.poll();
        self.discover.poll(bench);
        self.flex.poll(context, bench);
        self.take_keys(context, bench);
        for command in std::mem::take(&mut bench.commands) {
            self.carry_out(command, context, bench);
        }
        bench.pointed = None;
        let shown = bench.document.shown();

        let ui = &mut Ui::new(
            context.clone(),
            "window".into(),
            UiBuilder::new().layer_id(LayerId::background()).max_rect(screen),
        );
        Panel::top("menus").show(ui, |ui| menus::show(ui, self, bench));
        Panel::bottom("status").show(ui, |ui| status(ui, bench));
        let inspector = (0.35 * screen.width()).clamp(456.0, 620.0).min(0.58 * screen.width());
        // In a narrow window the tabs need the whole width.
        if !is_wide {
            self.tabs(ui, bench);
        }
        Panel::right("inspector").resizable(false).exact_size(inspector).show(ui, |ui| self.inspector(ui, bench));
        if is_wide {
            self.tabs(ui, bench);
        }
        if self.is_catalogue_open {
            Panel::left("catalogue").resizable(false).exact_size(224.0).show(ui, |ui| self.catalogue.show(ui, bench));
        }
        if ui.available_height() >= ROOM_FOR_TOOLBAR {
            Panel::top("toolbar").show(ui, |ui| self.toolbar.show(ui, bench));
        }
        let was_asking = self.is_asking();
        self.scene_size = CentralPanel::no_frame().show(ui, |ui| scene::show(ui, bench, !was_asking)).inner;

        self.search.show_sheet(context, bench, &mut self.files);
        self.files.show(context, bench);
        self.export.show(context, bench, &mut self.files);
        help::show(context, &mut self.is_help_open);

        if !context.input(|input| input.pointer.any_down()) && !self.flex.is_playing() {
            bench.document.end_gesture();
        }
        if self.is_asking() != was_asking
            || !bench.commands.is_empty()
            || !std::rc::Rc::ptr_eq(&shown, &bench.document.shown())
        {
            context.request_repaint();
        }
    }

    fn inspector(&mut self, ui: &mut Ui, bench: &mut Workbench) {
        ScrollArea::both().auto_shrink(false).show(ui, |ui| {
            ui.set_width(ui.available_width().max(420.0));
            ui.add_space(4.0);
            summary::names(ui, bench);
            ui.separator();
            self.cylinders.show(ui, bench);
            ui.separator();
            summary::values(ui, bench);
            self.matrices.show(ui, bench);
            findings::show(ui, bench);
        });
    }

    fn tabs(&mut self, ui: &mut Ui, bench: &mut Workbench) {
        if self.tab.is_some() {
            let room = ui.ctx().viewport_rect().height();
            let height = (0.3 * room).max(LEAST_TAB.y + 16.0).min(0.42 * room);
            Panel::bottom("tab").resizable(false).exact_size(height).show(ui, |ui| self.open_tab(ui, bench));
        }
        Panel::bottom("tabs").show(ui, |ui| self.tab_strip(ui, bench));
    }

    fn tab_strip(&mut self, ui: &mut Ui, bench: &mut Workbench) {
        let busy = [self.search.is_busy(), self.discover.is_busy(), false, false];
        ui.horizontal(|ui| {
            for ((command, name, tip), is_busy) in TABS.into_iter().zip(busy) {
                let name = if is_busy { format!("{name} (running)") } else { name.to_owned() };
                if ui.selectable_label(self.tab == Some(command), name).tip_with_key(tip, command).clicked() {
                    bench.send(command);
                }
            }
        });
    }

    fn open_tab(&mut self, ui: &mut Ui, bench: &mut Workbench) {
        let room = ui.available_size() - vec2(0.0, 8.0);
        let size = room.max(LEAST_TAB);
        let scrolls = size != room;
        ScrollArea::new([scrolls; 2]).auto_shrink(false).min_scrolled_height(0.0).show(ui, |ui| {
            Frame::NONE.inner_margin(Margin::symmetric(0, 4)).show(ui, |ui| {
                ui.set_width(ui.available_width().max(LEAST_TAB.x));
                ui.set_max_height(size.y);
                match self.tab {
                    Some(Command::Search) => self.search.show(ui, &mut self.files),
                    Some(Command::Discover) => self.discover.show(ui, bench, &mut self.files),
                    Some(Command::Flex) => self.flex.show(ui, bench),
                    _ => self.parts.show(ui, bench),
                }
            });
        });
    }
}

fn status(ui: &mut Ui, bench: &Workbench) {
    let (notice, palette) = (&bench.notice, palette(ui));
    let (prefix, colour) = match notice.tone {
        _ if notice.text.is_empty() => {
            ("Drag to turn, right-drag to pan, scroll to zoom, click to select. F1 for help.", palette.quiet)
        }
        Tone::Plain => ("", palette.text),
        Tone::Warning => ("Warning: ", palette.warning),
        Tone::Error => ("Error: ", palette.error),
    };
    ui.add(Label::new(RichText::new(format!("{prefix}{}", notice.text)).color(colour)).wrap());
}
