#![no_main]

use std::sync::LazyLock;

use baryview::io;
use baryview::io::table::{Table, read_table};
use baryview::mesh::{Element, Mesh};

/// A quadrilateral and a triangle, with a seam and an unused vertex.
static MESH: LazyLock<Mesh> = LazyLock::new(|| {
    let obj = "v 9 9 9\nv 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nv 1 0 0\nv 2 0 0\nf 2 3 4 5\nf 6 7 4\n";
    io::read(obj.as_bytes()).unwrap().into_mesh()
});

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let on = [None, Some(Element::Vertex), Some(Element::Edge), Some(Element::Face)];
    match read_table(bytes, "data.csv", &MESH, on[bytes.len() % 4]) {
        Ok(Table { columns, notes }) => {
            assert!(!columns.is_empty() && !notes.is_empty());
            for column in columns {
                assert_eq!(column.values().len(), MESH.count(column.on()));
                assert!(
                    !column.name().is_empty() && !column.values().iter().any(|v| v.is_infinite())
                );
            }
        }
        Err(error) => assert!(error.to_string().starts_with("data.csv: ")),
    }
});
