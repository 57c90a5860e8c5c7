//! Tables of cells found in text, before it is known what they mean.

use super::files::Fault;
use super::{brackets, delimited, latex, numbers};

/// The cells of one row, and the line on which it begins.
#[derive(Clone, Debug, Default)]
pub(super) struct Record {
    pub(super) line: usize,
    pub(super) cells: Vec<String>,
}

impl Record {
    pub(super) fn count_numbers(&self) -> usize {
        self.cells.iter().filter(|cell| numbers::parse(cell).is_some()).count()
    }

    /// Whether this is a row of a table, if perhaps a faulty one, and not a title or a header.
    pub(super) fn is_data(&self) -> bool {
        let (numbers, filled) = (self.count_numbers(), self.cells.iter().filter(|cell| !cell.is_empty()).count());
        numbers >= 2 && (numbers == filled || (filled >= 4 && 2 * numbers >= filled))
    }
}

/// A run of rows, with what stands above it.
#[derive(Debug, Default)]
pub(super) struct Grid {
    /// Titles, comments and perhaps a header.
    pub(super) above: Vec<Record>,
    pub(super) rows: Vec<Record>,
    /// A name that the text gives the table.
    pub(super) name: String,
    /// Colour names that stand beside it.
    pub(super) colours: Vec<String>,
    /// The first line below it that was passed over.
    pub(super) ignored_from: Option<usize>,
}

impl Grid {
    /// A grid of `records`, of which all from the first row of data on are rows.
    pub(super) fn from_records(mut records: Vec<Record>) -> Option<Self> {
        let rows = records.split_off(records.iter().position(Record::is_data)?);
        Some(Self { above: records, rows, ..Self::default() })
    }

    pub(super) fn line(&self) -> usize {
        self.rows.first().map_or(1, |row| row.line)
    }

    /// Whether it looks like P or R. The last row of a table ends in a radius, which is not zero.
    pub(super) fn has_zero_diagonal(&self) -> bool {
        let is_zero = |(at, row): (usize, &Record)| {
            row.cells.get(at).and_then(|cell| numbers::parse(cell)).is_some_and(|number| number.value == 0.0)
        };
        self.rows.iter().enumerate().all(is_zero)
    }
}

/// Every table in `text`, be it LaTeX, in brackets or delimited.
pub(super) fn find(text: &str) -> Result<Vec<Grid>, Fault> {
    if latex::is_latex(text) {
        latex::grids(text)
    } else if let Some(start) = brackets::start(text) {
        brackets::grids(text, start)
    } else {
        Ok(delimited::grids(text))
    }
}
