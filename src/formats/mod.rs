//! Reading and writing configurations and matrices.

mod brackets;
mod columns;
mod csv;
mod delimited;
mod document;
mod files;
mod graph6;
mod grid;
mod journal;
mod json;
mod latex;
mod matrices;
mod numbers;

pub use self::csv::{to_csv, to_table_csv};
pub use document::{Document, Look, View, read, read_file};
pub use files::{MAX_CONFIGURATION_BYTES, ReadError, WriteError, write_atomically};
pub use graph6::write_classes;
pub use journal::{Journal, read_journal, write_journal};
pub use json::{to_json, to_json_line, to_table_json};
pub use latex::to_latex;
pub use matrices::{MatrixNotation, matrix_text, read_matrices, read_matrices_file};

pub(crate) use files::read_text;

/// A name with its control characters as spaces, for formats in which it must stay on one line.
pub fn single_line(name: &str) -> String {
    name.replace(|character: char| character.is_control() || matches!(character, '\u{fffe}' | '\u{ffff}'), " ")
}
