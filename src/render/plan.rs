//! From a look to the shader and the layers that draw it.

use super::shader::{Flag, Variant};
use super::{Creasing, DepictionPlan, Layer, Source};
use crate::geometry::Quantity;
use crate::look::{
    Colouring, Drawing, Halftone, LightSite, Lighting, Look, Mark, RangeRule, Strokes, Vectors,
};
use crate::mesh::Element;
use crate::model::{FieldKind, FieldRef, Measure, MeshFacts};

#[derive(Clone, Debug)]
pub struct Plan {
    pub variant: Variant,
    creasing: Creasing,
    pub details: Option<Layer>,
    pub flat_normals: Option<Layer>,
    pub surface_data: Option<Layer>,
    pub isoline_data: Option<Layer>,
    pub limits: Option<Layer>,
    /// If the colours are those of labels.
    pub labels: Option<Layer>,
    pub typical_curvature: Option<Layer>,
    pub marking: Option<Layer>,
    /// Drawn over the surface, in the look's line colour.
    pub lines: [Option<Layer>; 2],
    pub depiction: DepictionPlan,
    /// The data that the look names, whether or not it shows.
    pub field: FieldRef,
    /// The kind of element whose regions are drawn; vertices where none are.
    pub regions: Element,
}

impl Plan {
    pub fn new(look: &Look, mesh: &MeshFacts) -> Self {
        Self::with_matcap(look, mesh, None)
    }

    /// `matcap` is as in [`Scene`](crate::look::Scene).
    pub fn with_matcap(look: &Look, mesh: &MeshFacts, matcap: Option<u32>) -> Self {
        let degrees = if look.is_lit_on_regions() { 180.0 } else { look.crease };
        let creasing = match look.follows_patches() {
            true => Creasing::Patches,
            false => Creasing::Angle { degrees, weighting: look.weighting },
        };
        let measure = Measure::of(look);
        let index = mesh.field_named(&look.data);
        // A direction has no colour, so it is drawn as strokes on the material.
        let data_strokes = match index.and_then(MeshFacts::quantity_at) {
            Some(Quantity::Direction1) => Some(Strokes::Direction1),
            Some(Quantity::Direction2) => Some(Strokes::Direction2),
            _ => None,
        };
        let has_numbers = data_strokes.is_none();
        let strokes = data_strokes.filter(|_| look.shows_data()).unwrap_or(look.strokes);
        let reference =
            if index == Some(Quantity::Deviation as usize) { mesh.reference } else { 0 };
        let field = FieldRef {
            index: index.map(|index| index as u32),
            measure: Measure { reference, ..measure },
        };
        let data_is_on = index.map_or(Element::Vertex, |index| mesh.fields[index].1);

        let kind = index.map_or(FieldKind::Numbers, |index| mesh.fields[index].2);
        let vectors = (kind == FieldKind::Vector && look.vectors != Vectors::Off)
            .then_some(Layer::Vectors { field, as_arrows: look.vectors == Vectors::Arrows });

        let mesh_curvature = look.uses_curvature() && !look.uses_screen_curvature();
        let percentiles = match look.range {
            RangeRule::Percentiles => [look.percentile_low, look.percentile_high],
            _ => [0.0; 2],
        };
        let stroke_scale = if look.hatching { look.scale.for_hatching() } else { look.scale };
        let mut variant = Variant::default();
        let depiction = DepictionPlan::new(look, creasing, matcap, &mut variant);
        let mut plan = Self {
            variant,
            depiction,
            creasing,
            details: (look.sharpens() || mesh_curvature).then_some(Layer::Details {
                creasing,
                passes: if look.sharpens() { look.sharpen_passes } else { 0 },
                curvature: mesh_curvature.then_some(measure),
            }),
            flat_normals: None,
            surface_data: None,
            isoline_data: (look.isolines > 0 && has_numbers && kind != FieldKind::Labels)
                .then_some(Layer::OnWedges(creasing, Source::Field(field))),
            limits: (look.uses_data() && has_numbers).then_some(Layer::Limits {
                field,
                rule: look.range,
                percentiles,
            }),
            labels: (look.shows_data() && kind == FieldKind::Labels)
                .then_some(Layer::Labels(field)),
            typical_curvature: look.uses_curvature().then_some(Layer::TypicalCurvature(measure)),
            marking: None,
            lines: [
                vectors
                    .or((strokes != Strokes::Off).then_some(Layer::Strokes(strokes, stroke_scale))),
                look.crease_lines.then_some(Layer::Creases),
            ],
            field,
            regions: Element::Vertex,
        };
        // The colour's regions come last, as they take precedence.
        plan.add_lighting(look);
        if has_numbers || !look.shows_data() {
            plan.add_colour(look, mesh, data_is_on);
        }
        plan.add_overlays(look);
        if look.marks() && plan.variant.has(Flag::DATA) {
            plan.add_marking(look);
        }

        let variant = &mut plan.variant;
        variant.add_if(look.uses_pixel_normals(), Flag::PIXEL_NORMALS);
        variant.add_if(look.sharpens(), Flag::SHARPEN);
        variant.add_if(mesh_curvature, Flag::MESH_CURVATURE);
        variant.add_if(look.uses_screen_curvature(), Flag::SCREEN_CURVATURE);
        variant.add_if(look.scales_by_curvature(), Flag::CURVATURE_SCALING);
        variant.add_if(look.scales_radiance(), Flag::RADIANCE_SCALING);
        if variant.has(Flag::BARYCENTRIC) {
            plan.choose_barycentric_draw();
        }
        plan
    }

    /// Draws indexed, unless a corner has to know its face.
    fn choose_barycentric_draw(&mut self) {
        use Flag::*;
        let variant = &mut self.variant;
        if variant.without(&[PER_FACE, DIAGRAM, COLOUR_ON_EDGES, LIGHT_ON_EDGES, OCCLUSION])
            != *variant
        {
            return variant.add(&[PER_FACE]);
        }
        variant.add_if(variant.has(REGION_VALUES), REGION_COLOURS);
        *variant = variant.without(&[REGION_VALUES]);
        variant.add(&[CORNER_IN_INDEX]);
    }

    pub fn wedges(&self) -> Layer {
        let layer = if self.variant.has(Flag::PER_FACE) || self.variant.has(Flag::CORNER_IN_INDEX) {
            Layer::Wedges
        } else {
            Layer::Vertices
        };
        layer(self.creasing)
    }

    /// The faces to draw: all of them, or a level of detail of about `at_most`.
    pub fn topology(&self, at_most: Option<u32>) -> Layer {
        let creasing = self.creasing;
        if self.variant.has(Flag::PER_FACE) {
            Layer::Faces { creasing, at_most }
        } else if self.variant.has(Flag::CORNER_IN_INDEX) {
            Layer::CornerIndices { creasing, at_most }
        } else {
            Layer::Indices { creasing, at_most }
        }
    }

    pub fn texels(&self) -> Option<Layer> {
        self.variant.has(Flag::TEXTURE).then_some(Layer::Texels)
    }

    /// All that a picture at full quality needs.
    pub fn layers(&self) -> impl Iterator<Item = Layer> + use<> {
        let optional = [
            self.details,
            self.flat_normals,
            self.surface_data,
            self.texels(),
            self.isoline_data,
            self.limits,
            self.labels,
            self.typical_curvature,
            self.marking,
        ];
        [Layer::Clusters, self.topology(None), self.wedges()]
            .into_iter()
            .chain(optional.into_iter().chain(self.lines).flatten())
            .chain(self.depiction.layers())
    }

    fn add_lighting(&mut self, look: &Look) {
        self.variant.add(match look.lighting {
            Lighting::Lambert => &[],
            Lighting::Phong => &[Flag::HIGHLIGHT],
            Lighting::BlinnPhong => &[Flag::HIGHLIGHT, Flag::BLINN],
            Lighting::Toon => &[Flag::TOON],
            Lighting::Gooch => &[Flag::GOOCH],
            _ => return,
        });
        self.variant.add_if(look.lights().count() > 1, Flag::SECOND_LIGHT);
        self.variant.add_if(look.lights().count() > 2, Flag::MORE_LIGHTS);
        let has_point_light = look.lights().any(|light| light.distance.is_some());
        self.variant.add_if(has_point_light, Flag::POINT_LIGHTS);
        let (flags, regions): (&[Flag], _) = match look.light_at {
            LightSite::Pixel => (&[Flag::LIGHT_PIXEL], Element::Vertex),
            LightSite::Vertex => (&[Flag::LIGHT_VERTEX], Element::Vertex),
            LightSite::Triangle => (&[Flag::LIGHT_TRIANGLE, Flag::PER_FACE], Element::Face),
            LightSite::VertexRegion => (&[Flag::LIGHT_REGIONS, Flag::BARYCENTRIC], Element::Vertex),
            LightSite::EdgeRegion => {
                (&[Flag::LIGHT_REGIONS, Flag::LIGHT_ON_EDGES, Flag::BARYCENTRIC], Element::Edge)
            }
        };
        self.variant.add(flags);
        self.regions = regions;
        self.flat_normals = (regions != Element::Vertex).then_some(Layer::FlatNormals);
    }

    fn add_colour(&mut self, look: &Look, mesh: &MeshFacts, data_is_on: Element) {
        match look.colour {
            Colouring::Material => {}
            Colouring::Data => self.add_data(look.draw, data_is_on),
            Colouring::File if mesh.has_textures => {
                self.variant.add(&[Flag::TEXTURE, Flag::BLENDED_COLOUR, Flag::PER_FACE]);
                self.surface_data = Some(Layer::TextureCorners);
            }
            Colouring::File | Colouring::VertexColours | Colouring::FaceColours => {
                self.add_file_colours(look, mesh)
            }
            Colouring::MaxDiagram => self.add_regions(Flag::DIAGRAM, Element::Vertex),
            Colouring::MinDiagram => self.add_regions(Flag::DIAGRAM, Element::Edge),
            Colouring::Normals => self.variant.add(&[Flag::NORMAL_COLOUR]),
            Colouring::Curvature => self.variant.add(&[Flag::CURVATURE_COLOUR]),
        }
    }

    fn add_data(&mut self, drawing: Drawing, on: Element) {
        let source = Source::Field(self.field);
        let has_labels = self.labels.is_some();
        let drawing = match drawing {
            _ if has_labels => Drawing::Regions,
            Drawing::Edges if on != Element::Edge => Drawing::Values,
            drawing => drawing,
        };
        self.variant.add(&[if has_labels { Flag::LABELS } else { Flag::DATA }]);
        match drawing {
            Drawing::Regions if has_labels => self.add_regions(Flag::REGION_COLOURS, on),
            Drawing::Values | Drawing::Patches => self.variant.add(&[Flag::BLENDED_VALUE]),
            Drawing::Colours => self.variant.add(&[Flag::BLENDED_COLOUR]),
            Drawing::Regions => self.add_regions(Flag::REGION_VALUES, on),
            Drawing::Edges => self.add_regions(Flag::BLENDED_EDGES, on),
        }
        let keeps_elements = matches!(drawing, Drawing::Regions | Drawing::Edges);
        self.regions = if keeps_elements { on } else { Element::Vertex };
        self.surface_data = Some(match self.regions {
            Element::Vertex => Layer::OnWedges(self.creasing, source),
            Element::Edge => Layer::OnEdges(self.field),
            Element::Face => Layer::OnFaces(source),
        });
        // Patches show each face nearly as it is, so a face is what is picked.
        if self.creasing == Creasing::Patches && on == Element::Face {
            self.regions = on;
        }
    }

    /// Takes the other kind of colours where the file has only those, and else leaves the material.
    fn add_file_colours(&mut self, look: &Look, mesh: &MeshFacts) {
        let wants_faces = look.colour == Colouring::FaceColours || !mesh.has_vertex_colours;
        if wants_faces && mesh.has_face_colours {
            self.add_regions(Flag::REGION_COLOURS, Element::Face);
            self.surface_data = Some(Layer::OnFaces(Source::FileColours));
        } else if mesh.has_vertex_colours {
            match look.draw {
                Drawing::Regions if look.colour != Colouring::File => {
                    self.add_regions(Flag::REGION_COLOURS, Element::Vertex)
                }
                _ => self.variant.add(&[Flag::BLENDED_COLOUR]),
            }
            self.surface_data = Some(Layer::OnWedges(self.creasing, Source::FileColours));
            if mesh.has_corner_colours {
                self.variant.add(&[Flag::CORNER_COLOURS, Flag::PER_FACE]);
                self.surface_data = Some(Layer::CornerColours);
            }
        }
    }

    fn add_regions(&mut self, filling: Flag, on: Element) {
        self.regions = on;
        match on {
            Element::Vertex => self.variant.add(&[filling, Flag::COLOUR_ON_VERTICES]),
            Element::Edge => self.variant.add(&[filling, Flag::COLOUR_ON_EDGES]),
            Element::Face => self.variant.add(&[Flag::FACE_COLOUR, Flag::PER_FACE]),
        }
        self.variant.add_if(on != Element::Face, Flag::BARYCENTRIC);
    }

    fn add_marking(&mut self, look: &Look) {
        self.variant.add(&[Flag::MARK]);
        self.marking = Some(Layer::Marking(self.field, look.mark, look.limit));
        let is_overhang = self.field.index == Some(Quantity::Overhang as u32);
        if is_overhang && look.mark == Mark::Above && look.draw == Drawing::Regions {
            self.surface_data = Some(Layer::OffPlate(self.field));
        }
    }

    fn add_overlays(&mut self, look: &Look) {
        let borders = match self.regions {
            Element::Vertex => Flag::VERTEX_BORDERS,
            Element::Edge => Flag::EDGE_BORDERS,
            Element::Face => Flag::WIREFRAME,
        };
        let variant = &mut self.variant;
        variant.add_if(look.borders, borders);
        variant.add_if(look.wireframe, Flag::WIREFRAME);
        variant.add_if(look.borders || look.wireframe, Flag::BARYCENTRIC);
        variant.add_if(self.isoline_data.is_some(), Flag::ISOLINES);
        variant.add_if(look.halftone == Halftone::Ink, Flag::HALFTONE_INK);
        variant.add_if(look.halftone == Halftone::Rgb, Flag::HALFTONE_RGB);
        variant.add_if(look.back_tint, Flag::BACK_TINT);
    }
}
