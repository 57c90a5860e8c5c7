//! Notes in the scene's corner, which say why it looks as it does and offer the way back.

use bevy_egui::egui::{Color32, FontId, Frame, Label, Rect, Stroke, Ui, UiBuilder};
use ncross::figure::Viewpoint;

use super::overlay::MOST_RINGS;
use crate::viewer::commands::Command;
use crate::viewer::theme::palette;
use crate::viewer::widgets::controls::{Tip, command_button};
use crate::viewer::widgets::words::{contact_text, joined};
use crate::viewer::workbench::Workbench;

pub(super) fn show(ui: &mut Ui, scene: Rect, rings: &[[usize; 3]], bench: &mut Workbench) {
    let ui = &mut ui.new_child(UiBuilder::new().max_rect(scene.shrink(8.0)));
    ui.set_clip_rect(scene);
    let (shown, palette) = (bench.document.shown(), palette(ui));
    if bench.document.is_previewing() {
        banner(ui, palette.text, "The scissors move, and nothing is edited.".to_owned(), |ui| {
            if ui.button("Keep this pose").clicked() {
                bench.keep_pose();
            }
            if ui.button("Stop").on_hover_text("Go back to where they were (Escape)").clicked() {
                bench.preview(None);
            }
        });
    }
    if let Some([i, k]) = bench.close_up() {
        banner(ui, palette.text, contact_text(&shown, i, k), |ui| {
            command_button(ui, "Next", "The next contact", Command::NextContact, bench);
            if ui.button("Done").on_hover_text("Go back to the view before (Escape)").clicked() {
                bench.leave_close_up();
            }
        });
    }
    if let Some([i, k]) = bench.selected_pair().filter(|_| bench.close_up().is_none()) {
        banner(ui, palette.text, contact_text(&shown, i, k), |ui| {
            if ui.button("Edge to edge").clicked() {
                bench.look_from(Viewpoint::Contact(i, k));
            }
        });
    }
    if let Some(partner) = bench.partner() {
        banner(ui, palette.text, partner.verdict(), |ui| {
            command_button(ui, "Unpin", "Show the open one alone", Command::Pin, bench);
        });
    }
    let is_what_if = !shown.switched.is_empty();
    if is_what_if {
        banner(ui, palette.warning, "What-if: P is not that of these cylinders".to_owned(), |_| {});
    }
    if let Some((name, witness)) = shown.witness() {
        let (cylinders, verb) = (joined(witness.cylinders()), if is_what_if { "could not" } else { "cannot" });
        let when = if is_what_if { " in the what-if" } else { "" };
        banner(ui, palette.error, format!("{name}{when}: {cylinders} {verb} all touch"), |ui| {
            ui.checkbox(&mut bench.settings.drawing.fading, "Fade the rest")
                .tip_with_key("Fade the other cylinders", Command::Fading);
        });
    }
    if !bench.document.view.hidden.is_empty() {
        banner(ui, palette.quiet, format!("Hidden: {}", joined(&bench.document.view.hidden)), |_| {});
    }
    if !rings.is_empty() {
        let listed = joined(rings.iter().take(MOST_RINGS).map(|[j, s, m]| format!("{j}–{s}–{m}")));
        let more = if rings.len() > MOST_RINGS { ", …" } else { "" };
        banner(ui, palette.text, format!("Rings, as triangles of contacts: {listed}{more}"), |_| {});
    }
}

fn banner(ui: &mut Ui, colour: Color32, text: String, buttons: impl FnOnce(&mut Ui)) {
    let frame = Frame::group(ui.style()).inner_margin(4).fill(palette(ui).panel).stroke(Stroke::new(1.0, colour));
    frame.show(ui, |ui| {
        let text = ui.painter().layout(text, FontId::proportional(12.0), colour, ui.available_width());
        ui.horizontal_wrapped(|ui| {
            ui.add(Label::new(text));
            buttons(ui);
        });
    });
}
