//! The contact equations: restoring contact, flexing, tidying, discovering and proving.

mod certify;
mod descent;
mod discover;
mod drag;
mod dyadic;
mod equal_radii;
mod equations;
mod flex;
mod interval;
mod krawczyk;
mod obstruction;
mod polynomial;
mod proposal;
mod restore;
mod scissors;
mod tidy;

pub use certify::{Certificate, CertifyError, certify};
pub use discover::{Budget, Discovery, DiscoveryError, DiscoveryProgress};
pub use drag::{Drag, follow};
pub use equal_radii::{Drift, Equalised, equalise};
pub use flex::{Flexed, Stop};
pub use obstruction::{Obstruction, rules_out_equal_radii};
pub use restore::{SolveError, Solved, solve};
pub use scissors::{Pose, Sweep, scissors, scissors_angle_rad, sweep};
pub use tidy::tidy;

/// Which radii a solution may have.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Radii {
    /// Any that are positive.
    Free,
    /// One for all cylinders.
    Equal,
}

/// Axes closer than this count as nearly parallel: such a solution may exist only in the limit.
const LEAST_ANGLE_RAD: f64 = 1e-3;

/// Radii further apart than this count as degenerate, for the same reason.
const MOST_RADIUS_RATIO: f64 = 1e4;

/// The geometric mean of the radii.
fn mean_radius(cylinders: &[crate::geometry::Cylinder]) -> f64 {
    (cylinders.iter().map(|cylinder| cylinder.radius.ln()).sum::<f64>() / cylinders.len() as f64).exp()
}
