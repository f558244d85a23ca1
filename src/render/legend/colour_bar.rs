//! The ramp of colours, with its ticks, and arrows where values are clipped.

use glam::DVec2;

use super::Legend;
use super::lettering::{PADDING, Style};
use super::numbers::round_steps;
use super::svg::Svg;
use crate::look::Rect;
use crate::util::clamp;

/// Of the plate that holds the bar and its labels.
pub const HEIGHT: f64 = 31.0;
pub const BAR_HEIGHT: f64 = 10.0;
const TOP: f64 = 3.0;
const BOTTOM: f64 = TOP + BAR_HEIGHT;
const ARROW: f64 = 6.0;
const LABEL_GAP: f64 = 7.0;
const SMOOTH_STOPS: u32 = 64;

pub struct ColourBar<'a> {
    pub legend: &'a Legend,
    pub style: Style<'a>,
    /// It makes the gradient's id unique.
    pub pane: usize,
}

impl ColourBar<'_> {
    /// What the labels of the two ends need.
    pub fn least_width(&self) -> f64 {
        let legend = self.legend;
        let labels = legend.label(legend.low) + &legend.label(legend.high);
        self.style.width(&labels) + 2.0 * (PADDING + LABEL_GAP)
    }

    /// On a plate of `width`, from its top left corner.
    pub fn draw(&self, svg: &mut Svg, corner: DVec2, width: f64) {
        let (left, right) = (PADDING + ARROW, width - PADDING - ARROW);
        svg.open("g").list("transform", "translate(# #)", &[corner.x, corner.y]);
        self.style.fill_plate(svg.open_rect(Rect::sized(DVec2::new(width, HEIGHT))).set("rx", "5"));

        // A map may end in the background's own colour, so the bar has a rim.
        svg.open("g").set("stroke", self.style.faint);
        svg.set("stroke-opacity", "0.35").set("stroke-width", "0.5");
        self.draw_ramp(svg, Rect { x: left, y: TOP, width: right - left, height: BAR_HEIGHT });
        let [below, above] = self.legend.clipping();
        for (is_clipped, x, outwards) in [(below, left - 1.0, -1.0), (above, right + 1.0, 1.0)] {
            if is_clipped {
                let corners = [x, TOP, x + outwards * ARROW, TOP + BAR_HEIGHT / 2.0, x, BOTTOM];
                svg.open("path").set("class", "clipped").list("d", "M# #L# #L# #z", &corners);
                svg.colour("fill", self.legend.colour(outwards)).close();
            }
        }
        svg.close();

        if self.legend.tells_convexity {
            self.draw_convexity(svg, left, right);
        }
        if self.legend.extremes.is_some() {
            self.draw_ticks(svg, left, right);
        }
        svg.close();
    }

    pub fn draw_ramp(&self, svg: &mut Svg, bar: Rect) {
        let id = format!("ramp{}", self.pane);
        svg.open("linearGradient").set("id", &id);
        let mut stop = |offset: f64, position: f64| {
            svg.open("stop").number("offset", offset);
            svg.colour("stop-color", self.legend.colour(position)).close();
        };
        let bands = f64::from(self.legend.bands);
        for band in (0..self.legend.bands).map(f64::from) {
            stop(band / bands, (band + 0.5) / bands);
            stop((band + 1.0) / bands, (band + 0.5) / bands);
        }
        if bands == 0.0 {
            let positions =
                (0..=SMOOTH_STOPS).map(|step| f64::from(step) / f64::from(SMOOTH_STOPS));
            positions.for_each(|position| stop(position, position));
        }
        svg.close();
        svg.open_rect(bar).set("class", "bar").set("fill", &format!("url(#{id})")).close();
        if let Some((ends, colour, _)) = self.legend.marked {
            let [from, to] = ends.map(|end| clamp(self.legend.position(end), 0.0, 1.0) * bar.width);
            svg.open_rect(Rect { x: bar.x + from, width: to - from, ..bar })
                .colour("fill", colour)
                .close();
        }
    }

    /// On the bar's ends, so that the words take no room.
    fn draw_convexity(&self, svg: &mut Svg, left: f64, right: f64) {
        let legend = self.legend;
        for (shows, word, x, anchor, position) in [
            (legend.low < 0.0, "concave", left + 3.0, "start", 0.1),
            (legend.high > 0.0, "convex", right - 3.0, "end", 0.9),
        ] {
            if shows {
                let [red, green, blue] = legend.colour(position).times(1.0);
                let is_bright = 0.3 * red + 0.6 * green + 0.1 * blue > 0.59;
                svg.open("text").number("x", x).number("y", BOTTOM - 2.5);
                svg.set("text-anchor", anchor).set("fill", if is_bright { "#000" } else { "#fff" });
                svg.number("font-size", ((right - left) / 10.0).min(9.0)).set("font-weight", "600");
                svg.text(word).close();
            }
        }
    }

    /// The two ends, zero, and as many round numbers as have room.
    fn draw_ticks(&self, svg: &mut Svg, left: f64, right: f64) {
        let Legend { low, middle, high, factor, .. } = *self.legend;
        let round_steps =
            |from, to, count| round_steps(from * factor, to * factor, count).map(|at| at / factor);
        let mut values = vec![low, high];
        values.extend((low < 0.0 && high > 0.0).then_some(0.0));
        match middle == 0.0 {
            true => values.extend(round_steps(low, 0.0, 3).chain(round_steps(0.0, high, 3))),
            false => values.extend(round_steps(low, high, 5)),
        }
        let mut taken: Vec<[f64; 2]> = Vec::new();
        for value in values {
            let label = self.legend.label(value);
            let x = left + (right - left) * self.legend.position(value);
            let half = self.style.width(&label) / 2.0;
            let centre = x.max(left - ARROW + half).min(right + ARROW - half);
            let is_free =
                taken.iter().all(|&[from, to]| centre - half >= to || centre + half <= from);
            if is_free || value == 0.0 {
                let top = if value == 0.0 { TOP - 2.0 } else { BOTTOM };
                svg.open("path").list("d", "M# #V#", &[x, top, BOTTOM + 3.0]);
                svg.set("stroke", self.style.faint).close();
            }
            if is_free {
                taken.push([centre - half - LABEL_GAP, centre + half + LABEL_GAP]);
                svg.open("text").number("x", centre).number("y", BOTTOM + 14.0);
                svg.set("text-anchor", "middle").text(&label).close();
            }
        }
    }
}
