//! Pictures from the native renderer.

use std::io::Write;
use std::path::PathBuf;
use std::sync::{Mutex, PoisonError};

use baryview::bindings::{Lack, Link, check_output, check_stop, stage, write_whole};
use baryview::render::headless::{Extras, Matcap, PictureOptions, RenderError, Renderer};
use pyo3::exceptions::{PyMemoryError, PyOSError};
use pyo3::prelude::*;

use crate::content::{Column, Reference, with_columns};
use crate::errors::{invalid, unwritable};
use crate::looks::link_of;
use crate::model::Model;
use crate::work::interruptibly;

/// Starting a driver and compiling shaders take longer than most pictures.
static RENDERER: Mutex<Option<Renderer>> = Mutex::new(None);

#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub struct Picture {
    path: PathBuf,
    as_svg: bool,
    look: String,
    size: [u32; 2],
    pixel_ratio: Option<f64>,
    legend: bool,
    matcap: Option<Vec<u8>>,
}

impl Picture {
    fn options(&self) -> PictureOptions {
        let usual = PictureOptions::sized(self.size.into());
        let pixel_ratio = self.pixel_ratio.unwrap_or(usual.pixel_ratio);
        PictureOptions { pixel_ratio, has_legends: self.legend, ..usual }
    }

    fn matcap(&self) -> PyResult<Option<Matcap>> {
        let cause = "this is not a PNG, JPEG or WebP image, or it is damaged or too large";
        let read = |bytes| Matcap::read(bytes).ok_or_else(|| invalid("matcap", cause));
        self.matcap.as_deref().map(read).transpose()
    }

    fn failure(&self, error: RenderError) -> PyErr {
        match error {
            RenderError::Write(error) => unwritable(&self.path, error),
            RenderError::TooLarge | RenderError::NoRoom(_) => {
                PyMemoryError::new_err(error.to_string())
            }
            RenderError::NoDriver | RenderError::Device(_) => PyOSError::new_err(error.to_string()),
        }
    }
}

/// Gives what the caller should be warned of.
#[pyfunction]
pub fn render(
    py: Python,
    model: &Model,
    columns: Vec<Column>,
    reference: Option<Reference>,
    picture: Picture,
) -> PyResult<Vec<String>> {
    let Link { mut scene, has_camera, .. } = link_of(Some(&picture.look))?;
    let shared = model.shared.clone();
    interruptibly(py, move || {
        check_output(&picture.path).map_err(|error| unwritable(&picture.path, error))?;
        let (options, matcap) = (picture.options(), picture.matcap()?);
        if matcap.is_some() {
            scene.show_matcap(0, 0);
        }
        let mut model = with_columns(&shared, columns)?;
        let compare = reference.map(|reference| reference.prepare(scene.settings.unit.unit()));
        let mut doubts = compare.map(|compare| compare(&mut model).1).unwrap_or_default();
        let to_fill = (!has_camera).then(|| options.size.as_dvec2() / options.pixel_ratio);
        for lack in stage(&mut scene, &mut model, to_fill) {
            doubts.push(doubt_or_error(lack)?);
        }

        let draw = |renderer: &mut Renderer| {
            let extras = Extras { matcap: matcap.as_ref(), on_refined: Some(&|_| check_stop()) };
            let mut mesh = renderer.upload_with(&mut model, &scene, extras)?;
            doubts.extend(mesh.warning().map(str::to_owned));
            let on_rows = &|_| check_stop();
            write_whole(&picture.path, |out: &mut dyn Write| match picture.as_svg {
                true => renderer.write_svg((&mut model, &mut mesh), &scene, options, out, on_rows),
                false => renderer.write_png(&mesh, &scene, options, out, on_rows),
            })
        };
        with_renderer(draw).map_err(|error| picture.failure(error))?;
        Ok(doubts)
    })
}

fn doubt_or_error(lack: Lack) -> PyResult<String> {
    let cause = match lack {
        Lack::Section => return Ok("The look's plane misses the mesh.".into()),
        Lack::Matcap => "its image of a sphere is not in the link. Give it as matcap".into(),
        Lack::Reference => "it shows the deviation, which needs a reference".into(),
        Lack::Data(name) => format!("it shows “{name}”, which is no quantity and is not in data"),
    };
    Err(invalid("look", cause))
}

/// A renderer that was stopped halfway is dropped, and the next picture starts another.
fn with_renderer(
    draw: impl FnOnce(&mut Renderer) -> Result<(), RenderError>,
) -> Result<(), RenderError> {
    let mut kept = RENDERER.lock().unwrap_or_else(PoisonError::into_inner);
    let mut renderer = kept.take().map_or_else(Renderer::new, Ok)?;
    let outcome = draw(&mut renderer);
    *kept = Some(renderer).filter(|renderer| !renderer.has_failed());
    outcome
}
