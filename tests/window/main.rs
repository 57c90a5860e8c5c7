//! The real window, under Xvfb and software Vulkan. `scripts/test` installs both and runs these.
#![cfg(target_os = "linux")]

mod census;
mod contacts;
mod driver;
mod editing;
mod files;
mod journeys;
mod pictures;
mod reading;
mod room;
mod scene;
mod screens;
mod solving;
mod unsaved;
