//! The cylinders that rows give, once each column has a role.

use std::f64::consts::FRAC_PI_2;

use super::cross_section::{CrossSection, Ellipse};
use super::layout::{self, Layout};
use super::radii;
use super::role::{ColumnRole, Form};
use crate::formats::input::{Fault, quoted};
use crate::formats::numbers::{self, Number};
use crate::geometry::{
    Colour, Cylinder, GeometryError, MIN_CYLINDERS, Row, Shape, TOUCH_TOLERANCE, Vector, max_relative_gap,
};

/// Coordinates with four or five digits come about this close to touching, and wrong ones do not.
const ROUGH_TOLERANCE: f64 = 0.02;

/// What programs write where a round cylinder has no major axis.
const BLANKS: [&str; 7] = ["", "-", "null", "None", "NA", "NaN", "nan"];

pub(super) struct Built {
    pub(super) cylinders: Vec<Cylinder>,
    pub(super) form: Form,
    pub(super) cross_section: CrossSection,
    pub(super) has_fitted_radii: bool,
    pub(super) relative_gap: f64,
}

impl Built {
    pub(super) fn new(layout: &Layout, roles: &[ColumnRole]) -> Result<Self, Fault> {
        layout::check_count(&layout.grid)?;
        let refused = |cause: &str| Fault::whole(format!("in the columns, {cause}"));
        let form = Form::of(roles).map_err(|cause| refused(&cause))?;
        let cross_section = CrossSection::of(roles, form).map_err(refused)?;
        let place = |wanted: &ColumnRole| roles.iter().position(|role| role.quantity() == *wanted);
        let columns: Vec<usize> = form.axis().iter().chain([&ColumnRole::R]).filter_map(place).collect();
        let needed = columns.iter().max().map_or(0, |last| last + 1);
        let (mut cylinders, mut seen) = (Vec::new(), Vec::new());
        for (row, numbers) in layout.grid.rows.iter().zip(&layout.numbers) {
            if layout.grid.keys.is_none() && !(needed..=roles.len()).contains(&row.cells.len()) {
                return Err(layout::ragged(row, roles.len()));
            }
            let cell = |at: usize| row.cells.get(at).map_or("", String::as_str);
            let mut read = |at: usize| {
                let number =
                    numbers.get(at).copied().flatten().ok_or_else(|| no_number(cell(at), roles[at], row.line))?;
                seen.push((row.line, cell(at), number));
                Ok(value(number, roles[at]))
            };
            let values = columns.iter().map(|&at| read(at)).collect::<Result<Vec<f64>, Fault>>()?;
            let given = cross_section.quantities().iter().filter_map(place).filter(|&at| !BLANKS.contains(&cell(at)));
            let ellipse = given.map(|at| Ok((roles[at].quantity(), read(at)?))).collect::<Result<_, Fault>>()?;
            append(form, &values, &Ellipse(ellipse), &mut cylinders).map_err(|cause| Fault::at(row.line, cause))?;
        }
        numbers::check_marks(seen.into_iter())?;
        if cylinders.len() < MIN_CYLINDERS {
            return Err(Fault::at(layout.grid.line(), GeometryError::Count(cylinders.len())));
        }
        let has_fitted_radii = columns.len() == form.axis().len();
        if has_fitted_radii {
            let none = || {
                Fault::at(
                    layout.grid.line(),
                    "there are no radii, and no positive ones fit the distances between these lines",
                )
            };
            for (radius, cylinder) in radii::fit(&cylinders).ok_or_else(none)?.into_iter().zip(&mut cylinders) {
                cylinder.radius = radius;
            }
        }
        Ok(Self { relative_gap: max_relative_gap(&cylinders), cylinders, form, cross_section, has_fitted_radii })
    }

    pub(super) fn uses(&self, role: ColumnRole) -> bool {
        [self.form.axis(), &[ColumnRole::R], self.cross_section.quantities()].concat().contains(&role.quantity())
    }

    pub(super) fn has_equal_radii(&self) -> bool {
        self.cylinders.iter().all(|cylinder| cylinder.radius == self.cylinders[0].radius)
    }

    pub(super) fn touches_roughly(&self) -> bool {
        self.relative_gap <= ROUGH_TOLERANCE
    }

    /// Whether it touches by more than chance. A table's rows touch the pivot whatever they say, and fitted radii
    /// make any three lines touch.
    pub(super) fn is_borne_out(&self) -> bool {
        let n = self.cylinders.len();
        let given = match self.form {
            Form::Table => n - 1,
            _ if self.has_fitted_radii && self.has_equal_radii() => 1,
            _ if self.has_fitted_radii => n,
            _ => 0,
        };
        match (n * (n - 1) / 2).saturating_sub(given) {
            0 => false,
            1 | 2 => self.relative_gap <= 10.0 * TOUCH_TOLERANCE,
            _ => self.touches_roughly(),
        }
    }
}

fn no_number(cell: &str, role: ColumnRole, line: usize) -> Fault {
    match cell {
        "" => Fault::at(line, format!("the value of {} is missing", role.quantity())),
        _ => Fault::at(line, format!("{} in column {} is not a number", quoted(cell), role.quantity())),
    }
}

/// The number as the quantity of its role: an angle from the z axis in radians, or a radius.
fn value(number: Number, role: ColumnRole) -> f64 {
    use ColumnRole::*;
    match if number.in_degrees { role.in_degrees() } else { role } {
        TDegrees | PDegrees | TwistDegrees => number.value.to_radians(),
        Elevation => FRAC_PI_2 - number.value,
        ElevationDegrees => (90.0 - number.value).to_radians(),
        Diameter => number.value / 2.0,
        _ => number.value,
    }
}

fn append(form: Form, values: &[f64], ellipse: &Ellipse, cylinders: &mut Vec<Cylinder>) -> Result<(), String> {
    let (axis, radius) = values.split_at(form.axis().len());
    let (point, r) = (Vector::from_row_slice(&axis[..3]), radius.first().copied().unwrap_or(1.0));
    let direction = match form {
        Form::Table => {
            let row = Row::from([axis[0], axis[1], axis[2], r]);
            let shape = if r > 0.0 { ellipse.shape(r)? } else { Shape::ROUND };
            return row.append_shaped_to(shape, cylinders).map_err(|error| error.to_string());
        }
        Form::Direction => Vector::from_row_slice(&axis[3..]),
        Form::Ends if axis[..3] == axis[3..] => return Err("the two ends are the same point".to_owned()),
        Form::Ends => Vector::from_row_slice(&axis[3..]) - point,
        Form::Angles => Row::from([axis[3], axis[4], 0.0, r]).direction(),
    };
    let cylinder = Cylinder::new(point, direction, r, Colour::of_index(cylinders.len()));
    cylinders.push(ellipse.given_to(cylinder.map_err(|error| error.to_string())?)?);
    Ok(())
}
