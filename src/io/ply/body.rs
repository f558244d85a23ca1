//! Takes a PLY's values one by one, so that no record needs to fit a line or a block.

use glam::DVec3;

use super::colours::Colours;
use super::layout::{ALPHA, Kind, Layout, RED, Role, U};
use super::texture::Coordinates;
use crate::io::decode::Scalar;
use crate::io::error::Cause;
use crate::io::read::{Builder, Omission, Result, whole};
use crate::mesh::Element;

pub(super) struct Body {
    layouts: Vec<Layout>,
    pub vertex_count: u64,
    /// Where the next value belongs.
    element: usize,
    record: u64,
    field: usize,
    /// How many values the list being read still has; zero outside a list.
    list_left: u64,
    /// How many values that list, or its current strip, has had.
    run: usize,
    strip: [u32; 2],
    slots: [f64; 9],
    /// Set if the element has colours.
    colours: Option<Colours>,
    /// Set if it has colours on its corners.
    corner_colours: Option<Colours>,
    /// Those of the face being read, and where its corners start.
    corner_channels: Vec<f64>,
    first_corner: usize,
    keeps_edges: bool,
    pub coordinates: Coordinates,
    /// Whether the element has texture coordinates.
    is_textured: bool,
}

impl Body {
    pub fn new(layouts: Vec<Layout>, mesh: &mut Builder) -> Self {
        let vertices = layouts.iter().find(|layout| layout.kind == Kind::Vertices);
        let mut body = Self {
            vertex_count: vertices.map_or(0, |layout| layout.count),
            layouts,
            element: 0,
            record: 0,
            field: 0,
            list_left: 0,
            run: 0,
            strip: [0; 2],
            slots: [0.0; 9],
            colours: None,
            corner_colours: None,
            corner_channels: Vec::new(),
            first_corner: 0,
            coordinates: Coordinates::default(),
            is_textured: false,
            keeps_edges: mesh.raw.properties.iter().any(|property| property.on == Element::Edge),
        };
        body.start_element(mesh);
        body
    }

    #[inline(always)]
    pub fn is_complete(&self) -> bool {
        self.element == self.layouts.len()
    }

    #[inline(always)]
    pub fn is_between_records(&self) -> bool {
        self.field == 0 && self.list_left == 0
    }

    /// The element being read, and how many of its records are still to come.
    #[inline(always)]
    pub fn current(&self) -> Option<(&Layout, u64)> {
        self.layouts.get(self.element).map(|layout| (layout, layout.count - self.record))
    }

    /// The type of the next value.
    #[inline(always)]
    pub fn next_scalar(&self) -> Option<Scalar> {
        let field = &self.layouts.get(self.element)?.fields[self.field];
        Some(field.length.filter(|_| self.list_left == 0).unwrap_or(field.scalar))
    }

    /// Takes the next value. The body must not be complete.
    #[inline(always)]
    pub fn take(&mut self, value: f64, mesh: &mut Builder) -> Result {
        let layout = &self.layouts[self.element];
        let (field, kind, field_count) =
            (layout.fields[self.field], layout.kind, layout.fields.len());
        if self.list_left > 0 {
            self.list_left -= 1;
            if field.role == Role::Corners && kind == Kind::Faces {
                mesh.add_corner(Builder::vertex_index(value, self.vertex_count)?)?;
                self.run += 1;
            } else if field.role == Role::Corners {
                self.strip_corner(value, mesh)?;
            } else if field.role == Role::CornerColours {
                self.corner_channels.try_reserve(1).map_err(|_| Cause::OutOfMemory)?;
                self.corner_channels.push(value);
            } else if field.role == Role::CornerCoordinates {
                self.coordinates.add_to_list(value)?;
            }
        } else if field.length.is_some() {
            let length = whole(value).filter(|&length| length >= 0);
            self.list_left =
                length.ok_or(Cause::Malformed("a list's length is not a count"))? as u64;
            self.run = 0;
        } else if let Role::Slot(slot) = field.role {
            self.slots[slot] = value;
        } else if let Role::Data(property) = field.role {
            let values = &mut mesh.raw.properties[property].values;
            values.try_reserve(1).map_err(|_| Cause::OutOfMemory)?;
            values.push(value);
        }
        if self.list_left == 0 {
            if field.role == Role::Corners && kind == Kind::Faces {
                mesh.end_face(self.run);
            }
            self.field += 1;
            if self.field == field_count {
                self.field = 0;
                self.end_record(kind, mesh)?;
            }
        }
        Ok(())
    }

    /// Each corner after a strip's first two makes a triangle, wound the other way in turn.
    fn strip_corner(&mut self, value: f64, mesh: &mut Builder) -> Result {
        if value == -1.0 || value == f64::from(u32::MAX) {
            self.run = 0;
            return Ok(());
        }
        let ([a, b], c) = (self.strip, Builder::vertex_index(value, self.vertex_count)?);
        // A repeated vertex joins two strips, and is no fault to report.
        if self.run >= 2 && a != b && b != c && a != c {
            for corner in if self.run.is_multiple_of(2) { [a, b, c] } else { [b, a, c] } {
                mesh.add_corner(corner)?;
            }
            mesh.end_face(3);
        }
        (self.strip, self.run) = ([b, c], self.run.wrapping_add(1));
        Ok(())
    }

    fn end_record(&mut self, kind: Kind, mesh: &mut Builder) -> Result {
        let [x, y, z, ..] = self.slots;
        if kind == Kind::Vertices {
            mesh.add_vertex(DVec3::new(x, y, z))?;
        } else if kind == Kind::Edges && self.keeps_edges {
            let end = |number| Builder::vertex_index(number, self.vertex_count);
            mesh.raw.edges.push([end(x)?, end(y)?]);
        }
        if let Some(colours) = &mut self.colours {
            let count = if kind == Kind::Vertices {
                mesh.raw.positions.len()
            } else {
                mesh.raw.face_count()
            };
            colours.paint(count - 1, &mut self.slots[RED..=ALPHA]);
        }
        if self.corner_colours.is_some() {
            self.paint_corners(mesh);
        }
        if self.is_textured && kind == Kind::Vertices {
            self.coordinates.add_to_vertex(self.slots[U], self.slots[U + 1]);
        } else if self.is_textured {
            self.coordinates.end_face(mesh);
        }
        self.count_records(1, mesh);
        Ok(())
    }

    fn paint_corners(&mut self, mesh: &mut Builder) {
        let corners = self.first_corner..mesh.raw.corners.len();
        let (channels, count) = (&mut self.corner_channels, corners.len().max(1));
        let width = channels.len() / count;
        match &mut self.corner_colours {
            Some(colours) if matches!(width, 3 | 4) && channels.len() == width * count => {
                for (corner, channels) in corners.clone().zip(channels.chunks_mut(width)) {
                    colours.paint(corner, channels);
                }
            }
            _ if channels.is_empty() => {}
            _ => mesh.omissions.add(Omission::FaceNumbers),
        }
        channels.clear();
        self.first_corner = corners.end;
    }

    /// Moves on by `count` whole records of the current element.
    #[inline(always)]
    pub fn count_records(&mut self, count: u64, mesh: &mut Builder) {
        self.record += count;
        if self.record == self.layouts[self.element].count {
            self.end_element(mesh);
            (self.element, self.record) = (self.element + 1, 0);
            self.start_element(mesh);
        }
    }

    fn end_element(&mut self, mesh: &mut Builder) {
        if let Some(colours) = self.colours.take().map(|colours| colours.finish(mesh)) {
            match self.layouts[self.element].kind {
                Kind::Vertices => mesh.raw.vertex_colours = colours,
                _ => mesh.raw.face_colours = colours,
            }
        }
        if let Some(colours) = self.corner_colours.take() {
            mesh.raw.corner_colours = colours.finish(mesh);
        }
    }

    fn start_element(&mut self, mesh: &mut Builder) {
        self.slots = [0.0; 9];
        self.slots[ALPHA] = 1.0;
        let layout = self.layouts.get(self.element);
        let coloured = layout.filter(|layout| matches!(layout.kind, Kind::Vertices | Kind::Faces));
        let has = |role| coloured.is_some_and(|layout| layout.field(role).is_some());
        self.is_textured = has(Role::Slot(U)) || has(Role::CornerCoordinates);
        let colours = |role| Some(Colours::new(coloured?.field(role)?.scalar));
        (self.colours, self.corner_colours) =
            (colours(Role::Slot(RED)), colours(Role::CornerColours));
        self.first_corner = mesh.raw.corners.len();
        // The triangles of strips have no value for the properties of faces.
        let faces = mesh.raw.face_count();
        for property in mesh.raw.properties.iter_mut().filter(|p| p.on == Element::Face) {
            property.values.resize(faces, f64::NAN);
        }
    }

    pub fn finish(&self) -> Result {
        let Some((layout, _)) = self.current() else { return Ok(()) };
        let what = layout.name.clone();
        Err(Cause::Short { what, found: self.record, promised: layout.count }.into())
    }
}
