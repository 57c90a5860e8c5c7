//! The controls above the scene.

use bevy_egui::egui::{ScrollArea, Slider, SliderClamping, Ui};
use ncross::figure::Viewpoint;
use ncross::formats::Look;
use ncross::geometry::{PairedView, paired_views};

use super::widgets::{Tip, command_button, quiet};
use super::words::joined;
use crate::viewer::commands::Command;
use crate::viewer::workbench::{Pointed, Tone, Workbench};

const MOST_LISTED: usize = 20;

#[derive(Default)]
pub(super) struct Toolbar {
    /// The paired view that was chosen last.
    rank: usize,
}

fn pairs_text(view: &PairedView) -> String {
    joined(view.pairs.map(|[i, k]| format!("{i}∥{k}")))
}

impl Toolbar {
    pub(super) fn show(&mut self, ui: &mut Ui, bench: &mut Workbench) {
        ui.add_space(2.0);
        ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().item_spacing.x = 4.0;
            command_button(ui, "Reset", "The view in which every cylinder shows best", Command::ResetView, bench);
            for (axis, command) in [("x", Command::ViewX), ("y", Command::ViewY), ("z", Command::ViewZ)] {
                command_button(ui, axis, command.label(), command, bench);
            }
            let along = ui.menu_button("Along…", |ui| along_menu(ui, bench));
            along.response.tip_with_key("Look down one cylinder, where its rings show", Command::ViewAlong);
            let paired = ui.menu_button("Pairs…", |ui| self.paired_menu(ui, bench));
            paired.response.tip_with_key(
                "Views in which three pairs look parallel, as in the paper's Fig. 7",
                Command::ViewPaired,
            );
            ui.add_space(8.0);
            let view = &mut bench.document.view;
            let looks = [
                (Look::Solid, "Solid", "Opaque cylinders"),
                (Look::SeeThrough, "See-through", "Let those behind show"),
                (Look::Axes, "Axes", "Thin rods along the axes"),
            ];
            for (look, name, tip) in looks {
                ui.selectable_value(&mut view.look, look, name).tip_with_key(tip, Command::NextLook);
            }
            ui.add_space(8.0);
            ui.checkbox(&mut view.camera.perspective, "Perspective")
                .tip_with_key("Nearer parts look larger. Off, the view is orthographic", Command::Perspective);
        });
        ui.horizontal_wrapped(|ui| {
            let settings = &mut bench.settings;
            ui.checkbox(&mut settings.labels, "Labels").tip_with_key("Each cylinder's index", Command::Labels);
            ui.checkbox(&mut settings.arrows, "Arrows").tip_with_key("Each cylinder's direction", Command::Arrows);
            ui.checkbox(&mut settings.contacts, "Contacts").tip_with_key("A dot wherever two touch", Command::Contacts);
            // A slider does not wrap by itself.
            if ui.available_size_before_wrap().x < 220.0 {
                ui.end_row();
            }
            let slider = Slider::new(&mut bench.document.view.length, 0.1..=10.0).logarithmic(true).text("Length");
            ui.add(slider.clamping(SliderClamping::Edits).max_decimals(2))
                .on_hover_text("The cylinders are infinite. At 1 each is drawn just long enough to hold its contacts");
        });
    }

    fn paired_menu(&mut self, ui: &mut Ui, bench: &mut Workbench) {
        let views = paired_views(bench.document.shown().configuration.cylinders());
        quiet(
            ui,
            if views.is_empty() {
                "Three pairs take six cylinders"
            } else {
                "Best first: at volume 0 they look exactly parallel"
            },
        );
        ScrollArea::vertical().show(ui, |ui| {
            for (rank, view) in views.iter().enumerate().take(MOST_LISTED) {
                if ui.button(format!("{}    volume {:.5}", pairs_text(view), view.volume)).clicked() {
                    self.choose(rank, view, bench);
                }
            }
        });
    }

    /// The best paired view, or the next best if the camera is still on one.
    pub(super) fn next_paired_view(&mut self, bench: &mut Workbench) {
        let views = paired_views(bench.document.shown().configuration.cylinders());
        let is_on = |view: &PairedView| (view.direction - bench.document.view.camera.towards_viewer()).norm() < 1e-9;
        let rank = if views.get(self.rank).is_some_and(is_on) { (self.rank + 1) % views.len() } else { 0 };
        views.get(rank).into_iter().for_each(|view| self.choose(rank, view, bench));
    }

    fn choose(&mut self, rank: usize, view: &PairedView, bench: &mut Workbench) {
        self.rank = rank;
        bench.look_from(Viewpoint::Pairs(rank));
        bench.say(
            Tone::Plain,
            format!("Paired view {rank}: {} look parallel, with volume {:.5}", pairs_text(view), view.volume),
        );
    }
}

fn along_menu(ui: &mut Ui, bench: &mut Workbench) {
    let shown = bench.document.shown();
    let rings = shown.report.invariants.r.as_ref().map(|r| r.ring_vector());
    ScrollArea::vertical().show(ui, |ui| {
        for index in 0..shown.n() {
            let count = rings.as_ref().map(|rings| format!(", rings: {}", rings[index])).unwrap_or_default();
            let response = ui.button(shown.call(index) + &count);
            if response.is_pointed_at() {
                bench.pointed = Some(Pointed::Cylinder(index));
            }
            if response.clicked() {
                bench.look_from(Viewpoint::Axis(index));
            }
        }
    });
}
