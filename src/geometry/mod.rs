//! Cylinders, (t, p, z, r) tables, contacts and viewing directions.

mod camera;
mod colour;
mod configuration;
mod contact;
mod cylinder;
mod ellipse;
mod section;
mod shape;
mod table;
mod turn;
mod views;
mod words;

pub use camera::Camera;
pub use colour::Colour;
pub use configuration::{Configuration, GeometryError, MAX_CYLINDERS, MIN_CYLINDERS};
pub use contact::{Contact, TOUCH_TOLERANCE, contacts, max_relative_gap, pairs, radius_ratio};
pub use cylinder::Cylinder;
pub use section::{Section, Tangent};
pub use shape::Shape;
pub use table::{Field, Row};
pub use views::{PairedView, paired_views};
pub use words::{in_digits, in_percent};

pub(crate) use contact::{PARALLEL_SINE, contact_centre, least_angle_rad};
pub(crate) use cylinder::{are_round, perpendiculars};
pub(crate) use ellipse::{aspect_ratio, check_aspect, largest_aspect};
pub(crate) use table::PivotFrame;
pub(crate) use turn::best_turn;

/// A point or a direction in space.
pub type Vector = nalgebra::Vector3<f64>;
