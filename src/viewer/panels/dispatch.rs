//! From keys to commands, and what each command does.

use bevy_egui::egui::{Context, Event, Key, Popup};
use ncross::figure::Viewpoint;
use ncross::formats::Look;
use ncross::geometry::Vector;

use super::availability::{is_on, obstacle};
use super::catalogue::Catalogue;
use super::dialogs::Subject;
use super::layout::Panels;
use super::tabs::Tabs;
use crate::viewer::commands::Command;
use crate::viewer::model::{Document, Edit, Opening};
use crate::viewer::theme;
use crate::viewer::workbench::{Request, Tone, Workbench};

impl Panels {
    pub(super) fn take_keys(&mut self, context: &Context, bench: &mut Workbench) {
        let is_typing = context.text_edit_focused();
        for event in context.input(|input| input.events.clone()) {
            let Event::Key { key, modifiers, pressed: true, .. } = event else { continue };
            if self.dialogs.is_asking(bench) {
                return;
            }
            match Command::of_key(key, modifiers) {
                Some(command) if is_typing && command.yields_to_typing() => {}
                Some(command) => self.carry_out(command, context, bench),
                None if is_typing || modifiers.command => {}
                None if key == Key::Escape && !Popup::is_any_open(context) => self.step_back(bench),
                None => key.name().parse().into_iter().for_each(|index| bench.select(Some(index))),
            }
        }
    }

    /// Escape ends one thing at a time, the latest kind first.
    fn step_back(&mut self, bench: &mut Workbench) {
        match () {
            () if self.tabs.has_sheet() || self.dialogs.has_sheet() => {}
            () if bench.close_up().is_some() => bench.leave_close_up(),
            () if bench.document.is_previewing() => bench.preview(None),
            () if self.is_scene_alone && bench.selected().is_none() => self.is_scene_alone = false,
            () => bench.select(None),
        }
    }

    pub(super) fn carry_out(&mut self, command: Command, context: &Context, bench: &mut Workbench) {
        if let Some(obstacle) = obstacle(command, bench) {
            return bench.say(Tone::Plain, obstacle);
        }
        if let Some((is_on, _)) = bench.switch(command) {
            return *is_on ^= true;
        }
        let (selected, dialogs) = (bench.selected().unwrap_or_default(), &mut self.dialogs);
        let view = &mut bench.document.view;
        match command {
            Command::New => bench.open(Opening::untitled()),
            Command::Open => dialogs.files.ask_to_open(bench),
            Command::Paste => bench.requests.push(Request::Paste),
            Command::Save => dialogs.files.save(bench.document.present(), bench, None),
            Command::SaveAs => dialogs.files.save_as(bench.document.present(), None),
            Command::ExportFigure => dialogs.export.open(Subject::Figure, self.stage.size(), bench),
            Command::ExportModel => dialogs.export.open(Subject::Model, self.stage.size(), bench),
            Command::ExportData => dialogs.export.open(Subject::Data, self.stage.size(), bench),
            Command::Screenshot => {
                let name = format!("{} window", bench.document.shown().configuration.name);
                let take = |bench: &mut Workbench, path| bench.requests.push(Request::Screenshot(path));
                dialogs.files.ask_to_write("Save a screenshot", &name, "png", take);
            }
            Command::Quit => dialogs.quit(bench),
            Command::Undo => {
                bench.say(Tone::Plain, format!("Undid the {}", bench.document.undo_label().unwrap_or_default()));
                bench.change(Document::undo);
            }
            Command::Redo => {
                bench.say(Tone::Plain, format!("Redid the {}", bench.document.redo_label().unwrap_or_default()));
                bench.change(Document::redo);
            }
            Command::Add => dialogs.add_a_cylinder(bench),
            Command::Pin => {
                let open = bench.document.shown().configuration.clone();
                bench.pin(Some(open).filter(|_| bench.partner().is_none()));
            }
            Command::Shapes | Command::Rename => {
                (self.is_scene_alone, bench.settings.room.inspector_folded) = (false, false);
                if command == Command::Rename {
                    self.inspector.rename(bench);
                } else {
                    (bench.shows_shapes, bench.settings.room.table_folded) = (!bench.shows_shapes, false);
                }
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
            Command::NextContact => bench.look_at_next_contact(),
            Command::NextLook => {
                view.look = match view.look {
                    Look::Solid => Look::SeeThrough,
                    Look::SeeThrough => Look::Axes,
                    _ => Look::Solid,
                };
            }
            Command::Dark => {
                bench.settings.dark ^= true;
                theme::choose(context, &bench.settings);
            }
            Command::SceneAlone => {
                self.is_scene_alone ^= true;
                self.inspector.reset_poster();
                bench.say(Tone::Plain, "");
            }
            Command::PreviousEntry => self.catalogue.step(-1, bench),
            Command::NextEntry => self.catalogue.step(1, bench),
            Command::Help => dialogs.is_help_open = true,
            _ => self.show_panel(command, context, bench),
        }
    }

    /// Asked for while the scene is alone, a panel comes back with the rest.
    fn show_panel(&mut self, command: Command, context: &Context, bench: &mut Workbench) {
        let opens = std::mem::take(&mut self.is_scene_alone) || !is_on(command, context, bench);
        let room = &mut bench.settings.room;
        match command {
            Command::Catalogue => room.catalogue_open = Some(opens),
            Command::Inspector => room.inspector_folded = !opens,
            Command::Find => {
                self.catalogue.focus_search();
                if !Catalogue::is_open(context, bench) {
                    bench.settings.room.catalogue_open = Some(true);
                }
            }
            tab => {
                room.tab = Tabs::name(tab).filter(|_| opens).map(str::to_owned);
                self.tabs.takes_next_focus = opens;
            }
        }
    }
}
