"""What SymPy, NumPy, pandas and NetworkX print is read as itself or refused, never as another.

Usage: test_printed.py FOLDER SEED. A style whose name ends in ! must be read, so that refusing
everything does not pass.
"""
import collections
import io
import itertools
import json
import pprint
import random
import subprocess
import sys
import warnings
from pathlib import Path

import networkx as nx
import numpy as np
import pandas as pd
import scipy.io
import scipy.sparse
import sympy as sp

TRIES = 40
NAMES = ["New York", "Rome", "Fund 1", "Fund 2", "#1", "#tag", "2020 Q1", "a,b", 'x "y"', "Zürich",
         "k=1", "e", "p", "50%", "St. Louis", "x-ray", "u", "v", "Paris (TX)", "A&B"]
TABLES = ["pipe", "simple", "plain", "grid", "psql", "rst", "fancy_grid", "latex", "orgtbl"]


def written(write, binary=False):
    out = io.BytesIO() if binary else io.StringIO()
    write(out)
    return out.getvalue().decode() if binary else out.getvalue()


def symmetric(order, entry):
    upper = {(i, j): entry() for i in range(order) for j in range(i, order)}
    return sp.Matrix(order, order, lambda i, j: upper[min(i, j), max(i, j)])


def exact_matrix():
    def small():
        return sp.Integer(random.randint(-3, 12))

    kinds = [small, lambda: small() / random.randint(2, 13), lambda: small() * sp.sqrt(2),
             lambda: (small() + sp.sqrt(5)) / 4, lambda: sp.cos(sp.pi / 7) ** random.randint(1, 2)]
    chosen = [small] * random.randint(0, 3) + random.sample(kinds, random.randint(1, 2))
    return symmetric(random.randint(1, 4), lambda: random.choice(chosen)())


def sympy_styles(x):
    yield "str!", str(x)
    yield "list!", str(x.tolist())
    yield "srepr", sp.srepr(x)
    yield "latex", sp.latex(x)
    yield "mathematica!", sp.mathematica_code(x)
    yield "octave", sp.octave_code(x)
    yield "julia", sp.julia_code(x)
    yield "maple", sp.maple_code(x)
    yield "table", x.table(sp.printing.str.StrPrinter())
    for unicode, width in itertools.product((True, False), (30, 200)):
        yield "pprint", sp.pretty(x, use_unicode=unicode, num_columns=width)
    yield "pprint of an equation", sp.pretty(sp.Eq(sp.Symbol("X"), x, evaluate=False))
    yield "session!", f">>> X\n{x}\n>>> X.trace()\n{x.trace()}"


def decimal_matrix():
    order = random.choice([1, 2, 2, 3, 3, 4, 9])
    scale = random.choice([1, 1, 1, sp.Rational(1, 100), sp.Rational(1, 1000), 10 ** 12])
    low, high = random.choice([(0, 1), (0, order), (-99, 99)])
    return symmetric(order, lambda: scale * sp.Integer(random.randint(low, high)))


def numpy_styles(a):
    yield "str!", str(a)
    yield "repr!", repr(a)
    yield "narrow!", np.array2string(a, max_line_width=20)
    yield "signs!", np.array2string(a, sign="+", separator=", ")
    yield "elided", np.array2string(a, threshold=4, edgeitems=1)
    yield "matrix!", repr(np.matrix(a))
    yield "pprint!", pprint.pformat(a.tolist(), width=30)
    yield "json!", json.dumps(a.tolist(), indent=1)
    yield "savetxt!", written(lambda out: np.savetxt(out, a, header="a matrix"))
    yield "csv!", written(lambda out: np.savetxt(out, a, fmt="%.15g", delimiter=","))
    yield "mmwrite!", written(lambda out: scipy.io.mmwrite(out, a, comment="MatrixMarket"), True)
    yield "sparse", str(scipy.sparse.csr_matrix(a))
    yield "session!", f">>> X\n{a!r}\n>>> np.trace(X)\n{np.trace(a)}"


def pandas_styles(a):
    labels = random.choice([None, random.sample(NAMES, len(a)), range(1, len(a) + 1)])
    frame = pd.DataFrame(a, index=labels, columns=labels)
    yield "to_string", frame.to_string()
    yield "wrapped", frame.to_string(line_width=30)
    yield "elided", frame.to_string(max_rows=2, max_cols=2, show_dimensions=True)
    yield "markdown", frame.to_markdown(tablefmt=random.choice(TABLES))
    yield "latex", frame.to_latex()
    yield "json", frame.to_json(orient=random.choice(["split", "values", "columns", "records"]))
    if len(a) > 1:  # Of order 1, a header over its entry is just a size line over one.
        for index, header in itertools.product((True, False), repeat=2):
            yield "to_string in part", frame.to_string(index=index, header=header)
            yield "csv in part", frame.to_csv(index=index, header=header, sep=random.choice(",;\t"))
        yield "csv", frame.to_csv(quoting=random.choice([0, 1, 2]))
        yield "decimal comma", frame.to_csv(sep=";", decimal=",")


def random_graph():
    order = random.randint(3, 7)
    graph = random.choice([nx.path_graph(order), nx.cycle_graph(order), nx.star_graph(order),
                           nx.gnm_random_graph(order, order + 1, seed=random.getrandbits(30))])
    graph.remove_nodes_from(list(nx.isolates(graph)))
    names = random.choice([range(9), range(1, 10), "abcdefghi", random.sample(NAMES, 9)])
    return nx.relabel_nodes(graph, dict(zip(graph, names)))


def graph_styles(graph):
    plain = all(str(vertex).isalnum() for vertex in graph)
    weighted = graph.copy()
    nx.set_edge_attributes(weighted, {edge: random.randint(1, 5) for edge in graph.edges}, "weight")
    yield "edges", str(graph.edges)
    yield "edges with data", str(list(weighted.edges(data=True)))
    yield "assigned", f"edges = {pprint.pformat(list(graph.edges), width=30)}"
    yield "dict", str(nx.to_dict_of_lists(graph))
    yield "dict in JSON", json.dumps(nx.to_dict_of_lists(graph), indent=random.choice([None, 1]))
    yield "node-link", json.dumps(nx.node_link_data(graph), indent=random.choice([None, 1]))
    yield "lists", "\n".join(f"{v}: {' '.join(map(str, graph[v]))}" for v in graph)
    for generate in nx.generate_gml, nx.generate_graphml, nx.generate_pajek:
        yield "other formats", "\n".join(generate(graph))
    if plain:
        yield "edgelist!", "\n".join(nx.generate_edgelist(weighted))
        yield "weighted", "\n".join(nx.generate_edgelist(weighted, data=["weight"]))
        yield "adjlist", "\n".join(nx.generate_adjlist(graph))
        yield "multiline", "\n".join(nx.generate_multiline_adjlist(graph))
    frame = nx.to_pandas_edgelist(random.choice([graph, weighted]))
    yield "source and target!", frame.to_csv(index=random.random() < 0.5, quoting=2)
    yield "reversed columns", frame[frame.columns[::-1]].to_csv(sep=random.choice(",;\t"))
    ends = random.choice([("source", "target"), ("u", "v"), ("From", "To"), ("left", "right")])
    frame.columns = [*ends, "weight"][:len(frame.columns)]
    if not set(ends) & set(graph):  # A header that names a vertex is an edge to every reader.
        for index, header in itertools.product((True, False), repeat=2):
            yield "csv", frame.to_csv(index=index, header=header, sep=random.choice(",;\t"))
            if plain or header:
                yield "to_string", frame.to_string(index=index, header=header)
        yield "markdown", frame.to_markdown(tablefmt=random.choice(TABLES))
    yield "default names", pd.DataFrame(list(graph.edges)).to_csv()
    if all(isinstance(vertex, int) for vertex in graph):
        matrix = nx.to_numpy_array(graph, nodelist=sorted(graph), dtype=int)
        yield "array of edges", repr(np.array(graph.edges))
        yield "adjacency!", random.choice([str, repr, lambda a: sp.latex(sp.Matrix(a))])(matrix)
        yield "one way!", str(np.triu(matrix))
    yield "adjacency frame", nx.to_pandas_adjacency(graph, dtype=int).to_csv()


def cases():
    for _ in range(TRIES):
        x = exact_matrix()
        yield from ((f"SymPy {style}", text, x) for style, text in sympy_styles(x))
        x = decimal_matrix()
        whole = all(entry.is_integer for entry in x) and random.random() < 0.7
        a = np.array(x, dtype=int if whole else float)
        yield from ((f"NumPy {style}", text, x) for style, text in numpy_styles(a))
        yield from ((f"pandas {style}", text, x) for style, text in pandas_styles(a))
        graph = random_graph()
        yield from ((f"graph {style}", text, graph) for style, text in graph_styles(graph))


def is_same(expected, line, labels):
    order, entries = line.split("#")
    places = list(itertools.combinations_with_replacement(range(int(order)), 2))
    read = dict(zip(places, entries.split(",")))
    if isinstance(expected, nx.Graph):
        names = labels if labels[0] else sorted(map(str, expected))
        edges = {frozenset((names[i], names[j])) for (i, j), entry in read.items()
                 if i < j < len(names) and entry == "0"}
        return int(order) == len(expected) and edges == {
            frozenset(map(str, edge)) for edge in expected.edges}
    # A float is printed with up to 19 digits of its binary value.
    return int(order) == expected.rows and all(
        entry == str(expected[place])
        or abs((sp.sympify(entry) - expected[place]).n(30)) <= 1e-15 * abs(expected[place].n())
        for place, entry in read.items())


def main(folder, seed):
    warnings.simplefilter("ignore")
    random.seed(seed)
    files = {}
    for number, (style, text, expected) in enumerate(cases()):
        name = f"{number}.{'graph' if isinstance(expected, nx.Graph) else 'txt'}"
        (folder / name).write_text(text + "\n", encoding="utf-8")
        files[name] = style, expected
    reader = Path(__file__).with_name("ReadAll.java")
    output = subprocess.check_output(["java", reader, folder], encoding="utf-8")
    counts = collections.Counter()
    for name, line, *rest in (row.split("\t") for row in output.splitlines()):
        style, expected = files[name]
        if line == "refused":
            outcome = "wrongly refused" if style.endswith("!") else "refused"
        else:
            outcome = "read" if is_same(expected, line, rest) else "misread"
        counts[outcome] += 1
        if outcome in ("misread", "wrongly refused"):
            print(f"{folder / name} ({style}) is {outcome}: {line} {' '.join(rest)}")
    print(f"{len(files)} files: {dict(counts)}")
    return counts["misread"] + counts["wrongly refused"] > 0 or counts.total() < len(files)


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]), int(sys.argv[2])))
