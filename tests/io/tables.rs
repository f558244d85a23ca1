//! The user's own data.

use baryview::geometry::{Geometry, Quantity};
use baryview::io::table::{Table, TableError, read_table};
use baryview::io::{self, Export};
use baryview::mesh::Element::{self, Edge, Face, Vertex};
use baryview::mesh::Mesh;
use proptest::prelude::*;

use crate::properties::seeded;
use crate::support::{case, case_names, open, optional, utf16};

/// A quadrilateral: 4 vertices, 1 face in the file, 5 edges.
pub const SQUARE: &str = "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nf 1 2 3 4";
const VALUES: [Option<f64>; 4] = [Some(0.5), Some(-1.25), None, Some(2000.0)];

#[track_caller]
fn read(table: impl AsRef<[u8]>, mesh: &Mesh) -> Vec<baryview::mesh::Property> {
    match read_table(table.as_ref(), "folder/data.csv", mesh, None) {
        Ok(table) => table.columns,
        Err(error) => panic!("{error}\n{}", String::from_utf8_lossy(table.as_ref())),
    }
}

#[track_caller]
fn assert_column(
    table: impl AsRef<[u8]>,
    mesh: &Mesh,
    name: &str,
    on: Element,
    values: &[Option<f64>],
) {
    let found: Vec<_> = read(&table, mesh)
        .into_iter()
        .map(|c| (c.name().to_owned(), c.on(), optional(c.values())))
        .collect();
    assert_eq!(
        found,
        [(name.to_owned(), on, values.to_vec())],
        "{}",
        String::from_utf8_lossy(table.as_ref())
    );
}

#[track_caller]
pub fn refusal(table: &str, mesh: &Mesh, words: &str) -> TableError {
    let error = read_table(table.as_bytes(), "data.csv", mesh, None).unwrap_err();
    assert!(
        error.to_string().starts_with("data.csv: ") && error.to_string().contains(words),
        "{error}"
    );
    error
}

#[test]
fn a_bare_column_is_named_after_its_file() {
    for table in [
        "0.5\n-1.25\nnan\n2e3",
        "0.5\n-1.25\n\n2000\n\n\n",
        "\n0.5\n\n-1.25\n\nNA\n\n2000\n",
        "0,5\r-1,25\r#N/A\r2000\r",
        "0,50\n-1,25\nNaN\n2000,00\n",
        "\"0,5\"\n\"-1,25\"\n\"\"\n\"2.000,0\"\n",
        "0.5 -1.25 nan 2000",
        "0.5,-1.25,inf,2000\n",
        "0 0.5\n1 -1.25\n2 nan\n3 2000\n",
        "1,0.5\n2,-1.25\n3,\n4,2000\n",
        "% made by a solver\n% on 3 May\n  5.0D-01\n -1.25D+00\n NaN\n 2.0D+03\n",
    ] {
        assert_column(table, &open(SQUARE), "data", Vertex, &VALUES);
    }
}

#[test]
fn every_dialect_gives_the_same_column() {
    let plain = "vertex,Höhe €\n0,0.5\n1,-1.25\n2,\n3,2000\n";
    let german = plain.replace(',', ";").replace('.', ",");
    let tables: Vec<Vec<u8>> = vec![
        plain.into(),
        german.clone().into(),
        german.replace(';', "\t").into(),
        german.replace("2000", "2\u{A0}000,0").into(),
        plain.replace(',', " | ").into(),
        plain.replace(',', ", ").replace('\n', "\r\n").into(),
        plain.replace('\n', ",,\n,,,\n\n").into(),
        plain
            .lines()
            .map(|row| format!("\"{}\"\n", row.replace(',', "\",\"")))
            .collect::<String>()
            .into(),
        format!("\u{FEFF}sep=;\r\n{german}").into(),
        format!("Scan 12 of 3 May, left side\n\n{plain}").into(),
        format!("Results;\n;\n{german}").into(),
        format!("# {plain}# end\n").into(),
        plain.replacen('\n', "\n,[mm]\n", 1).into(),
        plain.replacen('\n', "\n-,-\n", 1).into(),
        plain.replace("-1.25", "(1.25)").into(),
        format!("```csv\n{}```\n", plain.replace("-1.25", "1.25-")).into(),
        utf16(&format!("\u{FEFF}{}", german.replace(';', "\t")), false),
        utf16(plain, true),
        b"vertex;H\xF6he \x80\n0;0,5\n1;-1,25\n3;2000\n".into(),
        "Höhe €\n0,5\n-1,25\n\n2000,0\n".into(),
        ",Höhe €\n0,0.5\n1,-1.25\n2,\n3,\"2,000.0\"\n".into(),
        "\"Höhe €\"\n\"1\" 0.5\n\"2\" -1.25\n\"3\" NA\n\"4\" 2000\n".into(),
        "vertex \"Höhe €\"\n 0   0,5\n 1  -1,25\n 3 2000\n".into(),
    ];
    for table in tables {
        assert_column(table, &open(SQUARE), "Höhe €", Vertex, &VALUES);
    }
    let remarked = "Höhe €;Vertex ID;note\n2000;3;\"a;\nb\"\n-1,25;1;left\n0,5;0;right\n";
    let columns = read(remarked, &open(SQUARE));
    assert_eq!((columns[0].name(), optional(columns[0].values())), ("Höhe €", VALUES.to_vec()));
    assert_eq!((columns.len(), columns[1].labels().len()), (2, 3));
}

#[test]
fn several_columns_get_distinct_names() {
    let names = |table| {
        read(table, &open(SQUARE))
            .into_iter()
            .map(|column| column.name().to_owned())
            .collect::<Vec<_>>()
    };
    assert_eq!(names("a,a,b\n1,2,3\n1,2,3\n1,2,3\n1,2,3"), ["a", "a 2", "b"]);
    assert_eq!(names(".5 1\n.5 2\n.5 3\n.5 4"), ["data", "data 2"]);
    assert_eq!(names("x,y,z,w\n0,0,0,1\n1,0,0,1\n1,1,0,1\n0,1,0,1"), ["w"]);
    assert_eq!(names("vertex,x,y,z,w\n0,0,0,7,1\n1,1,0,0,1"), ["x", "y", "z", "w"]);
}

#[test]
fn rows_use_the_files_numbers_after_repair() {
    // Vertex 0 is unused, 5 is merged into 2, face 0 is dropped and face 1 is split.
    let mesh = open(
        "v 9 9 9\nv 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nv 1 0 0\nv 2 0 0\nf 2 2 3\nf 2 3 4 5\nf 6 7 4",
    );
    let some = |values: &[i32]| {
        values.iter().map(|&v| (v >= 0).then_some(f64::from(v))).collect::<Vec<_>>()
    };
    assert_column("a\n10\n11\n12", &mesh, "a", Face, &some(&[11, 11, 12]));
    assert_column("face,a\n2,7", &mesh, "a", Face, &some(&[-1, -1, 7]));
    assert_column("vertex,a\n0,1\n5,2\n6,3", &mesh, "a", Vertex, &some(&[-1, 2, -1, -1, 3]));
    let by_length = read_table(b"10\n11\n12\n13\n14\n15\n16", "", &mesh, Some(Vertex)).unwrap();
    assert_eq!(by_length.columns[0].values(), [11.0, 12.0, 13.0, 14.0, 16.0]);
    for titles in ["vertex1,vertex2,data\n", "v0,v1,data\n", "from,to,data\n", "p,q,data\n", ""] {
        assert_column(
            format!("{titles}2,1,8\n6,5,9"),
            &mesh,
            "data",
            Edge,
            &some(&[8, -1, -1, -1, 9, -1, -1]),
        );
    }
}

#[test]
fn our_own_csv_reads_back_exactly() {
    for name in case_names() {
        let Ok(file) = io::read(&case(&name)[..]) else { continue };
        let (mesh, geometry) = (file.mesh(), Geometry::new(file.mesh()));
        for on in [Vertex, Edge, Face] {
            let own: Vec<f64> = (0..mesh.count(on)).map(|n| (n as f64).sqrt()).collect();
            let names = ["=1+1", "'quoted'", "a,\"b\";c", "vertex3", "face", "x", "12"];
            let export = names
                .iter()
                .fold(Export::new(&geometry), |export, name| export.with_column(name, on, &own));
            let mut csv = Vec::new();
            export.write_csv(on, &mut csv).unwrap();

            let quantities = Quantity::ALL.iter().filter(|quantity| quantity.on() == on);
            let mut expected: Vec<_> =
                quantities.map(|&q| (q.name(), on, optional(geometry.values(q)))).collect();
            expected.extend(
                mesh.properties()
                    .iter()
                    .filter(|p| p.on() == on)
                    .map(|p| (p.name(), on, optional(p.values()))),
            );
            expected.extend(names.map(|name| (name, on, optional(&own))));
            let columns = read(&csv, mesh);
            let found: Vec<_> =
                columns.iter().map(|c| (c.name(), c.on(), optional(c.values()))).collect();
            assert_eq!(found, expected, "{name}");
        }
    }
}

#[test]
fn an_ambiguous_table_offers_its_candidates() {
    let tetrahedron =
        open("v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4");
    let table = "5\n6\n7\n8\n";
    assert_eq!(
        refusal(table, &tetrahedron, "4 vertices, 4 faces and 6 edges").candidates(),
        [Vertex, Face]
    );
    assert_eq!(
        read_table(table.as_bytes(), "", &tetrahedron, Some(Face)).unwrap().columns[0].on(),
        Face
    );
    assert_eq!(refusal("id,a\n3,0.5", &open(SQUARE), "Choose").candidates(), [Vertex, Edge]);
    assert!(read_table(b"vertex,a\n0,1", "", &tetrahedron, Some(Face)).is_err());
}

#[test]
fn a_table_that_does_not_fit_says_why() {
    for (table, words) in [
        ("1\n2\n3\n", "3 rows of values, but the mesh's file has 4 vertices, 1 face and 5 edges"),
        ("1\n2\n3\n\n", "3 rows"),
        ("a\n1\n2\nthree\n4", "line 4 has “three”"),
        ("a\nabout 0.5\n1\n2\n3\n4", "line 2 has “about 0.5”"),
        ("vertex,a\n0,half\n1,2", "line 2 has “half”"),
        ("0,O.5\n1,2.5\n2,1.5\n3,1.5", "line 1 has “O.5”"),
        ("vertex,a\n0,\"12,345\"\n1,7", "thousands separators"),
        ("0,5\n1,5\n2,5\n3,5", "decimal comma"),
        ("a;b\n1,200;1\n0.5;1\n1;1\n1;1", "thousands separators"),
        ("vertex,a\n0,1,5\n1,2,5\n2,3,5\n3,4,5", "line 2 has 3 cells"),
        ("1 .5 .5\n.5 .5\n1 .5 .5\n1 .5 .5", "line 2 has 2 cells"),
        ("vertex,a\n4,1.5", "line 2 names number 4, but the mesh's file has 4 vertices"),
        ("vertex,a\n0.5,1\n1,1", "line 2 lacks a whole number"),
        ("vertex,a\n1,1\n1,2", "lines 2 and 3"),
        ("vertex1,vertex2,a\n1,3,1", "line 2 do not form one of the mesh's 5 edges"),
        ("vertex\n0\n1", "only element numbers"),
        ("", "no numbers"),
        ("just some words", "no numbers"),
        ("PK\x03\x04", "workbook"),
    ] {
        assert!(refusal(table, &open(SQUARE), words).candidates().is_empty());
    }
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn any_text_gives_whole_columns_or_a_message(table in "(vertex|face|v1|v2|id|[0-4]|[-.,,;\"# \t\r\n\n]){0,40}") {
        let mesh = open(SQUARE);
        match read_table(table.as_bytes(), "a.csv", &mesh, None) {
            Ok(Table { columns, .. }) => prop_assert!(!columns.is_empty() && columns.iter().all(|c| c.values().len() == mesh.count(c.on()))),
            Err(error) => prop_assert!(error.to_string().ends_with('.')),
        }
    }
}
