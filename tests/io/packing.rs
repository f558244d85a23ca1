//! Archives, images and scenes, written without the library's help.

use std::io::Write;

use flate2::{Compression, Crc, write::DeflateEncoder};
use serde_json::{Value, json};

use crate::files::Shape;

/// As a streaming writer makes it: the local headers have no sizes.
pub fn zip(files: &[(&str, &[u8])]) -> Vec<u8> {
    let (mut bytes, mut directory) = (Vec::new(), Vec::new());
    for &(name, content) in files {
        let mut packer = DeflateEncoder::new(Vec::new(), Compression::fast());
        packer.write_all(content).unwrap();
        let (packed, mut crc) = (packer.finish().unwrap(), Crc::new());
        crc.update(content);
        let sizes = [crc.sum(), packed.len() as u32, content.len() as u32].map(u32::to_le_bytes);
        let (sizes, length) = (sizes.as_flattened(), (name.len() as u32).to_le_bytes());
        let (method, start) = (b"\x14\0\x08\0\x08\0\0\0\0\0", (bytes.len() as u32).to_le_bytes());
        let name = name.as_bytes();
        directory.extend(
            [b"PK\x01\x02\x14\0", &method[..], sizes, &length, &[0; 10], &start, name].concat(),
        );
        bytes.extend([b"PK\x03\x04", &method[..], &[0; 12], &length, name, &packed].concat());
        bytes.extend([b"PK\x07\x08", sizes].concat());
    }
    let count = (files.len() as u16).to_le_bytes();
    let [size, start] = [directory.len(), bytes.len()].map(|it| (it as u32).to_le_bytes());
    [&bytes[..], &directory, b"PK\x05\x06\0\0\0\0", &count, &count, &size, &start, &[0; 2]].concat()
}

pub fn png(width: u32, height: u32, pixel: impl Fn(u32, u32) -> [u8; 3]) -> Vec<u8> {
    let pixels: Vec<u8> =
        (0..width * height).flat_map(|at| pixel(at % width, at / width)).collect();
    let mut bytes = Vec::new();
    let mut encoder = png::Encoder::new(&mut bytes, width, height);
    encoder.set_color(png::ColorType::Rgb);
    encoder.write_header().unwrap().write_image_data(&pixels).unwrap();
    bytes
}

/// A glTF with one buffer.
pub struct Gltf {
    pub json: Value,
    pub buffer: Vec<u8>,
}

impl Gltf {
    /// Accessor 0 has the positions and accessor 1 the indices, and node 0 has the mesh.
    pub fn of(shape: &Shape) -> Self {
        let json = json!({
            "asset": { "version": "2.0" },
            "scenes": [{ "nodes": [0] }],
            "nodes": [{ "mesh": 0 }],
            "meshes": [{ "primitives": [{ "attributes": { "POSITION": 0 }, "indices": 1 }] }],
            "accessors": [],
            "bufferViews": [],
        });
        let mut gltf = Self { json, buffer: Vec::new() };
        gltf.add(&shape.positions, "VEC3", 5126);
        gltf.add(shape.triangles.as_flattened(), "SCALAR", 5125);
        gltf
    }

    pub fn add_view(&mut self, bytes: &[u8]) -> usize {
        let views = self.json["bufferViews"].as_array_mut().unwrap();
        views.push(
            json!({ "buffer": 0, "byteOffset": self.buffer.len(), "byteLength": bytes.len() }),
        );
        self.buffer.extend(bytes);
        self.buffer.resize(self.buffer.len().next_multiple_of(4), 0);
        views.len() - 1
    }

    /// Returns the accessor's number.
    pub fn add<T: bytemuck::Pod>(&mut self, elements: &[T], shape: &str, component: u32) -> usize {
        let view = self.add_view(bytemuck::cast_slice(elements));
        let accessors = self.json["accessors"].as_array_mut().unwrap();
        accessors.push(json!({
            "bufferView": view, "count": elements.len(), "type": shape, "componentType": component,
        }));
        accessors.len() - 1
    }

    pub fn primitive(&mut self) -> &mut Value {
        &mut self.json["meshes"][0]["primitives"][0]
    }

    /// The JSON alone, whose buffer is at `uri`.
    pub fn text(&self, uri: &str) -> Vec<u8> {
        let mut json = self.json.clone();
        json["buffers"] = json!([{ "byteLength": self.buffer.len(), "uri": uri }]);
        json.to_string().into()
    }

    pub fn glb(&self) -> Vec<u8> {
        let mut text = self.text("");
        text.resize(text.len().next_multiple_of(4), b' ');
        let [total, first, second] =
            [28 + text.len() + self.buffer.len(), text.len(), self.buffer.len()]
                .map(|length| (length as u32).to_le_bytes());
        [b"glTF\x02\0\0\0", &total[..], &first, b"JSON", &text, &second, b"BIN\0", &self.buffer]
            .concat()
    }
}

/// The `<mesh>` of a 3MF. `more` gives each triangle's further attributes.
pub fn mesh_element(shape: &Shape, more: impl Fn(usize) -> &'static str) -> String {
    let vertex = |position: &[f32; 3]| {
        let [x, y, z] = position.map(f64::from);
        format!(r#"<vertex x="{x}" y="{y}" z="{z}"/>"#)
    };
    let triangle = |(number, [a, b, c]): (usize, &[u32; 3])| {
        format!(r#"<triangle v1="{a}" v2="{b}" v3="{c}" {}/>"#, more(number))
    };
    let vertices: String = shape.positions.iter().map(vertex).collect();
    let triangles: String = shape.triangles.iter().enumerate().map(triangle).collect();
    format!("<mesh><vertices>{vertices}</vertices><triangles>{triangles}</triangles></mesh>")
}

pub fn model(attributes: &str, resources: &str, build: &str) -> Vec<u8> {
    format!("<model {attributes}><resources>{resources}</resources><build>{build}</build></model>")
        .into()
}

/// A 3MF with this root part.
pub fn three_mf(model: &[u8], others: &[(&str, &[u8])]) -> Vec<u8> {
    let root = br#"<Relationships><Relationship Target="/3D/root.model" Type="x/3dmodel"/></Relationships>"#;
    zip(&[others, &[("_rels/.rels", &root[..]), ("3D/root.model", model)]].concat())
}

/// Closed, with a volume of 1/6.
pub fn tetrahedron() -> Shape {
    Shape {
        positions: vec![[0.0; 3], [1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]],
        triangles: vec![[0, 2, 1], [0, 1, 3], [0, 3, 2], [1, 2, 3]],
    }
}
