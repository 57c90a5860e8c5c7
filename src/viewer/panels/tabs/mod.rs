//! The four tabs below the scene, and the sheets that they open.

mod aspect;
mod class_sheet;
mod classes;
mod discover;
mod flex;
mod parts;
mod runs;
mod scissors;
mod search;
mod strip;
mod types;

pub(super) use strip::Tabs;
