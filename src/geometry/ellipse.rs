//! The cross-section of a cylinder: a circle or an ellipse.

use super::cylinder::LARGEST_LENGTH;
use super::{Cylinder, GeometryError, Vector, perpendiculars};

/// A major axis may lean towards the direction by this sine, as one written to a few digits does.
const MOST_LEAN: f64 = 1e-3;

/// Semi-axes that differ by less than this share are those of a circle.
const ROUND_TOLERANCE: f64 = 1e-12;

/// Beyond this aspect, rounding in the major axis swamps the minor one.
const MOST_ASPECT: f64 = 1e8;

impl Cylinder {
    /// The major semi-axis, a vector across the direction. A round cylinder has none.
    pub fn major(&self) -> Option<Vector> {
        self.major
    }

    /// The cylinder with this major semi-axis, and its radius as the minor one. It is round if the two are as long.
    ///
    /// A vector that is across the direction already keeps every bit.
    pub fn with_major(self, major: Vector) -> Result<Self, GeometryError> {
        if let Some(&number) = major.iter().find(|number| number.is_nan() || number.abs() > LARGEST_LENGTH) {
            return Err(GeometryError::OutOfRange(number));
        }
        let (length, along) = (major.norm(), major.dot(&self.direction));
        if along.abs() > MOST_LEAN * length {
            return Err(GeometryError::MajorNotAcross((along.abs() / length).min(1.0).acos().to_degrees()));
        }
        if length < self.radius * (1.0 - ROUND_TOLERANCE) {
            return Err(GeometryError::MajorTooShort { major: length, radius: self.radius });
        }
        check_aspect((length / self.radius).max(1.0))?;
        let is_across = along.abs() < 1e-13 * length;
        let major = if is_across { major } else { (major - along * self.direction).normalize() * length };
        Ok(Self { major: (length > self.radius * (1.0 + ROUND_TOLERANCE)).then_some(major), ..self })
    }

    /// The major semi-axis over the minor one: 1 for a round cylinder.
    pub fn aspect(&self) -> f64 {
        self.major.map_or(1.0, |major| major.norm() / self.radius)
    }

    /// The length of the major semi-axis: no part of the surface is further from the axis.
    pub(crate) fn major_radius(&self) -> f64 {
        self.major.map_or(self.radius, |major| major.norm())
    }

    /// The major and the minor semi-axis, whose cross product is along the direction. Any two serve a round cylinder.
    pub fn semi_axes(&self) -> [Vector; 2] {
        match self.major {
            Some(major) => [major, self.direction.cross(&major).normalize() * self.radius],
            None => perpendiculars(&self.direction).map(|axis| axis * self.radius),
        }
    }

    /// How far the surface lies from the axis towards a unit vector across it. Whatever draws or measures a
    /// cross-section asks this, and so need not know its shape.
    #[inline]
    pub fn reach(&self, towards: &Vector) -> f64 {
        match self.major {
            Some(major) => (self.radius * self.radius + self.excess(&major) * major.dot(towards).powi(2)).sqrt(),
            None => self.radius,
        }
    }

    /// From the axis to the point of the surface whose outward normal is the unit vector `towards`.
    pub(crate) fn support(&self, towards: &Vector) -> Vector {
        let bulge = self.major.map_or_else(Vector::zeros, |major| major * (self.excess(&major) * major.dot(towards)));
        (towards * (self.radius * self.radius) + bulge) / self.reach(towards)
    }

    /// The cylinder with a cross-section of the same shape and another radius.
    pub(crate) fn resized(self, radius: f64) -> Self {
        Self { radius, major: self.major.map(|major| major * (radius / self.radius)), ..self }
    }

    /// The square of the eccentricity.
    fn excess(&self, major: &Vector) -> f64 {
        1.0 - self.radius * self.radius / major.norm_squared()
    }
}

/// Passes on a number that can be an aspect.
pub(crate) fn check_aspect(aspect: f64) -> Result<f64, GeometryError> {
    if (1.0..=MOST_ASPECT).contains(&aspect) { Ok(aspect) } else { Err(GeometryError::Aspect(aspect)) }
}
