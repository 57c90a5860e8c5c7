//! What the columns of a table mean, and the cylinders that its rows give.

use super::Document;
use super::files::{Fault, quoted};
use super::grid::{Grid, Record};
use super::numbers::{self, Number};
use crate::geometry::{Colour, Configuration, Cylinder, GeometryError, MAX_CYLINDERS, Row, Vector};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Role {
    T,
    P,
    X,
    Y,
    Z,
    Dx,
    Dy,
    Dz,
    R,
    Colour,
    Name,
    Other,
}

const TABLE: &[Role] = &[Role::T, Role::P, Role::Z, Role::R];
const POINTS: &[Role] = &[Role::X, Role::Y, Role::Z, Role::Dx, Role::Dy, Role::Dz, Role::R];

#[derive(Clone, Copy)]
struct Column {
    role: Role,
    in_degrees: bool,
    is_diameter: bool,
}

impl From<Role> for Column {
    fn from(role: Role) -> Self {
        Self { role, in_degrees: false, is_diameter: false }
    }
}

impl Column {
    /// Reads a heading such as `t`, `Theta (deg)`, `dir_x` or `radius [mm]`.
    fn headed(heading: &str) -> Self {
        let heading = heading.to_lowercase();
        let is_degrees = |word: &&str| matches!(*word, "deg" | "degs" | "degree" | "degrees");
        let is_filler = |word: &&str| {
            is_degrees(word) || matches!(*word, "rad" | "radian" | "radians" | "in" | "mm" | "cm" | "m" | "i" | "angle")
        };
        let words: Vec<&str> =
            heading.split(|at: char| !at.is_alphabetic() || at == 'º').filter(|word| !word.is_empty()).collect();
        let name: String = words.iter().copied().filter(|word| !is_filler(word)).collect();
        let axis = |prefixes: &[&str]| {
            prefixes
                .iter()
                .find_map(|prefix| ["x", "y", "z"].iter().position(|axis| name.strip_prefix(prefix) == Some(axis)))
        };
        let role = match (
            name.as_str(),
            axis(&["", "p", "a", "point", "pos", "position"]),
            axis(&["d", "n", "u", "v", "dir", "direction"]),
        ) {
            (_, Some(axis), _) => [Role::X, Role::Y, Role::Z][axis],
            (_, _, Some(axis)) => [Role::Dx, Role::Dy, Role::Dz][axis],
            ("t" | "theta" | "θ", ..) => Role::T,
            ("p" | "phi" | "varphi" | "φ" | "ϕ", ..) => Role::P,
            ("height", ..) => Role::Z,
            ("r" | "radius" | "radii" | "diameter", ..) => Role::R,
            ("colour" | "color", ..) => Role::Colour,
            ("name" | "label", ..) => Role::Name,
            _ => Role::Other,
        };
        Self {
            role,
            in_degrees: words.iter().any(is_degrees) || heading.contains(['°', 'º']),
            is_diameter: name == "diameter",
        }
    }
}

/// The configuration that a grid of cells stands for.
pub(super) fn interpret(grid: &Grid) -> Result<Document, Fault> {
    if let Some(extra) = grid.rows.get(MAX_CYLINDERS) {
        return Err(Fault::at(extra.line, GeometryError::Count(grid.rows.len())));
    }
    let mut notes: Vec<String> =
        grid.ignored_from.iter().map(|line| format!("the text from line {line} on is not part of the table")).collect();
    let mut columns = header(grid)?.map_or_else(|| by_position(grid), Ok)?;
    let roles = if has_all(&columns, POINTS) { POINTS } else { TABLE };
    if let Some(title) = grid.above.iter().find(|record| says_degrees(record)).filter(|_| roles == TABLE) {
        notes.push(format!("t and p are read in degrees, as line {} says", title.line));
        columns.iter_mut().for_each(|column| column.in_degrees = true);
    }
    let mut cylinders: Vec<Cylinder> = Vec::new();
    let mut seen: Vec<(usize, &str, Number)> = Vec::new();
    for row in &grid.rows {
        let needed = columns.iter().rposition(|column| roles.contains(&column.role)).map_or(0, |last| last + 1);
        if !(needed..=columns.len()).contains(&row.cells.len()) {
            return Err(ragged(row, columns.len()));
        }
        let mut values = Vec::new();
        for (column, cell) in
            roles.iter().filter_map(|&role| columns.iter().zip(&row.cells).find(|(column, _)| column.role == role))
        {
            let place = format!("{:?}", column.role).to_lowercase();
            let not_a_number = if cell.is_empty() {
                format!("the value of {place} is missing")
            } else {
                format!("{} in column {place} is not a number", quoted(cell))
            };
            let number = numbers::parse(cell).ok_or_else(|| Fault::at(row.line, not_a_number))?;
            seen.push((row.line, cell, number));
            let in_degrees = matches!(column.role, Role::T | Role::P) && (column.in_degrees || number.in_degrees);
            values.push(if in_degrees {
                number.value.to_radians()
            } else if column.is_diameter {
                number.value / 2.0
            } else {
                number.value
            });
        }
        append(&values, &mut cylinders).map_err(|error| Fault::at(row.line, error))?;
    }
    numbers::check_marks(seen.into_iter())?;
    let texts = |role: Role| -> Vec<&str> {
        let Some(at) = columns.iter().position(|column| column.role == role) else { return Vec::new() };
        grid.rows.iter().map(|row| row.cells.get(at).map_or("", String::as_str)).collect()
    };
    let (names, colours) = (texts(Role::Name), texts(Role::Colour));
    let beside: Vec<&str> = grid.colours.iter().map(|name| name.trim_start_matches('\\')).collect();
    if !paint(&mut cylinders, &colours)
        && !paint(&mut cylinders, &names)
        && !paint(&mut cylinders, &beside)
        && !colours.is_empty()
    {
        notes.push(
            "the colour column has a value that is no colour name or #rrggbb, so the usual colours are used".to_owned(),
        );
    }
    // A name that every row repeats is the configuration's. The apostrophe kept a spreadsheet from running it.
    let shared_name = names.first().filter(|first| names.iter().all(|name| name == *first));
    let name = shared_name.map_or(grid.name.as_str(), |name| name.strip_prefix('\'').unwrap_or(name));
    let configuration = Configuration::new(name, cylinders).map_err(|error| Fault::at(grid.line(), error))?;
    Ok(Document { notes, ..configuration.into() })
}

fn append(values: &[f64], cylinders: &mut Vec<Cylinder>) -> Result<(), GeometryError> {
    if let Ok(row) = <[f64; 4]>::try_from(values) {
        return Row::from(row).append_to(cylinders);
    }
    let [point, direction] = [0, 3].map(|first| Vector::from_row_slice(&values[first..first + 3]));
    cylinders.push(Cylinder::new(point, direction, values[6], Colour::of_index(cylinders.len()))?);
    Ok(())
}

/// Colours the cylinders if `names` is a colour for each row. An implied pivot has no row.
fn paint(cylinders: &mut [Cylinder], names: &[&str]) -> bool {
    let colours: Option<Vec<Colour>> = names.iter().map(|name| Colour::parse(name)).collect();
    let Some(colours) = colours.filter(|colours| !colours.is_empty() && cylinders.len().abs_diff(colours.len()) <= 1)
    else {
        return false;
    };
    cylinders.iter_mut().rev().zip(colours.into_iter().rev()).for_each(|(cylinder, colour)| cylinder.colour = colour);
    true
}

fn has_all(columns: &[Column], roles: &[Role]) -> bool {
    roles.iter().all(|&role| columns.iter().any(|column| column.role == role))
}

fn says_degrees(record: &Record) -> bool {
    let text = record.cells.join(" ").to_lowercase().replace("degrees of freedom", "");
    let is_unit_row = record.cells.iter().filter(|cell| Column::headed(cell).in_degrees).count() >= 2;
    !is_header(&headings(record)) && !text.contains("radians") && (text.contains("degrees") || is_unit_row)
}

fn headings(record: &Record) -> Vec<Column> {
    // A header in a comment need not use the table's delimiter.
    let split = || {
        super::delimited::words(&record.cells.join(" ").rsplit(':').next().unwrap_or_default().replace([',', ';'], " "))
    };
    let columns: Vec<Column> = record.cells.iter().map(|cell| Column::headed(cell)).collect();
    if is_header(&columns) { columns } else { split().iter().map(|cell| Column::headed(cell)).collect() }
}

fn is_header(columns: &[Column]) -> bool {
    let known = columns.iter().filter(|column| column.role != Role::Other).count();
    known >= 3 && 2 * known >= columns.len()
}

/// The columns as the nearest header above the table names them.
fn header(grid: &Grid) -> Result<Option<Vec<Column>>, Fault> {
    let found =
        grid.above.iter().rev().map(|record| (record.line, headings(record))).find(|(_, columns)| is_header(columns));
    let Some((line, mut columns)) = found else { return Ok(None) };
    let is_twice = |role: &&Role| columns.iter().filter(|column| column.role == **role).count() > 1;
    if let Some(role) = TABLE.iter().chain(POINTS).find(is_twice) {
        return Err(Fault::at(line, format!("the header names {role:?} twice").to_lowercase()));
    }
    if !has_all(&columns, TABLE) && !has_all(&columns, POINTS) {
        return Err(Fault::at(line, "the header must name t, p, z and r, or x, y, z, dx, dy, dz and r"));
    }
    // "t p z r (degrees)" speaks of both angles.
    if columns.iter().any(|column| column.in_degrees && !matches!(column.role, Role::T | Role::P)) {
        columns.iter_mut().for_each(|column| column.in_degrees = true);
    }
    // R and pandas print row labels under no heading.
    let width = usual_width(grid);
    if width == columns.len() + 1 && (is_text(grid, 0) || is_index(grid)) {
        columns.insert(0, Role::Name.into());
    } else if width > columns.len() {
        return Err(Fault::at(
            grid.line(),
            format!("the rows have {width} values, and the header at line {line} has {}{COMMA_HINT}", columns.len()),
        ));
    }
    Ok(Some(columns))
}

const COMMA_HINT: &str = "; decimal commas need semicolons or tabs between the values";

/// The columns of a table with no header: four or seven of numbers, beside any that are empty or text throughout.
fn by_position(grid: &Grid) -> Result<Vec<Column>, Fault> {
    let width = usual_width(grid);
    if let Some(row) = grid.rows.iter().find(|row| row.cells.len() != width) {
        return Err(ragged(row, width));
    }
    let numeric = (0..width).filter(|&at| !is_text(grid, at)).count();
    let Some(roles) = [TABLE, POINTS].into_iter().find(|roles| roles.len() == numeric) else {
        let hint = if grid.rows.len() > 1 && is_index(grid) {
            "; a header lets the first column be an index"
        } else if numeric > 4 {
            COMMA_HINT
        } else {
            ""
        };
        return Err(Fault::at(
            grid.line(),
            format!("there are {numeric} columns of numbers, not 4 (t, p, z, r) or 7 (x, y, z, dx, dy, dz, r){hint}"),
        ));
    };
    let mut roles = roles.iter().copied();
    let text_role = |at: usize| if grid.rows[0].cells[at].is_empty() { Role::Other } else { Role::Name };
    Ok((0..width)
        .map(|at| if is_text(grid, at) { text_role(at) } else { roles.next().unwrap_or(Role::Other) }.into())
        .collect())
}

/// The number of cells that most rows have, the earliest such row deciding a tie.
fn usual_width(grid: &Grid) -> usize {
    let widths = || grid.rows.iter().map(|row| row.cells.len());
    widths().rev().max_by_key(|&width| widths().filter(|&other| other == width).count()).unwrap_or(0)
}

fn is_text(grid: &Grid, at: usize) -> bool {
    grid.rows.iter().all(|row| row.cells.get(at).is_none_or(|cell| numbers::parse(cell).is_none()))
}

fn is_index(grid: &Grid) -> bool {
    [0, 1]
        .into_iter()
        .any(|first: usize| (first..).zip(&grid.rows).all(|(index, row)| row.cells[0].parse() == Ok(index)))
}

fn ragged(row: &Record, width: usize) -> Fault {
    let hint = if row.cells.len() > width + 1 { COMMA_HINT } else { "" };
    Fault::at(row.line, format!("this row has {} values where the table has {width} columns{hint}", row.cells.len()))
}
