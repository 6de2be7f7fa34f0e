"""Projects that `calcdoc new` and the workbench copy."""

from pathlib import Path

_HERE = Path(__file__).parent


def _shipped(in_wheel: str, in_checkout: str) -> Path:
    """A wheel holds the folder inside this package, and a checkout beside calcdoc."""
    return _HERE / in_wheel if (_HERE / in_wheel).is_dir() else _HERE.parents[1] / in_checkout


def starters() -> dict[str, Path]:
    shipped = _shipped("projects", "projects")
    folders = (shipped / "everyday", _HERE, shipped, shipped / "historic")
    return {path.stem: path for folder in folders for path in sorted(folder.glob("[!_]*.py"))}


def starter_picture(name: str) -> Path | None:
    path = _shipped("pictures", "docs/guide/examples") / f"{name}.png"
    return path if path.is_file() else None
