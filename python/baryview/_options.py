"""The options that quantities are computed with."""

import numbers
from collections.abc import Mapping
from typing import Literal, TypedDict

from numpy.typing import ArrayLike

from ._arrays import tuple_of
from ._errors import whole_number


class Options(TypedDict, total=False):
    area: Literal["mixed", "barycentric", "voronoi"]
    weighting: Literal["angle", "area", "uniform"]
    smooth: int
    estimator: Literal["one-ring", "tensor"]
    scale: float | str
    direction: ArrayLike


_DEFAULTS: Options = {
    "area": "mixed",
    "weighting": "angle",
    "smooth": 0,
    "estimator": "one-ring",
    "scale": "auto",
    "direction": (0, 0, 1),
}


def complete(options: Mapping[str, object]) -> dict[str, object]:
    """Every option, in the type that `Options` in `values.rs` takes."""
    for name in options.keys() - _DEFAULTS.keys():
        raise ValueError(f"{name}: there is no such option. There are: {', '.join(_DEFAULTS)}")
    given = {**_DEFAULTS, **options}
    return {
        **{name: str(given[name]) for name in ("area", "weighting", "estimator")},
        "smooth": whole_number("smooth", given["smooth"], 0, 1000),
        "scale": scale_text(given["scale"]),
        "direction": tuple_of("direction", given["direction"], 3),
    }


def scale_text(scale: object) -> str:
    return str(float(scale) if isinstance(scale, numbers.Real) else scale)
