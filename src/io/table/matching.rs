//! Weighs a table's key against its positions, and says which row each element gets and why.

use super::error::{Fault, plural};
use super::key::{self, Key, is_sequence};
use super::place::{self, Base, NO_ROW};
use super::positions::{Axes, Sites};
use super::sheet::{Sheet, SheetColumn};
use super::vocabulary::{Title, classify};
use crate::mesh::{Element, Mesh};

pub(super) struct Match {
    pub on: Element,
    /// The row of each such element of the repaired mesh.
    pub rows: Vec<u32>,
    /// Ends the sentence "Matched the rows to the vertices …".
    pub how: String,
    /// Further sentences.
    pub remarks: Vec<String>,
}

impl Match {
    pub fn without_row(&self) -> usize {
        self.rows.iter().filter(|&&row| row == NO_ROW).count()
    }

    pub fn sentences(&self) -> Vec<String> {
        let (elements, all) = (plural(self.on), self.rows.len());
        let which = match self.without_row() {
            0 => "the".into(),
            lacking => format!("{} of the {all}", all - lacking),
        };
        let first = format!("Matched the rows to {which} {elements} {}.", self.how);
        [first].into_iter().chain(self.remarks.iter().cloned()).collect()
    }
}

/// Takes the columns that only name elements out of the sheet.
pub(super) fn match_rows(
    sheet: &mut Sheet,
    mesh: &Mesh,
    wanted: Option<Element>,
) -> Result<Match, Fault> {
    let key = match key::take(sheet, mesh, wanted) {
        Err(fault @ Fault::OtherElement(..)) => return Err(fault),
        key => key,
    };
    let by_key = key.as_ref().map_err(Fault::clone);
    let by_key = by_key.and_then(|(on, key)| match_by_key(sheet, key, mesh, *on));
    let (numbers, named) = match &key {
        Ok((_, Key::Vertices(_))) => return by_key,
        Ok((on, Key::Numbers(column))) => {
            let is_named = matches!(classify(&column.title), Title::Names(_) | Title::MayName(_));
            (Some(column), Some(*on).filter(|_| is_named))
        }
        _ => (None, None),
    };
    let Some(axes) = Axes::find(sheet, mesh) else { return by_key };

    let mut refusal = None;
    let mut contradicts_key = false;
    for sites in Sites::of_each_kind(mesh, named.or(wanted)) {
        let keyed = by_key.as_ref().ok().filter(|matched| matched.on == sites.on);
        if let Some(matched) = keyed.filter(|matched| sites.agree(&axes, &matched.rows)) {
            // A slightly deformed shape is data.
            if sites.on == Element::Vertex && sites.are_repeated(&axes, &matched.rows) {
                axes.pass_over(sheet);
            }
            return by_key;
        }
        match sites.locate(&axes, sheet, mesh) {
            Ok(mut matched) => {
                matched.remarks.extend(numbers.map(|column| {
                    let column = SheetColumn::list(std::slice::from_ref(column));
                    format!("Passed over {column}, whose numbers do not fit those positions.")
                }));
                axes.remove(sheet);
                return Ok(matched);
            }
            Err(fault) => {
                contradicts_key |= keyed.is_some_and(|m| sites.mostly_differ(&axes, &m.rows));
                refusal.get_or_insert(fault);
            }
        }
    }

    // Beside the elements' numbers, or alone, x, y and z may be a deformed shape or a vector.
    let has_numbers = named.is_some() || numbers.is_some_and(|column| !is_sequence(&column.values));
    let may_be_data = has_numbers || !axes.is_titled || !axes.has_company(sheet);
    match refusal {
        Some(fault) if contradicts_key || !may_be_data => Err(fault),
        _ => by_key.map(|mut matched| {
            if axes.is_titled {
                let note =
                    format!("Kept {} as data: they are not the mesh's positions.", axes.name);
                matched.remarks.push(note);
            }
            matched
        }),
    }
}

fn match_by_key(sheet: &Sheet, key: &Key, mesh: &Mesh, on: Element) -> Result<Match, Fault> {
    let (columns, (rows, base)) = match key {
        Key::Order(numbers) => {
            let rows = place::by_numbers(sheet, numbers, Base::Zero, mesh, on)?;
            let how = match on {
                Element::Edge => "in order, by lower vertex and then by higher",
                _ => "in the order of the mesh's file",
            };
            return Ok(Match { on, rows, how: how.into(), remarks: Vec::new() });
        }
        Key::Numbers(column) => {
            let base = Base::of_numbers(column, mesh, on);
            let rows = place::by_numbers(sheet, &column.values, base, mesh, on)?;
            (std::slice::from_ref(column), (rows, base))
        }
        Key::Vertices(columns) => (&columns[..], place::by_vertices(sheet, columns, mesh, on)?),
    };
    let how = format!("by {}, counted from {}", SheetColumn::list(columns), base.first());
    let mut matched = Match { on, rows, how, remarks: Vec::new() };
    if base == Base::Zero && !place::has_zero(columns) && matched.without_row() > 0 {
        matched.remarks.push("No row has a 0: check that the table does not count from 1.".into());
    }
    Ok(matched)
}
