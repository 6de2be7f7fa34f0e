"""The house of release f7df8f7, built by that release and by today's program, turn about."""

import compileall
import io
import os
import statistics
import subprocess
import sys
import tarfile
import tempfile
import time
from pathlib import Path

ROOT, RELEASE, ROUNDS = Path(__file__).parents[2], "f7df8f7", 7
WORK = {"cold build": [], "after a change to the soil": ["--set", "friction_angle=32,5°"]}


def unpack(folder):
    archive = subprocess.run(["git", "archive", RELEASE], cwd=ROOT, capture_output=True)
    if archive.returncode:
        sys.exit(f"The comparison needs a clone that has the commit {RELEASE}.")
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(folder, filter="data")


def built(program, house, folder, options):
    """Seconds for the whole process, and the files that it wrote."""
    command = [sys.executable, "-m", "calcdoc", "build", str(house), *options]
    environment = os.environ | {"PYTHONPATH": str(program), "CALCDOC_CACHE": f"{folder}/cache"}
    start = time.perf_counter()
    subprocess.run(command, cwd=folder, env=environment, capture_output=True, check=True)
    seconds = time.perf_counter() - start
    return seconds, [path.read_bytes() for path in sorted(Path(folder, "output").glob("house.*"))]


def main():
    with tempfile.TemporaryDirectory() as release:
        unpack(release)
        house = Path(release, "projects", "house.py")
        times = {(program, work): [] for program in (release, ROOT) for work in WORK}
        for program in (release, ROOT):
            compileall.compile_dir(Path(program, "calcdoc"), quiet=1)
        for program in (release, ROOT) * ROUNDS:
            with tempfile.TemporaryDirectory() as folder:
                for work, options in WORK.items():
                    seconds, files = built(program, house, folder, options)
                    times[program, work].append(seconds)
        with tempfile.TemporaryDirectory() as folder:
            assert built(ROOT, house, folder, [*options, "--no-cache"])[1] == files
    print(f"The house of {RELEASE}; a cached build has the bytes of a cold one")
    for work in WORK:
        then, today = (statistics.median(times[program, work]) for program in (release, ROOT))
        print(f"  {work}: {today:.2f} s against {then:.2f} s, {then / today:.1f} times as fast")


if __name__ == "__main__":
    main()
