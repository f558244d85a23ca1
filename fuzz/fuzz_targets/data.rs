#![no_main]

use std::sync::LazyLock;

use baryview::geometry::Geometry;
use baryview::io::{self, Export};
use baryview::mesh::Mesh;

/// The surface that the data in `tests/science` belongs to.
static MESH: LazyLock<Mesh> = LazyLock::new(|| {
    io::read(&include_bytes!("../../tests/science/lh.pial")[..]).unwrap().into_mesh()
});

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let name = ["a.npy", "rh.a.annot"][bytes.len() % 2];
    match io::read_data(bytes, name, &MESH, None) {
        Ok(file) => {
            for data in file.properties() {
                for part in data.components().iter().chain([data]) {
                    assert_eq!(part.values().len(), MESH.count(data.on()));
                    assert!(
                        !part.name().is_empty() && !part.values().iter().any(|v| v.is_infinite())
                    );
                }
            }
            let (geometry, mut vtp) = (Geometry::new(&*MESH), Vec::new());
            let export = Export::new(&geometry).with_quantities(&[]);
            file.properties()
                .iter()
                .fold(export, Export::with_property)
                .write_vtp(&mut vtp)
                .unwrap();
            io::read(&vtp[..]).unwrap();
        }
        Err(error) => assert!(error.to_string().starts_with(name)),
    }
});
