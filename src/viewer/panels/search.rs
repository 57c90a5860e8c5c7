//! The Search tab: the class search in the background, its counts, and the classes of a level.

use std::sync::Arc;
use std::time::Instant;

use bevy_egui::egui::{
    Align2, Context, DragValue, FontId, ProgressBar, Rect, ScrollArea, Sense, Stroke, StrokeKind, Ui, Vec2, WidgetInfo,
    WidgetType, vec2,
};
use egui_plot::{Line, PlotPoints, Points, uniform_grid_spacer};
use ncross::seidel::{self, Forbid, Level, MAX_UNRESTRICTED, SearchProgress, Seidel};

use super::class_sheet;
use super::files::Files;
use super::lists::{Column, list, list_heading, list_row};
use super::plots::still_plot;
use super::widgets::{Tip, column, quiet};
use super::words::signed;
use crate::viewer::job::Job;
use crate::viewer::theme::palette;
use crate::viewer::workbench::Workbench;

const COLUMNS: [Column; 3] = [Column::Right(24.0), Column::Right(100.0), Column::Right(166.0)];
const THUMBNAIL: Vec2 = vec2(64.0, 78.0);

enum News {
    Level(Level),
    End(String),
}

pub(super) struct Search {
    forbid: Forbid,
    max: usize,
    job: Job<News>,
    progress: Arc<SearchProgress>,
    levels: Vec<Arc<Level>>,
    outcome: String,
    /// The level whose classes are shown, and the class that is open.
    level: Option<usize>,
    class: Option<usize>,
}

impl Default for Search {
    fn default() -> Self {
        Self {
            forbid: Forbid::K5,
            max: MAX_UNRESTRICTED,
            job: Job::default(),
            progress: Arc::default(),
            levels: Vec::new(),
            outcome: String::new(),
            level: None,
            class: None,
        }
    }
}

impl Drop for Search {
    fn drop(&mut self) {
        self.progress.cancel();
    }
}

impl Search {
    pub(super) fn is_busy(&self) -> bool {
        self.job.is_running()
    }

    pub(super) fn poll(&mut self) {
        for news in self.job.poll() {
            match news {
                News::Level(level) => self.levels.push(Arc::new(level)),
                News::End(outcome) => self.outcome = outcome,
            }
        }
    }

    fn start(&mut self) {
        (self.levels, self.level, self.class, self.progress) = (Vec::new(), None, None, Arc::default());
        let (forbid, max, progress) =
            (self.forbid, (self.forbid == Forbid::Nothing).then_some(self.max), Arc::clone(&self.progress));
        self.job = Job::streaming(move |news| {
            let began = Instant::now();
            let run = || -> Result<(), Box<dyn std::error::Error>> {
                // A pool of its own, so that a figure can be drawn meanwhile.
                let (search, pool) = (seidel::Search::new(forbid, max)?, rayon::ThreadPoolBuilder::new().build()?);
                Ok(pool.install(|| search.run(&progress, |level| drop(news.send(News::Level(level)))))?)
            };
            let outcome = run().map_or_else(
                |error| format!("Stopped: {error}"),
                |()| format!("Finished in {:.2} s", began.elapsed().as_secs_f64()),
            );
            drop(news.send(News::End(outcome)));
        });
    }

    pub(super) fn show(&mut self, ui: &mut Ui, files: &mut Files) {
        ui.horizontal(|ui| self.controls(ui));
        if self.levels.is_empty() {
            quiet(
                ui,
                "The search grows every class of sign matrices a line at a time, and drops those that contain a forbidden part.\nWhere none is left, no more cylinders can all touch.",
            );
            return;
        }
        ui.horizontal_top(|ui| {
            column(ui, 184.0, |ui| self.counts(ui));
            column(ui, 0.45 * ui.available_width(), |ui| self.plot(ui));
            column(ui, ui.available_width(), |ui| self.classes(ui, files));
        });
    }

    fn controls(&mut self, ui: &mut Ui) {
        ui.add_enabled_ui(!self.is_busy(), |ui| {
            ui.label("Forbid");
            ui.radio_value(&mut self.forbid, Forbid::K5, "K5").on_hover_text("Five lines that cannot all touch");
            ui.radio_value(&mut self.forbid, Forbid::K5AndP250, "K5 and P250")
                .on_hover_text("Also seven lines that cannot all touch");
            ui.radio_value(&mut self.forbid, Forbid::Nothing, "nothing").on_hover_text("Every class there is");
            if self.forbid == Forbid::Nothing {
                ui.add(DragValue::new(&mut self.max).range(2..=MAX_UNRESTRICTED).speed(0.05).prefix("to n = "))
                    .on_hover_text("The next size would not fit in memory");
            }
        });
        if ui.button(if self.is_busy() { "Cancel" } else { "Run" }).clicked() {
            if self.is_busy() { self.progress.cancel() } else { self.start() }
        }
        if self.is_busy() {
            let (n, share) = self.progress.current();
            ui.add(ProgressBar::new(share as f32).desired_width(160.0));
            ui.label(format!("n = {n}: {:.0}%", 100.0 * share));
        } else {
            ui.label(&self.outcome);
        }
    }

    fn counts(&mut self, ui: &mut Ui) {
        list_heading(ui, &COLUMNS, &["n", "classes", "spectra"]).on_hover_text(
            "Classes under flips and renumbering, and their distinct sets of eigenvalues, which the paper counts",
        );
        list(ui, ScrollArea::vertical().id_salt("levels").stick_to_bottom(true), self.levels.len(), |ui, at| {
            let level = &self.levels[at];
            let cells = [
                level.n().to_string(),
                level.count().to_string(),
                level.spectra().map_or_else(|| "–".to_owned(), |count| count.to_string()),
            ];
            if list_row(ui, &COLUMNS, &cells, self.level == Some(at)).clicked() {
                (self.level, self.class) = (Some(at), None);
            }
        });
    }

    fn plot(&self, ui: &mut Ui) {
        let levels = self.levels.iter().filter(|level| level.count() > 0);
        let counts: Vec<[f64; 2]> = levels.map(|level| [level.n() as f64, (level.count() as f64).log10()]).collect();
        let plot = still_plot(ui, "n", "classes")
            .show_x(false)
            .show_y(false)
            .include_y(1.0)
            .y_grid_spacer(uniform_grid_spacer(|_| [1.0; 3]));
        let colour = palette(ui).accent;
        plot.y_axis_formatter(|mark, _| format!("{:.0}", 10_f64.powf(mark.value))).show(ui, |plot| {
            plot.line(Line::new("classes", PlotPoints::from(counts.clone())).color(colour));
            plot.points(Points::new("classes", counts).radius(2.5).color(colour));
        });
    }

    fn classes(&mut self, ui: &mut Ui, files: &mut Files) {
        let Some(level) = self.level.map(|at| &self.levels[at]) else {
            quiet(ui, "Click a size to browse its classes.");
            return;
        };
        if level.count() == 0 {
            quiet(ui, format!("No class is left at n = {}, so that many cylinders cannot all touch.", level.n()));
            return;
        }
        ui.horizontal(|ui| {
            ui.label(format!("n = {}: click a class", level.n()));
            if ui.button("Export all…").on_hover_text("Write this size's classes as graph6").clicked() {
                class_sheet::export(files, level, 0..level.count());
            }
        });
        let abreast = (((ui.available_width() - 12.0) / (THUMBNAIL.x + ui.spacing().item_spacing.x)) as usize).max(1);
        let area = ScrollArea::vertical().id_salt(level.n()).auto_shrink(false);
        area.show_rows(ui, THUMBNAIL.y, level.count().div_ceil(abreast), |ui, lines| {
            for line in lines {
                ui.horizontal(|ui| {
                    for (at, matrix) in
                        (line * abreast..(line + 1) * abreast).filter_map(|at| Some((at, level.get(at)?)))
                    {
                        if thumbnail(ui, &matrix, at) {
                            self.class = Some(at);
                        }
                    }
                });
            }
        });
    }

    pub(super) fn show_sheet(&mut self, context: &Context, bench: &mut Workbench, files: &mut Files) {
        if let Some((level, class)) = self.level.zip(self.class) {
            self.class = class_sheet::show(context, &self.levels[level], class, bench, files);
        }
    }
}

/// A filled square for each −1, over the determinant. Says whether it was clicked.
fn thumbnail(ui: &mut Ui, matrix: &Seidel, at: usize) -> bool {
    let (rect, response) = ui.allocate_exact_size(THUMBNAIL, Sense::click());
    response.widget_info(|| WidgetInfo::labeled(WidgetType::Button, true, format!("Class {}", at + 1)));
    let (painter, palette, n) = (ui.painter(), palette(ui), matrix.n());
    let (picture, cell) = (Rect::from_min_size(rect.min, Vec2::splat(THUMBNAIL.x)), THUMBNAIL.x / n as f32);
    painter.rect_filled(picture, 0.0, ui.visuals().extreme_bg_color);
    for (i, k) in (0..n * n).map(|at| (at / n, at % n)).filter(|&(i, k)| matrix.get(i, k) < 0) {
        painter.rect_filled(
            Rect::from_min_size(rect.min + vec2(k as f32, i as f32) * cell, Vec2::splat(cell)),
            0.0,
            palette.accent,
        );
    }
    let width = if response.is_pointed_at() { 2.0 } else { 0.5 };
    painter.rect_stroke(picture, 0.0, Stroke::new(width, palette.text), StrokeKind::Inside);
    let det = Some(matrix.det())
        .filter(|det| det.abs() < 100_000)
        .map_or_else(|| format!("{:.0e}", matrix.det() as f64), |det| det.to_string());
    let font = FontId::proportional(10.5);
    painter.text(rect.center_bottom(), Align2::CENTER_BOTTOM, signed(format!("det {det}")), font, palette.quiet);
    response.clicked()
}
