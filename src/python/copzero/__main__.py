"""The command `copzero`."""

import os
import signal
import subprocess
import sys

from . import _java

CANNOT_START = 70


def _try_options() -> None:
    """Java exits with 1 when it refuses an option, and that code means a rejected certificate."""
    options = _java.users_options()
    # An agent, such as a debugger, must not be started twice.
    if options and "agent" not in options:
        command, environment = _java.launch([], ["--dry-run"])
        tried = subprocess.run(command, env=environment, capture_output=True)
        if tried.returncode:
            said = (tried.stderr + tried.stdout).decode(errors="replace").strip()
            raise RuntimeError(f"Java cannot start with the options {options}:\n{said}")


def main() -> int:
    terminals = "1" if os.isatty(1) else ""
    if os.isatty(2) and os.environ.get("TERM") != "dumb":
        terminals += "2"
    try:
        _try_options()
        command, environment = _java.launch(sys.argv[1:], [f"-Dcopzero.terminals={terminals}"])
        if os.name != "nt":
            os.execve(command[0], command, environment)
        # Windows has no true exec. Java hears Ctrl-C too, and is given time to report.
        signal.signal(signal.SIGINT, lambda number, frame: None)
        return subprocess.call(command, env=environment)
    except (RuntimeError, OSError) as failure:
        print(f"copzero: {failure}", file=sys.stderr)
        return CANNOT_START


if __name__ == "__main__":
    sys.exit(main())
