//! What is written reads back.

use baryview::geometry::{Geometry, Options, Quantity};
use baryview::io::{self, Export};
use baryview::mesh::{Element, Mesh};

use crate::support::{case, case_names, open, optional};

fn ply(mesh: &Mesh, options: Options) -> Vec<u8> {
    let mut bytes = Vec::new();
    Export::new(&Geometry::with_options(mesh, options)).write_ply(&mut bytes).unwrap();
    bytes
}

fn csv(export: &Export, on: Element) -> String {
    let mut bytes = Vec::new();
    export.write_csv(on, &mut bytes).unwrap();
    String::from_utf8(bytes).unwrap()
}

fn property(mesh: &Mesh, name: &str) -> Vec<Option<f64>> {
    optional(mesh.properties().iter().find(|property| property.name() == name).unwrap().values())
}

#[test]
fn ply_reads_back_the_same_also_when_exported_twice() {
    let partly_coloured = b"v 0 0 0 0 0 0\nv 1 0 0\nv 0 1 0 1 1 0\nf 1 2 3".to_vec();
    for bytes in case_names().iter().map(|name| case(name)).chain([partly_coloured]) {
        let Ok(file) = io::read(&bytes[..]) else { continue };
        let (mesh, geometry) = (file.mesh(), Geometry::new(file.mesh()));
        let once = ply(mesh, Options::default());
        let back = open(&once);
        assert_eq!((back.positions(), back.triangles()), (mesh.positions(), mesh.triangles()));
        assert_eq!(
            (back.vertex_colours(), back.face_colours()),
            (mesh.vertex_colours(), mesh.face_colours())
        );
        assert!(back.repairs().is_empty() && back.warnings().is_empty());
        for &quantity in Quantity::ALL {
            assert_eq!(property(&back, quantity.name()), optional(geometry.values(quantity)));
        }
        for own in mesh.properties() {
            assert_eq!(property(&back, own.name()), optional(own.values()));
        }
        assert!(ply(&back, Options::default()) == once);
    }
}

#[test]
fn ply_loses_no_column_to_a_clash_of_names() {
    let first = open(ply(
        &open(case("plain.obj")),
        Options::default().with_area(baryview::geometry::VertexArea::Barycentric),
    ));
    let second = open(ply(&first, Options::default()));
    assert_eq!(property(&second, "gaussian_2"), property(&first, "gaussian"));
    assert_ne!(property(&second, "gaussian"), property(&first, "gaussian"));

    let (geometry, values) = (Geometry::new(&first), [0.5; 8]);
    let names =
        [("x", "data_x"), ("u", "u"), ("v", "v"), ("wall\nend_header mm", "wall_end_header_mm")];
    let export = names.iter().fold(Export::new(&geometry), |export, (name, _)| {
        export.with_column(name, Element::Vertex, &values)
    });
    let mut bytes = Vec::new();
    export.write_ply(&mut bytes).unwrap();
    for (_, name) in names {
        assert_eq!(property(&open(&bytes), name), [Some(0.5); 8]);
    }
    assert!(
        Export::new(&geometry)
            .with_column("short", Element::Face, &values)
            .write_ply(Vec::new())
            .is_err()
    );
}

#[test]
fn stl_holds_the_repaired_triangles_and_their_normals() {
    let mut bytes = Vec::new();
    io::write_stl(&open("v 0 0 0\nv 2 0 0\nv 0 2 0\nf 1 2 3\nf 1 2 3"), &mut bytes).unwrap();
    let floats: Vec<f32> =
        bytes[84..].as_chunks().0.iter().map(|&word| f32::from_le_bytes(word)).collect();
    assert_eq!(floats, [0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 2.0, 0.0, 0.0, 0.0, 2.0, 0.0]);
}

#[test]
fn csv_has_the_files_own_numbers_and_empty_cells() {
    let mesh = open("v 9 9 9\nv 0 0 0\nv 3 0 0\nv 3 4 0\nv 0 4 0\nf 1 1 1\nf 2 3 4 5");
    let geometry = Geometry::new(&mesh);
    let quantities = [
        Quantity::Gaussian,
        Quantity::Valence,
        Quantity::Dihedral,
        Quantity::EdgeLength,
        Quantity::FaceArea,
    ];
    let export = Export::new(&geometry).with_quantities(&quantities);
    assert_eq!(
        csv(&export, Element::Vertex),
        "vertex,x,y,z,gaussian,valence\n1,0,0,0,,3\n2,3,0,0,,2\n3,3,4,0,,3\n4,0,4,0,,2\n"
    );
    assert_eq!(
        csv(&export, Element::Edge),
        "vertex1,vertex2,dihedral,edge-length\n1,2,,3\n1,3,0,5\n1,4,,4\n2,3,,4\n3,4,,3\n"
    );
    assert_eq!(
        csv(&export, Element::Face),
        "face,vertex1,vertex2,vertex3,face-area\n1,1,2,3,6\n1,1,3,4,6\n"
    );
}

#[test]
fn a_name_from_a_file_cannot_run_as_a_formula() {
    let mesh = open(case("plain.obj"));
    let geometry = Geometry::new(&mesh);
    let export = Export::new(&geometry).with_quantities(&[]).with_column(
        "=SUM(A1,\"x\")",
        Element::Vertex,
        &[1e-300; 8],
    );
    assert!(
        csv(&export, Element::Vertex)
            .starts_with("vertex,x,y,z,\"'=SUM(A1,\"\"x\"\")\"\n0,-1,-1,-1,1e-300\n")
    );
}

#[test]
fn the_shown_values_become_quality_unless_data_has_that_name() {
    let mesh = open("v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3");
    let geometry = Geometry::new(&mesh);
    let written = |export: Export| {
        let mut bytes = Vec::new();
        export.with_quantities(&[Quantity::Dihedral]).write_ply(&mut bytes)?;
        let mesh = open(bytes);
        let described = |p: &baryview::mesh::Property| format!("{} {:?}", p.name(), p.values());
        Ok::<_, std::io::Error>(mesh.properties().iter().map(described).collect::<Vec<_>>())
    };
    let export = || Export::new(&geometry).with_edges(false);
    let on_face = || export().with_quality(Element::Face, &[7.0]);
    assert_eq!(written(on_face()).unwrap(), ["quality [7.0]"]);
    assert_eq!(
        written(on_face().with_column("quality", Element::Face, &[2.0])).unwrap(),
        ["quality [2.0]"]
    );
    assert_eq!(written(on_face().with_edges(true)).unwrap().len(), 2);
    assert!(written(export().with_quality(Element::Vertex, &[7.0])).is_err());
    assert!(!csv(&on_face(), Element::Face).contains("quality\n"));
}
