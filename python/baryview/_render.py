"""Pictures, with no display."""

import os
import sys

from . import _looks, _native
from ._comparison import Comparison
from ._data import DataByName, place_all
from ._errors import PathLike, format_of, path_of, positive_or_none, read_bytes, warn, whole_number
from ._mesh import MeshLike, mesh_of, reference_of

_LARGEST_SIDE = 16384


def render(
    mesh: MeshLike,
    path: PathLike,
    *,
    data: DataByName | None = None,
    look: PathLike | None = None,
    reference: MeshLike | Comparison | None = None,
    size: tuple[int, int] = (1600, 1200),
    pixel_ratio: float | None = None,
    legend: bool = True,
    matcap: PathLike | None = None,
) -> None:
    """Draws a mesh to a file, as `baryview render` does. It needs no display and no GPU.

    Args:
        mesh: Anything that `read` takes.
        path: A `.png` file, or an `.svg` whose lines are paths. It is written whole or not at all.
        data: Arrays by name, as for `show`.
        look: As for `show`. A view's `look` brings along that view's data and reference.
        reference: As for `show`.
        size: The width and the height in pixels, each up to 16384.
        pixel_ratio: How large lines and lettering are, where 1 is as in a view. By default it is 1
            for each 700 pixels of the shorter side.
        legend: Whether to draw the legends and the panes' titles.
        matcap: An image of a sphere, to light the mesh with.

    Raises:
        OSError: If the file cannot be written, or there is no graphics driver.
        ValueError: If the look shows data that was not given.
    """
    file = path_of("path", path)
    if not (hasattr(size, "__len__") and len(size) == 2):
        raise ValueError(f"size: it is a width and a height such as (1600, 1200), not {size!r}")
    ratio = positive_or_none("pixel_ratio", pixel_ratio)
    if ratio is not None and not 0.25 <= ratio <= 100:
        raise ValueError(f"pixel_ratio: it is a number from 0.25 to 100, not {pixel_ratio!r}")
    picture = {
        "path": file,
        "as_svg": format_of(file, "png", "svg") == "svg",
        "size": [whole_number("size", side, 1, _LARGEST_SIDE) for side in size],
        "pixel_ratio": ratio,
        "legend": bool(legend),
        "matcap": None if matcap is None else read_bytes("matcap", path_of("matcap", matcap)),
    }
    opened = mesh_of("mesh", mesh)
    columns = _looks.data_of(opened, look) | place_all(opened, data)
    placed = _looks.reference_of(opened, look) if reference is None else reference_of(reference)
    picture["look"] = _looks.parse(look or (placed and "deviation"), columns)[0]
    quieten_mesa()
    warn(*_native.render(opened._model, [*opened._tables, *columns.values()], placed, picture))


def quieten_mesa() -> None:
    """Mesa asks the desktop which GPU it prefers, and prints errors where there is no desktop."""
    if sys.platform == "linux" and "XDG_RUNTIME_DIR" not in os.environ:
        os.environ.setdefault("NODEVICE_SELECT", "1")
