//! The names of the configuration, and ℘ with its companions.

use bevy_egui::egui::{Color32, Label, RichText, Sides, Ui};
use ncross::catalogue::resolve;
use ncross::formats::single_line;
use ncross::invariants::Fraction;

use crate::viewer::model::{Opening, Shown};
use crate::viewer::theme::palette;
use crate::viewer::widgets::controls::quiet;
use crate::viewer::widgets::words::{paper_names, signed};
use crate::viewer::workbench::Workbench;

/// A longer fraction would crowd out its decimals.
const MOST_DIGITS: usize = 18;

pub(crate) fn names(ui: &mut Ui, bench: &mut Workbench) {
    let shown = bench.document.shown();
    let (identity, apart) = (&shown.report.identity, shown.report.apart().count());
    let (contact, colour) = match apart {
        0 if !shown.switched.is_empty() => {
            (format!("outside the what-if, all {} pairs touch", shown.report.contacts.len()), palette(ui).quiet)
        }
        0 => (format!("✓ all {} pairs touch", shown.report.contacts.len()), palette(ui).good),
        _ => (format!("✗ {apart} of {} pairs do not touch", shown.report.contacts.len()), palette(ui).error),
    };
    let name = Label::new(RichText::new(single_line(&shown.configuration.name)).heading()).truncate();
    let sides = Sides::new().shrink_left().truncate();
    sides.show(
        ui,
        |ui| ui.add(name),
        |ui| {
            ui.colored_label(colour, contact)
                .on_hover_text("A pair touches when its gap is within 1e-5 of the sum of its radii")
        },
    );

    let paper = if identity.is_in_paper() {
        format!("In the paper: {}", paper_names(identity, 3))
    } else {
        "Not in the paper".to_owned()
    };
    let atlas = identity.atlas.as_ref().map_or_else(|| "not in the atlas".to_owned(), |name| format!("atlas: {name}"));
    let text = if shown.report.invariants.kind.is_some() {
        format!("{}{paper}; {atlas}", if shown.switched.is_empty() { "" } else { "The what-if: " })
    } else {
        "It has no type, and so no name".to_owned()
    };
    let tip =
        format!("Names of the same type: P and R agree, up to flips and renumbering.\n{}", paper_names(identity, 60));
    ui.add(Label::new(RichText::new(text).weak()).truncate().show_tooltip_when_elided(false))
        .on_hover_text(tip.trim_end());
    if bench.document.is_posed() {
        ui.horizontal(|ui| {
            quiet(ui, "Opened to its most compact scissors angle.");
            let about = "The paper prints it with the scissors nearly closed. P, R and ℘ are the same";
            if ui.small_button("Printed table").on_hover_text(about).clicked() {
                bench.open_name(&shown.state.name);
            }
        });
    }
    if !bench.document.read_as().is_empty() {
        ui.add(Label::new(RichText::new(format!("Read as {}", bench.document.read_as())).weak()).truncate());
    }
    bench.document.notes().iter().for_each(|note| drop(ui.colored_label(palette(ui).warning, format!("Note: {note}"))));
    choice_of_matches(ui, bench);
}

fn choice_of_matches(ui: &mut Ui, bench: &mut Workbench) {
    let matches = bench.document.matched_by_value().to_vec();
    if matches.len() < 2 {
        return;
    }
    ui.horizontal_wrapped(|ui| {
        ui.label("Several match:");
        let shown = bench.document.shown();
        for name in &matches {
            if ui.selectable_label(shown.report.identity.atlas.as_ref() == Some(name), name).clicked()
                && let Ok(mut chosen) = resolve(name)
            {
                chosen.configuration.name.clone_from(&shown.state.name);
                chosen.note = Some(format!("matched by value: this is the atlas entry {name}"));
                bench.open(Opening { matched_by_value: matches.clone(), ..chosen.into() });
            }
        }
    });
}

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
