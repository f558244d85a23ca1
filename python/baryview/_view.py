"""A mesh on show, with its data and its look."""

from __future__ import annotations

from collections.abc import Callable, Iterator, MutableMapping
from dataclasses import dataclass
from typing import Any

from numpy.typing import ArrayLike, NDArray

from . import _looks, _native, _saved_page
from ._arrays import Element
from ._comparison import Reference
from ._data import Column, Data, DataByName, Placed, place, place_all
from ._errors import PathLike, path_of, warn
from ._looks import LookOfView
from ._mesh import Mesh

# A view's width is not known here. This is the shape of a figure, and few views are narrower.
_LEAST_ASPECT = 4 / 3


@dataclass(frozen=True)
class Picked:
    """The element whose region was clicked.

    Attributes:
        on: "vertex", "edge" or "face".
        index: Its number in the repaired mesh.
        original_index: Its number before repair, or None for an edge.
        vertices: Its one, two or three vertices in the repaired mesh.
        original_vertices: Their numbers before repair.
        value: That of the data on show. NaN is "no value".
        label: The text that the value stands for, if the data is labels.
    """

    on: Element
    index: int
    original_index: int | None
    vertices: tuple[int, ...]
    original_vertices: tuple[int, ...]
    value: float
    label: str | None


@dataclass(frozen=True)
class Content:
    """The arguments of `show`, checked."""

    mesh: Mesh
    columns: dict[str, Column]
    reference: Reference | None
    look: PathLike | None
    height: int


class ViewData(Placed, MutableMapping[str, Any]):
    """A view's data by name. It takes what `show` takes, and gives arrays in the repaired order."""

    def __init__(self, view: View, columns: dict[str, Column]) -> None:
        self._view, self.mesh, self.columns = view, view.mesh, columns

    def __getitem__(self, name: str) -> NDArray[Any]:
        return self.columns[name].values

    def __setitem__(self, name: str, values: ArrayLike | Data) -> None:
        self.put(name, place(self.mesh, name, self._as_before(name, values)))

    def __delitem__(self, name: str) -> None:
        del self.columns[name]
        self._view._data_changed(name)

    def __iter__(self) -> Iterator[str]:
        return iter(self.columns)

    def __len__(self) -> int:
        return len(self.columns)

    def __repr__(self) -> str:
        return repr(dict(self))

    def put(self, name: str, column: Column) -> None:
        is_first = not self.columns
        self.columns[name] = column
        self._view._data_changed(name)
        if is_first and not self._view._shows(name):
            self._view.look = _looks.parse(self._view.look, [name], insists=True)[0]

    def _as_before(self, name: str, values: ArrayLike | Data) -> ArrayLike | Data:
        """Bare values must not move to other edges than those that they replace were listed for."""
        earlier = self.columns.get(name)
        if earlier is None or isinstance(values, Data) or earlier.told is None:
            return values
        told = earlier.told
        return Data(values, told.on, numbering=told.numbering, edges=told.edges)


class View:
    """A mesh on show, from `show`. In a notebook it is a widget, which follows every change."""

    picked: Picked | None = None
    """The element that was last clicked in a notebook, or None after a click beside the mesh."""

    def _set_up(self, content: Content) -> None:
        self._mesh, self._reference = content.mesh, content.reference
        self._data = ViewData(self, content.columns)
        link = self._checked(content.look or (content.reference and "deviation"))
        size = [content.height * _LEAST_ASPECT, content.height]
        self._is_fitted = "&camera=" not in link
        self._look = self._own(_native.framed_look(content.mesh._model, link, size))

    def __repr__(self) -> str:
        return f"<baryview.View of {self.mesh!r}>"

    @property
    def mesh(self) -> Mesh:
        """The repaired mesh."""
        return self._mesh

    @property
    def look(self) -> str:
        """The link of what is on show. Set it as for `show`; without a camera, the camera stays."""
        return self._look

    @look.setter
    def look(self, look: str) -> None:
        link = self._checked(look)
        camera = [pair for pair in self._look.split("&") if pair.startswith("camera=")]
        self._look = link if "&camera=" in link else self._own("&".join([link, *camera]))

    @property
    def data(self) -> MutableMapping[str, Any]:
        """The data by name. After `view.data["u"] = values`, only those values are sent.

        New values for a name are placed as its last `Data` said. A view that had no data shows the
        first that it gets.
        """
        return self._data

    @data.setter
    def data(self, data: DataByName) -> None:
        columns = place_all(self.mesh, data)
        for name in self._data.keys() - columns.keys():
            del self._data[name]
        for name, column in columns.items():
            self._data.put(name, column)

    def observe(self, handler: Callable[[Any], object], names: str | list[str]) -> None:
        """Calls `handler` when "picked" or "look" changes. Only a notebook reports changes."""

    def save_html(self, path: PathLike) -> None:
        """Writes the view as one HTML file that needs no network, no server and no Python."""
        _saved_page.write(self, path_of("path", path))

    def _columns(self) -> list[Column]:
        return [*self.mesh._tables, *self._data.columns.values()]

    def _data_changed(self, name: str) -> None:
        """For a view that is still connected to what it shows."""

    def _shows(self, name: str) -> bool:
        return any(_looks.is_part_of(shown, name) for shown in _looks.parse(self.look, ())[1])

    def _checked(self, look: object) -> LookOfView:
        text, shown = _looks.parse(look, self._data)
        for name in _looks.missing(self.mesh, shown, self._data):
            warn(f"The look shows “{name}”, which is no quantity and is not in the data.")
        return self._own(text)

    def _own(self, text: str) -> LookOfView:
        link = LookOfView(text)
        link.view = self
        return link
