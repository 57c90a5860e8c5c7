//! What a row of a table gains when its cylinder is elliptic.

use std::f64::consts::PI;

use super::{Cylinder, GeometryError, Vector, check_aspect};

/// The cross-section of a table's row, whose radius is the minor semi-axis.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Shape {
    /// The major semi-axis over the minor one, at least 1.
    pub aspect: f64,
    /// The angle of the major axis, anticlockwise about the direction. It counts from (sin p, −cos p, 0), the way
    /// out from the pivot, and for the pivot itself from the x axis. Half a turn changes nothing.
    pub twist_rad: f64,
}

impl Shape {
    /// A circle.
    pub const ROUND: Self = Self { aspect: 1.0, twist_rad: 0.0 };

    /// The shape of `cylinder`, with a twist in 0..π that counts from the unit vector `zero`.
    pub(crate) fn of(cylinder: &Cylinder, zero: &Vector) -> Self {
        let Some(major) = cylinder.major() else { return Self::ROUND };
        let twist_rad = major.dot(&cylinder.direction.cross(zero)).atan2(major.dot(zero)).rem_euclid(PI);
        let twist_rad = if twist_rad > PI - 1e-13 { 0.0 } else { twist_rad };
        Self { aspect: as_written(cylinder.aspect()), twist_rad: as_written(twist_rad) }
    }

    /// Gives this shape to `cylinder`, counting the twist from the unit vector `zero`.
    pub(crate) fn given_to(self, cylinder: Cylinder, zero: &Vector) -> Result<Cylinder, GeometryError> {
        if !self.twist_rad.is_finite() {
            return Err(GeometryError::OutOfRange(self.twist_rad));
        }
        if check_aspect(self.aspect)? == 1.0 {
            return Ok(Cylinder { major: None, ..cylinder });
        }
        let (sin, cos) = self.twist_rad.sin_cos();
        cylinder.with_major((zero * cos + cylinder.direction.cross(zero) * sin) * (self.aspect * cylinder.radius))
    }
}

impl Default for Shape {
    fn default() -> Self {
        Self::ROUND
    }
}

/// Ten decimals where only rounding lies beyond them, so that a table shows the digits that were typed.
fn as_written(value: f64) -> f64 {
    let short = (value * 1e10).round() / 1e10;
    if (short - value).abs() < 4e-15 * value.max(1.0) { short } else { value }
}
