//! The picture in the middle, and how the pointer and the keys move its camera.

use bevy_egui::egui::emath::GuiRounding;
use bevy_egui::egui::{Event, Key, PointerButton, Pos2, Rect, Response, Sense, Ui, Vec2, WidgetInfo, WidgetType};
use ncross::figure::{Pixel, Scene};
use ncross::geometry::Camera;

use super::overlay::Overlay;
use super::widgets::keep_arrow_keys;
use crate::viewer::engine::rods_shape;
use crate::viewer::model::Shown;
use crate::viewer::theme::palette;
use crate::viewer::workbench::{Pointed, Workbench};

/// How far the scene turns for a drag across half its shorter side.
const TURN_RAD: f64 = 1.6;
const KEY_STEP: f64 = 0.06;
/// How near the pointer must come to a thin cylinder or a contact, in points.
const SLACK: f64 = 5.0;
/// The camera stays within this factor of the cylinders' radii, where a shader's floats hold.
const MOST_ZOOM: f64 = 1e6;

/// The scene's place on the screen.
#[derive(Clone, Copy)]
pub(super) struct Viewport {
    pub(super) rect: Rect,
    pub(super) pixels_per_point: f64,
}

impl Viewport {
    fn size(self) -> [f64; 2] {
        [self.rect.width(), self.rect.height()].map(|side| (f64::from(side) * self.pixels_per_point).round().max(1.0))
    }

    fn pixel(self, position: Pos2) -> Pixel {
        let offset = position - self.rect.min;
        Pixel::new(offset.x.into(), offset.y.into()) * self.pixels_per_point
    }

    pub(super) fn position(self, pixel: Pixel) -> Pos2 {
        self.rect.min + <[f32; 2]>::from((pixel / self.pixels_per_point).cast()).into()
    }

    /// A distance on the screen in the camera's view space.
    fn in_view(self, distance: Vec2) -> [f64; 2] {
        [distance.x, -distance.y].map(|side| f64::from(2.0 * side / self.rect.size().min_elem()))
    }
}

/// Returns the size in pixels.
pub(super) fn show(ui: &mut Ui, bench: &mut Workbench, takes_keys: bool) -> [f64; 2] {
    let rect = ui.available_rect_before_wrap().round_to_pixels(ui.pixels_per_point());
    let viewport = Viewport { rect, pixels_per_point: ui.pixels_per_point().into() };
    if rect.size().min_elem() < 2.0 {
        return viewport.size();
    }
    // egui gives a drag to the widget under the press, so one that begins on a panel never reaches the camera.
    let response = ui.allocate_rect(rect, Sense::click_and_drag());
    response.widget_info(|| WidgetInfo::labeled(WidgetType::Image, true, "Scene"));
    let shown = bench.document.shown();
    let mut camera = bench.document.view.camera;
    follow_pointer(ui, &response, viewport, &mut camera);
    if takes_keys {
        follow_keys(ui, &response, &mut camera);
    }
    let largest_radius = shown.configuration.cylinders().iter().map(|cylinder| cylinder.radius).fold(0.0, f64::max);
    let (old, new) = (bench.document.view.camera.half_extent, camera.half_extent);
    let too_near = new < old && new < largest_radius / MOST_ZOOM;
    let too_far = new > old && new > largest_radius * MOST_ZOOM;
    if !too_near && !too_far {
        bench.document.view.camera = camera;
    }

    let mut scene = Scene::new(shown.configuration.cylinders(), &bench.document.view, viewport.size());
    let pointer = response.hover_pos().filter(|_| !response.dragged()).map(|position| viewport.pixel(position));
    let slack = SLACK * viewport.pixels_per_point;
    let picked = pointer.and_then(|pointer| scene.pick(pointer, slack));
    let contact = pointer.and_then(|pointer| contact_at(&shown, &scene, pointer, slack, bench));
    if response.double_clicked() {
        picked.into_iter().for_each(|(_, point)| bench.document.view.camera.target = point);
    } else if response.clicked() {
        bench.select(picked.map(|(index, _)| index));
    }
    let hovered = contact.or(picked.map(|(index, _)| Pointed::Cylinder(index)));
    if bench.pointed_in_scene != hovered || response.clicked() {
        ui.ctx().request_repaint();
    }
    bench.pointed_in_scene = hovered;

    let overlay = Overlay::new(&shown, bench, viewport);
    overlay.dim(&mut scene);
    ui.painter_at(rect).add(rods_shape(rect, &scene, palette(ui).scene));
    overlay.paint(ui, &scene, response.has_focus());
    viewport.size()
}

/// The contact whose marker is under the pointer.
fn contact_at(shown: &Shown, scene: &Scene, pointer: Pixel, slack: f64, bench: &Workbench) -> Option<Pointed> {
    let mut marked = shown.report.contacts.iter().filter(|contact| bench.settings.contacts || !contact.touches());
    let [i, k] = marked.find(|contact| (scene.project(contact.point) - pointer).norm() < slack)?.pair;
    Some(Pointed::Pair(i, k))
}

fn follow_pointer(ui: &Ui, response: &Response, viewport: Viewport, camera: &mut Camera) {
    let (modifiers, [right, up]) = (ui.input(|input| input.modifiers), viewport.in_view(response.drag_delta()));
    if response.dragged_by(PointerButton::Primary) && modifiers.command {
        camera.roll(-TURN_RAD * right);
    } else if response.dragged_by(PointerButton::Primary) && !modifiers.shift {
        camera.orbit(TURN_RAD * right, TURN_RAD * up);
    } else if response.dragged() {
        camera.pan(right, up);
    }
    let factor = f64::from(ui.input(|input| input.zoom_delta() * (0.003 * input.smooth_scroll_delta.y).exp()));
    if let Some(position) = response.hover_pos().filter(|_| factor != 1.0) {
        let [x, y] = viewport.in_view(position - viewport.rect.center());
        camera.zoom(factor, x, y);
    }
}

/// The keys move the camera unless another widget has them.
fn follow_keys(ui: &Ui, response: &Response, camera: &mut Camera) {
    if ui.memory(|memory| memory.focused().is_some_and(|focused| focused != response.id)) {
        return;
    }
    keep_arrow_keys(ui, response);
    for event in ui.input(|input| input.events.clone()) {
        let Event::Key { key, modifiers, pressed: true, .. } = event else { continue };
        let step = |on: Key, back: Key| KEY_STEP * (f64::from(key == on) - f64::from(key == back));
        let (right, up) = (step(Key::ArrowRight, Key::ArrowLeft), step(Key::ArrowUp, Key::ArrowDown));
        match key {
            _ if modifiers.command => {}
            Key::Plus | Key::Equals => camera.zoom(1.2, 0.0, 0.0),
            Key::Minus => camera.zoom(1.0 / 1.2, 0.0, 0.0),
            _ if (right, up) == (0.0, 0.0) => {}
            _ if modifiers.shift => camera.pan(right, up),
            _ => camera.orbit(TURN_RAD * right, TURN_RAD * up),
        }
    }
}
