import re
from string import Formatter

from calcdoc.german.catalogue import entries, translated
from tests.german.messages import messages, strings

# Whatever a typed value can bring about is of these kinds. Plain CalcErrors are mostly slips of
# the programmer, and are translated where a value can cause them too.
OF_VALUES = {
    *("RangeError", "UnitError", "SlenderError", "refuse_unless", "noun"),
    *("BucklingError", "MechanismError", "MechanicsError"),
}
ALL = {english: german for table in entries().values() for english, german in table.items()}
OURS = [english for english in ALL if english not in entries()["python"]]


def is_form_of(special, general):
    parts = general.split("{}")
    if len("".join(parts)) <= 12 or not all(part in special for part in parts):
        return False
    return re.fullmatch(".*".join(map(re.escape, parts)), special)


def test_every_refusal_of_a_value_has_a_translation():
    missing = {
        text: file
        for text, sites in messages().items()
        for kind, file in sites
        if kind in OF_VALUES and text not in ALL and text != "{}"
    }
    assert {t: f for t, f in missing.items() if not any(is_form_of(one, t) for one in OURS)} == {}


def test_no_entry_is_stale():
    known = strings() | messages().keys()
    unknown = [english for english in OURS if english not in known]
    general = [text for text in known if "{}" in text]
    assert [one for one in unknown if not any(is_form_of(one, text) for text in general)] == []


def test_no_entry_is_listed_twice():
    assert len(ALL) == sum(map(len, entries().values()))


def test_each_entry_reads_back_with_its_values():
    for english, german in ALL.items():
        count = english.count("{}")
        fields = [field for _, field, _, _ in Formatter().parse(german) if field is not None]
        assert any(fields) or len(fields) <= count, english
        values = [f"{n + 1}{n + 1}" for n in range(count)]
        if "{}{}" not in english:
            message = "".join(map("".join, zip(english.split("{}"), [*values, ""], strict=True)))
            assert translated(f"{message}.".replace("?.", "?")) == german.format(*values), english
