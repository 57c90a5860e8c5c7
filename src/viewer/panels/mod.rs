//! The parts of the window. Each keeps its own state, reads the document and sends edits.

mod availability;
mod catalogue;
mod dialogs;
mod dispatch;
mod inspector;
mod layout;
mod menus;
mod scene;
mod tabs;

pub(super) use layout::Panels;
