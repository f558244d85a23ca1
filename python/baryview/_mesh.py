"""The repaired mesh."""

from __future__ import annotations

import copy
import json
import os
from collections.abc import Iterable
from functools import cached_property
from typing import TYPE_CHECKING, Any, BinaryIO, Protocol, TypeAlias, Union

from numpy.typing import ArrayLike

from . import _comparison, _looks, _native, _numbering, _options, _section
from ._arrays import ELEMENTS, PLURALS, Element, Indices, Numbers, read_only
from ._comparison import Comparison, Reference
from ._data import Column, DataByName, place_all
from ._errors import PathLike, check_choice, format_of, path_of, positive_or_none, read_bytes, warn
from ._numbering import NUMBERINGS, Numbering
from ._section import Section
from ._source import Source, open_arrays, open_source

if TYPE_CHECKING:
    from typing_extensions import Unpack


class _HasVertices(Protocol):
    @property
    def vertices(self) -> Any: ...


class _HasPoints(Protocol):
    @property
    def points(self) -> Any: ...


MeshLike: TypeAlias = Union[
    "Mesh", PathLike, BinaryIO, tuple[ArrayLike, ArrayLike], _HasVertices, _HasPoints
]


class Mesh:
    """A repaired triangle mesh. It never changes, and keeps what took long to measure.

    Repair may drop, merge and split elements. Arrays are in the repaired numbering, and
    `original_vertices` and `original_faces` lead back to the caller's.

    Args:
        positions: Of shape (n, 3), or (n, 2) in a plane. Given alone, it is anything that `read`
            takes.
        triangles: Of shape (m, 3): the vertices of each triangle, counted from zero.

    Raises:
        ValueError: If a shape is wrong, an index is out of range, or no triangle is usable.
    """

    def __init__(self, positions: ArrayLike | MeshLike, triangles: ArrayLike | None = None) -> None:
        self._tables: list[Column] = []
        if isinstance(positions, Mesh) and triangles is None:
            self.__dict__.update(positions.__dict__)
        elif triangles is not None:
            self._adopt(open_arrays("positions", positions, "triangles", triangles))
        elif hasattr(positions, "__array__") and not hasattr(positions, "points"):
            raise ValueError("triangles: they are missing, and points alone are no surface")
        else:
            self._adopt(open_source("positions", positions))

    def _adopt(self, source: Source) -> None:
        self._source, self._model = source, source.model
        self._describe()
        # A view repairs the same arrays again. If repair changed nothing, they are the mesh's own.
        source.arrays = copy.deepcopy(source.arrays) if self._info["repairs"] else None
        prefix = f"{source.name}: " if source.name else ""
        warn(*(prefix + warning for warning in self._info["warnings"]))

    def _describe(self) -> None:
        info: dict[str, Any] = json.loads(self._model.info())
        self._original_counts: list[int] = info.pop("original")
        self._info: dict[str, Any] = info | {"data": dict(info["data"])}
        self._file_format: str = info["format"]
        if not self._source.name:
            self._info["format"] = "arrays"

    def __repr__(self) -> str:
        name = f" {self._source.name!r}" if self._source.name else ""
        counts = f"{self._info['vertices']} vertices, {self._info['triangles']} triangles"
        return f"<baryview.Mesh{name}: {counts}>"

    @property
    def info(self) -> dict[str, Any]:
        """Counts, health, repairs and data, as in `baryview info --json` without `quantities`."""
        return copy.deepcopy(self._info)

    @cached_property
    def positions(self) -> Numbers:
        """The x, y and z of each vertex."""
        return read_only(self._model.positions()).reshape(-1, 3)

    @cached_property
    def triangles(self) -> Indices:
        """The three vertices of each triangle, anticlockwise from outside."""
        return read_only(self._model.triangles()).reshape(-1, 3)

    @cached_property
    def edges(self) -> Indices:
        """The two vertices of each edge, the lower first, in ascending order."""
        return read_only(self._model.edges()).reshape(-1, 2)

    @cached_property
    def original_vertices(self) -> Indices:
        """Each vertex's number before repair. Of merged vertices, the first survives."""
        return read_only(self._model.original_vertices())

    @cached_property
    def original_faces(self) -> Indices:
        """The number before repair of the face or cell that each triangle is, or was cut from."""
        return read_only(self._model.original_faces())

    @cached_property
    def _repaired_vertices(self) -> Indices:
        return self._model.repaired_vertices()

    def values(
        self,
        name: str,
        *,
        numbering: Numbering | None = None,
        edges: ArrayLike | None = None,
        reference: MeshLike | Comparison | None = None,
        **options: Unpack[_options.Options],
    ) -> Numbers:
        """A quantity, or data of the mesh's file: a number or a row for each element.

        NaN is "no value".

        Args:
            name: Such as "gaussian", "edge-mean" or "face-k1". An unknown one lists them all.
            numbering: With "original", a row for each vertex or face that was given. A merged
                vertex has its survivor's value, and a dropped element none. A polygon has the mean
                of its triangles by area, or for "face-area" their sum.
            edges: Pairs of vertices, by default in the original numbering. Values on edges then
                come in this order, and not in that of `Mesh.edges`.
            reference: What "deviation" is measured from.
            **options: `area` is "mixed", "barycentric" or "voronoi". `weighting`, of normals, is
                "angle", "area" or "uniform". `smooth` is a number of passes. `estimator` is
                "one-ring" or "tensor". `scale`, the tensor's, is "auto", a length, or a share of
                the diagonal such as "2%". `direction` is that of building, for "overhang".
        """
        check_choice("numbering", numbering, (*NUMBERINGS, None))
        flat, on, quantity = _native.values(self._model, str(name), _options.complete(options))
        if (quantity == "deviation") != (reference is not None):
            raise ValueError(
                "reference: the quantity 'deviation' needs one, and no other takes one"
            )
        if reference is not None:
            flat = _comparison.compare(self, reference_of(reference), None, "repaired").deviation
        count = _numbering.count(self, on, "repaired")
        values = flat if len(flat) == count else flat.reshape(count, -1)
        if edges is not None:
            if on != "edge":
                raise ValueError(f"edges: {name!r} is on the {PLURALS[on]}, not on the edges")
            return _numbering.pick(values, _numbering.find_edges(self, "edges", edges, numbering))
        if numbering != "original":
            return values
        if on == "face" and quantity:
            return _numbering.over_polygons(self, values, quantity)
        return _numbering.to_original(self, on, values)

    def scale(self, scale: float | str = "auto") -> float:
        """The length that a `scale` comes to on this mesh. The automatic one follows its noise."""
        return _native.scale(self._model, _options.scale_text(scale))

    def section(self, plane: ArrayLike) -> Section:
        """Cuts the mesh where ax + by + cz = d, for the `plane` (a, b, c, d)."""
        return _section.cut(self._model, plane, self._info["unit"])

    def compare(
        self,
        reference: MeshLike,
        *,
        align: bool = False,
        reference_scale: float | None = None,
        tolerance: float | None = None,
        numbering: Numbering = "repaired",
    ) -> Comparison:
        """Measures how far each vertex is from a reference.

        Args:
            reference: The mesh that this one should be.
            align: Whether to turn and shift the reference first, to fit best.
            reference_scale: What its coordinates are multiplied by. Without it, the units that
                the two files state are converted.
            tolerance: The deviation that is allowed either way; by default about 0.1% of the
                diagonal.
            numbering: That of the result's `deviation`.
        """
        check_choice("numbering", numbering, NUMBERINGS)
        scale = positive_or_none("reference_scale", reference_scale)
        tolerance = positive_or_none("tolerance", tolerance)
        placed = Reference(mesh_of("reference", reference), bool(align), scale)
        return _comparison.compare(self, placed, tolerance, numbering)

    def export(
        self,
        path: PathLike,
        *,
        quantities: str | Iterable[str] | None = None,
        data: DataByName | None = None,
        on: Element | None = None,
        edges: bool = True,
        look: PathLike | None = None,
        **options: Unpack[_options.Options],
    ) -> None:
        """Writes the repaired mesh and its numbers, as `baryview export` does.

        Args:
            path: A `.csv`, `.ply`, `.vtp`, `.glb` or `.stl` file, written whole or not at all.
            quantities: Their names; by default those up to "aspect-ratio".
            data: Arrays by name, as for `show`. Their columns come last.
            on: What a CSV has a row for; by default what the quantities, or else the data, are on.
            edges: Whether a PLY or VTP has values on edges. trimesh cannot open such a PLY.
            look: The look whose colours a GLB gets. By default they show the first of
                `quantities` or `data`, or else are the file's own.
            **options: As for `values`. A GLB takes them from its look instead.
        """
        file = path_of("path", path)
        kind = format_of(file, "csv", "ply", "vtp", "glb", "stl")
        check_choice("on", on, (*ELEMENTS, None))
        if not isinstance(quantities, Iterable | None):
            raise ValueError(f"quantities: it is a list of names, not {quantities!r}")
        listed = [quantities] if isinstance(quantities, str) else quantities
        names = None if listed is None else list(dict.fromkeys(map(str, listed)))
        columns = _looks.data_of(self, look) | place_all(self, data)
        shown = [f"builtin:{name.removeprefix('builtin:')}" for name in names or ()] or [*columns]
        if kind != "glb" and look is not None:
            raise ValueError("look: only a GLB takes its colours from a look")
        if kind == "glb" and options:
            raise ValueError(f"{next(iter(options))}: for a GLB, give it as a key of the look")
        link = None
        if kind == "glb" and (look or shown):
            link, shown = _looks.parse(look, shown)
            for name in _looks.missing(self, shown, columns):
                raise ValueError(f"look: it shows “{name}”, which is neither a quantity nor data")
        request = {
            "path": file,
            "format": kind,
            "quantities": names,
            "on": on,
            "edges": bool(edges),
            "look": link,
        }
        all_columns = [*self._tables, *columns.values()]
        warn(*_native.export(self._model, all_columns, _options.complete(options), request))


def read(path: MeshLike, *, data: PathLike | Iterable[PathLike] = ()) -> Mesh:
    """Reads and repairs a mesh. Repairs that matter are warnings, and all are in `Mesh.info`.

    Args:
        path: An OBJ, STL, PLY, OFF, glTF, 3MF, VTK, FreeSurfer or GIFTI file, also gzipped or
            zipped. Or a binary file object, a pair of positions and triangles, or an object of
            trimesh, PyVista or meshio.
        data: Files of data for it: tables, `.npy`, GIFTI or FreeSurfer's. They join the file's own.

    Raises:
        OSError: If a file cannot be read.
        ValueError: If it is refused.
    """
    if isinstance(data, str | os.PathLike) or not isinstance(data, Iterable):
        data = [data]
    files = [path_of("data", file) for file in data]
    if files and isinstance(path, Mesh):
        raise ValueError("data: a Mesh never changes. Give the files when it is first read")
    tables = [Column(file.name, None, True, read_bytes("data", file)) for file in files]
    mesh = mesh_of("path", path)
    for table in tables:
        warn(*mesh._model.attach(table))
        mesh._tables.append(table)
        mesh._describe()
    return mesh


def mesh_of(argument: str, given: object) -> Mesh:
    if isinstance(given, Mesh):
        return given
    mesh = Mesh.__new__(Mesh)
    mesh._tables = []
    mesh._adopt(open_source(argument, given))
    return mesh


def reference_of(given: MeshLike | Comparison) -> Reference:
    if isinstance(given, Comparison):
        return given._reference
    return Reference(mesh_of("reference", given))
