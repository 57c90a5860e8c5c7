//! Matrices with no geometry, in and out.

use std::io::Read;
use std::path::Path;

use super::files::{self, Fault, MIB, ReadError, quoted};
use super::grid::{self, Record};
use super::{graph6, latex, numbers};
use crate::seidel::{Seidel, SeidelError};

/// Room for every class that a search can write.
const MAX_BYTES: usize = 32 * MIB;

/// A way to write a matrix for pasting elsewhere.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum MatrixNotation {
    /// A `pmatrix`.
    Latex,
    /// Rows with commas.
    Csv,
    /// A list of lists.
    Python,
}

/// Any matrix of integers as text.
pub fn matrix_text(rows: &[Vec<i64>], notation: MatrixNotation) -> String {
    match notation {
        MatrixNotation::Latex => latex::integer_matrix(rows),
        MatrixNotation::Csv => {
            rows.iter().map(|row| row.iter().map(i64::to_string).collect::<Vec<_>>().join(",") + "\n").collect()
        }
        MatrixNotation::Python => format!("{rows:?}"),
    }
}

/// Reads Seidel matrices from graph6, or from rows of 0 and ±1 in any form that a table may have.
pub fn read_matrices(input: impl Read, origin: &str) -> Result<Vec<Seidel>, ReadError> {
    parse(input).map_err(|fault| fault.of(origin))
}

/// Reads Seidel matrices from a file.
pub fn read_matrices_file(path: &Path) -> Result<Vec<Seidel>, ReadError> {
    read_matrices(files::open(path)?, &path.display().to_string())
}

fn parse(input: impl Read) -> Result<Vec<Seidel>, Fault> {
    let text = files::decode(&files::read_bytes(input, MAX_BYTES, "a file of matrices")?)?;
    let matrices = if graph6::is_graph6(&text) { graph6::parse(&text)? } else { from_rows(&text)? };
    if matrices.is_empty() {
        return Err(Fault::whole("there is no matrix in it: expected graph6, or 2 to 32 rows of 0 and ±1"));
    }
    Ok(matrices)
}

fn from_rows(text: &str) -> Result<Vec<Seidel>, Fault> {
    let mut matrices = Vec::new();
    for grid in grid::find(text)? {
        // Matrices may follow one another. Each is as tall as its first row is wide.
        let mut rest = grid.rows.as_slice();
        while let Some(first) = rest.first() {
            let width = first.cells.len();
            let starts_another =
                rest.get(width).is_some_and(|next| integers(next).is_ok_and(|next| next.first() == Some(&0)));
            let (rows, after) = rest.split_at(if starts_another { width } else { rest.len() });
            matrices.push(matrix(rows)?);
            rest = after;
        }
    }
    Ok(matrices)
}

fn matrix(records: &[Record]) -> Result<Seidel, Fault> {
    let rows: Vec<Vec<i64>> = records.iter().map(integers).collect::<Result<_, _>>()?;
    Seidel::from_rows(&rows).map_err(|error| match error {
        SeidelError::NotSquare { row, .. } | SeidelError::Entry { row, .. } => Fault::at(records[row].line, error),
        SeidelError::Size(_) => Fault::at(records[0].line, error),
    })
}

fn integers(record: &Record) -> Result<Vec<i64>, Fault> {
    let integer = |(column, cell): (usize, &String)| {
        let value =
            numbers::parse(cell).map(|number| number.value).filter(|value| value.fract() == 0.0 && value.abs() < 1e15);
        value.map(|value| value as i64).ok_or_else(|| {
            Fault::at(record.line, format!("{} in column {column}, counting from 0, is not 0, 1 or -1", quoted(cell)))
        })
    };
    record.cells.iter().enumerate().skip_while(|(_, cell)| cell.is_empty()).map(integer).collect()
}
