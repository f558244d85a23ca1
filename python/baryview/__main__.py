"""The `baryview` command."""

import signal
import sys

from . import _native
from ._render import quieten_mesa


def main() -> int:
    """Runs the command with this process's arguments, and gives its exit status."""
    # Python's own handler would wait for the command to end.
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    quieten_mesa()
    return _native.command(["baryview", *sys.argv[1:]])


if __name__ == "__main__":
    sys.exit(main())
