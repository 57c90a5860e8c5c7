//! A list of types of the census, each with what shows that it can touch.

use bevy_egui::egui::{ScrollArea, Ui};
use ncross::catalogue::PossibleType;

use crate::viewer::widgets::lists::{Column, list, list_heading, list_row};
use crate::viewer::widgets::words::det_and_wp;

const COLUMNS: [Column; 4] = [Column::Left(3.0), Column::Left(72.0), Column::Right(168.0), Column::Right(236.0)];

/// Returns the type that was clicked.
pub(super) fn show<'a>(ui: &mut Ui, area: ScrollArea, types: &'a [PossibleType]) -> Option<&'a PossibleType> {
    list_heading(ui, &COLUMNS, &["type", "found", "det", "℘"])
        .on_hover_text("Whether the atlas has round or elliptic cylinders of the type. An open one has neither");
    let mut clicked = None;
    list(ui, area, types.len(), |ui, at| {
        let PossibleType { name, status, invariants, .. } = &types[at];
        let [det, wp] = det_and_wp(invariants);
        let cells = [name.clone().unwrap_or_else(|| "–".to_owned()), status.word().to_owned(), det, wp];
        if list_row(ui, &COLUMNS, &cells, false).clicked() {
            clicked = Some(&types[at]);
        }
    });
    clicked
}
