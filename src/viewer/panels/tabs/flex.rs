//! The Flex tab: the solver's tasks, which run in the background, beside the scissors.

use std::error::Error;
use std::rc::Rc;

use bevy_egui::egui::{Context, ScrollArea, Ui};
use egui_plot::{Line, PlotPoints, Points};
use ncross::geometry::{Configuration, radius_ratio};
use ncross::solver::{self, Drift, Radii};

use super::aspect;
use super::scissors::Scissors;
use crate::viewer::job::Job;
use crate::viewer::model::{Edit, Motive, Shown};
use crate::viewer::theme::palette;
use crate::viewer::widgets::controls::{column, quiet};
use crate::viewer::widgets::plots::still_plot;
use crate::viewer::widgets::words::number;
use crate::viewer::workbench::Workbench;

#[derive(Default)]
struct Outcome {
    edit: Option<Edit>,
    text: String,
    is_short: bool,
    drift: Vec<Drift>,
}

type Task = fn(&Configuration) -> Result<Outcome, Box<dyn Error>>;

const TASKS: [(&str, &str, Task); 5] = [
    ("Restore contact", "Move as little as it takes for every pair to touch, keeping P", restore),
    ("Tidy", "Move within the type to even radii and compact contacts, for figures and prints", tidy),
    ("Make radii equal", "Even out the radii while every pair keeps touching", equalise),
    ("Certify", "Prove that an exact solution of this type lies close by", |given| certify(given, Radii::Free)),
    ("Certify equal radii", "Prove the same with all radii exactly equal", |given| certify(given, Radii::Equal)),
];

fn restore(given: &Configuration) -> Result<Outcome, Box<dyn Error>> {
    let solved = solver::solve(given)?;
    let rings =
        if solved.rings_changed { "P is kept, but R changed, so the type is another" } else { "P and R are kept" };
    let text = format!("Every pair touches. {rings}.");
    Ok(Outcome {
        edit: Some(Edit::Move(Motive::Solve, solved.configuration)),
        text,
        is_short: solved.rings_changed,
        ..Outcome::default()
    })
}

fn tidy(given: &Configuration) -> Result<Outcome, Box<dyn Error>> {
    let tidied = solver::tidy(given)?;
    let radii = match [given, &tidied].map(|each| number(radius_ratio(each.cylinders()), 3)) {
        [_, after] if after == number(1.0, 3) => "The radii are equal".to_owned(),
        [before, after] => format!("The radii were {before} to 1, and are {after} to 1"),
    };
    let text = format!("Tidied within the type, weighing even radii against compact contacts. {radii}.");
    Ok(Outcome { edit: Some(Edit::Move(Motive::Tidy, tidied)), text, ..Outcome::default() })
}

fn equalise(given: &Configuration) -> Result<Outcome, Box<dyn Error>> {
    let equalised = solver::equalise(given)?;
    let (text, is_short) = (format!("Result: {}.", equalised.summary()), equalised.stopped.is_some());
    let drift = if is_short { equalised.drift } else { Vec::new() };
    Ok(Outcome { edit: Some(Edit::Move(Motive::Equalise, equalised.configuration)), text, is_short, drift })
}

fn certify(given: &Configuration, radii: Radii) -> Result<Outcome, Box<dyn Error>> {
    let text = format!("Certified: {}.", solver::certify(given, radii)?.summary());
    Ok(Outcome { text, ..Outcome::default() })
}

#[derive(Default)]
pub(crate) struct Flex {
    job: Job<Outcome>,
    /// What the job works on, and then what its outcome is about.
    subject: Option<Rc<Shown>>,
    outcome: Outcome,
    scissors: Scissors,
}

impl Flex {
    pub(crate) fn is_busy(&self) -> bool {
        self.job.is_running() || self.scissors.is_busy()
    }

    pub(crate) fn poll(&mut self, context: &Context, bench: &mut Workbench) {
        if self.subject.take_if(|subject| subject.configuration != *bench.document.edited()).is_some() {
            (self.job, self.outcome) = Default::default();
        }
        for mut outcome in self.job.poll() {
            outcome.edit.take().into_iter().for_each(|edit| bench.edit(edit));
            (self.outcome, self.subject) = (outcome, Some(bench.document.shown()));
        }
        self.scissors.poll(context, bench);
    }

    pub(crate) fn show(&mut self, ui: &mut Ui, bench: &mut Workbench) {
        ui.horizontal_top(|ui| {
            column(ui, 0.46 * ui.available_width(), |ui| self.tasks(ui, bench));
            ui.separator();
            column(ui, ui.available_width(), |ui| self.scissors.show(ui, bench));
        });
    }

    fn tasks(&mut self, ui: &mut Ui, bench: &mut Workbench) {
        ui.horizontal_wrapped(|ui| {
            for (name, tip, task) in TASKS {
                if ui.button(name).on_hover_text(tip).clicked() {
                    self.start(name, task, bench);
                }
            }
        });
        if let Some(outcome) = aspect::show(ui, bench) {
            let (is_short, Ok(text) | Err(text)) = (outcome.is_err(), outcome);
            (self.job, self.subject) = (Job::default(), Some(bench.document.shown()));
            self.outcome = Outcome { text, is_short, ..Outcome::default() };
        }
        ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
            if self.job.is_running() {
                quiet(ui, "Working…");
                return;
            }
            let Outcome { text, is_short, drift, .. } = &self.outcome;
            if text.is_empty() {
                quiet(
                    ui,
                    "These move the cylinders within their type, or prove that it exists. Point at one for more.",
                );
                return;
            }
            ui.colored_label(if *is_short { palette(ui).warning } else { palette(ui).good }, text);
            if drift.len() > 1 {
                plot_drift(ui, drift);
            }
        });
    }

    fn start(&mut self, name: &'static str, task: Task, bench: &mut Workbench) {
        bench.end_preview();
        let shown = bench.document.shown();
        let given = shown.configuration.clone();
        let failed = move |error: Box<dyn Error>| Outcome {
            text: format!("{name} failed: {error}."),
            is_short: true,
            ..Outcome::default()
        };
        (self.job, self.subject) = (Job::new(move || task(&given).unwrap_or_else(failed)), Some(shown));
    }
}

fn plot_drift(ui: &mut Ui, drift: &[Drift]) {
    let stages: Vec<[f64; 2]> = drift.iter().map(|stage| [stage.radius_ratio, stage.least_angle_rad]).collect();
    let colour = palette(ui).accent;
    still_plot(ui, "largest radius over smallest", "least angle").include_x(1.0).include_y(0.0).show(ui, |plot| {
        plot.line(Line::new("", PlotPoints::from(stages.clone())).color(colour));
        plot.points(Points::new("", stages).radius(2.0).color(colour));
    });
}
