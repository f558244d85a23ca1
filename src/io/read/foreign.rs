//! Files that people open in place of a mesh, known by how they start.

use crate::io::error::{Cause, excerpt};

const ARCHIVES: &[(&[u8], &str)] = &[
    (b"7z\xBC\xAF", "a 7-Zip archive"),
    (b"Rar!", "a RAR archive"),
    (b"BZh", "a bzip2 archive"),
    (b"\xFD7zXZ", "an xz archive"),
    (b"\x28\xB5\x2F\xFD", "a Zstandard archive"),
];

const FROM_CAD: &str = "It holds exact surfaces, not triangles. Export STL, 3MF or glTF from a \
    CAD program, such as FreeCAD.";
const FROM_SCENE: &str = "Open it in Blender or the program that made it, and export GLB.";
const FROM_POINTS: &str = "Reconstruct a surface from it first, as MeshLab or CloudCompare can.";

/// With what to do about each.
const ADVISED: &[(&[u8], &str, &str)] = &[
    (b"ISO-10303-21", "STEP", FROM_CAD),
    (b"Kaydara FBX", "FBX", FROM_SCENE),
    (b"; FBX", "FBX", FROM_SCENE),
    (b"BLENDER", "a Blender file", FROM_SCENE),
    (b"# .PCD", "a PCD point cloud", FROM_POINTS),
    (b"LASF", "a LAS point cloud", FROM_POINTS),
    (b"ASTM-E57", "an E57 point cloud", FROM_POINTS),
];

const STARTS: &[(&[u8], &str)] = &[
    (b"DRACO", "Draco"),
    (b"PXR-USDC", "USD"),
    (b"#usda", "USD"),
    (b"#VRML", "VRML"),
    (b"\x89HDF", "HDF5, such as VTKHDF"),
    (b"$MeshFormat", "Gmsh"),
    (b"MeshVersionFormatted", "a Medit mesh"),
    (b"3D Geometry File", "a Rhino model (3DM)"),
    (b"AC10", "DWG"),
    (b"%PDF", "a PDF document"),
    (b"\x89PNG", "a PNG image"),
    (b"\xFF\xD8\xFF", "a JPEG image"),
];

/// Formats in XML, by a name near their start.
const MARKUP: &[(&[u8], &str)] = &[
    (b"<COLLADA", "COLLADA"),
    (b"<X3D", "X3D"),
    (b"<amf", "AMF"),
    (b"<model", "one part of a 3MF"),
];

pub(super) fn recognise(block: &[u8]) -> Option<Cause> {
    let start = block.trim_ascii_start();
    let holds = |part: &[u8]| holds(block, part);
    let by_start = |table| by_start(start, table);
    let first_line = start.split(|&byte| byte == b'\n').next().unwrap_or_default().trim_ascii();

    let name = if start.starts_with(b"version https://git-lfs") {
        return Some(Cause::LfsPointer);
    } else if let Some(&(_, name, advice)) = ADVISED.iter().find(|it| start.starts_with(it.0)) {
        return Some(Cause::Advised(name, advice));
    } else if let Some(archive) = by_start(ARCHIVES) {
        return Some(Cause::Archive(archive));
    } else if matches!(block.get(257..264), Some(b"ustar\x000" | b"ustar  ")) {
        return Some(Cause::Archive("a tar archive"));
    } else if matches!(start, [b'4' | b'5', b'0'..=b'9', b'0'..=b'9', b':', b' ', ..]) {
        return Some(Cause::ServerReply(excerpt(first_line)));
    } else if let Some(&opening @ (b'<' | b'{')) = start.first() {
        let has_any = |tags: &[&[u8]]| opening == b'<' && tags.iter().any(|tag| holds(tag));
        let known = MARKUP.iter().find(|(mark, _)| holds(mark));
        if has_any(&[b"<html", b"<!doctype html", b"<body"])
            || known.is_none() && has_any(&[b"<head>", b"<script", b"<h1"])
        {
            return Some(Cause::WebPage);
        }
        known.map_or(if opening == b'<' { "XML" } else { "JSON" }, |&(_, name)| name)
    } else if matches!(first_line, b"0" | b"999") && holds(b"SECTION") {
        "DXF"
    } else if block.get(72) == Some(&b'S') && block.get(79) == Some(&b'1') && holds(b"1H") {
        return Some(Cause::Advised("IGES", FROM_CAD));
    } else if start.starts_with(b"MM") && block.get(6..8) == Some(&[2, 0]) {
        "3DS"
    } else if holds(b"newmtl ") && !holds(b"\nv ") {
        let advice = "Open it together with its OBJ.";
        return Some(Cause::Advised("a material library (MTL) with no mesh", advice));
    } else {
        by_start(STARTS)?
    };
    Some(Cause::OtherFormat(name))
}

#[inline(never)]
fn holds(block: &[u8], part: &[u8]) -> bool {
    block.windows(part.len()).any(|window| window.eq_ignore_ascii_case(part))
}

#[inline(never)]
fn by_start(start: &[u8], table: &[(&[u8], &'static str)]) -> Option<&'static str> {
    table.iter().find(|(magic, _)| start.starts_with(magic)).map(|&(_, name)| name)
}
