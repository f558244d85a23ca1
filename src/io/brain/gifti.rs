//! GIFTI: a surface, values for the vertices of one, or both. Each array states its intent.

use super::finish_surface;
use super::gifti_array::{self, Matrix};
use crate::io::data::{Kind, Rows, Unplaced, name_from_path};
use crate::io::decode::{Budget, Numbers};
use crate::io::error::Cause;
use crate::io::read::{Omission, Omissions, Result, parse_number};
use crate::io::xml::tree::{self, Node};
use crate::mesh::labels::LabelTable;
use crate::mesh::raw::RawMesh;
use crate::mesh::{Element, Hemisphere, Property};

/// The coordinates stay as they are stored. A transform beside them only leads to another space.
pub(in crate::io) fn read_surface(
    bytes: &[u8],
    file_name: &str,
    mut budget: Budget,
) -> Result<RawMesh> {
    let text = tree::as_text(bytes);
    let root = tree::parse(&text, true, &mut budget)?;
    let with_intent =
        |wanted: &'static str| root.all("DataArray").filter(move |a| intent(a) == wanted);
    let (points, triangles) = match (with_intent("POINTSET").next(), with_intent("TRIANGLE").next())
    {
        (Some(points), Some(triangles)) => (points, triangles),
        (None, None) => return Err(Cause::DataOnly(Kind::Gifti.description()).into()),
        (Some(_), None) => return Err(Cause::PointCloud.into()),
        (None, Some(_)) => return Err(Cause::Malformed("it has triangles but no points").into()),
    };
    let mut triples = |array| match gifti_array::read(array, &mut budget)? {
        Matrix { values, width: 3 } => Result::Ok(Numbers::Parsed(values)),
        _ => Err(Cause::Malformed("the points or triangles do not have three columns").into()),
    };
    let (positions, corners) = (triples(points)?.into_points()?, triples(triangles)?.to_indices()?);
    let mut raw = RawMesh { positions, corners, ..RawMesh::default() };
    if with_intent("POINTSET").count() > 1 {
        raw.warnings.push("The file has several sets of points. Only the first is shown.".into());
    }

    let mut data = data_in(&root, &mut budget)?;
    data.name_columns("data");
    let mut omissions = Omissions::default();
    raw.hemisphere = data.hemisphere;
    for property in data.properties {
        if property.name.eq_ignore_ascii_case("normals") {
            omissions.add(Omission::Normals);
        } else if data.rows == Rows::Vertices && property.values.len() == raw.positions.len() {
            raw.properties.push(property);
        } else {
            omissions.add_named(format!("the array “{}”", property.name));
        }
    }
    raw.notes.extend(omissions.sentence());
    finish_surface(raw, file_name)
}

pub(in crate::io) fn read_data(bytes: &[u8], budget: &mut Budget) -> Result<Unplaced> {
    data_in(&tree::parse(&tree::as_text(bytes), true, budget)?, budget)
}

fn data_in(root: &Node, budget: &mut Budget) -> Result<Unplaced> {
    let table = root.child("LabelTable").map(label_table).unwrap_or_default();
    let mut data = Unplaced::new(Rows::Vertices);
    let structure = |node| metadata(node, "AnatomicalStructurePrimary");
    let mut structures = [root].into_iter().chain(root.all("DataArray")).filter_map(structure);
    data.hemisphere = structures.find_map(|name| Hemisphere::in_name(&name));

    for array in root.all("DataArray") {
        let intent = intent(array);
        if intent == "POINTSET" || intent == "TRIANGLE" {
            continue;
        }
        let Matrix { values, width } = gifti_array::read(array, budget)?;
        let name = title(array);
        if intent == "NODE_INDEX" {
            data.rows = Rows::Listed(Numbers::Parsed(values).to_indices()?);
        } else if intent.ends_with("VECTOR") || intent == "DISPVECT" {
            data.add_tuples(&name, values, width)?;
        } else {
            for column in 0..width {
                let values = values.iter().skip(column).step_by(width).copied().collect();
                let numbers = Property::new(name.clone(), Element::Vertex, values);
                // A table of one entry is only the placeholder for "no label".
                let is_labels = intent == "LABEL"
                    || (table.len() > 1 && array.attribute("DataType").contains("INT"));
                let property = if is_labels { numbers.with_labels(&table) } else { numbers };
                let names = property.labels.iter().map(|label| label.name().len() as u64 + 64);
                budget.spend(names.sum(), 1)?;
                data.add(property)?;
            }
        }
    }
    Ok(data)
}

fn intent(array: &Node) -> String {
    array.attribute("Intent").trim_start_matches("NIFTI_INTENT_").to_owned()
}

fn metadata(node: &Node, name: &str) -> Option<String> {
    let is_named = |entry: &&Node| entry.child("Name").is_some_and(|key| key.text.trim() == name);
    Some(node.child("MetaData")?.all("MD").find(is_named)?.child("Value")?.line())
}

/// FreeSurfer names an array by the path that it came from, and Workbench by `#1`.
fn title(array: &Node) -> String {
    match metadata(array, "Name").unwrap_or_default() {
        name if name.starts_with('#') => String::new(),
        name if name.starts_with(['/', '.', '\\']) || name.contains(":\\") => name_from_path(&name),
        name => name,
    }
}

fn label_table(table: &Node) -> LabelTable {
    let entry = |label: &Node| {
        let number = |name| parse_number(label.attribute(name).as_bytes());
        // The first version of the format said `Index`.
        let key = number("Key").or(number("Index"))?;
        let colour = || Some([number("Red")?, number("Green")?, number("Blue")?]);
        let colour = colour().map(|channels| {
            let scale = if channels.iter().any(|&channel| channel > 1.0) { 1.0 } else { 255.0 };
            channels.map(|channel| (channel * scale).round() as u8)
        });
        Some((key as i64, (label.line(), colour)))
    };
    table.all("Label").filter_map(entry).collect()
}
