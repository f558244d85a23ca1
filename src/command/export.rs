//! `baryview export`.

use std::io::{self, IsTerminal, Write};

use clap::ValueEnum;

use crate::command::args::{
    ExportArguments, OutputFormat, check_dashes, element_name, is_dash, wrong_usage,
};
use crate::command::progress::{Count, Progress};
use crate::command::{Failure, data, export_glb, load, output, report, tell};
use crate::geometry::{Geometry, Scale};
use crate::io::{Export, write_stl};
use crate::mesh::{Element, Mesh};

pub fn run(arguments: &ExportArguments) -> Result<(), Failure> {
    let format = format(arguments);
    let asked_rows = (format == OutputFormat::Csv).then(|| asked_rows(arguments)).flatten();
    check_dashes("export", arguments.data.iter().chain([&arguments.file]));

    let target = &arguments.output;
    let unwritable = |source| output::failure(target, source);
    // A mistyped folder is found before the long work, not after it.
    output::check(target).map_err(unwritable)?;
    if format == OutputFormat::Glb {
        return export_glb::run(arguments);
    }

    let tables = data::read(&arguments.data)?;

    let name = load::display_name(&arguments.file);
    let mut progress = Progress::new(&name);
    let file = load::read(&arguments.file, &progress)?;
    let data = data::attach(&tables, file.mesh(), arguments.on.or(asked_rows))?;
    let on = (format == OutputFormat::Csv).then(|| {
        asked_rows.or(data.columns.first().map(|column| column.on())).unwrap_or(Element::Vertex)
    });
    let holds = |element: Element| match format {
        OutputFormat::Csv => on == Some(element),
        OutputFormat::Ply | OutputFormat::Vtp => element != Element::Edge || !arguments.no_edges,
        OutputFormat::Stl | OutputFormat::Glb => false,
    };
    let mut quantities = arguments.measures.quantities();
    quantities.retain(|quantity| holds(quantity.on()));
    let geometry = Geometry::with_options(file.mesh(), arguments.measures.options());
    load::check_memory(&arguments.file, &geometry, &quantities)?;
    load::measure(&geometry, &quantities, &progress);
    if is_dash(target) && io::stdout().is_terminal() {
        progress = Progress::hidden();
    }

    progress.start("Exporting", Count::Bytes(None));
    let mut export =
        Export::new(&geometry).with_quantities(&quantities).with_edges(!arguments.no_edges);
    for column in &data.columns {
        export = export.with_property(column);
    }
    let write = |out: &mut dyn Write| match (format, on) {
        (OutputFormat::Stl, _) => write_stl(file.mesh(), progress.counting(out)),
        (OutputFormat::Vtp, _) => export.write_vtp(progress.counting(out)),
        (_, Some(on)) => export.write_csv(on, progress.counting(out)),
        (_, None) => export.write_ply(progress.counting(out)),
    };
    output::write(target, write).map_err(unwritable)?;
    drop(progress);

    data.tell();
    if let Some(length) = load::scale_taken(&geometry, &quantities) {
        let is_automatic = geometry.options().scale == Scale::AUTO;
        let scale = report::scale(length, file.mesh().bounds().diagonal(), is_automatic);
        tell("note", format_args!("{name}: the scale is {scale}."));
    }
    for warning in file.mesh().warnings() {
        tell("warning", format_args!("{name}: {warning}"));
    }
    for column in data.columns.iter().filter(|column| !holds(column.on())) {
        let (name, on) = (column.name(), element_name(column.on()));
        tell("warning", format_args!("“{name}” was left out: this export holds no {on} data."));
    }
    if format == OutputFormat::Ply {
        for note in file.mesh().reader_notes() {
            tell("note", format_args!("{name}: {note}"));
        }
        let own = file.mesh().properties().iter().map(|property| property.on());
        let added = data.columns.iter().map(|column| column.on());
        let mut kinds = quantities.iter().map(|quantity| quantity.on()).chain(own).chain(added);
        if holds(Element::Edge) && kinds.any(|on| on == Element::Edge) {
            tell("hint", "trimesh cannot open a PLY with edge data. --no-edges leaves it out.");
        }
    }
    if format == OutputFormat::Stl && loses_shape_in_32_bits(file.mesh()) {
        tell(
            "warning",
            "STL holds 32-bit numbers, which move these vertices noticeably. PLY keeps them.",
        );
    }
    Ok(())
}

fn format(arguments: &ExportArguments) -> OutputFormat {
    let extension = arguments.output.extension().and_then(|extension| extension.to_str());
    let by_extension = extension.and_then(|extension| OutputFormat::from_str(extension, true).ok());
    let format = arguments
        .format
        .or(by_extension)
        .or(is_dash(&arguments.output).then_some(OutputFormat::Csv));
    let Some(format) = format else {
        wrong_usage(
            "export",
            "the output's name must end in .csv, .ply, .vtp, .glb or .stl, unless --format is given",
        );
    };
    if format != OutputFormat::Glb && arguments.look.is_some() {
        wrong_usage("export", "only a GLB takes its colours from --look");
    }
    if format != OutputFormat::Csv && is_dash(&arguments.output) && io::stdout().is_terminal() {
        wrong_usage("export", "the format is binary: redirect standard output, or name a file");
    }
    format
}

/// What the flags say that a CSV has a row for.
fn asked_rows(arguments: &ExportArguments) -> Option<Element> {
    let named = arguments.measures.named();
    let on = arguments.on.or(named.first().map(|quantity| quantity.on()))?;
    if let Some(other) = named.iter().find(|quantity| quantity.on() != on) {
        let (name, its, rows) = (other.name(), element_name(other.on()), element_name(on));
        wrong_usage(
            "export",
            &format!("{name} has a value for each {its}, but this CSV has a row for each {rows}"),
        );
    }
    Some(on)
}

/// As happens to map coordinates, far from the origin.
pub fn loses_shape_in_32_bits(mesh: &Mesh) -> bool {
    let tolerance = 1e-5 * mesh.bounds().diagonal();
    mesh.positions()
        .as_flattened()
        .iter()
        .any(|&exact| (f64::from(exact as f32) - exact).abs() > tolerance)
}
