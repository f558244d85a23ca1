import csv

import meshio
import numpy as np
import pytest
from support import damaged, square, torus

import baryview
from baryview import Data


def placed(mesh, values):
    return baryview.show(mesh, data={"u": values}, browser=False).data["u"]


@pytest.fixture(params=range(8))
def repaired(request):
    positions, triangles = damaged(request.param, *torus(6, 9))
    with pytest.warns(baryview.MeshWarning, match="Dropped 2"):
        mesh = baryview.Mesh(positions, triangles)
    assert (len(mesh.positions), len(mesh.triangles), mesh.info["genus"]) == (54, 108, 1)
    return mesh, positions, triangles


def test_data_in_either_numbering_lands_on_its_elements(repaired):
    mesh, positions, triangles = repaired
    centres = mesh.positions[mesh.triangles].mean(axis=1)
    for original, expected in [
        (positions, mesh.positions),
        (positions[triangles].mean(axis=1), centres),
    ]:
        for form in [
            lambda points: points[:, 0],
            lambda points: points,
            lambda points: np.c_[points, points],
        ]:
            np.testing.assert_allclose(placed(mesh, form(original)), form(expected), atol=1e-12)
            np.testing.assert_array_equal(placed(mesh, form(expected)), form(expected))


def test_values_on_listed_edges(repaired):
    mesh, positions, triangles = repaired
    sides = triangles[:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2)
    is_whole = np.repeat([len(set(corners)) == 3 for corners in triangles], 3)
    lengths = np.linalg.norm(np.subtract(*positions[sides.T]), axis=1)
    on_edges = placed(mesh, Data(lengths[is_whole], edges=sides[is_whole]))
    np.testing.assert_allclose(on_edges, mesh.values("edge-length"))
    np.testing.assert_allclose(mesh.values("edge-length", edges=sides[is_whole]), lengths[is_whole])
    np.testing.assert_array_equal(placed(mesh, Data(on_edges, edges=mesh.edges)), on_edges)

    with pytest.warns(baryview.MeshWarning, match="Left out 2 of the edges"):
        placed(mesh, Data(lengths, edges=sides))
    few = placed(mesh, Data([5], edges=mesh.edges[7:8, ::-1], numbering="repaired"))
    assert np.flatnonzero(~np.isnan(few)).tolist() == [7]


def test_results_in_the_original_numbering(repaired):
    mesh, positions, triangles = repaired
    a, b, c = positions[triangles.T]
    areas = np.linalg.norm(np.cross(b - a, c - a), axis=1) / 2
    found = mesh.values("face-area", numbering="original")
    np.testing.assert_allclose(found, np.where(areas > 0, areas, np.nan))

    sound = baryview.Mesh(*torus(6, 9))
    distances = np.linalg.norm(positions[:, None] - sound.positions, axis=2)
    is_used = distances.min(axis=1) == 0
    expected = np.where(is_used, sound.values("gaussian")[distances.argmin(axis=1)], np.nan)
    np.testing.assert_allclose(mesh.values("gaussian", numbering="original"), expected, atol=1e-12)
    assert mesh.values("direction1", numbering="original").shape == positions.shape
    deviation = mesh.compare(sound, numbering="original").deviation
    np.testing.assert_allclose(deviation, np.where(is_used, 0, np.nan), atol=1e-12)


def test_labels_and_vectors_reach_an_export(repaired, tmp_path):
    mesh, positions, _ = repaired
    data = {"half": np.where(positions[:, 0] > 0, "east", "west"), "p": positions}
    mesh.export(tmp_path / "a.csv", quantities=[], data=data)
    with open(tmp_path / "a.csv") as file:
        rows = list(csv.DictReader(file))
    assert len(rows) == 54
    for row in rows:
        assert row["half"] == ("east" if float(row["x"]) > 0 else "west")
        assert float(row["p-y"]) == float(row["y"]) == positions[int(row["vertex"]), 1]


def test_vectors_that_are_as_many_numbers_as_there_were_vertices(tmp_path):
    positions, triangles = square(3)
    mesh = baryview.Mesh(np.vstack([np.full((18, 3), 9), positions]), triangles + 18)
    mesh.export(tmp_path / "a.vtp", quantities=[], data={"p": positions})
    np.testing.assert_array_equal(baryview.read(tmp_path / "a.vtp").values("p"), positions)


def test_merged_vertices_that_differ_warn(repaired):
    mesh, positions, _ = repaired
    with pytest.warns(baryview.MeshWarning, match="Merged vertices differ in “u”"):
        kept = placed(mesh, np.arange(len(positions)))
    np.testing.assert_array_equal(kept, mesh.original_vertices)


def test_as_many_faces_after_repair_as_before_is_ambiguous():
    points = [[0, 0], [2, 0], [2, 1], [0, 3], [5, 0]]
    blocks = [("line", [[0, 1]]), ("quad", [[0, 1, 2, 3]]), ("triangle", [[1, 4, 2]])]
    mesh = baryview.Mesh(meshio.Mesh(points, blocks))
    with pytest.raises(ValueError, match=r"ambiguous.*numbering="):
        placed(mesh, [7, 8, 9])
    assert placed(mesh, Data([7, 8, 9], numbering="original")).tolist() == [8, 8, 9]
    assert placed(mesh, Data([7, 8, 9], numbering="repaired")).tolist() == [7, 8, 9]
    mean = np.average(mesh.values("min-angle")[:2], weights=mesh.values("face-area")[:2])
    assert mesh.values("min-angle", numbering="original")[1] == pytest.approx(mean)


def test_masked_values_and_none_are_no_value():
    mesh = baryview.Mesh(*square(2))
    for values in [np.ma.masked_equal([1, 2, 3, 4], 2), [1, None, 3, 4], [[1], [np.nan], [3], [4]]]:
        np.testing.assert_array_equal(placed(mesh, values), [1, np.nan, 3, 4])


def test_new_values_go_to_the_edges_that_were_listed():
    mesh = baryview.Mesh(*square(2))
    listed = Data(np.zeros(5), edges=mesh.edges[::-1])
    view = baryview.show(mesh, data={"u": listed}, browser=False)
    view.data["u"] = np.arange(5)
    assert view.data["u"].tolist() == [4, 3, 2, 1, 0]
