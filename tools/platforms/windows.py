"""python3 run.py windows [house] [ARGUMENTS OF PYTEST]

Installs the wheel into a Windows Python under Wine. `house` builds the house there and here, and
compares the two. Without any argument it does that, and runs the TESTS.
"""

import shutil
import subprocess
import sys

from tools.platforms import wine
from tools.platforms.common import (
    KEPT,
    PROJECT,
    ROOT,
    built_wheel,
    emptied,
    say,
    surroundings,
    uv,
)
from tools.platforms.comparison import differences

TESTS = (
    "tests/cli",
    "tests/workbench",
    "tests/render",
    "tests/test_storage.py",
    "tests/studies/test_sweep.py",
)

_PYTHON = wine.PYTHON / "python.exe"
_DESK = wine.HOME / "Statik für Bauherren"


def install() -> None:
    say("Installing the wheel ...")
    needed = [*PROJECT["dependencies"], *PROJECT["optional-dependencies"]["test"], "pip"]
    place = ("--python", sys.executable, "--target", wine.PYTHON / "Lib" / "site-packages")
    options = (*place, *wine.FOR_WINDOWS, "--only-binary", ":all:")
    uv("pip", "install", *options, "-r", "-", feed="\n".join(needed))
    # Windows' own pip reads the markers anew, fails if a package is missing, and writes the .exe.
    wheel = wine.path(built_wheel(wine.HOME / "Downloads"))
    pip = ("-m", "pip", "--quiet", "--disable-pip-version-check")
    wine.run(_PYTHON, *pip, "--quiet", "uninstall", "--yes", "calcdoc")
    offline = ("--no-index", "--no-compile", "--no-warn-script-location")
    if wine.run(_PYTHON, *pip, "install", *offline, wheel):
        sys.exit("The wheel cannot be installed.")


def lay_out_desk() -> None:
    """All that tests read, but not the package: they are to find the installed one."""
    emptied(_DESK)
    for name in ("tests", "projects", "docs", "templates"):
        shutil.copytree(ROOT / name, _DESK / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md"):
        shutil.copy(ROOT / name, _DESK)


def house_is_the_same() -> bool:
    say("Building the house on Windows and on Linux ...")
    build = ("build", "projects/house.py", "--no-cache", "-o")
    linux = emptied(KEPT / "house")
    here = [sys.executable, "-m", "calcdoc", *build, str(linux)]
    if wine.run(wine.PYTHON / "Scripts" / "calcdoc.exe", *build, "output", cwd=_DESK):
        return False
    subprocess.run(here, cwd=ROOT, env=surroundings(), capture_output=True, check=True)
    found = differences(linux / "house", _DESK / "output" / "house")
    say("\n".join(found[:20]) or "The same on both, but for the last bits and the checksum.")
    return not found


def main(arguments: list[str]) -> int:
    with wine.running():
        install()
        lay_out_desk()
        with_house = arguments[:1] in ([], ["house"])
        well = house_is_the_same() if with_house else True
        if arguments != ["house"]:
            # The TESTS count unless the arguments name others.
            pytest = ("-m", "pytest", "-q", "-ra", "-o", f"testpaths={' '.join(TESTS)}")
            rest = arguments[1:] if with_house else arguments
            well &= wine.run(_PYTHON, *pytest, *rest, cwd=_DESK) == 0
    say("Windows: all is well." if well else "Windows: FAILED.")
    return 0 if well else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
