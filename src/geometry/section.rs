//! Cross-sections: one cylinder cut across, and the others as seen along it.

use nalgebra::Vector2;

use super::{Camera, Contact, Cylinder, PARALLEL_SINE, Vector};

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

    /// The major and the minor semi-axis in the plane. Those of a circle are along x and y.
    pub(crate) fn semi_axes(&self) -> [Vector2<f64>; 2] {
        if self.cylinder.major().is_none() {
            return [Vector2::x(), Vector2::y()].map(|axis| axis * self.cylinder.radius);
        }
        self.cylinder.semi_axes().map(|semi_axis| Vector2::from(self.axes.map(|axis| axis.dot(&semi_axis))))
    }

    /// The point of the outline at which the outward normal is the unit vector `normal`.
    pub fn outline_at(&self, normal: Vector2<f64>) -> Vector2<f64> {
        let point = self.cylinder.support(&(self.axes[0] * normal.x + self.axes[1] * normal.y));
        Vector2::from(self.axes.map(|axis| axis.dot(&point)))
    }
}
