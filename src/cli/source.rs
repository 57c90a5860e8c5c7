//! SOURCE, and the edits that every command can make to it.

use std::path::{Path, PathBuf};

use ncross::catalogue::resolve;
use ncross::formats::{self, Document};
use ncross::geometry::Configuration;

use super::output::{Failure, listed, note};

#[derive(clap::Args)]
pub(super) struct Source {
    /// A name, a file, FILE.jsonl#K for its K-th configuration, or - for standard input
    #[arg(value_name = "SOURCE", value_hint = clap::ValueHint::FilePath)]
    source: PathBuf,
    #[command(flatten)]
    edits: Edits,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Edits, made in this order")]
pub(super) struct Edits {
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
        let document = self.load()?.document;
        document.notes.iter().for_each(note);
        Ok(document)
    }
}

impl Edits {
    pub(super) fn load(&self, source: &Path) -> Result<Loaded, Failure> {
        let mut loaded = read(source)?;
        let Document { configuration, view, .. } = &mut loaded.document;
        let indices = |wanted: &[String]| {
            wanted.iter().map(|wanted| configuration.index_of(wanted)).collect::<Result<Vec<_>, _>>()
        };
        let (flipped, removed) = (indices(&self.flip)?, indices(&self.remove)?);
        *configuration = flipped
            .into_iter()
            .try_fold(configuration.clone(), |so_far: Configuration, index| so_far.flipped(index))?;
        if self.mirror {
            *configuration = configuration.mirrored().named(format!("{} mirrored", configuration.name));
        }
        if !removed.is_empty() {
            *configuration = configuration.without(&removed)?.named(format!(
                "{} without {}",
                configuration.name,
                listed(&self.remove)
            ));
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

fn read(source: &Path) -> Result<Loaded, Failure> {
    let plain = |document: Document| Loaded { document, matched_by_value: Vec::new() };
    let text = source.to_string_lossy();
    if text == "-" {
        return Ok(plain(formats::read(std::io::stdin().lock(), "standard input")?));
    }
    if let Some((file, Ok(place))) =
        text.rsplit_once('#').filter(|_| !source.exists()).map(|(file, place)| (file, place.parse::<usize>()))
    {
        let all = formats::read_journal(Path::new(file))?;
        let missing =
            || Failure::Bad(format!("{file} has {} configurations, counted from 1, and no number {place}", all.len()));
        return Ok(plain(place.checked_sub(1).and_then(|at| all.get(at)).ok_or_else(missing)?.clone().into()));
    }
    match resolve(&text) {
        Ok(resolved) => {
            let mut document = Document::from(resolved.configuration);
            document.notes.extend(resolved.note);
            document
                .notes
                .extend(source.is_file().then(|| format!("{text} is taken as a name; write ./{text} for the file")));
            Ok(Loaded { document, matched_by_value: resolved.matched_by_value })
        }
        Err(unknown) if !source.exists() && !text.contains(['/', '\\', '.']) => {
            Err(Failure::Bad(format!("there is no file '{text}', and {unknown}")))
        }
        Err(_) => Ok(plain(formats::read_file(source)?)),
    }
}
