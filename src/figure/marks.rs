//! Flat shapes drawn over a scene. The window, the PNG writer and the SVG writer each draw them their own way.

use ab_glyph::{Font, FontRef, PxScaleFont, ScaleFont};

use crate::geometry::Colour;

/// A place in a picture, in pixels from its top left corner.
pub type Pixel = nalgebra::Vector2<f64>;

/// An sRGB colour with opacity, not premultiplied.
pub type Rgba = [u8; 4];

pub(super) const INK: Rgba = [24, 24, 28, 255];
pub(super) const PAPER: Rgba = [255; 4];

pub(super) fn opaque(Colour([red, green, blue]): Colour) -> Rgba {
    [red, green, blue, 255]
}

pub(super) fn with_opacity([red, green, blue, alpha]: Rgba, opacity: f64) -> Rgba {
    [red, green, blue, (f64::from(alpha) * opacity).round() as u8]
}

/// Which point of a text its position gives. It is always halfway up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Anchor {
    /// The left end.
    Start,
    /// The middle.
    Middle,
}

/// One shape.
#[derive(Clone, Debug, PartialEq)]
#[allow(missing_docs, reason = "the fields say what they are")]
pub enum Mark {
    /// A straight stroke with round ends. Of no length, it is a disc.
    Stroke { from: Pixel, to: Pixel, width: f64, colour: Rgba },
    /// A filled convex polygon.
    Polygon { corners: Vec<Pixel>, colour: Rgba },
    /// A line of text, `size` pixels to the em.
    Text { at: Pixel, anchor: Anchor, size: f64, text: String, colour: Rgba },
}

impl Mark {
    pub(super) fn disc(centre: Pixel, radius: f64, colour: Rgba) -> Self {
        Self::Stroke { from: centre, to: centre, width: 2.0 * radius, colour }
    }

    pub(super) fn line(from: Pixel, to: Pixel, width: f64, colour: Rgba) -> Self {
        Self::Stroke { from, to, width, colour }
    }

    pub(super) fn text(at: Pixel, anchor: Anchor, size: f64, text: impl Into<String>, colour: Rgba) -> Self {
        Self::Text { at, anchor, size, text: text.into(), colour }
    }

    pub(super) fn rectangle(low: Pixel, high: Pixel, colour: Rgba) -> Self {
        Self::Polygon { corners: vec![low, Pixel::new(high.x, low.y), high, Pixel::new(low.x, high.y)], colour }
    }

    pub(super) fn ink_on(colour: Colour) -> Rgba {
        if colour.is_light() { INK } else { PAPER }
    }

    pub(super) fn arrowhead(tip: Pixel, along: Pixel, length: f64, colour: Rgba) -> Self {
        let (base, across) = (tip - along * length, Pixel::new(-along.y, along.x) * 0.42 * length);
        Self::Polygon { corners: vec![tip, base + across, base - across], colour }
    }

    /// A cylinder's index on a disc of its colour.
    pub(super) fn badge(centre: Pixel, radius: f64, index: usize, colour: Colour) -> [Self; 4] {
        [
            Self::disc(centre, 1.2 * radius, INK),
            Self::disc(centre, 1.12 * radius, PAPER),
            Self::disc(centre, radius, opaque(colour)),
            Self::text(centre, Anchor::Middle, 1.3 * radius, index.to_string(), Self::ink_on(colour)),
        ]
    }
}

/// The places that labels must keep clear of.
pub(super) struct Crowd {
    labels: Vec<Pixel>,
    /// Small marks that a label may stand beside, but not on.
    dots: Vec<Pixel>,
    /// The least distance between two labels.
    spacing: f64,
}

impl Crowd {
    pub(super) fn new(spacing: f64) -> Self {
        Self { labels: Vec::new(), dots: Vec::new(), spacing }
    }

    pub(super) fn has_room(&self, place: &Pixel) -> bool {
        self.labels.iter().all(|label| (place - label).norm() > self.spacing)
            && self.dots.iter().all(|dot| (place - dot).norm() > 0.6 * self.spacing)
    }

    /// Whether no label is within `distance` of `place`.
    pub(super) fn leaves_clear(&self, place: &Pixel, distance: f64) -> bool {
        self.labels.iter().all(|label| (place - label).norm() > distance)
    }

    pub(super) fn keep_clear(&mut self, dot: Pixel) {
        self.dots.push(dot);
    }

    pub(super) fn take(&mut self, place: Pixel) {
        self.labels.push(place);
    }
}

/// From the middle of a text down to its baseline, in ems.
pub(super) const BASELINE: f64 = 0.36;

pub(super) fn font(size: f64) -> PxScaleFont<FontRef<'static>> {
    let font = FontRef::try_from_slice(super::FONT).expect("the embedded font is tested");
    let scale = size as f32 * font.height_unscaled() / font.units_per_em().unwrap_or(2048.0);
    font.into_scaled(scale)
}

pub(super) fn text_width(text: &str, size: f64) -> f64 {
    let font = font(size);
    text.chars().map(|character| f64::from(font.h_advance(font.glyph_id(character)))).sum()
}
