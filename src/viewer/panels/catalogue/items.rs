//! What each part of the catalogue lists. A list is made once, when it is first needed.

use std::sync::OnceLock;

use ncross::catalogue::{
    Entry, Identity, PossibleType, Witness, atlas, atlas_sizes, elliptic_atlas, elliptic_atlas_sizes, identify,
    named_ellipses, possible_types, tables,
};
use ncross::census::{self, FIRST_LEVEL, Rules};
use ncross::invariants::Invariants;

use crate::viewer::widgets::words::{det_and_wp, det_and_wp_briefly, signed, whereabouts};

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Source {
    /// The shelf. A search from there looks through the paper and the atlas.
    #[default]
    Tour,
    Paper,
    Atlas,
    Census,
}

pub(super) struct Item {
    /// The name, n, det and ℘.
    pub(super) cells: [String; 4],
    /// det and ℘ in a line.
    pub(super) values: String,
    pub(super) tip: String,
    /// Everything that the search box looks through.
    pub(super) words: String,
    pub(super) n: usize,
    pub(super) det: i128,
    pub(super) wp: Option<f64>,
    pub(super) witness: Witness,
    pub(super) unknotted: usize,
    pub(super) has_ee: bool,
    pub(super) is_in_paper: bool,
    /// The type, if it has no cylinders and so no name to open.
    pub(super) open_type: Option<Box<PossibleType>>,
}

impl Item {
    fn new(name: &str, invariants: &Invariants, witness: Witness, identity: &Identity, about: &str) -> Self {
        let [det, wp] = det_and_wp(invariants);
        let exact = invariants.wp.as_ref().map_or_else(|| "undefined".to_owned(), |wp| wp.own.to_string());
        let n = invariants.p.map_or(0, |p| p.n());
        Self {
            words: format!("{name} {} {exact} {}", identity.known_as().join(" "), wp.replace('−', "-")),
            cells: [name.to_owned(), n.to_string(), det, wp],
            values: det_and_wp_briefly(invariants),
            tip: format!("{n} cylinders, ℘ = {}\n{about}", signed(&exact)),
            n,
            det: invariants.det.unwrap_or_default(),
            wp: invariants.wp.as_ref().map(|wp| wp.own.value()),
            witness,
            unknotted: invariants.r.as_ref().map_or(0, |r| r.unknotted().len()),
            has_ee: invariants.p.is_some_and(|p| !p.equal_environment().is_empty()),
            is_in_paper: identity.is_in_paper(),
            open_type: None,
        }
    }

    fn of_type(name: &str, invariants: &Invariants, witness: Witness) -> Self {
        let identity = identify(invariants);
        let about = match witness {
            Witness::Open => "Open: the census allows it, and no cylinders are known".to_owned(),
            Witness::Elliptic => "Elliptic cylinders".to_owned(),
            _ if identity.is_in_paper() => whereabouts(&identity),
            _ => "Not in the paper".to_owned(),
        };
        Self::new(name, invariants, witness, &identity, &about)
    }

    pub(super) fn name(&self) -> &str {
        &self.cells[0]
    }
}

impl Source {
    /// Its items, if they are ready.
    pub(super) fn ready(self) -> Option<impl Iterator<Item = &'static Item> + Clone> {
        (self == Self::Paper || self.store().get().is_some()).then(|| self.items())
    }

    /// Its items. For all but the paper, the first call takes a moment.
    pub(super) fn items(self) -> impl Iterator<Item = &'static Item> + Clone {
        let first: &[Item] = if self == Self::Tour { Self::Paper.store().get_or_init(paper) } else { &[] };
        first.iter().chain(self.store().get_or_init(match self {
            Self::Paper => paper,
            Self::Tour | Self::Atlas => whole_atlas,
            Self::Census => whole_census,
        }))
    }

    fn store(self) -> &'static OnceLock<Vec<Item>> {
        static STORES: [OnceLock<Vec<Item>>; 4] = [const { OnceLock::new() }; 4];
        &STORES[if self == Self::Tour { Self::Atlas } else { self } as usize]
    }
}

fn paper() -> Vec<Item> {
    let item = |Entry { configuration, invariants, .. }: &Entry, source: &str| Item {
        is_in_paper: true,
        ..Item::new(&configuration.name, invariants, Witness::Round, &Identity::default(), source)
    };
    tables().iter().map(|table| item(&table.entry, &table.source)).collect()
}

fn whole_atlas() -> Vec<Item> {
    let round = atlas_sizes().flat_map(atlas).map(|entry| (entry, Witness::Round));
    let elliptic = elliptic_atlas_sizes().flat_map(elliptic_atlas).map(|entry| (entry, Witness::Elliptic));
    let entries = round
        .chain(elliptic)
        .map(|(entry, witness)| Item::of_type(&entry.configuration.name, &entry.invariants, witness));
    let named = named_ellipses().iter();
    entries
        .chain(named.map(|named| Item::of_type(&named.name, &Invariants::of(named.cylinders()), Witness::Elliptic)))
        .collect()
}

fn whole_census() -> Vec<Item> {
    let levels = (FIRST_LEVEL..).map(|n| census::level(n, Rules::FourLines)).take_while(|level| level.count() > 0);
    let item = |possible: PossibleType| {
        let name = possible.name.clone().unwrap_or_else(|| "open".to_owned());
        let item = Item::of_type(&name, &possible.invariants, possible.status);
        Item { open_type: possible.name.is_none().then(|| possible.into()), ..item }
    };
    levels.flat_map(possible_types).map(item).collect()
}
