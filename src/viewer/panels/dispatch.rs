//! From keys to commands, and what each command does.

use bevy_egui::egui::{Context, Event, Key, Modifiers};
use ncross::figure::Viewpoint;
use ncross::formats::Look;
use ncross::geometry::Vector;

use super::Panels;
use super::export::Subject;
use crate::viewer::commands::Command;
use crate::viewer::model::Edit;
use crate::viewer::theme;
use crate::viewer::workbench::{Request, Tone, Workbench};

impl Panels {
    pub(super) fn take_keys(&mut self, context: &Context, bench: &mut Workbench) {
        let is_typing = context.text_edit_focused();
        for event in context.input(|input| input.events.clone()) {
            let Event::Key { key, modifiers, pressed: true, .. } = event else { continue };
            if self.is_asking() {
                return;
            }
            let is_pressed = |command: &Command| {
                command.shortcut().logical_key == key && modifiers.matches_exact(command.shortcut().modifiers)
            };
            let alias = (key == Key::Y && modifiers.matches_exact(Modifiers::COMMAND)).then_some(Command::Redo);
            match Command::all().find(is_pressed).or(alias) {
                Some(command) if is_typing && command.yields_to_typing() => {}
                Some(command) => self.carry_out(command, context, bench),
                None if is_typing || modifiers.command => {}
                None if key == Key::Escape && !context.any_popup_open() => bench.select(None),
                None => key.name().parse().into_iter().for_each(|index| bench.select(Some(index))),
            }
        }
    }

    /// Why a command can do nothing now.
    pub(super) fn obstacle(command: Command, bench: &Workbench) -> Option<&'static str> {
        let shown = bench.document.shown();
        match command {
            Command::Flip | Command::Hide | Command::Remove | Command::ViewAlong if bench.selected().is_none() => {
                Some("Select a cylinder first: click it, or press its number")
            }
            Command::Undo if bench.document.undo_label().is_none() => Some("There is nothing to undo"),
            Command::Redo if bench.document.redo_label().is_none() => Some("There is nothing to redo"),
            Command::RestoreAll if shown.n() == shown.state.slots.len() => Some("No cylinder is removed"),
            Command::EndWhatIf if shown.switched.is_empty() => Some("No crossing is switched"),
            Command::ViewPaired if shown.n() < 6 => Some("Three pairs take six cylinders"),
            _ => None,
        }
    }

    /// Whether a command that toggles something has it on.
    pub(super) fn is_on(&self, command: Command, bench: &Workbench) -> bool {
        match command {
            Command::Perspective => bench.document.view.camera.perspective,
            Command::Labels => bench.settings.labels,
            Command::Arrows => bench.settings.arrows,
            Command::Contacts => bench.settings.contacts,
            Command::Dark => bench.settings.dark,
            Command::Catalogue => self.is_catalogue_open,
            _ => self.tab == Some(command),
        }
    }

    pub(super) fn carry_out(&mut self, command: Command, context: &Context, bench: &mut Workbench) {
        if let Some(obstacle) = Self::obstacle(command, bench) {
            return bench.say(Tone::Plain, obstacle);
        }
        let selected = bench.selected().unwrap_or_default();
        let view = &mut bench.document.view;
        match command {
            Command::Open => self.files.ask_to_open(bench),
            Command::Paste => bench.requests.push(Request::Paste),
            Command::Save => self.files.save(bench, None),
            Command::SaveAs => self.files.save_as(bench, None),
            Command::ExportFigure => self.export.open(Subject::Figure, self.scene_size, bench),
            Command::ExportModel => self.export.open(Subject::Model, self.scene_size, bench),
            Command::ExportData => self.export.open(Subject::Data, self.scene_size, bench),
            Command::Screenshot => {
                let name = format!("{} window", bench.document.shown().configuration.name);
                let take = |bench: &mut Workbench, path| bench.requests.push(Request::Screenshot(path));
                self.files.ask_to_write("Save a screenshot", &name, "png", take);
            }
            Command::Quit => self.files.quit(bench),
            Command::Undo => {
                bench.say(Tone::Plain, format!("Undid the {}", bench.document.undo_label().unwrap_or_default()));
                bench.document.undo();
            }
            Command::Redo => {
                bench.say(Tone::Plain, format!("Redid the {}", bench.document.redo_label().unwrap_or_default()));
                bench.document.redo();
            }
            Command::Flip => bench.edit(Edit::Flip(selected)),
            Command::Hide => bench.edit(Edit::ToggleHidden(selected)),
            Command::Remove => bench.edit(Edit::Remove(vec![selected])),
            Command::RestoreAll => {
                bench.edit(Edit::Restore { slots: (0..bench.document.shown().state.slots.len()).collect() })
            }
            Command::Mirror => bench.edit(Edit::Mirror),
            Command::EndWhatIf => bench.edit(Edit::EndWhatIf),
            Command::ResetView => {
                view.length = 1.0;
                bench.look_from(Viewpoint::Auto);
            }
            Command::ViewX => bench.look_from(Viewpoint::From(Vector::x())),
            Command::ViewY => bench.look_from(Viewpoint::From(Vector::y())),
            Command::ViewZ => bench.look_from(Viewpoint::From(Vector::z())),
            Command::ViewAlong => bench.look_from(Viewpoint::Axis(selected)),
            Command::ViewPaired => self.toolbar.next_paired_view(bench),
            Command::Perspective => view.camera.perspective ^= true,
            Command::NextLook => {
                view.look = match view.look {
                    Look::Solid => Look::SeeThrough,
                    Look::SeeThrough => Look::Axes,
                    _ => Look::Solid,
                };
            }
            Command::Labels => bench.settings.labels ^= true,
            Command::Arrows => bench.settings.arrows ^= true,
            Command::Contacts => bench.settings.contacts ^= true,
            Command::Dark => {
                bench.settings.dark ^= true;
                theme::choose(context, &bench.settings);
            }
            Command::Catalogue => self.is_catalogue_open ^= true,
            Command::Find => (self.is_catalogue_open, self.catalogue.wants_focus) = (true, true),
            Command::PreviousEntry => self.catalogue.step(-1, bench),
            Command::NextEntry => self.catalogue.step(1, bench),
            Command::Search | Command::Discover | Command::Flex | Command::Parts => {
                self.tab = Some(command).filter(|_| self.tab != Some(command));
            }
            Command::Help => self.is_help_open = true,
        }
    }
}
