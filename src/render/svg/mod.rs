//! A picture as SVG: the visible lines as paths, over the shading as an image, under the legends.
//!
//! The lines are those that the shaders draw, found again on the CPU. Lengths are in CSS pixels.

mod chains;
mod fixed_lines;
mod level_lines;
mod paths;
mod visibility;

use glam::{DVec2, DVec3, UVec2};

use self::visibility::Sight;
use super::Plan;
use super::legend::Svg;
use super::pack::Packer;
use crate::geometry::Section;
use crate::look::{Colouring, Halftone, Highlight, Look, Pane, PaneCamera, Rgb, Scene};
use crate::mesh::spatial::TriangleTree;
use crate::model::{Model, NoRoomForTensor};

/// What the renderer adds to the lines.
pub struct Surroundings<'a> {
    /// Of the picture, in device pixels.
    pub size: UVec2,
    pub pixel_ratio: f64,
    /// The picture without its lines, as a data URL, if [`has_shading`].
    pub shading: Option<&'a str>,
    /// The legends and titles, as an `svg` element.
    pub annotations: Option<&'a str>,
}

/// One end of a segment, in model space.
#[derive(Clone, Copy, Default)]
struct End {
    position: DVec3,
    /// Multiplies the width.
    weight: f64,
    /// What is nearer to it than this does not hide it.
    clearance: f64,
    /// For a contour, the side that the surface is not on. Otherwise zero.
    outwards: DVec3,
}

/// The lines of one kind.
struct Group {
    name: &'static str,
    colour: Rgb,
    width: f64,
    /// They lie in a surface that may be rough, and are lifted off it as on screen.
    is_lifted: bool,
    segments: Vec<[End; 2]>,
}

/// What finding a pane's lines takes.
struct Source<'a> {
    model: &'a mut Model,
    packer: &'a mut Packer,
    look: &'a Look,
    plan: Plan,
    camera: PaneCamera,
    /// In model space.
    to_light: DVec3,
}

/// Whether there is more to see than lines on the background.
pub fn has_shading(scene: &Scene) -> bool {
    let is_blank = |Pane { look, .. }: &Pane| {
        look.colour == Colouring::Material
            && Some(look.material) == scene.settings.background.colour()
            && !(look.is_lit() || look.is_occluded() || look.back_tint)
            && look.halftone == Halftone::Off
    };
    scene.settings.highlight != Highlight::Off
        || scene.settings.plane.is_some()
        || !scene.panes.iter().all(is_blank)
}

pub fn document(
    model: &mut Model,
    packer: &mut Packer,
    scene: &Scene,
    surroundings: &Surroundings,
) -> Result<String, NoRoomForTensor> {
    let Surroundings { size, pixel_ratio, shading, annotations } = *surroundings;
    let area = size.as_dvec2() / pixel_ratio;
    let mut svg = Svg::default();
    svg.open("svg").set("xmlns", "http://www.w3.org/2000/svg");
    // Illustrator and older Inkscapes know only this form of `href`.
    svg.set("xmlns:xlink", "http://www.w3.org/1999/xlink");
    svg.number("width", size.x.into()).number("height", size.y.into());
    svg.list("viewBox", "0 0 # #", &[area.x, area.y]);
    svg.open("metadata").set("id", "baryview-link").text(&scene.public_link()).close();

    let cover = |svg: &mut Svg| svg.number("width", area.x).number("height", area.y).close();
    if let Some(address) = shading {
        cover(svg.open("image").set("id", "shading").set("xlink:href", address));
    } else if let Some(colour) = scene.settings.background.colour() {
        cover(svg.open("rect").set("id", "background").colour("fill", colour));
    }
    write_lines(&mut svg, model, packer, scene, area, pixel_ratio)?;
    if let Some(annotations) = annotations {
        svg.open("g").set("id", "legend").embed(annotations).close();
    }
    svg.close();
    Ok(svg.finish())
}

fn write_lines(
    svg: &mut Svg,
    model: &mut Model,
    packer: &mut Packer,
    scene: &Scene,
    size: DVec2,
    pixel_ratio: f64,
) -> Result<(), NoRoomForTensor> {
    let mut tree = None;
    let cut = scene.settings.plane.map(|plane| (plane, Section::new(model.mesh(), plane)));
    for (index, (Pane { look, .. }, area)) in
        scene.panes.iter().zip(scene.pane_areas(size)).enumerate()
    {
        let (plan, camera) = (Plan::new(look, &model.facts()), PaneCamera::new(scene, area.frame));
        if plan.layers().any(|layer| layer.tensor_use() > super::TensorUse::None) {
            model.check_room_for_tensor()?;
        }
        let to_light = look.to_first_light(scene.camera.view_from_upright());
        let to_light = camera.view_from_model().inverse().transform_vector3(to_light);
        let groups = Source { model, packer, look, plan, camera, to_light }.groups();
        for group in groups.into_iter().flatten() {
            let tree = tree.get_or_insert_with(|| TriangleTree::new(model.mesh()));
            let sight = Sight::new(model, tree, camera, area.visible, pixel_ratio, cut.as_ref());
            let prefix = if index == 0 { String::new() } else { format!("pane{}-", index + 1) };
            svg.open("g").set("id", &(prefix + group.name)).set("class", group.name);
            svg.set("fill", "none")
                .colour("stroke", group.colour)
                .number("stroke-width", group.width);
            svg.set("stroke-linecap", "round").set("stroke-linejoin", "round");
            for chain in chains::chains(&group.segments) {
                for run in sight.visible_runs(&chain, &group, look.line_width) {
                    paths::write(svg, &run, group.width, pixel_ratio);
                }
            }
            svg.close();
        }
    }
    Ok(())
}

impl Source<'_> {
    /// In the order of drawing.
    fn groups(&mut self) -> [Option<Group>; 10] {
        [
            self.isolines(),
            self.suggestive_contours(),
            self.region_borders(),
            self.wireframe(),
            self.strokes(),
            self.ridges(true),
            self.ridges(false),
            self.creases(),
            self.boundaries(),
            self.contours(),
        ]
    }

    fn group(&self, name: &'static str, is_lifted: bool, segments: Vec<[End; 2]>) -> Group {
        let width = self.look.line_width * self.camera.line_thinning(1.0);
        Group { name, colour: self.look.line_colour, width, is_lifted, segments }
    }
}

impl End {
    fn at(position: DVec3) -> Self {
        Self { position, weight: 1.0, ..Self::default() }
    }

    /// Exact at both ends, so that segments meet.
    fn towards(self, other: Self, share: f64) -> Self {
        let mix = |a: f64, b: f64| a * (1.0 - share) + b * share;
        Self {
            position: self.position * (1.0 - share) + other.position * share,
            weight: mix(self.weight, other.weight),
            clearance: mix(self.clearance, other.clearance),
            outwards: self.outwards.lerp(other.outwards, share),
        }
    }
}
