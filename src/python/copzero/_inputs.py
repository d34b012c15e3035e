"""The user's objects as files that the engine reads: exactly, or not at all."""

from __future__ import annotations

import io
import os
import re
from collections import defaultdict
from collections.abc import Hashable, Sequence
from fractions import Fraction
from typing import Any, NamedTuple

from . import _engine
from ._numbers import is_sage, loaded, write
from ._values import Matrix, Vector

Labels = tuple[Hashable, ...]


class Source(NamedTuple):
    """A file's content under a name, or without content its path. See ServedMatrices.java."""

    name: str
    content: bytes | None
    labels: Labels = ()
    which: str = "only"
    is_typed: bool = False

    def message(self) -> bytes:
        if self.content is None:
            return _engine.pack("file", self.name, self.which)
        return _engine.pack("matrix", self.name, self.which, self.content, *map(str, self.labels))

    def argument(self) -> str:
        """What stands for it on a command line, with the content as standard input."""
        return self.name if self.content is None else "-"


def path(name: Any) -> str:
    """The path as the engine must spell it, which has its own folder and its own descriptors."""
    if not isinstance(name, (str, os.PathLike)):
        raise ValueError(f"a path is needed, not {type(name).__name__}")
    text = os.fsdecode(name)
    whole = text if os.path.isabs(text) else os.path.join(os.getcwd(), text)
    real = os.path.realpath(whole)
    return real if real.startswith(("/dev/", "/proc/")) or whole.startswith("/dev/") else whole


def is_text(value: object) -> bool:
    """Whether it is a str that the command would take for a matrix, and not for a file's name."""
    return (
        isinstance(value, str)
        and re.search(r"[\[{(;#\n]", value) is not None
        and not re.search(r"\.(?![eE]\d)[A-Za-z][A-Za-z0-9]*\Z", value)
        and not os.path.exists(value)
    )


def source(x: Any, name: str = "matrix") -> Source:
    if is_text(x):
        return Source(name, x.encode(errors="replace"), is_typed=True)
    if isinstance(x, (str, os.PathLike)):
        return Source(path(x), None)
    try:
        if loaded("pandas") and isinstance(x, loaded("pandas").DataFrame):
            return Source(name, _frame(x), _frame_labels(x))
        if isinstance(x, Matrix):
            return Source(name, x._line or _rows(x), x.labels)
        return Source(name, _content(x))
    except ValueError as refusal:
        raise ValueError(f"{name}: {refusal}") from None


def _content(x: Any) -> bytes:
    if isinstance(x, (list, tuple)):
        return _rows(x)
    if loaded("numpy") and isinstance(x, loaded("numpy").ndarray):
        return _array(x)
    if loaded("scipy.sparse") and loaded("scipy.sparse").issparse(x):
        return _sparse(x)
    if loaded("sympy") and isinstance(x, loaded("sympy").MatrixBase):
        return _rows(x.tolist())
    if is_sage(x) and hasattr(x, "rows"):
        return _rows(x.rows())
    if hasattr(x, "edges"):
        raise ValueError("a graph is no matrix; from_graph gives its matrices")
    return _rows(sequence(x))


def sequence(items: Any) -> Sequence[Any]:
    """The items of a row or a vector. A set has no order, and a Series has one of its own."""
    if isinstance(items, (list, tuple)):
        return items
    if isinstance(items, Vector):
        return items.vector
    if loaded("numpy") and isinstance(items, loaded("numpy").ndarray) and items.ndim == 1:
        return list(_unmasked(items))
    if (
        (isinstance(items, Sequence) and not isinstance(items, (str, bytes, bytearray)))
        or (is_sage(items) and hasattr(items, "dot_product"))
        or (loaded("sympy") and isinstance(items, loaded("sympy").MatrixBase) and 1 in items.shape)
    ):
        return list(items)
    raise ValueError(f"a list is needed, not {type(items).__name__}")


def _require_square(shape: tuple[int, ...]) -> None:
    if len(shape) != 2 or shape[0] != shape[1] or shape[0] == 0:
        raise ValueError(f"a square matrix is needed, and the shape is {shape}")


def _rows(rows: Sequence[Any]) -> bytes:
    order = len(rows)
    _require_square((order, order))
    entries: list[str] = []
    for i, row in enumerate(rows):
        try:
            entries += map(write, sequence(row))
        except ValueError as refusal:
            raise ValueError(f"row [{i}]: {refusal}") from None
        if len(entries) != (i + 1) * order:
            length = len(entries) - i * order
            raise ValueError(f"not square: row [{i}] has {length} entries, in {order} rows")
    return f"{order}#{','.join(entries)}".encode()


def _unmasked(array: Any) -> Any:
    numpy = loaded("numpy")
    if type(array) is not numpy.ndarray and numpy.ma.is_masked(array):
        raise ValueError("some entries are masked; fill them")
    return numpy.asarray(array)


def _array(array: Any) -> bytes:
    _require_square(array.shape)
    array = _unmasked(array)
    kind, size = array.dtype.kind, array.dtype.itemsize
    if kind not in "biuf" or size > 8:
        return _rows(list(array))
    file = io.BytesIO()
    loaded("numpy").save(file, array.astype("f8") if kind == "f" else array)
    return file.getvalue()


def _sparse(matrix: Any) -> bytes:
    _require_square(matrix.shape)
    given = matrix.tocoo()
    summed = given.copy()
    summed.sum_duplicates()
    places = list(zip(summed.row.tolist(), summed.col.tolist()))
    values = list(map(write, summed.data))
    if summed.nnz < given.nnz:
        exact: dict[tuple[int, int], Fraction] = defaultdict(Fraction)
        for i, j, value in zip(given.row.tolist(), given.col.tolist(), given.data):
            exact[i, j] += Fraction(write(value))
        for place, text in zip(places, values):
            if exact[place] != Fraction(text):
                raise ValueError(
                    f"the duplicates at {list(place)} have no exact sum in {given.dtype}; "
                    "call sum_duplicates() to take SciPy's"
                )
    order = matrix.shape[0]
    lines = ["%%MatrixMarket matrix coordinate real general", f"{order} {order} {len(places)}"]
    lines += (f"{i + 1} {j + 1} {text}" for (i, j), text in zip(places, values))
    return "\n".join([*lines, ""]).encode()


def _frame(frame: Any) -> bytes:
    _require_square(frame.shape)
    types = set(frame.dtypes)
    if len(types) == 1 and isinstance(types.pop(), loaded("numpy").dtype):
        return _array(frame.to_numpy())
    # One array for unlike columns would round the integers to floats.
    return _rows(list(zip(*(frame.iloc[:, j].array for j in range(len(frame))))))


def _frame_labels(frame: Any) -> Labels:
    rows, columns = ([str(label) for label in axis] for axis in frame.axes)
    default = [str(index) for index in range(len(rows))]
    if rows == columns:
        return () if rows == default else tuple(frame.index)
    if sorted(rows) == sorted(columns):
        raise ValueError("the index and the columns differ in order; take x[x.index]")
    if default not in (rows, columns):
        raise ValueError("the index and the columns have different labels")
    return tuple(frame.columns if rows == default else frame.index)
