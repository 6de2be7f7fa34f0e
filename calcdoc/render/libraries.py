"""Which libraries are installed and what they need, found without importing any of them."""

import contextlib
import ctypes
import os
import platform
import sys
import tempfile
from collections.abc import Iterator
from importlib.util import find_spec
from pathlib import Path

from calcdoc.errors import RenderError
from calcdoc.fonts import FONT_FILES, font_path

_PACKAGES = (
    "weasyprint pydyf tinycss2 tinyhtml5 cssselect2 pyphen fontTools jinja2 markupsafe PIL pikepdf "
    "pypdfium2 resvg_py docx lxml matplotlib numpy scipy pint msgspec openpyxl gstreamer_libs"
)
# Those that shape and embed WeasyPrint's text, each with the function that gives its version.
_NATIVE = {
    "pango-1.0": "pango_version_string",
    "harfbuzz": "hb_version_string",
    "harfbuzz-subset": None,
}
_FILE_NAMES = {
    "darwin": ("lib{}.0.dylib", "/opt/homebrew/lib/lib{}.0.dylib", "/usr/local/lib/lib{}.0.dylib"),
    "win32": ("lib{}-0.dll", "{}-0.dll", "{}.dll"),
}
_DLL_FOLDERS = r"C:\msys64\ucrt64\bin;C:\msys64\mingw64\bin;C:\Program Files\GTK3-Runtime Win64\bin"
# Windows and macOS get Pango from this wheel. Its files, as each of the two names them:
_WHEEL = "gstreamer-libs~=1.28.8"
_IN_WHEEL = {
    "gobject-2.0": ("gobject-2.0-0.dll", "libgobject-2.0.0.dylib"),
    "pango-1.0": ("pango-1.0-0.dll", "libpango-1.0.0.dylib"),
    "pangoft2-1.0": ("pangoft2-1.0-0.dll", "libpangoft2-1.0.0.dylib"),
    "harfbuzz": ("harfbuzz.dll", "libharfbuzz.0.dylib"),
    "harfbuzz-subset": ("harfbuzz-subset.dll", "libharfbuzz-subset.0.dylib"),
    "fontconfig": ("fontconfig-1.dll", "libfontconfig.1.dylib"),
}

_load = ctypes.CDLL


def installed() -> list[str]:
    """Lines of which one changes when a library is added, removed or replaced."""
    specs = filter(None, map(find_spec, _PACKAGES.split()))
    origins = [Path(spec.origin) for spec in specs if spec.origin]
    files = map(Path.stat, [*origins, *map(font_path, FONT_FILES)])
    # Some installers give all files one date, so the versions count too.
    folders = {origin.parent.parent for origin in origins}
    versions = sorted(path.name for folder in folders for path in folder.glob("*.dist-info"))
    return [
        *(f"{status.st_size} {status.st_mtime_ns}" for status in files),
        *versions,
        *(f"{name} {_version(name, call)}" for name, call in _NATIVE.items()),
    ]


def _version(name: str, call: str | None) -> str:
    for file in _places(name):
        with contextlib.suppress(OSError, AttributeError):
            library = _load(file)
            if call is None:
                return "present"
            function = getattr(library, call)
            function.restype = ctypes.c_char_p
            return str(function(), "ascii")
    return "absent"


def _places(name: str) -> list[str]:
    """Where WeasyPrint looks."""
    if wheel := in_wheel():
        return [str(wheel[name])]
    files = [pattern.format(name) for pattern in _FILE_NAMES.get(sys.platform, ("lib{}.so.0",))]
    if os.name != "nt":
        return files
    folders = os.environ.get("WEASYPRINT_DLL_DIRECTORIES", _DLL_FOLDERS).split(";")
    return [*(os.path.join(folder, file) for folder in folders for file in files), *files]


def _package(name: str) -> Path | None:
    spec = find_spec(name)
    return Path(spec.origin).parent if spec and spec.origin else None


def in_wheel() -> dict[str, Path]:
    """The file of each text library. Empty where the system's libraries are used."""
    root = _package("gstreamer_libs") if sys.platform in ("win32", "darwin") else None
    if root is None:
        return {}
    return {
        name: root / "bin" / dll if sys.platform == "win32" else root / "lib" / dylib
        for name, (dll, dylib) in _IN_WHEEL.items()
    }


def dll_folders() -> list[Path]:
    """What the wheel's libraries need in turn. A new Windows lacks Microsoft's C++ runtime."""
    roots = filter(None, map(_package, ("gstreamer_libs", "gstreamer_ext_runtime")))
    return [root / "bin" for root in roots if (root / "bin").is_dir()]


def advice() -> str:
    """How to get Pango on this machine."""
    if sys.platform == "win32" and platform.machine() == "ARM64":
        return (
            "There is none for Python on ARM, but Windows also runs the x64 edition of Python. "
            f'Install calcdoc with that one, and with it the package "{_WHEEL}".'
        )
    if sys.platform in ("win32", "darwin"):
        return (
            f'It comes with the package "{_WHEEL}", which is missing or damaged. '
            "Install calcdoc anew, with a 64-bit Python."
        )
    return "To get it: sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0"


def temporary_folder() -> str:
    """One whose path is ASCII: in C:/Users/Müller, Fontconfig confuses or misses font files."""
    for folder in _temporary_folders():
        if folder and folder.isascii():
            with contextlib.suppress(OSError):
                # Not through tempfile, which on Windows may try on and on where it is denied.
                os.mkdir(trial := os.path.join(folder, f"calcdoc-{os.urandom(8).hex()}"))
                os.rmdir(trial)
                return folder
    raise RenderError(
        f"Fonts cannot be loaded from the temporary folder {tempfile.gettempdir()}. "
        "Set the variable TMPDIR to a folder whose path has only the letters A to Z."
    )


def _temporary_folders() -> Iterator[str | None]:
    """The user's own comes first, then those that all users may write to."""
    yield tempfile.gettempdir()
    if sys.platform == "win32":
        short = ctypes.create_unicode_buffer(32768)
        ctypes.windll.kernel32.GetShortPathNameW(tempfile.gettempdir(), short, len(short))
        yield short.value  # the long name again, where a drive keeps no short ones
        yield from map(os.environ.get, ("PROGRAMDATA", "PUBLIC"))
    else:
        yield "/tmp"
