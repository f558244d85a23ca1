import json
import pickle
import re
import sys
import webbrowser
from pathlib import Path
from urllib.parse import urlparse
from urllib.request import url2pathname
from xml.etree import ElementTree

import nbclient
import nbformat
import numpy as np
import pytest
from support import CASES, FLAT, PURPLE, TESTS, YELLOW, assert_sides, command, pixels, square

import baryview

POSITIONS, TRIANGLES = square(21)
RIGHT = POSITIONS[:, 0] >= 0


@pytest.fixture
def mesh():
    return baryview.Mesh(POSITIONS, TRIANGLES)


@pytest.fixture
def png(tmp_path):
    return tmp_path / "a.png"


def test_data_on_each_kind_of_element_is_drawn_where_it_belongs(png):
    shifted = (np.vstack([[9, 9, 9], POSITIONS]), TRIANGLES + 1)
    sides = TRIANGLES[:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2)
    for values in [
        np.r_[0, RIGHT],
        RIGHT[TRIANGLES].all(axis=1),
        baryview.Data(RIGHT[sides].all(axis=1), edges=sides + 1),
    ]:
        baryview.render(shifted, png, data={"u": values}, look=FLAT + "u", size=(300, 200))
        assert pixels(png).shape == (200, 300, 3)
        assert_sides(png, PURPLE, YELLOW)


@pytest.mark.parametrize("name", ["a.png", "a.svg"])
def test_pictures_are_the_commands(tmp_path, name):
    ours, theirs, cube = tmp_path / name, tmp_path / f"their-{name}", CASES / "plain.obj"
    baryview.render(cube, ours, look="technical", size=(200, 150))
    command("render", cube, "--look=technical", "--size=200x150", "-o", theirs)
    assert ours.read_bytes() == theirs.read_bytes()
    if name == "a.svg":
        assert ElementTree.parse(ours).findall(".//{*}path")


def test_a_views_look_brings_its_data_along(mesh, png):
    view = baryview.show(mesh, data={"u": RIGHT}, look=FLAT + "u", browser=False)
    view.data["u"] = ~RIGHT
    baryview.render(mesh, png, look=view.look, size=(300, 200))
    assert_sides(png, YELLOW, PURPLE)
    baryview.render((POSITIONS, TRIANGLES), png, look=view.look, data={"u": RIGHT}, size=(300, 200))
    assert_sides(png, PURPLE, YELLOW)
    baryview.render(mesh, png, look=png, data=view.data, size=(300, 200))
    assert_sides(png, YELLOW, PURPLE)
    with pytest.raises(ValueError, match="it shows “u”"):
        baryview.render((POSITIONS, TRIANGLES[::-1]), png, look=view.look)
    assert pickle.loads(pickle.dumps(view.look)) == view.look


def test_a_comparison_is_drawn_as_it_was_made(mesh, png):
    found = mesh.compare((POSITIONS - [0, 0, 0.5], TRIANGLES), reference_scale=2)
    baryview.render(mesh, png, reference=found, look=FLAT + "deviation", size=(300, 200))
    assert_sides(png, YELLOW, YELLOW)


@pytest.mark.parametrize(
    ("look", "link"),
    [
        (None, "preset=gaussian-constant&data=u"),
        ("gaussian-gouraud", "preset=gaussian-gouraud&data=u"),
        ("https://example.org/#data=k1", "preset=gaussian-constant&data=k1"),
        ("min=0&max=2", "preset=gaussian-constant&data=u&min=0&max=2"),
        ("toon", "preset=toon"),
        ("curvature", "preset=curvature"),
        ("preset=mean-edge&camera=1,2,3,0,0,0", "preset=mean-edge"),
    ],
)
def test_the_first_data_is_shown_unless_the_look_has_chosen(mesh, look, link):
    view = baryview.show(mesh, data={"u": RIGHT, "v": RIGHT}, look=look, browser=False)
    assert view.look.startswith(f"v=1&{link}&camera=")


def test_a_view_without_data_shows_the_first_that_it_gets(mesh):
    view = baryview.show(mesh, browser=False)
    before = view.look
    assert "preset=curvature" in before
    view.data.update(u=RIGHT, v=RIGHT)
    assert view.look == before.replace("preset=curvature", "preset=gaussian-constant&data=u")
    view.data = {"w": RIGHT}
    assert (list(view.data), "data=w" in view.look) == (["w"], True)
    with pytest.warns(baryview.MeshWarning, match="“u”"):
        view.look = "data=u"


def test_outside_a_notebook_a_file_opens_in_the_browser(mesh, monkeypatch, tmp_path):
    opened = []
    monkeypatch.setattr(webbrowser, "open", lambda address: opened.append(address) or True)
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    view = baryview.show(mesh, data={"</script>{{title}}": RIGHT})
    [address] = map(urlparse, opened)
    page = Path(url2pathname(address.path)).read_text("utf-8")
    contents = json.loads(re.search('id="contents">(.*?)</script>', page)[1])
    assert address.scheme == "file"
    assert contents["look"] == view.look
    assert contents["data"] == [{"kind": "values", "name": "</script>{{title}}", "on": "vertex"}]

    monkeypatch.setattr(webbrowser, "open", lambda _: False)
    with pytest.warns(UserWarning, match="No browser.*baryview-.*html"):
        baryview.show(mesh)


def test_a_notebook_without_the_extra_is_told_of_it(mesh, monkeypatch):
    monkeypatch.setattr("baryview._show._is_in_notebook", lambda: True)
    monkeypatch.setitem(sys.modules, "anywidget", None)
    with pytest.raises(ModuleNotFoundError, match=r"baryview\[notebook\]"):
        baryview.show(mesh)


def test_the_example_notebook_saves_its_figure(tmp_path):
    notebook = nbformat.read(TESTS.parent / "examples/values-on-edges.ipynb", 4)
    nbclient.NotebookClient(notebook, resources={"metadata": {"path": tmp_path}}).execute()
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    assert not [output for output in outputs if output.get("name") == "stderr"]
    assert any("application/vnd.jupyter.widget-view+json" in it.get("data", {}) for it in outputs)

    red, _, blue = pixels(tmp_path / "strain.png").T
    assert red.shape == (1200, 900)
    assert (red > blue + 40).mean() > 0.02
    assert (blue > red + 40).mean() > 0.02
    assert (red[[0, -1]] == 255).all(), "the figure has the whole mesh"
    assert (tmp_path / "strain.html").read_text("utf-8").startswith("<!doctype html>")
