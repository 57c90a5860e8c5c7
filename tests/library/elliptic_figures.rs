//! Pictures of ellipses, against rays that are cast by solving a quadratic.

use fastrand::Rng;
use nalgebra::Matrix3;
use ncross::figure::{Figure, Mark, Pixel, Scene, SectionDrawing, Style, Viewpoint, frame};
use ncross::formats::{Look, View};
use ncross::geometry::{Camera, Colour, Configuration, Cylinder, Vector};

use crate::{named, random};

const SIDE: u32 = 160;

fn figure(configuration: &Configuration, view: View, style: Style) -> Figure {
    let mut figure = Figure::new(configuration.clone(), view, [SIDE; 2]).unwrap();
    (figure.style, figure.transparent, figure.outlines) = (style, true, false);
    figure
}

/// Two thick ellipses, from anywhere or along the first.
fn pair(rng: &mut Rng, round: usize) -> (Configuration, View) {
    let cylinder =
        |index| Cylinder::new(random::vector(rng), random::vector(rng), 0.2, Colour::of_index(index)).unwrap();
    let pair = random::flattened(&Configuration::new("", [0, 1].map(cylinder).into()).unwrap(), rng);
    let towards_eye = if round.is_multiple_of(5) { pair.cylinders()[0].direction } else { random::vector(rng) };
    let mut view = View::new(Camera::new(pair.cylinders()[0].point, towards_eye, 3.0));
    (view.camera.perspective, view.hidden) = (round % 2 == 1, vec![1]);
    (pair, view)
}

/// Where the ray through `pixel` enters the scene's first rod, in the world. A linear map makes that rod round.
fn entry(cylinder: &Cylinder, scene: &Scene, camera: &Camera, pixel: Pixel) -> Option<Vector> {
    let (rod, half) = (&scene.rods[0], f64::from(SIDE) / 2.0);
    let world = |point: Vector| camera.to_world(point / half);
    let place = Vector::new(pixel.x - half, half - pixel.y, 0.0);
    let (origin, step) = (world(place), world(place * (1.0 + scene.convergence) - Vector::z()) - world(place));
    let [from, to] = rod.span.map(|end| world(rod.anchor + end * rod.direction));
    let [major, minor] = cylinder.semi_axes();
    let unit = Matrix3::from_columns(&[major, minor, to - from]).try_inverse().unwrap();
    let (start, run) = (unit * (origin - from), unit * step);
    let (a, b, c) = (run.xy().norm_squared().max(1e-40), start.xy().dot(&run.xy()), start.xy().norm_squared() - 1.0);
    let root = Some(b * b - a * c).filter(|square| *square >= 0.0)?.sqrt();
    let ends = [0.0, 1.0].map(|end| (end - start.z) / run.z);
    let near = ((-b - root) / a).max(ends[0].min(ends[1]));
    (near <= ((root - b) / a).min(ends[0].max(ends[1]))).then(|| origin + step * near)
}

fn pixels() -> impl Iterator<Item = Pixel> {
    (0..SIDE * SIDE).map(|at| Pixel::new(f64::from(at % SIDE) + 0.5, f64::from(at / SIDE) + 0.5))
}

#[test]
fn pixels_outlines_and_picks_are_those_of_the_exact_solid() {
    let (mut rng, mut inside) = (Rng::with_seed(1), 0);
    for round in 0..30 {
        let (pair, view) = pair(&mut rng, round);
        let scene = Scene::new(pair.cylinders(), &view, [f64::from(SIDE); 2]);
        let (rgba, outline) = (figure(&pair, view.clone(), Style::Flat).to_rgba(), scene.outline(&scene.rods[0]));
        let edges = || outline.iter().zip(outline.iter().cycle().skip(1));
        for (pixel, colour) in pixels().zip(rgba.chunks(4)) {
            let exact = entry(&pair.cylinders()[0], &scene, &view.camera, pixel);
            let inset =
                edges().map(|(a, b)| (b - a).normalize().perp(&(pixel - a))).reduce(f64::min).unwrap_or(f64::MIN);
            assert!(inset.abs() < 0.15 || exact.is_some() == (inset > 0.0), "{round}: {pixel} {inset}");
            // An end that is seen edge on is drawn a pixel thick.
            assert!(inset.abs() < 2.5 || colour[3] == if inset > 0.0 { 255 } else { 0 }, "{round}: {pixel} {inset}");
            if let Some(exact) = exact.filter(|_| inset > 2.5) {
                inside += 1;
                let picked = scene.pick(pixel, 0.0).unwrap().1;
                assert!((picked - exact).norm() < 1e-6 || is_near_end(&scene, &view.camera, exact), "{round}: {pixel}");
            }
        }
    }
    assert!(inside > 30_000, "{inside}");
}

/// Round the rim, a pixel is part side and part end.
fn is_near_end(scene: &Scene, camera: &Camera, point: Vector) -> bool {
    let rod = &scene.rods[0];
    let along = (camera.view_from_world(point) * f64::from(SIDE) / 2.0 - rod.anchor).dot(&rod.direction);
    rod.span.iter().any(|end| (end - along).abs() < 3.0)
}

/// The brightness from above of the pixel whose centre is at `target`.
fn brightness(cylinders: Vec<Cylinder>, target: Vector, style: Style) -> u8 {
    let view = View::new(Camera::new(target + Vector::new(-0.05, 0.05, 0.0), Vector::z(), 8.0));
    let mut figure = figure(&Configuration::new("", cylinders).unwrap(), view, style);
    figure.view.length = 20.0;
    figure.to_rgba()[4 * (SIDE * SIDE / 2 + SIDE / 2) as usize]
}

fn along_x(y: f64, z: f64, radius: f64) -> Cylinder {
    Cylinder::new(Vector::new(0.0, y, z), Vector::x(), radius, Colour([200; 3])).unwrap()
}

#[test]
fn a_point_of_an_ellipse_is_lit_as_that_of_a_circle_with_its_normal() {
    let (major, far) = (Vector::new(0.0, 3.0, 2.0), along_x(50.0, 0.0, 1.0));
    let ellipse = along_x(0.0, 0.0, 1.5).with_major(major).unwrap();
    let minor = ellipse.semi_axes()[1];
    let mut seen = Vec::new();
    for (sin, cos) in [0.4_f64, 0.8, 1.5, 2.2].map(f64::sin_cos) {
        let normal = (major * cos / major.norm_squared() + minor * sin / minor.norm_squared()).normalize();
        let flat = brightness(vec![ellipse, far], major * cos + minor * sin, Style::Plain);
        let round = brightness(vec![along_x(0.0, 0.0, 4.0), far], 4.0 * normal, Style::Plain);
        assert!(flat.abs_diff(round) <= 1, "{flat} {round}");
        seen.push(flat);
    }
    assert!(seen[0].abs_diff(seen[3]) > 15, "{seen:?}");
}

#[test]
fn a_blade_shades_more_with_its_face_than_with_its_edge() {
    let floor = Cylinder::new(Vector::new(0.0, 0.0, -50.0), Vector::y(), 50.0, Colour([200; 3])).unwrap();
    let under = |major: Vector| {
        let blade = along_x(4.0, 5.0, 0.1).with_major(2.0 * major.normalize()).unwrap();
        brightness(vec![floor, blade], Vector::zeros(), Style::Shaded)
    };
    let open = brightness(vec![floor, along_x(4.0, 5.0, 0.1)], Vector::zeros(), Style::Shaded);
    let [edge, face] = [Vector::new(0.0, 4.0, 5.0), Vector::new(0.0, 5.0, -4.0)].map(under);
    assert!(edge.abs_diff(open) < 8 && face + 50 < edge, "{open} {edge} {face}");
}

#[test]
fn an_ellipse_that_is_nearly_a_circle_looks_like_it() {
    let round = named("a89");
    let nearly = |old: &Cylinder| old.with_major(old.semi_axes()[0] * (1.0 + 1e-9)).unwrap();
    let nearly = Configuration::new("", round.cylinders().iter().map(nearly).collect()).unwrap();
    let view = View::new(frame(&round, Viewpoint::Auto).unwrap());
    let [a, b] = [&round, &nearly].map(|each| figure(each, view.clone(), Style::Shaded).to_rgba());
    assert!(!nearly.is_round() && a.iter().zip(&b).all(|(a, b)| a.abs_diff(*b) <= 1));
}

#[test]
fn a_section_is_an_ellipse_that_every_tangent_meets() {
    let configuration = random::stretched(&named("a89"), &mut Rng::with_seed(2));
    for (index, cylinder) in configuration.cylinders().iter().enumerate() {
        let marks = SectionDrawing::new(configuration.cylinders(), index, Pixel::zeros(), 1000.0).marks([0; 4], None);
        let Mark::Polygon { corners, .. } = &marks[6] else { panic!() };
        let lengths = || corners.iter().map(Pixel::norm);
        assert!((lengths().fold(0.0, f64::max) / lengths().fold(1e9, f64::min) - cylinder.aspect()).abs() < 1e-9);
        let lines = marks.iter().filter_map(|mark| match mark {
            Mark::Stroke { from, to, colour, .. } if colour[3] == 255 && from != to => Some((*from, to - from)),
            _ => None,
        });
        let gap = |(from, along): (Pixel, Pixel)| {
            let distance = |point: &Pixel| along.normalize().perp(point);
            distance(&from).abs() - corners.iter().map(distance).fold(0.0, f64::max)
        };
        let gaps: Vec<f64> = lines.map(gap).collect();
        assert!(gaps.len() == 6 && gaps.iter().all(|gap| (-0.01..0.2).contains(gap)), "{gaps:?}");
    }
}

#[test]
fn any_ellipses_are_drawn_in_every_style_with_their_aspects() {
    let mut rng = Rng::with_seed(3);
    let blade = along_x(0.0, 0.0, 1e-4).with_major(Vector::new(0.0, 6e3, 8e3) * 0.99).unwrap();
    let extreme = Configuration::new("", vec![blade, along_x(1.0, 0.0, 1.0)]).unwrap();
    for configuration in [extreme, random::flattened(&random::scattered(&mut rng, 32), &mut rng)] {
        for style in [Style::Shaded, Style::Flat, Style::Diagram, Style::Section] {
            let mut figure = figure(&configuration, View::new(frame(&configuration, Viewpoint::Auto).unwrap()), style);
            figure.view.look = rng.choice([Look::Solid, Look::SeeThrough, Look::Axes]).unwrap();
            (figure.view.camera.perspective, figure.annotations.labels, figure.annotations.legend) =
                (rng.bool(), true, true);
            let svg = figure.to_svg();
            assert!(roxmltree::Document::parse(&svg).is_ok() && !svg.contains("NaN") && svg.contains(", aspect "));
            assert!(figure.to_rgba().chunks(4).any(|pixel| pixel[3] > 0));
        }
    }
}
