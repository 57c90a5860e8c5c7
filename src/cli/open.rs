//! `ncross [SOURCE]`: the window, or a report where there can be none.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use ncross::catalogue::Report;
use ncross::figure::{Figure, Viewpoint, frame};
use ncross::formats::{Document, View};

use super::info;
use super::output::{Failure, Outcome, note, print};
use super::source::{Edits, Loaded};

/// In pixels, two to a character cell.
const PICTURE_SIZE: [u32; 2] = [72, 44];

#[derive(clap::Args)]
#[group(skip)]
pub(super) struct Arguments {
    /// What the window opens on: a name, a file, or - for standard input. Without one, a89 at its most compact
    #[arg(value_name = "SOURCE", value_hint = clap::ValueHint::FilePath)]
    source: Option<PathBuf>,
    #[command(flatten)]
    edits: Edits,
}

impl Arguments {
    fn source(&self) -> &Path {
        self.source.as_deref().unwrap_or(Path::new("a89"))
    }
}

pub(super) fn run(arguments: &Arguments) -> Outcome {
    let loaded = arguments.edits.load(arguments.source())?;
    let Some(reason) = show_window(arguments, &loaded)? else { return Ok(()) };
    note(format!("{reason}, so here is the report in place of the window"));
    let Document { configuration, view, .. } = loaded.document.clone();
    let view = view.map_or_else(|| frame(&configuration, Viewpoint::Auto).map(View::new), Ok)?;
    let mut figure = Figure::new(configuration.clone(), view, PICTURE_SIZE)?;
    figure.transparent = true;
    print(|out| {
        write_picture(out, &figure.to_rgba())?;
        info::write_text(out, &loaded.document, &Report::of(&configuration))
    })
}

/// Runs the window until it is closed, or says why this machine shows none.
#[cfg(feature = "viewer")]
fn show_window(arguments: &Arguments, loaded: &Loaded) -> Result<Option<String>, Failure> {
    use crate::viewer::{self, NoWindow, Opening};
    let source = arguments.source();
    let opening = Opening {
        document: loaded.document.clone(),
        file: std::path::absolute(source).ok().filter(|path| path.is_file() && arguments.edits.are_none()),
        matched_by_value: loaded.matched_by_value.clone(),
        is_stored: source.as_os_str() != "-",
        is_posed: false,
    };
    let is_bare = arguments.source.is_none() && arguments.edits.are_none();
    match viewer::run(if is_bare { opening.posed() } else { opening }) {
        Ok(()) => Ok(None),
        Err(NoWindow::Display(reason)) => Ok(Some(reason)),
        Err(NoWindow::Broken(advice)) => Err(Failure::Negative(advice)),
    }
}

#[cfg(not(feature = "viewer"))]
fn show_window(_: &Arguments, _: &Loaded) -> Result<Option<String>, Failure> {
    Ok(Some("this build has no display support (the feature `viewer` is off)".to_owned()))
}

/// Half blocks, the upper pixel as ink and the lower as background.
fn write_picture(out: &mut dyn Write, rgba: &[u8]) -> io::Result<()> {
    let has_colour = std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty());
    let paint = |layer: u8, [red, green, blue, _]: [u8; 4]| {
        if has_colour { format!("\x1b[{layer};2;{red};{green};{blue}m") } else { String::new() }
    };
    let reset = if has_colour { "\x1b[0m" } else { "" };
    for two_rows in rgba.as_chunks::<4>().0.chunks(2 * PICTURE_SIZE[0] as usize) {
        let (upper, lower) = two_rows.split_at(PICTURE_SIZE[0] as usize);
        for (&upper, &lower) in upper.iter().zip(lower) {
            match (upper[3] > 127, lower[3] > 127) {
                (true, true) => write!(out, "{}{}▀{reset}", paint(38, upper), paint(48, lower)),
                (true, false) => write!(out, "{}▀{reset}", paint(38, upper)),
                (false, true) => write!(out, "{}▄{reset}", paint(38, lower)),
                (false, false) => write!(out, " "),
            }?;
        }
        writeln!(out)?;
    }
    writeln!(out)
}
