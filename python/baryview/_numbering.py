"""Between the caller's numbering, the original, and that of the repaired mesh."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, Literal, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ._arrays import Element, Indices, Numbers, check_rows, indices_of

if TYPE_CHECKING:
    from ._mesh import Mesh

Numbering: TypeAlias = Literal["original", "repaired"]
NUMBERINGS: tuple[Numbering, ...] = ("original", "repaired")


def count(mesh: Mesh, on: Element, numbering: Numbering) -> int:
    if numbering == "original" and on != "edge":
        return mesh._original_counts[on == "face"]
    return int(mesh._info[{"vertex": "vertices", "edge": "edges", "face": "triangles"}[on]])


def originals(mesh: Mesh, on: Element) -> Indices | None:
    """The original number of each element, or None if nothing was renumbered."""
    if on == "edge":
        return None
    numbers = mesh.original_vertices if on == "vertex" else mesh.original_faces
    is_same = np.array_equal(numbers, np.arange(count(mesh, on, "original")))
    return None if is_same else numbers


def pick(values: NDArray[Any], rows: Indices) -> NDArray[Any]:
    """Row −1 has no value."""
    picked = values[rows]
    picked[rows < 0] = "" if values.dtype.kind == "U" else np.nan
    return picked


def to_original(mesh: Mesh, on: Element, values: NDArray[Any]) -> NDArray[Any]:
    """A polygon gets the value of one of its triangles."""
    numbers = originals(mesh, on)
    if numbers is None:
        return values
    if on == "vertex":
        return pick(values, mesh._repaired_vertices)
    rows = np.full(count(mesh, on, "original"), -1)
    rows[numbers] = np.arange(len(numbers))
    return pick(values, rows)


def over_polygons(mesh: Mesh, values: Numbers, quantity: str) -> Numbers:
    """A polygon gets its triangles' mean by area, or the sum of their areas."""
    result, numbers = to_original(mesh, "face", values), mesh.original_faces

    def total(parts: NDArray[Any]) -> NDArray[Any]:
        return np.bincount(numbers, parts, len(result))

    is_split = total(np.ones(len(numbers))) > 1
    if not is_split.any():
        return result
    if quantity == "face-area":
        return np.where(is_split, total(values), result)
    weights = np.where(np.isnan(values), 0, mesh.values("face-area"))
    with np.errstate(invalid="ignore"):
        return np.where(is_split, total(weights * np.nan_to_num(values)) / total(weights), result)


def find_edges(mesh: Mesh, argument: str, given: object, numbering: Numbering | None) -> Indices:
    """The edge between each pair of vertices, or −1 where repair may have removed it."""
    pairs = indices_of(argument, given).astype(np.int64)
    check_rows(argument, pairs, 2)
    if numbering is None:
        numbering = "repaired" if np.array_equal(pairs, mesh.edges) else "original"
    vertices = count(mesh, "vertex", numbering)
    strays = pairs[(pairs < 0) | (pairs >= vertices)]
    if strays.size:
        raise ValueError(
            f"{argument}: it names vertex {strays[0]}, "
            f"but there are {vertices} vertices, counted from zero"
        )
    ends = np.sort(mesh._repaired_vertices[pairs] if numbering == "original" else pairs, axis=1)
    # Edges are ordered by lower vertex, then by higher.
    keys, wanted = mesh.edges @ [vertices, 1], ends @ [vertices, 1]
    found = np.searchsorted(keys, wanted).clip(max=len(keys) - 1)
    found[keys[found] != wanted] = -1
    may_be_gone = numbering == "original" and mesh._info["repairs"]
    if (found < 0).any() and not (may_be_gone and (found >= 0).any()):
        first, second = pairs[found < 0][0]
        raise ValueError(f"{argument}: no edge joins vertices {first} and {second}")
    return found.astype(np.int64)
