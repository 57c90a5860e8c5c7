//! LaTeX: matrices pasted from a paper, and a block to paste into one.

use std::fmt::Write;

use super::files::Fault;
use super::grid::{Grid, Record};
use super::{numbers, single_line};
use crate::geometry::{Configuration, Cylinder};
use crate::invariants::{Fraction, Invariants};

const BEGIN: &str = "\\begin{";

/// Whether a LaTeX environment begins anywhere outside quotes and `#` comments.
pub(super) fn is_latex(text: &str) -> bool {
    let outside_quotes = |line: &str| line.split('"').step_by(2).any(|part| part.contains(BEGIN));
    text.lines().any(|line| !line.trim_start().starts_with(['#', '%']) && outside_quotes(line))
}

pub(super) fn grids(text: &str) -> Result<Vec<Grid>, Fault> {
    let text: String = text.lines().flat_map(|line| [without_comment(line), "\n"]).collect();
    let label = text.split_once("Configuration label").and_then(|(_, rest)| rest.split_whitespace().next());
    let name = label.unwrap_or_default().trim_matches(['*', '$']);
    let (mut grids, mut colours) = (Vec::new(), Vec::new());
    let (mut rest, mut line) = (text.as_str(), 1);
    while let Some((before, after)) = rest.split_once(BEGIN) {
        let (environment, after) = after.split_once('}').unwrap_or((after, ""));
        line += before.matches('\n').count() + environment.matches('\n').count();
        rest = after;
        let has_layout = matches!(environment, "array" | "tabular");
        if !has_layout && !environment.ends_with("matrix") {
            continue;
        }
        let end = format!("\\end{{{environment}}}");
        let (body, after) = rest.split_once(&end).ok_or_else(|| Fault::at(line, "this matrix is never ended"))?;
        let records =
            records(if has_layout { body.split_once('}').map_or(body, |(_, cells)| cells) } else { body }, line);
        if records.iter().all(|record| record.cells.len() == 1) {
            colours = records.iter().map(|record| record.cells.concat()).collect();
        } else if let Some(grid) = Grid::from_records(records).filter(|grid| !is_symbolic(grid)) {
            grids.push(Grid { name: name.to_owned(), colours: std::mem::take(&mut colours), ..grid });
        }
        line += body.matches('\n').count();
        rest = after;
    }
    Ok(grids)
}

fn without_comment(line: &str) -> &str {
    line.match_indices('%').find(|&(at, _)| !line[..at].ends_with('\\')).map_or(line, |(at, _)| &line[..at])
}

/// The paper writes its table once more with t₁, p₁, … in place of the numbers.
fn is_symbolic(grid: &Grid) -> bool {
    2 * grid.rows.iter().filter(|row| row.count_numbers() == 0).count() >= grid.rows.len()
}

fn records(body: &str, mut line: usize) -> Vec<Record> {
    let mut records = Vec::new();
    for row in body.split("\\\\") {
        let first_line = line + row[..row.len() - row.trim_start().len()].matches('\n').count();
        line += row.matches('\n').count();
        let row = row.strip_prefix('[').and_then(|row| row.split_once(']')).map_or(row, |(_, row)| row);
        let markup =
            ["\\hline", "\\toprule", "\\midrule", "\\bottomrule", "\\textrm", "\\text", "\\mathrm", "{", "}", "$"];
        let row = markup.iter().fold(row.to_owned(), |row, markup| row.replace(markup, ""));
        if !row.trim().is_empty() {
            records
                .push(Record { line: first_line, cells: row.split('&').map(|cell| cell.trim().to_owned()).collect() });
        }
    }
    records
}

/// A block with the table round `pivot`, P, R, det P and ℘, for a document that loads amsmath.
///
/// The pivot comes first. If a cylinder does not touch it, points and directions stand in for the table.
pub fn to_latex(configuration: &Configuration, pivot: usize) -> String {
    let mut cylinders: Vec<Cylinder> = configuration.cylinders().to_vec();
    let (columns, rows): (&str, Vec<Vec<f64>>) = match configuration.table(pivot) {
        Ok(table) => {
            cylinders[..=pivot].rotate_right(1);
            ("t, p, z, r", table.iter().map(|(_, row)| row.values().to_vec()).collect())
        }
        Err(_) => {
            ("x, y, z, d_x, d_y, d_z, r", cylinders.iter().map(|cylinder| cylinder.coordinates().to_vec()).collect())
        }
    };
    let mut text = format!("\\noindent\\textbf{{{}}}\n", escape(&configuration.name));
    if cylinders.len() > 10 {
        let _ = writeln!(text, "\\setcounter{{MaxMatrixCols}}{{{}}}", cylinders.len());
    }
    let colours =
        pmatrix(cylinders.iter().map(|cylinder| vec![format!("\\text{{{}}}", escape(&cylinder.colour.to_string()))]));
    let table = pmatrix(rows.iter().map(|row| row.iter().map(|&value| number(value)).collect()));
    let mut displays = vec![format!("{colours} \\quad ({columns}) = {table}")];
    let invariants = Invariants::of(&cylinders);
    displays.extend(
        invariants
            .p
            .zip(invariants.det)
            .map(|(p, det)| format!("P = {} \\qquad \\det P = {det}", integer_matrix(&p.to_rows()))),
    );
    displays.extend(invariants.r.map(|r| format!("\\mathcal{{R}} = {}", integer_matrix(r.rows()))));
    displays.extend(invariants.wp.map(|wp| {
        format!(
            "\\wp(P, \\mathcal{{R}}) = {} \\qquad \\wp(-P, \\mathcal{{R}}) = {}",
            fraction(&wp.own),
            fraction(&wp.mirror)
        )
    }));
    // At the usual size a table with every digit is wider than a page.
    text += "{\\footnotesize\n";
    text.extend(displays.iter().map(|display| format!("\\[\n{display}\n\\]\n")));
    text += "}\n";
    text.extend(invariants.undefined.map(|undefined| format!("% {undefined}\n")));
    text
}

pub(super) fn integer_matrix(rows: &[Vec<i64>]) -> String {
    pmatrix(rows.iter().map(|row| row.iter().map(i64::to_string).collect()))
}

fn pmatrix(rows: impl Iterator<Item = Vec<String>>) -> String {
    let rows: Vec<String> = rows.map(|row| row.join(" & ")).collect();
    format!("\\begin{{pmatrix}}\n  {}\n\\end{{pmatrix}}", rows.join(" \\\\\n  "))
}

fn number(value: f64) -> String {
    let text = numbers::shortest(value);
    text.split_once('e').map_or(text.clone(), |(mantissa, exponent)| format!("{mantissa} \\times 10^{{{exponent}}}"))
}

fn fraction(fraction: &Fraction) -> String {
    let text = fraction.to_string();
    text.split_once('/').map_or(text.clone(), |(above, below)| {
        format!("\\frac{{{above}}}{{{below}}} \\approx {:.10}", fraction.value())
    })
}

fn escape(name: &str) -> String {
    let mut text = String::new();
    for character in single_line(name).chars() {
        match character {
            '\\' => text += "\\textbackslash{}",
            '^' => text += "\\textasciicircum{}",
            '~' => text += "\\textasciitilde{}",
            '<' => text += "\\textless{}",
            '>' => text += "\\textgreater{}",
            '|' => text += "\\textbar{}",
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => text.extend(['\\', character]),
            _ => text.push(character),
        }
    }
    text
}
