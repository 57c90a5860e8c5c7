//! The scissors motion: a slider, playback, and the plot of size against angle.

use bevy_egui::egui::{Context, Slider, SliderClamping, Ui};
use egui_plot::{Line, PlotPoints, Points};
use ncross::figure::{Swing, reframe};
use ncross::formats::ValueUnit;
use ncross::geometry::Cylinder;
use ncross::solver::{self, Pose, SolveError, Sweep, scissors_angle_rad};

use crate::viewer::job::Job;
use crate::viewer::model::{Edit, Motive};
use crate::viewer::theme::palette;
use crate::viewer::widgets::controls::quiet;
use crate::viewer::widgets::numbers::parser;
use crate::viewer::widgets::plots::still_plot;
use crate::viewer::workbench::{Tone, Workbench};

/// Opening and closing once takes this long.
const PLAY_SECONDS: f64 = 8.0;
/// The plot leaves off where the size is this many times the least, unless the scissors are there.
const MOST_SWELLING: f64 = 5.0;

#[derive(Default)]
pub(crate) struct Scissors {
    job: Job<Result<Sweep, SolveError>>,
    sweep: Option<Result<Sweep, SolveError>>,
    /// The cylinders that the sweep passes through. Any other edit calls for another sweep.
    cylinders: Vec<Cylinder>,
    /// What is played, and the phase that it has reached.
    playing: Option<(Swing, f64)>,
}

fn nearest(sweep: &Sweep, angle_rad: f64) -> &Pose {
    &sweep.poses[sweep.poses.partition_point(|pose| pose.angle_rad < angle_rad).min(sweep.poses.len() - 1)]
}

fn range_rad(sweep: &Sweep) -> [f64; 2] {
    [f64::NEG_INFINITY, f64::INFINITY].map(|end| nearest(sweep, end).angle_rad)
}

impl Scissors {
    pub(crate) fn is_busy(&self) -> bool {
        self.job.is_running()
    }

    pub(crate) fn poll(&mut self, context: &Context, bench: &mut Workbench) {
        if let Some(arrived) = self.job.poll().pop() {
            self.sweep = Some(arrived);
        }
        if self.cylinders != bench.document.edited().cylinders() {
            self.sweep = None;
        }
        // An edit, or Stop, has ended the preview.
        self.playing.take_if(|_| !bench.document.is_previewing());
        if let Some((swing, phase)) = &mut self.playing {
            *phase += f64::from(context.input(|input| input.unstable_dt.min(0.2))) / PLAY_SECONDS;
            bench.preview(Some(swing.pose(*phase).configuration.clone()));
            context.request_repaint();
        }
    }

    pub(crate) fn show(&mut self, ui: &mut Ui, bench: &mut Workbench) {
        let configuration = &bench.document.shown().configuration;
        let sweep = match &self.sweep {
            Some(Ok(sweep)) => sweep,
            Some(Err(error)) => return drop(quiet(ui, format!("There is no scissors motion: {error}."))),
            None => {
                // One sweep at a time, and none in the middle of a drag.
                if !self.job.is_running() && !ui.input(|input| input.pointer.any_down()) {
                    let start = bench.document.edited().clone();
                    (self.cylinders, self.job) = (start.cylinders().to_vec(), Job::new(move || solver::sweep(&start)));
                }
                return drop(quiet(ui, "Following the scissors motion…"));
            }
        };
        let ([least, most], mut angle_rad) = (range_rad(sweep), scissors_angle_rad(configuration));
        ui.horizontal(|ui| {
            ui.label("Scissors").on_hover_text(
                "The angle between cylinders 0 and 1. As it changes, all keep touching and the whole swells or shrinks",
            );
            if ui.button(if self.playing.is_some() { "Pause" } else { "Play" }).clicked()
                && self.playing.take().is_none()
            {
                let swing = Swing::along(sweep);
                let phase = swing.phase_of(angle_rad);
                bench.preview(Some(swing.pose(phase).configuration.clone()));
                self.playing = Some((swing, phase));
                ui.ctx().request_repaint();
            }
            ui.spacing_mut().slider_width = (ui.available_width() - 90.0).max(60.0);
            let slider = Slider::new(&mut angle_rad, least..=most)
                .clamping(SliderClamping::Edits)
                .fixed_decimals(3)
                .suffix(" rad");
            if ui.add(slider.update_while_editing(false).custom_parser(parser(ui, ValueUnit::Radians))).changed() {
                match solver::scissors(&nearest(sweep, angle_rad).configuration, angle_rad) {
                    Ok(flexed) => bench.edit(Edit::Move(Motive::Scissors, flexed.configuration)),
                    Err(error) => bench.say(Tone::Error, error),
                }
                self.cylinders = bench.document.edited().cylinders().to_vec();
                bench.document.view.camera = reframe(bench.document.edited(), &bench.document.view.camera);
            }
        });
        let [low, high] = sweep.ends;
        let ends = if low == high {
            format!("At both ends {low}.")
        } else {
            format!("At {least:.3} rad {low}; at {most:.3} rad {high}.")
        };
        quiet(ui, ends);
        plot(ui, sweep, angle_rad);
    }
}

fn plot(ui: &mut Ui, sweep: &Sweep, angle_rad: f64) {
    let (size, least_size) =
        (nearest(sweep, angle_rad).size, sweep.compact(1.0).map(|pose| pose.size).fold(0.0, f64::max));
    let factor = (1.15 * size / least_size).max(MOST_SWELLING);
    let curve: PlotPoints = sweep.compact(factor).map(|pose| [pose.angle_rad, pose.size]).collect();
    let here = vec![[angle_rad, size]];
    let (palette, [least, most]) = (palette(ui), range_rad(sweep));
    still_plot(ui, "angle in radians", "size in radii").include_x(least).include_x(most).include_y(0.0).show(
        ui,
        |plot| {
            plot.line(Line::new("", curve).color(palette.accent));
            plot.points(Points::new("", here).radius(4.0).color(palette.text));
        },
    );
}
