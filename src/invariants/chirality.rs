//! The chirality matrix P.

use super::Undefined;
use crate::geometry::{Cylinder, PARALLEL_SINE};
use crate::seidel::Seidel;

/// P(i,k) = sign (aᵢ − aₖ) · (nᵢ × nₖ), with a zero diagonal.
///
/// # Panics
/// If there are more than 32 cylinders.
pub fn chirality(cylinders: &[Cylinder]) -> Result<Seidel, Undefined> {
    let mut undefined = None;
    let matrix = Seidel::from_fn(cylinders.len(), |i, k| {
        let (first, second) = (&cylinders[i], &cylinders[k]);
        let normal = first.direction.cross(&second.direction);
        let volume = (first.point - second.point).dot(&normal);
        let rounding = 4.0 * f64::EPSILON * (first.point.norm() + second.point.norm());
        if normal.norm() < PARALLEL_SINE {
            undefined.get_or_insert(Undefined::Parallel(i, k));
        } else if volume.abs() <= rounding + 1e-9 * normal.norm() * (first.radius + second.radius) {
            undefined.get_or_insert(Undefined::Crossing(i, k));
        }
        volume < 0.0
    });
    undefined.map_or(Ok(matrix), Err)
}
