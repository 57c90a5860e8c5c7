//! Pictures with a few words under each, in rows that scroll.

use bevy_egui::egui::{
    Align2, Color32, FontId, Pos2, Rect, Response, ScrollArea, Sense, Stroke, StrokeKind, Ui, Vec2, WidgetInfo,
    WidgetType, pos2, vec2,
};
use ncross::seidel::Seidel;

use super::controls::Tip;
use crate::viewer::theme::palette;

const PICTURE: Vec2 = vec2(94.0, 76.0);
const LINE: f32 = 13.0;
const GAP: f32 = 4.0;

/// The size of a tile with so many lines of text, and the gap to the next.
pub(crate) fn tile_size(lines: usize) -> Vec2 {
    PICTURE + vec2(GAP, LINE * lines as f32 + 2.0 * GAP)
}

pub(crate) fn tiles_abreast(ui: &Ui) -> usize {
    (((ui.available_width() - ui.spacing().scroll.allocated_width()) / tile_size(0).x) as usize).max(1)
}

/// Lays out only the tiles in sight.
pub(crate) fn tiles(ui: &mut Ui, area: ScrollArea, count: usize, lines: usize, mut tile: impl FnMut(&mut Ui, usize)) {
    let abreast = tiles_abreast(ui);
    ui.scope(|ui| {
        ui.spacing_mut().item_spacing = Vec2::ZERO;
        area.show_rows(ui, tile_size(lines).y, count.div_ceil(abreast), |ui, rows| {
            for row in rows {
                ui.horizontal(|ui| (row * abreast..count.min((row + 1) * abreast)).for_each(|at| tile(ui, at)));
            }
        });
    });
}

/// A tile that a click or the keyboard chooses, and the place for its picture. The first line is its name.
pub(crate) fn tile(ui: &mut Ui, label: &str, lines: &[String], is_selected: bool) -> (Response, Rect) {
    let (rect, response) = choice(ui, tile_size(lines.len()), label, is_selected);
    let (picture, palette) = (Rect::from_min_size(rect.min + Vec2::splat(GAP / 2.0), PICTURE), palette(ui));
    for (at, line) in lines.iter().enumerate() {
        let (size, colour) = if at == 0 { (12.0, palette.text) } else { (10.5, palette.quiet) };
        let place = pos2(picture.center().x, picture.bottom() + 1.0 + LINE * (at as f32 + 0.5));
        fitted_text(ui, place, line, size, PICTURE.x, colour);
    }
    (response, picture)
}

/// Room for something to choose, with a frame while it is selected or pointed at.
pub(crate) fn choice(ui: &mut Ui, size: Vec2, label: &str, is_selected: bool) -> (Rect, Response) {
    let (rect, response) = ui.allocate_exact_size(size, Sense::click());
    response.widget_info(|| WidgetInfo::selected(WidgetType::Button, true, is_selected, label));
    if response.gained_focus() {
        response.scroll_to_me(None);
    }
    if is_selected || response.is_pointed_at() {
        let colour = if is_selected || response.has_focus() { palette(ui).accent } else { palette(ui).quiet };
        ui.painter().rect(rect, 4.0, colour.gamma_multiply(0.12), Stroke::new(1.5, colour), StrokeKind::Inside);
    }
    (rect, response)
}

/// A centred line, set smaller where it would be wider than `width`.
fn fitted_text(ui: &Ui, middle: Pos2, text: &str, size: f32, width: f32, colour: Color32) {
    let natural = ui.painter().layout_no_wrap(text.to_owned(), FontId::proportional(size), colour).size().x;
    let size = (2.0 * size * (width / natural).min(1.0)).floor().max(2.0) / 2.0;
    ui.painter().text(middle, Align2::CENTER_CENTER, text, FontId::proportional(size), colour);
}

/// A sign matrix too small for its signs to be written, in the middle of `rect`.
pub(crate) fn paint_signs(ui: &Ui, rect: Rect, matrix: &Seidel) {
    let (n, palette) = (matrix.n(), palette(ui));
    let cell = (rect.size().min_elem() - 4.0) / n as f32;
    let corner = rect.center() - Vec2::splat(cell * n as f32 / 2.0);
    ui.painter().rect_filled(rect, 3.0, palette.scene);
    for (i, k) in (0..n * n).map(|at| (at / n, at % n)).filter(|(i, k)| i != k) {
        let square = Rect::from_min_size(corner + vec2(k as f32, i as f32) * cell, Vec2::splat(cell));
        ui.painter().rect_filled(square, 0.0, if matrix.get(i, k) < 0 { palette.negative } else { palette.positive });
    }
}
