//! The data of a file that has no mesh, and how it finds its elements.

use serde::{Deserialize, Serialize};

use super::DataFile;
use crate::io::error::Cause;
use crate::io::read::Result;
use crate::io::table::{Counts, Fault, MOST_COLUMNS, MOST_VALUES, give_distinct_names, plural};
use crate::mesh::{Element, Hemisphere, Mesh, Property};

/// Every property has a value for each row.
#[derive(Serialize, Deserialize)]
pub(crate) struct Unplaced {
    pub properties: Vec<Property>,
    pub rows: Rows,
    pub hemisphere: Option<Hemisphere>,
    pub notes: Vec<String>,
}

#[derive(PartialEq, Serialize, Deserialize)]
pub(crate) enum Rows {
    /// The vertices, faces or edges in order, whichever there are as many of.
    Any,
    Vertices,
    /// These of the file's vertices.
    Listed(Vec<u32>),
}

impl Unplaced {
    pub(in crate::io) fn new(rows: Rows) -> Self {
        Self { properties: Vec::new(), rows, hemisphere: None, notes: Vec::new() }
    }

    /// One without a name is later named after the file.
    pub(in crate::io) fn add(&mut self, property: Property) -> Result {
        self.check_room(property.components.len())?;
        self.properties.push(property);
        Ok(())
    }

    pub(in crate::io) fn add_numbers(&mut self, name: &str, values: Vec<f64>) -> Result {
        self.add_tuples(name, values, 1)
    }

    pub(in crate::io) fn add_tuples(
        &mut self,
        name: &str,
        values: Vec<f64>,
        width: usize,
    ) -> Result {
        self.check_room(width)?;
        self.add(Property::from_tuples(name.into(), Element::Vertex, values, width, &[]))
    }

    fn check_room(&self, more: usize) -> Result {
        let columns = self.properties.iter().map(|property| property.components.len().max(1));
        match columns.sum::<usize>().saturating_add(more.max(1)) > MOST_COLUMNS {
            true => Err(Cause::TooManyColumns(MOST_COLUMNS).into()),
            false => Ok(()),
        }
    }

    pub(in crate::io) fn name_columns(&mut self, stem: &str) {
        give_distinct_names(&mut self.properties, stem);
    }

    pub(super) fn place(
        mut self,
        mesh: &Mesh,
        wanted: Option<Element>,
    ) -> std::result::Result<DataFile, Fault> {
        let on = self.element(mesh, wanted)?;
        let columns: usize = self.properties.iter().map(Property::column_count).sum();
        if columns.saturating_mul(mesh.count(on)) > MOST_VALUES {
            return Err(Fault::TooLarge);
        }
        let rows = self.rows_of_elements(mesh, on)?;
        let pick = |values: Vec<f64>| {
            rows.iter().map(|&row| values.get(row as usize).copied().unwrap_or(f64::NAN)).collect()
        };
        self.properties.iter_mut().for_each(|property| property.place(on, &pick));

        let how = match (&self.rows, on) {
            (Rows::Listed(_), _) => "by their numbers",
            (_, Element::Edge) => "in order, by lower vertex and then by higher",
            _ => "in the order of the mesh's file",
        };
        self.notes.insert(0, format!("Matched the values to the {} {how}.", plural(on)));
        let sides = self.hemisphere.zip(mesh.hemisphere()).filter(|(own, other)| own != other);
        let warning = sides.map(|(own, other)| {
            let (own, other) = (own.name(), other.name());
            // It must not take the place of the right side's data, which has the same name.
            self.properties.iter_mut().for_each(|p| p.rename(format!("{} ({own})", p.name)));
            format!("This data is for the {own} hemisphere, but the surface is the {other} one.")
        });
        let warnings = warning.into_iter().collect();
        Ok(DataFile { properties: self.properties, notes: self.notes, warnings })
    }

    fn element(&self, mesh: &Mesh, wanted: Option<Element>) -> std::result::Result<Element, Fault> {
        let (counts, first) = (Counts::of(mesh), self.properties.first().ok_or(Fault::NoValues)?);
        let rows = match &self.rows {
            Rows::Listed(vertices) => vertices.len(),
            _ => first.values.len(),
        };
        if self.properties.iter().any(|property| property.values.len() != rows) {
            return Err(Fault::UnequalArrays);
        }
        let is_wanted = |on: &Element| wanted.is_none_or(|wanted| wanted == *on);
        let all = [Element::Vertex, Element::Face, Element::Edge].into_iter().filter(is_wanted);
        let candidates: Vec<Element> = all.filter(|&on| counts.get(on) == rows).collect();
        match (&self.rows, &candidates[..], wanted) {
            (Rows::Any, &[on], _) => Ok(on),
            (Rows::Any, [], _) => Err(Fault::WrongLength { rows, counts }),
            (Rows::Any, ..) => Err(Fault::Ambiguous { rows, counts, candidates }),
            (_, _, Some(other @ (Element::Edge | Element::Face))) => Err(Fault::OnVertices(other)),
            (Rows::Vertices, ..) if counts.get(Element::Vertex) != rows => {
                Err(Fault::OtherSurface { rows, count: counts.get(Element::Vertex) })
            }
            _ => Ok(Element::Vertex),
        }
    }

    /// Past the last row for an element that has none.
    fn rows_of_elements(&self, mesh: &Mesh, on: Element) -> std::result::Result<Vec<u32>, Fault> {
        let Rows::Listed(vertices) = &self.rows else {
            return Ok(match on {
                Element::Vertex => mesh.vertex_ids().map(|v| mesh.file_vertex(v) as u32).collect(),
                Element::Face => mesh.face_ids().map(|face| mesh.file_face(face) as u32).collect(),
                Element::Edge => (0..mesh.edge_count() as u32).collect(),
            });
        };
        let (mut rows, count) = (vec![u32::MAX; mesh.vertex_count()], mesh.file_vertex_count());
        for (row, &number) in vertices.iter().enumerate().rev() {
            if number as usize >= count {
                return Err(Fault::NoSuchVertex { number, count });
            } else if let Some(vertex) = mesh.vertex_of_file(number as usize) {
                rows[vertex.index()] = row as u32;
            }
        }
        Ok(rows)
    }
}
