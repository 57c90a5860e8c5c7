//! `compare`, and the commands on ellipses.

use serde_json::json;

use crate::Shell;

#[test]
fn the_alignment_turns_b_into_a_but_for_the_differing_pairs() {
    let shell = Shell::new();
    for (a, b, same, mirror) in [
        ("a89", "b47", true, false),
        ("a89", "mb47", false, true),
        ("a89", "m18c", false, false),
        ("ten", "o10-004", false, false),
    ] {
        let answer = shell.json(&format!("ncross compare {a} {b} --json"));
        assert_eq!((&answer["same_type"], &answer["mirror_type"]), (&json!(same), &json!(mirror)));
        let [own, other] = [a, b].map(|name| shell.json(&format!("ncross info {name} --json"))["P"].clone());
        let order: Vec<usize> = serde_json::from_value(answer["order"].clone()).unwrap();
        let sign = |i: usize| if answer["flips"].as_array().unwrap().contains(&json!(i)) { -1 } else { 1 };
        let differs =
            |&(i, k): &(usize, usize)| own[i][k] != sign(i) * sign(k) * other[order[i]][order[k]].as_i64().unwrap();
        assert_eq!(
            json!(ncross::geometry::pairs(order.len()).filter(differs).collect::<Vec<_>>()),
            answer["differing"]
        );
    }
    assert!(shell.ok("ncross compare a89 ma89 -o pair.png").starts_with("a89 and ma89: They are mirror images."));
    assert!(shell.path("pair.png").exists());
    shell.fails("ncross compare a89 e9", 2, "one has 7 cylinders and the other 8");
    shell.fails("ncross compare a89 b47 -o pair.gif", 2, ".png or .svg");
}

#[test]
fn the_ten_is_reported_flexed_and_proved() {
    let shell = Shell::new();
    let ten = shell.json("ncross info ten --json");
    assert_eq!(
        (&ten["touching"], &ten["det"], &ten["wp"]["exact"]),
        (&json!(true), &json!(-25), &json!("3201773/180399"))
    );
    assert!(ten["cylinders"][0]["major"].is_array() && ten["atlas"].as_str().unwrap().starts_with("o10-"));
    shell.fails("ncross solve ten --aspect 1 -o round.json", 1, "the aspect stops at 1.36");
    shell.ok(
        "ncross solve ten --aspect 2 -o flat.json; ncross certify flat.json; ncross solve a89 --aspect 1 -o a89.json",
    );
    assert!(shell.read("flat.json").contains("\"format\": 2") && shell.read("a89.json").contains("\"format\": 1"));
    assert!(
        shell.ok("ncross verify").lines().any(|line| line.starts_with("holds") && line.contains("The maximum is ten"))
    );
    let counts = ["", "--elliptic"]
        .map(|flag| shell.json(&format!("ncross list --atlas {flag} --json")).as_array().unwrap().len());
    assert!(counts[1] >= 1668 && !shell.ok("ncross list --atlas").contains("o8-") && counts[0] < counts[1]);
}

#[test]
fn a_search_of_the_census_resumes_with_what_it_lacks() {
    let shell = Shell::new();
    let line = "ncross discover -n 10 --elliptic --census --seed 1 --threads 1 -o tens.jsonl --tries";
    shell.ok(&format!("{line} 4"));
    let first = crate::finding::types(&shell, "tens.jsonl");
    assert!(shell.ok(&format!("{line} 5000")).contains("lacks 0"));
    let all = crate::finding::types(&shell, "tens.jsonl");
    assert!(all.len() == 7 && all.is_superset(&first) && first.len() < 7);
}

#[test]
fn numbers_and_names_are_plain() {
    let shell = Shell::new();
    shell.write("apart.csv", "x,y,z,dx,dy,dz,r\n0,0,0,0,0,1,1\n3.62,0,0,0,1,0,1\n");
    assert!(shell.ok("ncross info apart.csv").contains("are apart by 1.62, which is 81% of their radii"));
    let three = shell.ok("ncross info a456789");
    assert!(three.contains("in the paper none\nderived ") && three.contains("which it does not print"));
    assert!(shell.json("ncross info a456789 --json")["known_as"].as_array().unwrap().len() > 400);
    shell.ok("ncross convert ma37 --mirror --remove gray -o part.json");
    assert_eq!(shell.json("ncross info part.json --mirror --json")["name"], "ma37 without gray");
}
