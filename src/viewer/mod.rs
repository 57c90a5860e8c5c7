//! The window. `model` is what it shows, `panels` draw that and send edits, and `engine` ties both to Bevy.

mod commands;
mod engine;
mod job;
mod model;
mod panels;
mod recovery;
mod settings;
mod theme;
mod widgets;
mod workbench;

pub(crate) use engine::{NoWindow, run};
pub(crate) use model::Opening;
