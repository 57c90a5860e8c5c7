//! The Discover tab: the search for types in the background, and its finds.

use std::ops::ControlFlow;
use std::path::PathBuf;
use std::sync::Arc;
use std::time::Instant;

use bevy_egui::egui::{Button, Label, ScrollArea, Ui};
use egui_plot::{Line, PlotPoints};
use ncross::catalogue::{Identity, identify};
use ncross::formats::{Document, Journal, ValueUnit, write_journal};
use ncross::geometry::Configuration;
use ncross::invariants::Invariants;
use ncross::solver::{Discovery, DiscoveryProgress, Radii};

use crate::viewer::job::Job;
use crate::viewer::panels::dialogs::Files;
use crate::viewer::recovery::data_folder;
use crate::viewer::theme::palette;
use crate::viewer::widgets::controls::{column, quiet};
use crate::viewer::widgets::lists::{Column, list, list_heading, list_row};
use crate::viewer::widgets::numbers::number_box;
use crate::viewer::widgets::plots::still_plot;
use crate::viewer::widgets::words::{det_and_wp, whereabouts};
use crate::viewer::workbench::{Tone, Workbench};

const COLUMNS: [Column; 4] = [Column::Left(3.0), Column::Right(126.0), Column::Right(196.0), Column::Left(210.0)];

struct Find {
    configuration: Configuration,
    invariants: Invariants,
    identity: Identity,
    seconds: f64,
}

impl Find {
    fn is_unlisted(&self) -> bool {
        !self.identity.is_in_paper() && self.identity.atlas.is_none()
    }
}

pub(crate) struct Discover {
    n: usize,
    has_equal_radii: bool,
    hides_paper: bool,
    job: Job<Find>,
    progress: Arc<DiscoveryProgress>,
    began: Instant,
    seconds: f64,
    finds: Vec<Find>,
}

impl Default for Discover {
    fn default() -> Self {
        Self {
            n: 8,
            has_equal_radii: false,
            hides_paper: false,
            job: Job::default(),
            progress: Arc::default(),
            began: Instant::now(),
            seconds: 0.0,
            finds: Vec::new(),
        }
    }
}

impl Drop for Discover {
    fn drop(&mut self) {
        self.progress.cancel();
    }
}

/// A type that nothing lists may never turn up again, so it goes to disk at once.
fn keep(find: &Configuration) -> Result<PathBuf, Box<dyn std::error::Error>> {
    let folder = data_folder()?;
    std::fs::create_dir_all(&folder)?;
    let path = folder.join("finds.jsonl");
    Journal::resume(&path)?.0.append(find)?;
    Ok(path)
}

impl Discover {
    pub(crate) fn is_busy(&self) -> bool {
        self.job.is_running()
    }

    pub(crate) fn poll(&mut self, bench: &mut Workbench) {
        if self.is_busy() {
            self.seconds = self.began.elapsed().as_secs_f64();
        }
        for find in self.job.poll() {
            if find.is_unlisted() {
                let name = &find.configuration.name;
                let kept = keep(&find.configuration)
                    .map_err(|error| format!("{name} is not in the atlas, and could not be kept: {error}"));
                bench.report(
                    kept.map(|path| format!("{name} is not in the atlas, so it was added to {}", path.display())),
                );
            }
            self.finds.push(find);
        }
    }

    fn start(&mut self, bench: &mut Workbench) {
        let mut discovery = match Discovery::new(self.n, if self.has_equal_radii { Radii::Equal } else { Radii::Free })
        {
            Ok(discovery) => discovery,
            Err(error) => return bench.say(Tone::Error, error),
        };
        (discovery.seed, discovery.threads) = (fastrand::u64(..), rayon::current_num_threads());
        (self.finds, self.progress, self.began) = (Vec::new(), Arc::default(), Instant::now());
        let (progress, began) = (Arc::clone(&self.progress), self.began);
        self.job = Job::streaming(move |finds| {
            discovery.run(&[], &progress, |configuration| {
                let invariants = Invariants::of(configuration.cylinders());
                let find = Find {
                    identity: identify(&invariants),
                    configuration,
                    invariants,
                    seconds: began.elapsed().as_secs_f64(),
                };
                finds.send(find).map_or(ControlFlow::Break(()), ControlFlow::Continue)
            });
        });
    }

    pub(crate) fn show(&mut self, ui: &mut Ui, bench: &mut Workbench, files: &mut Files) {
        ui.horizontal_wrapped(|ui| self.controls(ui, bench, files));
        if self.seconds == 0.0 {
            quiet(
                ui,
                "Discover solves the contact equations from random starts and from its own finds, and lists each type once, up to mirror.\nA find is numerical until Certify, in the Flex tab, proves it.",
            );
            return;
        }
        ui.horizontal_top(|ui| {
            column(ui, (0.36 * ui.available_width()).min(ui.available_width() - 390.0), |ui| self.plot(ui));
            column(ui, ui.available_width(), |ui| self.list(ui, bench));
        });
    }

    fn controls(&mut self, ui: &mut Ui, bench: &mut Workbench, files: &mut Files) {
        ui.add_enabled_ui(!self.is_busy(), |ui| {
            ui.add(number_box(ui, &mut self.n, ValueUnit::Plain).range(4..=14).speed(0.05).prefix("n = "))
                .on_hover_text("The number of cylinders");
            ui.checkbox(&mut self.has_equal_radii, "Equal radii");
        });
        if ui.button(if self.is_busy() { "Cancel" } else { "Start" }).clicked() {
            if self.is_busy() { self.progress.cancel() } else { self.start(bench) }
        }
        if ui.add_enabled(!self.finds.is_empty(), Button::new("Save finds…")).clicked() {
            let finds: Vec<Configuration> = self.finds.iter().map(|find| find.configuration.clone()).collect();
            files.ask_to_write("Save the finds", "finds", "jsonl", move |bench, path| {
                bench.write(path, move |path| write_journal(path, &finds).map(|()| None));
            });
        }
        if self.seconds > 0.0 {
            ui.checkbox(&mut self.hides_paper, "Hide the paper's");
            let unlisted = self.finds.iter().filter(|find| find.is_unlisted()).count();
            let (types, tries) = (self.finds.len(), self.progress.tries());
            ui.add(Label::new(format!("Types: {types} in {tries} tries, {unlisted} not in the atlas")).extend());
        }
    }

    fn plot(&self, ui: &mut Ui) {
        let steps = self.finds.iter().zip(1..).map(|(find, count)| [find.seconds, f64::from(count)]);
        let points: PlotPoints =
            [[0.0, 0.0]].into_iter().chain(steps).chain([[self.seconds, self.finds.len() as f64]]).collect();
        let line = Line::new("", points).color(palette(ui).accent);
        still_plot(ui, "seconds", "types").include_y(5.0).show(ui, |plot| plot.line(line));
    }

    fn list(&self, ui: &mut Ui, bench: &mut Workbench) {
        let finds: Vec<&Find> =
            self.finds.iter().filter(|find| !(self.hides_paper && find.identity.is_in_paper())).collect();
        let shown = bench.document.shown();
        list_heading(ui, &COLUMNS, &["find", "det", "℘", "known as"]);
        list(ui, ScrollArea::vertical(), finds.len(), |ui, at| {
            let Find { configuration, invariants, identity, .. } = finds[at];
            let [det, wp] = det_and_wp(invariants);
            let cells = [configuration.name.clone(), det, wp, whereabouts(identity)];
            if list_row(ui, &COLUMNS, &cells, configuration.name == shown.state.name).clicked() {
                bench.open(Document::from(configuration.clone()).into());
            }
        });
    }
}
