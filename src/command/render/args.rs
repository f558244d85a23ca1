//! The flags of `baryview render`.

use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};
use glam::UVec2;

use crate::command::args::wrong_usage;
use crate::command::compare::Placing;
use crate::render::headless::{LARGEST_SIDE, PictureOptions};

pub const EXAMPLES: &str = "\
Examples:
  baryview render bunny.obj -o bunny.png
  baryview render part.stl --look \"preset=gooch&background=transparent\" --size 3000x2000 -o part.png
  baryview render part.stl --look technical -o part.svg
  baryview render part.stl --data stress.csv -o stress.png
  baryview render parts/*.stl --look toon --size 512x512 --no-legend -o pictures
  baryview render new.stl --look old.png -o new.png";

#[derive(Args)]
pub struct RenderArguments {
    /// Mesh files, or - for standard input [default: the mesh that the link names or carries]
    #[arg(value_name = "FILE")]
    pub files: Vec<PathBuf>,
    /// A .png or .svg file to write, - for standard output, or a folder for several files
    #[arg(short, long, value_name = "OUT")]
    pub output: PathBuf,
    /// What to write [default: by the output's extension, or else png]
    #[arg(long, value_enum)]
    format: Option<Format>,
    /// A link or its fragment, a preset's name, or a PNG that Baryview made [default: curvature]
    #[arg(long, value_name = "LINK")]
    pub look: Option<String>,
    /// Width and height in pixels, each up to 16384
    #[arg(long, value_name = "WxH", default_value = "1600x1200", value_parser = size)]
    size: UVec2,
    /// How large lines and lettering are; 1 is as on the page [default: 1 for each 700 pixels of the shorter side]
    #[arg(long, value_name = "RATIO", value_parser = pixel_ratio)]
    pixel_ratio: Option<f64>,
    /// Leave out the legends and the panes' titles
    #[arg(long)]
    no_legend: bool,
    /// A table or data file to attach; its first column is shown unless the link chooses; may be repeated
    #[arg(long, value_name = "FILE")]
    pub data: Vec<PathBuf>,
    /// A mesh to show the deviation from [default look: deviation]
    #[arg(long, value_name = "FILE")]
    pub reference: Option<PathBuf>,
    #[command(flatten)]
    pub placing: Placing,
    /// An image of a sphere to light the mesh with
    #[arg(long, value_name = "IMAGE")]
    pub matcap: Option<PathBuf>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Format {
    Png,
    Svg,
}

impl Format {
    pub fn extension(self) -> &'static str {
        match self {
            Self::Png => "png",
            Self::Svg => "svg",
        }
    }

    pub fn of(path: &Path) -> Option<Self> {
        Self::from_str(path.extension()?.to_str()?, true).ok()
    }
}

impl RenderArguments {
    /// Ends the process if the flag and the output's name disagree.
    pub fn format(&self) -> Format {
        match (self.format, Format::of(&self.output)) {
            (Some(asked), Some(named)) if asked != named => {
                wrong_usage("render", "--format and the output's extension disagree")
            }
            (asked, named) => asked.or(named).unwrap_or(Format::Png),
        }
    }

    pub fn picture_options(&self) -> PictureOptions {
        let usual = PictureOptions::sized(self.size);
        let pixel_ratio = self.pixel_ratio.unwrap_or(usual.pixel_ratio);
        PictureOptions { pixel_ratio, has_legends: !self.no_legend, ..usual }
    }
}

fn size(text: &str) -> Result<UVec2, String> {
    let side =
        |text: &str| text.trim().parse().ok().filter(|side| (1..=LARGEST_SIDE).contains(side));
    let sides = text.split_once(['x', 'X', '×']);
    let size = sides.and_then(|(width, height)| Some(UVec2::new(side(width)?, side(height)?)));
    size.ok_or(format!("a size is like 1600x1200, with each side from 1 to {LARGEST_SIDE}"))
}

fn pixel_ratio(text: &str) -> Result<f64, &'static str> {
    let ratio = text.parse().ok().filter(|ratio| (0.25..=100.0).contains(ratio));
    ratio.ok_or("it is a number from 0.25 to 100")
}
