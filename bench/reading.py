"""Prints a peer's milliseconds from a file to a welded mesh, and its triangles and vertices.

Imports are not timed.
"""

import importlib
import importlib.util
import sys
import time
from pathlib import Path
from types import ModuleType


def with_trimesh(trimesh: ModuleType, path: str) -> tuple[int, int]:
    (mesh,) = trimesh.load_scene(path, process=False).geometry.values()
    mesh.merge_vertices()
    return len(mesh.faces), len(mesh.vertices)


def gltf_with_vtk(vtk: ModuleType, path: str) -> tuple[int, int]:
    reader = vtk.vtkGLTFReader()
    reader.SetFileName(path)
    reader.Update()
    parts = reader.GetOutput().NewIterator()
    parts.InitTraversal()
    return welded(vtk, parts.GetCurrentDataObject())


def vtp_with_vtk(vtk: ModuleType, path: str) -> tuple[int, int]:
    reader = vtk.vtkXMLPolyDataReader()
    reader.SetFileName(path)
    reader.Update()
    return welded(vtk, reader.GetOutput())


def welded(vtk: ModuleType, mesh: object) -> tuple[int, int]:
    cleaner = vtk.vtkStaticCleanPolyData()
    cleaner.SetInputData(mesh)
    cleaner.SetTolerance(0)
    cleaner.Update()
    return cleaner.GetOutput().GetNumberOfPolys(), cleaner.GetOutput().GetNumberOfPoints()


name, path = sys.argv[1:]
read = {
    ("trimesh", ".glb"): with_trimesh,
    ("trimesh", ".3mf"): with_trimesh,
    ("vtk", ".glb"): gltf_with_vtk,
    ("vtk", ".vtp"): vtp_with_vtk,
}.get((name, Path(path).suffix))
if read is None or importlib.util.find_spec(name) is None:
    print("not run")
    sys.exit()
module = importlib.import_module(name)
started = time.perf_counter()
counts = read(module, path)
print(1000 * (time.perf_counter() - started), *counts)
