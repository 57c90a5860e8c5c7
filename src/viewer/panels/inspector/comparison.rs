//! The pinned configuration's P and R, to stand under the open one's.

use bevy_egui::egui::{Label, RichText, Ui, vec2};
use ncross::figure::Viewpoint;
use ncross::geometry::Colour;

use super::matrices::{GAP, arrangement};
use crate::viewer::model::{Matrix, Partner, Pointed};
use crate::viewer::widgets::controls::{Tip, quiet};
use crate::viewer::widgets::grid::{Grid, Place};
use crate::viewer::workbench::Workbench;

pub(super) fn show(ui: &mut Ui, partner: &Partner, bench: &mut Workbench) {
    let (Partner { configuration, invariants, .. }, width) = (partner, ui.available_width());
    let colours: Vec<Colour> = configuration.cylinders().iter().map(|cylinder| cylinder.colour).collect();
    let (_, cell) = arrangement(ui, configuration.n());
    let how = if partner.is_aligned() { ", renumbered and recoloured" } else { "" };
    ui.add(Label::new(RichText::new(format!("P and R of {}{how}", configuration.name)).weak()).truncate());
    ui.horizontal_top(|ui| {
        ui.spacing_mut().item_spacing = vec2(GAP, 2.0);
        for matrix in [Matrix::P, Matrix::R] {
            let Some(rows) = &matrix.rows_in(invariants) else { continue };
            let (name, is_changed) = (format!("pinned {matrix:?}"), &|i, k| partner.differs_at(matrix, i, k));
            let grid =
                Grid { colours: Some(&colours), is_changed, ..Grid::plain(&name, rows, matrix == Matrix::P, cell) };
            if let (_, Some(Place { row, column: Some(column) })) = grid.show(ui)
                && partner.is_aligned()
                && row != column
            {
                bench.pointed = Some(Pointed::Pair(row, column));
            }
        }
        if ui.available_width() > width / 4.0 && partner.is_aligned() {
            ui.vertical(|ui| crossings(ui, partner, bench));
        }
    });
}

fn crossings(ui: &mut Ui, partner: &Partner, bench: &mut Workbench) {
    if partner.differing(Matrix::P).is_empty() && partner.differing(Matrix::R).is_empty() {
        return drop(quiet(ui, "No cell differs."));
    }
    quiet(ui, "Cells that differ have a yellow corner. Contacts that do are circled.");
    ui.horizontal_wrapped(|ui| {
        for &[i, k] in partner.differing(Matrix::P) {
            let button = ui.small_button(format!("{i}–{k}")).on_hover_text("See this contact edge to edge in both");
            if button.clicked() {
                bench.look_from(Viewpoint::Contact(i, k));
            } else if button.is_pointed_at() {
                bench.pointed = Some(Pointed::Pair(i, k));
            }
        }
    });
}
