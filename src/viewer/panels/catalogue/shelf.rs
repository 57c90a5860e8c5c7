//! A few places to start, each with why it matters.

use bevy_egui::egui::{FontId, Rect, ScrollArea, Ui, Vec2, vec2};
use ncross::catalogue::resolve;
use ncross::figure::Viewpoint;

use crate::viewer::model::Opening;
use crate::viewer::theme::palette;
use crate::viewer::widgets::thumbnails::Thumbnails;
use crate::viewer::widgets::tiles::choice;
use crate::viewer::workbench::Workbench;

const PICTURE: Vec2 = vec2(64.0, 64.0);
const MARGIN: f32 = 4.0;

#[derive(Clone, Copy)]
enum Start {
    Named(&'static str),
    /// With the scissors at their most compact.
    Posed(&'static str),
    Paired(&'static str),
    /// The first, beside the second.
    Compared(&'static str, &'static str),
    Untitled,
}

const SHELF: [(&str, &str, Start); 7] = [
    ("Seven equal: a89", "Seven of one radius all touch, which answers Littlewood.", Start::Posed("a89")),
    ("Nine: t9-015", "The most round cylinders that are known to touch.", Start::Named("t9-015")),
    ("The ten", "Slightly flattened, ten all touch. Eleven never do.", Start::Named("ten")),
    ("Nine congruent", "Flat enough, nine of one shape and size all touch.", Start::Named("nine-equal")),
    ("The paper's Fig. 7", "From this side, three pairs of a89 look parallel.", Start::Paired("a89")),
    ("The paper's Fig. 10", "a89 beside m18c: the same P, and yet two types.", Start::Compared("a89", "m18c")),
    ("Build your own", "Start from two, and add one at a time.", Start::Untitled),
];

impl Start {
    fn opening(self) -> Option<Opening> {
        match self {
            Self::Named(name) => Some(resolve(name).ok()?.into()),
            Self::Posed(name) | Self::Paired(name) | Self::Compared(name, _) => {
                Self::Named(name).opening().map(Opening::posed)
            }
            Self::Untitled => Some(Opening::untitled()),
        }
    }

    fn viewpoint(self) -> Viewpoint {
        if matches!(self, Self::Paired(_)) { Viewpoint::Pairs(0) } else { Viewpoint::Auto }
    }

    /// What its picture shows.
    fn pictured(self) -> Self {
        if let Self::Compared(_, second) = self { Self::Posed(second) } else { self }
    }

    fn go(self, bench: &mut Workbench) {
        match self {
            Self::Compared(..) => bench.pin(self.pictured().opening().map(|pinned| pinned.document.configuration)),
            Self::Untitled => bench.pin(None),
            _ => {}
        }
        self.opening().into_iter().for_each(|opening| bench.open(opening));
        if let Self::Paired(_) = self {
            bench.look_from(self.viewpoint());
        }
    }
}

pub(super) fn show(ui: &mut Ui, thumbnails: &mut Thumbnails, bench: &mut Workbench) {
    ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
        for (title, reason, start) in SHELF {
            let size = vec2(ui.available_width(), PICTURE.y + 2.0 * MARGIN);
            let (rect, response) = choice(ui, size, &format!("{title} | {reason}"), false);
            let picture = Rect::from_min_size(rect.min + Vec2::splat(MARGIN), PICTURE);
            let subject = move || Some((start.pictured().opening()?.document.configuration, start.viewpoint()));
            thumbnails.paint(ui, picture, title, Box::new(subject));
            let (corner, palette) = (picture.right_top() + vec2(1.5 * MARGIN, 0.0), palette(ui));
            for (text, size, colour, down) in [(title, 12.0, palette.text, 0.0), (reason, 10.5, palette.quiet, 15.0)] {
                let lines =
                    ui.painter().layout(text.to_owned(), FontId::proportional(size), colour, rect.right() - corner.x);
                ui.painter().galley(corner + vec2(0.0, down), lines, colour);
            }
            if response.clicked() {
                start.go(bench);
            }
        }
    });
}
