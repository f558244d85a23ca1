//! Where each file's picture goes.

use std::collections::{HashMap, HashSet};
use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf, is_separator};

use super::args::Format;
use crate::command::args::{is_dash, wrong_usage};
use crate::command::{Failure, output};

pub struct Job<'a> {
    /// `None` for the link's own mesh.
    pub file: Option<&'a Path>,
    pub target: PathBuf,
}

/// Also makes the folder, and finds a target that cannot be written before the long work.
pub fn plan<'a>(files: &'a [PathBuf], out: &Path, format: Format) -> Result<Vec<Job<'a>>, Failure> {
    let is_picture = is_dash(out) || Format::of(out).is_some();
    let is_folder = out.is_dir() || out.to_string_lossy().ends_with(is_separator);
    let jobs: Vec<_> = match files {
        [] | [_] if is_picture && !is_folder || output::is_stream(out) => {
            vec![Job { file: files.first().map(PathBuf::as_path), target: out.into() }]
        }
        [] => wrong_usage("render", "the output's name must end in .png or .svg"),
        [_] if !is_folder => wrong_usage(
            "render",
            "the output's name must end in .png or .svg, or in / for a folder",
        ),
        _ if is_picture && !is_folder => wrong_usage(
            "render",
            "several files make several pictures: give a folder as the output",
        ),
        _ => {
            fs::create_dir_all(out).map_err(|source| output::failure(out, source))?;
            let job =
                |(file, name): (&'a PathBuf, _)| Job { file: Some(file), target: out.join(name) };
            files.iter().zip(picture_names(files, format.extension())).map(job).collect()
        }
    };
    // In a folder, one picture that cannot be written does not stop the others.
    if let [Job { target, .. }] = &jobs[..] {
        output::check(target).map_err(|source| output::failure(target, source))?;
    }
    Ok(jobs)
}

/// `part.stl.gz` gives `part.png`. Files that would share a name keep their extensions and, if that
/// is not enough, are numbered.
fn picture_names(files: &[PathBuf], extension: &str) -> Vec<OsString> {
    // Some file systems ignore case.
    let key = |name: &OsString| name.to_string_lossy().to_lowercase();
    let mut counts = HashMap::new();
    files.iter().for_each(|file| *counts.entry(key(&stem(file))).or_insert(0) += 1);
    let mut taken = HashSet::new();
    let name = |file: &PathBuf| {
        let whole = file.file_name().unwrap_or_default().to_owned();
        let base = if counts[&key(&stem(file))] == 1 { stem(file) } else { whole };
        let mut candidates = (1..).map(|number| {
            let mut name = base.clone();
            name.push(if number == 1 { String::new() } else { format!("-{number}") });
            name.push(format!(".{extension}"));
            name
        });
        candidates.find(|name| taken.insert(key(name))).unwrap_or_default()
    };
    files.iter().map(name).collect()
}

fn stem(file: &Path) -> OsString {
    if is_dash(file) {
        return "standard-input".into();
    }
    let is_gzipped = file.extension().is_some_and(|end| end.eq_ignore_ascii_case("gz"));
    let unpacked = if is_gzipped { file.with_extension("") } else { file.into() };
    unpacked.file_stem().unwrap_or_default().into()
}
