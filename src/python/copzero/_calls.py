"""The questions. Their keywords are the options of the commands of the same names."""

from __future__ import annotations

import datetime
import inspect
import math
import os
import tempfile
from collections.abc import Callable, Generator, Iterable, Mapping
from typing import Any, Union

from . import _engine, _inputs, _queries
from ._numbers import write
from ._results import Result, from_reply
from ._values import Verification

File = Union[str, "os.PathLike[str]"]
Seconds = Union[float, datetime.timedelta]


def check(
    x: object,
    *,
    face: bool = False,
    time_limit: Seconds | None = None,
    threads: int | None = None,
    certificate: File | None = None,
    checkpoint: File | None = None,
    symmetrize: bool = False,
    rationalize: object = None,
    variable: str | None = None,
) -> Result:
    """Whether x is copositive, with a witness if it is not. `analyze` explains the arguments."""
    return _answer("check", locals())


def zeros(
    x: object,
    *,
    face: bool = False,
    time_limit: Seconds | None = None,
    threads: int | None = None,
    certificate: File | None = None,
    checkpoint: File | None = None,
    symmetrize: bool = False,
    rationalize: object = None,
    variable: str | None = None,
) -> Result:
    """The verdict and every minimal zero. `analyze` explains the arguments."""
    return _answer("zeros", locals())


def analyze(
    x: object,
    *,
    face: bool = False,
    time_limit: Seconds | None = None,
    threads: int | None = None,
    certificate: File | None = None,
    checkpoint: File | None = None,
    symmetrize: bool = False,
    rationalize: object = None,
    variable: str | None = None,
) -> Result:
    """The verdict, the minimal zeros, and the zero set as a union of polytopes.

    x: a list of rows; a matrix of NumPy, SciPy, pandas, SymPy or Sage; a path; or a text such as
        "[1 -1; -1 1]". A float is its exact binary value, and the str "0.1" is 1/10.
    face: also find the minimal face, extremality and irreducibility.
    time_limit: the seconds after which the result is an `Incomplete`.
    threads: by default one for each processor.
    certificate: the file that gets the proof, for `verify`.
    checkpoint: the file that keeps the search, and from which the same call resumes.
    symmetrize: take (x + x')/2 instead of refusing an asymmetric matrix.
    rationalize: replace each entry by the simplest fraction within this tolerance.
    variable: the matrix to take from a .mat, .npz or .xlsx file.

    Bad input raises a ValueError.
    """
    return _answer("analyze", locals())


def locate(
    x: object,
    point: object,
    *,
    face: bool = False,
    time_limit: Seconds | None = None,
    threads: int | None = None,
    certificate: File | None = None,
    checkpoint: File | None = None,
    symmetrize: bool = False,
    rationalize: object = None,
    variable: str | None = None,
) -> Result:
    """The minimal zeros, and the `location` among them of a nonnegative vector of any sum.

    `analyze` explains the other arguments.
    """
    return _answer("locate", locals())


def minimize(
    x: object,
    *,
    within: object = None,
    time_limit: Seconds | None = None,
    threads: int | None = None,
    certificate: File | None = None,
    checkpoint: File | None = None,
    symmetrize: bool = False,
    rationalize: object = None,
    variable: str | None = None,
) -> Result:
    """The exact minimum of t'xt over the simplex, and all minimizers.

    `within` adds each minimal index set on whose simplex the form comes that near to the minimum.
    `analyze` explains the other arguments.
    """
    return _answer("minimize", locals())


def answer_all(
    question: Callable[..., Result], matrices: Iterable[object] | File, **options: Any
) -> Generator[Result, None, None]:
    """The results of `question(x, **options)` for each x, in order, computed on all processors.

    The question is `check`, `zeros`, `analyze`, `locate` or `minimize`. `matrices` is an iterable,
    which may be endless and is read somewhat ahead, or a file or text of several matrices. The
    first bad one raises its ValueError after the results before it.
    """
    if question not in (check, zeros, analyze, locate, minimize):
        raise TypeError("the question is copzero's check, zeros, analyze, locate or minimize")
    inspect.signature(question).bind(None, **options)
    if options.get("certificate") is not None or options.get("checkpoint") is not None:
        raise ValueError("a certificate or a checkpoint is for one matrix")
    arguments = _arguments(question.__name__, options)
    if isinstance(matrices, (str, os.PathLike)):
        sources = iter([_inputs.source(matrices, "matrices")._replace(which="all")])
    else:
        sources = (_inputs.source(x, f"matrices[{at}]") for at, x in enumerate(matrices))
    replies = _queries.ask_all(arguments, sources)
    return (from_reply(arguments, source, reply) for source, reply in replies)


def verify(
    certificate: File,
    matrix: object = None,
    *,
    result: Result | File | None = None,
    variable: str | None = None,
) -> Verification:
    """Whether a certificate proves its claim, without trusting the search.

    With `matrix`, a certificate about any other matrix is rejected. With `result`, or a file of
    its JSON, so is one that does not prove just what that result says. `variable` picks the matrix
    of a .mat, .npz or .xlsx file.
    """
    arguments, content = ["verify", _inputs.path(certificate)], b""
    if matrix is not None:
        source = _inputs.source(matrix)
        arguments.append(f"--matrix={source.argument()}")
        content = source.content or b""
    if variable is not None:
        arguments.append(f"--variable={variable}")
    with tempfile.TemporaryDirectory() as folder:
        if isinstance(result, Result):
            file = os.path.join(folder, "result.json")
            with open(file, "w", encoding="utf-8") as out:
                out.write(result.to_json())
            result = file
        if result is not None:
            arguments.append(f"--result={_inputs.path(result)}")
        code, output, errors = _engine.command(arguments, content)
    return Verification(code == 0, "\n".join(output.splitlines() + errors))


def _answer(command: str, given: Mapping[str, Any]) -> Result:
    arguments = _arguments(command, given)
    source = _inputs.source(given["x"])
    return from_reply(arguments, source, _queries.ask(arguments, source))


def _arguments(command: str, given: Mapping[str, Any]) -> list[str]:
    arguments = [command]
    for name, value in given.items():
        if name in ("face", "symmetrize"):
            arguments += [f"--{name}"] if value else []
        elif name != "x" and (value is not None or name == "point"):
            try:
                arguments += _option(name, value)
            except (TypeError, ValueError) as refusal:
                raise ValueError(f"{name}: {refusal}") from None
    return arguments


def _option(name: str, value: Any) -> list[str]:
    if name == "time_limit":
        seconds = value.total_seconds() if isinstance(value, datetime.timedelta) else float(value)
        if not seconds > 0:
            raise ValueError("a positive number of seconds is needed")
        return [] if seconds == math.inf else [f"--time-limit-each={max(seconds, 1e-6):f}"]
    if name in ("certificate", "checkpoint"):
        value = _inputs.path(value)
    elif name == "point" and not isinstance(value, str):
        value = f"[{','.join(map(write, _inputs.sequence(value)))}]"
    elif name not in ("point", "variable"):
        value = write(value)
    return [f"--{name}={value}"]
