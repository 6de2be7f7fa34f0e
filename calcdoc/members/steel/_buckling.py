"""Stability of a member's pieces, each under its worst combination."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import pairwise
from math import prod
from typing import Literal, NamedTuple, TypeAlias

import numpy as np

from calcdoc.classes import dataclass
from calcdoc.codes import en1993 as ec
from calcdoc.codes.en1990 import Combination
from calcdoc.engine.expr import Expr, Operand, lift
from calcdoc.engine.functions import maximum, minimum
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import RangeError
from calcdoc.frames.tilting import Tilting
from calcdoc.members.kit import Effects, Spot, ultimate
from calcdoc.members.kit.effects import Force
from calcdoc.members.kit.governing import govern
from calcdoc.members.kit.searching import utilisation
from calcdoc.ties import first_max, ranked
from calcdoc.units import kN, kNm

# What is held between the forks: nothing, one flange sideways, or all. Plain is a beam's top.
Lateral: TypeAlias = Literal["forks", "plain", "dashed", "full"]
Height: TypeAlias = Literal["top", "centre", "bottom"]

HEIGHTS = {
    None: "am ungünstigeren Flansch",
    "top": "am Obergurt",
    "centre": "im Schubmittelpunkt",
    "bottom": "am Untergurt",
}
_NOISE = 1e-7


class Lengths(NamedTuple):
    """For buckling about y and z, and between forks."""

    y: Operand
    z: Operand
    T: Operand


@dataclass(frozen=True)
class Piece:
    """A stretch that buckles by itself. `forks` and `clamps` name nodes; `further` are distances.

    A `simple` one ends in two forks. A `braced` one buckles between its ends, which do not sway.
    One that `sways` buckles about z even if it is fully held. `lengths` is asked only if needed.
    """

    title: str
    effects: Effects
    lateral: Lateral
    forks: Sequence[str]
    lengths: Callable[[Position], Lengths]
    clamps: Sequence[str] = ()
    further: Sequence[Expr] = ()
    loaded_at: Height | None = None
    simple: bool = True
    braced: bool = True
    sways: bool = False

    @property
    def is_one_bay(self) -> bool:
        return self.simple and not self.further

    def tilting(self, member: ec.Classified) -> Tilting | None:
        s, steel = member.section, member.steel
        if self.lateral == "full" or not can_tilt(s) or not self.effects.has("M"):
            return None
        heights: dict[str | None, Operand] = {"centre": 0, "bottom": -s.h / 2}
        return Tilting(
            self.effects.solved,
            self.effects.members,
            EI_z=steel.E * s.I_z,
            GI_t=steel.G * s.I_t,
            EI_w=steel.E * s.I_w,
            forks=self.forks,
            clamps=self.clamps,
            further_forks=self.further,
            held={"plain": s.h / 2, "dashed": -s.h / 2}.get(self.lateral),
            height=heights.get(self.loaded_at, s.h / 2),
            pressing=self.loaded_at is None,
        )


def can_tilt(s: ec.Section) -> bool:
    return not (isinstance(s, ec.Box | ec.Tube) and s.h.si == s.b.si)


def widest_bay(length: Expr, forks: Sequence[Expr]) -> Expr:
    """The greatest distance between forks, of which there is one at each end too."""
    places = [*sorted(forks, key=lambda x: x.si), length]
    return first_max([places[0], *(b - a for a, b in pairwise(places))], lambda bay: bay.si)


def on_one_flange(s: ec.Section, M_z: Expr) -> Expr:
    """A sideways load on a flange twists an open section, so that this flange bends alone."""
    return M_z if isinstance(s, ec.Box | ec.Tube) else 2 * M_z


def check_slender_web(
    pos: Position, member: ec.Classified, N: Operand, axes: Sequence[ec.Buckling], where: str
) -> None:
    """A moment makes such a web's class kinder, but must not make the member stronger."""
    is_slender = member.web.si > 42 * member.steel.epsilon.si
    if is_slender and member.A_eff is None and not isinstance(member.section, ec.Tube):
        ec.check_buckling(pos, N, *axes, where=where)


@dataclass(frozen=True)
class _Row:
    """A piece under one combination, with the sizes of its forces in SI units."""

    piece: Piece
    combination: Combination
    N: float
    M: float
    M_across: float
    nearness: float  # M / M_cr
    kindness: tuple[float, float]  # k_c and C_m

    def covers(self, other: "_Row") -> bool:
        """A kinder moment line lowers the utilisation at most by the ratio of its factors."""
        k = prod(min(a / b, 1) for a, b in zip(self.kindness, other.kindness, strict=True))
        ours = self.N, k * self.M, self.M_across, k * self.nearness
        theirs = other.N, other.M, other.M_across, other.nearness
        return all(a >= b * (1 - _NOISE) for a, b in zip(ours, theirs, strict=True))


@dataclass(frozen=True)
class Stability:
    """`twisted` says that the loads across act on a flange."""

    member: ec.Classified
    twisted: bool = False

    def check(self, pos: Position, pieces: Sequence[Piece]) -> None:
        worst = {}
        for piece in pieces:
            self._refuse_torsion(pos, piece)
            if rows := self._rows(pos, piece):
                rated = (lambda row: utilisation(pos, self._check, row)) if rows[1:] else None
                worst[piece.title] = first_max(rows, rated) if rated else rows[0]
        if worst:
            pos.heading("Stabilität" if any(r.N for r in worst.values()) else "Biegedrillknicken")
            nearest = ranked(worst, lambda title: worst[title].nearness)
            govern(pos, {title: worst[title] for title in nearest}, self._check)
        elif any(piece.tilting(self.member) for piece in pieces):
            pos.text("Der freie Gurt erhält keinen Druck; der Träger kann nicht ausweichen.")

    def _refuse_torsion(self, pos: Position, piece: Piece) -> None:
        s, effects = self.member.section, piece.effects
        if piece.lateral == "full":
            return
        if isinstance(s, ec.Angle) and (effects.has("M") or effects.has("M_across")):
            raise RangeError(f"{s.name} twists under a moment. It needs the restraint 'full'.")
        if isinstance(s, ec.Channel) and effects._count is None and effects.has("V"):
            every = (c for one in ultimate(pos, effects.cases) for c in effects.adverse(one))
            if not piece.simple or any(_loading(effects, c) != "none" for c in every):
                raise RangeError(
                    f"A load on {s.name} misses its shear centre and twists it, which is not "
                    f"covered. Take the restraint 'full', or a pair such as '2 {s.name}'."
                )

    def _rows(self, pos: Position, piece: Piece) -> list[_Row]:
        """The combinations that no other covers, of those under which anything can buckle."""
        effects, tilting = piece.effects, piece.tilting(self.member)
        if tilting is None and not effects.has("N"):
            return []
        every = [c for one in ultimate(pos, effects.cases) for c in effects.adverse(one)]
        factors = [{case.name: f for case, f in c.factors.items()} for c in every]
        M_cr, k_c = [np.inf] * len(every), [1.0] * len(every)
        if tilting and (tilting := tilting_at(tilting, pos.trial())):
            M_cr = tilting.trials(factors, "moment")
            if self._has_k_c(piece):
                k_c = [min(max(C_1, 1), 2.75) ** -0.5 for C_1 in tilting.trials(factors, "shape")]
        rows = []
        for combination, critical, k in zip(every, M_cr, k_c, strict=True):
            N = max(-effects.line(combination, "N").min(), 0.0)
            M, M_across = (_peak(effects, combination, force) for force in ("M", "M_across"))
            C_m = _moment_factor(pos, piece, combination, recorded=False) if N and M else 1
            sizes = N, M, M_across, M / critical
            if N or M / critical:
                rows.append(_Row(piece, combination, *sizes, (k, lift(C_m).si)))
        kept: list[_Row] = []
        for row in ranked(ranked(ranked(rows, lambda r: r.N), lambda r: r.M), lambda r: r.nearness):
            if not any(other.covers(row) for other in kept):
                kept.append(row)
        return kept

    def _has_k_c(self, piece: Piece) -> bool:
        free = piece.lateral == "forks" and piece.is_one_bay
        return free and isinstance(self.member.section, ec.ISection)

    def _check(self, pos: Position, row: _Row) -> None:
        member, piece, where = self.member, row.piece, row.piece.title

        def read(force: Force, symbol: str, text: str, size: float) -> Operand:
            if not size:
                return 0 * (kN if force == "N" else kNm)
            sense: Literal["min", "either"] = "min" if force == "N" else "either"
            value = piece.effects.extreme(pos, symbol, force, row.combination, text, sense=sense)
            return abs(value) if value.si < 0 else value

        N = read("N", "N_Ed", "größte Druckkraft", row.N)
        M = read("M", "M_Ed", "größtes Moment", row.M)
        M_z = read("M_across", "M_z_Ed", "größtes Moment um z", row.M_across)
        if self.twisted and row.M_across:
            M_z = on_one_flange(member.section, lift(M_z))
        lateral = self._lateral(pos, row, M)
        if not (row.N or (lateral and row.M_across)):
            if lateral:
                ec.check_lateral_buckling(pos, M, lateral, where=where)
            return
        y, z = self._flexural(pos, piece)
        axes = [y] if z is None else [y, z]
        if not (row.M or row.M_across):
            ec.check_buckling(pos, N, *axes, where=where)
            return
        if isinstance(member.section, ec.Channel | ec.Angle):
            ec.check_skew_interaction(
                pos, member, axes, lateral, N_Ed=N, M_y_Ed=M, M_z_Ed=M_z, where=where
            )
            return
        C_m = _moment_factor(pos, piece, row.combination) if row.N and row.M else 1
        C_my, C_mLT = C_m if piece.braced else 1, 1 if piece.further else C_m
        ec.check_interaction(
            pos,
            member,
            y,
            z,
            lateral,
            N_Ed=N,
            M_y_Ed=M,
            M_z_Ed=M_z,
            C_my=C_my,
            C_mLT=C_mLT,
            where=where,
        )
        if row.N:
            check_slender_web(pos, member, N, axes, where)

    def _lateral(self, pos: Position, row: _Row, M: Operand) -> ec.LateralBuckling | None:
        member, piece = self.member, row.piece
        if not row.nearness or (tilting := piece.tilting(member)) is None:
            return None
        pos.text(_model(piece, tilting))
        tilting, loads = tilting_at(tilting, pos), row.combination.at(pos).loads
        M_cr = tilting.critical_moment("M_cr", loads, "Biegedrillknickmoment")
        if (not row.N or isinstance(member.section, ec.Box)) and ec.is_stocky(pos, M, M_cr):
            return None
        k_c = None
        if self._has_k_c(piece):
            C_1: Expr = tilting.shape_factor("C_1", loads, "Momentenbeiwert")
            C_1 = C_1 if 1 <= C_1.si <= 2.75 else minimum(maximum(C_1, 1), 2.75)
            k_c = ec.moment_correction(pos, C_1)
        return ec.lateral_buckling(pos, member, M_cr, k_c=k_c)

    def _flexural(self, pos: Position, piece: Piece) -> tuple[ec.Buckling, ec.Buckling | None]:
        member, s, L = self.member, self.member.section, piece.lengths(pos)
        if isinstance(s, ec.Angle):
            # Its principal axes are skew, so the shorter length holds neither of them.
            L_cr = first_max([lift(L.y), lift(L.z)], lambda length: length.si)
            L = Lengths(L_cr, L_cr, L.T)
        y = ec.flexural_buckling(pos, member, "y", L.y, L_T=L.T)
        if piece.lateral in ("plain", "dashed") and isinstance(s, ec.ISection):
            if not piece.effects.has("M_across"):
                return y, ec.restrained_buckling(pos, member, L.T)
        elif piece.lateral == "full" and not (piece.sways or piece.effects.has("M_across")):
            return y, None
        if not can_tilt(s) and lift(L.y).si == lift(L.z).si:
            return y, y
        return y, ec.flexural_buckling(pos, member, "z", L.z, L_T=L.T)


def tilting_at(tilting: Tilting, pos: Position) -> Tilting:
    return replace(tilting, solved=tilting.solved.at(pos))


def _peak(effects: Effects, combination: Combination, force: Force) -> float:
    return float(np.abs(effects.line(combination, force)).max())


def _loading(effects: Effects, combination: Combination) -> Literal["none", "uniform", "other"]:
    """What acts between the ends, read from the shear and the moment."""
    x, M, V = effects.distances, effects.line(combination, "M"), effects.line(combination, "V")
    slope, noise = (V[-1] - V[0]) / x[-1], _NOISE * np.abs(M).max()
    if np.abs(M - M[0] - V[0] * x - slope * x**2 / 2).max() > noise:
        return "other"
    return "uniform" if abs(slope) * x[-1] ** 2 > noise else "none"


def _moment_factor(
    pos: Position, piece: Piece, combination: Combination, *, recorded: bool = True
) -> Operand:
    """C_m where table B.3 has the moment line, and else 1."""
    effects = piece.effects
    loading, M = _loading(effects, combination), effects.line(combination, "M")
    middle = int(np.abs(effects.distances - effects.distances[-1] / 2).argmin())
    is_central = abs(2 * effects.distances[middle] / effects.distances[-1] - 1) < _NOISE
    if not piece.simple or loading == "other" or (loading == "uniform" and not is_central):
        return 1

    def at(index: int, symbol: str, text: str) -> Operand:
        if abs(M[index]) <= _NOISE * np.abs(M).max():
            return 0 * kNm
        if not recorded:
            return float(M[index]) / 1000 * kNm
        return Spot(effects, effects.stations[index], combination).value(pos, "M", symbol, text)

    ends = at(0, "M_a", "Moment am Anfang"), at(-1, "M_e", "Moment am Ende")
    M_s = at(middle, "M_s", "Moment in der Mitte") if loading == "uniform" else None
    return ec.equivalent_moment_factor(pos if recorded else pos.trial(), ends, M_s, symbol="C_m")


def _model(piece: Piece, tilting: Tilting) -> Text:
    parts = [Text(f"Gabellager in {' und '.join(piece.forks)}")] if piece.forks else []
    parts += [Text("Gabel bei $s$ = {s:m .2}", s=x) for x in piece.further]
    parts += [Text(f"in {node} auch seitlich eingespannt") for node in piece.clamps]
    if tilting.held is not None:
        parts.append(Text("seitlich gehalten bei $z$ = {z:cm .1}", z=tilting.held))
    parts.append(Text(f"Querlasten {HEIGHTS[piece.loaded_at]}"))
    return Text(
        "Finite Elemente mit Wölbkrafttorsion: $EI_z$ = {a:kN*m^2 .1}, $GI_t$ = {b:kN*m^2 .2}, "
        "$EI_w$ = {c:kN*m^4 .3}; {held}; keine Wölbbehinderung und keine Drehbettung.",
        a=tilting.EI_z,
        b=tilting.GI_t,
        c=tilting.EI_w,
        held=sum(("; " + part for part in parts[1:]), parts[0]),
    )
