//! From a click to a point to measure from.

use glam::DVec3;
use serde::Serialize;

use crate::mesh::Bounds;
use crate::model::picking::Seen;
use crate::model::{Model, PickQuery};

/// Of the vertices in reach, so many are tried for one that is not hidden.
const MOST_TRIES: usize = 100;
/// A point in a link is true to this many digits of the diagonal.
const DIGITS: i32 = 7;

#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Located {
    /// In the file's units.
    pub point: [f64; 3],
    in_model: [f64; 3],
    pub is_vertex: bool,
}

impl Model {
    /// The visible vertex that is nearest to the line of sight, if that is no further off than the
    /// line of `aside`. Else the point of the surface, or of the cap, that is seen there.
    pub fn locate(&mut self, query: &PickQuery, aside: &PickQuery) -> Option<Located> {
        let seen = self.seen(query).map(|seen| match seen {
            Seen::Surface(hit) => hit.point,
            Seen::Cap(point) => point,
        });
        let mut candidates = self.within_reach(query, aside);
        candidates.sort_by(|a, b| a.0.total_cmp(&b.0));
        candidates.dedup();
        let mut tried = candidates.into_iter().take(MOST_TRIES).map(|candidate| candidate.1);
        let vertex = tried.find(|&point| self.is_visible(query, point));
        let point = vertex.or(seen)?;
        let in_model = self.placement.to_model(point).into();
        Some(Located { point: self.rounded(point.into()), in_model, is_vertex: vertex.is_some() })
    }

    /// Three points of the circle of a bore or a fillet. `None` off the surface, and none where it is flat.
    pub fn circle_at(&mut self, query: &PickQuery) -> Option<Vec<[f64; 3]>> {
        let Seen::Surface(hit) = self.seen(query)? else { return Some(Vec::new()) };
        self.measure_with(query.field.measure);
        let circle = self.geometry.radius_at(hit.face, hit.point.into());
        Some(circle.iter().flat_map(|it| it.points()).map(|&point| self.rounded(point)).collect())
    }

    /// Vertices and the section's corners, each with how far off it is, as a share of the reach.
    fn within_reach(&mut self, query: &PickQuery, aside: &PickQuery) -> Vec<(f64, DVec3)> {
        let [(origin, along), (beside, aslant)] = [query, aside]
            .map(|it| (self.placement.to_file(it.origin.into()), DVec3::from(it.direction)));
        // Given a radius, it is for the nearest point of a ball.
        let offset = |point: DVec3, radius: f64| {
            let depth = (point - origin).dot(along);
            let reach = (beside - origin + (aslant - along) * (depth + radius)).length();
            let off = point.distance(origin + along * depth) - radius;
            (depth + radius > 0.0 && off <= reach).then_some(off / reach)
        };
        let candidate = |point: DVec3| Some((offset(point, 0.0)?, point));
        let mut candidates = Vec::new();
        if let Some(plane) = query.plane() {
            let corners = self.section(plane).chains().iter().flat_map(|chain| chain.points());
            candidates.extend(corners.filter_map(|&point| candidate(point.into())));
        }
        let is_kept = |point: &DVec3| query.plane().is_none_or(|plane| plane.height(*point) < 0.0);
        let enter =
            |bounds: &Bounds| offset(bounds.centre().into(), bounds.diagonal() / 2.0).is_some();
        let visit = |face| {
            let corners = self.mesh().face_points(face).into_iter();
            candidates.extend(corners.filter(is_kept).filter_map(candidate));
        };
        if let Some(picker) = &self.picker {
            picker.tree.search(enter, visit);
        }
        candidates
    }

    /// Whether the line of sight through `point` meets nothing before it.
    fn is_visible(&mut self, query: &PickQuery, point: DVec3) -> bool {
        let target = self.placement.to_model(point);
        let direction =
            query.eye.map_or(query.direction.into(), |eye| (target - DVec3::from(eye)).normalize());
        let origin = query.eye.map_or(target - 3.0 * direction, DVec3::from);
        let first = match self.seen(&PickQuery {
            origin: origin.into(),
            direction: direction.into(),
            ..*query
        }) {
            Some(Seen::Surface(hit)) => hit.point,
            Some(Seen::Cap(point)) => point,
            None => return true,
        };
        (target - self.placement.to_model(first)).dot(direction) < 1e-6
    }

    fn rounded(&self, point: [f64; 3]) -> [f64; 3] {
        let decimals = DIGITS - self.mesh().bounds().diagonal().log10().floor() as i32;
        let steps = 10f64.powi(decimals.clamp(0, 300));
        point.map(|coordinate| (coordinate * steps).round() / steps + 0.0)
    }
}
