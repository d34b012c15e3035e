"""Exact copositivity, minimal zeros and zero sets of symmetric matrices.

>>> import copzero
>>> copzero.zeros([[1, -1], [-1, 1]]).minimal_zeros[0].vector
(Fraction(1, 2), Fraction(1, 2))

Indices start at 0. A Java process, which is started on first use, does all the mathematics.
"""

from ._calls import analyze, answer_all, check, locate, minimize, verify, zeros
from ._families import from_graph, generate
from ._results import Incomplete, IncompleteError, Result, Verdict
from ._values import Face, Location, Matrix, MinimalZero, Point, Polytope, Vector, Verification

__version__ = "0.1.0"

__all__ = [
    "Face",
    "Incomplete",
    "IncompleteError",
    "Location",
    "Matrix",
    "MinimalZero",
    "Point",
    "Polytope",
    "Result",
    "Vector",
    "Verdict",
    "Verification",
    "analyze",
    "answer_all",
    "check",
    "from_graph",
    "generate",
    "locate",
    "minimize",
    "verify",
    "zeros",
]
