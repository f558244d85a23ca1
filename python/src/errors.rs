//! Python's exceptions, each led by the argument that caused it.

use std::fmt::Display;
use std::io;
use std::path::Path;

use baryview::io::{ReadError, ReadErrorKind};
use baryview::model::NoRoomForTensor;
use pyo3::PyErr;
use pyo3::exceptions::{PyMemoryError, PyOSError, PyValueError};

pub fn invalid(argument: &str, cause: impl Display) -> PyErr {
    PyValueError::new_err(format!("{argument}: {cause}"))
}

pub fn refused(argument: &str, error: ReadError) -> PyErr {
    match error.kind() {
        ReadErrorKind::Io => PyOSError::new_err(format!("{argument}: {error}")),
        _ => invalid(argument, error),
    }
}

pub fn unreadable(argument: &str, path: &Path, error: io::Error) -> PyErr {
    of_kind(&error, format!("{argument}: {} cannot be read: {error}", path.display()))
}

pub fn unwritable(path: &Path, error: io::Error) -> PyErr {
    of_kind(&error, format!("path: {} cannot be written: {error}", path.display()))
}

/// Such as `FileNotFoundError`.
fn of_kind(error: &io::Error, message: String) -> PyErr {
    io::Error::new(error.kind(), message).into()
}

pub fn no_room(_: NoRoomForTensor) -> PyErr {
    PyMemoryError::new_err(
        "There is not enough memory for the curvature tensor. Simplify the mesh.",
    )
}
