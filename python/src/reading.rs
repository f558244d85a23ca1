//! From arrays, bytes or a path to a model. `argument` names them in errors.

use std::fs::File;
use std::io::{ErrorKind, Read};
use std::path::PathBuf;
use std::sync::mpsc::channel;

use baryview::bindings::{check_stop, locate, mesh_of};
use baryview::io::Reader;
use numpy::PyReadonlyArray1;
use pyo3::exceptions::PyMemoryError;
use pyo3::prelude::*;

use crate::errors::{invalid, refused, unreadable};
use crate::model::{Model, Source};
use crate::work::interruptibly;

const CHUNK_BYTES: usize = 1 << 17;

#[derive(FromPyObject)]
pub enum Corners<'py> {
    Wide(PyReadonlyArray1<'py, i64>),
    Narrow(PyReadonlyArray1<'py, i32>),
}

/// The arrays are copied first, since Python may change them while the GIL is free.
#[pyfunction]
pub fn from_arrays(
    py: Python,
    argument: String,
    positions: PyReadonlyArray1<f64>,
    corners: Corners,
) -> PyResult<Model> {
    let positions: &[glam::DVec3] = bytemuck::cast_slice(positions.as_slice()?);
    let corners = match corners {
        Corners::Wide(corners) => narrowed(&argument, corners.as_slice()?, positions.len()),
        Corners::Narrow(corners) => narrowed(&argument, corners.as_slice()?, positions.len()),
    }?;
    let positions = positions.to_vec();
    interruptibly(py, move || {
        let mesh = mesh_of(positions, corners).map_err(|error| invalid(&argument, error))?;
        Ok(Model::new(mesh, "arrays", Source::default()))
    })
}

fn narrowed<T: Copy + Into<i64>>(argument: &str, all: &[T], count: usize) -> PyResult<Vec<u32>> {
    // The sign of `strays` tells of any vertex out of range. Without a comparison, the loop is SIMD.
    let (last, mut strays) = (count as i64 - 1, 0);
    let narrow = |&vertex: &T| {
        strays |= vertex.into() | last.wrapping_sub(vertex.into());
        vertex.into() as u32
    };
    let corners = all.iter().map(narrow).collect();
    let first_stray = || all.iter().position(|&vertex| !(0..=last).contains(&vertex.into()));
    let Some(stray) = (strays < 0).then(first_stray).flatten() else { return Ok(corners) };
    let (face, vertex) = (stray / 3, all[stray].into());
    let cause = format!(
        "triangle {face} names vertex {vertex}, but there are {count} vertices, counted from zero"
    );
    Err(invalid(argument, cause))
}

#[pyfunction]
pub fn from_bytes(py: Python, argument: String, name: &str, bytes: Vec<u8>) -> PyResult<Model> {
    let mut reader = Reader::new().with_name(name).with_size(bytes.len() as u64);
    interruptibly(py, move || {
        for chunk in bytes.chunks(CHUNK_BYTES) {
            check_stop();
            reader.push(chunk).map_err(|error| refused(&argument, error))?;
        }
        let file = reader.finish().map_err(|error| refused(&argument, error))?;
        let (format, source) = (file.format().name(), Source { bytes, companions: Vec::new() });
        Ok(Model::new(file.into_mesh(), format, source))
    })
}

/// Also gives the file that was opened, which differs for a folder or a path into a ZIP.
#[pyfunction]
pub fn from_path(py: Python, argument: String, path: PathBuf) -> PyResult<(Model, PathBuf)> {
    interruptibly(py, move || {
        let (sender, companions) = channel();
        let (mut reader, path) = locate(&path, sender).map_err(|it| refused(&argument, it))?;
        let mut file = File::open(&path).map_err(|it| unreadable(&argument, &path, it))?;
        let (mut bytes, mut chunk) = (Vec::new(), vec![0; CHUNK_BYTES]);
        loop {
            check_stop();
            let chunk = match file.read(&mut chunk) {
                Ok(0) => break,
                Ok(length) => &chunk[..length],
                Err(error) if error.kind() == ErrorKind::Interrupted => continue,
                Err(error) => return Err(unreadable(&argument, &path, error)),
            };
            reader.push(chunk).map_err(|error| refused(&argument, error))?;
            bytes.try_reserve(chunk.len()).map_err(|it| PyMemoryError::new_err(it.to_string()))?;
            bytes.extend_from_slice(chunk);
        }
        bytes.shrink_to_fit();
        let file = reader.finish().map_err(|error| refused(&argument, error))?;
        let format = file.format().name();
        let source = Source { bytes, companions: companions.try_iter().collect() };
        Ok((Model::new(file.into_mesh(), format, source), path))
    })
}
