//! The views of the paper's Fig. 7, in which three pairs of cylinders look parallel.

use nalgebra::Matrix3;

use super::{Cylinder, PARALLEL_SINE, Vector, pairs};

/// As many views as seven cylinders have. Of more cylinders only the best are kept.
const MOST_VIEWS: usize = 105;

/// A direction from which three pairs of cylinders look nearly parallel.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct PairedView {
    /// The three pairs.
    pub pairs: [[usize; 2]; 3],
    /// The volume spanned by the pairs' unit normals nᵢ × nₖ. At zero the pairs look exactly parallel.
    pub volume: f64,
    /// The direction most nearly perpendicular to the three normals.
    pub direction: Vector,
}

impl PairedView {
    /// The largest angle that the view shows between the two cylinders of a pair.
    pub fn misfit_rad(&self, cylinders: &[Cylinder]) -> f64 {
        let seen = |index: usize| cylinders[index].direction.cross(&self.direction);
        let angles = self.pairs.map(|[i, k]| seen(i).cross(&seen(k)).norm().atan2(seen(i).dot(&seen(k)).abs()));
        angles.into_iter().fold(0.0, f64::max)
    }
}

/// The choices of three disjoint pairs, least volume first. There are none below six cylinders.
pub fn paired_views(cylinders: &[Cylinder]) -> Vec<PairedView> {
    let normals: Vec<([usize; 2], u32, Vector)> = pairs(cylinders.len())
        .filter_map(|(i, k)| {
            let normal = cylinders[i].direction.cross(&cylinders[k].direction).try_normalize(PARALLEL_SINE)?;
            Some(([i, k], 1 << i | 1 << k, normal))
        })
        .collect();
    let mut best: Vec<(f64, [usize; 3])> = Vec::new();
    for (a, b) in pairs(normals.len()).filter(|&(a, b)| normals[a].1 & normals[b].1 == 0) {
        let (used, across) = (normals[a].1 | normals[b].1, normals[a].2.cross(&normals[b].2));
        for c in (b + 1..normals.len()).filter(|&c| normals[c].1 & used == 0) {
            let volume = across.dot(&normals[c].2).abs();
            if best.get(MOST_VIEWS - 1).is_none_or(|worst| volume < worst.0) {
                best.insert(best.partition_point(|kept| kept.0 <= volume), (volume, [a, b, c]));
                best.truncate(MOST_VIEWS);
            }
        }
    }
    let view = |(volume, choice): (f64, [usize; 3])| {
        let spread: Matrix3<f64> = choice.iter().map(|&at| normals[at].2 * normals[at].2.transpose()).sum();
        let eigen = spread.symmetric_eigen();
        let direction = eigen.eigenvectors.column(eigen.eigenvalues.imin()).into_owned();
        let direction = direction * direction[direction.iamax()].signum();
        PairedView { pairs: choice.map(|at| normals[at].0), volume, direction }
    };
    best.into_iter().map(view).collect()
}
