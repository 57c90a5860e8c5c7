//! Vector art. Rods can overlap in a cycle, so no painting order is right: each is clipped by those in front of it.

use std::f64::consts::PI;
use std::fmt::Write;

use super::marks::{Anchor, BASELINE, Mark, Pixel, Rgba};
use super::ray::shade;
use super::{Figure, Rod, Scene, Style, escape_xml};
use crate::geometry::{Colour, Vector};

/// The number of shades across a rod.
const BANDS: usize = 32;

impl Figure {
    /// The figure as an SVG document, with a group for each cylinder.
    pub fn to_svg(&self) -> String {
        let ((scene, marks), [width, height]) = (self.lay_out(), self.size());
        let mut svg = format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" font-family=\"DejaVu Sans, sans-serif\">\n<title>{}</title>\n",
            escape_xml(&self.configuration.name)
        );
        if !self.transparent {
            let _ = writeln!(svg, "<rect width=\"{width}\" height=\"{height}\" fill=\"#ffffff\"/>");
        }
        let outlines: Vec<Vec<Pixel>> = scene.rods.iter().map(|rod| scene.outline(rod)).collect();
        let frame = path(
            &[
                [-16.0, -16.0],
                [scene.size[0] + 16.0, -16.0],
                scene.size.map(|side| side + 16.0),
                [-16.0, scene.size[1] + 16.0],
            ]
            .map(Pixel::from),
        );
        for (rod, outline) in scene.rods.iter().zip(&outlines).filter(|(_, outline)| outline.len() > 2) {
            let _ = writeln!(
                svg,
                "<clipPath id=\"outside-{}\"><path clip-rule=\"evenodd\" d=\"{frame}{}\"/></clipPath>",
                rod.index,
                path(outline)
            );
        }
        for (at, (rod, outline)) in
            scene.rods.iter().zip(&outlines).enumerate().filter(|(_, (_, outline))| outline.len() > 2)
        {
            let earlier = scene.rods[..at].iter().zip(&outlines);
            let in_front: Vec<usize> = earlier
                .filter(|(other, theirs)| scene.hides((other, theirs), (rod, outline)))
                .map(|(other, _)| other.index)
                .collect();
            let (definitions, body) = if self.style == Style::Flat {
                (String::new(), filled(outline, &rod.colour.hex()))
            } else {
                shaded(&scene, rod, outline)
            };
            let _ = write!(svg, "<g id=\"cylinder-{}\">{definitions}", rod.index);
            // What shows through those in front is painted faintly everywhere, and the rest only outside them.
            let faint = if in_front.is_empty() { 0.0 } else { rod.opacity * (1.0 - rod.opacity) };
            if faint > 0.0 {
                let _ = write!(svg, "<g opacity=\"{faint:.3}\">{body}</g>");
            }
            let clips: String =
                in_front.iter().map(|index| format!("<g clip-path=\"url(#outside-{index})\">")).collect();
            let opacity = if rod.opacity < 1.0 {
                format!(" opacity=\"{:.3}\"", 1.0 - (1.0 - rod.opacity) / (1.0 - faint))
            } else {
                String::new()
            };
            let _ = writeln!(svg, "{clips}<g{opacity}>{body}{}", "</g>".repeat(in_front.len() + 2));
        }
        svg.extend(marks.iter().map(mark));
        svg + "</svg>\n"
    }
}

/// The definitions that a lit rod needs, and its shapes.
fn shaded(scene: &Scene, rod: &Rod, outline: &[Pixel]) -> (String, String) {
    let colour =
        |normal: Vector| Colour(shade(rod.colour, &normal).map(|channel| (channel * 255.0).round() as u8).into()).hex();
    let [across, facing] = scene.side_normals(rod);
    let normal = |band: f64| -across * (PI * band / BANDS as f64).cos() + facing * (PI * band / BANDS as f64).sin();
    let (mut definitions, mut body) = (String::new(), String::new());
    if scene.convergence == 0.0 {
        let [from, to] = [-across, across].map(|normal| scene.surface(rod, 0.0, normal));
        let stop = |band: usize| {
            format!(
                "<stop offset=\"{:.4}\" stop-color=\"{}\"/>",
                (1.0 + normal(band as f64).dot(&across)) / 2.0,
                colour(normal(band as f64))
            )
        };
        let stops: String = (0..=BANDS).map(stop).collect();
        let line = format!("x1=\"{:.2}\" y1=\"{:.2}\" x2=\"{:.2}\" y2=\"{:.2}\"", from.x, from.y, to.x, to.y);
        definitions = format!(
            "<linearGradient id=\"shade-{}\" gradientUnits=\"userSpaceOnUse\" {line}>{stops}</linearGradient>",
            rod.index
        );
        body += &filled(outline, &format!("url(#shade-{})", rod.index));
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
