//! Makes each [`DepictionLayer`].

use glam::{DVec3, Vec3};

use super::contours::Contours;
use super::encoding::{normal_bits, position_texel, weighted_normal_bits};
use super::relief::Relief;
use super::steps::Unfinished;
use super::{Packer, lines};
use crate::geometry::depiction::{Occlusion, RidgePoint, Shape, StrokeSurvey, ridge_lines};
use crate::geometry::{Scale, Wedges};
use crate::look::Highlight;
use crate::mesh::topology::side;
use crate::model::Model;
use crate::render::{DepictionLayer, Layer};

/// In percent of the diagonal: between these two [`girth`]s, a slab's and a stout body's, the least
/// scale of lines grows from nothing to the third.
const SLAB_GIRTH: f64 = 4.0;
const STOUT_GIRTH: f64 = 16.3;
const STOUT_SCALE: f64 = 1.5;

/// What several layers rest on. Each is made when it is first needed.
#[derive(Default)]
pub(super) struct Cache {
    contours: Option<Contours>,
    shape: Option<(Scale, Shape)>,
    /// Of that shape.
    survey: Option<StrokeSurvey>,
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
                let (shape, survey) = self.surveyed_shape(model, scale);
                let texels = |source: u32| {
                    let source = source as usize;
                    let point = survey.faded(shape.points[source], shape.positions[source]);
                    let [k1, k2] = point.curvatures.to_array().map(f32::to_bits);
                    let [normal, direction] = [point.normal, point.direction].map(normal_bits);
                    [[normal, direction, k1, k2], point.derivative.to_array().map(f32::to_bits)]
                };
                sources.into_iter().flat_map(texels).flatten().collect()
            }
            DepictionLayer::NormalScales(creasing, scale) => {
                let relief = match self.take_unfinished(Layer::Depiction(layer)) {
                    Some(Unfinished::Relief(relief)) => relief,
                    _ => Relief::new(model, scale),
                };
                let sources = surface_wedges(self.wedges(model, creasing), model);
                relief.finish(model, &sources)
            }
            DepictionLayer::Occlusion => self.occlusion(model).table(model.mesh()).into_flattened(),
            DepictionLayer::Matcap(_) => Vec::new(),
        }
    }

    pub(in crate::render) fn contours(&mut self, model: &mut Model) -> &Contours {
        self.depiction.contours.get_or_insert_with(|| Contours::new(model))
    }

    pub(super) fn has_shape(&self, scale: Scale) -> bool {
        self.depiction.shape.as_ref().is_some_and(|(made_at, _)| *made_at == scale)
    }

    pub(super) fn shape(&mut self, model: &mut Model, scale: Scale) -> &Shape {
        if !self.has_shape(scale) {
            let taken = scale_for_lines(model, scale);
            model.measure_at(taken);
            (self.depiction.shape, self.depiction.survey) = (None, None);
        }
        let make = || {
            Shape::new(
                model.geometry(),
                model.wedge_positions(),
                model.placement().radius,
                model.usual_side(),
            )
        };
        &self.depiction.shape.get_or_insert_with(|| (scale, make())).1
    }

    /// One step of the survey of suggestive contours. False if it is finished.
    pub(super) fn survey(&mut self, model: &mut Model, scale: Scale) -> bool {
        self.shape(model, scale);
        let Cache { shape: Some((_, shape)), survey, .. } = &mut self.depiction else {
            return false;
        };
        let triangles = model.geometry().surface().triangles(model.mesh());
        survey.get_or_insert_with(|| StrokeSurvey::new(shape.scale)).advance(shape, triangles)
    }

    pub(in crate::render) fn surveyed_shape(
        &mut self,
        model: &mut Model,
        scale: Scale,
    ) -> (&Shape, &StrokeSurvey) {
        while self.survey(model, scale) {}
        let Cache { shape: Some((_, shape)), survey: Some(survey), .. } = &self.depiction else {
            unreachable!("a step makes both")
        };
        (shape, survey)
    }

    fn occlusion(&mut self, model: &Model) -> &mut Occlusion {
        let placement = model.placement();
        let centre = placement.to_file(DVec3::ZERO);
        let make = || Occlusion::new(model.geometry(), centre, placement.radius, model.is_solid());
        self.depiction.occlusion.get_or_insert_with(make)
    }
}

/// A derivative amplifies noise, so it needs twice the length that curvature does, and a few sides.
pub(super) fn scale_for_lines(model: &mut Model, asked: Scale) -> Scale {
    if asked != Scale::AUTO {
        return asked;
    }
    model.measure_at(Scale::AUTO);
    // The curved faces of a part with creases are simple, and any detail on them is their triangles'.
    let is_part = model.geometry().surface().creases(model.mesh()).next().is_some();
    let (sides, most_percent) = if is_part { (2.5, 3.0) } else { (1.4, 0.85) };
    let percent = |length: f64| 100.0 * length / model.mesh().bounds().diagonal();
    let length = (2.0 * model.geometry().scale()).max(sides * model.usual_side());
    let for_noise = percent(length).clamp(0.35, most_percent);
    // What is small beside the body that it is on is texture, such as fur, and not form.
    let stoutness = (percent(girth(model)) - SLAB_GIRTH) / (STOUT_GIRTH - SLAB_GIRTH);
    let for_form = if is_part { 0.0 } else { STOUT_SCALE * stoutness.min(1.0) };
    Scale::automatic_from(for_noise.max(for_form))
}

/// Three times volume over area, which is a ball's radius. Holes in a scan change it little, and a
/// sheet has next to none.
fn girth(model: &Model) -> f64 {
    let mesh = model.mesh();
    let centre = mesh.points().iter().sum::<DVec3>() / mesh.vertex_count() as f64;
    let cone = |face| {
        let [p, q, r] = mesh.face_points(face).map(|point| point - centre);
        p.dot(q.cross(r)) / 2.0
    };
    (0..mesh.face_count()).map(cone).sum::<f64>().abs() / mesh.health().area
}

/// A crease is the sharpest of ridges or valleys, so those that bend the same way are among them.
fn ridges(shape: &Shape, model: &Model, valleys: bool, scale: Scale, threshold: f32) -> Vec<u32> {
    let (mesh, surface) = (model.mesh(), model.geometry().surface());
    let triangles = surface.triangles(mesh);
    // Across a CAD part's fillet curvature is level, and only smoothing gives it a true maximum.
    let takes_all = scale != Scale::AUTO || surface.creases(mesh).next().is_none();
    let faces = (0..triangles.len()).filter(|&face| takes_all || surface.is_sampled(face));
    let mut segments = ridge_lines(shape, faces.map(|face| triangles[face]), valleys, threshold);
    for own in surface.creases(mesh) {
        let [p, q, r] = mesh.face_points(own as usize / 3);
        let far = mesh.topology().across[own as usize].known_corner();
        let opposite = mesh.points()[mesh.triangles().as_flattened()[far as usize] as usize];
        if ((q - p).cross(r - p).dot(opposite - p) > 0.0) == valleys {
            let (ends, normals) = (side(triangles, own), lines::normals_beside(mesh, own));
            segments.push([0, 1].map(|end| RidgePoint {
                position: shape.positions[ends[end] as usize],
                normal: normals[end],
                weight: 1.0,
            }));
        }
    }
    let texel = |RidgePoint { position, normal, weight }| {
        position_texel(position.as_dvec3(), weighted_normal_bits(normal, weight))
    };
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
