//! All invariants of a configuration at once.

use super::{RingMatrix, Type, Undefined, Wp, chirality, ring_matrix, wp};
use crate::census::Signs;
use crate::geometry::Cylinder;
use crate::seidel::Seidel;

/// Everything that is defined of P, Q, R, det P, ℘ and the type.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Invariants {
    /// The chirality matrix.
    pub p: Option<Seidel>,
    /// The matrix Q.
    pub q: Option<Vec<Vec<i64>>>,
    /// det P.
    pub det: Option<i128>,
    /// The ring matrix.
    pub r: Option<RingMatrix>,
    /// The type.
    pub kind: Option<Type>,
    /// ℘, its mirror value and their sum.
    pub wp: Option<Wp>,
    /// Why those that are `None` have no value.
    pub undefined: Option<Undefined>,
}

impl Invariants {
    /// The invariants of some cylinders, which need not touch.
    pub fn of(cylinders: &[Cylinder]) -> Self {
        match chirality(cylinders) {
            Ok(chirality) => Self::supposing(cylinders, &chirality),
            Err(undefined) => Self { undefined: Some(undefined), ..Self::default() },
        }
    }

    /// The invariants that cylinders with these directions would have if their P were `chirality`.
    pub fn supposing(cylinders: &[Cylinder], chirality: &Seidel) -> Self {
        Self::new(chirality, ring_matrix(cylinders, chirality))
    }

    /// The invariants of any cylinders that have these signs.
    pub fn of_signs(signs: &Signs) -> Self {
        Self::new(signs.chirality(), Ok(RingMatrix::of_signs(signs)))
    }

    fn new(chirality: &Seidel, rings: Result<RingMatrix, Undefined>) -> Self {
        let wp = rings.as_ref().map_err(|undefined| *undefined).and_then(|rings| wp(chirality, rings));
        Self {
            p: Some(*chirality),
            q: Some(chirality.q_matrix()),
            det: Some(chirality.det()),
            kind: rings.as_ref().ok().map(|rings| Type::new(chirality, rings)),
            r: rings.ok(),
            undefined: wp.as_ref().err().copied(),
            wp: wp.ok(),
        }
    }
}
