#![no_main]

use baryview::io::Reader;
use baryview::model::Model;
use baryview::render::{Layer, pack::Packer};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut reader = Reader::new()
        .with_companion("a.mtl", b"newmtl a\nmap_Kd a".into())
        .with_companion("a", bytes.into());
    reader.push(b"mtllib a.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nf 1/1 2/1 3/1").unwrap();
    Packer::default().pack(&mut Model::new(reader.finish().unwrap().into_mesh()), Layer::Texels);
});
