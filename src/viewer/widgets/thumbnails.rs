//! Small pictures of configurations, drawn in the background as they come into sight.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, PoisonError};

use bevy_egui::egui::{Color32, ColorImage, Context, Pos2, Rect, TextureHandle, TextureOptions, Ui, pos2};
use ncross::figure::{Figure, Viewpoint, frame};
use ncross::formats::View;
use ncross::geometry::Configuration;

use crate::viewer::job::Job;
use crate::viewer::theme::palette;

/// More than a screen can show. Beyond that, those that were seen longest ago are dropped.
const MOST_KEPT: usize = 300;

/// What a picture shows. It is asked for in the background, as that may take a reading of the atlas.
pub(crate) type Subject = Box<dyn FnOnce() -> Option<(Configuration, Viewpoint)> + Send>;

/// A name, and a size in pixels.
type Key = (String, [u32; 2]);

#[derive(Default)]
pub(crate) struct Thumbnails {
    /// Each with the frame in which it was last seen.
    textures: HashMap<Key, (TextureHandle, u64)>,
    /// Those in sight in this frame that are not drawn yet.
    lacking: Vec<(Key, Subject)>,
    /// What the job has still to draw, the next one last.
    queue: Arc<Mutex<Vec<(Key, Subject)>>>,
    job: Job<(Key, ColorImage)>,
}

impl Thumbnails {
    pub(crate) fn is_busy(&self) -> bool {
        self.job.is_running()
    }

    /// Once a frame, before any is painted.
    pub(crate) fn poll(&mut self, context: &Context) {
        for (key, image) in self.job.poll() {
            let texture = context.load_texture(&key.0, image, TextureOptions::LINEAR);
            self.textures.insert(key, (texture, context.cumulative_pass_nr()));
        }
        if self.textures.len() > MOST_KEPT {
            let mut seen: Vec<u64> = self.textures.values().map(|(_, seen)| *seen).collect();
            seen.sort_unstable_by(|a, b| b.cmp(a));
            self.textures.retain(|_, (_, own)| *own >= seen[MOST_KEPT]);
        }
    }

    pub(crate) fn paint(&mut self, ui: &Ui, rect: Rect, name: &str, subject: Subject) {
        ui.painter().rect_filled(rect, 3.0, palette(ui).scene);
        let key =
            (name.to_owned(), [rect.width(), rect.height()].map(|side| (side * ui.pixels_per_point()).round() as u32));
        match self.textures.get_mut(&key) {
            Some((texture, seen)) => {
                *seen = ui.ctx().cumulative_pass_nr();
                ui.painter().image(texture.id(), rect, Rect::from_min_max(Pos2::ZERO, pos2(1.0, 1.0)), Color32::WHITE);
            }
            None => self.lacking.push((key, subject)),
        }
    }

    /// Once a frame, after all are painted. Those that have left the sight lose their turn.
    pub(crate) fn order_lacking(&mut self) {
        let (is_needed, queue) = (!self.lacking.is_empty(), Arc::clone(&self.queue));
        *queue.lock().unwrap_or_else(PoisonError::into_inner) = self.lacking.drain(..).rev().collect();
        if is_needed && !self.job.is_running() {
            self.job = Job::streaming(move |images| {
                let next = || queue.lock().unwrap_or_else(PoisonError::into_inner).pop();
                while let Some((key, subject)) = next() {
                    let image =
                        draw(subject, key.1).unwrap_or_else(|| ColorImage::filled([1, 1], Color32::TRANSPARENT));
                    drop(images.send((key, image)));
                }
            });
        }
    }
}

fn draw(subject: Subject, size: [u32; 2]) -> Option<ColorImage> {
    let (configuration, viewpoint) = subject()?;
    let mut view = View::new(frame(&configuration, viewpoint).ok()?);
    // So small a picture is better filled than whole.
    view.camera.zoom(1.12, 0.0, 0.0);
    let mut figure = Figure::new(configuration, view, size).ok()?;
    figure.transparent = true;
    Some(ColorImage::from_rgba_unmultiplied(size.map(|side| side as usize), &figure.to_rgba()))
}
