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
    for (extension, meshes, size) in [("stl", 1.0, 120.0), ("3mf", 7.0, 120.0), ("glb", 7.0, 0.12)] {
        let report = shell
            .ok(&format!("ncross convert a89 --size-mm 120 -o model.{extension}; assimp info model.{extension} --raw"));
        let numbers = |key: &str| {
            let line = report.lines().find(|line| line.starts_with(key)).unwrap();
            line.split([' ', '(', ')']).filter_map(|word| word.parse().ok()).fold(0.0, f64::max)
        };
        assert!(numbers("Meshes:") == meshes && (numbers("Maximum point") / size - 1.0).abs() < 1e-3, "{report}");
        assert!(extension == "stl" || numbers("Materials:") >= 7.0, "{report}");
    }
}
