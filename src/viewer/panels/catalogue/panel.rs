//! The catalogue's panel: its four parts, the search box, and the items that match.

use bevy_egui::egui::{Align, Button, Context, Key, Layout, Response, ScrollArea, TextEdit, Ui};
use ncross::catalogue::resolve;
use ncross::figure::Viewpoint;

use super::items::{Item, Source};
use super::selection::{Filters, Selection};
use super::shelf;
use crate::viewer::job::Job;
use crate::viewer::settings::ROOMY_WINDOW;
use crate::viewer::widgets::controls::quiet;
use crate::viewer::widgets::lists::{Column, ROW_HEIGHT, list, list_row};
use crate::viewer::widgets::thumbnails::Thumbnails;
use crate::viewer::widgets::tiles::{paint_signs, tile, tile_size, tiles, tiles_abreast};
use crate::viewer::workbench::Workbench;

const COLUMNS: [Column; 4] = [Column::Left(3.0), Column::Right(86.0), Column::Right(132.0), Column::Right(192.0)];
const TILE_LINES: usize = 2;

const SOURCES: [(Source, &str, &str); 4] = [
    (Source::Tour, "Tour", "A few places to start"),
    (Source::Paper, "Paper", "The tables that the paper prints"),
    (Source::Atlas, "Atlas", "One tidy, certified configuration of every known type, up to mirror"),
    (Source::Census, "Census", "Every type that can exist, up to mirror, also those that nobody has found"),
];

#[derive(Default)]
pub(crate) struct Catalogue {
    selection: Selection,
    /// The items that a selection was last seen to choose, and that selection.
    listed: Vec<&'static Item>,
    listed_for: Option<Selection>,
    loading: Job<()>,
    thumbnails: Thumbnails,
    shows_filters: bool,
    wants_focus: bool,
    /// The search text when it was last looked up, and whether it is a name.
    looked_up: (String, bool),
    /// The name that the list last scrolled to. Without one it scrolls anew.
    followed: Option<String>,
}

impl Catalogue {
    pub(crate) fn is_open(context: &Context, bench: &Workbench) -> bool {
        bench.settings.room.catalogue_open.unwrap_or(context.viewport_rect().width() >= ROOMY_WINDOW)
    }

    pub(crate) fn is_busy(&self) -> bool {
        self.loading.is_running() || self.thumbnails.is_busy()
    }

    pub(crate) fn poll(&mut self, context: &Context) {
        self.loading.poll();
        self.thumbnails.poll(context);
    }

    pub(crate) fn focus_search(&mut self) {
        self.wants_focus = true;
    }

    fn shows_shelf(&self) -> bool {
        self.selection.source == Source::Tour && self.selection.query.trim().is_empty()
    }

    /// Opens the entry before or after the open one. From the shelf, that is among the paper's tables.
    pub(crate) fn step(&mut self, by: isize, bench: &mut Workbench) {
        if self.shows_shelf() {
            self.selection.source = Source::Paper;
        }
        let mut items = self.selection.of(self.selection.source.items());
        items.retain(|item| item.open_type.is_none());
        let at = place_of_open(&items, bench).map_or(Some(0), |at| at.checked_add_signed(by));
        at.and_then(|at| items.get(at)).into_iter().for_each(|item| open(item, bench));
    }

    pub(crate) fn show(&mut self, ui: &mut Ui, bench: &mut Workbench) {
        ui.add_space(4.0);
        ui.horizontal(|ui| {
            ui.spacing_mut().item_spacing.x = 2.0;
            for (source, name, tip) in SOURCES {
                ui.selectable_value(&mut self.selection.source, source, name).on_hover_text(tip);
            }
        });
        self.search_box(ui, bench);
        if self.shows_shelf() {
            shelf::show(ui, &mut self.thumbnails, bench);
        } else {
            self.browse(ui, bench);
        }
        self.thumbnails.order_lacking();
    }

    fn search_box(&mut self, ui: &mut Ui, bench: &mut Workbench) {
        let query = &mut self.selection.query;
        let field = TextEdit::singleline(query).hint_text("Name or ℘: mb47, 577/41").char_limit(40);
        let field = ui.add(field.desired_width(f32::INFINITY)).on_hover_text(
            "Any name of the paper's scheme opens with Enter. Digits after a letter are the cylinders removed, counted from 1, and an m in front mirrors",
        );
        if std::mem::take(&mut self.wants_focus) {
            query.clear();
            field.request_focus();
        }
        let name = query.trim().to_lowercase();
        if name.is_empty() {
            return;
        }
        if self.looked_up.0 != name {
            self.looked_up = (name.clone(), resolve(&name).is_ok());
        }
        let is_name = self.looked_up.1;
        let is_unlisted = is_name && self.listed.iter().all(|item| item.name() != name);
        let is_entered = field.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter));
        if !(is_entered || is_unlisted && ui.add(Button::new(format!("Open {name}")).truncate()).clicked()) {
            return;
        }
        if is_name {
            self.selection.query.clear();
        } else if let Some(first) = self.selection.of(self.selection.source.items()).first() {
            return open(first, bench);
        }
        bench.open_name(&name);
    }

    fn browse(&mut self, ui: &mut Ui, bench: &mut Workbench) {
        let source = self.selection.source;
        let Some(all) = source.ready() else {
            if !self.loading.is_running() {
                self.loading = Job::new(move || drop(source.items()));
            }
            return drop(quiet(ui, if source == Source::Census { "Taking the census…" } else { "Reading the atlas…" }));
        };
        if self.listed_for.as_ref() != Some(&self.selection) {
            (self.listed, self.listed_for) = (self.selection.of(all.clone()), Some(self.selection.clone()));
            self.followed = None;
        }
        ui.horizontal(|ui| {
            quiet(ui, format!("{} of {}", self.listed.len(), all.clone().count()));
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| self.switches(ui, bench));
        });
        if self.shows_filters {
            self.selection.filters.show(ui, all);
        }
        self.selection.headings(ui);
        if self.listed_for.as_ref() != Some(&self.selection) {
            ui.ctx().request_repaint();
        }
        if self.listed.is_empty() {
            quiet(ui, "Nothing in this list matches.");
        } else {
            self.items(ui, bench);
        }
    }

    fn switches(&mut self, ui: &mut Ui, bench: &mut Workbench) {
        let as_list = ui.toggle_value(&mut bench.settings.room.catalogue_as_list, "List");
        if as_list.on_hover_text("Rows of text in place of the pictures").changed() {
            self.followed = None;
        }
        let filter = ui.toggle_value(&mut self.shows_filters, "Filter");
        // No filter acts unseen.
        if filter.on_hover_text("By size, by round, elliptic or open, and more").changed() {
            self.selection.filters = Filters::default();
        }
    }

    fn items(&mut self, ui: &mut Ui, bench: &mut Workbench) {
        let (as_list, name) = (bench.settings.room.catalogue_as_list, bench.document.shown().state.name.clone());
        let (abreast, height) = if as_list { (1, ROW_HEIGHT) } else { (tiles_abreast(ui), tile_size(TILE_LINES).y) };
        let (mut area, place) = (ScrollArea::vertical().auto_shrink(false), place_of_open(&self.listed, bench));
        // A new selection is shown from its top, and an entry that is opened from elsewhere is brought into sight.
        let row = match self.followed.replace(name.clone()) {
            None => Some(0),
            Some(followed) => place.filter(|_| followed != name).map(|at| at / abreast),
        };
        if let Some(row) = row {
            area = area.vertical_scroll_offset(((row as f32 + 0.5) * height - ui.available_height() / 2.0).max(0.0));
        }
        let columns = COLUMNS.map(|column| column.stretched((ui.available_width() - 16.0) / 192.0));
        let one = |ui: &mut Ui, at: usize| {
            let (item, is_open) = (self.listed[at], place == Some(at));
            let response = if as_list {
                list_row(ui, &columns, &item.cells, is_open)
            } else {
                picture(ui, item, is_open, &mut self.thumbnails)
            };
            if response.on_hover_text(&item.tip).clicked() {
                open(item, bench);
                self.followed = Some(bench.document.shown().state.name.clone());
            }
        };
        let count = self.listed.len();
        if as_list { list(ui, area, count, one) } else { tiles(ui, area, count, TILE_LINES, one) }
    }
}

fn picture(ui: &mut Ui, item: &'static Item, is_open: bool, thumbnails: &mut Thumbnails) -> Response {
    let [name, n, ..] = &item.cells;
    let title = if item.open_type.is_some() { format!("an open {n}") } else { name.clone() };
    let (response, rect) = tile(ui, &item.cells.join(" | "), &[title, item.values.clone()], is_open);
    match &item.open_type {
        Some(possible) => paint_signs(ui, rect, possible.signs.chirality()),
        None => thumbnails.paint(
            ui,
            rect,
            name,
            Box::new(|| Some((resolve(item.name()).ok()?.configuration, Viewpoint::Auto))),
        ),
    }
    response
}

fn place_of_open(items: &[&Item], bench: &Workbench) -> Option<usize> {
    let shown = bench.document.shown();
    items.iter().position(|item| item.open_type.is_none() && item.name() == shown.state.name)
}

fn open(item: &Item, bench: &mut Workbench) {
    match &item.open_type {
        Some(possible) => bench.open_possible(possible),
        None => bench.open_name(item.name()),
    }
}
