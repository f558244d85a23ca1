//! A table's rows go to the elements that they name, or the table is refused.

use baryview::io::table::{Table, read_table};
use baryview::mesh::Element::{self, Edge, Face, Vertex};
use baryview::mesh::{Mesh, Sample};

use crate::support::{faults, open, optional};
use crate::tables::{SQUARE, refusal};

fn cube() -> Mesh {
    open(std::fs::read(faults().join("cube.obj")).unwrap())
}

/// A row for each of `count` elements, last first. Its value is the element's number and a half.
fn reversed(titles: &str, count: usize, key: impl Fn(usize) -> String) -> String {
    let rows = (0..count).rev().map(|number| format!("{}{number}.5\n", key(number)));
    format!("{titles}\n{}", rows.collect::<String>())
}

fn in_order(count: usize) -> String {
    (0..count).map(|number| format!("{number}.5\n")).collect()
}

fn cells<T: ToString>(values: impl IntoIterator<Item = T>) -> String {
    values.into_iter().map(|value| value.to_string() + ",").collect()
}

/// Asserts that each element gets its number and a half, and that the notes hold `words`.
#[track_caller]
fn assert_matched(table: &str, mesh: &Mesh, on: Element, words: &str) {
    let Table { columns, notes } = read_table(table.as_bytes(), "a.csv", mesh, None)
        .unwrap_or_else(|error| panic!("{error}\n{table:.300}"));
    let expected: Vec<f64> = (0..mesh.count(on)).map(|number| number as f64 + 0.5).collect();
    let found: Vec<_> =
        columns.into_iter().map(|column| (column.on(), column.values().to_vec())).collect();
    assert!(found == [(on, expected)], "{:.300}\n{table:.300}", format!("{found:?}"));
    assert!(notes.join(" ").contains(words), "{notes:?}");
}

#[track_caller]
fn values(table: &str, mesh: &Mesh) -> Vec<Option<f64>> {
    optional(read_table(table.as_bytes(), "", mesh, None).unwrap().columns.pop().unwrap().values())
}

#[test]
fn rows_go_to_their_positions_under_any_titles() {
    let mesh = cube();
    let place = |vertex: usize| cells(mesh.positions()[vertex]);
    for titles in [
        "x,y,z,a",
        "\"Points:0\",\"Points:1\",\"Points:2\",\"a\"",
        "Points_0,Points_1,Points_2,a",
        "X Location (mm),Y Location (mm),Z Location (mm),a",
        "x-coordinate,y-coordinate,z-coordinate,a",
        "COORD.COOR1,COORD.COOR2,COORD.COOR3,a",
        "//X,Y,Z,a",
        "x,y,z,a\nmm,mm,mm,-",
        "",
    ] {
        assert_matched(&reversed(titles, 8, place), &mesh, Vertex, "by their positions");
    }
    let backwards = |vertex: usize| cells(mesh.positions()[vertex].into_iter().rev());
    assert_matched(&reversed("z,y,x,a", 8, backwards), &mesh, Vertex, "“x”, “y” and “z”");
    for titles in [",x,y,z,a", "Point ID,x,y,z,a", ""] {
        let table = reversed(titles, 8, |vertex| format!("{},{}", 7 - vertex, place(vertex)));
        assert_matched(&table, &mesh, Vertex, "do not fit those positions");
    }
    let labelled = reversed("Node,x,y,z,a", 8, |vertex| format!("10{vertex},{}", place(vertex)));
    assert_matched(&labelled, &mesh, Vertex, "by their positions");
    let with_inside = reversed("x,y,z,a", 8, place) + "1,1,1,99\n";
    assert_matched(&with_inside, &mesh, Vertex, "Passed over 1 row at other positions");
    assert_eq!(values("x,y,a\n1,1,7\n0,0,5", &open(SQUARE)), [Some(5.0), None, Some(7.0), None]);
}

#[test]
fn rounded_positions_and_centres_find_their_elements() {
    let mesh = Sample::ALL[0].build();
    let centre = |corners: &[u32]| {
        let sum = |axis: usize| corners.iter().map(|&v| mesh.positions()[v as usize][axis]).sum();
        cells([0, 1, 2].map(sum).map(|sum: f64| format!("{:.4e}", sum / corners.len() as f64)))
    };
    let table = |on, place: &dyn Fn(usize) -> String| reversed("x,y,z,a", mesh.count(on), place);
    assert_matched(&table(Vertex, &|n| centre(&[n as u32])), &mesh, Vertex, "positions");
    assert_matched(&table(Face, &|n| centre(&mesh.triangles()[n])), &mesh, Face, "centres");
    assert_matched(&table(Edge, &|n| centre(&mesh.edges()[n])), &mesh, Edge, "centres");
    let quads = open(format!("{SQUARE}\nv 3 0 0\nv 3 1 0\nf 2 5 6 3"));
    assert_eq!(values("x,y,z,a\n2,.5,0,7\n.5,.5,0,5", &quads), [5.0, 5.0, 7.0, 7.0].map(Some));
}

#[test]
fn positions_in_order_may_be_coarse_and_a_deformed_shape_is_data() {
    let fine = open("v 0 0 0\nv 0.001 0 0\nv 0 1.001 0\nv 1.011 1 0\nf 1 2 3\nf 2 4 3");
    assert_matched(
        "x,y,z,a\n0,0,0,.5\n0,0,0,1.5\n0,1,0,2.5\n1.01,1,0,3.5",
        &fine,
        Vertex,
        "in the order",
    );
    let table = read_table(b"vertex,x,y,z,a\n3,1.011,1,0.008,7", "", &fine, None).unwrap();
    assert_eq!(table.columns[2].values()[3], 0.008);
}

#[test]
fn positions_allow_for_what_repair_did() {
    // Vertex 0 is unused, and 4 is merged into 2.
    let mesh = open("v 9 9 0\nv 0 0 0\nv 1 0 0\nv 0 1 0\nv 1 0 0\nv 2 1 0\nf 2 3 4\nf 5 6 4");
    let table = "x,y,z,a\n2,1,0,4\n1,0,0,2\n9,9,0,0\n1,0,0,8\n0,1,0,3\n0,0,0,1";
    assert_eq!(values(table, &mesh), [1.0, 2.0, 3.0, 4.0].map(Some));
}

#[test]
fn row_order_is_not_used_against_the_tables_own_columns() {
    let mesh = cube();
    let scaled = |factor: f64, v: usize| cells(mesh.positions()[v].map(|x| x * factor));
    refusal(&reversed("x,y,z,a", 8, |v| scaled(1000.0, v)), &mesh, "position on line 2");
    let one_off = |v: usize| if v == 3 { "1,1,1,".into() } else { scaled(1.0, v) };
    refusal(&reversed("x,y,z,a", 8, one_off), &mesh, "position on line 6");
    refusal(&reversed("", 8, one_off), &mesh, "columns 1, 2 and 3");
    refusal(&reversed("Knoten,a", 8, |v| cells([v + 1])), &mesh, "title it “vertex”");
    let ends = |edge: usize| if edge == 0 { "0,7,".into() } else { cells(mesh.edges()[edge]) };
    refusal(&reversed("p,q,a", 18, ends), &mesh, "line 19 do not form");
    refusal("Cell ID,type,a\n0,Triangle,about 1\n1,Triangle,2", &mesh, "“about 1”");
    refusal("x,y,z,a\n0,0,0,1\n0,0,0,2", &mesh, "lines 2 and 3");
}

#[test]
fn keys_have_many_titles_and_may_count_from_one() {
    let mesh = cube();
    for (titles, on) in [
        ("Cell ID", Face),
        ("Element ID", Face),
        ("Element Label", Face),
        ("elem", Face),
        ("vtkOriginalCellIds", Face),
        ("Node Label", Vertex),
        ("Point ID", Vertex),
    ] {
        for first in [0, 1] {
            let table = reversed(&format!("{titles},a"), mesh.count(on), |n| cells([n + first]));
            assert_matched(&table, &mesh, on, &format!("“{titles}”, counted from {first}"));
        }
    }
    assert_matched(&reversed(",id,a", 8, |v| cells([7 - v, v])), &mesh, Vertex, "as row numbers");
    for first in [0, 1] {
        let counted = format!("counted from {first}");
        for titles in ["vertex1,vertex2,a", "p,q,a", ""] {
            let table = reversed(titles, 18, |e| cells(mesh.edges()[e].map(|v| v + first)));
            assert_matched(&table, &mesh, Edge, &counted);
        }
        let table = reversed("", 12, |f| cells(mesh.triangles()[f].map(|v| v + first)));
        assert_matched(&table, &mesh, Face, &counted);
    }

    let square = open(SQUARE);
    assert_eq!(values("Node Label,a\n1,5", &square), [Some(5.0), None, None, None]);
    let notes = read_table(b"node,a\n1,5", "", &square, None).unwrap().notes;
    assert!(notes[0].contains("1 of the 4 vertices") && notes[1].contains("count from 1"));
    // The parts of a segmentation are data.
    assert_eq!(values("a,cell\n.1,0\n.2,0\n.3,1\n.4,1", &square), [0.0, 0.0, 1.0, 1.0].map(Some));
}

#[test]
fn titles_units_and_counts_are_no_values() {
    let mesh = cube();
    for (head, words) in [
        ("0\n", "line 1 as the numbers of the columns"),
        ("sep=,\n0\n", "line 2 as the numbers"),
        ("Results\n\n0\n", "line 3 as the numbers"),
        ("8\n", "line 1 as the count of rows"),
        ("8 1\n", "line 1 as the counts of rows and columns"),
        ("8\nstrain\n", "line 1 as the count"),
        ("strain\n8\n", "line 2 as the count"),
        ("strain\n-\n", "line 2 as a row of units"),
    ] {
        assert_matched(&format!("{head}{}", in_order(8)), &mesh, Vertex, words);
    }
    assert_matched(&reversed("0,1", 8, |v| cells([v])), &mesh, Vertex, "line 1");
    assert_matched(&reversed("8", 8, |v| format!("{v} ")), &mesh, Vertex, "line 1");
    assert_matched(&reversed("0,1,2", 18, |e| cells(mesh.edges()[e])), &mesh, Edge, "line 1");
    let table = format!("T\nK\n{}", in_order(8));
    assert_eq!(read_table(table.as_bytes(), "", &mesh, None).unwrap().columns[0].name(), "T");

    // Where the table fits only with them, they are values; where it fits both ways, it asks.
    for (head, first) in [("0", Some(0.0)), ("7", Some(7.0)), ("a\n-", None)] {
        assert_eq!(values(&format!("{head}\n{}", in_order(7)), &mesh)[..2], [first, Some(0.5)]);
    }
    let both = refusal(&format!("0\n{}", in_order(4)), &open(SQUARE), "Choose");
    assert_eq!(both.candidates(), [Vertex, Edge]);
}

#[test]
fn percentages_are_numbers() {
    let mesh = cube();
    for ending in ["%\n", " %\n", "\u{A0}%\n"] {
        let table = format!("strain\n{}", in_order(8).replace('\n', ending));
        assert_matched(&table, &mesh, Vertex, "in the order");
        assert_matched(&table.replace('.', ","), &mesh, Vertex, "in the order");
    }
    refusal("vertex,a\n0,50%\n1,0.5", &mesh, "mixes percentages");
}
