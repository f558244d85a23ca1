"""Opening anything that stands for a mesh."""

import io
import os
import zipfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from . import _foreign, _native
from ._arrays import check_rows, indices_of, points_of
from ._encoding import ply_of
from ._errors import path_of

_KINDS = (
    "a path, a binary file, a Mesh, a pair of positions and triangles, "
    "or an object of trimesh, PyVista or meshio"
)


@dataclass
class Source:
    model: _native.Model
    # The file's name, and then any path inside it. Arrays and objects have none.
    name: str | None = None
    # The name by which the file stands among its companions.
    path_in_folder: str = ""
    # The caller's arrays, until the mesh has settled whether it needs a copy.
    arrays: tuple[Any, Any] | None = None

    def file(self) -> bytes:
        """A file that opens as the same mesh, in the same numbering."""
        if self.arrays:
            return ply_of(*self.arrays)
        content, companions = self.model.source()
        if not content:
            return ply_of(
                self.model.positions().reshape(-1, 3), self.model.triangles().reshape(-1, 3)
            )
        if not companions:
            return content
        packed = io.BytesIO()
        with zipfile.ZipFile(packed, "w") as archive:
            for path, part in {**dict(companions), self.path_in_folder: content}.items():
                archive.writestr(path, part)
        return packed.getvalue()


def open_source(argument: str, given: Any) -> Source:
    """`argument` is what the caller knows it as."""
    if isinstance(given, str | os.PathLike):
        return _open_path(argument, path_of(argument, given))
    if isinstance(given, tuple | list) and len(given) == 2:
        return open_arrays(f"{argument}[0]", given[0], f"{argument}[1]", given[1])
    if (content := _foreign.file_of(argument, given)) is not None:
        return Source(_native.from_bytes(argument, type(given).__name__, content))
    if isinstance(given, io.TextIOBase):
        raise ValueError(f"{argument}: the file is open as text. Open it with the mode 'rb'")
    if isinstance(given, io.IOBase) and hasattr(given, "read"):
        name = getattr(given, "name", None)
        name = _printable(os.path.basename(name)) if isinstance(name, str) else "mesh"
        return Source(_native.from_bytes(argument, name, given.read()), name)
    raise ValueError(f"{argument}: it is {_KINDS}, not {type(given).__name__}")


def open_arrays(of_positions: str, positions: Any, of_triangles: str, triangles: Any) -> Source:
    points, corners = points_of(of_positions, positions), indices_of(of_triangles, triangles)
    check_rows(of_triangles, corners, 3)
    model = _native.from_arrays(of_triangles, points.ravel(), corners.ravel())
    return Source(model, arrays=(points, corners))


def _open_path(argument: str, path: Path) -> Source:
    model, file = _native.from_path(argument, path)
    if path.is_dir():
        name = _printable(file.relative_to(path).as_posix())
        return Source(model, name, name)
    return Source(
        model, _printable(path.relative_to(file.parent).as_posix()), _printable(file.name)
    )


def _printable(name: str) -> str:
    """A name on disk need not be UTF-8."""
    return os.fsencode(name).decode(errors="replace")
