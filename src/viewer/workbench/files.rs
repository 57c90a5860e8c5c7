//! Reading, saving and exporting, and what is kept without being asked for.

use std::fmt::Display;
use std::path::{Path, PathBuf};

use ncross::formats::{self, Document, ReadError, Sheet};

use super::bench::{Doubt, Notice, Tone, Workbench};
use crate::viewer::job::Job;
use crate::viewer::model::{Opening, Unsaved};

impl Workbench {
    pub(crate) fn open_file(&mut self, path: &Path) {
        self.take_reading(formats::read_file(path), || Sheet::read_file(path), Some(path.to_owned()));
    }

    pub(crate) fn paste(&mut self, text: Option<&str>) {
        let Some(bytes) = text.filter(|text| !text.trim().is_empty()).map(str::as_bytes) else {
            return self.say(Tone::Error, "the clipboard is empty, or holds no text");
        };
        self.take_reading(formats::read(bytes, "clipboard"), || Sheet::read(bytes, "clipboard"), None);
    }

    /// Opens what was read, unless its columns call for a look first.
    fn take_reading(
        &mut self,
        reading: Result<Document, ReadError>,
        cells: impl FnOnce() -> Result<Sheet, ReadError>,
        file: Option<PathBuf>,
    ) {
        let is_sure = reading.as_ref().is_ok_and(|document| !document.is_doubtful);
        let sheet = if is_sure { None } else { cells().ok() };
        self.doubt = sheet.map(|sheet| Doubt { sheet, file: file.clone() });
        match reading {
            Ok(document) if self.doubt.is_none() => self.open_read(document, file),
            Ok(_) => self.say(Tone::Plain, ""),
            Err(error) => self.say(Tone::Error, error),
        }
    }

    /// Without a file it was pasted, and so is stored nowhere.
    pub(crate) fn open_read(&mut self, document: Document, file: Option<PathBuf>) {
        file.iter().for_each(|file| self.settings.remember_file(file));
        self.open(Opening { is_stored: file.is_some(), file, ..document.into() });
    }

    /// Says whether it worked.
    pub(crate) fn save(&mut self, work: Unsaved, path: &Path) -> bool {
        let outcome = self.document.save(work, path);
        let is_saved = outcome.is_ok();
        self.report(outcome.map(|()| format!("Saved {}", path.display())));
        if is_saved {
            self.settings.remember_file(path);
        }
        is_saved
    }

    /// Stores the settings if they have changed.
    pub(crate) fn keep_settings(&mut self) {
        if self.settings != self.stored_settings {
            self.stored_settings = self.settings.clone();
            if let Err(error) = self.settings.store() {
                self.warn_too(format!("The settings were not kept: {error}"));
            }
        }
    }

    /// Keeps a copy of the unsaved work in case the window is killed. Says whether that worked.
    pub(crate) fn keep_copies(&mut self) -> bool {
        let outcome = self.copies.keep(&self.document.unsaved());
        outcome.map_err(|error| self.warn_too(format!("No copy of the unsaved work could be kept: {error}"))).is_ok()
    }

    /// The user has saved the unsaved work or given it up.
    pub(crate) fn drop_copies(&mut self) {
        // With nothing to write, nothing can fail.
        let _ = self.copies.keep(&[]);
    }

    /// Adds to the status line, which may say where a file went.
    fn warn_too(&mut self, warning: String) {
        let said = if self.notice.text.is_empty() { String::new() } else { format!("{}. ", self.notice.text) };
        self.say(Tone::Warning, said + &warning);
    }

    /// Writes `path` in the background. The work may return a warning.
    pub(crate) fn write<E: Display>(
        &mut self,
        path: PathBuf,
        work: impl FnOnce(&Path) -> Result<Option<String>, E> + Send + 'static,
    ) {
        self.say(Tone::Plain, format!("Writing {}…", path.display()));
        self.writes.push(Job::new(move || match work(&path) {
            Ok(None) => Notice { tone: Tone::Plain, text: format!("Exported {}", path.display()) },
            Ok(Some(warning)) => {
                Notice { tone: Tone::Warning, text: format!("Exported {}, but {warning}", path.display()) }
            }
            Err(error) => Notice { tone: Tone::Error, text: error.to_string() },
        }));
    }

    pub(crate) fn is_writing(&self) -> bool {
        !self.writes.is_empty()
    }

    pub(crate) fn poll_writes(&mut self) {
        for Notice { tone, text } in self.writes.iter_mut().flat_map(Job::poll).collect::<Vec<_>>() {
            self.say(tone, text);
        }
        self.writes.retain(Job::is_running);
    }
}
