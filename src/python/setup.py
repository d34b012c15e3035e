"""Builds the engine into the package. pyproject.toml says the rest."""

import shutil
import subprocess
import tempfile
from pathlib import Path

from setuptools import setup  # type: ignore
from setuptools.command.build_py import build_py  # type: ignore
from setuptools.command.sdist import sdist  # type: ignore

PACKAGE = Path(__file__).resolve().parent / "copzero"
ROOT = PACKAGE.parent.parent.parent


def build_engine() -> None:
    if (PACKAGE.parent / "PKG-INFO").exists():
        return  # An unpacked source distribution has the jar, and no Java source.
    if not (ROOT / "pom.xml").exists():
        raise SystemExit("copzero: src/python can be built only inside the whole repository")
    maven = shutil.which("mvn")
    if maven is None:
        raise SystemExit("copzero: building needs a JDK 17 and Maven, and mvn is not on the PATH")
    # In a copy, so that no stale class of another build gets into the jar.
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder)
        shutil.copy(ROOT / "pom.xml", copy)
        shutil.copytree(ROOT / "src/main", copy / "src/main")
        if subprocess.run([maven, "-B", "-q", "-Dlauncher", "package"], cwd=copy).returncode:
            raise SystemExit("copzero: Maven could not build the engine; its messages are above")
        shutil.copy(copy / "target/launcher/build/copzero.jar", PACKAGE)
    shutil.copy(ROOT / "LICENSE", PACKAGE)


class BuildPackage(build_py):  # type: ignore
    def run(self) -> None:
        build_engine()
        super().run()


class BuildSourceDistribution(sdist):  # type: ignore
    def run(self) -> None:
        build_engine()
        super().run()


setup(cmdclass={"build_py": BuildPackage, "sdist": BuildSourceDistribution})
