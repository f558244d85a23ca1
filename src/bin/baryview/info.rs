//! `baryview info`.

use std::io::{self, Write};
use std::path::Path;

use baryview::geometry::{Geometry, Quantity};
use baryview::io::Info;
use baryview::mesh::Element;
use serde::{Serialize, Serializer};

use crate::args::{InfoArguments, Measures, is_dash, wrong_usage};
use crate::progress::Progress;
use crate::{Failure, load, report, tell};

#[derive(Serialize)]
pub struct Summary {
    #[serde(skip_serializing_if = "Option::is_none")]
    file: Option<String>,
    #[serde(flatten)]
    pub info: Info,
    #[serde(serialize_with = "by_name")]
    pub quantities: Vec<(Quantity, Range)>,
}

/// The ends are `None` if no element has a value.
#[derive(Serialize)]
pub struct Range {
    pub on: Element,
    pub min: Option<f64>,
    pub max: Option<f64>,
}

fn by_name<S: Serializer>(ranges: &[(Quantity, Range)], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_map(ranges.iter().map(|(quantity, range)| (quantity.name(), range)))
}

/// Goes on after a refused file, and returns whether there was none.
pub fn run(arguments: &InfoArguments) -> Result<bool, Failure> {
    if arguments.files.iter().filter(|path| is_dash(path)).count() > 1 {
        wrong_usage("info", "standard input (-) can be read only once");
    }
    let mut printed = 0;
    for path in &arguments.files {
        match summarise(path, &arguments.measures) {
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

fn summarise(path: &Path, measures: &Measures) -> Result<Summary, Failure> {
    let progress = Progress::new(&load::display_name(path));
    let file = load::read(path, &progress)?;
    let geometry = Geometry::with_options(file.mesh(), measures.options());
    let quantities = measures.quantities();
    load::measure(&geometry, &quantities, &progress);
    let range = |quantity: Quantity| {
        let (mut min, mut max) = (f64::INFINITY, f64::NEG_INFINITY);
        for &value in geometry.values(quantity) {
            // Both comparisons are false for NaN.
            min = if value < min { value } else { min };
            max = if value > max { value } else { max };
        }
        // Adding zero turns −0 into 0.
        let [min, max] = [min, max].map(|end| end.is_finite().then_some(end + 0.0));
        (quantity, Range { on: quantity.on(), min, max })
    };
    let info = Info::new(file.format().name(), file.mesh());
    Ok(Summary { file: None, info, quantities: quantities.into_iter().map(range).collect() })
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
