"""What a member did with one set of inputs, and how two such runs differ."""

import math
import re
from collections import Counter, defaultdict

from calcdoc import Report
from calcdoc.codes.en1990 import Forces, Loads
from calcdoc.record.entries import Check, Decision, Lookup, Paragraph
from calcdoc.record.plain import plain

_COMPONENTS = ("V", "H", "M", "H_across", "M_across")


class Outcome:
    def __init__(self, specimen, inputs, overrides=None):
        report = Report(overrides=overrides)
        if specimen.make:
            self.result = specimen.make(report, **inputs)
        else:
            self.result = specimen.members[0](report.position("1", "Bauteil"), **inputs)
        self.inputs, self.record = inputs, report.record()
        self.handed = specimen.handed(self.result)
        self.ok = all(check.ok for check in self._all(Check))
        self.chosen = [plain(p.text) for p in self._all(Paragraph) if p.role == "chosen"]

    def _all(self, kind):
        return [entry for section in self.record.sections for entry in section.all(kind)]

    @property
    def utilisations(self):
        """The greatest of each kind of check: its title up to the place."""
        found = defaultdict(float)
        for check in self._all(Check):
            if not check.detailing:
                kind = re.split(", (?:Feld|Lager|Stütze|Auflager|Krag)", plain(check.title))[0]
                used = math.inf if check.utilisation is None else check.utilisation
                found[kind] = max(found[kind], used)
        return dict(found)

    @property
    def branches(self):
        """The ways that the rules took."""
        decided = (
            f"{plain(d.description)} {plain(d.consequence)} {d.condition.holds}"
            for d in self._all(Decision)
        )
        rows = (f"{e.table} {plain(e.description)} {e.used}" for e in self._all(Lookup))
        return Counter([*decided, *rows])


def by_action(loads):
    """SI values by kind of action. Parts add up; cases that exclude each other stay apart."""
    totals = defaultdict(float)
    for case, value in loads.items():
        totals[case.name if case.exclusive else case.action.category] += value.si
    return totals


def numbers(item, label=""):
    """A flat dict of all that is handed on."""
    if isinstance(item, Forces):
        item = {name: getattr(item, name) for name in _COMPONENTS}
    if isinstance(item, Loads):
        item = by_action(item)
    if isinstance(item, list | tuple):
        item = dict(enumerate(item))
    if isinstance(item, dict):
        return {k: v for key in item for k, v in numbers(item[key], f"{label} {key}").items()}
    return {label.strip(): getattr(item, "si", item)}


def differences(found, expected, *, relative=1e-6, absolute=1e-6):
    """A number that one side lacks is zero there."""
    lines = []
    for key in dict.fromkeys([*expected, *found]):
        a, b = found.get(key, 0), expected.get(key, 0)
        if isinstance(a, str) or isinstance(b, str):
            same = a == b
        else:
            same = math.isclose(a, b, rel_tol=relative, abs_tol=absolute)
        if not same:
            lines.append(f"{key}: {a} for {b}")
    return lines
