//! The files of data that come in a mesh's archive or folder. Those that fit become the mesh's own data.
//! The others may be about anything, so they are only noted.

use std::collections::BTreeSet;

use super::parse::{Kind, unpack};
use super::read_data;
use crate::io::companions::{EnclosedFile, has_extension, quoted};
use crate::io::table::MOST_VALUES;
use crate::mesh::{Mesh, Property};

/// So many refusals are given in full.
const MOST_REASONS: usize = 4;

/// The data that fits, under names that the mesh does not have yet, and sentences about the rest.
pub(in crate::io) fn read_enclosed(
    files: &[EnclosedFile],
    mesh: &Mesh,
) -> (Vec<Property>, Vec<String>) {
    let (mut properties, mut refusals, mut values) = (Vec::new(), Vec::new(), 0);
    for EnclosedFile { path, bytes } in files {
        let outcome = match bytes {
            Ok(bytes) if !is_data(path, bytes) => continue,
            Ok(bytes) => read_data(bytes, path, mesh, None).map_err(|error| error.to_string()),
            Err(error) => Err(error.clone().named(path).to_string()),
        };
        let size = |property: &Property| property.column_count() * property.values().len();
        match outcome {
            Ok(data) if !data.warnings.is_empty() => {
                refusals.push((path, format!("{path}: {}", data.warnings.join(" "))));
            }
            Ok(data) => {
                let total = values + data.properties.iter().map(size).sum::<usize>();
                if total > MOST_VALUES {
                    refusals.push((path, format!("{path}: the mesh has too much data already.")));
                } else {
                    values = total;
                    properties.extend(data.properties);
                }
            }
            Err(reason) => refusals.push((path, reason)),
        }
    }
    name_apart(&mut properties, mesh);

    let further = refusals.split_off(refusals.len().min(MOST_REASONS));
    let mut notes: Vec<_> =
        refusals.iter().map(|(_, reason)| format!("Left out the data of {reason}")).collect();
    if !further.is_empty() {
        let names = quoted(further.iter().map(|(path, _)| path.as_str()));
        notes.push(format!("Left out the data of {names} too."));
    }
    (properties, notes)
}

/// FreeSurfer names its overlays as it does its surfaces and reports.
fn is_data(path: &str, bytes: &[u8]) -> bool {
    has_extension(path, 0, "csv tsv npy")
        || unpack(bytes).is_ok_and(|bytes| Kind::of_data(&bytes, path).is_some())
}

fn name_apart(properties: &mut [Property], mesh: &Mesh) {
    let mut taken: BTreeSet<_> = mesh.properties().iter().map(|it| it.name().to_owned()).collect();
    for property in properties {
        let (mut name, mut number) = (property.name().to_owned(), 1);
        while !taken.insert(name.clone()) {
            number += 1;
            name = format!("{} {number}", property.name());
        }
        property.rename(name);
    }
}
