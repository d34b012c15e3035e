import itertools

import numpy
import pytest

import copzero
from copzero import _queries


def minima(matrices):
    return (result.minimum for result in copzero.answer_all(copzero.minimize, matrices))


def test_results_come_in_order_and_equal_those_of_single_calls():
    stack = numpy.random.default_rng(1).integers(-1, 4, (1500, 4, 4))
    results = list(copzero.answer_all(copzero.analyze, stack, symmetrize=True))
    assert results == [copzero.analyze(x, symmetrize=True) for x in stack]
    assert len({result.verdict for result in results}) == 3
    assert list(minima([])) == []


def test_an_endless_iterator_is_read_only_a_little_ahead():
    count = itertools.count()
    results = minima([[k]] for k in count)
    assert next(results) == 0
    assert list(itertools.islice(results, 3000)) == list(range(1, 3001))
    assert next(count) < 3010 + 2 * _queries.AHEAD_MATRICES
    results.close()
    assert copzero.minimize([[-5]]).minimum == -5


def test_long_matrices_and_long_results_do_not_block_the_pipes():
    x = numpy.zeros((150, 150))
    results = copzero.answer_all(copzero.zeros, itertools.repeat(x, 12))
    assert [len(result.minimal_zeros) for result in results] == [150] * 12


def test_the_package_works_inside_the_loop_and_inside_the_iterator():
    matrices = (copzero.generate("horn", order) for order in range(5, 31, 2))
    for result in copzero.answer_all(copzero.zeros, matrices):
        assert copzero.minimize([[result.order]]).minimum == len(result.minimal_zeros)


@pytest.mark.parametrize("bad", [[[1, 2], [3, 4]], [[None]], "1#1\n1#2"])
def test_a_bad_matrix_raises_in_its_turn(bad):
    results = minima([[[k]] for k in range(40)] + [bad] + [[[0]]] * 40)
    assert list(itertools.islice(results, 40)) == list(range(40))
    with pytest.raises(ValueError, match=r"^matrices\[40\]: "):
        next(results)


def test_the_iterators_own_exception_comes_in_its_turn():
    results = minima([[6 // k]] for k in (2, 1, 0))
    assert (next(results), next(results)) == (3, 6)
    with pytest.raises(ZeroDivisionError):
        next(results)


def test_a_file_may_hold_many_matrices(tmp_path):
    file = tmp_path / "many.txt"
    file.write_text("".join(f"1#{k}\n" for k in range(1000, 1100)))
    results = list(copzero.answer_all(copzero.minimize, file))
    assert [result.minimum for result in results] == list(range(1000, 1100))
    assert "1042" in results[42].to_latex()


def test_each_matrix_has_the_time_limit_to_itself(endless):
    results = copzero.answer_all(copzero.check, [[[1]], endless, [[-1]]], time_limit=0.5)
    assert [r.verdict for r in results] == ["strictly-copositive", "undecided", "not-copositive"]


def test_leaving_the_loop_stops_the_search(endless):
    for result in copzero.answer_all(copzero.check, [[[1]], endless]):
        break
    assert copzero.check([[1]]) == result


def test_options_are_checked_at_once():
    located = copzero.answer_all(copzero.locate, [[[0]], [[1]]], point=[2])
    assert [result.location.is_zero for result in located] == [True, False]
    for question, options in (print, {}), (copzero.check, {"within": 1}), (copzero.locate, {}):
        with pytest.raises(TypeError):
            copzero.answer_all(question, [], **options)
    with pytest.raises(ValueError, match="one matrix"):
        copzero.answer_all(copzero.check, [], certificate="proof")
