//! The table of cylinders, whose values can be dragged and typed.

use bevy_egui::egui::{
    Align2, Button, ComboBox, FontId, Label, Response, RichText, Sense, Stroke, StrokeKind, Ui, WidgetInfo, WidgetType,
    vec2,
};
use ncross::formats::ValueUnit;
use ncross::geometry::{Contact, Field, Row};
use ncross::solver::Drag;

use crate::viewer::commands::Command;
use crate::viewer::model::Pointed;
use crate::viewer::model::{Edit, Motive, Shown};
use crate::viewer::theme::palette;
use crate::viewer::widgets::controls::{Tip, command_button, paint_swatch, quiet};
use crate::viewer::widgets::lists::ROW_HEIGHT;
use crate::viewer::widgets::numbers::number_box;
use crate::viewer::widgets::words::in_digits;
use crate::viewer::workbench::{Tone, Workbench};

const FIELDS: [(Field, &str, &str); 4] = [
    (Field::T, "t", "The angle to the pivot, in radians"),
    (Field::P, "p", "The angle round the pivot, in radians"),
    (Field::Z, "z", "The height along the pivot at which it touches"),
    (Field::R, "r", "The radius"),
];
const NAME_WIDTH: f32 = 78.0;
const BUTTON_WIDTHS: [f32; 3] = [32.0, 40.0, 20.0];
const SPACING: f32 = 3.0;

#[derive(Default)]
pub(crate) struct Cylinders {
    /// The slot of the pivot. If that is removed, the first cylinder stands in.
    pivot: usize,
    keeps_touching: bool,
    drag: Drag,
    /// The slot whose value was set last.
    last_moved: Option<usize>,
}

impl Cylinders {
    pub(crate) fn last_moved(&self, bench: &Workbench) -> Option<usize> {
        bench.document.before().and(bench.document.shown().index_of(self.last_moved?))
    }

    pub(crate) fn show(&mut self, ui: &mut Ui, bench: &mut Workbench) {
        if !ui.input(|input| input.pointer.any_down()) {
            self.drag = Drag::default();
        }
        if bench.settings.room.table_folded {
            let unfold = ui.small_button("▸ Cylinders").on_hover_text("Unfold the table of t, p, z and r");
            bench.settings.room.table_folded = !unfold.clicked();
            return;
        }
        self.table(ui, bench);
        self.controls(ui, bench);
    }

    fn table(&mut self, ui: &mut Ui, bench: &mut Workbench) {
        let shown = bench.document.shown();
        let pivot = shown.index_of(self.pivot).unwrap_or(0);
        let rows = shown.configuration.rows(pivot).unwrap_or_default();
        let width =
            ((ui.available_width() - NAME_WIDTH - BUTTON_WIDTHS.iter().sum::<f32>() - 7.0 * SPACING) / 4.0).floor();
        ui.scope(|ui| {
            let spacing = ui.spacing_mut();
            (spacing.item_spacing, spacing.button_padding, spacing.interact_size.x) =
                (vec2(SPACING, 1.0), vec2(2.0, 1.0), 20.0);
            ui.horizontal(|ui| {
                let fold =
                    ui.add_sized([NAME_WIDTH, 14.0], Button::new("▾ Cylinders").small().frame_when_inactive(false));
                bench.settings.room.table_folded = fold.on_hover_text("Fold the table away").clicked();
                for (_, name, tip) in FIELDS {
                    ui.add_sized([width, 14.0], Label::new(RichText::new(name).italics())).on_hover_text(tip);
                }
            });
            for slot in 0..shown.state.slots.len() {
                let Some(index) = shown.index_of(slot) else {
                    removed_row(ui, &shown, slot, bench);
                    continue;
                };
                let row = ui.horizontal(|ui| {
                    name(ui, &shown, index, pivot, bench);
                    for (field, ..) in FIELDS {
                        if let Some(value) =
                            value_box(ui, width, rows[index], field, index != pivot || field == Field::R)
                        {
                            self.set(&shown, pivot, index, field, value, bench);
                        }
                    }
                    buttons(ui, &shown, index, bench);
                });
                if row.response.contains_pointer() && !ui.input(|input| input.pointer.any_down()) {
                    bench.pointed = Some(Pointed::Cylinder(index));
                }
            }
        });
    }

    fn controls(&mut self, ui: &mut Ui, bench: &mut Workbench) {
        let shown = bench.document.shown();
        let pivot = shown.index_of(self.pivot).unwrap_or(0);
        ui.horizontal(|ui| {
            command_button(
                ui,
                "Mirror",
                "Reflect the whole. That negates P, and swaps ℘ with its mirror value",
                Command::Mirror,
                bench,
            );
            ui.checkbox(&mut self.keeps_touching, "Keep touching")
                .on_hover_text("While a value is dragged, the other cylinders follow so that every pair still touches");
            let combo = ComboBox::from_id_salt("pivot").selected_text(format!("Pivot: {}", shown.call(pivot))).show_ui(
                ui,
                |ui| {
                    (0..shown.n()).for_each(|index| {
                        drop(ui.selectable_value(&mut self.pivot, shown.live[index], shown.call(index)))
                    });
                },
            );
            combo.response.on_hover_text("The cylinder that t, p and z are measured from");
        });
    }

    fn set(&mut self, shown: &Shown, pivot: usize, index: usize, field: Field, value: f64, bench: &mut Workbench) {
        self.last_moved = Some(shown.live[index]);
        let moved = if self.keeps_touching {
            let flexed = self.drag.follow(&shown.configuration, pivot, index, field, value);
            flexed.map(|flexed| (flexed.configuration, flexed.stopped))
        } else {
            shown.configuration.with_value(pivot, index, field, value).map(|moved| (moved, None)).map_err(Into::into)
        };
        match moved {
            Ok((configuration, stopped)) => {
                bench.edit(Edit::Move(Motive::Value(index, field), configuration));
                stopped.iter().for_each(|stop| {
                    bench.say(Tone::Warning, format!("the cylinders can follow no further, as {stop}"))
                });
            }
            Err(error) => bench.say(Tone::Error, error),
        }
    }
}

fn labelled_swatch(ui: &mut Ui, shown: &Shown, slot: usize, sense: Sense) -> Response {
    let (rect, response) = ui.allocate_exact_size(vec2(NAME_WIDTH, ROW_HEIGHT), sense);
    let (colour, index) = (shown.state.slots[slot].cylinder.colour, shown.index_of(slot));
    let (swatch, text) = rect.split_left_right_at_x(rect.left() + ROW_HEIGHT);
    paint_swatch(ui.painter(), swatch.shrink(1.0), &index.map(|index| index.to_string()).unwrap_or_default(), colour);
    let ink = if index.is_some() { palette(ui).text } else { palette(ui).quiet };
    let font = FontId::proportional(12.0);
    ui.painter_at(text).text(text.left_center() + vec2(3.0, 0.0), Align2::LEFT_CENTER, colour, font, ink);
    response
}

fn name(ui: &mut Ui, shown: &Shown, index: usize, pivot: usize, bench: &mut Workbench) {
    let is_selected = bench.selected() == Some(index);
    let response = labelled_swatch(ui, shown, shown.live[index], Sense::click());
    response.widget_info(|| WidgetInfo::selected(WidgetType::Button, true, is_selected, shown.call(index)));
    let is_pointed = response.is_pointed_at()
        || bench.pointed_in_scene.as_ref().is_some_and(|pointed| pointed.cylinders().contains(&index));
    let is_off_pivot = index != pivot && !Contact::between(shown.configuration.cylinders(), pivot, index).touches();
    let stroke = match () {
        () if is_selected => Stroke::new(2.0, palette(ui).accent),
        () if is_pointed => Stroke::new(1.0, palette(ui).text),
        () => Stroke::NONE,
    };
    ui.painter().rect_stroke(response.rect, 3.0, stroke, StrokeKind::Middle);
    if response.has_focus() {
        bench.pointed = Some(Pointed::Cylinder(index));
    }
    let tip = if is_off_pivot {
        "Select it. It does not touch the pivot, so t, p, z and r leave out its gap"
    } else {
        "Select it"
    };
    if response.on_hover_text(tip).clicked() {
        bench.select(Some(index).filter(|_| !is_selected));
    }
}

/// The new value, if it was dragged or typed.
fn value_box(ui: &mut Ui, width: f32, row: Row, field: Field, is_enabled: bool) -> Option<f64> {
    let (old, digits) = (row.get(field), if width < 80.0 { 5 } else { 8 });
    let (speed, noise) = match field {
        Field::T | Field::P => (0.002, 1e-8),
        Field::Z => (0.01 * row.r + 0.002 * old.abs(), 1e-8 * row.r),
        Field::R => (0.003 * old, 0.0),
    };
    let text = move |value: f64| in_digits(if value.abs() < noise { 0.0 } else { value }, digits);
    let unit = if matches!(field, Field::T | Field::P) { ValueUnit::Radians } else { ValueUnit::Plain };
    let mut value = old;
    let drag = number_box(ui, &mut value, unit).speed(speed).max_decimals(15);
    let drag = drag.custom_formatter(move |value, _| text(value));
    let response = ui.add_enabled_ui(is_enabled, |ui| ui.add_sized([width, ROW_HEIGHT], drag)).inner;
    // Passing through a box hands back the digits that it shows, which must not round the value.
    let is_echo = !response.dragged() && text(old).parse() == Ok(value);
    (value != old && !is_echo).then_some(value)
}

fn buttons(ui: &mut Ui, shown: &Shown, index: usize, bench: &mut Workbench) {
    let is_hidden = shown.state.slots[shown.live[index]].hidden;
    let visibility = if is_hidden { "Show" } else { "Hide" };
    let buttons = [
        ("Flip", "Flip", "Reverse its direction. That changes P, but not Q, R or ℘", Command::Flip, Edit::Flip(index)),
        (
            visibility,
            visibility,
            "A hidden cylinder still counts in the matrices",
            Command::Hide,
            Edit::ToggleHidden(index),
        ),
        ("×", "Remove", "Remove it from the configuration", Command::Remove, Edit::Remove(vec![index])),
    ];
    for ((text, verb, tip, command, edit), width) in buttons.into_iter().zip(BUTTON_WIDTHS) {
        let response =
            ui.add_sized([width, ROW_HEIGHT], Button::new(text).selected(is_hidden && command == Command::Hide));
        response.widget_info(|| WidgetInfo::labeled(WidgetType::Button, true, format!("{verb} {}", shown.call(index))));
        if response.tip_with_key(tip, command).clicked() {
            bench.edit(edit);
        }
    }
}

fn removed_row(ui: &mut Ui, shown: &Shown, slot: usize, bench: &mut Workbench) {
    ui.horizontal(|ui| {
        labelled_swatch(ui, shown, slot, Sense::hover());
        quiet(ui, " removed ");
        if ui.button(format!(" Restore {} ", shown.state.slots[slot].cylinder.colour)).clicked() {
            bench.edit(Edit::Restore { slots: vec![slot] });
        }
    });
}
