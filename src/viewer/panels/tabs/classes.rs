//! The classes of one size, as small pictures.

use std::sync::Arc;

use bevy_egui::egui::{
    Align2, FontId, Rect, ScrollArea, Sense, Stroke, StrokeKind, Ui, Vec2, WidgetInfo, WidgetType, vec2,
};
use ncross::seidel::{Level, Seidel};

use super::class_sheet;
use crate::viewer::panels::dialogs::Files;
use crate::viewer::theme::palette;
use crate::viewer::widgets::controls::Tip;
use crate::viewer::widgets::words::signed;

const THUMBNAIL: Vec2 = vec2(64.0, 78.0);

/// Returns the class that was clicked.
pub(super) fn show(ui: &mut Ui, level: &Arc<Level>, files: &mut Files) -> Option<usize> {
    ui.horizontal(|ui| {
        ui.label(format!("n = {}: click a class", level.n()));
        if ui.button("Export all…").on_hover_text("Write this size's classes as graph6").clicked() {
            class_sheet::export(files, level, 0..level.count());
        }
    });
    let abreast = (((ui.available_width() - 12.0) / (THUMBNAIL.x + ui.spacing().item_spacing.x)) as usize).max(1);
    let (area, mut clicked) = (ScrollArea::vertical().id_salt(level.n()).auto_shrink(false), None);
    area.show_rows(ui, THUMBNAIL.y, level.count().div_ceil(abreast), |ui, lines| {
        for line in lines {
            ui.horizontal(|ui| {
                for (at, matrix) in (line * abreast..(line + 1) * abreast).filter_map(|at| Some((at, level.get(at)?))) {
                    if thumbnail(ui, &matrix, at) {
                        clicked = Some(at);
                    }
                }
            });
        }
    });
    clicked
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
