//! The contact equations: restoring contact, flexing, tidying, discovering and proving.

mod add;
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
mod limits;
mod obstruction;
mod polynomial;
mod pool;
mod proposal;
mod pursuit;
mod restore;
mod ring;
mod scissors;
mod tidy;

pub use add::free_cylinder;
pub use aim::{Aim, Sections};
pub use aspect::with_aspect;
pub use certify::{Certificate, CertifyError, certify};
pub use discover::{Budget, Discovery, DiscoveryError, DiscoveryProgress, look_for};
pub use drag::{Drag, follow};
pub use equal_radii::{Drift, Equalised, equalise};
pub use flex::{Flexed, Stop};
pub use limits::Radii;
pub use obstruction::{Obstruction, rules_out_equal_radii};
pub use restore::{SolveError, Solved, solve};
pub use scissors::{Pose, Sweep, scissors, scissors_angle_rad, sweep};
pub use tidy::tidy;

pub(crate) use add::touching_one_more;
pub(crate) use limits::mean_radius;
use limits::{LEAST_ANGLE_RAD, MOST_ASPECT, MOST_RADIUS_RATIO, are_alike, are_congruent};
