//! Looks, from what a caller may write to a link.

use baryview::bindings::{Link, LinkError, stage};
use baryview::look::{Drawing, Scene};
use glam::DVec2;
use pyo3::prelude::*;

use crate::errors::{invalid, unreadable};
use crate::model::Model;

/// A program's mistake should not pass unseen, so a pair that the page would skip is an error.
pub fn link_of(look: Option<&str>) -> PyResult<Link> {
    let mut link = Link::parse(look).map_err(|error| match error {
        LinkError::Unreadable { name, source } => unreadable("look", name.as_ref(), source),
        error => invalid("look", error),
    })?;
    if let Some(first) = link.skipped.first() {
        return Err(invalid("look", first.trim_start_matches("Skipped ")));
    }
    link.scene.source = None;
    Ok(link)
}

/// Gives the link, and the names of the data that it shows. It has a camera only if `look` has one.
///
/// `data` is shown if there is no look, or if the look maps values and has not chosen which. One with
/// a camera was taken from a view, and is complete. With `insists`, `data` is shown in any case.
#[pyfunction]
pub fn parse_look(
    look: Option<&str>,
    data: Option<&str>,
    insists: bool,
) -> PyResult<(String, Vec<String>)> {
    let Link { mut scene, has_camera, chooses_data, .. } = link_of(look)?;
    let first = &scene.panes[0].look;
    let is_open = first.shows_data() && first.draw != Drawing::Patches;
    match data {
        Some(name) if insists || look.is_none() => scene.show_data(0, name, false),
        // The look's limits were meant for this data, and stay.
        Some(name) if is_open && !has_camera && !chooses_data => {
            scene.panes[0].look.data = name.into();
        }
        _ => {}
    }
    let shown = scene.panes.iter().filter(|pane| pane.look.uses_data());
    let names = shown.map(|pane| pane.look.data.clone()).collect();
    Ok((if has_camera && !insists { scene.link() } else { without_camera(&scene) }, names))
}

fn without_camera(scene: &Scene) -> String {
    let link = scene.link();
    link.split('&').filter(|pair| !pair.starts_with("camera=")).collect::<Vec<_>>().join("&")
}

/// With a camera, if it had none, that makes the mesh fill a view of this size in CSS pixels.
#[pyfunction]
pub fn framed_look(py: Python, model: &Model, look: &str, size: [f64; 2]) -> PyResult<String> {
    let Link { mut scene, has_camera, .. } = link_of(Some(look))?;
    model.run(py, move |model| {
        if !has_camera {
            stage(&mut scene, model, Some(DVec2::from(size)));
        }
        Ok(scene.link())
    })
}
