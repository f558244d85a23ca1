//! Lines between points of the mesh, and the values that stand on them.

use glam::{DVec2, DVec3};

use crate::look::{PaneCamera, Rect};
use crate::model::MeshFacts;
use crate::render::legend::lettering::Style;
use crate::render::legend::svg::{Svg, with_numbers};
use crate::render::legend::{Font, TextWidth};

const LABEL_HEIGHT: f64 = 20.0;
const LABEL_PADDING: f64 = 6.0;
/// A line is drawn in pieces, so that what is in front of the eye still shows when the rest is not.
const PIECES: u32 = 32;

pub(super) struct Pen<'a> {
    pub svg: &'a mut Svg,
    pub camera: PaneCamera,
    pub facts: &'a MeshFacts,
    pub visible: Rect,
    pub style: Style<'a>,
    text_width: TextWidth<'a>,
    /// They are drawn last, over all lines.
    labels: Vec<(Rect, String, &'static str)>,
}

impl<'a> Pen<'a> {
    pub fn new(
        svg: &'a mut Svg,
        camera: PaneCamera,
        facts: &'a MeshFacts,
        visible: Rect,
        style: Style<'a>,
        text_width: TextWidth<'a>,
    ) -> Self {
        Self { svg, camera, facts, visible, style, text_width, labels: Vec::new() }
    }

    /// The pixel of a point in the file's units.
    pub fn pixel(&self, point: DVec3) -> Option<DVec2> {
        self.camera
            .project(self.facts.to_model(point))
            .filter(|pixel| pixel.abs().max_element() < 1e6)
    }

    /// Path data for a line through the points.
    pub fn path(&self, points: &[DVec3]) -> String {
        let (mut path, mut is_drawing) = (String::new(), false);
        for ends in points.windows(2) {
            let pieces = if ends.iter().all(|&end| self.pixel(end).is_some()) { 1 } else { PIECES };
            for step in u32::from(is_drawing)..=pieces {
                let pixel = self.pixel(ends[0].lerp(ends[1], f64::from(step) / f64::from(pieces)));
                let pattern = if is_drawing { "L# #" } else { "M# #" };
                path.extend(pixel.map(|pixel| with_numbers(pattern, &pixel.to_array())));
                is_drawing = pixel.is_some();
            }
        }
        path
    }

    /// With a rim in the background's colour, so that it shows on any surface.
    pub fn stroke(&mut self, path: &str, width: f64) {
        for (colour, width, opacity) in
            [(self.style.plate, width + 2.0, 0.8), (self.style.text, width, 1.0)]
        {
            self.svg.open("path").set("d", path).set("fill", "none").set("stroke", colour);
            self.svg.number("stroke-width", width).number("stroke-opacity", opacity).close();
        }
    }

    pub fn dot(&mut self, point: DVec3) {
        let Some(pixel) = self.pixel(point) else { return };
        self.svg.open("circle").number("cx", pixel.x).number("cy", pixel.y).set("r", "3");
        self.svg.set("fill", self.style.text).set("stroke", self.style.plate).close();
    }

    pub fn label_size(&self, text: &str) -> DVec2 {
        DVec2::new((self.text_width)(text, Font::STRONG) + 2.0 * LABEL_PADDING, LABEL_HEIGHT)
    }

    /// Centred on `at`, but within the pane and clear of earlier labels.
    pub fn label(&mut self, text: String, at: DVec2, class: &'static str) {
        let size = self.label_size(&text);
        if at.cmplt(self.visible.start() - size).any() || at.cmpgt(self.visible.end() + size).any()
        {
            return;
        }
        let place = |rows: f64| {
            let start = at - size / 2.0 + DVec2::Y * rows * (LABEL_HEIGHT + 2.0);
            let start = start.min(self.visible.end() - size - 2.0).max(self.visible.start() + 2.0);
            Rect::between(start, start + size)
        };
        let overlap = |a: &Rect, b: &Rect| a.intersection(b).size().min_element() > 0.0;
        let is_free = |plate: &Rect| !self.labels.iter().any(|other| overlap(plate, &other.0));
        let free = [0.0, 1.0, -1.0, 2.0, -2.0].map(place).into_iter().find(is_free);
        self.labels.push((free.unwrap_or(place(0.0)), text, class));
    }

    pub fn finish(self) {
        let Self { svg, style, labels, .. } = self;
        for (plate, text, class) in labels {
            svg.open_rect(plate)
                .set("rx", "5")
                .set("stroke", style.faint)
                .set("stroke-width", "0.5");
            svg.set("fill", style.plate).close();
            svg.open("text")
                .set("class", class)
                .set("fill", style.text)
                .set("text-anchor", "middle");
            svg.number("x", plate.centre().x)
                .number("y", plate.centre().y + 4.3)
                .text(&text)
                .close();
        }
    }
}
