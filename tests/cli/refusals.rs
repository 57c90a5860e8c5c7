//! Bad input ends with status 2 and its cause.

use crate::Shell;

#[test]
fn each_refusal_names_its_cause_and_writes_nothing() {
    let shell = Shell::new();
    shell.write("bad.csv", "t,p,z,r\n0,0,0,1\n1,2,3,0\n");
    shell.write("k5.g6", "D??\n");
    let cases = [
        ("info a98x", "did you mean"),
        ("info missing.json", "missing.json"),
        ("info bad.csv", "bad.csv, line 3: the radius must be positive"),
        ("bad.csv", "bad.csv, line 3"),
        ("info bad.csv --columns t,p,z,q", "'q' is not a column"),
        ("info bad.csv --columns t,p,z", "3 columns are named, and the table has 4"),
        ("info a89 --columns t,p,z,r", "--columns is for a file of text"),
        ("info a89 --flip 7", "no cylinder '7'"),
        ("info a89 --remove 0,1,2,3,4,5", "2 to 32"),
        ("render a89 -o a.png --size 16385x10", "16384"),
        ("render a89 -o a.png --view 0,0,0", "not a view"),
        ("render a89 -o a.png --view pairs:105", "no paired view 105"),
        ("render a89 -o a.png --animate turn", ".gif"),
        ("render a89 -o a.jpg", ".png, .svg or .gif"),
        ("render a89 -o missing/a.png", "no folder missing"),
        ("convert a89 -o a.stl --size-mm -1", "size"),
        ("matrix bad.csv", "bad.csv, line"),
        ("search --forbid none --max 12", "n = 11"),
        ("search --forbid none", "n = 11"),
        ("discover -n 33 -o f.jsonl", "2 to 32"),
        ("discover -n 5 --matrix k5.g6 -o f.jsonl", "[0, 1, 2, 3, 4] form a K5"),
        ("discover -n 7 --shard 3/2 -o f.jsonl", "I/M"),
        ("merge bad.csv -o f.jsonl", "bad.csv, line 1"),
    ];
    for (arguments, cause) in cases {
        shell.fails(&format!("ncross {arguments}"), 2, cause);
    }
    assert_eq!(shell.ok("ls -A"), "bad.csv\nk5.g6\n");
}
