//! VTK's legacy and XML files. Those in `tests/science` were written by VTK itself.

use baryview::io::ReadErrorKind::{
    IndexOutOfRange, Malformed, NoSurface, Truncated, UnsupportedFormat,
};
use baryview::io::{self, Format};
use baryview::mesh::{Element, Mesh};

use crate::support::{
    assert_same, assert_triangle, assert_warns, gzip, open, property, read_in_chunks, refused,
    science, science_names,
};

pub fn legacy(dataset: &str) -> String {
    format!("# vtk DataFile Version 3.0\ntitle\nASCII\nDATASET {dataset}\n")
}

const TRIANGLE: &str = "POLYDATA\nPOINTS 3 float\n0 0 0 1.5 0 0 0 2 0\nPOLYGONS 1 4\n3 0 1 2";
const CUBE_POINTS: &str =
    "UNSTRUCTURED_GRID\nPOINTS 9 int\n0 0 0 1 0 0 1 1 0 0 1 0 0 0 1 1 0 1 1 1 1 0 1 1 0 0 2";

fn cells(types: &str, cells: &[&str]) -> String {
    let counted = cells.iter().map(|cell| format!("{} {cell}\n", cell.split(' ').count()));
    let (count, list) = (cells.len(), counted.collect::<String>());
    let size = list.split_whitespace().count();
    legacy(&format!("{CUBE_POINTS}\nCELLS {count} {size}\n{list}CELL_TYPES {count}\n{types}"))
}

/// `cell_at` gives the cell that has a triangle's centre.
fn assert_data(name: &str, mesh: &Mesh, cell_at: impl Fn([f64; 3]) -> usize) {
    let (height, flow) = (property(mesh, "height"), property(mesh, "flow rate"));
    for (vertex, &[x, y, z]) in mesh.positions().iter().enumerate() {
        assert_eq!(height.values()[vertex], x + 2.0 * y + 3.0 * z, "{name}");
        let components = flow.components().iter().map(|component| component.values()[vertex]);
        assert_eq!(components.collect::<Vec<_>>(), [y, z, x], "{name}");
        assert_eq!(flow.values()[vertex], (x * x + y * y + z * z).sqrt(), "{name}");
    }
    let (number, material) = (property(mesh, "number"), property(mesh, "material"));
    assert_eq!([height.on(), number.on()], [Element::Vertex, Element::Face]);
    for (face, corners) in mesh.face_ids().zip(mesh.triangles()) {
        let along = |axis| corners.iter().map(|&v| mesh.positions()[v as usize][axis]).sum::<f64>();
        let cell = cell_at([0, 1, 2].map(|axis| along(axis) / 3.0));
        assert_eq!((mesh.file_face(face), number.values()[face.index()]), (cell, cell as f64));
        let label = material.label(material.values()[face.index()]).unwrap();
        assert_eq!(label.name(), ["mild steel", "brass"][cell % 2], "{name}");
    }
}

#[test]
fn polydata_reads_the_same_in_every_encoding_and_its_cell_data_skips_vertices_and_lines() {
    for name in science_names("squares-", 10) {
        let mesh = open(science(&name));
        assert_eq!((mesh.face_count(), mesh.health().area), (6, 3.0), "{name}");
        assert_eq!(mesh.warnings(), [""; 0], "{name}");
        assert_data(&name, &mesh, |[x, y, _]| match x as usize {
            0 => 2,
            1 => 3 + usize::from(y > 0.5),
            _ => 5,
        });
    }
}

#[test]
fn a_volume_gives_its_outer_faces_with_the_data_of_their_cells() {
    for name in [science_names("cubes-", 10), science_names("image-", 10)].concat() {
        let mesh = open(science(&name));
        assert_eq!((mesh.face_count(), mesh.health().area), (28, 14.0), "{name}");
        assert!((mesh.health().volume.unwrap() - 3.0).abs() < 1e-12, "{name}");
        assert_eq!(mesh.warnings(), [""; 0], "{name}");
        assert_data(&name, &mesh, |[x, ..]| (x as usize).min(2));
    }
}

#[test]
fn the_content_tells_the_format_through_gzip_and_in_any_chunks() {
    for (name, format) in [
        ("squares-binary-51.vtk", Format::Vtk),
        ("squares-raw.vtp", Format::Vtp),
        ("cubes-raw-lz4.vtu", Format::Vtu),
    ] {
        let file = read_in_chunks(&gzip(&science(name)), 7, false).unwrap();
        assert_eq!(file.format(), format);
        assert_same(file.mesh(), &open(science(name)));
    }
}

#[test]
fn each_kind_of_solid_is_closed_and_faces_outwards_however_its_corners_go_round() {
    for (types, list, volume) in [
        ("10", &["0 1 3 4"][..], 1.0 / 6.0),
        ("10", &["1 0 3 4"], 1.0 / 6.0),
        ("13", &["0 1 3 4 5 7"], 0.5),
        ("13", &["0 3 1 4 7 5"], 0.5),
        ("14", &["0 1 2 3 4"], 1.0 / 3.0),
        // A wedge that is written as a hexahedron.
        ("12", &["0 1 3 3 4 5 7 7"], 0.5),
        ("12 14", &["0 1 2 3 4 5 6 7", "4 5 6 7 8"], 4.0 / 3.0),
        // Its boundary is listed again, as mesh generators do.
        ("9 12", &["0 1 2 3", "0 1 2 3 4 5 6 7"], 1.0),
        ("24", &["0 1 3 4 8 8 8 8 8 8"], 1.0 / 6.0),
    ] {
        let mesh = open(cells(types, list));
        assert!((mesh.health().volume.unwrap() - volume).abs() < 1e-12, "{list:?}");
        assert_eq!(mesh.warnings(), [""; 0], "{list:?}");
    }
    assert_eq!(open(cells("8", &["0 1 3 2"])).health().area, 1.0);
    assert_warns(&open(cells("5 99", &["0 1 2", "0 1 2"])), "1 cell of a type that is not read");
}

#[test]
fn what_scripts_write_opens() {
    assert_triangle(legacy(TRIANGLE).replace('\n', "\r\n"));
    assert_triangle(legacy(TRIANGLE).to_lowercase());
    assert_triangle(legacy(TRIANGLE).replace("title\n", ""));
    assert_triangle(legacy(TRIANGLE).replace("title", "solid ply OFF"));
    assert_triangle(legacy(&TRIANGLE.replace("1 4", "1 3")));
    assert_triangle(legacy(&format!("{TRIANGLE}\nCELL_DATA 1\nPOINT_DATA 3")));
}

#[test]
fn points_and_cells_may_share_a_name_and_colours_are_colours() {
    let mesh = assert_triangle(legacy(&format!(
        "{TRIANGLE}\nPOINT_DATA 3\nSCALARS p%20a double\nLOOKUP_TABLE default\n1 nan 3\n\
         COLOR_SCALARS paint 3\n1 0 0 0 1 0 0 0 0.2\nCELL_DATA 1\nFIELD f 1\np%20a 1 1 int\n7"
    )));
    let found: Vec<_> =
        mesh.properties().iter().map(|p| (p.name(), p.on(), p.values()[0])).collect();
    assert_eq!([found[0], found[2]], [("p a", Element::Vertex, 1.0), ("p a", Element::Face, 7.0)]);
    assert_eq!(mesh.vertex_colours().unwrap()[1..], [[0, 255, 0, 255], [0, 0, 51, 255]]);
}

#[test]
fn bad_files_are_refused_with_the_cause() {
    refused(legacy(&TRIANGLE.replace("0 1 2", "0 1 3")), IndexOutOfRange, "index 3");
    refused(legacy(&TRIANGLE.replace("1.5", "x")), Malformed, "line 6");
    refused(legacy(&TRIANGLE.replace("POLYGONS", "LINES")), NoSurface, "lines");
    refused(legacy(&TRIANGLE.replace("POLYGONS", "VERTICES")), NoSurface, "point cloud");
    refused(legacy(&TRIANGLE.replace("3 float", "3000000000 float")), Truncated, "");
    let short = format!("{TRIANGLE}\nPOINT_DATA 2\nSCALARS p float\nLOOKUP_TABLE default\n1 2");
    refused(legacy(&short), Malformed, "“p” has 2 values, but there are 3 points");
    refused(cells("12", &["0 1 2 3"]), Malformed, "type 12 has 4 points");
    let list =
        r#"<VTKFile type="PPolyData"><PPolyData><Piece Source="a.vtp"/></PPolyData></VTKFile>"#;
    refused(list, UnsupportedFormat, "only lists others");
}

#[test]
fn a_file_that_is_cut_short_never_gives_other_numbers() {
    for name in ["squares-binary-51.vtk", "cubes-raw-lz4.vtu", "squares-appended-lzma.vtp"] {
        let (bytes, whole) = (science(name), open(science(name)));
        for length in 0..bytes.len() {
            let Ok(file) = io::read(&bytes[..length]) else { continue };
            // A legacy file may end after any section.
            let mesh = file.mesh();
            assert!(whole.triangles().len() >= mesh.triangles().len(), "{name} at {length}");
            for found in mesh.properties() {
                assert_eq!(found, property(&whole, found.name()), "{name} at {length}");
            }
        }
    }
}

#[cfg(feature = "cli")]
#[test]
#[cfg_attr(not(has_formats), ignore = "BARYVIEW_FORMATS is not set")]
fn real_files_hold() {
    crate::formats::check_rows(&[".vtk", ".vtp", ".vtu"], 15);
}
