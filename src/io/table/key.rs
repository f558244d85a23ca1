//! Works out how a table's rows name their elements, and takes those columns out of it.

use super::error::{Counts, Fault};
use super::sheet::Sheet;
use crate::io::read::whole;
use crate::mesh::{Element, Mesh};

const ELEMENTS: [Element; 3] = [Element::Vertex, Element::Face, Element::Edge];
const PAIRS: [[&str; 2]; 4] = [["from", "to"], ["source", "target"], ["start", "end"], ["i", "j"]];

pub(super) enum Key {
    /// The file's number of each row's element.
    Numbers(Vec<f64>),
    /// The file's numbers of each row's vertices: two columns for edges, three for triangles.
    Vertices(Vec<Vec<f64>>),
}

#[derive(Clone, Copy, PartialEq)]
enum Title {
    Names(Element),
    /// Such as `id`, which does not say of what.
    Index,
    /// Such as `vertex1` or `v_a`.
    Corner,
    Other,
}

fn classify(title: &str) -> Title {
    let mut word: Vec<u8> = title.bytes().filter(|byte| !b" _-.:#".contains(byte)).collect();
    word.make_ascii_lowercase();
    let is_index =
        |rest: &[u8]| matches!(rest, b"" | b"id" | b"index" | b"idx" | b"number" | b"no" | b"nr");
    let after = |nouns: &str, rest_fits: &dyn Fn(&[u8]) -> bool| {
        nouns.split(' ').filter_map(|noun| word.strip_prefix(noun.as_bytes())).any(rest_fits)
    };
    if after("vertex vert node point", &is_index) || word == b"vid" {
        Title::Names(Element::Vertex)
    } else if after("face triangle tri facet polygon", &is_index) || word == b"fid" {
        Title::Names(Element::Face)
    } else if after("edge", &is_index) {
        Title::Names(Element::Edge)
    } else if after("vertex vert node v", &|rest| {
        matches!(rest, [b'0'..=b'3' | b'a'..=b'c' | b'i'..=b'k'])
    }) {
        Title::Corner
    } else if (is_index(&word) && !title.is_empty()) || word == b"i" || word == b"unnamed0" {
        Title::Index
    } else {
        Title::Other
    }
}

pub(super) fn names_element(title: &str) -> bool {
    classify(title) != Title::Other
}

pub(super) fn take(
    sheet: &mut Sheet,
    mesh: &Mesh,
    wanted: Option<Element>,
) -> Result<(Element, Key), Fault> {
    let (on, key) = match take_titled(sheet) {
        Some(found) => found,
        None if wanted.is_none_or(|on| on == Element::Edge) && starts_with_edges(sheet, mesh) => (
            Element::Edge,
            Key::Vertices(sheet.columns.drain(..2).map(|column| column.values).collect()),
        ),
        None => by_index_or_length(sheet, Counts::of(mesh), wanted)?,
    };
    match wanted {
        Some(wanted) if wanted != on => Err(Fault::OtherElement(on, wanted)),
        _ => Ok((on, key)),
    }
}

/// Columns whose titles say that they name elements.
fn take_titled(sheet: &mut Sheet) -> Option<(Element, Key)> {
    let is_pair = |index: usize| {
        let is = |offset: usize, name| {
            sheet.columns.get(index + offset).is_some_and(|c| c.title.eq_ignore_ascii_case(name))
        };
        PAIRS.iter().any(|&[first, second]| is(0, first) && is(1, second))
    };
    let mut titles: Vec<Title> =
        sheet.columns.iter().map(|column| classify(&column.title)).collect();
    if let Some(first) = (0..titles.len()).find(|&index| is_pair(index)) {
        titles[first..first + 2].fill(Title::Corner);
    }
    // Velocities may be called v1, v2 and v3.
    for (title, column) in titles.iter_mut().zip(&sheet.columns) {
        if *title == Title::Corner && column.values.iter().any(|value| value.fract().abs() > 0.0) {
            *title = Title::Other;
        }
    }
    let corners_from =
        |start: usize| titles[start..].iter().take_while(|&&title| title == Title::Corner).count();
    let start = (0..titles.len())
        .find(|&index| matches!(titles[index], Title::Names(_)) || corners_from(index) >= 2)?;
    let (on, numbers, corners) = match (titles[start], corners_from(start + 1)) {
        (Title::Names(Element::Face), 3..) => (Element::Face, 1, 3),
        (Title::Names(Element::Edge), 2..) => (Element::Edge, 1, 2),
        (Title::Names(on), _) => (on, 1, 0),
        (_, 1) => (Element::Edge, 0, 2),
        _ => (Element::Face, 0, 3),
    };
    let mut taken: Vec<Vec<f64>> =
        sheet.columns.drain(start..start + numbers + corners).map(|c| c.values).collect();
    // Row numbers that a data frame put in front.
    if start > 0 && (titles[0] == Title::Index || sheet.columns[0].title.is_empty()) {
        sheet.columns.remove(0);
    }
    let vertices = taken.split_off(numbers);
    Some((on, if corners == 0 { Key::Numbers(taken.remove(0)) } else { Key::Vertices(vertices) }))
}

/// Whether the first two columns, whatever their titles, are the ends of an edge in every row.
fn starts_with_edges(sheet: &Sheet, mesh: &Mesh) -> bool {
    let [a, b, _, ..] = &sheet.columns[..] else { return false };
    let vertex = |number: f64| mesh.vertex_of_file(usize::try_from(whole(number)?).ok()?);
    let edge = |(&a, &b): (&f64, &f64)| mesh.find_edge(vertex(a)?, vertex(b)?);
    let mut edges = a.values.iter().zip(&b.values).map(edge);
    // An edge may be listed from each of its sides, but labels that happen to fit come more often.
    let mut mentions = vec![0_u8; mesh.edge_count()];
    edges.all(|edge| {
        edge.is_some_and(|edge| {
            mentions[edge.index()] += 1;
            mentions[edge.index()] <= 2
        })
    })
}

fn by_index_or_length(
    sheet: &mut Sheet,
    counts: Counts,
    wanted: Option<Element>,
) -> Result<(Element, Key), Fault> {
    let rows = sheet.lines.len();
    let fitting = |fits: &dyn Fn(usize) -> bool| -> Vec<Element> {
        let allowed = ELEMENTS.into_iter().filter(|&on| wanted.is_none_or(|wanted| wanted == on));
        allowed.filter(|&on| fits(counts.get(on))).collect()
    };
    let choose = |candidates: Vec<Element>| match candidates[..] {
        [on] => Ok(on),
        [] => Err(Fault::Mismatch { rows, counts }),
        _ => Err(Fault::Ambiguous { rows, counts, candidates }),
    };

    if let [first, _, ..] = &sheet.columns[..] {
        let highest =
            first.values.iter().fold(0.0, |highest: f64, &number| highest.max(number)) as usize;
        let complete = fitting(&|count| count == rows && highest <= count);
        let is_titled = classify(&first.title) == Title::Index;
        // Untitled, only distinct whole numbers can be indices.
        if is_titled || (first.title.is_empty() && are_distinct_indices(&first.values, counts)) {
            let partial = fitting(&|count| highest < count);
            let is_data =
                !is_titled && complete.is_empty() && !fitting(&|count| count == rows).is_empty();
            if !is_data {
                let on = match (complete.is_empty(), partial.is_empty()) {
                    (false, _) => choose(complete)?,
                    (true, false) if is_titled || wanted.is_some() => choose(partial)?,
                    // A table of the wrong length may start with row numbers too: ask, and do not guess.
                    (true, false) => {
                        return Err(Fault::Ambiguous { rows, counts, candidates: partial });
                    }
                    (true, true) => return Err(Fault::Mismatch { rows, counts }),
                };
                return Ok((on, Key::Numbers(sheet.columns.remove(0).values)));
            }
        }
    }

    // An empty row is either nothing at all, or an element without a value.
    let spread = sheet.places.last().map_or(0, |&last| last as usize + 1);
    let on =
        choose(fitting(&|count| count == rows || count == spread || count == sheet.full_length))?;
    let number = |(row, &place): (usize, &u32)| {
        if counts.get(on) == rows { row as f64 } else { place.into() }
    };
    Ok((on, Key::Numbers(sheet.places.iter().enumerate().map(number).collect())))
}

fn are_distinct_indices(numbers: &[f64], counts: Counts) -> bool {
    let mut seen =
        vec![false; ELEMENTS.map(|on| counts.get(on)).into_iter().max().unwrap_or(0) + 1];
    numbers.iter().all(|&number| {
        let slot = whole(number).and_then(|index| seen.get_mut(usize::try_from(index).ok()?));
        slot.is_some_and(|seen| !std::mem::replace(seen, true))
    })
}
