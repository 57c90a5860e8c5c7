//! The same matrix as many programs write it.

use ncross::formats::{Matrices, read_matrices};

use crate::forms::cases;

/// The path on four vertices, with an edge as −1.
const EXPECTED: [[i64; 4]; 4] = [[0, -1, 1, 1], [-1, 0, -1, 1], [1, -1, 0, -1], [1, 1, -1, 0]];

const READ: &str = include_str!("../fixtures/matrix-forms.txt");

pub(crate) fn all() -> impl Iterator<Item = &'static str> {
    cases(READ).map(|(_, text)| text)
}

#[test]
fn every_form_gives_the_same_matrices() {
    let wrong = |(title, text): (&str, &str)| {
        let outcome = Matrices::read(text.as_bytes(), "");
        let is_right = outcome.as_ref().is_ok_and(|read| {
            read.matrices.len() == if title.contains("twice") { 2 } else { 1 }
                && read.matrices.iter().all(|matrix| matrix.to_rows() == EXPECTED)
                && read.notes.concat().contains("adjacency") == title.contains("graph")
        });
        (!is_right).then(|| format!("{title}: {outcome:?}"))
    };
    let failures: Vec<String> = cases(READ).filter_map(wrong).collect();
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

#[test]
fn ones_alone_are_a_complete_graph_only_where_the_text_shows_it() {
    let dets =
        |text: &str| read_matrices(text.as_bytes(), "").unwrap().iter().map(|matrix| matrix.det()).collect::<Vec<_>>();
    assert_eq!(dets("0 1 1\n1 0 1\n1 1 0"), [2]);
    assert_eq!(dets("[[[0,1,1],[1,0,1],[1,1,0]], [[0,-1,1],[-1,0,1],[1,1,0]]]"), [2, -2]);
    assert_eq!(dets("011\n101\n110"), [-2]);
    assert_eq!(dets("Graph 1, order 3.\n0 1 1\n1 0 1\n1 1 0"), [-2]);
    assert_eq!(dets("0 1 1\n1 0 1\n1 1 0\n\n0 0 0\n0 0 0\n0 0 0"), [-2, 2]);
}

#[test]
fn a_size_of_ten_or_eleven_is_no_row_of_bits() {
    for n in [10, 11] {
        let matrix = crate::random::matrix(&mut fastrand::Rng::with_seed(1), n);
        let rows = ncross::formats::matrix_text(&matrix.to_rows(), ncross::formats::MatrixNotation::Csv);
        assert_eq!(read_matrices(format!("{n}\n{}", rows.replace(',', " ")).as_bytes(), ""), Ok(vec![matrix]));
    }
}

#[test]
fn what_is_no_seidel_matrix_is_refused_with_advice() {
    for (text, cause) in [
        ("&BP_", "underlyingg and then copyg -g"),
        (">>digraph6<<&BP_", "directed"),
        (":Bc", "sparse6; nauty's copyg -g"),
        ("+-++-+", "whole rows"),
        ("0 1 0\n0 0 1\n0 1 0", "adjacency matrix has 0 in both"),
        ("0 1 0\n1 0 -1\n0 -1 0", "must be 1 or -1"),
        ("010\n101\n01", "square"),
        ("0-+\n-0+\n+-0", "symmetric"),
    ] {
        let error = read_matrices(text.as_bytes(), "").unwrap_err();
        assert!(error.cause.contains(cause), "{text}: {error}");
    }
}
