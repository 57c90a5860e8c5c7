//! Adding a cylinder: the types that one more leads to, as pictures to choose from.

use bevy_egui::egui::{Context, ScrollArea, Ui};
use ncross::catalogue::{Addition, NoAddition, additions};
use ncross::figure::Viewpoint;
use ncross::solver::free_cylinder;

use crate::viewer::job::Job;
use crate::viewer::model::Edit;
use crate::viewer::widgets::controls::{dialog, quiet};
use crate::viewer::widgets::thumbnails::Thumbnails;
use crate::viewer::widgets::tiles::{tile, tile_size, tiles};
use crate::viewer::widgets::words::det_and_wp_briefly;
use crate::viewer::workbench::{Tone, Transition, Workbench};

const TILE_LINES: usize = 4;
const ABREAST: f32 = 5.0;
const ABOUT: &str = "The type that it makes, the most cylinders that are known to contain that, and whether the present ones \
    must move to make room. They keep their P and R";

pub(super) struct Add {
    job: Job<Result<Vec<Addition>, NoAddition>>,
    offers: Vec<Addition>,
    thumbnails: Thumbnails,
}

impl Add {
    pub(super) fn new(bench: &mut Workbench) -> Self {
        bench.end_preview();
        let given = bench.document.edited().clone();
        Self { job: Job::new(move || additions(&given)), offers: Vec::new(), thumbnails: Thumbnails::default() }
    }

    pub(super) fn is_busy(&self) -> bool {
        self.job.is_running() || self.thumbnails.is_busy()
    }

    /// Hands itself back while it is open.
    pub(super) fn show(mut self, context: &Context, bench: &mut Workbench) -> Option<Self> {
        match self.job.poll().pop() {
            Some(Ok(offers)) => self.offers = offers,
            Some(Err(reason)) => {
                add_free(bench, &format!(", and not one that touches all, as {reason}"));
                return None;
            }
            None => {}
        }
        self.thumbnails.poll(context);
        let (mut chosen, [mut is_free, mut cancels]) = (None, [false; 2]);
        let is_dismissed = dialog(context, "Add a cylinder", ABREAST * tile_size(TILE_LINES).x + 16.0, |ui| {
            if self.offers.is_empty() {
                quiet(ui, "Looking for one that touches all the others…");
                return;
            }
            chosen = self.choose(ui);
            ui.separator();
            ui.horizontal(|ui| {
                is_free =
                    ui.button("Add a free one").on_hover_text("It touches only the first, until you move it").clicked();
                cancels = ui.button("Cancel").clicked();
            });
        });
        self.thumbnails.order_lacking();
        match chosen {
            Some(at) => add(&self.offers[at], bench),
            None if is_free => add_free(bench, ""),
            None if cancels || is_dismissed => {}
            None => return Some(self),
        }
        None
    }

    fn choose(&mut self, ui: &mut Ui) -> Option<usize> {
        let types = if self.offers.len() == 1 { "one type".to_owned() } else { format!("{} types", self.offers.len()) };
        quiet(ui, format!("A cylinder that touches all the others can make {types}. Click one, or press Enter."));
        let height = (2.5 * tile_size(TILE_LINES).y).min(ui.ctx().content_rect().height() - 170.0);
        let (area, mut chosen) = (ScrollArea::vertical().max_height(height).auto_shrink([false, true]), None);
        tiles(ui, area, self.offers.len(), TILE_LINES, |ui, at| {
            let (offer, lines) = (&self.offers[at], lines(&self.offers[at]));
            let (response, rect) = tile(ui, &lines.join(" | "), &lines, false);
            let configuration = offer.configuration.clone();
            self.thumbnails.paint(ui, rect, &at.to_string(), Box::new(|| Some((configuration, Viewpoint::Auto))));
            // So that Enter takes the first.
            if at == 0 && ui.memory(|memory| memory.focused().is_none()) {
                response.request_focus();
            }
            if response.on_hover_text(ABOUT).clicked() {
                chosen = Some(at);
            }
        });
        chosen
    }
}

fn lines(Addition { configuration, reached, moves_others, most_round, most, .. }: &Addition) -> [String; TILE_LINES] {
    let furthest = if configuration.is_round() { *most_round.max(&configuration.n()) } else { *most };
    [
        reached.name.clone().unwrap_or_else(|| format!("{} cylinders", configuration.n())),
        det_and_wp_briefly(&reached.invariants),
        match (furthest > configuration.n(), *most > furthest) {
            (true, _) => format!("can grow to {furthest}"),
            (false, true) => format!("to {most} with ellipses"),
            (false, false) => "grows no further".to_owned(),
        },
        match (moves_others, configuration.is_round()) {
            (false, _) => "the rest stay put",
            (true, true) => "the rest will move",
            (true, false) => "all turn elliptic",
        }
        .to_owned(),
    ]
}

fn add(offer: &Addition, bench: &mut Workbench) {
    bench.edit(Edit::Add(offer.configuration.cylinders().to_vec()));
    bench.transition = Some(if offer.moves_others { Transition::Morph } else { Transition::Glide });
    let (shown, rest) = (bench.document.shown(), if offer.moves_others { ". They moved to make room" } else { "" });
    bench.say(Tone::Plain, format!("Added {}, which touches all the others{rest}", shown.call(shown.n() - 1)));
}

fn add_free(bench: &mut Workbench, why: &str) {
    let given = bench.document.edited().clone();
    bench.edit(Edit::Add([given.cylinders(), &[free_cylinder(&given)]].concat()));
    if bench.document.edited().n() > given.n() {
        bench.transition = Some(Transition::Glide);
        let tone = if why.is_empty() { Tone::Plain } else { Tone::Warning };
        bench.say(tone, format!("Added a free cylinder{why}"));
    }
}
