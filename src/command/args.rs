//! The command line and its help.

use std::path::{Path, PathBuf};

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::error::ErrorKind;
use clap::{Args, CommandFactory, Parser, Subcommand, ValueEnum};

use crate::command::compare::{self, CompareArguments};
use crate::command::figures::UnitFlag;
use crate::command::render::args::{self as render, RenderArguments};
use crate::command::section::{self, SectionArguments};
use crate::geometry::{Estimator, NormalWeighting, Options, Plane, Quantity, Scale, VertexArea};
use crate::mesh::Element;

const EXAMPLES: &str = "\
Examples:
  baryview info part.stl
  baryview info --json scans/*.ply
  baryview export bunny.obj --on vertex -o curvature.csv
  baryview export broken.stl -o repaired.ply
  baryview render bunny.obj -o bunny.png
  baryview section part.stl --plane 0,0,1,12.5 -o profile.svg
  baryview compare scan.ply design.stl --align

Exit status: 0 on success, 1 if a file is refused or cannot be written, 2 on wrong usage.";

const INFO_EXAMPLES: &str = "\
Examples:
  baryview info part.stl
  baryview info --json scans/*.ply > report.jsonl
  baryview info scan.obj.gz --smooth 3 --quantities gaussian,mean
  baryview info part.stl --quantities face-radius
  baryview info part.stl --data stress.csv
  cat part.stl | baryview info -";

const EXPORT_EXAMPLES: &str = "\
Examples:
  baryview export bunny.obj --on vertex -o curvature.csv
  baryview export scan.ply --quantities face-k1,face-k2 --scale 2% -o curvature.csv
  baryview export part.stl --on edge --quantities dihedral -o - | head
  baryview export scan.ply --area barycentric --smooth 2 -o analysed.ply
  baryview export part.stl --data stress.csv --no-edges -o stress.ply
  baryview export lh.pial --data lh.aparc.annot -o cortex.vtp
  baryview export scan.obj --look curvature -o curvature.glb
  baryview export broken.obj -o repaired.stl";

/// Read, repair, measure and draw triangle meshes: OBJ, STL, PLY, OFF, glTF, 3MF, VTK, FreeSurfer
/// and GIFTI, also gzipped or zipped.
#[derive(Parser)]
#[command(name = "baryview", version, after_help = EXAMPLES, arg_required_else_help = true)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Print counts, health, repairs and the range of each quantity
    #[command(after_help = INFO_EXAMPLES)]
    Info(InfoArguments),
    /// Write the quantities as CSV, or the repaired mesh as PLY, VTP, GLB or STL
    #[command(after_help = EXPORT_EXAMPLES)]
    Export(ExportArguments),
    /// Draw a mesh with a link's look, as a PNG
    #[command(after_help = render::EXAMPLES)]
    Render(RenderArguments),
    /// Cut a mesh by a plane, and measure or write the profile
    #[command(after_help = section::EXAMPLES)]
    Section(SectionArguments),
    /// Measure how far a mesh is from a reference
    #[command(after_help = compare::EXAMPLES)]
    Compare(CompareArguments),
}

#[derive(Args)]
pub struct InfoArguments {
    /// Mesh files, or - for standard input
    #[arg(required = true, value_name = "FILE")]
    pub files: Vec<PathBuf>,
    /// Print one JSON object a line, each with a "file" key if there are several files
    #[arg(long)]
    pub json: bool,
    /// A table, .npy, GIFTI or FreeSurfer data file to attach to each mesh; may be repeated
    #[arg(long, value_name = "FILE")]
    pub data: Vec<PathBuf>,
    #[command(flatten)]
    pub unit: UnitFlag,
    #[command(flatten)]
    pub measures: Measures,
}

#[derive(Args)]
pub struct ExportArguments {
    /// A mesh file, or - for standard input
    pub file: PathBuf,
    /// A .csv, .ply, .vtp, .glb or .stl file to write, or - for standard output
    #[arg(short, long, value_name = "OUT")]
    pub output: PathBuf,
    /// What a CSV has one row for [default: vertex, or what --quantities or else --data are on]
    #[arg(long, value_name = "ELEMENT", value_parser = one_of(&ELEMENTS, element_name))]
    pub on: Option<Element>,
    /// The format to write [default: by the extension of OUT, and csv for -]
    #[arg(long, ignore_case = true)]
    pub format: Option<OutputFormat>,
    /// A table, .npy, GIFTI or FreeSurfer data file whose columns are written last; may be repeated
    #[arg(long, value_name = "FILE")]
    pub data: Vec<PathBuf>,
    /// Leave the edge element out of a PLY, so that trimesh can open it; or edge data out of a VTP
    #[arg(long)]
    pub no_edges: bool,
    /// The link or preset whose colours a GLB gets [default: those of the first of --quantities or
    /// --data, or else the file's own]
    #[arg(long, value_name = "LINK")]
    pub look: Option<String>,
    #[command(flatten)]
    pub measures: Measures,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum OutputFormat {
    Csv,
    Glb,
    Ply,
    Stl,
    Vtp,
}

#[derive(Args)]
#[command(next_help_heading = "Quantities")]
pub struct Measures {
    /// Compute only these, separated by commas [default: those up to aspect-ratio]
    #[arg(long, value_name = "NAMES", value_delimiter = ',', value_parser = any_quantity())]
    quantities: Vec<Quantity>,
    /// How the triangles' area is shared among vertices
    #[arg(long, default_value = VertexArea::default().name(), value_parser = one_of(VertexArea::ALL, VertexArea::name))]
    area: VertexArea,
    /// How much each triangle counts in a vertex's normal
    #[arg(long, default_value = NormalWeighting::default().name(), value_parser = one_of(NormalWeighting::ALL, NormalWeighting::name))]
    weighting: NormalWeighting,
    /// Passes of smoothing over curvatures, to calm a noisy scan
    #[arg(long, value_name = "PASSES", default_value_t = 0, value_parser = clap::value_parser!(u32).range(0..=1000))]
    smooth: u32,
    /// Where the vertices' curvatures come from: the polyhedron, or the surface that it stands for
    #[arg(long, default_value = Estimator::default().name(), value_parser = one_of(Estimator::ALL, Estimator::name))]
    estimator: Estimator,
    /// The length over which the curvature tensor is averaged: auto, 0.5, or 2% of the diagonal
    #[arg(long, value_name = "LENGTH", default_value_t = Scale::AUTO, allow_hyphen_values = true)]
    scale: Scale,
    /// The direction of building, or of pulling from a mould, for overhang
    #[arg(long, value_name = "X,Y,Z", default_value = "0,0,1", allow_hyphen_values = true, value_parser = direction)]
    direction: [f64; 3],
}

fn direction(text: &str) -> Result<[f64; 3], &'static str> {
    let numbers: Option<Vec<f64>> = text.split(',').map(|it| it.trim().parse().ok()).collect();
    let direction = numbers.and_then(|numbers| numbers.try_into().ok());
    direction.filter(|&it| Plane::new(it, 0.0).is_some()).ok_or("it is three numbers, not all zero")
}

impl Measures {
    pub fn options(&self) -> Options {
        Options::default()
            .with_area(self.area)
            .with_weighting(self.weighting)
            .with_smooth(self.smooth)
            .with_estimator(self.estimator)
            .with_scale(self.scale)
            .with_direction(self.direction)
    }

    /// The quantities that were asked for by name, each once.
    pub fn named(&self) -> Vec<Quantity> {
        let is_first =
            |&(index, quantity): &(usize, &Quantity)| !self.quantities[..index].contains(quantity);
        self.quantities.iter().enumerate().filter(is_first).map(|(_, &quantity)| quantity).collect()
    }

    pub fn quantities(&self) -> Vec<Quantity> {
        if self.quantities.is_empty() { Quantity::ALL.to_vec() } else { self.named() }
    }
}

const ELEMENTS: [Element; 3] = [Element::Vertex, Element::Edge, Element::Face];

pub fn element_name(element: Element) -> &'static str {
    match element {
        Element::Vertex => "vertex",
        Element::Edge => "edge",
        Element::Face => "face",
    }
}

pub fn one_of<T: Copy + Send + Sync>(
    all: &'static [T],
    name: fn(T) -> &'static str,
) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(all.iter().map(|&choice| name(choice))).try_map(move |given| {
        all.iter().copied().find(|&choice| name(choice) == given).ok_or("unknown name")
    })
}

/// A name with `builtin:` before it is taken too, as it is the title of some exported columns.
fn any_quantity() -> impl TypedValueParser<Value = Quantity> {
    let quantities = Quantity::ALL.iter().chain(Quantity::ON_REQUEST);
    let choice = |quantity: &Quantity| {
        let qualified: &str = format!("builtin:{}", quantity.name()).leak();
        PossibleValue::new(quantity.name()).alias(qualified)
    };
    PossibleValuesParser::new(quantities.map(choice))
        .try_map(|given| Quantity::from_name(&given).ok_or("unknown name"))
        .try_map(|quantity| match quantity {
            Quantity::Deviation => Err("deviation needs a reference: use `baryview compare`"),
            other => Ok(other),
        })
}

/// Whether the path stands for standard input or output.
pub fn is_dash(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// Ends the process if more than one of the paths stands for standard input.
pub fn check_dashes<'a>(subcommand: &str, paths: impl Iterator<Item = &'a PathBuf>) {
    if paths.filter(|path| is_dash(path)).count() > 1 {
        wrong_usage(subcommand, "standard input (-) can be read only once");
    }
}

/// Ends the process as clap does for the mistakes that it finds itself.
pub fn wrong_usage(subcommand: &str, message: &str) -> ! {
    let mut command = Arguments::command();
    command.build();
    let mut command = command.find_subcommand(subcommand).cloned().unwrap_or(command);
    command.error(ErrorKind::InvalidValue, message).exit()
}
