//! The contact equations as polynomials, for exact and for interval arithmetic.
//!
//! Each round pair gives g = T² − (rᵢ + rₖ)² |w|², with w = nᵢ × nₖ and T = (aᵢ − aₖ) · w. It vanishes where the two touch,
//! whatever the lengths of the directions.

use super::Radii;
use super::dyadic::Dyadic;
use super::elliptic_polynomial::Ellipses;
use super::interval::Interval;
use super::ring::{COORDINATES, Ring, cross, dot};
use crate::geometry::{Cylinder, are_round, pairs};
use crate::seidel::Seidel;

/// The equations of one configuration.
pub(super) enum Polynomials {
    Round,
    /// The coordinates go on with each cylinder's major semi-axis.
    Elliptic(Ellipses),
}

impl Polynomials {
    /// The equations that `cylinders` nearly solve, and their coordinates.
    pub(super) fn new(cylinders: &[Cylinder], radii: Radii) -> (Self, Vec<f64>) {
        let mut coordinates: Vec<f64> = cylinders.iter().flat_map(Cylinder::coordinates).collect();
        if are_round(cylinders) {
            return (Self::Round, coordinates);
        }
        coordinates.extend(cylinders.iter().flat_map(|each| <[f64; 3]>::from(each.major().unwrap_or_default())));
        (Self::Elliptic(Ellipses::new(cylinders, radii)), coordinates)
    }

    /// The value of each, computed exactly and then enclosed.
    pub(super) fn residuals(&self, coordinates: &[f64]) -> Vec<Interval> {
        match self {
            Self::Round => residuals(coordinates),
            Self::Elliptic(ellipses) => ellipses.residuals(coordinates),
        }
    }

    /// The derivatives in every coordinate, a row for each equation.
    pub(super) fn jacobian(&self, coordinates: &[Interval]) -> Vec<Vec<Interval>> {
        match self {
            Self::Round => jacobian(coordinates),
            Self::Elliptic(ellipses) => ellipses.jacobian(coordinates),
        }
    }

    /// Whether a zero anywhere in the box would be touching cylinders, all of one type whose P is `chirality`.
    pub(super) fn mean_contact(&self, coordinates: &[Interval], chirality: &Seidel) -> bool {
        has_one_type(&coordinates[..COORDINATES * chirality.n()], chirality)
            && match self {
                Self::Round => true,
                Self::Elliptic(ellipses) => ellipses.are_outside(coordinates),
            }
    }
}

fn residuals(coordinates: &[f64]) -> Vec<Interval> {
    let exact: Vec<Dyadic> = coordinates.iter().map(|&value| value.into()).collect();
    let residual = |(i, k): (usize, usize)| {
        let Pair { normal, volume, reach, .. } = Pair::new(&exact, i, k);
        (volume.clone() * volume - reach.clone() * reach * dot(&normal, &normal)).enclosure()
    };
    pairs(coordinates.len() / COORDINATES).map(residual).collect()
}

/// Whether the radii are positive, P is `chirality`, and no three directions are coplanar anywhere in the box.
fn has_one_type(coordinates: &[Interval], chirality: &Seidel) -> bool {
    let n = chirality.n();
    let keeps_signs = |(i, k): (usize, usize)| {
        let pair = Pair::new(coordinates, i, k);
        let mut volumes = (k + 1..n).filter(|_| n > 3).map(|m| dot(&pair.normal, &triple(coordinates, m, 3)));
        (pair.volume * Interval::from(chirality.get(i, k) as f64)).is_positive()
            && volumes.all(|volume| volume.is_positive() || volume.is_negative())
    };
    (0..n).all(|index| coordinates[COORDINATES * index + 6].is_positive()) && pairs(n).all(keeps_signs)
}

/// g′ in every coordinate, a row for each pair.
fn jacobian(coordinates: &[Interval]) -> Vec<Vec<Interval>> {
    let row = |(i, k): (usize, usize)| {
        let Pair { offset, normal, volume, reach } = Pair::new(coordinates, i, k);
        // ∂g/∂w = 2 (T (aᵢ − aₖ) − (rᵢ + rₖ)² w), and w is linear in each direction.
        let by_normal: [Interval; 3] = std::array::from_fn(|axis| volume * offset[axis] - reach * reach * normal[axis]);
        let mut row = vec![Interval::from(0.0); coordinates.len()];
        for (own, other, twice) in [(i, k, Interval::from(2.0)), (k, i, Interval::from(-2.0))] {
            let by_direction = cross(&triple(coordinates, other, 3), &by_normal);
            for axis in 0..3 {
                row[COORDINATES * own + axis] = twice * volume * normal[axis];
                row[COORDINATES * own + 3 + axis] = twice * by_direction[axis];
            }
            row[COORDINATES * own + 6] = Interval::from(-2.0) * reach * dot(&normal, &normal);
        }
        row
    };
    pairs(coordinates.len() / COORDINATES).map(row).collect()
}

/// The parts of one pair's polynomial: aᵢ − aₖ, w, T and rᵢ + rₖ.
struct Pair<T> {
    offset: [T; 3],
    normal: [T; 3],
    volume: T,
    reach: T,
}

impl<T: Ring> Pair<T> {
    fn new(coordinates: &[T], i: usize, k: usize) -> Self {
        let at = |index: usize, coordinate: usize| coordinates[COORDINATES * index + coordinate].clone();
        let offset = std::array::from_fn(|axis| at(i, axis) - at(k, axis));
        let normal = cross(&triple(coordinates, i, 3), &triple(coordinates, k, 3));
        Self { volume: dot(&offset, &normal), reach: at(i, 6) + at(k, 6), offset, normal }
    }
}

fn triple<T: Ring>(coordinates: &[T], index: usize, first: usize) -> [T; 3] {
    std::array::from_fn(|axis| coordinates[COORDINATES * index + first + axis].clone())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_jacobian_is_the_derivative_of_the_residuals() {
        let mut rng = fastrand::Rng::with_seed(2);
        let coordinates: Vec<f64> = (0..3 * COORDINATES).map(|_| rng.f64() + 0.1).collect();
        let slopes = jacobian(&coordinates.iter().map(|&value| value.into()).collect::<Vec<_>>());
        for column in 0..coordinates.len() {
            // g is quadratic in each coordinate, so a central difference is exact.
            let [ahead, behind] = [0.5, -0.5].map(|step| {
                let mut moved = coordinates.clone();
                moved[column] += step;
                residuals(&moved)
            });
            for (row, slopes) in slopes.iter().enumerate() {
                assert!((ahead[row] - behind[row] - slopes[column]).magnitude() < 1e-12, "row {row}, column {column}");
            }
        }
    }
}
