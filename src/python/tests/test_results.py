import datetime
import html
import json
import pickle
import re
import subprocess
import sys
from fractions import Fraction

import networkx
import numpy
import pytest
import sympy

import copzero

HALF = Fraction(1, 2)
REFUTED = [[1, -2], [-2, 1]]


def test_analyze_gives_the_zero_set_with_indices_from_0(horn):
    result = copzero.analyze(horn, face=True, time_limit=datetime.timedelta(minutes=5))
    assert (result.verdict, f"{result.verdict}", result.complete) == ("boundary", "boundary", True)
    assert (result.is_copositive, result.witness, result.order) == (True, None, 5)
    assert result.minimal_zeros[0] == copzero.MinimalZero(5, (0, 1), (HALF, HALF), (0, 1, 2, 4))
    assert result.minimal_zeros[0].vector == (HALF, HALF, 0, 0, 0)
    assert result.polytopes[0] == copzero.Polytope((0, 1), (0, 1, 4), 1)
    assert (result.dimension, result.components) == (1, ((0, 1, 2, 3, 4),))
    assert result.face == copzero.Face(1, True, None, True, (), True, None)
    assert repr(result) == "<Result: boundary, order 5, 5 minimal zeros, 5 polytopes>"


def test_a_face_above_dimension_1_has_its_direction():
    x = numpy.array([[1, -1, 1], [-1, 1, 1], [1, 1, 1]])
    face = copzero.check(x, face=True).face
    assert (face.dimension, face.extremal, face.reducible_pairs[0]) == (4, False, (0, 2))
    assert numpy.dot(face.orthogonal_vector.vector, [1, 1, 0]) == 0
    for step in Fraction(1, 1000), Fraction(-1, 1000):
        assert copzero.check(x + step * numpy.array(face.direction)).is_copositive


def test_a_witness_has_its_value():
    result = copzero.check(REFUTED)
    t = numpy.array(result.witness.vector)
    assert t @ REFUTED @ t == result.witness.value < 0
    assert repr(result) == "<Result: not-copositive, order 2, witness on (0, 1)>"
    assert copzero.minimize(REFUTED).witness == copzero.Point(2, (0, 1), (HALF, HALF), -HALF)


def test_irrational_zeros_are_zeros_for_sympy():
    x = sympy.Matrix(copzero.generate("hildebrand", angles="pi/6"))
    for zero in copzero.zeros(x).minimal_zeros:
        t = sympy.Matrix(zero.vector)
        assert (sum(t), (t.T * x * t)[0].expand()) == (1, 0)
        assert copzero.locate(x, t).location.is_minimal


def test_minimize_gives_the_minimizers_and_the_near_ones():
    result = copzero.minimize([[1, 3, 3], [3, 1, 3], [3, 3, "1.01"]], within="0.1")
    assert (result.minimum, result.verdict) == (1, "strictly-copositive")
    assert [t.support for t in result.minimizers] == [(0,), (1,)]
    assert [t.value for t in result.near_minimizers] == [1, 1, Fraction(101, 100)]
    assert (len(result.polytopes), result.dimension, len(result.graph())) == (2, 0, 2)
    assert "minimum 1, 2 minimizers" in repr(result)


def test_locate_rebuilds_the_point(horn):
    result = copzero.locate(horn, numpy.array([1, 3, 2, 0, 0]))
    location = result.location
    assert (location.is_zero, location.is_minimal, location.point.value) == (True, False, 0)
    mixed = sum(w * numpy.array(result.minimal_zeros[j].vector) for j, w in location.weights)
    assert (6 * mixed).tolist() == [1, 3, 2, 0, 0]
    assert [copzero.analyze(horn).polytopes[s].support for s in location.polytopes] == [(0, 1, 2)]
    assert copzero.locate(horn, result.minimal_zeros[3]).location.weights == ((3, 1),)
    assert copzero.locate([[1]], ["1 + sqrt(4)"]).location.point.value == 9
    for bad in [1, 1], [-1, 0, 0, 0, 0], ["1,1", 0, 0, 0], None:
        with pytest.raises(ValueError):
            copzero.locate(horn, bad)


def test_the_graph_has_the_edges_that_the_command_lists():
    x = copzero.generate("gram", 9, rank=3)
    text = str([[int(entry) for entry in row] for row in x])
    command = [sys.executable, "-m", "copzero", "analyze", text, "--edges", "--format=json"]
    edges = json.loads(subprocess.check_output(command))["edges"]
    result = copzero.analyze(x)
    assert edges and sorted([i + 1, j + 1] for i, j in result.graph().edges) == edges
    assert result.graph().nodes[1]["zero"] == result.minimal_zeros[1]


def test_nothing_is_silently_true(horn):
    for value in copzero.check(REFUTED), copzero.locate(horn, [1] * 5).location:
        with pytest.raises(TypeError, match="neither true nor false"):
            bool(value)


def test_a_missing_part_says_how_to_get_it(horn):
    for result, name, advice in [
        (copzero.check(horn), "minimal_zeros", "call zeros"),
        (copzero.zeros(horn), "face", "face=True"),
        (copzero.locate(horn, [1] * 5), "polytopes", "call analyze"),
        (copzero.analyze(REFUTED), "minimal_zeros", "not copositive"),
        (copzero.minimize(REFUTED), "near_minimizers", "within="),
    ]:
        with pytest.raises(AttributeError, match=advice):
            getattr(result, name)


def test_results_are_immutable_values(horn):
    result = copzero.analyze(horn)
    for value, name in (result, "verdict"), (result, "other"), (result.minimal_zeros[0], "values"):
        with pytest.raises(AttributeError):
            setattr(value, name, None)
    copy = pickle.loads(pickle.dumps(result))
    assert len({result, copy, copzero.analyze(numpy.array(horn))}) == 1
    assert result != copzero.zeros(horn)


@pytest.mark.parametrize("call", [copzero.check, copzero.analyze, copzero.minimize])
def test_a_stopped_search_answers_nothing(call, endless):
    result = call(endless, time_limit=0.2)
    assert isinstance(result, copzero.Incomplete)
    assert (result.verdict, result.complete, result.zeros_so_far) == ("undecided", False, ())
    assert repr(result) == "<Incomplete: undecided, order 400, stopped at the time limit>"
    for name in "is_copositive", "witness", "minimal_zeros", "polytopes", "minimum", "minimizers":
        with pytest.raises(copzero.IncompleteError):
            getattr(result, name, None)
    assert (result.best_so_far is not None) == (call is copzero.minimize)
    assert "Incomplete" in result.to_html()


def test_a_stopped_minimization_may_have_a_witness_and_no_minimum():
    x = copzero.from_graph(networkx.gnp_random_graph(400, 0.9, seed=1), "clique", k=2)
    result = copzero.minimize(x, time_limit=3)
    assert (result.complete, result.is_copositive) == (False, False)
    assert result.best_so_far.value <= result.witness.value < 0
    with pytest.raises(copzero.IncompleteError):
        result.minimum


def test_a_list_that_was_cut_is_withheld():
    x = copzero.from_graph(networkx.turan_graph(90, 30), "y")
    result = copzero.analyze(x, time_limit=0.5)
    assert isinstance(result, copzero.Incomplete)
    assert (result.verdict, len(result.minimal_zeros)) == ("boundary", 90)
    with pytest.raises(copzero.IncompleteError):
        result.graph()
    assert "polytope" not in repr(result)


@pytest.mark.parametrize(
    "options",
    [{"time_limit": 0}, {"time_limit": "soon"}, {"threads": 0}, {"rationalize": -1},
     {"certificate": 1}, {"certificate": "/no/such/folder/proof"}],
)
def test_a_bad_option_is_refused(options):
    with pytest.raises(ValueError):
        copzero.check([[1]], **options)


def test_each_display_is_a_frame_of_its_own(horn):
    x = numpy.array(horn)
    first, second = copzero.analyze(x), copzero.check(REFUTED)
    x[0, 0] = -1
    for result, verdict in (first, "on the boundary"), (second, "is not copositive"):
        frame = re.fullmatch('<iframe [^<>]* srcdoc="([^"<>]*)"></iframe>', result._repr_html_())
        assert html.unescape(frame[1]) == result.to_html()
        assert verdict in result.to_html()
    assert r"\tau(5)" in first.to_latex() and r"\end{document}" in first.to_latex()


def test_a_report_is_never_about_a_changed_file(tmp_path):
    file = tmp_path / "x.txt"
    file.write_text("[[1]]")
    result = copzero.check(file)
    file.write_text("[[-1]]")
    with pytest.raises(ValueError, match="has changed"):
        result.to_latex()
    assert result._repr_html_() is None


def test_a_certificate_proves_its_matrix_and_its_result_alone(horn, tmp_path):
    proof = tmp_path / "proof.gz"
    result = copzero.analyze(horn, certificate=proof)
    assert "5 minimal zeros" in copzero.verify(proof).message
    assert copzero.verify(proof, numpy.array(horn), result=result)
    assert not copzero.verify(proof, 2 * numpy.array(horn))
    assert not copzero.verify(proof, result=copzero.analyze(numpy.eye(5)))
    result = copzero.minimize(REFUTED, certificate=proof)
    assert copzero.verify(proof, REFUTED, result=result)
    proof.write_text("no proof")
    assert "rejected at line 1" in copzero.verify(proof).message
    result.to_html()
    assert proof.read_text() == "no proof"
    with pytest.raises(ValueError, match="no such file"):
        copzero.verify(tmp_path / "missing")


def test_an_input_is_not_overwritten(tmp_path):
    file = tmp_path / "x.txt"
    file.write_text("[[1]]")
    with pytest.raises(ValueError, match="overwrite"):
        copzero.check(file, certificate=file)
    assert file.read_text() == "[[1]]"
