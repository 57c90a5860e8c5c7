//! Ellipses in files: they come back whole, and never as circles.

use fastrand::Rng;
use ncross::formats::{self, ColumnRole, Sheet, read};
use ncross::geometry::{Configuration, Row, Shape, Vector, max_relative_gap};

use crate::forms::{assert_refused, cases};
use crate::{named, random};

const SAVED: &str = include_str!("../fixtures/format-2.json");
const TABLE: &str = include_str!("../fixtures/format-2-table.json");
const READ: &str = include_str!("../fixtures/elliptic-forms.txt");
const REFUSED: &str = include_str!("../fixtures/elliptic-refused.txt");

/// Every text here, and every kind of file that is written with an ellipse.
pub(crate) fn all() -> Vec<String> {
    let texts = cases(READ).chain(cases(REFUSED)).map(|(_, text)| text).chain([SAVED, TABLE]).map(str::to_owned);
    texts.chain(with_points(&opened(SAVED))).chain(with_table(&opened(TABLE), 0)).collect()
}

fn opened(text: &str) -> Configuration {
    read(text.as_bytes(), "").unwrap_or_else(|error| panic!("{error} in {text}")).configuration
}

fn with_points(configuration: &Configuration) -> [String; 4] {
    let off_the_table = formats::to_latex(configuration, usize::MAX);
    [
        formats::to_json(configuration, None),
        formats::to_json_line(configuration),
        formats::to_csv(configuration),
        off_the_table,
    ]
}

fn with_table(configuration: &Configuration, pivot: usize) -> [String; 3] {
    [
        formats::to_table_json(configuration, pivot).unwrap(),
        formats::to_table_csv(configuration, pivot).unwrap(),
        formats::to_latex(configuration, pivot),
    ]
}

#[test]
fn files_of_format_2_open_whole() {
    let document = read(SAVED.as_bytes(), "").unwrap();
    let majors: Vec<_> = document.configuration.cylinders().iter().map(|cylinder| cylinder.major()).collect();
    assert_eq!(majors, [Some(Vector::new(1.5, 0.0, 0.0)), Some(Vector::new(0.0, 2.0, 0.0)), None]);
    assert!(max_relative_gap(document.configuration.cylinders()) < 1e-15 && document.notes.is_empty());
    assert_eq!(formats::to_json(&document.configuration, None), SAVED);
    assert_eq!(opened(TABLE).shapes(0).unwrap()[1], Shape { aspect: 3.0, twist_rad: 0.25 });
    assert_eq!(formats::to_table_json(&opened(TABLE), 0).unwrap(), TABLE);
    assert!(formats::to_json_line(&opened(TABLE).without(&[0]).unwrap()).starts_with("{\"format\":2,"));
}

#[test]
fn saving_keeps_every_bit_of_an_ellipse() {
    let mut rng = Rng::with_seed(1);
    for round in 0..62 {
        let start = random::flattened(&random::scattered(&mut rng, 2 + round % 31), &mut rng);
        for text in with_points(&start) {
            let document = read(text.as_bytes(), "").unwrap_or_else(|error| panic!("{error} in {text}"));
            assert_eq!((document.configuration.cylinders(), document.notes), (start.cylinders(), vec![]), "{text}");
        }
    }
}

#[test]
fn a_table_round_any_pivot_holds_the_same_ellipses() {
    let start = random::stretched(&named("a0a"), &mut Rng::with_seed(2));
    for pivot in 0..start.n() {
        let mut shapes = start.shapes(pivot).unwrap();
        shapes[..=pivot].rotate_right(1);
        for text in with_table(&start, pivot) {
            let back = opened(&text);
            assert!(max_relative_gap(back.cylinders()) < 1e-5, "{text}");
            for (a, b) in back.shapes(0).unwrap().iter().zip(&shapes) {
                assert!((a.aspect - b.aspect).abs() + (a.twist_rad - b.twist_rad).abs() < 1e-9, "{text}");
            }
        }
    }
}

/// A reader of circles alone takes format 1, a header with `r`, and a LaTeX matrix of four or seven columns.
#[test]
fn nothing_written_could_pass_for_circles() {
    let mut rng = Rng::with_seed(3);
    for round in 0..40 {
        let mut number = || ((rng.f64() + 1.1) * 10_f64.powi(round % 17)).round() / 10_f64.powi(round % 17);
        let mut row = || (Row::from([0; 4].map(|_| number())), Shape { aspect: 1.0 + number(), twist_rad: number() });
        let start = Configuration::from_shaped_table("", &[row(), row()]).unwrap();
        let ([json, line, csv, latex], [table_json, table_csv, table_latex]) =
            (with_points(&start), with_table(&start, 0));
        for text in [json, line, table_json] {
            assert_eq!(serde_json::from_str::<serde_json::Value>(&text).unwrap()["format"], 2);
        }
        for text in [csv, table_csv] {
            assert!(text.lines().next().unwrap().split(',').all(|heading| heading != "r"));
        }
        assert!(latex.lines().chain(table_latex.lines()).all(|line| ![3, 6].contains(&line.matches('&').count())));
    }
}

#[test]
fn every_form_gives_the_same_ellipses_and_says_how() {
    let expected = opened(SAVED);
    for (title, text) in cases(READ) {
        let document = read(text.as_bytes(), "").unwrap_or_else(|error| panic!("{title}: {error}"));
        assert!(document.read_as.contains(title.rsplit_once(": ").unwrap().1), "{title}: {}", document.read_as);
        assert_eq!((document.configuration.n(), document.notes, document.is_doubtful), (3, vec![], false), "{title}");
        for (a, b) in document.configuration.cylinders().iter().zip(expected.cylinders()) {
            let turned = a.major().unwrap_or_default().abs() - b.major().unwrap_or_default().abs();
            let moved = (a.point - b.point).norm() + (a.direction - b.direction).norm();
            assert!(moved + turned.norm() < 1e-12 && a.radius == b.radius, "{title}: {a:?}");
        }
    }
}

#[test]
fn a_wrong_ellipse_gets_its_line_and_cause() {
    assert_refused(REFUSED);
}

#[test]
fn an_aspect_by_itself_makes_no_ellipse() {
    for text in ["t,p,z,r,aspect\n0,0,0,1,20\n1,1,1,1,20", r#"{"table": [[0,0,0,1], [1,1,1,1]], "aspect": 1.5}"#] {
        let document = read(text.as_bytes(), "").unwrap();
        assert!(document.configuration.is_round() && document.notes[0].ends_with("not used: 'aspect'"), "{text}");
    }
}

#[test]
fn bare_columns_of_ellipses_get_the_columns_that_read_them() {
    let start = random::stretched(&named("a89"), &mut Rng::with_seed(4));
    for (text, columns) in [
        (formats::to_csv(&start), "x,y,z,dx,dy,dz,r,major_x,major_y,major_z"),
        (formats::to_table_csv(&start, 0).unwrap(), "t,p,z,r,aspect,twist"),
    ] {
        let bare: Vec<&str> = text.lines().skip(1).map(|line| line.rsplitn(3, ',').last().unwrap()).collect();
        let sheet = Sheet::read(bare.join("\n").as_bytes(), "").unwrap();
        let roles = sheet.touching_roles().unwrap();
        assert_eq!(ColumnRole::list(roles), columns);
        assert_eq!(sheet.document_with(roles).unwrap().configuration.cylinders(), opened(&text).cylinders());
    }
}
