"""maturin's build back end, after a build of the viewer.

A source package holds the built viewer, and so needs only Rust. A checkout needs Node too.
"""

import os
import shutil
import subprocess
from collections.abc import Callable
from pathlib import Path
from typing import Any

import maturin
from maturin import (
    get_requires_for_build_editable,
    get_requires_for_build_sdist,
    get_requires_for_build_wheel,
    prepare_metadata_for_build_editable,
    prepare_metadata_for_build_wheel,
)

__all__ = [
    "build_editable",
    "build_sdist",
    "build_wheel",
    "get_requires_for_build_editable",
    "get_requires_for_build_sdist",
    "get_requires_for_build_wheel",
    "prepare_metadata_for_build_editable",
    "prepare_metadata_for_build_wheel",
]

os.environ["MATURIN_NO_MISSING_BUILD_BACKEND_WARNING"] = "1"


def _after_viewer(build: Callable[..., str]) -> Callable[..., str]:
    def hook(*arguments: Any, **keywords: Any) -> str:
        if Path("xtask").is_dir():
            if not (shutil.which("cargo") and shutil.which("node")):
                raise SystemExit(
                    "Building baryview from a checkout needs Rust and Node on the PATH."
                )
            subprocess.run(["cargo", "xtask", "python", "--viewer"], check=True)
        return build(*arguments, **keywords)

    return hook


build_editable = _after_viewer(maturin.build_editable)
build_sdist = _after_viewer(maturin.build_sdist)
build_wheel = _after_viewer(maturin.build_wheel)
