//! The file dialog, and the question about unsaved edits.

use std::path::{Path, PathBuf};

use bevy_egui::egui::{Align2, Context, Key, Vec2, vec2};
use egui_file_dialog::{DialogState, FileDialog};

use super::widgets::{default_button, dialog};
use crate::viewer::commands::Command;
use crate::viewer::workbench::{Request, Workbench};

type Action = Box<dyn FnOnce(&mut Workbench, PathBuf)>;

#[derive(Default)]
pub(super) struct Files {
    asking: Option<(FileDialog, Action)>,
    /// Where the last dialog ended.
    folder: Option<PathBuf>,
    has_appeared: bool,
    is_confirming_quit: bool,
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
    pub(super) fn is_open(&self) -> bool {
        self.asking.is_some() || self.is_confirming_quit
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

    pub(super) fn ask_to_open(&mut self, bench: &Workbench) {
        self.folder = self
            .folder
            .take()
            .or_else(|| Some(bench.settings.recent.first()?.parent()?.to_owned()).filter(|folder| folder.is_dir()));
        let mut dialog = self.dialog("Open a configuration");
        dialog.pick_file();
        self.asking = Some((dialog, Box::new(|bench, path| bench.open_file(&path))));
    }

    pub(super) fn ask_to_write(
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
    pub(super) fn save(&mut self, bench: &mut Workbench, then: Option<Command>) {
        match bench.document.file().map(Path::to_owned) {
            Some(path) => save_then(bench, &path, then),
            None => self.save_as(bench, then),
        }
    }

    pub(super) fn save_as(&mut self, bench: &Workbench, then: Option<Command>) {
        let name = &bench.document.shown().configuration.name;
        self.ask_to_write("Save as", name, "json", move |bench, path| save_then(bench, &path, then));
    }

    pub(super) fn quit(&mut self, bench: &mut Workbench) {
        self.asking = None;
        self.is_confirming_quit = bench.document.unsaved().is_some();
        if !self.is_confirming_quit {
            bench.requests.push(Request::Exit);
        }
    }

    pub(super) fn show(&mut self, context: &Context, bench: &mut Workbench) {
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
        if self.is_confirming_quit {
            self.confirm_quit(context, bench);
        }
    }

    fn confirm_quit(&mut self, context: &Context, bench: &mut Workbench) {
        let Some((unsaved, undos)) = bench.document.unsaved() else { return self.quit(bench) };
        let mut is_answered = false;
        let is_dismissed = dialog(context, "Save before quitting?", 340.0, |ui| {
            let name: String = unsaved.name.chars().take(80).collect();
            ui.label(format!(
                "{name}{} has changes that are not saved.",
                if undos > 0 { ", which was open earlier," } else { "" }
            ));
            ui.add_space(6.0);
            ui.horizontal(|ui| {
                let [save, discard, cancel] =
                    [default_button(ui, "Save"), ui.button("Quit without saving"), ui.button("Cancel")]
                        .map(|button| button.clicked());
                if save {
                    (0..undos).for_each(|_| bench.document.undo());
                    self.save(bench, Some(Command::Quit));
                } else if discard {
                    bench.requests.push(Request::Exit);
                }
                is_answered = save || discard || cancel;
            });
        });
        self.is_confirming_quit = !(is_answered || is_dismissed);
    }
}

fn save_then(bench: &mut Workbench, path: &Path, then: Option<Command>) {
    if bench.save(path) {
        bench.commands.extend(then);
    }
}
