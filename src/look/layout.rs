//! Where each pane goes in the picture.

use glam::DVec2;
use serde::Serialize;

use super::{Layout, Scene};

/// In pixels from the top left.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Rect {
    pub x: f64,
    pub y: f64,
    pub width: f64,
    pub height: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct PaneArea {
    /// What the camera's view is fitted to.
    pub frame: Rect,
    /// The part of the frame that shows. It is smaller only under a wipe.
    pub visible: Rect,
}

impl Rect {
    pub fn sized(size: DVec2) -> Self {
        Self::between(DVec2::ZERO, size)
    }

    pub fn between(start: DVec2, end: DVec2) -> Self {
        let size = (end - start).max(DVec2::ZERO);
        Self { x: start.x, y: start.y, width: size.x, height: size.y }
    }

    pub fn start(&self) -> DVec2 {
        DVec2::new(self.x, self.y)
    }

    pub fn size(&self) -> DVec2 {
        DVec2::new(self.width, self.height)
    }

    pub fn centre(&self) -> DVec2 {
        self.start() + self.size() / 2.0
    }

    pub fn end(&self) -> DVec2 {
        self.start() + self.size()
    }

    pub fn intersection(&self, other: &Self) -> Self {
        Self::between(self.start().max(other.start()), self.end().min(other.end()))
    }

    pub fn contains(&self, point: DVec2) -> bool {
        point.cmpge(self.start()).all() && point.cmplt(self.end()).all()
    }
}

impl Scene {
    /// A wipe needs exactly two panes.
    pub fn is_wiped(&self) -> bool {
        self.settings.layout == Layout::Wipe && self.panes.len() == 2
    }

    pub fn pane_areas(&self, size: DVec2) -> Vec<PaneArea> {
        if self.is_wiped() {
            let cut = (size.x * self.settings.wipe).round();
            let left = Rect::sized(DVec2::new(cut, size.y));
            let right = Rect::between(DVec2::new(cut, 0.0), size);
            return [left, right]
                .map(|visible| PaneArea { frame: Rect::sized(size), visible })
                .into();
        }
        let count = self.panes.len();
        let columns = best_column_count(count, size);
        let grid = DVec2::new(columns as f64, (count / columns) as f64);
        let cell = |pane: usize| {
            let place = DVec2::new((pane % columns) as f64, (pane / columns) as f64);
            let corner = |place: DVec2| (size * place / grid).round();
            let frame = Rect::between(corner(place), corner(place + 1.0));
            PaneArea { frame, visible: frame }
        };
        (0..count).map(cell).collect()
    }
}

/// The full grid in which the mesh comes out largest.
fn best_column_count(panes: usize, size: DVec2) -> usize {
    let fit = |columns: usize| (size.x / columns as f64).min(size.y / (panes / columns) as f64);
    let full_grids = (1..=panes).filter(|columns| panes.is_multiple_of(*columns));
    full_grids.max_by(|a, b| fit(*a).total_cmp(&fit(*b))).unwrap_or(1)
}
