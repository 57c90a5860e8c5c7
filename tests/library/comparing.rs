//! Lining two configurations up, and drawing them side by side.

use fastrand::Rng;
use ncross::catalogue::{CompareError, compare, name_mirrored, name_without};
use ncross::figure::{Figure, FigurePair, matching_cameras};
use ncross::formats::View;
use ncross::geometry::{Configuration, Row, pairs};
use ncross::invariants::Invariants;

use crate::{named, random};

/// The pairs where P differs, and the cells where R does.
fn differences(a: &Configuration, b: &Configuration) -> (Vec<[usize; 2]>, Vec<[usize; 2]>) {
    let [(p, r), (other_p, other_r)] =
        [a, b].map(|each| Invariants::of(each.cylinders())).map(|each| (each.p.unwrap(), each.r.unwrap()));
    let cells = (0..a.n()).flat_map(|i| (0..a.n()).map(move |k| [i, k]));
    (
        pairs(a.n()).filter(|&(i, k)| p.get(i, k) != other_p.get(i, k)).map(Into::into).collect(),
        cells.filter(|&[i, k]| r.rows()[i][k] != other_r.rows()[i][k]).collect(),
    )
}

fn orders(n: usize) -> Vec<Vec<usize>> {
    (0..n).fold(vec![Vec::new()], |orders, next| {
        let inserted = |order: &Vec<usize>, at: usize| [&order[..at], &[next], &order[at..]].concat();
        orders.iter().flat_map(|order| (0..=next).map(move |at| inserted(order, at))).collect()
    })
}

#[test]
fn no_order_and_no_flips_differ_less() {
    let mut rng = Rng::with_seed(1);
    for n in [2, 3, 4, 4, 5, 5, 5, 5, 6, 6] {
        let (a, b) = (random::scattered(&mut rng, n), random::scattered(&mut rng, n));
        let alignment = compare(&a, &b).unwrap().alignment.unwrap();
        let found = differences(&a, &alignment.apply(&a, &b));
        assert_eq!((&found.0, &found.1), (&alignment.differing, &alignment.differing_rings));
        let p = Invariants::of(a.cylinders()).p.unwrap();
        let least = orders(n).into_iter().map(|order| {
            let renumbered = Configuration::new("", order.iter().map(|&at| b.cylinders()[at]).collect()).unwrap();
            let other = Invariants::of(renumbered.cylinders()).p.unwrap();
            let crossings = (0..1_u32 << n).map(|flips| {
                let sign = |line: usize| 1 - 2 * i64::from(flips >> line & 1);
                pairs(n).filter(|&(i, k)| p.get(i, k) != sign(i) * sign(k) * other.get(i, k)).count()
            });
            (crossings.min().unwrap(), differences(&a, &renumbered).1.len())
        });
        assert_eq!(least.min().unwrap(), (found.0.len(), found.1.len()));
    }
}

#[test]
fn a_disguise_is_seen_through_and_is_drawn_like_the_original() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..12 {
        let a = random::table(&mut rng);
        let b = random::disguised(&mut rng, &a, 3.0);
        let comparison = compare(&a, &b).unwrap();
        assert!(comparison.same_type && comparison.summary().starts_with("They are one type"));
        let matched = comparison.alignment.unwrap().apply(&a, &b);
        assert_eq!(differences(&a, &matched), (vec![], vec![]));
        let [own, other] = matching_cameras(&a, &matched, None).unwrap();
        let mut turned = own;
        turned.orbit(0.7, -0.3);
        turned.zoom(1.5, 0.2, 0.1);
        let carried = turned.carried(&own, &other);
        for (first, second) in a.cylinders().iter().zip(matched.cylinders()) {
            let seen = turned.world_from_view.inverse() * first.direction;
            assert!((seen - carried.world_from_view.inverse() * second.direction).norm() < 1e-6, "{}", a.name);
            assert_eq!(first.colour, second.colour);
        }
        assert!((carried.half_extent / turned.half_extent - 3.0).abs() < 1e-3);
    }
}

#[test]
fn mirror_images_and_other_types_are_told_apart_both_ways() {
    for (a, b, mirror_type) in
        [("a89", "mb47", true), ("a89", "m18c", false), ("ten", "mten", true), ("ten", "o10-003", false)]
    {
        let [there, back] = [(a, b), (b, a)].map(|(a, b)| compare(&named(a), &named(b)).unwrap());
        assert_eq!((there.same_type, there.mirror_type, there.summary()), (false, mirror_type, back.summary()));
    }
    let four = named("t4-001");
    assert_eq!(
        compare(&four, &four).unwrap().alignment.map(|each| (each.order, each.flips)),
        Some((vec![0, 1, 2, 3], vec![]))
    );
}

#[test]
fn other_sizes_and_undefined_types_are_refused_and_many_are_not_lined_up() {
    assert_eq!(compare(&named("a89"), &named("e9")), Err(CompareError::Sizes(7, 8)));
    let [parallel, crossing] =
        [0.0, 1.0].map(|t| Configuration::from_table("two", &[Row::from([t, 1.0, 0.0, 1.0])]).unwrap());
    assert!(compare(&crossing, &parallel).unwrap_err().to_string().starts_with("two has no type, as P is undefined"));
    let many = random::scattered(&mut Rng::with_seed(3), 12);
    let comparison = compare(&many, &many.mirrored()).unwrap();
    assert_eq!((comparison.same_type, comparison.mirror_type, comparison.alignment), (false, true, None));
}

#[test]
fn a_pair_is_its_two_figures_side_by_side() {
    let (a, b) = (named("a0a"), named("a4a"));
    let [own, other] = matching_cameras(&a, &b, None).unwrap();
    let plain = Figure::new(a, View::new(own), [120, 100]).unwrap();
    let (mut left, right) = (plain.clone(), Figure::new(b, View::new(other), [90, 100]).unwrap());
    left.circled = vec![[0, 1], [3, 40]];
    assert_ne!(left.to_rgba(), plain.to_rgba());
    let pair = FigurePair::new(left.clone(), right.clone()).unwrap();
    for (row, own) in pair.to_rgba().chunks(4 * 210).zip(right.to_rgba().chunks(4 * 90)) {
        assert!(row[4 * 120..] == *own && row[4 * 118..4 * 120] == [255; 8]);
    }
    assert!(pair.to_rgba().chunks(4 * 210).filter(|row| row[..4 * 118] != [255; 4 * 118]).count() > 50);
    let svg = pair.to_svg();
    let document = roxmltree::Document::parse(&svg).unwrap();
    assert_eq!(document.descendants().filter(|node| node.attribute("class") == Some("cylinder-8")).count(), 2);
    assert!(FigurePair::new(left, Figure::new(right.configuration, right.view, [90, 99]).unwrap()).is_err());
}

#[test]
fn names_do_not_pile_up() {
    let without = |name: &str, colour: &str| name_without(name, &[colour.to_owned()]);
    assert_eq!(name_mirrored(&without(&name_mirrored("ma37"), "gray")), "ma37 without gray");
    assert_eq!(without(&name_mirrored(&without("a0a", "pink")), "red"), "a0a mirrored without pink, red");
    assert_eq!(name_mirrored("ma37 mirrored without gray mirrored"), "ma37 mirrored without gray");
}

#[test]
fn numbers_have_an_exponent_only_where_they_need_one() {
    let written = [(1.6249, 3), (0.99999, 4), (-0.00123, 2), (118_587_876_497.0, 3), (2.5e-9, 2), (0.0, 3)];
    let written = written.map(|(value, digits)| ncross::geometry::in_digits(value, digits));
    assert_eq!(written, ["1.62", "1.000", "-0.0012", "118587876497", "2.5e-9", "0"]);
}
