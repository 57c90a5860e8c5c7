//! `ncross atlas`.

use std::path::PathBuf;

use ncross::catalogue::curate;
use ncross::formats::{Reservation, read_journal, write_journal};

use super::merge::read_all;
use super::output::{Outcome, note, print_line};

#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  ncross discover -n 9 --tries 3000 --seed 1 -o nines.jsonl\n  ncross atlas -n 9 nines.jsonl -o my-atlas.jsonl"
)]
pub(super) struct Arguments {
    /// The number of cylinders
    #[arg(short, value_parser = clap::value_parser!(u8).range(2..=14))]
    n: u8,
    /// Files of finds. Their parts count too, and so do the paper's tables
    #[arg(value_name = "A.jsonl")]
    files: Vec<PathBuf>,
    /// The atlas file. The entries that it has keep their names and numbers
    #[arg(short, long, value_name = "F.jsonl")]
    output: PathBuf,
}

pub(super) fn run(arguments: &Arguments) -> Outcome {
    let _reserved = Reservation::take(&arguments.output)?;
    let existing = if arguments.output.exists() { read_journal(&arguments.output)? } else { Vec::new() };
    let curated = curate(arguments.n.into(), &existing, &read_all(&arguments.files)?);
    if curated.uncertified > 0 {
        note(format!("{} types could not be certified, and are left out", curated.uncertified));
    }
    let added = curated.added.len();
    write_journal(&arguments.output, &[existing.as_slice(), &curated.added].concat())?;
    print_line(format!("{}: {added} entries added to {}", arguments.output.display(), existing.len()))
}
