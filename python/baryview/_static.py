"""The built viewer, which `scripts/build-python.ts` puts in the package."""

from pathlib import Path

_FOLDER = Path(__file__).with_name("static")


def read(name: str) -> bytes:
    try:
        return (_FOLDER / name).read_bytes()
    except FileNotFoundError as error:
        raise FileNotFoundError(
            "This copy of baryview was built without its viewer. Install it with pip, "
            "or in a checkout run `cargo xtask python`."
        ) from error


def packed_files() -> dict[str, bytes]:
    """The viewer's script and its wasm modules, each gzipped."""
    return {path.stem: path.read_bytes() for path in sorted(_FOLDER.glob("*.gz"))}
