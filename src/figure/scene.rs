//! Finite rods in the picture's own coordinates, computed in f64 so that a shader's f32 suffices.

use super::lengths::Core;
use super::marks::Pixel;
use super::ray::Ray;
use crate::formats::{Look, View};
use crate::geometry::{Camera, Colour, Cylinder, Vector};

/// The width in pixels below which no rod is drawn, in a picture of up to 720 pixels.
const THINNEST: f64 = 1.5;

/// A drawn stretch of a cylinder. Lengths are in pixels from the picture's middle: x right, y up, z at the viewer.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Rod {
    /// The index of its cylinder.
    pub index: usize,
    /// A point of the axis near the picture's middle.
    pub anchor: Vector,
    /// The unit direction.
    pub direction: Vector,
    /// Its two ends, as distances from the anchor.
    pub span: [f64; 2],
    /// The radius.
    pub radius: f64,
    /// The colour.
    pub colour: Colour,
    /// From 0, unseen, to 1.
    pub opacity: f64,
}

impl Rod {
    pub(super) fn at(&self, along: f64) -> Vector {
        self.anchor + along * self.direction
    }
}

/// What one picture shows.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Scene {
    /// Width and height in pixels.
    pub size: [f64; 2],
    /// One over the eye's distance in pixels, and zero in an orthographic view. The eye is outside every rod.
    pub convergence: f64,
    /// No rod is drawn with a smaller radius than this many pixels.
    pub least_radius: f64,
    /// The cylinders that are not hidden.
    pub rods: Vec<Rod>,
    camera: Camera,
}

impl Scene {
    /// Lays out `cylinders` for a picture of `size` pixels.
    pub fn new(cylinders: &[Cylinder], view: &View, size: [f64; 2]) -> Self {
        Self::with_spans(cylinders, &Core::of(cylinders).spans(cylinders, view.length), view, size)
    }

    pub(super) fn with_spans(cylinders: &[Cylinder], spans: &[[f64; 2]], view: &View, size: [f64; 2]) -> Self {
        let (camera, half_side) = (view.camera, size[0].min(size[1]) / 2.0);
        let scale = half_side / camera.half_extent;
        let least_radius = THINNEST / 2.0 * (half_side / 360.0).max(1.0);
        let rod = |(index, cylinder): (usize, &Cylinder)| {
            let middle = (camera.target - cylinder.point).dot(&cylinder.direction);
            Rod {
                index,
                anchor: camera.view_from_world(cylinder.at(middle)) * half_side,
                direction: camera.world_from_view.inverse_transform_vector(&cylinder.direction),
                span: spans[index].map(|end| (end - middle) * scale),
                radius: if view.look == Look::Axes { 2.5 * least_radius } else { cylinder.radius * scale },
                colour: cylinder.colour,
                opacity: if view.look == Look::SeeThrough { 0.55 } else { 1.0 },
            }
        };
        let rods: Vec<Rod> =
            cylinders.iter().enumerate().filter(|(index, _)| !view.hidden.contains(index)).map(rod).collect();
        let reach = rods.iter().flat_map(|rod| rod.span.map(|end| rod.at(end).norm() + rod.radius)).fold(0.0, f64::max);
        let convergence = if camera.perspective { 1.0 / (1.2 * reach).max(3.5 * half_side) } else { 0.0 };
        Self { size, convergence, least_radius, rods, camera }
    }

    /// Where a world point appears, in pixels from the top left corner.
    pub fn project(&self, point: Vector) -> Pixel {
        self.flatten(self.camera.view_from_world(point) * self.half_side())
    }

    /// The nearest cylinder within `slack` pixels of `pixel`, and the world point seen on it.
    pub fn pick(&self, pixel: Pixel, slack: f64) -> Option<(usize, Vector)> {
        let ray = Ray::through(self, pixel);
        let nearest = |slack: f64| {
            let hits = self
                .rods
                .iter()
                .filter_map(|rod| Some((rod.index, ray.hit(rod, slack).filter(|hit| hit.coverage >= 0.5)?.depth)));
            hits.min_by(|a, b| a.1.total_cmp(&b.1))
        };
        let (index, depth) = nearest(slack.max(self.least_radius))?;
        Some((index, self.camera.to_world(ray.at(depth) / self.half_side())))
    }

    pub(super) fn half_side(&self) -> f64 {
        self.size[0].min(self.size[1]) / 2.0
    }

    /// How much larger things look at height `z` than at the target.
    pub(super) fn magnification(&self, z: f64) -> f64 {
        1.0 / (1.0 - z * self.convergence).max(1e-3)
    }

    pub(super) fn flatten(&self, point: Vector) -> Pixel {
        let magnification = self.magnification(point.z);
        Pixel::new(self.size[0] / 2.0 + point.x * magnification, self.size[1] / 2.0 - point.y * magnification)
    }

    /// The part of the segment from `from` to `to` that lies at least `inset` inside the picture.
    pub(super) fn clip(&self, from: Pixel, to: Pixel, inset: f64) -> Option<[Pixel; 2]> {
        let (mut low, mut high) = (0.0_f64, 1.0_f64);
        for axis in 0..2 {
            let [near, far] =
                [inset, self.size[axis] - inset].map(|edge| (edge - from[axis]) / (to[axis] - from[axis]));
            (low, high) = (low.max(near.min(far)), high.min(near.max(far)));
        }
        (low <= high).then(|| [from.lerp(&to, low), from.lerp(&to, high)])
    }
}
