//! The one document, and the undoable edits that change it. Nothing here knows egui or Bevy.

mod document;
mod edit;
mod shown;
mod state;
#[cfg(test)]
mod tests;

pub(super) use document::Document;
pub(super) use edit::{Edit, Motive};
pub(super) use shown::{Matrix, Shown};
pub(crate) use state::Opening;
