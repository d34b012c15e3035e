import subprocess
import sys
import textwrap

import networkx
import pytest

import copzero


@pytest.fixture(scope="session")
def horn():
    return [[-1 if (i - j) % 5 in (1, 4) else 1 for j in range(5)] for i in range(5)]


@pytest.fixture(scope="session")
def endless(tmp_path_factory):
    """The file of a strictly copositive matrix whose search would take years."""
    x = copzero.from_graph(networkx.gnp_random_graph(400, 0.9, seed=1), "clique", k=64)
    file = tmp_path_factory.mktemp("endless") / "endless.txt"
    file.write_text("".join(" ".join(map(str, row)) + "\n" for row in x))
    return file


@pytest.fixture
def python(tmp_path):
    """Starts a program in another Python."""
    started = []

    def start(program, *arguments, flags=(), **options):
        command = [sys.executable, *flags, "-c", textwrap.dedent(program), *map(str, arguments)]
        pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
        started.append(subprocess.Popen(command, cwd=tmp_path, text=True, **pipes, **options))
        return started[-1]

    yield start
    for process in started:
        with process:
            process.kill()
