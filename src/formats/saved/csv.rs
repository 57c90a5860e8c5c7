//! CSV for spreadsheets. It reads back with its colours and its name.
//!
//! With an ellipse the radius is headed `minor`. A release that knows only circles would pass over the columns that
//! it does not know, but it refuses a header without `r`.

use super::columns;
use crate::formats::{numbers, single_line};
use crate::geometry::{Colour, Configuration, GeometryError};

/// Points, directions and radii, and the major semi-axes if there is an ellipse, with every bit kept.
pub fn to_csv(configuration: &Configuration) -> String {
    let size = if configuration.is_round() { "r" } else { "minor,major_x,major_y,major_z" };
    text(&format!("x,y,z,dx,dy,dz,{size}"), &columns::points(configuration), &configuration.name)
}

/// The (t, p, z, r) table round `pivot`, which every other cylinder must touch. If there is an ellipse, each row goes
/// on with its aspect and its twist.
pub fn to_table_csv(configuration: &Configuration, pivot: usize) -> Result<String, GeometryError> {
    let size = if configuration.is_round() { "r" } else { "minor,aspect,twist" };
    Ok(text(&format!("t,p,z,{size}"), &columns::table(configuration, pivot)?, &configuration.name))
}

fn text(header: &str, rows: &[(Colour, Vec<f64>)], name: &str) -> String {
    let rows = rows.iter().map(|(colour, values)| row(values, *colour, name));
    std::iter::once(format!("{header},colour,name\n")).chain(rows).collect()
}

fn row(values: &[f64], colour: Colour, name: &str) -> String {
    let name = single_line(name);
    // A spreadsheet would run a cell that begins like a formula, and takes an apostrophe to mean text.
    let guard = if name.trim_start().starts_with(['=', '+', '-', '@', '\'']) { "'" } else { "" };
    let values: Vec<String> = values.iter().map(|&value| numbers::shortest(value)).collect();
    format!("{},{colour},\"{guard}{}\"\n", values.join(","), name.replace('"', "\"\""))
}
