//! What touches Bevy: starting, the order of a frame, the shader, and screenshots.

mod frame;
mod keys;
mod launch;
mod probe;
mod rods;
mod screenshot;

pub(crate) use launch::{NoWindow, run};
pub(super) use rods::rods_shape;
