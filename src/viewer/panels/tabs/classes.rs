//! The classes of one size, as small pictures.

use std::sync::Arc;

use bevy_egui::egui::{ScrollArea, Ui};
use ncross::seidel::Level;

use super::class_sheet;
use crate::viewer::panels::dialogs::Files;
use crate::viewer::widgets::tiles::{paint_signs, tile, tiles};
use crate::viewer::widgets::words::signed;

/// Returns the class that was clicked.
pub(super) fn show(ui: &mut Ui, level: &Arc<Level>, files: &mut Files) -> Option<usize> {
    ui.horizontal(|ui| {
        ui.label(format!("n = {}: click a class", level.n()));
        if ui.button("Export all…").on_hover_text("Write this size's classes as graph6").clicked() {
            class_sheet::export(files, level, 0..level.count());
        }
    });
    let (area, mut clicked) = (ScrollArea::vertical().id_salt(level.n()).auto_shrink(false), None);
    tiles(ui, area, level.count(), 1, |ui, at| {
        let Some(matrix) = level.get(at) else { return };
        let (response, picture) =
            tile(ui, &format!("Class {}", at + 1), &[signed(format!("det {}", matrix.det()))], false);
        paint_signs(ui, picture, &matrix);
        if response.clicked() {
            clicked = Some(at);
        }
    });
    clicked
}
