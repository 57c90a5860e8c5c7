//! An open type of the census, in a window of its own. It has signs, but no cylinders to show.

use bevy_egui::egui::{Context, Ui};
use ncross::catalogue::PossibleType;

use crate::viewer::widgets::controls::{column, copy_menu, quiet, sheet};
use crate::viewer::widgets::grid::Grid;
use crate::viewer::widgets::words::signed;
use crate::viewer::workbench::Workbench;

/// Says whether it is still open.
pub(super) fn show(context: &Context, possible: &PossibleType, bench: &mut Workbench) -> bool {
    let invariants = &possible.invariants;
    let matrices = [("P", invariants.p.map(|p| p.to_rows())), ("R", invariants.r.as_ref().map(|r| r.rows().to_vec()))];
    sheet(context, "type sheet", format!("An open type of {}", possible.signs.n()), true, |ui| {
        ui.horizontal_top(|ui| {
            for (name, rows) in matrices.iter().filter_map(|(name, rows)| Some((*name, rows.as_ref()?))) {
                ui.vertical(|ui| {
                    ui.horizontal(|ui| {
                        ui.label(name);
                        ui.menu_button("Copy", |ui| copy_menu(ui, name, rows, bench));
                    });
                    Grid::plain(&format!("open {name}"), rows, name == "P", 15.0).show(ui);
                });
            }
            column(ui, 210.0, |ui| facts(ui, possible));
        });
    })
}

fn facts(ui: &mut Ui, PossibleType { invariants, .. }: &PossibleType) {
    invariants.det.iter().for_each(|det| drop(ui.label(signed(format!("det P = {det}")))));
    if let Some(wp) = &invariants.wp {
        ui.label(signed(format!("℘ = {}\nmirror ℘ = {}", wp.own, wp.mirror)));
    }
    quiet(ui, "These signs keep the rule, but no cylinders are known to touch with them. The rule may not be enough.");
}
