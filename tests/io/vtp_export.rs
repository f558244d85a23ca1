//! VTP as it is written.

use baryview::geometry::{Geometry, Quantity};
use baryview::io::Export;
use baryview::mesh::{Element, Mesh};
use proptest::prelude::*;

use crate::brain::{data, surface};
use crate::files::Shape;
use crate::properties::seeded;
use crate::support::{open, optional, property, science};

fn written(export: Export) -> Vec<u8> {
    let mut bytes = Vec::new();
    export.write_vtp(&mut bytes).unwrap();
    bytes
}

#[test]
fn labels_vectors_and_quantities_read_back() {
    let (geometry, regions, flow) =
        (Geometry::new(surface()), data("lh.regions.annot"), data("flow.npy"));
    let mesh = open(written(Export::new(&geometry).with_property(&regions).with_property(&flow)));
    assert_eq!([property(&mesh, "regions"), property(&mesh, "flow")], [&regions, &flow]);
    for &quantity in Quantity::ALL {
        let found = property(&mesh, quantity.name());
        assert_eq!(found.on(), quantity.on());
        assert_eq!(optional(found.values()), optional(geometry.values(quantity)));
    }
}

#[test]
fn exporting_an_export_changes_nothing() {
    let again = |bytes: &[u8]| written(Export::new(&Geometry::new(open(bytes))));
    let once = again(&science("cubes-raw.vtu"));
    assert!(again(&once) == once);
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn any_mesh_and_column_read_back_exactly(
        (columns, rows) in (1..6_u32, 1..6_u32),
        heights in prop::collection::vec(-9.0..9.0_f32, 7),
        numbers in prop::collection::vec(prop::num::f64::NORMAL | prop::num::f64::QUIET_NAN, 11),
        name in "[a-zé<>&\"'_%]([a-z <>&]{0,6}[é\"])?",
        on in prop::sample::select(&[Element::Vertex, Element::Edge, Element::Face]),
    ) {
        let shape = Shape::grid(columns, rows, |x, y| heights[(x + 3 * y) as usize % 7]);
        let positions: Vec<_> = shape.positions.iter().map(|at| at.map(f64::from)).collect();
        let geometry = Geometry::new(Mesh::new(&positions, &shape.triangles).unwrap());
        let values: Vec<f64> = numbers.into_iter().cycle().take(geometry.mesh().count(on)).collect();
        let export = Export::new(&geometry).with_quantities(&[]).with_column(&name, on, &values);
        let mesh = open(written(export));
        prop_assert_eq!((mesh.positions(), mesh.triangles()), (&positions[..], &shape.triangles[..]));
        prop_assert_eq!(property(&mesh, &name).on(), on);
        prop_assert_eq!(optional(property(&mesh, &name).values()), optional(&values));
    }
}

#[cfg(feature = "cli")]
#[test]
#[cfg_attr(not(has_python), ignore = "BARYVIEW_PYTHON is not set")]
fn vtk_reads_it() {
    use crate::support::science_folder;

    let arguments = "export lh.pial --data lh.regions.annot --data flow.npy --format vtp -o -";
    let arguments: Vec<_> = arguments.split(' ').collect();
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, crate::command::baryview(&science_folder(), &arguments, b"").stdout)
        .unwrap();
    let mut python = std::process::Command::new(std::env::var_os("BARYVIEW_PYTHON").unwrap());
    let output =
        python.arg(science_folder().join("check_vtp.py")).arg(file.path()).output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty(), "{output:?}");
}
