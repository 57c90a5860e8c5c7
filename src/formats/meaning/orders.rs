//! Other common ways to lay a table out, to try when the first does not touch.

use super::cylinders::Built;
use super::layout::{Basis, Layout};
use super::role::ColumnRole::{self, *};
use crate::formats::cells::{Grid, Record};
use crate::geometry::MAX_CYLINDERS;

/// The most cells that a list of cylinders with no rows can have.
pub(super) const MAX_FLAT_CELLS: usize = 8 * MAX_CYLINDERS;

/// The first other roles with which the cylinders touch.
pub(super) fn touching_order(layout: &Layout) -> Option<(Vec<ColumnRole>, Built)> {
    let orders = if layout.basis == Basis::Position {
        common_orders(layout.free.len()).iter().map(|order| layout.with_free(order)).collect()
    } else {
        conventions(&layout.roles)
    };
    orders
        .into_iter()
        .find_map(|roles| Built::new(layout, &roles).ok().filter(Built::is_borne_out).map(|built| (roles, built)))
}

/// Those that use every column come first.
fn common_orders(width: usize) -> Vec<Vec<ColumnRole>> {
    if !(4..=10).contains(&width) {
        return Vec::new();
    }
    let axes: [&[ColumnRole]; 8] = [
        &[X, Y, Z, Dx, Dy, Dz],
        &[X, Y, Z, X2, Y2, Z2],
        &[Dx, Dy, Dz, X, Y, Z],
        &[X, X2, Y, Y2, Z, Z2],
        &[X, Y, Z, T, P],
        &[T, P, X, Y, Z],
        &[T, P, Z],
        &[Z, T, P],
    ];
    let surroundings: [[&[ColumnRole]; 2]; 10] = [
        [&[], &[R]],
        [&[R], &[]],
        [&[], &[]],
        [&[Skip], &[R]],
        [&[], &[R, Skip]],
        [&[], &[Skip, R]],
        [&[Skip, R], &[]],
        [&[Skip], &[R, Skip]],
        [&[Skip], &[]],
        [&[], &[Skip]],
    ];
    let mut orders: Vec<Vec<ColumnRole>> =
        surroundings.iter().flat_map(|[before, after]| axes.map(|axis| [before, axis, after].concat())).collect();
    orders.insert(2 * axes.len(), vec![X, Y, Z, R, Dx, Dy, Dz]);
    orders.push(vec![T, P, Z, R, Aspect, Twist]);
    orders.extend(axes[..2].iter().map(|axis| [axis, &[R, MajorX, MajorY, MajorZ][..]].concat()));
    orders.iter().filter(|order| order.len() == width).flat_map(|order| conventions(order)).collect()
}

/// The roles, and the same with the angles exchanged or in degrees, or with a diameter for the radius.
fn conventions(roles: &[ColumnRole]) -> Vec<Vec<ColumnRole>> {
    let exchanged = |role| match role {
        T => P,
        P => T,
        TDegrees => PDegrees,
        PDegrees => TDegrees,
        other => other,
    };
    let changes: [fn(ColumnRole) -> ColumnRole; 3] =
        [exchanged, ColumnRole::in_degrees, |role| if role == R { Diameter } else { role }];
    let mut all = vec![roles.to_vec()];
    for change in changes {
        let changed: Vec<Vec<ColumnRole>> =
            all.iter().map(|roles| roles.iter().copied().map(change).collect()).collect();
        all.extend(changed.into_iter().filter(|other| other != roles));
    }
    all
}

/// The same cells in other rows, if they touch so: as one flat list, without a first row 1, 2, 3, …, or transposed.
/// It also tells whether that goes against rows that the text sets out.
pub(super) fn touching_shape(grid: &Grid) -> Option<(Layout, bool)> {
    let count: usize = grid.rows.iter().map(|row| row.cells.len()).sum();
    if count > MAX_FLAT_CELLS || grid.keys.is_some() {
        return None;
    }
    let mut shapes = Vec::new();
    if is_flat(grid) {
        shapes.extend([7, 4, 6].map(|width| (in_rows_of(grid, width), false)));
        let is_new = |width: usize| grid.may_be_flat || width != grid.rows.len();
        for width in [7, 4, 6].into_iter().filter(|&width| count.is_multiple_of(width) && is_new(width)) {
            let rows = in_rows_of(grid, count / width).and_then(|columns| columns.transposed());
            shapes.push((rows.map(|rows| reshaped(grid, rows, "a flat list, column after column".to_owned())), false));
        }
    }
    let (points, directions) = grid.rows.split_at(grid.rows.len() / 2);
    if points.len() == directions.len() && grid.rows.iter().all(|row| row.cells.len() == 3) {
        let row = |(a, b): (&Record, &Record)| Record { line: a.line, cells: [&a.cells[..], &b.cells].concat() };
        let rows = points.iter().zip(directions).map(row).collect();
        shapes.push((Some(reshaped(grid, rows, "the lower half stands beside the upper".to_owned())), false));
    }
    if let [first, rest @ ..] = &grid.rows[..]
        && grid.is_delimited
        && first.counts_from(1)
    {
        shapes.push((
            Some(reshaped(grid, rest.to_vec(), format!("line {} only numbers the columns", first.line))),
            false,
        ));
    }
    shapes.push((grid.transposed().map(|rows| reshaped(grid, rows, "a column for each cylinder".to_owned())), true));
    let touches = |layout: &Layout| {
        layout.refusal.is_none() && Built::new(layout, &layout.roles).is_ok_and(|built| built.is_borne_out())
    };
    shapes.into_iter().find_map(|(shape, is_bold)| {
        Some((shape.filter(|shape| !shape.rows.is_empty()).map(Layout::of).filter(touches)?, is_bold))
    })
}

pub(super) fn is_flat(grid: &Grid) -> bool {
    let widths: Vec<usize> = grid.rows.iter().map(|row| row.cells.len()).collect();
    let is_wrapped = match widths[..] {
        [_] => true,
        // No cylinder has three values, and R writes a vector five to a line.
        [ref full @ .., last] => {
            let are_all = |width: usize| full.iter().all(|&other| other == width);
            are_all(3) && last <= 3 || are_all(5) && last < 5
        }
        [] => false,
    };
    grid.may_be_flat || is_wrapped && grid.keys.is_none()
}

pub(super) fn in_rows_of(grid: &Grid, width: usize) -> Option<Grid> {
    Some(reshaped(grid, grid.in_rows_of(width)?, format!("a flat list in rows of {width}")))
}

fn reshaped(grid: &Grid, rows: Vec<Record>, remark: String) -> Grid {
    Grid { rows, remarks: [grid.remarks.clone(), vec![remark]].concat(), ..grid.clone() }
}
