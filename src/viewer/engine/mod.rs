//! What touches Bevy: starting, the order of a frame, the keys, the clipboard and screenshots.

mod clipboard;
mod frame;
mod keys;
mod launch;
#[cfg(target_os = "macos")]
mod mac_menu;
mod preflight;
mod probe;
mod screenshot;

pub(crate) use launch::run;
pub(crate) use preflight::NoWindow;
