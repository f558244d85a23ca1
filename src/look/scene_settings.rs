//! The parameters that all panes share.

use super::choices::*;
use super::parameter::parameters;
use super::value::Rgb;
use super::{DeclaredUnit, Measurements, ScaleBar};
use crate::geometry::Plane;

parameters! {
    /// The setting in which the panes are drawn.
    SceneSettings;

    "Scene" {
        background: Background = Background::Light, "Background";
        highlight: Highlight = Highlight::Off, "Highlight edges";
    }
    "Panes" {
        layout: Layout = Layout::Split, "Layout";
        wipe: f64 = 0.5, "Wipe position", in (0, 1, 0.005), if |settings| settings.layout == Layout::Wipe;
    }
    "Camera" {
        projection: Projection = Projection::Perspective, "Projection";
        up: UpAxis = UpAxis::Auto, "Up axis";
        orbit: Orbit = Orbit::Turntable, "Dragging";
        spin: bool = false, "Rotate by itself";
    }
    "Inspection" {
        unit: DeclaredUnit = DeclaredUnit::Auto, "Unit";
        plane: Option<Plane> = None, "Section plane";
        measure: Measurements = Measurements::default(), "Measurements";
        bounding_box: bool = false, "Bounding box";
        scale_bar: ScaleBar = ScaleBar::Auto, "Scale bar", if |settings| settings.projection == Projection::Orthographic;
    }
}

impl SceneSettings {
    /// Whether there may be measurements, a box or a scale bar to draw.
    pub fn has_overlay(&self) -> bool {
        self.measure != Measurements::default()
            || self.bounding_box
            || self.projection == Projection::Orthographic
    }
}

impl Background {
    pub fn colour(self) -> Option<Rgb> {
        match self {
            Self::Light => Some(Rgb(0xffffff)),
            Self::Dark => Some(Rgb(0x15171c)),
            Self::Transparent => None,
        }
    }
}
