//! ℘ with its companions.

use bevy_egui::egui::{Color32, Label, RichText, Ui};
use ncross::invariants::Fraction;

use crate::viewer::model::Shown;
use crate::viewer::theme::palette;
use crate::viewer::widgets::words::signed;
use crate::viewer::workbench::Workbench;

/// A longer fraction would crowd out its decimals.
const MOST_DIGITS: usize = 18;

fn fraction_text(fraction: &Fraction, decimals: usize) -> String {
    let exact = fraction.to_string();
    signed(match exact.len() {
        _ if !exact.contains('/') => format!("= {exact}"),
        ..=MOST_DIGITS => format!("= {exact} ≈ {:.decimals$}", fraction.value()),
        _ => format!("≈ {:.decimals$}", fraction.value()),
    })
}

/// A value, marked if the last edit changed it.
fn value(ui: &mut Ui, bench: &Workbench, text: impl Fn(&Shown) -> Option<String>, size: f32, tip: &str) {
    let Some(own) = text(&bench.document.shown()) else { return };
    let old = bench.document.before().as_deref().and_then(text).filter(|old| *old != own);
    let mut own = RichText::new(own).size(size);
    if old.is_some() {
        own = own.background_color(palette(ui).changed).color(Color32::BLACK).underline();
    }
    let was = old.map(|old| format!("\nBefore: {old}")).unwrap_or_default();
    ui.add(Label::new(own).extend()).on_hover_text(format!("{tip}{was}"));
}

pub(crate) fn invariant(ui: &mut Ui, bench: &Workbench) {
    let Some(wp) = &bench.document.shown().report.invariants.wp else {
        return drop(ui.label(RichText::new("℘ is undefined").size(22.0)));
    };
    let tip =
        format!("The invariant ℘ = tr[Q (1 − R)⁻¹], which no motion, flip or renumbering changes. Exactly {}", wp.own);
    let text = |shown: &Shown| Some(format!("℘ {}", fraction_text(&shown.report.invariants.wp.as_ref()?.own, 6)));
    value(ui, bench, text, 22.0, &tip);
}

pub(crate) fn values(ui: &mut Ui, bench: &Workbench) {
    let shown = bench.document.shown();
    invariant(ui, bench);
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing.x = 16.0;
        let mirror = |shown: &Shown| {
            Some(format!("mirror ℘ {}", fraction_text(&shown.report.invariants.wp.as_ref()?.mirror, 3)))
        };
        value(ui, bench, mirror, 12.0, "℘ of the mirror image");
        let ring =
            |shown: &Shown| Some(signed(format!("℘ℛ = {:.3}", shown.report.invariants.wp.as_ref()?.ring.value())));
        let exact = shown.report.invariants.wp.as_ref().map(|wp| wp.ring.to_string()).unwrap_or_default();
        value(
            ui,
            bench,
            ring,
            12.0,
            &format!("The ring invariant: ℘ plus its mirror value, which depends on R alone. Exactly {exact}"),
        );
        let det = |shown: &Shown| Some(format!("det P = {}", signed(shown.report.invariants.det?)));
        value(ui, bench, det, 12.0, "The determinant of P, which no flip or renumbering changes");
    });
}
