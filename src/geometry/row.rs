//! One row (t, p, z, r) of a table.

use super::Vector;

/// A cylinder that touches a pivot of radius r₀ on the z axis. Its direction is
/// (sin t cos p, sin t sin p, cos t), and its axis passes through ((r₀ + r) sin p, −(r₀ + r) cos p, z).
/// Where either has an elliptic [`Shape`](super::Shape), its reach towards the other stands for its radius in that sum.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Row {
    /// The angle to the pivot in radians. It is not folded into 0..π: (−t, p + π) lies on the other side.
    pub t: f64,
    /// The angle round the pivot in radians.
    pub p: f64,
    /// The height along the pivot at which the axes come closest.
    pub z: f64,
    /// The radius.
    pub r: f64,
}

/// A column of a table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Field {
    /// [`Row::t`].
    T,
    /// [`Row::p`].
    P,
    /// [`Row::z`].
    Z,
    /// [`Row::r`].
    R,
}

impl Row {
    /// The row `0 0 0 r` of a pivot.
    pub fn pivot(r: f64) -> Self {
        Self { t: 0.0, p: 0.0, z: 0.0, r }
    }

    /// The values in the order t, p, z, r.
    pub fn values(self) -> [f64; 4] {
        [self.t, self.p, self.z, self.r]
    }

    /// The value in one column.
    pub fn get(self, field: Field) -> f64 {
        self.values()[field as usize]
    }

    pub(super) fn with(self, field: Field, value: f64) -> Self {
        let mut values = self.values();
        values[field as usize] = value;
        values.into()
    }

    pub(crate) fn direction(self) -> Vector {
        let ((sin_t, cos_t), (sin_p, cos_p)) = (self.t.sin_cos(), self.p.sin_cos());
        Vector::new(sin_t * cos_p, sin_t * sin_p, cos_t)
    }

    /// The unit vector from the pivot's axis to this row's.
    pub(super) fn outward(self) -> Vector {
        let (sin_p, cos_p) = self.p.sin_cos();
        Vector::new(sin_p, 0.0 - cos_p, 0.0)
    }
}

impl From<[f64; 4]> for Row {
    fn from([t, p, z, r]: [f64; 4]) -> Self {
        Self { t, p, z, r }
    }
}
