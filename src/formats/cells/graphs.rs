//! Matrices without separators, and what nauty's showg prints.

use crate::formats::input::Fault;

/// The text with such matrices as rows of numbers, and whether it shows that they are graphs. Lines keep their numbers.
pub(in crate::formats) fn spelled_out(text: &str) -> Result<(String, bool), Fault> {
    let (mut spelled, mut are_graphs, mut order) = (String::new(), false, None);
    let mut lines = (1..).zip(text.lines().map(str::trim)).peekable();
    while let Some((number, line)) = lines.next() {
        let next_width =
            lines.peek().map(|(_, next)| next.chars().filter(|at| matches!(at, '0' | '1' | '+' | '-')).count());
        let lone_order = line.trim_start_matches("n=").parse::<usize>().ok().filter(|_| !line.starts_with(['0', '+']));
        if let Some(title) =
            line.strip_prefix("Graph ").and_then(|title| title.strip_suffix('.')?.split_once(", order "))
        {
            (are_graphs, order) = (true, title.1.parse::<usize>().ok());
        } else if lone_order.is_some_and(|order| order > 1) && lone_order == next_width {
            are_graphs = true;
        } else if let Some((order, (_, list))) = order.zip(line.split_once(':')) {
            let mut list = list.to_owned();
            let mut breaks = 0;
            while let Some((_, more)) = lines.next_if(|_| !list.ends_with(';')) {
                list.extend([" ", more]);
                breaks += 1;
            }
            let fault =
                || Fault::at(number, "expected the neighbours of a vertex, counted from 0, of a graph with at most 32");
            spelled += &adjacency_row(&list, order).ok_or_else(fault)?;
            spelled += &"\n".repeat(breaks);
        } else if line.contains(['"', '\'']) {
            for (at, part) in line.split(['"', '\'']).enumerate() {
                match packed_rows(part).filter(|row| at % 2 == 1 && row.len() > 2) {
                    Some(row) => {
                        are_graphs |= part.contains('1');
                        spelled.extend(["[", &row.join(" "), "]"]);
                    }
                    None if at % 2 == 1 => spelled.extend(["\"", part, "\""]),
                    None => spelled += part,
                }
            }
        } else if let Some(rows) = packed_rows(line) {
            are_graphs |= line.contains('1');
            spelled += &rows.join(" ");
        } else {
            spelled += line;
        }
        spelled.push('\n');
    }
    Ok((spelled, are_graphs))
}

fn adjacency_row(list: &str, order: usize) -> Option<String> {
    let mut row = vec!["0"; Some(order).filter(|&order| order <= 32)?];
    for neighbour in list.strip_suffix(';')?.split_whitespace() {
        *row.get_mut(neighbour.parse::<usize>().ok()?)? = "1";
    }
    Some(row.join(" "))
}

/// The entries of a line such as `0110`, `0-+-`, `0 - + -` or `0-/-0`.
fn packed_rows(line: &str) -> Option<Vec<&'static str>> {
    let is_mark = |at: char| at.is_whitespace() || ",;/|[]".contains(at);
    let entries = || line.chars().filter(|&at| !is_mark(at));
    let are_signs = entries().all(|at| "0+-−".contains(at))
        && entries().any(|at| at == '0')
        && line.split(is_mark).any(|word| !word.is_empty() && !matches!(word, "0" | "-0"));
    let are_bits = entries().all(|at| "01".contains(at)) && line.split(is_mark).all(|word| word.len() != 1);
    let entry = |at: char| match at {
        '0' => "0",
        '1' | '+' => "1",
        _ => "-1",
    };
    ((are_signs || are_bits || line == "-0") && entries().count() > 1).then(|| entries().map(entry).collect())
}
