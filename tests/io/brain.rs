//! FreeSurfer, GIFTI and NumPy. The files in `tests/science` were written by nibabel and NumPy.

use baryview::io::ReadErrorKind::{IndexOutOfRange, NoSurface, Truncated, UnsupportedFormat};
use baryview::io::{self, read_data};
use baryview::mesh::{Element, Mesh, Property, Unit};

use crate::support::{gzip, open, optional, refused, science, science_folder};

const CORNERS: [[f64; 3]; 6] = [
    [1.0, 0.0, 0.0],
    [-1.0, 0.0, 0.0],
    [0.0, 2.0, 0.0],
    [0.0, -2.0, 0.0],
    [0.0, 0.0, 3.0],
    [0.0, 0.0, -3.0],
];
const DEPTH: [f64; 6] = [0.25, -0.25, 1.0, -1.0, 2.25, -2.25];
const REGIONS: [&str; 6] = ["front", "side & <back>", "side & <back>", "crown", "crown", "front"];

pub fn surface() -> Mesh {
    io::read_file(science_folder().join("lh.pial")).unwrap().into_mesh()
}

#[track_caller]
pub fn data(name: &str) -> Property {
    let file = read_data(&science(name), name, &surface(), None).unwrap();
    assert_eq!((file.properties().len(), file.warnings().len()), (1, 0), "{name}");
    file.into_properties().remove(0)
}

pub fn label_names(data: &Property) -> Vec<&str> {
    data.values().iter().map(|&value| data.label(value).map_or("", |label| label.name())).collect()
}

#[track_caller]
fn assert_refused(bytes: &[u8], name: &str, mesh: &Mesh, words: &str) {
    let message = read_data(bytes, name, mesh, None).unwrap_err().to_string();
    assert!(message.starts_with(name) && message.contains(words), "{message}");
}

pub fn npy(kind: &str, shape: &str, values: &[u8]) -> Vec<u8> {
    let header = format!("{{'descr': {kind}, 'fortran_order': False, 'shape': {shape}, }}\n");
    [b"\x93NUMPY\x01\0", &(header.len() as u16).to_le_bytes()[..], header.as_bytes(), values]
        .concat()
}

#[test]
fn surfaces_are_in_millimetres_in_every_encoding() {
    for name in ["lh.pial", "text.surf.gii", "base64.surf.gii", "zlib.surf.gii"] {
        for mesh in [open(science(name)), open(gzip(&science(name)))] {
            assert_eq!(mesh.positions(), CORNERS, "{name}");
            assert_eq!(mesh.triangles()[..2], [[0, 2, 4], [2, 1, 4]], "{name}");
            assert!((mesh.health().volume.unwrap() - 8.0).abs() < 1e-12, "{name}");
            assert_eq!((mesh.unit(), mesh.warnings().len()), (Some(Unit::Millimetre), 0));
        }
    }
}

#[test]
fn numbers_attach_to_the_vertices_under_the_files_name() {
    for name in ["lh.depth", "lh.depth.mgz", "depth.shape.gii", "depth.npy"] {
        let data = data(name);
        assert_eq!((data.name(), data.on(), data.values()), ("depth", Element::Vertex, &DEPTH[..]));
        assert!(data.labels().is_empty() && data.components().is_empty());
    }
    assert_eq!(data("depth-half.npy").values(), DEPTH);
    let upper = data("upper.npy");
    assert_eq!((upper.on(), &upper.values()[3..5]), (Element::Face, &[1.0, 0.0][..]));
}

#[test]
fn labels_have_the_files_names_and_colours() {
    for name in ["lh.regions.annot", "regions.label.gii"] {
        let data = data(name);
        assert_eq!((data.name(), label_names(&data)), ("regions", REGIONS.to_vec()));
        let colours: Vec<_> = data.labels().iter().map(|label| label.colour()).collect();
        assert_eq!(colours, [[255, 0, 0], [0, 51, 255], [0, 204, 0]], "{name}");
    }
    assert_eq!(label_names(&data("regions.npy")), REGIONS);
}

#[test]
fn a_colour_that_the_annotations_table_lacks_is_no_label() {
    let mut bytes = science("lh.regions.annot");
    // After the count, each vertex has its number and its colour.
    bytes[4 + 8 + 4..][..4].copy_from_slice(&0x12_3456_u32.to_be_bytes());
    let file = read_data(&bytes, "a.annot", &surface(), None).unwrap();
    assert_eq!(label_names(&file.properties()[0])[..3], [REGIONS[0], "", REGIONS[2]]);
}

#[test]
fn a_label_file_marks_the_vertices_that_it_lists() {
    let text = "#!ascii label , from subject\n2\n4 0 0 3 0\n1 -1 0 0 0\n";
    let file = read_data(text.as_bytes(), "lh.V1.label", &surface(), None).unwrap();
    assert_eq!(label_names(&file.properties()[0]), ["", "V1", "", "", "V1", ""]);
    assert_refused(text.replace("\n4", "\n6").as_bytes(), "a.label", &surface(), "names vertex 6");
}

#[test]
fn an_array_of_three_columns_is_a_vector_in_any_order() {
    for name in ["flow.npy", "flow-fortran.npy", "flow-rows.npy"] {
        let data = data(name);
        assert_eq!(data.values(), [1.0, 1.0, 2.0, 2.0, 3.0, 3.0], "{name}");
        for (axis, component) in data.components().iter().enumerate() {
            assert_eq!(component.values(), CORNERS.map(|corner| corner[axis]), "{name}");
        }
        assert_eq!(data.components()[2].name(), format!("{}-z", data.name()));
    }
}

#[test]
fn data_goes_by_the_files_numbers_after_repair() {
    let mesh = open("v 9 9 9\nv 0 0 0\nv 1 0 0\nv 8 8 8\nv 0 1 0\nv 7 7 7\nf 2 3 5");
    for name in ["lh.depth", "depth.npy"] {
        let file = read_data(&science(name), name, &mesh, None).unwrap();
        assert_eq!(optional(file.properties()[0].values()), [1, 2, 4].map(|v| Some(DEPTH[v])));
    }
}

#[test]
fn the_other_hemispheres_data_warns_and_keeps_apart() {
    let file = read_data(&science("rh.depth"), "surf/rh.depth", &surface(), None).unwrap();
    assert!(file.warnings()[0].contains("right hemisphere, but the surface is the left"));
    assert_eq!(file.properties()[0].name(), "depth (right)");
}

#[test]
fn data_alone_asks_for_its_surface() {
    for name in ["lh.depth", "lh.depth.mgz", "lh.regions.annot", "depth.shape.gii", "depth.npy"] {
        refused(science(name), NoSurface, "Open the surface first");
    }
}

#[test]
fn bad_surfaces_are_refused_with_the_cause() {
    let mut bytes = science("lh.pial");
    refused(&bytes[..bytes.len() - 1], Truncated, "faces");
    *bytes.last_mut().unwrap() = 6;
    refused(&bytes, IndexOutOfRange, "index 6");
    let text = String::from_utf8(science("text.surf.gii")).unwrap();
    let external = text.replace("\"ASCII\"", "\"ExternalFileBinary\"");
    let external = external.replace("ExternalFileName=\"\"", "ExternalFileName=\"/far/a.dat\"");
    refused(external, UnsupportedFormat, "“a.dat”");
}

#[test]
fn data_that_does_not_fit_is_refused_with_the_counts() {
    let (triangle, surface) = (open("v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3"), surface());
    assert_refused(
        &science("lh.depth"),
        "lh.depth",
        &triangle,
        "6 values, but the mesh's file has 3",
    );
    assert_refused(&science("depth.npy"), "a.npy", &triangle, "6 values");
    assert_refused(&science("depth.npy")[..170], "a.npy", &surface, "values");
    assert_refused(&science("text.surf.gii"), "a.gii", &surface, "open it as the mesh");
    assert_refused(&npy("'|O'", "(6,)", b""), "a.npy", &surface, "Python objects");
    assert_refused(&npy("'<c8'", "(6,)", &[0; 48]), "a.npy", &surface, "no real numbers");
    assert_refused(&npy("[('a', '<f4')]", "(6,)", &[0; 24]), "a.npy", &surface, "named fields");

    let three = npy("'|u1'", "(3,)", &[1, 2, 3]);
    let error = read_data(&three, "a.npy", &triangle, None).unwrap_err();
    assert_eq!(error.candidates(), [Element::Vertex, Element::Edge]);
    let file = read_data(&three, "a.npy", &triangle, Some(Element::Edge)).unwrap();
    assert_eq!(file.properties()[0].on(), Element::Edge);
}

#[cfg(feature = "cli")]
mod real {
    use baryview::io::{self, read_data};

    use crate::formats::{check_rows, folder};

    #[test]
    #[cfg_attr(not(has_formats), ignore = "BARYVIEW_FORMATS is not set")]
    fn files_hold() {
        check_rows(&[".pial", ".curv", ".thickness", ".annot", ".gii", ".gii.gz"], 10);
    }

    /// The figures are those of the notes in `expected.tsv`. The flat map has 101 vertices that no
    /// triangle uses, so its means are nibabel's over the others.
    #[test]
    #[cfg_attr(not(has_formats), ignore = "BARYVIEW_FORMATS is not set")]
    fn data_has_the_values_that_nibabel_reads() {
        let read = |surface: &str, name: &str| {
            let path = folder().join(surface);
            let bytes = std::fs::read(path.with_file_name(name)).unwrap();
            let file = read_data(&bytes, name, io::read_file(&path).unwrap().mesh(), None).unwrap();
            assert_eq!(file.warnings(), [""; 0]);
            file.into_properties().remove(0)
        };
        let (pial, white, flat) =
            ("micapipe/lh.pial", "nilearn/white_left.gii.gz", "niivue/FLAT.surf.gii");
        for (surface, name, expected) in [
            (pial, "lh.curv", [-0.404_633, 0.349_744_7, -0.029_562_9]),
            (pial, "lh.thickness", [-0.002_794_19, 4.655_209, 2.274_25]),
            (white, "sulc_left.gii.gz", [-1.493_725, 1.806_91, 0.029_746_7]),
            (flat, "SUIT.shape.gii", [-8.315_083, 5.913_459, 0.053_376_15]),
            (flat, "Lobules.label.gii", [1.0, 28.0, 11.707_81]),
        ] {
            let data = read(surface, name);
            let values = || data.values().iter().copied();
            let mean = values().sum::<f64>() / values().len() as f64;
            let found =
                [values().fold(f64::MAX, f64::min), values().fold(f64::MIN, f64::max), mean];
            let is_near = |(a, b): (&f64, f64)| (a - b).abs() < 1e-5 * b.abs();
            assert!(found.iter().zip(expected).all(is_near), "{name}: {found:?}");
        }
        let lobules = read(flat, "Lobules.label.gii");
        assert_eq!((lobules.name(), lobules.labels().len()), ("Lobules", 27));
        let atlas = read(pial, "lh.aparc_mics.annot");
        let unknown = super::label_names(&atlas).into_iter().filter(|&name| name == "unknown");
        assert_eq!((atlas.labels().len(), unknown.count()), (36, 840));
    }
}
