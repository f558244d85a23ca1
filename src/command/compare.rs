//! `baryview compare`, and the reference of `baryview render`.

use std::io::Write;
use std::path::{Path, PathBuf};

use clap::Args;
use serde::Serialize;

use crate::command::args::{check_dashes, is_dash, wrong_usage};
use crate::command::figures::{self, UnitFlag, with_unit};
use crate::command::progress::{Count, Progress};
use crate::command::report::number;
use crate::command::{Failure, load, output, tell};
use crate::geometry::{Alignment, Comparison, Quantity};
use crate::io::Export;
use crate::look::{Look, Mark};
use crate::mesh::{Element, Mesh, Unit};
use crate::model::{CompareOptions, Compared, Measure, Model};

pub const EXAMPLES: &str = "\
Examples:
  baryview compare scan.ply design.stl --tolerance 0.1 --unit mm
  baryview compare scan.ply design.stl --align --json
  baryview compare scan.ply inches.stl --reference-scale 25.4 -o deviation.ply";

pub const SCALE_FLAG: &str = "--reference-scale ";

#[derive(Args)]
pub struct CompareArguments {
    /// The mesh whose vertices are measured, or - for standard input
    file: PathBuf,
    /// The mesh that it should be
    reference: PathBuf,
    #[command(flatten)]
    placing: Placing,
    /// The deviation that is allowed either way [default: about 0.1% of the diagonal]
    #[arg(long, value_name = "LENGTH", value_parser = positive)]
    tolerance: Option<f64>,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
    /// A .csv or .ply file for each vertex's deviation, or - for CSV on standard output
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
    #[command(flatten)]
    unit: UnitFlag,
}

/// How the reference is laid beside the mesh.
#[derive(Args, Clone, Copy)]
pub struct Placing {
    /// First turn and shift the reference to fit best
    #[arg(long, requires = "reference")]
    pub align: bool,
    /// Multiply the reference's coordinates, as by 25.4 from inches to millimetres
    #[arg(long, value_name = "FACTOR", value_parser = positive, requires = "reference")]
    pub reference_scale: Option<f64>,
}

#[derive(Serialize)]
struct Figures {
    #[serde(flatten)]
    comparison: Comparison,
    tolerance: f64,
    within_tolerance: f64,
    unit: Option<Unit>,
    reference_scale: f64,
    alignment: Option<Alignment>,
    warnings: Vec<String>,
}

fn positive(text: &str) -> Result<f64, &'static str> {
    let number = text.parse().ok().filter(|number: &f64| *number > 0.0 && number.is_finite());
    number.ok_or("it is a positive number")
}

impl Placing {
    /// Also gives what the user should be warned of. `scale_name` is how they give a scale.
    pub fn compare(
        self,
        model: &mut Model,
        reference: &Mesh,
        unit: Option<Unit>,
        scale_name: &str,
    ) -> (Compared, Vec<String>) {
        let options =
            CompareOptions { scale: self.reference_scale, unit, align: self.align, asks: false };
        let compared = model.compare(reference, options);
        let question = compared.suggested_scale.map(|scale| {
            format!(
                "The two meshes are of very different sizes. Are they in the same unit? \
                 {scale_name}{} would make them alike.",
                number(scale)
            )
        });
        let no_fit =
            "Alignment found no fit, so the reference was not moved. Do both show the same object?";
        let is_blank = compared.comparison.is_some_and(|comparison| comparison.mean.is_nan());
        let blank = "No vertex has a deviation: each is closest to the reference's boundary.";
        let others = [compared.found_no_fit.then_some(no_fit), is_blank.then_some(blank)];
        (
            compared,
            question.into_iter().chain(others.into_iter().flatten().map(Into::into)).collect(),
        )
    }
}

pub fn run(arguments: &CompareArguments) -> Result<(), Failure> {
    check_dashes("compare", [&arguments.file, &arguments.reference].into_iter());
    let target = arguments.output.as_deref();
    let as_ply = target.is_some_and(|target| figures::format_of("compare", target, "ply") != "csv");
    if arguments.json && target.is_some_and(is_dash) {
        wrong_usage("compare", "--json and -o - cannot share standard output");
    }
    target
        .map_or(Ok(()), |target| output::check(target).map_err(|it| output::failure(target, it)))?;

    let [name, other] =
        [&arguments.file, &arguments.reference].map(|path| load::display_name(path));
    let progress = Progress::new(&name);
    let [mesh, reference] = read_both(&arguments.file, &arguments.reference, &progress)?;
    let mut warnings = Vec::new();
    for (mesh, name) in [(&mesh, &name), (&reference, &other)] {
        warnings.extend(mesh.warnings().iter().map(|warning| format!("{name}: {warning}")));
    }
    let mut unit = None;
    progress.pause(|| unit = arguments.unit.of(&mesh, &name));
    progress.start("Comparing", Count::Nothing);
    let mut model = Model::new(mesh);
    let (compared, doubts) = arguments.placing.compare(&mut model, &reference, unit, SCALE_FLAG);
    warnings.extend(doubts);
    drop(progress);
    warnings.iter().for_each(|warning| tell("warning", warning));

    if let Some(target) = target {
        output::write(target, |out| export(&model, as_ply, out))
            .map_err(|it| output::failure(target, it))?;
    }
    let Some(comparison) = compared.comparison.filter(|_| !target.is_some_and(is_dash)) else {
        return Ok(());
    };
    let field = model.field_named("builtin:deviation", Measure::of(&Look::default()))?;
    let within = model.marking(field, Mark::Within, arguments.tolerance);
    let figures = Figures {
        comparison,
        tolerance: within.limit,
        within_tolerance: within.share,
        unit,
        reference_scale: compared.scale,
        alignment: compared.alignment,
        warnings,
    };
    figures::print(
        &format!("{name} against {other}"),
        &rows(&figures),
        arguments.json.then_some(&figures),
    )
}

/// Much of reading is on one core, so the two files are read at once.
fn read_both(file: &Path, reference: &Path, progress: &Progress) -> Result<[Mesh; 2], Failure> {
    let read_reference = || load::read(reference, &Progress::hidden());
    std::thread::scope(|scope| {
        let reading = std::thread::Builder::new().spawn_scoped(scope, read_reference).ok();
        let mesh = load::read(file, progress)?;
        let reference =
            reading.and_then(|thread| thread.join().ok()).unwrap_or_else(read_reference)?;
        Ok([mesh.into_mesh(), reference.into_mesh()])
    })
}

fn export(model: &Model, as_ply: bool, out: &mut dyn Write) -> std::io::Result<()> {
    let export = Export::new(model.geometry()).with_quantities(&[Quantity::Deviation]);
    match as_ply {
        true => export
            .with_quality(Element::Vertex, model.geometry().values(Quantity::Deviation))
            .write_ply(out),
        false => export.write_csv(Element::Vertex, out),
    }
}

fn rows(figures: &Figures) -> Vec<(&'static str, String)> {
    let Figures { comparison, unit, .. } = *figures;
    let length = |value| with_unit(value, unit, "");
    let mut rows = vec![
        ("Minimum", length(comparison.min)),
        ("Maximum", length(comparison.max)),
        ("Mean", length(comparison.mean)),
        ("RMS", length(comparison.rms)),
        ("Hausdorff", length(comparison.hausdorff)),
    ];
    if comparison.coverage > 0.0 {
        let (share, tolerance) = (100.0 * figures.within_tolerance, length(figures.tolerance));
        rows.push(("In tolerance", format!("{share:.2}% is within ±{tolerance}")));
    }
    if comparison.coverage < 1.0 {
        let share = 100.0 * (1.0 - comparison.coverage);
        rows.push(("No value", format!("{share:.2}% is closest to the reference's boundary")));
    }
    if figures.reference_scale != 1.0 {
        rows.push(("Scaled", format!("the reference by {}", number(figures.reference_scale))));
    }
    if let Some(Alignment { angle, distance, .. }) = figures.alignment {
        let (degrees, distance) = (angle.to_degrees(), length(distance));
        rows.push((
            "Aligned",
            format!("the reference was turned by {degrees:.3}° and moved by {distance}"),
        ));
    }
    rows
}
