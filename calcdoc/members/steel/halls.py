"""A single-bay hall with a duopitch roof: its grid, and the snow and wind on its parts."""

from dataclasses import field
from typing import Literal, NamedTuple, TypeAlias

from calcdoc.classes import dataclass
from calcdoc.codes import en1991
from calcdoc.codes.en1990 import Action, Case, Loads
from calcdoc.codes.en1991 import WIND, BuildingWind, Coefficient, WindDirection
from calcdoc.codes.en1991._rules import WIND_EN
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.functions import ceil, cos, maximum, minimum, tan, total
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.members._added import LACKING
from calcdoc.members.kit import Given, Plain
from calcdoc.units import deg, kN, m
from calcdoc.units.quantity import ONE

INTERNAL = Action("Wi", "wind", "Innendruck", group=WIND.name)
ALONG = WIND.case("W5", "Wind längs")
ALONG_PRESSING = WIND.case("W6", "Wind längs, Dach Druck")
_FRICTION = unconfirmed(
    "en1991.wind_friction",
    WIND_EN("7.5"),
    title="Windreibung",
    states="Sie wirkt jenseits von min(2 b; 4 h) ab dem Luvgiebel.",
)
_AREA_LOAD = kN / m**2

_Zone: TypeAlias = tuple[str, Expr, Expr]  # its letter, and where it starts and ends
Surface: TypeAlias = Literal["left wall", "roof", "right wall"]


@dataclass(frozen=True)
class Hall:
    """System dimensions. Each slope has `panels` of roof bracing and `purlin_bays`."""

    span: Value
    height: Value
    pitch: Value
    spacing: Value
    bays: Value
    length: Value
    ridge_height: Value
    slope_length: Value
    panels: Value
    purlin_bays: Value
    purlin_spacing: Value

    @property
    def post_spacing(self) -> Expr:
        return self.span / (2 * self.panels)


class Pressure(NamedTuple):
    """Wind on a surface of the frame; on the roof, from `start` to `end` in plan."""

    surface: Surface
    w: Expr
    start: Expr | None = None
    end: Expr | None = None


class Strip(NamedTuple):
    """The width that a frame carries. That of a gable frame has a `mark`, and begins at the end."""

    width: Value
    mark: str = ""

    def line(self, pos: Position, name: str, w: Expr, text: str) -> Value:
        symbol = f"w_{self.mark}_{name}" if self.mark else f"w_{name}"
        frame = "Giebelrahmen" if self.mark else "Rahmen"
        return pos.step(symbol, w * self.width, kN / m, f"{frame}, {text}")

    def mean(self, inner: Value, outer: Value, reach: Expr) -> Expr:
        """Of two zones, the `outer` of which has this reach from the gable."""
        share = reach / self.width if self.mark else reach / self.width - 0.5
        if share.si <= 0 or inner.si == outer.si:
            return inner
        return inner + minimum(share, 1) * (outer - inner)


@dataclass(frozen=True)
class GableWind:
    """For each case: the gable's `frame`, its `wall` at a corner, and the roof's braced `bay`.

    The last two are an area load and a line load, and positive towards the inside.
    """

    frame: dict[Case, list[Pressure]]
    wall: Loads
    bay: Loads


@dataclass(frozen=True)
class HallWind:
    """The wind on each part of a hall. Across the ridge it comes from the left.

    Area loads act on a `purlin` and a gable `post`, line loads on one `bracing` of the roof, on an
    inner `frame`, and on the `gable_rafter` that faces the wind. `friction` is the part of
    the load on the bracing that the purlins bring to it. `gable_wind` adds the `ends`.
    `wall` is `post`, but with an open door's wind on the worst of all walls.
    """

    purlin: Loads
    post: Loads
    bracing: Loads
    frame: dict[Case, list[Pressure]]
    gable_rafter: Value
    friction: Loads = LACKING
    ends: GableWind | None = None
    wall: Loads = LACKING
    _zones: BuildingWind | None = field(default=None, repr=False, compare=False)


def hall(
    pos: Position,
    span: Plain,
    height: Plain,
    pitch: Plain,
    spacing: Plain,
    bays: Plain,
    *,
    purlin_spacing: Plain,
    post_spacing: Plain,
) -> Hall:
    """The grid of a hall whose purlins and gable posts are at most these distances apart."""
    given = Given(pos)
    span = given("span", span, "B", m, "Stützweite", above=0)
    height = given("height", height, "h", m, "Traufhöhe", above=0)
    pitch = given("pitch", pitch, "alpha", deg, "Dachneigung", at_least=2 * deg, at_most=15 * deg)
    spacing = given("spacing", spacing, "a", m, "Rahmenabstand", above=0)
    bays = given("bays", bays, "n", ONE, "Zahl der Felder", integer=True)
    purlin_spacing = given(
        "purlin_spacing", purlin_spacing, "max a_P", m, "größter Pfettenabstand", above=0
    )
    post_spacing = given(
        "post_spacing", post_spacing, "max b_G", m, "größter Abstand der Giebelstützen", above=0
    )
    pos.refuse_unless(bays >= 2, "A hall needs two bays, one for the bracing at each end")
    length = pos.step("L", bays * spacing, m, "Hallenlänge")
    ridge = pos.step("h_F", height + span / 2 * tan(pitch), m, "Firsthöhe")
    slope = pos.step("l_D", span / (2 * cos(pitch)), m, "Länge einer Dachseite")
    panels = pos.step(
        "n_V", ceil(span / (2 * post_spacing)), "", "Verbandsfelder je Dachseite", decimals=0
    )
    # A haunch takes up a whole purlin bay, and should leave most of the rafter free.
    count = panels * ceil(maximum(slope / purlin_spacing, 3) / panels)
    purlins = pos.step("n_P", count, "", "Pfettenfelder je Dachseite", decimals=0)
    apart = pos.step("a_P", slope / purlins, m, "Pfettenabstand")
    return Hall(span, height, pitch, spacing, bays, length, ridge, slope, panels, purlins, apart)


def hall_wind(pos: Position, hall: Hall, q_p: Plain) -> HallWind:
    """The wind on a closed hall without a dominant opening, at the pressure q_p of its ridge."""
    q_p = Given(pos)("q_p", q_p, "q_p", _AREA_LOAD, "Böengeschwindigkeitsdruck", at_least=0)
    wind = en1991.building_wind(pos, q_p, hall.span, hall.length, hall.ridge_height, hall.pitch)
    pos.heading("Wind auf die Bauteile", level=2)
    inside = en1991.internal_coefficients(pos)
    both = (wind.across, wind.along)
    roofs = [c for d in both for zone, c in d.coefficients.items() if zone in "FGHIJ"]
    area = hall.spacing * hall.purlin_spacing
    texts = ("Beiwerte für große Flächen", "Beiwerte für diese Fläche")
    if not pos.decide(area >= 10 * m**2, *texts, description="Einzugsfläche einer Pfette"):
        roofs = _small_roof(pos, hall, wind, pos.step("A_P", area, m**2, "Einzugsfläche"))
    purlin = _net(pos, "P", "Pfette", q_p, roofs, inside)
    gables = [wind.across.coefficients["A"], wind.along.coefficients["D"]]
    post = _net(pos, "St", "Giebelstütze", q_p, gables, inside)
    bracing, friction = _on_bracing(pos, hall, wind.along, inside)
    frame = on_frame(pos, hall, wind, inside, Strip(hall.spacing))
    rafter = _on_gable_rafter(pos, hall, wind.along)
    return HallWind(purlin, post, bracing, frame, rafter, friction, wall=post, _zones=wind)


def _at_gable(along: WindDirection) -> Value:
    return min((along.coefficients[zone].least for zone in "FG"), key=lambda c: c.si)


def _on_gable_rafter(pos: Position, hall: Hall, along: WindDirection) -> Value:
    half, inner = hall.spacing / 2, along.coefficients["H"].least
    strips = inner * half + (_at_gable(along) - inner) * minimum(along.e / 10, half)
    return pos.step("w_Gi", strips * along.q_p, kN / m, "Giebelrahmen, Dach, Wind längs")


def _small_roof(pos: Position, hall: Hall, wind: BuildingWind, area: Value) -> list[Coefficient]:
    if wind.flat:
        return [*en1991.flat_roof_coefficients(pos, zones="FI", area=area, index="P").values()]
    across = en1991.duopitch_coefficients(
        pos, hall.pitch, "across", zones="FJ", area=area, index="P,0"
    )
    along = en1991.duopitch_coefficients(
        pos, hall.pitch, "along", zones="FG", area=area, index="P,90"
    )
    return [*across.values(), *along.values()]


def _net(
    pos: Position, index: str, part: str, q_p: Value, zones: list[Coefficient], inside: Coefficient
) -> Loads:
    """The worst zone's suction and pressure, each with the internal pressure that adds to it."""
    least = min((zone.least for zone in zones), key=lambda c: c.si)
    greatest = max((zone.greatest for zone in zones), key=lambda c: c.si)
    cases = {"Sog": least - inside.greatest, "Druck": greatest - inside.least}
    return Loads(
        {
            WIND.case(f"W{name[0].lower()}", f"Wind, {name}"): pos.step(
                f"w_{index}_{name[0].lower()}", c * q_p, _AREA_LOAD, f"{part}, größter {name}"
            )
            for name, c in cases.items()
        }
    )


def _on_bracing(
    pos: Position, hall: Hall, along: WindDirection, inside: Coefficient
) -> tuple[Loads, Loads]:
    """Each of the two bracings takes the upper half of its gable, and half of the friction."""
    c_fr = pos.constant("c_fr", 0.04, "Reibung, Trapezblech", source=_FRICTION)
    rubbed = maximum(hall.length - minimum(2 * hall.span, 4 * hall.ridge_height), 0)
    area = pos.step(
        "A_fr", rubbed * (2 * hall.slope_length + hall.height), m**2, "Dach und obere Wandhälften"
    )
    pressure = (along.coefficients["D"].greatest - inside.least) * hall.ridge_height / 2
    friction = pos.step("w_fr", c_fr * area / (2 * hall.span) * along.q_p, kN / m, "Reibung")
    line = pos.step("w_V", pressure * along.q_p + friction, kN / m, "Wind auf einen Dachverband")
    return Loads({ALONG: line}), Loads({ALONG: friction})


def on_frame(
    pos: Position, hall: Hall, wind: BuildingWind, inside: Coefficient, strip: Strip
) -> dict[Case, list[Pressure]]:
    """For a gable frame or the first inner one, whose strip may reach into the gable's zones."""
    L, across, along, mean = hall.span, wind.across, wind.along, strip.mean

    def line(name: str, c: Expr, text: str) -> Value:
        return strip.line(pos, name, c * across.q_p, text)

    c = across.coefficients
    walls = [
        Pressure("left wall", line("D", c["D"].greatest, "Luvwand")),
        Pressure("right wall", line("E", c["E"].least, "Leewand")),
    ]
    edge = minimum(across.e / 10, L / 2)
    middle = minimum(across.e / 2, L) if wind.flat else L / 2
    windward: list[_Zone] = [("G", 0 * L, edge), ("H", edge, middle)]
    leeward: list[_Zone] = [("I", middle, L)]
    if not wind.flat:
        leeward = [("J", middle, middle + edge), ("I", middle + edge, L)]

    def slope(zones: list[_Zone], side: int) -> list[Pressure]:
        sign, word = (("-", "Sog"), ("+", "Druck"))[side]
        found = []
        for zone, start, end in zones:
            own = mean(c["G"][side], c["F"][side], across.e / 4) if zone == "G" else c[zone][side]
            if own.si and end.si > start.si:
                w = line(f"{zone}{sign}", own, f"Dach {zone}, {word}")
                found.append(Pressure("roof", w, start, end))
        return found

    first = [slope(windward, side) for side in range(1 if wind.flat else 2)]
    second = [slope(leeward, side) for side in range(2)]
    words = ("Sog", "Druck")
    cases = {
        WIND.case(f"W{2 * i + j + 1}", f"Wind quer, Luv {words[i]}, Lee {words[j]}"): [
            *walls,
            *one,
            *other,
        ]
        for i, one in enumerate(first)
        for j, other in enumerate(second)
    }
    c = along.coefficients
    side = line("B", mean(c.get("B", c["A"]).least, c["A"].least, along.e / 5), "Wände, längs")
    roof = line("H_90", mean(c["H"].least, _at_gable(along), along.e / 10), "Dach, Wind längs")
    cases[ALONG] = all_round(side, roof)
    if wind.flat:
        # Frames far from the gable lie wholly in zone I, which may press.
        far = line("C", (c.get("C") or c.get("B", c["A"])).least, "Wände, längs, hinten")
        cases[ALONG_PRESSING] = all_round(far, line("I_90", c["I"].greatest, "Dach I, längs"))
    for name, text, c_pi in (("Wid", "Innendruck", inside[1]), ("Wis", "Innensog", inside[0])):
        w = line(name[1:], -c_pi, text)
        cases[INTERNAL.case(name, text)] = all_round(w, w)
    return cases


def all_round(walls: Value, roof: Value) -> list[Pressure]:
    return [Pressure("left wall", walls), Pressure("roof", roof), Pressure("right wall", walls)]


def on_wall(pressures: list[Pressure], wall: Surface) -> Expr:
    return total(one.w for one in pressures if one.surface == wall)


def is_across(pressures: list[Pressure]) -> bool:
    """Whether this wind has a mirror image other than itself."""
    return on_wall(pressures, "left wall").si != on_wall(pressures, "right wall").si


def from_right(case: Case) -> Case:
    return case.action.case(f"{case.name}r", f"{case.description}, von rechts")


def from_both_sides(loads: Loads, wind: dict[Case, list[Pressure]]) -> Loads:
    """Loads that are the same under each wind and its mirror image."""
    return loads + Loads({from_right(c): w for c, w in loads.items() if is_across(wind.get(c, []))})


def is_wind(case: Case) -> bool:
    """Also where it is an accidental action, as through an open door."""
    return case.action.category == "wind" or case.action.group == WIND.name
