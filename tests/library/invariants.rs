//! P, R, Q and ℘: the paper's values, and their laws.

use std::f64::consts::PI;

use fastrand::Rng;
use ncross::catalogue::{Report, resolve, tables};
use ncross::geometry::{Colour, Configuration, Cylinder, Field, Row, Vector, contacts, max_relative_gap, paired_views};
use ncross::invariants::{Invariants, Undefined};

use crate::{named, printed, random, rows};

fn invariants(configuration: &Configuration) -> Invariants {
    Invariants::of(configuration.cylinders())
}

fn lines(lines: &[([f64; 3], [f64; 3])]) -> Configuration {
    let cylinder = |&(point, direction): &([f64; 3], [f64; 3])| {
        Cylinder::new(point.into(), direction.into(), 0.1, Colour::of_index(0)).unwrap()
    };
    Configuration::new("lines", lines.iter().map(cylinder).collect()).unwrap()
}

#[test]
fn all_86_tables_give_their_printed_values() {
    assert_eq!(tables().len(), 86);
    for table in tables() {
        let (name, own) = (&table.entry.configuration.name, &table.entry.invariants);
        let printed = &printed(name)["printed"];
        let mut printed_r = rows(&printed["R"]);
        if name == "x66e" {
            printed_r[0] = vec![0, 2, 3, 3, 6, 2, 2];
        }
        assert!(contacts(table.entry.configuration.cylinders()).iter().all(|contact| contact.touches()), "{name}");
        assert_eq!(own.p.unwrap().to_rows(), rows(&printed["P"]), "{name}");
        assert_eq!(own.r.as_ref().unwrap().rows(), printed_r, "{name}");
        assert_eq!(own.det, printed["det"].as_i64().map(i128::from), "{name}");
        let wp = own.wp.as_ref().unwrap();
        assert!((wp.own.value() - printed["wp"].as_f64().unwrap()).abs() < 1e-9, "{name}");
        assert!((wp.mirror.value() - printed["wp_mirror"].as_f64().unwrap()).abs() < 1e-9, "{name}");
    }
}

#[test]
fn all_526_printed_names_resolve_to_their_values() {
    let mut reader =
        csv::Reader::from_path(concat!(env!("CARGO_MANIFEST_DIR"), "/configs/paper/invariants.csv")).unwrap();
    let values: Vec<std::collections::HashMap<String, String>> = reader.deserialize().map(Result::unwrap).collect();
    assert_eq!(values.len(), 526);
    let mut wrong = Vec::new();
    for value in values {
        // Appendix 2 writes a16 for a16a, and Appendix 1 for a part of a.
        let configuration = named(if value["name"] == "a16" && value["n"] == "9" { "a16a" } else { &value["name"] });
        let own = invariants(&configuration);
        let decimals = value["wp"].split_once('.').map_or(0, |(_, decimals)| decimals.len());
        let tolerance = if decimals < 6 { 1e-9 } else { 10_f64.powi(-(decimals.min(9) as i32)) };
        let agrees = configuration.n().to_string() == value["n"]
            && (value["det"].is_empty() || own.det.unwrap().to_string() == value["det"])
            && (own.wp.unwrap().own.value() - value["wp"].parse::<f64>().unwrap()).abs() <= tolerance;
        wrong.extend((!agrees).then(|| format!("{} = {}", value["name"], value["wp"])));
    }
    assert_eq!(wrong, ["ma17 = 1.4705882353"], "the paper's one slip");
    assert_eq!(invariants(&named("md17")).wp.unwrap().own.to_string(), "25/17");
}

#[test]
fn a89_is_exact() {
    let (own, matrices) = (invariants(&named("a89")), printed("paper/matrices"));
    let (wp, r) = (own.wp.unwrap(), own.r.unwrap());
    assert_eq!([wp.own, wp.mirror, wp.ring].map(|value| value.to_string()), ["577/41", "320/41", "897/41"]);
    assert_eq!((r.ring_vector(), r.unknotted()), (vec![4, 8, 0, 0, 4, 4, 0], vec![2, 3, 6]));
    assert_eq!(own.q.unwrap(), rows(&matrices["Q_a89"]));
    assert_eq!(invariants(&named("ma89")).q.unwrap(), rows(&matrices["Q_mirror_a89"]));
}

#[test]
fn names_follow_the_papers_scheme() {
    for (name, n) in [("a8", 8), ("e69", 7), ("ma37", 7), ("b47", 7), ("a16", 7), ("a16a", 9), ("d", 9), ("A89", 7)] {
        assert_eq!(named(name).n(), n, "{name}");
    }
    assert_eq!(named("b47").cylinders(), named("am52a").without(&[3, 6]).unwrap().cylinders());
    assert_eq!(named("mm18c").cylinders(), named("m18c").mirrored().cylinders());
    assert_eq!(named("a1").cylinders()[0].colour.to_string(), "red");
    for name in ["a88", "a0", "a12345678", "", "m", "t7-999"] {
        assert!(resolve(name).is_err(), "{name}");
    }
    assert!(resolve("am52").unwrap_err().near.contains(&"am52a".to_owned()));
}

#[test]
fn motions_scalings_renumberings_and_flips_keep_wp_and_the_type() {
    let mut rng = Rng::with_seed(1);
    for round in 0..400 {
        let start = if round % 2 == 0 { random::table(&mut rng) } else { random::scattered(&mut rng, 3 + round % 11) };
        let scale = 10_f64.powi(rng.i32(-6..=6));
        let (before, after) = (invariants(&start), invariants(&random::disguised(&mut rng, &start, scale)));
        assert!(before.kind.is_some());
        assert_eq!(
            (before.wp, before.det, before.kind),
            (after.wp, after.det, after.kind),
            "{} at {scale}",
            start.name
        );
    }
}

#[test]
fn a_flip_switches_p_and_keeps_q_and_r() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..200 {
        let start = random::table(&mut rng);
        let index = rng.usize(..start.n());
        let (before, after) = (invariants(&start), invariants(&start.flipped(index).unwrap()));
        assert_eq!(after.p, before.p.map(|p| p.switch(index)));
        assert_eq!((after.q, after.r), (before.q, before.r));
    }
}

#[test]
fn a_mirror_swaps_the_two_values_and_obeys_equation_12() {
    let mut rng = Rng::with_seed(3);
    for round in 0..200 {
        let start = random::scattered(&mut rng, 4 + round % 8);
        let (before, after) = (invariants(&start), invariants(&start.mirrored()));
        assert_eq!(before.wp.map(|wp| (wp.own, wp.mirror, wp.ring)), after.wp.map(|wp| (wp.mirror, wp.own, wp.ring)));
        let (own, mirror, n) = (before.q.unwrap(), after.q.unwrap(), start.n());
        for (i, k) in (0..n * n).map(|at| (at / n, at % n)) {
            assert_eq!(own[i][k] + mirror[i][k], if i == k { 2 * (n as i64 - 1) } else { 2 });
        }
    }
}

#[test]
fn exact_wp_of_32_cylinders_agrees_with_floating_point() {
    let own = invariants(&random::scattered(&mut Rng::with_seed(4), 32));
    let matrix = |rows: &[Vec<i64>]| nalgebra::DMatrix::from_fn(32, 32, |i, k| rows[i][k] as f64);
    let inverse = (nalgebra::DMatrix::identity(32, 32) - matrix(own.r.as_ref().unwrap().rows())).try_inverse().unwrap();
    let (expected, wp) = ((matrix(&own.q.unwrap()) * inverse).trace(), own.wp.unwrap().own);
    assert!(wp.to_string().len() > 80 && (wp.value() - expected).abs() < 1e-8 * expected.abs(), "{wp} and {expected}");
}

#[test]
fn undefined_cases_name_their_cylinders() {
    let (x, y, z) = ([1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]);
    let undefined = |given: &[([f64; 3], [f64; 3])]| invariants(&lines(given)).undefined;
    assert_eq!(undefined(&[(x, y), (y, z), ([3.0, 0.0, 0.0], [0.0, 0.0, -2.0])]), Some(Undefined::Parallel(1, 2)));
    assert_eq!(undefined(&[(z, x), (z, y)]), Some(Undefined::Crossing(0, 1)));
    let flat = [([0.0; 3], x), (z, y), ([0.0, 0.0, 2.0], [1.0, 1.0, 0.0]), ([5.0, 7.0, 0.0], z)];
    assert_eq!(undefined(&flat), Some(Undefined::Coplanar(0, 1, 2)));
    let report = Report::of(&lines(&flat));
    assert!(
        report.invariants.det.is_some() && report.invariants.wp.is_none() && report.notes()[0].contains("coplanar")
    );
}

#[test]
fn a_row_with_negative_t_lies_on_the_other_side() {
    let sign = |t, p| {
        invariants(&Configuration::from_table("", &[Row { t, p, z: 0.0, r: 1.0 }]).unwrap()).p.unwrap().get(0, 1)
    };
    assert_eq!((sign(0.4, 1.0), sign(-0.4, 1.0 + PI), sign(0.4 + PI, 1.0)), (1, -1, -1));
}

#[test]
fn a_table_round_any_pivot_gives_the_same_type() {
    let mut rng = Rng::with_seed(5);
    for _ in 0..100 {
        let table = ncross::solver::solve(&random::table(&mut rng)).unwrap().configuration;
        let start = random::disguised(&mut rng, &table, 3.0);
        let rows: Vec<Row> = start.table(rng.usize(..start.n())).unwrap().into_iter().map(|(_, row)| row).collect();
        let rebuilt = Configuration::from_table("", &rows).unwrap();
        assert!(max_relative_gap(rebuilt.cylinders()) < 1e-6, "{}", table.name);
        assert_eq!(invariants(&rebuilt).kind, invariants(&table).kind);
    }
    assert!(random::scattered(&mut rng, 5).table(0).unwrap_err().to_string().contains("does not touch the pivot"));
}

#[test]
fn editing_one_value_moves_one_cylinder_and_keeps_it_on_the_pivot() {
    let start = named("a89");
    let moved = start.with_value(0, 3, Field::R, 1.5).unwrap();
    let apart: Vec<_> = Report::of(&moved).apart().map(|contact| contact.pair).collect();
    assert_eq!(apart, [[1, 3], [2, 3], [3, 4], [3, 5], [3, 6]]);
    assert_eq!(moved.rows(0).unwrap()[3], Row { r: 1.5, ..start.rows(0).unwrap()[3] });
    assert!(start.with_value(0, 3, Field::R, 0.0).is_err() && start.with_value(0, 3, Field::T, f64::NAN).is_err());
}

#[test]
fn the_best_paired_view_makes_three_pairs_look_parallel() {
    let a89 = named("a89");
    let views = paired_views(a89.cylinders());
    assert!(views.len() == 105 && views.is_sorted_by_key(|view| view.volume));
    assert!((views[0].volume - 0.0003).abs() < 0.00005);
    for [i, k] in views[0].pairs {
        let normal: Vector = a89.cylinders()[i].direction.cross(&a89.cylinders()[k].direction).normalize();
        assert!(normal.dot(&views[0].direction).abs() < 0.002);
    }
}
