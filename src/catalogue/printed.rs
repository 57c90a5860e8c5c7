//! The values and matrices that the paper prints without coordinates.

use std::sync::LazyLock;

use serde::Deserialize;

use super::atlas;
use crate::invariants::Invariants;

/// One of the 526 values of ℘ in the paper's lists.
#[derive(Debug, Deserialize)]
pub(super) struct PrintedValue {
    pub(super) name: String,
    pub(super) n: usize,
    /// The list of nine cylinders gives none.
    pub(super) det: Option<i64>,
    /// As text, since the number of digits matters.
    pub(super) wp: String,
    pub(super) source: String,
}

impl PrintedValue {
    /// Whether these invariants, or those of the mirror image, give this value of ℘.
    pub(super) fn has_wp(&self, invariants: &Invariants, mirrored: bool) -> bool {
        // The figures truncate. A value with few digits is exact, its zeros left off.
        let decimals = self.wp.split_once('.').map_or(0, |(_, decimals)| decimals.len());
        let tolerance = if decimals < 6 { 1e-9 } else { 10_f64.powi(-(decimals as i32)).max(1e-9) };
        let value = invariants.wp.as_ref().map(|wp| if mirrored { wp.mirror.value() } else { wp.own.value() });
        invariants.p.is_some_and(|p| p.n() == self.n)
            && value
                .zip(self.wp.parse().ok())
                .is_some_and(|(value, printed): (f64, f64)| (value - printed).abs() <= tolerance)
    }

    /// Whether they give this det as well.
    pub(super) fn matches(&self, invariants: &Invariants, mirrored: bool) -> bool {
        let sign = if mirrored && self.n % 2 == 1 { -1 } else { 1 };
        self.det.is_none_or(|det| invariants.det == Some(i128::from(sign * det))) && self.has_wp(invariants, mirrored)
    }

    /// The names of the atlas entries and mirror images that pass `test`.
    pub(super) fn in_atlas(&self, test: fn(&Self, &Invariants, bool) -> bool) -> Vec<String> {
        let mut names = Vec::new();
        for entry in atlas(self.n) {
            let is_chiral = entry.invariants.kind != entry.mirror_kind;
            let sides = entry.named_types().zip([false, true]).filter(|&(_, mirrored)| is_chiral || !mirrored);
            names.extend(
                sides.filter(|&(_, mirrored)| test(self, &entry.invariants, mirrored)).map(|((name, _), _)| name),
            );
        }
        names
    }
}

pub(super) fn printed_values() -> &'static [PrintedValue] {
    static VALUES: LazyLock<Vec<PrintedValue>> = LazyLock::new(|| {
        let reader = csv::Reader::from_reader(&include_bytes!("../../configs/paper/invariants.csv")[..]);
        reader.into_deserialize().collect::<Result<_, _>>().expect("the embedded values are tested")
    });
    &VALUES
}

type Rows = Vec<Vec<i64>>;

#[derive(Deserialize)]
pub(super) struct PrintedMatrices {
    #[serde(rename = "P250")]
    pub(super) p250: Rows,
    #[serde(rename = "largest_without_K5")]
    pub(super) without_k5: Rows,
    #[serde(rename = "largest_without_K5_or_P250")]
    pub(super) without_either: Rows,
    #[serde(rename = "Q_a89")]
    pub(super) q_a89: Rows,
    #[serde(rename = "Q_mirror_a89")]
    pub(super) q_mirror_a89: Rows,
    #[serde(rename = "R_e9_and_d9")]
    pub(super) r_e9_and_d9: Rows,
}

pub(super) fn printed_matrices() -> PrintedMatrices {
    serde_json::from_str(include_str!("../../configs/paper/matrices.json")).expect("the embedded matrices are tested")
}
