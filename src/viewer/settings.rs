//! What the window remembers, in the platform's usual place.

use std::path::{Path, PathBuf};
use std::{fs, io};

use ncross::figure::{Annotations, Scene};
use ncross::formats::write_atomically;
use serde::{Deserialize, Serialize};

pub(super) const LEAST_WINDOW: [u32; 2] = [640, 360];
/// In a narrower window the catalogue stays shut until it is asked for.
pub(super) const ROOMY_WINDOW: f32 = 1200.0;
const LARGEST_SIDE: u32 = 4096;
const MOST_RECENT: usize = 10;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct Settings {
    format: u32,
    /// Width and height in logical pixels.
    pub(super) window: [u32; 2],
    pub(super) dark: bool,
    pub(super) labels: bool,
    pub(super) arrows: bool,
    pub(super) contacts: bool,
    /// The latest first.
    pub(super) recent: Vec<PathBuf>,
    #[serde(skip_serializing_if = "is_default")]
    pub(super) drawing: Drawing,
    #[serde(skip_serializing_if = "is_default")]
    pub(super) room: Room,
    /// The name of the format that each export dialog wrote last.
    #[serde(skip_serializing_if = "is_default")]
    pub(super) export_formats: Vec<String>,
}

/// What the scene does besides drawing the cylinders.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct Drawing {
    pub(super) shadows: bool,
    pub(super) outlines: bool,
    pub(super) motion: bool,
    /// Whether the others fade round cylinders that cannot all touch.
    pub(super) fading: bool,
}

impl Default for Drawing {
    fn default() -> Self {
        Self { shadows: true, outlines: true, motion: true, fading: true }
    }
}

impl Drawing {
    pub(super) fn apply(self, scene: &mut Scene) {
        scene.shadows = self.shadows;
        if !self.outlines {
            scene.outline_width = 0.0;
        }
    }
}

/// The panels as the user left them. Where there is no choice yet, the window's size decides.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct Room {
    pub(super) catalogue_open: Option<bool>,
    pub(super) catalogue_width: Option<f32>,
    pub(super) catalogue_as_list: bool,
    pub(super) inspector_folded: bool,
    pub(super) inspector_width: Option<f32>,
    pub(super) table_folded: bool,
    /// The name of the open tab.
    pub(super) tab: Option<String>,
    pub(super) tab_height: Option<f32>,
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            format: 1,
            window: [1280, 720],
            dark: false,
            labels: true,
            arrows: true,
            contacts: true,
            recent: Vec::new(),
            drawing: Drawing::default(),
            room: Room::default(),
            export_formats: Vec::new(),
        }
    }
}

fn path() -> Option<PathBuf> {
    Some(dirs::config_dir()?.join("ncross").join("settings.json"))
}

impl Settings {
    /// The stored settings, or why they cannot be used.
    pub(super) fn load() -> Result<Self, String> {
        let Some(path) = path().filter(|path| path.exists()) else { return Ok(Self::default()) };
        let read = || -> io::Result<Self> { Ok(serde_json::from_slice(&fs::read(&path)?)?) };
        let stored = read().map_err(|error| {
            format!("The settings in {} are damaged, so the defaults are used: {error}", path.display())
        })?;
        let window = [0, 1].map(|side| stored.window[side].clamp(LEAST_WINDOW[side], LARGEST_SIDE));
        Ok(Self { window, ..stored })
    }

    pub(super) fn store(&self) -> io::Result<()> {
        let Some(path) = path() else { return Ok(()) };
        path.parent().map_or(Ok(()), fs::create_dir_all)?;
        write_atomically(&path, |output| Ok(serde_json::to_writer_pretty(output, self)?)).map_err(io::Error::other)
    }

    /// `annotations` with the markers that the scene shows.
    pub(super) fn markers(&self, mut annotations: Annotations) -> Annotations {
        (annotations.labels, annotations.arrows, annotations.contacts) = (self.labels, self.arrows, self.contacts);
        annotations
    }

    /// A minimised window has no size worth keeping.
    pub(super) fn remember_window(&mut self, size: [f32; 2]) {
        let size = size.map(|side| side.round() as u32);
        if size[0] >= LEAST_WINDOW[0] && size[1] >= LEAST_WINDOW[1] {
            self.window = size;
        }
    }

    /// JSON cannot hold a path that is not Unicode.
    pub(super) fn remember_file(&mut self, path: &Path) {
        if path.to_str().is_some() {
            self.recent.retain(|recent| recent != path);
            self.recent.insert(0, path.to_owned());
            self.recent.truncate(MOST_RECENT);
        }
    }
}
