//! `discover` and `merge`.

use std::collections::HashSet;
use std::time::Duration;

use ncross::formats::read_journal;
use ncross::invariants::Type;

use crate::{BINARY, Shell};

pub fn types(shell: &Shell, file: &str) -> HashSet<Type> {
    let finds = read_journal(&shell.path(file)).unwrap();
    let types: HashSet<_> = finds.iter().map(|find| Type::up_to_mirror(find.cylinders()).unwrap()).collect();
    assert_eq!(types.len(), finds.len(), "{file} has a type twice");
    types
}

#[test]
fn a_seed_and_one_thread_give_the_same_file() {
    let shell = Shell::new();
    shell.ok("for f in a b; do ncross discover -n 8 --tries 1500 --seed 5 --threads 1 -o $f.jsonl; done");
    assert!(shell.read("a.jsonl") == shell.read("b.jsonl") && types(&shell, "a.jsonl").len() > 5);
    assert_eq!(shell.json("ncross info a.jsonl#2 --json")["name"], "find-8-2");
    shell.fails("ncross discover -n 10 --tries 20 -o none.jsonl", 1, "nothing was found");
}

#[test]
fn a_killed_run_resumes_with_all_its_finds() {
    let shell = Shell::new();
    let mut run =
        shell.command(BINARY).args(["discover", "-n", "7", "--seconds", "600", "-o", "finds.jsonl"]).spawn().unwrap();
    while read_journal(&shell.path("finds.jsonl")).map_or(0, |finds| finds.len()) < 10 {
        assert!(run.try_wait().unwrap().is_none());
        std::thread::sleep(Duration::from_millis(5));
    }
    run.kill().unwrap();
    run.wait().unwrap();
    let before = types(&shell, "finds.jsonl");
    shell.ok(r#"printf '{"format":1,"name":"torn","cylinders":[{"poi' >> finds.jsonl; ncross discover -n 7 --tries 3000 -o finds.jsonl"#);
    let after = types(&shell, "finds.jsonl");
    assert!(after.is_superset(&before) && after.len() > before.len());
}

#[test]
fn merge_keeps_one_of_each_type_up_to_mirror() {
    let shell = Shell::new();
    shell.ok("for name in a89 mb47 e9; do ncross convert $name -o $name.jsonl; done; ncross merge a89.jsonl mb47.jsonl e9.jsonl -o a89.jsonl");
    let names: Vec<_> = read_journal(&shell.path("a89.jsonl")).unwrap().into_iter().map(|find| find.name).collect();
    assert_eq!(names, ["a89", "e9"]);
}
