//! Rings, and the ring matrix R that counts them.

use std::convert::Infallible;

use super::Undefined;
use crate::census::Signs;
use crate::geometry::{Cylinder, MAX_CYLINDERS, pairs};
use crate::seidel::Seidel;

/// R(i,k): how many rings round cylinder i contain cylinder k.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RingMatrix(Vec<Vec<i64>>);

impl RingMatrix {
    /// R, which P and χ determine.
    pub fn of_signs(signs: &Signs) -> Self {
        let Ok(rings) =
            Self::count(signs.n(), signs.chirality(), |i, j, s| Ok::<_, Infallible>(!signs.is_negative(i, j, s)));
        rings
    }

    fn count<E>(
        n: usize,
        chirality: &Seidel,
        turns_left: impl Fn(usize, usize, usize) -> Result<bool, E>,
    ) -> Result<Self, E> {
        let mut rows = vec![vec![0; n]; n];
        for (i, row) in rows.iter_mut().enumerate() {
            visit_rings(
                n,
                chirality,
                i,
                |j, s| turns_left(i, j, s),
                |ring| ring.into_iter().for_each(|k| row[k] += 1),
            )?;
        }
        Ok(Self(rows))
    }

    /// The entries, row by row.
    pub fn rows(&self) -> &[Vec<i64>] {
        &self.0
    }

    /// The ring vector: how many rings lie round each cylinder.
    pub fn ring_vector(&self) -> Vec<i64> {
        self.0.iter().map(|row| row.iter().sum::<i64>() / 3).collect()
    }

    /// The cylinders with no ring round them.
    pub fn unknotted(&self) -> Vec<usize> {
        (0..self.0.len()).filter(|&i| self.0[i].iter().all(|&count| count == 0)).collect()
    }
}

/// The rings round cylinder `i`. With u(k) = P(i,k) nᵢ × nₖ, cylinders j, s, m are a ring when
/// nᵢ·(u(j)×u(s)), nᵢ·(u(s)×u(m)) and nᵢ·(u(m)×u(j)) have one sign.
pub fn rings_round(cylinders: &[Cylinder], chirality: &Seidel, i: usize) -> Result<Vec<[usize; 3]>, Undefined> {
    let mut rings = Vec::new();
    visit_rings(cylinders.len(), chirality, i, |j, s| turns_left(cylinders, i, j, s), |ring| rings.push(ring))?;
    Ok(rings)
}

/// R, from the directions and `chirality`. That may differ from the cylinders' own P, to try a crossing switch.
pub fn ring_matrix(cylinders: &[Cylinder], chirality: &Seidel) -> Result<RingMatrix, Undefined> {
    RingMatrix::count(cylinders.len(), chirality, |i, j, s| turns_left(cylinders, i, j, s))
}

/// Whether det(nᵢ, nⱼ, nₛ) is positive.
pub(super) fn turns_left(cylinders: &[Cylinder], i: usize, j: usize, s: usize) -> Result<bool, Undefined> {
    let [own, first, second] = [i, j, s].map(|index| cylinders[index].direction);
    let (normal, other_normal) = (own.cross(&first), own.cross(&second));
    let volume = normal.dot(&second);
    if volume.abs() <= 1e-15 + 1e-10 * normal.norm_squared().max(other_normal.norm_squared()).sqrt() {
        let mut three = [i, j, s];
        three.sort_unstable();
        return Err(Undefined::Coplanar(three[0], three[1], three[2]));
    }
    Ok(volume > 0.0)
}

fn visit_rings<E>(
    n: usize,
    chirality: &Seidel,
    i: usize,
    turns_left: impl Fn(usize, usize) -> Result<bool, E>,
    mut visit: impl FnMut([usize; 3]),
) -> Result<(), E> {
    if n < 4 {
        return Ok(());
    }
    let others = pairs(n).filter(|&(j, s)| j != i && s != i);
    // nᵢ·(u(j)×u(s)) = P(i,j) P(i,s) det(nᵢ, nⱼ, nₛ). Bit s of positive[j] says that it is positive.
    let mut positive = [0_u32; MAX_CYLINDERS];
    for (j, s) in others.clone() {
        positive[j] |= u32::from(turns_left(j, s)? ^ chirality.is_negative(i, j) ^ chirality.is_negative(i, s)) << s;
    }
    let turn = |j: usize, s: usize| positive[j] >> s & 1;
    for (j, s) in others {
        for m in (s + 1..n).filter(|&m| m != i && turn(j, s) == turn(s, m) && turn(j, s) != turn(j, m)) {
            visit([j, s, m]);
        }
    }
    Ok(())
}
