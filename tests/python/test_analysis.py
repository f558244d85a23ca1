import csv
import json
import re

import numpy as np
import pytest
from support import CASES, TESTS, command, square, torus

import baryview

OPTIONS = [
    {},
    {"area": "barycentric", "weighting": "uniform", "smooth": 2, "direction": (1, 2, 0)},
    {"estimator": "tensor", "scale": "3%"},
    {"area": "voronoi", "weighting": "area", "scale": 0.4},
]


@pytest.fixture(scope="module")
def ring():
    return baryview.Mesh(*torus())


@pytest.fixture(scope="module")
def rough(tmp_path_factory):
    positions, triangles = torus(12, 20)
    path = tmp_path_factory.mktemp("rough") / "rough.ply"
    noise = np.random.default_rng(1).normal(0, 0.03, positions.shape)
    baryview.Mesh(positions + noise, triangles).export(path, quantities=[])
    return path


def all_quantities(mesh):
    with pytest.raises(ValueError, match="There are: ") as refusal:
        mesh.values("none")
    return str(refusal.value).split("There are: ")[1].split(", ")


def test_curvature_of_a_torus(ring):
    cosine = np.hypot(*ring.positions[:, :2].T) - 2
    np.testing.assert_allclose(ring.values("gaussian"), cosine / (2 + cosine), atol=0.01)
    np.testing.assert_allclose(ring.values("mean"), (1 + cosine) / (2 + cosine), atol=0.01)
    np.testing.assert_allclose(ring.values("face-k1"), 1, atol=0.02)
    ends = ring.positions[ring.edges]
    lengths = np.linalg.norm(ends[:, 0] - ends[:, 1], axis=1)
    np.testing.assert_allclose(ring.values("edge-length"), lengths)
    assert ring.info["genus"] == 1
    assert ring.scale("10%") == pytest.approx(0.1 * np.linalg.norm(ring.info["size"]))


def test_the_docs_name_every_quantity(ring):
    documented = re.findall(r"`([\w-]+)`", (TESTS.parent / "docs/quantities.md").read_text("utf-8"))
    assert len(all_quantities(ring)) >= 30
    assert set(all_quantities(ring)) <= set(documented)


@pytest.mark.parametrize("options", OPTIONS)
def test_every_quantity_and_option_is_as_in_the_command(rough, options):
    mesh = baryview.read(rough)
    names = [name for name in all_quantities(mesh) if name != "deviation"]
    flags = [f"--{key}={str(value).strip('()')}" for key, value in options.items()]
    printed = json.loads(command("info", rough, "--json", "--quantities", ",".join(names), *flags))
    counts = {"vertex": 240, "edge": 720, "face": 480}
    for name in names:
        values, expected = mesh.values(name, **options), printed["quantities"][name]
        width = (3,) if name.startswith("direction") else ()
        assert values.shape == (counts[expected["on"]], *width)
        assert (np.nanmin(values), np.nanmax(values)) == (expected["min"], expected["max"]), name


def test_the_files_data_wins_over_a_newer_quantity(tmp_path):
    path, own = tmp_path / "cube.vtp", np.arange(12.0)
    baryview.read(CASES / "plain.obj").export(path, quantities=[], data={"thickness": own})
    mesh = baryview.read(path)
    np.testing.assert_array_equal(mesh.values("thickness"), own)
    np.testing.assert_allclose(mesh.values("builtin:thickness"), 2)


def test_sections(ring, tmp_path):
    section = ring.section((0, 0, 2, 1.2))
    assert (section.loops, len(section.chains)) == (2, 2)
    assert section.area == pytest.approx(np.pi * (2.8**2 - 1.2**2), rel=0.01)
    assert section.length == pytest.approx(2 * np.pi * 4, rel=0.01)
    np.testing.assert_allclose(section.chains[0].points[:, 2], 0.6)

    [line] = baryview.Mesh(*square()).section([1, 0, 0, 0.25]).chains
    assert not line.closed
    assert sorted(line.points[[0, -1], 1]) == [-1, 1]

    cube = baryview.read(CASES / "plain.obj")
    level = cube.positions[:, 2].mean()
    for name in ["profile.svg", "profile.csv"]:
        cube.section((0, 0, 1, level)).save(tmp_path / name, unit="mm")
        theirs = tmp_path / f"their-{name}"
        command("section", CASES / "plain.obj", f"--plane=0,0,1,{level}", "--unit=mm", "-o", theirs)
        assert (tmp_path / name).read_bytes() == theirs.read_bytes()

    with pytest.warns(baryview.MeshWarning, match="from -1 to 1"):
        assert ring.section((0, 0, 1, 5)).chains == ()


def test_comparison():
    positions, triangles = square()
    mesh, floor = baryview.Mesh(positions, triangles), (2 * positions - [0, 0, 0.5], triangles)
    found = mesh.compare(floor, tolerance=0.6)
    np.testing.assert_allclose([found.min, found.max, found.mean, found.rms], 0.5)
    np.testing.assert_allclose(found.deviation, 0.5)
    assert (found.coverage, found.within_tolerance, found.alignment) == (1, 1, None)
    assert mesh.compare(floor, tolerance=0.4).within_tolerance == 0
    assert mesh.compare(floor, reference_scale=2).mean == pytest.approx(1)
    np.testing.assert_array_equal(mesh.values("deviation", reference=floor), found.deviation)
    with pytest.warns(baryview.MeshWarning, match="reference_scale="):
        mesh.compare((positions * 1000, triangles))


def test_alignment_finds_the_motion(rough):
    mesh = baryview.read(rough)
    stretched = baryview.Mesh(mesh.positions * [1, 1.5, 1], mesh.triangles)
    turn = np.array([[np.cos(0.1), -np.sin(0.1), 0], [np.sin(0.1), np.cos(0.1), 0], [0, 0, 1]])
    moved = stretched.positions @ turn.T + [0.2, 0, 0.1]
    found = stretched.compare((moved, mesh.triangles), align=True)
    assert found.rms < 1e-4
    back = moved @ found.alignment[:3, :3].T + found.alignment[:3, 3]
    np.testing.assert_allclose(back, stretched.positions, atol=1e-3)


@pytest.mark.parametrize("ending", ["csv", "ply", "vtp", "stl", "glb"])
def test_exports_are_the_commands(rough, tmp_path, ending):
    mesh, ours, theirs = baryview.read(rough), tmp_path / f"a.{ending}", tmp_path / f"b.{ending}"
    data = {} if ending == "stl" else {"u": mesh.positions[:, 0]}
    options = {} if ending == "glb" else {"smooth": 1}
    np.save(tmp_path / "u.npy", mesh.positions[:, 0])
    mesh.export(ours, data=data, **options)
    flags = [f"--data={tmp_path / 'u.npy'}"] * len(data) + ["--smooth=1"] * len(options)
    command("export", rough, "-o", theirs, *flags)
    assert ours.read_bytes() == theirs.read_bytes()


def test_a_csv_has_the_rows_of_what_is_named(ring, tmp_path):
    with pytest.warns(baryview.MeshWarning, match="“u” .* left out"):
        ring.export(tmp_path / "a.csv", quantities="dihedral", data={"u": ring.positions[:, 0]})
    with open(tmp_path / "a.csv") as file:
        rows = list(csv.DictReader(file))
    assert list(rows[0]) == ["vertex1", "vertex2", "dihedral"]
    assert [float(row["dihedral"]) for row in rows] == ring.values("dihedral").tolist()
