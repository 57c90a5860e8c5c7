//! The invariant ℘, exactly.

use num_bigint::BigInt;
use num_traits::{CheckedMul, CheckedSub, Signed};

use super::{Fraction, RingMatrix, Undefined};
use crate::seidel::Seidel;

/// ℘ and its companions.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Wp {
    /// ℘(P, R).
    pub own: Fraction,
    /// ℘(−P, R), the value of the mirror image.
    pub mirror: Fraction,
    /// Their sum, which depends on R alone.
    pub ring: Fraction,
}

/// ℘ = tr\[Q (1 − R)⁻¹\].
pub fn wp(chirality: &Seidel, rings: &RingMatrix) -> Result<Wp, Undefined> {
    let widen =
        |rows: Vec<Vec<i128>>| rows.into_iter().map(|row| row.into_iter().map(BigInt::from).collect()).collect();
    let reduced: Vec<Vec<BigInt>> =
        eliminate::<i128>(rings).map(widen).or_else(|| eliminate::<BigInt>(rings)).ok_or(Undefined::Singular)?;
    let n = reduced.len();
    let denominator = reduced.last().map_or(BigInt::from(1), |row| row[n - 1].clone());
    let trace = |matrix: &Seidel| -> BigInt {
        let q = matrix.q_matrix();
        (0..n).flat_map(|i| (0..n).map(move |k| (i, k))).map(|(i, k)| &reduced[k][n + i] * q[i][k]).sum()
    };
    let (own, mirror) = (trace(chirality), trace(&chirality.mirrored()));
    let over = |numerator: BigInt| Fraction::new(numerator, denominator.clone());
    Ok(Wp { ring: over(&own + &mirror), own: over(own), mirror: over(mirror) })
}

/// Bareiss's elimination of (1 − R | 1). The right half becomes the inverse times the last pivot.
/// There is no result if 1 − R is singular or `T` overflows.
fn eliminate<T: Clone + From<i64> + Signed + CheckedMul + CheckedSub>(rings: &RingMatrix) -> Option<Vec<Vec<T>>> {
    let n = rings.rows().len();
    let entry = |i: usize, k: usize| T::from(i64::from(i == k % n) - rings.rows()[i].get(k).unwrap_or(&0));
    let mut rows: Vec<Vec<T>> = (0..n).map(|i| (0..2 * n).map(|k| entry(i, k)).collect()).collect();
    let mut previous = T::one();
    for column in 0..n {
        let pivot = (column..n).find(|&row| !rows[row][column].is_zero())?;
        rows.swap(column, pivot);
        let pivot_row = rows[column].clone();
        for (_, row) in rows.iter_mut().enumerate().filter(|(index, _)| *index != column) {
            for k in column + 1..2 * n {
                let minor =
                    row[k].checked_mul(&pivot_row[column])?.checked_sub(&row[column].checked_mul(&pivot_row[k])?)?;
                row[k] = minor / previous.clone();
            }
        }
        previous = pivot_row[column].clone();
    }
    Some(rows)
}
