//! Writes a file whole or not at all.

use std::fs::{self, File, OpenOptions};
use std::io::{self, ErrorKind, Result, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use crate::command::Failure;
use crate::command::args::is_dash;
use crate::command::interrupt::Deferral;

pub fn failure(target: &Path, source: io::Error) -> Failure {
    let name =
        if is_dash(target) { "standard output".into() } else { target.display().to_string() };
    Failure::Output { name, source }
}

/// Fails if `target` could not be written.
pub fn check(target: &Path) -> Result<()> {
    if is_dash(target) || is_stream(target) { Ok(()) } else { temporary(target).map(drop) }
}

/// As [`write_whole`], with `-` for standard output. A signal leaves no temporary file behind.
pub fn write<E: From<io::Error>>(
    target: &Path,
    fill: impl FnOnce(&mut dyn Write) -> std::result::Result<(), E>,
) -> std::result::Result<(), E> {
    if is_dash(target) {
        return fill(&mut io::stdout().lock());
    }
    if is_stream(target) {
        return write_whole(target, fill);
    }
    let deferral = Deferral::new()?;
    write_whole(target, |out| fill(&mut deferral.watch(out)))
}

/// Lets `fill` write a temporary file beside `target`, which takes its place only once it is complete.
pub fn write_whole<E: From<io::Error>>(
    target: &Path,
    fill: impl FnOnce(&mut dyn Write) -> std::result::Result<(), E>,
) -> std::result::Result<(), E> {
    if is_stream(target) {
        return fill(&mut OpenOptions::new().write(true).open(target)?);
    }
    let (mut temporary, target) = temporary(target)?;
    fill(temporary.as_file_mut())?;
    // Renaming before the data is on the disk could lose both files in a crash.
    if target.exists() {
        temporary.as_file().sync_data()?;
    }
    temporary.persist(target).map_err(io::Error::from)?;
    Ok(())
}

/// A pipe or a device must be written to, not replaced.
pub fn is_stream(target: &Path) -> bool {
    fs::metadata(target).is_ok_and(|metadata| !metadata.is_file() && !metadata.is_dir())
}

/// An empty temporary file, and the path that it is to replace: where `target` leads, if that is a link.
fn temporary(target: &Path) -> Result<(NamedTempFile, PathBuf)> {
    let target = fs::canonicalize(target).unwrap_or_else(|_| target.to_owned());
    let existing = fs::metadata(&target).ok();
    match &existing {
        Some(metadata) if metadata.is_dir() => return Err(ErrorKind::IsADirectory.into()),
        Some(metadata) if metadata.permissions().readonly() => {
            return Err(ErrorKind::PermissionDenied.into());
        }
        _ => {}
    }
    let folder =
        target.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    // Made like any new file, where a temporary one would be private to its owner.
    let temporary = tempfile::Builder::new()
        .prefix(".baryview-")
        .make_in(folder, |path| File::create_new(path))?;
    if let Some(metadata) = existing {
        temporary.as_file().set_permissions(metadata.permissions())?;
    }
    Ok((temporary, target))
}
