//! Making an SVG, and reading its paths.

use baryview::model::Model;
use baryview::render::pack::Packer;
use baryview::render::svg::{Surroundings, document};
use glam::{DVec2, UVec2};

use super::scene;

pub struct Drawing(pub String);

impl Drawing {
    /// Its lines alone.
    pub fn new(model: &mut Model, link: &str, side: u32) -> Self {
        let surroundings = Surroundings {
            size: UVec2::splat(side),
            pixel_ratio: 1.0,
            shading: None,
            annotations: None,
        };
        Self(document(model, &mut Packer::default(), &scene(link), &surroundings).unwrap())
    }

    /// The points of each path in a group.
    pub fn paths(&self, id: &str) -> Vec<Vec<DVec2>> {
        let (_, rest) = self.0.split_once(&format!("<g id=\"{id}\"")).unwrap();
        let (start_tag, inside) = rest.split_once('>').unwrap();
        let inside =
            if start_tag.ends_with('/') { "" } else { inside.split("</g>").next().unwrap() };
        let point = |text: &str| {
            let (x, y) = text.split_once(' ').unwrap();
            DVec2::new(x.parse().unwrap(), y.parse().unwrap())
        };
        let data = inside.split("d=\"M").skip(1).map(|path| path.split('"').next().unwrap());
        data.map(|data| data.split('L').map(point).collect()).collect()
    }

    pub fn length(&self, id: &str) -> f64 {
        self.paths(id).iter().map(|path| length(path)).sum()
    }
}

pub fn length(path: &[DVec2]) -> f64 {
    path.windows(2).map(|pair| pair[0].distance(pair[1])).sum()
}
