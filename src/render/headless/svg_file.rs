//! SVG files.

use std::io::Write;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;

use super::{PictureOptions, RenderError, Renderer, Uploaded};
use crate::look::Scene;
use crate::model::Model;
use crate::render::svg::{Surroundings, document, has_shading};

impl Renderer {
    /// `on_rows` is told how many more rows of the shading are done.
    pub fn write_svg(
        &mut self,
        (model, uploaded): (&mut Model, &mut Uploaded),
        scene: &Scene,
        options: PictureOptions,
        out: &mut dyn Write,
        on_rows: &dyn Fn(usize),
    ) -> Result<(), RenderError> {
        let mut shading = None;
        if has_shading(scene) {
            let bare = PictureOptions { has_legends: false, has_lines: false, ..options };
            let mut png = Vec::new();
            self.write_png(uploaded, scene, bare, &mut png, on_rows)?;
            shading = Some(format!("data:image/png;base64,{}", STANDARD.encode(png)));
        }
        let annotations = uploaded.annotations(scene, options);
        let surroundings = Surroundings {
            size: options.size,
            pixel_ratio: options.pixel_ratio,
            shading: shading.as_deref(),
            annotations: annotations.as_deref(),
        };
        let svg = document(model, &mut uploaded.packer, scene, &surroundings)?;
        Ok(out.write_all(svg.as_bytes())?)
    }
}
