"""How far a mesh is from a reference."""

from __future__ import annotations

import json
import math
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

import numpy as np

from . import _native
from ._arrays import Numbers
from ._errors import warn
from ._numbering import Numbering, to_original

if TYPE_CHECKING:
    from ._mesh import Mesh


@dataclass(frozen=True)
class Reference:
    """A reference, and how it is laid beside the mesh."""

    mesh: Mesh
    align: bool = False
    scale: float | None = None

    @property
    def model(self) -> _native.Model:
        return self.mesh._model


@dataclass(frozen=True, eq=False)
class Comparison:
    """What `Mesh.compare` finds, in the mesh's units. Give it as a `reference` to draw it.

    Attributes:
        deviation: Each vertex's distance to the reference, positive outside it. It is NaN where
            the closest point is on the reference's boundary.
        min: The least deviation.
        max: The greatest.
        mean: Their mean, weighted by area.
        rms: Their root mean square, weighted by area.
        hausdorff: The furthest that a vertex of either mesh is from the other's surface.
        coverage: The share of the area that has a deviation, from 0 to 1.
        tolerance: The deviation that is allowed either way.
        within_tolerance: The share of that area which keeps to it, from 0 to 1.
        reference_scale: What the reference's coordinates were multiplied by.
        alignment: The 4 by 4 matrix that then moved the reference, if it was aligned.
    """

    deviation: Numbers = field(repr=False)
    min: float
    max: float
    mean: float
    rms: float
    hausdorff: float
    coverage: float
    tolerance: float
    within_tolerance: float
    reference_scale: float
    alignment: Numbers | None = field(repr=False)
    _reference: Reference = field(repr=False)


def compare(
    mesh: Mesh, reference: Reference, tolerance: float | None, numbering: Numbering
) -> Comparison:
    text, deviation = _native.compare(mesh._model, reference, tolerance)
    found = json.loads(text)
    warn(*found["doubts"])
    compared, within = found["compared"], found["within"]
    figures = {
        **compared["comparison"],
        "tolerance": within["limit"],
        "within_tolerance": within["share"],
        "reference_scale": compared["scale"],
    }
    return Comparison(
        deviation=to_original(mesh, "vertex", deviation) if numbering == "original" else deviation,
        alignment=compared["alignment"] and np.array(compared["alignment"]["matrix"]),
        _reference=reference,
        **{name: math.nan if figure is None else figure for name, figure in figures.items()},
    )
