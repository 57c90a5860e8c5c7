//! The two questions about unsaved work: before quitting, and after a window was killed.

use bevy_egui::egui::Context;

use super::files::Files;
use crate::viewer::commands::Command;
use crate::viewer::model::Opening;
use crate::viewer::recovery::Remains;
use crate::viewer::theme::palette;
use crate::viewer::widgets::controls::{default_button, dialog, quiet};
use crate::viewer::widgets::words::short_name;
use crate::viewer::workbench::{Request, Workbench};

/// Says whether the question is still open. Saving one asks again about the rest.
pub(super) fn ask_before_quitting(context: &Context, bench: &mut Workbench, files: &mut Files) -> bool {
    let unsaved = bench.document.unsaved();
    let Some(first) = unsaved.first() else {
        bench.requests.push(Request::Exit);
        return false;
    };
    let mut is_answered = false;
    let is_dismissed = dialog(context, "Save before quitting?", 380.0, |ui| {
        for work in &unsaved {
            let when = if work.is_left { ", which was open earlier," } else { "" };
            ui.label(format!("“{}”{when} has changes that are not saved.", short_name(&work.configuration)));
        }
        if let Some(file) = &first.file {
            ui.colored_label(palette(ui).warning, format!("Save replaces {}.", file.display()));
        }
        ui.add_space(6.0);
        ui.horizontal_wrapped(|ui| {
            let which =
                if unsaved.len() > 1 { format!(" {}", short_name(&first.configuration)) } else { String::new() };
            let save = default_button(ui, &format!("Save{which}")).clicked();
            let save_as = first.file.is_some() && ui.button("Save as…").clicked();
            let [discard, cancel] = ["Quit without saving", "Cancel"].map(|text| ui.button(text).clicked());
            if save {
                files.save(first.clone(), bench, Some(Command::Quit));
            } else if save_as {
                files.save_as(first.clone(), Some(Command::Quit));
            } else if discard {
                bench.requests.push(Request::Exit);
            }
            is_answered = save || save_as || discard || cancel;
        });
    });
    !is_answered && !is_dismissed
}

/// Hands the remains back while the question is open.
pub(super) fn offer_remains(context: &Context, remains: Remains, bench: &mut Workbench) -> Option<Remains> {
    let [mut restore, mut discard, mut later] = [false; 3];
    let is_dismissed = dialog(context, "Restore unsaved work?", 380.0, |ui| {
        ui.label("A window of ncross ended before this was saved:");
        for document in remains.documents.iter().rev() {
            ui.label(format!("• {}, {} cylinders", short_name(&document.configuration), document.configuration.n()));
        }
        if remains.documents.len() > 1 {
            quiet(ui, "The first will be in front, and Undo leads to the others.");
        }
        ui.add_space(6.0);
        ui.horizontal(|ui| {
            let buttons = [default_button(ui, "Restore"), ui.button("Discard"), ui.button("Ask next time")];
            [restore, discard, later] = buttons.map(|button| button.clicked());
        });
    });
    if restore {
        for document in &remains.documents {
            bench.open(Opening { is_stored: false, ..document.clone().into() });
        }
    }
    // The old copies go only once this window has its own.
    if discard || restore && bench.keep_copies() {
        remains.remove();
        return None;
    }
    Some(remains).filter(|_| !(restore || later || is_dismissed))
}
