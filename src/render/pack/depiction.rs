//! Makes each [`DepictionLayer`].

use std::f32::consts::SQRT_2;

use glam::Vec3;

use super::contours::Contours;
use super::encoding::{normal_bits, position_texel};
use super::{Packer, lines};
use crate::geometry::depiction::{Occlusion, Shape, ridge_lines};
use crate::geometry::{Scale, Wedges};
use crate::look::Highlight;
use crate::mesh::topology::side;
use crate::model::Model;
use crate::render::{DepictionLayer, MOST_RELIEF_SCALES};

/// The first smoothed normal of exaggerated shading spans at least so many sides, and at least this
/// share of the diagonal.
const RELIEF_SIDES: f64 = 1.5;
const RELIEF_SHARE: f64 = 0.003;

/// What several layers rest on. Each is made when it is first needed.
#[derive(Default)]
pub(super) struct Cache {
    contours: Option<Contours>,
    shape: Option<(Scale, Shape)>,
    occlusion: Option<Occlusion>,
}

/// How far the layers that take long have come.
#[derive(Clone, Copy)]
pub struct Refinement {
    /// 1 once they are finished.
    pub fraction: f64,
    /// Packing the occlusion again would give a better picture.
    pub has_improved: bool,
}

impl Packer {
    /// Works on the occlusion for as long as so many rays take.
    pub fn refine(&mut self, model: &Model, rays: usize) -> Refinement {
        let occlusion = self.occlusion(model);
        let has_improved = occlusion.advance(model.mesh(), rays);
        Refinement { fraction: occlusion.progress(), has_improved }
    }

    pub(super) fn depiction(&mut self, model: &mut Model, layer: DepictionLayer) -> Vec<u32> {
        match layer {
            DepictionLayer::ContourWedges => {
                let Contours { positions, normals, .. } = self.contours(model);
                let texel = |(p, &n): (&Vec3, &Vec3)| position_texel(p.as_dvec3(), normal_bits(n));
                positions.iter().zip(normals).flat_map(texel).collect()
            }
            DepictionLayer::ContourFaces => self.contours(model).entries.as_flattened().to_vec(),
            DepictionLayer::ContourClusters => {
                bytemuck::cast_slice(&self.contours(model).clusters).to_vec()
            }
            DepictionLayer::Boundaries => lines::marked_edges(model, Highlight::Boundary),
            DepictionLayer::Ridges { valleys, scale, threshold } => {
                ridges(self.shape(model, scale), model, valleys, scale, threshold as f32)
            }
            DepictionLayer::Curvatures(creasing, scale) => {
                let sources = surface_wedges(self.wedges(model, creasing), model);
                let points = &self.shape(model, scale).points;
                let texels = |source: u32| {
                    let point = points[source as usize];
                    let [k1, k2] = point.curvatures.to_array().map(f32::to_bits);
                    let [normal, direction] = [point.normal, point.direction].map(normal_bits);
                    [[normal, direction, k1, k2], point.derivative.to_array().map(f32::to_bits)]
                };
                sources.into_iter().flat_map(texels).flatten().collect()
            }
            DepictionLayer::NormalScales(creasing, scale) => {
                normal_scales(&surface_wedges(self.wedges(model, creasing), model), model, scale)
            }
            DepictionLayer::Occlusion => self.occlusion(model).table(model.mesh()).into_flattened(),
            DepictionLayer::Matcap(_) => Vec::new(),
        }
    }

    pub(in crate::render) fn contours(&mut self, model: &mut Model) -> &Contours {
        self.depiction.contours.get_or_insert_with(|| Contours::new(model))
    }

    /// Also sets the model's scale to the shape's.
    pub(in crate::render) fn shape(&mut self, model: &mut Model, scale: Scale) -> &Shape {
        let taken = if scale == Scale::AUTO { scale_for_lines(model) } else { scale };
        model.measure_at(taken);
        let kept = self.depiction.shape.take().filter(|(made_at, _)| *made_at == scale);
        let make = || {
            Shape::new(
                model.geometry(),
                model.wedge_positions(),
                model.placement().radius,
                model.usual_side(),
            )
        };
        &self.depiction.shape.insert(kept.unwrap_or_else(|| (scale, make()))).1
    }

    fn occlusion(&mut self, model: &Model) -> &mut Occlusion {
        let placement = model.placement();
        let centre = placement.to_file(glam::DVec3::ZERO);
        let make = || Occlusion::new(model.geometry(), centre, placement.radius, model.is_solid());
        self.depiction.occlusion.get_or_insert_with(make)
    }
}

/// A derivative amplifies noise, so it needs twice the length that curvature does, and a few sides.
fn scale_for_lines(model: &mut Model) -> Scale {
    model.measure_at(Scale::AUTO);
    // The curved faces of a part with creases are simple, and any detail on them is their triangles'.
    let is_part = model.geometry().surface().creases(model.mesh()).next().is_some();
    let (sides, most_percent) = if is_part { (2.5, 3.0) } else { (1.4, 0.85) };
    let length = (2.0 * model.geometry().scale()).max(sides * model.usual_side());
    let percent = 100.0 * length / model.mesh().bounds().diagonal();
    Scale::automatic_from(percent.clamp(0.35, most_percent))
}

/// A crease is the sharpest of ridges or valleys, so those that bend the same way are among them.
fn ridges(shape: &Shape, model: &Model, valleys: bool, scale: Scale, threshold: f32) -> Vec<u32> {
    let (mesh, surface) = (model.mesh(), model.geometry().surface());
    let triangles = surface.triangles(mesh);
    // Across a CAD part's fillet curvature is level, and only smoothing gives it a true maximum.
    let takes_all = scale != Scale::AUTO || surface.creases(mesh).next().is_none();
    let faces = (0..triangles.len()).filter(|&face| takes_all || surface.is_sampled(face));
    let length = (model.geometry().scale() / model.placement().radius) as f32;
    let mut segments =
        ridge_lines(shape, faces.map(|face| triangles[face]), valleys, length, threshold);
    for own in surface.creases(mesh) {
        let [p, q, r] = mesh.face_points(own as usize / 3);
        let far = mesh.topology().across[own as usize].known_corner();
        let opposite = mesh.points()[mesh.triangles().as_flattened()[far as usize] as usize];
        if ((q - p).cross(r - p).dot(opposite - p) > 0.0) == valleys {
            segments.push(side(triangles, own).map(|end| (shape.positions[end as usize], 1.0)));
        }
    }
    let texel =
        |(position, weight): (Vec3, f32)| position_texel(position.as_dvec3(), weight.to_bits());
    segments.into_iter().flatten().flat_map(texel).collect()
}

/// For each of `wedges`, a wedge of the mesh's surface that shares a corner with it.
fn surface_wedges(wedges: &Wedges, model: &Model) -> Vec<u32> {
    let (mesh, mut sources) = (model.mesh(), vec![0; wedges.len()]);
    let theirs = model.geometry().surface().triangles(mesh).as_flattened();
    for (&own, &source) in wedges.triangles(mesh).as_flattened().iter().zip(theirs) {
        sources[own as usize] = source;
    }
    sources
}

fn normal_scales(sources: &[u32], model: &mut Model, scale: Scale) -> Vec<u32> {
    model.measure_at(scale);
    let (mesh, diagonal) = (model.mesh(), model.mesh().bounds().diagonal());
    let mut length = model.geometry().scale();
    if scale == Scale::AUTO {
        length = length.max(RELIEF_SIDES * model.usual_side()).max(RELIEF_SHARE * diagonal);
    }
    let mut smoothed = model.geometry().surface().normal_smoother(mesh, scale != Scale::AUTO);
    let mut texels = vec![[0; 8]; sources.len()];
    for level in 0..MOST_RELIEF_SCALES {
        let normals = smoothed((length / diagonal) as f32 * SQRT_2.powi(level as i32));
        for (texel, &source) in texels.iter_mut().zip(sources) {
            texel[level] = normal_bits(normals[source as usize]);
        }
    }
    texels.into_flattened()
}
