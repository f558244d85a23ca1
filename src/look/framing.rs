//! A camera in which a mesh fills its pane.

use glam::{DVec2, DVec3};

use super::{PaneCamera, Rect, Scene};

/// The share of the frame's shorter side that stays free on each side.
const MARGIN: f64 = 0.05;

/// Nearer than this, the eye would come within the unit ball's reach of a long part.
const MOST_ZOOM: f64 = 3.0;

/// A mesh that would gain less keeps the usual camera, in which it stays whole however it is turned.
const LEAST_GAIN: f64 = 1.08;

impl Scene {
    /// Zooms and pans, from the same side, until `points` of model space are centred in `frame` and
    /// just fit it. They keep out of a box of size `legend` in each bottom corner.
    pub fn fill(&mut self, frame: Rect, points: &[DVec3], legend: DVec2) {
        let (mut fitting, mut too_large) = (1.0, MOST_ZOOM);
        for _ in 0..10 {
            let zoom = (fitting * too_large).sqrt();
            match fits(&self.centred(frame, points, zoom), frame, legend) {
                true => fitting = zoom,
                false => too_large = zoom,
            }
        }
        match fitting < LEAST_GAIN {
            true => self.camera.frame(),
            false => drop(self.centred(frame, points, fitting)),
        }
    }

    /// Sets the camera, and gives the pixels that it takes the points to.
    fn centred(&mut self, frame: Rect, points: &[DVec3], zoom: f64) -> Vec<DVec2> {
        self.camera.frame();
        self.camera.zoom = zoom;
        let mut pixels = Vec::new();
        // Perspective moves near points further than far ones, so it takes a few tries.
        for _ in 0..4 {
            let pane_camera = PaneCamera::new(self, frame);
            pixels = points.iter().filter_map(|&point| pane_camera.project(point)).collect();
            let ends = (DVec2::INFINITY, DVec2::NEG_INFINITY);
            let (least, most) =
                pixels.iter().fold(ends, |(least, most), &at| (least.min(at), most.max(at)));
            if !pixels.is_empty() {
                self.camera = pane_camera.panned(frame.centre() - (least + most) / 2.0);
            }
        }
        pixels
    }
}

fn fits(pixels: &[DVec2], frame: Rect, legend: DVec2) -> bool {
    let room = frame.size() / 2.0 - MARGIN * frame.size().min_element();
    let corner = frame.size() / 2.0 - legend;
    let in_corner =
        |pixel: DVec2| DVec2::new((pixel.x - frame.centre().x).abs(), pixel.y - frame.centre().y);
    // Edges run between the points, so one line must part them all from the legend.
    let is_parted = |step: u8| {
        let away = DVec2::new(f64::from(step), 12.0 - f64::from(step));
        pixels.iter().all(|&pixel| (in_corner(pixel) - corner).dot(away) <= 0.0)
    };
    pixels.iter().all(|&pixel| (pixel - frame.centre()).abs().cmple(room).all())
        && (0..=12).any(is_parted)
}
