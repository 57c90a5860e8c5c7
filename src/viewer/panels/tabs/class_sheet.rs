//! One class of the search, in a window of its own.

use std::ops::Range;
use std::sync::Arc;

use bevy_egui::egui::{Button, Context, ScrollArea, Ui};
use ncross::catalogue::{PossibleType, tables, types_with_class, with_class};
use ncross::formats::write_classes;
use ncross::seidel::{Level, Seidel, polynomial_text};

use super::types;
use crate::viewer::job::Job;
use crate::viewer::panels::dialogs::Files;
use crate::viewer::widgets::controls::{column, copy_menu, quiet, sheet};
use crate::viewer::widgets::grid::{Grid, LEAST_CELL};
use crate::viewer::widgets::lists::ROW_HEIGHT;
use crate::viewer::widgets::words::{joined, signed};
use crate::viewer::workbench::Workbench;

pub(crate) fn export(files: &mut Files, level: &Arc<Level>, classes: Range<usize>) {
    let level = Arc::clone(level);
    files.ask_to_write("Export as graph6", &format!("classes-{}", level.n()), "g6", move |bench, path| {
        bench.write(path, move |path| write_classes(path, classes.filter_map(|at| level.get(at))).map(|()| None));
    });
}

pub(crate) struct ClassSheet {
    level: Arc<Level>,
    class: usize,
    /// The paper's names that have the class.
    names: Vec<String>,
    /// The first look at a size takes the census.
    job: Job<Vec<PossibleType>>,
    types: Vec<PossibleType>,
}

impl ClassSheet {
    pub(crate) fn new(level: Arc<Level>, class: usize) -> Self {
        let matrix = level.get(class);
        let job = matrix.map(|matrix| Job::new(move || types_with_class(&matrix))).unwrap_or_default();
        let mut names = matrix.as_ref().map(with_class).unwrap_or_default();
        names.retain(|name| tables().iter().any(|table| name.ends_with(&table.entry.configuration.name)));
        Self { level, class, names, job, types: Vec::new() }
    }

    pub(crate) fn is_busy(&self) -> bool {
        self.job.is_running()
    }

    pub(crate) fn poll(&mut self) {
        self.types.extend(self.job.poll().into_iter().flatten());
    }

    /// Says whether it is still open.
    pub(crate) fn show(&mut self, context: &Context, bench: &mut Workbench, files: &mut Files) -> bool {
        let Some(matrix) = self.level.get(self.class) else { return false };
        let (n, rows, count) = (matrix.n(), matrix.to_rows(), self.level.count());
        let (mut next, mut is_answered) = (self.class, false);
        let title = format!("Class {} of {count}, {n}×{n}", self.class + 1);
        let is_open = sheet(context, "class sheet", title, !files.is_open(), |ui| {
            ui.horizontal_top(|ui| {
                let cell = (240.0 / (n + 1) as f32).floor().clamp(LEAST_CELL + 1.0, 26.0);
                Grid::plain("class", &rows, true, cell).show(ui);
                column(ui, 270.0, |ui| {
                    ui.horizontal(|ui| {
                        next -= usize::from(ui.add_enabled(self.class > 0, Button::new("Previous")).clicked());
                        next += usize::from(ui.add_enabled(self.class + 1 < count, Button::new("Next")).clicked());
                        ui.menu_button("Copy", |ui| copy_menu(ui, "the matrix", &rows, bench));
                        if ui.button("Export…").clicked() {
                            export(files, &self.level, self.class..self.class + 1);
                        }
                    });
                    facts(ui, &matrix);
                    ui.separator();
                    is_answered = self.holders(ui, bench);
                });
            });
        });
        if next != self.class {
            *self = Self::new(Arc::clone(&self.level), next);
            context.request_repaint();
        }
        is_open && !is_answered
    }

    /// The tables and the types that have the class. Says whether one was opened.
    fn holders(&self, ui: &mut Ui, bench: &mut Workbench) -> bool {
        let mut clicked = None;
        if !self.names.is_empty() {
            ui.horizontal_wrapped(|ui| {
                quiet(ui, "Tables:");
                clicked = self.names.iter().filter(|name| ui.small_button(*name).clicked()).last();
            });
        }
        if let Some(name) = clicked {
            bench.open_name(name);
            return true;
        }
        ui.label(match self.types.len() {
            _ if self.is_busy() => "Taking the census…".to_owned(),
            0 => "No type of the census has this P, so no touching cylinders do.".to_owned(),
            1 => "One type of the census has this P:".to_owned(),
            count => format!("{count} types of the census have this P:"),
        });
        if self.types.is_empty() {
            return false;
        }
        let area = ScrollArea::vertical().max_height(ROW_HEIGHT * self.types.len().min(6) as f32);
        types::show(ui, area, &self.types).inspect(|possible| bench.open_possible(possible)).is_some()
    }
}

fn facts(ui: &mut Ui, matrix: &Seidel) {
    ui.label(format!("det = {}", signed(matrix.det())));
    ui.label(polynomial_text(&matrix.charpoly())).on_hover_text("The characteristic polynomial");
    let pairs = joined(matrix.equal_environment().iter().map(|[i, k]| format!("{i}–{k}")));
    ui.label(if pairs.is_empty() { "No EE pair".to_owned() } else { format!("EE pairs: {pairs}") })
        .on_hover_text("Equal environment: two rows that agree up to sign, away from the pair itself");
    let witnesses = [("K5", matrix.k5().map(joined)), ("P250", matrix.p250().map(joined))];
    for (name, witness) in witnesses {
        ui.label(witness.map_or_else(|| format!("No {name}"), |witness| format!("{name} at {witness}")));
    }
}
