//! A section as a drawing, or as a table.

use std::fmt::Write as _;
use std::io::{Result, Write};

use glam::DVec2;

use super::{Chain, Section};
use crate::mesh::Unit;

/// As shares of the profile's longer side.
const MARGIN: f64 = 0.01;
const LINE_WIDTH: f64 = 0.003;

impl Section {
    /// Draws the profile as seen from the side that is cut away. One user unit is one of the mesh's.
    /// Given what `unit` that is, the drawing is at true scale.
    ///
    /// # Errors
    /// If `out` fails.
    pub fn write_svg(&self, unit: Option<Unit>, mut out: impl Write) -> Result<()> {
        // In SVG, y runs down.
        let flat = |point| self.frame.flat(point) * DVec2::new(1.0, -1.0);
        let points =
            || self.chains.iter().flat_map(|chain| &chain.points).map(|&point| flat(point));
        let min = points().reduce(DVec2::min).unwrap_or(DVec2::ZERO);
        let size = points().reduce(DVec2::max).unwrap_or(DVec2::ONE) - min;
        let (margin, line) = (MARGIN * size.max_element(), LINE_WIDTH * size.max_element());
        let steps = 10f64.powi(8 - size.max_element().log10().ceil() as i32);
        let round = |number: f64| (number * steps).round() / steps + 0.0;

        let sheet = size + 2.0 * margin;
        let [width, height] = sheet.to_array().map(|side| match unit {
            Some(Unit::Inch) => format!("{}in", round(side)),
            Some(unit) => format!("{}mm", unit.convert(round(side), 1, Unit::Millimetre) as f32),
            None => round(side).to_string(),
        });
        let [corner, across, down, line] = [-margin, sheet.x, sheet.y, line].map(round);
        let mut svg = format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
             viewBox=\"{corner} {corner} {across} {down}\" stroke=\"#000\" stroke-width=\"{line}\" \
             stroke-linejoin=\"round\">\n"
        );
        let loops_fill = if self.regions.is_empty() { "none" } else { "#ddd" };
        for (is_closed, fill, end) in [(true, loops_fill, "Z"), (false, "none", "")] {
            let mut path = String::new();
            for Chain { points, .. } in self.chains.iter().filter(|it| it.is_closed == is_closed) {
                for (index, &point) in points.iter().enumerate() {
                    let (command, at) = (if index == 0 { 'M' } else { 'L' }, flat(point) - min);
                    let _ = write!(path, "{command}{} {}", round(at.x), round(at.y));
                }
                path += end;
            }
            if !path.is_empty() {
                let _ = writeln!(svg, "<path fill=\"{fill}\" d=\"{path}\"/>");
            }
        }
        out.write_all((svg + "</svg>\n").as_bytes())?;
        out.flush()
    }

    /// Writes the columns `loop,x,y,z,length`: the chain's number from zero, a point, and the arc
    /// length up to it. A closed chain ends with its first point again.
    ///
    /// # Errors
    /// If `out` fails.
    pub fn write_csv(&self, mut out: impl Write) -> Result<()> {
        let mut csv = String::from("loop,x,y,z,length\n");
        for (number, chain) in self.chains.iter().enumerate() {
            let mut length = 0.0;
            for [from, to] in [[chain.points[0]; 2]].into_iter().chain(chain.segments()) {
                length += from.distance(to);
                let [x, y, z] = (to + 0.0).to_array();
                let _ = writeln!(csv, "{number},{x},{y},{z},{length}");
            }
        }
        out.write_all(csv.as_bytes())?;
        out.flush()
    }
}
