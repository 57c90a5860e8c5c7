//! Single calls, over the paper's tables of nine cylinders.

use ncross::catalogue::tables;
use ncross::geometry::{Configuration, Field};
use ncross::invariants::Invariants;
use ncross::solver;

use crate::{Run, report};

/// The median table's time and the slowest's, in units of `unit` seconds.
fn over_tables(unit: f64, seconds: impl Fn(&Configuration) -> f64) -> [f64; 2] {
    let nines = tables().iter().map(|table| &table.entry.configuration).filter(|table| table.n() == 9);
    let mut times: Vec<f64> = nines.map(|table| seconds(table) / unit).collect();
    times.sort_by(f64::total_cmp);
    [times[times.len() / 2], times[times.len() - 1]]
}

pub fn invariants(run: &Run) {
    let [median, slowest] = over_tables(1e-6, |table| run.median_seconds(301, || Invariants::of(table.cylinders())));
    report("All invariants of nine cylinders", format!("{median:.0} µs, slowest table {slowest:.0} µs"));
}

pub fn follow(run: &Run) {
    let [median, slowest] = over_tables(1e-3, |table| {
        let start = solver::solve(table).unwrap().configuration;
        // One pixel of a drag in the window.
        let value = start.rows(0).unwrap()[2].t + 0.002;
        run.median_seconds(21, || solver::follow(&start, 0, 2, Field::T, value).unwrap())
    });
    report("A keep-touching step of nine cylinders", format!("{median:.2} ms, slowest table {slowest:.2} ms"));
}
