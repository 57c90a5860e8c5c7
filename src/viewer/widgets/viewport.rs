//! A rectangle of the screen in which the library's pixels are drawn.

use bevy_egui::egui::{Align2, Color32, FontId, Painter, Pos2, Rect, Shape, Stroke, Ui};
use ncross::figure::{Anchor, Mark, Pixel, Rgba};

#[derive(Clone, Copy)]
pub(crate) struct Viewport {
    pub(crate) rect: Rect,
    pub(crate) pixels_per_point: f64,
}

impl Viewport {
    pub(crate) fn new(ui: &Ui, rect: Rect) -> Self {
        Self { rect, pixels_per_point: ui.pixels_per_point().into() }
    }

    pub(crate) fn size(self) -> [f64; 2] {
        [self.rect.width(), self.rect.height()].map(|side| (f64::from(side) * self.pixels_per_point).round().max(1.0))
    }

    pub(crate) fn pixel(self, position: Pos2) -> Pixel {
        let offset = position - self.rect.min;
        Pixel::new(offset.x.into(), offset.y.into()) * self.pixels_per_point
    }

    pub(crate) fn position(self, pixel: Pixel) -> Pos2 {
        self.rect.min + <[f32; 2]>::from((pixel / self.pixels_per_point).cast()).into()
    }

    pub(crate) fn paint(self, painter: &Painter, marks: Vec<Mark>) {
        marks.into_iter().for_each(|mark| self.paint_one(painter, mark));
    }

    fn paint_one(self, painter: &Painter, mark: Mark) {
        let colour_of = |[red, green, blue, alpha]: Rgba| Color32::from_rgba_unmultiplied(red, green, blue, alpha);
        let points = |pixels: f64| (pixels / self.pixels_per_point) as f32;
        match mark {
            Mark::Stroke { from, to, width, colour } => {
                let ends = [from, to].map(|end| self.position(end));
                painter.circle_filled(ends[0], points(width / 2.0), colour_of(colour));
                if from != to {
                    painter.circle_filled(ends[1], points(width / 2.0), colour_of(colour));
                    painter.line(ends.into(), Stroke::new(points(width), colour_of(colour)));
                }
            }
            Mark::Polygon { corners, colour } => {
                let mut corners: Vec<Pos2> = corners.into_iter().map(|corner| self.position(corner)).collect();
                // egui's smoothing of the edge spikes where two corners coincide.
                corners.dedup_by(|a, b| a.distance(*b) < 0.05);
                painter.add(Shape::convex_polygon(corners, colour_of(colour), Stroke::NONE));
            }
            Mark::Text { at, anchor, size, text, colour } => {
                let anchor = if anchor == Anchor::Middle { Align2::CENTER_CENTER } else { Align2::LEFT_CENTER };
                let font = FontId::proportional((2.0 * points(size)).round().max(1.0) / 2.0);
                painter.text(self.position(at), anchor, text, font, colour_of(colour));
            }
        }
    }
}
