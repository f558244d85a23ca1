"""Arrays as files in memory, which the readers here and in a view both open."""

from collections.abc import Mapping, Sequence
from html import escape
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._arrays import Numbers


def ply_of(positions: Numbers, triangles: NDArray[Any]) -> bytes:
    header = (
        "ply\nformat binary_little_endian 1.0\n"
        f"element vertex {len(positions)}\n"
        "property double x\nproperty double y\nproperty double z\n"
        f"element face {len(triangles)}\n"
        "property list uchar int vertex_indices\nend_header\n"
    )
    faces = np.empty(len(triangles), [("count", "u1"), ("corners", "<i4", 3)])
    faces["count"], faces["corners"] = 3, triangles
    return b"".join([header.encode(), positions.astype("<f8").tobytes(), faces.tobytes()])


def vtu_of(
    points: Numbers,
    blocks: Sequence[tuple[int, NDArray[Any]]],
    on_points: Mapping[str, NDArray[Any]],
    on_cells: Mapping[str, NDArray[Any]],
) -> bytes:
    """Each block is VTK's number for a type of cell, and a row of points for each such cell."""
    appended: list[bytes] = []

    def tag(name: str, array: NDArray[Any]) -> str:
        # Bytes stay bytes, since they may be colours.
        kind, dtype = ("UInt8", "u1") if array.dtype == np.uint8 else ("Float64", "<f8")
        offset, content = sum(map(len, appended)), array.astype(dtype).tobytes()
        appended.extend([len(content).to_bytes(8, "little"), content])
        return (
            f'<DataArray type="{kind}" Name="{escape(name)}" format="appended" offset="{offset}"'
            f' NumberOfComponents="{int(np.prod(array.shape[1:]))}"/>'
        )

    def section(title: str, arrays: Mapping[str, NDArray[Any]]) -> str:
        return f"<{title}>{''.join(tag(*named) for named in arrays.items())}</{title}>"

    counts = [len(cells) for _, cells in blocks]
    cells = {
        "connectivity": np.concatenate([cells.ravel() for _, cells in blocks]),
        "offsets": np.repeat([cells.shape[1] for _, cells in blocks], counts).cumsum(),
        "types": np.repeat([kind for kind, _ in blocks], counts).astype(np.uint8),
    }
    start = (
        '<VTKFile type="UnstructuredGrid" version="1.0" byte_order="LittleEndian"'
        ' header_type="UInt64"><UnstructuredGrid>'
        f'<Piece NumberOfPoints="{len(points)}" NumberOfCells="{sum(counts)}">'
        f"{section('Points', {'Points': points})}{section('Cells', cells)}"
        f"{section('PointData', on_points)}{section('CellData', on_cells)}"
        '</Piece></UnstructuredGrid><AppendedData encoding="raw">_'
    )
    return b"".join([start.encode(), *appended, b"</AppendedData></VTKFile>"])
