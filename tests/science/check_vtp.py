"""Reads with VTK the VTP that `tests/io/vtp_export.rs` writes of the octahedron and its data."""

import sys

import numpy as np
import vtk
from vtk.util.numpy_support import vtk_to_numpy

reader = vtk.vtkXMLPolyDataReader()
reader.SetFileName(sys.argv[1])
reader.Update()
mesh = reader.GetOutput()
on_points, on_cells, field = mesh.GetPointData(), mesh.GetCellData(), mesh.GetFieldData()
points = vtk_to_numpy(mesh.GetPoints().GetData())

measures = vtk.vtkMassProperties()
measures.SetInputData(mesh)
assert (len(points), mesh.GetNumberOfPolys()) == (6, 8)
assert np.isclose(measures.GetVolume(), 8)
assert np.isclose(vtk_to_numpy(on_cells.GetArray("face-area")).sum(), measures.GetSurfaceArea())
assert np.array_equal(vtk_to_numpy(on_points.GetArray("flow")), points)
assert list(vtk_to_numpy(on_points.GetArray("regions"))) == [0, 1, 1, 2, 2, 0]
assert field.GetAbstractArray("regions-vertex-label-names").GetValue(1) == "side & <back>"

ends = points[vtk_to_numpy(field.GetArray("edge-vertices"))]
assert np.allclose(
    vtk_to_numpy(field.GetArray("edge-length")), np.linalg.norm(ends[:, 0] - ends[:, 1], axis=1)
)
