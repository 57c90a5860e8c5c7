//! Moving figures.

use std::f64::consts::TAU;
use std::io::{self, Write};

use rayon::prelude::*;

use super::lengths::Core;
use super::{Figure, FigureError, Style, Viewpoint, frame, frame_diagram};
use crate::solver::{Pose, sweep};

const FRAMES: usize = 60;
const FRAME_CENTISECONDS: u16 = 6;

/// The frames of a loop.
#[derive(Clone, Debug)]
pub(super) struct Animation {
    frames: Vec<Figure>,
}

impl Animation {
    /// One full turn about the picture's vertical.
    pub(super) fn turn(figure: &Figure) -> Self {
        let frame = |at: usize| {
            let mut turned = figure.clone();
            turned.view.camera.orbit(TAU * at as f64 / FRAMES as f64, 0.0);
            turned
        };
        Self { frames: (0..FRAMES).map(frame).collect() }
    }

    /// The scissors motion there and back, over the angles at which the whole stays compact, at one scale.
    pub(super) fn scissors(figure: &Figure) -> Result<Self, FigureError> {
        let sweep = sweep(&figure.configuration)?;
        let poses: Vec<&Pose> = sweep.compact(2.0).collect();
        let framing = if figure.style == Style::Diagram { frame_diagram } else { frame };
        let viewpoint = Viewpoint::From(figure.view.camera.towards_viewer());
        let mut half_extent: f64 = 0.0;
        let mut frames = Vec::new();
        for at in 0..FRAMES {
            let share = (1.0 - (TAU * at as f64 / FRAMES as f64).cos()) / 2.0;
            let mut posed = figure.clone();
            posed.configuration = poses[(share * (poses.len() - 1) as f64).round() as usize].configuration.clone();
            posed.view.camera.target = Core::of(posed.configuration.cylinders()).centre;
            half_extent += framing(&posed.configuration, viewpoint)?.half_extent / FRAMES as f64;
            frames.push(posed);
        }
        frames.iter_mut().for_each(|frame| frame.view.camera.half_extent = 1.15 * half_extent);
        Ok(Self { frames })
    }

    /// Writes the loop as a GIF. Its pixels are clear or opaque, never between.
    pub(super) fn write_gif(&self, output: &mut dyn Write) -> io::Result<()> {
        let [width, height] = self.frames[0].size().map(|side| side as u16);
        let mut encoder = gif::Encoder::new(output, width, height, &[]).map_err(io::Error::other)?;
        encoder.set_repeat(gif::Repeat::Infinite).map_err(io::Error::other)?;
        let encode = |figure: &Figure| {
            let mut pixels = figure.to_rgba();
            pixels.chunks_exact_mut(4).filter(|pixel| pixel[3] < 128).for_each(|pixel| pixel.fill(0));
            let mut frame = gif::Frame::from_rgba_speed(width, height, &mut pixels, 10);
            (frame.delay, frame.dispose) = (FRAME_CENTISECONDS, gif::DisposalMethod::Background);
            frame.make_lzw_pre_encoded();
            frame
        };
        let at_once = (20_000_000 / (usize::from(width) * usize::from(height))).max(1);
        for figures in self.frames.chunks(at_once) {
            for frame in figures.par_iter().map(encode).collect::<Vec<_>>() {
                encoder.write_lzw_pre_encoded_frame(&frame).map_err(io::Error::other)?;
            }
        }
        encoder.into_inner().map(drop).map_err(io::Error::other)
    }
}
