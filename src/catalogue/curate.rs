//! Making an atlas out of finds.

use std::collections::{BTreeMap, HashSet};

use rayon::prelude::*;

use super::tables;
use crate::geometry::{Configuration, Cylinder, radius_ratio};
use crate::invariants::Type;
use crate::solver::{Radii, certify, equalise, tidy};

/// How many representatives of a type are tidied, to keep the best.
const CANDIDATES: usize = 4;

/// The first configuration of each type up to mirror, with those that have no type; and the number of the latter.
pub fn distinct(configurations: impl IntoIterator<Item = Configuration>) -> (Vec<Configuration>, usize) {
    let (mut seen, mut untyped) = (HashSet::new(), 0);
    let is_first = |configuration: &Configuration| {
        let kind = Type::up_to_mirror(configuration.cylinders());
        untyped += usize::from(kind.is_err());
        kind.ok().is_none_or(|kind| seen.insert(kind))
    };
    (configurations.into_iter().filter(is_first).collect(), untyped)
}

/// The outcome of [`curate`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Curated {
    /// The entries that are new, named on from the last that there was.
    pub added: Vec<Configuration>,
    /// How many new types could not be certified, and were left out.
    pub uncertified: usize,
}

/// A tidy, certified entry for each type of `n` cylinders that `existing` lacks. The types come from `finds`, from the
/// paper's tables, and from the parts of both.
pub fn curate(n: usize, existing: &[Configuration], finds: &[Configuration]) -> Curated {
    let known: HashSet<Type> = existing.iter().filter_map(|entry| Type::up_to_mirror(entry.cylinders()).ok()).collect();
    let mut candidates: BTreeMap<Type, Vec<Configuration>> = BTreeMap::new();
    for part in
        tables().iter().map(|table| &table.entry.configuration).chain(finds).flat_map(|whole| parts(whole, n, 0))
    {
        if let Some(kind) = Type::up_to_mirror(part.cylinders()).ok().filter(|kind| !known.contains(kind)) {
            candidates.entry(kind).or_default().push(part);
        }
    }
    let best: Vec<Configuration> =
        candidates.par_iter().filter_map(|(_, candidates)| representative(candidates)).collect();
    let named =
        |(offset, entry): (usize, Configuration)| entry.named(format!("t{n}-{:03}", existing.len() + offset + 1));
    Curated { uncertified: candidates.len() - best.len(), added: best.into_iter().enumerate().map(named).collect() }
}

/// Every choice of `n` cylinders that keeps the first `kept`.
fn parts(whole: &Configuration, n: usize, kept: usize) -> Vec<Configuration> {
    if whole.n() <= n {
        return (whole.n() == n).then(|| whole.clone()).into_iter().collect();
    }
    (kept..whole.n()).filter_map(|index| Some(parts(&whole.without(&[index]).ok()?, n, index))).flatten().collect()
}

fn representative(candidates: &[Configuration]) -> Option<Configuration> {
    let spread = candidates.iter().step_by(candidates.len().div_ceil(CANDIDATES));
    let certified = spread.filter_map(|candidate| {
        let tidied = tidy(candidate).ok()?;
        let equal =
            (tidied.n() == 7).then(|| equalise(&tidied).ok()).flatten().filter(|equalised| equalised.stopped.is_none());
        let (tidied, radii) = equal
            .map_or(Some((tidied, Radii::Free)), |equal| Some((tidy(&equal.configuration).ok()?, Radii::Equal)))?;
        with_unit_directions(&certify(&standardise(&tidied)?, radii).ok()?.centre)
    });
    let ratio = |entry: &Configuration| radius_ratio(entry.cylinders());
    certified.min_by(|a, b| ratio(a).total_cmp(&ratio(b)))
}

/// A certificate's directions are not quite unit, so reading and writing an entry again would change it.
fn with_unit_directions(centre: &Configuration) -> Option<Configuration> {
    let unit = |old: &Cylinder| Cylinder::new(old.point, old.direction, old.radius, old.colour).ok();
    Configuration::new("", centre.cylinders().iter().map(unit).collect::<Option<_>>()?).ok()
}

/// Cylinder 0 on the z axis with radius 1, and the colours in order.
fn standardise(configuration: &Configuration) -> Option<Configuration> {
    let mut rows = configuration.rows(0).ok()?;
    let (unit, height) = (rows[0].r, rows[1].z);
    for (index, row) in rows.iter_mut().enumerate() {
        (row.z, row.r) = (if index == 0 { 0.0 } else { (row.z - height) / unit }, row.r / unit);
    }
    Configuration::from_table("", &rows).ok()
}
