//! What touches Bevy: starting, the order of a frame, the shader, and screenshots.

mod frame;
mod keys;
mod launch;
#[cfg(target_os = "macos")]
mod mac_menu;
mod preflight;
mod probe;
mod rods;
mod screenshot;

pub(crate) use launch::run;
pub(crate) use preflight::NoWindow;
pub(super) use rods::rods_shape;
