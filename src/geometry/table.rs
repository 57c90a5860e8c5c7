//! The paper's way to write a configuration: a row (t, p, z, r) for each cylinder round a pivot.

use std::f64::consts::TAU;

use nalgebra::Matrix3;

use super::{Colour, Configuration, Contact, Cylinder, GeometryError, Vector, perpendiculars};

/// A cylinder that touches a pivot of radius r₀ on the z axis. Its direction is
/// (sin t cos p, sin t sin p, cos t), and its axis passes through ((r₀ + r) sin p, −(r₀ + r) cos p, z).
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Row {
    /// The angle to the pivot in radians. It is not folded into 0..π: (−t, p + π) lies on the other side.
    pub t: f64,
    /// The angle round the pivot in radians.
    pub p: f64,
    /// The height of the contact along the pivot.
    pub z: f64,
    /// The radius.
    pub r: f64,
}

/// A column of a table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Field {
    /// [`Row::t`].
    T,
    /// [`Row::p`].
    P,
    /// [`Row::z`].
    Z,
    /// [`Row::r`].
    R,
}

impl Row {
    /// The row `0 0 0 r` of a pivot.
    pub fn pivot(r: f64) -> Self {
        Self { t: 0.0, p: 0.0, z: 0.0, r }
    }

    /// The values in the order t, p, z, r.
    pub fn values(self) -> [f64; 4] {
        [self.t, self.p, self.z, self.r]
    }

    /// The value in one column.
    pub fn get(self, field: Field) -> f64 {
        self.values()[field as usize]
    }

    fn with(self, field: Field, value: f64) -> Self {
        let mut values = self.values();
        values[field as usize] = value;
        values.into()
    }

    pub(crate) fn direction(self) -> Vector {
        let ((sin_t, cos_t), (sin_p, cos_p)) = (self.t.sin_cos(), self.p.sin_cos());
        Vector::new(sin_t * cos_p, sin_t * sin_p, cos_t)
    }

    /// The cylinder of this row, its axis `distance` from the z axis.
    fn place(self, distance: f64, colour: Colour) -> Result<Cylinder, GeometryError> {
        if let Some(&value) = self.values().iter().find(|value| !value.is_finite()) {
            return Err(GeometryError::OutOfRange(value));
        }
        let (sin_p, cos_p) = self.p.sin_cos();
        let point = Vector::new(distance * sin_p, 0.0 - distance * cos_p, self.z);
        Ok(Cylinder { written: Some(self), ..Cylinder::new(point, self.direction(), self.r, colour)? })
    }

    /// Adds this row's cylinder to those of the rows above it, after a pivot of radius 1 if the table leaves that out.
    pub(crate) fn append_to(self, cylinders: &mut Vec<Cylinder>) -> Result<(), GeometryError> {
        if cylinders.is_empty() && self != Self::pivot(self.r) {
            Self::pivot(1.0).append_to(cylinders)?;
        }
        let distance = cylinders.first().map_or(0.0, |pivot| pivot.radius + self.r);
        cylinders.push(self.place(distance, Colour::of_index(cylinders.len()))?);
        Ok(())
    }
}

impl From<[f64; 4]> for Row {
    fn from([t, p, z, r]: [f64; 4]) -> Self {
        Self { t, p, z, r }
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
        let contact = Contact::between(&[self.pivot, *cylinder], 0, 1);
        let nearest = self.world_from_frame.tr_mul(&(cylinder.at(contact.along[1]) - self.pivot.point));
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
        (Row { t: t.rem_euclid(TAU), p: p.rem_euclid(TAU), z: nearest.z, r: cylinder.radius }, contact.gap)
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

    fn place(&self, row: Row, distance: f64, colour: Colour) -> Result<Cylinder, GeometryError> {
        let local = row.place(distance, colour)?;
        let point = self.pivot.point + self.world_from_frame * local.point;
        Ok(Cylinder { point, direction: self.world_from_frame * local.direction, ..local })
    }
}

impl Configuration {
    /// The cylinders of a table. Without a first row `0 0 0 r₀`, a pivot of radius 1 is put in front.
    pub fn from_table(name: impl Into<String>, rows: &[Row]) -> Result<Self, GeometryError> {
        let mut cylinders = Vec::new();
        rows.iter().try_for_each(|row| row.append_to(&mut cylinders))?;
        Self::new(name, cylinders)
    }

    /// Each cylinder's row round `pivot`, in the cylinders' order, whether or not it touches the pivot.
    pub fn rows(&self, pivot: usize) -> Result<Vec<Row>, GeometryError> {
        let frame = PivotFrame::new(&self.cylinders()[self.check_index(pivot)?]);
        let row = |(index, cylinder): (usize, &Cylinder)| {
            if index == pivot { Row::pivot(cylinder.radius) } else { frame.row(cylinder) }
        };
        Ok(self.cylinders().iter().enumerate().map(row).collect())
    }

    /// The table round `pivot`, with its row first. Every other cylinder must touch it.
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

    /// Sets one value of [`Self::rows`]. Every cylinder keeps its gap to the pivot, of which only the radius can change.
    pub fn with_value(&self, pivot: usize, index: usize, field: Field, value: f64) -> Result<Self, GeometryError> {
        let mut rows = self.rows(pivot)?;
        if self.check_index(index)? == pivot && field != Field::R {
            return Ok(self.clone());
        }
        rows[index] = rows[index].with(field, value);
        let frame = PivotFrame::new(&self.cylinders()[pivot]);
        let cylinders = self.cylinders().iter().enumerate().map(|(at, cylinder)| {
            if at == pivot {
                Cylinder::new(cylinder.point, cylinder.direction, rows[at].r, cylinder.colour)
            } else if at == index || index == pivot {
                frame.place(rows[at], rows[pivot].r + rows[at].r + frame.locate(cylinder).1, cylinder.colour)
            } else {
                Ok(*cylinder)
            }
        });
        Self::new(&self.name, cylinders.collect::<Result<_, _>>()?)
    }
}
