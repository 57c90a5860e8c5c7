//! The Parts tab: the sub-configurations, to step into.

use std::rc::Rc;

use bevy_egui::egui::{ScrollArea, Ui};
use ncross::catalogue::{SubConfiguration, sub_configurations};

use crate::viewer::commands::Command;
use crate::viewer::model::Pointed;
use crate::viewer::model::{Edit, Shown};
use crate::viewer::widgets::controls::{Tip, quiet};
use crate::viewer::widgets::lists::{Column, list, list_heading, list_row};
use crate::viewer::widgets::words::{det_and_wp, joined, whereabouts};
use crate::viewer::workbench::Workbench;

const COLUMNS: [Column; 5] =
    [Column::Left(3.0), Column::Right(180.0), Column::Right(230.0), Column::Right(300.0), Column::Left(316.0)];

#[derive(Default)]
pub(crate) struct Parts {
    of: Option<Rc<Shown>>,
    parts: Vec<SubConfiguration>,
}

impl Parts {
    pub(crate) fn show(&mut self, ui: &mut Ui, bench: &mut Workbench) {
        let shown = bench.document.shown();
        let is_dragging = ui.input(|input| input.pointer.any_down()) || bench.document.is_previewing();
        if self.of.as_ref().is_none_or(|of| of.n() != shown.n() || !Rc::ptr_eq(of, &shown) && !is_dragging) {
            (self.parts, self.of) = (sub_configurations(&shown.configuration), Some(Rc::clone(&shown)));
        }
        ui.horizontal(|ui| {
            quiet(
                ui,
                if self.parts.is_empty() { "Two cylinders have no parts." } else { "Click a part to step into it." },
            );
            if shown.n() < shown.state.slots.len() && ui.button("Back to the whole").clicked() {
                bench.send(Command::RestoreAll);
            }
        });
        list_heading(ui, &COLUMNS, &["without", "n", "det", "℘", "known as"]);
        list(ui, ScrollArea::vertical(), self.parts.len(), |ui, at| {
            let SubConfiguration { removed, invariants, identity, .. } = &self.parts[at];
            let [det, wp] = det_and_wp(invariants);
            let without = joined(removed.iter().map(|&index| shown.call(index)));
            let row = list_row(
                ui,
                &COLUMNS,
                &[without, (shown.n() - removed.len()).to_string(), det, wp, whereabouts(identity)],
                false,
            );
            if row.clicked() {
                bench.edit(Edit::Remove(removed.clone()));
            } else if row.is_pointed_at() {
                bench.pointed = Some(Pointed::Set((0..shown.n()).filter(|index| !removed.contains(index)).collect()));
            }
        });
    }
}
