//! Lets a test see the real window as a screen reader would. It is off unless `NCROSS_PROBE` names a file.

use std::path::PathBuf;

use bevy::diagnostic::FrameCount;
use bevy::prelude::*;
use bevy::window::WindowEvent;
use bevy_egui::{EguiContext, EguiOutput};
use serde_json::{Value, json};

use crate::viewer::panels::Panels;
use crate::viewer::workbench::Workbench;

#[derive(Resource)]
struct Probe(PathBuf);

pub(super) fn plugin(app: &mut App) {
    if let Some(path) = std::env::var_os("NCROSS_PROBE") {
        app.insert_resource(Probe(path.into())).add_systems(Last, describe);
    }
}

/// Writes the text and the place in pixels of every widget.
fn describe(
    probe: Res<Probe>,
    egui: Single<(&mut EguiContext, &EguiOutput)>,
    frames: Res<FrameCount>,
    mut events: MessageReader<WindowEvent>,
    mut inputs: Local<usize>,
    bench: NonSend<Workbench>,
    panels: NonSend<Panels>,
) -> Result {
    *inputs += events
        .read()
        .filter(|event| !matches!(event, WindowEvent::RequestRedraw(_) | WindowEvent::MouseMotion(_)))
        .count();
    let (mut context, output) = egui.into_inner();
    context.get_mut().enable_accesskit();
    let Some(tree) = &output.platform_output.accesskit_update else { return Ok(()) };
    let widgets = tree.nodes.iter().filter_map(|(id, node)| {
        let bounds = node.bounds()?;
        Some(json!({
            "role": format!("{:?}", node.role()),
            "label": node.label(),
            "value": node.value(),
            "focused": *id == tree.focus,
            "rect": ([bounds.x0, bounds.y0, bounds.x1, bounds.y1].map(|edge| edge * f64::from(output.pixels_per_point))),
        }))
    });
    let state = json!({
        "frame": frames.0,
        "inputs": *inputs,
        "settled": !context.get_mut().has_requested_repaint(),
        "moving": panels.is_moving(),
        "busy": panels.is_busy() || bench.is_writing(),
        "title": bench.title(),
        "widgets": widgets.collect::<Vec<Value>>(),
    });
    let partial = probe.0.with_extension("partial");
    std::fs::write(&partial, state.to_string())?;
    Ok(std::fs::rename(partial, &probe.0)?)
}
