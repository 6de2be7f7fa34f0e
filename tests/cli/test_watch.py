import contextlib
import os
import re
import signal
import subprocess
import sys
import tempfile
from pathlib import Path
from types import SimpleNamespace

import pytest

from calcdoc import Report
from calcdoc.render import cache, libraries
from calcdoc.render.blocks import SectionBlocks
from calcdoc.render.report import render_pdf
from tests.cli.conftest import BEAM
from tests.pdf_support import Pdf
from tests.workbench.conftest import PATIENCE, Client, awaited

ADDRESS = rb"Preview at (http://127.0.0.1:\d+/\w+/) \(Ctrl-C ends it\)"


@contextlib.contextmanager
def watching(*options):
    """The process and its address. It is killed at the end, whatever has happened."""
    command = [sys.executable, "-m", "calcdoc", "watch", "beam.py", *options]
    with (
        tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder,
        Path(folder, "log").open("wb") as log,
    ):
        watch = subprocess.Popen(command, stdout=log, env=os.environ | {"TMPDIR": folder})
        try:
            address = awaited(lambda: re.search(ADDRESS, Path(log.name).read_bytes()))
            yield watch, address[1].decode()
        finally:
            watch.kill()
            watch.wait(PATIENCE)


def test_rebuilds_on_each_kind_of_save_and_survives_an_error(calcdoc):
    Path("beam.py").write_text(f"import words\n{BEAM}    beam.text(words.TEXT)\n", "utf-8")
    Path("words.py").write_text('TEXT = "eins"')
    Path("in.toml").write_text('span = "4 m"')
    with watching("--inputs", "in.toml") as (_, address):
        client, written = Client(address, Path()), Path("output", "beam.pdf")

        def until(reached):
            def is_shown():
                error = str(client.state().get("trouble") or "")
                return written.exists() and reached(error, Pdf(written.read_bytes()).text("1-1"))

            awaited(is_shown)

        until(lambda _, page: "25 kNm" in page)
        assert client.field("span")["locked"]
        Path("words.py").write_text("TEXT = ")
        until(lambda error, page: "words.py:1" in error and "eins" in page)
        Path("words.py").write_text('TEXT = "zwei"')
        until(lambda error, page: not error and "zwei" in page)
        Path("in.toml").write_text('span = "8 m"')
        until(lambda _, page: "100 kNm" in page)
        Path("new.tmp").write_text(BEAM.replace("Feldmoment", "Mitte"), "utf-8")
        Path("new.tmp").replace("beam.py")
        until(lambda _, page: "Mitte" in page)
        assert client.request("report.pdf") == (200, written.read_bytes())


@pytest.mark.parametrize(("options", "count"), [([], 1), (["--no-browser"], 0)])
def test_opens_the_browser_on_a_terminal(calcdoc, monkeypatch, options, count):
    opened = []

    def interrupt(_):
        awaited(lambda: len(opened) >= count)
        raise KeyboardInterrupt

    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    monkeypatch.setattr("webbrowser.open", opened.append)
    monkeypatch.setattr("calcdoc.workbench.workshop.Workshop.step", interrupt)
    outcome = calcdoc("watch", *options)
    assert (outcome.status, opened) == (0, [outcome.out.split()[2]] * count)


def test_refuses_what_it_cannot_watch(calcdoc):
    assert "No such file" in calcdoc("watch", "other.py").err
    assert "Name its file" in calcdoc("watch", "--set", "span=5 m").err


@pytest.mark.skipif(sys.platform == "win32", reason="needs signals")
@pytest.mark.parametrize("ending", [signal.SIGINT, signal.SIGTERM])
def test_ends_on_a_signal_also_as_a_background_job(calcdoc, ending):
    before = signal.signal(signal.SIGINT, signal.SIG_IGN)  # a child inherits it
    try:
        with watching() as (watch, _):
            watch.send_signal(ending)
            assert watch.wait(PATIENCE) == 0
    finally:
        signal.signal(signal.SIGINT, before)


def record(second):
    report = Report()
    report.position("1", "Dach").step("x", 1, "")
    report.position("2", "Wand").step("x", second, "")
    return report.record()


def test_cache_renders_only_what_changed_and_gives_the_same_bytes(tmp_path, monkeypatch):
    store, laid_out, lay_out = cache.Cache(tmp_path / "cache"), [], SectionBlocks.__iter__
    cold = render_pdf(record(3))
    render_pdf(record(2), cache=store)
    monkeypatch.setattr(
        SectionBlocks, "__iter__", lambda s: laid_out.append(s._section.key) or lay_out(s)
    )
    assert render_pdf(record(3), cache=store) == cold
    assert "2" in laid_out
    assert "1" not in laid_out

    entries = sorted((tmp_path / "cache").iterdir())
    for entry, other in zip(entries, [b"", b"junk", entries[0].read_bytes()] * 20, strict=False):
        entry.write_bytes(other)
    assert render_pdf(record(3), cache=store) == cold

    monkeypatch.setattr(cache, "program", lambda: b"another version")
    laid_out.clear()
    assert render_pdf(record(3), cache=store) == cold
    assert "1" in laid_out

    office = tmp_path / "office"
    office.mkdir()
    for size in (20, 24):
        (office / "office.css").write_text(f"h1 {{ font-size: {size}pt }}")
        assert render_pdf(record(3), templates=office, cache=store) == render_pdf(
            record(3), templates=office
        )


def test_cache_is_for_the_text_libraries_that_are_installed(monkeypatch):
    def edition(**versions):
        def load(name):
            library = name.removeprefix("lib").split(".")[0].rstrip("-0123456789").replace("-", "_")
            if library not in versions:
                raise OSError(name)
            return SimpleNamespace(
                **{call: lambda: versions[library] for call in libraries._NATIVE.values() if call}
            )

        monkeypatch.setattr(libraries, "_load", load)
        monkeypatch.setattr(libraries, "_places", lambda name: [name])
        cache.program.cache_clear()
        try:
            return cache.edition(None)
        finally:
            cache.program.cache_clear()

    usual = {"pango": b"1.50.12", "harfbuzz": b"6.0.0"}
    others = [{"pango": b"1.56.0"}, {"harfbuzz": b"10.2.0"}, {"harfbuzz_subset": b""}]
    assert edition(**usual) == edition(**usual)
    assert len({edition(**usual | other) for other in ({}, *others)}) == 4


def test_the_installed_pango_is_found():
    from calcdoc.render.pdf.weasy import weasyprint

    version = weasyprint.text.ffi.pango.pango_version()
    written = f"{version // 10000}.{version // 100 % 100}.{version % 100}"
    assert f"pango-1.0 {written}" in libraries.installed()


def test_a_module_in_a_plain_folder_is_read_anew(calcdoc, tmp_path):
    (tmp_path / "plain_folder").mkdir()
    (tmp_path / "a.py").write_text(
        "from plain_folder import roof\ndef calculate(report): report.result('q', roof.Q)"
    )
    for load in (11, 222):
        (tmp_path / "plain_folder" / "roof.py").write_text(f"Q = {load}")
        assert str(load) in calcdoc("results", "a.py").out
