//! glTF and GLB.

use baryview::io::ReadErrorKind::{IndexOutOfRange, Malformed, MissingFile, TooLarge, Truncated};
use baryview::io::{self, Reader};
use baryview::mesh::{FaceId, Unit};
use proptest::prelude::*;
use proptest::sample::Index;
use serde_json::json;

use crate::files::Shape;
use crate::packing::{Gltf, png, tetrahedron};
use crate::properties::seeded;
use crate::support::{assert_warns, open, refused};

#[test]
fn transforms_compose_and_a_mirrored_copy_still_faces_out() {
    let mut gltf = Gltf::of(&tetrahedron());
    let quarter_turn = [0.0, 0.0, 0.5_f64.sqrt(), 0.5_f64.sqrt()];
    gltf.json["nodes"] = json!([
        { "children": [1, 2], "translation": [1e7, 0, 0] },
        { "mesh": 0, "rotation": quarter_turn, "scale": [20, 10, 10] },
        { "mesh": 0, "matrix": [10, 0, 0, 0, 0, 10, 0, 0, 0, 0, -10, 0, 0, 0, -50, 1] },
        { "mesh": 0 },
    ]);
    let mesh = open(gltf.glb());
    assert_eq!((mesh.face_count(), mesh.unit(), mesh.is_z_up()), (8, Some(Unit::Metre), false));
    assert_eq!(mesh.warnings(), [""; 0]);
    assert!((mesh.health().volume.unwrap() - 500.0).abs() < 1e-5);
    let [x, y, z] = mesh.positions()[1];
    assert!((x - 1e7).abs() < 1e-8 && (y - 20.0).abs() < 1e-8 && z == 0.0);
    assert_eq!(mesh.positions()[7], [1e7, 0.0, -60.0]);
}

#[test]
fn strips_and_fans_keep_one_winding() {
    for (mode, indices) in [(5, [3_u8, 0, 4, 1, 5, 2]), (6, [1, 2, 5, 4, 3, 0])] {
        let mut gltf = Gltf::of(&Shape::grid(2, 1, |_, _| 0.0));
        gltf.primitive()["indices"] = gltf.add(&indices, "SCALAR", 5121).into();
        gltf.primitive()["mode"] = mode.into();
        let mesh = open(gltf.glb());
        assert_eq!((mesh.face_count(), mesh.health().area), (4, 2.0));
        assert_eq!(mesh.warnings(), [""; 0]);
        for triangle in mesh.triangles() {
            let [a, b, c] = triangle.map(|vertex| mesh.positions()[vertex as usize]);
            assert!((b[0] - a[0]) * (c[1] - a[1]) > (b[1] - a[1]) * (c[0] - a[0]));
        }
    }
}

#[test]
fn quantized_interleaved_positions_take_their_sparse_values() {
    let mut gltf = Gltf::of(&tetrahedron());
    let records = [[0_i16, 0, 0, 9], [32767, 0, 0, 9], [0, 32767, 0, 9], [5, 5, 5, 9]];
    let positions = gltf.add(&records, "VEC3", 5122);
    let [places, values] = [&[3][..], &[0, 0, 0, 0, 0x00, 0x80]].map(|bytes| gltf.add_view(bytes));
    gltf.json["bufferViews"][2]["byteStride"] = 8.into();
    gltf.json["accessors"][positions]["normalized"] = true.into();
    gltf.json["accessors"][positions]["sparse"] = json!({
        "count": 1,
        "indices": { "bufferView": places, "componentType": 5121 },
        "values": { "bufferView": values },
    });
    gltf.primitive()["attributes"]["POSITION"] = positions.into();
    let expected = [[0.0; 3], [1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, -1.0]];
    assert_eq!(open(gltf.glb()).positions(), expected);
}

/// The files are this grid, packed by the encoder of the npm package `meshoptimizer`.
#[test]
fn both_versions_of_meshopt_give_the_packed_triangles() {
    let grid = Shape::grid(20, 15, |x, y| (x * y % 7) as f32 / 4.0);
    for bytes in
        [&include_bytes!("meshopt/version-0.glb")[..], include_bytes!("meshopt/version-1.glb")]
    {
        let mesh = open(bytes);
        assert!(
            mesh.positions().iter().copied().eq(grid.positions.iter().map(|p| p.map(f64::from)))
        );
        assert_eq!(mesh.face_count(), grid.triangles.len());
        // The triangle codec may start a triangle at any corner.
        for (found, &[a, b, c]) in mesh.triangles().iter().zip(&grid.triangles) {
            assert!([[a, b, c], [b, c, a], [c, a, b]].contains(found));
        }
    }
}

#[test]
#[cfg(all(target_os = "linux", feature = "cli"))]
fn the_command_refuses_what_would_expand_past_a_limit_under_a_memory_cap() {
    use crate::command::{shell, text};
    let mut instanced = Gltf::of(&tetrahedron());
    let copies = instanced.add(&[[0.0_f32; 3]], "VEC3", 5126);
    instanced.json["accessors"][copies] =
        json!({ "count": 9_000_000, "type": "VEC3", "componentType": 5126 });
    instanced.json["nodes"][0]["extensions"] =
        json!({ "EXT_mesh_gpu_instancing": { "attributes": { "TRANSLATION": copies } } });
    let mut packed = Gltf::of(&tetrahedron());
    packed.json["bufferViews"][0]["extensions"] = json!({ "EXT_meshopt_compression": {
        "byteLength": 48, "byteStride": 12, "count": 300_000_000, "mode": "ATTRIBUTES",
    } });
    let folder = tempfile::tempdir().unwrap();
    for gltf in [instanced, packed] {
        std::fs::write(folder.path().join("a.glb"), gltf.glb()).unwrap();
        let output = shell(folder.path(), r#"ulimit -v 200000; exec "$0" info a.glb"#);
        assert!(
            output.status.code() == Some(1) && text(&output.stderr).contains("limit"),
            "{output:?}"
        );
    }
}

/// A tetrahedron that is cut along every edge. Its texture coordinates tell the corners apart.
fn textured(image: serde_json::Value) -> Gltf {
    let corners = tetrahedron().corners().concat();
    let positions = corners.iter().map(|corner| corner.map(|x| x as f32)).collect();
    let triangles = (0..4).map(|face| [0, 1, 2].map(|corner| 3 * face + corner)).collect();
    let mut gltf = Gltf::of(&Shape { positions, triangles });
    let coordinates: Vec<_> = (0..12_u8).map(|corner| [f32::from(corner), 1.0]).collect();
    gltf.primitive()["attributes"]["TEXCOORD_1"] = gltf.add(&coordinates, "VEC2", 5126).into();
    gltf.primitive()["material"] = 0.into();
    let transform = json!({ "KHR_texture_transform": { "scale": [0.5, 2], "offset": [0, 1] } });
    gltf.json["materials"] = json!([{ "pbrMetallicRoughness": {
        "baseColorFactor": [1, 0.2159, 0, 1],
        "baseColorTexture": { "index": 0, "texCoord": 1, "extensions": transform },
    } }]);
    gltf.json["textures"] = json!([{ "source": 0 }]);
    gltf.json["images"] = json!([image]);
    gltf
}

#[test]
fn seams_are_welded_and_texture_coordinates_stay_on_their_corners() {
    let mut gltf = textured(json!({ "bufferView": 3 }));
    let image = png(2, 2, |_, _| [1, 2, 3]);
    gltf.add_view(&image);
    let mesh = open(gltf.glb());
    assert_eq!((mesh.vertex_count(), mesh.health().genus), (4, Some(0)));
    assert_eq!((mesh.images()[0].bytes(), mesh.face_image(FaceId::new(3))), (&image[..], Some(0)));
    assert_eq!(mesh.texture_coordinates().unwrap()[1], [[1.5, 3.0], [2.0, 3.0], [2.5, 3.0]]);
    // The factor is linear.
    assert_eq!(mesh.face_colours().unwrap(), [[255, 128, 0, 255]; 4]);
}

#[test]
fn a_texture_that_cannot_be_drawn_is_named_and_the_shape_opens() {
    let mesh = open(textured(json!({ "uri": "https://example.invalid/a/my%20wood.png" })).glb());
    assert_warns(&mesh, "“my wood.png”: not found");
    assert!(mesh.face_count() == 4 && mesh.images().is_empty());

    let mut damaged = png(8, 8, |x, y| [x as u8, y as u8, 0]);
    damaged[50] ^= 1;
    for (image, words) in [(&b"\xABKTX 20\xBB"[..], "KTX2"), (&damaged, "damaged")] {
        let mut gltf = textured(json!({ "bufferView": 3, "name": "wood" }));
        gltf.add_view(image);
        assert_warns(&open(gltf.glb()), &format!("“wood”: {words}"));
    }
}

#[test]
fn a_missing_buffer_is_named_and_completes_the_mesh_once_given() {
    let gltf = Gltf::of(&tetrahedron());
    let text = gltf.text("data/my%20shape.bin");
    refused(&text, MissingFile, "“my shape.bin”");
    let read = |path, bytes: &[u8]| {
        let mut reader = Reader::new().with_companion(path, bytes.to_vec());
        reader.push(&text).and_then(|()| reader.finish())
    };
    assert_eq!(read("My Shape.BIN", &gltf.buffer).unwrap().mesh().face_count(), 4);
    assert_eq!(read("data/my shape.bin", &gltf.buffer[..20]).unwrap_err().kind(), Truncated);
    // Another model's buffer of the same name.
    assert_eq!(read("other/my shape.bin", &[1; 500]).unwrap_err().kind(), MissingFile);
}

#[test]
fn faults_and_limits_are_named() {
    let with = |pointer: &str, value: serde_json::Value| {
        let mut gltf = Gltf::of(&tetrahedron());
        *gltf.json.pointer_mut(pointer).unwrap() = value;
        gltf.glb()
    };
    let chain = |length: usize, copies: usize| {
        let links = (1..=length).map(|next| json!({ "children": vec![next; copies] }));
        with("/nodes", links.chain([json!({ "mesh": 0 })]).collect())
    };
    refused(with("/nodes/0", json!({ "mesh": 0, "children": [0] })), Malformed, "contains itself");
    refused(with("/nodes/0/mesh", 7.into()), Malformed, "mesh 7");
    refused(with("/accessors/0/count", 3.into()), IndexOutOfRange, "index 3");
    refused(with("/accessors/0/count", 5.into()), Malformed, "does not fit");
    refused(with("/accessors/1/count", 4_000_000_000_u64.into()), TooLarge, "million triangles");
    refused(chain(50_000, 1), TooLarge, "512 levels");
    refused(chain(60, 2), TooLarge, "limit");
    assert_eq!(open(chain(500, 1)).face_count(), 4);
    refused(&chain(1, 1)[..200], Truncated, "GLB");
    let nested = format!(r#"{{"asset":{{}},"extras":{}"#, "[".repeat(100_000));
    refused(nested, Truncated, "JSON");
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn a_changed_byte_never_panics(place: Index, byte in prop_oneof![b'0'..=b'9', any::<u8>()]) {
        let mut gltf = textured(json!({ "bufferView": 3 }));
        gltf.add_view(&png(2, 2, |_, _| [0; 3]));
        let mut bytes = gltf.glb();
        *place.get_mut(&mut bytes) = byte;
        if let Ok(file) = io::read(&bytes[..]) {
            prop_assert!((1..=4).contains(&file.mesh().face_count()));
        }
    }
}
