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

    pub(super) fn arrowhead(tip: Pixel, along: Pixel, length: f64, colour: Rgba) -> Self {
        let (base, across) = (tip - along * length, Pixel::new(-along.y, along.x) * 0.42 * length);
        Self::Polygon { corners: vec![tip, base + across, base - across], colour }
    }

    /// A cylinder's index on a disc of its colour.
    pub(super) fn badge(centre: Pixel, radius: f64, index: usize, colour: Colour) -> [Self; 4] {
        let ink = if colour.is_light() { INK } else { PAPER };
        [
            Self::disc(centre, 1.2 * radius, INK),
            Self::disc(centre, 1.12 * radius, PAPER),
            Self::disc(centre, radius, opaque(colour)),
            Self::Text { at: centre, anchor: Anchor::Middle, size: 1.3 * radius, text: index.to_string(), colour: ink },
        ]
    }
}

/// The places that labels must keep clear of.
pub(super) struct Crowd {
    labels: Vec<Pixel>,
    /// The top left and bottom right corners of the legend and the caption.
    plates: Vec<[Pixel; 2]>,
    /// The least distance between two labels.
    spacing: f64,
}

impl Crowd {
    /// Around the rectangles among `plates`.
    pub(super) fn around(plates: &[Mark], spacing: f64) -> Self {
        let rectangle = |mark: &Mark| match mark {
            Mark::Polygon { corners, .. } => Some([*corners.first()?, *corners.get(2)?]),
            _ => None,
        };
        Self { labels: Vec::new(), plates: plates.iter().filter_map(rectangle).collect(), spacing }
    }

    pub(super) fn has_room(&self, place: &Pixel) -> bool {
        self.labels.iter().all(|label| (place - label).norm() > self.spacing)
            && self.plates.iter().all(|[low, high]| (place - place.sup(low).inf(high)).norm() > self.spacing / 2.0)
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
