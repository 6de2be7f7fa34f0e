"""The large projects: a cold build and its memory, an unchanged rebuild, and one changed input."""

import os
import tempfile
from pathlib import Path

from tests.benchmarks.scale import measured

PROJECTS = Path(__file__).parents[2] / "projects"
SOIL = ["--set", "friction_angle=32,5°"]


def main():
    for name in ("house", "warehouse"):
        build = [str(PROJECTS / f"{name}.py")]
        with tempfile.TemporaryDirectory() as folder:
            os.environ["CALCDOC_CACHE"] = str(Path(folder, "cache"))
            cold, again, changed = (
                measured(folder, arguments) for arguments in (build, build, build + SOIL)
            )
        print(
            f"{name}: cold {cold[0]:.1f} s and {cold[1] / 1e6:.0f} MB in all processes; "
            f"unchanged {again[0]:.2f} s; with another soil {changed[0]:.1f} s"
        )


if __name__ == "__main__":
    main()
