"""Prints PyVista's milliseconds from a file to a PNG of its mean curvature.

Imports are not timed.
"""

import sys
import time

import pyvista
import pyvista.plotting

path, size, picture = sys.argv[1:]
started = time.perf_counter()
mesh = pyvista.read(path)
plotter = pyvista.Plotter(off_screen=True, window_size=[int(side) for side in size.split("x")])
plotter.enable_anti_aliasing("msaa", multi_samples=4)
plotter.add_mesh(mesh, scalars=mesh.curvature("mean"), smooth_shading=True)
plotter.screenshot(picture)
print(1000 * (time.perf_counter() - started))
