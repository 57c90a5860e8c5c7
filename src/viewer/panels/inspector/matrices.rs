//! P, R and Q side by side.

use bevy_egui::egui::{Align, Key, Layout, Rect, RichText, Ui, Vec2, WidgetInfo, WidgetType, vec2};
use ncross::figure::Viewpoint;
use ncross::geometry::Colour;

use crate::viewer::model::Pointed;
use crate::viewer::model::{Edit, Matrix, Shown};
use crate::viewer::theme::palette;
use crate::viewer::widgets::controls::{callout, copy_menu};
use crate::viewer::widgets::grid::{Grid, LEAST_CELL, Place};
use crate::viewer::widgets::words::{contact_text, joined, signed};
use crate::viewer::workbench::Workbench;

pub(super) const GAP: f32 = 6.0;
const TITLE_HEIGHT: f32 = 26.0;

#[derive(Default)]
pub(crate) struct Matrices {
    /// The slot whose row of Q is being explained.
    summed: Option<usize>,
    is_newly_summed: bool,
}

fn about(matrix: Matrix) -> (&'static str, &'static str, &'static str) {
    match matrix {
        Matrix::P => (
            "P",
            "chirality",
            "Whether each pair crosses right-handed (+) or left-handed (−). Click a cell to try a crossing switch, or right-click to see the contact",
        ),
        Matrix::R => (
            "R",
            "rings",
            "The ring matrix ℛ: row i counts, for each other cylinder, the rings of three round i that contain it",
        ),
        Matrix::Q => (
            "Q",
            "sums",
            "Row i is the column sums of P, once cylinders are flipped so that row i of P is all +. Click a row to see that",
        ),
    }
}

fn cell_side(ui: &Ui, n: usize, abreast: usize) -> f32 {
    (((ui.available_width() + GAP) / abreast as f32 - GAP) / (n + 1) as f32).floor().min(26.0)
}

/// How many matrices stand abreast, and the side of a cell.
pub(super) fn arrangement(ui: &Ui, n: usize) -> (usize, f32) {
    let abreast = (2..=3).rev().find(|&abreast| cell_side(ui, n, abreast) >= LEAST_CELL).unwrap_or(1);
    (abreast, cell_side(ui, n, abreast).max(LEAST_CELL))
}

pub(super) fn height(ui: &Ui, n: usize) -> f32 {
    let (abreast, cell) = arrangement(ui, n);
    Matrix::ALL.len().div_ceil(abreast) as f32 * (cell * (n + 1) as f32 + TITLE_HEIGHT)
}

fn title(ui: &mut Ui, shown: &Shown, matrix: Matrix, offers_copy: bool, bench: &mut Workbench) {
    let Some(rows) = shown.matrix(matrix) else { return };
    let (name, word, tip) = about(matrix);
    ui.horizontal(|ui| {
        ui.spacing_mut().button_padding = vec2(3.0, 0.0);
        ui.label(RichText::new(name).size(14.0)).on_hover_text(tip);
        ui.label(RichText::new(word).weak().small()).on_hover_text(tip);
        if offers_copy {
            let copy = ui.menu_button(RichText::new("Copy").small(), |ui| copy_menu(ui, name, rows, bench)).response;
            copy.widget_info(|| WidgetInfo::labeled(WidgetType::Button, true, format!("Copy {name}")));
        }
    });
}

impl Matrices {
    pub(crate) fn show(&mut self, ui: &mut Ui, bench: &mut Workbench) {
        let shown = bench.document.shown();
        let colours = shown.colours();
        let (abreast, cell) = arrangement(ui, shown.n());
        for line in Matrix::ALL.chunks(abreast) {
            ui.horizontal_top(|ui| {
                ui.spacing_mut().item_spacing = vec2(GAP, 2.0);
                for &matrix in line {
                    ui.vertical(|ui| {
                        title(ui, &shown, matrix, true, bench);
                        self.one(ui, &shown, matrix, &colours, cell, bench);
                    });
                }
            });
        }
        if let Some(row) = self.summed.and_then(|slot| shown.index_of(slot)) {
            self.explain_row(ui, &shown, row, &colours, cell);
        }
    }

    /// One above another, as large as fits `room`.
    pub(crate) fn show_stacked(&mut self, ui: &mut Ui, room: Vec2, bench: &mut Workbench) {
        let shown = bench.document.shown();
        let cell = (room.x.min(room.y / 3.0 - TITLE_HEIGHT) / (shown.n() + 1) as f32).floor().clamp(3.0, 34.0);
        for matrix in Matrix::ALL {
            title(ui, &shown, matrix, false, bench);
            self.one(ui, &shown, matrix, &shown.colours(), cell, bench);
        }
    }

    fn one(
        &mut self,
        ui: &mut Ui,
        shown: &Shown,
        matrix: Matrix,
        colours: &[Colour],
        cell: f32,
        bench: &mut Workbench,
    ) {
        let Some(rows) = shown.matrix(matrix) else { return };
        let (name, ..) = about(matrix);
        let before = bench.document.before();
        let was = |i: usize, k: usize| shown.changed_from(before.as_ref()?, matrix, i, k);
        let marked: Vec<usize> =
            bench.pointed_in_scene.iter().flat_map(Pointed::cylinders).chain(bench.selected()).collect();
        let summed = self.summed.and_then(|slot| shown.index_of(slot));
        let is_framed = |i: usize, k: usize| match (matrix, &bench.pointed_in_scene) {
            (_, Some(Pointed::Pair(a, b))) if [i, k] == [*a, *b] || [k, i] == [*a, *b] => true,
            (Matrix::P, _) => shown.switched.contains(&[i.min(k), i.max(k)]),
            (Matrix::Q, _) => summed == Some(i),
            (Matrix::R, _) => false,
        };
        let partner = bench.partner();
        let is_changed = |i: usize, k: usize| match &partner {
            Some(partner) if shown.switched.is_empty() => partner.differs_at(matrix, i, k),
            _ => was(i, k).is_some(),
        };
        let is_signs = matrix == Matrix::P;
        let grid = Grid {
            name,
            rows,
            colours: Some(colours),
            is_signs,
            cell,
            is_changed: &is_changed,
            is_framed: &is_framed,
            marked: &marked,
        };
        let (response, Some(Place { row, column })) = grid.show(ui) else { return };
        let column = column.filter(|&column| column != row);
        bench.pointed = Some(match (matrix, column) {
            (Matrix::R, _) => Pointed::Rings(row, column.into_iter().collect()),
            (_, Some(column)) => Pointed::Pair(row, column),
            (_, None) => Pointed::Cylinder(row),
        });
        let is_asked_by_key = response.has_focus() && ui.input(|input| input.key_pressed(Key::E));
        if let Some(column) =
            column.filter(|_| matrix == Matrix::P && (response.secondary_clicked() || is_asked_by_key))
        {
            bench.look_from(Viewpoint::Contact(row, column));
        } else if response.clicked() {
            match (matrix, column) {
                (Matrix::P, Some(column)) => bench.edit(Edit::SwitchCrossing(row, column)),
                (Matrix::Q, _) => {
                    (self.summed, self.is_newly_summed) = (Some(shown.live[row]).filter(|_| summed != Some(row)), true);
                }
                _ => bench.select(Some(row)),
            }
        }
        let change = column
            .and_then(|column| was(row, column))
            .map(|old| format!(" It was {}.", signed(old)))
            .unwrap_or_default();
        response.on_hover_text(describe(shown, matrix, rows, row, column) + &change);
    }

    fn explain_row(&mut self, ui: &mut Ui, shown: &Shown, row: usize, colours: &[Colour], cell: f32) {
        let (Some(p), Some(q)) = (shown.report.invariants.p, shown.matrix(Matrix::Q)) else { return };
        let rows = p.switched_to_plus(row).to_rows();
        let flipped: Vec<usize> = (0..shown.n()).filter(|&k| p.get(row, k) < 0).collect();
        callout(ui, palette(ui).accent, |ui| {
            ui.with_layout(Layout::left_to_right(Align::Min).with_main_wrap(true), |ui| {
                if std::mem::take(&mut self.is_newly_summed) {
                    ui.scroll_to_rect(
                        Rect::from_min_size(ui.cursor().min, Vec2::splat(cell * (shown.n() + 2) as f32)),
                        None,
                    );
                }
                let is_framed = |i: usize, _: usize| i == row;
                let grid = Grid {
                    name: "switched P",
                    rows: &rows,
                    colours: Some(colours),
                    is_signs: true,
                    cell,
                    is_changed: &|_, _| false,
                    is_framed: &is_framed,
                    marked: &flipped,
                };
                grid.show(ui);
                ui.allocate_ui(vec2(ui.available_size_before_wrap().x.max(200.0), 0.0), |ui| {
                    ui.vertical(|ui| {
                        let flips = if flipped.is_empty() {
                            "With no flips".to_owned()
                        } else {
                            format!("Flip {}, and", joined(&flipped))
                        };
                        ui.label(format!("{flips} row {row} of P is all +."));
                        ui.label(format!("The column sums of that P are row {row} of Q:"));
                        ui.label(RichText::new(signed(joined(&q[row]))).size(14.0));
                        if ui.button("Close").clicked() {
                            self.summed = None;
                        }
                    });
                });
            });
        });
    }
}

fn describe(shown: &Shown, matrix: Matrix, rows: &[Vec<i64>], i: usize, k: Option<usize>) -> String {
    let own = shown.call(i);
    let Some(k) = k else {
        return match matrix {
            Matrix::R => {
                format!("Rings round {own}: {}.", shown.report.invariants.r.as_ref().map_or(0, |r| r.ring_vector()[i]))
            }
            Matrix::Q => format!("Click to see how the row of {own} is summed."),
            Matrix::P => format!("The crossings of {own}."),
        };
    };
    let (other, entry) = (shown.call(k), rows[i][k]);
    match matrix {
        Matrix::P => format!(
            "P({i},{k}) = {}: how {own} and {other} cross.\n{}\nRight-click to see them edge to edge. Click to switch the crossing, as a what-if.",
            signed(format!("{entry:+}")),
            contact_text(shown, i, k)
        ),
        Matrix::R => format!("R({i},{k}) = {entry}: that many rings round {own} contain {other}."),
        Matrix::Q => format!("Q({i},{k}) = {}. Click to see how the row of {own} is summed.", signed(entry)),
    }
}
