//! The cylinders and their invariants, beside the scene or laid over it.

mod cylinders;
mod findings;
mod matrices;
mod panel;
mod poster;
mod section;
mod summary;

pub(super) use panel::Inspector;
