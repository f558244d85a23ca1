//! What a look makes use of. That decides both what is drawn and which controls are shown.

use super::choices::*;
use super::{Look, Mark};
use crate::geometry::{Options, Quantity};

impl Look {
    pub fn shows_data(&self) -> bool {
        self.colour == Colouring::Data
    }

    pub fn marks(&self) -> bool {
        self.shows_data() && self.mark != Mark::Off
    }

    pub(super) fn uses_direction(&self) -> bool {
        self.uses_data() && Quantity::from_name(&self.data) == Some(Quantity::Overhang)
    }

    pub fn uses_data(&self) -> bool {
        self.shows_data() || self.isolines > 0
    }

    /// Whether it takes its normals and its borders from the surface that the mesh stands for.
    pub fn follows_patches(&self) -> bool {
        let draws_patches = self.shows_data() && self.draw == Drawing::Patches;
        let depicts_the_object = self.strokes != Strokes::Off
            || self.contours
            || self.has_shape_lines()
            || self.is_lit() && !self.has_lights();
        (draws_patches || depicts_the_object && !self.shows_data()) && !self.is_lit_on_regions()
    }

    /// Where the light is evaluated.
    pub fn light_site(&self) -> LightSite {
        if self.has_lights() { self.light_at } else { LightSite::Pixel }
    }

    pub fn casts_shadows(&self) -> bool {
        self.shadows && self.can_cast_shadows()
    }

    pub fn is_occluded(&self) -> bool {
        self.occlusion > 0.0 && self.can_be_occluded()
    }

    /// Whether it has lines that rest on the derivative of curvature.
    pub fn has_shape_lines(&self) -> bool {
        self.suggestive_contours || self.ridges || self.valleys
    }

    pub fn is_lit(&self) -> bool {
        self.lighting != Lighting::None
    }

    pub fn is_lit_at(&self, site: LightSite) -> bool {
        self.is_lit() && self.light_site() == site
    }

    /// Whether anything needs the interpolated normal.
    pub fn uses_pixel_normals(&self) -> bool {
        self.is_lit_at(LightSite::Pixel)
            || matches!(self.colour, Colouring::Normals | Colouring::Curvature)
    }

    /// A region has one colour, so light on regions ignores creases.
    pub fn is_lit_on_regions(&self) -> bool {
        self.is_lit_at(LightSite::VertexRegion) || self.is_lit_at(LightSite::EdgeRegion)
    }

    pub fn sharpens(&self) -> bool {
        self.can_sharpen() && self.sharpen != 0.0
    }

    pub fn scales_by_curvature(&self) -> bool {
        self.can_be_scaled() && self.curvature_scaling
    }

    pub fn scales_radiance(&self) -> bool {
        self.can_be_scaled() && self.radiance_scaling
    }

    pub fn uses_curvature(&self) -> bool {
        self.scales_by_curvature() || self.scales_radiance() || self.colour == Colouring::Curvature
    }

    /// Screen derivatives exist only per pixel. Light evaluated elsewhere takes the mesh's curvature.
    pub fn uses_screen_curvature(&self) -> bool {
        self.can_use_screen_curvature() && self.curvature_from == CurvatureSource::Screen
    }

    pub(super) fn can_use_screen_curvature(&self) -> bool {
        self.uses_curvature() && self.light_site() == LightSite::Pixel
    }

    pub(super) fn has_lights(&self) -> bool {
        self.lighting.is_classical()
    }

    pub(super) fn uses_first_light(&self) -> bool {
        use Lighting::*;
        !matches!(self.lighting, None | Zebra | Raking) || self.hatching && self.lighting != Raking
    }

    pub(super) fn can_cast_shadows(&self) -> bool {
        use Lighting::*;
        self.is_lit_at(LightSite::Pixel) && !matches!(self.lighting, Metal | Matcap | Zebra)
    }

    /// Unlit data has exactly the legend's colours.
    pub(super) fn can_be_occluded(&self) -> bool {
        self.is_lit() || !self.shows_data()
    }

    /// Stripes are for judging the true surface, so nothing enhances them.
    pub(super) fn can_be_scaled(&self) -> bool {
        self.is_lit() && self.lighting != Lighting::Zebra
    }

    pub(super) fn can_sharpen(&self) -> bool {
        self.uses_normals() && self.lighting != Lighting::Zebra
    }

    fn uses_normals(&self) -> bool {
        self.is_lit() || self.uses_pixel_normals()
    }

    pub(super) fn uses_mesh_normals(&self) -> bool {
        self.uses_normals() && !self.follows_patches()
    }

    /// Whether its data, or the curvature that shades it, would come from the tensor with this estimator.
    fn takes_tensor_with(&self, estimator: Estimator) -> [Option<bool>; 2] {
        let options = Options::default().with_estimator(estimator.into());
        let data = Quantity::from_name(&self.data).is_some_and(|data| data.uses_tensor(options));
        [
            self.uses_data().then_some(data),
            self.uses_curvature().then_some(estimator == Estimator::Tensor),
        ]
    }

    pub(super) fn has_two_estimators(&self) -> bool {
        self.takes_tensor_with(Estimator::OneRing) != self.takes_tensor_with(Estimator::Tensor)
    }

    pub(super) fn uses_scale(&self) -> bool {
        self.strokes != Strokes::Off
            || self.has_shape_lines()
            || self.lighting == Lighting::Exaggerated
            || self.takes_tensor_with(self.estimator).contains(&Some(true))
    }

    pub(super) fn uses_one_ring(&self) -> bool {
        let is_no_curvature = matches!(
            Quantity::from_name(&self.data),
            Some(Quantity::Thickness | Quantity::Overhang | Quantity::Deviation)
        );
        let [data, shading] = self.takes_tensor_with(self.estimator);
        data == Some(false) && !is_no_curvature || shading == Some(false)
    }

    pub(super) fn uses_creases(&self) -> bool {
        let lit_flat = self.is_lit_at(LightSite::Triangle) && !self.uses_pixel_normals();
        self.uses_mesh_normals() && !self.is_lit_on_regions() && (!lit_flat || self.sharpens())
    }

    pub(super) fn uses_material(&self) -> bool {
        use Colouring::*;
        matches!(self.colour, Material | File | VertexColours | FaceColours)
            && !self.uses_toon_colours()
    }

    pub(super) fn uses_toon_colours(&self) -> bool {
        self.lighting == Lighting::Toon && self.colour == Colouring::Material
    }

    pub(super) fn uses_percentiles(&self) -> bool {
        self.uses_data() && self.range == RangeRule::Percentiles
    }

    pub(super) fn is_phong(&self) -> bool {
        matches!(self.lighting, Lighting::Phong | Lighting::BlinnPhong)
    }

    pub(super) fn is_enhanced_toon(&self) -> bool {
        self.lighting == Lighting::Toon && self.curvature_scaling
    }

    pub(super) fn has_highlight(&self) -> bool {
        self.is_phong()
            || matches!(self.lighting, Lighting::Gooch | Lighting::Metal)
            || self.is_enhanced_toon()
    }

    pub(super) fn uses_weights(&self) -> bool {
        self.curvature_scaling && matches!(self.lighting, Lighting::Toon | Lighting::Gooch)
    }

    pub(super) fn has_lines(&self) -> bool {
        let shows_vectors =
            Quantity::from_name(&self.data).is_some_and(|data| data.components() > 1);
        let has_strokes = self.strokes != Strokes::Off
            || self.vectors != Vectors::Off
            || self.shows_data() && shows_vectors;
        let has_outlines = self.contours || self.crease_lines || self.boundary_lines;
        self.wireframe
            || self.borders
            || self.isolines > 0
            || has_outlines
            || has_strokes
            || self.has_shape_lines()
    }
}
