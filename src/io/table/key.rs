//! Works out how a table's rows name their elements, and takes those columns out of it.

use super::error::{Counts, Fault};
use super::place::{Base, find_element};
use super::sheet::{Sheet, SheetColumn};
use super::vocabulary::{Title, axes, classify};
use crate::io::read::whole;
use crate::mesh::{Element, Mesh};

const ELEMENTS: [Element; 3] = [Element::Vertex, Element::Face, Element::Edge];
const PAIRS: [[&str; 2]; 4] = [["from", "to"], ["source", "target"], ["start", "end"], ["i", "j"]];

pub(super) enum Key {
    /// No column names the elements. These are the rows' own numbers.
    Order(Vec<f64>),
    /// The file's number of each row's element.
    Numbers(SheetColumn),
    /// The file's numbers of each row's vertices: two columns for edges, three for triangles.
    Vertices(Vec<SheetColumn>),
}

pub(super) fn take(
    sheet: &mut Sheet,
    mesh: &Mesh,
    wanted: Option<Element>,
) -> Result<(Element, Key), Fault> {
    let (on, key) = match take_titled(sheet).or_else(|| take_corners(sheet, mesh, wanted)) {
        Some(found) => found,
        None => match take_index(sheet, Counts::of(mesh), wanted)? {
            Some(found) => found,
            None => by_order(sheet, mesh, wanted)?,
        },
    };
    match wanted {
        Some(wanted) if wanted != on => Err(Fault::OtherElement(on, wanted)),
        _ => Ok((on, key)),
    }
}

/// What each column is, by its title and its values.
fn roles(sheet: &Sheet) -> Vec<Title> {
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
    let may_name = titles.len() > 1 && !titles.iter().any(|title| matches!(title, Title::Names(_)));
    for (title, column) in titles.iter_mut().zip(&sheet.columns) {
        *title = match *title {
            // Velocities may be called v1, v2 and v3.
            Title::Corner if column.values.iter().any(|v| v.fract().abs() > 0.0) => Title::Other,
            Title::MayName(on)
                if may_name && are_distinct(&column.values, crate::mesh::MAX_VERTICES) =>
            {
                Title::Names(on)
            }
            title => title,
        };
    }
    titles
}

/// Columns whose titles say that they name elements.
fn take_titled(sheet: &mut Sheet) -> Option<(Element, Key)> {
    let titles = roles(sheet);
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
    let mut taken: Vec<_> = sheet.columns.drain(start..start + numbers + corners).collect();
    if start > 0 {
        pass_over_row_numbers(sheet);
    }
    let vertices = taken.split_off(numbers);
    Some((on, if corners == 0 { Key::Numbers(taken.remove(0)) } else { Key::Vertices(vertices) }))
}

/// Drops the row numbers that a data frame put in front.
fn pass_over_row_numbers(sheet: &mut Sheet) {
    if sheet.columns[0].title.is_empty() || classify(&sheet.columns[0].title) == Title::Index {
        let column = sheet.columns.remove(0);
        sheet.notes.push(format!("Passed over {}, as row numbers.", SheetColumn::list(&[column])));
    }
}

/// The first three or two columns, whatever their titles, if every row is a triangle or an edge.
fn take_corners(sheet: &mut Sheet, mesh: &Mesh, wanted: Option<Element>) -> Option<(Element, Key)> {
    let fits = |&(on, width): &(Element, usize)| {
        wanted.is_none_or(|wanted| wanted == on)
            && first_misfit(sheet, mesh, width, 0) == Some(None)
    };
    let (on, width) = [(Element::Face, 3), (Element::Edge, 2)].into_iter().find(fits)?;
    Some((on, Key::Vertices(sheet.columns.drain(..width).collect())))
}

/// Whether the first `width` columns are the corners of an element in all but `tolerated` rows,
/// counted from zero or from one; and if so, the first row where they are not.
fn first_misfit(
    sheet: &Sheet,
    mesh: &Mesh,
    width: usize,
    tolerated: usize,
) -> Option<Option<usize>> {
    let columns = sheet.columns.get(..width).filter(|_| sheet.columns.len() > width)?;
    if axes(&[&columns[0].title, &columns[1].title]).is_some() {
        return None;
    }
    let with_base = |base: Base| {
        let vertex =
            |number: f64| mesh.vertex_of_file(usize::try_from(whole(number - base.first())?).ok()?);
        // An edge may be listed from each of its sides, but labels that happen to fit come more often.
        let mut mentions = vec![0_u8; mesh.edge_count().max(mesh.face_count())];
        let mut fits = |row: usize| {
            let corners: Option<Vec<_>> = columns.iter().map(|c| vertex(c.values[row])).collect();
            corners.and_then(|corners| find_element(mesh, &corners)).is_some_and(|element| {
                mentions[element] = mentions[element].saturating_add(1);
                mentions[element] <= if width == 2 { 2 } else { 1 }
            })
        };
        let misfits: Vec<usize> =
            (0..sheet.lines.len()).filter(|&row| !fits(row)).take(tolerated + 1).collect();
        (misfits.len() <= tolerated).then(|| (misfits.len(), misfits.first().copied()))
    };
    [Base::Zero, Base::One].into_iter().filter_map(with_base).min().map(|best| best.1)
}

fn fitting(counts: Counts, wanted: Option<Element>, fits: &dyn Fn(usize) -> bool) -> Vec<Element> {
    let allowed = ELEMENTS.into_iter().filter(|&on| wanted.is_none_or(|wanted| wanted == on));
    allowed.filter(|&on| fits(counts.get(on))).collect()
}

fn choose(candidates: Vec<Element>, rows: usize, counts: Counts) -> Result<Element, Fault> {
    match candidates[..] {
        [on] => Ok(on),
        [] => Err(Fault::Mismatch { rows, counts }),
        _ => Err(Fault::Ambiguous { rows, counts, candidates }),
    }
}

/// A column of numbers that does not say of what, such as `id`.
fn take_index(
    sheet: &mut Sheet,
    counts: Counts,
    wanted: Option<Element>,
) -> Result<Option<(Element, Key)>, Fault> {
    let [first, _, ..] = &sheet.columns[..] else { return Ok(None) };
    let is_titled = |column: &SheetColumn| classify(&column.title) == Title::Index;
    let first_is_key = (first.title.is_empty() || is_titled(first)) && is_shuffled(&first.values);
    let later = sheet.columns.iter().position(|c| is_titled(c) && is_shuffled(&c.values));
    let place = later.filter(|_| !first_is_key).unwrap_or(0);
    let (column, rows) = (&sheet.columns[place], sheet.lines.len());

    // Untitled, only distinct whole numbers can be indices.
    let most = ELEMENTS.map(|on| counts.get(on)).into_iter().max().unwrap_or(0);
    let is_titled = is_titled(column);
    if !(is_titled || (column.title.is_empty() && are_distinct(&column.values, most))) {
        return Ok(None);
    }
    let highest = column.values.iter().copied().fold(0.0, f64::max) as usize;
    let complete = fitting(counts, wanted, &|count| count == rows && highest <= count);
    let partial = fitting(counts, wanted, &|count| highest < count);
    let on = if !complete.is_empty() {
        choose(complete, rows, counts)?
    } else if !is_titled && !fitting(counts, wanted, &|count| count == rows).is_empty() {
        return Ok(None);
    } else if is_titled || wanted.is_some() || partial.is_empty() {
        choose(partial, rows, counts)?
    } else {
        // A table of the wrong length may start with row numbers too: ask, and do not guess.
        return Err(Fault::Ambiguous { rows, counts, candidates: partial });
    };
    let column = sheet.columns.remove(place);
    if place > 0 && sheet.columns.len() > 1 && is_sequence(&sheet.columns[0].values) {
        pass_over_row_numbers(sheet);
    }
    Ok(Some((on, Key::Numbers(column))))
}

/// Refuses a table whose first columns seem to name elements in another order.
fn by_order(sheet: &Sheet, mesh: &Mesh, wanted: Option<Element>) -> Result<(Element, Key), Fault> {
    let (rows, counts) = (sheet.lines.len(), Counts::of(mesh));
    // An empty row is either nothing at all, or an element without a value.
    let spread = sheet.places.last().map_or(0, |&last| last as usize + 1);
    let fits = |count| count == rows || count == spread || count == sheet.full_length;
    let on = choose(fitting(counts, wanted, &fits), rows, counts)?;

    let width = if on == Element::Edge { 2 } else { 3 };
    if on != Element::Vertex
        && let Some(Some(row)) = first_misfit(sheet, mesh, width, rows / 4)
    {
        return Err(Fault::NoSuchElement(sheet.lines[row], on, mesh.count(on)));
    }
    if let [first, _, ..] = &sheet.columns[..]
        && is_shuffled(&first.values)
    {
        return Err(Fault::Shuffled(SheetColumn::list(std::slice::from_ref(first)), on));
    }
    let number = |(row, &place): (usize, &u32)| {
        if counts.get(on) == rows { row as f64 } else { place.into() }
    };
    Ok((on, Key::Order(sheet.places.iter().enumerate().map(number).collect())))
}

/// Whether the numbers are whole, from zero to `most`, and all different.
fn are_distinct(numbers: &[f64], most: usize) -> bool {
    let highest = numbers.iter().copied().fold(0.0, f64::max) as usize;
    let mut seen = vec![false; most.min(highest) + 1];
    numbers.iter().all(|&number| {
        let slot = whole(number).and_then(|index| seen.get_mut(usize::try_from(index).ok()?));
        slot.is_some_and(|seen| !std::mem::replace(seen, true))
    })
}

/// Whether each number is one more than the last.
pub(super) fn is_sequence(numbers: &[f64]) -> bool {
    numbers.windows(2).all(|pair| pair[1] == pair[0] + 1.0)
}

/// Whether these are the numbers of all rows, from zero or from one, but out of order.
fn is_shuffled(numbers: &[f64]) -> bool {
    let last = numbers.len() - usize::from(numbers.contains(&0.0));
    are_distinct(numbers, last) && !is_sequence(numbers)
}
