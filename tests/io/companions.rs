//! Materials, textures, archives and folders.

use std::fs;
use std::path::Path;

use baryview::io::ReadErrorKind::{
    Malformed, SeveralMeshes, TooLarge, Truncated, UnsupportedFormat,
};
use baryview::io::{self, Reader};
use baryview::mesh::{FaceId, Mesh};

use crate::packing::{png, zip};
use crate::support::{TRIANGLES, assert_warns, case, gzip, open, refused, science};

/// A textured square, and a red triangle beside it.
const OBJ: &str = "mtllib my materials.mtl\nv 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nv 2 0 0\n\
    vt 0 0\nvt 1 0\nvt 1 1\nvt 0 0.75\nusemtl wood\nf 1/1 2/2 3/3 4/-1\nusemtl red\nf 2 5 3\n";

fn library(texture: &str) -> Vec<u8> {
    format!("newmtl red\n\tKd 1 0 0\nnewmtl wood\nKd 1 1 1\nmap_Kd -s 2 1 1 -bm 1 {texture}\n")
        .into()
}

fn image() -> Vec<u8> {
    png(2, 1, |_, _| [9; 3])
}

#[track_caller]
fn assert_painted(mesh: &Mesh) {
    assert_eq!(mesh.warnings(), [""; 0]);
    assert_eq!((mesh.vertex_count(), mesh.images()[0].bytes()), (5, &image()[..]));
    assert_eq!([1, 2].map(|face| mesh.face_image(FaceId::new(face))), [Some(0), None]);
    assert_eq!(mesh.texture_coordinates().unwrap()[1], [[0.0, 1.0], [2.0, 0.0], [0.0, 0.25]]);
    assert_eq!(mesh.face_colours().unwrap()[2], [255, 0, 0, 255]);
}

fn write(root: &Path, files: &[(&str, &[u8])]) {
    for (path, bytes) in files {
        fs::create_dir_all(root.join(path).parent().unwrap()).unwrap();
        fs::write(root.join(path), bytes).unwrap();
    }
}

#[test]
fn companions_are_found_in_an_archive_in_a_folder_and_beside_the_file() {
    for name in [r".\textures\old oak.png", r"C:\Users\me\OLD OAK.PNG", "/home/me/old oak.png"] {
        let files: [(&str, &[u8]); 4] = [
            ("a/part.obj", OBJ.as_bytes()),
            ("a/my materials.mtl", &library(name)),
            ("a/textures/old oak.png", &image()),
            ("__MACOSX/a/._part.obj", b"\0\x05"),
        ];
        assert_painted(&open(zip(&files)));
        assert_painted(&open(gzip(&zip(&[("source/inner.zip", &zip(&files))]))));
        let folder = tempfile::tempdir().unwrap();
        write(folder.path(), &files);
        assert_painted(io::read_file(folder.path()).unwrap().mesh());
        assert_painted(io::read_file(folder.path().join("a/part.obj")).unwrap().mesh());
    }
}

#[test]
fn a_name_never_leads_out_of_the_folder() {
    let folder = tempfile::tempdir().unwrap();
    let outside = folder.path().join("secret.png");
    fs::write(&outside, image()).unwrap();
    for name in ["../secret.png", r"b\..\..\secret.png", outside.to_str().unwrap()] {
        write(
            folder.path(),
            &[("a/part.obj", OBJ.as_bytes()), ("a/my materials.mtl", &library(name))],
        );
        let mesh = io::read_file(folder.path().join("a/part.obj")).unwrap().into_mesh();
        assert!(mesh.images().is_empty() && mesh.face_count() == 3);
        assert_warns(&mesh, "“secret.png”: not found");
    }
    assert_warns(&open(OBJ), "“my materials.mtl”: not found");
}

#[test]
fn a_ply_has_its_texture_on_corners_or_on_vertices() {
    let ply = TRIANGLES[3].replace("element vertex", "comment TextureFile a b.png\nelement vertex");
    let on_corners = ply
        .replace("end_header", "property list uchar float texcoord\nend_header")
        .replace("3 0 1 2", "3 0 1 2 6 0 0 1 0 0 0.75");
    let on_vertices = ply
        .replace("element face", "property float s\nproperty float t\nelement face")
        .replace("0 0 0\n1.5 0 0\n0 2 0", "0 0 0 0 0\n1.5 0 0 1 0\n0 2 0 0 0.75");
    for text in [on_corners, on_vertices] {
        let mut reader = Reader::new().with_companion("a b.png", image());
        reader.push(text.as_bytes()).unwrap();
        let mesh = reader.finish().unwrap().into_mesh();
        assert_eq!(mesh.texture_coordinates().unwrap(), [[[0.0, 1.0], [1.0, 1.0], [0.0, 0.25]]]);
        assert_warns(&open(text), "“a b.png”: not found");
    }
}

fn two_meshes() -> Vec<u8> {
    zip(&[("lid.stl", TRIANGLES[2].as_bytes()), ("box/cube.obj", &case("plain.obj"))])
}

#[test]
fn of_several_meshes_one_is_chosen() {
    let bytes = zip(&[("inner.zip", &two_meshes())]);
    let error = refused(&bytes, SeveralMeshes, "2 meshes");
    assert_eq!(error.choices(), ["inner.zip/box/cube.obj", "inner.zip/lid.stl"]);
    for (choice, faces) in error.choices().iter().zip([12, 1]) {
        let by_name = Reader::new().with_name(&format!("parts.zip/{choice}"));
        for mut reader in [Reader::new().with_choice(choice), by_name] {
            reader.push(&bytes).unwrap();
            assert_eq!(reader.finish().unwrap().mesh().face_count(), faces);
        }
    }
}

#[test]
#[cfg(feature = "cli")]
fn the_command_says_how_to_choose() {
    use crate::command::{baryview, json, text};
    let folder = tempfile::tempdir().unwrap();
    write(folder.path(), &[("parts.zip", &two_meshes())]);
    let output = baryview(folder.path(), &["info", "parts.zip"], b"");
    let example = text(&output.stderr).rsplit(['“', '”']).nth(1).unwrap();
    assert_eq!(output.status.code(), Some(1));
    assert_eq!(
        json(&baryview(folder.path(), &["info", "--json", example], b""))[0]["triangles"],
        12
    );
}

#[test]
fn a_bad_archive_is_named() {
    let whole = zip(&[("cube.obj", &case("plain.obj"))]);
    refused(&whole[..whole.len() - 30], Truncated, "ZIP");
    let mut damaged = whole.clone();
    let crc = whole.windows(4).position(|it| it == b"PK\x01\x02").unwrap() + 16;
    damaged[crc] ^= 1;
    refused(damaged, Malformed, "damaged");
    refused(zip(&[("a.png", &image())]), UnsupportedFormat, "no mesh");
    refused(zip(&[("a.step", b"ISO-10303-21;")]), UnsupportedFormat, "a.step: this is STEP");
    refused(
        (0..9).fold(whole, |inner, _| zip(&[("a.zip", &inner)])),
        UnsupportedFormat,
        "layers deep",
    );
    let padding = vec![b' '; 70 << 20];
    for name in ["a.obj", "3D/3dmodel.model"] {
        refused(zip(&[("a.zip", &zip(&[(name, &padding)]))]), TooLarge, "100 times its size");
    }
}

fn data_names(mesh: &Mesh) -> Vec<&str> {
    mesh.properties().iter().map(|property| property.name()).collect()
}

#[test]
fn data_in_an_archive_or_a_folder_is_attached_if_it_fits_but_not_from_beside_a_file() {
    let files: [(&str, &[u8]); 8] = [
        ("s/surf/lh.pial", &science("lh.pial")),
        ("s/surf/lh.depth", &science("lh.depth")),
        ("s/surf/rh.depth", &science("rh.depth")),
        ("s/surf/depth.npy", &science("depth.npy")),
        ("s/label/lh.regions.annot", &science("lh.regions.annot")),
        ("s/stats/lh.aparc.stats", b"# A report"),
        ("s/heat.csv", b"vertex,heat\n1,20\n"),
        ("s/prices.csv", b"price\n1.5\n2.5\n"),
    ];
    let folder = tempfile::tempdir().unwrap();
    write(folder.path(), &files);
    for mesh in [open(zip(&files)), io::read_file(folder.path()).unwrap().into_mesh()] {
        assert_eq!(data_names(&mesh), ["depth", "depth 2", "regions", "heat"]);
        let alone = io::read_data(files[1].1, "lh.depth", &mesh, None).unwrap();
        assert_eq!(mesh.properties()[0].values(), alone.properties()[0].values());
        assert_eq!(mesh.properties()[3].values()[1], 20.0);
        let notes: Vec<_> =
            mesh.reader_notes().iter().filter(|it| it.contains("data of")).collect();
        assert!(notes.len() == 1 && notes[0].contains("s/prices.csv"), "{notes:?}");
        assert_eq!(mesh.warnings(), [""; 0]);
    }
    let lone = io::read_file(folder.path().join(files[0].0)).unwrap();
    assert_eq!(data_names(lone.mesh()), [""; 0]);
}

#[test]
fn data_that_is_nearer_to_another_mesh_is_left_to_it() {
    let cube = case("plain.obj");
    let archive = zip(&[
        ("a/lid.obj", &cube),
        ("a/base.obj", &cube),
        ("b/lid.obj", &cube),
        ("a/lid_stress.csv", b"vertex,own\n0,1\n"),
        ("a/base.csv", b"vertex,by name\n0,1\n"),
        ("b/lid.csv", b"vertex,by folder\n0,1\n"),
        ("all.csv", b"vertex,shared\n0,1\n"),
    ]);
    let mut reader = Reader::new().with_choice("a/lid.obj");
    reader.push(&archive).unwrap();
    assert_eq!(data_names(reader.finish().unwrap().mesh()), ["own", "shared"]);
}
