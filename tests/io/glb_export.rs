//! Writing GLB.

use baryview::io::{Reader, write_glb};
use baryview::mesh::Mesh;
use proptest::prelude::*;

use crate::files::Shape;
use crate::packing::{Gltf, mesh_element, model, tetrahedron, three_mf};
use crate::properties::seeded;
use crate::support::open;

fn exported(mesh: &Mesh) -> Mesh {
    let mut bytes = Vec::new();
    write_glb(mesh, &mut bytes).unwrap();
    open(bytes)
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn a_mesh_reads_back_the_same_from_each_scene_format(
        columns in 1..6_u32,
        heights in prop::collection::vec(-9.0..9.0_f32, 24),
        colours in prop::collection::vec(any::<[u8; 3]>(), 24),
    ) {
        let shape = Shape::grid(columns, 3, |x, y| heights[(x * 4 + y) as usize]);
        let vertices = shape.positions.iter().zip(&colours).map(|(position, [r, g, b])| {
            let [x, y, z] = position.map(f64::from);
            format!("{x} {y} {z} {r} {g} {b}\n")
        });
        let faces = shape.triangles.iter().map(|[a, b, c]| format!("3 {a} {b} {c}\n"));
        let counts = format!("COFF\n{} {} 0\n", shape.positions.len(), shape.triangles.len());
        let mesh = open(counts + &vertices.chain(faces).collect::<String>());
        let object = format!(r#"<object id="1">{}</object>"#, mesh_element(&shape, |_| ""));
        let package = three_mf(&model("", &object, r#"<item objectid="1"/>"#), &[]);
        for other in [exported(&mesh), open(Gltf::of(&shape).glb()), open(package)] {
            prop_assert_eq!(other.positions(), mesh.positions());
            prop_assert_eq!(other.triangles(), mesh.triangles());
        }
        let again = exported(&mesh);
        prop_assert!(again.vertex_colours().is_some() && again.vertex_colours() == mesh.vertex_colours());
    }
}

#[test]
fn the_node_gives_metres_with_y_up_and_keeps_map_coordinates() {
    let object = format!(r#"<object id="1">{}</object>"#, mesh_element(&tetrahedron(), |_| ""));
    let item = r#"<item objectid="1" transform="1 0 0 0 2 0 0 0 3 4000000000.5 0 0"/>"#;
    let mesh = exported(&open(three_mf(&model("", &object, item), &[])));
    for (found, expected) in mesh.positions()[3].into_iter().zip([4_000_000.000_5, 0.003, 0.0]) {
        assert!((found - expected).abs() < 1e-8, "{found}");
    }
}

#[test]
fn textures_keep_their_corners_and_become_png() {
    let obj = "mtllib a.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nv 1 1 0\nvt 0 0\nvt 1 0.25\n\
        usemtl a\nf 1/1 2/2 3/1\nusemtl b\nf 2 4 3\n";
    let tga = b"\0\0\x02\0\0\0\0\0\0\0\0\0\x01\0\x01\0\x18\0\x01\x02\x03";
    let mut reader = Reader::new()
        .with_companion("a.mtl", b"newmtl a\nmap_Kd a.tga\nnewmtl b\nKd 0 1 0".into())
        .with_companion("a.tga", tga.into());
    reader.push(obj.as_bytes()).unwrap();
    let mesh = exported(reader.finish().unwrap().mesh());
    assert_eq!(mesh.texture_coordinates().unwrap()[0], [[0.0, 1.0], [1.0, 0.75], [0.0, 1.0]]);
    assert_eq!((mesh.vertex_count(), mesh.face_colours().unwrap()[1]), (4, [0, 255, 0, 255]));
    let decoder = png::Decoder::new(std::io::Cursor::new(mesh.images()[0].bytes()));
    assert_eq!(decoder.read_info().unwrap().next_row().unwrap().unwrap().data(), [3, 2, 1, 255]);
}

#[test]
#[cfg(feature = "cli")]
fn the_command_writes_a_looks_colours() {
    let export = |flags: &[&str], table: &str| {
        let start = ["export", "plain.obj", "--format=glb", "-o-", "--data=-"];
        let cases = crate::support::cases();
        open(crate::command::baryview(&cases, &[&start, flags].concat(), table.as_bytes()).stdout)
    };
    let grey = |level: u8| [level, level, level, 255];
    let look = ["--look=data=heat&map=grey&min=0&max=4&no-value=ff0000"];
    let mesh = export(&look, "vertex,heat\n0,0\n1,2\n2,9\n");
    assert_eq!(
        mesh.vertex_colours().unwrap()[..4],
        [grey(0), grey(128), grey(255), [255, 0, 0, 255]]
    );
    let mesh = export(&look, "face,heat\n0,4\n1,0\n");
    assert_eq!(
        (mesh.vertex_count(), &mesh.face_colours().unwrap()[..2]),
        (8, &[grey(255), grey(0)][..])
    );
    let mesh = export(&[], "vertex,heat\n0,0\n1,2\n");
    assert_ne!(mesh.vertex_colours().unwrap()[0], mesh.vertex_colours().unwrap()[1]);
}
