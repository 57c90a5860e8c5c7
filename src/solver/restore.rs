//! Restoring contact.

use super::descent::{Descent, Effort};
use super::equations::Equations;
use super::{Obstruction, Radii};
use crate::geometry::{Configuration, Cylinder, GeometryError, are_round, in_percent, max_relative_gap};
use crate::invariants::{Undefined, chirality, ring_matrix};

/// The largest relative gap that passes for contact. Well-conditioned configurations reach 1e-14.
pub(super) const ACCEPTED_GAP: f64 = 1e-9;

/// Why the solver has no answer.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum SolveError {
    /// There is no P to keep.
    #[error(transparent)]
    Undefined(#[from] Undefined),
    /// No solution has this P.
    #[error(transparent)]
    Obstructed(#[from] Obstruction),
    /// The request does not fit the configuration.
    #[error(transparent)]
    Geometry(#[from] GeometryError),
    /// The descent came to rest away from contact.
    #[error("no touching configuration with this P was found nearby: the largest gap stays at {} of a pair's radii", in_percent(*.0))]
    NotFound(f64),
}

/// A configuration brought into contact.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Solved {
    /// The touching cylinders. Their P is that of the input.
    pub configuration: Configuration,
    /// Whether R, and so the type, differs from the input's.
    pub rings_changed: bool,
}

/// Brings every pair into contact by the shortest steps that do it, keeping P.
///
/// Circles stay circles, and ellipses keep their aspects if that gets there.
pub fn solve(configuration: &Configuration) -> Result<Solved, SolveError> {
    let start = configuration.cylinders();
    let chirality = chirality(start)?;
    Obstruction::check(&chirality, Radii::Free)?;
    let (cylinders, _) = polish(&Equations::contact(chirality), start);
    let solved = settle(configuration, &cylinders);
    let gap = max_relative_gap(solved.cylinders());
    if gap > ACCEPTED_GAP || crate::invariants::chirality(solved.cylinders()) != Ok(chirality) {
        return Err(SolveError::NotFound(gap));
    }
    let rings_changed = ring_matrix(start, &chirality) != ring_matrix(solved.cylinders(), &chirality);
    Ok(Solved { configuration: solved, rings_changed })
}

/// Descends from `start` as far as it goes, and again with the ellipses' aspects free if it must and the radii are.
/// It returns the cylinders, and the sum of squares that is left.
pub(super) fn polish(equations: &Equations, start: &[Cylinder]) -> (Vec<Cylinder>, f64) {
    let descend = |equations: &Equations| {
        let mut cylinders = start.to_vec();
        let cost = Descent::default().run(equations, &mut cylinders, Effort::POLISH);
        (cylinders, cost)
    };
    let held = descend(equations);
    if held.1 < ACCEPTED_GAP * ACCEPTED_GAP || !equations.radii_are_free || are_round(start) {
        held
    } else {
        descend(&equations.clone().freeing_ellipses(start))
    }
}

/// `moved` as a configuration, each axis given by its point nearest to the one it had in `start`.
pub(super) fn settle(start: &Configuration, moved: &[Cylinder]) -> Configuration {
    start.map(|index, before| {
        let after = moved[index];
        Cylinder { point: after.at((before.point - after.point).dot(&after.direction)), ..after }
    })
}
