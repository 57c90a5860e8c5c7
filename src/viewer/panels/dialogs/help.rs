//! The help sheet.

use bevy_egui::egui::{Context, Grid, RichText, Ui};

use crate::viewer::commands::{Command, MENUS, SWITCHES};
use crate::viewer::widgets::controls::{default_button, dialog, quiet};

const GESTURES: [(&str, &str); 13] = [
    ("Turn", "drag, or the arrow keys"),
    ("Pan", "right-drag, or Shift with either"),
    ("Roll", "Ctrl+drag"),
    ("Zoom to the pointer", "scroll, or + and −"),
    ("Centre on a point", "double-click"),
    ("Select", "click, or 0 to 9"),
    ("Measure between two", "select one, Shift+click another"),
    ("Recolour", "click a swatch in the table"),
    ("See a contact", "click a bead; right-click P"),
    ("Step back", "Escape"),
    ("Edit t, p, z, r", "drag, or click and type"),
    ("Move between controls", "Tab; Enter presses one"),
    ("Larger or smaller text", "Ctrl with + or −"),
];

const SYMBOLS: [(&str, &str); 8] = [
    ("t, p, z, r", "tilt, turn, height and radius, round the pivot"),
    ("P", "the handedness of each crossing"),
    ("R, ℛ", "the rings of three round each cylinder"),
    ("Q", "sums of P that no flip changes"),
    ("℘", "tr[Q (1 − R)⁻¹], one number for a type"),
    ("type", "P and R, up to flips and renumbering"),
    ("K5, P250", "parts of P that rule out mutual contact"),
    ("EE", "two like rows of P: no equal radii"),
];

pub(crate) fn show(context: &Context, is_open: &mut bool) {
    if !*is_open {
        return;
    }
    let keys = |titles: &[&str], more: &[Command]| -> Vec<(&str, String)> {
        let groups =
            MENUS.iter().filter(|(title, _)| titles.contains(title)).flat_map(|(_, groups)| groups.iter().copied());
        let commands = groups.flatten().chain(more);
        commands.map(|command| (command.label(), context.format_shortcut(&command.shortcut()))).collect()
    };
    let mut is_answered = false;
    let is_dismissed = dialog(context, "ncross: cylinders that all touch each other", 930.0, |ui| {
        ui.horizontal_top(|ui| {
            ui.spacing_mut().item_spacing.x = 24.0;
            ui.vertical(|ui| {
                table(ui, "In the scene", &GESTURES);
                ui.add_space(8.0);
                table(ui, "Symbols", &SYMBOLS);
            });
            ui.vertical(|ui| table(ui, "Files, edits and tabs", &keys(&["File", "Edit", "Go"], &[])));
            ui.vertical(|ui| {
                table(ui, "Views", &keys(&["View"], &[&SWITCHES.concat()[..], &[Command::NextLook]].concat()))
            });
        });
        ui.separator();
        ui.horizontal(|ui| {
            is_answered = default_button(ui, "Close").clicked();
            quiet(
                ui,
                concat!(
                    "ncross ",
                    env!("CARGO_PKG_VERSION"),
                    ", after Pikhitsa and Pikhitsa's classification of mutually touching infinite cylinders."
                ),
            );
        });
    });
    *is_open = !is_answered && !is_dismissed;
}

fn table(ui: &mut Ui, title: &str, lines: &[(&str, impl AsRef<str>)]) {
    ui.label(RichText::new(title).size(14.0));
    Grid::new(title).spacing([12.0, 0.0]).min_row_height(15.0).show(ui, |ui| {
        for (what, how) in lines {
            ui.label(*what);
            quiet(ui, how.as_ref());
            ui.end_row();
        }
    });
}
