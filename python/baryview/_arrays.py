"""From whatever holds numbers, of any type and memory order, to the arrays that are used here."""

from typing import Any, Literal, TypeAlias, TypeVar

import numpy as np
from numpy.typing import NDArray

Element: TypeAlias = Literal["vertex", "edge", "face"]
Numbers: TypeAlias = NDArray[np.float64]
Indices: TypeAlias = NDArray[np.int64]

ELEMENTS: tuple[Element, ...] = ("vertex", "edge", "face")
PLURALS = {"vertex": "vertices", "edge": "edges", "face": "faces"}

_Array = TypeVar("_Array", bound=NDArray[Any])


def array_of(argument: str, given: object) -> NDArray[Any]:
    """Masked numbers become NaN, and masked text empty."""
    # The first use of np.ma imports it, which takes as long as repairing a large mesh.
    if hasattr(given, "filled") and np.ma.is_masked(given):
        masked: Any = given
        if masked.dtype.kind in "US":
            return np.asarray(masked.filled(""))
        if masked.dtype.kind in "biuf":
            return np.asarray(masked.astype(np.float64).filled(np.nan))
    try:
        return np.asarray(given)
    except (ValueError, TypeError, RuntimeError) as error:
        raise ValueError(f"{argument}: it cannot be made an array: {error}") from error


def numbers_of(argument: str, given: object) -> Numbers:
    array = array_of(argument, given)
    if array.dtype.kind not in "biufO":
        raise ValueError(f"{argument}: it must hold real numbers, not {array.dtype.name}")
    try:
        return np.require(array, np.float64, ["C", "ALIGNED"])
    except (ValueError, TypeError, OverflowError) as error:
        raise ValueError(f"{argument}: it must hold real numbers: {error}") from error


def tuple_of(argument: str, given: object, length: int) -> list[float]:
    array = numbers_of(argument, given)
    if array.shape != (length,):
        raise ValueError(f"{argument}: it is {length} numbers, not {given!r}")
    return [float(number) for number in array]


def points_of(argument: str, given: object) -> Numbers:
    """Points in a plane get z = 0."""
    points = numbers_of(argument, given)
    check_rows(argument, points, 3, 2)
    return points if points.shape[1] == 3 else np.pad(points, ((0, 0), (0, 1)))


def indices_of(argument: str, given: object) -> NDArray[np.int32 | np.int64]:
    array = array_of(argument, given)
    if array.dtype.kind == "i" or (array.dtype.kind == "u" and array.dtype.itemsize < 8):
        kind = np.int32 if np.can_cast(array.dtype, np.int32) else np.int64
        return np.require(array, kind, ["C", "ALIGNED"])
    if array.dtype.kind == "b":
        raise ValueError(f"{argument}: it must hold the numbers of vertices, not booleans")
    numbers = numbers_of(argument, array)
    is_index = (numbers == np.trunc(numbers)) & (np.abs(numbers) < 2**53)
    if not is_index.all():
        raise ValueError(f"{argument}: {array[~is_index][0]} is not the number of a vertex")
    return numbers.astype(np.int64)


def check_rows(argument: str, array: NDArray[Any], width: int, *other_widths: int) -> None:
    if array.ndim != 2 or array.shape[1] not in (width, *other_widths):
        advice = ". Transpose it" if array.ndim == 2 and len(array) == width else ""
        raise ValueError(f"{argument}: its shape must be (n, {width}), not {array.shape}{advice}")


def read_only(array: _Array) -> _Array:
    array.flags.writeable = False
    return array
