//! The paper's tables and the atlas, with a search box and filters.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use bevy_egui::egui::{Button, ComboBox, Context, Key, ScrollArea, TextEdit, Ui};
use ncross::catalogue::{Entry, Identity, atlas, atlas_sizes, identify, resolve, tables};

use crate::viewer::widgets::controls::quiet;
use crate::viewer::widgets::lists::{Column, ROW_HEIGHT, list, list_heading, list_row};
use crate::viewer::widgets::words::{det_and_wp, signed, whereabouts};
use crate::viewer::workbench::Workbench;

/// In a narrower window it stays shut until it is asked for.
const ROOMY_WINDOW: f32 = 1200.0;
const COLUMNS: [Column; 4] = [Column::Left(3.0), Column::Right(86.0), Column::Right(126.0), Column::Right(192.0)];

struct Item {
    name: &'static str,
    cells: [String; 4],
    tip: String,
    /// Everything that the search box looks through.
    words: String,
    n: usize,
    det: u128,
    unknotted: usize,
    has_ee: bool,
    is_in_paper: bool,
}

impl Item {
    fn new(entry: &'static Entry, tip: String, identity: &Identity) -> Self {
        let Entry { configuration, invariants, .. } = entry;
        let [det, wp] = det_and_wp(invariants);
        let exact = invariants.wp.as_ref().map(|wp| wp.own.to_string()).unwrap_or_default();
        Self {
            name: &configuration.name,
            words: format!("{} {} {exact} {}", configuration.name, identity.known_as().join(" "), wp.replace('−', "-")),
            cells: [configuration.name.clone(), configuration.n().to_string(), det, wp],
            tip: format!("℘ = {}\n{tip}", signed(&exact)),
            n: configuration.n(),
            det: invariants.det.unwrap_or_default().unsigned_abs(),
            unknotted: invariants.r.as_ref().map_or(0, |r| r.unknotted().len()),
            has_ee: invariants.p.is_some_and(|p| !p.equal_environment().is_empty()),
            is_in_paper: identity.is_in_paper(),
        }
    }
}

static PAPER: LazyLock<Vec<Item>> = LazyLock::new(|| {
    tables().iter().map(|table| Item::new(&table.entry, table.source.clone(), &Identity::default())).collect()
});

static ATLAS: LazyLock<Vec<Item>> = LazyLock::new(|| {
    let item = |entry: &'static Entry| {
        let identity = identify(&entry.invariants);
        Item::new(entry, whereabouts(&identity), &identity)
    };
    atlas_sizes().flat_map(atlas).map(item).collect()
});

#[derive(Default)]
pub(super) struct Catalogue {
    shows_atlas: bool,
    query: String,
    n: Option<usize>,
    det: Option<u128>,
    unknotted: Option<usize>,
    has_ee: Option<bool>,
    is_in_paper: Option<bool>,
    pub(super) wants_focus: bool,
    /// The name that the list last scrolled to.
    followed: String,
}

impl Catalogue {
    pub(super) fn is_open(context: &Context, bench: &Workbench) -> bool {
        bench.settings.room.catalogue_open.unwrap_or(context.viewport_rect().width() >= ROOMY_WINDOW)
    }

    fn items(&self) -> &'static [Item] {
        if self.shows_atlas { &ATLAS } else { &PAPER }
    }

    fn matching(&self) -> Vec<&'static Item> {
        let query = self.query.trim().to_lowercase();
        let passes = |item: &&Item| {
            item.words.contains(&query)
                && self.n.is_none_or(|n| n == item.n)
                && self.det.is_none_or(|det| det == item.det)
                && self.unknotted.is_none_or(|count| count == item.unknotted)
                && self.has_ee.is_none_or(|has_ee| has_ee == item.has_ee)
                && self.is_in_paper.is_none_or(|wanted| wanted == item.is_in_paper || !self.shows_atlas)
        };
        self.items().iter().filter(passes).collect()
    }

    /// Opens the entry before or after the open one.
    pub(super) fn step(&self, by: isize, bench: &mut Workbench) {
        let (items, shown) = (self.matching(), bench.document.shown());
        let at =
            items.iter().position(|item| item.name == shown.state.name).map_or(Some(0), |at| at.checked_add_signed(by));
        if let Some(item) = at.and_then(|at| items.get(at)) {
            bench.open_name(item.name);
        }
    }

    pub(super) fn show(&mut self, ui: &mut Ui, bench: &mut Workbench) {
        ui.add_space(4.0);
        ui.horizontal(|ui| {
            ui.selectable_value(&mut self.shows_atlas, false, "Paper")
                .on_hover_text("The tables that the paper prints");
            ui.selectable_value(&mut self.shows_atlas, true, "Atlas")
                .on_hover_text("One tidy, certified configuration of every known type, up to mirror");
            quiet(ui, format!("{} of {}", self.matching().len(), self.items().len()));
        });
        self.search_box(ui, bench);
        self.filters(ui);
        ui.separator();
        let (items, shown) = (self.matching(), bench.document.shown());
        if items.is_empty() {
            quiet(ui, "Nothing in this list matches.");
            return;
        }
        let columns = COLUMNS.map(|column| column.stretched((ui.available_width() - 16.0) / 192.0));
        list_heading(ui, &columns, &["name", "n", "det", "℘"])
            .on_hover_text("The number of cylinders, the determinant of P, and the invariant ℘");
        let mut area = ScrollArea::vertical();
        if std::mem::replace(&mut self.followed, shown.state.name.clone()) != shown.state.name
            && let Some(at) = items.iter().position(|item| item.name == shown.state.name)
        {
            area = area.vertical_scroll_offset((at as f32 * ROW_HEIGHT - ui.available_height() / 2.0).max(0.0));
        }
        list(ui, area, items.len(), |ui, at| {
            let item = items[at];
            if list_row(ui, &columns, &item.cells, item.name == shown.state.name).on_hover_text(&item.tip).clicked() {
                bench.open_name(item.name);
                self.followed = item.name.to_owned();
            }
        });
    }

    fn search_box(&mut self, ui: &mut Ui, bench: &mut Workbench) {
        let field = TextEdit::singleline(&mut self.query).hint_text("Name or ℘: mb47, 577/41").char_limit(40);
        let field = ui.add(field.desired_width(f32::INFINITY)).on_hover_text(
            "Any name of the paper's scheme opens with Enter. Digits after a letter are the cylinders removed, counted from 1, and an m in front mirrors",
        );
        if std::mem::take(&mut self.wants_focus) {
            self.query.clear();
            field.request_focus();
        }
        let name = self.query.trim().to_lowercase();
        if name.is_empty() {
            return;
        }
        let (is_name, matching) = (resolve(&name).is_ok(), self.matching());
        let is_unlisted = is_name && matching.iter().all(|item| item.name != name);
        let is_entered = field.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter));
        if is_entered || is_unlisted && ui.add(Button::new(format!("Open {name}")).truncate()).clicked() {
            bench.open_name(matching.first().filter(|_| !is_name).map_or(&name, |item| item.name));
            if is_name {
                self.query.clear();
            }
        }
    }

    fn filters(&mut self, ui: &mut Ui) {
        let items = self.items().iter();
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
            let about = ("|det|", "The size of the determinant of P");
            filter(ui, about, 126.0, &mut self.det, items.clone().map(|item| item.det), u128::to_string);
        });
        ui.horizontal(|ui| {
            let about = ("EE", "Whether a pair is in equal environment, which rules out equal radii");
            filter(ui, about, 74.0, &mut self.has_ee, [true, false], yes_or_no);
            let about = ("unknotted", "How many cylinders have no ring round them");
            filter(ui, about, 126.0, &mut self.unknotted, items.map(|item| item.unknotted), usize::to_string);
        });
        if self.shows_atlas {
            let about = ("in the paper", "Whether the paper has this type, or its det and ℘");
            filter(ui, about, 206.0, &mut self.is_in_paper, [true, false], yes_or_no);
        }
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
