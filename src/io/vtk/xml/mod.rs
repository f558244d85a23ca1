//! VTK's XML formats: VTP and VTU, and the grids VTS, VTR and VTI.

mod polyhedra;
mod store;

use glam::{DMat3, DVec3};

use super::array::{Array, MOST_COLUMNS, Role};
use super::cells::Cells;
use super::dataset::{Dataset, Piece};
use super::grid::Grid;
use super::shapes::{POLY_LINE, POLY_VERTEX, POLYGON, POLYHEDRON, STRIP};
use crate::io::ReadError;
use crate::io::decode::{Budget, Numbers};
use crate::io::error::{Cause, excerpt};
use crate::io::read::Result;
use crate::io::write::vtp::EDGE_VERTICES;
use crate::io::xml::tree::{self, Node};
use crate::mesh::raw::RawMesh;
use polyhedra::Faces;
use store::Store;

/// Polydata's cells are numbered in this order.
const POLYDATA: [(&str, u8); 4] =
    [("Verts", POLY_VERTEX), ("Lines", POLY_LINE), ("Polys", POLYGON), ("Strips", STRIP)];
const KINDS: [&str; 5] =
    ["PolyData", "UnstructuredGrid", "StructuredGrid", "RectilinearGrid", "ImageData"];

pub(super) fn read(bytes: &[u8], mut budget: Budget) -> Result<RawMesh> {
    // Raw appended data is not XML, so the document ends at its underscore.
    let start = memchr::memmem::find(bytes, b"<AppendedData");
    let underscore = start.and_then(|at| Some(at + memchr::memchr(b'_', &bytes[at..])?));
    let text = tree::as_text(&bytes[..underscore.unwrap_or(bytes.len())]);
    let root = tree::parse(&text, underscore.is_none(), &mut budget)?;
    let mut store = Store::new(&root, underscore.map_or(&[], |at| &bytes[at + 1..]), budget)?;

    let whole = KINDS.into_iter().find_map(|kind| root.child(kind)).ok_or_else(|| match &*root
        .attribute("type")
    {
        "Collection" | "vtkMultiBlockDataSet" => Cause::ListOfFiles.into(),
        kind if kind.strip_prefix('P').is_some_and(|kind| KINDS.contains(&kind)) => {
            Cause::ListOfFiles.into()
        }
        kind => ReadError::expected("a VTK file of polygons or a grid", kind.as_bytes()),
    })?;
    let mut dataset = Dataset::default();
    // The pieces share these, and looking them up for each would take quadratic time.
    let image = whole.is("ImageData").then(|| image_frame(whole)).transpose()?;
    for piece in whole.all("Piece") {
        dataset.add(read_piece(piece, whole, image, &mut store)?)?;
    }
    if let Some(field) = whole.child("FieldData") {
        let is_ours = |array: &Node| {
            let name = array.attribute("Name");
            name == EDGE_VERTICES || name.ends_with("-label-names")
        };
        if field.children.iter().any(is_ours) {
            dataset.field_data = read_arrays(Some(field), 0, &mut store)?;
        }
    }
    dataset.finish(&mut store.budget)
}

fn read_piece(
    node: &Node,
    whole: &Node,
    image: Option<(DVec3, DMat3)>,
    store: &mut Store,
) -> Result<Piece> {
    let mut piece = Piece::default();
    if let Some(points) = node.child("Points").and_then(|points| points.children.first()) {
        piece.points = read_points(points, store)?;
    }
    if whole.is("PolyData") {
        for (name, cell_type) in POLYDATA {
            let count = node.count(&format!("NumberOf{name}"))?;
            piece.cells.append(read_cells(node.child(name), count, Some(cell_type), store)?);
        }
    } else if whole.is("UnstructuredGrid") {
        piece.cells = read_cells(node.child("Cells"), node.count("NumberOfCells")?, None, store)?;
    } else {
        let [x0, x1, y0, y1, z0, z1] = numbers_in(node, "Extent", [0.0; 6])?;
        let grid = Grid::new([x1 - x0, y1 - y0, z1 - z0].map(|steps| steps + 1.0))?;
        if let Some((origin, steps)) = image {
            let first = origin + steps * DVec3::new(x0, y0, z0);
            piece.points = grid.even_points(first, steps, &mut store.budget)?;
        } else if let Some([x, y, z]) = node.child("Coordinates").map(|all| &all.children[..]) {
            let mut axis = |array| store.numbers(array)?.into_values();
            let axes = [axis(x)?, axis(y)?, axis(z)?];
            piece.points = grid.points_on(&axes, &mut store.budget)?;
        }
        piece.grid = Some(grid);
    }
    check_count(node.count("NumberOfPoints")?, piece.points.len(), "point")?;
    let cells = piece.grid.map_or(piece.cells.types.len(), Grid::cell_count);
    piece.point_data = read_arrays(node.child("PointData"), piece.points.len(), store)?;
    piece.cell_data = read_arrays(node.child("CellData"), cells, store)?;
    Ok(piece)
}

fn check_count(promised: Option<u64>, found: usize, what: &str) -> Result {
    match (promised, found as u64) {
        (Some(promised), found) if promised != found => {
            let cause = format!("a piece has {found} {what}s, but its header says {promised}");
            Err(Cause::Invalid(cause).into())
        }
        _ => Ok(()),
    }
}

fn read_points(array: &Node, store: &mut Store) -> Result<Vec<DVec3>> {
    let numbers = store.numbers(array)?;
    if array.count("NumberOfComponents")? != Some(2) {
        return numbers.into_points();
    }
    Ok(numbers.into_values()?.as_chunks().0.iter().map(|&[x, y]| DVec3::new(x, y, 0.0)).collect())
}

/// Without a `cell_type`, the file lists one for each cell.
fn read_cells(
    node: Option<&Node>,
    count: Option<u64>,
    cell_type: Option<u8>,
    store: &mut Store,
) -> Result<Cells> {
    let Some(node) = node.filter(|_| count != Some(0)) else {
        return check_count(count, 0, "cell").map(|()| Cells::default());
    };
    let find = |name: &str| node.children.iter().find(|array| array.attribute("Name") == name);
    let mut indices = |name: &str| {
        let missing = || Cause::Invalid(format!("the cells have no array “{name}”"));
        store.numbers(find(name).ok_or_else(missing)?)?.to_indices()
    };
    let mut ends = indices("offsets")?;
    // Some programs write the zero that VTK itself keeps in front.
    if ends.first() == Some(&0) && count == Some(ends.len() as u64 - 1) {
        ends.remove(0);
    }
    check_count(count, ends.len(), "cell")?;
    let types = match cell_type {
        Some(cell_type) => vec![cell_type; ends.len()],
        None => indices("types")?.into_iter().map(|number| number.min(255) as u8).collect(),
    };
    let cells = Cells::new(types, ends, indices("connectivity")?)?;
    if !cells.types.contains(&POLYHEDRON) {
        return Ok(cells);
    }
    let faces = match find("face_connectivity") {
        None => Faces::Streams(indices("faces")?),
        Some(_) => Faces::Shared {
            points: indices("face_connectivity")?,
            offsets: indices("face_offsets")?,
            of_cells: indices("polyhedron_to_faces")?,
            cell_offsets: indices("polyhedron_offsets")?,
        },
    };
    polyhedra::with_faces(cells, &faces, &mut store.budget)
}

/// The arrays of `PointData`, `CellData` or `FieldData`, which has `count` tuples.
fn read_arrays(section: Option<&Node>, count: usize, store: &mut Store) -> Result<Vec<Array>> {
    let Some(section) = section else { return Ok(Vec::new()) };
    let [shown, normals, texture] = ["Scalars", "Normals", "TCoords"].map(|a| section.attribute(a));
    let read = |node: &Node| {
        let name = node.attribute("Name");
        let width = node.count("NumberOfComponents")?.unwrap_or(1).max(1);
        let values = store.values(node, width.saturating_mul(count as u64))?;
        let width = width.min(u32::MAX.into()) as usize;
        let is = |active: &String| !name.is_empty() && name == *active;
        let role = match () {
            () if is(&normals) => Role::Normals,
            () if is(&texture) => Role::TextureCoordinates,
            () => Role::guess(&name, width, node.attribute("type") == "UInt8", is(&shown)),
        };
        Ok(Array { name, width, titles: component_names(node, width), role, values })
    };
    section
        .children
        .iter()
        .filter(|node| node.is("DataArray") || node.is("Array"))
        .map(read)
        .collect()
}

fn component_names(array: &Node, width: usize) -> Vec<String> {
    let mut titles = Vec::new();
    for (key, title) in array.attributes() {
        let index = key.strip_prefix("ComponentName").and_then(|index| index.parse::<usize>().ok());
        if let Some(index) = index.filter(|&index| index < width.min(MOST_COLUMNS)) {
            titles.resize(titles.len().max(index + 1), String::new());
            titles[index] = title;
        }
    }
    titles
}

/// An image's origin, and its step along each axis.
fn image_frame(image: &Node) -> Result<(DVec3, DMat3)> {
    let rows = numbers_in(image, "Direction", DMat3::IDENTITY.to_cols_array())?;
    let spacing = DMat3::from_diagonal(numbers_in(image, "Spacing", [1.0; 3])?.into());
    let steps = DMat3::from_cols_array(&rows).transpose() * spacing;
    Ok((numbers_in(image, "Origin", [0.0; 3])?.into(), steps))
}

fn numbers_in<const N: usize>(node: &Node, name: &str, default: [f64; N]) -> Result<[f64; N]> {
    let text = node.attribute(name);
    let numbers = Numbers::parse(text.as_bytes())?.into_values()?;
    let misfit = || format!("{name} is “{}”, and not {N} numbers", excerpt(text.as_bytes()));
    let numbers = if numbers.is_empty() { default.into() } else { numbers };
    numbers.try_into().map_err(|_| Cause::Invalid(misfit()).into())
}
