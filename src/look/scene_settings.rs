//! The parameters that all panes share.

use super::choices::*;
use super::parameter::parameters;
use super::value::Rgb;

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
