//! 3MF: a ZIP of XML parts, whose build items are flattened into one mesh. The materials and
//! production extensions are read.

mod materials;
mod model;
mod slicers;

use std::collections::BTreeMap;

use glam::{DAffine3, DVec3};

use super::companions::{percent_decoded, quoted, tidy};
use super::error::Cause;
use super::read::{Result, listed};
use super::scene::{Node, Scene, Size};
use super::zip::Archive;
use crate::io::xml::stream::{self, Item};
use crate::mesh::raw::RawMesh;
use crate::mesh::texture::{Image, Texture};
use crate::mesh::{Unit, Up};
use model::{Model, ModelReader, Reference};

/// Each with its length in millimetres. A file that names none is in the first.
const UNITS: [(&str, Option<Unit>, f64); 7] = [
    ("", Some(Unit::Millimetre), 1.0),
    ("millimeter", Some(Unit::Millimetre), 1.0),
    ("micron", Some(Unit::Micrometre), 0.001),
    ("centimeter", Some(Unit::Centimetre), 10.0),
    ("meter", Some(Unit::Metre), 1000.0),
    ("inch", Some(Unit::Inch), 25.4),
    ("foot", None, 304.8),
];

/// What the parts have in common.
struct Package<'a> {
    archive: &'a Archive<&'a [u8]>,
    /// The entry of each path that has been looked up.
    entries: BTreeMap<String, Option<usize>>,
    /// All meshes so far, each counted once.
    stored: Size,
    /// How many objects and references there have been.
    parts: u64,
    textures: Vec<Texture>,
    images: Vec<Image>,
    image_numbers: BTreeMap<usize, u32>,
    left_out: Vec<&'static str>,
    has_paint: bool,
}

pub(super) fn read(bytes: &[u8], packed_size: u64) -> Result<RawMesh> {
    let archive = Archive::new(bytes, packed_size)?;
    let mut package = Package {
        archive: &archive,
        entries: BTreeMap::new(),
        stored: Size::default(),
        parts: 0,
        textures: Vec::new(),
        images: Vec::new(),
        image_numbers: BTreeMap::new(),
        left_out: Vec::new(),
        has_paint: false,
    };
    let root = package.root()?;
    let mut model = package.read_model(root)?;
    let modifiers = slicers::remove_modifiers(&archive, &mut model)?;
    let unit = unit_of(&model);
    let mut raw = package.assemble(root, model)?;

    if raw.corners.is_empty() {
        return Err(match package.left_out.first() {
            _ if archive.has_ending(".gcode").is_some() => Cause::Sliced,
            Some(what) => Cause::Unusable(format!("the file holds {what} and no triangles")),
            None if package.stored.vertices > 0 && package.stored.triangles == 0 => {
                Cause::PointCloud
            }
            None => Cause::NoTriangles,
        }
        .into());
    }
    if modifiers > 0 {
        let what = match modifiers {
            1 => "modifier, negative part or support blocker",
            _ => "modifiers, negative parts or support blockers",
        };
        raw.warnings.push(format!("Left out {modifiers} {what} of the slicer's."));
    }
    if !package.left_out.is_empty() {
        raw.warnings.push(format!("Left out {}.", listed(&package.left_out)));
    }
    raw.notes.extend(package.has_paint.then(|| "Left out the slicer's painted colours.".into()));
    raw.notes.extend(matches!(unit, Some((None, _))).then(|| "Lengths are in feet.".into()));
    (raw.texturing.textures, raw.texturing.images) = (package.textures, package.images);
    (raw.unit, raw.up) = (unit.and_then(|unit| unit.0), Up::Z);
    Ok(raw)
}

fn unit_of(model: &Model) -> Option<(Option<Unit>, f64)> {
    UNITS.iter().find(|unit| unit.0 == model.unit).map(|unit| (unit.1, unit.2))
}

impl Package<'_> {
    fn find(&mut self, path: &str) -> Result<Option<usize>> {
        if let Some(&known) = self.entries.get(path) {
            return Ok(known);
        }
        if self.entries.len() == 1 << 13 {
            return Err(Cause::PastLimit("8,192 files named by one mesh").into());
        }
        let find = |path: &str| self.archive.find(&tidy(path));
        let entry = find(path).or_else(|| find(&percent_decoded(path)));
        self.entries.insert(path.to_owned(), entry);
        Ok(entry)
    }

    fn root(&mut self) -> Result<usize> {
        let mut target = None;
        if let Some(relationships) = self.archive.find("_rels/.rels") {
            stream::read(self.archive, relationships, |item| {
                if let Item::Start(tag) = item
                    && let [Some(kind), Some(path)] = tag.values(["Type", "Target"])?
                    && kind.ends_with("/3dmodel")
                {
                    target.get_or_insert_with(|| stream::unescaped(path).into_owned());
                }
                Ok(())
            })?;
        }
        let named = self.find(&target.unwrap_or_default())?;
        let usual =
            || self.archive.has_ending("3dmodel.model").or(self.archive.has_ending(".model"));
        Ok(named.or_else(usual).ok_or(Cause::NoMeshInside)?)
    }

    fn read_model(&mut self, part: usize) -> Result<Model> {
        let archive = self.archive;
        let mut reader = ModelReader::new(self);
        stream::read(archive, part, |item| reader.take(item))?;
        Ok(reader.model)
    }

    fn image(&mut self, path: &str) -> Result<u32> {
        let (entry, next) = (self.find(path)?, self.images.len() as u32);
        let number = entry.map_or(next, |entry| *self.image_numbers.entry(entry).or_insert(next));
        if number == next {
            let name = percent_decoded(path);
            self.images.push(match entry {
                Some(entry) => Image::embedded(name, self.archive.unpack(entry)?),
                None => Image::named(name),
            });
        }
        Ok(number)
    }

    fn leave_out(&mut self, what: &'static str) {
        if !self.left_out.contains(&what) {
            self.left_out.push(what);
        }
    }

    /// Follows the references from the build, and reads the parts that they lead to.
    fn assemble(&mut self, root: usize, mut model: Model) -> Result<RawMesh> {
        let mut pending: Vec<(usize, usize, Vec<Reference>)> =
            vec![(0, root, std::mem::take(&mut model.build))];
        let mut models = BTreeMap::from([(root, model)]);
        // Ids are per part.
        let mut nodes = BTreeMap::<(usize, u32), usize>::new();
        let (mut scene, mut meshes) =
            (Scene { nodes: vec![Node::default()] }, vec![Box::default()]);
        while let Some((parent, own_part, references)) = pending.pop() {
            for Reference { path, object: id, mut transform } in references {
                let part = match &path {
                    Some(path) => self.find(path)?.ok_or_else(|| lacks(quoted([path.as_str()])))?,
                    None => own_part,
                };
                if let std::collections::btree_map::Entry::Vacant(place) = models.entry(part) {
                    place.insert(self.read_model(part)?);
                }
                let node = *nodes.entry((part, id)).or_insert(scene.nodes.len());
                if node == scene.nodes.len() {
                    let object = models.get_mut(&part).and_then(|model| model.objects.remove(&id));
                    let object = object.ok_or_else(|| lacks(format!("object {id}")))?;
                    let (size, colour) = (Size::of(&object.mesh), object.colour);
                    scene.nodes.push(Node { size, colour, children: Vec::new() });
                    meshes.push(object.mesh);
                    pending.push((node, part, object.components));
                }
                if let [Some(inner), Some(outer)] = [part, own_part].map(|it| unit_of(&models[&it]))
                    && inner.1 != outer.1
                {
                    transform *= DAffine3::from_scale(DVec3::splat(inner.1 / outer.1));
                }
                scene.nodes[parent].children.push((node, transform));
            }
        }
        drop(models);
        scene.flatten(0, &mut |node| Ok(std::mem::take(&mut *meshes[node])))
    }
}

fn lacks(what: String) -> Cause {
    Cause::Invalid(format!("the file refers to {what}, which it does not have"))
}
