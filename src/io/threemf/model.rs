//! One `.model` part: its objects, and in the root part what is built of them.

use std::collections::BTreeMap;

use glam::{DAffine3, DVec3};

use super::materials::{Materials, Property};
use super::{Package, slicers};
use crate::io::ReadError;
use crate::io::error::Cause;
use crate::io::read::Result;
use crate::io::scene::{MOST_PLACEMENTS, Size, TOO_MANY_PLACEMENTS};
use crate::io::xml::stream::{Item, Tag, index, number, unescaped};
use crate::mesh::raw::{Colour, RawMesh};
use crate::mesh::texture::{NO_TEXTURE, Texture};

#[derive(Default)]
pub(super) struct Model {
    pub unit: String,
    pub objects: BTreeMap<u32, Object>,
    pub build: Vec<Reference>,
}

#[derive(Default)]
pub(super) struct Object {
    pub mesh: Box<RawMesh>,
    pub components: Vec<Reference>,
    pub colour: Option<Colour>,
    /// Whether it only changes a slicer's settings where it is.
    pub is_modifier: bool,
}

pub(super) struct Reference {
    /// `None` for the same part.
    pub path: Option<String>,
    pub object: u32,
    pub transform: DAffine3,
}

pub(super) struct ModelReader<'a, 'b> {
    package: &'a mut Package<'b>,
    pub model: Model,
    materials: Materials,
    /// The package's texture for each picture's id and way of blending.
    textures: BTreeMap<(u32, u8), u32>,
    object: Object,
    id: u32,
    /// The object's group and entry, for triangles that name none.
    default: [Option<u32>; 2],
    /// Whether the element being read is a setting that makes the object a modifier, if it is true.
    is_in_modifier_setting: bool,
}

impl<'a, 'b> ModelReader<'a, 'b> {
    pub fn new(package: &'a mut Package<'b>) -> Self {
        Self {
            package,
            model: Model::default(),
            materials: Materials::default(),
            textures: BTreeMap::new(),
            object: Object::default(),
            id: 0,
            default: [None; 2],
            is_in_modifier_setting: false,
        }
    }

    #[inline]
    pub fn take(&mut self, item: Item) -> Result {
        match item {
            Item::Start(tag) if tag.name == "vertex" => self.vertex(&tag)?,
            Item::Start(tag) if tag.name == "triangle" => self.triangle(&tag)?,
            Item::Start(tag) => self.other(&tag)?,
            Item::End("object") => self.end_object()?,
            Item::End(_) => self.is_in_modifier_setting = false,
            Item::Text(text) if self.is_in_modifier_setting => {
                self.object.is_modifier |= text.trim().eq_ignore_ascii_case("true");
            }
            Item::Text(_) => {}
        }
        Ok(())
    }

    fn vertex(&mut self, tag: &Tag) -> Result {
        let [x, y, z] = tag.values(["x", "y", "z"])?;
        self.package.stored = self.package.stored.plus(Size { vertices: 1, triangles: 0 })?;
        self.object.mesh.positions.try_reserve(1).map_err(|_| Cause::OutOfMemory)?;
        self.object.mesh.positions.push(DVec3::new(number(x)?, number(y)?, number(z)?));
        Ok(())
    }

    fn triangle(&mut self, tag: &Tag) -> Result {
        let [a, b, c, group, first, second, third, paint, other_paint] = tag.values([
            "v1",
            "v2",
            "v3",
            "pid",
            "p1",
            "p2",
            "p3",
            "paint_color",
            "mmu_segmentation",
        ])?;
        self.package.has_paint |= paint.or(other_paint).is_some();
        self.package.stored = self.package.stored.plus(Size { vertices: 0, triangles: 1 })?;
        let optional = |value: Option<&str>| value?.trim_ascii().parse::<u32>().ok();
        let first = optional(first);
        let group = optional(group).filter(|_| first.is_some()).or(self.default[0]);
        if let (Some(group), Some(first)) = (group, first.or(self.default[1])) {
            let entries =
                [first, optional(second).unwrap_or(first), optional(third).unwrap_or(first)];
            self.paint(entries.map(|entry| self.materials.property(group, entry)))?;
        }
        self.object.mesh.corners.try_reserve(3).map_err(|_| Cause::OutOfMemory)?;
        self.object.mesh.corners.extend([index(a)?, index(b)?, index(c)?]);
        Ok(())
    }

    /// For the triangle that is about to be added.
    fn paint(&mut self, corners: [Property; 3]) -> Result {
        let start = self.object.mesh.corners.len();
        if let [Some(a), Some(b), Some(c)] = corners.map(|corner| corner.texel)
            && let Some(texture) = self.texture(a.0, &corners[0])?
        {
            let texturing = &mut self.object.mesh.texturing;
            texturing.faces.resize(start / 3, NO_TEXTURE);
            texturing.faces.push(texture);
            texturing.coordinates.resize(start, [0.0; 2]);
            texturing.coordinates.extend([a.1, b.1, c.1]);
        }
        let (mesh, [a, b, c]) = (&mut self.object.mesh, corners.map(|corner| corner.colour));
        if a != b || b != c {
            mesh.corner_colours.resize(start, [0; 4]);
            mesh.corner_colours.extend([a, b, c]);
        } else if a[3] > 0 {
            mesh.face_colours.resize(start / 3, [0; 4]);
            mesh.face_colours.push(a);
        }
        Ok(())
    }

    fn texture(&mut self, id: u32, &Property { blend, .. }: &Property) -> Result<Option<u32>> {
        if let Some(&known) = self.textures.get(&(id, blend as u8)) {
            return Ok(Some(known));
        }
        let Some(picture) = self.materials.pictures.get(&id) else { return Ok(None) };
        let (image, number) =
            (self.package.image(&picture.path)?, self.package.textures.len() as u32);
        let (wrap, is_pixelated) = (picture.wrap, picture.is_pixelated);
        self.package.textures.push(Texture { image, wrap, blend, is_pixelated });
        self.textures.insert((id, blend as u8), number);
        Ok(Some(number))
    }

    #[inline(never)]
    fn other(&mut self, tag: &Tag) -> Result {
        if matches!(tag.name, "object" | "component" | "item") {
            self.package.parts += 1;
            if self.package.parts > MOST_PLACEMENTS {
                return Err(TOO_MANY_PLACEMENTS.into());
            }
        }
        match tag.name {
            "model" => {
                self.model.unit = tag.value("unit")?.unwrap_or_default().to_ascii_lowercase()
            }
            "object" => {
                let [id, group, entry] = tag.values(["id", "pid", "pindex"])?;
                (self.id, self.object) = (index(id)?, Object::default());
                self.default = [index(group).ok(), Some(index(entry).unwrap_or(0))];
                if let [Some(group), Some(entry)] = self.default {
                    let colour = self.materials.property(group, entry).colour;
                    self.object.colour = Some(colour).filter(|colour| colour[3] > 0);
                }
            }
            "component" => self.object.components.push(reference(tag)?),
            "item" => self.model.build.push(reference(tag)?),
            "metadata" => {
                self.is_in_modifier_setting =
                    tag.value("name")?.is_some_and(slicers::marks_modifier);
            }
            "booleanshape" => {
                self.object.components.push(reference(tag)?);
                self.package.leave_out("Boolean operations");
            }
            "beamlattice" => self.package.leave_out("beam lattices"),
            "displacementmesh" => self.package.leave_out("displacement"),
            "levelset" => self.package.leave_out("implicit surfaces"),
            "mirrormesh" | "mirromesh" => self.package.leave_out("mirrored copies"),
            _ => self.materials.take(tag)?,
        }
        Ok(())
    }

    fn end_object(&mut self) -> Result {
        let object = std::mem::take(&mut self.object);
        let count = object.mesh.positions.len() as u64;
        if let Some(&index) = object.mesh.corners.iter().max().filter(|&&it| u64::from(it) >= count)
        {
            return Err(Cause::IndexOutOfRange { index: index.into(), count, first: 0 }.into());
        }
        match self.model.objects.insert(self.id, object) {
            Some(_) => Err(Cause::Malformed("two objects have the same id").into()),
            None => Ok(()),
        }
    }
}

fn reference(tag: &Tag) -> Result<Reference> {
    let [object, transform, path] = tag.values(["objectid", "transform", "path"])?;
    let words = transform.unwrap_or_default().split_ascii_whitespace();
    let numbers = words.map(|word| number(Some(word))).collect::<Result<Vec<f64>>>()?;
    // The rows of a matrix for row vectors are the columns of one for column vectors.
    let transform = match numbers.len() {
        0 => DAffine3::IDENTITY,
        12 => DAffine3::from_cols_slice(&numbers),
        _ => return Err(ReadError::expected("12 numbers", transform.unwrap_or("").as_bytes())),
    };
    let path = path.filter(|path| !path.is_empty()).map(|path| unescaped(path).into());
    Ok(Reference { path, object: index(object)?, transform })
}
