//! The file dialog.

use std::path::{Path, PathBuf};

use bevy_egui::egui::{Align2, Context, Key, Vec2, vec2};
use egui_file_dialog::{DialogState, FileDialog};

use crate::viewer::commands::Command;
use crate::viewer::model::Unsaved;
use crate::viewer::workbench::Workbench;

type Action = Box<dyn FnOnce(&mut Workbench, PathBuf)>;

#[derive(Default)]
pub(crate) struct Files {
    asking: Option<(FileDialog, Action)>,
    /// Where the last dialog ended.
    folder: Option<PathBuf>,
    has_appeared: bool,
}

/// A name as part of a file's name on any system.
fn file_stem(name: &str) -> String {
    let words: Vec<&str> =
        name.split(|letter: char| !letter.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    Some(words.join("-").chars().take(60).collect::<String>())
        .filter(|stem| !stem.is_empty())
        .unwrap_or_else(|| "cylinders".to_owned())
}

impl Files {
    pub(crate) fn is_open(&self) -> bool {
        self.asking.is_some()
    }

    pub(crate) fn close(&mut self) {
        self.asking = None;
    }

    fn dialog(&mut self, title: &str) -> FileDialog {
        self.has_appeared = false;
        let folder = self.folder.clone().or_else(|| std::env::current_dir().ok()).unwrap_or_default();
        // Its search box is black in either theme.
        FileDialog::new()
            .show_search(false)
            .title(title)
            .initial_directory(folder)
            .anchor(Align2::CENTER_CENTER, Vec2::ZERO)
    }

    pub(crate) fn ask_to_open(&mut self, bench: &Workbench) {
        self.folder = self
            .folder
            .take()
            .or_else(|| Some(bench.settings.recent.first()?.parent()?.to_owned()).filter(|folder| folder.is_dir()));
        let mut dialog = self.dialog("Open a configuration");
        dialog.pick_file();
        self.asking = Some((dialog, Box::new(|bench, path| bench.open_file(&path))));
    }

    pub(crate) fn ask_to_write(
        &mut self,
        title: &str,
        name: &str,
        extension: &str,
        action: impl FnOnce(&mut Workbench, PathBuf) + 'static,
    ) {
        let kind = extension.to_uppercase();
        let dialog = self.dialog(title).add_save_extension(&kind, extension).default_save_extension(&kind);
        let mut dialog = dialog.default_file_name(&format!("{}.{extension}", file_stem(name)));
        dialog.save_file();
        self.asking = Some((dialog, Box::new(action)));
    }

    /// Saves, and sends `then` if that worked.
    pub(crate) fn save(&mut self, work: Unsaved, bench: &mut Workbench, then: Option<Command>) {
        match work.file.clone() {
            Some(path) => save_then(work, &path, bench, then),
            None => self.save_as(work, then),
        }
    }

    pub(crate) fn save_as(&mut self, work: Unsaved, then: Option<Command>) {
        let name = work.configuration.name.clone();
        self.ask_to_write("Save as", &name, "json", move |bench, path| save_then(work, &path, bench, then));
    }

    pub(crate) fn show(&mut self, context: &Context, bench: &mut Workbench) {
        if self.asking.is_some() && !self.has_appeared {
            // The Enter that asked for it must not answer it, and a dialog that is still closing would take its focus.
            let is_pressed = context.input(|input| input.key_pressed(Key::Enter));
            self.has_appeared = !is_pressed && context.memory(|memory| memory.top_modal_layer().is_none());
            context.request_repaint();
        }
        if let Some((mut dialog, action)) = self.asking.take_if(|_| self.has_appeared) {
            let size = vec2(680.0, 400.0).min(context.content_rect().size() - vec2(30.0, 60.0)).max(Vec2::splat(50.0));
            let config = dialog.config_mut();
            (config.default_size, config.min_size, config.max_size) = (size, size, Some(size));
            match dialog.update(context).state().clone() {
                // By itself Escape would first only leave the name field.
                DialogState::Open if context.input(|input| input.key_pressed(Key::Escape)) => {}
                DialogState::Open => self.asking = Some((dialog, action)),
                DialogState::Picked(path) => {
                    self.folder = path.parent().map(Path::to_owned);
                    action(bench, path);
                }
                _ => {}
            }
        }
    }
}

fn save_then(work: Unsaved, path: &Path, bench: &mut Workbench, then: Option<Command>) {
    if bench.save(work, path) {
        bench.commands.extend(then);
    }
}
