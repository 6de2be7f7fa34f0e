"""An existing joist that is strengthened with channels bolted to its sides."""

from dataclasses import field

from calcdoc.classes import dataclass
from calcdoc.codes import en1993
from calcdoc.codes import en1995 as ec
from calcdoc.codes.en1990 import DEAD, Forces, Loads
from calcdoc.codes.en1995.vibration import Demands
from calcdoc.engine.expr import Operand, Value, lift
from calcdoc.engine.functions import ceil
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError, RangeError
from calcdoc.members import kit
from calcdoc.members.kit import Plain
from calcdoc.members.timber import _design
from calcdoc.members.timber._bolted import Bolted, Existing
from calcdoc.members.timber._bolted_checks import Pair, solve
from calcdoc.members.timber._bolted_views import draw
from calcdoc.members.timber._spanning import floor_loads
from calcdoc.members.timber._strength import Piece
from calcdoc.members.timber.floors import Deck, DeckedFloor
from calcdoc.units import cm, kN, m, mm


@dataclass(frozen=True)
class Joist:
    """The timber as it was surveyed. It rests on a length `bearing`.

    `carried` is the permanent load that stays on it during the work, without its own weight.
    """

    b: Plain
    h: Plain
    bearing: Plain
    carried: Plain
    grade: str = "C24"
    service_class: int = 1


@dataclass(frozen=True)
class Channels:
    """`profile` is such as "U 160", "2 UPE 140", or "2 U" to have the size chosen.

    They end `gap` before each support. Fitted bolts of the diameter `bolt` stand in the middle of
    the depth, at most `spacing` apart. A `propped` joist is lifted straight before drilling.
    `screws` is the characteristic pull that fully threaded screws beside each bolt hold against
    splitting, by their approval, with the length on either side of the bolts' axis.
    """

    profile: str = "2 U"
    gap: Plain = 20 * cm
    spacing: Plain = 60 * cm
    bolt: Plain | None = None
    propped: bool = False
    grade: str = "S235"
    screws: Plain | None = None


@dataclass(frozen=True)
class Strengthened:
    """The profile's name, the bolts, and what the supports A and B hand on."""

    profile: str
    bolt: Value
    bolts: int
    supports: dict[str, Forces]
    piece: Piece = field(repr=False, compare=False)


def strengthened_joist(
    pos: Position,
    span: Plain,
    loads: Loads,
    joist: Joist,
    channels: Channels | None = None,
    *,
    spacing: Plain | None = None,
    width: Plain | None = None,
    deck: Deck | None = None,
    demands: Demands = "between",
) -> Strengthened:
    """A simple span under even `loads` on the timber: all that act afterwards, with `carried`.

    With `spacing`, `width` and `deck` as in `joist_floor`, a floor of such joists is checked for
    vibration.
    """
    channels = channels or Channels()
    if not isinstance(loads, Loads) or not isinstance(joist, Joist):
        raise CalcError("Give one even Loads, and the timber as a Joist.")
    count, names = en1993.catalogue.candidates(channels.profile)
    if count > 2 or not all(name.startswith("U") for name in names):
        raise RangeError("A joist is strengthened with one or two channels, U or UPE.")
    pos.heading("System")
    given = kit.Given(pos)
    l = given("span", span, "l", m, "Stützweite", at_least=2 * m, at_most=12 * m)
    gap = given("gap", channels.gap, "a", cm, "Stahl endet vor dem Lager", above=0, at_most=l / 4)
    most = given(
        "spacing", channels.spacing, "max e", cm, "Bolzenabstand", at_least=20 * cm, at_most=l / 5
    )
    seat = given("bearing", joist.bearing, "l_A", cm, "Auflagerlänge", above=0, at_most=2 * gap)
    pos.text(
        "Holz und Stahl biegen sich ohne Verbund; nachgiebige Passbolzen koppeln sie lotrecht. Nur "
        "das Holz liegt auf, und die Schalung hält es seitlich. Vor dem Bohren wird der Balken "
        + ("gerade gedrückt." if channels.propped else "nicht entlastet.")
    )
    pos.heading("Einwirkungen")
    q = given.loads("load", loads, "q", kN / m, "nach dem Umbau")
    g_1 = given("carried", joist.carried, "g_1", kN / m, "ständig, beim Einbau", at_least=0)
    if g_1.si > (q[DEAD].si if DEAD.whole in q else 0) + 1e-9:
        raise RangeError("The loads must include what the joist has `carried`, as DEAD.")
    if any(value.si < 0 for value in q.values()):
        raise RangeError("A strengthened joist is not checked for loads that lift it.")
    mat = _design.material(pos, joist.grade, joist.service_class, "Balken im Bestand")
    b, h = (
        given(k, x, k, cm, t, above=0)
        for k, x, t in (("b", joist.b, "Breite"), ("h", joist.h, "Höhe"))
    )
    pos.refuse_unless(l >= 8 * h, "The span must be eight times the depth")
    section = ec.section(pos, mat, b, h)
    floor = _floor(given, b, (spacing, width), deck, demands)
    weight = _design.own_weight(pos, section)
    old = Existing(l, section, seat, q, g_1, weight, channels.propped, floor)
    steel = en1993.steel(pos, channels.grade, "Verstärkung")
    end = pos.step("x_1", gap + 6 * cm, cm, "erster Bolzen, vom Lager")
    bays = pos.step("n", ceil((l - 2 * end) / most), "", "Abstände zwischen den Bolzen")
    pitch = pos.step("e", (l - 2 * end) / bays, cm, "Bolzenabstand")
    bolts: dict[str, Operand] = {f"M{d}": d * mm for d in (12, 16, 20, 24)}
    if channels.bolt is not None:
        bolts = {"": given("bolt", channels.bolt, "d", mm, "Passbolzen", above=0)}

    screws = None
    if channels.screws is not None:
        screws = given("screws", channels.screws, "R_ax_k", kN, "Querzugschrauben", above=0)

    def pair(pos: Position, name: str, d: Operand) -> Pair:
        diameter = kit.chosen_size(pos, "d", d, mm, "Passbolzen")
        shape = en1993.section(pos, name, index="S")
        bolted = Bolted(
            old, steel, shape, count, diameter, (gap, end, pitch), round(bays.si), screws
        )
        return solve(pos, bolted)

    def attempt(trial: Position, name: str, d: Operand) -> None:
        pair(trial, name, d).verify(trial)

    fitting = [name for name in names if int(name.split()[-1]) * 1e-3 <= h.si + 1e-9] or names[:1]
    # A stiffer channel draws more force into its bolts, and so need not be the stronger one.
    thickest = next(
        (d for d in reversed(bolts.values()) if 8 * lift(d).si <= h.si), next(iter(bolts.values()))
    )
    name = kit.choose(
        pos, "Profil", {n: n for n in fitting}, lambda p, n: attempt(p, n, thickest), ordered=False
    )
    allowed = {key: d for key, d in bolts.items() if lift(d).si <= lift(thickest).si}
    built = pair(pos, name, kit.choose(pos, "Bolzen", allowed, lambda p, d: attempt(p, name, d)))
    draw(pos, built)
    piece = built.verify(pos)
    supports = built.hand_on(pos)
    if floor is not None:
        pos.note("Der Schwingungsnachweis setzt voraus, dass jeder Balken so verstärkt wird.")
    elif floor_loads(q):
        pos.not_checked("Schwingungen.")
    pos.note("Querschnitt, Sortierklasse und gesunde Balkenköpfe sind am Bestand zu prüfen.")
    d, number = built.bolted.d, round(bays.si) + 1
    text = Text(", {n} Passbolzen M{d:mm bare}, 4.6, {e:eq .1}", n=str(number), d=d, e=pitch)
    if screws is not None:
        text += Text(", je Bolzen Vollgewindeschrauben mit {R:eq}", R=screws)
    pos.chosen(
        f"{count} {name}, {steel.name}" + text + Text(", Stahl endet {a:cm} vor dem Lager", a=gap)
    )
    return Strengthened(name, d, number, supports, piece)


def _floor(
    given: kit.Given,
    b: Value,
    sizes: tuple[Plain | None, Plain | None],
    deck: Deck | None,
    demands: Demands,
) -> DeckedFloor | None:
    spacing, width = sizes
    if spacing is None and width is None and deck is None:
        return None
    if spacing is None or width is None or deck is None:
        raise CalcError("For the vibration of the floor, give its `spacing`, `width` and `deck`.")
    e = given("joist_spacing", spacing, "e_B", m, "Balkenabstand", above=b, at_most=1.5 * m)
    B = given("width", width, "b_D", m, "Breite der Decke", at_least=e)
    return DeckedFloor.of(given, e, B, deck, demands)
