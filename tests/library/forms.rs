//! The same three cylinders as many programs write them.

use ncross::formats::read;
use ncross::geometry::{Vector, max_relative_gap};

/// Three unit cylinders that touch.
const EXPECTED: [[f64; 7]; 3] = [
    [-5.0, 1.0, -1.0, 1.0, 0.0, 0.0, 1.0],
    [-1.0, -5.0, 1.0, 0.0, 1.0, 0.0, 1.0],
    [1.0, -1.0, -5.0, 0.0, 0.0, 1.0, 1.0],
];

/// The texts of a fixture, each with what follows `====` on the line above it.
pub(crate) fn cases(fixture: &'static str) -> impl Iterator<Item = (&'static str, &'static str)> {
    fixture.split("==== ").skip(1).map(|case| case.split_once('\n').unwrap())
}

const READ: &str = include_str!("../fixtures/forms.txt");
const REFUSED: &str = include_str!("../fixtures/forms-refused.txt");

pub(crate) fn all() -> impl Iterator<Item = &'static str> {
    cases(READ).chain(cases(REFUSED)).map(|(_, text)| text)
}

#[test]
fn every_form_gives_the_same_cylinders_and_says_how() {
    let mut failures = Vec::new();
    for (title, text) in cases(READ) {
        let said = title.rsplit_once(": ").unwrap().1;
        for text in [text.to_owned(), text.replace('\n', "\r\n"), text.trim_end().to_owned()] {
            let outcome = read(text.as_bytes(), "mine");
            let is_right = outcome.as_ref().is_ok_and(|document| {
                let values = document.configuration.cylinders().iter().flat_map(|cylinder| cylinder.coordinates());
                let account = [document.read_as.clone(), document.notes.concat()].concat();
                document.configuration.n() == 3
                    && values.zip(EXPECTED.as_flattened()).all(|(value, expected)| (value - expected).abs() < 1e-12)
                    && account.contains(said)
                    && !document.is_doubtful
            });
            if !is_right {
                failures.push(format!("{title}: {:?}", outcome.map(|document| (document.read_as, document.notes))));
                break;
            }
        }
    }
    assert!(failures.is_empty() && cases(READ).count() > 60, "{}", failures.join("\n"));
}

#[test]
fn what_could_be_misread_is_refused_with_its_cause() {
    assert_refused(REFUSED);
}

/// Each text of the fixture is refused with the words of its title.
pub(crate) fn assert_refused(fixture: &'static str) {
    let wrong = |(cause, text): (&str, &str)| match read(text.as_bytes(), "mine") {
        Err(error) if error.to_string().contains(cause) => None,
        outcome => Some(format!("{cause}: {:?}", outcome.map(|document| document.read_as))),
    };
    let failures: Vec<String> = cases(fixture).filter_map(wrong).collect();
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

#[test]
fn matlabs_common_factor_is_applied() {
    let text = "T =\n\n   1.0e+02 *\n\n 0 0 0 0.010000000000000\n 0.015707963267949 0 0 0.010000000000000\n \
                0.015707963267949 0.015707963267949 1.510000000000000 1.500000000000000\n";
    let configuration = read(text.as_bytes(), "").unwrap().configuration;
    assert_eq!(configuration.cylinders().iter().map(|cylinder| cylinder.radius).collect::<Vec<_>>(), [1.0, 1.0, 150.0]);
    assert!(max_relative_gap(configuration.cylinders()) < 1e-12);
}

#[test]
fn a_command_goes_on_after_a_backslash() {
    let text = "draw cylinder {0 0 0} {0 0 1} \\\n  radius 2\ndraw cylinder {0 5 0} {1 5 0} \\\n  radius 3";
    let configuration = read(text.as_bytes(), "").unwrap().configuration;
    assert_eq!(configuration.cylinders().iter().map(|cylinder| cylinder.radius).collect::<Vec<_>>(), [2.0, 3.0]);
}

#[test]
fn seven_lines_are_read_from_rows_of_three_and_from_a_thousand_digits() {
    let a89 = crate::named("a89");
    let row = |vector: Vector| format!("{:.1000} {:.1000} {:.1000}\n", vector.x, vector.y, vector.z);
    let points = a89.cylinders().iter().map(|cylinder| row(cylinder.point));
    let directions = a89.cylinders().iter().map(|cylinder| row(cylinder.direction));
    let in_turn: String = points.clone().zip(directions.clone()).flat_map(|(a, b)| [a, b]).collect();
    for text in [in_turn, points.chain(directions).collect()] {
        let lines = read(text.as_bytes(), "").unwrap().configuration;
        assert_eq!(lines.n(), 7);
        for (a, b) in lines.cylinders().iter().zip(a89.cylinders()) {
            assert!((a.point, a.direction) == (b.point, b.direction) && (a.radius - 1.0).abs() < 1e-6);
        }
    }
}

#[test]
fn drawing_commands_keep_their_colours() {
    let text =
        ".color teal\n.cylinder -5 1 -1 5 1 -1 1\n.color 1 0 0\n.cylinder -1 -5 1 -1 5 1 1\n.cylinder 1 -1 -5 1 -1 5 1";
    let configuration = read(text.as_bytes(), "").unwrap().configuration;
    let colours: Vec<String> = configuration.cylinders().iter().map(|cylinder| cylinder.colour.to_string()).collect();
    assert_eq!(colours, ["teal", "red", "red"]);
}
