//! What is written comes back whole, and a failed write harms nothing.

use std::fs;
use std::path::Path;

use fastrand::Rng;
use ncross::figure::{Viewpoint, frame};
use ncross::formats::{self, Journal, Look, Reservation, View, read, read_file, read_journal, write_atomically};

use crate::{named, random};

fn fixture(name: &str) -> std::path::PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures").join(name)
}

#[test]
fn files_of_format_1_open_whole() {
    let document = read_file(&fixture("format-1.json")).unwrap();
    let (second, view) = (document.configuration.cylinders()[1], document.view.clone().unwrap());
    assert_eq!(
        (second.coordinates(), second.colour.0),
        ([0.0, -1.1, 0.1 + 0.2, 0.6, 0.0, 0.8, 0.1], [0x10, 0x20, 0x30])
    );
    assert_eq!(
        (view.look, view.length, &view.hidden, view.camera.perspective),
        (Look::SeeThrough, 1.5, &vec![2], true)
    );
    assert_eq!(
        formats::to_json(&document.configuration, Some(&view)),
        fs::read_to_string(fixture("format-1.json")).unwrap()
    );

    let table = read_file(&fixture("format-1-table.json")).unwrap().configuration;
    assert_eq!(formats::to_table_json(&table, 0).unwrap(), fs::read_to_string(fixture("format-1-table.json")).unwrap());

    let lines: String = read_journal(&fixture("format-1.jsonl")).unwrap().iter().map(formats::to_json_line).collect();
    assert_eq!(lines, fs::read_to_string(fixture("format-1.jsonl")).unwrap());
}

#[test]
fn saving_keeps_every_bit() {
    let mut rng = Rng::with_seed(1);
    for round in 0..93 {
        let (scattered, scale) = (random::scattered(&mut rng, 2 + round % 31), 10_f64.powi(rng.i32(-30..30)));
        let start = random::disguised(&mut rng, &scattered, scale);
        let mut view = View::new(frame(&start, Viewpoint::From(random::vector(&mut rng))).unwrap());
        view.camera.orbit(rng.f64(), rng.f64());
        let document = read(formats::to_json(&start, Some(&view)).as_bytes(), "").unwrap();
        assert_eq!((&document.configuration, document.view), (&start, Some(view)));
        for text in [formats::to_csv(&start), formats::to_json_line(&start)] {
            assert_eq!(read(text.as_bytes(), "").unwrap().configuration, start);
        }
        assert_eq!(
            read(formats::to_latex(&start, 0).as_bytes(), "").unwrap().configuration.cylinders(),
            start.cylinders()
        );
    }
}

#[test]
fn a_name_with_markup_stays_text() {
    let name = "=HYPERLINK(\"x\"), \\input{a} & 100% <b>$_";
    let configuration = named("a89").named(name);
    let csv = formats::to_csv(&configuration);
    let first = csv::Reader::from_reader(csv.as_bytes()).into_records().next().unwrap().unwrap();
    assert_eq!(first[8], format!("'{name}"));
    assert_eq!(read(csv.as_bytes(), "").unwrap().configuration.name, name);
    let escaped = r"\textbackslash{}input\{a\} \& 100\% \textless{}b\textgreater{}\$\_";
    assert!(formats::to_latex(&configuration, 0).lines().next().unwrap().contains(escaped));
}

#[test]
fn a_failed_write_leaves_the_old_file_and_no_litter() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("work.json");
    fs::write(&path, "old").unwrap();
    let error =
        write_atomically(&path, |output| output.write_all(&[7; 100_000]).and(Err(std::io::Error::other("disk full"))))
            .unwrap_err();
    assert!(error.to_string().contains("work.json: disk full"));
    assert_eq!((fs::read_to_string(&path).unwrap().as_str(), fs::read_dir(folder.path()).unwrap().count()), ("old", 1));
}

#[test]
fn a_journal_resumes_wherever_its_last_line_is_torn() {
    let folder = tempfile::tempdir().unwrap();
    let (path, text) = (folder.path().join("finds.jsonl"), fs::read_to_string(fixture("format-1.jsonl")).unwrap());
    for length in text.find('\n').unwrap()..=text.len() {
        fs::write(&path, &text[..length]).unwrap();
        let (mut journal, known) = Journal::resume(&path).unwrap_or_else(|error| panic!("{error} at {length}"));
        assert_eq!(known.len(), if length + 1 < text.len() { 1 } else { 2 });
        journal.append(&named("a89")).unwrap();
        assert!(Journal::resume(&path).unwrap_err().cause.contains("another run"));
        assert_eq!(read_journal(&path).unwrap(), [known, vec![named("a89")]].concat());
    }
    fs::write(&path, "t,p,z,r\n1,2,3,4").unwrap();
    assert_eq!(Journal::resume(&path).unwrap_err().line, Some(1));
    assert_eq!(fs::read_to_string(&path).unwrap(), "t,p,z,r\n1,2,3,4");
}

#[test]
fn nothing_replaces_a_journal_that_is_open() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("finds.jsonl");
    let mut journal = None;
    // It is opened only while the other file is being written.
    let late = write_atomically(&path, |_| {
        Journal::resume(&path).map(|opened| journal = Some(opened.0)).map_err(std::io::Error::other)
    });
    for refusal in [late, formats::write_journal(&path, &[]), Reservation::take(&path).map(drop)] {
        assert!(refusal.unwrap_err().to_string().contains("a running discover"));
    }
    journal.unwrap().append(&named("a89")).unwrap();
    assert_eq!((read_journal(&path).unwrap(), fs::read_dir(folder.path()).unwrap().count()), (vec![named("a89")], 1));

    let _reserved = Reservation::take(&path).unwrap();
    assert!(Journal::resume(&path).is_err() && formats::write_journal(&path, &[]).is_ok());
}

#[test]
fn a_table_keeps_its_angles_through_saving() {
    let edited = named("a89").with_value(0, 2, ncross::geometry::Field::T, -2.7512).unwrap();
    for start in [named("a59"), named("a89").mirrored(), edited] {
        for text in [formats::to_json(&start, None), formats::to_json_line(&start)] {
            let document = read(text.as_bytes(), "").unwrap();
            assert_eq!((document.configuration.rows(0), document.notes.len()), (start.rows(0), 0));
        }
        let table = read(formats::to_latex(&start, 0).as_bytes(), "").unwrap().configuration;
        assert_eq!(table.rows(0), start.rows(0));
    }
    let saved = read_file(&fixture("format-1-angles.json")).unwrap().configuration;
    assert_eq!(saved.rows(0).unwrap()[1].values(), [-0.5, 7.25, -2.5, 0.0012]);
    assert_eq!(formats::to_json(&saved, None), fs::read_to_string(fixture("format-1-angles.json")).unwrap());
}
