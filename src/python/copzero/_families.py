"""Matrices that the engine makes: the named families, and those of graphs."""

from __future__ import annotations

import os
import warnings
from collections.abc import Hashable
from typing import Any

from . import _engine, _inputs
from ._numbers import is_sage, loaded, read, write
from ._values import Matrix


def generate(
    family: str,
    order: int | None = None,
    *,
    tangents: object = None,
    angles: object = None,
    rank: int | None = None,
    zeros: int | None = None,
    support: int | None = None,
    density: object = None,
    seed: int | None = None,
) -> Matrix:
    """A member of a family of the command `copzero generate`, whose options these are.

    `generate("horn", 7)`, `generate("hildebrand", angles="pi/6")`, `generate("gram", 9, rank=4)`.
    `tangents` and `angles` take one number or a list.
    """
    given = dict(locals())
    arguments = ["generate", "--format=line"]
    for name, value in given.items():
        if name not in ("family", "order") and value is not None:
            several = isinstance(value, (list, tuple)) or getattr(value, "ndim", 0) == 1
            items = _inputs.sequence(value) if several else [value]
            arguments.append(f"--{name}={','.join(map(write, items))}")
    arguments += ["--", family] + ([] if order is None else [write(order)])
    return _matrix(_engine.command(arguments)[1], ())


def from_graph(
    graph: object,
    construction: str,
    *,
    k: object = None,
    weight: Hashable = "weight",
    variable: str | None = None,
) -> Matrix:
    """The matrix of an undirected graph of NetworkX or Sage, or of the one in a file.

    The constructions are those of `copzero from-graph`: "y", "stable" and "clique", with `k` by
    default the stability or clique number; and "weighted-clique", which takes each vertex's
    attribute `weight`. The vertices become the labels, in the graph's order. `variable` picks the
    adjacency matrix of a .mat, .npz or .xlsx file.
    """
    arguments = ["from-graph", f"--construction={construction}"]
    if k is not None:
        arguments.append(f"--k={write(k)}")
    if variable is not None:
        arguments.append(f"--variable={variable}")
    labels: _inputs.Labels = ()
    if isinstance(graph, (str, os.PathLike)):
        _, output, remarks = _engine.command([*arguments, _inputs.path(graph)])
    else:
        content, labels = _dimacs(graph, weight if construction == "weighted-clique" else None)
        _, output, remarks = _engine.command([*arguments, "--graph-format=dimacs", "-"], content)
    for remark in remarks:
        warnings.warn(remark.removeprefix("-: "), stacklevel=2)
    return _matrix(output, labels)


def _dimacs(graph: Any, weight: Hashable) -> tuple[bytes, _inputs.Labels]:
    if is_sage(graph) and hasattr(graph, "networkx_graph"):
        graph = graph.networkx_graph()
    if not (loaded("networkx") and isinstance(graph, loaded("networkx").Graph)):
        raise ValueError(f"a graph or a path is needed, not {type(graph).__name__}")
    if graph.is_directed():
        raise ValueError("the graph is directed; take graph.to_undirected()")
    numbers = {vertex: number for number, vertex in enumerate(graph, 1)}
    edges = [f"e {numbers[u]} {numbers[v]}" for u, v in graph.edges()]
    lines = [f"p edge {len(numbers)} {len(edges)}"]
    if weight is not None:
        for vertex, value in graph.nodes(data=weight):
            if value is None:
                raise ValueError(f"the vertex {vertex!r} has no attribute {weight!r}")
            lines.append(f"n {numbers[vertex]} {write(value)}")
    return "\n".join([*lines, *edges, ""]).encode(), tuple(numbers)


def _matrix(output: str, labels: _inputs.Labels) -> Matrix:
    """Reads the line n#a,b,... of an upper triangle."""
    if output.count("#") != 1:
        raise ValueError(f"one graph is expected, and there are {output.count('#')}")
    size, triangle = output.strip().split("#")
    entries = map(read, triangle.split(","))
    rows: list[list[Any]] = []
    for i in range(int(size)):
        rows.append([row[i] for row in rows] + [next(entries) for _ in range(i, int(size))])
    matrix = Matrix(rows, labels)
    vars(matrix)["_line"] = output.encode()
    return matrix
