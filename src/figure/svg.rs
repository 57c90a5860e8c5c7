//! Vector art. Rods can overlap in a cycle, so no painting order is right: each is clipped by those in front of it.

use std::f64::consts::PI;
use std::fmt::Write;

use super::light::{Exposure, outline_colour, outline_strength, shade};
use super::marks::{Anchor, BASELINE, Mark, Pixel, Rgba};
use super::{Figure, Rod, Scene, Style, escape_xml};
use crate::geometry::{Colour, Vector};

/// The number of shades across a rod.
const BANDS: usize = 32;

/// Stands in every id for the figure's fingerprint, until that is known. No text that is written holds it.
const FINGERPRINT: &str = "\0";

impl Figure {
    /// The figure as an SVG document, with a group of class `cylinder-I` for each cylinder. Its ids end in a
    /// fingerprint of its content, so that several figures can stand in one page.
    pub fn to_svg(&self) -> String {
        let ((scene, marks), [width, height]) = (self.lay_out(), self.size());
        let mut svg = format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" font-family=\"DejaVu Sans, sans-serif\">\n<title>{}</title>\n",
            escape_xml(&self.configuration.name)
        );
        if !self.transparent {
            let _ = writeln!(svg, "<rect width=\"{width}\" height=\"{height}\" fill=\"#ffffff\"/>");
        }
        if !scene.rods.is_empty() {
            svg += &clip_path("scene", &path(&scene.border(0.0)));
            let _ = writeln!(svg, "<g {}>\n{}</g>", clipped_by("scene"), rods(&scene, self.style == Style::Flat));
        }
        svg.extend(marks.iter().map(mark));
        // FNV-1a, which unlike the standard library's hash is the same in every release.
        let fingerprint = svg
            .bytes()
            .fold(0xcbf2_9ce4_8422_2325_u64, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3));
        svg.replace(FINGERPRINT, &format!("-{:012x}", fingerprint >> 16)) + "</svg>\n"
    }
}

fn clip_path(name: &str, path: &str) -> String {
    format!("<clipPath id=\"{name}{FINGERPRINT}\"><path clip-rule=\"evenodd\" d=\"{path}\"/></clipPath>\n")
}

fn clipped_by(name: &str) -> String {
    format!("clip-path=\"url(#{name}{FINGERPRINT})\"")
}

fn rods(scene: &Scene, is_flat: bool) -> String {
    let outlines = scene.rods.iter().map(|rod| (rod, scene.outline(rod)));
    let drawn: Vec<(&Rod, Vec<Pixel>)> = outlines.filter(|(_, outline)| outline.len() > 2).collect();
    let border = path(&scene.border(2.0));
    let mut svg = String::new();
    for (rod, outline) in &drawn {
        svg += &clip_path(&format!("outside-{}", rod.index), &format!("{border}{}", path(outline)));
    }
    for (at, (rod, outline)) in drawn.iter().enumerate() {
        let in_front: Vec<&Rod> = drawn[..at]
            .iter()
            .filter(|(other, _)| !other.is_faded())
            .filter(|(other, theirs)| scene.hides((other, theirs), (rod, outline)))
            .map(|(other, _)| *other)
            .collect();
        let (mut definitions, mut body) =
            if is_flat { (String::new(), filled(outline, &rod.colour.hex())) } else { shaded(scene, rod, outline) };
        if scene.outline_width > 0.0 {
            definitions += &clip_path(&format!("inside-{}", rod.index), &path(outline));
            body += &outlined(scene, rod, outline);
        }
        let _ = write!(svg, "<g id=\"cylinder-{0}{FINGERPRINT}\" class=\"cylinder-{0}\">{definitions}", rod.index);
        // What shows through those in front is painted faintly everywhere, and the rest only outside them.
        let densest = in_front.iter().map(|other| other.opacity).fold(0.0, f64::max);
        let faint = if in_front.is_empty() { 0.0 } else { rod.opacity * (1.0 - densest) };
        if faint > 0.0 {
            let _ = write!(svg, "<g opacity=\"{faint:.3}\">{body}</g>");
        }
        let clips: String =
            in_front.iter().map(|other| format!("<g {}>", clipped_by(&format!("outside-{}", other.index)))).collect();
        let opacity = if rod.opacity < 1.0 {
            format!(" opacity=\"{:.3}\"", 1.0 - (1.0 - rod.opacity) / (1.0 - faint))
        } else {
            String::new()
        };
        let _ = writeln!(svg, "{clips}<g{opacity}>{body}{}", "</g>".repeat(in_front.len() + 2));
    }
    svg
}

fn hex(colour: Vector) -> String {
    Colour(colour.map(|channel| (channel * 255.0).round() as u8).into()).hex()
}

/// A line inside the silhouette, which is the inner half of a wider one, and a fainter line round the end.
fn outlined(scene: &Scene, rod: &Rod, outline: &[Pixel]) -> String {
    let strength = outline_strength(rod.half_width() * scene.magnification(rod.anchor.z), scene.outline_width);
    let stroke = |corners: &[Pixel], widths: f64, opacity: f64| {
        let width = widths * scene.outline_width;
        format!("<path d=\"{}\" stroke-width=\"{width:.2}\" opacity=\"{opacity:.2}\"/>", path(corners))
    };
    let end = scene.visible_end(rod).filter(|(corners, _)| corners.len() > 2);
    format!(
        "<g fill=\"none\" stroke=\"{}\" stroke-linejoin=\"round\" {}>{}{}</g>",
        hex(outline_colour(rod.colour)),
        clipped_by(&format!("inside-{}", rod.index)),
        end.map(|(corners, _)| stroke(&corners, 1.0, 0.6 * strength)).unwrap_or_default(),
        stroke(outline, 2.0, strength)
    )
}

/// The definitions that a lit rod needs, and its shapes.
fn shaded(scene: &Scene, rod: &Rod, outline: &[Pixel]) -> (String, String) {
    let colour = |normal: Vector| hex(shade(rod.colour, &normal, Exposure::FULL));
    let [across, facing] = scene.side_normals(rod);
    let normal = |band: f64| -across * (PI * band / BANDS as f64).cos() + facing * (PI * band / BANDS as f64).sin();
    let (mut definitions, mut body) = (String::new(), String::new());
    if scene.convergence == 0.0 {
        let half_width = rod.reach(&across);
        let [from, to] =
            [-across, across].map(|side| scene.flatten(rod.anchor + side * half_width.max(scene.least_radius)));
        let stop = |band: usize| {
            format!(
                "<stop offset=\"{:.4}\" stop-color=\"{}\"/>",
                (1.0 + rod.support(&normal(band as f64)).dot(&across) / half_width) / 2.0,
                colour(normal(band as f64))
            )
        };
        let stops: String = (0..=BANDS).map(stop).collect();
        let line = format!("x1=\"{:.2}\" y1=\"{:.2}\" x2=\"{:.2}\" y2=\"{:.2}\"", from.x, from.y, to.x, to.y);
        definitions = format!(
            "<linearGradient id=\"shade-{}{FINGERPRINT}\" gradientUnits=\"userSpaceOnUse\" {line}>{stops}</linearGradient>",
            rod.index
        );
        body += &filled(outline, &format!("url(#shade-{}{FINGERPRINT})", rod.index));
    } else {
        // In perspective the shades fan out, which no gradient can do. Each band reaches over the next, so no seam shows.
        body += &filled(outline, &colour(across));
        for band in 0..BANDS {
            let edges = [band as f64, (band + 2).min(BANDS) as f64];
            let corners = [(0, 0), (0, 1), (1, 1), (1, 0)]
                .map(|(end, edge)| scene.surface(rod, rod.span[end], normal(edges[edge])));
            body += &filled(&scene.cut(corners.into()), &colour(normal(band as f64 + 0.5)));
        }
    }
    body.extend(scene.visible_end(rod).map(|(corners, normal)| filled(&corners, &colour(normal))));
    (definitions, body)
}

fn path(corners: &[Pixel]) -> String {
    let points: Vec<String> = corners.iter().map(|corner| format!("{:.2} {:.2}", corner.x, corner.y)).collect();
    format!("M{}Z", points.join("L"))
}

fn filled(corners: &[Pixel], fill: &str) -> String {
    if corners.len() < 3 { String::new() } else { format!("<path d=\"{}\" fill=\"{fill}\"/>", path(corners)) }
}

fn paint(attribute: &str, [red, green, blue, alpha]: Rgba) -> String {
    let opacity = if alpha == 255 { String::new() } else { format!(" opacity=\"{:.2}\"", f64::from(alpha) / 255.0) };
    format!("{attribute}=\"{}\"{opacity}", Colour([red, green, blue]).hex())
}

fn mark(mark: &Mark) -> String {
    match mark {
        Mark::Stroke { from, to, width, colour } if from == to => {
            format!(
                "<circle cx=\"{:.2}\" cy=\"{:.2}\" r=\"{:.2}\" {}/>\n",
                from.x,
                from.y,
                width / 2.0,
                paint("fill", *colour)
            )
        }
        Mark::Stroke { from, to, width, colour } => format!(
            "<line x1=\"{:.2}\" y1=\"{:.2}\" x2=\"{:.2}\" y2=\"{:.2}\" stroke-width=\"{width:.2}\" stroke-linecap=\"round\" {}/>\n",
            from.x,
            from.y,
            to.x,
            to.y,
            paint("stroke", *colour)
        ),
        Mark::Polygon { corners, .. } if corners.len() < 3 => String::new(),
        Mark::Polygon { corners, colour } => format!("<path d=\"{}\" {}/>\n", path(corners), paint("fill", *colour)),
        Mark::Text { at, anchor, size, text, colour } => format!(
            "<text x=\"{:.2}\" y=\"{:.2}\" font-size=\"{size:.2}\" text-anchor=\"{}\" {}>{}</text>\n",
            at.x,
            at.y + BASELINE * size,
            if *anchor == Anchor::Middle { "middle" } else { "start" },
            paint("fill", *colour),
            escape_xml(text)
        ),
    }
}
