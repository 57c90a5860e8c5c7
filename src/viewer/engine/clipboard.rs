//! The clipboard, for text alone. bevy_egui's would compile Wayland and images, which the window does not use.

use bevy::prelude::*;
use bevy_egui::egui::OutputCommand;
use bevy_egui::{EguiOutput, EguiPostUpdateSet};

use crate::viewer::workbench::{Tone, Workbench};

/// It lasts as long as the window, since on X11 whoever copied a text has to serve it.
pub(super) struct Clipboard(Result<arboard::Clipboard, arboard::Error>);

impl Clipboard {
    pub(super) fn text(&mut self) -> Option<String> {
        self.0.as_mut().ok()?.get_text().ok()
    }

    fn set_text(&mut self, text: &str) -> Result<(), String> {
        self.0.as_mut().map_err(|error| error.to_string())?.set_text(text).map_err(|error| error.to_string())
    }
}

pub(super) fn plugin(app: &mut App) {
    app.insert_non_send(Clipboard(arboard::Clipboard::new()))
        .add_systems(PostUpdate, copy.after(EguiPostUpdateSet::ProcessOutput));
}

fn copy(output: Single<&EguiOutput>, mut clipboard: NonSendMut<Clipboard>, mut bench: NonSendMut<Workbench>) {
    for command in &output.platform_output.commands {
        if let OutputCommand::CopyText(text) = command
            && let Err(reason) = clipboard.set_text(text)
        {
            bench.say(Tone::Error, format!("nothing was copied: {reason}"));
        }
    }
}
