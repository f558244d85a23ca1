//! The `baryview` command: reports on mesh files, exports their quantities, and draws them.

mod args;
mod compare;
mod data;
mod export;
mod export_glb;
mod figures;
mod info;
mod interrupt;
mod load;
mod output;
#[cfg(target_os = "linux")]
mod pages;
mod progress;
mod render;
mod report;
mod section;

use std::io::{self, Write};
use std::process::ExitCode;

use baryview::render::headless::RenderError;
use clap::Parser;

use args::{Arguments, Command};

/// Why the command could not do its work on a file. Wrong usage is clap's to report.
#[derive(Debug, thiserror::Error)]
enum Failure {
    #[error(transparent)]
    Refused(#[from] baryview::io::ReadError),
    #[error("{error} Name it as in “{example}”.")]
    Choice { error: baryview::io::ReadError, example: String },
    #[error(transparent)]
    Table(baryview::io::DataFileError),
    #[error(
        "{0} Give it a column “vertex”, “face” or “edge” with their numbers, or export with --on."
    )]
    AmbiguousTable(baryview::io::DataFileError),
    #[error("{name}: there is not enough memory for the curvature tensor. Simplify the mesh.")]
    NoRoomForTensor { name: String },
    #[error(transparent)]
    Data(#[from] baryview::model::DataError),
    #[error(
        "{name}: the plane misses the mesh. With this a, b and c, d must be between {low} and {high}."
    )]
    PlaneMisses { name: String, low: String, high: String },
    #[error("The mesh in this link is damaged. The link may have been cut short on its way.")]
    DamagedLink,
    #[error("There is no sample named “{0}”.")]
    UnknownSample(String),
    #[error("{0}: this is not a picture that carries a Baryview link.")]
    NoLinkInPicture(String),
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

fn main() -> ExitCode {
    let succeeded = match Arguments::parse().command {
        Command::Info(arguments) => info::run(&arguments),
        Command::Export(arguments) => export::run(&arguments).map(|()| true),
        Command::Render(arguments) => render::run(&arguments),
        Command::Section(arguments) => section::run(&arguments).map(|()| true),
        Command::Compare(arguments) => compare::run(&arguments).map(|()| true),
    };
    match succeeded {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => ExitCode::FAILURE,
        Err(failure) if failure.is_closed_pipe() => ExitCode::SUCCESS,
        Err(failure) => {
            tell("error", failure);
            ExitCode::FAILURE
        }
    }
}
