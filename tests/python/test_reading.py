import csv
import io
import json
import shutil
import warnings
import zipfile

import meshio
import numpy as np
import pytest
import pyvista
import trimesh
from support import CASES, SCIENCE, command, python, square, torus

import baryview

with open(CASES / "expected.tsv", encoding="utf-8") as table:
    EXPECTED = list(csv.DictReader(table, delimiter="\t"))


@pytest.mark.parametrize("row", EXPECTED, ids=lambda row: row["file"])
def test_each_case_opens_or_is_refused_as_expected(row):
    if row["outcome"] != "mesh":
        with pytest.raises(ValueError, match=f"^path: .*{row['file']}"):
            baryview.read(CASES / row["file"])
        return
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        mesh = baryview.read(CASES / row["file"])
    assert [str(one.message) for one in caught] == [
        f"{row['file']}: {text}" for text in mesh.info["warnings"]
    ]
    assert all(one.filename == __file__ for one in caught)
    assert caught or row["warns"] != "yes"
    assert row["vertices"] in ("-", str(len(mesh.positions)))
    assert row["triangles"] in ("-", str(len(mesh.triangles)))


def test_info_is_the_commands():
    printed = json.loads(command("info", "--json", SCIENCE / "cubes-raw.vtu"))
    del printed["quantities"]
    assert baryview.read(SCIENCE / "cubes-raw.vtu").info == printed


def test_a_file_object_a_folder_and_a_path_into_a_zip(tmp_path):
    (tmp_path / "one").mkdir()
    shutil.copy(CASES / "plain.obj", tmp_path / "one")
    with zipfile.ZipFile(tmp_path / "two.zip", "w") as archive:
        archive.write(CASES / "plain.ply", "cube.ply")
        archive.write(CASES / "geo_open_box.obj", "open.obj")
    content = io.BytesIO((CASES / "plain.off").read_bytes())
    for source in [content, tmp_path / "one", str(tmp_path / "two.zip/cube.ply")]:
        assert baryview.read(source).info["volume"] == pytest.approx(8)
    with pytest.raises(ValueError, match=r"2 meshes.*cube\.ply"):
        baryview.read(tmp_path / "two.zip")


def test_data_beside_a_mesh_is_attached_only_if_the_folder_is_named(tmp_path):
    shutil.copy(CASES / "plain.obj", tmp_path)
    np.save(tmp_path / "u.npy", np.arange(8))
    assert baryview.read(tmp_path / "plain.obj").info["data"] == {}
    assert baryview.read(tmp_path).values("u").tolist() == list(range(8))


def test_files_of_data_join_the_mesh():
    files = [SCIENCE / "flow.npy", SCIENCE / "lh.regions.annot"]
    mesh = baryview.read(SCIENCE / "lh.pial", data=files)
    np.testing.assert_array_equal(mesh.values("flow"), np.load(files[0]))
    assert "crown" in [label["name"] for label in mesh.info["data"]["regions"]["labels"]]
    with pytest.warns(baryview.MeshWarning, match="right hemisphere"):
        baryview.read(SCIENCE / "lh.pial", data=SCIENCE / "rh.depth")


def unaligned(array):
    return np.frombuffer(b"x" + array.tobytes(), array.dtype, offset=1).reshape(array.shape)


LAYOUTS = [
    np.asfortranarray,
    unaligned,
    np.ndarray.tolist,
    lambda array: array[::-1].copy()[::-1],
    lambda array: np.repeat(array, 2, axis=1)[:, ::2],
    lambda array: array.astype(array.dtype.newbyteorder()),
    lambda array: array.astype(object),
]


@pytest.mark.parametrize("kind", np.typecodes["AllInteger"] + np.typecodes["Float"])
def test_any_numeric_type_and_memory_order(kind):
    positions, triangles = square()
    positions = 2 * positions + 2
    for layout in LAYOUTS:
        mesh = baryview.Mesh(layout(positions.astype(kind)), layout(triangles.astype(kind)))
        np.testing.assert_array_equal(mesh.positions, positions)
        np.testing.assert_array_equal(mesh.triangles, triangles)


def test_a_mesh_never_changes():
    positions, triangles = square()
    mesh = baryview.Mesh(positions[:, :2], triangles)
    triangles[:] = 0
    mesh.values("face-area")[:] = 0
    mesh.info["warnings"].append("mine")
    assert mesh.values("face-area").sum() == 4
    assert mesh.info["warnings"] == []
    with pytest.raises(ValueError, match="read-only"):
        mesh.positions[0] = 1


def test_objects_of_other_libraries_keep_their_numbering_and_data():
    positions, triangles = torus(8, 12)
    height = positions[:, 2]
    surface = pyvista.PolyData.from_regular_faces(positions, triangles)
    surface["z"] = height
    own = trimesh.Trimesh(positions, triangles, vertex_attributes={"z": height}, process=False)
    cells = meshio.Mesh(positions, [("triangle", triangles)], point_data={"z": height})
    for given in [surface, pyvista.MultiBlock([surface]), own, cells]:
        mesh = baryview.Mesh(given)
        np.testing.assert_array_equal(mesh.positions, positions)
        np.testing.assert_array_equal(mesh.triangles, triangles)
        np.testing.assert_array_equal(mesh.values("z"), height)
        assert mesh.compare(given).hausdorff < 1e-12
    moved = trimesh.Scene()
    moved.add_geometry(own, transform=trimesh.transformations.translation_matrix([0, 0, 5]))
    np.testing.assert_allclose(baryview.read(moved).positions[:, 2], height + 5)


def test_polygons_and_volumes_keep_the_numbers_of_their_cells():
    volume = pyvista.ImageData(dimensions=(4, 4, 4))
    volume["cell"] = np.arange(27.0)
    hexahedra = volume.to_hexahedra()
    corners = hexahedra.cell_connectivity.reshape(-1, 8)
    blocks = [("line", [[0, 1]]), ("hexahedron", corners)]
    cells = meshio.Mesh(hexahedra.points, blocks, cell_data={"cell": [[0], np.arange(1, 28)]})
    for given, centre in [(volume, 13), (cells, 14)]:
        mesh = baryview.Mesh(given)
        assert mesh.info["volume"] == pytest.approx(27)
        np.testing.assert_array_equal(mesh.values("cell"), mesh.original_faces)
        areas = mesh.values("face-area", numbering="original")
        assert np.isnan(areas[centre])
        assert (areas[-1], areas[-2], np.nansum(areas)) == (3, 2, 54)


def test_meshios_wedge_faces_outwards():
    points = [[0, 0, 0], [1, 0, 0], [0, 1, 0], [0, 0, 2], [1, 0, 2], [0, 1, 2]]
    mesh = baryview.Mesh(meshio.Mesh(points, [("wedge", [range(6)])]))
    assert mesh.info["volume"] == pytest.approx(1)


def test_only_numpy_is_imported():
    program = """
import sys
before = set(sys.modules)
import baryview
baryview.show(sys.argv[1], browser=False)
print(*sorted({name.split(".")[0] for name in set(sys.modules) - before} - sys.stdlib_module_names))
"""
    assert python("-c", program, CASES / "plain.obj").stdout.split() == ["baryview", "numpy"]
