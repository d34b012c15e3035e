"""Each kind of input is read as exactly itself, or refused."""

import random
from decimal import Decimal
from fractions import Fraction

import networkx
import numpy
import pandas
import pytest
import scipy.io
import scipy.sparse
import sympy

import copzero


def entry(x, **options):
    """The first entry as the engine has read it, if that is the least of the matrix."""
    return copzero.minimize(x, **options).minimum


SCALARS = [
    (True, 1),
    (-(2**70), -(2**70)),
    (Fraction(-1, 3), Fraction(-1, 3)),
    (Decimal("0.1"), Fraction(1, 10)),
    (Decimal("-1.5E+30"), -15 * 10**29),
    (0.1, Fraction(3602879701896397, 2**55)),
    (5e-324, Fraction(1, 2**1074)),
    (1.7e308, int(1.7e308)),
    (-0.0, 0),
    ("0.1", Fraction(1, 10)),
    (" -1 / 3 + 1 ", Fraction(2, 3)),
    ("Sqrt[2] * 2", sympy.sqrt(8)),
    (numpy.bool_(True), 1),
    (numpy.uint64(2**64 - 1), 2**64 - 1),
    (numpy.float32(0.1), Fraction(13421773, 2**27)),
    (numpy.float64(0.1), Fraction(0.1)),
    (sympy.Rational(-2, 7), Fraction(-2, 7)),
    (sympy.Float(0.1), Fraction(0.1)),
    (sympy.Float(sympy.Rational(2**90 + 1, 2**90), 40), Fraction(2**90 + 1, 2**90)),
    (sympy.Float(0.1) * sympy.sqrt(2), sympy.Rational(0.1) * sympy.sqrt(2)),
    (1 / (1 + sympy.sqrt(2)), sympy.sqrt(2) - 1),
    (sympy.GoldenRatio**2, (3 + sympy.sqrt(5)) / 2),
    (-sympy.cos(sympy.pi / 7), -sympy.cos(sympy.pi / 7)),
    (sympy.sin(sympy.pi / 7) / 3, sympy.sin(sympy.pi / 7) / 3),
    (sympy.sec(sympy.pi / 7) * sympy.cos(sympy.pi / 7), 1),
]


@pytest.mark.parametrize("given, exact", SCALARS)
def test_a_scalar_is_exact(given, exact):
    assert entry([[given]]) == exact
    assert entry(numpy.array([[given]], dtype=object)) == exact


@pytest.mark.parametrize("denominator", [5, 8, 10, 12, 16])
def test_sympys_nested_roots_of_cosines_pass_both_ways(denominator):
    cosine = sympy.cos(sympy.pi / denominator)
    found = entry(sympy.Matrix([[cosine]]))
    assert abs(sympy.N(found - cosine, 60, maxn=80)) < 1e-50
    assert copzero.check([[found - cosine]]).verdict == "boundary"


def test_integers_of_many_thousand_digits_pass_both_ways():
    big = 7**6000
    result = copzero.zeros([[big**2, -big], [-big, 1]])
    assert result.minimal_zeros[0].vector == (Fraction(1, big + 1), Fraction(big, big + 1))
    assert len(repr(result.minimal_zeros)) < 300
    assert entry([[sympy.Integer(big) * sympy.sqrt(2)]]) == big * sympy.sqrt(2)
    assert copzero.locate([[0]], [Fraction(1, big)]).location.point.values == (Fraction(1, big),)


def test_a_root_that_json_names_is_written_out():
    root = sympy.sqrt(sympy.nextprime(10**70))
    result = copzero.minimize([[1 + root]])
    assert "definitions" in result.to_json()
    assert result.minimum == 1 + root


@pytest.mark.parametrize("dtype", "i1 u1 i2 u2 i4 u4 i8 u8 >i8 f2 f4 f8 >f4 longdouble".split())
def test_an_array_is_exact_at_the_ends_of_its_type(dtype):
    dtype = numpy.dtype(dtype)
    if dtype.kind == "f":
        info = numpy.finfo(dtype)
        values = [info.max, info.min, info.tiny, 1 + info.eps, dtype.type(1) / dtype.type(3)]
    else:
        values = [numpy.iinfo(dtype).min, numpy.iinfo(dtype).max]
    for value in numpy.array(values, dtype):
        exact = Fraction(*value.as_integer_ratio()) if dtype.kind == "f" else int(value)
        array = numpy.full((2, 2), value, dtype)
        assert entry(array) == exact
        assert entry(list(array)) == exact
        if dtype.isnative and dtype != "f2":
            assert entry(scipy.sparse.coo_matrix(array)) == exact
            assert entry(pandas.DataFrame(array)) == exact


@pytest.mark.filterwarnings("ignore::PendingDeprecationWarning")
def test_all_containers_give_one_answer(tmp_path):
    generator = random.Random(1)
    for _ in range(10):
        upper = numpy.triu([[generator.randint(-2, 4) for _ in range(6)] for _ in range(6)])
        x = upper + upper.T
        numpy.savetxt(tmp_path / "x (1).txt", x)
        padded = numpy.kron(x, [[1, 7], [8, 9]])
        forms = [
            tuple(map(tuple, x)), x.astype(str), x.astype(object), numpy.asfortranarray(x),
            padded[::2, ::2], numpy.matrix(x), numpy.ma.array(x, mask=False), str(x.tolist()),
            sympy.Matrix(x), sympy.ImmutableSparseMatrix(x), pandas.DataFrame(x).astype("Int64"),
            tmp_path / "x (1).txt", str(tmp_path / "x (1).txt"), scipy.sparse.csr_array(x),
            *(scipy.sparse.coo_matrix(x).asformat(f) for f in "csr csc bsr dia dok lil".split()),
        ]
        expected = copzero.minimize(x.tolist())
        assert [copzero.minimize(form) for form in forms] == [expected] * len(forms)


def test_booleans_are_zero_and_one():
    x = numpy.eye(3, dtype=bool)
    assert entry(x) == entry(scipy.sparse.csr_matrix(x)) == Fraction(1, 3)


def sparse(values, dtype):
    return scipy.sparse.coo_matrix((numpy.array(values, dtype), ([0, 0], [0, 0])))


def test_sparse_duplicates_are_summed_where_that_is_exact():
    x = sparse([0.5, -2], float)
    assert entry(x) == -1.5
    assert x.nnz == 2
    for unclear in sparse([100, 100], "i1"), sparse([1e20, 1], float), sparse([1, 1], bool):
        with pytest.raises(ValueError, match="duplicates at .0, 0."):
            copzero.check(unclear)


def test_a_sparse_matrix_may_be_empty_or_large():
    assert len(copzero.zeros(scipy.sparse.csr_matrix((3, 3))).minimal_zeros) == 3
    assert copzero.check(scipy.sparse.identity(2000)).verdict == "strictly-copositive"


def test_columns_of_unlike_types_are_not_rounded():
    frame = pandas.DataFrame({0: [-(2**60) - 1, 0], 1: [0.0, 0.5]})
    assert entry(frame) == -(2**60) - 1


def test_labels_are_data():
    labels = ['a,"b"\n1 2', "#", "", "\0\ud800", "</script>😀", 7, '"complete":false']
    result = copzero.zeros(pandas.DataFrame(numpy.eye(7), index=labels, columns=labels))
    assert result.labels == tuple(labels)
    assert (result.verdict, result.complete) == ("strictly-copositive", True)
    assert "&lt;/script&gt;😀" in result.to_html()


def test_one_labelled_axis_is_enough():
    assert copzero.check(pandas.DataFrame(numpy.eye(2))).labels == ()
    assert copzero.check(pandas.DataFrame(numpy.eye(2), columns=["a", "b"])).labels == ("a", "b")
    assert copzero.check(pandas.DataFrame(numpy.eye(2), index=["a", "b"])).labels == ("a", "b")


@pytest.mark.parametrize("index, columns", [("ab", "ba"), ([0, 1], [1, 0]), ("ab", "cd")])
def test_axes_that_disagree_are_refused(index, columns):
    frame = pandas.DataFrame([[0, -1], [-1, 0]], index=list(index), columns=list(columns))
    with pytest.raises(ValueError, match="the index and the columns"):
        copzero.check(frame)


NO_NUMBERS = [
    None, 1j, 1 + 0j, float("nan"), float("inf"), Decimal("NaN"), Decimal("1E+999999999"), b"1",
    [1], numpy.longdouble("nan"), numpy.timedelta64(1), numpy.ma.masked, pandas.NA,
    sympy.Symbol("pi"), sympy.I, sympy.oo, sympy.nan, sympy.pi, sympy.E, sympy.cbrt(2),
    sympy.Function("sqrt")(4), "", " ", "x", "nan", "1,2", "1;2", "1 2", "1 -1", "1\n2", "1#", "1%",
    "1//2", "1/ /2", "1(*", "*)1", "1/*", "(1", "1)", ")1(", "[1]", "1/0", '"1"', "...",
]


@pytest.mark.parametrize("value", NO_NUMBERS, ids=repr)
def test_what_is_no_number_is_refused_at_every_place(value):
    for order in 1, 2, 3:
        for place in range(order * order):
            x = [[1] * order for _ in range(order)]
            x[place // order][place % order] = value
            with pytest.raises(ValueError):
                copzero.check(x, symmetrize=True)


@pytest.mark.parametrize(
    "x, cause",
    [
        ([], "square"),
        ([[]], "not square"),
        ([[1, 2], [2]], r"row \[1\] has 1 entries"),
        ([[1, 2, 3], [2]], "not square"),
        ([1, 2], "a list is needed"),
        (["12", "21"], "a list is needed"),
        ([{1, 2}, {2, 1}], "a list is needed"),
        ({0: [1]}, "a list is needed"),
        (None, "a list is needed"),
        ([[1, 2], [3, 1]], "^matrix: the matrix is not symmetric"),
        (scipy.sparse.csr_matrix([[1, 2], [0, 1]]), "not symmetric"),
        (scipy.sparse.csr_matrix([[1j]]), "no real number"),
        (scipy.sparse.csr_matrix([[numpy.nan]]), "finite"),
        (scipy.sparse.csr_matrix((2, 3)), "square"),
        (numpy.ones((1, 2, 2)), "square"),
        (numpy.array([[numpy.nan]]), "finite"),
        (numpy.array([[1 + 0j]]), "no real number"),
        (numpy.array([[1]], "datetime64[ns]"), "no real number"),
        (numpy.ma.array([[1]], mask=True), "masked"),
        ([numpy.ma.array([1], mask=True)], "masked"),
        (pandas.DataFrame([[None]], dtype="Int64"), "no real number"),
        (networkx.path_graph(2), "from_graph"),
        ("missing (1).txt", "no such file"),
        ("-", "no such file"),
        ("1#1\n1#2", "several"),
        ("[1 2; 2 x]", "line 1, column 9"),
    ],
)
def test_bad_input_raises_a_value_error_with_its_cause(x, cause):
    with pytest.raises(ValueError, match=cause):
        copzero.check(x)


def test_a_path_is_never_a_matrix_and_follows_the_working_folder(tmp_path, monkeypatch):
    copzero.check([[1]])
    monkeypatch.chdir(tmp_path)
    with pytest.raises(ValueError, match="no such file"):
        copzero.check(tmp_path / "[[1]]")
    for name in "--face", "hörn.txt", "[[1]]":
        (tmp_path / name).write_text("[[-3]]")
        assert entry(name) == -3


def save_workbook(file, **sheets):
    with pandas.ExcelWriter(file) as book:
        for name, x in sheets.items():
            pandas.DataFrame(x).to_excel(book, sheet_name=name, index=False, header=False)


@pytest.mark.parametrize(
    "name, save",
    [
        ("two.npz", numpy.savez),
        ("two.mat", lambda file, **variables: scipy.io.savemat(file, variables)),
        ("two.xlsx", save_workbook),
    ],
)
def test_a_variable_is_picked(name, save, tmp_path):
    file, proof = tmp_path / name, tmp_path / "proof"
    save(file, a=-numpy.ones((2, 2)), b=1 - numpy.eye(2))
    assert entry(file, variable="a", certificate=proof) == -1
    assert [bool(copzero.verify(proof, file, variable=v)) for v in "ab"] == [True, False]
    assert copzero.from_graph(file, "y", variable="b") == ((0, 0), (0, 0))
    assert [result.minimum for result in copzero.answer_all(copzero.minimize, file)] == [-1, 0]
    with pytest.raises(ValueError, match="several"):
        copzero.check(file)


def test_changes_are_made_only_on_request_and_reported():
    result = copzero.zeros([[0.01, -0.2], [0, 1]], symmetrize=True, rationalize=1e-9)
    assert result.minimal_zeros[0].values == (Fraction(10, 11), Fraction(1, 11))
    assert len(result.changes) == 2
    assert "look rounded" in copzero.check([[0.01, -0.1], [-0.1, 1]]).notes[0]
