//! CSV for spreadsheets. It reads back with its colours and its name.

use crate::formats::{numbers, single_line};
use crate::geometry::{Colour, Configuration, GeometryError};

/// Points, directions and radii, with every bit kept.
pub fn to_csv(configuration: &Configuration) -> String {
    let rows = configuration
        .cylinders()
        .iter()
        .map(|cylinder| row(&cylinder.coordinates(), cylinder.colour, &configuration.name));
    std::iter::once("x,y,z,dx,dy,dz,r,colour,name\n".to_owned()).chain(rows).collect()
}

/// The (t, p, z, r) table round `pivot`, which every other cylinder must touch.
pub fn to_table_csv(configuration: &Configuration, pivot: usize) -> Result<String, GeometryError> {
    let rows = configuration
        .table(pivot)?
        .into_iter()
        .map(|(colour, values)| row(&values.values(), colour, &configuration.name));
    Ok(std::iter::once("t,p,z,r,colour,name\n".to_owned()).chain(rows).collect())
}

fn row(values: &[f64], colour: Colour, name: &str) -> String {
    let name = single_line(name);
    // A spreadsheet would run a cell that begins like a formula, and takes an apostrophe to mean text.
    let guard = if name.trim_start().starts_with(['=', '+', '-', '@', '\'']) { "'" } else { "" };
    let values: Vec<String> = values.iter().map(|&value| numbers::shortest(value)).collect();
    format!("{},{colour},\"{guard}{}\"\n", values.join(","), name.replace('"', "\"\""))
}
