import os
import subprocess
import sys
from pathlib import Path

import numpy as np
from PIL import Image

TESTS = Path(__file__).parents[1]
CASES, SCIENCE = TESTS / "cases", TESTS / "science"

PURPLE, YELLOW = (68, 1, 84), (253, 231, 37)
# Seen from +z and unlit, with values from 0 to 1.
FLAT = "lighting=none&map=viridis&min=0&max=1&camera=0,0,1,0,0,0&data="


def grid_triangles(rows, columns, wrap=False):
    i, j = np.mgrid[: rows - (not wrap), : columns - (not wrap)].reshape(2, -1)
    below, after = (i + 1) % rows, (j + 1) % columns
    a, b, c, d = i * columns + j, i * columns + after, below * columns + after, below * columns + j
    return np.vstack([np.c_[a, b, c], np.c_[a, c, d]])


def square(side=5):
    y, x = np.mgrid[-1 : 1 : side * 1j, -1 : 1 : side * 1j].reshape(2, -1)
    return np.c_[x, y, 0 * x], grid_triangles(side, side)


def torus(rings=48, segments=96):
    """Radii 2 and 1, about z."""
    v, u = np.mgrid[:rings, :segments].reshape(2, -1) * 2 * np.pi / [[rings], [segments]]
    positions = np.c_[(2 + np.cos(v)) * np.cos(u), (2 + np.cos(v)) * np.sin(u), np.sin(v)]
    return positions, grid_triangles(rings, segments, wrap=True)


def damaged(seed, positions, triangles):
    """With cracks, unused vertices and triangles that name a vertex twice, all shuffled."""
    random = np.random.default_rng(seed)
    loose = random.choice(len(triangles), 3, replace=False)
    copies = positions[triangles[loose].ravel()]
    triangles = np.vstack([triangles, [[0, 0, 1], [2, 3, 3]]])
    triangles[loose] = len(positions) + np.arange(9).reshape(3, 3)
    positions = np.vstack([positions, copies, 7 + random.random((4, 3))])
    order = random.permutation(len(positions))
    return positions[order], np.argsort(order)[random.permutation(triangles)]


def pixels(path):
    return np.asarray(Image.open(path).convert("RGB")).astype(int)


def sides(path):
    """The colours a little to the left and to the right of the middle."""
    picture = pixels(path)
    height, width, _ = picture.shape
    return [tuple(picture[height // 2, width // 2 + side * height // 4]) for side in (-1, 1)]


def assert_sides(path, *expected):
    np.testing.assert_allclose(sides(path), expected, atol=3)


def python(*words, cwd=None, **settings):
    return subprocess.run(
        [sys.executable, *map(str, words)],
        cwd=cwd,
        env=os.environ | settings,
        capture_output=True,
        text=True,
        encoding="utf-8",
        timeout=120,
    )


def command(*words):
    done = python("-m", "baryview", *words)
    assert done.returncode == 0, done.stderr
    return done.stdout
