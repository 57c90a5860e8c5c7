//! The dialog that exports a figure, a model or data.

use bevy_egui::egui::{ComboBox, Context, DragValue, Ui};
use ncross::figure::{DataOptions, Model, ModelOptions, Motion, export_data, export_figure};

use super::figure_options::{FigureOptions, PREVIEW};
use super::files::Files;
use super::widgets::{default_button, dialog, quiet};
use crate::viewer::theme::palette;
use crate::viewer::workbench::{Tone, Workbench};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Subject {
    Figure,
    Model,
    Data,
}

#[derive(Clone, Copy, PartialEq)]
struct Format {
    subject: Subject,
    name: &'static str,
    extension: &'static str,
    motion: Option<Motion>,
    about: &'static str,
}

const fn format(subject: Subject, name: &'static str, extension: &'static str, about: &'static str) -> Format {
    Format { subject, name, extension, motion: None, about }
}

const FORMATS: [Format; 11] = [
    format(Subject::Figure, "PNG", "png", "Pixels, at any size."),
    format(Subject::Figure, "SVG", "svg", "Vector art, for a paper."),
    Format { motion: Some(Motion::Turn), ..format(Subject::Figure, "Turning GIF", "gif", "The view goes round once.") },
    Format {
        motion: Some(Motion::Scissors),
        ..format(Subject::Figure, "Scissors GIF", "gif", "The scissors open and close.")
    },
    format(Subject::Model, "3MF", "3mf", "For printers, with colours."),
    format(Subject::Model, "STL", "stl", "For any printer, without colours."),
    format(Subject::Model, "GLB", "glb", "For 3D programs and the web, with colours."),
    format(Subject::Data, "CSV", "csv", "For a spreadsheet."),
    format(Subject::Data, "JSON", "json", "As the command line reads and writes it."),
    format(Subject::Data, "LaTeX", "tex", "The table, P, R and ℘."),
    format(Subject::Data, "graph6", "g6", "P alone, for nauty."),
];

#[derive(Default)]
pub(super) struct Export {
    /// The chosen format, while the dialog is open.
    format: Option<Format>,
    figure: FigureOptions,
    model: ModelOptions,
    pivot: Option<usize>,
}

impl Export {
    pub(super) fn is_open(&self) -> bool {
        self.format.is_some()
    }

    pub(super) fn open(&mut self, subject: Subject, scene_size: [f64; 2], bench: &Workbench) {
        self.format = FORMATS.into_iter().find(|format| format.subject == subject);
        self.figure.reset(scene_size, bench);
        self.pivot = self.pivot.filter(|&pivot| pivot < bench.document.shown().n());
    }

    pub(super) fn show(&mut self, context: &Context, bench: &mut Workbench, files: &mut Files) {
        let Some(mut format) = self.format else { return };
        let title = match format.subject {
            Subject::Figure => "Export a figure",
            Subject::Model => "Export a model",
            Subject::Data => "Export data",
        };
        let mut is_answered = false;
        let is_dismissed = dialog(context, title, PREVIEW.x, |ui| {
            self.choose_format(ui, &mut format);
            quiet(ui, format.about);
            ui.separator();
            let is_possible = match format.subject {
                Subject::Figure => self.figure.show(ui, bench),
                Subject::Model => self.model_options(ui, bench),
                Subject::Data => format.extension == "g6" || self.data_options(ui, bench),
            };
            ui.separator();
            ui.horizontal(|ui| {
                let is_confirmed = ui.add_enabled_ui(is_possible, |ui| default_button(ui, "Export…")).inner.clicked();
                if is_confirmed {
                    self.ask_for_file(title, format, bench, files);
                }
                is_answered = ui.button("Cancel").clicked() || is_confirmed;
            });
        });
        if is_answered {
            context.request_repaint();
        }
        self.format = Some(format).filter(|_| !is_answered && !is_dismissed);
    }

    fn choose_format(&mut self, ui: &mut Ui, format: &mut Format) {
        let before = *format;
        ui.horizontal(|ui| {
            for choice in FORMATS.into_iter().filter(|choice| choice.subject == before.subject) {
                ui.radio_value(format, choice, choice.name);
            }
        });
        if format.motion.is_some() != before.motion.is_some() {
            self.figure.fit(format.motion.is_some());
        }
    }

    /// Each set of options says whether it can be exported.
    fn model_options(&mut self, ui: &mut Ui, bench: &Workbench) -> bool {
        ui.horizontal(|ui| {
            ui.add(DragValue::new(&mut self.model.size_mm).range(1.0..=1e6).prefix("Size ").suffix(" mm"))
                .on_hover_text("The longest side of the model");
            ui.add(
                DragValue::new(&mut self.model.overlap_mm)
                    .range(0.0..=1e5)
                    .speed(0.01)
                    .prefix("Overlap ")
                    .suffix(" mm"),
            )
            .on_hover_text("How deep touching cylinders reach into each other");
        });
        quiet(ui, "Cylinders touch in points. An overlap of about 0.3 mm lets a print hold together.");
        let model = Model::new(&bench.document.shown().configuration, self.model);
        match model.as_ref().map(Model::warning) {
            Ok(None) => ui.colored_label(palette(ui).good, "Every cylinder is thick enough to print."),
            Ok(Some(warning)) => ui.colored_label(palette(ui).warning, format!("Warning: {warning}.")),
            Err(error) => ui.colored_label(palette(ui).error, format!("Error: {error}.")),
        };
        model.is_ok()
    }

    fn data_options(&mut self, ui: &mut Ui, bench: &Workbench) -> bool {
        let shown = bench.document.shown();
        let words = |pivot: Option<usize>| {
            pivot.map_or_else(
                || "Points and directions".to_owned(),
                |pivot| format!("(t, p, z, r) round {}", shown.call(pivot)),
            )
        };
        ComboBox::from_id_salt("form").width(220.0).selected_text(words(self.pivot)).show_ui(ui, |ui| {
            for pivot in [None].into_iter().chain((0..shown.n()).map(Some)) {
                ui.selectable_value(&mut self.pivot, pivot, words(pivot));
            }
        });
        let refusal = self.pivot.and_then(|pivot| shown.configuration.table(pivot).err());
        refusal.inspect(|error| drop(ui.colored_label(palette(ui).error, format!("Error: {error}.")))).is_none()
    }

    fn ask_for_file(&self, title: &str, format: Format, bench: &mut Workbench, files: &mut Files) {
        let configuration = bench.document.shown().configuration.clone();
        let name = configuration.name.clone();
        if format.subject != Subject::Figure {
            let mut options = DataOptions::default();
            (options.pivot, options.model) = (self.pivot, self.model);
            return files.ask_to_write(title, &name, format.extension, move |bench, path| {
                bench.write(path, move |path| export_data(&configuration, &options, path));
            });
        }
        match self.figure.figure(bench) {
            Ok(figure) => files.ask_to_write(title, &name, format.extension, move |bench, path| {
                bench.write(path, move |path| export_figure(&figure, format.motion, path).map(|()| None));
            }),
            Err(error) => bench.say(Tone::Error, error),
        }
    }
}
