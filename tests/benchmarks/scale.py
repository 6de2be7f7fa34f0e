"""How time and memory grow from 300 formula lines to 30,000, whole process, no cache."""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

import pikepdf
import psutil

from tests.benchmarks.formulas import project


def measured(folder, arguments=("lines.py", "--no-cache")):
    """Seconds, and the peak memory of the build and its workers together."""
    command = [sys.executable, "-m", "calcdoc", "build", *arguments]
    start, peak = time.perf_counter(), 0
    build = psutil.Popen(command, cwd=folder, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    while build.poll() is None:
        try:
            peak = max(
                peak, sum(p.memory_info().rss for p in (build, *build.children(recursive=True)))
            )
        except psutil.Error:
            continue
        time.sleep(0.05)
    assert build.returncode == 0
    return time.perf_counter() - start, peak


def main():
    print("Formula lines in positions of 30")
    first = None
    with tempfile.TemporaryDirectory() as folder:
        for lines, runs in ((300, 3), (3000, 3), (30_000, 1)):
            Path(folder, "lines.py").write_text(project(lines // 30, lines), "utf-8")
            seconds, peak = sorted(measured(folder) for _ in range(runs))[runs // 2]
            first = first or seconds
            with pikepdf.open(Path(folder, "output", "lines.pdf")) as pdf:
                pages = len(pdf.pages)
            print(
                f"  {lines:6} lines {pages:5} pages {seconds:6.1f} s"
                f" {seconds / first:5.1f} times the first {peak / 1e6:5.0f} MB"
            )


if __name__ == "__main__":
    main()
