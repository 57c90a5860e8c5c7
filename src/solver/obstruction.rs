//! What P alone rules out.

use super::Radii;
use crate::seidel::Seidel;

/// A part of P that no solution can have, with the cylinders that form it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Obstruction {
    /// Five cylinders form a K5.
    #[error("cylinders {0:?} form a K5, which rules out mutual contact")]
    K5([usize; 5]),
    /// Seven cylinders form a P250.
    #[error("cylinders {0:?} form a P250, which rules out mutual contact")]
    P250([usize; 7]),
    /// Equal radii were asked for, and a pair is in equal environment.
    #[error("cylinders {0:?} are in equal environment (an EE pair), which rules out equal radii")]
    EqualEnvironment([usize; 2]),
}

impl Obstruction {
    /// Fails with the first obstruction in `chirality`.
    pub fn check(chirality: &Seidel, radii: Radii) -> Result<(), Self> {
        let pair = || rules_out_equal_radii(chirality).filter(|_| radii == Radii::Equal).map(Self::EqualEnvironment);
        chirality.k5().map(Self::K5).or_else(|| chirality.p250().map(Self::P250)).or_else(pair).map_or(Ok(()), Err)
    }
}

/// An EE pair among seven or more cylinders. Fewer can have one and still be equal: any three do.
pub fn rules_out_equal_radii(chirality: &Seidel) -> Option<[usize; 2]> {
    chirality.equal_environment().first().copied().filter(|_| chirality.n() >= 7)
}
