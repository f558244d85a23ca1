//! One mesh in every format, written without the library's help.

pub struct Shape {
    pub positions: Vec<[f32; 3]>,
    pub triangles: Vec<[u32; 3]>,
}

impl Shape {
    /// A terrain of 2 × `columns` × `rows` triangles.
    pub fn grid(columns: u32, rows: u32, mut height: impl FnMut(u32, u32) -> f32) -> Self {
        let points = (0..=rows).flat_map(|y| (0..=columns).map(move |x| (x, y)));
        let positions = points.map(|(x, y)| [x as f32, y as f32, height(x, y)]).collect();
        let cells = (0..rows).flat_map(|y| (0..columns).map(move |x| y * (columns + 1) + x));
        let above = columns + 1;
        let triangles =
            cells.flat_map(|v| [[v, v + 1, v + above + 1], [v, v + above + 1, v + above]]);
        Self { positions, triangles: triangles.collect() }
    }

    pub fn corners(&self) -> Vec<[[f64; 3]; 3]> {
        let corner = |vertex: u32| self.positions[vertex as usize].map(f64::from);
        self.triangles.iter().map(|triangle| triangle.map(corner)).collect()
    }

    pub fn in_every_format(&self) -> Vec<(&'static str, Vec<u8>)> {
        let (vertices, faces) = (self.positions.len(), self.triangles.len());
        let off = format!("OFF\n{vertices} {faces} 0\n") + &self.lines("", "3", 0);
        vec![
            ("OBJ", self.lines("v ", "f", 1).into()),
            ("text STL", self.text_stl().into()),
            ("binary STL", self.binary_stl()),
            ("text PLY", (self.ply_header("ascii") + &self.lines("", "3", 0)).into()),
            ("little-endian PLY", self.binary_ply(false)),
            ("big-endian PLY", self.binary_ply(true)),
            ("text OFF", off.into()),
            ("big-endian OFF", self.binary_off(true, true)),
            ("little-endian OFF", self.binary_off(false, false)),
        ]
    }

    fn lines(&self, vertex: &str, face: &str, first: u32) -> String {
        let positions = self.positions.iter().map(|position| position.map(f64::from));
        let vertices = positions.map(|[x, y, z]| format!("{vertex}{x} {y} {z}\n"));
        let triangles = self.triangles.iter().map(|triangle| triangle.map(|vertex| vertex + first));
        vertices.chain(triangles.map(|[a, b, c]| format!("{face} {a} {b} {c}\n"))).collect()
    }

    pub fn text_stl(&self) -> String {
        let facet = |corners: &[[f64; 3]; 3]| {
            let corners = corners.map(|[x, y, z]| format!("  vertex {x:e} {y:e} {z:e}\n")).concat();
            format!("facet normal 0 0 0\n outer loop\n{corners} endloop\nendfacet\n")
        };
        format!(
            "solid shape\n{}endsolid shape\n",
            self.corners().iter().map(facet).collect::<String>()
        )
    }

    pub fn binary_stl(&self) -> Vec<u8> {
        let mut bytes = vec![0; 80];
        bytes.extend((self.triangles.len() as u32).to_le_bytes());
        for triangle in &self.triangles {
            bytes.extend([0; 12]);
            bytes.extend(
                triangle
                    .iter()
                    .flat_map(|&v| self.positions[v as usize])
                    .flat_map(f32::to_le_bytes),
            );
            bytes.extend([0; 2]);
        }
        bytes
    }

    fn ply_header(&self, format: &str) -> String {
        let (vertices, faces) = (self.positions.len(), self.triangles.len());
        format!(
            "ply\nformat {format} 1.0\nelement vertex {vertices}\nproperty float x\nproperty float y\n\
             property float z\nelement face {faces}\nproperty list uchar int vertex_indices\nend_header\n"
        )
    }

    pub fn binary_ply(&self, big_endian: bool) -> Vec<u8> {
        let word = if big_endian { u32::to_be_bytes } else { u32::to_le_bytes };
        let format = if big_endian { "binary_big_endian" } else { "binary_little_endian" };
        let mut bytes = self.ply_header(format).into_bytes();
        bytes.extend(self.positions.as_flattened().iter().flat_map(|x| word(x.to_bits())));
        for triangle in &self.triangles {
            bytes.push(3);
            bytes.extend(triangle.map(word).as_flattened());
        }
        bytes
    }

    pub fn binary_off(&self, big_endian: bool, counts_colours: bool) -> Vec<u8> {
        let mut words = vec![self.positions.len() as u32, self.triangles.len() as u32, 0];
        words.extend(self.positions.as_flattened().iter().map(|x| x.to_bits()));
        for &[a, b, c] in &self.triangles {
            words.extend(&[3, a, b, c, 0][..4 + usize::from(counts_colours)]);
        }
        let word = if big_endian { u32::to_be_bytes } else { u32::to_le_bytes };
        b"OFF BINARY\n".iter().copied().chain(words.into_iter().flat_map(word)).collect()
    }
}
