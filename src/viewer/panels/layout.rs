//! Where each panel goes, and the order in which they are drawn.

use std::rc::Rc;

use bevy_egui::egui::{CentralPanel, Context, Label, LayerId, Panel, Rangef, Rect, RichText, Ui, UiBuilder};

use super::catalogue::Catalogue;
use super::dialogs::Dialogs;
use super::inspector::Inspector;
use super::menus;
use super::scene::{Stage, Toolbar};
use super::tabs::Tabs;
use crate::viewer::theme::palette;
use crate::viewer::widgets::divider::{Edge, divider};
use crate::viewer::widgets::numbers::take_refusal;
use crate::viewer::workbench::{Tone, Workbench};

/// With less beside the inspector, the tabs take the window's whole width.
const ROOM_FOR_TABS: f32 = 560.0;
const LEAST_SCENE: f32 = 120.0;

#[derive(Default)]
pub(in crate::viewer) struct Panels {
    pub(super) catalogue: Catalogue,
    pub(super) toolbar: Toolbar,
    pub(super) stage: Stage,
    pub(super) inspector: Inspector,
    pub(super) tabs: Tabs,
    pub(super) dialogs: Dialogs,
    pub(super) is_scene_alone: bool,
}

/// The sizes that a panel may be dragged to, and the one that it has.
struct Extent {
    range: Rangef,
    size: f32,
}

impl Extent {
    fn new(chosen: Option<f32>, usual: f32, least: f32, most: f32) -> Self {
        let range = Rangef::new(least.min(most), most);
        Self { range, size: range.clamp(chosen.unwrap_or(usual)).round() }
    }
}

impl Panels {
    pub(in crate::viewer) fn is_busy(&self) -> bool {
        self.tabs.is_busy() || self.catalogue.is_busy() || self.dialogs.is_busy()
    }

    pub(in crate::viewer) fn is_moving(&self) -> bool {
        self.stage.is_moving()
    }

    /// What can edit comes before what shows the result, so that both happen in one frame.
    pub(in crate::viewer) fn show(&mut self, context: &Context, bench: &mut Workbench) {
        bench.poll_writes();
        self.catalogue.poll(context);
        self.tabs.poll(context, bench);
        self.take_keys(context, bench);
        for command in std::mem::take(&mut bench.commands) {
            self.carry_out(command, context, bench);
        }
        bench.pointed = None;
        let (shown, settings) = (bench.document.shown(), bench.settings.clone());
        let was_asking = self.dialogs.is_asking(bench);

        let whole = UiBuilder::new().layer_id(LayerId::background()).max_rect(context.viewport_rect());
        let ui = &mut Ui::new(context.clone(), "window".into(), whole);
        if self.is_scene_alone {
            self.inspector.show_poster(context, bench);
            self.scene(ui, bench);
        } else {
            self.panels(ui, bench);
            self.tabs.show_sheets(context, bench, &mut self.dialogs.files);
        }
        self.dialogs.show(context, bench);

        if !context.input(|input| input.pointer.any_down()) {
            bench.document.end_gesture();
        }
        let refusal = take_refusal(context).inspect(|reason| bench.say(Tone::Error, reason));
        let is_changed =
            !Rc::ptr_eq(&shown, &bench.document.shown()) || settings != bench.settings || refusal.is_some();
        if is_changed || self.dialogs.is_asking(bench) != was_asking || !bench.commands.is_empty() {
            context.request_repaint();
        }
    }

    fn scene(&mut self, ui: &mut Ui, bench: &mut Workbench) {
        let takes_keys = !self.dialogs.is_asking(bench);
        CentralPanel::no_frame().show(ui, |ui| self.stage.show(ui, bench, takes_keys));
    }

    fn panels(&mut self, ui: &mut Ui, bench: &mut Workbench) {
        let (screen, room) = (ui.max_rect().size(), bench.settings.room.clone());
        let inspector =
            Extent::new(room.inspector_width, (0.35 * screen.x).clamp(456.0, 620.0), 436.0, 0.58 * screen.x);
        let beside = if room.inspector_folded { 0.0 } else { inspector.size };
        let catalogue =
            Extent::new(room.catalogue_width, 224.0, 224.0, (screen.x - beside - LEAST_SCENE).max(0.36 * screen.x));
        let usual_tab = (0.3 * screen.y).max(230.0).min(0.42 * screen.y);
        let tab = Extent::new(room.tab_height, usual_tab, usual_tab.min(150.0), 0.75 * screen.y);

        Panel::top("menus").show(ui, |ui| menus::show(ui, &mut self.toolbar, bench));
        Panel::bottom("status").show(ui, |ui| status(ui, bench));
        let is_wide = screen.x - inspector.size >= ROOM_FOR_TABS;
        let mut tab_rect = if is_wide { None } else { self.tab_panels(ui, tab.size, bench) };
        let inspector_rect = (!room.inspector_folded).then(|| {
            let panel = Panel::right("inspector").resizable(false).exact_size(inspector.size);
            panel.show(ui, |ui| self.inspector.show(ui, bench)).response.rect
        });
        if is_wide {
            tab_rect = self.tab_panels(ui, tab.size, bench);
        }
        let catalogue_rect = Catalogue::is_open(ui.ctx(), bench).then(|| {
            let panel = Panel::left("catalogue").resizable(false).exact_size(catalogue.size);
            panel.show(ui, |ui| self.catalogue.show(ui, bench)).response.rect
        });
        self.scene(ui, bench);

        let room = &mut bench.settings.room;
        let folds = |name: &str, rect: Option<Rect>, edge: Edge, extent: Extent, size: &mut Option<f32>| {
            rect.is_some_and(|rect| divider(ui, name, rect, edge, extent.range, size))
        };
        room.inspector_folded |= folds("inspector", inspector_rect, Edge::Left, inspector, &mut room.inspector_width);
        if folds("catalogue", catalogue_rect, Edge::Right, catalogue, &mut room.catalogue_width) {
            room.catalogue_open = Some(false);
        }
        if folds("tab", tab_rect, Edge::Top, tab, &mut room.tab_height) {
            room.tab = None;
        }
    }

    /// The strip of tabs is at the very bottom, so that it stays put as one opens. Returns where the open one is.
    fn tab_panels(&mut self, ui: &mut Ui, height: f32, bench: &mut Workbench) -> Option<Rect> {
        Panel::bottom("tabs").show(ui, |ui| self.tabs.show_strip(ui, bench));
        let (open, panel) = (Tabs::open(bench)?, Panel::bottom("tab").resizable(false).exact_size(height));
        Some(panel.show(ui, |ui| self.tabs.show(ui, open, bench, &mut self.dialogs.files)).response.rect)
    }
}

fn status(ui: &mut Ui, bench: &Workbench) {
    let (notice, palette) = (&bench.notice, palette(ui));
    let (prefix, colour) = match notice.tone {
        _ if notice.text.is_empty() => {
            ("Drag to turn, scroll to zoom, click a bead to see that contact. F1 for help.", palette.quiet)
        }
        Tone::Plain => ("", palette.text),
        Tone::Warning => ("Warning: ", palette.warning),
        Tone::Error => ("Error: ", palette.error),
    };
    ui.add(Label::new(RichText::new(format!("{prefix}{}", notice.text)).color(colour)).wrap());
}
