//! The cylinders and their invariants, beside the scene or laid over it.

mod comparison;
mod cylinders;
mod findings;
mod matrices;
mod names;
mod panel;
mod poster;
mod section;
mod summary;
mod swatch;
mod values;

pub(super) use panel::Inspector;
