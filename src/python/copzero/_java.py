"""Finds Java, and says how to start the engine with it, as the script ./copzero does."""

from __future__ import annotations

import locale
import os
import re
import shutil
import subprocess
from pathlib import Path

OLDEST = 17
NEEDED = f"Java {OLDEST} or later is needed"
JAR = Path(__file__).resolve().with_name("copzero.jar")


def settings() -> tuple[str, ...]:
    """The user's choice of Java, and of its options."""
    return tuple(os.environ.get(name, "") for name in ("JAVA_HOME", "JAVA_OPTS", "COPZERO_OPTS"))


def users_options() -> str:
    """Those for copzero, and those that Java takes from the environment itself."""
    names = ("JAVA_OPTS", "COPZERO_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
    return " ".join(os.environ.get(name, "") for name in names).strip()


def launch(arguments: list[str], defaults: list[str]) -> tuple[list[str], dict[str, str]]:
    """The command line, with the user's options after the defaults, and the environment."""
    home, *chosen = settings()
    java = _find(home)
    if not JAR.is_file():
        raise RuntimeError(f"{JAR} is missing; pip builds it when it installs the package")
    environment = dict(os.environ)
    # Java's own warnings would go to standard output, into the results.
    options = ["-Xlog:disable", "-XX:+DisplayVMOutputToStderr", "-XX:-UsePerfData"]
    options += ["-XX:MaxRAMPercentage=75", *defaults]
    if not re.search(r"-XX:\+Use\w+GC\b", users_options()):
        options.append("-XX:+UseSerialGC")
    if os.path.isdir("/sys/kernel/mm/transparent_hugepage"):
        options.append("-XX:+UseTransparentHugePages")
    if os.name != "nt" and locale.nl_langinfo(locale.CODESET) in ("ANSI_X3.4-1968", "US-ASCII"):
        # In an ASCII locale Java cannot name a file with an accent.
        environment["LC_ALL"] = "C.UTF-8"
        options.append("-Dcopzero.encoding=ASCII")
    options += " ".join(chosen).split()
    return [java, *options, "-cp", str(JAR), "org.copzero.cli.Main", *arguments], environment


def _find(home: str) -> str:
    java = shutil.which("java", path=os.path.join(home, "bin") if home else None)
    if java is None:
        lack = f"JAVA_HOME is {home}, which has no bin/java" if home else "none is on the PATH"
        raise RuntimeError(f"{NEEDED}, and {lack}")
    version = _version(java)
    if version is None:
        raise RuntimeError(f"{NEEDED}, and {java} does not run")
    if version < OLDEST:
        raise RuntimeError(f"{NEEDED}, and {java} is Java {version}; set JAVA_HOME to a newer one")
    return os.path.abspath(java)


def _version(java: str) -> int | None:
    # Reading the installation's own note saves starting Java twice.
    try:
        note = (Path(java).resolve().parent.parent / "release").read_bytes()
    except OSError:
        note = b""
    if b"JAVA_VERSION=" not in note:
        try:
            ran = subprocess.run([java, "-version"], stdin=subprocess.DEVNULL, capture_output=True)
        except OSError:
            return None
        note = ran.stderr + ran.stdout
    found = re.search(rb'(?:JAVA_VERSION=|version )"(?:1\.)?(\d+)', note)
    return int(found[1]) if found else None
