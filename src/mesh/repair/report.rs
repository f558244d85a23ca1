//! What repair changed, in numbers and then in words.

use crate::mesh::source::Source;

#[derive(Default)]
pub(super) struct Report {
    pub welded_corners: usize,
    pub short_faces: usize,
    pub polygons: usize,
    pub non_finite_triangles: usize,
    pub folded_triangles: usize,
    pub zero_length_edges: usize,
    pub crack_vertices: usize,
    pub collapsed_triangles: usize,
    pub repeated_triangles: usize,
    pub paired_triangles: usize,
    pub rewound_triangles: usize,
    pub reversed_shells: usize,
    pub unused_vertices: usize,
}

impl Report {
    pub fn write(&self, source: &mut Source) {
        const WARN: bool = true;
        const NOTE: bool = false;
        let face = ["face", "faces"];
        let triangle = ["triangle", "triangles"];
        let vertex = ["vertex", "vertices"];
        let boundary_vertex = ["boundary vertex", "boundary vertices"];
        let corner = ["repeated corner", "repeated corners"];
        #[rustfmt::skip]
        let sentences = [
            (NOTE, "Merged", self.welded_corners, corner, "into shared vertices, which STL lacks"),
            (WARN, "Dropped", self.short_faces, face, "with fewer than three corners"),
            (NOTE, "Split", self.polygons, ["polygon", "polygons"], "into triangles"),
            (WARN, "Dropped", self.non_finite_triangles, triangle, "with a corner that is not a finite number"),
            (WARN, "Dropped", self.folded_triangles, triangle, "with a repeated vertex"),
            (NOTE, "Collapsed", self.zero_length_edges, ["edge", "edges"], "of zero length"),
            (NOTE, "Merged", self.crack_vertices, boundary_vertex, "to close cracks"),
            (NOTE, "Dropped", self.collapsed_triangles, triangle, "whose corners were merged"),
            (WARN, "Dropped", self.repeated_triangles, triangle, "that repeated another"),
            (WARN, "Dropped", self.paired_triangles, triangle, "that lay back to back, where solids touch or a flap has collapsed"),
            (WARN, "Reversed", self.rewound_triangles, triangle, "that faced against the surface around"),
            (WARN, "Reversed", self.reversed_shells, ["shell", "shells"], "that faced inside out"),
            (NOTE, "Dropped", self.unused_vertices, vertex, "that no triangle uses"),
        ];
        for (warn, verb, count, nouns, rest) in sentences {
            if count > 0 {
                let sentence = format!("{verb} {count} {} {rest}.", nouns[usize::from(count > 1)]);
                if warn {
                    source.warnings.push(sentence.clone());
                }
                source.repairs.push(sentence);
            }
        }
    }
}
