//! Ellipses in the solver, the certificates and the atlas.

use std::collections::HashSet;
use std::ops::ControlFlow;

use fastrand::Rng;
use ncross::catalogue::{Report, atlas, elliptic_atlas, elliptic_atlas_sizes, signs_of_type, tally};
use ncross::census::{self, Rules};
use ncross::geometry::{Configuration, Contact, Cylinder, Field, Shape, contacts, max_relative_gap, radius_ratio};
use ncross::invariants::Type;
use ncross::solver::{
    Aim, Budget, CertifyError, Discovery, DiscoveryProgress, Drag, Radii, Sections, Stop, certify, follow, look_for,
    solve, tidy, with_aspect,
};
use rayon::prelude::*;

use crate::{named, random};

fn assert_touches_as(moved: &Configuration, given: &Configuration) {
    assert!(max_relative_gap(moved.cylinders()) < 1e-9, "{}", given.name);
    assert_eq!(Type::of(moved.cylinders()), Type::of(given.cylinders()), "{}", given.name);
}

fn has_aspect(configuration: &Configuration, aspect: f64) -> bool {
    configuration.cylinders().iter().all(|cylinder| (cylinder.aspect() / aspect - 1.0).abs() < 1e-9)
}

/// The gap from points of the two rims alone, with none of the library's formulae.
fn sampled_gap(first: &Cylinder, second: &Cylinder) -> f64 {
    let normal = first.direction.cross(&second.direction).normalize();
    let normal = normal * normal.dot(&(second.point - first.point)).signum();
    let heights = |cylinder: &Cylinder| {
        let ([major, minor], point) = (cylinder.semi_axes(), cylinder.point);
        let angles = (0..20_000).map(|step| (std::f64::consts::TAU * f64::from(step) / 20_000.0).sin_cos());
        angles.map(move |(sin, cos)| normal.dot(&(point + major * cos + minor * sin)))
    };
    heights(second).fold(f64::INFINITY, f64::min) - heights(first).fold(f64::NEG_INFINITY, f64::max)
}

#[test]
fn a_gap_is_the_distance_between_the_surfaces_and_a_contact_lies_on_both() {
    let mut rng = Rng::with_seed(1);
    let apart = random::flattened(&random::scattered(&mut rng, 6), &mut rng);
    for configuration in [apart, named("ten"), named("o10-007")] {
        for Contact { pair, gap, point, .. } in contacts(configuration.cylinders()) {
            let [first, second] = pair.map(|index| configuration.cylinders()[index]);
            let size = first.radius * first.aspect() + second.radius * second.aspect();
            assert!((gap - sampled_gap(&first, &second)).abs() < 1e-7 * size);
            for cylinder in [first, second].into_iter().filter(|_| gap.abs() < 1e-9 * size) {
                let [along, across] =
                    cylinder.semi_axes().map(|axis| axis.dot(&(point - cylinder.point)) / axis.norm_squared());
                assert!((along.hypot(across) - 1.0).abs() < 1e-6);
            }
        }
    }
}

#[test]
fn an_affine_map_keeps_contact_the_type_and_the_proof() {
    let mut rng = Rng::with_seed(2);
    for name in ["t5-004", "t7-432", "e9", "a0a", "t9-015", "ten"] {
        let given = solve(&named(name)).unwrap().configuration;
        let image = random::stretched(&given, &mut rng);
        assert_touches_as(&image, &given);
        assert!(!image.is_round() && certify(&image, Radii::Free).unwrap().radius < 1e-8);
        assert_touches_as(&tidy(&image).unwrap(), &given);
        assert_touches_as(&image.mirrored().flipped(1).unwrap().mirrored(), &given);
    }
}

#[test]
fn an_aspect_of_1_is_a_circle_and_the_way_there_and_back_keeps_the_type() {
    for name in ["t7-432", "t8-120", "t9-015"] {
        let round = named(name);
        let same = round.with_shape(0, 2, Shape { aspect: 1.0, twist_rad: 0.4 }).unwrap();
        assert!(same.is_round() && Report::of(&same).invariants == Report::of(&round).invariants);
        let flat = with_aspect(&round, 1.6).unwrap();
        assert!(flat.stopped.is_none() && has_aspect(&flat.configuration, 1.6), "{name}");
        let back = with_aspect(&flat.configuration, 1.0).unwrap();
        assert!(back.stopped.is_none() && back.configuration.is_round(), "{name}");
        [flat, back].iter().for_each(|flexed| assert_touches_as(&flexed.configuration, &round));
    }
}

#[test]
fn the_ten_gets_flatter_but_stops_short_of_round() {
    let ten = named("ten");
    assert!(ten.n() == 10 && ten.largest_aspect() <= 1.37);
    let flatter = with_aspect(&ten, 2.0).unwrap();
    let roundest = with_aspect(&flatter.configuration, 1.0).unwrap();
    assert_eq!((flatter.stopped, roundest.stopped), (None, Some(Stop::Fold)));
    assert!((1.3..1.37).contains(&roundest.configuration.largest_aspect()));
    assert_touches_as(&roundest.configuration, &ten);
}

#[test]
fn the_others_follow_a_value_an_aspect_and_a_twist() {
    let ten = named("ten");
    let value = ten.rows(0).unwrap()[2].t + 0.01;
    let followed = follow(&ten, 0, 2, Field::T, value).unwrap();
    assert!(followed.stopped.is_none() && (followed.configuration.rows(0).unwrap()[2].t - value).abs() < 1e-9);
    assert_touches_as(&followed.configuration, &ten);
    for (given, index) in [(named("t7-432"), 0), (named("t7-432"), 3), (ten, 3)] {
        let own = given.shapes(0).unwrap()[index];
        let shape = Shape { aspect: own.aspect * 1.05, twist_rad: own.twist_rad + 0.02 };
        let followed = Drag::default().follow_shape(&given, 0, index, shape).unwrap();
        let reached = followed.configuration.shapes(0).unwrap()[index];
        assert!((reached.aspect - shape.aspect).abs() < 1e-8 && (reached.twist_rad - shape.twist_rad).abs() < 1e-8);
        assert_touches_as(&followed.configuration, &given);
    }
}

#[test]
fn near_misses_get_no_certificate() {
    let ten = named("ten");
    let reshaped = |factor: f64| {
        let shrunk = ten.cylinders().iter().map(|each| each.with_major(each.major().unwrap() * factor).unwrap());
        Configuration::new("near", shrunk.collect()).unwrap()
    };
    assert!(matches!(certify(&reshaped(0.999), Radii::Free), Err(CertifyError::NotTouching(_))));
    assert!(matches!(certify(&ten, Radii::Equal), Err(CertifyError::UnequalRadii(_))));
    assert_touches_as(&solve(&reshaped(0.999)).unwrap().configuration, &ten);
    for (name, n) in [("eight-equal", 8), ("nine-equal", 9)] {
        let equal = named(name);
        assert!(equal.n() == n && radius_ratio(equal.cylinders()) == 1.0 && has_aspect(&equal, equal.largest_aspect()));
        assert!(certify(&equal, Radii::Equal).unwrap().summary().contains("congruent"));
    }
}

#[test]
fn discovery_finds_what_it_aims_at_with_the_sections_asked_for() {
    for (radii, sections, n) in [
        (Radii::Free, Sections::Elliptic, 10),
        (Radii::Free, Sections::Aspect(2.0), 9),
        (Radii::Equal, Sections::Aspect(3.0), 7),
    ] {
        let mut discovery = Discovery::aimed(Aim::Census(Some(n)), radii, sections).unwrap();
        (discovery.budget, discovery.seed) = (Budget::Tries(200), 1);
        let mut finds = Vec::new();
        discovery.run(&[], &DiscoveryProgress::default(), |find| {
            finds.push(find);
            ControlFlow::Continue(())
        });
        assert!(finds.len() >= 5, "{sections:?}: {}", finds.len());
        assert_eq!(discovery.missing(&finds).unwrap().len() + finds.len(), census::level(n, Rules::FourLines).count());
        for find in &finds {
            assert!(max_relative_gap(find.cylinders()) < 1e-10);
            assert!(!matches!(sections, Sections::Aspect(aspect) if !has_aspect(find, aspect)));
            assert!(radii == Radii::Free || radius_ratio(find.cylinders()) == 1.0);
        }
    }
    let find = look_for(&signs_of_type("mten").unwrap(), Budget::Tries(500), 1, &DiscoveryProgress::default());
    assert_touches_as(&find.unwrap().unwrap(), &named("mten"));
}

#[test]
fn every_elliptic_entry_is_certified_and_of_a_type_with_no_round_entry() {
    for n in elliptic_atlas_sizes() {
        elliptic_atlas(n).par_iter().enumerate().for_each(|(at, entry)| {
            let (configuration, name) = (&entry.configuration, format!("o{n}-{:03}", at + 1));
            assert!(
                configuration.n() == n
                    && !configuration.is_round()
                    && max_relative_gap(configuration.cylinders()) < 1e-10
            );
            assert!(certify(configuration, Radii::Free).unwrap().radius < 1e-6, "{name}");
            assert_eq!((&configuration.name, Report::of(configuration).identity.atlas), (&name, Some(name.clone())));
        });
        let all = atlas(n).iter().chain(elliptic_atlas(n));
        let kinds: HashSet<Type> =
            all.map(|entry| Type::up_to_mirror(entry.configuration.cylinders()).unwrap()).collect();
        let counts = tally(census::level(n, Rules::FourLines));
        assert_eq!((kinds.len(), counts.elliptic), (counts.round + counts.elliptic, elliptic_atlas(n).len()));
    }
    let open = [7, 8, 9, 10].map(|n| tally(census::level(n, Rules::FourLines)).open);
    assert!(open[0] == 0 && open[3] == 0 && open[1] + open[2] <= 17, "{open:?}");
}
