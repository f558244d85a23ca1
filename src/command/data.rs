//! The files of `--data`.

use std::io::{self, Read};
use std::path::PathBuf;

use crate::command::args::is_dash;
use crate::command::{Failure, load, tell};
use crate::io::read_data;
use crate::mesh::{Element, Mesh, Property};

/// A table's bytes. They are read once, before any mesh, so that a mistyped name is found at once.
pub struct TableFile {
    name: String,
    bytes: Vec<u8>,
}

#[derive(Default)]
pub struct Data {
    pub columns: Vec<Property>,
    /// How each file's values were matched, what was passed over, and what is in doubt. Each is
    /// labelled "note" or "warning".
    pub messages: Vec<(&'static str, String)>,
}

impl Data {
    pub fn tell(&self) {
        self.messages.iter().for_each(|(label, text)| tell(label, text));
    }
}

pub fn read(paths: &[PathBuf]) -> Result<Vec<TableFile>, Failure> {
    let read = |path: &PathBuf| {
        let (name, mut piped) = (load::display_name(path), Vec::new());
        let bytes = match is_dash(path) {
            true => io::stdin().read_to_end(&mut piped).map(|_| piped),
            false => std::fs::read(path),
        };
        match bytes {
            Ok(bytes) => Ok(TableFile { name, bytes }),
            Err(source) => Err(Failure::Input { name, source }),
        }
    };
    paths.iter().map(read).collect()
}

/// `preferred` settles a table that fits several kinds of element.
pub fn attach(
    files: &[TableFile],
    mesh: &Mesh,
    preferred: Option<Element>,
) -> Result<Data, Failure> {
    let mut data = Data::default();
    for TableFile { name, bytes } in files {
        let table = read_data(bytes, name, mesh, None).or_else(|error| {
            match preferred.filter(|on| error.candidates().contains(on)) {
                Some(on) => read_data(bytes, name, mesh, Some(on)),
                None => Err(error),
            }
        });
        let table = table.map_err(|error| match error.candidates() {
            [] => Failure::Table(error),
            _ => Failure::AmbiguousTable(error),
        })?;
        for (label, sentences) in [("note", table.notes()), ("warning", table.warnings())] {
            data.messages.extend(sentences.iter().map(|text| (label, format!("{name}: {text}"))));
        }
        data.columns.extend(table.into_properties());
    }
    Ok(data)
}
