//! The contact equations: restoring contact, flexing, tidying, discovering and proving.

mod aim;
mod aspect;
mod balance;
mod certify;
mod chart;
mod descent;
mod directions;
mod discover;
mod drag;
mod draw;
mod dyadic;
mod elliptic_polynomial;
mod equal_radii;
mod equations;
mod flex;
mod hold;
mod interval;
mod krawczyk;
mod obstruction;
mod polynomial;
mod pool;
mod proposal;
mod pursuit;
mod restore;
mod scissors;
mod tidy;

pub use aim::{Aim, Sections};
pub use aspect::with_aspect;
pub use certify::{Certificate, CertifyError, certify};
pub use discover::{Budget, Discovery, DiscoveryError, DiscoveryProgress, look_for};
pub use drag::{Drag, follow};
pub use equal_radii::{Drift, Equalised, equalise};
pub use flex::{Flexed, Stop};
pub use obstruction::{Obstruction, rules_out_equal_radii};
pub use restore::{SolveError, Solved, solve};
pub use scissors::{Pose, Sweep, scissors, scissors_angle_rad, sweep};
pub use tidy::tidy;

use crate::geometry::{Cylinder, are_round, aspect_ratio, radius_ratio};

/// Which radii a solution may have.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Radii {
    /// Any that are positive.
    Free,
    /// One for all cylinders. Ellipses also have one aspect, and so are congruent.
    Equal,
}

impl Radii {
    /// Only for round cylinders do signs rule out equal radii.
    fn for_signs_of(self, cylinders: &[Cylinder]) -> Self {
        if are_round(cylinders) { self } else { Self::Free }
    }
}

/// Axes closer than this count as nearly parallel: such a solution may exist only in the limit.
const LEAST_ANGLE_RAD: f64 = 1e-3;

/// Radii further apart than this count as degenerate, for the same reason.
const MOST_RADIUS_RATIO: f64 = 1e4;

/// So do ellipses flatter than this.
const MOST_ASPECT: f64 = 1e4;

/// Whether the cross-sections have one aspect, but for rounding.
fn are_alike(cylinders: &[Cylinder]) -> bool {
    aspect_ratio(cylinders) <= 1.0 + 1e-9
}

/// Whether they also have one radius.
fn are_congruent(cylinders: &[Cylinder]) -> bool {
    are_alike(cylinders) && radius_ratio(cylinders) <= 1.0 + 1e-9
}

/// The geometric mean of the radii.
fn mean_radius(cylinders: &[Cylinder]) -> f64 {
    (cylinders.iter().map(|cylinder| cylinder.radius.ln()).sum::<f64>() / cylinders.len() as f64).exp()
}
