"""Classes of cross-sections, and what is effective of a slender one."""

from collections.abc import Iterator
from dataclasses import field, replace
from typing import NamedTuple

from calcdoc.classes import dataclass
from calcdoc.codes._common import Steps, optional
from calcdoc.codes.en1993._rules import EC3, PLATES, greater
from calcdoc.codes.en1993.grades import Steel
from calcdoc.codes.en1993.profiles import ISection, Section
from calcdoc.codes.en1993.shapes import Angle, Box, Channel, Tube
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import maximum, minimum, sqrt
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.sources import Standard
from calcdoc.errors import RangeError
from calcdoc.units import cm, mm

_TABLE = EC3("5.5", table="5.2")
_EFFECTIVE = unconfirmed(
    "en1993.effective_web",
    PLATES("4.4"),
    seen="ρ im Programm metku",
    title="Wirksame Flächen",
    states="Gerechnet wird mit gleichmäßigem Druck: beidseitig gehalten mit k_σ = 4 und ρ = (λ_p − "
    "0,22)/λ_p² ≤ 1, Winkelschenkel mit k_σ = 0,43 und ρ = (λ_p − 0,188)/λ_p² ≤ 1. Winkel "
    "und Rohre werden als Ganzes mit ρ abgemindert.",
)
_TUBE = unconfirmed(
    "en1993.slender_tubes",
    Standard("EN 1993-1-1:2022", "Design of steel structures")("8.2.2.5"),
    title="Rohre der Klasse 4",
    states="Für d/t von 90 ε² bis 240 ε² gilt ρ = √(90 ε²/(d/t)); schlankere Rohre werden nicht "
    "gerechnet.",
)
_COMPRESSED = (33, 38, 42)


class SlenderError(RangeError):
    """A section whose plates buckle locally. A stockier one may be covered."""


class Demand(NamedTuple):
    """What a class was found for: a compression in newtons, and moments about y and z."""

    N: float = 0.0
    bending: bool = True
    across: bool = False


@dataclass(frozen=True)
class Classified:
    """A section in its steel, with its class. `flange` and `web` are the ratios c/t.

    `A_eff` carries the compression where a plate is too slender for it, and `W_eff` the moments.
    """

    steel: Steel
    section: Section
    number: int
    flange: Expr
    web: Expr
    web_limit: Expr
    alpha: Value | None
    A_eff: Value | None = None
    W_eff: tuple[Value, Value] | None = None
    demand: Demand = field(default_factory=Demand, repr=False)

    @property
    def A(self) -> Value:
        return self.section.A if self.A_eff is None else self.A_eff

    @property
    def plastic(self) -> bool:
        return self.number <= 2

    @property
    def W_y(self) -> Value:
        s = self.section
        return self.W_eff[0] if self.W_eff else s.W_pl_y if self.plastic else s.W_el_y

    @property
    def W_z(self) -> Value:
        s = self.section
        return self.W_eff[1] if self.W_eff else s.W_pl_z if self.plastic else s.W_el_z


def classify(
    pos: Position,
    steel: Steel,
    section: Section,
    N_Ed: Operand = 0,
    *,
    bending: bool = True,
    across: bool = False,
    index: str = "",
) -> Classified:
    """The class under N_Ed, with or without `bending` about y and a moment `across`.

    A check that is given harsher forces classifies anew. Class 4 is covered in compression, and
    for hollow sections and angles also in bending.
    """
    step, N = Steps(pos, index), optional(N_Ed)
    steel.admit(pos, greater(section.t_f, section.t_w))
    demand = Demand(0.0 if N is None else N.si, bending, across)
    if isinstance(section, Tube):
        return replace(_tube(step, steel, section), demand=demand)
    if isinstance(section, Angle):
        return replace(_angle(step, steel, section), demand=demand)
    return _plated(step, steel, section, N, demand)


def _plated(step: Steps, steel: Steel, s: Section, N: Expr | None, demand: Demand) -> Classified:
    pos, eps, closed = step.pos, steel.epsilon, isinstance(s, Box)
    if closed:
        c_f = step("c_f", s.b - 3 * s.t_f, mm, "gerader Teil des Flansches")
        c = c_f if s.h.si == s.b.si else step("c_w", s.h - 3 * s.t_w, mm, "gerader Teil des Steges")
    else:
        outstand = (s.b - s.t_w) / 2 if isinstance(s, ISection) else s.b - s.t_w
        c_f = step("c_f", outstand - s.r if s.rolled else outstand, mm, "Flanschüberstand")
    flange, factors = c_f / s.t_f, _COMPRESSED if closed else (9, 10, 14)
    flange_class, _ = _class(pos, "Flansch", flange, (factor * eps for factor in factors))
    if flange_class == 4 and not closed:
        raise SlenderError(f"The flanges of {s.name} are of class 4, which is not covered.")
    if not closed:
        c = step("c_w", s.h_w - 2 * s.r, mm, "gerader Teil des Steges") if s.rolled else s.h_w
    web, alpha, as_flange = c / s.t_w, None, closed and demand.across
    if as_flange or (not demand.bending and demand.N >= 0):
        limits = (factor * eps for factor in _COMPRESSED)
    elif N is None or N.si <= 0:
        limits = (factor * eps for factor in (72, 83, 124))
    else:
        share = minimum(0.5 + N / (2 * s.webs * c * s.t_w * steel.f_y), 1)
        alpha = step("alpha", share, "", "gedrückter Anteil des Steges", _TABLE)
        limits = (limit for limit in _web_limits(step, steel, s, N, alpha))
    web_class, limit = _class(pos, "Steg", web, limits)
    if web.si > 124 * eps.si:
        raise SlenderError(f"The web of {s.name} is of class 4 in bending, which is not covered.")
    number = max(flange_class, web_class)
    member = Classified(steel, s, number, flange, web, limit, alpha, demand=demand)
    # Table 5.2 lets the least moment lift a web out of class 4, so class 3 is reduced as well.
    slender = number == 4 or (
        number == 3
        and alpha is not None
        and pos.decide(
            web > 42 * eps,
            "wirksame Fläche für die Druckkraft",
            "volle Fläche",
            description="Steg unter Druck allein",
            source=_TABLE,
        )
    )
    if not slender:
        return member
    if isinstance(s, Channel):
        raise SlenderError(f"The web of {s.name} is of class 4, which would shift its centroid.")
    rho = _effective_share(step, steel, c, s.t_w, "w")
    lost = (1 - rho) * c * s.t_w
    if flange_class == 4:
        rho_f = rho if c is c_f else _effective_share(step, steel, c_f, s.t_f, "f")
        lost += (1 - rho_f) * c_f * s.t_f
        rho = rho if as_flange else rho_f
    A_eff = step(
        "A_eff", s.A - (2 * lost if closed else lost), cm**2, "wirksame Fläche", _EFFECTIVE
    )
    W_eff = _moduli(step, s, rho) if as_flange or flange_class == 4 else None
    return replace(member, A_eff=A_eff, W_eff=W_eff)


def _tube(step: Steps, steel: Steel, s: Tube) -> Classified:
    ratio, eps = s.h / s.t_w, steel.epsilon
    number, limit = _class(step.pos, "Rohr", ratio, (factor * eps**2 for factor in (50, 70, 90)))
    member = Classified(steel, s, number, ratio, ratio, limit, None)
    if number < 4:
        return member
    if ratio.si > 240 * eps.si**2:
        raise SlenderError(f"{s.name} buckles as a shell, which is not covered.")
    return _reduced(step, member, step("rho_w", sqrt(limit / ratio), "", "wirksamer Anteil", _TUBE))


def _angle(step: Steps, steel: Steel, s: Angle) -> Classified:
    """As in compression, whatever acts."""
    ratio, mean = s.h / s.t_w, (s.h + s.b) / (2 * s.t_w)
    limit, texts = 15 * steel.epsilon, ("Klasse 3", "Klasse 4")
    member = Classified(steel, s, 3, s.b / s.t_f, ratio, limit, None)
    if all(
        step.pos.decide(holds, *texts, description="Einstufung, Winkel", source=_TABLE)
        for holds in (ratio <= limit, mean <= 11.5 * steel.epsilon)
    ):
        return member
    plate = ratio / (28.4 * steel.epsilon * sqrt(0.43))
    lam = step("lambda_p", maximum(plate, 0.748), "", "Plattenschlankheit, Schenkel", _EFFECTIVE)
    rho = step("rho_w", minimum((lam - 0.188) / lam**2, 1), "", "wirksamer Anteil", _EFFECTIVE)
    return _reduced(step, replace(member, number=4), rho)


def _reduced(step: Steps, member: Classified, rho: Value) -> Classified:
    """All of it is stressed no more than its weakest plate, so no centroid shifts."""
    A_eff = step("A_eff", rho * member.section.A, cm**2, "wirksame Fläche", _EFFECTIVE)
    return replace(member, A_eff=A_eff, W_eff=_moduli(step, member.section, rho))


def _moduli(step: Steps, s: Section, rho: Value) -> tuple[Value, Value]:
    text = "abgemindertes Widerstandsmoment"
    W_y = step("W_eff_y", rho * s.W_el_y, cm**3, text)
    return W_y, W_y if s.W_el_z is s.W_el_y else step("W_eff_z", rho * s.W_el_z, cm**3, text)


def reclassified(
    pos: Position,
    member: Classified,
    N_Ed: Operand,
    *,
    bending: bool,
    across: bool = False,
    index: str = "",
) -> Classified:
    """The member for a check under N_Ed: itself, unless its class is too kind for that."""
    N, known = max(lift(N_Ed).si, 0), member.demand
    harsher = N > 0 and (N > known.N or (known.bending and not bending))
    if not harsher and not (across and not known.across and isinstance(member.section, Box)):
        return member

    def anew(here: Position) -> Classified:
        steel, section = member.steel, member.section
        return classify(here, steel, section, N_Ed, bending=bending, across=across, index=index)

    found = anew(pos.trial())
    used = (N > 0, found.A, member.A), (bending, found.W_y, member.W_y)
    if all(new.si >= old.si for acts, new, old in (*used, (across, found.W_z, member.W_z)) if acts):
        return member
    pos.text("Für die Schnittgrößen dieses Nachweises wird der Querschnitt neu eingestuft.")
    return anew(pos)


def _effective_share(step: Steps, steel: Steel, c: Value, t: Value, part: str) -> Value:
    """Of a plate that is held at both edges, where ψ = 1 and k_σ = 4."""
    symbol, name = ("lambda_p", "Steges") if part == "w" else ("lambda_p_f", "Flansches")
    ratio = c / (t * 28.4 * steel.epsilon * 2)
    lam = step(symbol, ratio, "", f"Plattenschlankheit des {name}", _EFFECTIVE)
    return step(
        f"rho_{part}", minimum((lam - 0.22) / lam**2, 1), "", "wirksamer Anteil", _EFFECTIVE
    )


def _web_limits(step: Steps, steel: Steel, s: Section, N: Expr, alpha: Value) -> Iterator[Expr]:
    """The moment grows until the edge yields, while N stays as it is."""
    yield 396 * steel.epsilon / (13 * alpha - 1)
    yield 456 * steel.epsilon / (13 * alpha - 1)
    psi = step("psi", minimum(2 * N / (s.A * steel.f_y) - 1, 1), "", "Spannungsverhältnis", _TABLE)
    yield 42 * steel.epsilon / (0.67 + 0.33 * psi)


def _class(pos: Position, part: str, ratio: Expr, limits: Iterator[Expr]) -> tuple[int, Expr]:
    for number, limit in enumerate(limits, 1):
        holds, fails = f"Klasse {number}", f"nicht Klasse {number}"
        if pos.decide(
            ratio <= limit, holds, fails, description=f"Einstufung, {part}", source=_TABLE
        ):
            return number, limit
    return 4, limit
