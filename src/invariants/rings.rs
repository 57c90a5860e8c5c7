//! Rings, and the ring matrix R that counts them.

use super::Undefined;
use crate::geometry::{Cylinder, MAX_CYLINDERS, pairs};
use crate::seidel::Seidel;

/// R(i,k): how many rings round cylinder i contain cylinder k.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RingMatrix(Vec<Vec<i64>>);

impl RingMatrix {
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
    visit_rings(cylinders, chirality, i, |ring| rings.push(ring))?;
    Ok(rings)
}

/// R, from the directions and `chirality`. That may differ from the cylinders' own P, to try a crossing switch.
pub fn ring_matrix(cylinders: &[Cylinder], chirality: &Seidel) -> Result<RingMatrix, Undefined> {
    let mut rows = vec![vec![0; cylinders.len()]; cylinders.len()];
    for (i, row) in rows.iter_mut().enumerate() {
        visit_rings(cylinders, chirality, i, |ring| ring.into_iter().for_each(|k| row[k] += 1))?;
    }
    Ok(RingMatrix(rows))
}

fn visit_rings(
    cylinders: &[Cylinder],
    chirality: &Seidel,
    i: usize,
    mut visit: impl FnMut([usize; 3]),
) -> Result<(), Undefined> {
    let n = cylinders.len();
    if n < 4 {
        return Ok(());
    }
    let others = pairs(n).filter(|&(j, s)| j != i && s != i);
    // nᵢ·(u(j)×u(s)) = P(i,j) P(i,s) det(nᵢ, nⱼ, nₛ). Bit s of turns_left[j] says that it is positive.
    let mut turns_left = [0_u32; MAX_CYLINDERS];
    for (j, s) in others.clone() {
        let [own, first, second] = [i, j, s].map(|index| cylinders[index].direction);
        let (normal, other_normal) = (own.cross(&first), own.cross(&second));
        let volume = normal.dot(&second);
        if volume.abs() <= 1e-15 + 1e-10 * normal.norm_squared().max(other_normal.norm_squared()).sqrt() {
            let mut three = [i, j, s];
            three.sort_unstable();
            return Err(Undefined::Coplanar(three[0], three[1], three[2]));
        }
        turns_left[j] |= u32::from((volume > 0.0) ^ chirality.is_negative(i, j) ^ chirality.is_negative(i, s)) << s;
    }
    let turn = |j: usize, s: usize| turns_left[j] >> s & 1;
    for (j, s) in others {
        for m in (s + 1..n).filter(|&m| m != i && turn(j, s) == turn(s, m) && turn(j, s) != turn(j, m)) {
            visit([j, s, m]);
        }
    }
    Ok(())
}
