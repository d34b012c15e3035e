"""Holds the Python checker to the cases that the Java checker is tested on."""
import contextlib
import gzip
import io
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


class CheckCertificateTest(unittest.TestCase):
    def test_cases(self):
        cases = [case for case in CASES.read_text().splitlines() if case and case[0] != "#"]
        self.assertTrue(cases)
        for case in cases:
            rows, body, _ = (part.split(";") for part in case.split(" | ", 2))
            lines = ["copzero-certificate 1", f"order {len(rows)}", "field rational"]
            lines += ["denominator 1"] + ["row " + row for row in rows] + body + ["end", ""]
            marked = [number for number, line in enumerate(lines, 1) if line.startswith("!")]
            with self.subTest(case):
                code, message = run("\n".join(lines).replace("!", "").encode())
                self.assertEqual(code, len(marked))
                self.assertIn(f"rejected at line {marked[0]}:" if marked else "proved", message)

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
