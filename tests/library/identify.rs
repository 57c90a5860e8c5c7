//! From coordinates to names.

use std::collections::HashSet;

use fastrand::Rng;
use ncross::catalogue::{Report, atlas, resolve, sub_configurations, tables, with_class};
use ncross::formats::read;
use ncross::invariants::Invariants;

use crate::{named, random};

#[test]
fn every_table_is_recognised_in_disguise_and_in_the_mirror() {
    let mut rng = Rng::with_seed(1);
    for table in tables() {
        let (start, name) = (&table.entry.configuration, &table.entry.configuration.name);
        let names = Report::of(start).identity.known_as();
        assert!(names.contains(name), "{name}");
        for scale in [1e-6, 1.0, 1e6] {
            let report = Report::of(&random::disguised(&mut rng, start, scale));
            assert_eq!((report.identity.known_as(), report.apart().count()), (names.clone(), 0), "{name} at {scale}");
        }
        let mirror = Report::of(&start.mirrored());
        assert!(!mirror.identity.paper.is_empty(), "{name}");
        for other in mirror.identity.paper.iter().chain(&mirror.identity.atlas) {
            assert_eq!(Invariants::of(named(other).cylinders()).kind, mirror.invariants.kind, "{other}");
        }
    }
}

#[test]
fn a89_is_b47_and_not_its_mirror_image() {
    let names = Report::of(&named("a89")).identity.known_as();
    assert!(names.contains(&"b47".to_owned()) && !names.contains(&"ma89".to_owned()), "{names:?}");
}

#[test]
fn wp_alone_does_not_decide_the_type() {
    for value in ["12", "16"] {
        let sides = atlas(7).iter().flat_map(|entry| [entry.configuration.clone(), entry.configuration.mirrored()]);
        let having = sides
            .map(|side| Invariants::of(side.cylinders()))
            .filter(|own| own.wp.as_ref().is_some_and(|wp| wp.own.to_string() == value));
        assert!(having.map(|own| own.kind).collect::<HashSet<_>>().len() >= 2, "{value}");
    }
}

#[test]
fn few_digits_still_get_their_name_and_say_how_far_they_are() {
    let text: String = named("a89")
        .rows(0)
        .unwrap()
        .iter()
        .map(|row| format!("{:.3} {:.3} {:.3} {}\n", row.t, row.p, row.z, row.r))
        .collect();
    let report = Report::of(&read(text.as_bytes(), "typed").unwrap().configuration);
    assert!(report.identity.paper.contains(&"a89".to_owned()));
    assert!(report.notes()[0].contains("of 21 pairs do not touch"), "{:?}", report.notes());
}

#[test]
fn parts_and_classes_lead_to_names() {
    let parts = sub_configurations(&named("a0a"));
    assert_eq!(parts.len(), 9 + 36);
    for part in parts {
        let digits: String = part.removed.iter().map(|index| (index + 1).to_string()).collect();
        assert!(part.identity.paper.contains(&format!("a{digits}")), "a{digits}");
    }
    let p = Invariants::of(named("a89").cylinders()).p.unwrap();
    let names = with_class(&random::relabelled(&mut Rng::with_seed(2), &p));
    assert!(names.contains(&"a89".to_owned()));
    assert!(names.iter().all(|name| Invariants::of(named(name).cylinders()).p.unwrap().class() == p.class()));
}

#[test]
fn names_without_a_table_are_marked_as_matched_by_value() {
    for name in ["m18r", "x42aa", "f56", "x42ac"] {
        let resolved = resolve(name).unwrap();
        assert!(resolved.note.unwrap().starts_with("matched by value") && !resolved.matched_by_value.is_empty());
        assert!(Report::of(&resolved.configuration).identity.by_value.contains(&name.to_owned()));
    }
    assert!(resolve("b47").unwrap().note.is_none());
}
