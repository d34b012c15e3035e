"""Needs Sage, and is left out of .ci/python."""

from fractions import Fraction

import pytest
import sage.all as sage
import sympy

import copzero

ROOT = sympy.sqrt(2)


@pytest.mark.parametrize(
    "text, exact",
    [
        ("matrix(ZZ, [[-7^6000]])", -(7**6000)),
        ("matrix(QQ, [[1/3]], sparse=True)", Fraction(1, 3)),
        ("matrix(RDF, [[0.1]])", Fraction(0.1)),
        ("matrix(RR, [[0.1]])", Fraction(0.1)),
        ("matrix(RealField(200), [[1 + 2^-150]])", 1 + Fraction(1, 2**150)),
        ("matrix(SR, [[RealField(200)(1 + 2^-150)]])", 1 + Fraction(1, 2**150)),
        ("matrix(SR, [[0.1]])", Fraction(0.1)),
        ("matrix([[1/sqrt(2)]])", ROOT / 2),
        ("matrix([[-cos(pi/7)]])", -sympy.cos(sympy.pi / 7)),
        ("matrix([[cos(pi/5)]])", (1 + sympy.sqrt(5)) / 4),
        ("matrix(AA, [[sqrt(2)]])", ROOT),
        ("matrix(AA, [[1/2]])", Fraction(1, 2)),
        ("matrix([[QuadraticField(2).gen()]])", ROOT),
        ("matrix([[QuadraticField(2, embedding=-1.4).gen()]])", -ROOT),
        ("[[2/3]]", Fraction(2, 3)),
        ("[[0.1]]", Fraction(0.1)),
        ("[vector([5])]", 5),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_matrix_is_exact(text, exact):
    assert copzero.minimize(sage.sage_eval(text)).minimum == exact


@pytest.mark.parametrize(
    "text",
    [
        "GF(7)(3)", "Zmod(4)(1)", "RIF(1/3)", "RBF(1/3)", "CC(1, 1)", "Qp(5)(1)", "I", "QQbar(I)",
        "var('t')", "SR(pi)", "RR(NaN)", "RDF(oo)", "AA(2)^(1/3)", "polygen(QQ)",
        "QuadraticField(2, embedding=False).gen()",
    ],
)
def test_what_is_no_exact_real_number_is_refused(text):
    with pytest.raises(ValueError):
        copzero.check(sage.matrix([[sage.sage_eval(text)]]))


def test_sages_numbers_serve_as_options_and_results_go_back():
    x = sage.matrix(sage.QQ, copzero.generate("horn", sage.Integer(7)))
    result = copzero.analyze(x, time_limit=sage.RR(60), threads=sage.Integer(1))
    t = sage.vector(sage.QQ, result.minimal_zeros[0].vector)
    assert t * x * t == 0
    assert copzero.locate(x, t).location.is_minimal
    assert sage.Graph(result.graph()).is_cycle()


def test_hildebrands_matrix_passes_both_ways():
    rows = copzero.generate("hildebrand", angles=sage.pi / 7)
    x = sage.matrix(sage.SR, sympy.Matrix(rows).tolist())
    t = sage.vector(sage.SR, map(sympy.sympify, copzero.zeros(x).minimal_zeros[0].vector))
    assert sage.AA(t * x * t) == 0


def test_a_graph_is_read():
    result = copzero.zeros(copzero.from_graph(sage.graphs.PetersenGraph(), "stable"))
    assert [len(zero.support) for zero in result.minimal_zeros] == [4] * 5
    with pytest.raises(ValueError, match="directed"):
        copzero.from_graph(sage.digraphs.Path(2), "y")
