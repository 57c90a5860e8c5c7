//! What is drawn over the cylinders: labels, outlines, rings, gaps and banners.

use bevy_egui::egui::{Align2, Color32, FontId, Painter, Pos2, Rect, Shape, Stroke, StrokeKind, Ui, vec2};
use ncross::figure::{Anchor, Annotations, Mark, Rgba, Scene};
use ncross::geometry::{Contact, Vector};
use ncross::invariants::rings_round;

use super::scene::Viewport;
use super::words::{in_digits, joined};
use crate::viewer::model::Shown;
use crate::viewer::theme::{Palette, palette};
use crate::viewer::workbench::{Pointed, Workbench};

const LABEL_RADIUS: f64 = 8.0;
const DIMMED: f64 = 0.14;
/// Faint enough for the triangles of the rings to show.
const IN_A_RING: f64 = 0.4;
/// More marks than these would bury the scene.
const MOST_RINGS: usize = 20;
const MOST_GAPS: usize = 36;
const MOST_GAP_LABELS: usize = 12;

pub(super) struct Overlay<'a> {
    shown: &'a Shown,
    bench: &'a Workbench,
    viewport: Viewport,
    /// What the panels point at.
    pointed: Option<&'a Pointed>,
    rings: Vec<[usize; 3]>,
    /// A K5 or a P250, and its name.
    witness: Option<(&'static str, Vec<usize>)>,
}

impl<'a> Overlay<'a> {
    pub(super) fn new(shown: &'a Shown, bench: &'a Workbench, viewport: Viewport) -> Self {
        let report = &shown.report;
        // A panel may have pointed before an edit in the same frame took a cylinder away.
        let pointed =
            bench.pointed.as_ref().filter(|pointed| pointed.cylinders().iter().all(|&index| index < shown.n()));
        let mut rings = Vec::new();
        if let (Some(&Pointed::Rings(index, through)), Some(p)) = (pointed, &report.invariants.p) {
            rings = rings_round(shown.configuration.cylinders(), p, index).unwrap_or_default();
            rings.retain(|ring| through.is_none_or(|through| ring.contains(&through)));
        }
        let witness = report.k5.map(|five| ("K5", five.into())).or(report.p250.map(|seven| ("P250", seven.into())));
        Self { shown, bench, viewport, pointed, rings, witness }
    }

    /// Fades what is not pointed at, or not part of a witness.
    pub(super) fn dim(&self, scene: &mut Scene) {
        let lit = match (self.pointed, &self.witness) {
            (Some(Pointed::Cylinder(_)), _) | (None, None) => return,
            (Some(pointed), _) => [pointed.cylinders(), self.rings.concat()].concat(),
            (None, Some((_, witness))) => witness.clone(),
        };
        for rod in &mut scene.rods {
            if !lit.contains(&rod.index) {
                rod.opacity = DIMMED;
            } else if self.rings.iter().any(|ring| ring.contains(&rod.index)) {
                rod.opacity = IN_A_RING;
            }
        }
    }

    pub(super) fn paint(&self, ui: &Ui, scene: &Scene, has_focus: bool) {
        let (painter, palette) = (&ui.painter_at(self.viewport.rect), palette(ui));
        let (settings, cylinders) = (&self.bench.settings, self.shown.configuration.cylinders());
        let place = |point: Vector| self.viewport.position(scene.project(point));
        let pointed = self.pointed.or(self.bench.pointed_in_scene.as_ref());
        if let Some(Pointed::Cylinder(index) | Pointed::Rings(index, _)) = pointed {
            self.outline(painter, scene, *index, Stroke::new(1.0, palette.text), palette);
        }
        if let Some(index) = self.bench.selected() {
            self.outline(painter, scene, index, Stroke::new(2.0, palette.accent), palette);
        }
        for &[j, s, m] in self.rings.iter().take(MOST_RINGS) {
            let corners = [(j, s), (s, m), (m, j)].map(|(i, k)| place(Contact::between(cylinders, i, k).point));
            polygon(painter, &corners, Stroke::new(1.5, palette.text));
            painter.extend(corners.map(|corner| Shape::circle_filled(corner, 3.0, palette.text)));
        }
        let annotations = settings.markers(Annotations::default());
        for mark in annotations.marks(&self.shown.configuration, scene, LABEL_RADIUS * self.viewport.pixels_per_point) {
            self.paint_mark(painter, mark);
        }
        self.gaps(painter, &place, palette);
        if let Some(&Pointed::Pair(i, k)) = pointed {
            let at = place(Contact::between(cylinders, i, k).point);
            painter.circle_stroke(at, 8.0, Stroke::new(5.0, palette.scene));
            painter.circle_stroke(at, 8.0, Stroke::new(2.0, palette.text));
        }
        self.banners(painter, palette);
        if has_focus {
            painter.rect_stroke(self.viewport.rect, 0.0, Stroke::new(1.5, palette.accent), StrokeKind::Inside);
        }
    }

    fn outline(&self, painter: &Painter, scene: &Scene, index: usize, stroke: Stroke, palette: &Palette) {
        for rod in scene.rods.iter().filter(|rod| rod.index == index) {
            let corners: Vec<Pos2> =
                scene.outline(rod).into_iter().map(|corner| self.viewport.position(corner)).collect();
            // The halo makes it show on any cylinder.
            polygon(painter, &corners, Stroke::new(stroke.width + 2.0, palette.scene));
            polygon(painter, &corners, stroke);
        }
    }

    fn paint_mark(&self, painter: &Painter, mark: Mark) {
        let colour_of = |[red, green, blue, alpha]: Rgba| Color32::from_rgba_unmultiplied(red, green, blue, alpha);
        let points = |pixels: f64| (pixels / self.viewport.pixels_per_point) as f32;
        match mark {
            Mark::Stroke { from, to, width, colour } => {
                let ends = [from, to].map(|end| self.viewport.position(end));
                painter.circle_filled(ends[0], points(width / 2.0), colour_of(colour));
                if from != to {
                    painter.circle_filled(ends[1], points(width / 2.0), colour_of(colour));
                    painter.line_segment(ends, Stroke::new(points(width), colour_of(colour)));
                }
            }
            Mark::Polygon { corners, colour } => {
                let corners = corners.into_iter().rev().map(|corner| self.viewport.position(corner)).collect();
                painter.add(Shape::convex_polygon(corners, colour_of(colour), Stroke::NONE));
            }
            Mark::Text { at, anchor, size, text, colour } => {
                let anchor = if anchor == Anchor::Middle { Align2::CENTER_CENTER } else { Align2::LEFT_CENTER };
                painter.text(
                    self.viewport.position(at),
                    anchor,
                    text,
                    FontId::proportional(points(size)),
                    colour_of(colour),
                );
            }
        }
    }

    /// A cross at the pairs that are furthest from touching, and their gaps in words where there is room.
    fn gaps(&self, painter: &Painter, place: &dyn Fn(Vector) -> Pos2, palette: &Palette) {
        let mut apart: Vec<&Contact> = self.shown.report.apart().collect();
        apart.sort_by(|a, b| b.relative_gap.abs().total_cmp(&a.relative_gap.abs()));
        let marks: Vec<(&Contact, Pos2)> = apart
            .into_iter()
            .map(|contact| (contact, place(contact.point)))
            .filter(|(_, at)| self.viewport.rect.contains(*at))
            .take(MOST_GAPS)
            .collect();
        for &(_, at) in &marks {
            painter.circle(at, 6.0, palette.scene, Stroke::new(1.0, palette.error));
            for arm in [vec2(3.0, 3.0), vec2(3.0, -3.0)] {
                painter.line_segment([at - arm, at + arm], Stroke::new(1.5, palette.error));
            }
        }
        let mut taken: Vec<Rect> = marks.iter().map(|&(_, at)| Rect::from_center_size(at, vec2(10.0, 10.0))).collect();
        for (contact, at) in marks.into_iter().take(MOST_GAP_LABELS) {
            let ([i, k], word) = (contact.pair, if contact.gap < 0.0 { "overlap" } else { "gap" });
            let text = format!("{i}–{k} {word} {}", in_digits(contact.gap.abs(), 4));
            let text = painter.layout_no_wrap(text, FontId::proportional(11.0), palette.error);
            let sides = [
                (Align2::LEFT_CENTER, vec2(11.0, 0.0)),
                (Align2::RIGHT_CENTER, vec2(-11.0, 0.0)),
                (Align2::CENTER_TOP, vec2(0.0, 10.0)),
                (Align2::CENTER_BOTTOM, vec2(0.0, -10.0)),
            ];
            let mut plates =
                sides.into_iter().map(|(side, offset)| side.anchor_size(at + offset, text.size()).expand(2.0));
            if let Some(plate) = plates.find(|plate| {
                self.viewport.rect.contains_rect(*plate) && !taken.iter().any(|other| other.intersects(*plate))
            }) {
                painter.rect_filled(plate, 3.0, palette.scene);
                painter.galley(plate.min + vec2(2.0, 2.0), text, palette.error);
                taken.push(plate);
            }
        }
    }

    fn banners(&self, painter: &Painter, palette: &Palette) {
        let what_if = (!self.shown.switched.is_empty())
            .then(|| ("What-if: P is not that of these cylinders".to_owned(), palette.warning));
        let witness = self
            .witness
            .as_ref()
            .map(|(name, witness)| (format!("{name}: {} cannot all touch", joined(witness)), palette.error));
        let hidden = &self.bench.document.view.hidden;
        let hidden = (!hidden.is_empty()).then(|| (format!("Hidden: {}", joined(hidden)), palette.quiet));
        let rings = joined(self.rings.iter().take(MOST_RINGS).map(|[j, s, m]| format!("{j}–{s}–{m}")));
        let more = if self.rings.len() > MOST_RINGS { ", …" } else { "" };
        let rings =
            (!rings.is_empty()).then(|| (format!("Rings, as triangles of contacts: {rings}{more}"), palette.text));
        let mut corner = self.viewport.rect.min + vec2(12.0, 12.0);
        for (text, colour) in [what_if, witness, hidden, rings].into_iter().flatten() {
            let text = painter.layout(text, FontId::proportional(12.0), colour, self.viewport.rect.width() - 24.0);
            let plate = Rect::from_min_size(corner, text.size()).expand(4.0);
            painter.rect(plate, 3.0, palette.panel, Stroke::new(1.0, colour), StrokeKind::Inside);
            painter.galley(corner, text, colour);
            corner.y = plate.bottom() + 8.0;
        }
    }
}

/// The sides are drawn apart, since sharp corners would spike.
fn polygon(painter: &Painter, corners: &[Pos2], stroke: Stroke) {
    for (from, to) in corners.iter().zip(corners.iter().cycle().skip(1)) {
        painter.line_segment([*from, *to], stroke);
    }
}
