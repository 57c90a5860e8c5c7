//! The parts of the window. Each reads the document and sends edits.

mod catalogue;
mod class_sheet;
mod cylinders;
mod discover;
mod dispatch;
mod export;
mod figure_options;
mod files;
mod findings;
mod flex;
mod grid;
mod help;
mod layout;
mod lists;
mod matrices;
mod menus;
mod overlay;
mod parts;
mod plots;
mod scene;
mod scissors;
mod search;
mod summary;
mod toolbar;
mod widgets;
mod words;

pub(super) use layout::Panels;
