//! Cross-sections: how far a cylinder reaches in a direction, and the others as seen along it.

use nalgebra::Vector2;

use super::{Camera, Contact, Cylinder, PARALLEL_SINE, Vector};

impl Cylinder {
    /// How far the surface lies from the axis towards a unit vector across it. Whatever draws or measures a
    /// cross-section asks this, and so need not know its shape.
    pub fn reach(&self, _towards: &Vector) -> f64 {
        self.radius
    }
}

/// Another cylinder as seen along the axis: a strip, whose near edge is a tangent if the two touch.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Tangent {
    /// The index of the other cylinder.
    pub index: usize,
    /// The unit direction from the axis to the strip.
    pub normal: Vector2<f64>,
    /// How far the cross-section reaches that way. The near edge lies the contact's gap further out.
    pub reach: f64,
    /// The width of the strip.
    pub width: f64,
    /// The sign in P: +1 if the other runs anticlockwise round the axis, and 0 if the axes are parallel or meet.
    pub sign: i8,
    /// The closest approach of the two.
    pub contact: Contact,
}

/// The paper's Fig. 1: the plane across one cylinder, which points at the viewer.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Section {
    /// The cylinder that is cut.
    pub cylinder: Cylinder,
    /// Every other one, by rising index.
    pub tangents: Vec<Tangent>,
    axes: [Vector; 2],
}

impl Section {
    /// The section of cylinder `index`, the same way up as a [`Camera`] that looks down it.
    ///
    /// # Panics
    /// If there is no such cylinder.
    pub fn of(cylinders: &[Cylinder], index: usize) -> Self {
        let cylinder = cylinders[index];
        let world_from_view = Camera::new(cylinder.point, cylinder.direction, 1.0).world_from_view;
        let axes = [Vector::x(), Vector::y()].map(|axis| world_from_view * axis);
        let tangent = |(other_index, other): (usize, &Cylinder)| {
            let offset = other.point - cylinder.point;
            let (normal, sign) = match cylinder.direction.cross(&other.direction).try_normalize(PARALLEL_SINE) {
                Some(common) if offset.dot(&common) > 0.0 => (common, -1),
                Some(common) => (-common, i8::from(offset.dot(&common) < 0.0)),
                None => {
                    let across = offset - cylinder.direction * offset.dot(&cylinder.direction);
                    (across.try_normalize(0.0).unwrap_or(axes[0]), 0)
                }
            };
            Tangent {
                index: other_index,
                normal: Vector2::from(axes.map(|axis| axis.dot(&normal))),
                reach: cylinder.reach(&normal),
                width: 2.0 * other.reach(&normal),
                sign,
                contact: Contact::between(cylinders, index.min(other_index), index.max(other_index)),
            }
        };
        let tangents = cylinders.iter().enumerate().filter(|(other, _)| *other != index).map(tangent).collect();
        Self { cylinder, tangents, axes }
    }

    /// The point of the outline at which the outward normal is the unit vector `normal`.
    pub fn outline_at(&self, normal: Vector2<f64>) -> Vector2<f64> {
        // A convex outline is h n + h′ t, where h is the reach as a function of the normal's angle.
        const STEP_RAD: f64 = 1e-4;
        let along = Vector2::new(-normal.y, normal.x);
        let reach = |turn_rad: f64| {
            let turned = normal * turn_rad.cos() + along * turn_rad.sin();
            self.cylinder.reach(&(self.axes[0] * turned.x + self.axes[1] * turned.y))
        };
        normal * reach(0.0) + along * (reach(STEP_RAD) - reach(-STEP_RAD)) / (2.0 * STEP_RAD)
    }
}
