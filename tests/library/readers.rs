//! Text as people have it, good and bad.

use fastrand::Rng;
use ncross::catalogue::Report;
use ncross::formats::{self, ColumnRole, MatrixNotation, Sheet, matrix_text, read, read_matrices};
use ncross::geometry::{Configuration, Row};

use crate::{elliptic_files, forms, matrix_forms, named, random};

const CLEAN: &str = "0,0,0,1\n0.5,3.25,-2.5,0.0012\n1.75,0.125,14,2\n";

fn cylinders(bytes: impl AsRef<[u8]>) -> Vec<[f64; 7]> {
    let text = String::from_utf8_lossy(bytes.as_ref()).into_owned();
    let document = read(bytes.as_ref(), "input").unwrap_or_else(|error| panic!("{error} in {text}"));
    document.configuration.cylinders().iter().map(|cylinder| cylinder.coordinates()).collect()
}

fn spellings() -> Vec<String> {
    let fixed = [
        "0.5,3.25,-2.5,0.0012\n1.75,0.125,14,2",
        "My cylinders, 2nd try\n\nT,P,Z,R\n0,0,0,1\n,,,\n0.5,3.25,-2.5,0.0012\n\n1.75,0.125,14,2\n",
        "t;p;z;r\n0;0;0;1\n0,5;3,25;-2,5;0,0012\n1,75;0,125;14;2\n",
        "# t p z r\n0 0 0 1 # pivot\n% old row\n  0.5   3.25 −2.5 1.2e-3\n1.75 0.125 14 2\n",
        "name\tRadius\tz\tphi\ttheta\na\t1\t0\t0\t0\nb\t0.0012\t-2.5\t3.25\t0.5\nc\t2\t14\t0.125\t1.75\n",
        "{{0, 0, 0, 1}, {0.5, 3.25, -2.5, 1.2*^-3},\n {1.75`, 0.125, 14., 2}}",
        "array([[ 0.  ,  0.  , 0. , 1. ],\n       [0.5, 3.25, -2.5, 1.2e-03],\n       [1.75, 0.125, 14., 2.]])",
        "[[0. 0. 0. 1.]\n [0.5 3.25 -2.5 0.0012]\n [1.75 0.125 14. 2.]]",
        "A = [0 0 0 1; 0.5 3.25 -2.5 0.0012; 1.75 0.125 14 2];",
        "\\begin{pmatrix} 0 & 0 & 0 & 1 \\\\ 0.5 & 3.25 & -2.5 & 1.2 \\times 10^{-3} \\\\\n 1.75 & 0.125 & 14 & 2 \\end{pmatrix}",
        "| t | p | z | r |\n|---|---|---|---|\n| 0 | 0 | 0 | 1 |\n| 0.5 | 3.25 | -2.5 | 0.0012 |\n| 1.75 | 0.125 | 14 | 2 |\n",
        "t,p,z,r,note\n0,0,0,1,\"the\npivot\"\n0.5,3.25,-2.5,0.0012,\"thin,\nvery\nthin\"\n1.75,0.125,14,2,\n",
        "```json\n// mine\n{\"table\": [[0,0,0,1], [0.5,3.25,-2.5,0.0012], [1.75,0.125,14,2]]}\n```\n",
        include_str!("../fixtures/block.tex"),
    ];
    let derived =
        [CLEAN.replace('\n', "\r\n"), CLEAN.replace('\n', "\r"), format!("\u{feff}{CLEAN}"), CLEAN.replace(',', "\t")];
    fixed.into_iter().map(str::to_owned).chain(derived).collect()
}

#[test]
fn every_spelling_gives_the_same_cylinders() {
    let rows = [[0.0, 0.0, 0.0, 1.0], [0.5, 3.25, -2.5, 0.0012], [1.75, 0.125, 14.0, 2.0]].map(Row::from);
    let expected: Vec<_> = Configuration::from_table("", &rows)
        .unwrap()
        .cylinders()
        .iter()
        .map(|cylinder| cylinder.coordinates())
        .collect();
    for text in spellings() {
        assert_eq!(cylinders(&text), expected, "{text}");
        for (mark, is_big) in [("\u{feff}", false), ("\u{feff}", true), ("", false)] {
            let units = mark.encode_utf16().chain(text.encode_utf16());
            let bytes: Vec<u8> =
                units.flat_map(|unit| if is_big { unit.to_be_bytes() } else { unit.to_le_bytes() }).collect();
            assert_eq!(cylinders(bytes), expected, "{text}");
        }
    }
}

#[test]
fn headers_give_degrees_colours_and_seven_columns() {
    let radians = cylinders(format!("{} {} 1 2", 30_f64.to_radians(), 45_f64.to_radians()));
    assert_eq!(cylinders("t (deg),p (deg),z,r\n30,45,1,2"), radians);
    assert_eq!(cylinders(b"t [\xb0];p [\xb0];z;r\n30;45;1;2"), radians);
    let expected = [[1.0, 2.0, 3.0, 0.0, 0.0, 1.0, 0.5], [4.0, 5.0, 6.0, 0.0, -1.0, 0.0, 2.0]];
    assert_eq!(cylinders("1 2 3 0 0 9 0.5\n4 5 6 0 -3 0 2"), expected);
    let text = "colour,r,dx,dy,dz,x,y,z\nTeal,0.5,0,0,9,1,2,3\n#102030,2,0,-3,0,4,5,6";
    assert_eq!(cylinders(text), expected);
    let colours: Vec<_> = read(text.as_bytes(), "")
        .unwrap()
        .configuration
        .cylinders()
        .iter()
        .map(|each| each.colour.to_string())
        .collect();
    assert_eq!(colours, ["teal", "#102030"]);
}

#[test]
fn bad_input_gets_its_file_line_and_cause() {
    let many = "1,2,3,4\n".repeat(40);
    let cases = [
        ("0,0,0,1\n1,x,3,4\n", Some(2), "'x' in column p is not a number"),
        ("0,0,0,1\n1,2,3,4\n#N/A,2,3,4\n", Some(3), "'#N/A' in column t is not a number"),
        ("0,0,0,1\n1,2,NaN,4\n", Some(2), "not a number"),
        ("0,0,0,1\n\n1,2,3,-4\n", Some(3), "radius must be positive"),
        ("0 0 0 0 0 1 1\n1 1 1 0 0 0 1\n", Some(2), "direction is zero"),
        ("0,0,0,1\n1,2,3,4\n1,2,3\n", Some(3), "3 values"),
        ("0,0,0,1\n1,2,3,1e999\n", Some(2), "out of range"),
        ("0;0;0;1\n1,5;2.5;3;4\n", Some(2), "ambiguous"),
        ("0;0;0;1\n1;2;1,234;4\n", Some(2), "ambiguous"),
        ("0,5,3,25,2,5,1,5\n", Some(1), "decimal commas"),
        ("0,0,0,1\n", Some(1), "2 to 32 cylinders"),
        (&many, Some(33), "2 to 32 cylinders"),
        ("[[0,0,0,1],\n[1,2,3,4]", Some(1), "never closed"),
        ("{\n\"format\": 3, \"shapes\": 1}", Some(2), "newer ncross"),
        ("{\"table\": [[0,0,0,1],\n[1,2,3]]}", Some(2), "3 values"),
        ("{\"cylinders\": [\n{\"point\": [0,0,0], \"radius\": 1}]}", Some(2), "direction"),
        ("", None, "no table"),
    ];
    for (text, line, cause) in cases {
        let error = read(text.as_bytes(), "mine.csv").expect_err(text);
        assert!(
            error.line == line && error.cause.contains(cause) && error.to_string().starts_with("mine.csv"),
            "{text}: {error}"
        );
    }
    assert!(read(std::io::repeat(b'1'), "endless").unwrap_err().cause.contains("1 MiB"));
}

#[test]
fn matrices_are_read_as_graph6_or_rows() {
    let mut rng = Rng::with_seed(1);
    for n in 2..=32 {
        let matrix = random::matrix(&mut rng, n);
        let notations = [MatrixNotation::Csv, MatrixNotation::Latex, MatrixNotation::Python];
        for text in
            notations.map(|notation| matrix_text(&matrix.to_rows(), notation)).into_iter().chain([matrix.graph6()])
        {
            assert_eq!(read_matrices(text.as_bytes(), ""), Ok(vec![matrix]), "{text}");
        }
    }
    let two = read_matrices(&b">>graph6<<Bw\r\nBO\r\n"[..], "").unwrap();
    assert_eq!((two[0].to_rows()[0].clone(), two[1].to_rows()[0].clone()), (vec![0, -1, -1], vec![0, 1, -1]));
    for (text, line, cause) in [
        ("0 1 1\n1 0 1\n1 -1 0", 3, "entry (2, 1)"),
        ("0 1\n1 1", 2, "diagonal"),
        ("0 2\n2 0", 1, "2"),
        ("Bw\nBww", 2, "characters"),
    ] {
        let error = read_matrices(text.as_bytes(), "").unwrap_err();
        assert!(error.line == Some(line) && error.cause.contains(cause), "{text}: {error}");
    }
}

#[test]
fn mutated_files_never_panic() {
    let a89 = named("a89");
    let p = Report::of(&a89).invariants.p.unwrap();
    let own = [
        formats::to_json(&a89, None),
        formats::to_csv(&a89),
        formats::to_latex(&a89, 0),
        p.graph6(),
        matrix_text(&p.to_rows(), MatrixNotation::Csv),
    ];
    let seeds = [spellings(), own.into(), vec![include_str!("../fixtures/format-1.json").to_owned()]].concat();
    let accepted = read_mutated(&seeds, 30_000);
    assert!((3_000..27_000).contains(&accepted[0]), "{accepted:?}");
}

#[test]
fn mutated_forms_of_other_programs_never_panic() {
    let accepted =
        read_mutated(&forms::all().chain(matrix_forms::all()).map(str::to_owned).collect::<Vec<_>>(), 30_000);
    assert!(accepted.iter().all(|count| (100..27_000).contains(count)), "{accepted:?}");
}

#[test]
fn mutated_files_of_ellipses_never_panic() {
    let accepted = read_mutated(&elliptic_files::all(), 20_000);
    assert!((1_000..18_000).contains(&accepted[0]), "{accepted:?}");
}

/// How many are still read as cylinders, and how many as matrices.
fn read_mutated(seeds: &[String], rounds: usize) -> [usize; 2] {
    let pieces = [
        "\"",
        "{",
        "}",
        "[",
        "]",
        "(",
        ")",
        ",",
        ";",
        "\n",
        "\\",
        "\\\\",
        "&",
        "#",
        "−",
        "°",
        "e308",
        "1e-320",
        "\\begin{",
        "0",
        "é",
        "~",
        " ",
        "=",
        "Out",
        ":",
        "*",
        "'",
        "<",
        ">",
        "...",
        "/",
        "pi",
        "-",
        "1",
        "[1,] ",
        "Column 2\n",
        ".T",
    ];
    let (mut rng, mut accepted) = (Rng::with_seed(2), [0, 0]);
    for _ in 0..rounds {
        let mut bytes = rng.choice(seeds).unwrap().clone().into_bytes();
        for _ in 0..rng.usize(1..5) {
            let start = rng.usize(..=bytes.len());
            let end = (start + rng.usize(..12)).min(bytes.len());
            let new = match rng.u8(..5) {
                0 => Vec::new(),
                1 => vec![rng.u8(..)],
                2 => bytes[start..end].repeat(rng.usize(2..9)),
                _ => [rng.choice(pieces).unwrap().as_bytes(), &bytes[start..end]].concat(),
            };
            bytes.splice(start..end, new);
        }
        accepted[1] += usize::from(read_matrices(bytes.as_slice(), "").is_ok());
        if let Ok(sheet) = Sheet::read(bytes.as_slice(), "") {
            let roles: Vec<_> = (0..rng.usize(..9)).map(|_| *rng.choice(ColumnRole::ALL).unwrap()).collect();
            drop(sheet.document_with(&roles));
            drop(sheet.document_with(&sheet.roles().iter().rev().copied().collect::<Vec<_>>()));
            assert_eq!(sheet.headings().len(), sheet.roles().len());
        }
        if let Ok(document) = read(bytes.as_slice(), "") {
            assert_eq!(
                Report::of(&document.configuration).contacts.len(),
                ncross::geometry::pairs(document.configuration.n()).count()
            );
            accepted[0] += 1;
        }
    }
    accepted
}

#[test]
fn a_megabyte_of_one_piece_is_refused_without_a_hang() {
    for piece in [
        "[",
        "{",
        "(",
        "\"",
        "\"a\n",
        ",\"a\n",
        "1,",
        "1 ",
        "1 2\nx\n",
        "# ",
        "\\begin{pmatrix}",
        "\\begin{",
        "[1 2]",
        "* ",
        "{\"a\":",
        "%",
    ] {
        let text = piece.repeat(formats::MAX_CONFIGURATION_BYTES / piece.len());
        assert!(read(text.as_bytes(), "").is_err() && read_matrices(text.as_bytes(), "").is_err(), "{piece}");
    }
}

#[test]
fn a_long_run_of_any_other_form_is_refused_without_a_hang() {
    let runs = [
        "[[1,2,3],",
        "{\"a\":1},",
        "a = [1, 2]\n",
        "a=1\n",
        "'",
        "(*",
        "Cylinder[",
        "Cylinder[{{1,2,3},{4,5,6}}]",
        "cylinder{",
        ".cylinder 1 2 3 4 5 6 7\n",
        "Columns 1 through 2\n\n",
        " a\n0 1\n1 2\n",
        "[1,] 1 2\n",
        "1/",
        "x,y,z,",
        "x y z\n",
        "2\n",
        "0 : 1;\n",
        "[1 2]*2 ",
        "p =\n1 2 3\n4 5 6\n",
        "p: [1, 2, 3]\nd: [4, 5, 6]\n",
        "x=1 y=2 z=3 r=4\n",
        "a: 0+-\n",
        "Cylinder[#] & /@ {",
        "draw cylinder \\\n",
        "(r) = \\begin{pmatrix}1\\end{pmatrix} ",
    ]
    .map(|piece| piece.repeat(200_000 / piece.len()));
    let nested = "2*[".repeat(95) + &"1,2,".repeat(50_000) + &"]".repeat(95);
    let shared = format!("Cylinder[{{{}}}, {}]", ["{{1,2,3},{4,5,6}}"; 20_000].join(","), "r".repeat(500_000));
    for text in runs.into_iter().chain([nested, shared]) {
        assert!(read(text.as_bytes(), "").is_err() && read_matrices(text.as_bytes(), "").is_err(), "{text:.40}");
    }
}
