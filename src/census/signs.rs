//! The signs of a set of lines.

use crate::seidel::Seidel;

/// P and χ of up to 32 lines, where χ(i,j,k) is the sign of det(nᵢ, nⱼ, nₖ).
///
/// Methods that take an index panic if it is out of range, as slices do.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Signs {
    chirality: Seidel,
    /// Bit k of entry n i + j is set where χ(i,j,k) = −1.
    turns: Vec<u32>,
}

impl Signs {
    /// The signs with χ = −1 where `is_negative(i, j, k)`, which is asked once for each i < j < k.
    pub fn from_fn(chirality: Seidel, mut is_negative: impl FnMut(usize, usize, usize) -> bool) -> Self {
        let n = chirality.n();
        let mut turns = vec![0; n * n];
        for k in 0..n {
            for j in 0..k {
                for i in 0..j {
                    let negative = u32::from(is_negative(i, j, k));
                    for [a, b, c] in [[i, j, k], [j, k, i], [k, i, j]] {
                        turns[n * a + b] |= negative << c;
                        turns[n * b + a] |= (negative ^ 1) << c;
                    }
                }
            }
        }
        Self { chirality, turns }
    }

    /// The number of lines.
    pub fn n(&self) -> usize {
        self.chirality.n()
    }

    /// P.
    pub fn chirality(&self) -> &Seidel {
        &self.chirality
    }

    /// χ(i,j,k), which is 0 if two of the lines are the same.
    pub fn chi(&self, i: usize, j: usize, k: usize) -> i64 {
        assert!(i.max(j).max(k) < self.n(), "({i}, {j}, {k}) is outside {} lines", self.n());
        if i == j || j == k || k == i { 0 } else { 1 - 2 * i64::from(self.is_negative(i, j, k)) }
    }

    /// (−P, χ), the signs of the mirror image.
    pub fn mirrored(&self) -> Self {
        Self { chirality: self.chirality.mirrored(), turns: self.turns.clone() }
    }

    /// The lines at `indices`, in that order: a part or a renumbering.
    pub fn select(&self, indices: &[usize]) -> Self {
        Self::from_fn(self.chirality.select(indices), |i, j, k| self.is_negative(indices[i], indices[j], indices[k]))
    }

    pub(crate) fn is_negative(&self, i: usize, j: usize, k: usize) -> bool {
        self.turns(i, j) >> k & 1 == 1
    }

    /// The lines k with χ(i,j,k) = −1.
    pub(super) fn turns(&self, i: usize, j: usize) -> u32 {
        self.turns[self.n() * i + j]
    }
}
