"""Numbers to the engine's text and back, exactly.

Long integers pass through Decimal, since int and str refuse more than 4,300 digits.
"""

from __future__ import annotations

import functools
import importlib
import numbers
import re
import reprlib
import sys
from decimal import Decimal
from fractions import Fraction
from typing import Any

# A Fraction if rational, else a SymPy expression, or a str where SymPy is not installed.
Number = Any

_CHARACTERS = re.compile(r"[0-9A-Za-z_.+\-*/^()\[\] −×√π]+")
# A comment, a list, or a space that may stand between two entries.
_NOT_ONE_NUMBER = re.compile(r"//|/\*|\*/|\(\*|\*\)|(?<![A-Za-z])\[|[\w.)\]] +[-+−]?[\w.(√]")
_BRACKETED = re.compile(r"\([^()\[\]]*\)|\[[^()\[\]]*\]")


def loaded(module: str) -> Any:
    """The module or None. Nobody can hold an object of a library that was never imported."""
    return sys.modules.get(module)


def is_sage(value: object) -> bool:
    return type(value).__module__.startswith("sage.")


def write(value: Any) -> str:
    """One entry. It has no space, comma or comment, and so cannot move its neighbours."""
    if isinstance(value, int):
        return "%d" % value if value.bit_length() < 2000 else str(Decimal(value))
    if isinstance(value, (float, Decimal)):
        exact = Decimal.from_float(value) if isinstance(value, float) else value
        if not exact.is_finite():
            raise ValueError(f"{value} is not a finite number")
        return str(exact)
    if isinstance(value, Fraction):
        return _ratio(value.numerator, value.denominator)
    if isinstance(value, str):
        return _checked(value)
    if loaded("numpy") and isinstance(value, loaded("numpy").generic):
        return _from_numpy(value)
    if loaded("sympy") and isinstance(value, loaded("sympy").Basic):
        return _from_sympy(value)
    if is_sage(value):
        return _from_sage(value)
    if isinstance(value, numbers.Rational):
        return _ratio(value.numerator, value.denominator)
    raise _unreadable(value)


def _ratio(numerator: Any, denominator: Any) -> str:
    top = write(int(numerator))
    return top if denominator == 1 else f"{top}/{write(int(denominator))}"


def _unreadable(value: object) -> ValueError:
    shown = reprlib.repr(value)
    return ValueError(f"{shown}, of type {type(value).__name__}, is no real number that is read")


def _checked(text: str) -> str:
    text = text.strip()
    joined = text.replace(" ", "")
    outside, pairs = joined, 1
    while pairs:
        outside, pairs = _BRACKETED.subn("", outside)
    if (
        not _CHARACTERS.fullmatch(text)
        or _NOT_ONE_NUMBER.search(text)
        or _NOT_ONE_NUMBER.search(joined)
        or re.search(r"[()\[\]]", outside)
    ):
        raise ValueError(f"{reprlib.repr(text)} is not one number, such as '0.1' or '1/sqrt(2)'")
    return joined


def _from_numpy(value: Any) -> str:
    if value.dtype.kind in "biu":
        return write(int(value))
    if value.dtype.kind != "f":
        raise _unreadable(value)
    # A float cannot hold a longdouble.
    if loaded("numpy").isfinite(value):
        return _ratio(*value.as_integer_ratio())
    return write(float(value))


def _from_sympy(value: Any) -> str:
    """Walks the expression. Its printed form would round a Float, and take a symbol for pi."""
    sympy = loaded("sympy")
    if value.is_Rational or value.is_Float:
        exact = sympy.Rational(value)
        return _ratio(exact.p, exact.q)
    if value is sympy.pi:
        return "pi"
    if value is sympy.GoldenRatio:
        return "(1+sqrt(5))/2"
    name = type(value).__name__
    if type(value) in (sympy.Add, sympy.Mul):
        return ("+" if name == "Add" else "*").join(f"({_from_sympy(a)})" for a in value.args)
    if type(value) in (sympy.cos, sympy.sin, sympy.tan):
        return f"{name}({_from_sympy(value.args[0])})"
    if type(value) is sympy.Pow and value.exp.is_Rational and value.exp.q <= 2:
        base = f"{'sqrt' if value.exp.q == 2 else ''}({_from_sympy(value.base)})"
        return base if value.exp.p == 1 else f"{base}^({write(int(value.exp.p))})"
    inverses = {sympy.sec: "cos", sympy.csc: "sin", sympy.cot: "tan"}
    if type(value) in inverses:
        return f"1/{inverses[type(value)]}({_from_sympy(value.args[0])})"
    raise _unreadable(value)


def _from_sage(value: Any) -> str:
    """Goes by the ring, since Sage would readily lift a residue or round an interval."""
    sage: Any = importlib.import_module("sage.all")
    ring = sage.parent(value)
    if ring in (sage.ZZ, sage.QQ):
        return _ratio(value.numerator(), value.denominator())
    if ring is sage.RDF or isinstance(ring, type(sage.RR)):
        if value.is_NaN() or value.is_infinity():
            return write(float(value))
        return _ratio(*value.as_integer_ratio())
    if ring is sage.SR:
        try:
            return _from_sympy(value._sympy_())
        except NotImplementedError:
            raise _unreadable(value) from None
    if ring in (sage.AA, sage.QQbar) or ring in sage.NumberFields():
        try:
            # A number field without an embedding does not say which root it means.
            exact = sage.QQ(value) if value in sage.QQ else sage.QQbar.coerce(value)
        except TypeError:
            raise _unreadable(value) from None
        symbolic = exact if exact in sage.QQ else exact.radical_expression()
        if symbolic.parent() in (sage.QQ, sage.SR):
            return _from_sage(symbolic)
    raise _unreadable(value)


def read(text: str) -> Number:
    """A number of the engine's: a sum of products of roots, cosines and sines, over an integer."""
    return _read_short(text) if len(text) < 100 else _read(text)


def _read(text: str) -> Number:
    if "(" not in text:
        return Fraction(*(int(Decimal(part)) for part in text.split("/")))
    try:
        sympy = importlib.import_module("sympy")
    except ImportError:
        return text
    return _sum(re.findall(r"\d+|[a-z]+|\S", text + ";")[::-1], sympy)


_read_short = functools.lru_cache(maxsize=4096)(_read)


def _sum(tokens: list[str], sympy: Any) -> Number:
    """Takes tokens off the end of the list, and the one that ends the sum."""
    terms = [_factor(tokens, sympy)]
    while (operator := tokens.pop()) in "+-*/":
        factor = _factor(tokens, sympy)
        if operator in "+-":
            terms.append(factor if operator == "+" else -factor)
        else:
            terms[-1] *= factor if operator == "*" else 1 / factor
    return sympy.Add(*terms)


def _factor(tokens: list[str], sympy: Any) -> Number:
    token = tokens.pop()
    if token == "-":
        return -_factor(tokens, sympy)
    if token == "(":
        return _sum(tokens, sympy)
    if token in ("sqrt", "cos", "sin"):
        return getattr(sympy, token)(_factor(tokens, sympy))
    return sympy.pi if token == "pi" else sympy.Integer(int(Decimal(token)))


def show(value: object) -> str:
    """A number, or a tuple of any depth, in a few words for a repr."""
    if isinstance(value, tuple):
        shown = [show(item) for item in value[:8]] + ["..."] * (len(value) > 8)
        return f"({', '.join(shown)}{',' * (len(value) == 1)})"
    try:
        text = write(value) if isinstance(value, Fraction) else str(value)
    except ValueError:  # SymPy prints its integers through str.
        text = write(value)
    return text if len(text) <= 48 else f"{text[:20]}...{text[-20:]}"
