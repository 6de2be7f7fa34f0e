"""python3 run.py wheels

Shows that installing compiles nothing on Windows and macOS. Then installs the wheel here with
`uv tool install`, and builds a starter with it away from the checkout.
"""

import sys
import tempfile
from pathlib import Path

from packaging.requirements import Requirement

from tools.platforms.common import PROJECT, built_wheel, output, say, surroundings, uv

PYTHONS = ("3.11", "3.12", "3.13", "3.14")
# uv's name for each, the version of macOS, and what markers see there.
MACHINES = {
    "Windows x64": ("x86_64-pc-windows-msvc", "", "win32 AMD64 10"),
    "macOS 13, Intel": ("x86_64-apple-darwin", "13.0", "darwin x86_64 22.6.0"),
    "macOS 14, Apple silicon": ("aarch64-apple-darwin", "14.0", "darwin arm64 23.6.0"),
    "macOS 15, Apple silicon": ("aarch64-apple-darwin", "15.0", "darwin arm64 24.6.0"),
}


def to_compile(machine: str, python: str) -> set[str]:
    """pip takes the newest version, even if only an older one has a wheel."""
    platform, macos, seen = MACHINES[machine]
    names = ("sys_platform", "platform_machine", "platform_release")
    where = dict(zip(names, seen.split(), strict=True))
    needed = "\n".join(
        line.partition(";")[0]
        for line in PROJECT["dependencies"]
        if not (marker := Requirement(line).marker) or marker.evaluate(where)
    )

    def resolved(*options: str) -> set[str]:
        target = ("--python-platform", platform, "--python-version", python)
        command = ("pip", "compile", "-", "--no-header", "--no-annotate", *target, *options)
        return set(uv(*command, feed=needed, MACOSX_DEPLOYMENT_TARGET=macos).split())

    return resolved() - resolved("--only-binary", ":all:")


def install_and_build(folder: Path) -> None:
    wheel = built_wheel(folder / "wheel")
    places = {"UV_TOOL_DIR": folder / "tools", "UV_TOOL_BIN_DIR": folder / "bin"}
    uv("tool", "install", "--python", sys.executable, wheel, feed="", **places)
    for words in ("new sturz --from wall_opening", "build sturz.py --no-cache"):
        output(folder / "bin" / "calcdoc", *words.split(), cwd=folder, env=surroundings())
    size = (folder / "output" / "sturz.pdf").stat().st_size
    say(f"Installed {wheel.name} as a tool, which built a report of {size // 1000} kB.")


def main() -> int:
    lacking = {
        machine: {pin for python in PYTHONS for pin in to_compile(machine, python)}
        for machine in MACHINES
    }
    for machine, pins in lacking.items():
        verdict = f"no wheel for {', '.join(sorted(pins))}" if pins else "all are wheels"
        say(f"{machine}, Python {PYTHONS[0]} to {PYTHONS[-1]}: {verdict}")
    with tempfile.TemporaryDirectory() as folder:
        install_and_build(Path(folder))
    return int(any(lacking.values()))


if __name__ == "__main__":
    sys.exit(main())
