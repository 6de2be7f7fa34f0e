"""A wall from floor to floor as its checks see it, and the simplified method."""

from collections.abc import Mapping
from dataclasses import KW_ONLY

from calcdoc.classes import dataclass
from calcdoc.codes.en1990 import DEAD, Case, Combination, Combinations, Loads
from calcdoc.codes.en1996 import design_strength, simplified
from calcdoc.codes.en1996.general import plate_shear_resistance
from calcdoc.engine.expr import Comparison, Expr, Value
from calcdoc.engine.functions import maximum, minimum, total
from calcdoc.engine.position import Position
from calcdoc.errors import CalcError
from calcdoc.members import kit
from calcdoc.members.kit import Plain
from calcdoc.members.kit.choice import undominated
from calcdoc.members.kit.combining import combined, extreme
from calcdoc.members.kit.searching import utilisation
from calcdoc.members.masonry._common import AREA, LINE, Leaf, check_pressed
from calcdoc.ties import first_max
from calcdoc.units import cm, m


@dataclass(frozen=True)
class Ceiling:
    """The floor on a wall's head: one `span` at an end support, a pair at an inner one.

    `loads` are per area, without the weight of a concrete slab of the given `thickness`. Without
    a thickness it is a timber floor or a roof. It lies `bearing` deep on the wall, or on all of
    it. `top` says that no storey stands on it.
    """

    span: Plain | tuple[Plain, Plain]
    loads: Loads
    _: KW_ONLY
    top: bool
    thickness: Plain | None = None
    bearing: Plain | None = None


@dataclass(frozen=True)
class Floor:
    """A recorded `Ceiling`, with its permanent and variable load."""

    spans: list[Value]
    g: Expr
    q: Value
    thickness: Value | None
    top: bool

    @property
    def is_end(self) -> bool:
        return len(self.spans) == 1

    @property
    def text(self) -> str:
        kind = "Holzbalkendecke oder eines Daches" if self.thickness is None else "Stahlbetondecke"
        where = " im obersten Geschoss" if self.top else ""
        return f"{'End' if self.is_end else 'Zwischen'}auflager einer {kind}{where}"


def given_floor(given: kit.Given, ceiling: Ceiling | None, t: Value) -> tuple[Floor | None, Value]:
    """Also the depth of its bearing."""
    if ceiling is None:
        return None, t
    if not isinstance(ceiling, Ceiling):
        raise CalcError('The ceiling is a Ceiling, such as Ceiling("4,5 m", loads, top=False).')
    listed = list(ceiling.span) if isinstance(ceiling.span, tuple | list) else [ceiling.span]
    if len(listed) not in (1, 2) or (len(listed) == 2 and ceiling.bearing is not None):
        raise CalcError("A ceiling has one span, or two and then lies on the whole wall.")
    spans = [
        given(f"span_{i}", span, f"l_f{i}", m, "Stützweite der Decke", above=0, at_most=20 * m)
        for i, span in enumerate(listed, 1)
    ]
    thickness, a = None, t
    if ceiling.thickness is not None:
        text = "Dicke der Decke"
        thickness = given(
            "slab", ceiling.thickness, "h_D", cm, text, at_least=7 * cm, at_most=1 * m
        )
    if ceiling.bearing is not None:
        a = given("bearing", ceiling.bearing, "a", cm, "Auflagertiefe", at_least=10 * cm, at_most=t)
        given.pos.refuse_unless(a >= t / 3 + 4 * cm, "A floor must bear at least t/3 + 4 cm deep")
    loads = given.plain_loads("ceiling", Loads(ceiling.loads), "p", AREA, "Decke")

    def summed(*, permanent: bool) -> Expr:
        parts = [
            F
            for case, F in loads.items()
            if (case.action.rules.kind == "permanent") == permanent and F.si > 0
        ]
        return total(parts or [0 * AREA])

    q = given.pos.step("q_D", summed(permanent=False), AREA, "Nutzlast der Decke")
    return Floor(spans, summed(permanent=True), q, thickness, bool(ceiling.top)), a


@dataclass(frozen=True)
class Strip:
    """A metre of wall or pier: the loads on its head, the storey's weight, and the wind."""

    head: Loads
    weight: Expr
    wind: Loads
    area: Expr | None = None

    def axial(self, share: float) -> Loads:
        """Below this share of the height."""
        part = self.weight if share == 1 else self.weight / 2
        return self.head + Loads({DEAD: part}) if share else self.head

    @property
    def cases(self) -> list[Case]:
        return list(dict.fromkeys([DEAD.whole, *self.head, *self.wind]))

    def corners(self, situations: list[Combinations], arm: float) -> list[Combination]:
        """Those that may govern. `arm` turns the wind into an axial force that balances it."""
        n, found = self.axial(0.5), []
        slopes = [sign * slope for slope in (0.01, 0.3, 1, 3, 100) for sign in (1, -1)]
        for one in situations:
            effects = [
                [
                    slope * (n[c].si if c in n else 0)
                    + side * arm * (self.wind[c].si if c in self.wind else 0)
                    for slope in slopes
                    for side in (1, -1)
                ]
                for c in one.cases
            ]
            found += one.extremes(effects)
        return undominated({one: (one.trial(n), abs(one.trial(self.wind))) for one in found})


@dataclass(frozen=True)
class Storey:
    """`heavy` and `light` are the places with the most and with the least load, by name."""

    leaf: Leaf
    h: Value
    a: Value
    floor: Floor | None
    heavy: Mapping[str, Strip]
    light: Mapping[str, Strip]
    edges: int = 2
    length: Value | None = None

    @property
    def has_wind(self) -> bool:
        return any(strip.wind for strip in self.light.values())

    @property
    def has_slab(self) -> bool:
        return self.floor is not None and self.floor.thickness is not None

    def situations(self, pos: Position) -> list[Combinations]:
        strips = [*self.heavy.values(), *self.light.values()]
        return kit.ultimate(pos, [case for strip in strips for case in strip.cases])

    def corners(self, situations: list[Combinations], strip: Strip) -> list[Combination]:
        h = self.h.si
        return strip.corners(situations, 3 * h**2 / (16 * (self.a.si - h / 300)))

    def effective_height(self, pos: Position, rho_2: Value | None) -> Value:
        t = self.leaf.t
        h_ef = simplified.effective_height(pos, self.h, t, rho_2, self.edges, self.length)
        pos.check(h_ef / t <= 27, "Schlankheit", source=simplified.RESISTANCE, detailing=True)
        return h_ef


@dataclass(frozen=True)
class Pressure:
    """A check of the axial force, which a fire rating refers to."""

    n_Ed: Value
    n_Rd: Value
    loads: Loads


def is_simple(pos: Position, storey: Storey, building: Value | None, wind: Loads) -> bool:
    """Prints the limits of the simplified method, up to the first that is passed."""
    floor, t, h = storey.floor, storey.leaf.t, storey.h
    if floor is None or building is None:
        return False
    is_thin = t.si < 0.24 - 1e-9
    limits: list[tuple[str, Comparison]] = [
        ("Gebäudehöhe", building <= 20 * m),
        ("Stützweite", maximum(floor.spans) <= 6 * m),
        ("Nutzlast", floor.q <= (3 if wind and t.si < 0.175 - 1e-9 else 5) * AREA),
    ]
    if is_thin or wind:
        limits.append(("Wandhöhe", h <= 2.75 * m if is_thin else h <= 12 * t))
    if storey.a is not t:
        limits.append(("Auflagertiefe", storey.a >= t / 2))
    if wind:
        limits.append(("Dicke der Außenwand", t >= 15 * cm))
        limits.append(("Wind", maximum(abs(w) for w in wind.values()) <= 2 * AREA))
    pos.heading("Grenzen des vereinfachten Verfahrens", level=2)
    return all(
        pos.decide(
            limit, "erfüllt", "allgemeines Verfahren", description=name, source=simplified.LIMITS
        )
        for name, limit in limits
    )


def verify_simply(pos: Position, storey: Storey, f_k: Value) -> list[Pressure]:
    floor, t, a = storey.floor, storey.leaf.t, storey.a
    assert floor is not None
    situations, found = storey.situations(pos), []
    pos.heading("Tragfähigkeit", level=2)
    rho_2 = simplified.restraint_factor(pos, t, a) if storey.has_slab else None
    Phi: Expr = simplified.buckling_factor(pos, storey.effective_height(pos, rho_2), t, a)
    if floor.is_end:
        Phi = minimum(
            simplified.rotation_factor(pos, f_k, floor.spans[0], t, a, top=floor.top), Phi
        )

    def pressure(at: Position, strip: Strip) -> None:
        n = strip.axial(1)
        n_Ed = combined(at, extreme(situations, n), "n_Ed", n, LINE, "am Wandfuß")
        f_d = design_strength(at, f_k, area=strip.area)
        n_Rd = at.step("n_Rd", Phi * f_d * t, LINE, "Tragwiderstand", source=simplified.RESISTANCE)
        check_pressed(at, n_Ed, n_Rd, "Normalkraft")
        if at is pos:
            found.append(Pressure(n_Ed, n_Rd, n))

    def least_load(at: Position, strip: Strip) -> None:
        n = strip.axial(0.5)
        worst = first_max(
            storey.corners(situations, strip),
            lambda one: abs(one.trial(strip.wind)) / max(one.trial(n), 1e-3),
        )
        w = combined(at, worst, "w_Ed", strip.wind, AREA, "Wind")
        n_min = combined(at, worst, "n_Ed_min", n, LINE, "in halber Höhe")
        at.check(simplified.least_load(at, abs(w), storey.h, a) <= n_min, "Mindestauflast")

    def head_joint(at: Position, strip: Strip) -> None:
        """The greatest wind with the least load, which need not act together."""
        gust = first_max(
            (extreme(situations, strip.wind, sign) for sign in (1, -1)),
            lambda one: abs(one.trial(strip.wind)),
        )
        v = abs(gust.at(at).of(strip.wind)) * storey.h / 2
        n = combined(at, extreme(situations, strip.head, -1), "n_o", strip.head, LINE, "am Kopf")
        v_Rd = plate_shear_resistance(at, storey.leaf.masonry, a / 2, maximum(n, 0))
        at.check(v <= v_Rd, "Plattenschub")

    kit.check_governing(pos, storey.heavy, pressure)
    if storey.has_wind:
        pos.heading("Mindestauflast unter Wind", level=2)
        kit.check_governing(pos, storey.light, least_load)
        windy = [strip for strip in storey.light.values() if any(w.si for w in strip.wind.values())]
        if windy:
            head_joint(pos, first_max(windy, lambda strip: utilisation(pos, head_joint, strip)))
    return found
