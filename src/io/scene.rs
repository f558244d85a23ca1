//! A tree of placed meshes, as glTF and 3MF have, and its flattening into one mesh.
//!
//! A node may have several parents, so a small file can stand for endless triangles. All is
//! counted before anything is expanded.

use glam::DAffine3;

use super::error::Cause;
use super::read::Result;
use crate::mesh::raw::{Colour, RawMesh};
use crate::mesh::texture::NO_TEXTURE;
use crate::mesh::{MAX_TRIANGLES, MAX_VERTICES};

const DEEPEST: u32 = 512;
pub(super) const MOST_PLACEMENTS: u64 = if cfg!(fuzzing) { 1 << 10 } else { 2_000_000 };
pub(super) const TOO_MANY_PLACEMENTS: Cause = Cause::PastLimit("2 million placed parts");

#[derive(Default)]
pub(super) struct Scene {
    pub nodes: Vec<Node>,
}

#[derive(Default)]
pub(super) struct Node {
    /// That of the node's own mesh. Zero if it has none.
    pub size: Size,
    /// Each is in range.
    pub children: Vec<(usize, DAffine3)>,
    /// For the faces here and below that have none.
    pub colour: Option<Colour>,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Size {
    pub vertices: u64,
    pub triangles: u64,
}

impl Size {
    pub fn of(mesh: &RawMesh) -> Self {
        Self { vertices: mesh.positions.len() as u64, triangles: mesh.corners.len() as u64 / 3 }
    }

    /// Fails past the limits, so that sums never overflow.
    pub fn plus(self, other: Self) -> Result<Self> {
        let vertices = self.vertices.saturating_add(other.vertices);
        let triangles = self.triangles.saturating_add(other.triangles);
        if triangles > if cfg!(fuzzing) { 1 << 16 } else { MAX_TRIANGLES as u64 } {
            Err(Cause::TooManyTriangles.into())
        } else if vertices > if cfg!(fuzzing) { 1 << 17 } else { MAX_VERTICES as u64 } {
            Err(Cause::TooManyVertices.into())
        } else {
            Ok(Self { vertices, triangles })
        }
    }
}

/// What a node comes to with all that is below it.
#[derive(Clone, Copy)]
enum Total {
    Unknown,
    Counting,
    Known { size: Size, placements: u64, height: u32 },
}

impl Scene {
    /// `mesh_of` gives the triangles of a node with a size. It is asked once, and only if that is placed.
    pub fn flatten(
        &self,
        root: usize,
        mesh_of: &mut dyn FnMut(usize) -> Result<RawMesh>,
    ) -> Result<RawMesh> {
        let (total, ..) = self.count(root, 0, &mut vec![Total::Unknown; self.nodes.len()])?;
        let mut uses = vec![0_u32; self.nodes.len()];
        self.walk(root, DAffine3::IDENTITY, None, &mut |node, _, _| {
            uses[node] += 1;
            Ok(())
        })?;
        let mut meshes: Vec<Option<Box<RawMesh>>> = vec![None; self.nodes.len()];
        let mut whole = RawMesh::default();
        self.walk(root, DAffine3::IDENTITY, None, &mut |node, transform, colour| {
            let mesh = meshes[node].take().map_or_else(|| mesh_of(node).map(Box::new), Ok)?;
            let first = Size::of(&whole);
            first.plus(Size::of(&mesh))?;
            uses[node] -= 1;
            if first.vertices == 0 && uses[node] == 0 {
                whole = *mesh;
            } else {
                reserve(&mut whole, total)?;
                append(&mut whole, &mesh);
                meshes[node] = Some(mesh).filter(|_| uses[node] > 0);
            }
            place(&mut whole, first, transform, colour);
            Ok(())
        })?;
        merge_colours(&mut whole);
        Ok(whole)
    }

    fn count(&self, node: usize, depth: u32, totals: &mut [Total]) -> Result<(Size, u64, u32)> {
        let too_deep = || Cause::PastLimit("512 levels of parts within parts").into();
        match totals[node] {
            Total::Known { height, .. } if depth + height > DEEPEST => return Err(too_deep()),
            Total::Known { size, placements, height } => return Ok((size, placements, height)),
            Total::Counting => return Err(Cause::Malformed("a part contains itself").into()),
            Total::Unknown if depth > DEEPEST => return Err(too_deep()),
            Total::Unknown => totals[node] = Total::Counting,
        }
        let mut size = Size::default().plus(self.nodes[node].size)?;
        let (mut placements, mut height) = (1, 0);
        for &(child, _) in &self.nodes[node].children {
            let below = self.count(child, depth + 1, totals)?;
            (size, placements) = (size.plus(below.0)?, placements + below.1);
            height = height.max(below.2 + 1);
            if placements > MOST_PLACEMENTS {
                return Err(TOO_MANY_PLACEMENTS.into());
            }
        }
        totals[node] = Total::Known { size, placements, height };
        Ok((size, placements, height))
    }

    fn walk(
        &self,
        index: usize,
        transform: DAffine3,
        colour: Option<Colour>,
        visit: &mut dyn FnMut(usize, DAffine3, Option<Colour>) -> Result,
    ) -> Result {
        let node = &self.nodes[index];
        let colour = node.colour.or(colour);
        if node.size.triangles > 0 {
            visit(index, transform, colour)?;
        }
        let mut children = node.children.iter();
        children.try_for_each(|&(child, own)| self.walk(child, transform * own, colour, visit))
    }
}

fn reserve(whole: &mut RawMesh, total: Size) -> Result {
    let vertices = (total.vertices as usize).saturating_sub(whole.positions.len());
    let corners = (3 * total.triangles as usize).saturating_sub(whole.corners.len());
    let room = whole.positions.try_reserve_exact(vertices);
    Ok(room.and(whole.corners.try_reserve_exact(corners)).map_err(|_| Cause::OutOfMemory)?)
}

fn append(whole: &mut RawMesh, part: &RawMesh) {
    let (vertices, corners) = (whole.positions.len() as u32, whole.corners.len());
    whole.positions.extend_from_slice(&part.positions);
    whole.corners.extend(part.corners.iter().map(|vertex| vertex + vertices));
    extend_from(&mut whole.face_colours, corners / 3, [0; 4], &part.face_colours);
    extend_from(&mut whole.corner_colours, corners, [0; 4], &part.corner_colours);
    extend_from(&mut whole.texturing.faces, corners / 3, NO_TEXTURE, &part.texturing.faces);
    extend_from(&mut whole.texturing.coordinates, corners, [0.0; 2], &part.texturing.coordinates);
}

/// An array that only some parts have ends with the last of them.
fn extend_from<T: Copy>(array: &mut Vec<T>, start: usize, none: T, more: &[T]) {
    if !more.is_empty() {
        array.resize(start, none);
        array.extend_from_slice(more);
    }
}

/// Moves and colours the part that starts at `first`.
fn place(whole: &mut RawMesh, first: Size, transform: DAffine3, colour: Option<Colour>) {
    let first_face = first.triangles as usize;
    if transform != DAffine3::IDENTITY {
        for point in &mut whole.positions[first.vertices as usize..] {
            *point = transform.transform_point3(*point);
        }
    }
    if transform.matrix3.determinant() < 0.0 {
        rewind(&mut whole.corners, first_face);
        rewind(&mut whole.corner_colours, first_face);
        rewind(&mut whole.texturing.coordinates, first_face);
    }
    if let Some(colour) = colour {
        whole.face_colours.resize(whole.corners.len() / 3, [0; 4]);
        let bare = whole.face_colours[first_face..].iter_mut().filter(|own| own[3] == 0);
        bare.for_each(|own| *own = colour);
    }
}

fn rewind<T>(corners: &mut [T], first_face: usize) {
    corners.as_chunks_mut::<3>().0.iter_mut().skip(first_face).for_each(|face| face.swap(1, 2));
}

/// Where some faces have colours on their corners, all get them there.
fn merge_colours(whole: &mut RawMesh) {
    if whole.corner_colours.is_empty() {
        return;
    }
    whole.corner_colours.resize(whole.corners.len(), [0; 4]);
    let faces = whole.corner_colours.as_chunks_mut::<3>().0.iter_mut();
    for (corners, colour) in faces.zip(std::mem::take(&mut whole.face_colours)) {
        corners.iter_mut().filter(|own| own[3] == 0).for_each(|own| *own = colour);
    }
}
