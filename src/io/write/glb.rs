//! Binary glTF, with a primitive for each texture.

use std::collections::BTreeMap;
use std::f64::consts::FRAC_PI_2;
use std::io::{Error, ErrorKind, Result, Write};

use glam::{DQuat, DVec3, Vec3};
use serde_json::{Value, json};

use crate::io::image::{ConvertToPng, Kind};
use crate::io::{on_demand, srgb};
use crate::mesh::raw::Colour;
use crate::mesh::texture::{Blend, NO_TEXTURE, Texturing, Wrap};
use crate::mesh::{Mesh, Unit};

const FLOAT: u32 = 5126;
const UNSIGNED_INT: u32 = 5125;
const WHITE: Colour = [255; 4];
/// For what the file leaves without a colour.
const GREY: Colour = [204, 204, 204, 255];

/// Writes the repaired mesh as binary glTF, with its file's colours and textures. Positions are
/// rounded to 32 bits. The node's transform turns them into glTF's metres, with y up.
///
/// # Errors
/// If `out` fails, the mesh is too large for the format, or a texture that has to become a PNG is
/// damaged.
pub fn write_glb(mesh: &Mesh, mut out: impl Write) -> Result<()> {
    let texturing = mesh.texturing();
    let colour_at = |corner: usize| {
        let texture =
            texturing.faces.get(corner / 3).map(|&it| texturing.textures.get(it as usize));
        match (mesh.colour_at(corner), texture.flatten()) {
            ([.., 0], None) => GREY,
            ([.., 0], Some(_)) => WHITE,
            (_, Some(texture)) if texture.blend != Blend::Multiply => WHITE,
            (colour, _) => colour,
        }
    };
    write(mesh, texturing, &colour_at, &mut out)
}

/// `colour_at` gives the colour of each corner, counted three to a triangle.
pub(crate) fn write(
    mesh: &Mesh,
    texturing: &Texturing,
    colour_at: &dyn Fn(usize) -> Colour,
    out: &mut dyn Write,
) -> Result<()> {
    let (bounds, mut file) = (mesh.bounds(), File::default());
    // Map coordinates would lose their shape in 32 bits.
    let centre = DVec3::from(bounds.centre());
    let origin = if centre.length() > 16.0 * bounds.diagonal() { centre } else { DVec3::ZERO };
    if !((centre - origin).length() as f32 + bounds.diagonal() as f32).is_finite() {
        return Err(too_large("the coordinates are too large for GLB; export as PLY"));
    }

    let mut faces_by_texture = BTreeMap::<u32, Vec<u32>>::new();
    for face in 0..mesh.face_count() {
        let texture = texturing.faces.get(face).copied().unwrap_or(NO_TEXTURE);
        faces_by_texture.entry(texture).or_default().push(face as u32);
    }
    file.add_textures(texturing)?;
    let mut primitives = Vec::new();
    for (texture, faces) in faces_by_texture {
        let texture = Some(texture).filter(|&texture| texture != NO_TEXTURE);
        let (vertices, indices) = split(&faces, &|corner| Vertex {
            number: mesh.triangles().as_flattened()[corner],
            colour: colour_at(corner),
            place: texture.map_or([0; 2], |_| texturing.coordinates[corner].map(f32::to_bits)),
        });
        let position = |vertex: &Vertex| (mesh.points()[vertex.number as usize] - origin).as_vec3();
        let positions: Vec<Vec3> = vertices.iter().map(position).collect();
        primitives.push(file.add_primitive(&positions, &vertices, &indices, texture));
    }
    file.add("meshes", json!({ "primitives": primitives }));
    file.add("nodes", node(mesh, origin));
    file.add("scenes", json!({ "nodes": [0] }));
    file.write(out)
}

fn damaged(image: &str) -> Error {
    let cause = format!("the texture “{image}” is damaged or too large; mend it, or export as PLY");
    Error::new(ErrorKind::InvalidData, cause)
}

fn too_large(message: &str) -> Error {
    Error::new(ErrorKind::InvalidInput, message)
}

fn node(mesh: &Mesh, origin: DVec3) -> Value {
    let metres = match mesh.unit() {
        Some(Unit::Micrometre) => 1e-6,
        Some(Unit::Millimetre) => 1e-3,
        Some(Unit::Centimetre) => 1e-2,
        Some(Unit::Inch) => 0.0254,
        Some(Unit::Metre) | None => 1.0,
    };
    let rotation = DQuat::from_rotation_x(if mesh.is_z_up() { -FRAC_PI_2 } else { 0.0 });
    json!({
        "mesh": 0,
        "translation": (rotation * origin * metres).to_array(),
        "rotation": rotation.to_array(),
        "scale": DVec3::splat(metres).to_array(),
    })
}

/// glTF has values only on vertices, so the mesh's are split where their corners differ.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Vertex {
    number: u32,
    colour: Colour,
    /// The bits of u and v.
    place: [u32; 2],
}

/// The distinct vertices of `faces`, in the mesh's order, and each corner's among them.
fn split(faces: &[u32], vertex_at: &dyn Fn(usize) -> Vertex) -> (Vec<Vertex>, Vec<u32>) {
    let corners = faces.iter().flat_map(|&face| 3 * face as usize..3 * face as usize + 3);
    let mut sorted: Vec<(Vertex, u32)> = corners.map(vertex_at).zip(0..).collect();
    sorted.sort_unstable_by_key(|pair| pair.0);
    let (mut vertices, mut indices) = (Vec::new(), vec![0; sorted.len()]);
    for (vertex, corner) in sorted {
        if vertices.last() != Some(&vertex) {
            vertices.push(vertex);
        }
        indices[corner as usize] = vertices.len() as u32 - 1;
    }
    (vertices, indices)
}

#[derive(Default)]
struct File {
    /// The JSON's arrays, by name.
    lists: BTreeMap<&'static str, Vec<Value>>,
    buffer: Vec<u8>,
}

impl File {
    /// Returns the entry's index.
    fn add(&mut self, list: &'static str, entry: Value) -> usize {
        let entries = self.lists.entry(list).or_default();
        entries.push(entry);
        entries.len() - 1
    }

    fn add_view(&mut self, bytes: impl Iterator<Item = u8>) -> usize {
        let start = self.buffer.len();
        self.buffer.extend(bytes);
        let length = self.buffer.len() - start;
        self.buffer.resize(self.buffer.len().next_multiple_of(4), 0);
        self.add("bufferViews", json!({ "buffer": 0, "byteOffset": start, "byteLength": length }))
    }

    /// `accessor` has the type of the elements, and any further members.
    fn add_accessor(&mut self, words: &[u32], count: usize, mut accessor: Value) -> usize {
        accessor["bufferView"] = self.add_view(words.iter().flat_map(|it| it.to_le_bytes())).into();
        accessor["count"] = count.into();
        self.add("accessors", accessor)
    }

    fn add_textures(&mut self, texturing: &Texturing) -> Result<()> {
        for image in &texturing.images {
            let kind = Kind::of(image.bytes());
            let converted = match kind {
                Some(Kind::Png | Kind::Jpeg) => None,
                _ => Some(
                    on_demand::run(ConvertToPng, image.bytes())
                        .ok()
                        .flatten()
                        .ok_or_else(|| damaged(image.name()))?,
                ),
            };
            let view = self.add_view(converted.as_deref().unwrap_or(image.bytes()).iter().copied());
            let mime = if kind == Some(Kind::Jpeg) { "image/jpeg" } else { "image/png" };
            self.add(
                "images",
                json!({ "bufferView": view, "mimeType": mime, "name": image.name() }),
            );
        }
        for texture in &texturing.textures {
            let [s, t] = texture.wrap.map(|wrap| match wrap {
                Wrap::Repeat => 10497,
                Wrap::Mirror => 33648,
                Wrap::Clamp | Wrap::Nothing => 33071,
            });
            let filter = if texture.is_pixelated { 9728 } else { 9729 };
            let sampler =
                self.add("samplers", json!({ "wrapS": s, "wrapT": t, "magFilter": filter }));
            self.add("textures", json!({ "source": texture.image, "sampler": sampler }));
        }
        Ok(())
    }

    fn add_primitive(
        &mut self,
        positions: &[Vec3],
        vertices: &[Vertex],
        indices: &[u32],
        texture: Option<u32>,
    ) -> Value {
        let floats = |shape: &str| json!({ "componentType": FLOAT, "type": shape });
        let light: [f32; 256] = std::array::from_fn(|byte| srgb::to_linear(byte as u8) as f32);
        let linear = |[r, g, b, _]: Colour| [r, g, b].map(|byte| light[usize::from(byte)]);
        let count = vertices.len();

        let mut accessor = floats("VEC3");
        accessor["min"] = json!(positions.iter().fold(Vec3::MAX, |a, &b| a.min(b)).to_array());
        accessor["max"] = json!(positions.iter().fold(Vec3::MIN, |a, &b| a.max(b)).to_array());
        let positions = self.add_accessor(bytemuck::cast_slice(positions), count, accessor);
        let accessor = json!({ "componentType": UNSIGNED_INT, "type": "SCALAR" });
        let indices = self.add_accessor(indices, indices.len(), accessor);
        let mut primitive = json!({ "attributes": { "POSITION": positions }, "indices": indices });

        let mut surface = json!({ "metallicFactor": 0, "roughnessFactor": 0.8 });
        let is_plain = vertices.iter().all(|vertex| vertex.colour == vertices[0].colour);
        if is_plain {
            let [r, g, b] = linear(vertices[0].colour);
            surface["baseColorFactor"] = json!([r, g, b, 1]);
        } else {
            let words: Vec<_> =
                vertices.iter().flat_map(|it| linear(it.colour).map(f32::to_bits)).collect();
            primitive["attributes"]["COLOR_0"] =
                self.add_accessor(&words, count, floats("VEC3")).into();
        }
        if let Some(texture) = texture {
            let words: Vec<_> = vertices.iter().flat_map(|vertex| vertex.place).collect();
            primitive["attributes"]["TEXCOORD_0"] =
                self.add_accessor(&words, count, floats("VEC2")).into();
            surface["baseColorTexture"] = json!({ "index": texture });
        }
        // Beside a material, trimesh does not take vertex colours for colours.
        if is_plain || texture.is_some() {
            let material = json!({ "pbrMetallicRoughness": surface, "doubleSided": true });
            primitive["material"] = self.add("materials", material).into();
        }
        primitive
    }

    fn write(mut self, out: &mut dyn Write) -> Result<()> {
        self.add("buffers", json!({ "byteLength": self.buffer.len() }));
        let mut document = json!(self.lists);
        document["asset"] = json!({ "version": "2.0", "generator": "Baryview" });
        document["scene"] = 0.into();
        let mut text = document.to_string().into_bytes();
        text.resize(text.len().next_multiple_of(4), b' ');
        let total = u32::try_from(28 + text.len() as u64 + self.buffer.len() as u64)
            .map_err(|_| too_large("a GLB holds at most 4 GiB; export as PLY"))?;
        let [total, first, second] =
            [total, text.len() as u32, self.buffer.len() as u32].map(u32::to_le_bytes);
        let header = b"glTF\x02\0\0\0";
        for part in [&header[..], &total, &first, b"JSON", &text, &second, b"BIN\0", &self.buffer] {
            out.write_all(part)?;
        }
        out.flush()
    }
}
