"""Where a plane cuts a mesh."""

from dataclasses import dataclass, field
from typing import Literal

from . import _native
from ._arrays import Numbers, tuple_of
from ._errors import PathLike, check_choice, format_of, path_of, warn


@dataclass(frozen=True, eq=False)
class Chain:
    """One connected line of a section.

    Attributes:
        points: Of shape (n, 3). Seen from the side that is cut away, the solid is on their left.
        closed: Whether the last point joins the first, which is not repeated.
    """

    points: Numbers
    closed: bool


@dataclass(frozen=True, eq=False)
class Section:
    """The profile in which a plane cuts a mesh, from `Mesh.section`.

    Attributes:
        length: Of all chains.
        area: Inside the loops, less that of their holes. An open chain has none.
        loops: How many of the chains are closed.
        chains: The lines of the profile. They are open where the mesh has a boundary.
    """

    length: float
    area: float
    loops: int
    chains: tuple[Chain, ...] = field(repr=False)
    _model: _native.Model = field(repr=False)
    _plane: list[float] = field(repr=False)
    _unit: str | None = field(repr=False)

    def save(
        self, path: PathLike, *, unit: Literal["um", "mm", "cm", "m", "in"] | None = None
    ) -> None:
        """Writes the profile as `.svg` or `.csv`.

        Args:
            path: The file to write.
            unit: That of a mesh whose file states none. With a unit, an SVG is at true scale.
        """
        file = path_of("path", path)
        as_svg = format_of(file, "svg", "csv") == "svg"
        check_choice("unit", unit, ("um", "mm", "cm", "m", "in", None))
        if unit and self._unit and unit != self._unit:
            raise ValueError(f"unit: the mesh's file says that it is in {self._unit}, not {unit}")
        if not self.chains:
            raise ValueError("plane: it misses the mesh, so there is no profile to write")
        _native.save_section(self._model, self._plane, file, as_svg, self._unit or unit)


def cut(model: _native.Model, given: object, unit: str | None) -> Section:
    plane = tuple_of("plane", given, 4)
    length, area, (low, high), lines = _native.section(model, plane)
    if not lines:
        warn(
            f"The plane misses the mesh. With this a, b and c, d must be from {low:g} to {high:g}."
        )
    chains = tuple(Chain(points.reshape(-1, 3), closed) for points, closed in lines)
    return Section(length, area, sum(chain.closed for chain in chains), chains, model, plane, unit)
