"""Deflections of a timber member, in each field and direction."""

from collections.abc import Mapping, Sequence
from dataclasses import field, replace
from typing import Literal

import numpy as np

from calcdoc.classes import dataclass
from calcdoc.codes import en1995 as ec
from calcdoc.codes._common import Steps
from calcdoc.codes.en1990 import Case, Combinations
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.functions import sqrt
from calcdoc.engine.position import Position
from calcdoc.frames import Results, deflection
from calcdoc.members import kit
from calcdoc.members.kit.effects import Array, Sense
from calcdoc.members.kit.governing import govern
from calcdoc.units import mm

_NOISE = 1e-9  # metres


@dataclass(frozen=True)
class Deflections:
    """`planes` are the frame of the web, and the one across it if there is any.

    `count` members share their forces. `raised` has a further factor for some fields, by name.
    """

    section: ec.Section
    planes: Sequence[Results]
    cases: Sequence[Case]
    fields: Sequence[kit.Field]
    is_even: bool
    count: Value | None = None
    raised: Mapping[str, Expr] = field(default_factory=dict)
    _tables: dict[tuple[str, bool], Array] = field(default_factory=dict, init=False, repr=False)

    def check(self, pos: Position, *, upright: bool = False) -> None:
        """Downwards and upwards, unless the member stands `upright`."""
        pos.heading("Durchbiegung", level=2)
        k_def = ec.creep_factor(pos, self.section.mat)
        rare = Combinations(pos, self.cases, "characteristic")
        rows: dict[str, tuple[kit.Field, Sense]] = {
            one.title: (one, "either" if upright else "max") for one in self.fields
        }
        for one in () if upright else self.fields:
            if any(self._rough(rare, n, "min", False) > _NOISE for n in one.members):
                rows[f"{one.title} nach oben"] = one, "min"
        names = {title: title for title in rows}
        govern(pos, names, lambda p, title: self._check(p, *rows[title], title, k_def))

    def _check(self, pos: Position, one: kit.Field, sense: Sense, where: str, k_def: Value) -> None:
        w, w_perm = self._in_plane(pos, one, sense)
        if len(self.planes) > 1:
            v, v_perm = self._in_plane(pos, one, "either", across=True)
            w, w_perm = sqrt(w**2 + v**2), sqrt(w_perm**2 + v_perm**2)
        length, cantilever, span = one.axis, one.is_cantilever, self._span_behind(one)
        texts = ("Grenzwerte des Feldes", "Grenzwerte des Kragarms")
        if span is not None and sense == "min":
            short = pos.decide(2 * length < span, *texts, description="Anheben des Kragarms")
            length, cantilever = span if short else length, not short
        ec.check_deflection(pos, length, w, w_perm, k_def, cantilever=cantilever, where=where)

    def _rough(self, loads: Combinations, member: str, sense: Sense, across: bool) -> float:
        """The greatest at a few stations, which spares the exact envelopes of other members."""
        if (member, across) not in self._tables:
            names = [case.name for case in loads.cases]
            table = self.planes[across].trial_table([deflection(member)], names)
            self._tables[member, across] = np.array(table)
        w = self._tables[member, across]
        return float(loads.greatest(w if sense == "max" else -w).max())

    def _span_behind(self, one: kit.Field) -> Expr | None:
        spans = [other.axis for other in self.fields if not other.is_cantilever]
        return spans[0 if one is self.fields[0] else -1] if one.is_cantilever and spans else None

    def _in_plane(
        self, pos: Position, one: kit.Field, sense: Sense, *, across: bool = False
    ) -> tuple[Expr, Expr]:
        """Under the characteristic and the quasi-permanent combination, with shear."""
        solved, section, index = self.planes[across].at(pos), self.section, "y" if across else ""
        rare = Combinations(pos, self.cases, "characteristic")
        lasting = Combinations(pos, self.cases, "quasi_permanent")
        senses: list[Literal["max", "min"]] = ["max", "min"] if sense == "either" else [sense]

        def bent(symbol: str, combinations: Combinations, text: str) -> Expr:
            loads = combinations.envelope
            rough = {
                (n, s): self._rough(combinations, n, s, across) for n in one.members for s in senses
            }
            most = max(rough.values())
            near = [
                (deflection(n), s) for (n, s), w in rough.items() if w >= most - 0.1 * abs(most)
            ]
            target, found = solved._most_adverse(near, loads)
            record = solved.maximum if found == "max" else solved.minimum
            symbol, text = (f"{symbol}_y", f"{text}, quer") if across else (symbol, text)
            w = abs(record(symbol, target, loads, text))
            return self.raised[one.name] * w if one.name in self.raised else w

        w = bent("w_M", rare, "aus Biegung, selten")
        w_perm = bent("w_M_perm", lasting, "aus Biegung, quasi-ständig")
        if not one.is_cantilever:
            turned = replace(section, h=section.b) if across else section
            k_V = ec.shear_deformation(
                pos, turned, one.axis, one.kind, point_loads=not self.is_even, index=index
            )
            return k_V * w, k_V * w_perm
        # A cantilever turns with its span, so its shear is no share of its whole movement.
        effects = kit.Effects(solved, one.members, self.cases, count=self.count)
        sheared = 1.2 * abs(effects.extreme(pos, "M_k", "M", rare, "Kragmoment, selten"))
        if (span := self._span_behind(one)) is not None:
            sheared *= 1 + one.axis / span
        w_V = Steps(pos, index)("w_V", sheared / (section.mat.G_mean * section.A), mm, "aus Schub")
        return w + w_V, w_perm + w_V
