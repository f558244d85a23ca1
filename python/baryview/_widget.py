"""A view as a widget. `www/notebook` is its other half."""

from __future__ import annotations

import functools
import hashlib
import math
import time
from typing import Any

import anywidget
import traitlets

from . import _static
from ._data import Column
from ._looks import LookOfView
from ._mesh import Mesh
from ._saved_page import describe, describe_reference, name_of
from ._view import Content, Picked, View

# Jupyter's server drops messages once there are more than a thousand in a second.
_LEAST_SECONDS_BETWEEN_UPDATES = 0.002


class _Carrier(anywidget.AnyWidget):
    """Holds the viewer for all views. It is never displayed.

    It is sent ahead of the first view, because a kernel that is busy could not answer a request.
    """

    _esm = "export default {};"
    files = traitlets.Dict().tag(sync=True)


@functools.cache
def _viewer() -> dict[str, str]:
    files = _static.packed_files()
    version = hashlib.sha256(b"".join(files.values())).hexdigest()[:12]
    return {"version": version, "carrier": _Carrier(files=files).model_id}


class Widget(anywidget.AnyWidget, View):
    """A `View` in a notebook."""

    _esm = _static.read("widget.js").decode()
    _last_update = 0.0

    # An echo could come after a later look, and undo it. marimo sends no subclass of str.
    look = traitlets.Any().tag(sync=True, echo_update=False, to_json=lambda look, _: str(look))
    picked = traitlets.Instance(Picked, allow_none=True, read_only=True)
    height = traitlets.Int().tag(sync=True)

    _viewer = traitlets.Dict().tag(sync=True)
    _fitted_look = traitlets.Unicode().tag(sync=True)
    _mesh_file = traitlets.Dict().tag(sync=True)
    _fixed_data: Any = traitlets.List().tag(sync=True)
    # Each name's data is a trait of its own, `_slot_N`, so that it is sent alone.
    _slot_count = traitlets.Int().tag(sync=True)
    _pick = traitlets.Dict(None, allow_none=True).tag(sync=True, echo_update=False)

    __repr__ = View.__repr__

    def __init__(self, content: Content) -> None:
        self._set_up(content)
        mesh, reference = content.mesh, content.reference
        fixed = [_sendable(table) for table in mesh._tables]
        if reference:
            fixed.append(describe_reference(reference) | {"bytes": reference.mesh._source.file()})
        super().__init__(
            look=self._look,
            height=content.height,
            _viewer=_viewer(),
            _fitted_look=str(self._look) if self._is_fitted else "",
            _mesh_file={"name": name_of(mesh), "bytes": mesh._source.file()},
            _fixed_data=fixed,
        )
        self._slots: list[str] = []
        for name in content.columns:
            self._data_changed(name)
        self.on_msg(_send_viewer)

    def _data_changed(self, name: str) -> None:
        if name not in self._slots:
            slot = traitlets.Any().tag(sync=True)
            self.add_traits(**{f"_slot_{len(self._slots)}": slot})
            self._slots.append(name)
        time.sleep(max(0, Widget._last_update + _LEAST_SECONDS_BETWEEN_UPDATES - time.monotonic()))
        column = self._data.columns.get(name)
        with self.hold_sync():
            setattr(self, f"_slot_{self._slots.index(name)}", column and _sendable(column))
            self._slot_count = len(self._slots)
        Widget._last_update = time.monotonic()

    @traitlets.validate("look")
    def _validate_look(self, proposal: dict[str, Any]) -> LookOfView:
        look: str = proposal["value"]
        if look is self._look:
            return self._look
        # What the browser says must stay as it is, or it would be sent back.
        is_from_browser = "look" in self._property_lock
        return self._own(look) if is_from_browser else self._checked(look)

    @traitlets.observe("_pick")
    def _note_pick(self, change: dict[str, Any]) -> None:
        self.set_trait("picked", change["new"] and _picked(self.mesh, **change["new"]))


def _sendable(column: Column) -> dict[str, Any]:
    return describe(column) | {"bytes": column.payload}


def _send_viewer(widget: Widget, message: object, _buffers: object) -> None:
    """For a page that has not got the carrier. marimo closes it when its cell runs again."""
    if message == {"wants": "viewer"}:
        files = _static.packed_files()
        widget.send({"viewer": list(files)}, list(files.values()))


def _picked(mesh: Mesh, on: Any, index: int, value: float | None, label: str | None) -> Picked:
    if on == "vertex":
        vertices, original = [index], int(mesh.original_vertices[index])
    elif on == "face":
        vertices, original = mesh.triangles[index].tolist(), int(mesh.original_faces[index])
    else:
        vertices, original = mesh.edges[index].tolist(), None
    originals = tuple(mesh.original_vertices[vertices].tolist())
    number = math.nan if value is None else float(value)
    return Picked(on, index, original, tuple(vertices), originals, number, label)
