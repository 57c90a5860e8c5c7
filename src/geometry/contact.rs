//! Where two cylinders come closest, and whether they touch there.

use super::{Cylinder, Vector};

/// A pair touches when |gap| ≤ this × (rᵢ + rₖ).
pub const TOUCH_TOLERANCE: f64 = 1e-5;

/// Axes count as parallel below this sine: a π printed to ten decimals is off by 1e-11.
pub(crate) const PARALLEL_SINE: f64 = 1e-9;

/// The closest approach of two cylinders.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Contact {
    /// The two indices.
    pub pair: [usize; 2],
    /// The distance between the axes less both radii. It is negative where they overlap.
    pub gap: f64,
    /// The gap over the sum of the radii.
    pub relative_gap: f64,
    /// Halfway between the two surfaces: the contact point if they touch.
    pub point: Vector,
    /// Where the closest approach lies on each axis, for [`Cylinder::at`].
    pub along: [f64; 2],
}

impl Contact {
    /// The closest approach of cylinders `i` and `k`. For parallel axes it is taken at the point of `k`.
    pub fn between(cylinders: &[Cylinder], i: usize, k: usize) -> Self {
        let (first, second) = (&cylinders[i], &cylinders[k]);
        let offset = second.point - first.point;
        let normal = first.direction.cross(&second.direction);
        let sine = normal.norm();
        let (along, distance) = if sine < PARALLEL_SINE {
            ([offset.dot(&first.direction), 0.0], offset.cross(&first.direction).norm())
        } else {
            let along = [second, first].map(|other| offset.cross(&other.direction).dot(&normal) / (sine * sine));
            (along, offset.dot(&normal).abs() / sine)
        };
        let gap = distance - first.radius - second.radius;
        let share = if distance > 0.0 { ((first.radius + gap / 2.0) / distance).clamp(0.0, 1.0) } else { 0.0 };
        let point = first.at(along[0]).lerp(&second.at(along[1]), share);
        Self { pair: [i, k], gap, relative_gap: gap / (first.radius + second.radius), point, along }
    }

    /// Whether the gap is within [`TOUCH_TOLERANCE`].
    pub fn touches(&self) -> bool {
        self.relative_gap.abs() <= TOUCH_TOLERANCE
    }
}

/// Every pair i < k below `n`, in the order (0, 1), (0, 2), ….
pub fn pairs(n: usize) -> impl Iterator<Item = (usize, usize)> + Clone {
    (0..n).flat_map(move |i| (i + 1..n).map(move |k| (i, k)))
}

/// The closest approach of every pair, in the order of [`pairs`].
pub fn contacts(cylinders: &[Cylinder]) -> Vec<Contact> {
    pairs(cylinders.len()).map(|(i, k)| Contact::between(cylinders, i, k)).collect()
}

/// The largest |gap| / (rᵢ + rₖ) of any pair.
pub fn max_relative_gap(cylinders: &[Cylinder]) -> f64 {
    contacts(cylinders).iter().map(|contact| contact.relative_gap.abs()).fold(0.0, f64::max)
}

/// The smallest angle between two axes, whichever way they point.
pub(crate) fn least_angle_rad(cylinders: &[Cylinder]) -> f64 {
    let sines = pairs(cylinders.len()).map(|(i, k)| cylinders[i].direction.cross(&cylinders[k].direction).norm());
    sines.fold(1.0, f64::min).asin()
}

/// The largest radius over the smallest.
pub(crate) fn radius_ratio(cylinders: &[Cylinder]) -> f64 {
    let radii = cylinders.iter().map(|cylinder| cylinder.radius);
    radii.clone().fold(0.0, f64::max) / radii.fold(f64::INFINITY, f64::min)
}
