//! The census, against its published counts, against brute force, and against real cylinders.

use std::collections::HashSet;

use fastrand::Rng;
use ncross::catalogue::{
    Report, Witness, atlas, atlas_sizes, elliptic_atlas, possible_types, tables, tally, types_with_class,
};
use ncross::census::{self, Census, CensusError, Level, Rules, Signs};
use ncross::geometry::{Configuration, pairs};
use ncross::invariants::{Invariants, RingMatrix, Type, chirality, ring_matrix, signs};
use ncross::seidel::{Forbid, Search, SearchProgress, Seidel};
use ncross::solver::{Discovery, Obstruction, Radii, equalise, solve};

use crate::{named, random};

fn level(n: usize) -> &'static Level {
    census::level(n, Rules::FourLines)
}

fn signs_of(configuration: &Configuration) -> Signs {
    signs(configuration.cylinders(), &chirality(configuration.cylinders()).unwrap()).unwrap()
}

fn is_listed(signs: &Signs) -> bool {
    [signs.clone(), signs.mirrored()]
        .iter()
        .any(|side| level(side.n()).types().binary_search(&side.canonical()).is_ok())
}

/// Every list of `length` different lines of `n`.
fn arrangements(n: usize, length: usize) -> Vec<Vec<usize>> {
    let longer = |start: Vec<usize>| {
        let unused: Vec<usize> = (0..n).filter(|line| !start.contains(line)).collect();
        unused.into_iter().map(move |line| [&start[..], &[line]].concat())
    };
    (0..length).fold(vec![Vec::new()], |starts, _| starts.into_iter().flat_map(longer).collect())
}

fn subsets(n: usize, size: usize) -> Vec<Vec<usize>> {
    let sets = (0_u32..1 << n).filter(|set| set.count_ones() as usize == size);
    sets.map(|set| (0..n).filter(|line| set >> line & 1 == 1).collect()).collect()
}

/// The four-line rule as the docs state it.
fn breaks_the_rule(signs: &Signs, four: &[usize]) -> bool {
    let chi = |i: usize, j: usize, k: usize| signs.chi(four[i], four[j], four[k]);
    let alpha = [chi(1, 2, 3), -chi(0, 2, 3), chi(0, 1, 3), -chi(0, 1, 2)];
    let vote = |i: usize| (0..4).map(|k| alpha[i] * alpha[k] * signs.chirality().get(four[i], four[k])).sum::<i64>();
    (0..4).map(|i| vote(i).signum()).sum::<i64>().abs() == 4
}

fn breaks_grassmann_pluecker(signs: &Signs, five: &[usize]) -> bool {
    let chi = |i: usize, k: usize| signs.chi(five[0], five[i], five[k]);
    (chi(1, 2) * chi(3, 4) - chi(1, 3) * chi(2, 4) + chi(1, 4) * chi(2, 3)).abs() == 3
}

/// Liu's lemma as the docs state it.
fn is_forbidden_by_liu(signs: &Signs, five: &[usize]) -> bool {
    let [r, s, i, j, k] = five.try_into().unwrap();
    let (p, chi) = (|a, b| signs.chirality().get(a, b), |a, b, c| signs.chi(a, b, c));
    let (h, big_h) = (|v| p(r, s) * p(r, v) * chi(r, s, v), |v| -p(s, v) * chi(r, s, v));
    let w = |u, v| -p(r, s) * p(u, v) * chi(r, s, u) * chi(r, s, v) * chi(r, u, v) * chi(s, u, v);
    let sides = chi(r, s, j) * chi(r, s, k);
    let four = [h(i) * sides * chi(r, j, k), big_h(i) * p(r, s) * sides * chi(s, j, k), w(i, j), -w(i, k)];
    [j, k].iter().all(|&v| (h(v), big_h(v)) == (h(i), big_h(i))) && four == [four[0]; 4]
}

#[test]
fn the_counts_are_the_known_ones_and_end_at_eleven() {
    let levels = Census::new(Rules::FourLines, None).unwrap().levels();
    let each = |count: fn(&Level) -> usize| levels.iter().map(count).collect::<Vec<_>>();
    assert_eq!(each(Level::n), [4, 5, 6, 7, 8, 9, 10, 11]);
    assert_eq!(each(Level::count), [3, 11, 101, 508, 827, 240, 7, 0]);
    assert_eq!(each(Level::with_mirrors), [5, 22, 200, 1016, 1654, 480, 14, 0]);
    assert_eq!(each(Level::classes), [3, 5, 10, 20, 30, 25, 4, 0]);
    assert!(levels.iter().all(|grown| grown.types() == level(grown.n()).types()));
    assert!(levels[7].conclusion().contains("at most 10 cylinders") && levels[6].conclusion().contains("no bound"));
    assert_eq!(level(32).count(), 0);
}

#[test]
fn equal_radii_end_at_eight_and_keep_a89() {
    let levels = Census::new(Rules::EqualRadii, None).unwrap().levels();
    assert_eq!(levels.iter().map(Level::count).collect::<Vec<_>>(), [3, 9, 36, 16, 0]);
    assert!(levels[4].conclusion().contains("at most 7 round cylinders"));
    let a89 = signs_of(&named("a89"));
    assert!(levels[3].with_class(a89.chirality()).contains(&a89.canonical()));
    for n in [5, 6] {
        let fives = arrangements(n, 5);
        for signs in level(n).types() {
            assert_eq!(signs.five_lines().is_some(), fives.iter().any(|five| is_forbidden_by_liu(signs, five)));
        }
    }
}

#[test]
fn the_seven_tens_have_the_known_values() {
    let values = |wp: [String; 2], det: i128| (det, wp.iter().min().unwrap().clone(), wp.iter().max().unwrap().clone());
    let computed = possible_types(level(10)).into_iter().map(|ten| {
        let wp = ten.invariants.wp.unwrap();
        values([wp.own.to_string(), wp.mirror.to_string()], ten.invariants.det.unwrap())
    });
    let known = [
        (-25, "3201773/180399", "6261253/180399"),
        (-25, "8791167/241253", "7244479/241253"),
        (-25, "1846257/65467", "4560221/196401"),
        (-25, "2319289/45855", "747161/45855"),
        (-1521, "67122/3131", "286460/9393"),
        (-25, "6384203/190521", "6616475/190521"),
        (-9, "5268717/156011", "5261669/156011"),
    ];
    let known = known.map(|(det, own, mirror)| values([own, mirror].map(str::to_owned), det));
    assert_eq!(computed.collect::<HashSet<_>>(), HashSet::from(known));
}

/// Tries every P and χ, and strikes out whole orbits, with none of the census's code.
#[test]
fn brute_force_agrees_up_to_six_lines() {
    for n in 4..=6 {
        let (triples, fours, orders) = (subsets(n, 3), subsets(n, 4), arrangements(n, n));
        let led_by_each = |five: Vec<usize>| (0..5).map(move |first| [&five[first..], &five[..first]].concat());
        let fives: Vec<Vec<usize>> = subsets(n, 5).into_iter().flat_map(led_by_each).collect();
        let with = |p: Seidel, bits: u32| {
            Signs::from_fn(p, |i, j, k| bits >> (k * (k - 1) * (k - 2) / 6 + j * j.saturating_sub(1) / 2 + i) & 1 == 1)
        };
        // Lines are reversed until the first row of P and χ(0,1,2) are +1.
        let normal = |signs: &Signs| {
            let (p, way) = (signs.chirality(), |v: usize| if v == 0 { 1 } else { signs.chirality().get(0, v) });
            let chi = |i, j, k| signs.chi(i, j, k) * way(i) * way(j) * way(k);
            Signs::from_fn(p.switched_to_plus(0), |i, j, k| chi(i, j, k) != chi(0, 1, 2))
        };
        let plus = Seidel::from_fn(n, |_, _| false);
        let is_ordered = |&bits: &u32| {
            let signs = with(plus, bits);
            !fives.iter().any(|five| breaks_grassmann_pluecker(&signs, five))
        };
        let directions: Vec<u32> = (0..1 << triples.len()).step_by(2).filter(is_ordered).collect();
        let (mut seen, mut orbits) = (HashSet::new(), 0);
        for crossings in 0_u32..1 << ((n - 1) * (n - 2) / 2) {
            let p = Seidel::from_fn(n, |i, k| i > 0 && crossings >> ((k - 1) * (k - 2) / 2 + i - 1) & 1 == 1);
            // Every type has a numbering in which P is the one matrix that stands for its class.
            if p != p.canonical() {
                continue;
            }
            for signs in directions.iter().map(|&bits| with(p, bits)) {
                if !fours.iter().any(|four| breaks_the_rule(&signs, four)) && !seen.contains(&signs) {
                    assert!(is_listed(&signs));
                    seen.extend(orders.iter().map(|order| normal(&signs.select(order))));
                    orbits += 1;
                }
            }
        }
        assert_eq!(orbits, level(n).with_mirrors(), "n = {n}");
    }
}

#[test]
fn every_table_and_atlas_entry_and_every_part_of_one_is_listed() {
    let entries = tables().iter().map(|table| &table.entry).chain(atlas_sizes().flat_map(atlas));
    let mut wholes: HashSet<Signs> = entries.map(|entry| signs_of(&entry.configuration).canonical()).collect();
    for n in (4..=9).rev() {
        let of_size: Vec<Signs> = wholes.iter().filter(|signs| signs.n() == n).cloned().collect();
        assert!(!of_size.is_empty() && of_size.iter().all(is_listed), "n = {n}");
        for part in subsets(n, n - 1) {
            wholes.extend(of_size.iter().map(|signs| signs.select(&part).canonical()));
        }
    }
}

#[test]
fn no_type_has_a_k5_or_a_p250_and_p_and_r_tell_all_apart() {
    for level in (4..=10).map(level) {
        let sides = || level.types().iter().flat_map(|signs| [signs.clone(), signs.mirrored()]);
        assert!(sides().all(|signs| Obstruction::check(signs.chirality(), Radii::Free).is_ok()));
        assert!(sides().all(|signs| signs.four_lines().is_none()));
        let kinds: HashSet<Type> =
            sides().map(|signs| Type::new(signs.chirality(), &RingMatrix::of_signs(&signs))).collect();
        assert_eq!(kinds.len(), level.with_mirrors());
    }
}

#[test]
fn random_lines_break_the_rule_a_fifth_of_the_time_and_touching_ones_never() {
    let mut rng = Rng::with_seed(1);
    let broken = (0..2000).filter(|_| signs_of(&random::scattered(&mut rng, 4)).four_lines().is_some()).count();
    assert!((320..480).contains(&broken), "{broken}");
    let solved = (0..400).filter_map(|at| solve(&random::scattered(&mut rng, 4 + at % 3)).ok());
    let touching: Vec<Signs> = solved.map(|solved| signs_of(&solved.configuration)).collect();
    assert!(touching.len() > 200 && touching.iter().all(|signs| signs.four_lines().is_none() && is_listed(signs)));
}

#[test]
fn signs_agree_with_the_geometry_and_ignore_disguises() {
    let mut rng = Rng::with_seed(2);
    for n in (2..=10).cycle().take(180).chain([32]) {
        let lines = random::scattered(&mut rng, n);
        let signs = signs_of(&lines);
        assert_eq!(Ok(RingMatrix::of_signs(&signs)), ring_matrix(lines.cylinders(), signs.chirality()));
        assert_eq!(signs_of(&random::disguised(&mut rng, &lines, 3.0)).canonical(), signs.canonical());
        assert_eq!(signs_of(&lines.mirrored()).canonical(), signs.mirrored().canonical());
        match signs.four_lines() {
            Some(four) => assert!(breaks_the_rule(&signs, &four)),
            None => assert!(is_listed(&signs) && !subsets(n, 4).iter().any(|four| breaks_the_rule(&signs, four))),
        }
    }
}

#[test]
fn a_what_if_names_four_cylinders_at_the_switched_crossing() {
    let a89 = named("a89");
    let own = Report::of(&a89);
    assert_eq!((own.four_lines, own.five_lines), (None, None));
    let mut broken = 0;
    for (i, k) in pairs(7) {
        let p = own.invariants.p.unwrap().switch_crossing(i, k);
        let report = Report::supposing(&a89, &p);
        assert_eq!(report.four_lines.is_none(), is_listed(&signs(a89.cylinders(), &p).unwrap()));
        if let Some(four) = report.four_lines {
            assert!(four.contains(&i) && four.contains(&k));
            assert!(report.notes().concat().contains(&format!("{four:?} break the four-line rule")));
            broken += 1;
        }
    }
    assert!(broken > 0);
}

#[test]
fn five_cylinders_rule_out_the_equal_radii_that_only_drift() {
    for name in ["a59", "m18c", "ma37"] {
        let configuration = named(name);
        let five = Report::of(&configuration).five_lines.unwrap();
        let part = signs_of(&configuration).select(&five);
        assert!(arrangements(5, 5).iter().any(|order| is_forbidden_by_liu(&part, order)), "{name}");
        assert_eq!(Obstruction::of_type(configuration.cylinders(), Radii::Equal), Some(Obstruction::FiveLines(five)));
        assert_eq!(Obstruction::of_type(configuration.cylinders(), Radii::Free), None);
        let summary = equalise(&configuration).unwrap().summary();
        assert!(summary.contains("least angle") && summary.contains(&format!("{five:?}")), "{summary}");
    }
}

#[test]
fn types_carry_the_atlas_names() {
    for n in 4..=11 {
        let (types, tally) = (possible_types(level(n)), tally(level(n)));
        let (round, elliptic) = (atlas(n).len(), elliptic_atlas(n).len());
        assert_eq!((tally.round, tally.elliptic, tally.open), (round, elliptic, types.len() - round - elliptic));
        for (possible, entry) in types.iter().zip(atlas(n).iter().chain(elliptic_atlas(n))) {
            let witness = if entry.configuration.is_round() { Witness::Round } else { Witness::Elliptic };
            assert_eq!((possible.status, possible.name.as_ref()), (witness, Some(&entry.configuration.name)));
            assert_eq!(
                (&possible.invariants.kind, &possible.invariants.wp),
                (&entry.invariants.kind, &entry.invariants.wp)
            );
        }
        assert!(types[round + elliptic..].iter().all(|open| open.status == Witness::Open && open.name.is_none()));
    }
}

#[test]
fn the_classes_of_p_share_out_the_types() {
    for classes in Search::new(Forbid::K5, Some(8)).unwrap().levels() {
        let types: Vec<_> = classes.classes().flat_map(|class| types_with_class(&class)).collect();
        assert_eq!(types.len(), level(classes.n()).with_mirrors());
        for possible in types.iter().filter(|possible| possible.name.is_some()) {
            let entry = named(possible.name.as_ref().unwrap());
            assert_eq!(Invariants::of(entry.cylinders()).kind, possible.invariants.kind);
        }
    }
}

#[test]
fn a_discovery_knows_when_there_is_nothing_to_find() {
    let is_ruled_out = |n, radii| Discovery::new(n, radii).unwrap().ruled_out().is_some();
    assert_eq!([10, 11, 14].map(|n| is_ruled_out(n, Radii::Free)), [false, true, true]);
    assert_eq!([7, 8].map(|n| is_ruled_out(n, Radii::Equal)), [false, true]);
    let eights = Search::new(Forbid::K5AndP250, Some(8)).unwrap().levels().pop().unwrap();
    let hopeless = eights.classes().filter_map(|class| Discovery::of_matrix(class, Radii::Free).unwrap().ruled_out());
    assert_eq!(hopeless.count(), 41 - 30);
}

#[test]
fn a_census_reports_its_levels_and_can_be_cancelled() {
    let (progress, mut sizes) = (SearchProgress::default(), Vec::new());
    let outcome = Census::new(Rules::FourLines, None).unwrap().run(&progress, |level| {
        assert_eq!(progress.current(), (level.n(), 1.0));
        sizes.push(level.n());
        if level.n() == 6 {
            progress.cancel();
        }
    });
    assert_eq!((outcome, sizes), (Err(CensusError::Cancelled), vec![4, 5, 6]));
}

#[test]
fn each_search_ends_with_its_bound() {
    for (forbid, max, words) in
        [(Forbid::K5, None, "at most 18"), (Forbid::K5AndP250, None, "at most 14"), (Forbid::K5, Some(9), "no bound")]
    {
        let search = Search::new(forbid, max).unwrap();
        assert!(search.conclusion(search.levels().last().unwrap()).contains(words));
    }
}
