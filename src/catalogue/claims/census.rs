//! What the census adds to the paper's theorems.

use std::collections::HashSet;

use super::Claim;
use crate::catalogue::printed::printed_matrices;
use crate::catalogue::{PaperTable, resolve};
use crate::census::{self, FIRST_LEVEL, Level, Rules};
use crate::geometry::MAX_CYLINDERS;
use crate::invariants::{RingMatrix, Type, signs};
use crate::seidel::Seidel;
use crate::solver::{Radii, certify};

pub(super) fn claims(tables: &[PaperTable]) -> Vec<Claim> {
    let p250 = Seidel::from_rows(&printed_matrices().p250).ok();
    vec![
        bound(
            "The census: at most 10 cylinders of any smooth convex cross-sections, by the four-line rule",
            Rules::FourLines,
            10,
        ),
        maximum(),
        congruent("eight-equal", 8),
        congruent("nine-equal", 9),
        bound("Littlewood's problem: at most 7 of one radius, with Liu's lemma, which is quoted", Rules::EqualRadii, 7),
        impossible("K5", Some(Seidel::from_fn(5, |_, _| false))),
        impossible("P250", p250),
        told_apart(),
        has_tables(tables),
    ]
}

/// The levels from the first to the empty one.
fn levels(rules: Rules) -> impl Iterator<Item = &'static Level> {
    let has_parents = move |&n: &usize| census::level(n - 1, rules).count() > 0;
    (FIRST_LEVEL..=MAX_CYLINDERS).take_while(has_parents).map(move |n| census::level(n, rules))
}

fn bound(claim: &str, rules: Rules, most: usize) -> Claim {
    let counts: Vec<usize> = levels(rules).map(Level::count).collect();
    let holds = levels(rules).last().is_some_and(|level| (level.n(), level.count()) == (most + 1, 0));
    Claim::check(claim, holds, format!("the numbers of types up to mirror from n = {FIRST_LEVEL} are {counts:?}"))
}

/// The census bounds the number from above, and a certificate from below.
fn maximum() -> Claim {
    let most = levels(Rules::FourLines).filter(|level| level.count() > 0).map(Level::n).max().unwrap_or_default();
    let (touching, proof) = certified("ten", Radii::Free);
    Claim::check(
        "The maximum is ten: 10 elliptic cylinders all touch, and no 11 of any smooth convex cross-sections do",
        (most, touching) == (10, 10),
        format!("the census has no type of {}; {proof}", most + 1),
    )
}

fn congruent(name: &str, n: usize) -> Claim {
    let (touching, proof) = certified(name, Radii::Equal);
    Claim::check(format!("{n} congruent elliptic cylinders can all touch"), touching == n, proof)
}

/// How many cylinders the certificate of a named configuration proves to touch, and its words.
fn certified(name: &str, radii: Radii) -> (usize, String) {
    let named = resolve(name).map_err(|error| error.to_string());
    match named.and_then(|named| certify(&named.configuration, radii).map_err(|error| error.to_string())) {
        Ok(certificate) => (certificate.centre.n(), format!("{name} is certified: {}", certificate.summary())),
        Err(reason) => (0, format!("{name} is not certified: {reason}")),
    }
}

fn impossible(name: &str, matrix: Option<Seidel>) -> Claim {
    let claim = format!("{name} rules out mutual contact");
    let Some(matrix) = matrix else { return Claim::check(claim, false, "the printed matrix is no Seidel matrix") };
    let level = census::level(matrix.n(), Rules::FourLines);
    let having = level.with_class(&matrix).len() + level.with_class(&matrix.mirrored()).len();
    let detail = format!(
        "by the four-line rule: {having} of the {} possible types of {} lines have it or its mirror image",
        level.with_mirrors(),
        level.n()
    );
    Claim::check(claim, having == 0, detail)
}

fn told_apart() -> Claim {
    let types = levels(Rules::FourLines).flat_map(Level::types).flat_map(|signs| [signs.clone(), signs.mirrored()]);
    let pairs: HashSet<Type> = types.map(|signs| Type::new(signs.chirality(), &RingMatrix::of_signs(&signs))).collect();
    let count: usize = levels(Rules::FourLines).map(Level::with_mirrors).sum();
    let detail = format!("the {count} possible types, mirror images included, have {} different pairs", pairs.len());
    Claim::check("P and R together tell configurations apart", pairs.len() == count, detail)
}

fn has_tables(tables: &[PaperTable]) -> Claim {
    let is_listed = |table: &&PaperTable| {
        let own = table.entry.invariants.p.and_then(|p| signs(table.entry.configuration.cylinders(), &p).ok());
        own.is_some_and(|own| census::with_class(own.chirality(), Rules::FourLines).contains(&own.canonical()))
    };
    let count = tables.iter().filter(is_listed).count();
    let detail = format!("true of {count} of {} tables", tables.len());
    Claim::check("Every table has a type of the census", count == tables.len(), detail)
}
