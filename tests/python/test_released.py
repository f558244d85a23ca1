"""Each release's names and parameters are still there. Run by itself, it prints today's."""

import inspect
import json
from pathlib import Path

import pytest

import baryview

RECORDS = sorted((Path(__file__).parent.parent / "api/python").glob("*.json"))


def parameters(thing):
    """As written in a signature, without types. A keyword-only one starts with a star."""
    if not inspect.isfunction(thing):
        return []
    return [
        ("*" if it.kind == it.KEYWORD_ONLY else "") + str(it.replace(annotation=it.empty))
        for it in inspect.signature(thing).parameters.values()
    ]


def public_names():
    names = {}
    for name in baryview.__all__:
        thing = getattr(baryview, name)
        names[name] = parameters(thing.__init__ if name in ("Mesh", "Data") else thing)
        if inspect.isclass(thing):
            members = dict.fromkeys(inspect.get_annotations(thing)) | dict(vars(thing))
            for member in sorted(it for it in members if not it.startswith("_")):
                names[f"{name}.{member}"] = parameters(members[member])
    return names


@pytest.mark.parametrize("record", RECORDS, ids=lambda path: path.stem)
def test_a_released_call_still_fits(record):
    today = public_names()
    for name, then in json.loads(record.read_text()).items():
        positional = [it for it in then if not it.startswith("*")]
        assert today[name][: len(positional)] == positional, name
        assert set(then) <= set(today[name]), name
        assert all("=" in it for it in set(today[name]) - set(then)), name


if __name__ == "__main__":
    print(json.dumps(public_names(), indent=2))
