"""A floor of timber joists, sized for its vibration too."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from calcdoc.classes import dataclass
from calcdoc.codes import en1991
from calcdoc.codes._common import one_of
from calcdoc.codes.en1990 import Action, Loads
from calcdoc.codes.en1995 import vibration
from calcdoc.drawing import Drawing
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.functions import total
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError, RangeError
from calcdoc.members import kit
from calcdoc.members.kit import Plain
from calcdoc.members.kit.loads import Placed
from calcdoc.members.timber import _design
from calcdoc.members.timber._bearings import Bearings
from calcdoc.members.timber._design import Size, TimberMember
from calcdoc.members.timber._spanning import Spanning, analysed, floor_loads
from calcdoc.ties import first_max, first_min, ranked
from calcdoc.units import MPa, cm, kg, kN, m, s


@dataclass(frozen=True)
class Deck:
    """What lies on the joists and spreads a footfall: a floating screed, or boards alone.

    `kind` is "wet", "dry" or "boards". `E` is the modulus across the joists, such as 25 000 N/mm²
    for cement. `fill` is the mass of a fill below the screed. Their weight belongs in the loads.
    """

    kind: vibration.Topping
    thickness: Plain
    E: Plain
    fill: Plain = 0 * kg / m**2


def joist_floor(
    pos: Position,
    spans: Sequence[Plain],
    spacing: Plain,
    loads: Loads,
    *,
    width: Plain,
    deck: Deck,
    demands: vibration.Demands = "between",
    b: Plain | None = None,
    h: Plain | None = None,
    bearing: Plain | None = None,
    grade: str = "C24",
    service_class: int = 1,
    point_load: Plain | None = None,
) -> TimberMember:
    """Joists under `loads` per area, in a floor that is `width` wide across them.

    `demands` on its vibration are those "within" one dwelling or "between" two. The supports are
    rigid walls, and hand on forces per metre. The `point_load` Q_k on one joist is by default the
    greatest of the uses that the imposed load can stand for.
    """
    if isinstance(spans, kit.BeamSystem) or not isinstance(loads, Loads):
        raise RangeError(
            "The rules for vibration need plain spans and one even Loads. For overhangs, springs "
            "or point loads, use timber_beam."
        )
    pos.heading("System")
    given, layout = kit.Given(pos), kit.lay_out(pos, spans)
    e = given("spacing", spacing, "e", m, "Balkenabstand", at_least=20 * cm, at_most=1.5 * m)
    B = given("width", width, "b_D", m, "Breite der Decke", at_least=e)
    l_A = None if bearing is None else given("bearing", bearing, "l_A", cm, "Auflager", above=0)
    pos.text(f"{layout.description} auf starren Auflagern. Die Schalung hält den oberen Rand.")
    pos.heading("Einwirkungen")
    loading = kit.read_loads(pos, layout, [kit.Load("Decke", loads)], width=e)
    floor = DeckedFloor.of(given, e, B, deck, demands)
    single = _point_load(given, floor_loads(loading.loads[0].values), layout, e, point_load)
    mat = _design.material(pos, grade, service_class, "Deckenbalken")

    def analyse(pos: Position, size: Size) -> Spanning:
        section = size.section(pos, mat)
        pos.refuse_unless(section.b < e, "Joists must be narrower than their spacing")
        placed = (*loading.loads, *_placed(single, layout, section.h))
        return analysed(pos, replace(loading, loads=placed), section, "Deckenbalken")

    def check_vibration(pos: Position, timber: Spanning) -> Value:
        pos.heading("Schwingungen", level=2)
        carried = [one.values for one in timber.beam.loads]
        return floor.check(pos, carried, timber.EI, [span.length for span in layout.spans])

    def attempt(trial: Position, size: Size) -> None:
        timber = analyse(trial, size)
        check_vibration(trial, timber)
        if trial.utilisation <= 1:
            timber.check_deflections(trial)
            timber.check_strength(trial, held=True)
            Bearings(timber, {}, l_A).verify(trial)

    sizes = _design.deeper_then_wider(mat, *_design.prescribed(pos, b, h), usual=10 * cm)
    timber = analyse(pos, _design.choose_size(pos, sizes, attempt))
    timber.draw(pos)
    pos.heading("Nachweise")
    piece = timber.check_strength(pos, held=True)
    timber.check_deflections(pos)
    f_1 = check_vibration(pos, timber)
    length, contacts = Bearings(timber, {}, l_A).verify(pos)
    supports, section = timber.beam.hand_on(pos), timber.section
    pos.not_checked("Die Schalung.")
    pos.figure(floor.drawing(section.b.si, section.h.si), height=36)
    pos.chosen(_design.summary("Balken", section) + Text(", {e:eq}, ", e=e) + contacts)
    return TimberMember(section.b, section.h, supports, length, piece=piece, frequency=f_1)


@dataclass(frozen=True)
class _Deck:
    kind: vibration.Topping
    t: Value
    E: Value
    fill: Value


def _recorded(given: kit.Given, deck: Deck) -> _Deck:
    if not isinstance(deck, Deck):
        raise CalcError('Give the deck as Deck("wet", "5 cm", "25000 MPa").')
    one_of(deck.kind, vibration.TOPPINGS, "kind of deck")
    name = vibration.TOPPINGS[deck.kind]
    return _Deck(
        deck.kind,
        given("deck.thickness", deck.thickness, "t_E", cm, name, above=0, at_most=12 * cm),
        given("deck.E", deck.E, "E_E", MPa, "sein Elastizitätsmodul", above=0, at_most=4e4 * MPa),
        given("deck.fill", deck.fill, "m_Sch", kg / m**2, "Schüttung", at_least=0),
    )


@dataclass(frozen=True)
class DeckedFloor:
    """What the vibration of a floor depends on, besides its joists."""

    spacing: Value
    width: Value
    deck: _Deck
    demands: vibration.Demands

    @classmethod
    def of(
        cls, given: kit.Given, spacing: Value, width: Value, deck: Deck, demands: vibration.Demands
    ) -> "DeckedFloor":
        one_of(demands, vibration.DEMANDS, "demands on a floor")
        return cls(spacing, width, _recorded(given, deck), demands)

    def check(
        self, pos: Position, loads: Sequence[Loads], EI: Expr, spans: Sequence[Expr]
    ) -> Value:
        """`loads` and `EI` are those of one joist. Gives the frequency."""
        deck, e, unit = self.deck, self.spacing, kN * m**2 / m
        pos.text(f"Decke {vibration.DEMANDS[self.demands]}, zweiseitig gelagert.")
        values = (item for one in loads for item in one.items())
        weight = total(g for case, g in values if case.action.rules.kind == "permanent")
        g = pos.constant("g", 9.81 * m / s**2, "Fallbeschleunigung", source="Annahme")
        mass = pos.step("m", weight / (e * g), kg / m**2, "Masse aus den ständigen Lasten")
        reason = "The permanent loads must include the weight of the fill"
        pos.refuse_unless(deck.fill <= mass, reason)
        EI_b = pos.step("EI_b", deck.E * deck.t**3 / 12, unit, "Biegesteifigkeit quer")
        # Boards run across the joists, and so add nothing along them.
        along = EI / e if deck.kind == "boards" else EI / e + EI_b
        EI_l = pos.step("EI_l", along, unit, "Biegesteifigkeit längs, ohne Verbund")
        l, *others = ranked(spans, lambda x: x.si)
        beside = others[0] if len(others) == 1 else None
        plate = vibration.Plate(l, self.width, EI_l, EI_b, mass, e, beside)
        return vibration.check_vibration(pos, plate, self.demands, deck.kind, deck.fill)

    def drawing(self, b: float, h: float) -> Drawing:
        drawing, e, t = Drawing("Querschnitt, Maße in cm"), self.spacing.si, self.deck.t.si
        for x in (0, e, 2 * e):
            drawing.rectangle((x - b / 2, 0), (x + b / 2, h), pen="thick", fill="light")
        drawing.rectangle((-e / 3, h), (7 * e / 3, h + t), fill="hatch")
        drawing.label((e, h + t), vibration.TOPPINGS[self.deck.kind], "n")
        drawing.chain("x", [-b / 2, b / 2, e, 2 * e], 0, unit=cm)
        drawing.chain("y", [0, h], 7 * e / 3, distance=7, unit=cm)
        return drawing


def _point_load(
    given: kit.Given, imposed: Loads, layout: kit.Layout, spacing: Value, force: Plain | None
) -> Loads:
    """Q_k, which acts alone; nothing if the spread load does more to a joist."""
    if not imposed:
        if force is not None:
            raise CalcError("A point_load takes the place of an imposed load, but there is none.")
        return Loads()
    pos, spans = given.pos, layout.spans
    case = first_max(imposed, lambda one: imposed[one].si)
    q = total(
        part
        for one, part in imposed.items()
        if one == case or not (one.exclusive or one.action.conflicts(case.action))
    )
    if force is None:
        force = _usual_point_load(pos, case.action.category, q.si)
    Q = given("point_load", force, "Q_k", kN, "Einzellast", at_least=0)
    l = first_min((span.length for span in spans), lambda x: x.si)
    covered = q * spacing * l / (2 if len(spans) == 1 else 3)
    covered = pos.step("max Q_k", covered, kN, "Einzellast, die die Flächenlast abdeckt")
    if pos.decide(Q <= covered, "nicht maßgebend", "in Feldmitte und neben jedem Lager"):
        return Loads()
    others = tuple(one.action.name for one in imposed)
    return Loads({Action("EL", case.action.category, "Einzellast", excludes=others): Q})


def _usual_point_load(pos: Position, category: str, q: float) -> Value:
    trial = pos.trial()
    uses = [use for use in en1991.USES if use[0] == category and use != "A2"]
    if not uses:
        raise RangeError(f"Give the point_load of a floor in the category {category}.")
    light = [use for use in uses if en1991.imposed_load(trial, use).si <= q * (1 + 1e-9)]
    use = first_max(reversed(light or uses), lambda u: en1991.concentrated_load(trial, u).si)
    return en1991.concentrated_load(pos, use)


def _placed(single: Loads, layout: kit.Layout, h: Value) -> Iterator[Placed]:
    for whole, Q in single.items():
        for i, span in enumerate(layout.spans, 1):
            places = {"": span.x + span.length / 2, "a": span.x + h, "b": span.x_end - h}
            for label, x in places.items():
                case = whole.action.case(f"EL{i}{label}", f"Einzellast, {span.title}")
                yield Placed("Einzellast", "Q_k", Loads({case: Q}), "down", False, x, x, local=True)
