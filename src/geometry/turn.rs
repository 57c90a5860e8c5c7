//! The rotation that brings one set of directions nearest to another.

use nalgebra::{Matrix3, Rotation3, UnitQuaternion};

use super::Cylinder;

/// The rotation that takes each direction of `from` nearest to the one at its place in `to`, by Kabsch's method, and
/// the sum of the cosines that are left between them.
pub(crate) fn best_turn(from: &[Cylinder], to: &[Cylinder]) -> (UnitQuaternion<f64>, f64) {
    let products: Matrix3<f64> = from.iter().zip(to).map(|(from, to)| to.direction * from.direction.transpose()).sum();
    let parts = products.svd(true, true);
    let (Some(mut left), Some(right)) = (parts.u, parts.v_t) else { return (UnitQuaternion::identity(), 0.0) };
    if (left * right).determinant() < 0.0 {
        left.column_mut(2).neg_mut();
    }
    let turn = left * right;
    (UnitQuaternion::from_rotation_matrix(&Rotation3::from_matrix_unchecked(turn)), turn.dot(&products))
}
