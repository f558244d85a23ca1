"""Prints the milliseconds from NumPy arrays to K and H, and the mean of H.

The arguments are `baryview` or `igl`, and a PLY. Imports and reading the file are not timed.
"""

import sys
import time
from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

import baryview

Numbers = NDArray[np.float64]
Measure = Callable[[Numbers, NDArray[np.int64]], tuple[Numbers, Numbers]]


def with_baryview(positions: Numbers, triangles: NDArray[np.int64]) -> tuple[Numbers, Numbers]:
    mesh = baryview.Mesh(positions, triangles)
    return mesh.values("gaussian"), mesh.values("mean")


def with_igl() -> Measure:
    import igl
    import scipy.sparse  # noqa: F401
    from peers import curvatures_with_igl

    return lambda positions, triangles: curvatures_with_igl(igl, positions, triangles)


name, path = sys.argv[1:]
measure = with_baryview if name == "baryview" else with_igl()
file = baryview.read(path)
arrays = file.positions, file.triangles
started = time.perf_counter()
gaussian, mean = measure(*arrays)
print(1000 * (time.perf_counter() - started), np.nanmean(mean))
