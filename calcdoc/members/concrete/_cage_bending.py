"""Verifying a cage under all its concurrent forces, and printing the ones that govern."""

import math
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from copy import copy
from typing import Protocol

from calcdoc.classes import dataclass
from calcdoc.codes import en1992 as ec
from calcdoc.codes._common import Steps
from calcdoc.codes.en1990 import Combination
from calcdoc.codes.en1992.columns import SEPARATE
from calcdoc.engine.conditions import is_true
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import maximum, minimum, total
from calcdoc.engine.lookup import LookupTable
from calcdoc.engine.position import Position
from calcdoc.errors import RangeError
from calcdoc.members.concrete._cage import Cage, ColumnBars, cage
from calcdoc.members.kit.choice import choose, undominated
from calcdoc.ties import first_max, first_min, tied
from calcdoc.units import cm, day, kN, kNm, mm, percent

_SECTION = ec.EC2("6.1")
_DAMP = ("XC2", "XC4", "XD", "XS", "XF")  # XC3 may be indoors, where concrete creeps more
_HUMIDITY = LookupTable("Umgebung", {"trocken": 50 * percent, "feucht": 70 * percent}, source=None)
_CURVATURE = LookupTable(
    "Momentenverlauf", {"konstant": 8, "veränderlich": 10}, source=ec.EC2("5.8.8.2(4)")
)


@dataclass(frozen=True)
class Plane:
    """Bending about one axis. Only a member in compression needs `l_0`.

    The first-order moment may be `constant` along the member, or fall to zero at one end.
    """

    axis: str
    width: Value
    depth: Value
    l_0: Value | None
    constant: bool = False
    falls_to_zero: bool = False

    def section(self, cage: Cage) -> ec.Section:
        return ec.Section(self.width, self.depth, self.depth - cage.d_1, cage.d_1)


class State(Protocol):
    """Concurrent forces: compression is positive, and the others are sizes in the two planes.

    The properties are SI numbers for a search, and the methods record.
    """

    @property
    def combination(self) -> Combination: ...
    def cite(self, pos: Position) -> str: ...
    @property
    def N(self) -> float: ...
    @property
    def M(self) -> tuple[float, ...]: ...
    @property
    def V(self) -> tuple[float, ...]: ...
    def axial(self, pos: Position, symbol: str, text: str) -> Value: ...
    def moment(self, pos: Position, i: int, symbol: str, text: str) -> Value: ...
    def shear(self, pos: Position, i: int) -> Expr: ...


@dataclass(frozen=True)
class States:
    """Those that may govern bending and shear, and the quasi-permanent ones."""

    bending: Sequence[State]
    shear: Sequence[State]
    lasting: Sequence[State]


def axial_force(
    pos: Position, state: State, symbol: str, text: str = "Längskraft, Druck positiv"
) -> Value:
    return state.axial(pos, symbol, text) if state.N else pos.step(symbol, 0, kN, text)


def moments(pos: Position, state: State, symbol: str, text: str) -> list[Value | None]:
    """`symbol` has a place for the axis."""
    return [_moment(pos, state, i, symbol.format(axis), text) for i, axis in enumerate("yz")]


def _moment(pos: Position, state: State, i: int, symbol: str, text: str) -> Value | None:
    return state.moment(pos, i, symbol, text) if state.M[i] else None


class CageDesign:
    """Records the lasting forces and the creep of a member, to which bars are then put.

    Without the true `length`, the imperfection is the largest.
    """

    def __init__(
        self,
        pos: Position,
        mat: ec.Materials,
        exposure: str,
        planes: tuple[Plane, Plane],
        states: States,
        length: Value | None = None,
        least_ties: ec.Ties | None = None,
    ) -> None:
        self._least_ties = least_ties
        self.mat, self.planes, self.states = mat, planes, states
        self.b, self.h = planes[0].width, planes[0].depth
        self._pos, self.exposure, self._l = pos, exposure, length
        self.tie: Operand = 8 * mm
        self._candidates = undominated({one: (one.N, *one.M) for one in states.bending})
        self._added: dict[int, Value] = {}
        self._worst_by_bars: dict[tuple[int, int, float], State] = {}
        most = first_max(states.bending, lambda state: state.N)
        self.compressed = most.N > 0
        if self.compressed:
            self.N_max = axial_force(pos, most, "max N_Ed", "größter Druck")
            self._record_creep()
        self._is_separate = length is not None and self._may_be_separate()

    def _may_be_separate(self) -> bool:
        """For all combinations or for none, so that greater forces always govern."""
        lengths = [one.l_0.si / one.depth.si for one in self.planes if one.l_0 is not None]
        if len(lengths) < 2 or max(lengths) > 2 * min(lengths) * (1 + 1e-9):
            return False
        for state in self.states.bending:
            small, great = sorted(M / p.depth.si for M, p in zip(state.M, self.planes, strict=True))
            if great and (great > 0.2 * state.N or small > 0.2 * great):
                return False
        return True

    def resistance(self, placed: Cage, pos: Position) -> Value:
        """By bisection, to half a percent on the safe side."""

        def holds(factor: float) -> bool:
            scaled = copy(self)
            scaled._N_perm = factor * self._N_perm
            scaled._M_perm = tuple(None if M is None else factor * M for M in self._M_perm)
            with suppress(RangeError):
                trial = pos.trial()
                for state in self._candidates:
                    scaled._try(trial, placed, state, factor)
                return trial.utilisation <= 1
            return False

        squashed = self.b.si * self.h.si * self.mat.f_cd.si + placed.area.si * self.mat.f_yd.si
        low, high = 0.0, squashed / self.N_max.si
        if holds(1):
            low = 1
        while high - low > 0.005 * high and high > 1e-3:
            middle = (low + high) / 2
            low, high = (middle, high) if holds(middle) else (low, middle)
        text = "Laststeigerung bis zur Ausnutzung 1, durch Iteration"
        factor = pos.step("lambda_R", math.floor(1e3 * low) / 1e3, "", text)
        return pos.step("N_Rd", factor * self.N_max, kN, "Traglast der Stütze")

    def _record_creep(self) -> None:
        pos, lasting, text = self._pos, self.states.lasting, "quasi-ständig"
        self._N_perm: Expr = axial_force(pos, first_max(lasting, lambda one: one.N), "N_perm", text)

        def greatest(i: int) -> Value | None:
            state = first_max(lasting, lambda one: one.M[i])
            return _moment(pos, state, i, f"M_{'yz'[i]}_perm", text)

        self._M_perm: tuple[Expr | None, ...] = greatest(0), greatest(1)
        h_0 = pos.step("h_0", self.b * self.h / (self.b + self.h), cm, "wirksame Dicke")
        air = "feucht" if any(name in self.exposure for name in _DAMP) else "trocken"
        RH = pos.lookup("RH", _HUMIDITY, air, percent, "Luftfeuchte, Annahme")
        t_0 = pos.step("t_0", 28 * day, day, "Alter bei der Belastung, Annahme")
        self._phi = ec.creep_coefficient(pos, self.mat, h_0, RH, t_0)

    def lightest(
        self,
        options: Mapping[str, ColumnBars],
        also: Callable[[Position, Cage], None] = lambda pos, cage: None,
        *,
        ordered: bool = True,
    ) -> ColumnBars:
        """All states are tried only on bars that pass those which have governed so far."""
        active = self._candidates[:1]

        def holds(trial: Position, bars: ColumnBars) -> None:
            placed = self._place(trial, bars)
            for state in reversed(active):
                if trial.utilisation <= 1:
                    self._try(trial, placed, state)
            if trial.utilisation <= 1 and (worst := self._worst(placed)) not in active:
                active.append(worst)
                self._try(trial, placed, worst)
            if trial.utilisation <= 1:
                also(trial, placed)

        return choose(self._pos, "Längsstäbe", options, holds, ordered=ordered)

    def verify(self, bars: ColumnBars) -> Cage:
        pos = self._pos
        placed = self._place(pos, bars)
        worst = self._worst(placed)
        pos.heading("Nachweise")
        least = first_min(self.states.bending, lambda state: state.N)
        carried = not self.compressed or self._check_axial(pos, placed, self.N_max)
        if least.N < 0:
            pos.text(f"Der größte Zug entsteht bei {least.cite(pos)}.")
            N = axial_force(pos, least, "min N_Ed", "größter Zug")
            carried &= self._check_axial(pos, placed, N)
        if carried and (worst.N > 0 or any(worst.M)):
            rare = worst.combination.situation == "accidental"
            remark = ", mit den Baustoffwerten der Grundkombination" if rare else ""
            pos.text(f"Von allen Kombinationen ist {worst.cite(pos)} maßgebend{remark}.")
            N = axial_force(pos, worst, "N_Ed")
            first = moments(pos, worst, "M_0_{}", "Moment nach Theorie I. Ordnung")
            self._check_bending(pos, placed, N, first)
        return placed

    def _place(self, pos: Position, bars: ColumnBars) -> Cage:
        placed = cage(
            pos, self.b, self.h, bars, self.exposure, thinnest=self.tie, least=self._least_ties
        )
        if self.compressed:
            required = ec.minimum_column_steel(pos, self.mat, self.b * self.h, self.N_max)
            pos.check(required <= placed.area, "Mindestbewehrung", source=ec.NA("9.5.2"))
        return placed

    def _worst(self, placed: Cage) -> State:
        def used(state: State) -> float:
            self._try(trial := self._pos.trial(), placed, state)
            return trial.utilisation

        key = placed.bars.along_b, placed.bars.along_h, placed.bar.si
        if key not in self._worst_by_bars:
            self._worst_by_bars[key] = first_max(self._candidates, used)
        return self._worst_by_bars[key]

    def _try(self, trial: Position, placed: Cage, state: State, factor: float = 1) -> None:
        acting = [lift(factor * M / 1e3 * kNm) if M else None for M in state.M]
        if self._check_axial(trial, placed, force := lift(factor * state.N / 1e3 * kN)):
            self._check_bending(trial, placed, force, acting)

    def _check_axial(self, pos: Position, placed: Cage, N: Expr) -> bool:
        mat, pushed, A_s = self.mat, N.si > 0, first_min(placed.faces, lambda area: area.si)
        limit = self.b * self.h * mat.f_cd + A_s * minimum(mat.E_s * mat.eps_c2, mat.f_yd)
        limit = pos.step("N_Rd", limit if pushed else A_s * mat.f_yd, kN, "ohne Ausmitte")
        return pos.check((N if pushed else abs(N)) < limit, "Längskraft", source=_SECTION)

    def _check_bending(
        self, pos: Position, placed: Cage, N: Expr, moments: Sequence[Expr | None]
    ) -> None:
        mat, A_c, pushed = self.mat, self.b * self.h, N.si > 0
        bent = [M is not None for M in moments]
        l_y, l_z = (0 if plane.l_0 is None else plane.l_0.si for plane in self.planes)
        alike = tied(self.b.si, self.h.si) and tied(l_y, l_z)
        alike &= placed.faces[0].si == placed.faces[1].si
        pairs = []
        for i in range(1 if alike and not any(bent) else 2):
            if pushed or bent[i]:
                M_Ed, M_Rd = self._bending(pos, placed, i, N, moments[i])
                where = "um y und z" if alike and not any(bent) else f"um {'yz'[i]}"
                pos.check(M_Ed <= M_Rd, f"Biegung mit Längskraft, {where}", source=_SECTION)
                pairs.append((M_Ed, M_Rd))
        if any(bent) and len(pairs) == 2 and all(is_true(M_Rd > 0) for _, M_Rd in pairs):
            (M_y, R_y), (M_z, R_z) = pairs
            if pushed and self._is_separate:
                self._state_separation(pos, N, moments)
            elif pushed:
                ec.check_biaxial(pos, mat, A_c, placed.area, N, (M_y, M_z), (R_y, R_z), index="yz")
            else:
                title = "Zweiachsige Biegung mit Zug" if N.si else "Zweiachsige Biegung"
                pos.check(total(M / R for M, R in pairs) <= 1, title)

    def _state_separation(self, pos: Position, N: Expr, moments: Sequence[Expr | None]) -> None:
        if not pos._ledger.printed:
            return
        ratios = [
            pos.step(f"e_0_{plane.axis}_bez", M / (N * plane.depth), "", "bezogene Lastausmitte")
            for plane, M in zip(self.planes, moments, strict=True)
            if M is not None
        ]
        if len(ratios) > 1:
            pos.decide(minimum(ratios) <= 0.2 * maximum(ratios), "fast einachsig", source=SEPARATE)
        pos.decide(maximum(ratios) <= 0.2, "getrennte Nachweise genügen", source=SEPARATE)

    def _bending(
        self, pos: Position, placed: Cage, i: int, N: Expr, M_0: Expr | None
    ) -> tuple[Expr, Value]:
        plane, A_s, mat = self.planes[i], placed.faces[i], self.mat
        step, M_Ed = Steps(pos, plane.axis), M_0
        pos.heading(f"Biegung um {plane.axis}", level=2)
        if N.si > 0:
            M_Ed = self._magnified(pos, placed, i, N, M_0)
        assert M_Ed is not None
        section = plane.section(placed)
        half = step("A_s1", A_s / 2, cm**2, "Bewehrung je Seite")
        found = ec.bending_resistance(pos, mat, section, half, N, A_s2=half, index=plane.axis)
        return M_Ed, found.M_Rd

    def _magnified(self, pos: Position, placed: Cage, i: int, N: Expr, M_0: Expr | None) -> Value:
        plane, A_s, mat, d_1 = self.planes[i], placed.faces[i], self.mat, placed.d_1
        step = Steps(pos, plane.axis)
        assert plane.l_0 is not None
        share: Expr = self._N_perm / N
        if M_0 is not None:  # with the imperfection at its greatest, l_0/400
            bow, M_perm = plane.l_0 / 400, self._M_perm[i]
            lasting = self._N_perm * bow if M_perm is None else M_perm + self._N_perm * bow
            share = lasting / (M_0 + N * bow)
        creep = self._phi * minimum(abs(share) if share.si < 0 else share, 1)
        phi_ef = step("phi_ef", creep, "", "wirksame Kriechzahl", ec.EC2("5.8.4", eq="5.19"))
        M_01 = 0 * kNm if plane.falls_to_zero and M_0 is not None else None
        course = "konstant" if plane.constant else "veränderlich"
        c = pos.lookup(f"c_{plane.axis}", _CURVATURE, course, "", "Beiwert der Krümmung")
        load = ec.StrutLoad(N, M_0, M_01, phi_ef, c)
        strut = ec.Strut(plane.width, plane.depth, d_1, plane.l_0, self._l)
        return ec.column_moment(pos, mat, strut, load, A_s, index=plane.axis).M_Ed

    def added_eccentricity(self, placed: Cage, i: int) -> Value:
        """From imperfection and deflection in one plane. Less force can bend a column further."""
        if i in self._added:
            return self._added[i]
        pos, plane = self._pos, self.planes[i]

        def added(at: Position, N: Expr, M_0: Expr | None) -> Expr:
            M_Ed = self._magnified(at, placed, i, N, M_0)
            return (M_Ed if M_0 is None else M_Ed - M_0) / N

        def tried(state: State) -> float:
            N, M = state.N, state.M[i]
            return added(pos.trial(), lift(N / 1e3 * kN), lift(M / 1e3 * kNm) if M else None).si

        worst = first_max((state for state in self._candidates if state.N > 0), tried)
        pos.heading(f"Ausmitte aus Imperfektion und Verformung um {plane.axis}", level=2)
        pos.text(f"Am größten ist sie bei {worst.cite(pos)}.")
        N = axial_force(pos, worst, "N_e")
        M_0 = _moment(pos, worst, i, f"M_e_{plane.axis}", "Moment nach Theorie I. Ordnung")
        self._added[i] = pos.step(f"Delta_e_{plane.axis}", added(pos, N, M_0), cm, "Zusatzausmitte")
        return self._added[i]
