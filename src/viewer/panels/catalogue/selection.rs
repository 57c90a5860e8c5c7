//! Which items are listed and in what order, and the controls that say so.

use std::cmp::Ordering;
use std::collections::BTreeSet;

use bevy_egui::egui::{Button, ComboBox, Rect, RichText, Sense, Ui, WidgetInfo, WidgetType, vec2};
use ncross::catalogue::Witness;

use super::items::{Item, Source};
use crate::viewer::widgets::lists::ROW_HEIGHT;

/// Each with its meaning, and the share of the width at which it ends.
const HEADINGS: [(&str, &str, f32); 4] = [
    ("name", "the name", 0.30),
    ("n", "the number of cylinders", 0.46),
    ("det", "the determinant of P", 0.68),
    ("℘", "the invariant ℘", 0.94),
];

#[derive(Clone, Default, PartialEq)]
pub(super) struct Selection {
    pub(super) source: Source,
    pub(super) query: String,
    pub(super) filters: Filters,
    /// A column, and whether it falls.
    sorted_by: Option<(usize, bool)>,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Filters {
    n: Option<usize>,
    det: Option<u128>,
    unknotted: Option<usize>,
    has_ee: Option<bool>,
    is_in_paper: Option<bool>,
    witness: Option<Witness>,
}

impl Selection {
    pub(super) fn of(&self, items: impl Iterator<Item = &'static Item>) -> Vec<&'static Item> {
        let query = self.query.trim().to_lowercase();
        let mut chosen: Vec<&Item> =
            items.filter(|item| item.words.contains(&query) && self.filters.pass(item)).collect();
        if let Some((column, falls)) = self.sorted_by {
            chosen.sort_by(|a, b| if falls { in_order(column, b, a) } else { in_order(column, a, b) });
            // What has no ℘ comes last either way.
            chosen.sort_by_key(|item| column == 3 && item.wp.is_none());
        }
        chosen
    }

    /// The columns' headings. A click sorts by one, and another turns the order round.
    pub(super) fn headings(&mut self, ui: &mut Ui) {
        let (row, _) = ui.allocate_exact_size(vec2(ui.available_width(), ROW_HEIGHT), Sense::hover());
        let mut left = row.left();
        for (column, (title, meaning, end)) in HEADINGS.into_iter().enumerate() {
            let falls = self.sorted_by.filter(|(sorted, _)| *sorted == column).map(|(_, falls)| falls);
            let text = falls.map_or_else(
                || RichText::new(title).weak(),
                |falls| RichText::new(format!("{title}{}", if falls { "▾" } else { "▴" })),
            );
            let right = row.left() + end * row.width();
            let place = Rect::from_x_y_ranges(std::mem::replace(&mut left, right)..=right, row.y_range());
            let response = ui.place(place, Button::new(text).small().frame_when_inactive(false));
            response.widget_info(|| WidgetInfo::labeled(WidgetType::Button, true, format!("Sort by {title}")));
            if response.on_hover_text(format!("Sort by {meaning}")).clicked() {
                self.sorted_by = Some((column, falls == Some(false)));
            }
        }
    }
}

fn in_order(column: usize, a: &Item, b: &Item) -> Ordering {
    match column {
        0 => natural(a.name()).cmp(&natural(b.name())),
        1 => a.n.cmp(&b.n),
        2 => a.det.cmp(&b.det),
        _ => a.wp.unwrap_or_default().total_cmp(&b.wp.unwrap_or_default()),
    }
}

/// The letters, the first number and the rest, so that a4a comes before a12, and o9-001 before o10-001.
fn natural(name: &str) -> (&str, u32, &str) {
    let (letters, rest) = name.split_at(name.find(|letter: char| letter.is_ascii_digit()).unwrap_or(name.len()));
    let (digits, rest) = rest.split_at(rest.find(|letter: char| !letter.is_ascii_digit()).unwrap_or(rest.len()));
    (letters, digits.parse().unwrap_or_default(), rest)
}

impl Filters {
    fn pass(&self, item: &Item) -> bool {
        self.n.is_none_or(|n| n == item.n)
            && self.det.is_none_or(|det| det == item.det.unsigned_abs())
            && self.unknotted.is_none_or(|count| count == item.unknotted)
            && self.has_ee.is_none_or(|has_ee| has_ee == item.has_ee)
            && self.is_in_paper.is_none_or(|wanted| wanted == item.is_in_paper)
            && self.witness.is_none_or(|witness| witness == item.witness)
    }

    pub(super) fn show(&mut self, ui: &mut Ui, items: impl Iterator<Item = &'static Item> + Clone) {
        let yes_or_no = |value: &bool| if *value { "yes" } else { "no" }.to_owned();
        ui.horizontal(|ui| {
            filter(
                ui,
                ("n", "The number of cylinders"),
                74.0,
                &mut self.n,
                items.clone().map(|item| item.n),
                usize::to_string,
            );
            let about = ("found", "Whether round or only elliptic cylinders are known. An open type has neither");
            let kinds = [Witness::Round, Witness::Elliptic, Witness::Open];
            filter(ui, about, 126.0, &mut self.witness, kinds, |witness| witness.word().to_owned());
        });
        ui.horizontal(|ui| {
            let about = ("EE", "Whether a pair is in equal environment, which rules out equal radii");
            filter(ui, about, 74.0, &mut self.has_ee, [true, false], yes_or_no);
            let about = ("unknotted", "How many cylinders have no ring round them");
            filter(ui, about, 126.0, &mut self.unknotted, items.clone().map(|item| item.unknotted), usize::to_string);
        });
        ui.horizontal(|ui| {
            let about = ("|det|", "The size of the determinant of P");
            filter(ui, about, 104.0, &mut self.det, items.map(|item| item.det.unsigned_abs()), u128::to_string);
            let about =
                ("paper", "Whether the type is that of a table of the paper or of a part of one, or has a printed ℘");
            filter(ui, about, 96.0, &mut self.is_in_paper, [true, false], yes_or_no);
        });
    }
}

fn filter<T: Copy + Ord>(
    ui: &mut Ui,
    (name, tip): (&str, &str),
    width: f32,
    chosen: &mut Option<T>,
    values: impl IntoIterator<Item = T>,
    text: impl Fn(&T) -> String,
) {
    let shown = format!("{name}: {}", chosen.as_ref().map_or_else(|| "any".to_owned(), &text));
    let combo = ComboBox::from_id_salt(name).width(width).height(400.0).selected_text(shown).show_ui(ui, |ui| {
        ui.selectable_value(chosen, None, "any");
        for value in BTreeSet::from_iter(values) {
            ui.selectable_value(chosen, Some(value), text(&value));
        }
    });
    combo.response.on_hover_text(tip);
}
