//! The Discover tab: the search for types in the background, and its finds.

use std::ops::ControlFlow;
use std::sync::Arc;
use std::time::Instant;

use bevy_egui::egui::{Button, ComboBox, Label, ScrollArea, Ui};
use egui_plot::{Line, PlotPoints};
use ncross::catalogue::{Identity, Report, atlas, elliptic_atlas};
use ncross::formats::{Document, ValueUnit, write_journal};
use ncross::geometry::Configuration;
use ncross::invariants::Invariants;
use ncross::solver::{Aim, Discovery, DiscoveryProgress, Radii, Sections};

use crate::viewer::job::Job;
use crate::viewer::panels::dialogs::Files;
use crate::viewer::recovery::keep_find;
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
    sections: Sections,
    has_equal_radii: bool,
    wants_missing: bool,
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
            sections: Sections::Round,
            has_equal_radii: false,
            wants_missing: false,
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
                bench.report(keep_find(&find.configuration));
            }
            self.finds.push(find);
        }
    }

    /// Round cylinders are still missing where the atlas has only elliptic ones.
    fn in_atlas(&self) -> Vec<Configuration> {
        let elliptic = if self.sections == Sections::Round { &[] } else { elliptic_atlas(self.n) };
        atlas(self.n).iter().chain(elliptic).map(|entry| entry.configuration.clone()).collect()
    }

    fn start(&mut self, bench: &mut Workbench) {
        let aim = if self.wants_missing { Aim::Census(Some(self.n)) } else { Aim::Size(self.n) };
        let radii = if self.has_equal_radii { Radii::Equal } else { Radii::Free };
        let mut discovery = match Discovery::aimed(aim, radii, self.sections) {
            Ok(discovery) => discovery,
            Err(error) => return bench.say(Tone::Error, error),
        };
        if let Some(reason) = discovery.ruled_out() {
            return bench.say(Tone::Warning, reason);
        }
        let known = if self.wants_missing { self.in_atlas() } else { Vec::new() };
        if discovery.missing(&known).is_some_and(|missing| missing.is_empty()) {
            return bench.say(Tone::Plain, format!("The atlas lacks no such type of {} cylinders", self.n));
        }
        bench.say(Tone::Plain, "");
        (discovery.seed, discovery.threads) = (fastrand::u64(..), rayon::current_num_threads());
        (self.finds, self.progress, self.began) = (Vec::new(), Arc::default(), Instant::now());
        let (progress, began) = (Arc::clone(&self.progress), self.began);
        self.job = Job::streaming(move |finds| {
            discovery.run(&known, &progress, |configuration| {
                let Report { invariants, identity, .. } = Report::of(&configuration);
                let find = Find { identity, configuration, invariants, seconds: began.elapsed().as_secs_f64() };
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
            self.choose_sections(ui);
            ui.checkbox(&mut self.has_equal_radii, "Equal radii").on_hover_text("Ellipses are then congruent");
            ui.checkbox(&mut self.wants_missing, "Missing only")
                .on_hover_text("Aim at each type of the census that the atlas lacks");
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

    fn choose_sections(&mut self, ui: &mut Ui) {
        let own = if let Sections::Aspect(aspect) = self.sections { aspect } else { 2.0 };
        let kinds =
            [(Sections::Round, "Round"), (Sections::Elliptic, "Any ellipses"), (Sections::Aspect(own), "One aspect")];
        let chosen = kinds.iter().find(|(kind, _)| *kind == self.sections).map_or("", |(_, name)| name);
        let combo = ComboBox::from_id_salt("sections").width(70.0).selected_text(chosen).show_ui(ui, |ui| {
            kinds.into_iter().for_each(|(kind, name)| drop(ui.selectable_value(&mut self.sections, kind, name)));
        });
        combo.response.on_hover_text("The cross-sections to try");
        if let Sections::Aspect(aspect) = &mut self.sections {
            ui.add(number_box(ui, aspect, ValueUnit::Plain).range(1.0..=100.0).speed(0.02))
                .on_hover_text("The major semi-axis over the minor one");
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
