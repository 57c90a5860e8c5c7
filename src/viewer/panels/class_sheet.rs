//! One class of the search, in a window of its own.

use std::ops::Range;
use std::sync::Arc;

use bevy_egui::egui::{Align2, Button, Context, Id, Key, ScrollArea, Ui, Window};
use ncross::catalogue::with_class;
use ncross::formats::write_classes;
use ncross::seidel::{Level, Seidel, polynomial_text};

use super::files::Files;
use super::grid::{Grid, LEAST_CELL};
use super::widgets::{column, copy_menu, quiet};
use super::words::{joined, signed};
use crate::viewer::workbench::Workbench;

pub(super) fn export(files: &mut Files, level: &Arc<Level>, classes: Range<usize>) {
    let level = Arc::clone(level);
    files.ask_to_write("Export as graph6", &format!("classes-{}", level.n()), "g6", move |bench, path| {
        bench.write(path, move |path| write_classes(path, classes.filter_map(|at| level.get(at))).map(|()| None));
    });
}

/// Returns the class to show next, or none once it is closed.
pub(super) fn show(
    context: &Context,
    level: &Arc<Level>,
    class: usize,
    bench: &mut Workbench,
    files: &mut Files,
) -> Option<usize> {
    let (matrix, mut next) = (level.get(class)?, class);
    let mut is_open = files.is_open() || !context.input(|input| input.key_pressed(Key::Escape));
    let (n, rows, mut chosen) = (matrix.n(), matrix.to_rows(), None);
    let window = Window::new(format!("Class {} of {}, {n}×{n}", class + 1, level.count())).id(Id::new("class sheet"));
    let window = window
        .open(&mut is_open)
        .collapsible(false)
        .resizable(false)
        .pivot(Align2::LEFT_TOP)
        .default_pos([230.0, 86.0]);
    window.show(context, |ui| {
        ui.horizontal_top(|ui| {
            let cell = (240.0 / (n + 1) as f32).floor().clamp(LEAST_CELL + 1.0, 26.0);
            let never = &|_, _| false;
            Grid {
                name: "class",
                rows: &rows,
                colours: None,
                is_signs: true,
                cell,
                is_changed: never,
                is_framed: never,
                marked: &[],
            }
            .show(ui);
            column(ui, 270.0, |ui| {
                ui.horizontal(|ui| {
                    next -= usize::from(ui.add_enabled(class > 0, Button::new("Previous")).clicked());
                    next += usize::from(ui.add_enabled(class + 1 < level.count(), Button::new("Next")).clicked());
                    ui.menu_button("Copy", |ui| copy_menu(ui, "the matrix", &rows, bench));
                    if ui.button("Export…").clicked() {
                        export(files, level, class..class + 1);
                    }
                });
                facts(ui, &matrix);
                ui.separator();
                chosen = configurations(ui, &matrix);
            });
        });
    });
    chosen.iter().for_each(|name| bench.open_name(name));
    (is_open && chosen.is_none()).then_some(next)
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

/// Returns the name that was clicked.
fn configurations(ui: &mut Ui, matrix: &Seidel) -> Option<String> {
    let id = Id::new("configurations of the class");
    let known: Option<(Seidel, Arc<[String]>)> = ui.data(|data| data.get_temp(id));
    let names = known.filter(|(of, _)| of == matrix).map_or_else(|| with_class(matrix).into(), |(_, names)| names);
    ui.data_mut(|data| data.insert_temp(id, (*matrix, Arc::clone(&names))));
    quiet(
        ui,
        if names.is_empty() { "No configuration in the catalogue has it." } else { "Configurations that have it:" },
    );
    let buttons = |ui: &mut Ui| names.iter().filter(|name| ui.small_button(*name).clicked()).last().cloned();
    ScrollArea::vertical().max_height(96.0).show(ui, |ui| ui.horizontal_wrapped(buttons).inner).inner
}
