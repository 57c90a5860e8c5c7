//! What all panels share: the document, the selection and the status line, and the ways to look, open and write.

mod bench;
mod files;
mod looking;
mod pinning;

pub(super) use bench::{Doubt, Request, Tone, Transition, Workbench};
