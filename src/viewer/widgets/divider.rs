//! The edge of a panel, which is dragged to resize it.

use bevy_egui::egui::{CursorIcon, Id, Rangef, Rect, Sense, Stroke, Ui, WidgetInfo, WidgetType};

use crate::viewer::theme::palette;

const GRIP: f32 = 3.0;

/// The side of a panel that faces the scene.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Edge {
    Left,
    Right,
    Top,
}

/// Sets `size` to where the edge is dragged, and forgets it on a double click. Says whether the edge was let go so far
/// short of `range` that the panel should fold.
pub(crate) fn divider(ui: &Ui, name: &str, panel: Rect, edge: Edge, range: Rangef, size: &mut Option<f32>) -> bool {
    let ends = match edge {
        Edge::Left => [panel.left_top(), panel.left_bottom()],
        Edge::Right => [panel.right_top(), panel.right_bottom()],
        Edge::Top => [panel.left_top(), panel.right_top()],
    };
    let grip = Rect::from_two_pos(ends[0], ends[1]).expand(GRIP);
    let response = ui.interact(grip, Id::new(("divider", name)), Sense::CLICK | Sense::DRAG);
    response.widget_info(|| WidgetInfo::labeled(WidgetType::ResizeHandle, true, format!("Edge of the {name}")));
    if response.hovered() || response.dragged() {
        let cursor = if edge == Edge::Top { CursorIcon::ResizeVertical } else { CursorIcon::ResizeHorizontal };
        ui.ctx().set_cursor_icon(cursor);
        ui.painter().line_segment(ends, Stroke::new(2.0, palette(ui).accent));
    }
    if response.double_clicked() {
        *size = None;
    }
    let is_held = response.dragged() || response.drag_stopped();
    let Some(pointer) = response.interact_pointer_pos().filter(|_| is_held) else { return false };
    let wanted = match edge {
        Edge::Left => panel.right() - pointer.x,
        Edge::Right => pointer.x - panel.left(),
        Edge::Top => panel.bottom() - pointer.y,
    };
    let folds = response.drag_stopped() && wanted < range.min / 2.0;
    *size = Some(range.clamp(wanted).round()).filter(|_| !folds);
    folds
}
