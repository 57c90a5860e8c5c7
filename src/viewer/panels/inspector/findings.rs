//! In words: what the last edit did to the invariants, and what the signs rule out.

use bevy_egui::egui::Ui;
use ncross::geometry::in_percent;
use ncross::solver::{Obstruction, rules_out_equal_radii};

use crate::viewer::commands::Command;
use crate::viewer::model::Pointed;
use crate::viewer::model::{Edit, Matrix, Shown};
use crate::viewer::theme::palette;
use crate::viewer::widgets::controls::{Tip, callout, command_button, quiet};
use crate::viewer::widgets::words::{joined, number};
use crate::viewer::workbench::Workbench;

const MOST_PAIRS: usize = 12;

/// Why the cylinders do not touch, or cannot.
pub(super) fn alarms(ui: &mut Ui, bench: &mut Workbench) {
    let shown = bench.document.shown();
    let (report, when) = (&shown.report, if shown.switched.is_empty() { "" } else { "In the what-if, " });
    let mut alarm = |text: String, pointed: Option<Pointed>| {
        if ui.colored_label(palette(ui).error, text).hovered() {
            bench.pointed = pointed;
        }
    };
    report.invariants.undefined.iter().for_each(|undefined| alarm(undefined.to_string(), None));
    if let Some(four) = report.four_lines {
        let names = joined(four.map(|index| shown.call(index)));
        alarm(format!("{when}{names} {}.", Obstruction::FourLines(four).reason()), Some(Pointed::Set(four.into())));
    }
    if let Some(loosest) = report.loosest().filter(|contact| !contact.touches()) {
        let ([i, k], verb) = (loosest.pair, if loosest.gap < 0.0 { "overlap" } else { "are apart" });
        let (gap, share) = (number(loosest.gap.abs(), 3), in_percent(loosest.relative_gap.abs()));
        let advice = if shown.witness().is_none() { " The Flex tab may restore contact." } else { "" };
        let (first, second) = (shown.call(i), shown.call(k));
        let text = format!("At worst, {first} and {second} {verb} by {gap}, which is {share} of their radii.{advice}");
        alarm(text, Some(Pointed::Pair(i, k)));
    }
}

pub(super) fn remarks(ui: &mut Ui, bench: &mut Workbench) {
    let shown = bench.document.shown();
    let shapes = |shown: &Shown| -> Vec<_> {
        shown.configuration.cylinders().iter().map(|cylinder| (cylinder.coordinates(), cylinder.major())).collect()
    };
    if !shown.switched.is_empty() {
        what_if(ui, &shown, bench);
    } else if let Some(before) = bench.document.before().filter(|before| shapes(before) != shapes(&shown)) {
        callout(ui, palette(ui).accent, |ui| last_edit(ui, &shown, &before, bench));
    }
    witnesses(ui, &shown, bench);
    if let Some(r) = &shown.report.invariants.r {
        let unknotted =
            Some(joined(r.unknotted())).filter(|list| !list.is_empty()).unwrap_or_else(|| "none".to_owned());
        quiet(ui, format!("Ring vector ({}); unknotted: {unknotted}", joined(r.ring_vector())))
            .on_hover_text("How many rings of three others lie round each cylinder. One with none is unknotted");
    }
}

fn witnesses(ui: &mut Ui, shown: &Shown, bench: &mut Workbench) {
    let (report, Some(p)) = (&shown.report, shown.report.invariants.p) else { return };
    let forbidden = [
        ("K5", report.k5.map(Vec::from), "Five lines whose ten triangle products of P agree. They cannot all touch"),
        ("P250", report.p250.map(Vec::from), "Seven lines whose part of P has |det| = 250. They cannot all touch"),
    ];
    let when = if shown.switched.is_empty() { "" } else { "In the what-if, " };
    ui.horizontal_wrapped(|ui| {
        for (name, witness, tip) in forbidden {
            let Some(witness) = witness else {
                quiet(ui, format!("No {name}.")).on_hover_text(tip);
                continue;
            };
            let text = format!("{when}{name} at {} rules out mutual contact.", joined(&witness));
            if ui.colored_label(palette(ui).error, text).on_hover_text(tip).hovered() {
                bench.pointed = Some(Pointed::Set(witness));
            }
        }
        let tip = "Equal environment: two rows of P that agree up to sign, away from the pair itself";
        let words = match report.equal_environment.len() {
            0 => "No EE pair.",
            _ if shown.configuration.is_round() && rules_out_equal_radii(&p).is_some() => "EE rules out equal radii:",
            _ => "EE pairs:",
        };
        quiet(ui, words).on_hover_text(tip);
        for &[i, k] in report.equal_environment.iter().take(MOST_PAIRS) {
            if ui.small_button(format!("{i}–{k}")).on_hover_text(tip).is_pointed_at() {
                bench.pointed = Some(Pointed::Pair(i, k));
            }
        }
        if report.equal_environment.len() > MOST_PAIRS {
            quiet(ui, format!("and {} more", report.equal_environment.len() - MOST_PAIRS));
        }
    });
}

fn what_if(ui: &mut Ui, shown: &Shown, bench: &mut Workbench) {
    callout(ui, palette(ui).warning, |ui| {
        let pairs = joined(shown.switched.iter().map(|[i, k]| format!("{i}–{k}")));
        let text = format!(
            "What-if: the crossing {pairs} is switched in P alone. No cylinder moved, and these values may belong to no real configuration."
        );
        ui.colored_label(palette(ui).warning, text);
        command_button(ui, "End the what-if", "Go back to the cylinders' own P", Command::EndWhatIf, bench);
    });
}

fn last_edit(ui: &mut Ui, shown: &Shown, before: &Shown, bench: &mut Workbench) {
    if let Some(index) = shown.flipped_from(before) {
        ui.label(format!(
            "Flipping {} negated its row and column of P, but Q, R and ℘ ignore flips.",
            shown.call(index)
        ));
        ui.horizontal_wrapped(|ui| {
            quiet(ui, "Try")
                .on_hover_text("They change with a mirror, a removal, or a move of one axis through another");
            if ui.small_button("mirror").clicked() {
                bench.edit(Edit::Mirror);
            }
            if ui.small_button(format!("remove {}", shown.configuration.cylinders()[index].colour)).clicked() {
                bench.edit(Edit::Remove(vec![index]));
            }
        });
        return;
    }
    let holds = |matrix: Matrix| shown.matrix(matrix) == before.matrix(matrix);
    let names = Matrix::ALL.map(|matrix| (format!("{matrix:?}"), holds(matrix)));
    let names = names.into_iter().chain([("℘".to_owned(), shown.report.invariants.wp == before.report.invariants.wp)]);
    let (held, changed): (Vec<_>, Vec<_>) = names.partition(|(_, holds)| *holds);
    let [held, changed] = [held, changed].map(|names| joined(names.into_iter().map(|(name, _)| name)));
    let reason = match () {
        () if changed.is_empty() => {
            " They change only when an axis passes through another, or three directions through a plane."
        }
        () if shown.configuration.cylinders() == before.configuration.mirrored().cylinders() => {
            " A mirror negates P, and swaps ℘ with its mirror value."
        }
        () => "",
    };
    let parts = [("Changed", changed), ("Unchanged", held)].into_iter().filter(|(_, names)| !names.is_empty());
    ui.label(parts.map(|(verb, names)| format!("{verb}: {names}.")).collect::<Vec<_>>().join(" ") + reason);
}
