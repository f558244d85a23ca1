//! What a mesh keeps of its file: numbering, colours, further data, and the story of its repair.

use super::raw::{Colour, RawMesh};
use super::texture::Texturing;
use super::{EdgeId, Element, FaceId, Hemisphere, Mesh, Property, Unit, Up, VertexId};

/// Marks a vertex of the file that is not in the mesh.
pub(super) const DROPPED: u32 = u32::MAX;

/// The three tables of numbers are empty while the mesh's numbering is the file's.
#[derive(Clone, Debug, Default)]
pub(super) struct Source {
    pub vertex_count: usize,
    pub face_count: usize,
    pub file_vertices: Vec<u32>,
    pub file_faces: Vec<u32>,
    pub vertices_of_file: Vec<u32>,
    pub vertex_colours: Vec<Colour>,
    pub face_colours: Vec<Colour>,
    pub corner_colours: Vec<[Colour; 3]>,
    pub texturing: Texturing,
    pub properties: Vec<Property>,
    pub hemisphere: Option<Hemisphere>,
    pub warnings: Vec<String>,
    pub repairs: Vec<String>,
    /// How many of `repairs`, from the first on, are the reader's.
    pub reader_notes: usize,
    pub unit: Option<Unit>,
    pub up: Up,
}

impl Mesh {
    /// The vertex's number in the file, from zero. Of merged vertices, the first one survives.
    pub fn file_vertex(&self, vertex: VertexId) -> usize {
        self.source.file_vertices.get(vertex.index()).map_or(vertex.index(), |&v| v as usize)
    }

    /// The number in the file, from zero, of the face that this triangle is or was cut from. In a
    /// VTK file, that is a cell.
    pub fn file_face(&self, face: FaceId) -> usize {
        self.source.file_faces.get(face.index()).map_or(face.index(), |&f| f as usize)
    }

    /// How many vertices the file has.
    pub fn file_vertex_count(&self) -> usize {
        self.source.vertex_count
    }

    /// How many faces the file has, each polygon counted once; or how many cells of any kind.
    pub fn file_face_count(&self) -> usize {
        self.source.face_count
    }

    /// What became of the file's vertex `number`: a merged vertex gives its survivor, and a dropped
    /// one `None`.
    pub fn vertex_of_file(&self, number: usize) -> Option<VertexId> {
        match self.source.vertices_of_file.get(number) {
            Some(&vertex) => (vertex != DROPPED).then(|| VertexId::new(vertex as usize)),
            None => (number < self.source.vertex_count).then(|| VertexId::new(number)),
        }
    }

    /// The file's own data, and that of the files in its archive or folder which fit it.
    pub fn properties(&self) -> &[Property] {
        &self.source.properties
    }

    /// What was wrong enough with the file that its owner should know, one sentence each.
    pub fn warnings(&self) -> &[String] {
        &self.source.warnings
    }

    /// The [reader's notes](Self::reader_notes), then one sentence for every step of repair that
    /// changed something.
    pub fn repairs(&self) -> &[String] {
        &self.source.repairs
    }

    /// What the file holds and the mesh does not, such as texture coordinates, as sentences.
    pub fn reader_notes(&self) -> &[String] {
        &self.source.repairs[..self.source.reader_notes]
    }

    pub(crate) fn hemisphere(&self) -> Option<Hemisphere> {
        self.source.hemisphere
    }

    /// `properties` are on the repaired elements, and `notes` join the reader's.
    pub(crate) fn add_data(&mut self, properties: Vec<Property>, notes: Vec<String>) {
        let Source { repairs, reader_notes, .. } = &mut self.source;
        for note in notes {
            repairs.insert(*reader_notes, note);
            *reader_notes += 1;
        }
        self.source.properties.extend(properties);
    }

    /// Moves the file's properties to the repaired elements.
    pub(super) fn carry_properties(&mut self, raw: RawMesh) {
        if !raw.face_cells.is_empty() {
            self.source.file_faces = select(raw.face_cells, &self.source.file_faces);
            self.source.face_count = raw.cell_count;
        }
        self.source.hemisphere = raw.hemisphere;
        let file_edges = self.find_file_edges(&raw.edges);
        let mut smeared = Vec::new();
        for mut property in raw.properties {
            if property.on == Element::Vertex && self.merged_vertices_differ(&property.values) {
                smeared.push(property.name.clone());
            }
            let on = property.on;
            property.place(on, &|values| match on {
                Element::Vertex => select(values, &self.source.file_vertices),
                Element::Face => select(values, &self.source.file_faces),
                Element::Edge => self.place_on_edges(&file_edges, &values),
            });
            self.source.properties.push(property);
        }
        if let [name, others @ ..] = &smeared[..] {
            let more = if others.is_empty() { "" } else { " and further data" };
            self.source.warnings.push(format!(
                "Merged vertices differ in “{name}”{more}. Only the first one's value was kept."
            ));
        }
    }

    fn merged_vertices_differ(&self, values: &[f64]) -> bool {
        let mut kept = self.source.vertices_of_file.iter().zip(values).filter(|p| *p.0 != DROPPED);
        kept.any(|(&vertex, &value)| {
            let survivors = values[self.source.file_vertices[vertex as usize] as usize];
            !value.is_nan() && value != survivors
        })
    }

    /// The edge that each of the file's is, if any. Warns of those that no triangle has.
    fn find_file_edges(&mut self, file_edges: &[[u32; 2]]) -> Vec<Option<EdgeId>> {
        let find = |&[a, b]: &[u32; 2]| {
            self.find_edge(self.vertex_of_file(a as usize)?, self.vertex_of_file(b as usize)?)
        };
        let edges: Vec<_> = file_edges.iter().map(find).collect();
        if let count @ 1.. = edges.iter().filter(|edge| edge.is_none()).count() {
            let noun = if count == 1 { "edge" } else { "edges" };
            self.source.warnings.push(format!("Left out {count} {noun} that no triangle has."));
        }
        edges
    }

    fn place_on_edges(&self, file_edges: &[Option<EdgeId>], values: &[f64]) -> Vec<f64> {
        let mut placed = vec![f64::NAN; self.edge_count()];
        for (edge, &value) in file_edges.iter().zip(values) {
            if let Some(edge) = edge {
                placed[edge.index()] = value;
            }
        }
        placed
    }
}

pub(super) fn select<T: Copy>(mut values: Vec<T>, file_numbers: &[u32]) -> Vec<T> {
    if values.is_empty() || file_numbers.is_empty() {
        values.shrink_to_fit();
        return values;
    }
    file_numbers.iter().map(|&number| values[number as usize]).collect()
}
