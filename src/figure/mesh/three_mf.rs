//! 3MF: one object, made of a coloured part for each cylinder, so that a slicer keeps them together.

use std::io::{self, Cursor, Write};

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use super::{Model, Solid};
use crate::figure::escape_xml;

const CONTENT_TYPES: &str = concat!(
    r#"<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">"#,
    r#"<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>"#,
    r#"<Default Extension="model" ContentType="application/vnd.ms-package.3dmanufacturing-3dmodel+xml"/></Types>"#
);

const RELATIONSHIPS: &str = concat!(
    r#"<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">"#,
    r#"<Relationship Target="/3D/3dmodel.model" Id="model" Type="http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel"/>"#,
    "</Relationships>"
);

/// The materials have id 1, and the parts follow.
const FIRST_PART: usize = 2;

pub(super) fn write(model: &Model, output: &mut dyn Write) -> io::Result<()> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (path, xml) in [
        ("[Content_Types].xml", CONTENT_TYPES),
        ("_rels/.rels", RELATIONSHIPS),
        ("3D/3dmodel.model", &model_xml(model)),
    ] {
        archive.start_file(path, SimpleFileOptions::default())?;
        write!(archive, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{xml}\n")?;
    }
    output.write_all(archive.finish()?.get_ref())
}

fn model_xml(model: &Model) -> String {
    let (name, whole) = (escape_xml(&model.name), FIRST_PART + model.solids.len());
    let material = |solid: &Solid| {
        format!("<base name=\"{}\" displaycolor=\"{}\"/>", solid.colour, solid.colour.hex().to_uppercase())
    };
    let materials: String = model.solids.iter().map(material).collect();
    let parts: String = model.solids.iter().enumerate().map(part_xml).collect();
    let components: String = (FIRST_PART..whole).map(|id| format!("<component objectid=\"{id}\"/>")).collect();
    format!(
        "<model unit=\"millimeter\" xml:lang=\"en\" xmlns=\"http://schemas.microsoft.com/3dmanufacturing/core/2015/02\">\n\
         <metadata name=\"Title\">{name}</metadata>\n<resources>\n<basematerials id=\"1\">{materials}</basematerials>\n{parts}\
         <object id=\"{whole}\" type=\"model\" name=\"{name}\"><components>{components}</components></object>\n\
         </resources>\n<build><item objectid=\"{whole}\"/></build>\n</model>"
    )
}

fn part_xml((index, solid): (usize, &Solid)) -> String {
    let vertices: String = solid
        .vertices
        .iter()
        .map(|at| format!("<vertex x=\"{:.7}\" y=\"{:.7}\" z=\"{:.7}\"/>\n", at.x, at.y, at.z))
        .collect();
    let triangles: String =
        solid.triangles.iter().map(|[a, b, c]| format!("<triangle v1=\"{a}\" v2=\"{b}\" v3=\"{c}\"/>\n")).collect();
    format!(
        "<object id=\"{}\" type=\"model\" name=\"{}\" pid=\"1\" pindex=\"{index}\"><mesh>\n\
         <vertices>\n{vertices}</vertices>\n<triangles>\n{triangles}</triangles>\n</mesh></object>\n",
        FIRST_PART + index,
        solid.name
    )
}
