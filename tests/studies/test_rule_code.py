"""Which changes of the code behind a rule end its confirmation."""

import re
from pathlib import Path

import pytest

from calcdoc.studies import rule_code
from calcdoc.studies.rule_code import digests

SOURCES = {
    "calcdoc.codes.x": "from calcdoc.codes.x.shear import RULE",
    "calcdoc.codes.x._common": "LEAST = {'a': 0.035}\nLEAST['b'] = 0.05\ndef k(d): return d + 200",
    "calcdoc.codes.x.shear": '''
from calcdoc.codes.x._common import LEAST, k
RULE = unconfirmed("x.shear", NORM("6.2"), "Blog")
TABLE = LookupTable({"rund": 1.5}, source=RULE)

def resistance(pos: Position, d):
    """Without links."""
    return pos.step("V", 0.15 * k(d) + LEAST["a"], source=RULE)  # (6.2a)

def shape(pos): return 7 * pos.lookup(TABLE)

def other(d): return 3 * d
''',
    "calcdoc.members.beam": "from calcdoc.codes import x\ndef f(p): p.check(p < 9, source=x.RULE)",
}
SOURCES["calcdoc.codes"] = ""


def test_the_library_declares_its_rules_in_the_form_that_is_found(monkeypatch, tmp_path):
    root = Path(rule_code.__file__).parents[2]
    for package in rule_code.PACKAGES:
        for path in root.joinpath(*package.split(".")).rglob("*.py"):
            other_forms = r'\b(unconfirmed|sourced)(\((?!\s*")| as )|\.(unconfirmed|sourced)\('
            assert not re.search(other_forms, path.read_text("utf-8")), path
    monkeypatch.setenv("CALCDOC_CACHE", str(tmp_path))
    monkeypatch.setattr(rule_code, "PACKAGES", ["calcdoc.codes.en1991_4"])
    assert "en1991_4.german_annex" in rule_code.library_digests.__wrapped__()


def digest(before="", after=""):
    assert any(before in code for code in SOURCES.values())
    sources = {module: code.replace(before, after).encode() for module, code in SOURCES.items()}
    return digests(sources)["x.shear"]


@pytest.mark.parametrize("before", ["0.15", "200", "0.035", "0.05", "1.5", "7 *", "p < 9"])
def test_formulas_helpers_tables_and_users_elsewhere_count(before):
    assert (
        digest(before, before.replace("< ", "<= ") if "<" in before else f"1{before}") != digest()
    )


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("Without links", "No links"),
        ("(6.2a)", "x"),
        (": Position", ""),
        ('"Blog"', '"Buch"'),
        ("3 * d", "4 * d"),
        ("0.15 * k(d)", "(0.150\n* k(d))"),
    ],
)
def test_words_layout_evidence_and_other_code_do_not(before, after):
    assert digest(before, after) == digest()
