//! The paper's way to write a configuration: a row (t, p, z, r) for each cylinder round a pivot.

use std::f64::consts::TAU;

use nalgebra::Matrix3;

use super::contact::nearest_on_axes;
use super::{Colour, Configuration, Contact, Cylinder, Field, GeometryError, Row, Shape, Vector, perpendiculars};

impl Row {
    /// The cylinder of this row. `distance` gives that of its axis from the z axis, for its reach that way.
    fn place(self, shape: Shape, distance: impl Fn(f64) -> f64, colour: Colour) -> Result<Cylinder, GeometryError> {
        if let Some(&value) = self.values().iter().find(|value| !value.is_finite()) {
            return Err(GeometryError::OutOfRange(value));
        }
        let outward = self.outward();
        let shaped = shape.given_to(Cylinder::new(Vector::zeros(), self.direction(), self.r, colour)?, &outward)?;
        let distance = distance(shaped.reach(&outward));
        let point = Vector::new(distance * outward.x, 0.0 + distance * outward.y, self.z);
        Ok(Cylinder {
            written: Some(self),
            major: shaped.major,
            ..Cylinder::new(point, self.direction(), self.r, colour)?
        })
    }

    /// Adds this row's cylinder to those of the rows above it, after a pivot of radius 1 if the table leaves that out.
    pub(crate) fn append_to(self, cylinders: &mut Vec<Cylinder>) -> Result<(), GeometryError> {
        self.append_shaped_to(Shape::ROUND, cylinders)
    }

    /// [`Self::append_to`], for any cross-section. A pivot that is left out is round.
    pub(crate) fn append_shaped_to(self, shape: Shape, cylinders: &mut Vec<Cylinder>) -> Result<(), GeometryError> {
        if cylinders.is_empty() && self != Self::pivot(self.r) {
            Self::pivot(1.0).append_to(cylinders)?;
        }
        let colour = Colour::of_index(cylinders.len());
        cylinders.push(match cylinders.first() {
            Some(pivot) => self.place(shape, |reach| pivot.reach(&self.outward()) + reach, colour)?,
            None => shape.given_to(self.place(Shape::ROUND, |_| 0.0, colour)?, &Vector::x())?,
        });
        Ok(())
    }
}

/// Coordinates in which a pivot is the z axis. A table's own pivot has the world's.
pub(crate) struct PivotFrame {
    pivot: Cylinder,
    world_from_frame: Matrix3<f64>,
}

impl PivotFrame {
    pub(crate) fn new(pivot: &Cylinder) -> Self {
        let [x, y] = perpendiculars(&pivot.direction);
        Self { pivot: *pivot, world_from_frame: Matrix3::from_columns(&[x, y, pivot.direction]) }
    }

    /// The row of a cylinder with angles in 0..2π, and its gap to the pivot.
    pub(crate) fn locate(&self, cylinder: &Cylinder) -> (Row, f64) {
        let (along, distance) = nearest_on_axes(&self.pivot, cylinder);
        let nearest = self.world_from_frame.tr_mul(&(cylinder.at(along[1]) - self.pivot.point));
        let direction = self.world_from_frame.tr_mul(&cylinder.direction);
        // The direction fixes p to more digits than the nearest point does, but only up to a half turn.
        let mut outward = Vector::new(direction.y, -direction.x, 0.0);
        if outward.norm() < super::PARALLEL_SINE {
            outward = nearest;
        } else if outward.dot(&nearest) < 0.0 {
            outward = -outward;
        }
        let p = outward.x.atan2(-outward.y);
        let t = (direction.x * p.cos() + direction.y * p.sin()).atan2(direction.z);
        let row = Row { t: t.rem_euclid(TAU), p: p.rem_euclid(TAU), z: nearest.z, r: cylinder.radius };
        let outward = self.outward(row);
        (row, distance - self.pivot.reach(&outward) - cylinder.reach(&outward))
    }

    /// The unit vector from which the twist of `cylinder` counts. The pivot's own has no row.
    pub(crate) fn zero_twist(&self, cylinder: Option<&Cylinder>) -> Vector {
        cylinder.map_or_else(|| self.world_from_frame * Vector::x(), |cylinder| self.outward(self.locate(cylinder).0))
    }

    fn outward(&self, row: Row) -> Vector {
        self.world_from_frame * row.outward()
    }

    /// The row of a cylinder in the turn it was written in, with the very digits where it has not moved.
    fn row(&self, cylinder: &Cylinder) -> Row {
        let (row, _) = self.locate(cylinder);
        let written = cylinder.written.unwrap_or(Row { z: 0.0, ..row });
        let snap = |value: f64, written: f64, unit: f64| {
            if (value - written).abs() < 1e-11 * (unit + written.abs()) { written } else { value }
        };
        let angle =
            |value: f64, written: f64| snap(value + TAU * ((written - value) / TAU + 0.01).round(), written, 1.0);
        Row { t: angle(row.t, written.t), p: angle(row.p, written.p), z: snap(row.z, written.z, row.r), r: row.r }
    }

    fn place(&self, row: Row, shape: Shape, gap: f64, colour: Colour) -> Result<Cylinder, GeometryError> {
        let local = row.place(shape, |reach| self.pivot.reach(&self.outward(row)) + reach + gap, colour)?;
        let point = self.pivot.point + self.world_from_frame * local.point;
        let major = local.major.map(|major| self.world_from_frame * major);
        Ok(Cylinder { point, direction: self.world_from_frame * local.direction, major, ..local })
    }
}

impl Configuration {
    /// The cylinders of a table. Without a first row `0 0 0 r₀`, a pivot of radius 1 is put in front.
    pub fn from_table(name: impl Into<String>, rows: &[Row]) -> Result<Self, GeometryError> {
        let mut cylinders = Vec::new();
        rows.iter().try_for_each(|row| row.append_to(&mut cylinders))?;
        Self::new(name, cylinders)
    }

    /// [`Self::from_table`], with a cross-section for each row. A pivot that is left out is round.
    pub fn from_shaped_table(name: impl Into<String>, rows: &[(Row, Shape)]) -> Result<Self, GeometryError> {
        let mut cylinders = Vec::new();
        rows.iter().try_for_each(|&(row, shape)| row.append_shaped_to(shape, &mut cylinders))?;
        Self::new(name, cylinders)
    }

    /// The cross-section that goes with each of [`Self::rows`]. Twists are from 0 to π, and 0 for a circle.
    pub fn shapes(&self, pivot: usize) -> Result<Vec<Shape>, GeometryError> {
        let frame = PivotFrame::new(&self.cylinders()[self.check_index(pivot)?]);
        let shape = |(index, cylinder)| Shape::of(cylinder, &frame.zero_twist((index != pivot).then_some(cylinder)));
        Ok(self.cylinders().iter().enumerate().map(shape).collect())
    }

    /// Each cylinder's row round `pivot`, in the cylinders' order, whether or not it touches the pivot.
    pub fn rows(&self, pivot: usize) -> Result<Vec<Row>, GeometryError> {
        let frame = PivotFrame::new(&self.cylinders()[self.check_index(pivot)?]);
        let row = |(index, cylinder): (usize, &Cylinder)| {
            if index == pivot { Row::pivot(cylinder.radius) } else { frame.row(cylinder) }
        };
        Ok(self.cylinders().iter().enumerate().map(row).collect())
    }

    /// The table round `pivot`, with its row first. Every other cylinder must touch it. Ellipses also need
    /// their [`Self::shapes`].
    pub fn table(&self, pivot: usize) -> Result<Vec<(Colour, Row)>, GeometryError> {
        let colours = self.cylinders().iter().map(|cylinder| cylinder.colour);
        let mut table: Vec<(Colour, Row)> = colours.zip(self.rows(pivot)?).collect();
        let is_off = |&index: &usize| index != pivot && !Contact::between(self.cylinders(), pivot, index).touches();
        if let Some(cylinder) = (0..self.n()).find(is_off) {
            return Err(GeometryError::OffPivot { cylinder, pivot });
        }
        table[..=pivot].rotate_right(1);
        Ok(table)
    }

    /// Sets one value of [`Self::rows`]. Every cylinder keeps its shape, and its gap to the pivot, of which only the
    /// radius can change.
    pub fn with_value(&self, pivot: usize, index: usize, field: Field, value: f64) -> Result<Self, GeometryError> {
        let mut rows = self.rows(pivot)?;
        if self.check_index(index)? == pivot && field != Field::R {
            return Ok(self.clone());
        }
        rows[index] = rows[index].with(field, value);
        self.with_row(pivot, index, &rows, &self.shapes(pivot)?)
    }

    /// Sets one of [`Self::shapes`]. Every cylinder keeps its row, and its gap to the pivot.
    pub fn with_shape(&self, pivot: usize, index: usize, shape: Shape) -> Result<Self, GeometryError> {
        let mut shapes = self.shapes(pivot)?;
        shapes[self.check_index(index)?] = shape;
        self.with_row(pivot, index, &self.rows(pivot)?, &shapes)
    }

    /// Places cylinder `index` by its row and shape, and all of them if it is the pivot.
    fn with_row(&self, pivot: usize, index: usize, rows: &[Row], shapes: &[Shape]) -> Result<Self, GeometryError> {
        let mut hub = self.cylinders()[pivot];
        let before = PivotFrame::new(&hub);
        if index == pivot {
            let round = Cylinder::new(hub.point, hub.direction, rows[pivot].r, hub.colour)?;
            hub = shapes[pivot].given_to(round, &before.zero_twist(None))?;
        }
        let after = PivotFrame { pivot: hub, ..before };
        let cylinders = self.cylinders().iter().enumerate().map(|(at, cylinder)| {
            if at == pivot {
                Ok(Cylinder { written: None, ..hub })
            } else if at == index || index == pivot {
                after.place(rows[at], shapes[at], before.locate(cylinder).1, cylinder.colour)
            } else {
                Ok(*cylinder)
            }
        });
        Self::new(&self.name, cylinders.collect::<Result<_, _>>()?)
    }
}
