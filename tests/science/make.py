"""Writes the files of this folder with VTK, nibabel and NumPy, for our readers to meet their bytes.

Every value follows from a position or a number, which `tests/io` works out again.
"""

import os
from pathlib import Path

import nibabel
import numpy as np
import vtk
from nibabel import freesurfer, gifti
from vtk.util.numpy_support import numpy_to_vtk

OCTAHEDRON = np.array([[1, 0, 0], [-1, 0, 0], [0, 2, 0], [0, -2, 0], [0, 0, 3], [0, 0, -3]], "f4")
TRIANGLES = np.array(
    [[0, 2, 4], [2, 1, 4], [1, 3, 4], [3, 0, 4], [2, 0, 5], [1, 2, 5], [3, 1, 5], [0, 3, 5]], "i4"
)
DEPTH = (OCTAHEDRON @ [1, 2, 3] / 4).astype("f4")
REGIONS = np.array([0, 1, 1, 2, 2, 0], "i4")
NAMES = ["front", "side & <back>", "crown"]
COLOURS = [(255, 0, 0), (0, 51, 255), (0, 204, 0)]


def with_data(dataset: vtk.vtkDataSet) -> vtk.vtkDataSet:
    points = np.array([dataset.GetPoint(i) for i in range(dataset.GetNumberOfPoints())])
    cells = range(dataset.GetNumberOfCells())
    for section, name, values in [
        (dataset.GetPointData(), "height", points @ [1, 2, 3]),
        (dataset.GetPointData(), "flow rate", points[:, [1, 2, 0]].astype("f4")),
        (dataset.GetCellData(), "number", np.array(cells, "i2")),
    ]:
        array = numpy_to_vtk(np.ascontiguousarray(values), deep=True)
        array.SetName(name)
        section.AddArray(array)
    dataset.GetPointData().SetActiveScalars("height")
    dataset.GetPointData().SetActiveVectors("flow rate")
    material = vtk.vtkStringArray()
    material.SetName("material")
    for cell in cells:
        material.InsertNextValue(["mild steel", "brass"][cell % 2])
    dataset.GetCellData().AddArray(material)
    return dataset


def lattice() -> vtk.vtkPoints:
    """4 × 2 × 2 points, a unit apart."""
    points = vtk.vtkPoints()
    for z, y, x in np.ndindex(2, 2, 4):
        points.InsertNextPoint(x, y, z)
    return points


def polydata() -> vtk.vtkPolyData:
    """A vertex, a line, then three unit squares in a row: a quad, triangles and a strip."""
    data = vtk.vtkPolyData()
    data.SetPoints(lattice())
    data.Allocate()
    for kind, points in [
        (vtk.VTK_VERTEX, [8]),
        (vtk.VTK_LINE, [8, 9]),
        (vtk.VTK_QUAD, [0, 1, 5, 4]),
        (vtk.VTK_TRIANGLE, [1, 2, 6]),
        (vtk.VTK_TRIANGLE, [1, 6, 5]),
        (vtk.VTK_TRIANGLE_STRIP, [6, 2, 7, 3]),
    ]:
        data.InsertNextCell(kind, len(points), points)
    return data


def solids() -> vtk.vtkUnstructuredGrid:
    """Three unit cubes in a row: a hexahedron, a voxel and a polyhedron."""
    grid = vtk.vtkUnstructuredGrid()
    grid.SetPoints(lattice())
    grid.InsertNextCell(vtk.VTK_HEXAHEDRON, 8, [0, 1, 5, 4, 8, 9, 13, 12])
    grid.InsertNextCell(vtk.VTK_VOXEL, 8, [1, 2, 5, 6, 9, 10, 13, 14])
    sides = [
        [2, 6, 7, 3],
        [10, 11, 15, 14],
        [2, 3, 11, 10],
        [6, 14, 15, 7],
        [2, 10, 14, 6],
        [3, 7, 15, 11],
    ]
    stream = vtk.vtkIdList()
    for number in [len(sides), *(number for side in sides for number in [4, *side])]:
        stream.InsertNextId(number)
    grid.InsertNextCell(vtk.VTK_POLYHEDRON, stream)
    return grid


def image() -> vtk.vtkImageData:
    data = vtk.vtkImageData()
    data.SetDimensions(4, 2, 2)
    return data


def write_vtk(stem: str, dataset: vtk.vtkDataSet, xml_writer: type, extension: str) -> None:
    def write(writer: vtk.vtkAlgorithm, name: str, *settings: str) -> None:
        for setting in settings:
            getattr(writer, setting)()
        writer.SetInputData(dataset)
        writer.SetFileName(f"{stem}-{name}")
        writer.Write()

    for version in (42, 51):
        for kind in ("ASCII", "Binary"):
            writer = vtk.vtkDataSetWriter()
            writer.SetFileVersion(version)
            write(writer, f"{kind.lower()}-{version}.vtk", f"SetFileTypeTo{kind}")
    for name, *settings in [
        ("ascii", "SetDataModeToAscii"),
        ("inline", "SetDataModeToBinary", "SetCompressorTypeToNone"),
        ("inline-zlib", "SetDataModeToBinary", "SetHeaderTypeToUInt64"),
        ("raw", "EncodeAppendedDataOff", "SetCompressorTypeToNone", "SetByteOrderToBigEndian"),
        ("raw-lz4", "EncodeAppendedDataOff", "SetCompressorTypeToLZ4", "SetHeaderTypeToUInt64"),
        ("appended-lzma", "SetCompressorTypeToLZMA", "SetByteOrderToBigEndian"),
    ]:
        writer = xml_writer()
        writer.SetBlockSize(64)
        write(writer, f"{name}.{extension}", *settings)


def write_brain() -> None:
    freesurfer.write_geometry("lh.pial", OCTAHEDRON, TRIANGLES, create_stamp="created by make.py")
    freesurfer.write_morph_data("lh.depth", DEPTH)
    freesurfer.write_morph_data("rh.depth", DEPTH)
    freesurfer.write_annot("lh.regions.annot", REGIONS, np.array([[*c, 0] for c in COLOURS]), NAMES)
    nibabel.MGHImage(DEPTH.reshape(6, 1, 1), np.eye(4)).to_filename("lh.depth.mgz")

    for name, encoding, order in [
        ("text", "ASCII", "C"),
        ("base64", "B64BIN", "F"),
        ("zlib", "B64GZ", "C"),
    ]:
        parts = [(OCTAHEDRON, "pointset"), (TRIANGLES, "triangle")]
        arrays = [gifti.GiftiDataArray(*part, encoding=encoding, ordering=order) for part in parts]
        gifti.GiftiImage(darrays=arrays).to_filename(f"{name}.surf.gii")
    gifti.GiftiImage(darrays=[gifti.GiftiDataArray(DEPTH, "shape")]).to_filename("depth.shape.gii")
    table = gifti.GiftiLabelTable()
    for key, (name, colour) in enumerate(zip(NAMES, COLOURS, strict=True)):
        table.labels.append(gifti.GiftiLabel(key, *(channel / 255 for channel in colour), 1))
        table.labels[-1].label = name
    labels = gifti.GiftiDataArray(REGIONS, "label")
    gifti.GiftiImage(darrays=[labels], labeltable=table).to_filename("regions.label.gii")


def write_numpy() -> None:
    np.save("depth.npy", DEPTH.astype(">f8"))
    np.save("depth-half.npy", DEPTH.astype("f2").reshape(6, 1))
    np.save("flow.npy", OCTAHEDRON)
    np.save("flow-fortran.npy", np.asfortranarray(OCTAHEDRON.astype("i2")))
    np.save("flow-rows.npy", np.ascontiguousarray(OCTAHEDRON.T))
    np.save("upper.npy", np.arange(8) < 4)
    np.save("regions.npy", np.array(NAMES)[REGIONS])


os.chdir(Path(__file__).parent)
write_vtk("squares", with_data(polydata()), vtk.vtkXMLPolyDataWriter, "vtp")
write_vtk("cubes", with_data(solids()), vtk.vtkXMLUnstructuredGridWriter, "vtu")
write_vtk("image", with_data(image()), vtk.vtkXMLImageDataWriter, "vti")
write_brain()
write_numpy()
