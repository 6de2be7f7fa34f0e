"""Load-bearing walls and piers."""

from collections.abc import Sequence
from dataclasses import field

from calcdoc.classes import dataclass
from calcdoc.codes._common import one_of
from calcdoc.codes.en1990 import DEAD, Forces, Loads, hand_on
from calcdoc.codes.en1996 import Masonry, general
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.functions import maximum
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError
from calcdoc.members import kit
from calcdoc.members.kit import Plain
from calcdoc.members.masonry import _common as common
from calcdoc.members.masonry import _drawings
from calcdoc.members.masonry._common import LINE
from calcdoc.members.masonry._foot import Body, at_foot
from calcdoc.members.masonry._general import verify_generally
from calcdoc.members.masonry._piers import Head, gather, given_face, strips
from calcdoc.members.masonry._storey import (
    Ceiling,
    Pressure,
    Storey,
    Strip,
    given_floor,
    is_simple,
    verify_simply,
)
from calcdoc.ties import first_min
from calcdoc.units import cm, kN, m


@dataclass(frozen=True)
class MasonryMember:
    """The wall's thickness, and what its foot A, its head B and any sides hand on."""

    t: Value
    supports: dict[str, Forces]
    _pressures: Sequence[Pressure] = field(default=(), repr=False)
    _narrowest: Expr | None = field(default=None, repr=False)


def masonry_wall(
    pos: Position,
    wall: Masonry,
    height: Plain,
    head: Loads | Forces,
    *,
    wind: Loads | None,
    ceiling: Ceiling | None = None,
    building_height: Plain | None = None,
    length: Plain | None = None,
    edges: int = 2,
    openings: Sequence[kit.WallOpening] = (),
    point_loads: kit.PointLoads = (),
) -> MasonryMember:
    """One storey of a wall under all that lies on its `head` per metre, its `ceiling` included.

    `wind` is per area, and None for an inner wall. With 3 or 4 `edges`, cross walls hold one or
    both ends of its `length`; beside `openings`, 4 stands for two bonded corners, which take some
    wind from their piers. The simplified method needs `ceiling` and `building_height`.
    Without a `ceiling`, the load has the greatest eccentricity that a slab can give it.
    """
    one_of(str(edges), ("2", "3", "4"), "number of held edges")
    if int(edges) > 2 and length is None:
        raise CalcError("A wall that is held at its sides needs its `length`.")
    if int(edges) == 3 and openings:
        raise CalcError("A wall with openings has 2 `edges`, or 4 between two bonded corners.")
    given = kit.Given(pos)
    pos.heading("System und Einwirkungen")
    leaf, h = common.given_leaf(given, wall), common.given_height(given, height)
    floor, a = given_floor(given, ceiling, leaf.t)
    building = _building(given, building_height)
    face = given_face(given, length, openings, point_loads, h)
    forces = common.given_forces(given, "head", common.only(head, "a wall", "H"), "n", LINE)
    w = common.given_wind(given, wind)
    g = leaf.weight(pos)
    G = pos.step("G_W", g * h, LINE, "Eigenlast der Wand")
    gathered = gather(pos, face, forces)
    corner = _corner(pos, leaf, h, w) if openings and int(edges) == 4 else None
    plain, held = Strip(forces.V, G, w), 2 if openings else int(edges)
    heavy, light = strips(pos, face, plain, Head(forces, gathered), (leaf.t, h), corner)
    storey = Storey(leaf, h, a, floor, heavy, light, held, face.length if face else None)
    views = [_drawings.storey_section(storey)]
    if face and (face.openings or face.points):
        views.append(_drawings.elevation(face, h.si))
    pos.figure(views, "System, Maße in m", height=36)
    pressures = _verify(pos, storey, building, w, "Außenwand" if w else "Innenwand")

    pos.heading("Auflagerkräfte")
    foot = at_foot(pos, face, forces, Body(leaf.t, h, g, G), gathered)
    supports = _hand_on(pos, foot, forces.H, w * (h / 2))
    if face and face.points:
        pos.not_checked("Die Pressung unter den Einzellasten.")
    if face and face.openings:
        pos.note("Brüstungen oder das Bauteil darunter müssen die Last der Pfeiler verteilen.")
        pos.not_checked("Die Stürze mit ihren Auflagern.")
    pos.chosen(leaf.text + "; " + common.BOND + "; keine Schlitze, die einen Nachweis brauchen")
    narrowest = first_min([p.width for p in face.piers()], lambda b: b.si) if face else None
    return MasonryMember(leaf.t, supports, pressures, narrowest)


def masonry_pier(
    pos: Position,
    wall: Masonry,
    length: Plain,
    height: Plain,
    head: Loads | Forces,
    *,
    eccentricity: Plain | None = None,
    wind: Loads | None = None,
    ceiling: Ceiling | None = None,
    building_height: Plain | None = None,
) -> MasonryMember:
    """A pier of this `length` under the whole force on its `head`, `eccentricity` along it.

    `wind` is per metre of its height, with that from the openings beside it.
    """
    given = kit.Given(pos)
    pos.heading("System und Einwirkungen")
    leaf, h = common.given_leaf(given, wall), common.given_height(given, height)
    t = leaf.t
    l = bearing = given("length", length, "l", cm, "Pfeilerlänge", above=0, at_most=10 * m)
    if eccentricity is not None:
        e = given("eccentricity", eccentricity, "e_l", cm, "Ausmitte längs", at_least=0)
        bearing = pos.step("l_c", l - 2 * e, cm, "mittig belastete Länge")
    pos.refuse_unless(bearing >= t, "The centrally loaded length must be at least the thickness")
    floor, a = given_floor(given, ceiling, t)
    building = _building(given, building_height)
    forces = common.given_forces(given, "head", common.only(head, "a pier", "H"), "N", kN)
    w = common.given_wind(given, wind, LINE)
    G = pos.step("G_P", leaf.weight(pos) * l * h, kN, "Eigenlast des Pfeilers")
    strip = {"Pfeiler": Strip(forces.V / bearing, G / bearing, w / bearing, l * t)}
    storey = Storey(leaf, h, a, floor, strip, strip)
    views = [_drawings.storey_section(storey), _drawings.plan(l.si, t.si)]
    pos.figure(views, "System, Maße in m", height=50)
    kind = "Pfeiler" + (", längs mittig belastet" if eccentricity is None else "")
    pressures = _verify(pos, storey, building, w / l, kind + ("" if w else ", ohne Wind"))

    pos.heading("Auflagerkräfte")
    V = forces.V + Loads({DEAD: G})
    foot = Forces(V) if eccentricity is None else Forces(V, M_across=forces.V * e)
    supports = _hand_on(pos, foot, forces.H, w * (h / 2))
    text = Text("Pfeiler {l:cm bare}/{t:cm}, ", l=l, t=t) + leaf.specified
    pos.chosen(text + "; ohne Schlitze und Aussparungen")
    return MasonryMember(t, supports, pressures, l)


def _building(given: kit.Given, height: Plain | None) -> Value | None:
    if height is None:
        return None
    return given("building_height", height, "H", m, "Gebäudehöhe", above=0, at_most=100 * m)


def _corner(pos: Position, leaf: common.Leaf, h: Value, wind: Loads) -> Value | None:
    if not (gusts := [abs(w) for w in wind.values() if w.si]):
        return None
    gamma = pos.parameter(next(iter(wind)).action.rules.gamma)
    c = general.corner_strip(pos, leaf.masonry, leaf.t, h, gamma * maximum(gusts))
    form = (
        "Beide Enden sind im Verband mit einer mindestens gleich dicken Querwand zu mauern. Sie "
        "übernimmt nach eigenem Modell den Wind auf {c:eq}, höchstens auf dem halben Pfeiler."
    )
    pos.note(Text(form, c=c))
    return c


def _verify(
    pos: Position, storey: Storey, building: Value | None, wind: Loads, kind: str
) -> list[Pressure]:
    pos.heading("Nachweise")
    floor = storey.floor
    pos.text(
        f"{kind}{', ' + floor.text if floor else ''}. Decken oder Ringbalken halten Kopf und Fuß; "
        "das Gebäude ist ausgesteift."
    )
    if storey.edges > 2:
        pos.note(
            "Die haltenden Querwände sind zug- und druckfest angeschlossen, mindestens h/5 lang "
            "und mindestens t/3 und 11,5 cm dick."
        )
    f_k = storey.leaf.strength(pos)
    if is_simple(pos, storey, building, wind):
        pressures = verify_simply(pos, storey, f_k)
    else:
        if storey.has_slab:
            pos.text(
                "Die Wand steht auf einem Fundament oder auf einer Stahlbetondecke, die nicht "
                "weiter spannt und nicht mehr trägt als die obere."
            )
        pressures = verify_generally(pos, storey, f_k)
    if lifted := {name: s.head for name, s in storey.light.items() if common.lifting(s.head)}:
        pos.heading("Abheben", level=2)
        kit.check_governing(pos, lifted, lambda at, n: common.check_uplift(at, n, LINE, "Wandkopf"))
    return pressures


def _hand_on(pos: Position, foot: Forces, H: Loads, wind: Loads) -> dict[str, Forces]:
    supports = {"A": common.across(foot, wind)}
    if H or wind:
        supports["B"] = Forces(H=H + wind)
    return hand_on(pos, supports, put_on=foot.mean.V, note="A am Fuß, B am Kopf")
