//! One tidy, certified representative of every type that has been found, up to mirror.

use std::ops::RangeInclusive;
use std::sync::OnceLock;

use crate::formats;
use crate::geometry::Configuration;
use crate::invariants::{Invariants, Type};

/// The numbers of cylinders that the atlas covers.
pub const ATLAS_SIZES: RangeInclusive<usize> = 7..=9;

const FILES: [&str; 3] = [
    include_str!("../../configs/atlas/7.jsonl"),
    include_str!("../../configs/atlas/8.jsonl"),
    include_str!("../../configs/atlas/9.jsonl"),
];

/// A configuration of the catalogue with its invariants, which are computed and never stored.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Entry {
    /// The cylinders and their name.
    pub configuration: Configuration,
    /// Their invariants.
    pub invariants: Invariants,
    pub(super) mirror_kind: Option<Type>,
}

impl Entry {
    pub(super) fn new(configuration: Configuration) -> Self {
        let invariants = Invariants::of(configuration.cylinders());
        let mirror_kind = invariants.p.zip(invariants.r.as_ref()).map(|(p, r)| Type::new(&p.mirrored(), r));
        Self { configuration, invariants, mirror_kind }
    }

    /// Its name, and that of its mirror image, each with the type that it stands for.
    pub(super) fn named_types(&self) -> impl Iterator<Item = (String, &Type)> {
        let prefixed = [("", &self.invariants.kind), ("m", &self.mirror_kind)];
        prefixed
            .into_iter()
            .filter_map(|(prefix, kind)| Some((format!("{prefix}{}", self.configuration.name), kind.as_ref()?)))
    }
}

/// The atlas entries with `n` cylinders. They are read when first asked for.
pub fn atlas(n: usize) -> &'static [Entry] {
    static ENTRIES: [OnceLock<Vec<Entry>>; 3] = [const { OnceLock::new() }; 3];
    if !ATLAS_SIZES.contains(&n) {
        return &[];
    }
    let at = n - ATLAS_SIZES.start();
    let entry =
        |line: &str| Entry::new(formats::read(line.as_bytes(), "atlas").expect("the atlas is tested").configuration);
    ENTRIES[at].get_or_init(|| FILES[at].lines().map(entry).collect())
}
