//! Checking that there can be a window, and opening it.

use bevy::app::{TaskPoolOptions, TaskPoolThreadAssignmentPolicy};
use bevy::log::{Level, LogPlugin};
use bevy::prelude::*;
use bevy::render::RenderPlugin;
use bevy::render::pipelined_rendering::PipelinedRenderingPlugin;
use bevy::window::{PresentMode, WindowResizeConstraints};
use bevy_egui::EguiPlugin;

use super::{frame, probe};
use crate::viewer::model::Opening;
use crate::viewer::settings::LEAST_WINDOW;
use crate::viewer::workbench::Workbench;

/// A search, a discovery, a solver's task, a sweep and an export may all run at once.
const BACKGROUND_THREADS: usize = 6;

const NO_DRIVER: &str = "no graphics driver was found, so the window cannot open. Install the Vulkan driver for your \
    GPU; on Debian and Ubuntu, `apt install libvulkan1 mesa-vulkan-drivers` also brings one that needs no GPU. \
    `ncross render` and every other command work without it";

/// Why no window was shown.
pub(crate) enum NoWindow {
    /// There is nothing to show one on.
    Display(String),
    /// There should be one, and this is what to do about it.
    Broken(String),
}

/// Runs the window until it is closed.
pub(crate) fn run(opening: Opening) -> Result<(), NoWindow> {
    check_display()?;
    check_driver()?;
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
    match app.insert_non_send(bench).run() {
        AppExit::Success => Ok(()),
        AppExit::Error(_) => Err(NoWindow::Broken("the window ended with the error above".to_owned())),
    }
}

/// The engine panics without a display or a library that it loads, so they are tried first.
fn check_display() -> Result<(), NoWindow> {
    if cfg!(any(target_os = "macos", not(unix))) {
        return Ok(());
    }
    let display = std::env::var("DISPLAY").unwrap_or_default();
    if display.is_empty() {
        return Err(NoWindow::Display("there is no display (DISPLAY is not set)".to_owned()));
    }
    let unreachable = |error| NoWindow::Display(format!("there is no display at {display} ({error})"));
    x11rb::connect(None).map(drop).map_err(unreachable)
}

fn check_driver() -> Result<(), NoWindow> {
    let instance = wgpu::Instance::new(wgpu::InstanceDescriptor::new_without_display_handle_from_env());
    let adapter = bevy::tasks::block_on(instance.request_adapter(&wgpu::RequestAdapterOptions::default()));
    adapter.map(drop).map_err(|_| NoWindow::Broken(NO_DRIVER.to_owned()))
}
