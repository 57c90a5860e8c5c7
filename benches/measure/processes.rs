//! Whole processes: ncross, and the two baselines.

use std::fs;
use std::process::{Command, Stdio};

use ncross::catalogue::atlas;
use ncross::formats::{to_csv, to_json_line};

use crate::{Run, report};

const NCROSS: &str = env!("CARGO_BIN_EXE_ncross");

impl Run {
    fn output(&self, line: &str) -> String {
        let mut words = line.split(' ').map(|word| if word == "ncross" { NCROSS } else { word });
        let mut command = Command::new(words.next().unwrap());
        let output = command.args(words).current_dir(self.folder.path()).stderr(Stdio::null()).output().unwrap();
        assert!(output.status.success(), "{line}");
        String::from_utf8(output.stdout).unwrap()
    }

    fn time(&self, repeats: usize, line: &str) -> f64 {
        self.median_seconds(repeats, || self.output(line))
    }

    fn peak_mib(&self, line: &str) -> f64 {
        self.output(&format!("time -f %M -o peak {line}"));
        fs::read_to_string(self.folder.path().join("peak")).unwrap().trim().parse::<f64>().unwrap() / 1024.0
    }

    /// The processor time of one run, which other work on the machine disturbs less than it does the clock.
    fn processor_seconds(&self, line: &str) -> f64 {
        // The times come in hundredths of a second, so several runs are timed together.
        let runs = if self.is_quick { 3 } else { 20 };
        let script = format!("{}\n", line.replacen("ncross", &format!("'{NCROSS}'"), 1)).repeat(runs);
        fs::write(self.folder.path().join("runs"), script).unwrap();
        self.output("time -f %U+%S -o times sh -e runs");
        let times = fs::read_to_string(self.folder.path().join("times")).unwrap();
        times.trim().split('+').map(|part| part.parse::<f64>().unwrap()).sum::<f64>() / runs as f64
    }

    fn time_and_peak(&self, repeats: usize, line: &str) -> String {
        format!("{:.3} s, {:.0} MiB", self.time(repeats, line), self.peak_mib(line))
    }

    fn build(&self, file: &str, flags: &str) {
        fs::copy(format!("{}/benches/baselines/{file}", env!("CARGO_MANIFEST_DIR")), self.folder.path().join(file))
            .unwrap();
        let compiler = if file.ends_with(".c") { "gcc" } else { "g++" };
        self.output(&format!("{compiler} -O3 -march=native {file} {flags}"));
    }
}

pub fn commands(run: &Run) {
    for line in ["ncross info a89", "ncross info a0a", "ncross compare ten o10-003", "ncross verify"] {
        report(line, run.time_and_peak(5, line));
    }
}

pub fn figures(run: &Run) {
    for name in ["a0a", "a104a", "t9-015"] {
        let [lit, plain] = ["shaded", "plain"]
            .map(|style| run.time(5, &format!("ncross render {name} -o a.png --size 3840x2160 --style {style}")));
        report(
            &format!("A 3840×2160 PNG of {name}"),
            format!("{lit:.2} s, plain {plain:.2} s: {:.2} times", lit / plain),
        );
    }
}

pub fn reading(run: &Run) {
    let entries = || atlas(8).iter().map(|entry| &entry.configuration);
    let (finds, comments) =
        (entries().map(to_json_line).collect::<String>(), "# a line of the notebook above the table\n".repeat(2400));
    let table = to_csv(entries().next().unwrap());
    for times in [1, 10] {
        for (what, text, line) in [
            ("finds", finds.repeat(times), "ncross merge input -o merged.jsonl"),
            ("comments and a table", comments.repeat(times) + &table, "ncross convert ./input -o table.json"),
        ] {
            fs::write(run.folder.path().join("input"), &text).unwrap();
            report(&format!("Reading {} KiB of {what}", text.len() / 1024), run.time_and_peak(9, line));
        }
    }
}

pub fn search(run: &Run) {
    let multiarch = run.output("gcc -print-multiarch");
    run.build(
        "seidel_nauty.c",
        &format!("-I/usr/include/nauty -I/usr/include/{}/nauty -lnautyL1 -o nauty", multiarch.trim()),
    );
    let most = if run.is_quick { 9 } else { 10 };
    for (what, repeats, own, baseline) in [
        ("Search without K5".to_owned(), 21, "k5".to_owned(), "19 k5".to_owned()),
        (format!("All classes to n = {most}"), 3, format!("none --max {most}"), format!("{most} all")),
    ] {
        let own = run.time(repeats, &format!("ncross search --threads 1 --forbid {own}"));
        let baseline = run.time(repeats, &format!("{}/nauty {baseline}", run.folder.path().display()));
        report(&what, format!("{own:.3} s, baseline {baseline:.3} s: {:.1} times as fast", baseline / own));
    }
    let line = |threads: usize| format!("ncross search --forbid none --max {} --threads {threads}", most + 1);
    let [one, two] = [1, 2].map(|threads| run.time(5, &line(threads)));
    let result = format!(
        "{one:.2} s, two threads {two:.2} s: {:.2} times as fast, {:.0} MiB",
        one / two,
        run.peak_mib(&line(2))
    );
    report(&format!("All classes to n = {}", most + 1), result);
}

pub fn census(run: &Run) {
    let search = run.processor_seconds("ncross search --threads 1");
    for line in ["ncross census --threads 1", "ncross census --threads 1 --equal-radii"] {
        let (own, peak) = (run.processor_seconds(line), run.peak_mib(line));
        report(line, format!("{own:.3} s, {peak:.0} MiB: {:.1} times the K5 search's {search:.3} s", own / search));
    }
}

pub fn discover(run: &Run) {
    run.build("discover.cpp", "-o discover");
    let (own_seconds, baseline_seconds) = (run.seconds(10.0), run.seconds(30.0));
    let tries_and_types = |threads: usize| {
        let summary =
            run.output(&format!("ncross discover -n 8 --seed 1 --seconds {own_seconds} --threads {threads} -o finds"));
        let path = run.folder.path().join("finds");
        let types = fs::read_to_string(&path).unwrap().lines().count();
        fs::remove_file(path).unwrap();
        (summary.split(' ').next().unwrap().parse::<f64>().unwrap(), types)
    };
    let own = tries_and_types(1).1;
    let baseline =
        run.output(&format!("{}/discover 8 {baseline_seconds} 1", run.folder.path().display())).lines().count();
    report(
        "Types of eight on one thread",
        format!("{own} in {own_seconds} s, baseline {baseline} in {baseline_seconds} s"),
    );
    let ratio = run.median(5, || tries_and_types(2).0 / tries_and_types(1).0);
    report("Tries of discover on two threads", format!("{ratio:.2} times those of one"));
}

pub fn elliptic(run: &Run) {
    let seconds = run.seconds(15.0);
    let types = |n: usize| {
        let file = format!("elliptic-{n}");
        run.output(&format!(
            "ncross discover -n {n} --elliptic --census --seed 1 --seconds {seconds} --threads 1 -o {file}"
        ));
        fs::read_to_string(run.folder.path().join(file)).unwrap().lines().count()
    };
    let counts = [7, 8, 9, 10].map(types);
    let result = format!("{} in {} s: {counts:?}", counts.iter().sum::<usize>(), 4.0 * seconds);
    report("Elliptic types of seven to ten on one thread", result);
}
