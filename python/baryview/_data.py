"""The caller's data, and how it finds its elements."""

from __future__ import annotations

import io
import re
from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass, field, replace
from typing import TYPE_CHECKING, Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _native
from ._arrays import ELEMENTS, PLURALS, Element, array_of, numbers_of, read_only
from ._errors import check_choice, warn
from ._numbering import NUMBERINGS, Numbering, count, find_edges, originals, pick, to_original

if TYPE_CHECKING:
    from ._mesh import Mesh

_MOST_LABELS = 4096
_MOST_COMPONENTS = 64
# What the readers take for a part of a file's path, and not of its data's name.
_PATH_LIKE = re.compile(r"[/\\]|^[lr]h\.|(?i:\.(gz|gii|npy|mgh|mgz|annot|label|shape|func))$")


@dataclass(frozen=True, eq=False)
class Data:
    """Values, with what their length cannot tell.

    A bare array does wherever its length fits only one kind of element.

    Attributes:
        values: A number, a text or a row of components for each element. NaN is "no value".
        on: "vertex", "edge" or "face".
        numbering: "original" for the numbering that the mesh was given in, or "repaired".
        edges: The two vertices of each value's edge, in either order and by default in the
            original numbering. Edges that are not listed have no value. Without it, values on
            edges are in the order of `Mesh.edges`.
    """

    values: ArrayLike
    on: Element | None = None
    _: KW_ONLY
    numbering: Numbering | None = None
    edges: ArrayLike | None = None


DataByName: TypeAlias = Mapping[str, ArrayLike | Data]


@dataclass(frozen=True, eq=False)
class Column:
    """Data as the renderers take it: doubles in the repaired mesh's order, or else a file."""

    name: str
    on: Element | None
    is_file: bool
    payload: bytes = field(repr=False)
    values: NDArray[Any] = field(repr=False, default_factory=lambda: np.empty(0))
    # What the caller said of its elements, without the values.
    told: Data | None = None


class Placed:
    """Data whose elements are settled, such as a view's."""

    mesh: Mesh
    columns: dict[str, Column]


def place_all(mesh: Mesh, data: DataByName | None) -> dict[str, Column]:
    if data is None:
        return {}
    if isinstance(data, Placed):
        if not is_numbered_alike(mesh, data.mesh):
            raise ValueError("data: it is that of a view of another mesh")
        return dict(data.columns)
    if not hasattr(data, "items"):
        kind = type(data).__name__
        raise ValueError(f'data: it is a mapping such as {{"name": values}}, not {kind}')
    return {name: place(mesh, name, values) for name, values in data.items()}


def is_numbered_alike(one: Mesh, other: Mesh) -> bool:
    return one is other or all(
        np.array_equal(getattr(one, numbers), getattr(other, numbers))
        for numbers in ("triangles", "original_vertices", "original_faces")
    )


def place(mesh: Mesh, name: str, given: ArrayLike | Data) -> Column:
    column = _place(mesh, name, given)
    if not isinstance(given, Data):
        return column
    edges = None if given.edges is None else np.array(given.edges)
    return replace(column, told=replace(given, values=(), edges=edges))


def _place(mesh: Mesh, name: str, given: ArrayLike | Data) -> Column:
    if not (isinstance(name, str) and name.strip() and name.isprintable()):
        raise ValueError(f"data: a name is a line of text, not {name!r}")
    argument = f"data[{name!r}]"
    if _native.is_reserved(name):
        raise ValueError(f"{argument}: a built-in quantity has that name. Give the data another")
    data = given if isinstance(given, Data) else Data(given)
    check_choice(f"{argument}.on", data.on, (*ELEMENTS, None))
    check_choice(f"{argument}.numbering", data.numbering, (*NUMBERINGS, None))
    values = _rows_of(argument, data.values)
    if data.edges is not None:
        return _column(mesh, name, "edge", _on_edges(mesh, argument, data, values))

    on, numbering = _element_of(mesh, argument, data, len(values))
    numbers = originals(mesh, on) if numbering == "original" else None
    if numbers is None:
        return _column(mesh, name, on, values)
    if on == "vertex":
        kept = mesh._repaired_vertices >= 0
        if not _are_same(values[kept], values[numbers][mesh._repaired_vertices[kept]]):
            warn(f"Merged vertices differ in “{name}”. Only the first one's value was kept.")
    return _column(mesh, name, on, values[numbers])


def _rows_of(argument: str, given: object) -> NDArray[Any]:
    """Text, numbers, or rows of three or more numbers."""
    values = array_of(argument, given)
    if values.size == 0 or values.ndim == 0:
        raise ValueError(f"{argument}: it must have a value for each element, but has no rows")
    values = values.reshape(len(values), -1)
    holds_objects = values.dtype.kind in "OT"
    if holds_objects and any(isinstance(value, str) for value in values.flat):
        texts = [[value if isinstance(value, str) else "" for value in row] for row in values]
        values = np.array(texts)
    elif values.dtype.kind == "S":
        values = np.char.decode(values, "utf-8", "replace")
    if values.dtype.kind == "U":
        if values.shape[1] > 1 or len(np.unique(values)) > _MOST_LABELS:
            raise ValueError(
                f"{argument}: labels are one text for each element, of at most {_MOST_LABELS} kinds"
            )
        return values[:, 0]
    values = numbers_of(argument, values)
    width = values.shape[1]
    if width > _MOST_COMPONENTS:
        advice = "Transpose it" if len(values) < width else "Ravel it, or give the columns apart"
        raise ValueError(
            f"{argument}: it has {len(values)} rows of {width} numbers, "
            f"but a row may have {_MOST_COMPONENTS} at most. {advice}"
        )
    if width == 2:
        return np.pad(values, ((0, 0), (0, 1)))
    return values[:, 0] if width == 1 else values


def _element_of(mesh: Mesh, argument: str, data: Data, length: int) -> tuple[Element, Numbering]:
    kinds = [data.on] if data.on else ELEMENTS
    numberings = [data.numbering] if data.numbering else NUMBERINGS
    fits = [(on, way) for on in kinds for way in numberings if count(mesh, on, way) == length]
    if not fits:
        counts = ", ".join(_counted(mesh, on, data.numbering) for on in kinds)
        raise ValueError(f"{argument}: it has {length} values, but the mesh has {counts}")
    on = fits[0][0]
    if on != fits[-1][0]:
        raise ValueError(
            f"{argument}: its length is ambiguous, since {length} values fit both the "
            f"{PLURALS[on]} and the {PLURALS[fits[-1][0]]}. "
            f"Say which, as in baryview.Data(values, on={on!r})"
        )
    if len(fits) > 1 and originals(mesh, on) is not None:
        raise ValueError(
            f"{argument}: its length is ambiguous, since repair renumbered the {PLURALS[on]} and "
            "left as many. Say which numbering, as in baryview.Data(values, numbering='original')"
        )
    return fits[0]


def _counted(mesh: Mesh, on: Element, numbering: Numbering | None) -> str:
    shown, original = count(mesh, on, numbering or "repaired"), count(mesh, on, "original")
    before = "" if numbering or shown == original else f" ({original} before repair)"
    return f"{shown} {PLURALS[on]}{before}"


def _on_edges(mesh: Mesh, argument: str, data: Data, values: NDArray[Any]) -> NDArray[Any]:
    if data.on not in (None, "edge"):
        raise ValueError(f"{argument}: it lists edges, but is on the {PLURALS[data.on]}")
    edges = find_edges(mesh, f"{argument}.edges", data.edges, data.numbering)
    if len(edges) != len(values):
        raise ValueError(f"{argument}: it has {len(values)} values, but lists {len(edges)} edges")
    listed = np.flatnonzero(edges >= 0)
    if len(listed) < len(edges):
        lost = len(edges) - len(listed)
        warn(f"Left out {lost} of the edges of {argument}, which no triangle has after repair.")
    distinct, firsts = np.unique(edges[listed], return_index=True)
    rows = np.full(len(mesh.edges), -1)
    rows[distinct] = listed[firsts]
    if not _are_same(values[listed], values[rows[edges[listed]]]):
        warn(f"{argument} has different values for one edge. Only the first was kept.")
    return pick(values, rows)


def _are_same(one: NDArray[Any], other: NDArray[Any]) -> bool:
    return np.array_equal(one, other, equal_nan=one.dtype.kind == "f")


def _column(mesh: Mesh, name: str, on: Element, values: NDArray[Any]) -> Column:
    # The renderers tell vectors from numbers by their count, and try the original count too.
    is_vector = values.shape[1:] == (3,) and values.size != count(mesh, on, "original")
    if values.dtype.kind == "f" and (values.ndim == 1 or is_vector):
        payload = values.astype("<f8", copy=False).tobytes()
        return Column(name, on, False, payload, np.frombuffer(payload, "<f8").reshape(values.shape))

    argument, numbers = f"data[{name!r}]", originals(mesh, on)
    if _PATH_LIKE.search(name):
        raise ValueError(f"{argument}: the name of labels or of a tensor cannot be like a file's")
    in_original = to_original(mesh, on, values)
    if numbers is not None and not _are_same(in_original[numbers], values):
        raise ValueError(f"{argument}: a label or a tensor must be the same all over a polygon")
    file = io.BytesIO()
    np.save(file, in_original)
    return Column(f"{name}.npy", on, True, file.getvalue(), read_only(values.copy()))
