"""Read, repair, measure and show triangle meshes, with data on vertices, edges or faces.

>>> mesh = baryview.read("part.stl")  # or baryview.Mesh(positions, triangles)
>>> h = mesh.values("face-mean", scale="1%")
>>> view = baryview.show(mesh, data={"h": h})
>>> baryview.render(mesh, "figure.png", look=view.look)
"""

from . import _native
from ._comparison import Comparison
from ._data import Data
from ._errors import MeshWarning
from ._mesh import Mesh, read
from ._render import render
from ._section import Chain, Section
from ._show import show
from ._view import Picked, View

__version__ = _native.VERSION

__all__ = [
    "Chain",
    "Comparison",
    "Data",
    "Mesh",
    "MeshWarning",
    "Picked",
    "Section",
    "View",
    "read",
    "render",
    "show",
]
