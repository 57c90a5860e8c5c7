//! Small pieces that several panels use.

use bevy_egui::egui::{
    Align, Align2, Color32, Context, EventFilter, FontId, Frame, Id, Key, Layout, Modal, Painter, Rect, Response,
    RichText, ScrollArea, Stroke, Ui, Window, vec2,
};
use ncross::formats::{MatrixNotation, matrix_text};
use ncross::geometry::Colour;

use crate::viewer::commands::Command;
use crate::viewer::settings::ROOMY_WINDOW;
use crate::viewer::theme::{fill_of, ink_on};
use crate::viewer::workbench::{Tone, Workbench};

pub(crate) trait Tip {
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

/// While the widget has the focus, the arrow keys are its own and do not move the focus on.
pub(crate) fn keep_arrow_keys(ui: &Ui, response: &Response) {
    let arrows = EventFilter { horizontal_arrows: true, vertical_arrows: true, ..EventFilter::default() };
    ui.memory_mut(|memory| memory.set_focus_lock_filter(response.id, arrows));
}

/// A button that sends a command.
pub(crate) fn command_button(ui: &mut Ui, text: &str, tip: &str, command: Command, bench: &mut Workbench) {
    if ui.button(text).tip_with_key(tip, command).clicked() {
        bench.send(command);
    }
}

pub(crate) fn quiet(ui: &mut Ui, text: impl Into<String>) -> Response {
    ui.label(RichText::new(text).weak())
}

/// A cylinder's index on its colour.
pub(crate) fn paint_swatch(painter: &Painter, rect: Rect, text: &str, colour: Colour) {
    painter.rect_filled(rect, 2.0, fill_of(colour));
    let size = (0.8 * rect.size().min_elem()).min(12.0).min(1.5 * rect.width() / text.len().max(1) as f32);
    painter.text(rect.center(), Align2::CENTER_CENTER, text, FontId::proportional(size), ink_on(colour));
}

/// A column of a tab.
pub(crate) fn column<R>(ui: &mut Ui, width: f32, contents: impl FnOnce(&mut Ui) -> R) -> R {
    let size = vec2(width, ui.available_height());
    let column = ui.allocate_ui_with_layout(size, Layout::top_down(Align::Min), |ui| {
        ui.set_width(width);
        contents(ui)
    });
    column.inner
}

/// A box with a coloured edge, for what must not be missed.
pub(crate) fn callout(ui: &mut Ui, colour: Color32, contents: impl FnOnce(&mut Ui)) {
    let frame = Frame::group(ui.style()).stroke(Stroke::new(1.0, colour)).fill(ui.visuals().extreme_bg_color);
    frame.show(ui, |ui| {
        ui.set_width(ui.available_width());
        contents(ui);
    });
}

/// A dialog that scrolls in a small window. Says whether Escape or a click outside asks to close it.
pub(crate) fn dialog(context: &Context, title: &str, width: f32, contents: impl FnOnce(&mut Ui)) -> bool {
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

/// A small window over the scene, which leaves the rest usable. Says whether it is still open.
pub(crate) fn sheet(
    context: &Context,
    id: &str,
    title: String,
    takes_escape: bool,
    contents: impl FnOnce(&mut Ui),
) -> bool {
    let mut is_open = !(takes_escape && context.input(|input| input.key_pressed(Key::Escape)));
    let window = Window::new(title).id(Id::new(id)).open(&mut is_open).collapsible(false).resizable(false);
    // Clear of the catalogue, where the window is wide enough to have it open.
    let left = if context.content_rect().width() >= ROOMY_WINDOW { 232.0 } else { 12.0 };
    window.pivot(Align2::LEFT_TOP).default_pos([left, 34.0]).show(context, contents);
    is_open
}

/// Gives a dialog's main button the focus while nothing else has it, so that Enter presses it.
pub(crate) fn default_button(ui: &mut Ui, text: &str) -> Response {
    let response = ui.button(text);
    if ui.memory(|memory| memory.focused().is_none()) {
        response.request_focus();
    }
    response
}

pub(crate) fn copy_menu(ui: &mut Ui, name: &str, rows: &[Vec<i64>], bench: &mut Workbench) {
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
