"""The other tools: which matrices each can take, how it is called, and what its answer must be.

A peer is a function of its program, the matrix (rows of integers), copzero's answer and a scratch
folder. It gives None if the matrix is not for it, and otherwise a list of (name, command, agrees),
where agrees tells from the peer's output whether the two answers are the same.
"""

import gzip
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

LARGEST_FOR_CBC = 200
# CBC works in doubles. This is relative to the largest entry.
CBC_TOLERANCE = 1e-5


class Answer(NamedTuple):
    verdict: str
    zeros: int
    polytopes: int
    minimum: Optional[Fraction]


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


def cbc(program: str, x: Matrix, answer: Answer, scratch: Path) -> Calls:
    """A minimization, as the mixed-integer form of its KKT conditions; it gives the value alone.

    Xt = v + s with s >= 0, where the binary z_i lets either t_i or s_i be positive. The least such
    v is the minimum. It lies between the least entry and the least diagonal entry, which bounds s.
    """
    if answer.minimum is None or len(x) > LARGEST_FOR_CBC:
        return None
    indices = range(len(x))
    scale = max(abs(v) for row in x for v in row) or 1
    low = min(min(row) for row in x)
    lines = ["Minimize", "v", "Subject To", " + ".join(f"t{i}" for i in indices) + " = 1"]
    for i, row in enumerate(x):
        lines += [f"{v / scale:+.17g} t{j}" for j, v in enumerate(row)] + [f"- v - s{i} = 0"]
        room = (max(row) - low) / scale
        lines += [f"t{i} - z{i} <= 0", f"s{i} + {room:.17g} z{i} <= {room:.17g}"]
    high = min(x[i][i] for i in indices)
    lines += ["Bounds", f"{low / scale:.17g} <= v <= {high / scale:.17g}", "Binaries"]
    file = scratch / "kkt.lp"
    file.write_text("\n".join([*lines, *(f"z{i}" for i in indices), "End\n"]))
    expected = float(answer.minimum / scale)

    def agrees(output: str) -> bool:
        value = re.search(r"Optimal solution found\s+Objective value:\s+(\S+)", output)
        return value is not None and abs(float(value[1]) - expected) < CBC_TOLERANCE

    return [("CBC", [program, file, "solve"], agrees)]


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


def read_matrix(path: Path) -> Optional[tuple[Matrix, int]]:
    """One matrix times its common denominator, and that number.

    None unless it is written as n#values or as a symmetric Matrix Market array, gzipped or not.
    """
    data = path.read_bytes()
    plain = gzip.decompress(data) if path.suffix == ".gz" else data
    text = plain.decode(errors="replace").strip()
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
    return x, multiple
