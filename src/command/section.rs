//! `baryview section`.

use std::path::PathBuf;

use clap::Args;
use serde::Serialize;

use crate::command::args::{is_dash, wrong_usage};
use crate::command::figures::{self, UnitFlag, with_unit};
use crate::command::progress::Progress;
use crate::command::report::number;
use crate::command::{Failure, load, output, tell};
use crate::geometry::{Plane, Section};
use crate::mesh::Unit;

pub const EXAMPLES: &str = "\
Examples:
  baryview section part.stl --plane 0,0,1,12.5
  baryview section part.stl --plane 1,1,0,0 --unit mm -o profile.svg
  baryview section scan.ply --plane 0,1,0,-3 --json -o profile.csv";

#[derive(Args)]
pub struct SectionArguments {
    /// A mesh file, or - for standard input
    file: PathBuf,
    /// Cut where ax + by + cz = d
    #[arg(long, value_name = "A,B,C,D", allow_hyphen_values = true)]
    plane: Plane,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
    /// An .svg or .csv file for the profile, or - for CSV on standard output
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
    #[command(flatten)]
    unit: UnitFlag,
}

#[derive(Serialize)]
struct Figures {
    length: f64,
    area: f64,
    loops: usize,
    open_chains: usize,
    unit: Option<Unit>,
}

pub fn run(arguments: &SectionArguments) -> Result<(), Failure> {
    let target = arguments.output.as_deref();
    let as_svg = target.is_some_and(|target| figures::format_of("section", target, "svg") != "csv");
    if arguments.json && target.is_some_and(is_dash) {
        wrong_usage("section", "--json and -o - cannot share standard output");
    }
    target
        .map_or(Ok(()), |target| output::check(target).map_err(|it| output::failure(target, it)))?;

    let name = load::display_name(&arguments.file);
    let mesh = load::read(&arguments.file, &Progress::new(&name))?.into_mesh();
    mesh.warnings().iter().for_each(|warning| tell("warning", format_args!("{name}: {warning}")));
    let (section, unit) = (Section::new(&mesh, arguments.plane), arguments.unit.of(&mesh, &name));
    let (loops, open_chains) = (section.loops(), section.chains().len() - section.loops());

    if section.chains().is_empty() {
        let [low, high] = arguments.plane.reach(&mesh).map(number);
        let miss = Failure::PlaneMisses { name, low, high };
        match target {
            Some(_) => return Err(miss),
            None => tell("warning", miss),
        }
    } else if open_chains > 0 {
        tell(
            "note",
            format_args!("{name}: the plane crosses a hole or a rim. Open chains have no area."),
        );
    }
    if let Some(target) = target {
        output::write(target, |out| {
            if as_svg { section.write_svg(unit, out) } else { section.write_csv(out) }
        })
        .map_err(|source| output::failure(target, source))?;
        if as_svg && unit.is_none() {
            tell("note", "The file states no unit. Give --unit to draw the profile at true scale.");
        }
        if is_dash(target) {
            return Ok(());
        }
    }
    let (length, area) = (section.length(), section.area());
    let rows = [
        ("Length", with_unit(length, unit, "")),
        ("Area", with_unit(area, unit, "²")),
        ("Loops", loops.to_string()),
        ("Open chains", open_chains.to_string()),
    ];
    let json = arguments.json.then_some(Figures { length, area, loops, open_chains, unit });
    figures::print(&load::display_name(&arguments.file), &rows, json)
}
