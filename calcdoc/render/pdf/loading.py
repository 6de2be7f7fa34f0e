"""Loading WeasyPrint and its text libraries, on each operating system."""

import contextlib
import ctypes.util
import io
import os
import sys
import tempfile
import warnings
from collections.abc import Iterator
from importlib import import_module
from pathlib import Path
from types import ModuleType
from typing import Any

import cffi

from calcdoc.errors import RenderError
from calcdoc.render import libraries

__all__ = ["BareFonts", "URLFetcher", "URLFetcherResponse", "environment", "weasyprint"]

_NO_FONTS = '<fontconfig><cachedir prefix="xdg">fontconfig</cachedir></fontconfig>'
_DEFERRED = ("fontTools.subset", "fontTools.varLib.instancer")


class _Deferred(ModuleType):
    """Stands in for a module of which only functions and classes are called."""

    def __getattr__(self, name: str) -> Any:
        if name.startswith("__"):
            raise AttributeError(name)
        return lambda *given, **named: getattr(import_module(self.__name__), name)(*given, **named)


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


@contextlib.contextmanager
def _without_system_fonts() -> Iterator[None]:
    with tempfile.TemporaryDirectory(
        dir=libraries.temporary_folder(), ignore_cleanup_errors=True
    ) as folder:
        file = Path(folder, "fonts.conf")
        file.write_text(_NO_FONTS, "ascii")
        with environment("FONTCONFIG_FILE", str(file)):
            yield


@contextlib.contextmanager
def _finding_libraries() -> Iterator[None]:
    """With the wheel, its libraries and no others: mixed with MSYS2's or Homebrew's, they crash."""
    find_library, dlopen, files = ctypes.util.find_library, cffi.FFI.dlopen, libraries.in_wheel()

    def from_wheel(ffi: cffi.FFI, name: str, flags: int = 0) -> Any:
        if (file := files.get(name.removeprefix("lib").rpartition("-")[0])) is None:
            raise OSError(f"{name} cannot be loaded")
        return dlopen(ffi, str(file), flags)

    if files:
        cffi.FFI.dlopen = from_wheel
    if sys.platform == "win32":
        for folder in libraries.dll_folders():
            os.add_dll_directory(str(folder))
    # On Linux each library is found under its .so name; every other name tried runs a compiler.
    if sys.platform == "linux":
        ctypes.util.find_library = lambda name: None
    try:
        with environment("WEASYPRINT_DLL_DIRECTORIES", "") if files else contextlib.nullcontext():
            yield
    except OSError:
        raise RenderError(f"Printing needs the Pango library. {libraries.advice()}") from None
    finally:
        ctypes.util.find_library, cffi.FFI.dlopen = find_library, dlopen


@contextlib.contextmanager
def _importing() -> Iterator[None]:
    # Loading fontTools' subsetter is a quarter of the import, and HarfBuzz usually does its job.
    deferred = [name for name in _DEFERRED if name not in sys.modules]
    sys.modules.update({name: _Deferred(name) for name in deferred})
    try:
        with contextlib.redirect_stdout(io.StringIO()), warnings.catch_warnings():
            warnings.filterwarnings("ignore", "No fonts configured")
            yield
    finally:
        for name in deferred:
            del sys.modules[name]


with _without_system_fonts(), _finding_libraries(), _importing():
    import weasyprint
    from weasyprint.text.ffi import ffi, fontconfig
    from weasyprint.text.fonts import FontConfiguration
    from weasyprint.urls import URLFetcher, URLFetcherResponse

    # Or Pango does it later, in a thread, and reads every font of the system.
    ffi.cdef("FcBool FcInit (void);", override=True)
    fontconfig.FcInit()


class BareFonts(FontConfiguration):  # type: ignore[misc]
    """Starts without any font: those of the system are not used."""

    def __init__(self) -> None:
        with _without_system_fonts():
            super().__init__()
        self._folder = Path(tempfile.mkdtemp(prefix="fonts-", dir=libraries.temporary_folder()))

    def add_font_face(self, rule_descriptors: dict[str, Any], url_fetcher: Any) -> None:
        """A file that is loaded but not known by its family would silently give way to another."""
        family, before = rule_descriptors["font_family"], len(self._loaded())
        super().add_font_face(rule_descriptors, url_fetcher)
        added = [name.casefold() for name in self._loaded()[before:]]
        if added and family.casefold() not in added:
            raise RenderError(
                f"The font '{family}' cannot be used from the folder {self._folder.parent}. "
                "Set the variable TMPDIR to a folder whose path has only the letters A to Z."
            )

    def _loaded(self) -> list[str]:
        """The family of each font."""
        fonts = fontconfig.FcConfigGetFonts(self._config, fontconfig.FcSetApplication)
        families, name = [], ffi.new("FcChar8 **")
        for font in fonts.fonts[0 : fonts.nfont] if fonts and fonts.nfont else ():
            found = fontconfig.FcPatternGetString(font, b"family", 0, name)
            named = found == fontconfig.FcResultMatch
            families.append(ffi.string(name[0]).decode(errors="replace") if named else "")
        return families
