//! An open type of the census, in a window of its own. It has signs, but no cylinders until someone finds some.

use std::sync::Arc;

use bevy_egui::egui::{Context, Ui};
use ncross::catalogue::PossibleType;
use ncross::formats::Document;
use ncross::geometry::Configuration;
use ncross::solver::{Budget, DiscoveryError, DiscoveryProgress, look_for};

use crate::viewer::job::Job;
use crate::viewer::model::Matrix;
use crate::viewer::recovery::keep_find;
use crate::viewer::widgets::controls::{column, copy_menu, quiet, sheet};
use crate::viewer::widgets::grid::Grid;
use crate::viewer::widgets::words::signed;
use crate::viewer::workbench::{Tone, Workbench};

pub(super) struct TypeSheet {
    possible: PossibleType,
    /// The name of what was open then.
    pub(super) opened_over: String,
    job: Job<Result<Option<Configuration>, DiscoveryError>>,
    progress: Arc<DiscoveryProgress>,
}

impl Drop for TypeSheet {
    fn drop(&mut self) {
        self.progress.cancel();
    }
}

impl TypeSheet {
    pub(super) fn new(possible: PossibleType, opened_over: String) -> Self {
        Self { possible, opened_over, job: Job::default(), progress: Arc::default() }
    }

    pub(super) fn is_busy(&self) -> bool {
        self.job.is_running()
    }

    /// Hands itself back while it is open.
    pub(super) fn show(mut self, context: &Context, takes_escape: bool, bench: &mut Workbench) -> Option<Self> {
        match self.job.poll().pop() {
            Some(Ok(Some(find))) => {
                let kept = keep_find(&find);
                bench.open(Document::from(find).into());
                bench.report(kept);
                return None;
            }
            Some(Err(error)) => bench.say(Tone::Error, error),
            Some(Ok(None)) | None => {}
        }
        let title = format!("An open type of {}", self.possible.signs.n());
        let is_open = sheet(context, "type sheet", title, takes_escape, |ui| {
            ui.horizontal_top(|ui| {
                for (name, matrix) in [("P", Matrix::P), ("R", Matrix::R)] {
                    let Some(rows) = &matrix.rows_in(&self.possible.invariants) else { continue };
                    ui.vertical(|ui| {
                        ui.horizontal(|ui| {
                            ui.label(name);
                            ui.menu_button("Copy", |ui| copy_menu(ui, name, rows, bench));
                        });
                        Grid::plain(&format!("open {name}"), rows, matrix == Matrix::P, 15.0).show(ui);
                    });
                }
                column(ui, 210.0, |ui| {
                    facts(ui, &self.possible);
                    self.search(ui);
                });
            });
        });
        is_open.then_some(self)
    }

    fn search(&mut self, ui: &mut Ui) {
        if self.is_busy() {
            if ui.button("Stop looking").clicked() {
                self.progress.cancel();
            }
        } else if ui
            .button("Look for it")
            .on_hover_text("Try elliptic cylinders until some touch, or you stop")
            .clicked()
        {
            self.progress = Arc::default();
            let (signs, progress) = (self.possible.signs.clone(), Arc::clone(&self.progress));
            self.job = Job::new(move || look_for(&signs, Budget::Unlimited, fastrand::u64(..), &progress));
        }
        if self.progress.tries() > 0 {
            quiet(
                ui,
                format!("None in {} tries{}", self.progress.tries(), if self.is_busy() { " so far" } else { "." }),
            );
        }
    }
}

fn facts(ui: &mut Ui, PossibleType { invariants, .. }: &PossibleType) {
    invariants.det.iter().for_each(|det| drop(ui.label(signed(format!("det P = {det}")))));
    if let Some(wp) = &invariants.wp {
        ui.label(signed(format!("℘ = {}\nmirror ℘ = {}", wp.own, wp.mirror)));
    }
    quiet(
        ui,
        "These signs keep the four-line rule, but no cylinders are known to touch with them. The rule may not be enough.",
    );
}
