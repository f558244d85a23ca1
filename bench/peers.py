"""Prints a peer's milliseconds from a file to its curvatures, and its count of triangles.

The job is `one-ring` for K and H, or `principal` for k1 and k2. Imports are not timed.
"""

import importlib
import sys
import time
from types import ModuleType
from typing import Any


def with_pymeshlab(pymeshlab: ModuleType, path: str) -> int:
    meshes = pymeshlab.MeshSet()
    meshes.load_new_mesh(path)
    for kind in ("Gaussian Curvature", "Mean Curvature"):
        meshes.compute_scalar_by_discrete_curvature_per_vertex(curvaturetype=kind)
        meshes.current_mesh().vertex_scalar_array()
    return meshes.current_mesh().face_number()


def with_igl(igl: ModuleType, path: str) -> int:
    positions, triangles = igl.read_triangle_mesh(path)
    if path.endswith(".stl"):
        positions, _, _, triangles = igl.remove_duplicate_vertices(positions, triangles, 0.0)
    curvatures_with_igl(igl, positions, triangles)
    return len(triangles)


def curvatures_with_igl(igl: ModuleType, positions: Any, triangles: Any) -> tuple[Any, Any]:
    areas = igl.massmatrix(positions, triangles, igl.MASSMATRIX_TYPE_VORONOI).diagonal()
    normals = igl.per_vertex_normals(positions, triangles)
    gaussian = igl.gaussian_curvature(positions, triangles).ravel() / areas
    mean = ((igl.cotmatrix(positions, triangles) @ positions) * normals).sum(axis=1) / (-2 * areas)
    assert gaussian.shape == mean.shape
    return gaussian, mean


def quadrics_with_pymeshlab(pymeshlab: ModuleType, path: str) -> int:
    meshes = pymeshlab.MeshSet()
    meshes.load_new_mesh(path)
    meshes.compute_curvature_principal_directions_per_vertex(method="Quadric Fitting")
    meshes.current_mesh().vertex_scalar_array()
    return meshes.current_mesh().face_number()


def quadrics_with_igl(igl: ModuleType, path: str) -> int:
    positions, triangles = igl.read_triangle_mesh(path)
    igl.principal_curvature(positions, triangles)
    return len(triangles)


if __name__ == "__main__":
    name, job, path = sys.argv[1:]
    measure = {
        ("pymeshlab", "one-ring"): with_pymeshlab,
        ("igl", "one-ring"): with_igl,
        ("pymeshlab", "principal"): quadrics_with_pymeshlab,
        ("igl", "principal"): quadrics_with_igl,
    }[name, job]
    module = importlib.import_module(name)
    if name == "igl":
        importlib.import_module("scipy.sparse")
    started = time.perf_counter()
    count = measure(module, path)
    print(1000 * (time.perf_counter() - started), count)
