//! The elliptic part of the atlas: an entry for each type with no round one, and a few with names of their own.

use std::ops::RangeInclusive;
use std::sync::OnceLock;

use super::Entry;
use super::atlas::read_entries;
use crate::geometry::Configuration;
use crate::invariants::Type;

/// Every type of fewer cylinders has a round entry.
const FEWEST: usize = 7;

const FILES: [&str; 4] = [
    include_str!("../../configs/atlas/elliptic/7.jsonl"),
    include_str!("../../configs/atlas/elliptic/8.jsonl"),
    include_str!("../../configs/atlas/elliptic/9.jsonl"),
    include_str!("../../configs/atlas/elliptic/10.jsonl"),
];

/// The numbers of cylinders that the elliptic entries have.
pub fn elliptic_atlas_sizes() -> RangeInclusive<usize> {
    FEWEST..=FEWEST + FILES.len() - 1
}

/// The elliptic entries with `n` cylinders, such as `o8-012`. They are read when first asked for.
pub fn elliptic_atlas(n: usize) -> &'static [Entry] {
    static ENTRIES: [OnceLock<Vec<Entry>>; FILES.len()] = [const { OnceLock::new() }; FILES.len()];
    let kept = n.checked_sub(FEWEST).and_then(|at| ENTRIES.get(at));
    kept.map_or(&[], |kept| kept.get_or_init(|| configurations(n).map(Entry::new).collect()))
}

/// `ten`, the roundest ten that is known, and the congruent `eight-equal` and `nine-equal`.
pub fn named_ellipses() -> &'static [Configuration] {
    static NAMED: OnceLock<Vec<Configuration>> = OnceLock::new();
    NAMED.get_or_init(|| read_entries(include_str!("../../configs/atlas/elliptic/named.jsonl")).collect())
}

/// Reads the configurations of [`elliptic_atlas`], without the cost of their invariants.
pub(super) fn configurations(n: usize) -> impl Iterator<Item = Configuration> {
    read_entries(n.checked_sub(FEWEST).and_then(|at| FILES.get(at)).unwrap_or(&""))
}

/// The elliptic entry of this type, with an m in front if it is the mirror image.
pub(super) fn name_of(kind: &Type) -> Option<String> {
    let mut named = elliptic_atlas(kind.n()).iter().flat_map(Entry::named_types);
    named.find(|(_, own)| *own == kind).map(|(name, _)| name)
}
