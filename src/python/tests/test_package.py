"""What the package promises, and the programs that its documentation shows."""

import doctest
import inspect
import re
import runpy
import subprocess
import sys
from pathlib import Path

import copzero

HERE = Path(__file__).resolve().parent


def exports():
    for name in copzero.__all__:
        value = getattr(copzero, name)
        yield name
        if inspect.isfunction(value):
            for at, parameter in enumerate(inspect.signature(value).parameters.values()):
                if parameter.kind is parameter.POSITIONAL_OR_KEYWORD:
                    yield f"{name}({at}: {parameter.name})"
                elif parameter.kind is parameter.KEYWORD_ONLY:
                    yield f"{name}({parameter.name}=)"
        else:
            members = {*vars(value), *vars(value).get("__annotations__", ())}
            members |= set(getattr(value, "__members__", ()))
            yield from (f"{name}.{member}" for member in sorted(members) if member[0] != "_")


def test_the_exports_are_the_promised_ones():
    """Add to exports.txt when the package grows. Never take from it."""
    assert list(exports()) == (HERE / "exports.txt").read_text().splitlines()
    assert [name for name in dir(copzero) if name[0] != "_"] == copzero.__all__


def test_the_package_and_its_engine_have_one_version():
    printed = subprocess.check_output([sys.executable, "-m", "copzero", "--version"], text=True)
    assert printed == f"copzero {copzero.__version__}\n"


def test_no_other_library_is_needed(python):
    program = python(
        """
        import sys
        sys.path.append(sys.argv[1])
        import copzero
        x = copzero.generate("hildebrand", angles="pi/6")
        print(copzero.zeros(x).minimal_zeros[0].values)
        """,
        Path(copzero.__file__).parent.parent,
        flags=["-I", "-S"],
    )
    expected = "('2 - sqrt(3)', '2*sqrt(3) - 3', '2 - sqrt(3)')\n"
    assert program.communicate(timeout=60) == (expected, "")


def test_the_manual_shows_what_happens(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    page = (HERE.parents[2] / "docs/python.md").read_text(encoding="utf-8")
    text = "\n".join([copzero.__doc__, *re.findall("```pycon\n(.*?)```", page, re.DOTALL)])
    outcome = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(text, {}, "", "", 0))
    assert outcome.failed == 0 and outcome.attempted > 10


def run_example(name, capsys):
    runpy.run_path(str(HERE.parent / "examples" / name), run_name="__main__")
    return capsys.readouterr().out


def test_the_cutting_planes_close_the_gap(capsys):
    out = run_example("cutting_planes.py", capsys)
    *_, lower, upper = map(float, re.findall(r"value (\S+)", out))
    assert lower <= upper < lower + 1e-3
    assert out.endswith("feasible: True\n")


def test_the_walk_finds_what_the_paper_says(capsys):
    out = run_example("paper_example.py", capsys)
    assert "1/2 1/2 0 0 0   extended support (0, 1, 2)" in out
    assert out.count("[[0, 2], [1, 3]]") == out.count("same graph: True") == 2
    assert "extremal: False" in out and "proved: " in out
