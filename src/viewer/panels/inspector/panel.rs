//! The inspector's parts, from top to bottom.

use bevy_egui::egui::{Context, ScrollArea, Sense, Ui};

use super::cylinders::Cylinders;
use super::matrices::{self, Matrices};
use super::names::{self, Draft};
use super::poster::Poster;
use super::{comparison, findings, section, summary};
use crate::viewer::workbench::Workbench;

const LEAST_WIDTH: f32 = 400.0;
const LEAST_FINDINGS: f32 = 36.0;
const LEAST_SECTION: f32 = 140.0;

#[derive(Default)]
pub(crate) struct Inspector {
    cylinders: Cylinders,
    matrices: Matrices,
    poster: Poster,
    draft: Option<Draft>,
    /// Where there is room for only one of the matrices and the section.
    prefers_section: bool,
}

impl Inspector {
    pub(crate) fn show(&mut self, ui: &mut Ui, bench: &mut Workbench) {
        let height = ui.available_height();
        ScrollArea::both().auto_shrink(false).show(ui, |ui| {
            ui.set_width(ui.available_width().max(LEAST_WIDTH));
            let top = ui.cursor().top();
            ui.add_space(2.0);
            // As one widget, so that a line that comes or goes changes no id below, and ends no drag.
            ui.vertical(|ui| names::show(ui, &mut self.draft, bench));
            ui.separator();
            self.cylinders.show(ui, bench);
            ui.separator();
            summary::values(ui, bench);
            let left = |ui: &Ui| height - (ui.cursor().top() - top) - 4.0;
            if let Some(partner) = bench.partner() {
                self.matrices.show(ui, bench);
                return comparison::show(ui, &partner, bench);
            }
            let n = bench.document.shown().n();
            if left(ui) >= matrices::height(ui, n) + LEAST_SECTION {
                self.matrices.show(ui, bench);
                return self.section(ui, left(ui), bench);
            }
            ui.horizontal(|ui| {
                ui.selectable_value(&mut self.prefers_section, false, "Matrices");
                ui.selectable_value(&mut self.prefers_section, true, "Section").on_hover_text(section::ABOUT);
            });
            if self.prefers_section {
                self.section(ui, left(ui), bench);
            } else {
                self.matrices.show(ui, bench);
                within(ui, left(ui).max(LEAST_FINDINGS), |ui| {
                    findings::alarms(ui, bench);
                    findings::remarks(ui, bench);
                });
            }
        });
    }

    /// With the findings beside it.
    fn section(&self, ui: &mut Ui, room: f32, bench: &mut Workbench) {
        let side = room.clamp(LEAST_SECTION, 0.5 * ui.available_width()).floor();
        ui.horizontal_top(|ui| {
            let (square, _) = ui.allocate_exact_size([side; 2].into(), Sense::hover());
            let index = section::subject(bench, self.cylinders.last_moved(bench));
            ui.vertical(|ui| {
                within(ui, room.max(side), |ui| {
                    findings::alarms(ui, bench);
                    section::words(ui, index, bench);
                    ui.separator();
                    findings::remarks(ui, bench);
                });
            });
            section::picture(ui, square, index, bench);
        });
    }

    pub(crate) fn rename(&mut self, bench: &Workbench) {
        self.draft = Some(Draft::of(bench));
    }

    pub(crate) fn show_poster(&mut self, context: &Context, bench: &mut Workbench) {
        self.poster.show(context, &mut self.matrices, bench);
    }

    pub(crate) fn reset_poster(&mut self) {
        self.poster = Poster::default();
    }
}

/// The findings come and go during a drag. They scroll by themselves, so that the table does not shift under the pointer.
fn within(ui: &mut Ui, height: f32, contents: impl FnOnce(&mut Ui)) {
    let area = ScrollArea::vertical().id_salt("findings").max_height(height).min_scrolled_height(height);
    area.auto_shrink([false, true]).show(ui, contents);
}
