"""A view in a notebook, or in the browser."""

import os
import sys
import tempfile
import warnings
import webbrowser
from pathlib import Path

from ._comparison import Comparison
from ._data import DataByName, place_all
from ._errors import PathLike, whole_number
from ._mesh import MeshLike, mesh_of, reference_of
from ._view import Content, View


def show(
    mesh: MeshLike,
    *,
    data: DataByName | None = None,
    look: PathLike | None = None,
    reference: MeshLike | Comparison | None = None,
    height: int = 420,
    browser: bool | None = None,
) -> View:
    """Shows a mesh: as a widget in JupyterLab or marimo, and elsewhere in the browser.

    Args:
        mesh: Anything that `read` takes.
        data: Arrays by name, with a number, a text or a vector for each vertex, edge or face. The
            length tells which, in the original numbering or the repaired one. Where it cannot,
            give a `Data`.
        look: A link or its fragment such as "data=h&map=viridis", a preset's name, or a PNG that
            Baryview made. By default it shows the first of `data`, or else the curvature.
        reference: A mesh to show the deviation from, or what `Mesh.compare` gave.
        height: That of the widget's picture, in CSS pixels.
        browser: Whether to open the view in the browser, as a file that needs no server. By
            default that is done only outside a notebook.

    Returns:
        The view. Make it the last line of a cell to see it.
    """
    height = whole_number("height", height, 50, 4000)
    opened = mesh_of("mesh", mesh)
    placed = None if reference is None else reference_of(reference)
    content = Content(opened, place_all(opened, data), placed, look, height)
    if not browser and _is_in_notebook():
        return _widget(content)
    view = View()
    view._set_up(content)
    if browser is None or browser:
        _open_in_browser(view)
    return view


def _is_in_notebook() -> bool:
    marimo, ipython = sys.modules.get("marimo"), sys.modules.get("IPython")
    # IPython in a terminal has no kernel.
    return bool(marimo and marimo.running_in_notebook()) or bool(
        ipython and hasattr(ipython.get_ipython(), "kernel")
    )


def _widget(content: Content) -> View:
    try:
        from ._widget import Widget
    except ModuleNotFoundError as error:
        raise ModuleNotFoundError(
            "A view in a notebook needs anywidget, which the extra baryview[notebook] installs. "
            "Or open it in the browser, with browser=True.",
            name=error.name,
        ) from error
    return Widget(content)


def _open_in_browser(view: View) -> None:
    # The file stays, since the browser may read it after this process has ended.
    descriptor, name = tempfile.mkstemp(prefix="baryview-", suffix=".html")
    os.close(descriptor)
    view.save_html(name)
    if not webbrowser.open(Path(name).as_uri()):
        warnings.warn(f"No browser could be started. The view is in {name}.", stacklevel=3)
