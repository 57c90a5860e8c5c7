//! From a type to those that contain it, and to cylinders that have them.

use std::collections::HashSet;

use fastrand::Rng;
use ncross::catalogue::{NoAddition, Witness, additions, signs_of_type, types_containing};
use ncross::census::{self, Rules, Signs};
use ncross::geometry::{Configuration, Contact, Row, max_relative_gap};
use ncross::invariants::{Invariants, Type};
use ncross::solver::{Radii, certify, free_cylinder};

use crate::{named, random};

#[test]
fn the_types_that_contain_one_are_those_of_the_census_that_have_it_as_a_part() {
    for name in ["a456789", "t4-002", "t5-007", "mt6-050", "a89", "e9", "a0a", "ten"] {
        let own = signs_of_type(name).unwrap();
        let n = own.n();
        let has_it = |whole: &Signs| {
            let without = |out: usize| whole.select(&(0..=n).filter(|&line| line != out).collect::<Vec<_>>());
            (0..=n).any(|out| without(out).canonical() == own.canonical())
        };
        let level = census::level(n + 1, Rules::FourLines).types().iter();
        let expected: HashSet<Signs> =
            level.flat_map(|signs| [signs.clone(), signs.mirrored().canonical()]).filter(has_it).collect();
        let found = types_containing(&own);
        assert_eq!(found.len(), expected.len(), "{name}");
        assert!(found.iter().all(|possible| expected.contains(&possible.signs)), "{name}");
    }
}

#[test]
fn the_first_offer_leads_from_two_cylinders_to_nine_and_every_offer_keeps_what_was_there() {
    let mut built = Configuration::from_table("mine", &[Row::from([1.2, 0.0, 0.0, 1.0])]).unwrap();
    for n in 2..9 {
        let (offers, before) = (additions(&built).unwrap(), Invariants::of(built.cylinders()));
        for offer in &offers {
            let (all, rest) = (&offer.configuration, offer.configuration.without(&[n]).unwrap());
            assert!(max_relative_gap(all.cylinders()) < 1e-9 && all.name == "mine");
            assert_eq!(Type::of(all.cylinders()).ok(), offer.reached.invariants.kind);
            assert_eq!(Invariants::of(rest.cylinders()), before);
            assert_eq!(all.is_round(), offer.reached.status == Witness::Round);
            assert!((0..=n).all(|index| all.cylinders()[index].colour == ncross::geometry::Colour::of_index(index)));
            let mut both = rest.cylinders().iter().zip(built.cylinders());
            assert!(offer.moves_others || both.all(|(new, old)| (new.point - old.point).norm() < 1e-9));
        }
        let kinds: HashSet<_> = offers.iter().map(|offer| &offer.reached.signs).collect();
        assert!(kinds.len() == offers.len() && offers[0].most_round == 9, "{n}");
        assert!(n > 4 || offers.iter().any(|offer| !offer.moves_others), "{n}");
        built = offers[0].configuration.clone();
    }
    assert!(built.n() == 9 && built.is_round() && certify(&built, Radii::Free).is_ok());
}

#[test]
fn a_part_of_the_ten_grows_back_to_it() {
    let ten = named("ten");
    let offers = additions(&ten.without(&[4]).unwrap()).unwrap();
    assert!(offers.iter().any(|offer| Type::of(offer.configuration.cylinders()) == Type::of(ten.cylinders())));
}

#[test]
fn where_none_can_touch_all_the_reason_is_given_and_a_free_one_touches_the_first() {
    assert_eq!(additions(&named("ten")).unwrap_err(), NoAddition::RuledOut(11));
    let mut rng = Rng::with_seed(4);
    for n in [2, 5, 31] {
        let scattered = random::scattered(&mut rng, n);
        assert_eq!(additions(&scattered).unwrap_err(), NoAddition::NotTouching);
        let all = [scattered.cylinders(), &[free_cylinder(&scattered)]].concat();
        assert!(Contact::between(&all, 0, n).touches() && all[..n].iter().all(|other| other.colour != all[n].colour));
        assert!(Type::of(&all).is_ok());
    }
}
