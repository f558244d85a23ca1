//! A table's text as labels, and labels and vectors in what is exported.

use baryview::geometry::Geometry;
use baryview::io::{Export, read_data};
use baryview::mesh::{Element, Property};

use crate::brain::{data, label_names, surface};
use crate::support::open;

/// The columns of a table for the six vertices, eight faces and twelve edges of the octahedron.
#[track_caller]
fn table(text: impl AsRef<[u8]>) -> Vec<Property> {
    read_data(text.as_ref(), "a.csv", &surface(), None).unwrap().into_properties()
}

fn csv(property: &Property) -> String {
    let (mut bytes, geometry) = (Vec::new(), Geometry::new(surface()));
    let export = Export::new(&geometry).with_quantities(&[]).with_property(property);
    export.write_csv(property.on(), &mut bytes).unwrap();
    String::from_utf8(bytes).unwrap()
}

#[test]
fn a_column_of_text_is_labels_with_colours_of_their_own() {
    let columns = table("part,face,load\nlid,7,1\n\"base, left\",0,2\nlid,2,3\nNA,3,4");
    assert_eq!([columns[0].name(), columns[1].name()], ["load", "part"]);
    assert_eq!(label_names(&columns[1]), ["base, left", "", "lid", "", "", "", "", "lid"]);
    assert_ne!(columns[1].labels()[0].colour(), columns[1].labels()[1].colour());
}

#[test]
fn a_table_of_text_alone_has_a_title_if_its_length_says_so() {
    let rows = "left lobe\nright lobe\n".repeat(3);
    for (text, name) in [(format!("lobe\n{rows}"), "lobe"), (rows.clone(), "a")] {
        let columns = table(text);
        assert_eq!((columns[0].name(), columns[0].on()), (name, Element::Vertex));
        assert_eq!(label_names(&columns[0]), ["left lobe", "right lobe"].repeat(3));
    }
}

#[test]
fn labels_may_be_missing_or_hold_a_number() {
    let expected = ["lid", "", "area 17", "lid", "base", ""];
    assert_eq!(label_names(&table("part\nlid\nNA\narea 17\nlid\nbase\nNA")[0]), expected);
    let numbered = "vertex,part\n0,lid\n1,\n2,area 17\n3,lid\n4,base\n5,NA";
    assert_eq!(label_names(&table(numbered)[0]), expected);
}

#[test]
fn identifiers_are_no_labels() {
    let mesh = open(&crate::files::Shape::grid(70, 70, |_, _| 0.0).in_every_format()[0].1);
    let rows: String = (0..mesh.vertex_count()).map(|v| format!("{v}.5,n{v}\n")).collect();
    let file = read_data(format!("a,tag\n{rows}").as_bytes(), "", &mesh, None).unwrap();
    assert_eq!(file.properties().len(), 1);
    assert!(file.notes().join(" ").contains("Passed over the text in the column “tag”"));
}

#[test]
fn text_stays_text_in_a_csv_and_reads_back() {
    let labels = table("vertex,name\n0,=1+1\n1,\"say \"\"hi\"\", twice\"\n2,@home").remove(0);
    let text = csv(&labels);
    assert!(text.contains(",\"'=1+1\"\n") && text.contains(",\"'@home\"\n"), "{text}");
    assert_eq!(label_names(&table(text)[0])[..4], ["=1+1", "say \"hi\", twice", "@home", ""]);
}

#[test]
fn a_csv_has_a_labels_number_and_name_and_a_vectors_magnitude_and_components() {
    let lines = |name| csv(&data(name)).lines().take(2).collect::<Vec<_>>().join("\n");
    assert_eq!(
        lines("lh.regions.annot"),
        "vertex,x,y,z,\"regions\",\"regions-name\"\n0,1,0,0,0,\"front\""
    );
    assert_eq!(
        lines("flow.npy"),
        "vertex,x,y,z,\"flow\",\"flow-x\",\"flow-y\",\"flow-z\"\n0,1,0,0,1,1,0,0"
    );
}

#[cfg(feature = "cli")]
#[test]
fn info_lists_labels_and_components() {
    use crate::command::{baryview, json};
    use serde_json::json;

    let arguments = ["info", "lh.pial", "--json", "--data=lh.regions.annot", "--data=flow.npy"];
    let info = json(&baryview(&crate::support::science_folder(), &arguments, b"")).remove(0);
    let components = ["flow-x", "flow-y", "flow-z"];
    let flow = json!({ "on": "vertex", "min": 1.0, "max": 3.0, "components": components });
    assert_eq!(info["data"]["flow"], flow);
    let crown = json!({ "value": 2.0, "name": "crown", "colour": "#00cc00", "count": 2 });
    assert_eq!(info["data"]["regions"]["labels"][2], crown);
}
