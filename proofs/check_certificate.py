#!/usr/bin/env python3
"""Checks copzero certificates of rational matrices, as docs/certificates.md specifies them.

Usage: check_certificate.py CERTIFICATE...
Exit code: 0 if each proves its claim, 1 if one is rejected, 2 if one cannot be read.
Needs Python 3.8 and its standard library. All arithmetic is on unbounded integers.
"""
import gzip
import re
import sys
import zlib
from operator import mul

LONGEST_LINE = 1 << 26
LONGEST_WORD = 1_000_000
INTEGER = re.compile(r"-?[0-9]+")


class Rejected(Exception):
    """The certificate proves nothing."""


def require(condition, reason):
    if not condition:
        raise Rejected(reason)


class Lines:
    """Reads a line at a time, and counts them."""

    def __init__(self, stream):
        self.stream, self.number = stream, 0

    def next(self):
        self.number += 1
        line = self.stream.readline(LONGEST_LINE).decode("latin-1")
        require(line.endswith("\n"), "format: the file ends before the proof, or a line is endless")
        keyword, *words = line[: -2 if line.endswith("\r\n") else -1].split(" ")
        return keyword, words

    def expect(self, keyword):
        found, words = self.next()
        require(found == keyword, f"format: expected a line that starts with '{keyword}'")
        return words


def integers(words, count=None):
    require(count in (None, len(words)), f"format: expected {count} numbers")
    require(all(len(w) <= LONGEST_WORD and INTEGER.fullmatch(w) for w in words), "format: expected integers")
    return [int(word) for word in words]


def groups(words):
    """The lists of integers between colons."""
    cuts = [-1] + [at for at, word in enumerate(words) if word == ":"] + [len(words)]
    return [integers(words[start + 1 : stop]) for start, stop in zip(cuts, cuts[1:])]


def indices(numbers, order):
    """A nonempty ascending list of indices, which count from 0 from here on."""
    ascending = all(a < b for a, b in zip([0] + numbers, numbers + [order + 1]))
    require(numbers and ascending, "format: expected ascending indices from 1 to the order")
    return [number - 1 for number in numbers]


def read_matrix(lines):
    """The numerators: a positive multiple of the matrix, so one with the same zeros."""
    require(lines.expect("copzero-certificate") == ["1"], "format: only version 1 is known")
    (order,) = integers(lines.expect("order"), 1)
    require(1 <= order <= 65535, "format: the order must be from 1 to 65535")
    require(lines.expect("field") == ["rational"], "field: this checker reads rational matrices only")
    require(integers(lines.expect("denominator"), 1)[0] > 0, "matrix: the denominator is not positive")
    x = []
    for i in range(order):
        x.append([row[i] for row in x] + integers(lines.expect("row"), order - i))
    return x


def read_vector(words, order):
    parts = groups(words)
    require(len(parts) == 2 and len(parts[0]) == len(parts[1]), "format: expected indices : values")
    require(all(value > 0 for value in parts[1]), "claim: a value is not positive")
    return indices(parts[0], order), parts[1]


def image(x, support, values, rows):
    """The entries of Xv in the given rows."""
    return [sum(x[k][i] * value for i, value in zip(support, values)) for k in rows]


def form(x, support, values):
    return sum(map(mul, values, image(x, support, values, support)))


def read_zeros(lines, x, count):
    supports, trie, last = set(), {}, (0, [])
    for _ in range(count):
        support, values = read_vector(lines.expect("zero"), len(x))
        require(min(image(x, support, values, range(len(x)))) >= 0, "zero: Xt has a negative entry")
        require(form(x, support, values) == 0, "zero: t'Xt is not 0")
        require((len(support), support) > last, "zero: the support is listed twice or out of order")
        last = len(support), support
        reached = [trie]  # The prefixes of earlier supports that lie within this one.
        for i in support:
            reached += [node[i] for node in reached if i in node]
        require(not any("end" in node for node in reached), "zero: the support holds another")
        node = trie
        for i in support:
            node = node.setdefault(i, {})
        node["end"] = True
        supports.add(frozenset(support))
    return supports


def clash(x, j, k):
    return min(x[j][j], x[k][k], x[j][k]) > 0 and x[j][k] ** 2 >= x[j][j] * x[k][k]


def check_definite(x, node, words):
    n, parts = len(node), groups(words)
    require([len(part) for part in parts] == [1, n, *range(1, n + 1)], "format: expected s : D : rows of L")
    (s,), d, *factor = parts
    require(s > 0 and all(weight > 0 for weight in d), "rule 3: the scale or a weight is not positive")
    for i in range(n):
        r = [d[i] * d[j] * x[node[i]][node[j]] - s * sum(map(mul, factor[i], factor[j])) for j in range(n)]
        negative = sum(r[j] for j in range(n) if j != i and r[j] < 0)
        require(r[i] + negative > 0, "rule 3: a diagonal entry does not outweigh its row")


def check_count(x, fixed, candidates, words):
    classes, node = {}, fixed + candidates
    for k, number in zip(candidates, integers(words, len(candidates))):
        require(1 <= number <= len(candidates), "format: a class must be from 1 to the size of C")
        require(all(clash(x, j, k) for j in classes.get(number, [])), "rule 4: a pair does not clash")
        classes.setdefault(number, []).append(k)
    if node:
        d = min(x[i][i] for i in node)
        m = max([0] + [-x[i][j] for i in node for j in node if i < j])
        require((len(fixed) + len(classes) - 1) * m < d, "rule 4: the classes are too many")


def check_leaf(x, supports, fixed, candidates, step, words):
    if step == "empty":
        require(not (words or fixed or candidates), "empty: F or C is not empty")
    elif step == "listed":
        require(not words and frozenset(fixed) in supports, "listed: F is not a listed support")
    elif step == "branch":
        u = integers(words, len(fixed))
        require(any(a > 0 for a in u), "rule 1: u has no positive entry")
        require(min(image(x, fixed, u, fixed + candidates)) >= 0, "rule 1: Xu is negative in F or C")
        require(max(image(x, fixed, u, fixed)) > 0, "rule 1: Xu is 0 on F")
    elif step == "exclude":
        v = integers(words, len(fixed))
        require(v and min(v) <= 0 < max(v), "rule 2: v needs a positive entry and one that is not")
        require(form(x, fixed, v) <= 0, "rule 2: v'Xv is positive")
    elif step == "definite":
        check_definite(x, fixed + candidates, words)
    else:
        require(step == "count", "tree: a node is still open, and this line is no step")
        check_count(x, fixed, candidates, words)


def check_tree(lines, x, supports):
    open_nodes, step = [([], list(range(len(x))))], None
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
            require(not fixed and set(part) < set(candidates), "part: needs an empty F and less than C")
            rest = sorted(set(candidates) - set(part))
            require(all(x[i][k] >= 0 for i in part for k in rest), "part: an entry between is negative")
            open_nodes += [([], rest), ([], part)]
        elif step == "clash":
            require(fixed and not words and previous != "clash", "clash: F is empty, or it is repeated")
            open_nodes.append((fixed, [k for k in candidates if not clash(x, fixed[-1], k)]))
        else:
            check_leaf(x, supports, fixed, candidates, step, words)


def check(lines):
    """The claim that the certificate proves, in words."""
    x = read_matrix(lines)
    claim = lines.expect("claim")
    if claim == ["not-copositive"]:
        require(form(x, *read_vector(lines.expect("witness"), len(x))) < 0, "witness: t'Xt is not negative")
        proved = "is not copositive"
    else:
        require(claim[:1] == ["copositive"], "format: the claim is unknown")
        (count,) = integers(claim[1:], 1)
        require(count >= 0, "format: the number of zeros is negative")
        supports = read_zeros(lines, x, count)
        require(not lines.expect("tree"), "format: the line is too long")
        check_tree(lines, x, supports)
        proved = f"is copositive, and its minimal zeros are exactly the {count} listed"
    require(not lines.expect("end") and not lines.stream.read(1), "format: something follows 'end'")
    return f"the matrix of order {len(x)} {proved}"


def check_file(path):
    """Prints one line, and returns the exit code."""
    try:
        with open(path, "rb") as raw:
            lines = Lines(gzip.GzipFile(fileobj=raw) if raw.peek(2)[:2] == b"\x1f\x8b" else raw)
            print(f"{path}: proved: {check(lines)}")
            return 0
    except (Rejected, EOFError, gzip.BadGzipFile, zlib.error, MemoryError) as reason:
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
