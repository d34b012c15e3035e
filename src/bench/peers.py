"""The other tools: which matrices each can take, how it is called, and what its answer must be.

A peer is a function of its program, the matrix (rows of integers), copzero's answer and a scratch
folder. It gives None if the matrix is not for it, and otherwise a list of (name, command, agrees),
where agrees tells from the peer's output whether the two answers are the same.
"""

import re
import subprocess
from collections.abc import Callable
from fractions import Fraction
from math import lcm
from pathlib import Path
from typing import NamedTuple, Optional, Union

Matrix = list[list[int]]
Command = list[Union[str, Path]]
Calls = Optional[list[tuple[str, Command, Callable[[str], bool]]]]


class Answer(NamedTuple):
    verdict: str
    zeros: int
    polytopes: int


def coposit(program: str, x: Matrix, answer: Answer, scratch: Path) -> Calls:
    """Any matrix; it gives the verdict alone."""
    file = scratch / "matrix.txt"
    file.write_text(f"{len(x)}#" + ",".join(str(v) for i, row in enumerate(x) for v in row[i:]))
    expected = [
        str(answer.verdict != "not-copositive").lower(),
        str(answer.verdict == "strictly-copositive").lower(),
    ]

    def agrees(output: str) -> bool:
        return re.findall(r"true|false", output) == expected

    return [
        (f"coposit {model}", [program, "--model", model, "--mode", "both", file], agrees)
        for model in ("sat_b3", "cbdd_dickinson")
    ]


def cliquer(program: str, x: Matrix, answer: Answer, scratch: Path) -> Calls:
    """A graph's matrix on the boundary, whose minimal zeros are the maximum cliques."""
    if not answer.zeros or {v for row in x for v in row} != {-1, x[0][0]}:
        return None
    file = dimacs(x, -1, scratch)
    command: Command = [program, "-a", "-u", "-q", "-q", file]
    return [("cliquer -a", command, lambda output: output.count("size=") == answer.zeros)]


def jgrapht(jar: str, x: Matrix, answer: Answer, scratch: Path) -> Calls:
    """The Y of a graph, whose polytopes are the maximal cliques."""
    if not answer.polytopes or any(row[i] or min(row) < 0 for i, row in enumerate(x)):
        return None
    source = Path(__file__).with_name("CountCliques.java")
    subprocess.run(["javac", "-cp", jar, "-d", scratch, source], check=True)
    command: Command = ["java", "-cp", f"{jar}:{scratch}", "CountCliques", dimacs(x, 0, scratch)]
    return [("JGraphT", command, lambda output: int(output) == answer.polytopes)]


def lrs(program: str, x: Matrix, answer: Answer, scratch: Path) -> Calls:
    """A semidefinite matrix, whose minimal zeros are the vertices of its kernel in the simplex."""
    short = len(x) <= 100 and max(abs(v) for row in x for v in row) < 2**63
    equations = kernel_equations(x) if short and answer.zeros else None
    if not equations:
        return None
    n = len(x)
    rows = [[0, *row] for row in equations] + [[-1] + [1] * n]
    linear = " ".join(str(k + 1) for k in range(len(rows)))
    header = f"zeros\nH-representation\nlinearity {len(rows)} {linear}\nbegin\n"
    rows += [[0] + [int(i == j) for j in range(n)] for i in range(n)]
    body = "".join(" ".join(map(str, row)) + "\n" for row in rows)
    file = scratch / "kernel.ine"
    file.write_text(f"{header}{len(rows)} {n + 1} integer\n{body}end\n")

    def agrees(output: str) -> bool:
        return int(re.findall(r"\bvertices=(\d+)", output)[-1]) == answer.zeros

    return [("lrs", [program, file], agrees)]


def kernel_equations(x: Matrix) -> Optional[Matrix]:
    """Independent rows of x, which define its kernel; None unless x is semidefinite."""
    rest = [[Fraction(v) for v in row] for row in x]
    independent = []
    for p, pivot_row in enumerate(rest):
        if pivot_row[p] < 0 or (pivot_row[p] == 0 and any(pivot_row)):
            return None
        if pivot_row[p] > 0:
            independent.append(x[p])
            for i in range(p + 1, len(x)):
                factor = rest[i][p] / pivot_row[p]
                rest[i] = [a - factor * b for a, b in zip(rest[i], pivot_row)]
    return independent


def dimacs(x: Matrix, joined: int, scratch: Path) -> Path:
    edges = [(i, j) for i, row in enumerate(x) for j in range(i) if row[j] == joined]
    file = scratch / "graph.dimacs"
    lines = [f"p edge {len(x)} {len(edges)}"] + [f"e {i + 1} {j + 1}" for i, j in edges]
    file.write_text("\n".join(lines) + "\n")
    return file


def read_matrix(path: Path) -> Optional[Matrix]:
    """One matrix as n#values or a symmetric Matrix Market array, cleared; None for other forms."""
    text = path.read_text(errors="replace").strip()
    if re.match(r"\d+#", text) and "\n" not in text:
        order, *words = re.split(r"[#,]", text)
    elif re.match(r"%%MatrixMarket matrix array \w+ symmetric", text):
        order, _, *words = re.sub(r"(?m)^%.*", "", text).split()
    else:
        return None
    n = int(order)
    if len(words) != n * (n + 1) // 2:
        return None
    values = [Fraction(word) for word in words]
    multiple = lcm(*{value.denominator for value in values})
    cleared = iter(int(value * multiple) for value in values)
    x = [[0] * n for _ in range(n)]
    for i in range(n):
        for j in range(i, n):
            x[i][j] = x[j][i] = next(cleared)
    return x
