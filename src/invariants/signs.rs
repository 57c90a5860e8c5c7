//! The signs that the census is made of, read off cylinders.

use super::Undefined;
use super::rings::turns_left;
use crate::census::Signs;
use crate::geometry::Cylinder;
use crate::seidel::Seidel;

/// χ of the directions, with `chirality` for P. That may differ from the cylinders' own, to try a crossing switch.
///
/// # Panics
/// If `chirality` has more rows than there are cylinders.
pub fn signs(cylinders: &[Cylinder], chirality: &Seidel) -> Result<Signs, Undefined> {
    let mut undefined = None;
    let signs = Signs::from_fn(*chirality, |i, j, k| {
        // Round each of the three, so that χ is undefined exactly where R is.
        let turn =
            turns_left(cylinders, j, i, k).and(turns_left(cylinders, k, i, j)).and(turns_left(cylinders, i, j, k));
        undefined = undefined.or(turn.err());
        turn == Ok(false)
    });
    undefined.map_or(Ok(signs), Err)
}
