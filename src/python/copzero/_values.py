"""The immutable parts of results."""

from __future__ import annotations

import dataclasses
from collections.abc import Hashable, Iterable
from dataclasses import dataclass
from fractions import Fraction

from ._numbers import Number, show


class _Brief:
    """A repr that stays short, however long the numbers and the lists are."""

    def __repr__(self) -> str:
        names = [field.name for field in dataclasses.fields(self) if field.repr]
        shown = ", ".join(f"{name}={show(getattr(self, name))}" for name in names)
        return f"{type(self).__name__}({shown})"


class Matrix(tuple[tuple[Number, ...], ...]):
    """A tuple of exact rows. `labels` has one item for each index, or none."""

    labels: tuple[Hashable, ...]
    # The engine's own text, where it made the matrix, which saves writing out every entry again.
    _line = b""

    def __new__(cls, rows: Iterable[Iterable[Number]], labels: Iterable[Hashable] = ()) -> Matrix:
        matrix = super().__new__(cls, map(tuple, rows))  # type: ignore
        vars(matrix)["labels"] = tuple(labels)
        return matrix

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError("a Matrix is immutable")

    def __repr__(self) -> str:
        rows = show(self)
        return f"Matrix({rows})" if len(rows) <= 400 else f"<Matrix of order {len(self)}>"


@dataclass(frozen=True, repr=False)
class Vector(_Brief):
    """A vector of `order` entries, given by its nonzero `values` at the indices `support`."""

    order: int = dataclasses.field(repr=False)
    support: tuple[int, ...]
    values: tuple[Number, ...]

    @property
    def vector(self) -> tuple[Number, ...]:
        """All entries."""
        entries: list[Number] = [Fraction(0)] * self.order
        for index, value in zip(self.support, self.values):
            entries[index] = value
        return tuple(entries)


@dataclass(frozen=True, repr=False)
class MinimalZero(Vector):
    """A minimal zero t with sum 1. `extended_support` holds the indices where Xt is 0."""

    extended_support: tuple[int, ...]


@dataclass(frozen=True, repr=False)
class Point(Vector):
    """A nonnegative vector t, and the `value` of t'Xt."""

    value: Number


@dataclass(frozen=True, repr=False)
class Polytope(_Brief):
    """The convex hull of the minimal zeros, or minimizers, at the positions `zeros`."""

    zeros: tuple[int, ...]
    support: tuple[int, ...]
    dimension: int


@dataclass(frozen=True, repr=False)
class Face(_Brief):
    """The minimal face of the copositive cone at X.

    Above dimension 1, X can move both ways along `direction`. If the minimal zeros do not span the
    space, `orthogonal_vector` is orthogonal to them all.
    """

    dimension: int
    extremal: bool
    direction: Matrix | None = dataclasses.field(repr=False)
    irreducible_nonnegative: bool
    reducible_pairs: tuple[tuple[int, ...], ...] = dataclasses.field(repr=False)
    irreducible_semidefinite: bool
    orthogonal_vector: Vector | None = dataclasses.field(repr=False)


@dataclass(frozen=True, repr=False)
class Location(_Brief):
    """Where a point lies.

    `polytopes` are positions in those of `analyze`. `weights` pairs positions in `minimal_zeros`
    with the weights that give the point, scaled to sum 1. Both are empty if it is no zero.
    """

    point: Point
    is_zero: bool
    is_minimal: bool
    polytopes: tuple[int, ...]
    weights: tuple[tuple[int, Number], ...]

    def __bool__(self) -> bool:
        raise TypeError("a location is neither true nor false; test its is_zero")


@dataclass(frozen=True)
class Verification:
    """True if the certificate proves its claim. `message` gives the claim, or the flaw."""

    proved: bool
    message: str

    def __bool__(self) -> bool:
        return self.proved
