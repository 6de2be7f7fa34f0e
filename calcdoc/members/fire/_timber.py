"""A timber's rest section under the forces that remain."""

from dataclasses import replace
from functools import partial
from itertools import pairwise

from calcdoc.classes import dataclass
from calcdoc.codes import en1995 as ec
from calcdoc.codes.fire import timber as rules
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError
from calcdoc.members import kit
from calcdoc.members.fire._exposure import (
    NOISE,
    Fire,
    Lining,
    State,
    check_worst,
    state_forces,
    states,
)
from calcdoc.members.kit.effects import Sense
from calcdoc.members.timber import TimberMember
from calcdoc.members.timber._strength import Holding, twisting_length
from calcdoc.units import cm, kNm, m, minute

# The sense of N, and whether the free edge is the compressed one.
_Row = tuple[State, Sense, bool]


def check_timber(pos: Position, member: TimberMember, fire: Fire, lining: Lining | None) -> None:
    if (piece := member.piece) is None:
        raise CalcError("This timber was built by hand and has no forces. Take it from its member.")
    mat, t_ch = piece.section.mat, None
    text = Text("Holz {b:cm bare}/{h:cm}, ", b=member.b, h=member.h)
    text += f"{mat.name}, {fire.described}"
    text += "." if lining is None else f", bekleidet nach {lining.source}."
    if piece.holding.free_edge:
        text += " Die seitliche Halterung muss ebenso lange bestehen."
    pos.text(text)
    if lining is not None:
        starts, words = lining.charring_starts, "Beginn des Abbrands"
        t_ch = kit.Given(pos)("fire.charring_starts", starts, "t_ch", minute, words, above=0)
    d = rules.charring(pos, mat, fire.t, t_ch)
    across, deep = (len(fire.faces & pair) for pair in ({"left", "right"}, {"top", "bottom"}))
    sides: list[Value] = []
    for name, side, count in (("b", piece.section.b, across), ("h", piece.section.h, deep)):
        if count * d.si >= side.si * (1 - 1e-9):
            pos.check(count * d < side, "Restquerschnitt im Brandfall", source=rules.REDUCED)
            return
        rest = side - (d if count == 1 else count * d) if count else side
        sides.append(pos.step(f"{name}_fi", rest, cm, "Restquerschnitt"))
    pos.text("Mit {d:eq} bleiben {b:cm bare}/{h:cm}.", d=d, b=sides[0], h=sides[1])
    hot, k_mod = rules.strengths(pos, mat)
    burnt = _Burnt(
        section=_rectangle(pos, mat, *sides),
        hot=hot,
        k_mod=k_mod,
        holding=piece.holding,
        shifts=(d / 2 if deep == 1 else None, d / 2 if across == 1 else None),
        surcharge=_surcharge(pos, member, piece.effects, mat),
    )
    every = states(pos, piece.effects)
    rows = {row: _sizes(row) for state in every for row in burnt.rows(state)}
    check_worst(pos, rows, burnt.check_stresses)
    k_v = None
    if member.notch is not None:
        h = burnt.section.h
        if not pos.check(member.notch <= h / 2, "Kerve im Brandfall", detailing=True):
            return
        notched = _rectangle(pos, mat, sides[0], pos.step("h_K_fi", h - member.notch, cm, "Kerve"))
        seat = h if member.bearing is None else member.bearing
        k_v = _notch_factor(pos, burnt.section, notched.h, seat)
        burnt = replace(burnt, section=notched)
        check_worst(pos, _over_supports(every), burnt.check_notch)
    sheared = {state: (state.size("V"), state.size("V_across")) for state in every}
    check_worst(pos, sheared, partial(burnt.check_shear, k_v=k_v))


@derivation
def _rectangle(pos: Position, mat: ec.Timber, b: Value, h: Value) -> ec.Section:
    """It may be thinner than any timber that is built, and gains nothing by its size."""
    A = pos.step("A_fi", b * h, cm**2, "Fläche")
    W = pos.step("W_fi", b * h**2 / 6, cm**3, "Widerstandsmoment")
    return ec.Section(mat, b, h, A, W, h * b**2 / 6, b * h**3 / 12, None, None)


@derivation
def _notch_factor(pos: Position, section: ec.Section, rest: Value, seat: Value) -> Value:
    return ec.notch_factor(pos, section, rest, seat / 2)


def _surcharge(
    pos: Position, member: TimberMember, effects: kit.Effects, mat: ec.Timber
) -> Expr | None:
    """A short span gives in shear, which loads the long one beside it, as it does when cold."""
    h, lengths = member.h, map(effects.solved.length, effects.members)
    pairs = [a * b for a, b in pairwise(lengths) if 2 * h.si <= min(a, b) < 4 * h.si <= max(a, b)]
    if not pairs or len(member.supports) < 3:
        return None
    share = 0.3 * mat.E_mean / mat.G_mean * h**2 / (round(min(pairs), 4) * m**2)
    return 1 + pos.step("rho", share, "", "Zuschlag für die Schubverformung eines kurzen Feldes")


def _sizes(row: _Row) -> tuple[float, ...]:
    state, sense, is_free = row
    return *state.sizes(), sense == "min", sense == "max", is_free, not is_free


def _over_supports(every: list[State]) -> dict[kit.Spot, tuple[float, ...]]:
    spots = (
        kit.Spot(state.effects, station, state.combination)
        for state in every
        for station in state.effects.stations
        if station.end
    )
    sizes = {spot: (abs(spot.trial("M")), spot.trial("N"), -spot.trial("N")) for spot in spots}
    return {spot: size for spot, size in sizes.items() if size[0] > NOISE}


@dataclass(frozen=True)
class _Burnt:
    """`shifts` are those of the centroid along h and b, where only one of two faces burns.

    The section keeps its cold timber: k_fi raises strength and stiffness alike.
    """

    section: ec.Section
    hot: ec.Timber
    k_mod: Value
    holding: Holding
    shifts: tuple[Expr | None, Expr | None]
    surcharge: Expr | None

    def rows(self, state: State) -> list[_Row]:
        senses: list[Sense] = [s for s in ("min", "max") if state.size("N", s)]
        edge = self.holding.free_edge
        edges = (False, True) if edge and state.size("M", edge) else (False,)
        return [(state, sense, is_free) for sense in senses or ["min"] for is_free in edges]

    def check_stresses(self, pos: Position, row: _Row) -> None:
        state, sense, is_free = row
        edge = self.holding.free_edge if is_free else None
        N, M = state.read(pos, "N", sense), state.read(pos, "M", edge or "either")
        M_z = state.read(pos, "M_across")
        state_forces(pos, N, M, M_z)
        if N is not None and sense == "max":
            N = -N
        self._stresses(pos, N, (M, M_z), is_free=is_free)

    def check_notch(self, pos: Position, spot: kit.Spot) -> None:
        M = spot.value(pos, "M", "M_K_fi", "Moment an der Kerve")
        N = spot.value(pos, "N", "N_K_fi", "Längskraft") if abs(spot.trial("N")) > NOISE else None
        held = replace(self, holding=Holding())
        held._stresses(pos, None if N is None else -N, (abs(M), None), where="Kerve, Brandfall")

    @derivation
    def _stresses(
        self,
        pos: Position,
        N: Expr | None,
        moments: tuple[Expr | None, Expr | None],
        *,
        is_free: bool = False,
        where: str = "Brandfall",
    ) -> None:
        M, M_z = moments
        if M is not None and self.surcharge is not None:
            M = self.surcharge * M
        if N is not None:
            M, M_z = (
                one if e is None else _shifted(pos, one, abs(N) * e, axis)
                for one, e, axis in zip((M, M_z), self.shifts, "yz", strict=True)
            )
        if N is None and M is None and M_z is None:
            return
        s, held = self.section, self.holding
        l_y, l_z, l_ef = held.l_y, held.l_z, held.l_ef
        if N is None or N.si < 0:
            l_y = l_z = None
        elif held.free_edge:
            l_z = twisting_length(pos, s)
        elif M is not None and l_ef is None and l_z is not None:
            l_ef = l_z + 2 * s.h
        factors = ec.stability(
            pos, s, l_y=l_y, l_z=l_z, l_ef=l_ef, creep=False, tension_edge_held=is_free
        )
        ec.check_stresses(
            pos,
            replace(s, mat=self.hot),
            self.k_mod,
            N=N,
            M_y=M,
            M_z=M_z,
            stability=replace(factors, presumed=()),
            accidental=True,
            where=where,
        )

    @derivation
    def check_shear(self, pos: Position, state: State, k_v: Value | None) -> None:
        found = [V for f in ("V", "V_across") if (V := state.read(pos, f)) is not None]
        if found:
            ec.check_shear(
                pos, self.section, self.k_mod, *found, k_v=k_v, accidental=True, where="Brandfall"
            )


def _shifted(pos: Position, M: Expr | None, added: Expr, axis: str) -> Value:
    text = "mit dem Versatz des Schwerpunkts"
    return pos.step(f"M_{axis}_e", added if M is None else M + added, kNm, text)
