//! Nested lists as Mathematica, NumPy, Python and MATLAB print them.

use super::delimited::{split_comment, words};
use super::files::Fault;
use super::grid::{Grid, Record};

const OPENERS: [char; 3] = ['[', '{', '('];

/// Where the first list of numbers opens, as a line index and an offset, if the text is such a list.
pub(super) fn start(text: &str) -> Option<(usize, usize)> {
    text.lines().enumerate().find_map(|(index, line)| {
        let content = split_comment(line).0;
        let mut at = content.find(OPENERS)?;
        let before = &content[..at];
        // "a = ", "Out[3]= " and "np.array(" may stand in front; a title's words may not.
        if let Some(equals) = content.find('=').filter(|_| matches!(before.trim(), "Out" | "In")) {
            at = equals + content[equals..].find(OPENERS)?;
        } else if before
            .rsplit('=')
            .next()
            .is_some_and(|call| call.trim_start().contains(|at: char| !at.is_alphabetic() && !matches!(at, '.' | '_')))
        {
            return None;
        }
        let inside = content[at..].trim_start_matches(|at: char| OPENERS.contains(&at) || at.is_whitespace());
        let first_list = inside.split([']', '}', ')']).next().unwrap_or_default();
        let is_list = first_list.starts_with(|at: char| at.is_ascii_digit() || "+-−.\"'".contains(at))
            && first_list.contains([',', ' ', '\t']);
        (inside.is_empty() || is_list).then_some((index, at))
    })
}

pub(super) fn grids(text: &str, (first_line, offset): (usize, usize)) -> Result<Vec<Grid>, Fault> {
    let mut scanner = Scanner::default();
    let mut above = Vec::new();
    for (index, line) in text.lines().enumerate() {
        if index < first_line {
            above.push(Record {
                line: index + 1,
                cells: words(&line.trim_start_matches(['#', '%', '/']).replace(',', " ")),
            });
            continue;
        }
        let content = split_comment(&line[if index == first_line { offset } else { 0 }..]).0;
        scanner.line = index + 1;
        // Mathematica breaks long lines, even inside a number, with a backslash.
        let continued = content.trim_end().strip_suffix('\\');
        continued
            .unwrap_or(content)
            .chars()
            .chain(continued.is_none().then_some('\n'))
            .try_for_each(|character| scanner.feed(character))?;
    }
    if let Some(&(opener, line)) = scanner.open.last() {
        return Err(Fault::at(line, format!("this '{opener}' is never closed")));
    }
    let mut tables = scanner.tables;
    // Rows that stand each in brackets of their own are one table.
    if tables.iter().all(|rows| rows.len() <= 1) {
        tables = vec![tables.concat()];
    }
    above.retain(|record| !record.cells.is_empty());
    if let Some(stray) = above.iter().find(|record| record.is_data()) {
        return Err(Fault::at(stray.line, "this row stands outside the brackets that hold the others"));
    }
    let mut grids: Vec<Grid> = tables.into_iter().filter_map(Grid::from_records).collect();
    if let Some(first) = grids.first_mut() {
        first.above.splice(..0, above);
    }
    Ok(grids)
}

/// Splits each outermost list into rows: its inner lists, flattened, or else its lines.
#[derive(Default)]
struct Scanner {
    line: usize,
    open: Vec<(char, usize)>,
    /// How many of the open brackets are a call's, as in `array([[…]])`.
    wrappers: usize,
    row: String,
    row_line: usize,
    rows: Vec<Record>,
    tables: Vec<Vec<Record>>,
    previous: char,
}

impl Scanner {
    fn feed(&mut self, character: char) -> Result<(), Fault> {
        let previous = self.previous;
        if !character.is_whitespace() {
            self.previous = character;
        }
        let depth = self.open.len() - self.wrappers;
        match character {
            '[' | '{' | '(' => {
                if character == '[' && previous == '(' && self.open.len() == 1 && self.rows.is_empty() {
                    self.wrappers = 1;
                } else if depth == 1 {
                    self.end_row();
                } else if depth > 1 && previous.is_alphabetic() {
                    // Sqrt[2] is not the number 2, while np.float64(2) is.
                    self.row.push('?');
                } else if depth > 1 && previous != '^' {
                    self.row.truncate(self.row.trim_end_matches("np.float64").len());
                    self.row.push(' ');
                }
                self.open.push((character, self.line));
            }
            ']' | '}' | ')' => {
                let opener = OPENERS["]})".find(character).unwrap_or_default()];
                if self.open.pop().is_none_or(|(open, _)| open != opener) {
                    return Err(Fault::at(self.line, format!("this '{character}' closes no '{opener}'")));
                }
                if depth <= 2 {
                    self.end_row();
                }
                if self.open.is_empty() {
                    self.wrappers = 0;
                    self.tables.push(std::mem::take(&mut self.rows));
                }
            }
            ';' | '\n' if depth == 1 => self.end_row(),
            _ if depth == 0 => {}
            _ => {
                if self.row_line == 0 {
                    self.row_line = self.line;
                }
                let is_hole = character == ',' && previous == ',';
                self.row.extend(is_hole.then_some('?'));
                self.row.push(if matches!(character, ',' | '\'') { ' ' } else { character });
            }
        }
        Ok(())
    }

    fn end_row(&mut self) {
        let cells = words(&std::mem::take(&mut self.row));
        let line = std::mem::take(&mut self.row_line);
        if !cells.is_empty() {
            self.rows.push(Record { line, cells });
        }
    }
}
