//! Every parameter of a look. Links hold only what differs from a preset, and presets only what
//! differs from the defaults here, so a default can never change.

use glam::{DQuat, DVec2, DVec3};

use super::choices::*;
use super::parameter::parameters;
use super::{ColourMap, Light, Mark, Rgb};
use crate::geometry::{self, Scale};

parameters! {
    /// How one pane draws the mesh.
    Look;

    "Colour" {
        colour: Colouring = Colouring::Material, "Colour from";
        material: Rgb = Rgb(0xb0d0f4), "Material", if Look::uses_material;
        data: String = "gaussian".into(), "Data", if |look| look.uses_data() || look.vectors != Vectors::Off;
        draw: Drawing = Drawing::Regions, "Drawn as", if |look| look.shows_data() || look.colour == Colouring::VertexColours;
        map: ColourMap = ColourMap::Auto, "Colour map", if Look::shows_data;
        reverse: bool = false, "Reverse the map", if Look::shows_data;
        contrast: f64 = 0.0, "Contrast at zero", in (0, 8, 0.25), if Look::shows_data;
        bands: u32 = 0, "Bands (0 is smooth)", in (0, 32, 1), if Look::shows_data;
        no_value: Rgb = Rgb(0x8f9490), "Colour for no value", if Look::shows_data;
    }
    "Range" {
        range: RangeRule = RangeRule::Auto, "Range", if Look::uses_data;
        percentile_low: f64 = 10.0, "Lower percentile", in (0, 50, 0.5), if Look::uses_percentiles;
        percentile_high: f64 = 90.0, "Upper percentile", in (50, 100, 0.5), if Look::uses_percentiles;
        min: Option<f64> = None, "Lower limit", if Look::uses_data;
        max: Option<f64> = None, "Upper limit", if Look::uses_data;
    }
    "Marking" {
        mark: Mark = Mark::Off, "Mark", if Look::shows_data;
        limit: Option<f64> = None, "Limit (angles in degrees)", if Look::marks;
        mark_colour: Rgb = Rgb(0xe8202c), "Colour of the mark", if Look::marks;
    }
    "Measurement" {
        estimator: Estimator = Estimator::OneRing, "Estimator", if Look::has_two_estimators;
        scale: Scale = Scale::AUTO, "Scale", if Look::uses_scale;
        smooth: u32 = 0, "Smoothing passes", in (0, 50, 1), if Look::uses_one_ring;
        area: Area = Area::Mixed, "Vertex area", if Look::uses_one_ring;
        weighting: Weighting = Weighting::Angle, "Vertex normals", if |look| look.uses_mesh_normals() || look.uses_one_ring();
        crease: f64 = 40.0, "Crease angle", in (0, 180, 1), if Look::uses_creases;
        direction: [f64; 3] = [0.0, 0.0, 1.0], "Build direction", if Look::uses_direction;
    }
    "Lighting" {
        lighting: Lighting = Lighting::BlinnPhong, "Model";
        light_at: LightSite = LightSite::Pixel, "Evaluated per", if Look::has_lights;
        ambient: f64 = 0.26, "Ambient", in (0, 1, 0.01), if Look::is_phong;
        diffuse: f64 = 0.8, "Diffuse", in (0, 1.5, 0.01), if |look| look.is_phong() || look.lighting == Lighting::Lambert;
        specular: f64 = 0.25, "Specular", in (0, 1, 0.01), if Look::has_highlight;
        shininess: f64 = 32.0, "Shininess", in (1, 256, 1), if Look::has_highlight;
        ambient_colour: Rgb = Rgb(0xdce6ff), "Ambient colour", if Look::is_phong;
        specular_colour: Rgb = Rgb(0xffffff), "Highlight colour", if |look| look.has_highlight() && look.lighting != Lighting::Toon;
        emission: Rgb = Rgb(0x000000), "Emission", if Look::is_phong;
        toon1: Rgb = Rgb(0xffe3b0), "Brightest tone", if Look::uses_toon_colours;
        toon2: Rgb = Rgb(0xf0a55c), "Second tone", if Look::uses_toon_colours;
        toon3: Rgb = Rgb(0xb8603f), "Third tone", if Look::uses_toon_colours;
        toon4: Rgb = Rgb(0x5a2f3c), "Darkest tone", if Look::uses_toon_colours;
        warm: Rgb = Rgb(0x9c6820), "Warm tone", if |look| look.lighting == Lighting::Gooch;
        cool: Rgb = Rgb(0x000858), "Cool tone", if |look| look.lighting == Lighting::Gooch;
        sheen: f64 = 0.0, "Sheen", in (0, 1, 0.05), if |look| look.lighting == Lighting::Metal;
        zebra_stripes: u32 = 12, "Stripes", in (1, 64, 1), if |look| look.lighting == Lighting::Zebra;
        zebra_angle: f64 = 90.0, "Angle of the stripes", in (0, 180, 1), if |look| look.lighting == Lighting::Zebra;
        raking_azimuth: f64 = 135.0, "Light from", in (0, 360, 1), if |look| look.lighting == Lighting::Raking;
        raking_elevation: f64 = 10.0, "Height of the light", in (1, 60, 1), if |look| look.lighting == Lighting::Raking;
        relief_gain: f64 = 20.0, "Exaggeration", in (0, 60, 1), if |look| look.lighting == Lighting::Exaggerated;
        relief_scales: u32 = 6, "Number of scales", in (1, 6, 1), if |look| look.lighting == Lighting::Exaggerated;
        relief_bias: f64 = -0.5, "From fine to coarse", in (-2, 2, 0.1), if |look| look.lighting == Lighting::Exaggerated;
        fill: f64 = 0.0, "Light on the overall form", in (0, 0.6, 0.01), if |look| matches!(look.lighting, Lighting::Raking | Lighting::Exaggerated);
        shadows: bool = false, "Cast shadows", if Look::can_cast_shadows;
        occlusion: f64 = 0.0, "Ambient occlusion", in (0, 3, 0.1), if Look::can_be_occluded;
    }
    "Lights" {
        light1: Option<Light> = Some(Light::distant(-22.0, 38.0, Rgb(0xf0f0f0))), "Light 1", if Look::uses_first_light;
        light2: Option<Light> = Some(Light::distant(55.0, -15.0, Rgb(0x44484c))), "Light 2", if Look::has_lights;
        light3: Option<Light> = None, "Light 3", if Look::has_lights;
        light4: Option<Light> = None, "Light 4", if Look::has_lights;
        pin_lights: bool = false, "Pin lights to the mesh", if Look::uses_first_light;
    }
    "Enhancement" {
        sharpen: f64 = 0.0, "Sharpen normals", in (-1, 4, 0.05), if Look::can_sharpen;
        sharpen_passes: u32 = 5, "Size of detail (passes)", in (1, 50, 1), if Look::sharpens;
        curvature_scaling: bool = false, "Curvature scaling", if Look::can_be_scaled;
        curvature_strength: f64 = 1.1, "Scaling strength", in (0, 3, 0.05), if Look::scales_by_curvature;
        curvature_exponent: f64 = 2.0, "Scaling exponent", in (0.25, 4, 0.05), if Look::scales_by_curvature;
        signed: bool = false, "Lighten ridges", if Look::scales_by_curvature;
        ambient_weight: f64 = 0.1, "Ambient weight", in (0, 1, 0.01), if Look::uses_weights;
        diffuse_weight: f64 = 0.9, "Diffuse weight", in (0, 1.5, 0.01), if Look::uses_weights;
        toon_steps: u32 = 4, "Toon steps", in (1, 16, 1), if Look::is_enhanced_toon;
        toon_exponent: f64 = 0.9, "Toon exponent", in (0.1, 3, 0.05), if Look::is_enhanced_toon;
        radiance_scaling: bool = false, "Radiance scaling", if Look::can_be_scaled;
        radiance_strength: f64 = 1.0, "Radiance strength", in (0, 4, 0.05), if Look::scales_radiance;
        radiance_pivot: f64 = 0.1, "Radiance pivot", in (0.01, 0.99, 0.01), if Look::scales_radiance;
        curvature_from: CurvatureSource = CurvatureSource::Screen, "Curvature from", if Look::can_use_screen_curvature;
    }
    "Lines" {
        contours: bool = false, "Contours";
        suggestive_contours: bool = false, "Suggestive contours";
        ridges: bool = false, "Ridges";
        valleys: bool = false, "Valleys";
        crease_lines: bool = false, "Crease lines";
        boundary_lines: bool = false, "Boundary lines";
        strokes: Strokes = Strokes::Off, "Strokes";
        hatching: bool = false, "Weight of strokes follows the light", if |look| look.strokes != Strokes::Off;
        contour_weight: f64 = 1.6, "Weight of contours", in (0.5, 4, 0.1), if |look| look.contours;
        line_threshold: f64 = 1.0, "Leave out weak lines", in (0, 5, 0.05), if Look::has_shape_lines;
        ridge_colour: Rgb = Rgb(0x1c5ca8), "Ridge colour", if |look| look.ridges;
        valley_colour: Rgb = Rgb(0xb42c28), "Valley colour", if |look| look.valleys;
    }
    "On top" {
        wireframe: bool = false, "Wireframe";
        borders: bool = false, "Region borders";
        isolines: u32 = 0, "Isoline intervals", in (0, 64, 1);
        vectors: Vectors = Vectors::Off, "Vectors";
        line_colour: Rgb = Rgb(0x20242c), "Line colour", if Look::has_lines;
        line_width: f64 = 1.0, "Line width", in (0.25, 6, 0.25), if Look::has_lines;
        halftone: Halftone = Halftone::Off, "Half-tone";
        halftone_cell: u32 = 4, "Half-tone cell", in (1, 8, 1), if |look| look.halftone != Halftone::Off;
        halftone_dot: u32 = 1, "Half-tone dot size", in (1, 8, 1), if |look| look.halftone != Halftone::Off;
        back_tint: bool = false, "Tint back faces";
        back_colour: Rgb = Rgb(0xd0508c), "Back-face tint", if |look| look.back_tint;
    }
}

impl Look {
    pub fn lights(&self) -> impl Iterator<Item = Light> {
        [self.light1, self.light2, self.light3, self.light4].into_iter().flatten()
    }

    pub fn lights_mut(&mut self) -> impl Iterator<Item = &mut Light> {
        [&mut self.light1, &mut self.light2, &mut self.light3, &mut self.light4]
            .into_iter()
            .flatten()
    }

    /// The unit vector in view space towards the light that casts shadows and weights strokes.
    pub fn to_first_light(&self, view_from_upright: DQuat) -> DVec3 {
        if self.lighting == Lighting::Raking {
            let (up, level) = self.raking_elevation.to_radians().sin_cos();
            return (DVec2::from_angle(self.raking_azimuth.to_radians()) * level).extend(up);
        }
        let direction = self.lights().next().map_or(DVec3::Z, |light| light.direction());
        if self.pin_lights { view_from_upright * direction } else { direction }
    }
}

impl From<Estimator> for geometry::Estimator {
    fn from(estimator: Estimator) -> Self {
        match estimator {
            Estimator::OneRing => Self::OneRing,
            Estimator::Tensor => Self::Tensor,
        }
    }
}
