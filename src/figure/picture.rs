//! A figure: a configuration, a view of it, and how it is to be drawn.

use super::marks::Mark;
use super::{Annotations, Scene, diagram};
use crate::formats::View;
use crate::geometry::{Configuration, GeometryError};
use crate::solver::SolveError;

/// The most pixels on a side.
pub const MAX_SIDE: u32 = 16_384;

/// Why there is no figure or model.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum FigureError {
    /// A side is past the limit.
    #[error("the limit is 1 to {MAX_SIDE} pixels a side, not {0}x{1}")]
    Size(u32, u32),
    /// The text names no view.
    #[error("'{0}' is not a view: use auto, x, y, z, axis:I, pairs, pairs:K, or a direction X,Y,Z that is not zero")]
    Viewpoint(String),
    /// There are fewer paired views than that.
    #[error(
        "there is no paired view {rank}: these cylinders have {count}, counted from 0, and it takes six cylinders to have any"
    )]
    NoPairedView {
        /// The one asked for.
        rank: usize,
        /// How many there are.
        count: usize,
    },
    /// A model's size or overlap makes no sense.
    #[error("a model's size must be from 0.001 to 1,000,000 mm, and its overlap from 0 to a tenth of that")]
    ModelSize,
    /// An index names no cylinder.
    #[error(transparent)]
    Geometry(#[from] GeometryError),
    /// The cylinders have no scissors motion.
    #[error(transparent)]
    Solve(#[from] SolveError),
}

/// How the cylinders of a figure look.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Style {
    /// Lit, as in the window.
    #[default]
    Shaded,
    /// Unshaded, in the exact colours.
    Flat,
    /// Lines broken at under-crossings, with arrows and each crossing's sign. It is always orthographic.
    Diagram,
}

/// A picture that can be written as PNG, SVG or GIF.
#[derive(Clone, Debug)]
pub struct Figure {
    /// What it shows.
    pub configuration: Configuration,
    /// From where.
    pub view: View,
    /// How the cylinders look.
    pub style: Style,
    /// What is drawn over them.
    pub annotations: Annotations,
    /// Whether the background is clear and not white.
    pub transparent: bool,
    size: [u32; 2],
}

impl Figure {
    /// A shaded figure on white, of `size` pixels.
    pub fn new(configuration: Configuration, view: View, size: [u32; 2]) -> Result<Self, FigureError> {
        if !size.iter().all(|side| (1..=MAX_SIDE).contains(side)) {
            return Err(FigureError::Size(size[0], size[1]));
        }
        Ok(Self {
            configuration,
            view,
            style: Style::Shaded,
            annotations: Annotations::default(),
            transparent: false,
            size,
        })
    }

    /// Width and height in pixels.
    pub fn size(&self) -> [u32; 2] {
        self.size
    }

    /// The rods to draw, and the marks to draw over them.
    pub(super) fn lay_out(&self) -> (Scene, Vec<Mark>) {
        let mut view = self.view.clone();
        view.camera.perspective &= self.style != Style::Diagram;
        let mut scene = Scene::new(self.configuration.cylinders(), &view, self.size.map(f64::from));
        let unit = scene.half_side() / 34.0;
        let mut marks = Vec::new();
        if self.style == Style::Diagram {
            marks = diagram::marks(&scene, unit, &self.annotations.plates(&self.configuration, &scene, unit));
            scene.rods.clear();
        }
        marks.extend(self.annotations.marks(&self.configuration, &scene, unit));
        (scene, marks)
    }
}
