"""The objects of trimesh, PyVista and meshio, known by their attributes and never imported.

Each becomes a VTK file. That reader splits polygons, takes the surface of a volume, and keeps the
numbers and the data of the cells.
"""

import re
import tempfile
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._arrays import check_rows, indices_of, points_of
from ._encoding import vtu_of

_VTK_TRIANGLE = 5
# meshio's shapes, with VTK's numbers for the linear cell and for one of any higher order.
_VTK_TYPES = {
    "vertex": (1, 1),
    "line": (3, 68),
    "triangle": (_VTK_TRIANGLE, 69),
    "quad": (9, 70),
    "polygon": (7, 7),
    "tetra": (10, 71),
    "hexahedron": (12, 72),
    "wedge": (13, 73),
    "pyramid": (14, 74),
}


def file_of(argument: str, given: Any) -> bytes | None:
    """None if it is from none of these libraries."""
    if _has(given, "combine", "n_blocks"):
        return _from_pyvista(given.combine())
    if _has(given, "cast_to_unstructured_grid", "save"):
        return _from_pyvista(given)
    if _has(given, "points", "cells", "point_data", "cell_data"):
        return _from_meshio(argument, given)
    if _has(given, "geometry", "to_mesh"):
        return _from_trimesh(argument, given.to_mesh())
    if _has(given, "vertices", "faces"):
        return _from_trimesh(argument, given)
    return None


def _has(given: object, *names: str) -> bool:
    return all(hasattr(given, name) for name in names)


def _from_pyvista(dataset: Any) -> bytes:
    # A legacy file is not compressed, but cannot hold the turn of an image's axes.
    if not _has(dataset, "strips"):
        dataset = dataset.cast_to_unstructured_grid()
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "mesh.vtk")
        dataset.save(path, binary=True)
        return path.read_bytes()


def _from_meshio(argument: str, mesh: Any) -> bytes:
    blocks = []
    for block in mesh.cells:
        shape, *order = re.split(r"\d+", block.type)
        if shape not in _VTK_TYPES:
            raise ValueError(f"{argument}: cells of the type {block.type!r} are not read")
        cells = indices_of(f"{argument}.cells", block.data)
        if shape == "wedge" and not order:
            # meshio winds this one as Gmsh does.
            cells = cells[:, [0, 2, 1, 3, 5, 4]]
        blocks.append((_VTK_TYPES[shape][bool(order)], cells))
    count = sum(len(cells) for _, cells in blocks)
    if count == 0:
        raise ValueError(f"{argument}: it has no cells, so there is no surface")
    on_cells = {
        name: np.concatenate(parts)
        for name, parts in mesh.cell_data.items()
        if len({np.shape(part)[1:] for part in parts}) == 1
    }
    points = points_of(f"{argument}.points", mesh.points)
    return vtu_of(points, blocks, _fitting(mesh.point_data, len(points)), _fitting(on_cells, count))


def _from_trimesh(argument: str, mesh: Any) -> bytes:
    points = points_of(f"{argument}.vertices", mesh.vertices)
    triangles = indices_of(f"{argument}.faces", mesh.faces)
    check_rows(f"{argument}.faces", triangles, 3)
    on_points = _fitting(getattr(mesh, "vertex_attributes", {}), len(points))
    on_faces = _fitting(getattr(mesh, "face_attributes", {}), len(triangles))
    coloured = getattr(getattr(mesh, "visual", None), "kind", None)
    if coloured == "vertex":
        on_points["RGBA"] = np.asarray(mesh.visual.vertex_colors)
    elif coloured == "face":
        on_faces["RGBA"] = np.asarray(mesh.visual.face_colors)
    return vtu_of(points, [(_VTK_TRIANGLE, triangles)], on_points, on_faces)


def _fitting(attributes: Mapping[Any, Any], count: int) -> dict[str, NDArray[Any]]:
    """These libraries keep other things too beside the numbers for each element."""
    return {
        str(name): values
        for name, values in attributes.items()
        if isinstance(values, np.ndarray)
        and values.dtype.kind in "biuf"
        and values.shape[:1] == (count,)
        and values.size > 0
    }
