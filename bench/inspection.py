"""Prints MeshLib's milliseconds from files to an answer, its count of triangles, and that answer.

The job is `thickness FILE`, for the least, or `deviation FILE REFERENCE`, for the Hausdorff
distance beside each vertex's signed one. Search trees are timed. Imports are not, and nor is
looking through the values.
"""

import sys
import time

from meshlib import mrmeshpy

job, *paths = sys.argv[1:]
started = time.perf_counter()
mesh, *others = [mrmeshpy.loadMesh(path) for path in paths]
if job == "thickness":
    values = mrmeshpy.computeRayThicknessAtVertices(mesh)
else:
    values = mrmeshpy.findSignedDistances(others[0], mesh)
    back = mrmeshpy.findMaxDistanceSqOneWay(mrmeshpy.MeshPart(mesh), mrmeshpy.MeshPart(others[0]))
milliseconds = 1000 * (time.perf_counter() - started)

sizes = [abs(value) for value in values.vec]
answer = min(sizes) if job == "thickness" else max(back**0.5, *sizes)
print(milliseconds, mesh.topology.numValidFaces(), answer)
