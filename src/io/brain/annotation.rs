//! FreeSurfer's regions: an annotation labels every vertex, and a label file lists those of one.

use std::collections::BTreeMap;

use super::freesurfer::after_first_line;
use crate::io::data::{Rows, Unplaced};
use crate::io::decode::{Bytes, Numbers, Scalar};
use crate::io::error::Cause;
use crate::io::read::{Result, decode_name};
use crate::mesh::labels::LabelTable;
use crate::mesh::{Element, Property};

const TABLE: &str = "colour table";

/// Each vertex has a packed colour, and gets the number of the table's entry with that colour. Zero,
/// or a colour that the table lacks, is no label.
pub(in crate::io) fn read_annotation(file: &[u8]) -> Result<Unplaced> {
    let mut bytes = Bytes::big_endian(file);
    let count = bytes.count("header")?;
    let pairs = bytes.numbers(Scalar::I32, 2 * count, "vertices")?.into_values()?;
    let has_table = !bytes.rest.is_empty() && bytes.count(TABLE)? != 0;
    let table = if has_table { read_table(&mut bytes)? } else { table_of_colours(&pairs) };

    let pack = |[red, green, blue]: [u8; 3]| u32::from_le_bytes([red, green, blue, 0]);
    let entries = table.iter().rev().filter_map(|(&entry, label)| Some((pack(label.1?), entry)));
    let entry_of: BTreeMap<u32, i64> = entries.filter(|pair| pair.0 != 0).collect();
    let mut values = vec![f64::NAN; pairs.len() / 2];
    for &[vertex, colour] in pairs.as_chunks().0 {
        let value = values.get_mut(vertex as usize).filter(|_| vertex >= 0.0);
        let value =
            value.ok_or(Cause::IndexOutOfRange { index: vertex as i64, count, first: 0 })?;
        *value = entry_of.get(&(colour as u32)).map_or(f64::NAN, |&entry| entry as f64);
    }
    let mut data = Unplaced::new(Rows::Vertices);
    data.add(Property::new(String::new(), Element::Vertex, values).with_labels(&table))?;
    Ok(data)
}

fn read_table(bytes: &mut Bytes) -> Result<LabelTable> {
    let text = |bytes: &mut Bytes| {
        let length = bytes.count(TABLE)?;
        let text = bytes.take(length, TABLE)?;
        Result::Ok(decode_name(text.split(|&byte| byte == 0).next().unwrap_or(text)))
    };
    // The first version starts with its count of entries. The second starts with −2, and numbers them.
    let first = bytes.number(Scalar::I32, TABLE)?;
    let is_numbered = first < 0.0;
    if is_numbered && first != -2.0 {
        return Err(Cause::Malformed("the colour table's version is not known").into());
    } else if is_numbered {
        bytes.count(TABLE)?;
    }
    text(bytes)?;
    let count = if is_numbered { bytes.count(TABLE)? } else { first as u64 };
    let mut table = LabelTable::new();
    for place in 0..count {
        let entry = if is_numbered { bytes.count(TABLE)? } else { place };
        let name = text(bytes)?;
        let channels = bytes.take(16, TABLE)?;
        table.insert(entry as i64, (name, Some([channels[3], channels[7], channels[11]])));
    }
    Ok(table)
}

/// Without a table, each colour is a label that has only its number for a name.
fn table_of_colours(pairs: &[f64]) -> LabelTable {
    let entry = |&colour: &f64| {
        let [red, green, blue, _] = (colour as u32).to_le_bytes();
        (colour as i64, (String::new(), Some([red, green, blue])))
    };
    pairs.iter().skip(1).step_by(2).map(entry).collect()
}

/// After a comment and a count, each row is a vertex, its position, and a value that is mostly zero.
pub(in crate::io) fn read_label(file: &[u8], name: &str) -> Result<Unplaced> {
    let numbers = Numbers::parse(after_first_line(file))?.into_values()?;
    let rows = numbers.split_first().filter(|(count, rows)| **count * 5.0 == rows.len() as f64);
    let rows =
        rows.ok_or(Cause::Malformed("the rows do not fit their count"))?.1.as_chunks::<5>().0;
    let column = |index: usize| rows.iter().map(|row| row[index]).collect::<Vec<_>>();

    let mut data = Unplaced::new(Rows::Listed(Numbers::Parsed(column(0)).to_indices()?));
    let table = LabelTable::from([(1, (name.to_owned(), None))]);
    data.add(
        Property::new(String::new(), Element::Vertex, vec![1.0; rows.len()]).with_labels(&table),
    )?;
    if rows.iter().any(|row| row[4] != 0.0) {
        data.add_numbers(&format!("{name}-value"), column(4))?;
    }
    Ok(data)
}
