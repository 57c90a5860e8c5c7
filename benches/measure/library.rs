//! Single calls, over the paper's tables of nine cylinders.

use ncross::catalogue::{resolve, tables};
use ncross::geometry::{Configuration, Field};
use ncross::invariants::Invariants;
use ncross::solver;

use crate::{Run, report};

/// The median table's time, and the two slowest tables with theirs. A `unit` is `per_second` to the second.
fn over_tables((unit, per_second): (&str, f64), seconds: impl Fn(&Configuration) -> f64) -> String {
    let nines = tables().iter().map(|table| &table.entry.configuration).filter(|table| table.n() == 9);
    let mut times: Vec<(f64, &str)> = nines.map(|table| (seconds(table) * per_second, table.name.as_str())).collect();
    times.sort_by(|a, b| b.0.total_cmp(&a.0));
    let [slowest, next] = [times[0], times[1]].map(|(time, name)| format!("{name} {time:.2}"));
    format!("{:.2} {unit}, slowest {slowest} and {next}", times[times.len() / 2].0)
}

pub fn invariants(run: &Run) {
    let result = over_tables(("µs", 1e6), |table| run.median_seconds(301, || Invariants::of(table.cylinders())));
    report("All invariants of nine cylinders", result);
}

pub fn follow(run: &Run) {
    let seconds = |table: &Configuration| {
        let start = solver::solve(table).unwrap().configuration;
        // One pixel of a drag in the window.
        let value = start.rows(0).unwrap()[2].t + 0.002;
        run.median_seconds(21, || solver::follow(&start, 0, 2, Field::T, value).unwrap())
    };
    report("A keep-touching step of nine cylinders", over_tables(("ms", 1e3), seconds));
    report("A keep-touching step of ten", format!("{:.2} ms", 1e3 * seconds(&resolve("ten").unwrap().configuration)));
}
