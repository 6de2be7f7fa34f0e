"""Finding Pango, and a folder from which it can load fonts."""

import io
import os
import subprocess
import sys
import tomllib
from pathlib import Path

import pikepdf
import pytest
from packaging.requirements import Requirement

from calcdoc.engine.enclosures import enclosure
from calcdoc.errors import RenderError
from calcdoc.fonts import FONT_FILES, font_path
from calcdoc.render import libraries
from calcdoc.render.pdf import loading
from calcdoc.render.pdf.pages import Job
from calcdoc.render.pdf.worker import typeset
from tests.support import ROOT

PAGE = """
import sys
from calcdoc.render import libraries
from calcdoc.render.pdf.pages import Job
from calcdoc.render.pdf.worker import typeset
if sys.platform == "win32":  # as on a drive without short names
    libraries.ctypes.windll.kernel32.GetShortPathNameW = lambda *_: 0
pages = typeset(Job("1", "<h1>Träger</h1><p>Stütze <i>l</i></p>", None, ""))
sys.stdout.buffer.write(pages.pdf)
"""


def fonts_of(pdf):
    with pikepdf.open(io.BytesIO(pdf)) as document:
        fonts = document.pages[0].Resources.Font.items()
        return {str(font.BaseFont).partition("+")[2] for _, font in fonts}


def test_a_temporary_folder_with_umlauts_gives_the_same_fonts(tmp_path):
    usual = fonts_of(typeset(Job("1", "<h1>Träger</h1><p>Stütze <i>l</i></p>", None, "")).pdf)
    assert len(usual) == 3
    for name in ("Müller", "Şahin") if sys.platform == "win32" else ("Şahin",):
        (tmp_path / name).mkdir()
        environment = os.environ | {"TMPDIR": str(tmp_path / name), "PYTHONPATH": str(ROOT)}
        done = subprocess.run([sys.executable, "-c", PAGE], env=environment, capture_output=True)
        assert (done.returncode, done.stderr) == (0, b"")
        assert fonts_of(done.stdout) == usual


def test_without_a_plain_folder_that_can_be_written_printing_is_refused(tmp_path, monkeypatch):
    (tmp_path / "Müller").mkdir()
    folders = [str(tmp_path / "Müller"), None, "no such folder"]
    monkeypatch.setattr(libraries, "_temporary_folders", lambda: folders)
    with pytest.raises(RenderError, match="Set the variable TMPDIR"):
        libraries.temporary_folder()


def test_a_font_that_is_not_known_by_its_family_is_refused(monkeypatch):
    """Fontconfig's rule for a file misses it where the two spell its path differently."""
    rule = {
        "font_family": "Büro",
        "src": [("external", font_path(next(iter(FONT_FILES))).as_uri())],
    }
    loading.BareFonts().add_font_face(rule, loading.URLFetcher())
    fonts = loading.weasyprint.text.fonts
    written = fonts.tostring
    monkeypatch.setattr(
        fonts, "tostring", lambda *a, **k: written(*a, **k).replace(b"/fonts-", b"/f\xc3\xbcnts-")
    )
    with pytest.raises(RenderError, match="The font 'Büro' cannot be used from the folder"):
        loading.BareFonts().add_font_face(rule, loading.URLFetcher())


@pytest.fixture
def wheel(tmp_path, monkeypatch):
    (tmp_path / "gstreamer_libs").mkdir()
    (tmp_path / "gstreamer_libs" / "__init__.py").touch()
    (tmp_path / "gstreamer_libs-1.28.8.dist-info").mkdir()
    monkeypatch.syspath_prepend(tmp_path)
    return tmp_path / "gstreamer_libs"


def test_the_cache_is_for_one_version_of_the_wheel(wheel):
    before = libraries.installed()
    next(wheel.parent.glob("*.dist-info")).rename(wheel.parent / "gstreamer_libs-1.28.9.dist-info")
    assert libraries.installed() != before


def test_macos_opens_the_wheels_libraries_and_none_of_homebrew(wheel, monkeypatch):
    opened = []
    monkeypatch.setattr(loading.cffi.FFI, "dlopen", lambda _, name, flags: opened.append(name))
    monkeypatch.setattr(sys, "platform", "darwin")
    source = Path(loading.weasyprint.text.ffi.__file__).read_text("utf-8")
    with loading._finding_libraries():  # WeasyPrint's own search, without the calls that follow it
        exec(source.partition("\nif harfbuzz_subset is None")[0], {})
    assert {Path(file).parent for file in opened} == {wheel / "lib"}
    assert {Path(file).name for file in opened} == {
        "libgobject-2.0.0.dylib",
        "libpango-1.0.0.dylib",
        "libpangoft2-1.0.0.dylib",
        "libharfbuzz.0.dylib",
        "libharfbuzz-subset.0.dylib",
        "libfontconfig.1.dylib",
    }


def test_windows_on_arm_is_told_what_to_install(monkeypatch):
    monkeypatch.setattr(libraries, "dll_folders", list)
    monkeypatch.setattr(libraries, "in_wheel", dict)
    monkeypatch.setattr(libraries.platform, "machine", lambda: "ARM64")
    monkeypatch.setattr(sys, "platform", "win32")
    with pytest.raises(RenderError, match="x64 edition") as refusal, loading._finding_libraries():
        raise OSError("cannot load library")
    assert f'"{needed("win32", "AMD64")["gstreamer-libs"]}"' in str(refusal.value)


def needed(system, machine, release="10"):
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    where = {"sys_platform": system, "platform_machine": machine, "platform_release": release}
    wanted = [
        r
        for r in map(Requirement, project["dependencies"])
        if not r.marker or r.marker.evaluate(where)
    ]
    assert len(wanted) == len({r.name for r in wanted})
    return {r.name: f"{r.name}{r.specifier}" for r in wanted}


@pytest.mark.parametrize(
    ("machine", "has_wheel", "old_pikepdf"),
    [
        (("win32", "AMD64"), True, False),
        (("win32", "ARM64"), False, False),
        (("darwin", "x86_64", "24.6.0"), True, True),
        (("darwin", "arm64", "23.6.0"), True, True),
        (("darwin", "arm64", "24.0.0"), True, False),
        (("linux", "x86_64", "6.1.23.1-amd64"), False, False),
    ],
)
def test_each_machine_asks_for_packages_that_exist_for_it(machine, has_wheel, old_pikepdf):
    packages = needed(*machine)
    assert ("gstreamer-libs" in packages) == has_wheel
    assert ("9.11.0" in Requirement(packages["pikepdf"]).specifier) == old_pikepdf


def test_where_pikepdf_cannot_validate_enclosed_pages_become_images(tmp_path, monkeypatch):
    with pikepdf.new() as blank:
        blank.add_blank_page()
        blank.save(tmp_path / "other.pdf")
    monkeypatch.delattr(pikepdf, "pdfa", raising=False)
    monkeypatch.setitem(sys.modules, "pikepdf.pdfa", None)
    assert enclosure(tmp_path / "other.pdf", None).as_images
