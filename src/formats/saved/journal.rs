//! `.jsonl` files: one configuration a line, appended as they are found.

use std::fs::File;
use std::io::{self, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};

use super::atomic::{self, WriteError, write_atomically};
use super::json::{self, to_json_line};
use crate::formats::input::{self, Fault, MAX_CONFIGURATION_BYTES, MIB, ReadError};
use crate::geometry::Configuration;

const MAX_BYTES: usize = 1024 * MIB;

/// A `.jsonl` file that is open for appending, and locked against every other writer.
#[derive(Debug)]
pub struct Journal {
    file: File,
    path: PathBuf,
}

impl Journal {
    /// Opens or creates the file, and returns what it holds. A last line that was cut off in writing is dropped.
    pub fn resume(path: &Path) -> Result<(Self, Vec<Configuration>), ReadError> {
        let resume = || -> Result<(Self, Vec<Configuration>), Fault> {
            // Not in append mode, in which Windows refuses to shorten a file.
            let open = || File::options().read(true).write(true).create(true).truncate(false).open(path);
            let busy = "another run is writing to it; give each run a file of its own, and merge them";
            let locked = atomic::open_locked(path, open, File::try_lock).map_err(Fault::whole)?;
            let mut file = locked.ok_or_else(|| Fault::whole(busy))?;
            let bytes = input::read_bytes(&file, MAX_BYTES, "a file of finds")?;
            if bytes.contains(&0) {
                return Err(Fault::whole("it is not UTF-8 text, so finds cannot be added to it"));
            }
            let whole = &bytes[..whole_length(&bytes)];
            let known = parse(whole)?;
            file.set_len(whole.len() as u64).map_err(Fault::whole)?;
            if whole.last().is_some_and(|&last| last != b'\n') {
                add(&mut file, "\n").map_err(Fault::whole)?;
            }
            Ok((Self { file, path: path.to_owned() }, known))
        };
        resume().map_err(|fault| fault.of(path.display()))
    }

    /// Adds a line in one write, so that a kill can tear that line at most.
    pub fn append(&mut self, configuration: &Configuration) -> Result<(), WriteError> {
        let failed = |cause: io::Error| WriteError { path: self.path.clone(), cause };
        add(&mut self.file, &to_json_line(configuration)).map_err(failed)
    }
}

fn add(file: &mut File, text: &str) -> io::Result<()> {
    file.seek(SeekFrom::End(0))?;
    file.write_all(text.as_bytes())
}

/// The configurations of a `.jsonl` file, without a last line that was cut off in writing.
pub fn read_journal(path: &Path) -> Result<Vec<Configuration>, ReadError> {
    let bytes = input::read_bytes(input::open(path)?, MAX_BYTES, "a file of finds");
    bytes.and_then(|bytes| parse(&bytes[..whole_length(&bytes)])).map_err(|fault| fault.of(path.display()))
}

/// The length without a torn last line: one that begins a JSON object and stops short.
fn whole_length(bytes: &[u8]) -> usize {
    let trimmed = bytes.trim_ascii_end();
    let start = trimmed.iter().rposition(|&byte| byte == b'\n').map_or(0, |end| end + 1);
    let last = &trimmed[start..];
    let is_torn = last.starts_with(b"{")
        && serde_json::from_slice::<serde::de::IgnoredAny>(last)
            .is_err_and(|error| error.is_eof() || error.column() >= last.len() && !last.ends_with(b"}"));
    if is_torn { start } else { bytes.len() }
}

fn parse(bytes: &[u8]) -> Result<Vec<Configuration>, Fault> {
    let configuration = |(number, line): (usize, &str)| {
        if line.len() > MAX_CONFIGURATION_BYTES {
            return Err(Fault::at(number, "it is larger than the limit of 1 MiB for a configuration"));
        }
        json::parse(line).map(|document| document.configuration).map_err(|fault| Fault::at(number, fault.cause))
    };
    let text = json::without_comments(&input::decode(bytes)?);
    (1..).zip(text.lines()).filter(|(_, line)| !line.trim().is_empty()).map(configuration).collect()
}

/// Writes a whole `.jsonl` file at once.
pub fn write_journal(path: &Path, configurations: &[Configuration]) -> Result<(), WriteError> {
    write_atomically(path, |output| {
        configurations.iter().try_for_each(|each| output.write_all(to_json_line(each).as_bytes()))
    })
}
