//! The independent choices that make up a look.

use super::value::choice;

choice! {
    /// What gives the surface its colour.
    Colouring {
        Material = "material", "Material";
        Data = "data", "Data";
        File = "file", "The file's colours and textures";
        VertexColours = "vertex-colours", "The file's vertex colours";
        FaceColours = "face-colours", "The file's face colours";
        MaxDiagram = "max-diagram", "Max diagram";
        MinDiagram = "min-diagram", "Min diagram";
        Normals = "normals", "Normals";
        Curvature = "curvature", "Shading curvature";
    }
}

choice! {
    /// How data is spread over a triangle. To interpolate, edge and face data is first averaged
    /// to the vertices: on each side of a border apart, for `Patches`. `Edges` keeps each edge's value
    /// all along it, and is `Values` for other data.
    Drawing {
        Regions = "regions", "Constant on its regions";
        Values = "values", "Interpolated values";
        Colours = "colours", "Interpolated colours";
        Patches = "patches", "Interpolated within smooth patches";
        Edges = "edges", "Interpolated between the edges";
    }
}

choice! {
    /// How the ends of the colour map are found.
    RangeRule {
        Auto = "auto", "Automatic";
        Percentiles = "percentiles", "Between percentiles";
        Full = "full", "Full range";
    }
}

choice! {
    /// The area that a vertex stands for.
    Area {
        Mixed = "mixed", "Mixed";
        Barycentric = "barycentric", "Barycentric";
        Voronoi = "voronoi", "Voronoi";
    }
}

choice! {
    /// What a triangle counts for in a vertex normal.
    Weighting {
        Angle = "angle", "By angle";
        Area = "area", "By area";
        Uniform = "uniform", "Equal";
    }
}

choice! {
    /// Where the curvatures of vertices come from.
    Estimator {
        OneRing = "one-ring", "One ring";
        Tensor = "tensor", "Tensor";
    }
}

choice! {
    /// The direction that evenly spaced strokes follow.
    Strokes {
        Off = "off", "None";
        MostCurved = "most-curved", "Where it curves most";
        LeastCurved = "least-curved", "Where it curves least";
        Direction1 = "direction1", "Along maximum curvature";
        Direction2 = "direction2", "Along minimum curvature";
    }
}

choice! {
    /// How data that is a vector is drawn over the surface.
    Vectors {
        Off = "off", "None";
        Arrows = "arrows", "Arrows";
        Strokes = "strokes", "Strokes";
    }
}

/// In radii of the mesh. The camera leaves that much more depth for them.
pub const LONGEST_ARROW: f64 = 0.15;

choice! {
    /// The lighting model.
    Lighting {
        None = "none", "None";
        Lambert = "lambert", "Lambert";
        Phong = "phong", "Phong";
        BlinnPhong = "blinn-phong", "Blinn-Phong";
        Toon = "toon", "Toon";
        Gooch = "gooch", "Gooch";
        Clay = "clay", "Clay";
        Metal = "metal", "Metal";
        Matcap = "matcap", "Your matcap image";
        Zebra = "zebra", "Zebra stripes";
        Raking = "raking", "Raking light";
        Exaggerated = "exaggerated", "Exaggerated shading";
    }
}

impl Lighting {
    /// Whether it adds up the look's lights, and can do so on regions or vertices as well as pixels.
    pub fn is_classical(self) -> bool {
        matches!(self, Self::Lambert | Self::Phong | Self::BlinnPhong | Self::Toon | Self::Gooch)
    }
}

choice! {
    /// Where the lighting model is evaluated.
    LightSite {
        Triangle = "triangle", "Triangle";
        VertexRegion = "vertex-region", "Vertex region";
        EdgeRegion = "edge-region", "Edge region";
        Vertex = "vertex", "Vertex, interpolated";
        Pixel = "pixel", "Pixel";
    }
}

choice! {
    /// Where the curvature that drives enhancement comes from.
    CurvatureSource {
        Screen = "screen", "Screen-space normals";
        Mesh = "mesh", "The mesh's mean curvature";
    }
}

choice! {
    /// Ordered half-toning.
    Halftone {
        Off = "off", "Off";
        Ink = "ink", "One ink";
        Rgb = "rgb", "Per RGB channel";
    }
}

choice! {
    /// What is behind the mesh.
    Background {
        Light = "light", "Light";
        Dark = "dark", "Dark";
        Transparent = "transparent", "Transparent";
    }
}

choice! {
    /// Which troubled edges are marked.
    Highlight {
        Off = "off", "None";
        Boundary = "boundary", "Boundary";
        NonManifold = "nonmanifold", "Non-manifold";
        Both = "both", "Boundary and non-manifold";
    }
}

choice! {
    /// How several panes share the picture.
    Layout {
        Split = "split", "Side by side";
        Wipe = "wipe", "Wipe";
    }
}

choice! {
    /// The camera's projection.
    Projection {
        Perspective = "perspective", "Perspective";
        Orthographic = "orthographic", "Orthographic";
    }
}

choice! {
    /// The axis of the file that points up.
    UpAxis {
        Auto = "auto", "Z for STL, else Y";
        Y = "y", "Y";
        Z = "z", "Z";
    }
}

choice! {
    /// How dragging turns the mesh.
    Orbit {
        Turntable = "turntable", "Turntable";
        Arcball = "arcball", "Free arcball";
    }
}
