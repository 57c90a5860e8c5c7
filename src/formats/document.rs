//! What a file holds, and the one way in for every form of it.

use std::io::Read;
use std::path::Path;

use serde::{Deserialize, Serialize};

use super::files::{self, Fault, ReadError};
use super::{columns, grid, json};
use crate::geometry::{Camera, Configuration};

/// How the cylinders are drawn.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Look {
    /// Opaque solids.
    #[default]
    Solid,
    /// Solids that let those behind show through.
    SeeThrough,
    /// Thin rods along the axes.
    Axes,
}

/// How a configuration is shown.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct View {
    /// Where it is seen from.
    pub camera: Camera,
    /// The cylinders' lengths, as a multiple of those that just hold their contacts.
    pub length: f64,
    /// How the cylinders are drawn.
    pub look: Look,
    /// The indices of the cylinders that are hidden.
    pub hidden: Vec<usize>,
}

impl View {
    /// Every cylinder, solid and at its usual length.
    pub fn new(camera: Camera) -> Self {
        Self { camera, length: 1.0, look: Look::Solid, hidden: Vec::new() }
    }
}

/// A configuration as it was read.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Document {
    /// The cylinders.
    pub configuration: Configuration,
    /// The view that was saved with them, if one was.
    pub view: Option<View>,
    /// What the reader assumed or passed over.
    pub notes: Vec<String>,
}

impl From<Configuration> for Document {
    fn from(configuration: Configuration) -> Self {
        Self { configuration, view: None, notes: Vec::new() }
    }
}

/// Reads a configuration in any form that ncross knows. `origin` names the input in errors, and the result if it has no name.
pub fn read(input: impl Read, origin: &str) -> Result<Document, ReadError> {
    let mut document = parse(input).map_err(|fault| fault.of(origin))?;
    if document.configuration.name.is_empty() {
        document.configuration.name = Path::new(origin).file_stem().unwrap_or_default().to_string_lossy().into_owned();
    }
    Ok(document)
}

/// Reads a configuration from a file, going by its content and not by its extension.
pub fn read_file(path: &Path) -> Result<Document, ReadError> {
    read(files::open(path)?, &path.display().to_string())
}

fn parse(input: impl Read) -> Result<Document, Fault> {
    let text = files::configuration_text(input)?;
    let uncommented = json::without_comments(&text);
    if json::is_object(&uncommented) {
        return json::parse(&uncommented);
    }
    let mut grids = grid::find(&text)?;
    // A block from the paper has P and R beside its table. They begin with a zero diagonal, which no table has.
    if grids.len() > 1 {
        grids.retain(|grid| !grid.has_zero_diagonal());
    }
    match grids.as_slice() {
        [] => Err(Fault::whole("there is no table in it: expected rows of t, p, z, r or of x, y, z, dx, dy, dz, r")),
        [grid] => columns::interpret(grid),
        [first, second, ..] => Err(Fault::at(
            second.line(),
            format!("a second table begins here, after the one at line {}: keep one", first.line()),
        )),
    }
}
