//! What the window says it shows.

use serde::Deserialize;

#[derive(Clone, Debug, Default, Deserialize)]
pub struct Widget {
    pub role: String,
    label: Option<String>,
    value: Option<String>,
    pub focused: bool,
    /// Left, top, right and bottom in pixels.
    pub rect: [f64; 4],
}

impl Widget {
    pub fn text(&self) -> &str {
        self.label.as_deref().filter(|label| !label.is_empty()).or(self.value.as_deref()).unwrap_or_default().trim()
    }

    /// The point at these shares of its width and height.
    pub fn at(&self, x: f64, y: f64) -> [f64; 2] {
        let [left, top, right, bottom] = self.rect;
        [left + x * (right - left), top + y * (bottom - top)]
    }
}

#[derive(Debug, Default, Deserialize)]
pub struct Probe {
    pub frame: u64,
    /// How many events of the pointer, the keys and the window have been taken.
    pub inputs: u64,
    pub settled: bool,
    pub moving: bool,
    pub busy: bool,
    pub title: String,
    pub widgets: Vec<Widget>,
}
