//! What all panels share: the document, the selection, the status line, and the ways to open and write files.

use std::fmt::Display;
use std::path::{Path, PathBuf};

use ncross::catalogue::resolve;
use ncross::figure::{Viewpoint, frame};
use ncross::formats::{self, single_line};

use super::commands::Command;
use super::job::Job;
use super::model::{Document, Edit, Opening};
use super::settings::Settings;

/// What only the engine can do.
pub(super) enum Request {
    Paste,
    Screenshot(PathBuf),
    Exit,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Tone {
    #[default]
    Plain,
    Warning,
    Error,
}

/// The status line.
#[derive(Default)]
pub(super) struct Notice {
    pub(super) tone: Tone,
    pub(super) text: String,
}

/// What the pointer or the keyboard is on, which the scene and the panels both light up.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Pointed {
    Cylinder(usize),
    Pair(usize, usize),
    /// The rings round a cylinder, or only those of them that contain another.
    Rings(usize, Option<usize>),
    Set(Vec<usize>),
}

impl Pointed {
    pub(super) fn cylinders(&self) -> Vec<usize> {
        match self {
            Self::Cylinder(index) | Self::Rings(index, None) => vec![*index],
            Self::Pair(i, k) | Self::Rings(i, Some(k)) => vec![*i, *k],
            Self::Set(indices) => indices.clone(),
        }
    }
}

pub(super) struct Workbench {
    pub(super) document: Document,
    pub(super) settings: Settings,
    pub(super) notice: Notice,
    /// The slot of the selected cylinder, so that it stays selected when others are removed.
    selected: Option<usize>,
    /// What a panel points at in this frame, and what the scene pointed at in the last.
    pub(super) pointed: Option<Pointed>,
    pub(super) pointed_in_scene: Option<Pointed>,
    pub(super) commands: Vec<Command>,
    pub(super) requests: Vec<Request>,
    writes: Vec<Job<Notice>>,
}

impl Workbench {
    pub(super) fn new(opening: Opening) -> Self {
        let (mut settings, notice) = match Settings::load() {
            Ok(settings) => (settings, Notice::default()),
            Err(text) => (Settings::default(), Notice { tone: Tone::Warning, text }),
        };
        opening.file.iter().for_each(|file| settings.remember_file(file));
        Self {
            document: Document::new(opening),
            settings,
            notice,
            selected: None,
            pointed: None,
            pointed_in_scene: None,
            commands: Vec::new(),
            requests: Vec::new(),
            writes: Vec::new(),
        }
    }

    pub(super) fn title(&self) -> String {
        let name: String = single_line(&self.document.shown().configuration.name).chars().take(80).collect();
        format!("{name}{} - ncross", if self.document.is_modified() { " *" } else { "" })
    }

    /// Has the command carried out at the start of the next frame.
    pub(super) fn send(&mut self, command: Command) {
        self.commands.push(command);
    }

    pub(super) fn say(&mut self, tone: Tone, text: impl Display) {
        self.notice = Notice { tone, text: single_line(&text.to_string()) };
    }

    pub(super) fn report(&mut self, outcome: Result<String, impl Display>) {
        match outcome {
            Ok(text) => self.say(Tone::Plain, text),
            Err(error) => self.say(Tone::Error, error),
        }
    }

    pub(super) fn selected(&self) -> Option<usize> {
        self.document.shown().index_of(self.selected?)
    }

    pub(super) fn select(&mut self, index: Option<usize>) {
        self.selected = index.and_then(|index| self.document.shown().live.get(index).copied());
    }

    pub(super) fn edit(&mut self, edit: Edit) {
        let outcome = self.document.apply(edit);
        self.report(outcome.map(|()| String::new()));
    }

    pub(super) fn open(&mut self, opening: Opening) {
        let left = self.document.is_modified().then(|| self.document.shown().configuration.name.clone());
        let back = left.map(|name| format!(". Undo returns to the unsaved {name}")).unwrap_or_default();
        let text = format!("Opened {}{back}", opening.document.configuration.name);
        self.edit(Edit::Open(opening.into()));
        self.selected = None;
        self.say(Tone::Plain, text);
    }

    pub(super) fn open_name(&mut self, name: &str) {
        match resolve(name) {
            Ok(resolved) => self.open(resolved.into()),
            Err(error) => self.say(Tone::Error, error),
        }
    }

    pub(super) fn open_file(&mut self, path: &Path) {
        match formats::read_file(path) {
            Ok(document) => {
                self.open(Opening { file: Some(path.to_owned()), ..document.into() });
                self.remember(path);
            }
            Err(error) => self.say(Tone::Error, error),
        }
    }

    pub(super) fn paste(&mut self, text: Option<&str>) {
        match text.map(|text| formats::read(text.as_bytes(), "clipboard")) {
            Some(Ok(document)) => self.open(Opening { is_stored: false, ..document.into() }),
            Some(Err(error)) => self.say(Tone::Error, error),
            None => self.say(Tone::Error, "there is no text on the clipboard"),
        }
    }

    /// Says whether it worked.
    pub(super) fn save(&mut self, path: &Path) -> bool {
        let outcome = self.document.save(path);
        let is_saved = outcome.is_ok();
        self.report(outcome.map(|()| format!("Saved {}", path.display())));
        if is_saved {
            self.remember(path);
        }
        is_saved
    }

    fn remember(&mut self, path: &Path) {
        self.settings.remember_file(path);
        self.store_settings();
    }

    pub(super) fn store_settings(&mut self) {
        if let Err(error) = self.settings.store() {
            self.say(Tone::Warning, format!("{}. The settings were not kept: {error}", self.notice.text));
        }
    }

    /// Writes `path` in the background. The work may return a warning.
    pub(super) fn write<E: Display>(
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

    pub(super) fn is_writing(&self) -> bool {
        !self.writes.is_empty()
    }

    pub(super) fn poll_writes(&mut self) {
        for Notice { tone, text } in self.writes.iter_mut().flat_map(Job::poll).collect::<Vec<_>>() {
            self.say(tone, text);
        }
        self.writes.retain(Job::is_running);
    }

    /// Parallels and rings show only in an orthographic one.
    pub(super) fn look_from(&mut self, viewpoint: Viewpoint) {
        let camera = frame(&self.document.shown().configuration, viewpoint);
        let own = &mut self.document.view.camera;
        if let Ok(mut camera) = camera {
            camera.perspective = own.perspective && matches!(viewpoint, Viewpoint::Auto | Viewpoint::From(_));
            *own = camera;
        }
        self.report(camera.map(|_| String::new()));
    }
}
