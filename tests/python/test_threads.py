import signal
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import numpy as np
import pytest
from support import pixels, torus

import baryview


@contextmanager
def ctrl_c_when(is_time):
    """Another thread presses the keys, which it can only while the GIL is free."""
    ended = threading.Event()

    def watch():
        while not ended.wait(0.005):
            if is_time():
                return signal.raise_signal(signal.SIGINT)

    # A process that was started in the background ignores the signal.
    earlier = signal.signal(signal.SIGINT, signal.default_int_handler)
    watcher = threading.Thread(target=watch)
    try:
        with pytest.raises(KeyboardInterrupt):  # noqa: PT012
            watcher.start()
            yield
    finally:
        ended.set()
        watcher.join()
        signal.signal(signal.SIGINT, earlier)


def test_ctrl_c_stops_a_picture_and_leaves_no_file(tmp_path):
    mesh = baryview.Mesh(*torus())
    with ctrl_c_when(lambda: any(file.stat().st_size for file in tmp_path.glob(".baryview-*"))):
        baryview.render(mesh, tmp_path / "huge.png", size=(16384, 16384))
    # It waits for the renderer, so a picture that had gone on would be there by now.
    baryview.render(mesh, tmp_path / "small.png", size=(60, 40))
    assert [file.name for file in tmp_path.iterdir()] == ["small.png"]
    assert pixels(tmp_path / "small.png").std() > 10


def test_a_mesh_is_sound_after_ctrl_c():
    arrays = torus(300, 600)
    mesh = baryview.Mesh(*arrays)
    with ctrl_c_when(lambda: True):
        mesh.values("mean", smooth=1000)
    np.testing.assert_array_equal(mesh.values("mean"), baryview.Mesh(*arrays).values("mean"))


def test_threads_share_meshes():
    positions, triangles = torus()
    one, other = baryview.Mesh(positions, triangles), baryview.Mesh(positions * 1.1, triangles)
    jobs = [
        lambda: one.values("mean", smooth=3),
        lambda: one.values("mean", area="barycentric"),
        lambda: one.compare(other).deviation,
        lambda: other.compare(one).deviation,
    ]
    expected = [job() for job in jobs]
    with ThreadPoolExecutor(4) as pool:
        np.testing.assert_array_equal(list(pool.map(lambda job: job(), jobs * 4)), expected * 4)
