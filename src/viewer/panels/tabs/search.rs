//! The Search tab: the class search and the census, their counts, and what a size holds.

use std::sync::Arc;

use bevy_egui::egui::{Align2, Context, ProgressBar, RichText, ScrollArea, Ui};
use egui_plot::{Line, PlotPoint, PlotPoints, Points, Text, uniform_grid_spacer};
use ncross::census::Rules;
use ncross::formats::ValueUnit;
use ncross::seidel::{Forbid, MAX_UNRESTRICTED};

use super::class_sheet::ClassSheet;
use super::runs::{Choice, Level, Runs};
use super::{classes, types};
use crate::viewer::panels::dialogs::Files;
use crate::viewer::theme::palette;
use crate::viewer::widgets::controls::{column, quiet};
use crate::viewer::widgets::lists::{Column, list, list_heading, list_row};
use crate::viewer::widgets::numbers::number_box;
use crate::viewer::widgets::plots::still_plot;
use crate::viewer::workbench::Workbench;

const CLASS_COLUMNS: [Column; 3] = [Column::Right(24.0), Column::Right(100.0), Column::Right(166.0)];
const TYPE_COLUMNS: [Column; 5] =
    [Column::Right(24.0), Column::Right(68.0), Column::Right(114.0), Column::Right(164.0), Column::Right(204.0)];
/// With less beside the counts, a size's contents take the place of the plot.
const ROOM_FOR_BOTH: f32 = 520.0;

/// The searches that the census improves on, which its plot shows beside it.
const WEAKER: [Choice; 2] = [Choice::Classes(Forbid::K5), Choice::Classes(Forbid::K5AndP250)];

const ABOUT_CLASSES: &str = "The search grows every class of sign matrices a line at a time, and drops those that contain a \
    forbidden part.\nWhere none is left, no more cylinders can all touch.";
const ABOUT_CENSUS: &str = "The census grows every type a line at a time, and drops those in which four lines break a rule \
    that all touching cylinders keep.\nWhat is left is every type that can exist. For equal radii it adds a lemma of Liu's.";
const BROWSE_CENSUS: &str = "Click a size to browse its types.\nRound and elliptic count those that have been found. An \
    elliptic type may yet be found round, and an open one has not been found at all.";

pub(super) struct Search {
    choice: Choice,
    max: usize,
    runs: Runs,
    /// The size whose contents are shown.
    size: Option<usize>,
    class: Option<ClassSheet>,
}

impl Default for Search {
    fn default() -> Self {
        Self { choice: WEAKER[0], max: MAX_UNRESTRICTED, runs: Runs::default(), size: None, class: None }
    }
}

impl Search {
    pub(super) fn is_running(&self) -> bool {
        self.runs.is_running()
    }

    pub(super) fn is_busy(&self) -> bool {
        self.is_running() || self.class.as_ref().is_some_and(ClassSheet::is_busy)
    }

    pub(super) fn has_sheet(&self) -> bool {
        self.class.is_some()
    }

    pub(super) fn poll(&mut self) {
        self.runs.poll();
        self.class.iter_mut().for_each(ClassSheet::poll);
    }

    fn is_census(&self) -> bool {
        matches!(self.choice, Choice::Census(_))
    }

    /// What the plot shows: the choice, and behind a census the searches.
    fn plotted(&self) -> Vec<Choice> {
        WEAKER.into_iter().filter(|_| self.is_census()).chain([self.choice]).collect()
    }

    fn start(&mut self) {
        let is_done = |choice: &Choice| self.runs.of(*choice).is_some_and(|run| matches!(run.outcome, Some(Ok(_))));
        let choices = self.plotted().into_iter().filter(|choice| *choice == self.choice || !is_done(choice)).collect();
        self.size = None;
        self.runs.start(choices, self.max);
    }

    pub(super) fn show(&mut self, ui: &mut Ui, bench: &mut Workbench, files: &mut Files) {
        ui.horizontal_wrapped(|ui| self.controls(ui));
        match self.runs.of(self.choice).map(|run| &run.outcome) {
            Some(Some(Ok(conclusion))) => drop(ui.colored_label(palette(ui).good, conclusion)),
            Some(Some(Err(reason))) => drop(ui.colored_label(palette(ui).warning, reason)),
            _ if self.is_running() => {
                let (n, share) = self.runs.progress();
                ui.horizontal(|ui| {
                    ui.add(ProgressBar::new(share as f32).desired_width(160.0).desired_height(10.0));
                    ui.label(format!("n = {n}: {:.0}%", 100.0 * share));
                });
            }
            _ => return drop(quiet(ui, if self.is_census() { ABOUT_CENSUS } else { ABOUT_CLASSES })),
        }
        ui.horizontal_top(|ui| {
            column(ui, if self.is_census() { 222.0 } else { 184.0 }, |ui| self.counts(ui));
            let has_both = ui.available_width() >= ROOM_FOR_BOTH;
            if has_both || self.size.is_none() {
                column(ui, ui.available_width() * if has_both { 0.5 } else { 1.0 }, |ui| self.plot(ui));
            }
            if has_both || self.size.is_some() {
                column(ui, ui.available_width(), |ui| self.contents(ui, bench, files));
            }
        });
    }

    fn controls(&mut self, ui: &mut Ui) {
        if ui.button(if self.is_running() { "Cancel" } else { "Run" }).clicked() {
            if self.is_running() { self.runs.cancel() } else { self.start() }
        }
        let before = self.choice;
        ui.add_enabled_ui(!self.is_running(), |ui| {
            let mut choice = |ui: &mut Ui, choice: Choice, name: &str, tip: &str| {
                ui.radio_value(&mut self.choice, choice, name).on_hover_text(tip);
            };
            ui.label("Forbid");
            choice(ui, WEAKER[0], "K5", "Five lines that cannot all touch");
            choice(ui, WEAKER[1], "K5 and P250", "Also seven lines that cannot all touch");
            choice(ui, Choice::Classes(Forbid::Nothing), "nothing", "Every class there is");
            ui.separator();
            ui.label("Census");
            choice(ui, Choice::Census(Rules::FourLines), "any radii", "Every type that keeps the four-line rule");
            choice(ui, Choice::Census(Rules::EqualRadii), "equal radii", "Those that also keep Liu's lemma");
        });
        if self.choice == Choice::Classes(Forbid::Nothing) {
            let max = number_box(ui, &mut self.max, ValueUnit::Plain).range(2..=MAX_UNRESTRICTED).speed(0.05);
            ui.add_enabled(!self.runs.is_running(), max.prefix("to n = "))
                .on_hover_text("The next size would not fit in memory");
        }
        self.size = self.size.filter(|_| self.choice == before);
    }

    fn counts(&mut self, ui: &mut Ui) {
        let (columns, titles, tip): (&[Column], &[&str], &str) = match self.choice {
            Choice::Classes(_) => (
                &CLASS_COLUMNS,
                &["n", "classes", "spectra"],
                "Classes under flips and renumbering, and their distinct sets of eigenvalues, which the paper counts",
            ),
            Choice::Census(Rules::FourLines) => (
                &TYPE_COLUMNS,
                &["n", "types", "round", "elliptic", "open"],
                "Types up to mirror: those that the atlas has with round cylinders, only with elliptic ones, or not at all",
            ),
            Choice::Census(_) => {
                (&TYPE_COLUMNS[..2], &["n", "types"], "Types up to mirror that equal radii could have")
            }
        };
        list_heading(ui, columns, titles).on_hover_text(tip);
        let levels = self.runs.of(self.choice).map_or(&[][..], |run| &run.levels);
        list(ui, ScrollArea::vertical().id_salt("levels").stick_to_bottom(true), levels.len(), |ui, at| {
            let level = &levels[at];
            let mut cells = vec![level.n().to_string(), level.count().to_string()];
            match level {
                Level::Classes(classes) => {
                    cells.push(classes.spectra().map_or_else(|| "–".to_owned(), |count| count.to_string()))
                }
                Level::Types { tally, .. } => {
                    cells.extend([tally.round, tally.elliptic, tally.open].map(|count| count.to_string()))
                }
            }
            let is_chosen = self.size == Some(level.n());
            if list_row(ui, columns, &cells[..columns.len()], is_chosen).clicked() {
                self.size = Some(level.n()).filter(|_| !is_chosen);
            }
        });
    }

    fn plot(&self, ui: &mut Ui) {
        let (palette, is_census) = (palette(ui), self.is_census());
        let plot = still_plot(ui, "n", if is_census { "count" } else { "classes" }).show_x(false).show_y(false);
        let plot = plot.include_y(1.0).y_grid_spacer(uniform_grid_spacer(|_| [1.0; 3]));
        let plot = if is_census { plot.include_x(20.5).include_y(-0.9) } else { plot };
        plot.y_axis_formatter(
            |mark, _| if mark.value < 0.0 { String::new() } else { format!("{:.0}", 10_f64.powf(mark.value)) },
        )
        .show(ui, |plot| {
            for (choice, run) in self.plotted().into_iter().filter_map(|choice| Some((choice, self.runs.of(choice)?))) {
                let levels = run.levels.iter().filter(|level| level.count() > 0);
                let counts: Vec<[f64; 2]> =
                    levels.map(|level| [level.n() as f64, (level.count() as f64).log10()]).collect();
                let (name, colour) = match choice {
                    _ if !is_census => ("", palette.accent),
                    Choice::Classes(Forbid::K5) => ("K5", palette.quiet),
                    Choice::Classes(_) => ("P250", palette.warning),
                    Choice::Census(Rules::EqualRadii) => ("equal", palette.accent),
                    Choice::Census(_) => ("rule", palette.accent),
                };
                if let Some(&[n, _]) = counts.last().filter(|_| is_census && matches!(run.outcome, Some(Ok(_)))) {
                    let end = Text::new("", PlotPoint::new(n, -0.1), RichText::new(format!("{name} {n}")).small());
                    plot.text(
                        end.anchor(if choice == self.choice { Align2::RIGHT_TOP } else { Align2::CENTER_TOP })
                            .color(colour),
                    );
                    let drop = [[n, counts[counts.len() - 1][1]], [n, -0.1]];
                    plot.line(Line::new("", PlotPoints::from(drop.to_vec())).color(colour).width(0.5));
                }
                plot.line(Line::new("", PlotPoints::from(counts.clone())).color(colour));
                plot.points(Points::new("", counts).radius(2.5).color(colour));
            }
        });
    }

    fn contents(&mut self, ui: &mut Ui, bench: &mut Workbench, files: &mut Files) {
        let levels = self.runs.of(self.choice).map_or(&[][..], |run| &run.levels);
        match levels.iter().find(|level| Some(level.n()) == self.size) {
            None => {
                drop(quiet(ui, if self.is_census() { BROWSE_CENSUS } else { "Click a size to browse its classes." }))
            }
            Some(level) if level.count() == 0 => {
                quiet(ui, format!("Nothing is left at n = {}, so that many cannot all touch.", level.n()));
            }
            Some(Level::Classes(level)) => {
                if let Some(class) = classes::show(ui, level, files) {
                    self.class = Some(ClassSheet::new(Arc::clone(level), class));
                }
            }
            Some(Level::Types { n, types, .. }) => {
                if let Some(possible) = types::show(ui, ScrollArea::vertical().id_salt(n), types) {
                    bench.open_possible(possible);
                }
            }
        }
    }

    pub(super) fn show_sheets(&mut self, context: &Context, bench: &mut Workbench, files: &mut Files) {
        self.class.take_if(|class| !class.show(context, bench, files));
    }
}
