//! SOURCE, and the edits that every command can make to it.

use std::path::{Path, PathBuf};

use ncross::catalogue::{name_mirrored, name_without, resolve};
use ncross::formats::{self, ColumnRole, Document, Sheet};
use ncross::geometry::Configuration;

use super::output::{Failure, note};

#[derive(clap::Args)]
pub(super) struct Source {
    /// A name, a file, FILE.jsonl#K for its K-th configuration, or - for standard input
    #[arg(value_name = "SOURCE", value_hint = clap::ValueHint::FilePath)]
    source: PathBuf,
    #[command(flatten)]
    edits: Edits,
}

#[derive(clap::Args, Default)]
#[command(next_help_heading = "Edits, made in this order")]
pub(super) struct Edits {
    /// Say what the columns of a text file are, such as x,y,z,x2,y2,z2,r; _ skips one
    ///
    /// x,y,z is a point on the axis. With it go a direction dx,dy,dz, a second end x2,y2,z2, or a polar angle and an
    /// azimuth t,p (in degrees, t_deg,p_deg). t,p,z,r alone is a table round a pivot. Without r or diameter the radii are
    /// fitted. An ellipse has r as its minor semi-axis, and major_x,major_y,major_z, or in a table aspect,twist. There
    /// are also elevation, elevation_deg, major, twist_deg, colour and name.
    #[arg(long, value_name = "C,…", value_delimiter = ',', help_heading = "Reading")]
    columns: Vec<ColumnRole>,
    /// Reverse these cylinders: indices from 0, or colours
    #[arg(long, value_name = "I,…", value_delimiter = ',')]
    flip: Vec<String>,
    /// Take the mirror image
    #[arg(long)]
    mirror: bool,
    /// Remove these cylinders: indices from 0, or colours
    #[arg(long, value_name = "I,…", value_delimiter = ',')]
    remove: Vec<String>,
}

/// A source after its edits.
pub(super) struct Loaded {
    pub(super) document: Document,
    /// The atlas entries that match, where a name was matched by value.
    #[cfg_attr(not(feature = "viewer"), expect(dead_code, reason = "only the window offers the choice"))]
    pub(super) matched_by_value: Vec<String>,
}

impl Source {
    pub(super) fn load(&self) -> Result<Loaded, Failure> {
        self.edits.load(&self.source)
    }

    /// The same, for a command that has no place for the notes but standard error.
    pub(super) fn load_noting(&self) -> Result<Document, Failure> {
        self.edits.load_noting(&self.source)
    }
}

impl Edits {
    pub(super) fn load_noting(&self, source: &Path) -> Result<Document, Failure> {
        let document = self.load(source)?.document;
        if document.is_doubtful {
            note(format!("read as {}", document.read_as));
        }
        document.notes.iter().for_each(note);
        Ok(document)
    }

    pub(super) fn load(&self, source: &Path) -> Result<Loaded, Failure> {
        let mut loaded = read(source, &self.columns)?;
        let Document { configuration, view, .. } = &mut loaded.document;
        let indices = |wanted: &[String]| {
            wanted.iter().map(|wanted| configuration.index_of(wanted)).collect::<Result<Vec<_>, _>>()
        };
        let (flipped, removed) = (indices(&self.flip)?, indices(&self.remove)?);
        *configuration = flipped
            .into_iter()
            .try_fold(configuration.clone(), |so_far: Configuration, index| so_far.flipped(index))?;
        if self.mirror {
            *configuration = configuration.mirrored().named(name_mirrored(&configuration.name));
        }
        if !removed.is_empty() {
            *configuration = configuration.without(&removed)?.named(name_without(&configuration.name, &self.remove));
        }
        if self.mirror || !removed.is_empty() {
            *view = None;
        }
        Ok(loaded)
    }

    /// Whether the source is taken as it is.
    #[cfg(feature = "viewer")]
    pub(super) fn are_none(&self) -> bool {
        self.flip.is_empty() && !self.mirror && self.remove.is_empty()
    }
}

fn read(source: &Path, columns: &[ColumnRole]) -> Result<Loaded, Failure> {
    let plain = |document: Document| Loaded { document, matched_by_value: Vec::new() };
    let text = source.to_string_lossy();
    let keyed = |what: &str| match columns {
        [] => Ok(()),
        _ => Err(Failure::Bad(format!("{text} is {what}, and --columns is for a file of text"))),
    };
    if text == "-" {
        let (input, origin) = (std::io::stdin().lock(), "standard input");
        return Ok(plain(match columns {
            [] => formats::read(input, origin)?,
            _ => Sheet::read(input, origin)?.document_with(columns)?,
        }));
    }
    if let Some((file, Ok(place))) =
        text.rsplit_once('#').filter(|_| !source.exists()).map(|(file, place)| (file, place.parse::<usize>()))
    {
        keyed("a line of JSON")?;
        let all = formats::read_journal(Path::new(file))?;
        let missing =
            || Failure::Bad(format!("{file} has {} configurations, counted from 1, and no number {place}", all.len()));
        let mut document = Document::from(place.checked_sub(1).and_then(|at| all.get(at)).ok_or_else(missing)?.clone());
        document.read_as = format!("configuration {place} of a file of JSON lines");
        return Ok(plain(document));
    }
    match resolve(&text) {
        Ok(resolved) => {
            keyed("taken as a name")?;
            let mut document = Document::from(resolved.configuration);
            document.read_as = "a name in the catalogue".to_owned();
            document.notes.extend(resolved.note);
            document
                .notes
                .extend(source.is_file().then(|| format!("{text} is taken as a name; write ./{text} for the file")));
            Ok(Loaded { document, matched_by_value: resolved.matched_by_value })
        }
        Err(unknown) if !source.exists() && !text.contains(['/', '\\', '.']) => {
            Err(Failure::Bad(format!("there is no file '{text}', and {unknown}")))
        }
        Err(_) if columns.is_empty() => Ok(plain(formats::read_file(source)?)),
        Err(_) => Ok(plain(Sheet::read_file(source)?.document_with(columns)?)),
    }
}
