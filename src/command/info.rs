//! `baryview info`.

use std::io::{self, Write};
use std::path::Path;

use serde::{Serialize, Serializer};

use crate::command::args::{InfoArguments, check_dashes, element_name};
use crate::command::data::{self, TableFile};
use crate::command::progress::Progress;
use crate::command::{Failure, load, report, tell};
use crate::geometry::{Geometry, Quantity, Scale};
use crate::io::{DataInfo, Info};
use crate::mesh::{Mesh, Property};

#[derive(Serialize)]
pub struct Summary {
    #[serde(skip_serializing_if = "Option::is_none")]
    file: Option<String>,
    #[serde(flatten)]
    pub info: Info,
    #[serde(skip)]
    pub reader_notes: Vec<String>,
    /// The length that the curvature tensor was averaged over, if a quantity came from it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub scale: Option<f64>,
    #[serde(skip)]
    pub scale_is_automatic: bool,
    #[serde(serialize_with = "by_name")]
    pub quantities: Vec<(Quantity, DataInfo)>,
    /// The file's own properties, then the tables' columns.
    #[serde(serialize_with = "as_map")]
    pub data: Vec<(String, DataInfo)>,
}

fn as_map<S: Serializer>(ranges: &[(String, DataInfo)], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_map(ranges.iter().map(|(name, range)| (name, range)))
}

fn by_name<S: Serializer>(
    ranges: &[(Quantity, DataInfo)],
    serializer: S,
) -> Result<S::Ok, S::Error> {
    serializer.collect_map(ranges.iter().map(|(quantity, range)| (quantity.name(), range)))
}

/// Goes on after a refused file, and returns whether there was none.
pub fn run(arguments: &InfoArguments) -> Result<bool, Failure> {
    check_dashes("info", arguments.files.iter().chain(&arguments.data));
    let tables = data::read(&arguments.data)?;
    let mut printed = 0;
    for path in &arguments.files {
        match summarise(path, arguments, &tables) {
            Ok(mut summary) => {
                summary.file = (arguments.files.len() > 1).then(|| path.display().to_string());
                print(&summary, path, arguments.json, printed == 0)
                    .map_err(|source| Failure::Output { name: "standard output".into(), source })?;
                printed += 1;
            }
            Err(failure) => tell("error", failure),
        }
    }
    Ok(printed == arguments.files.len())
}

fn summarise(
    path: &Path,
    arguments: &InfoArguments,
    tables: &[TableFile],
) -> Result<Summary, Failure> {
    let measures = &arguments.measures;
    let progress = Progress::new(&load::display_name(path));
    let file = load::read(path, &progress)?;
    let data = data::attach(tables, file.mesh(), None)?;
    let geometry = Geometry::with_options(file.mesh(), measures.options());
    let quantities = measures.quantities();
    load::check_memory(path, &geometry, &quantities)?;
    load::measure(&geometry, &quantities, &progress);
    drop(progress);
    data.tell();
    let range =
        |quantity: Quantity| (quantity, DataInfo::new(quantity.on(), geometry.values(quantity)));
    let mut info = Info::new(file.format().name(), file.mesh());
    info.unit = arguments.unit.of(file.mesh(), &load::display_name(path));
    Ok(Summary {
        file: None,
        info,
        reader_notes: file.mesh().reader_notes().to_vec(),
        scale: load::scale_taken(&geometry, &quantities),
        scale_is_automatic: measures.options().scale == Scale::AUTO,
        quantities: quantities.into_iter().map(range).collect(),
        data: data_ranges(file.mesh(), &data.columns),
    })
}

/// A name that is taken gets its kind of element, as on the page, or else a number, as in an export.
fn data_ranges(mesh: &Mesh, columns: &[Property]) -> Vec<(String, DataInfo)> {
    let mut ranges: Vec<(String, DataInfo)> = Vec::new();
    for property in mesh.properties().iter().chain(columns) {
        let (title, on) = (property.name(), property.on());
        let is_elsewhere = ranges.iter().any(|(name, range)| name == title && range.on != on);
        let stem = match is_elsewhere {
            true => format!("{title} ({} data)", element_name(on)),
            false => title.to_owned(),
        };
        let (mut name, mut number) = (stem.clone(), 1);
        while ranges.iter().any(|(other, _)| *other == name) {
            number += 1;
            name = format!("{stem}_{number}");
        }
        let range = DataInfo::of(property, &name);
        ranges.push((name, range));
    }
    ranges
}

fn print(summary: &Summary, path: &Path, as_json: bool, is_first: bool) -> io::Result<()> {
    let mut out = io::BufWriter::new(io::stdout().lock());
    if as_json {
        serde_json::to_writer(&mut out, summary)?;
        writeln!(out)?;
    } else {
        if !is_first {
            writeln!(out)?;
        }
        report::write(&load::display_name(path), summary, &mut out)?;
    }
    out.flush()
}
