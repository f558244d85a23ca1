//! Decides what each declared element and property means to the mesh.

use super::header::{ElementDeclaration, Encoding, Header};
use crate::io::decode::Scalar;
use crate::io::error::{Cause, excerpt};
use crate::io::read::{Builder, Omission, Result};
use crate::mesh::Property;
use crate::mesh::{Element, MAX_TRIANGLES};

/// Further properties are kept up to this many values in all, which take 2 GiB.
const MOST_VALUES: u64 = 1 << 28;

/// Places in the record being read: x, y, z or an edge's ends, then red, green, blue and alpha,
/// then u and v.
pub(super) const RED: usize = 3;
pub(super) const ALPHA: usize = 6;
pub(super) const U: usize = 7;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Vertices,
    Faces,
    Strips,
    Edges,
    Other,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    Ignored,
    /// Kept at this place until the record ends.
    Slot(usize),
    /// A value of the mesh's property with this index.
    Data(usize),
    Corners,
    /// The channels of each corner of a face in turn, as MeshLab writes them.
    CornerColours,
    /// Likewise, u and v of each corner.
    CornerCoordinates,
}

#[derive(Clone, Copy)]
pub(super) struct Field {
    pub scalar: Scalar,
    pub length: Option<Scalar>,
    pub role: Role,
}

pub(super) struct Layout {
    pub name: String,
    pub kind: Kind,
    pub count: u64,
    pub fields: Vec<Field>,
    /// Whether a record holds a position and nothing else that is kept.
    pub is_bare: bool,
}

impl Layout {
    pub fn field(&self, role: Role) -> Option<&Field> {
        self.fields.iter().find(|field| field.role == role)
    }
}

/// The layouts of the elements that have data, in the file's order.
pub(super) fn plan(header: &Header, mesh: &mut Builder) -> Result<Vec<Layout>> {
    let mut layouts: Vec<Layout> = Vec::new();
    let (mut counts, mut least_bytes, mut values) = ([0; 2], [0; 2], 0);
    for element in &header.elements {
        if element.count == 0 || element.properties.is_empty() {
            continue;
        }
        let mut layout = lay_out(element, !header.textures.is_empty(), mesh)?;
        if layout.kind != Kind::Other && layouts.iter().any(|other| other.kind == layout.kind) {
            return Err(Cause::Malformed("the header declares an element twice").into());
        }
        let is_text = header.encoding == Some(Encoding::Text);
        let size = |field: &Field| match (field.role, is_text) {
            (Role::Corners, true) => 8,
            (Role::Corners, false) => 1 + 3 * field.scalar.size() as u64,
            (_, true) => 2,
            (_, false) => field.length.unwrap_or(field.scalar).size() as u64,
        };
        if let Kind::Vertices | Kind::Faces = layout.kind {
            let which = usize::from(layout.kind == Kind::Faces);
            (counts[which], least_bytes[which]) =
                (layout.count, layout.fields.iter().map(size).sum());
        }
        keep_data(element, &mut layout, &mut values, mesh);
        layout.is_bare = super::binary::is_bare_position(&layout.fields);
        layouts.push(layout);
    }
    mesh.expect(counts, least_bytes)?;
    if !layouts.iter().any(|layout| matches!(layout.kind, Kind::Faces | Kind::Strips)) {
        let has = |kind| layouts.iter().any(|layout| layout.kind == kind);
        let cause = if has(Kind::Edges) { Cause::LinesOnly } else { Cause::PointCloud };
        return Err(if has(Kind::Vertices) { cause } else { Cause::NoTriangles }.into());
    }
    Ok(layouts)
}

fn lay_out(element: &ElementDeclaration, has_textures: bool, mesh: &mut Builder) -> Result<Layout> {
    let properties = &element.properties;
    let mut fields: Vec<Field> = properties
        .iter()
        .map(|p| Field { scalar: p.scalar, length: p.length, role: Role::Data(0) })
        .collect();
    // Gives roles to the properties with these names, if the element has all of them.
    let mut assign = |names: &str, first_slot: Option<usize>| {
        let find = |name: &str| {
            let is_named =
                |p: &super::header::PropertyDeclaration| p.name.eq_ignore_ascii_case(name);
            properties.iter().position(|p| p.length.is_none() && is_named(p))
        };
        let has_all = names.split(' ').all(|name| find(name).is_some());
        for (n, index) in names.split(' ').filter_map(find).enumerate().filter(|_| has_all) {
            fields[index].role = first_slot.map_or(Role::Ignored, |first| Role::Slot(first + n));
        }
        has_all
    };
    let kind = match element.name.as_str() {
        "vertex" | "vertices" if assign("x y z", Some(0)) || assign("x y", Some(0)) => {
            Kind::Vertices
        }
        "vertex" => return Err(Cause::Malformed("the vertices have no x, y and z").into()),
        "face" | "faces" | "polygon" | "triangle" => Kind::Faces,
        "tristrips" => Kind::Strips,
        "edge" if assign("vertex1 vertex2", Some(0)) || assign("v1 v2", Some(0)) => Kind::Edges,
        _ => Kind::Other,
    };
    let colours = ["red green blue", "diffuse_red diffuse_green diffuse_blue", "r g b"];
    if colours.into_iter().any(|names| assign(names, Some(RED))) {
        assign("alpha", Some(ALPHA));
        if kind == Kind::Edges || kind == Kind::Strips {
            mesh.omissions.add_named(format!("{} colours", element.name));
        }
    }
    if assign("nx ny nz", None) {
        mesh.omissions.add(Omission::Normals);
    }
    // In doubles, these short names are more likely data, as in our own exports.
    let may_be_texture = kind == Kind::Vertices
        && (has_textures
            || properties
                .iter()
                .all(|p| p.scalar != Scalar::F64 || p.name.len() > 1 || "xyz".contains(&p.name)));
    let has_w = properties.iter().any(|p| p.name.eq_ignore_ascii_case("w"));
    for (names, is_texture) in
        [("s t", may_be_texture), ("u v", may_be_texture && !has_w), ("texture_u texture_v", true)]
    {
        if is_texture && assign(names, (has_textures && kind == Kind::Vertices).then_some(U)) {
            mesh.omissions.add(Omission::TextureCoordinates);
        }
    }
    if let Kind::Faces | Kind::Strips = kind {
        let lists = || properties.iter().enumerate().filter(|(_, p)| p.length.is_some());
        let named = lists().find(|(_, p)| p.name.to_ascii_lowercase().starts_with("vertex_ind"));
        let (corners, _) = named
            .or_else(|| lists().find(|(_, p)| p.scalar.is_integer()))
            .ok_or(Cause::Malformed("the faces have no list of vertex indices"))?;
        if let Some((colours, _)) = lists().find(|(_, p)| p.name == "color" && kind == Kind::Faces)
        {
            fields[colours].role = Role::CornerColours;
        }
        if let Some((list, _)) = lists().find(|(_, p)| p.name == "texcoord")
            && has_textures
            && kind == Kind::Faces
        {
            fields[list].role = Role::CornerCoordinates;
            mesh.omissions.add(Omission::TextureCoordinates);
        }
        fields[corners].role = Role::Corners;
    }
    Ok(Layout {
        name: excerpt(element.name.as_bytes()),
        kind,
        count: element.count,
        fields,
        is_bare: false,
    })
}

/// Makes a property of the mesh for each single value that has no other role, and reports the rest.
fn keep_data(
    element: &ElementDeclaration,
    layout: &mut Layout,
    values: &mut u64,
    mesh: &mut Builder,
) {
    let on = match layout.kind {
        Kind::Vertices => Some(Element::Vertex),
        Kind::Faces => Some(Element::Face),
        Kind::Edges if layout.count <= 3 * MAX_TRIANGLES as u64 => Some(Element::Edge),
        _ => None,
    };
    if layout.kind == Kind::Other {
        mesh.omissions.add_named(format!("the element “{}”", layout.name));
    }
    let mut left_out = 0;
    for (field, property) in layout.fields.iter_mut().zip(&element.properties) {
        if field.role != Role::Data(0) {
            continue;
        }
        field.role = Role::Ignored;
        let Some(on) = on.filter(|_| field.length.is_none()) else {
            if property.name == "texcoord" {
                mesh.omissions.add(Omission::TextureCoordinates);
            } else if layout.kind != Kind::Other {
                let what = if field.length.is_some() { "list" } else { "property" };
                let name = excerpt(property.name.as_bytes());
                mesh.omissions.add_named(format!("the {} {what} “{name}”", layout.name));
            }
            continue;
        };
        *values = values.saturating_add(layout.count);
        if *values > MOST_VALUES {
            left_out += 1;
            continue;
        }
        let mut column = Vec::new();
        if mesh.file_size.is_some_and(|size| size >= *values) {
            let _ = column.try_reserve_exact(layout.count as usize);
        }
        field.role = Role::Data(mesh.raw.properties.len());
        mesh.raw.properties.push(Property::new(property.name.clone(), on, column));
    }
    let has_data = layout.fields.iter().any(|field| matches!(field.role, Role::Data(_)));
    if layout.kind == Kind::Edges && !has_data {
        mesh.omissions.add(Omission::Lines);
    }
    if left_out > 0 {
        mesh.warn(format!("{left_out} {} properties were left out to save memory.", layout.name));
    }
}
