//! Opening the window.

use bevy::app::{TaskPoolOptions, TaskPoolThreadAssignmentPolicy};
use bevy::log::{Level, LogPlugin};
use bevy::prelude::*;
use bevy::render::RenderPlugin;
use bevy::render::pipelined_rendering::PipelinedRenderingPlugin;
use bevy::window::{PresentMode, WindowResizeConstraints};
use bevy_egui::EguiPlugin;

use super::preflight::{self, NoWindow};
use super::{frame, probe};
use crate::viewer::model::Opening;
use crate::viewer::settings::LEAST_WINDOW;
use crate::viewer::workbench::Workbench;

/// A search, a discovery, a solver's task, a sweep and an export may all run at once.
const BACKGROUND_THREADS: usize = 6;

/// Runs the window until it is closed.
pub(crate) fn run(opening: Opening) -> Result<(), NoWindow> {
    preflight::check()?;
    let bench = Workbench::new(opening);
    let [width, height] = bench.settings.window;
    let window = Window {
        title: bench.title(),
        name: Some("ncross".to_owned()),
        resolution: (width, height).into(),
        resize_constraints: WindowResizeConstraints {
            min_width: LEAST_WINDOW[0] as f32,
            min_height: LEAST_WINDOW[1] as f32,
            ..default()
        },
        present_mode: PresentMode::AutoVsync,
        ..default()
    };
    let async_compute = TaskPoolThreadAssignmentPolicy {
        min_threads: BACKGROUND_THREADS,
        max_threads: BACKGROUND_THREADS,
        ..TaskPoolOptions::default().async_compute
    };
    let engine = DefaultPlugins
        .set(WindowPlugin { primary_window: Some(window), close_when_requested: false, ..default() })
        .set(TaskPoolPlugin { task_pool_options: TaskPoolOptions { async_compute, ..default() } })
        .set(LogPlugin { level: Level::ERROR, ..default() })
        // Frames are drawn only on demand, so none may be blank while a pipeline compiles, or lag behind its input.
        .set(RenderPlugin { synchronous_pipeline_compilation: true, ..default() })
        .disable::<PipelinedRenderingPlugin>();
    let mut app = App::new();
    app.add_plugins((engine, EguiPlugin { bindless_mode_array_size: None }, frame::plugin, probe::plugin));
    #[cfg(target_os = "macos")]
    app.add_plugins(super::mac_menu::plugin);
    match app.insert_non_send(bench).run() {
        AppExit::Success => Ok(()),
        AppExit::Error(_) => Err(NoWindow::Broken("the window ended with the error above".to_owned())),
    }
}
