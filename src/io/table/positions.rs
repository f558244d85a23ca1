//! Matches rows that carry x, y and z to the vertices there, or to the centres of faces or edges.

use std::borrow::Cow;
use std::cell::{Cell, OnceCell};

use glam::DVec3;

use super::error::Fault;
use super::matching::Match;
use super::place::{NO_ROW, claim};
use super::sheet::{Sheet, SheetColumn};
use super::vocabulary;
use crate::mesh::spatial::Bvh;
use crate::mesh::{Bounds, Element, FaceId, Mesh};

/// Places nearer than this share of the mesh's diagonal are the same.
const SAME: f64 = 1e-5;
/// The furthest that rounding may have moved a row, as such a share.
const REACH: f64 = 1e-2;
/// A rounded row belongs to a place only if every other is this many times as far.
const MARGIN: f64 = 2.0;
/// A search gives up in a crowd of more places than this.
const CROWD: usize = 4096;

/// The columns that may hold each row's position.
pub(super) struct Axes {
    columns: Vec<usize>,
    points: Vec<DVec3>,
    pub is_titled: bool,
    /// What messages call them.
    pub name: String,
}

impl Axes {
    pub fn find(sheet: &Sheet, mesh: &Mesh) -> Option<Self> {
        let bounds = mesh.bounds();
        let with = |columns: Vec<usize>, is_titled| {
            let point = |row: usize| {
                let mut point = DVec3::from(bounds.centre());
                for (axis, &column) in columns.iter().enumerate() {
                    point[axis] = sheet.columns[column].values[row];
                }
                point
            };
            let points = (0..sheet.lines.len()).map(point).collect();
            let name = SheetColumn::list(columns.iter().map(|&column| &sheet.columns[column]));
            Self { columns, points, is_titled, name }
        };
        let titles: Vec<&str> = sheet.columns.iter().map(|column| &*column.title).collect();
        let is_flat = bounds.size()[2] <= SAME * bounds.diagonal();
        if let Some(([x, y], z)) = vocabulary::axes(&titles) {
            return (z.is_some() || is_flat)
                .then(|| with([x, y].into_iter().chain(z).collect(), true));
        }
        // Without titles they come first, or after a label.
        let is_inside = |axes: &Self| {
            axes.points.iter().all(|&point| distance(&bounds, point) <= REACH * bounds.diagonal())
        };
        let is_untitled = titles.iter().all(|title| title.is_empty());
        let starts = (0..2).filter(|start| is_untitled && start + 3 < titles.len());
        starts.map(|start| with((start..start + 3).collect(), false)).find(is_inside)
    }

    /// The unit of the last decimal place, if all are rounded to one to six of them; else zero.
    fn last_digit(&self) -> f64 {
        let has_places = |places: &i32| {
            let scaled = self.points.iter().map(|&point| point * 10_f64.powi(*places));
            !scaled.map(|point| (point - point.round()).abs().max_element()).any(|rest| rest > 1e-6)
        };
        (0..=6).find(has_places).filter(|&places| places > 0).map_or(0.0, |n| 10_f64.powi(-n))
    }

    /// Whether the sheet has other columns too.
    pub fn has_company(&self, sheet: &Sheet) -> bool {
        sheet.columns.len() > self.columns.len()
    }

    /// Takes them out of the sheet, unless they are all that it holds.
    pub fn remove(&self, sheet: &mut Sheet) {
        if self.has_company(sheet) {
            let mut places = 0..;
            sheet.columns.retain(|_| places.next().is_none_or(|at| !self.columns.contains(&at)));
        }
    }

    pub fn pass_over(&self, sheet: &mut Sheet) {
        if self.has_company(sheet) {
            sheet.notes.push(format!("Passed over {}, which repeat the positions.", self.name));
        }
        self.remove(sheet);
    }
}

fn distance(bounds: &Bounds, point: DVec3) -> f64 {
    (bounds.min - point).max(point - bounds.max).max(DVec3::ZERO).length()
}

/// The place of each element of one kind.
pub(super) struct Sites<'a> {
    pub on: Element,
    points: Cow<'a, [DVec3]>,
    bounds: Bounds,
    tree: OnceCell<Bvh>,
}

impl<'a> Sites<'a> {
    /// Vertices, the centres of triangles and of polygons, and the middles of edges.
    pub fn of_each_kind(mesh: &'a Mesh, wanted: Option<Element>) -> impl Iterator<Item = Self> {
        type Places<'a> = fn(&'a Mesh) -> Option<Cow<'a, [DVec3]>>;
        let kinds: [(Element, Places); 4] = [
            (Element::Vertex, |mesh| Some(mesh.points().into())),
            (Element::Face, |mesh| {
                Some(mesh.triangles().iter().map(|t| centre(mesh, t)).collect())
            }),
            (Element::Face, |mesh| polygon_centres(mesh).map(Cow::Owned)),
            (Element::Edge, |mesh| Some(mesh.edges().iter().map(|e| centre(mesh, e)).collect())),
        ];
        let kinds = kinds.into_iter().filter(move |kind| wanted.is_none_or(|on| on == kind.0));
        kinds.filter_map(|(on, places)| {
            Some(Self { on, points: places(mesh)?, bounds: mesh.bounds(), tree: OnceCell::new() })
        })
    }

    /// Whether each element's row lies at it, as far as rounding lets one tell.
    pub fn agree(&self, axes: &Axes, rows: &[u32]) -> bool {
        let mut near = Vec::new();
        let rounding = (axes.last_digit() / 2.0).min(self.length(REACH)) + self.length(SAME);
        let is_rounded =
            |site: usize, point: DVec3| (self.points[site] - point).abs().max_element() <= rounding;
        rows.iter().enumerate().filter(|pair| *pair.1 != NO_ROW).all(|(site, &row)| {
            let point = axes.points[row as usize];
            point.is_nan() || is_rounded(site, point) || {
                self.nearest(point, &mut near);
                near.iter().any(|pair| pair.0 == site)
            }
        })
    }

    /// Whether the rows lie so near their elements that their positions tell nothing new.
    pub fn are_repeated(&self, axes: &Axes, rows: &[u32]) -> bool {
        let limit = self.length(10.0 * SAME) + axes.last_digit().min(self.length(0.1 * REACH));
        let pairs = rows.iter().zip(self.points.iter()).filter(|pair| *pair.0 != NO_ROW);
        !pairs.map(|(&row, site)| site.distance(axes.points[row as usize])).any(|gap| gap > limit)
    }

    /// Whether most rows lie exactly at other elements than they were given to.
    pub fn mostly_differ(&self, axes: &Axes, rows: &[u32]) -> bool {
        let (mut is_hit, mut near) = (vec![false; rows.len()], Vec::new());
        for (site, &row) in rows.iter().enumerate() {
            if let Some(&point) = axes.points.get(row as usize).filter(|&&p| !self.is_at(site, p)) {
                self.within(point, self.length(SAME), &mut near);
                near.iter().take(1).for_each(|&(other, _)| is_hit[other] = true);
            }
        }
        2 * is_hit.iter().filter(|&&is_hit| is_hit).count() > axes.points.len()
    }

    pub fn locate(&self, axes: &Axes, sheet: &Sheet, mesh: &Mesh) -> Result<Match, Fault> {
        let (row_count, same) = (axes.points.len(), self.length(SAME));
        let stray = |row: usize| Fault::NotAtElement(sheet.lines[row], axes.name.clone(), self.on);
        // Rows may be left over for what repair dropped, or for the nodes inside a solid.
        let (dropped, is_merged) = repaired_vertices(mesh, self.on);
        let spare = dropped.max(row_count.saturating_sub(self.points.len()));

        let (mut hits, mut strays, mut near) = (Vec::new(), Vec::new(), Vec::new());
        let mut least = vec![f64::INFINITY; self.points.len()];
        for (row, &point) in axes.points.iter().enumerate() {
            if sheet.says_nothing(row) {
                continue;
            }
            self.nearest(point, &mut near);
            if near.is_empty()
                || !near.iter().all(|pair| self.is_at(near[0].0, self.points[pair.0]))
            {
                strays.push(row);
                if strays.len() > spare {
                    return Err(stray(strays[0]));
                }
                continue;
            }
            if hits.len() > super::MOST_VALUES / 4 {
                return Err(Fault::TooLarge);
            }
            for &(site, distance) in &near {
                least[site] = least[site].min(distance);
                hits.push((row, site, distance));
            }
        }
        let mut rows = vec![NO_ROW; self.points.len()];
        for (row, site, distance) in hits {
            if distance > least[site] + 1e-3 * same {
                // The two sides of a closed crack have a row each.
                let is_twin = is_merged.get(site) == Some(&true) && distance <= least[site] + same;
                strays.extend((!is_twin).then_some(row));
            } else if rows[site] == NO_ROW || is_merged.get(site) != Some(&true) {
                // Of merged vertices the first counts.
                claim(&mut rows[site], row, sheet)?;
            }
        }
        strays.dedup();

        let found = || least.iter().copied().filter(|distance| distance.is_finite());
        let furthest = found().fold(0.0, f64::max);
        let is_exact_and_whole = found().count() == rows.len() && furthest <= 10.0 * same;
        let is_sparse = !axes.is_titled && 2 * found().count() <= row_count.min(rows.len());
        if (strays.len() > dropped && !is_exact_and_whole) || is_sparse || found().count() == 0 {
            return Err(stray(strays.iter().copied().min().unwrap_or(0)));
        }
        let mut remarks = Vec::new();
        if furthest > same {
            remarks.push(format!("The positions are up to {furthest:.1e} from the mesh's."));
        }
        if let count @ 1.. = strays.len() {
            let noun = if count == 1 { "row" } else { "rows" };
            remarks.push(format!("Passed over {count} {noun} at other positions."));
        }
        let what = if self.on == Element::Vertex { "positions" } else { "centres" };
        Ok(Match { on: self.on, rows, how: format!("by their {what} in {}", axes.name), remarks })
    }

    fn length(&self, share: f64) -> f64 {
        share * self.bounds.diagonal()
    }

    fn is_at(&self, site: usize, point: DVec3) -> bool {
        self.points[site].distance(point) <= self.length(SAME)
    }

    /// Finds the nearest place within reach, and all that are not clearly further.
    fn nearest(&self, point: DVec3, near: &mut Vec<(usize, f64)>) {
        for share in [SAME, 10.0 * SAME, 0.1 * REACH, REACH] {
            self.within(point, MARGIN * self.length(share), near);
            let least = near.iter().map(|pair| pair.1).fold(f64::INFINITY, f64::min);
            if least <= self.length(share) {
                return near.retain(|pair| pair.1 <= MARGIN * least);
            }
        }
        near.clear();
    }

    /// Finds the places within `radius`, with their distances; none if there is a crowd.
    fn within(&self, point: DVec3, radius: f64, near: &mut Vec<(usize, f64)>) {
        near.clear();
        if !point.is_finite() || distance(&self.bounds, point) > radius {
            return;
        }
        let bounds_of = |site: usize| Bounds::of([self.points[site]]);
        let tree = self.tree.get_or_init(|| Bvh::new(self.points.len(), self.bounds, bounds_of));
        let is_crowded = Cell::new(false);
        let visit = |site: usize| {
            let distance = self.points[site].distance(point);
            near.extend((distance <= radius).then_some((site, distance)));
            is_crowded.set(near.len() > CROWD);
        };
        tree.search(|bounds| !is_crowded.get() && distance(bounds, point) <= radius, visit);
        if is_crowded.get() {
            near.clear();
        }
    }
}

fn centre(mesh: &Mesh, corners: &[u32]) -> DVec3 {
    let sum: DVec3 = corners.iter().map(|&vertex| mesh.points()[vertex as usize]).sum();
    sum / corners.len() as f64
}

/// For each triangle, the mean of its polygon's corners; none if there is no polygon.
fn polygon_centres(mesh: &Mesh) -> Option<Vec<DVec3>> {
    let faces: Vec<FaceId> = mesh.face_ids().collect();
    let polygons = || faces.chunk_by(|&a, &b| mesh.file_face(a) == mesh.file_face(b));
    polygons().find(|triangles| triangles.len() > 1)?;
    let mut centres = Vec::with_capacity(faces.len());
    let (mut corners, mut last_seen) = (Vec::new(), vec![usize::MAX; mesh.vertex_count()]);
    for (number, triangles) in polygons().enumerate() {
        corners.clear();
        corners.extend(triangles.iter().flat_map(|face| mesh.triangles()[face.index()]));
        corners
            .retain(|&vertex| std::mem::replace(&mut last_seen[vertex as usize], number) != number);
        centres.resize(centres.len() + triangles.len(), centre(mesh, &corners));
    }
    Some(centres)
}

/// How many of the file's vertices were dropped, and whether others were merged into each vertex.
fn repaired_vertices(mesh: &Mesh, on: Element) -> (usize, Vec<bool>) {
    if on != Element::Vertex {
        return (0, Vec::new());
    }
    let (mut dropped, mut is_merged) = (0, vec![false; mesh.vertex_count()]);
    for number in 0..mesh.file_vertex_count() {
        match mesh.vertex_of_file(number) {
            Some(vertex) => is_merged[vertex.index()] |= mesh.file_vertex(vertex) != number,
            None => dropped += 1,
        }
    }
    (dropped, is_merged)
}
