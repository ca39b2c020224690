"""Builds coopmc's jar from the surrounding checkout, and puts it in the package."""

import shutil
import subprocess
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py

ROOT = Path(__file__).resolve().parent.parent


class BuildWithJar(build_py):
    def run(self) -> None:
        super().run()
        maven = shutil.which("mvn")
        if maven is None or not (ROOT / "pom.xml").exists():
            raise SystemExit(
                "Building coopmc needs its whole repository, Maven (mvn) and JDK 17 or later. "
                "A wheel needs only Java."
            )
        arguments = ["-B", "-q", "-Dquick", "-Dmaven.test.skip", "-pl", "app", "-am", "package"]
        subprocess.run([maven, *arguments], cwd=ROOT, check=True)
        package = Path("src" if self.editable_mode else self.build_lib, "coopmc")
        shutil.copyfile(ROOT / "app" / "target" / "coopmc.jar", package / "coopmc.jar")


setup(cmdclass={"build_py": BuildWithJar})
