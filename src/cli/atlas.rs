//! `ncross atlas`.

use std::path::PathBuf;

use ncross::catalogue::{curate, curate_elliptic};
use ncross::formats::{Reservation, read_journal, single_line, write_journal};

use super::merge::read_all;
use super::output::{Failure, Outcome, note, print_line};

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
    /// Make elliptic entries, for the types that have no round one in the atlas that ships
    #[arg(long)]
    elliptic: bool,
    /// The atlas file. The entries that it has keep their names and numbers
    #[arg(short, long, value_name = "F.jsonl")]
    output: PathBuf,
}

pub(super) fn run(arguments: &Arguments) -> Outcome {
    let _reserved = Reservation::take(&arguments.output)?;
    let existing = if arguments.output.exists() { read_journal(&arguments.output)? } else { Vec::new() };
    if let Some(other) = existing.iter().find(|entry| entry.is_round() == arguments.elliptic) {
        let (kind, flag) = if arguments.elliptic { ("round", "without") } else { ("elliptic", "with") };
        let (file, name) = (arguments.output.display(), single_line(&other.name));
        return Err(Failure::Bad(format!("{file}: its entry {name} is {kind}, so add to it {flag} --elliptic")));
    }
    let finds = read_all(&arguments.files)?;
    match finds.iter().filter(|find| find.is_round() == arguments.elliptic).count() {
        0 => {}
        count if arguments.elliptic => note(format!("{count} finds are round, and count only without --elliptic")),
        count => note(format!("{count} finds are elliptic, and count only with --elliptic")),
    }
    let curated = if arguments.elliptic { curate_elliptic } else { curate }(arguments.n.into(), &existing, &finds);
    if curated.uncertified > 0 {
        note(format!("{} types could not be certified, and are left out", curated.uncertified));
    }
    let added = curated.added.len();
    write_journal(&arguments.output, &[existing.as_slice(), &curated.added].concat())?;
    print_line(format!("{}: {added} entries added to {}", arguments.output.display(), existing.len()))
}
