//! One cylinder as a picture has it.

use crate::geometry::{Colour, Vector};

/// The opacity of a rod that is out of focus.
pub(super) const FADED: f64 = 0.13;

/// A drawn stretch of a cylinder. Lengths are in pixels from the picture's middle: x right, y up, z at the viewer.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Rod {
    /// The index of its cylinder.
    pub index: usize,
    /// A point of the axis near the picture's middle.
    pub anchor: Vector,
    /// The unit direction.
    pub direction: Vector,
    /// Its two ends, as distances from the anchor.
    pub span: [f64; 2],
    /// The radius.
    pub radius: f64,
    /// The colour.
    pub colour: Colour,
    /// From 0, unseen, to 1.
    pub opacity: f64,
    /// How far its arrow is turned from its direction, as during a flip. Unless this is zero, the arrow is drawn.
    pub arrow_turn_rad: f64,
}

impl Rod {
    pub(super) fn at(&self, along: f64) -> Vector {
        self.anchor + along * self.direction
    }

    /// Whether it is out of focus. It then takes no shadows, no label and no contact marks.
    pub fn is_faded(&self) -> bool {
        self.opacity < 2.0 * FADED
    }
}
