//! The limits of a configuration, and what is said when numbers pass them.

/// The fewest cylinders in a configuration.
pub const MIN_CYLINDERS: usize = 2;
/// The most cylinders in a configuration.
pub const MAX_CYLINDERS: usize = 32;

/// Why numbers or an edit do not make a configuration.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum GeometryError {
    /// A radius is zero or negative.
    #[error("the radius must be positive, not {0}")]
    RadiusNotPositive(f64),
    /// A direction has no length.
    #[error("the direction is zero")]
    ZeroDirection,
    /// A number is not finite, or too large or small to compute with.
    #[error("{0:e} is out of range: lengths are limited to between 1e-60 and 1e60")]
    OutOfRange(f64),
    /// A major semi-axis is not at a right angle to the direction. The angle is in degrees.
    #[error("the major axis must be across the direction, and is at {0:.1}° to it")]
    MajorNotAcross(f64),
    /// A major semi-axis is shorter than the minor one.
    #[error("the major semi-axis, of length {major}, is shorter than the radius {radius}, which is the minor one")]
    MajorTooShort {
        /// The length of the major semi-axis.
        major: f64,
        /// The minor semi-axis.
        radius: f64,
    },
    /// An aspect is below 1, or too large to compute with.
    #[error("the aspect must be from 1, which is round, to 1e8, not {0}")]
    Aspect(f64),
    /// There are too few or too many cylinders.
    #[error("the limit is {MIN_CYLINDERS} to {MAX_CYLINDERS} cylinders, and this makes {0}")]
    Count(usize),
    /// An index or a colour names no cylinder.
    #[error("there is no cylinder '{wanted}': give an index from 0 to {last}, or the colour of one of them")]
    NoSuchCylinder {
        /// The index or colour asked for.
        wanted: String,
        /// The last index.
        last: usize,
    },
    /// A colour names more than one cylinder.
    #[error("several cylinders are {0}: give an index")]
    SharedColour(String),
    /// A table was asked for, and a cylinder is off the pivot.
    #[error("cylinder {cylinder} does not touch the pivot, cylinder {pivot}, so no (t, p, z, r) table can hold it")]
    OffPivot {
        /// The cylinder that does not touch.
        cylinder: usize,
        /// The pivot.
        pivot: usize,
    },
}
