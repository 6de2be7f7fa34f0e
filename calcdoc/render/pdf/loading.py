"""Loading WeasyPrint and its text libraries, on each operating system."""

import contextlib
import ctypes.util
import io
import os
import sys
import tempfile
from collections.abc import Iterator
from importlib import import_module
from pathlib import Path
from types import ModuleType
from typing import Any

from calcdoc.errors import RenderError

__all__ = ["BareFonts", "URLFetcher", "URLFetcherResponse", "environment", "weasyprint"]

_NO_FONTS = '<fontconfig><cachedir prefix="xdg">fontconfig</cachedir></fontconfig>'
_PANGO_HELP = {
    "darwin": "brew install pango",
    "win32": "install MSYS2, then in its shell: pacman -S mingw-w64-x86_64-pango",
}
_DEBIAN_HELP = "sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0"


_DEFERRED = ("fontTools.subset", "fontTools.varLib.instancer")


class _Deferred(ModuleType):
    """Stands in for a module of which only functions and classes are called."""

    def __getattr__(self, name: str) -> Any:
        if name.startswith("__"):
            raise AttributeError(name)
        return lambda *given, **named: getattr(import_module(self.__name__), name)(*given, **named)


@contextlib.contextmanager
def _importing() -> Iterator[None]:
    # On Linux each library is found under its .so name; every other name tried runs a compiler.
    find_library = ctypes.util.find_library
    if sys.platform == "linux":
        ctypes.util.find_library = lambda name: None
    # Loading fontTools' subsetter is a quarter of the import, and HarfBuzz usually does its job.
    deferred = [name for name in _DEFERRED if name not in sys.modules]
    sys.modules.update({name: _Deferred(name) for name in deferred})
    try:
        with contextlib.redirect_stdout(io.StringIO()):
            yield
    except OSError:
        advice = _PANGO_HELP.get(sys.platform, _DEBIAN_HELP)
        raise RenderError(f"Printing needs the Pango library. To get it: {advice}") from None
    finally:
        ctypes.util.find_library = find_library
        for name in deferred:
            del sys.modules[name]


with _importing():
    import weasyprint
    from weasyprint.text.fonts import FontConfiguration
    from weasyprint.urls import URLFetcher, URLFetcherResponse


@contextlib.contextmanager
def environment(name: str, value: str) -> Iterator[None]:
    before = os.environ.get(name)
    os.environ[name] = value
    try:
        yield
    finally:
        if before is None:
            del os.environ[name]
        else:
            os.environ[name] = before


class BareFonts(FontConfiguration):  # type: ignore[misc]
    """Starts without any font: those of the system are not used."""

    def __init__(self) -> None:
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "fonts.conf").write_text(_NO_FONTS, "ascii")
            with environment("FONTCONFIG_FILE", str(Path(folder, "fonts.conf"))):
                super().__init__()
