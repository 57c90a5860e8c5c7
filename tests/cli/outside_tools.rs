//! What ncross writes, read by other people's programs.

use crate::Shell;
use crate::finding::types;

#[test]
#[ignore = "needs nauty"]
fn nauty_and_ncross_read_each_others_graph6() {
    let shell = Shell::new();
    shell.ok(
        "ncross search -o classes.g6; nauty-copyg -q -g classes.g6 copy.g6; nauty-ranlabg -q classes.g6 shuffled.g6",
    );
    assert_eq!(shell.read("copy.g6"), shell.read("classes.g6"));
    let classes = |script: &str| {
        shell
            .json(script)
            .as_array()
            .unwrap()
            .iter()
            .map(|matrix| matrix["class"].as_str().unwrap().to_owned())
            .collect::<Vec<_>>()
    };
    assert_eq!(classes("ncross matrix shuffled.g6 --json"), shell.read("classes.g6").lines().collect::<Vec<_>>());
    let of_all_graphs: std::collections::HashSet<_> =
        classes("nauty-geng -q -h 7 | ncross matrix - --json").into_iter().collect();
    assert_eq!(of_all_graphs.len(), 54);
}

#[test]
#[ignore = "needs GNU parallel"]
fn shards_under_gnu_parallel_merge_into_their_union() {
    let shell = Shell::new();
    shell.ok("parallel ncross discover -n 7 --tries 300 --seed 1 --threads 1 --shard {}/3 -o shard-{}.jsonl ::: 0 1 2; ncross merge shard-*.jsonl -o all.jsonl");
    let shards = [0, 1, 2].map(|shard| types(&shell, &format!("shard-{shard}.jsonl")));
    assert!(shards[0] != shards[1] && shards[1] != shards[2]);
    assert_eq!(types(&shell, "all.jsonl"), shards.into_iter().flatten().collect());
}

#[test]
#[ignore = "needs assimp"]
fn assimp_reads_every_model_at_its_size() {
    let shell = Shell::new();
    for (extension, meshes, size) in [("stl", 1.0, 120.0), ("3mf", 1.0, 120.0), ("glb", 7.0, 0.12)] {
        let report = shell
            .ok(&format!("ncross convert a89 --size-mm 120 -o model.{extension}; assimp info model.{extension} --raw"));
        let numbers = |key: &str| {
            let line = report.lines().find(|line| line.starts_with(key)).unwrap();
            line.split([' ', '(', ')']).filter_map(|word| word.parse().ok()).fold(0.0, f64::max)
        };
        assert!(numbers("Meshes:") == meshes && (numbers("Maximum point") / size - 1.0).abs() < 1e-3, "{report}");
        assert!(extension != "glb" || numbers("Materials:") >= 7.0, "{report}");
    }
}

#[test]
#[ignore = "needs nauty"]
fn what_showg_prints_is_read_and_the_advice_for_digraph6_works() {
    let shell = Shell::new();
    shell.ok("nauty-geng -q 5 > graphs.g6; nauty-genrang -q -g -S1 -P9/10 32 2 >> graphs.g6; nauty-genrang -q -g -S1 10 2 >> graphs.g6");
    let expected = shell.ok("ncross matrix graphs.g6 --json");
    for flags in ["", "-a", "-A", "-aq", "-Aq"] {
        assert!(shell.ok(&format!("nauty-showg {flags} graphs.g6 | ncross matrix - --json")) == expected, "{flags}");
    }
    shell.fails(
        "nauty-copyg -q -z graphs.g6 directed.d6; ncross matrix directed.d6",
        2,
        "underlyingg and then copyg -g",
    );
    assert!(shell.ok("nauty-underlyingg -q directed.d6 | nauty-copyg -q -g | ncross matrix - --json") == expected);
}

#[test]
#[ignore = "needs PrusaSlicer"]
fn prusaslicer_loads_a_3mf_as_one_closed_object() {
    let report = Shell::new()
        .ok("ncross convert a89 --size-mm 150 --overlap-mm 0.3 -o model.3mf; prusa-slicer --info model.3mf");
    let values = |key: &str| {
        report.lines().filter_map(|line| Some(line.strip_prefix(key)?.split_once('=')?.1.trim())).collect::<Vec<_>>()
    };
    let sizes: Vec<f64> = values("size_").iter().map(|size| size.parse().unwrap()).collect();
    assert!(sizes.len() == 3 && (sizes.into_iter().fold(0.0, f64::max) - 150.0).abs() < 0.1, "{report}");
    assert_eq!((values("manifold"), values("number_of_parts")), (vec!["yes"], vec!["7"]));
}

#[test]
#[ignore = "needs pdflatex"]
fn pdflatex_sets_every_block_within_an_articles_text() {
    use ncross::catalogue::{resolve, tables};
    use ncross::formats::{MatrixNotation, matrix_text, read, to_latex};
    use ncross::geometry::{Configuration, Shape};

    let mut body = format!("\\[{}\\]\n\n", matrix_text(&vec![vec![1; 11]; 11], MatrixNotation::Latex));
    let atlas = (1..=93).map(|number| resolve(&format!("t9-{number:03}")).unwrap().configuration);
    let mut rng = fastrand::Rng::with_seed(1);
    let scattered = (2..=20).map(|n| {
        let mut row = |scale: f64| {
            [0; 7].map(|_| ((rng.f64() - 0.5) * scale).to_string()).join(" ").rsplit_once(' ').unwrap().0.to_owned()
        };
        read(
            (0..n).map(|_| row(10_f64.powi(-n % 9)) + " 0.0123456789012345\n").collect::<String>().as_bytes(),
            "scattered",
        )
        .unwrap()
        .configuration
    });
    let flattened = |round: &Configuration| {
        let shape = Shape { aspect: std::f64::consts::SQRT_2, twist_rad: 1.0 / 3.0 };
        (0..round.n()).fold(round.clone(), |so_far, index| so_far.with_shape(1, index, shape).unwrap())
    };
    for configuration in tables().iter().map(|table| table.entry.configuration.clone()).chain(atlas).chain(scattered) {
        body.extend([&configuration, &flattened(&configuration)].map(|each| to_latex(each, 1) + "\n"));
    }
    let pair = resolve("a89").unwrap().configuration.without(&[2, 3, 4, 5, 6]).unwrap();
    let characters: Vec<char> = (' '..='я').chain('\u{2000}'..='≥').chain(['七', '🙂']).collect();
    for name in characters.chunks(6) {
        body += &(to_latex(&pair.clone().named(String::from_iter(name)), 0) + "\n");
    }
    let shell = Shell::new();
    for size in [10, 11, 12] {
        shell.write("paper.tex", &format!("\\documentclass[{size}pt]{{article}}\\usepackage{{amsmath}}\\begin{{document}}\n{body}\\end{{document}}"));
        let log = shell.ok("pdflatex -halt-on-error -interaction=nonstopmode paper.tex || tail -n 30 paper.log");
        let faults: Vec<&str> =
            log.lines().filter(|line| line.starts_with("Overfull \\hbox") || line.starts_with('!')).collect();
        assert!(faults.is_empty() && log.contains("Output written"), "{size} pt: {faults:#?}");
    }
}
