//! That a picture shows the touching: light, contacts, sections, opening views, and room for every word.

use fastrand::Rng;
use ncross::catalogue::{atlas, tables};
use ncross::figure::{Figure, Mark, Pixel, Scene, SectionDrawing, Style, Swing, Viewpoint, frame, frame_diagram};
use ncross::formats::View;
use ncross::geometry::{Camera, Colour, Configuration, Contact, Cylinder, Section, Vector, max_relative_gap, pairs};
use ncross::invariants::{chirality, rings_round};
use ncross::solver::sweep;
use rayon::prelude::*;

use crate::{named, random};

fn figure(configuration: &Configuration, viewpoint: Viewpoint, style: Style, size: [u32; 2]) -> Figure {
    let framing = if style == Style::Diagram { frame_diagram } else { frame };
    let view = View::new(framing(configuration, viewpoint).unwrap());
    let mut figure = Figure::new(configuration.clone(), view, size).unwrap();
    figure.style = style;
    figure
}

/// Orange lies along x over red, which lies along y.
fn crossed(gap: f64) -> Configuration {
    let cylinder =
        |z, direction, index| Cylinder::new(Vector::new(0.0, 0.0, z), direction, 1.0, Colour::of_index(index)).unwrap();
    Configuration::new("pair", vec![cylinder(1.0 + gap, Vector::x(), 0), cylinder(-1.0, Vector::y(), 1)]).unwrap()
}

/// Each text of an SVG, with its place and size.
fn texts(svg: &str) -> Vec<(String, Pixel, f64)> {
    let document = roxmltree::Document::parse(svg).unwrap();
    let text = |node: roxmltree::Node| {
        let [x, y, size] = ["x", "y", "font-size"].map(|name| node.attribute(name).unwrap().parse::<f64>().unwrap());
        (node.text().unwrap().to_owned(), Pixel::new(x, y - 0.36 * size), size)
    };
    document.descendants().filter(|node| node.has_tag_name("text")).map(text).collect()
}

#[test]
fn a_cylinder_darkens_the_one_it_rests_on_more_than_one_it_floats_over() {
    let column = |gap, style| {
        let view = View::new(Camera::new(Vector::zeros(), Vector::z(), 4.0));
        let mut figure = Figure::new(crossed(gap), view, [161, 161]).unwrap();
        figure.style = style;
        let rgba = figure.to_rgba();
        // The red channel down the middle of red, from just beside orange.
        (103..150).map(|y| i32::from(rgba[4 * (161 * y + 80)])).collect::<Vec<_>>()
    };
    let (plain, resting, floating) =
        (column(0.0, Style::Plain), column(0.0, Style::Shaded), column(6.0, Style::Shaded));
    assert!(plain.iter().all(|&red| red == plain[0]));
    assert!(resting[0] + 60 < floating[0] && floating[0] < plain[0], "{resting:?} {floating:?}");
    assert!(resting.is_sorted(), "the shadow fades evenly, without grain: {resting:?}");
}

#[test]
fn light_only_darkens_and_leaves_deep_places_readable() {
    for name in ["a89", "a104a", "e9"] {
        let [lit, plain] = [Style::Shaded, Style::Plain]
            .map(|style| figure(&named(name), Viewpoint::Auto, style, [200, 150]).to_rgba());
        assert_ne!(lit, plain);
        for (lit, plain) in lit.chunks(4).zip(plain.chunks(4)) {
            assert!(lit.iter().zip(plain).all(|(lit, plain)| lit <= plain));
            let [lit, plain] = [lit, plain].map(|pixel| f64::from(*pixel[..3].iter().max().unwrap()));
            assert!(lit >= 0.22 * plain - 1.0, "{name}: {lit} of {plain}");
        }
    }
}

#[test]
fn outlines_are_thin_and_can_be_left_out() {
    let mut figure = figure(&crossed(0.0), Viewpoint::From(Vector::z()), Style::Plain, [200, 200]);
    let (with, svg) = (figure.to_rgba(), figure.to_svg());
    figure.outlines = false;
    let changed = with.chunks(4).zip(figure.to_rgba().chunks(4)).filter(|(with, without)| with != without).count();
    assert!((600..2400).contains(&changed), "{changed}");
    assert!(svg.contains("stroke-width") && !figure.to_svg().contains("stroke-width"));
}

#[test]
fn every_opening_view_leaves_room_round_the_object() {
    let entries = tables().iter().map(|table| &table.entry).chain((7..=9).flat_map(atlas).step_by(40));
    entries.collect::<Vec<_>>().par_iter().for_each(|entry| {
        let mut figure = figure(&entry.configuration, Viewpoint::Auto, Style::Flat, [640, 480]);
        figure.transparent = true;
        let rgba = figure.to_rgba();
        let clear = rgba.chunks(4).filter(|pixel| pixel[3] == 0).count();
        assert!(clear as f64 >= 0.35 * 640.0 * 480.0, "{}", entry.configuration.name);
        for Cylinder { colour, .. } in entry.configuration.cylinders() {
            let own = rgba.chunks(4).filter(|pixel| pixel[..3] == colour.0 && pixel[3] > 0).count();
            assert!(own >= 50, "{colour} of {}: {own}", entry.configuration.name);
        }
    });
}

#[test]
fn a_contact_is_hidden_from_above_and_shows_edge_to_edge() {
    let pair = crossed(0.0);
    for (viewpoint, is_hidden) in [(Viewpoint::From(Vector::z()), true), (Viewpoint::Contact(0, 1), false)] {
        let scene = Scene::new(pair.cylinders(), &View::new(frame(&pair, viewpoint).unwrap()), [400.0; 2]);
        let [spot] = scene.contact_spots(pair.cylinders(), 8.0)[..] else { panic!("one contact") };
        assert_eq!(spot.is_hidden, is_hidden);
        let marks = spot.marks(pair.cylinders(), &scene, 8.0);
        assert_eq!(marks.iter().any(|mark| matches!(mark, Mark::Polygon { .. })), !is_hidden);
        for wanted in [[255, 165, 0, 255], [255, 0, 0, 255]] {
            let has_it = |mark: &Mark| matches!(mark, Mark::Stroke { colour, .. } | Mark::Polygon { colour, .. } if *colour == wanted);
            assert!(marks.iter().any(has_it));
        }
    }
}

#[test]
fn in_the_view_of_a_contact_one_lies_above_it_and_the_other_below() {
    for configuration in ["a89", "a104a"].map(named) {
        for (i, k) in pairs(configuration.n()) {
            let view = View::new(frame(&configuration, Viewpoint::Contact(i, k)).unwrap());
            let mut scene = Scene::new(configuration.cylinders(), &view, [400.0; 2]);
            scene.fade_all_but(&[i, k], 1.0);
            let seen = [197.0, 203.0].map(|y| scene.pick(Pixel::new(200.0, y), 0.0).unwrap().0);
            assert_eq!(seen, [i, k], "{}", configuration.name);
            assert!(matches!(scene.contact_spots(configuration.cylinders(), 8.0)[..], [spot] if !spot.is_hidden));
        }
    }
    assert!(frame(&named("a89"), Viewpoint::Contact(2, 2)).is_err());
}

#[test]
fn a_section_has_the_signs_of_p_and_the_true_gaps() {
    let mut rng = Rng::with_seed(9);
    for configuration in (0..20).map(|_| random::scattered(&mut rng, 6)) {
        let (cylinders, p) = (configuration.cylinders(), chirality(configuration.cylinders()).unwrap());
        for index in 0..6 {
            let section = Section::of(cylinders, index);
            let camera = Camera::new(cylinders[index].point, cylinders[index].direction, 1.0);
            for tangent in &section.tangents {
                assert_eq!(i64::from(tangent.sign), p.get(index, tangent.index));
                let axis = camera.view_from_world(cylinders[tangent.index].point).xy().dot(&tangent.normal);
                assert!((axis - tangent.width / 2.0 - tangent.reach - tangent.contact.gap).abs() < 1e-9);
                let heading = camera.world_from_view.inverse_transform_vector(&cylinders[tangent.index].direction);
                assert_eq!(tangent.normal.perp(&heading.xy()) > 0.0, tangent.sign > 0, "+ runs anticlockwise");
                assert!((section.outline_at(tangent.normal) - tangent.normal * tangent.reach).norm() < 1e-9);
            }
        }
    }
}

#[test]
fn the_triangle_of_a_ring_holds_the_cross_section_at_any_ratio_of_radii() {
    let a104a = named("a104a");
    let (cylinders, middle) = (a104a.cylinders(), Pixel::new(100.0, 100.0));
    for index in 0..a104a.n() {
        let drawing = SectionDrawing::new(cylinders, index, middle, 200.0);
        for ring in rings_round(cylinders, &chirality(cylinders).unwrap(), index).unwrap() {
            let marks = drawing.triangle(ring, [0; 4]);
            let Mark::Polygon { corners, .. } = &marks[0] else { panic!("a face") };
            let edges = corners.iter().zip(corners.iter().cycle().skip(1));
            assert!(edges.into_iter().all(|(from, to)| (to - from).perp(&(middle - from)) >= 0.0) && marks.len() == 4);
        }
    }
}

#[test]
fn a_section_shows_the_least_gap_and_overlap() {
    let ink = |gap| {
        let marks = SectionDrawing::new(crossed(gap).cylinders(), 0, Pixel::zeros(), 200.0).marks([0; 4], None);
        let bar = |mark: &Mark| match mark {
            Mark::Stroke { from, to, colour: [217 | 220, green, ..], .. } if (from - to).norm() > 3.0 => Some(*green),
            _ => None,
        };
        marks.iter().find_map(bar)
    };
    assert_eq!([0.0, 1e-4, 1e9, -1e-4].map(ink), [None, Some(119), Some(119), Some(38)]);
}

#[test]
fn a_sheet_of_sections_signs_every_contact_twice_and_overprints_nothing() {
    for name in ["a89", "a104a"] {
        let configuration = named(name);
        let (p, n) = (chirality(configuration.cylinders()).unwrap(), configuration.n());
        let texts = texts(&figure(&configuration, Viewpoint::Auto, Style::Section, [1600, 1200]).to_svg());
        let signs: Vec<&str> = texts.iter().map(|text| &*text.0).filter(|text| ["+", "−"].contains(text)).collect();
        let wanted =
            (0..n * n).filter(|at| at / n != at % n).map(|at| if p.get(at / n, at % n) > 0 { "+" } else { "−" });
        assert_eq!(signs, wanted.collect::<Vec<_>>());
        assert!(pairs(texts.len()).all(|(a, b)| (texts[a].1 - texts[b].1).norm() > 0.9 * texts[a].2.min(texts[b].2)));
    }
}

#[test]
fn the_legend_and_the_caption_cover_no_cylinder() {
    for size in [[400, 300], [300, 400], [300, 300]] {
        let mut figure = figure(&named("a89"), Viewpoint::Pairs(0), Style::Flat, size);
        figure.view.camera.zoom(30.0, 0.0, 0.0);
        (figure.annotations.legend, figure.annotations.caption, figure.transparent) = (true, true, true);
        figure.caption = Some("Seven equal cylinders, seen so that three pairs of them look parallel. ".repeat(2));
        let (texts, rgba) = (texts(&figure.to_svg()), figure.to_rgba());
        let lines: Vec<&str> = texts.iter().map(|text| &*text.0).filter(|text| text.len() > 1).collect();
        assert!(lines.join(" ").starts_with(figure.caption.as_deref().unwrap().trim()), "{lines:?}");
        for (text, at, _) in texts.iter().filter(|text| text.0.len() > 1) {
            let pixel = &rgba[4 * (at.y as usize * size[0] as usize + at.x as usize)..][..4];
            assert!(pixel[3] == 0 || pixel[..3] == [24, 24, 28], "{text} lies on {pixel:?}");
        }
    }
}

#[test]
fn a_label_sits_on_its_own_cylinder_or_leads_to_it() {
    for configuration in ["a89", "a104a", "e9"].map(named) {
        for viewpoint in (0..configuration.n()).map(Viewpoint::Axis).chain([Viewpoint::Auto, Viewpoint::Pairs(0)]) {
            let mut figure = figure(&configuration, viewpoint, Style::Flat, [800, 600]);
            figure.annotations.labels = true;
            let scene = Scene::new(configuration.cylinders(), &figure.view, [800.0, 600.0]);
            let marks = figure.annotations.marks(&configuration, &scene, 9.0);
            for mark in &marks {
                let Mark::Text { at, text, .. } = mark else { continue };
                let leader = marks.iter().find_map(|mark| match mark {
                    Mark::Stroke { from, to, .. } if from == at && to != at => Some(*to),
                    _ => None,
                });
                assert_eq!(scene.pick(leader.unwrap_or(*at), 0.0).unwrap().0.to_string(), *text);
            }
        }
    }
}

#[test]
fn a_diagram_down_an_axis_fills_the_page_and_keeps_its_signs_apart() {
    for (name, index) in [("a89", 0), ("a89", 3), ("e9", 1), ("b47", 2)] {
        let texts = texts(&figure(&named(name), Viewpoint::Axis(index), Style::Diagram, [800, 600]).to_svg());
        assert!(
            pairs(texts.len()).all(|(a, b)| (texts[a].1 - texts[b].1).norm() > texts[a].2.min(texts[b].2)),
            "{name}"
        );
        let (low, high) =
            texts.iter().map(|text| (text.1, text.1)).reduce(|a, b| (a.0.inf(&b.0), a.1.sup(&b.1))).unwrap();
        assert!((high - low).min() > 300.0, "{name} {index}: {}", high - low);
    }
}

#[test]
fn two_svgs_share_no_id() {
    let ids = |name| {
        let svg = figure(&named(name), Viewpoint::Auto, Style::Shaded, [400, 300]).to_svg();
        let document = roxmltree::Document::parse(&svg).unwrap();
        let ids: Vec<String> =
            document.descendants().filter_map(|node| Some(node.attribute("id")?.to_owned())).collect();
        assert!(svg.split("url(#").skip(1).all(|rest| ids.iter().any(|id| rest.starts_with(&format!("{id})")))));
        ids
    };
    let (first, second) = (ids("a89"), ids("ma89"));
    assert!(first.len() > 7 && first.iter().all(|id| !second.contains(id)));
}

#[test]
fn a_swing_goes_back_and_forth_short_of_the_ends() {
    let a89 = named("a89");
    let (swing, whole) = (Swing::of(&a89).unwrap(), sweep(&a89).unwrap().poses);
    let [closed, open, again] = [0.0, 0.5, 1.0].map(|phase| swing.pose(phase).angle_rad);
    assert!(
        whole[0].angle_rad + 0.05 < closed && closed + 0.3 < open && open + 0.05 < whole[whole.len() - 1].angle_rad
    );
    assert_eq!(again, closed);
    let compact = swing.most_compact();
    assert!(whole.iter().all(|pose| pose.size >= compact.size));
    assert_eq!(swing.pose(swing.phase_of(compact.angle_rad)).angle_rad, compact.angle_rad);
    assert!(max_relative_gap(compact.configuration.cylinders()) < 1e-9);
}

#[test]
fn a_glide_runs_from_one_camera_to_the_other() {
    let a89 = named("a89");
    let [from, to] = [Viewpoint::Auto, Viewpoint::Contact(1, 4)].map(|viewpoint| frame(&a89, viewpoint).unwrap());
    let point = Contact::between(a89.cylinders(), 2, 5).point;
    for (share, end) in [(0.0, from), (1.0, to)] {
        assert!((from.towards(&to, share).view_from_world(point) - end.view_from_world(point)).norm() < 1e-9);
    }
    let halfway = from.towards(&to, 0.5).world_from_view;
    assert!((halfway.angle_to(&from.world_from_view) - halfway.angle_to(&to.world_from_view)).abs() < 1e-9);
}
