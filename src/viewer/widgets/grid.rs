//! A matrix as coloured cells. It is one stop for the Tab key, and the arrow keys move within it.

use bevy_egui::egui::{
    Align2, Color32, FontId, Key, Painter, Rect, Response, Sense, Shape, Stroke, StrokeKind, Ui, Vec2, WidgetInfo,
    WidgetType, vec2,
};
use ncross::geometry::Colour;

use super::controls::{keep_arrow_keys, paint_swatch};
use crate::viewer::theme::palette;

/// Cells smaller than this cannot hold two digits.
pub(crate) const LEAST_CELL: f32 = 12.0;

pub(crate) struct Grid<'a> {
    pub(crate) name: &'a str,
    pub(crate) rows: &'a [Vec<i64>],
    /// The headings' colours, if the rows are cylinders.
    pub(crate) colours: Option<&'a [Colour]>,
    /// Whether the entries are ±1, and shown as signs.
    pub(crate) is_signs: bool,
    /// The side of a cell, and of a heading.
    pub(crate) cell: f32,
    pub(crate) is_changed: &'a dyn Fn(usize, usize) -> bool,
    /// Cells that get a frame: the lines and pairs that are pointed at elsewhere.
    pub(crate) is_framed: &'a dyn Fn(usize, usize) -> bool,
    /// The lines whose headings stand out.
    pub(crate) marked: &'a [usize],
}

/// A cell, or with no column the heading of a row.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Place {
    pub(crate) row: usize,
    pub(crate) column: Option<usize>,
}

impl<'a> Grid<'a> {
    /// A matrix that belongs to no cylinders in the scene.
    pub(crate) fn plain(name: &'a str, rows: &'a [Vec<i64>], is_signs: bool, cell: f32) -> Self {
        let never = &|_, _| false;
        Self { name, rows, colours: None, is_signs, cell, is_changed: never, is_framed: never, marked: &[] }
    }

    /// The response, and the place that the pointer or the keyboard is on.
    pub(crate) fn show(&self, ui: &mut Ui) -> (Response, Option<Place>) {
        let (n, palette) = (self.rows.len(), palette(ui));
        let (rect, response) = ui.allocate_exact_size(Vec2::splat(self.cell * (n + 1) as f32), Sense::click());
        response
            .widget_info(|| WidgetInfo::labeled(WidgetType::Other, true, format!("{} = {:?}", self.name, self.rows)));
        let place = self.hovered(rect, &response).or_else(|| cursor(ui, &response, n));
        if !ui.is_rect_visible(rect) {
            return (response, place);
        }
        let at = |row: usize, column: usize| {
            Rect::from_min_size(rect.min + vec2(column as f32, row as f32) * self.cell, Vec2::splat(self.cell - 1.0))
        };
        let painter = ui.painter();
        let largest = (0..n)
            .flat_map(|i| (0..n).filter(move |&k| k != i).map(move |k| self.rows[i][k].abs()))
            .max()
            .unwrap_or(1)
            .max(1);
        for (i, row) in self.rows.iter().enumerate() {
            for heading in [at(0, i + 1), at(i + 1, 0)] {
                paint_swatch(
                    painter,
                    heading,
                    &i.to_string(),
                    self.colours.map_or(Colour([205; 3]), |colours| colours[i]),
                );
                if self.marked.contains(&i) {
                    painter.rect_stroke(heading, 2.0, Stroke::new(1.5, palette.text), StrokeKind::Outside);
                }
            }
            for (k, &entry) in row.iter().enumerate() {
                let (cell, is_changed) = (at(i + 1, k + 1), (self.is_changed)(i, k));
                let tint = if entry > 0 { palette.positive } else { palette.negative };
                let strength =
                    if i == k || entry == 0 { 0.0 } else { 0.25 + 0.75 * entry.abs() as f32 / largest as f32 };
                let fill = ui.visuals().extreme_bg_color.lerp_to_gamma(tint, strength);
                painter.rect_filled(cell, 0.0, fill);
                if is_changed {
                    paint_changed(painter, cell, palette.changed);
                }
                let text = match entry {
                    1 if self.is_signs => "+".to_owned(),
                    -1 if self.is_signs => "−".to_owned(),
                    _ => entry.to_string(),
                };
                let size = (0.72 * self.cell).min(13.0).min(1.4 * self.cell / text.chars().count() as f32);
                let ink = if strength == 0.0 { palette.quiet } else { palette.text };
                painter.text(
                    cell.center(),
                    Align2::CENTER_CENTER,
                    text,
                    FontId::proportional((2.0 * size).round() / 2.0),
                    ink,
                );
                if (self.is_framed)(i, k) || place.is_some_and(|place| (place.row, place.column) == (i, Some(k))) {
                    painter.rect_stroke(cell, 0.0, Stroke::new(1.5, palette.text), StrokeKind::Inside);
                }
            }
        }
        if response.has_focus() {
            painter.rect_stroke(rect, 2.0, Stroke::new(1.5, palette.accent), StrokeKind::Outside);
        }
        (response, place)
    }

    fn hovered(&self, rect: Rect, response: &Response) -> Option<Place> {
        let offset = (response.hover_pos()? - rect.min) / self.cell;
        let [row, column] = [offset.y, offset.x].map(|line| (line as usize).min(self.rows.len()).checked_sub(1));
        Some(Place { row: row.or(column)?, column: row.and(column) })
    }
}

/// A folded corner, which leaves the colour of the sign to be seen.
fn paint_changed(painter: &Painter, cell: Rect, colour: Color32) {
    let (corner, side) = (cell.left_top(), 0.45 * cell.width());
    let ends = [corner + vec2(side, 0.0), corner + vec2(0.0, side)];
    painter.add(Shape::convex_polygon(vec![corner, ends[0], ends[1]], colour, Stroke::NONE));
    painter.line_segment(ends, Stroke::new(0.7, Color32::BLACK));
}

fn cursor(ui: &Ui, response: &Response, n: usize) -> Option<Place> {
    if !response.has_focus() {
        return None;
    }
    if response.gained_focus() {
        response.scroll_to_me(None);
    }
    keep_arrow_keys(ui, response);
    let presses = |key: Key| ui.input(|input| input.num_presses(key));
    let [row, column]: [usize; 2] = ui.data(|data| data.get_temp(response.id)).unwrap_or([0, 1]);
    let moved = [(row, Key::ArrowDown, Key::ArrowUp), (column, Key::ArrowRight, Key::ArrowLeft)]
        .map(|(line, on, back)| (line + presses(on)).saturating_sub(presses(back)).min(n - 1));
    ui.data_mut(|data| data.insert_temp(response.id, moved));
    Some(Place { row: moved[0], column: Some(moved[1]) })
}
