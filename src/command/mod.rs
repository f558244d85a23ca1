//! The `baryview` command: reports on mesh files, exports their quantities, and draws them.

mod args;
pub(crate) mod compare;
mod data;
pub(crate) mod export;
mod export_glb;
mod figures;
mod info;
mod interrupt;
mod load;
pub(crate) mod output;
#[cfg(target_os = "linux")]
mod pages;
mod progress;
pub(crate) mod render;
mod report;
mod section;

use std::ffi::OsString;
use std::io::{self, Write};

use clap::Parser;

use crate::render::headless::RenderError;
use args::{Arguments, Command};
#[cfg(target_os = "linux")]
pub use pages::HugePages;

/// Why the command could not do its work on a file. Wrong usage is clap's to report.
#[derive(Debug, thiserror::Error)]
pub(crate) enum Failure {
    #[error(transparent)]
    Refused(#[from] crate::io::ReadError),
    #[error("{error} Name it as in “{example}”.")]
    Choice { error: crate::io::ReadError, example: String },
    #[error(transparent)]
    Table(crate::io::DataFileError),
    #[error(
        "{0} Give it a column “vertex”, “face” or “edge” with their numbers, or export with --on."
    )]
    AmbiguousTable(crate::io::DataFileError),
    #[error("{name}: there is not enough memory for the curvature tensor. Simplify the mesh.")]
    NoRoomForTensor { name: String },
    #[error(transparent)]
    Data(#[from] crate::model::DataError),
    #[error(
        "{name}: the plane misses the mesh. With this a, b and c, d must be between {low} and {high}."
    )]
    PlaneMisses { name: String, low: String, high: String },
    #[error("The mesh in this link is damaged. The link may have been cut short on its way.")]
    DamagedLink,
    #[error("There is no sample named “{0}”.")]
    UnknownSample(String),
    #[error(transparent)]
    Link(render::link::LinkError),
    #[error("{0}: this is not a PNG, JPEG or WebP image, or it is damaged or too large.")]
    NoImage(String),
    #[error(transparent)]
    NoRenderer(RenderError),
    #[error("{name}: {source}")]
    Render { name: String, source: RenderError },
    #[error("{name}: cannot be read: {source}.")]
    Input { name: String, source: io::Error },
    #[error("{name}: cannot be written: {source}.")]
    Output { name: String, source: io::Error },
}

impl Failure {
    /// Whether whoever reads our output has seen enough, as `head` does.
    fn is_closed_pipe(&self) -> bool {
        matches!(self, Self::Output { source, .. } if source.kind() == io::ErrorKind::BrokenPipe)
    }
}

/// Writes a line to standard error. If that fails, there is nowhere left to say so.
fn tell(label: &str, message: impl std::fmt::Display) {
    let _ = writeln!(io::stderr(), "{label}: {message}");
}

/// `words` start with the program's name. Gives the exit status, but wrong usage ends the process.
pub fn run(words: impl IntoIterator<Item = OsString>) -> u8 {
    let succeeded = match Arguments::parse_from(words).command {
        Command::Info(arguments) => info::run(&arguments),
        Command::Export(arguments) => export::run(&arguments).map(|()| true),
        Command::Render(arguments) => render::run(&arguments),
        Command::Section(arguments) => section::run(&arguments).map(|()| true),
        Command::Compare(arguments) => compare::run(&arguments).map(|()| true),
    };
    match succeeded {
        Ok(true) => 0,
        Ok(false) => 1,
        Err(failure) if failure.is_closed_pipe() => 0,
        Err(failure) => {
            tell("error", failure);
            1
        }
    }
}
