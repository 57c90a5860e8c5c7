//! Two configurations side by side, turned alike.

use std::io::{self, Write};
use std::path::Path;

use super::export::{ExportError, extension};
use super::framing::{Viewpoint, frame, reframe};
use super::raster::{abreast_to_rgba, write_abreast};
use super::{Figure, FigureError, MAX_SIDE};
use crate::formats::write_atomically;
use crate::geometry::{Camera, Configuration, best_turn};

/// A camera on each of two configurations, for [`Camera::carried`] to keep their views together.
///
/// They frame the whole, with the directions of `b` as nearly like those of `a` as a turn makes them, or else the
/// `contact` in both.
pub fn matching_cameras(
    a: &Configuration,
    b: &Configuration,
    contact: Option<[usize; 2]>,
) -> Result<[Camera; 2], FigureError> {
    let viewpoint = contact.map_or(Viewpoint::Auto, |[i, k]| Viewpoint::Contact(i, k));
    let own = frame(a, viewpoint)?;
    if contact.is_some() || a.n() != b.n() {
        return Ok([own, frame(b, viewpoint)?]);
    }
    let world_from_view = best_turn(a.cylinders(), b.cylinders()).0 * own.world_from_view;
    Ok([own, reframe(b, &Camera { world_from_view, ..own })])
}

/// Two figures as one, the first on the left, with a narrow strip between them.
#[derive(Clone, Debug)]
pub struct FigurePair([Figure; 2]);

impl FigurePair {
    /// They must be of one height, and together within the limit.
    pub fn new(mut left: Figure, right: Figure) -> Result<Self, FigureError> {
        left.has_gutter = true;
        let pair = Self([left, right]);
        match pair.size() {
            [width, height] if width <= MAX_SIDE && height == pair.0[1].size()[1] => Ok(pair),
            [width, height] => Err(FigureError::Size(width, height)),
        }
    }

    /// Width and height in pixels.
    pub fn size(&self) -> [u32; 2] {
        let [[left, height], [right, _]] = self.0.each_ref().map(Figure::size);
        [left + right, height]
    }

    /// As [`Figure::to_rgba`].
    pub fn to_rgba(&self) -> Vec<u8> {
        abreast_to_rgba(&self.0)
    }

    /// Writes both as one PNG.
    pub fn write_png(&self, output: &mut dyn Write) -> io::Result<()> {
        write_abreast(&self.0, output)
    }

    /// Both as one SVG document.
    pub fn to_svg(&self) -> String {
        let ([width, height], [left, right]) = (self.size(), &self.0);
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\">\n{}<g transform=\"translate({})\">\n{}</g>\n</svg>\n",
            left.to_svg(),
            left.size()[0],
            right.to_svg()
        )
    }

    /// Writes a `.png` or an `.svg`.
    pub fn export(&self, path: &Path) -> Result<(), ExportError> {
        Ok(match extension(path).as_str() {
            "png" => write_atomically(path, |output| self.write_png(output)),
            "svg" => write_atomically(path, |output| output.write_all(self.to_svg().as_bytes())),
            _ => return Err(ExportError::Extension { path: path.to_owned(), expected: ".png or .svg for a pair" }),
        }?)
    }
}
