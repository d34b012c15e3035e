"""The checkers accept the same files among some thousand damaged certificates.

Needs `make -C proofs/coq`, and the jar that `mvn verify` builds or classes in COPZERO_CLASSPATH.
"""
import os
import random
import re
import struct
import subprocess
import sys
import tempfile
import unittest
import zlib
from collections import Counter
from pathlib import Path

from test_check_certificate import cases

ROOT = Path(__file__).resolve().parent.parent
FILES = 6000


def one_start(*command):
    """A checker that takes all files at once, and prints 'FILE: proved' or 'FILE: rejected'."""
    def accepted(folder, names):
        run = subprocess.run([*command, *names], cwd=folder, stdout=subprocess.PIPE, text=True)
        answers = dict(re.findall(r"(?m)^(\w+): (proved|rejected)", run.stdout))
        return [{"proved": True, "rejected": False}[answers[name]] for name in names]
    return accepted


CLASSPATH = os.environ.get("COPZERO_CLASSPATH", ROOT / "target/copzero.jar")
CHECKERS = {
    "java": one_start("java", "-cp", CLASSPATH, ROOT / "proofs/VerifyAll.java"),
    "python": one_start(sys.executable, "-B", ROOT / "proofs/check_certificate.py"),
    "coq": one_start(ROOT / "proofs/coq/check-certificate"),
}

BYTES = b"0123456789--  \n\n\r\t:,+._e\0\x0b\x0c\x1f\x7f\x85\xa0\xb2\xff"
WORDS = (
    b"0 1 2 3 -1 -0 - --1 +1 1.0 1e0 1_0 0x1 1,0 1, : 65536 4294967297 18446744073709551617"
    b" \xd9\xa1 split part clash empty listed branch exclude definite count weighted zero tree"
    b" value end minimum copositive not-copositive witness"
).split() + [b""]


def edit(draw, items, others):
    """Drops, repeats, swaps, replaces or inserts one item."""
    items, at, to = list(items), draw.randrange(len(items)), draw.randrange(len(items))
    kind = draw.randrange(5)
    if kind == 0:
        del items[at]
    elif kind == 1:
        items.insert(at, items[at])
    elif kind == 2:
        items[at], items[to] = items[to], items[at]
    else:
        items[at:at + kind - 3] = [draw.choice(others)]
    return items


def damage_bytes(draw, data):
    at = draw.randrange(len(data))
    flipped = data[:at] + bytes([data[at] ^ 1 << draw.randrange(8)]) + data[at + 1:]
    edited = bytes(edit(draw, data, BYTES))
    return draw.choice([flipped, edited, edited, data[:at], data + bytes([draw.choice(BYTES)])])


def damage_words(draw, text):
    lines = text.split(b"\n")
    at = draw.randrange(len(lines) - 1)
    lines[at] = b" ".join(edit(draw, lines[at].split(b" "), WORDS))
    return b"\n".join(lines)


def damage_number(draw, text):
    found = draw.choice(list(re.finditer(rb"(?<= )-?[0-9]+", text)))
    n = int(found[0])
    padded = b"-" * (n <= 0) + b"0" * draw.choice([1, 18, 40]) + b"%d" % abs(n)
    near = [n + 1, n - 1, -n, 0, 2 * n, n + 2**32, n + 2**64, n << 23, n << 31, n << 70]
    word = draw.choice([padded] * 2 + [b"%d" % m for m in near])
    return text[:found.start()] + word + text[found.end():]


def damage_lines(draw, text):
    others = [b"", b"clash", b"empty", b"listed", b"count", b"weighted :", b"split 1", b"end"]
    lines = edit(draw, text.split(b"\n")[:-1], others)
    end = draw.choice([b"\n", b"\n", b"\r\n"])
    return end.join(lines) + end


def member(draw, text):
    """A gzip member with any of the optional fields, and now and then a reserved flag."""
    flags = draw.choice([0, draw.randrange(32)]) | (draw.random() < 0.05) << draw.randrange(5, 8)
    head = b"\x1f\x8b\x08" + bytes([flags]) + bytes(6)
    for flag, field in (4, b"\x03\0a\0b"), (8, b"name\0"), (16, b"comment\0"):
        head += field if flags & flag else b""
    head += struct.pack("<H", zlib.crc32(head) & 0xFFFF) if flags & 2 else b""
    packer = zlib.compressobj(draw.choice([0, 1, 9]), wbits=-15)
    body = packer.compress(text) + packer.flush()
    return head + body + struct.pack("<II", zlib.crc32(text), len(text))


def damage_gzip(draw, text):
    cuts = sorted(draw.choices([0, len(text), draw.randrange(len(text))], k=draw.randrange(3)))
    members = [member(draw, text[a:b]) for a, b in zip([0] + cuts, cuts + [len(text)])]
    whole = b"".join(members)
    extra = draw.choice([b"\0", bytes(512), b"\x1f", b"\x1f\x8b", b"more\n", members[0][:-1]])
    twice = member(draw, whole)
    broken = damage_bytes(draw, whole)
    return draw.choice([whole, whole + extra, extra.join(members), twice, broken, broken, broken])


def certificates():
    """Pairs of a kind of damage and a file's bytes."""
    kept = [path.read_bytes() for path in sorted(ROOT.glob("proofs/certificates/*.cert"))]
    sound = [text for text in kept if b"\nfield rational\n" in text]
    for text, rejected_line, _ in cases():
        yield "case", text
        sound += [] if rejected_line else [text]
    draw = random.Random(1)
    for _ in range(FILES):
        damage = draw.choice([damage_bytes, damage_words, damage_number, damage_lines, damage_gzip])
        yield damage.__name__, damage(draw, draw.choice(sound))


class AgreementTest(unittest.TestCase):
    def test_the_checkers_agree(self):
        kinds, contents = zip(*certificates())
        names = [str(number) for number in range(len(contents))]
        with tempfile.TemporaryDirectory() as folder:
            for name, content in zip(names, contents):
                Path(folder, name).write_bytes(content)
            answers = list(zip(*(accepted(folder, names) for accepted in CHECKERS.values())))
        for content, answer in zip(contents, answers):
            self.assertEqual(len(set(answer)), 1, f"{dict(zip(CHECKERS, answer))} on {content}")
        seen = Counter((kind, answer[0]) for kind, answer in zip(kinds, answers))
        for kind in set(kinds):
            self.assertGreater(min(seen[kind, True], seen[kind, False]), 10, seen)


if __name__ == "__main__":
    unittest.main()
