//! What the page does when a mesh and its data are dropped on a link.

use glam::DVec2;

use crate::Quantity;
use crate::look::{Lighting, Pane, Scene};
use crate::model::Model;
use crate::render::legend::fill_clear_of_legend;

/// Something that a scene is to show, and that is not there.
#[derive(Debug, thiserror::Error)]
pub enum Lack {
    #[error("the look's image is not in its link: give it with --matcap.")]
    Matcap,
    #[error("the plane misses the mesh.")]
    Section,
    #[error("it has no quantity or data named “{0}”.")]
    Data(String),
    #[error("deviation has no value without --reference.")]
    Reference,
}

/// Fits the scene to the model. With a `size` in CSS pixels, the mesh also fills that view.
pub fn stage(scene: &mut Scene, model: &mut Model, size: Option<DVec2>) -> Vec<Lack> {
    let facts = model.facts();
    scene.file_is_z_up = facts.is_z_up;
    let mut lacks = Vec::new();
    let awaits_image = |pane: &Pane| pane.look.lighting == Lighting::Matcap;
    if scene.matcap.is_none() && scene.panes.iter().any(awaits_image) {
        lacks.push(Lack::Matcap);
    }
    if scene.settings.plane.is_some_and(|plane| model.section(plane).chains().is_empty()) {
        lacks.push(Lack::Section);
    }
    let shown = || scene.panes.iter().filter(|pane| pane.look.uses_data()).map(|it| &it.look.data);
    lacks.extend(shown().filter(|name| facts.field_named(name).is_none()).cloned().map(Lack::Data));
    let deviation = Some(Quantity::Deviation as usize);
    if facts.reference == 0 && shown().any(|name| facts.field_named(name) == deviation) {
        lacks.push(Lack::Reference);
    }
    if let Some(size) = size {
        fill_clear_of_legend(scene, &model.outermost_points(), size);
    }
    lacks
}
