import pickle
from fractions import Fraction

import networkx
import numpy
import pytest
import sympy

import copzero


def supports(result):
    return {frozenset(result.labels[i] for i in zero.support) for zero in result.minimal_zeros}


def test_a_matrix_is_a_tuple_of_exact_rows(horn):
    x = copzero.generate("horn")
    assert x == tuple(map(tuple, horn))
    assert sympy.Matrix(x) == sympy.Matrix(horn)
    assert numpy.array(x, dtype=float).tolist() == horn
    assert repr(copzero.generate("horn", 99)).count("...") == 9
    with pytest.raises(AttributeError):
        x.labels = ()


@pytest.mark.parametrize(
    "family, order, options, count",
    [
        ("horn", 7, {}, 7),
        ("hoffman-pereira", None, {}, 7),
        ("hildebrand", None, {"tangents": Fraction(1, 4)}, 5),
        ("hildebrand", None, {"tangents": ["1/3", "1/4", "1/3", "1/5", 0.125]}, 5),
        ("hildebrand", None, {"angles": sympy.pi / 7}, 5),
        ("hildebrand", None, {"angles": "pi/8"}, 5),
        ("hildebrand", None, {"angles": "pi/10"}, 5),
        ("circulant", 7, {"angles": (3 * sympy.pi / 5, "3*pi/10")}, 7),
        ("gram", 4, {"rank": 4}, 0),
        ("planted", numpy.int64(9), {"zeros": 3, "support": 4, "seed": -2}, 3),
    ],
)
def test_a_family_has_its_zeros(family, order, options, count):
    x = copzero.generate(family, order, **options)
    assert len(copzero.zeros(x).minimal_zeros) == len(copzero.zeros(list(x)).minimal_zeros) == count


def test_cosines_are_sympy_expressions():
    assert copzero.generate("hildebrand", angles="pi/7")[0][1] == -sympy.cos(sympy.pi / 7)


def test_a_standard_quadratic_program_is_generated():
    assert len(copzero.generate("nowak", 12, density=0.5, seed=3)) == 12


@pytest.mark.parametrize("arguments", [("horn", 6), ("--help",), ("gram", 3), ("horn", 5.5)])
def test_bad_parameters_are_refused(arguments):
    with pytest.raises(ValueError):
        copzero.generate(*arguments)


def test_the_constructions_agree_with_networkx():
    for seed in range(10):
        graph = networkx.gnp_random_graph(9, 0.5, seed)
        graph = networkx.relabel_nodes(graph, lambda v: (8 - v, "e 1 2\n"))
        cliques = set(map(frozenset, networkx.find_cliques(graph)))
        largest = {clique for clique in cliques if len(clique) == max(map(len, cliques))}
        assert supports(copzero.zeros(copzero.from_graph(graph, "clique"))) == largest
        apart = networkx.complement(graph)
        assert supports(copzero.zeros(copzero.from_graph(apart, "stable"))) == largest
        result = copzero.analyze(pickle.loads(pickle.dumps(copzero.from_graph(graph, "y"))))
        found = networkx.relabel_nodes(result.graph(), dict(enumerate(result.labels)))
        assert networkx.utils.edges_equal(found.edges, graph.edges)


def test_k_decides_the_verdict():
    verdicts = [
        copzero.check(copzero.from_graph(networkx.petersen_graph(), "stable", k=k)).verdict
        for k in (Fraction(7, 2), 4, 4.5)
    ]
    assert verdicts == ["not-copositive", "boundary", "strictly-copositive"]


def test_vertex_weights_give_the_heaviest_clique():
    graph = networkx.gnp_random_graph(12, 0.5, 1)
    with pytest.raises(ValueError, match="no attribute 'weight'"):
        copzero.from_graph(graph, "weighted-clique")
    networkx.set_node_attributes(graph, {v: 1 + v * v % 7 for v in graph}, "size")
    x = copzero.from_graph(graph, "weighted-clique", weight="size")
    assert 1 / copzero.minimize(x).minimum == networkx.max_weight_clique(graph, "size")[1]


def test_repeated_edges_count_once_and_loops_are_reported():
    graph = networkx.MultiGraph([(0, 1), (1, 0), (0, 1), (2, 2)])
    with pytest.warns(UserWarning, match="loop"):
        assert copzero.from_graph(graph, "y") == ((0, 0, 1), (0, 0, 1), (1, 1, 0))
    assert copzero.from_graph(networkx.empty_graph(1), "y") == ((0,),)


@pytest.mark.parametrize("graph", [networkx.DiGraph([(0, 1)]), networkx.Graph(), [[0]]])
def test_what_is_no_undirected_graph_is_refused(graph):
    with pytest.raises(ValueError):
        copzero.from_graph(graph, "y")


def test_a_file_holds_one_graph(tmp_path):
    file = tmp_path / "graphs.g6"
    file.write_text("Bg\n")
    assert copzero.from_graph(file, "y") == ((0, 0, 1), (0, 0, 0), (1, 0, 0))
    file.write_text("Bg\nBg\n")
    with pytest.raises(ValueError, match="one graph"):
        copzero.from_graph(file, "y")
