"""Holds the Python checker to the cases that the Java checker is tested on."""
import contextlib
import gzip
import io
import re
import tempfile
import unittest
from pathlib import Path

import check_certificate

CASES = Path(__file__).parent.parent / "src/test/resources/org/copzero/checker/cases.txt"
SOUND = b"copzero-certificate 1\norder 1\nfield rational\ndenominator 1\nrow -1\n" + (
    b"claim not-copositive\nwitness 1 : 1\nend\n"
)


def run(content):
    """The exit code and the message."""
    with tempfile.TemporaryDirectory() as folder, contextlib.redirect_stdout(io.StringIO()) as out:
        path = Path(folder, "certificate")
        path.write_bytes(content)
        return check_certificate.check_file(path), out.getvalue()


def cases():
    """For each case, the certificate, the line to be rejected or None, and the answer."""
    for case in CASES.read_text().splitlines():
        if case and case[0] != "#":
            matrix, body, answer = case.split(" | ", 2)
            v2, rows, q = re.fullmatch(r"(v2 )?(.*?)(?: / (.*))?", matrix).groups()
            lines = [f"copzero-certificate {2 if v2 else 1}", f"order {rows.count(';') + 1}"]
            lines += ["field rational", f"denominator {q or 1}"]
            lines += ["row " + row for row in rows.split(";")] + body.split(";") + ["end", ""]
            marked = next((n for n, line in enumerate(lines, 1) if line.startswith("!")), None)
            yield "\n".join(lines).replace("!", "").encode(), marked, answer


class CheckCertificateTest(unittest.TestCase):
    def test_cases(self):
        self.assertTrue(list(cases()))
        for text, marked, answer in cases():
            with self.subTest(text):
                code, message = run(text)
                self.assertEqual(code, 1 if marked else 0)
                self.assertIn(f"rejected at line {marked}:" if marked else "proved", message)
                if answer.startswith("minimum"):
                    self.assertIn(f"has the {answer},", message)

    def test_nothing_follows_the_last_gzip_member(self):
        members = gzip.compress(SOUND[:9]) + gzip.compress(SOUND[9:])
        self.assertEqual(run(members)[0], 0)
        for extra in b"\0", b"more", b"\x1f\x8b":
            self.assertEqual(run(members + extra)[0], 1)

    def test_gzip_and_windows_line_ends(self):
        self.assertEqual(run(gzip.compress(SOUND.replace(b"\n", b"\r\n")))[0], 0)

    def test_every_cut_and_anything_after_the_end(self):
        for whole in SOUND, gzip.compress(SOUND):
            for length in range(len(whole)):
                self.assertEqual(run(whole[:length])[0], 1)
        self.assertEqual(run(SOUND + b"end\n")[0], 1)

    def test_header(self):
        for old, new in (b"ate 1", b"ate 3"), (b"ator 1", b"ator -1"), (b"rational", b"real"):
            self.assertEqual(run(SOUND.replace(old, new))[0], 1)


if __name__ == "__main__":
    unittest.main()
