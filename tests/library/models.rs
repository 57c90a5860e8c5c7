//! Meshes, read back by other people's readers.

use std::collections::HashMap;
use std::fs::File;
use std::io::Read;

use ncross::figure::{DataOptions, export_data};
use ncross::geometry::{Colour, Configuration, Contact, Cylinder, Vector, pairs};

use crate::{named, random};

struct Solid {
    vertices: Vec<Vector>,
    triangles: Vec<[usize; 3]>,
}

fn export(configuration: &Configuration, extension: &str, size_mm: f64, overlap_mm: f64) -> (File, Option<String>) {
    let folder = tempfile::tempdir().unwrap();
    let (path, mut options) = (folder.path().join("model").with_extension(extension), DataOptions::default());
    (options.model.size_mm, options.model.overlap_mm) = (size_mm, overlap_mm);
    let warning = export_data(configuration, &options, &path).unwrap();
    (File::open(path).unwrap(), warning)
}

fn model_xml(file: File) -> String {
    let mut xml = String::new();
    zip::ZipArchive::new(file).unwrap().by_name("3D/3dmodel.model").unwrap().read_to_string(&mut xml).unwrap();
    xml
}

/// The triangles of each colour, with their own vertices.
fn solids(xml: &str) -> Vec<Solid> {
    let document = roxmltree::Document::parse(xml).unwrap();
    let all = |tag, keys: [&'static str; 3]| {
        let nodes = document.descendants().filter(move |node| node.has_tag_name(tag));
        nodes.map(move |node| keys.map(|key| node.attribute(key).unwrap().parse::<f64>().unwrap()))
    };
    let vertices: Vec<Vector> = all("vertex", ["x", "y", "z"]).map(Vector::from).collect();
    let corners = all("triangle", ["v1", "v2", "v3"]).map(|corners| corners.map(|corner| corner as usize));
    let coloured: Vec<_> = corners.zip(all("triangle", ["p1", "p2", "p3"])).collect();
    let solid = |part: &[([usize; 3], [f64; 3])]| {
        let corners = || part.iter().flat_map(|triangle| triangle.0);
        let (first, last) = (corners().min().unwrap(), corners().max().unwrap());
        let triangles = part.iter().map(|triangle| triangle.0.map(|corner| corner - first)).collect();
        Solid { vertices: vertices[first..=last].to_vec(), triangles }
    };
    coloured.chunk_by(|a, b| a.1 == b.1).map(solid).collect()
}

#[test]
fn an_stl_is_closed_and_of_the_size_asked_for() {
    let (mut file, warning) = export(&named("a89"), "stl", 150.0, 0.3);
    let mesh = stl_io::read_stl(&mut file).unwrap();
    mesh.validate().unwrap();
    let longest =
        (0..3).map(|axis| mesh.vertices.iter().map(|vertex| vertex[axis]).fold(0.0, f32::max)).fold(0.0, f32::max);
    assert!((longest - 150.0).abs() < 0.05 && warning.is_none(), "{longest}");
}

#[test]
fn each_solid_is_closed_holds_its_contacts_and_overlaps_as_asked() {
    let solids = solids(&model_xml(export(&named("e9"), "3mf", 200.0, 0.4).0));
    assert_eq!(solids.len(), 8);
    solids.iter().for_each(assert_closed);
    let mut rods = Vec::new();
    for Solid { vertices, triangles } in &solids {
        let [.., from, to] = vertices[..] else { panic!() };
        let (radius, length) = ((vertices[0] - from).norm(), (to - from).norm());
        let volume: f64 =
            triangles.iter().map(|&[a, b, c]| vertices[a].cross(&vertices[b]).dot(&vertices[c]) / 6.0).sum();
        assert!((volume / (std::f64::consts::PI * radius * radius * length) - 1.0).abs() < 0.01);
        rods.push((Cylinder::new(from, to - from, radius, Colour::of_index(0)).unwrap(), length));
    }
    for (i, k) in pairs(rods.len()) {
        let contact = Contact::between(&[rods[i].0, rods[k].0], 0, 1);
        assert!((contact.gap + 0.4).abs() < 0.002, "{}", contact.gap);
        assert!((0.0..rods[i].1).contains(&contact.along[0]) && (0.0..rods[k].1).contains(&contact.along[1]));
    }
}

#[test]
fn solids_of_ellipses_are_closed_fill_their_box_and_overlap_as_asked() {
    let configuration = random::stretched(&named("e9"), &mut fastrand::Rng::with_seed(1));
    let solids = solids(&model_xml(export(&configuration, "3mf", 200.0, 0.4).0));
    let (mut low, mut high) = (Vector::repeat(f64::MAX), Vector::zeros());
    for Solid { vertices, .. } in &solids {
        vertices.iter().for_each(|vertex| (low, high) = (low.inf(vertex), high.sup(vertex)));
    }
    assert!(low.amax() < 0.01 && (high.max() - 200.0).abs() < 0.01, "{low} {high}");
    solids.iter().for_each(assert_closed);
    for (i, k) in pairs(solids.len()) {
        let [first, second] = [i, k].map(|index| configuration.cylinders()[index]);
        let normal = first.direction.cross(&second.direction).normalize();
        let towards = normal * normal.dot(&(second.point - first.point)).signum();
        let reach = |solid: &Solid, way: Vector| solid.vertices.iter().map(|at| at.dot(&way)).fold(f64::MIN, f64::max);
        let overlap = reach(&solids[i], towards) + reach(&solids[k], -towards);
        assert!((0.389..0.401).contains(&overlap), "{overlap}");
    }
    stl_io::read_stl(&mut export(&configuration, "stl", 200.0, 0.4).0).unwrap().validate().unwrap();
}

fn assert_closed(Solid { triangles, .. }: &Solid) {
    let mut edges: HashMap<[usize; 2], usize> = HashMap::new();
    triangles
        .iter()
        .flat_map(|&[a, b, c]| [[a, b], [b, c], [c, a]])
        .for_each(|edge| *edges.entry(edge).or_default() += 1);
    assert!(edges.iter().all(|(&[a, b], &count)| count == 1 && edges.contains_key(&[b, a])));
}

#[test]
fn a_3mf_has_colours_and_keeps_a_name_as_text() {
    let xml = model_xml(export(&named("a89").named("<a href=\"x\">&"), "3mf", 100.0, 0.0).0);
    let document = roxmltree::Document::parse(&xml).unwrap();
    assert!(document.descendants().any(|node| node.text() == Some("<a href=\"x\">&")));
    assert!(xml.to_lowercase().contains("#ffa500") && document.root_element().attribute("unit") == Some("millimeter"));
}

#[test]
fn a_thin_cylinder_gets_a_warning_with_a_size_that_cures_it() {
    let warning = export(&named("m150q"), "stl", 100.0, 0.0).1.unwrap();
    let size_mm = warning.rsplit(' ').nth(1).unwrap().parse().unwrap();
    assert!(
        warning.contains("too thin to print") && export(&named("m150q"), "stl", size_mm, 0.0).1.is_none(),
        "{warning}"
    );
}

#[test]
fn a_3mf_is_one_object_with_a_colour_group() {
    let xml = model_xml(export(&named("a89"), "3mf", 100.0, 0.0).0);
    let document = roxmltree::Document::parse(&xml).unwrap();
    let count = |tag: &str| document.descendants().filter(|node| node.tag_name().name() == tag).count();
    assert_eq!(["object", "item", "colorgroup", "color"].map(count), [1, 1, 1, 7]);
    assert!(xml.contains("<m:colorgroup"));
}

#[test]
fn a_glb_is_the_same_model_with_y_up() {
    let mut bytes = Vec::new();
    export(&named("a89"), "glb", 100.0, 0.0).0.read_to_end(&mut bytes).unwrap();
    let json: serde_json::Value =
        serde_json::Deserializer::from_slice(&bytes[20..]).into_iter().next().unwrap().unwrap();
    let solids = solids(&model_xml(export(&named("a89"), "3mf", 100.0, 0.0).0));
    let depth = solids.iter().flat_map(|solid| &solid.vertices).map(|vertex| vertex.y).fold(0.0, f64::max);
    for (index, solid) in solids.iter().enumerate() {
        let positions = json["meshes"][index]["primitives"][0]["attributes"]["POSITION"].as_u64().unwrap() as usize;
        let high: [f64; 3] = serde_json::from_value(json["accessors"][positions]["max"].clone()).unwrap();
        let turned = solid.vertices.iter().map(|at| Vector::new(at.x, at.z, depth - at.y) / 1000.0);
        assert!((turned.reduce(|a, b| a.sup(&b)).unwrap() - Vector::from(high)).norm() < 1e-7);
    }
}
