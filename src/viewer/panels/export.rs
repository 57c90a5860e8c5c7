//! The dialog that exports a figure, a model or data.

use bevy_egui::egui::{ColorImage, ComboBox, Context, DragValue, Image, TextureHandle, TextureOptions, Ui, Vec2, vec2};
use ncross::figure::{
    Annotations, DataOptions, Figure, FigureError, MAX_SIDE, Model, ModelOptions, Motion, Style, Viewpoint,
    export_data, export_figure, frame_diagram,
};

use super::files::Files;
use super::widgets::{default_button, dialog, quiet};
use crate::viewer::theme::palette;
use crate::viewer::workbench::{Tone, Workbench};

const PREVIEW: Vec2 = vec2(440.0, 250.0);
const FIGURE_WIDTH: u32 = 1920;
const GIF_WIDTH: u32 = 640;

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

#[derive(Clone, Copy, Default, PartialEq)]
struct FigureOptions {
    size: [u32; 2],
    style: Style,
    annotations: Annotations,
    transparent: bool,
}

#[derive(Default)]
pub(super) struct Export {
    /// The chosen format, while the dialog is open.
    format: Option<Format>,
    figure: FigureOptions,
    scene_size: [f64; 2],
    preview: Option<(FigureOptions, TextureHandle)>,
    model: ModelOptions,
    pivot: Option<usize>,
}

impl Export {
    pub(super) fn is_open(&self) -> bool {
        self.format.is_some()
    }

    pub(super) fn open(&mut self, subject: Subject, scene_size: [f64; 2], bench: &Workbench) {
        self.format = FORMATS.into_iter().find(|format| format.subject == subject);
        (self.scene_size, self.preview) = (scene_size, None);
        self.set_width(FIGURE_WIDTH);
        self.pivot = self.pivot.filter(|&pivot| pivot < bench.document.shown().n());
        let (wanted, settings) = (&mut self.figure.annotations, &bench.settings);
        (wanted.labels, wanted.arrows, wanted.contacts) = (settings.labels, settings.arrows, settings.contacts);
    }

    /// With the scene's proportions.
    fn set_width(&mut self, width: u32) {
        let height = f64::from(width) * self.scene_size[1] / self.scene_size[0];
        self.figure.size = [width, (height.round() as u32).clamp(1, MAX_SIDE)];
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
                Subject::Figure => self.figure_options(ui, bench),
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
            self.set_width(if format.motion.is_some() { GIF_WIDTH } else { FIGURE_WIDTH });
        }
    }

    /// Each of the three sets of options says whether they can be exported.
    fn figure_options(&mut self, ui: &mut Ui, bench: &Workbench) -> bool {
        let FigureOptions { size, style, annotations, transparent } = &mut self.figure;
        ui.horizontal(|ui| {
            for (name, side) in ["Width", "Height"].into_iter().zip(size.iter_mut()) {
                ui.add(
                    DragValue::new(side)
                        .range(1..=MAX_SIDE)
                        .speed(4.0)
                        .prefix(format!("{name} "))
                        .update_while_editing(false),
                );
            }
            if ui.button("As on screen").clicked() {
                *size = self.scene_size.map(|side| side as u32);
            }
            ui.checkbox(transparent, "Transparent");
        });
        ui.horizontal(|ui| {
            ui.radio_value(style, Style::Shaded, "Shaded");
            ui.radio_value(style, Style::Flat, "Flat").on_hover_text("Unshaded, in the exact colours");
            ui.radio_value(style, Style::Diagram, "Diagram")
                .on_hover_text("Lines broken at under-crossings, with each crossing's sign");
        });
        ui.horizontal(|ui| {
            ui.add_enabled_ui(*style != Style::Diagram, |ui| {
                ui.checkbox(&mut annotations.labels, "Labels");
                ui.checkbox(&mut annotations.arrows, "Arrows");
            });
            ui.checkbox(&mut annotations.contacts, "Contacts");
            ui.checkbox(&mut annotations.legend, "Legend");
            ui.checkbox(&mut annotations.caption, "Caption");
        });
        self.show_preview(ui, bench)
            .inspect_err(|error| drop(ui.colored_label(palette(ui).error, error.to_string())))
            .is_ok()
    }

    fn show_preview(&mut self, ui: &mut Ui, bench: &Workbench) -> Result<(), FigureError> {
        let whole = Vec2::from(self.figure.size.map(|side| side as f32));
        let size = (whole * (PREVIEW / whole).min_elem()).max(Vec2::splat(1.0));
        if self.preview.as_ref().is_none_or(|(options, _)| *options != self.figure) {
            let pixels = [size.x, size.y].map(|side| (side * ui.pixels_per_point()).ceil() as u32);
            let image = ColorImage::from_rgba_unmultiplied(
                pixels.map(|side| side as usize),
                &self.figure(pixels, bench)?.to_rgba(),
            );
            self.preview = Some((self.figure, ui.ctx().load_texture("preview", image, TextureOptions::LINEAR)));
        }
        ui.allocate_ui_with_layout(
            PREVIEW,
            bevy_egui::egui::Layout::centered_and_justified(bevy_egui::egui::Direction::TopDown),
            |ui| {
                self.preview
                    .iter()
                    .for_each(|(_, texture)| drop(ui.add(Image::new((texture.id(), size)).alt_text("Preview"))));
            },
        );
        Ok(())
    }

    fn figure(&self, size: [u32; 2], bench: &Workbench) -> Result<Figure, FigureError> {
        let (configuration, mut view) = (bench.document.shown().configuration.clone(), bench.document.view.clone());
        let FigureOptions { style, mut annotations, transparent, .. } = self.figure;
        if style == Style::Diagram {
            // It frames the crossings, and has labels and arrows of its own.
            let framed = frame_diagram(&configuration, Viewpoint::From(view.camera.towards_viewer()))?;
            (view.camera.target, view.camera.half_extent) = (framed.target, framed.half_extent);
            (annotations.labels, annotations.arrows) = (false, false);
        }
        let mut figure = Figure::new(configuration, view, size)?;
        (figure.style, figure.annotations, figure.transparent) = (style, annotations, transparent);
        Ok(figure)
    }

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
        match self.figure(self.figure.size, bench) {
            Ok(figure) => files.ask_to_write(title, &name, format.extension, move |bench, path| {
                bench.write(path, move |path| export_figure(&figure, format.motion, path).map(|()| None));
            }),
            Err(error) => bench.say(Tone::Error, error),
        }
    }
}
