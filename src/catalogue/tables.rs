//! The paper's 86 tables, each with what the paper prints beside it.

use std::path::Path;
use std::sync::LazyLock;

use serde::Deserialize;

use super::Entry;
use crate::formats::{self, ReadError};

macro_rules! embed {
    ($($name:literal)*) => { [$(include_str!(concat!("../../configs/", $name, ".json"))),*] };
}

/// In the paper's order.
const FILES: [&str; 86] = embed! {
    "a104a" "a0j" "a16g" "a16f" "a0i" "a16e" "a16d" "a0h" "a4k" "a0g" "a0f" "a4j" "a0e" "a4h" "am80c" "a4g" "a16c"
    "am84a" "am52b" "am80b" "am80a" "a4f" "a0d" "am52a" "a16a" "a4b" "a4a" "a0c" "a0b" "a0a" "a59" "m18c" "ma49-equal"
    "ma37" "m162i" "m162b" "m150q" "a48m150" "b48" "mb28" "b24" "m102n" "m102c" "m102b" "m102a" "b46" "b16" "b14"
    "x66e" "x66a" "a2466" "m54f" "x42ae" "mc78" "mc67" "md26" "d46" "d14" "d12" "mb57" "b27" "ma49" "ma29" "ma28"
    "a89" "a48" "a24" "me69" "e46" "me39" "me36" "md67" "ma69" "ma67" "ma39" "ma36" "ma27" "ma26" "a58" "a56" "e13"
    "c69" "ma47" "ma45" "a15" "a12"
};

/// One of the paper's tables.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct PaperTable {
    /// Its cylinders and their computed invariants.
    pub entry: Entry,
    /// Where the paper prints it.
    pub source: String,
    pub(super) printed: Printed,
}

/// Only ever compared with what is computed.
#[derive(Clone, Debug, Deserialize)]
pub(super) struct Printed {
    #[serde(rename = "P")]
    pub(super) p: Vec<Vec<i64>>,
    #[serde(rename = "R")]
    pub(super) r: Vec<Vec<i64>>,
    pub(super) det: i64,
    pub(super) wp: f64,
    pub(super) wp_mirror: f64,
}

impl PaperTable {
    /// Reads a table in the form of the files in `configs/`, with the keys `source` and `printed`.
    pub fn read_file(path: &Path) -> Result<Self, ReadError> {
        Self::parse(&formats::read_text(path)?, &path.display().to_string())
    }

    fn parse(text: &str, origin: &str) -> Result<Self, ReadError> {
        #[derive(Deserialize)]
        struct Notes {
            source: String,
            printed: Printed,
        }
        let entry = Entry::new(formats::read(text.as_bytes(), origin)?.configuration);
        let failed =
            |error: serde_json::Error| ReadError { origin: origin.to_owned(), line: None, cause: error.to_string() };
        let Notes { source, printed } = serde_json::from_str(text).map_err(failed)?;
        Ok(Self { entry, source, printed })
    }
}

/// The paper's tables, in its order.
pub fn tables() -> &'static [PaperTable] {
    static TABLES: LazyLock<Vec<PaperTable>> = LazyLock::new(|| {
        FILES.iter().map(|text| PaperTable::parse(text, "configs").expect("the embedded tables are tested")).collect()
    });
    &TABLES
}
