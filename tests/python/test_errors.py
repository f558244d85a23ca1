import io
import warnings

import meshio
import numpy as np
import pytest
import trimesh
from support import CASES, python, square

import baryview
from baryview import Data, Mesh

V, F = square()
MESH = Mesh(V, F)
TETRAHEDRON = Mesh(np.eye(4)[:, :3], [[0, 1, 2], [0, 3, 1], [0, 2, 3], [1, 3, 2]])


def show(data=None, mesh=MESH, **rest):
    return baryview.show(mesh, data=data, browser=False, **rest)


def render(**rest):
    baryview.render(MESH, "a.png", **rest)


REFUSALS = {
    r"positions: .*\(n, 3\), not \(3, 25\)\. Transpose": lambda: Mesh(V.T, F),
    r"positions: .*not \(75,\)": lambda: Mesh(V.ravel(), F),
    "positions: .*real numbers, not complex": lambda: Mesh(V + 1j, F),
    "positions: .*cannot be made an array": lambda: Mesh([[0, 0, 0], [1]], F),
    "triangles: they are missing": lambda: Mesh(V),
    r"triangles: .*not \(24, 4\)": lambda: Mesh(V, F.reshape(-1, 4)),
    "triangles: triangle 15 names vertex 25, but there are 25": lambda: Mesh(V, F + 1),
    "triangles: triangle 0 names vertex -1": lambda: Mesh(V, F - 1),
    "triangles: triangle 0 names vertex 4294967296": lambda: Mesh(V, F + 2**32),
    "triangles: 0.5 is not": lambda: Mesh(V, F + 0.5),
    "triangles: nan is not": lambda: Mesh(V, F * np.nan),
    "triangles: .*not booleans": lambda: Mesh(V, F > 3),
    "triangles: there are no faces": lambda: Mesh(V, F[:0]),
    "triangles: no triangle is left": lambda: Mesh(V * np.nan, F),
    r"mesh\[1\]: .*names vertex 25": lambda: show(mesh=(V, F + 1)),
    "mesh: it is a path.*not int": lambda: show(mesh=3),
    "mesh: .*25": lambda: show(mesh=trimesh.Trimesh(V, F + 1, process=False)),
    "mesh: .*no cells": lambda: show(mesh=meshio.Mesh(V, [])),
    "path: .*open as text": lambda: baryview.read(io.StringIO("v 0 0 0")),
    "path: .*web page": lambda: baryview.read(CASES / "web_page.stl"),
    "reference: .*empty": lambda: MESH.compare(CASES / "empty.obj"),
    "reference: .*needs one": lambda: MESH.values("deviation"),
    "tolerance: .*positive": lambda: MESH.compare(MESH, tolerance=-1),
    "name: .*“curl”.*gaussian": lambda: MESH.values("curl"),
    "area: .*voronoi.*“big”": lambda: MESH.values("mean", area="big"),
    "scale: .*“-1.0”": lambda: MESH.values("face-mean", scale=-1),
    "smooth: .*not 1.5": lambda: MESH.values("mean", smooth=1.5),
    "direction: .*not all zero": lambda: MESH.values("overhang", direction=(0, 0, 0)),
    "smoothing: there is no such option": lambda: MESH.values("mean", smoothing=1),
    "numbering: .*'original'": lambda: MESH.values("mean", numbering="mine"),
    "edges: 'mean' is on the vertices": lambda: MESH.values("mean", edges=[[0, 1]]),
    "plane: it is 4 numbers": lambda: MESH.section((0, 0, 1)),
    "plane: .*not zero": lambda: MESH.section((0, 0, 0, 1)),
    r"path: .*\.csv.*'a\.obj'": lambda: MESH.export("a.obj"),
    "quantities: .*“dihedral”.*edge": lambda: MESH.export("a.csv", quantities=["k1", "dihedral"]),
    "data: it is a mapping": lambda: show(V[:, 0]),
    r"data\['u'\]: it has 7 values.*25 vertices, 56 edges, 32 faces": lambda: show({"u": [0] * 7}),
    r"data\['u'\]: .*25 values.* 32 faces$": lambda: show({"u": Data(V, "face")}),
    r"data\['u'\]: .*ambiguous.*vertices and the faces": lambda: show({"u": range(4)}, TETRAHEDRON),
    r"data\['u'\]: .*no rows": lambda: show({"u": 1.0}),
    r"data\['u'\]: .*complex": lambda: show({"u": V + 1j}),
    r"data\['u'\]\.on: .*not 'cell'": lambda: show({"u": Data(V, "cell")}),
    r"data\['u'\]\.edges: .*0 and 24": lambda: show({"u": Data([1], edges=[[0, 24]])}),
    r"data\['u'\]\.edges: .*vertex 25": lambda: show({"u": Data([1], edges=[[0, 25]])}),
    r"data\['u'\]: .*2 values, but lists 1": lambda: show({"u": Data([1, 2], edges=[[0, 1]])}),
    r"data\['mean'\]: a built-in": lambda: show({"mean": V[:, 0]}),
    "data: a name is a line of text": lambda: show({3: V[:, 0]}),
    "look: “tooon” is neither.*toon": lambda: show(look="tooon"),
    "look: “mapp=magma”: there is no such key": lambda: show(look="mapp=magma"),
    "look: it shows “h”": lambda: render(look="data=h"),
    "look: it shows “g”": lambda: MESH.export("a.glb", look="data=g"),
    "look: .*needs a reference": lambda: render(look="deviation"),
    "size: .*not 0": lambda: render(size=(0, 10)),
    "size: .*not 800": lambda: render(size=800),
    "matcap: this is not a PNG": lambda: render(matcap=CASES / "plain.obj"),
    "height: ": lambda: show(height="tall"),
}

MISSING_FILES = {
    "path: none.stl cannot be read": lambda: baryview.read("none.stl"),
    "reference: none.stl cannot be read": lambda: MESH.compare("none.stl"),
    "data: none.csv cannot be read": lambda: baryview.read((V, F), data="none.csv"),
    "look: none.png cannot be read": lambda: render(look="none.png"),
    "path: .*a.png cannot be written": lambda: baryview.render(MESH, "none/a.png"),
    "path: .*a.ply cannot be written": lambda: MESH.export("none/a.ply"),
    "path: .*a.html cannot be written": lambda: show().save_html("none/a.html"),
}


@pytest.mark.parametrize("message", REFUSALS | MISSING_FILES)
def test_bad_input_names_the_argument_and_the_cause(message, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    kind = ValueError if message in REFUSALS else FileNotFoundError
    with pytest.raises(kind, match=f"^{message}"):
        (REFUSALS | MISSING_FILES)[message]()
    assert list(tmp_path.iterdir()) == []


def test_wild_meshes_are_measured_or_refused():
    random = np.random.default_rng(17)
    coordinates = [0, 1, -1, 0.5, 2, 3, 1e-300, 1e50, 1e300, np.nan, np.inf]
    odds = np.array([9] * 6 + [1] * 5) / 59
    measured = 0
    for _ in range(150):
        count = random.integers(1, 9)
        positions = random.choice(coordinates, (count, 3), p=odds)
        triangles = random.integers(0, count, (random.integers(1, 14), 3))
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", baryview.MeshWarning)
            try:
                mesh = Mesh(positions, triangles)
            except ValueError:
                continue
            for name in ["mean", "edge-mean", "face-mean", "direction1", "thickness"]:
                assert not np.isinf(mesh.values(name, numbering="original")).any()
            assert mesh.section((1, 1, 0, 0.7)).length >= 0
            assert len(mesh.compare(MESH, align=True).deviation) == len(mesh.positions)
            assert "camera=" in show(mesh=mesh).look
            measured += 1
    assert measured > 50


def test_the_command_has_its_exit_statuses():
    refused = python("-m", "baryview", "info", CASES / "empty.obj")
    assert (refused.returncode, refused.stderr[:6]) == (1, "error:")
    misused = python("-m", "baryview", "section")
    assert (misused.returncode, "Usage: baryview section" in misused.stderr) == (2, True)
    assert python("-m", "baryview", "--version").stdout == f"baryview {baryview.__version__}\n"
