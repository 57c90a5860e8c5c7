//! Small pieces that several panels use.

use bevy_egui::egui::{
    Align2, Color32, FontId, Frame, Id, Modal, Painter, Rect, Response, RichText, ScrollArea, Sense, Stroke,
    StrokeKind, Ui, WidgetInfo, WidgetType, pos2, vec2,
};
use egui_plot::{AxisHints, GridInput, GridMark, Plot};
use ncross::catalogue::Identity;
use ncross::formats::{MatrixNotation, matrix_text};
use ncross::geometry::Colour;
use ncross::invariants::Invariants;

use crate::viewer::commands::Command;
use crate::viewer::theme::{fill_of, ink_on, palette};
use crate::viewer::workbench::{Tone, Workbench};

pub(super) const ROW_HEIGHT: f32 = 18.0;

pub(super) trait Tip {
    /// A tooltip that ends in the command's shortcut.
    fn tip_with_key(self, tip: &str, command: Command) -> Self;
    /// Whether the pointer or the keyboard is on it.
    fn is_pointed_at(&self) -> bool;
}

impl Tip for Response {
    fn tip_with_key(self, tip: &str, command: Command) -> Self {
        self.on_hover_ui(|ui| drop(ui.label(format!("{tip} ({})", ui.ctx().format_shortcut(&command.shortcut())))))
    }

    fn is_pointed_at(&self) -> bool {
        self.hovered() || self.has_focus()
    }
}

/// A button that sends a command.
pub(super) fn command_button(ui: &mut Ui, text: &str, tip: &str, command: Command, bench: &mut Workbench) {
    if ui.button(text).tip_with_key(tip, command).clicked() {
        bench.send(command);
    }
}

pub(super) fn quiet(ui: &mut Ui, text: impl Into<String>) -> Response {
    ui.label(RichText::new(text).weak())
}

/// With a true minus sign.
pub(super) fn signed(value: impl ToString) -> String {
    value.to_string().replace('-', "−")
}

/// A number in about this many digits.
pub(super) fn in_digits(value: f64, digits: usize) -> String {
    match value.abs() {
        0.0 => "0".to_owned(),
        size if !(1e-2..1e6).contains(&size) => format!("{value:.*e}", digits.saturating_sub(3)),
        size => format!("{value:.*}", digits.saturating_sub(size.log10().max(0.0) as usize + 1)),
    }
}

/// The two columns that lists show beside a name.
pub(super) fn det_and_wp(invariants: &Invariants) -> [String; 2] {
    let values = [
        invariants.det.map(signed),
        invariants
            .wp
            .as_ref()
            .map(|wp| signed(format!("{:.*}", if wp.own.value().abs() < 100.0 { 4 } else { 2 }, wp.own.value()))),
    ];
    values.map(|value| value.unwrap_or_else(|| "undefined".to_owned()))
}

/// The first few of the paper's names, and how many more there are.
pub(super) fn paper_names(identity: &Identity, most: usize) -> String {
    let by_value = identity.by_value.iter().map(|name| format!("{name} (by value)"));
    let names: Vec<String> = identity.paper.iter().cloned().chain(by_value).collect();
    let more = if names.len() > most { format!(" and {} more", names.len() - most) } else { String::new() };
    names[..names.len().min(most)].join(", ") + &more
}

/// Whether the paper or the atlas has a type, in a few words.
pub(super) fn whereabouts(identity: &Identity) -> String {
    match &identity.atlas {
        _ if identity.is_in_paper() => format!("paper: {}", paper_names(identity, 2)),
        Some(name) => format!("atlas only: {name}"),
        None => "not in the paper or the atlas".to_owned(),
    }
}

/// A cylinder's index on its colour.
pub(super) fn paint_swatch(painter: &Painter, rect: Rect, text: &str, colour: Colour) {
    painter.rect_filled(rect, 2.0, fill_of(colour));
    let size = (0.8 * rect.size().min_elem()).min(12.0).min(1.5 * rect.width() / text.len().max(1) as f32);
    painter.text(rect.center(), Align2::CENTER_CENTER, text, FontId::proportional(size), ink_on(colour));
}

/// Where a list's column stands: its text ends at a right edge, or begins at a left one.
#[derive(Clone, Copy)]
pub(super) enum Column {
    Left(f32),
    Right(f32),
}

fn paint_cells(ui: &Ui, rect: Rect, columns: &[Column], cells: &[impl AsRef<str>], colour: Color32) {
    for (column, cell) in columns.iter().zip(cells) {
        let (x, anchor) = match *column {
            Column::Left(x) => (x, Align2::LEFT_CENTER),
            Column::Right(x) => (x, Align2::RIGHT_CENTER),
        };
        ui.painter_at(rect).text(
            pos2(rect.left() + x, rect.center().y),
            anchor,
            cell.as_ref(),
            FontId::proportional(12.0),
            colour,
        );
    }
}

pub(super) fn list_heading(ui: &mut Ui, columns: &[Column], titles: &[&str]) -> Response {
    let (rect, response) = ui.allocate_exact_size(vec2(ui.available_width(), ROW_HEIGHT - 4.0), Sense::hover());
    paint_cells(ui, rect, columns, titles, palette(ui).quiet);
    response
}

/// One line of a list, which a click or the keyboard chooses.
pub(super) fn list_row(ui: &mut Ui, columns: &[Column], cells: &[String], is_selected: bool) -> Response {
    let (rect, response) = ui.allocate_exact_size(vec2(ui.available_width(), ROW_HEIGHT), Sense::click());
    response.widget_info(|| WidgetInfo::selected(WidgetType::Button, true, is_selected, cells.join(" | ")));
    let look = ui.style().interact_selectable(&response, is_selected);
    if is_selected || response.is_pointed_at() {
        ui.painter().rect(rect, 2.0, look.weak_bg_fill, look.bg_stroke, StrokeKind::Inside);
    }
    if response.gained_focus() {
        response.scroll_to_me(None);
    }
    paint_cells(ui, rect, columns, cells, look.text_color());
    response
}

/// A scrolling list that lays out only the rows in sight.
pub(super) fn list(ui: &mut Ui, area: ScrollArea, count: usize, mut row: impl FnMut(&mut Ui, usize)) {
    ui.scope(|ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        area.auto_shrink(false)
            .min_scrolled_height(ROW_HEIGHT)
            .show_rows(ui, ROW_HEIGHT, count, |ui, rows| rows.for_each(|at| row(ui, at)));
    });
}

/// A column of a tab.
pub(super) fn column<R>(ui: &mut Ui, width: f32, contents: impl FnOnce(&mut Ui) -> R) -> R {
    let size = vec2(width, ui.available_height());
    let column =
        ui.allocate_ui_with_layout(size, bevy_egui::egui::Layout::top_down(bevy_egui::egui::Align::Min), |ui| {
            ui.set_width(width);
            contents(ui)
        });
    column.inner
}

/// A plot that fills its column and always shows all its data.
pub(super) fn still_plot<'a>(ui: &Ui, x: &str, y: &str) -> Plot<'a> {
    let plot =
        Plot::new((x, y)).height(ui.available_height().max(70.0)).x_grid_spacer(round_ticks).y_grid_spacer(round_ticks);
    let [x, y] =
        [AxisHints::new_x().label(x), AxisHints::new_y().label(y)].map(|axis| vec![axis.label_spacing(1.0..=2.0)]);
    let plot = plot.custom_x_axes(x).custom_y_axes(y).grid_color(ui.visuals().widgets.noninteractive.bg_stroke.color);
    plot.allow_drag(false)
        .allow_zoom(false)
        .allow_scroll(false)
        .allow_boxed_zoom(false)
        .allow_axis_zoom_drag(false)
        .sense(Sense::hover())
}

/// A few marks at 1, 2 or 5 times a power of ten. The plot's own choice leaves a small plot with one.
fn round_ticks(GridInput { bounds: (low, high), .. }: GridInput) -> Vec<GridMark> {
    let (least_step, power) = ((high - low) / 6.0, 10_f64.powf(((high - low) / 6.0).log10().floor()));
    let step_size =
        [1.0, 2.0, 5.0].map(|digit| digit * power).into_iter().find(|step| *step >= least_step).unwrap_or(10.0 * power);
    let marks = (0..7).map(|at| GridMark { value: ((low / step_size).ceil() + f64::from(at)) * step_size, step_size });
    marks.filter(|mark| mark.value <= high).collect()
}

/// A box with a coloured edge, for what must not be missed.
pub(super) fn callout(ui: &mut Ui, colour: Color32, contents: impl FnOnce(&mut Ui)) {
    let frame = Frame::group(ui.style()).stroke(Stroke::new(1.0, colour)).fill(ui.visuals().extreme_bg_color);
    frame.show(ui, |ui| {
        ui.set_width(ui.available_width());
        contents(ui);
    });
}

/// A dialog that scrolls in a small window. Says whether Escape or a click outside asks to close it.
pub(super) fn dialog(
    context: &bevy_egui::egui::Context,
    title: &str,
    width: f32,
    contents: impl FnOnce(&mut Ui),
) -> bool {
    let room = (context.content_rect().size() - vec2(40.0, 40.0)).max(vec2(40.0, 40.0));
    let modal = Modal::new(Id::new(title)).show(context, |ui| {
        ui.set_max_size(room);
        ScrollArea::both().max_width(room.x).max_height(room.y).show(ui, |ui| {
            Frame::NONE.inner_margin(6).show(ui, |ui| {
                ui.set_width(width);
                ui.heading(title);
                ui.add_space(4.0);
                contents(ui);
            });
        });
    });
    modal.should_close()
}

/// Gives a dialog's main button the focus while nothing else has it, so that Enter presses it.
pub(super) fn default_button(ui: &mut Ui, text: &str) -> Response {
    let response = ui.button(text);
    if ui.memory(|memory| memory.focused().is_none()) {
        response.request_focus();
    }
    response
}

pub(super) fn copy_menu(ui: &mut Ui, name: &str, rows: &[Vec<i64>], bench: &mut Workbench) {
    let notations =
        [(MatrixNotation::Latex, "LaTeX"), (MatrixNotation::Csv, "CSV"), (MatrixNotation::Python, "a Python list")];
    for (notation, words) in notations {
        if ui.button(format!("Copy {name} as {words}")).clicked() {
            ui.ctx().copy_text(matrix_text(rows, notation));
            bench.say(Tone::Plain, format!("Copied {name} as {words}"));
            ui.close();
        }
    }
}

pub(super) fn cores() -> usize {
    std::thread::available_parallelism().map_or(1, usize::from)
}

/// "0, 2, 5".
pub(super) fn joined(items: impl IntoIterator<Item = impl ToString>) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(", ")
}
