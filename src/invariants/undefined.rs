//! Why an invariant has no value.

/// Why an invariant has no value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Undefined {
    /// Two axes are parallel.
    #[error("P is undefined: the axes of cylinders {0} and {1} are parallel")]
    Parallel(usize, usize),
    /// Two axes meet.
    #[error("P is undefined: the axes of cylinders {0} and {1} cross each other")]
    Crossing(usize, usize),
    /// Three directions lie in one plane.
    #[error("R is undefined: the directions of cylinders {0}, {1} and {2} are coplanar")]
    Coplanar(usize, usize, usize),
    /// 1 − R has no inverse.
    #[error("℘ is undefined: 1 − R is singular")]
    Singular,
}
