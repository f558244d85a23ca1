//! The tree of nodes, as a [`Scene`] whose first nodes are the document's meshes.

use glam::{DAffine3, DMat4, DQuat, DVec3};

use super::accessor::{Accessor, Component};
use super::buffers::Buffers;
use super::document::{self, Document, Instances};
use super::entry;
use super::primitive::Meshes;
use crate::io::error::Cause;
use crate::io::read::Result;
use crate::io::scene::{MOST_PLACEMENTS, Node, Scene, Size, TOO_MANY_PLACEMENTS};

/// The default scene, and its root.
pub(super) fn scene(
    document: &Document,
    buffers: &Buffers,
    meshes: &mut Meshes,
) -> Result<(Scene, usize)> {
    let mut scene = Scene::default();
    for mesh in 0..document.meshes.len() {
        scene.nodes.push(Node { size: meshes.size(mesh)?, ..Node::default() });
    }
    let first = scene.nodes.len();
    let placed = |nodes: &[usize]| {
        let mut children = Vec::new();
        for &index in nodes {
            let node = entry(&document.nodes, index, "node")?;
            if node.extensions.visibility.visible != Some(false) {
                children.push((first + index, transform_of(node)));
            }
        }
        Result::Ok(children)
    };
    let mut parents = vec![None; document.nodes.len()];
    for (index, node) in document.nodes.iter().enumerate() {
        scene.nodes.push(Node { children: placed(&node.children)?, ..Node::default() });
        node.children.iter().for_each(|&child| parents[child] = Some(index));
    }
    let mut room = MOST_PLACEMENTS;
    for (index, node) in document.nodes.iter().enumerate() {
        let Some(mesh) = node.mesh else { continue };
        entry(&document.meshes, mesh, "mesh")?;
        let instances = &node.extensions.instancing.attributes;
        let mut copies = copies(buffers, instances, scene.nodes[mesh].size, &mut room)?;
        if let Some(transform) = dequantization(buffers, index, &parents) {
            copies = vec![transform];
        }
        // A node's own mesh comes before those of its children.
        scene.nodes[first + index].children.splice(..0, copies.into_iter().map(|it| (mesh, it)));
    }
    let children = if !document.scenes.is_empty() {
        placed(&entry(&document.scenes, document.scene, "scene")?.nodes)?
    } else if !document.nodes.is_empty() {
        placed(&(0..parents.len()).filter(|&node| parents[node].is_none()).collect::<Vec<_>>())?
    } else {
        (0..first).map(|mesh| (mesh, DAffine3::IDENTITY)).collect()
    };
    scene.nodes.push(Node { children, ..Node::default() });
    let root = scene.nodes.len() - 1;
    Ok((scene, root))
}

fn transform_of(node: &document::Node) -> DAffine3 {
    match &node.matrix {
        Some(matrix) => DAffine3::from_mat4(DMat4::from_cols_array(matrix)),
        None => composed(node.translation, node.rotation, node.scale),
    }
}

fn composed(
    translation: [f64; 3],
    rotation: Option<[f64; 4]>,
    scale: Option<[f64; 3]>,
) -> DAffine3 {
    let rotation = rotation.map(DQuat::from_array).filter(|it| it.length_squared().is_normal());
    DAffine3::from_scale_rotation_translation(
        scale.map_or(DVec3::ONE, DVec3::from),
        rotation.map_or(DQuat::IDENTITY, DQuat::normalize),
        translation.into(),
    )
}

/// Where a node has its mesh: once in place, or as `EXT_mesh_gpu_instancing` says.
fn copies(buffers: &Buffers, of: &Instances, size: Size, room: &mut u64) -> Result<Vec<DAffine3>> {
    let Some(any) = of.translation.or(of.rotation).or(of.scale) else {
        return Ok(vec![DAffine3::IDENTITY]);
    };
    let count = entry(&buffers.document.accessors, any, "accessor")?.count;
    let [vertices, triangles] = [size.vertices, size.triangles].map(|it| it.saturating_mul(count));
    Size::default().plus(Size { vertices, triangles })?;
    *room = room.checked_sub(count).ok_or(TOO_MANY_PLACEMENTS)?;
    let read = |index: Option<usize>, width| match index.map(|it| Accessor::new(buffers, it, width))
    {
        Some(Ok(values)) if values.count as u64 != count => {
            Err(Cause::Malformed("a node's instances differ in number").into())
        }
        values => values.transpose(),
    };
    let (translations, rotations) = (read(of.translation, 3)?, read(of.rotation, 4)?);
    let scales = read(of.scale, 3)?;
    let copy = |copy: usize| {
        let [translation, scale] =
            [&translations, &scales].map(|all| Some(all.as_ref()?.get(copy)));
        composed(translation.unwrap_or_default(), rotations.as_ref().map(|it| it.get(copy)), scale)
    };
    Ok((0..count as usize).map(copy).collect())
}

/// A skinned mesh with integer positions has its true size only in the skin's matrices. Its first
/// joint stands for all, since a mesh is shown without its pose.
fn dequantization(buffers: &Buffers, index: usize, parents: &[Option<usize>]) -> Option<DAffine3> {
    let document = buffers.document;
    let node = &document.nodes[index];
    let skin = document.skins.get(node.skin?)?;
    let positions = *document.meshes[node.mesh?].primitives.first()?.attributes.get("POSITION")?;
    let component = Component::numbered(document.accessors.get(positions)?.component_type);
    component.ok().filter(|&component| component != Component::F32)?;
    let matrices = Accessor::new(buffers, skin.inverse_bind_matrices?, 16).ok()?;
    let bind = DAffine3::from_mat4(DMat4::from_cols_array(
        &(matrices.count > 0).then(|| matrices.get(0))?,
    ));
    let in_scene = |node: usize| {
        // A cycle is refused later.
        let line = std::iter::successors(Some(node), |&node| parents[node]).take(1024);
        line.fold(DAffine3::IDENTITY, |below, node| transform_of(&document.nodes[node]) * below)
    };
    let joint = *skin.joints.first().filter(|&&joint| joint < parents.len())?;
    Some(in_scene(index).inverse() * in_scene(joint) * bind).filter(DAffine3::is_finite)
}
