//! The configuration's own name, whether it touches, and what the paper and the atlas call its type.

use bevy_egui::egui::text::CCursorRange;
use bevy_egui::egui::{Button, Id, Key, Label, RichText, Sense, Sides, TextEdit, TextStyle, Ui};
use ncross::catalogue::{Identity, atlas_sizes, resolve};
use ncross::formats::single_line;

use crate::viewer::commands::Command;
use crate::viewer::model::{Edit, Opening};
use crate::viewer::theme::palette;
use crate::viewer::widgets::controls::{Tip, quiet};
use crate::viewer::widgets::words::{number, paper_names};
use crate::viewer::workbench::Workbench;

/// The name as it is being typed.
pub(super) struct Draft {
    text: String,
    is_new: bool,
}

impl Draft {
    pub(super) fn of(bench: &Workbench) -> Self {
        Self { text: bench.document.shown().state.name.clone(), is_new: true }
    }

    /// Hands itself back until the typing ends. Escape leaves the name as it was.
    fn show(mut self, ui: &mut Ui, bench: &mut Workbench) -> Option<Self> {
        let field = TextEdit::singleline(&mut self.text).id(Id::new("name")).font(TextStyle::Heading).char_limit(200);
        let mut output = field.margin(0).desired_width(f32::INFINITY).show(ui);
        if std::mem::take(&mut self.is_new) {
            output.state.cursor.set_char_range(Some(CCursorRange::select_all(&output.galley)));
            output.state.store(ui.ctx(), output.response.id);
            output.response.request_focus();
        } else if !output.response.has_focus() {
            if !self.text.trim().is_empty() && !ui.input(|input| input.key_pressed(Key::Escape)) {
                bench.edit(Edit::Rename(self.text.trim().to_owned()));
            }
            ui.ctx().request_repaint();
            return None;
        }
        Some(self)
    }
}

pub(super) fn show(ui: &mut Ui, draft: &mut Option<Draft>, bench: &mut Workbench) {
    let shown = bench.document.shown();
    let (identity, apart) = (&shown.report.identity, shown.report.apart().count());
    let (contact, colour) = match apart {
        0 if !shown.switched.is_empty() => {
            (format!("outside the what-if, all {} pairs touch", shown.report.contacts.len()), palette(ui).quiet)
        }
        0 if shown.n() == 2 => ("✓ they touch".to_owned(), palette(ui).good),
        0 => (format!("✓ all {} pairs touch", shown.report.contacts.len()), palette(ui).good),
        _ => (format!("✗ {apart} of {} pairs do not touch", shown.report.contacts.len()), palette(ui).error),
    };
    let name =
        Label::new(RichText::new(single_line(&shown.configuration.name)).heading()).truncate().sense(Sense::CLICK);
    let sides = Sides::new().shrink_left().truncate();
    sides.show(
        ui,
        |ui| match draft.take() {
            Some(typed) => *draft = typed.show(ui, bench),
            None if ui.add(name).tip_with_key("Click to rename it", Command::Rename).clicked() => {
                bench.send(Command::Rename)
            }
            None => {}
        },
        |ui| {
            ui.colored_label(colour, contact)
                .on_hover_text("A pair touches when its gap is within 0.001% of the sum of its radii")
        },
    );

    let text = if shown.report.invariants.kind.is_some() {
        format!("{}{}", if shown.switched.is_empty() { "" } else { "The what-if: " }, known_as(identity, shown.n()))
    } else {
        "It has no type, and so no name".to_owned()
    };
    ui.add(Label::new(text).truncate().show_tooltip_when_elided(false)).on_hover_ui(|ui| {
        ui.label("Names of the same type: P and R agree, up to flips and renumbering.");
        let kinds = ["The paper prints", "Parts or mirror images of its tables, which it does not print"];
        for (kind, names) in kinds.into_iter().zip(paper_names(identity, [30; 2])) {
            names.into_iter().for_each(|names| drop(ui.label(format!("{kind}: {names}."))));
        }
    });
    if !shown.configuration.is_round() || bench.shows_shapes {
        ui.horizontal(|ui| {
            let elliptic = format!("Elliptic, with aspects up to {}.", number(shown.configuration.largest_aspect(), 4));
            quiet(ui, if shown.configuration.is_round() { "All are round." } else { &elliptic });
            let switch = Button::new(Command::Shapes.label()).small().selected(bench.shows_shapes);
            if ui.add(switch).tip_with_key("Show each cross-section's shape in the table", Command::Shapes).clicked() {
                bench.send(Command::Shapes);
            }
        });
    }
    // It stays after an edit, or the table would move under the pointer.
    if let Some(table) = bench.document.posed_from().map(str::to_owned) {
        ui.horizontal(|ui| {
            quiet(ui, "Opened at its most compact scissors angle.");
            let about = "The cylinders can open and close like scissors while all touch. The paper prints another angle, with the same P, R and ℘";
            if ui.small_button("Printed table").on_hover_text(about).clicked() {
                bench.open_name(&table);
            }
        });
    }
    if !bench.document.read_as().is_empty() {
        ui.add(Label::new(RichText::new(format!("Read as {}", bench.document.read_as())).weak()).truncate());
    }
    bench.document.notes().iter().for_each(|note| drop(ui.colored_label(palette(ui).warning, format!("Note: {note}"))));
    choice_of_matches(ui, bench);
}

fn known_as(identity: &Identity, n: usize) -> String {
    if n < *atlas_sizes().start() {
        return "Too few to have a name of their own".to_owned();
    }
    let paper = match paper_names(identity, [3, 1]) {
        [Some(printed), _] => format!("In the paper: {printed}"),
        [_, Some(derived)] => format!("Derived from the paper: {derived}"),
        [None, None] => "Not in the paper".to_owned(),
    };
    let atlas = identity.atlas.as_ref().map_or_else(|| "not in the atlas".to_owned(), |name| format!("atlas: {name}"));
    format!("{paper}; {atlas}")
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
