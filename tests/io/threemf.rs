//! 3MF.

use baryview::io::ReadErrorKind::{IndexOutOfRange, Malformed, NoSurface, TooLarge};
use baryview::mesh::{FaceId, Unit};

use crate::packing::{mesh_element, model, png, tetrahedron, three_mf};
use crate::support::{assert_warns, open, refused};

const ITEM: &str = r#"<item objectid="1"/>"#;

fn solid(id: u32) -> String {
    format!(r#"<object id="{id}">{}</object>"#, mesh_element(&tetrahedron(), |_| ""))
}

fn assembly(id: u32, components: &str) -> String {
    format!(r#"<object id="{id}"><components>{components}</components></object>"#)
}

#[test]
fn the_unit_is_the_files_and_z_is_up() {
    for (attribute, unit) in [
        ("", Unit::Millimetre),
        (r#"unit="micron""#, Unit::Micrometre),
        (r#"unit="inch""#, Unit::Inch),
    ] {
        let mesh = open(three_mf(&model(attribute, &solid(1), ITEM), &[]));
        assert_eq!((mesh.unit(), mesh.is_z_up()), (Some(unit), true));
        assert_eq!(mesh.health().size, [1.0; 3]);
    }
}

#[test]
fn components_come_from_other_parts_with_ids_of_their_own() {
    let components = r#"<component p:path="/3D/a.model" objectid="1"/>
        <component p:path="/3D/a.model" objectid="1" transform="0 2 0 2 0 0 0 0 2 10 0 0"/>"#;
    let item = r#"<item objectid="1" transform="1 0 0 0 1 0 0 0 1 0 0 5"/>"#;
    let root = model("", &(assembly(1, components) + &solid(2)), item);
    let mesh = open(three_mf(&root, &[("3D/a.model", &model("", &solid(1), ""))]));
    assert_eq!((mesh.face_count(), mesh.positions()[5]), (8, [10.0, 2.0, 5.0]));
    // The second is mirrored.
    assert_eq!(mesh.warnings(), [""; 0]);
    assert!((mesh.health().volume.unwrap() - 1.5).abs() < 1e-12);
}

#[test]
fn a_slicers_modifiers_are_left_out_with_a_warning() {
    let moved = r#"transform="2 0 0 0 2 0 0 0 2 9 0 0""#;
    let components = format!(r#"<component objectid="2"/><component objectid="3" {moved}/>"#);
    let root = model("", &(solid(2) + &solid(3) + &assembly(1, &components)), ITEM);
    let bambu = br#"<config><object id="1"><part id="2" subtype="normal_part"/>
        <part id="3" subtype="negative_part"/></object></config>"#;
    let mesh = open(three_mf(&root, &[("Metadata/model_settings.config", bambu)]));
    assert_eq!((mesh.face_count(), mesh.health().size), (4, [1.0; 3]));
    assert_warns(&mesh, "1 modifier");

    let prusa =
        br#"<config><object id="1"><volume firstid="0" lastid="2"/><volume firstid="3" lastid="3">
        <metadata key="volume_type" value="SupportBlocker"/></volume></object></config>"#;
    let root = model("", &solid(1), ITEM);
    let mesh = open(three_mf(&root, &[("Metadata/Slic3r_PE_model.config", prusa)]));
    assert_eq!((mesh.face_count(), mesh.health().area), (3, 1.5));
    assert_warns(&mesh, "1 modifier");
}

#[test]
fn colours_and_textures_are_on_corners_and_fall_back_to_the_objects() {
    let paint = [
        r#"pid="5" p1="1""#,
        r#"pid="5" p1="0" p2="1" p3="0""#,
        "",
        r#"pid="7" p1="0" p2="1" p3="1""#,
    ];
    let resources = format!(
        r##"<m:colorgroup id="5"><m:color color="#FF0000"/><m:color color="#0000FFFF"/></m:colorgroup>
        <m:texture2d id="6" path="/3D/logo.png"/>
        <m:texture2dgroup id="7" texid="6"><m:tex2coord u="0" v="0"/><m:tex2coord u="1" v="0.75"/></m:texture2dgroup>
        <object id="1" pid="5" pindex="0">{}</object>"##,
        mesh_element(&tetrahedron(), |face| paint[face])
    );
    let root = model("", &resources, ITEM);
    let mesh = open(three_mf(&root, &[("3D/logo.png", &png(1, 1, |_, _| [0; 3]))]));
    let (red, blue) = ([255, 0, 0, 255], [0, 0, 255, 255]);
    assert_eq!(mesh.corner_colours().unwrap()[..3], [[blue; 3], [red, blue, red], [red; 3]]);
    assert_eq!([2, 3].map(|face| mesh.face_image(FaceId::new(face))), [None, Some(0)]);
    assert_eq!(mesh.texture_coordinates().unwrap()[3], [[0.0, 1.0], [1.0, 0.25], [1.0, 0.25]]);
    assert_warns(&open(three_mf(&root, &[])), "“logo.png”: not found");
}

#[test]
fn faults_and_limits_are_named() {
    let file = |resources: &str| three_mf(&model("", resources, ITEM), &[]);
    let doubled =
        |id: u32| assembly(id, &format!(r#"<component objectid="{}"/>"#, id + 1).repeat(2));
    refused(file(&((1..60).map(doubled).collect::<String>() + &solid(60))), TooLarge, "limit");
    refused(file(&assembly(1, r#"<component objectid="1"/>"#)), Malformed, "contains itself");
    refused(file(&solid(2)), Malformed, "object 1");
    refused(file(&solid(1).replace(r#"v3="3""#, r#"v3="4""#)), IndexOutOfRange, "index 4");
    refused(file(&solid(1).replace(r#"x="1""#, r#"x="&big;""#)), Malformed, "a number");
    refused(file(&"<a>".repeat(100_000)), TooLarge, "256 levels");
    let sliced = three_mf(&model("", "", ""), &[("Metadata/plate_1.gcode", b"G28")]);
    refused(sliced, NoSurface, "sliced");
}
