//! Labels, arrows, contact markers, the legend and the caption.

use super::marks::{Anchor, Crowd, INK, Mark, PAPER, Pixel, Rgba, text_width};
use super::{Rod, Scene};
use crate::formats::single_line;
use crate::geometry::{Configuration, Cylinder, contacts};
use crate::invariants::Invariants;

const PLATE: Rgba = [255, 255, 255, 225];

/// What is drawn over the cylinders.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Annotations {
    /// Each cylinder's index.
    pub labels: bool,
    /// Each cylinder's direction.
    pub arrows: bool,
    /// A dot where a pair touches.
    pub contacts: bool,
    /// A list of the colours and radii.
    pub legend: bool,
    /// The name, det P and ℘.
    pub caption: bool,
}

impl Annotations {
    /// The marks for a scene of `configuration`. A label is about `unit` pixels in radius.
    pub fn marks(&self, configuration: &Configuration, scene: &Scene, unit: f64) -> Vec<Mark> {
        let mut marks = Vec::new();
        if self.contacts {
            let is_shown = |index: &usize| scene.rods.iter().any(|rod| rod.index == *index);
            for contact in contacts(configuration.cylinders())
                .iter()
                .filter(|contact| contact.touches() && contact.pair.iter().all(is_shown))
            {
                let at = scene.project(contact.point);
                if scene.clip(at, at.add_scalar(1e-6), 0.0).is_some() {
                    marks.extend([Mark::disc(at, 0.36 * unit, INK), Mark::disc(at, 0.24 * unit, PAPER)]);
                }
            }
        }
        let plates = self.plates(configuration, scene, unit);
        let mut crowd = Crowd::around(&plates, 3.4 * unit);
        for rod in scene.rods.iter().filter(|_| self.labels || self.arrows) {
            let Some((at, along)) = free_place(scene, rod, unit, &crowd) else { continue };
            crowd.take(at);
            if self.arrows {
                marks.extend(arrow(rod, at, along, unit, self.labels));
            }
            if self.labels {
                marks.extend(Mark::badge(at, unit, rod.index, rod.colour));
            }
        }
        [marks, plates].concat()
    }

    /// The legend and the caption, which cover what lies under them.
    pub(super) fn plates(&self, configuration: &Configuration, scene: &Scene, unit: f64) -> Vec<Mark> {
        let mut marks = Vec::new();
        if self.legend {
            marks.extend(legend(configuration.cylinders(), scene, unit));
        }
        if self.caption {
            marks.extend(caption(configuration, scene, unit));
        }
        marks
    }
}

/// A place on the rod, near its head, where it shows and no other label is; and the way it points there.
fn free_place(scene: &Scene, rod: &Rod, unit: f64, crowd: &Crowd) -> Option<(Pixel, Option<Pixel>)> {
    const PLACES: usize = 24;
    let [tail, head] = rod.span.map(|end| scene.flatten(rod.at(end)));
    let Some(along) = (head - tail).try_normalize(2.0 * unit) else {
        return scene.clip(head, head.add_scalar(1e-6), unit).map(|_| (head, None));
    };
    // A fat rod may cross the picture with its axis outside.
    let across = Pixel::new(-along.y, along.x);
    let towards_middle = (Pixel::from(scene.size) / 2.0 - tail).dot(&across);
    let room = (rod.radius - 2.0 * unit).max(0.0) * towards_middle.signum();
    let lines = [0.0, 0.5, 1.0]
        .into_iter()
        .filter_map(|share| scene.clip(tail + across * share * room, head + across * share * room, 3.2 * unit));
    let places = lines.flat_map(|[tail, head]| (0..PLACES).map(move |at| head.lerp(&tail, at as f64 / PLACES as f64)));
    let free = places.filter(|place| crowd.has_room(place));
    let shows = |place: &Pixel| scene.pick(*place, 0.0).is_some_and(|(index, _)| index == rod.index);
    free.clone().find(shows).or_else(|| free.clone().next()).map(|place| (place, Some(along)))
}

/// An arrowhead on the label, or in its place. Seen end on, a dot comes at the viewer and a cross goes away.
fn arrow(rod: &Rod, at: Pixel, along: Option<Pixel>, unit: f64, has_label: bool) -> Vec<Mark> {
    let Some(along) = along else {
        let at = if has_label { at + Pixel::new(2.2 * unit, 0.0) } else { at };
        let sign = Mark::Text {
            at,
            anchor: Anchor::Middle,
            size: 1.4 * unit,
            text: if rod.direction.z > 0.0 { "•" } else { "×" }.to_owned(),
            colour: INK,
        };
        return vec![Mark::disc(at, 0.8 * unit, INK), Mark::disc(at, 0.7 * unit, PAPER), sign];
    };
    let tip = at + along * unit * if has_label { 2.9 } else { 1.0 };
    vec![
        Mark::arrowhead(tip, along, 1.9 * unit, INK),
        Mark::arrowhead(tip - along * 0.34 * unit, along, 1.42 * unit, PAPER),
    ]
}

fn plate(corner: Pixel, size: Pixel) -> Mark {
    let corners =
        [(0.0, 0.0), (1.0, 0.0), (1.0, 1.0), (0.0, 1.0)].map(|(x, y)| corner + Pixel::new(x * size.x, y * size.y));
    Mark::Polygon { corners: corners.into(), colour: PLATE }
}

fn legend(cylinders: &[Cylinder], scene: &Scene, unit: f64) -> Vec<Mark> {
    let unit = unit.min(scene.size[1] / (2.4 * cylinders.len() as f64 + 7.0));
    let (size, step) = (1.3 * unit, 2.4 * unit);
    let radius = |radius: f64| {
        if (1e-3..1e4).contains(&radius) {
            format!("{radius:.*}", (3.0 - radius.log10().floor()) as usize)
        } else {
            format!("{radius:.3e}")
        }
    };
    let lines: Vec<String> =
        cylinders.iter().map(|cylinder| format!("{}, r = {}", cylinder.colour, radius(cylinder.radius))).collect();
    let width = lines.iter().map(|line| text_width(line, size)).fold(0.0, f64::max);
    let mut marks = vec![plate(Pixel::zeros(), Pixel::new(width + 4.4 * unit, step * lines.len() as f64 + unit))];
    for (index, text) in lines.into_iter().enumerate() {
        let at = Pixel::new(1.8 * unit, 1.7 * unit + step * index as f64);
        marks.extend(Mark::badge(at, 0.85 * unit, index, cylinders[index].colour));
        marks.push(Mark::Text { at: at + Pixel::new(1.7 * unit, 0.0), anchor: Anchor::Start, size, text, colour: INK });
    }
    marks
}

fn caption(configuration: &Configuration, scene: &Scene, unit: f64) -> [Mark; 2] {
    let invariants = Invariants::of(configuration.cylinders());
    let mut text: String = single_line(&configuration.name).chars().take(80).collect();
    text.extend(invariants.det.map(|det| format!(":  det P = {det}").replace('-', "−")));
    text.extend(invariants.wp.map(|wp| {
        let exact = Some(wp.own.to_string())
            .filter(|exact| exact.len() < 24)
            .map(|exact| format!(" = {exact}"))
            .unwrap_or_default();
        let decimal =
            if exact.is_empty() || exact.contains('/') { format!(" ≈ {:.6}", wp.own.value()) } else { String::new() };
        format!(",  ℘{exact}{decimal}").replace('-', "−")
    }));
    let size = (1.7 * unit).min(0.94 * scene.size[0] / text_width(&text, 100.0).max(1.0) * 100.0);
    let plate_size = Pixel::new(text_width(&text, size) + size, 1.9 * size);
    let at = Pixel::new(scene.size[0] / 2.0, scene.size[1] - plate_size.y / 2.0);
    [plate(at - plate_size / 2.0, plate_size), Mark::Text { at, anchor: Anchor::Middle, size, text, colour: INK }]
}
