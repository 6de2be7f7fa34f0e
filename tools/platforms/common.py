"""What the checks share: a folder that outlasts a run, uv, and the wheel."""

import os
import shutil
import subprocess
import sys
import tomllib
from collections.abc import Mapping
from pathlib import Path

import platformdirs

ROOT = Path(__file__).resolve().parents[2]
KEPT = Path(os.environ.get("CALCDOC_PLATFORMS") or platformdirs.user_cache_dir("calcdoc-platforms"))
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]


def say(text: str) -> None:
    print(text, flush=True)


def surroundings(**variables: object) -> dict[str, str]:
    """Our environment, less what would steer another Python or the calcdoc under test."""
    ours = ("PYTHON", "CALCDOC_", "VIRTUAL_ENV")
    kept = {name: value for name, value in os.environ.items() if not name.startswith(ours)}
    return kept | {name: str(value) for name, value in variables.items()}


def output(
    *command: object, env: Mapping[str, str] | None = None, cwd: Path | None = None, feed: str = ""
) -> str:
    """What the command prints. If it fails, so do we."""
    words = list(map(str, command))
    done = subprocess.run(
        words, env=env, cwd=cwd, input=feed, capture_output=True, text=True, errors="replace"
    )
    if done.returncode:
        sys.exit(f"{done.stdout}{done.stderr}Status {done.returncode} from: {' '.join(words)}")
    return done.stdout


def uv(*arguments: object, feed: str = "", **variables: object) -> str:
    environment = surroundings(UV_PYTHON_DOWNLOADS="never", **variables)
    return output(sys.executable, "-m", "uv", *arguments, env=environment, feed=feed)


def emptied(folder: Path) -> Path:
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    return folder


def built_wheel(folder: Path) -> Path:
    uv("build", "--wheel", "--python", sys.executable, "--out-dir", emptied(folder), ROOT)
    return next(folder.glob("*.whl"))


def unpacked(requirement: str, *options: str) -> Path:
    """A folder with the files of this one package, fetched once."""
    folder = KEPT / "packages" / "_".join((requirement, *options))
    if not folder.exists():
        draft = emptied(KEPT / "packages" / "draft")
        wanted = ("--no-deps", "--only-binary", ":all:", "--target", draft, *options, requirement)
        uv("pip", "install", "--python", sys.executable, *wanted)
        draft.rename(folder)
    return folder
