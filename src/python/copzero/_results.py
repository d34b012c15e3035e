"""Results: views of the engine's JSON, whose parts are converted when they are first used."""

from __future__ import annotations

import enum
import html
import importlib
import itertools
import json
import re
import warnings
from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass
from typing import Any, Generic, TypeVar, cast

from . import _engine, _numbers, _queries
from ._inputs import Source
from ._numbers import Number, show
from ._values import Face, Location, Matrix, MinimalZero, Point, Polytope, Vector

T = TypeVar("T")

# A quotation mark inside a label is escaped, so these match keys alone.
_VERDICT = re.compile(rb'"verdict":"([a-z-]+)"')
_INCOMPLETE = b'"complete":false'

# Each report has a frame to itself, so that its style, its script and its ids meet no other's.
_FRAME = (
    '<iframe title="copzero report" style="width:100%;height:40em;border:0" onload="'
    "let h=this.contentDocument.documentElement.scrollHeight;if(h)this.style.height=h+2+'px'"
    '" srcdoc="{}"></iframe>'
)


class _Cached(Generic[T]):
    """functools.cached_property without the lock that it has before Python 3.12.

    A forked child could inherit that lock while another thread holds it.
    """

    def __init__(self, compute: Callable[[Any], T]) -> None:
        self._compute = compute
        self.__doc__ = compute.__doc__

    def __get__(self, result: object, owner: object = None) -> T:
        if result is None:
            return cast(T, self)
        return cast(T, vars(result).setdefault(self._compute.__name__, self._compute(result)))


class Verdict(str, enum.Enum):
    """Equal to the word of the JSON results: `result.verdict == "boundary"`."""

    STRICTLY_COPOSITIVE = "strictly-copositive"
    BOUNDARY = "boundary"
    NOT_COPOSITIVE = "not-copositive"
    UNDECIDED = "undecided"

    def __str__(self) -> str:
        return str(self.value)

    def __format__(self, spec: str) -> str:
        return format(self.value, spec)


class IncompleteError(RuntimeError):
    """A result was asked for something that a limit kept it from finding."""


def from_reply(arguments: list[str], source: Source, reply: _engine.Message) -> Result:
    for line in _engine.lines(reply[2]):
        if not re.search("out of memory|stopped at its time limit", line):
            warnings.warn(line, stacklevel=4)
    kind = Incomplete if _INCOMPLETE in reply[1] else Result
    return kind(tuple(arguments), source, reply[1], reply[2], (reply[3], reply[4]))


def _indices(numbers: Iterable[int]) -> tuple[int, ...]:
    return tuple([number - 1 for number in numbers])


@dataclass(frozen=True, repr=False, eq=False)
class Result:
    """What is known about one matrix. It is neither true nor false: test `is_copositive`.

    A part that the call does not give, such as the polytopes of `check`, raises an AttributeError.
    """

    _arguments: tuple[str, ...]
    _source: Source
    _json: bytes
    _errors: bytes
    _pages: tuple[bytes, bytes]

    @_Cached
    def verdict(self) -> Verdict:
        return Verdict(_VERDICT.findall(self._json)[0].decode())

    @property
    def complete(self) -> bool:
        """False for an `Incomplete`."""
        return not isinstance(self, Incomplete)

    @property
    def is_copositive(self) -> bool:
        """Whether X is copositive, strictly or on the boundary."""
        if self.verdict is Verdict.UNDECIDED:
            raise self._lack("the verdict", "")
        return self.verdict is not Verdict.NOT_COPOSITIVE

    @property
    def order(self) -> int:
        return int(self._data["order"])

    @property
    def labels(self) -> tuple[Hashable, ...]:
        """One for each index, or none."""
        return self._source.labels or tuple(self._data.get("labels", ()))

    @property
    def notes(self) -> tuple[str, ...]:
        """What was skipped, assumed or noticed in reading."""
        return tuple(self._data.get("notes", ()))

    @property
    def changes(self) -> tuple[str, ...]:
        """What `symmetrize` and `rationalize` changed. All answers are about the changed matrix."""
        return tuple(self._data.get("changes", ()))

    @_Cached
    def witness(self) -> Point | None:
        """A t >= 0 with sum 1 and t'Xt < 0, or None if X is copositive."""
        return None if self.is_copositive else self._point(self._get("witness", "check"))

    @_Cached
    def minimal_zeros(self) -> tuple[MinimalZero, ...]:
        """Sorted by the size of the support, and then lexicographically."""
        return self._zeros(self._get("minimalZeros", "zeros or analyze"))

    @_Cached
    def polytopes(self) -> tuple[Polytope, ...]:
        """Those whose union is the zero set, or for `minimize` the set of minimizers."""
        if self._arguments[0] == "locate":
            raise AttributeError("locate gives location.polytopes; call analyze for them all")
        return tuple(
            Polytope(_indices(item["zeros"]), _indices(item["support"]), item["dimension"])
            for item in self._get("polytopes", "analyze")
        )

    @property
    def dimension(self) -> int:
        """That of the union of the polytopes, and -1 if it is empty."""
        return int(self._get("dimension", "analyze"))

    @_Cached
    def components(self) -> tuple[tuple[int, ...], ...]:
        """The positions of the zeros in each connected component of that union."""
        return tuple(map(_indices, self._get("components", "analyze")))

    @_Cached
    def face(self) -> Face:
        face = self._get("face", "with face=True")
        spans = face.get("irreducibleSemidefinite")
        if not spans and "orthogonalVector" not in face:
            raise self._lack("face", "")
        rows = face.get("direction")
        return Face(
            face["dimension"],
            face["extremal"],
            rows and Matrix((map(self._number, row) for row in rows), self.labels),
            face["irreducibleNonnegative"],
            tuple(map(_indices, face["reduciblePairs"])),
            spans,
            None if spans else Vector(*self._vector(face["orthogonalVector"])),
        )

    @_Cached
    def location(self) -> Location:
        weights = self._get("weights", "locate")
        data = self._data
        return Location(
            self._point({**data["point"], "value": data["value"]}),
            data["isZero"],
            data["isMinimal"],
            _indices(data["polytopes"]),
            tuple((item["zero"] - 1, self._number(item["weight"])) for item in weights),
        )

    @_Cached
    def minimum(self) -> Number:
        return self._number(self._get("minimum", "minimize"))

    @_Cached
    def minimizers(self) -> tuple[MinimalZero, ...]:
        """The minimal zeros of X - minimum * J, where J is all ones."""
        return self._zeros(self._get("minimizers", "minimize"))

    @_Cached
    def near_minimizers(self) -> tuple[Point, ...]:
        """The minimizer on each minimal index set that comes `within` the given distance."""
        return tuple(map(self._point, self._get("nearMinimizers", "minimize with within=")))

    def graph(self) -> Any:
        """G(X), as a new NetworkX graph. Vertex j has minimal zero j as its attribute "zero"."""
        polytopes = self.polytopes
        graph = importlib.import_module("networkx").Graph()
        zeros = self.minimizers if self._arguments[0] == "minimize" else self.minimal_zeros
        graph.add_nodes_from((j, {"zero": zero}) for j, zero in enumerate(zeros))
        for polytope in polytopes:
            graph.add_edges_from(itertools.combinations(polytope.zeros, 2))
        return graph

    def to_json(self) -> str:
        """The command's JSON result, in which indices start at 1."""
        return self._json.decode()

    def to_html(self) -> str:
        """The command's HTML report, in which indices start at 1."""
        return self._rendered[0].decode()

    def to_latex(self) -> str:
        """The command's LaTeX document, in which indices start at 1."""
        return self._rendered[1].decode()

    def _repr_html_(self) -> str | None:
        try:
            return _FRAME.format(html.escape(self.to_html()))
        except ValueError:
            return None  # The notebook shows the repr.

    def __repr__(self) -> str:
        parts = [str(self.verdict), f"order {self.order}"]
        data = {key: self._data[key] for key in self._data if key != self._data.get("cutShort")}
        if "minimum" in data:
            parts.append(f"minimum {show(self.minimum)}")
        if "witness" in data:
            parts.append(f"witness on {show(_indices(data['witness']['support']))}")
        nouns = {"minimalZeros": "minimal zero", "minimizers": "minimizer", "polytopes": "polytope"}
        if "isZero" in data:
            del nouns["polytopes"]
        for key, noun in nouns.items():
            if key in data:
                parts.append(f"{len(data[key])} {noun}{'s' * (len(data[key]) != 1)}")
        if "isZero" in data:
            parts.append(f"the point is {'a' if data['isZero'] else 'no'} zero")
        if isinstance(self, Incomplete):
            parts.append(self.reason)
        return f"<{type(self).__name__}: {', '.join(parts)}>"

    def __bool__(self) -> bool:
        raise TypeError("a result is neither true nor false; test its is_copositive or its verdict")

    def __eq__(self, other: object) -> bool:
        """Whether both give the same answers, from whatever source."""
        blank = dict.fromkeys(("source", "notes"))
        return isinstance(other, Result) and {**self._data, **blank} == {**other._data, **blank}

    def __hash__(self) -> int:
        return hash((self.verdict, self.order))

    @_Cached
    def _data(self) -> dict[str, Any]:
        return dict(json.loads(self._json))

    @_Cached
    def _rendered(self) -> tuple[bytes, bytes]:
        """The engine sends the pages unasked only if it could not quickly repeat the search."""
        if self._pages[0]:
            return self._pages
        if not self.complete:
            raise self._lack("the report", "")
        one_off = ("--certificate=", "--checkpoint=", "--time-limit-each=")
        arguments = [word for word in self._arguments if not word.startswith(one_off)]
        reply = _queries.ask(arguments, self._source, pages=True)
        if self._source.content is None and from_reply(arguments, self._source, reply) != self:
            raise ValueError(f"{self._source.name} has changed since this result was found")
        return reply[3], reply[4]

    def _get(self, key: str, remedy: str) -> Any:
        if key not in self._data or self._data.get("cutShort") == key:
            raise self._lack(re.sub("([A-Z])", r"_\1", key).lower(), remedy)
        return self._data[key]

    def _lack(self, what: str, remedy: str) -> Exception:
        if isinstance(self, Incomplete):
            return IncompleteError(f"this result lacks {what}: {self.reason}")
        if "witness" in self._data and "minimize" not in (self._arguments[0], remedy.split()[0]):
            return AttributeError(f"this result lacks {what}: the matrix is not copositive")
        return AttributeError(f"this result lacks {what}; call {remedy}")

    def _number(self, text: str) -> Number:
        if "definitions" in self._data:
            names = self._data["definitions"]
            text = re.sub(r"\br\d+", lambda name: str(names[name[0]].split(" = ")[-1]), text)
        return _numbers.read(text)

    def _vector(self, item: Any) -> tuple[int, tuple[int, ...], tuple[Number, ...]]:
        return self.order, _indices(item["support"]), tuple(map(self._number, item["values"]))

    def _point(self, item: Any) -> Point:
        return Point(*self._vector(item), self._number(item["value"]))

    def _zeros(self, items: Any) -> tuple[MinimalZero, ...]:
        return tuple(MinimalZero(*self._vector(z), _indices(z["extendedSupport"])) for z in items)


@dataclass(frozen=True, repr=False, eq=False)
class Incomplete(Result):
    """A result that time or memory cut short.

    What it gives under the names of `Result` is proved and whole. The rest of those raise an
    `IncompleteError`.
    """

    @property
    def reason(self) -> str:
        said = "\n".join(_engine.lines(self._errors))
        _, memory, advice = said.rpartition("out of memory")
        return memory + advice if memory else "stopped at the time limit"

    @_Cached
    def zeros_so_far(self) -> tuple[MinimalZero, ...]:
        """Some of the minimal zeros, provided that X is copositive."""
        return self._zeros(self._data.get("zerosSoFar", self._data.get("minimalZeros", ())))

    @_Cached
    def best_so_far(self) -> Point | None:
        """The lowest point that `minimize` has found, which need not be a minimizer."""
        return self._point(self._data["bestSoFar"]) if "bestSoFar" in self._data else None
