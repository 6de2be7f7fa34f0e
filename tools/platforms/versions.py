"""python3 run.py versions newest|lowest|old-mac [ARGUMENTS OF PYTEST]

newest    the newest Python on this machine, and the newest packages
lowest    the oldest Python and the lowest versions that pyproject.toml allows
old-mac   the same, with the pikepdf that Intel Macs and macOS 14 get
"""

import json
import os
import subprocess
import sys
from pathlib import Path

from packaging.requirements import Requirement
from packaging.version import Version

from tools.platforms.common import KEPT, PROJECT, ROOT, output, say, surroundings, uv

_OLD_MAC = {"sys_platform": "darwin", "platform_machine": "x86_64"}


def pythons() -> dict[Version, str]:
    """Those on the PATH, and those of uv and pyenv."""
    pyenv = Path(os.environ.get("PYENV_ROOT", Path.home() / ".pyenv")).glob("versions/*/bin")
    folders = [*pyenv, *map(Path, os.get_exec_path())]
    path = os.pathsep.join(str(one) for one in folders if one.name != "shims")  # these may not run
    listed = uv("python", "list", "--only-installed", "--output-format", "json", PATH=path)
    return {
        Version(one["version"]): one["path"]
        for one in json.loads(listed)
        if one["implementation"] == "cpython"
    }


def oldest_python() -> str:
    lowest, found = Version(PROJECT["requires-python"].removeprefix(">=")), pythons()
    if not (fitting := [one for one in found if one.release[:2] == lowest.release]):
        sys.exit(f"This needs a Python {lowest}.")
    return found[min(fitting)]


def lowest_versions(python: Path, *, old_mac: bool) -> str:
    """Each bound itself, so that one that cannot be installed is found out."""
    pins = []
    for needed in map(Requirement, PROJECT["dependencies"]):
        where = _OLD_MAC if old_mac and needed.name == "pikepdf" else {}
        if not needed.marker or needed.marker.evaluate(where):
            (bound,) = (one.version for one in needed.specifier if one.operator in (">=", "~="))
            pins.append(f"{needed.name}[{','.join(needed.extras)}]=={bound}.*")
    options = ("--resolution", "lowest-direct", "--only-binary", ":all:", "--no-annotate")
    return uv("pip", "compile", "-", "--python", python, *options, feed="\n".join(pins))


def main(arguments: list[str]) -> int:
    if not arguments or arguments[0] not in ("newest", "lowest", "old-mac"):
        sys.exit(__doc__)
    kind, *rest = arguments
    folder = KEPT / kind
    python, overrides = folder / "bin" / "python", KEPT / f"{kind}.txt"
    base = max(pythons().items())[1] if kind == "newest" else oldest_python()
    uv("venv", "--clear", "--python", base, folder)
    # What only the tests need must put up with them.
    pins = "" if kind == "newest" else lowest_versions(python, old_mac=kind == "old-mac")
    overrides.write_text(pins, "utf-8")
    uv("pip", "install", "--python", python, "--overrides", overrides, "-e", f"{ROOT}[test]")
    ours = {Requirement(line).name for line in PROJECT["dependencies"]}
    installed = uv("pip", "freeze", "--python", python).split()
    say(output(python, "--version") + " ".join(p for p in installed if p.split("==")[0] in ours))
    pytest = [str(python), "-m", "pytest", "-q", *(rest or ("-n", "auto", "--dist", "worksteal"))]
    return subprocess.call(pytest, cwd=ROOT, env=surroundings(OPENBLAS_NUM_THREADS=1))


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
