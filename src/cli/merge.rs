//! `ncross merge`.

use std::path::PathBuf;

use ncross::catalogue::distinct;
use ncross::formats::{ReadError, Reservation, read_journal, write_journal};
use ncross::geometry::Configuration;

use super::output::{Outcome, note, print_line};

#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  ncross discover -n 7 --tries 500 --seed 1 --shard 1/2 -o first.jsonl
  ncross discover -n 7 --tries 500 --seed 1 --shard 2/2 -o second.jsonl
  ncross merge first.jsonl second.jsonl -o both.jsonl")]
pub(super) struct Arguments {
    /// Files of finds
    #[arg(required = true, value_name = "A.jsonl")]
    files: Vec<PathBuf>,
    /// The file to write, which may be one of them
    #[arg(short, long, value_name = "F.jsonl")]
    output: PathBuf,
}

pub(super) fn read_all(files: &[PathBuf]) -> Result<Vec<Configuration>, ReadError> {
    Ok(files.iter().map(|file| read_journal(file)).collect::<Result<Vec<_>, _>>()?.concat())
}

pub(super) fn run(arguments: &Arguments) -> Outcome {
    let _reserved = Reservation::take(&arguments.output)?;
    let finds = read_all(&arguments.files)?;
    let count = finds.len();
    let (kept, untyped) = distinct(finds);
    if untyped > 0 {
        note(format!("{untyped} configurations have no type, as their P or R is undefined; they are all kept"));
    }
    write_journal(&arguments.output, &kept)?;
    print_line(format!("{}: {} types of {count} finds", arguments.output.display(), kept.len() - untyped))
}
