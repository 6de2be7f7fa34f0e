"""`calcdoc rules`, and its sheet."""

import csv
from pathlib import Path

import openpyxl
import pytest

PROJECT = """
from calcdoc import LookupTable, Parameter, Standard, unconfirmed
from calcdoc.units import kN, m

NORM = Standard("DIN Y", "Prüfnorm", "2020-01")
K = Parameter("y.k", "k", 0.8, "Beiwert", NORM("6.10"), "Programm Anders", recommended=1.0)
C = Parameter("y.c", "c", 2.0, "Faktor", NORM("10.1"))
RULE = unconfirmed("y.rule", NORM("6.2"), "Blog", title="Tragregel", states="Es wird probiert.")
SHAPES = LookupTable("Formen", {"rund": 1.5, "eckig": 2.5}, source=RULE)


def calculate(report):
    report.set_parameter(C, 3, basis="Zulassung Z-1")
    report.confirm(K, basis="Ausgabe 2020")
    for number in "12":
        pos = report.position(number, "Stab")
        l = pos.input(f"l{number}", 4 * m, "l", "Länge")
        pos.require(l <= 9 * m, "kurzer Stab", source=RULE)
        shape = pos.lookup("mu", SHAPES, "rund", "", "Formbeiwert")
        a = pos.step(f"a_{number}", l / 2, m, "halbe Länge")
        R = pos.step("R", shape * a * (5 * kN / m), kN, "Widerstand", source=RULE)
        pos.decide(a > 3 * m, "lang", "gedrungen", source=RULE)
        F = pos.step("F", pos.parameter(K) * pos.parameter(C) * kN, kN, "Last", source=NORM("1"))
        pos.check(F <= R, "Tragen", source=RULE)
"""


@pytest.fixture(autouse=True)
def without_the_librarys_code(monkeypatch):
    """Reading it takes seconds, and these rules are the project's own."""
    monkeypatch.setattr("calcdoc.studies.confirmations.library_digests", dict)


def sheet(path):
    if path.endswith("csv"):
        with Path(path).open(encoding="utf-8-sig", newline="") as file:
            head, *rows = csv.reader(file, delimiter=";")
    else:
        head, *rows = openpyxl.load_workbook(path).active.values
    return [dict(zip(head, row, strict=True)) for row in rows]


@pytest.mark.parametrize("path", ["regeln.xlsx", "regeln.csv"])
def test_the_sheet_states_each_rule_in_full_by_clause(calcdoc, path):
    Path("p.py").write_text(PROJECT, "utf-8")
    assert calcdoc("rules", "p.py", "--export", path).status == 0
    rule, k, c = rows = sheet(path)
    assert [row["Abschnitt"] for row in rows] == ["6.2", "6.10", "10.1"]
    assert [row["Kennung"] for row in rows] == ["y.rule", "y.k", "y.c"]
    assert rule["So wird gerechnet"].replace("\u00a0", " ").splitlines() == [
        "Es wird probiert.",
        "kurzer Stab: gilt nur für l ≤ 9 m",
        "Formbeiwert: μ aus Tabelle „Formen“: rund → 1,5; eckig → 2,5",
        "halbe Länge: a_1 = l/2",
        "Widerstand: R = μ · a_1 · 5 kN/m",
        "wenn nicht a_1 > 3 m, dann: gedrungen",
        "Tragen: Nachweis F ≤ R",
        "Darin: l (Länge); F (Last)",
    ]
    assert (rule["Stand"], rule["Beleg"], rule["verwendet in"]) == ("unbestätigt", "Blog", "1, 2")
    assert (k["Stand"], k["Beleg"]) == ("vom Aufsteller bestätigt: Ausgabe 2020", "Programm Anders")
    assert c["So wird gerechnet"] == "c = 2"
    assert c["Stand"] == "vom Aufsteller festgelegt: Zulassung Z-1 (c = 3)"
    assert not any(row["bestätigt (ja/nein)"] or row["Berichtigung"] for row in rows)


def test_the_console_gives_status_and_evidence(calcdoc):
    Path("p.py").write_text(PROJECT, "utf-8")
    out = calcdoc("rules", "p.py").out
    assert "6.2  Tragregel  y.rule  [unconfirmed]" in out
    assert "evidence: Programm Anders" in out
    assert out.endswith("1 confirmed, 1 overridden, 1 unconfirmed\n")
    refused = calcdoc("rules", "p.py", "--export", "regeln.pdf")
    assert (refused.status, Path("regeln.pdf").exists()) == (2, False)
    assert ".xlsx or .csv" in refused.err
