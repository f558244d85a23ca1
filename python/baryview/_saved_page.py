"""The page that `www/share/save-page.ts` writes. `www/share/saved/contents.ts` gives its format."""

from __future__ import annotations

import base64
import gzip
import html
import json
import re
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

from . import _static

if TYPE_CHECKING:
    from ._comparison import Reference
    from ._data import Column
    from ._mesh import Mesh
    from ._view import View

# No string in a browser may be as long as a large mesh.
_PIECE_BYTES = 3 << 20
_READERS = {
    **dict.fromkeys(["arrays", "obj", "stl", "ply", "off"], ()),
    **dict.fromkeys(["gltf", "glb"], ("scenes", "draco")),
    "3mf": ("scenes",),
}


def name_of(mesh: Mesh) -> str:
    return mesh._source.name or "mesh"


def describe(column: Column) -> dict[str, Any]:
    on = {"on": column.on} if column.on else {}
    return {"kind": "table" if column.is_file else "values", "name": column.name, **on}


def describe_reference(reference: Reference) -> dict[str, Any]:
    scale = {"scale": reference.scale} if reference.scale else {}
    options = {"align": reference.align, **scale}
    return {"kind": "reference", "name": name_of(reference.mesh), "options": options}


def write(view: View, path: Path) -> None:
    pieces = list(_pieces(view))
    try:
        with path.open("wb") as file:
            file.writelines(pieces)
    except OSError as error:
        raise type(error)(f"path: {path} cannot be written: {error.strerror}") from error


def _pieces(view: View) -> Iterator[bytes]:
    mesh, reference, columns = view.mesh, view._reference, view._columns()
    data = [(describe(column), _packed(column.payload)) for column in columns]
    if reference:
        data.append((describe_reference(reference), _packed_mesh(reference.mesh)))
    contents = {
        "version": 1,
        "look": view.look,
        "mesh": {"kind": "file", "name": name_of(mesh)},
        "data": [description for description, _ in data],
    }
    blanks = {
        "title": html.escape(name_of(mesh)),
        "contents": json.dumps(contents).replace("<", "\\u003c"),
    }
    opening = _static.read("saved-opening.html").decode()
    yield re.sub(r"\{\{(\w+)}}", lambda blank: blanks[blank[1]], opening).encode()

    # Both renderers, because it may be opened in any browser.
    modules = {"engine", "webgpu", "webgl2", *_readers(mesh)}
    modules.update(_readers(reference.mesh) if reference else ())
    modules.update("science" for column in columns if column.is_file)
    for name in sorted(modules):
        yield from _part(name, _static.read(f"{name}.gz"))
    yield from _part("mesh", _packed_mesh(mesh))
    for index, (_, packed) in enumerate(data):
        yield from _part(f"data-{index}", packed)
    yield b"<script>" + _static.read("saved.js") + b"</script>\n"


def _readers(mesh: Mesh) -> tuple[str, ...]:
    images = ("images",) if mesh._info["textures"] else ()
    # A folder or a ZIP may hold files of data.
    science = ("science",) if mesh._info["data"] or mesh._info["repairs"] else ()
    return _READERS.get(mesh._file_format, ("science",)) + images + science


def _packed(content: bytes) -> bytes:
    return gzip.compress(content, compresslevel=1, mtime=0)


def _packed_mesh(mesh: Mesh) -> bytes:
    file = mesh._source.file()
    return file if file.startswith(b"\x1f\x8b") else _packed(file)


def _part(name: str, packed: bytes) -> Iterator[bytes]:
    for start in range(0, len(packed), _PIECE_BYTES):
        text = base64.b64encode(packed[start : start + _PIECE_BYTES])
        yield b'<script type="text/plain" data-part="%s">%s</script>\n' % (name.encode(), text)
