"""Warnings, and the checks of simple arguments."""

import inspect
import math
import numbers
import os
import warnings
from collections.abc import Sequence
from pathlib import Path
from typing import TypeAlias

PathLike: TypeAlias = str | os.PathLike[str]

_PACKAGE = os.path.dirname(__file__) + os.sep


class MeshWarning(UserWarning):
    """Repair changed something that the mesh's owner should know of, or a result is in doubt."""


def warn(*messages: str) -> None:
    """The warnings point at the line that called into this package."""
    frame, level = inspect.currentframe(), 1
    while frame and frame.f_code.co_filename.startswith(_PACKAGE):
        frame, level = frame.f_back, level + 1
    for message in messages:
        warnings.warn(message, MeshWarning, stacklevel=level)


def check_choice(argument: str, given: object, choices: Sequence[str | None]) -> None:
    if not (isinstance(given, str | None) and given in choices):
        listed = ", ".join(repr(choice) for choice in choices if choice)
        raise ValueError(f"{argument}: it is one of {listed}, not {given!r}")


def whole_number(argument: str, given: object, least: int, most: int) -> int:
    if not (isinstance(given, numbers.Integral) and least <= int(given) <= most):
        raise ValueError(f"{argument}: it is a whole number from {least} to {most}, not {given!r}")
    return int(given)


def positive_or_none(argument: str, given: object) -> float | None:
    if given is None:
        return None
    if not (isinstance(given, numbers.Real) and 0 < float(given) < math.inf):
        raise ValueError(f"{argument}: it is a positive number, not {given!r}")
    return float(given)


def path_of(argument: str, given: object) -> Path:
    if not isinstance(given, str | os.PathLike):
        raise ValueError(f"{argument}: it is a path, not {type(given).__name__}")
    return Path(os.path.expanduser(os.fsdecode(given)))


def format_of(path: Path, *formats: str) -> str:
    extension = path.suffix.lower().removeprefix(".")
    if extension not in formats:
        endings = ", ".join(f".{name}" for name in formats)
        raise ValueError(f"path: the name must end in one of {endings}, but is {path.name!r}")
    return extension


def read_bytes(argument: str, path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise type(error)(f"{argument}: {path} cannot be read: {error.strerror}") from error
