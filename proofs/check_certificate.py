#!/usr/bin/env python3
"""Checks copzero certificates of rational matrices, as docs/certificates.md specifies them.

Usage: check_certificate.py CERTIFICATE...
Exit code: 0 if each proves its claim, 1 if one is rejected, 2 if one cannot be read.
Needs Python 3.8 and its standard library. All arithmetic is on unbounded integers.
"""
from __future__ import annotations

import io
import re
import sys
import zlib
from fractions import Fraction
from operator import mul
from typing import Any, BinaryIO, Dict, List

LONGEST_LINE = 1 << 26
LONGEST_WORD = 1_000_000
INTEGER = re.compile(r"-?[0-9]+")
Vector = List[int]
Matrix = List[Vector]
Trie = Dict[int, "Trie"]
END = -1  # The key in a trie that marks a whole support.


class Rejected(Exception):
    """The certificate proves nothing."""


def require(condition: object, reason: str) -> None:
    if not condition:
        raise Rejected(reason)


class GzipMembers(io.RawIOBase):
    """The module gzip would skip zeros between members, and not check their headers."""

    def __init__(self, raw: BinaryIO) -> None:
        self.raw, self.member = raw, zlib.decompressobj(wbits=31)

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        text = b""
        while not text:
            if self.member.eof:
                data = self.member.unused_data or self.raw.read(1 << 16)
                if not data:
                    break
                self.member = zlib.decompressobj(wbits=31)
            else:
                data = self.member.unconsumed_tail or self.raw.read(1 << 16)
                require(data, "format: the gzip data is cut short")
            text = self.member.decompress(data, len(buffer))
        buffer[:len(text)] = text
        return len(text)


class Lines:
    """Reads a line at a time, and counts them."""

    def __init__(self, stream: BinaryIO) -> None:
        self.stream, self.number = stream, 0

    def next(self) -> tuple[str, list[str]]:
        self.number += 1
        line = self.stream.readline(LONGEST_LINE).decode("latin-1")
        require(line.endswith("\n"), "format: the file ends before the proof, or a line is endless")
        keyword, *words = line[: -2 if line.endswith("\r\n") else -1].split(" ")
        return keyword, words

    def expect(self, keyword: str) -> list[str]:
        found, words = self.next()
        require(found == keyword, f"format: expected a line that starts with '{keyword}'")
        return words


def integers(words: list[str], count: int | None = None) -> Vector:
    require(count in (None, len(words)), f"format: expected {count} numbers")
    require(all(len(w) <= LONGEST_WORD for w in words), "limit: a word has over 1000000 characters")
    require(all(INTEGER.fullmatch(w) for w in words), "format: expected integers")
    return [int(word) for word in words]


def groups(words: list[str]) -> list[Vector]:
    """The lists of integers between colons."""
    cuts = [-1] + [at for at, word in enumerate(words) if word == ":"] + [len(words)]
    return [integers(words[start + 1:stop]) for start, stop in zip(cuts, cuts[1:])]


def indices(numbers: Vector, order: int) -> Vector:
    """A nonempty ascending list of indices, which count from 0 from here on."""
    ascending = all(a < b for a, b in zip([0] + numbers, numbers + [order + 1]))
    require(numbers and ascending, "format: expected ascending indices from 1 to the order")
    return [number - 1 for number in numbers]


def read_matrix(lines: Lines) -> tuple[Matrix, int]:
    """The numerators X and the denominator Q."""
    (order,) = integers(lines.expect("order"), 1)
    require(1 <= order <= 65535, "format: the order must be from 1 to 65535")
    require(lines.expect("field") == ["rational"], "field: this checker reads only 'rational'")
    (denominator,) = integers(lines.expect("denominator"), 1)
    require(denominator > 0, "matrix: the denominator is not positive")
    x: Matrix = []
    for i in range(order):
        x.append([row[i] for row in x] + integers(lines.expect("row"), order - i))
    return x, denominator


def read_vector(words: list[str], order: int) -> tuple[Vector, Vector]:
    parts = groups(words)
    require(len(parts) == 2 and len(parts[0]) == len(parts[1]), "format: expected indices : values")
    require(all(value > 0 for value in parts[1]), "claim: a value is not positive")
    return indices(parts[0], order), parts[1]


def image(x: Matrix, support: Vector, values: Vector, rows: Vector | range) -> Vector:
    """The entries of Xv in the given rows."""
    return [sum(x[k][i] * value for i, value in zip(support, values)) for k in rows]


def form(x: Matrix, support: Vector, values: Vector) -> int:
    return sum(a * b for a, b in zip(values, image(x, support, values, support)))


def read_zeros(lines: Lines, x: Matrix, count: int) -> set[frozenset[int]]:
    supports = set()
    trie: Trie = {}
    last: tuple[int, Vector] = 0, []
    for _ in range(count):
        support, values = read_vector(lines.expect("zero"), len(x))
        require(min(image(x, support, values, range(len(x)))) >= 0, "zero: Xt has a negative entry")
        require(form(x, support, values) == 0, "zero: t'Xt is not 0")
        require((len(support), support) > last, "zero: the support is listed twice or out of order")
        last = len(support), support
        reached = [trie]  # The prefixes of earlier supports that lie within this one.
        for i in support:
            reached += [node[i] for node in reached if i in node]
        require(not any(END in node for node in reached), "zero: the support holds another")
        node = trie
        for i in support + [END]:
            node = node.setdefault(i, {})
        supports.add(frozenset(support))
    return supports


def clash(x: Matrix, j: int, k: int) -> bool:
    return min(x[j][j], x[k][k], x[j][k]) > 0 and x[j][k] ** 2 >= x[j][j] * x[k][k]


def check_definite(x: Matrix, node: Vector, words: list[str]) -> None:
    n, parts = len(node), groups(words)
    sizes = [len(part) for part in parts]
    require(sizes == [1, n, *range(1, n + 1)], "format: expected s : D : rows of L")
    (s,), d, *factor = parts
    require(min([s] + d) > 0, "rule 3: the scale or a weight is not positive")
    for i in range(n):
        gram = [sum(map(mul, factor[i], row)) for row in factor]
        r = [d[i] * d[j] * x[node[i]][node[j]] - s * gram[j] for j in range(n)]
        negative = sum(r[j] for j in range(n) if j != i and r[j] < 0)
        require(r[i] + negative > 0, "rule 3: a diagonal entry does not outweigh its row")


def read_classes(x: Matrix, fixed: Vector, candidates: Vector, numbers: Vector) -> list[Vector]:
    """The classes of F and C, within each of which all pairs clash."""
    require(len(numbers) == len(candidates), "format: expected a class for each index of C")
    classes: dict[int, Vector] = {}
    for k, number in zip(candidates, numbers):
        require(1 <= number <= len(candidates), "format: a class must be from 1 to the size of C")
        mates = classes.setdefault(number, [])
        require(all(clash(x, j, k) for j in mates), "rule 4: a pair does not clash")
        mates.append(k)
    return [[i] for i in fixed] + list(classes.values())


def check_count(x: Matrix, fixed: Vector, candidates: Vector, words: list[str]) -> None:
    classes, node = read_classes(x, fixed, candidates, integers(words)), fixed + candidates
    if node:
        d = min(x[i][i] for i in node)
        m = max([0] + [-x[i][j] for i in node for j in node if i < j])
        require((len(classes) - 1) * m < d, "rule 4: the classes are too many")


def check_weighted(x: Matrix, fixed: Vector, candidates: Vector, words: list[str]) -> None:
    node, parts = fixed + candidates, groups(words)
    require(len(parts) == 2 and len(parts[0]) == len(node), "format: expected weights : classes")
    require(all(weight > 0 for weight in parts[0]), "rule 4: a weight is not positive")
    w, classes = dict(zip(node, parts[0])), read_classes(x, fixed, candidates, parts[1])
    for i in node:
        others = sum(min(0, *(x[i][j] * w[j] for j in b)) for b in classes if i not in b)
        require(x[i][i] * w[i] + others > 0, "rule 4: a diagonal entry does not outweigh its row")


def check_leaf(x: Matrix, fixed: Vector, candidates: Vector, step: str, words: list[str]) -> None:
    if step == "empty":
        require(not (words or fixed or candidates), "empty: F or C is not empty")
    elif step == "branch":
        u = integers(words, len(fixed))
        require(any(a > 0 for a in u), "rule 1: u has no positive entry")
        xu = image(x, fixed, u, fixed + candidates)
        require(min(xu) >= 0, "rule 1: Xu is negative in F or C")
        require(max(xu[:len(fixed)]) > 0, "rule 1: Xu is 0 on F")
    elif step == "exclude":
        v = integers(words, len(fixed))
        require(v and min(v) <= 0 < max(v), "rule 2: v needs a positive entry and one that is not")
        require(form(x, fixed, v) <= 0, "rule 2: v'Xv is positive")
    elif step == "definite":
        check_definite(x, fixed + candidates, words)
    elif step == "weighted":
        check_weighted(x, fixed, candidates, words)
    else:
        require(step == "count", "tree: a node is still open, and this line is no step")
        check_count(x, fixed, candidates, words)


def check_copositive(lines: Lines, version: int, x: Matrix, count: int) -> None:
    supports = read_zeros(lines, x, count)
    require(not lines.expect("tree"), "format: the line is too long")
    open_nodes: list[tuple[Vector, Vector]] = [([], list(range(len(x))))]
    step = ""
    while open_nodes:
        fixed, candidates = open_nodes.pop()
        previous, (step, words) = step, lines.next()
        if step == "split":
            j = integers(words, 1)[0] - 1
            require(j in candidates, "split: the index is not in C")
            rest = [k for k in candidates if k != j]
            open_nodes += [(fixed, rest), (fixed + [j], rest)]
        elif step == "part":
            part = indices(integers(words), len(x))
            require(not fixed, "part: F is not empty")
            require(set(part) < set(candidates), "part: the part is no proper subset of C")
            rest = sorted(set(candidates) - set(part))
            require(all(x[i][k] >= 0 for i in part for k in rest), "part: an entry is negative")
            open_nodes += [([], rest), ([], part)]
        elif step == "clash":
            require(fixed and not words and previous != "clash", "clash: F is empty, or it repeats")
            open_nodes.append((fixed, [k for k in candidates if not clash(x, fixed[-1], k)]))
        elif step == "listed":
            require(not words and frozenset(fixed) in supports, "listed: F is not a listed support")
        else:
            require(step != "weighted" or version >= 2, "format: 'weighted' needs version 2")
            check_leaf(x, fixed, candidates, step, words)


def check(lines: Lines) -> str:
    """The claim that the certificate proves, in words."""
    header = lines.expect("copzero-certificate")
    require(header in (["1"], ["2"]), "format: only versions 1 and 2 are known")
    version = int(header[0])
    x, q = read_matrix(lines)
    claim = lines.expect("claim")
    if claim == ["not-copositive"]:
        witness = read_vector(lines.expect("witness"), len(x))
        require(form(x, *witness) < 0, "witness: t'Xt is not negative")
        proved = "is not copositive"
    elif claim[:1] == ["minimum"]:
        require(version >= 2, "format: the claim 'minimum' needs version 2")
        (count,) = integers(claim[1:], 1)
        require(count >= 1, "format: the number of minimizers is not positive")
        a, b = integers(lines.expect("value"), 2)
        require(b > 0, "value: the denominator is not positive")
        check_copositive(lines, version, [[b * v - q * a for v in row] for row in x], count)
        proved = f"has the minimum {Fraction(a, b)}, and its minimal minimizers"
        proved += f" are exactly the {count} listed"
    else:
        require(claim[:1] == ["copositive"], "format: the claim is unknown")
        (count,) = integers(claim[1:], 1)
        require(count >= 0, "format: the number of zeros is negative")
        check_copositive(lines, version, x, count)
        proved = f"is copositive, and its minimal zeros are exactly the {count} listed"
    require(not lines.expect("end") and not lines.stream.read(1), "format: something follows 'end'")
    return f"the matrix of order {len(x)} {proved}"


def check_file(path: str) -> int:
    """Prints one line, and returns the exit code."""
    try:
        with open(path, "rb") as raw:
            # No text starts with this byte, and a pipe may not yet hold the second.
            gzipped = raw.peek(1)[:1] == b"\x1f"
            lines = Lines(io.BufferedReader(GzipMembers(raw)) if gzipped else raw)
            print(f"{path}: proved: {check(lines)}")
            return 0
    except (Rejected, zlib.error, MemoryError) as reason:
        print(f"{path}: rejected at line {lines.number}: {str(reason) or 'out of memory'}")
        return 1
    except OSError as failure:
        print(f"{path}: cannot be read: {failure.strerror}", file=sys.stderr)
        return 2


if __name__ == "__main__":
    if hasattr(sys, "set_int_max_str_digits"):
        sys.set_int_max_str_digits(0)
    if len(sys.argv) < 2:
        print(__doc__, file=sys.stderr)
    sys.exit(max((check_file(path) for path in sys.argv[1:]), default=2))
