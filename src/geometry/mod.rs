//! Normals, areas and curvature.
