"""From what a caller writes as a look to a link."""

from __future__ import annotations

import os
from collections.abc import Collection, Iterable
from typing import TYPE_CHECKING

from . import _native
from ._data import Column, is_numbered_alike

if TYPE_CHECKING:
    from ._comparison import Reference
    from ._mesh import Mesh
    from ._view import View


class LookOfView(str):
    """A view's link. It names data that it does not hold, so it remembers where that is."""

    view: View

    def __reduce__(self) -> tuple[type[str], tuple[str]]:
        return str, (str(self),)


def parse(look: object, names: Iterable[str], *, insists: bool = False) -> tuple[str, list[str]]:
    """Gives the link, and the names that it shows. The first of `names` fills an open choice."""
    if not isinstance(look, str | os.PathLike | None):
        raise ValueError(f"look: it is a link or the name of a preset, not {type(look).__name__}")
    text = None if look is None else os.fsdecode(look)
    first = None if isinstance(look, LookOfView) and not insists else next(iter(names), None)
    return _native.parse_look(text or None, first, insists)


def missing(mesh: Mesh, shown: Iterable[str], data: Collection[str]) -> list[str]:
    """Those of the names on show that are no quantity and no data."""
    return [
        name
        for name in shown
        if not any(is_part_of(name, whole) for whole in data) and not mesh._model.has_field(name)
    ]


def is_part_of(name: str, whole: str) -> bool:
    suffix = name.removeprefix(whole)
    return name.startswith(whole) and (suffix in ("", "-x", "-y", "-z") or suffix.startswith(":"))


def data_of(mesh: Mesh, look: object) -> dict[str, Column]:
    """The data of the view that the look was taken from, if it fits the mesh."""
    if isinstance(look, LookOfView) and is_numbered_alike(mesh, look.view.mesh):
        return dict(look.view._data.columns)
    return {}


def reference_of(mesh: Mesh, look: object) -> Reference | None:
    if isinstance(look, LookOfView) and is_numbered_alike(mesh, look.view.mesh):
        return look.view._reference
    return None
