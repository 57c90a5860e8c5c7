//! The type: the pair (P, R) up to switching and renumbering.

use std::fmt::{self, Write};

use super::{RingMatrix, Undefined, chirality, ring_matrix};
use crate::census::Signs;
use crate::geometry::Cylinder;
use crate::seidel::{Seidel, canonical_order};

/// The canonical form of (P, R). Two are equal, and print alike, exactly when the types are the same.
///
/// The text is n, then P's upper triangle in hexadecimal, then the rows of R.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Type {
    chirality: Seidel,
    rings: Vec<u16>,
}

impl Type {
    /// The type of a pair of matrices of one size.
    pub fn new(chirality: &Seidel, rings: &RingMatrix) -> Self {
        let order = canonical_order(chirality, Some(rings.rows()));
        let lines = order[..chirality.n()].iter().map(|&line| usize::from(line));
        let entries = lines.clone().flat_map(|i| lines.clone().map(move |k| rings.rows()[i][k] as u16));
        Self { chirality: chirality.relabelled(&order), rings: entries.collect() }
    }

    /// The type of some cylinders.
    pub fn of(cylinders: &[Cylinder]) -> Result<Self, Undefined> {
        let chirality = chirality(cylinders)?;
        Ok(Self::new(&chirality, &ring_matrix(cylinders, &chirality)?))
    }

    /// The lesser of the cylinders' type and their mirror image's: one key for both.
    pub fn up_to_mirror(cylinders: &[Cylinder]) -> Result<Self, Undefined> {
        let chirality = chirality(cylinders)?;
        Ok(Self::lesser(&chirality, &ring_matrix(cylinders, &chirality)?))
    }

    /// [`Self::up_to_mirror`] of any cylinders that have these signs.
    pub(crate) fn of_signs_up_to_mirror(signs: &Signs) -> Self {
        Self::lesser(signs.chirality(), &RingMatrix::of_signs(signs))
    }

    fn lesser(chirality: &Seidel, rings: &RingMatrix) -> Self {
        Self::new(chirality, rings).min(Self::new(&chirality.mirrored(), rings))
    }

    /// The number of cylinders.
    pub fn n(&self) -> usize {
        self.chirality.n()
    }
}

impl fmt::Display for Type {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let n = self.n();
        write!(formatter, "{n}:")?;
        let signs: Vec<bool> = crate::geometry::pairs(n).map(|(i, k)| self.chirality.is_negative(i, k)).collect();
        for four in signs.chunks(4) {
            write!(formatter, "{:x}", four.iter().fold(0_u8, |digit, &negative| digit << 1 | u8::from(negative)))?;
        }
        for (at, count) in self.rings.iter().enumerate() {
            formatter.write_char(if at == 0 {
                ':'
            } else if at % n == 0 {
                '/'
            } else {
                '.'
            })?;
            write!(formatter, "{count}")?;
        }
        Ok(())
    }
}
