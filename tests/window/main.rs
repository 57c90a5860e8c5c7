//! The real window, under Xvfb and software Vulkan. `scripts/test` installs both and runs these.
#![cfg(target_os = "linux")]

mod driver;
mod editing;
mod files;
mod journeys;
mod pictures;
mod scene;
mod screens;
mod solving;
