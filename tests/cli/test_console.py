"""Progress on a terminal, and consoles that lack our characters."""

import sys
from pathlib import Path

import pytest

from calcdoc.cli.spelling import SPELT_OUT
from calcdoc.project import run_project
from calcdoc.record.document import to_json


@pytest.mark.parametrize(
    ("text", "encoding", "spelt"),
    [
        ("25 kN/m³", "ascii", "25 kN/m^3"),
        ("3·10⁻⁶", "ascii", "3*10^-6"),
        ("Größe σ ≤ Δλ, 30°", "ascii", "Groesse sigma <= Deltalambda, 30deg"),
        ("„1½“ é 家", "ascii", '"1 1/2" e ?'),
        ("Größe σ in m², cm⁴", "cp1252", "Größe sigma in m², cm^4"),
    ],
)
def test_what_the_encoding_lacks_is_spelt_out(text, encoding, spelt):
    assert text.encode(encoding, SPELT_OUT).decode(encoding) == spelt


def test_the_commands_spell_out(calcdoc):
    sys.stdout.reconfigure(encoding="ascii")
    assert "Stuetzweite" in calcdoc("results", "beam.py").out


@pytest.mark.parametrize(
    "command",
    [
        "results beam.py",
        "rules beam.py",
        "audit r.json",
        "explain r.json span",
        "diff r.json r.json",
    ],
)
def test_progress_is_for_a_terminal_only(calcdoc, monkeypatch, command):
    Path("r.json").write_bytes(to_json(run_project("beam.py").record))
    monkeypatch.setattr("calcdoc.cli.progress._QUIET_SECONDS", -1)
    quiet = calcdoc(*command.split())
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    shown = calcdoc(*command.split())
    assert (quiet.err, shown.out) == ("", quiet.out)
    assert shown.err.startswith(f"\r{command.split()[1]}: ")
    assert shown.err.split("\r")[-2].isspace()
