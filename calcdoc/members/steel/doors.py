"""The lintel of a door whose jambs are two posts of a gable."""

from collections.abc import Sequence

from calcdoc.classes import dataclass
from calcdoc.codes import en1993 as ec
from calcdoc.codes.en1990 import DEAD, Action, Combinations, Forces, Loads, hand_on
from calcdoc.codes.en1993.catalogue import candidates
from calcdoc.drawing import Drawing, offset
from calcdoc.engine.expr import Value
from calcdoc.engine.functions import maximum, sqrt
from calcdoc.engine.position import Position
from calcdoc.errors import RangeError
from calcdoc.members.kit import Given, Plain, choose, chosen_size
from calcdoc.members.steel._member import deflection_limit, own_weight, take_section
from calcdoc.members.steel._portal_bracing import greatest
from calcdoc.members.steel.halls import Hall, HallWind
from calcdoc.units import kN, kNm, m, mm


@dataclass(frozen=True)
class DoorFrame:
    """The `lintel` lies at the door's `height`, and puts `jamb` on each of its two posts."""

    lintel: ec.Section
    width: Value
    height: Value
    jamb: Forces


@dataclass(frozen=True)
class _Lintel:
    """The weight `g` hangs `e` beside the axis. `w` and `w_d` are the wind, rare and design."""

    steel: ec.Steel
    length: Value
    g: Value
    e: Value
    w: Value
    w_d: Value
    ratio: Value

    def verify(self, pos: Position, section: ec.Section) -> Value:
        """Gives the line load with its own weight."""
        if not isinstance(section, ec.Box) or section.h.si != section.b.si:
            raise RangeError("The lintel of a door is a square hollow section, such as 'QRO'.")
        L, E = self.length, self.steel.E
        g = pos.step("g", self.g + own_weight(pos, section), kN / m, "lotrechte Last")
        dead = Loads({DEAD: g})
        g_d = Combinations(pos, dead).maximum("g_d", dead, kN / m).value
        M_y = pos.step("M_y_Ed", g_d * L**2 / 8, kNm, "aus Eigenlast")
        M_z = pos.step("M_z_Ed", self.w_d * L**2 / 8, kNm, "aus Wind")
        V = pos.step("V_z", g_d * L / 2, kN, "aus Eigenlast")
        H = pos.step("V_y", self.w_d * L / 2, kN, "aus Wind")
        T = pos.step("T_Ed", V * self.e, kNm, "Torsion, ganze Last ausmittig")
        flow = pos.step("V_T", T / (section.b - section.t_w), kN, "Schubfluss in zwei Wänden")
        member = ec.classify(pos, self.steel, section, 0, across=True)
        ec.check_section(pos, member, M_y_Ed=M_y, V_Ed=V + flow, M_z_Ed=M_z, V_y_Ed=H + flow)
        sag = 5 * sqrt(g**2 + self.w**2) * L**4 / (384 * E * section.I_y)
        ec.check_deflection(pos, pos.step("w_res", sag, mm, "seltene Kombination"), L, self.ratio)
        pos.heading("Anschluss", level=2)
        e_S = pos.step("e_S", section.b + 60 * mm, mm, "Abstand der beiden Schrauben")
        F = pos.step("F_v_Ed", sqrt(V**2 + H**2) / 2 + T / e_S, kN, "je Schraube")
        bolt = ec.bolt(pos, "M16", "8.8", "Torriegel")
        ec.check_bolt(pos, bolt, F_v_Ed=F)
        t = chosen_size(pos, "t_min", 4 * mm, mm, "dünnstes Blech, auch der Stützensteg")
        edge = chosen_size(pos, "e_1", 30 * mm, mm, "Randabstand")
        plate = ec.bearing(pos, self.steel, bolt, t, e_1=edge, e_2=edge)
        pos.check(F <= plate.F_b_Rd, "Lochleibung", source=ec.JOINTS(table="3.4"))
        return g


def door_frame(
    pos: Position,
    hall: Hall,
    wind: HallWind,
    height: Plain,
    weight: Plain,
    *,
    casing: Plain = "0,6 m",
    action: Action = DEAD,
    profile: str | Sequence[str] = "QRO",
    steel: ec.Steel | str = "S235",
    deflection_ratio: Plain = 300,
    sheet: Position | None = None,
) -> DoorFrame:
    """A roller door of this `weight` per area, in a bay beside the middle post of a gable.

    Its leaf spans between the posts as the wall does, so they get no more wind. The lintel carries
    the rolled-up leaf in a square `casing`, and the wind on that. Its weight is handed on as this
    `action`: a variable one keeps it from holding down posts that do not have it.
    """
    given, (count, names) = Given(pos), candidates(profile)
    if count > 1:
        raise RangeError("The lintel of a door is one profile.")
    pos.heading("System und Einwirkungen")
    pos.text(
        "Zwei Giebelstützen und der Torriegel bilden den Rahmen. Das Tor spannt von Stütze zu "
        "Stütze; sein Wind und der des Riegels sind im Wind auf die Stützen enthalten. Der "
        "Riegel trägt als Einfeldträger das aufgerollte Tor und den Wind auf dessen Kasten."
    )
    grade = ec.steel(pos, steel, "Torriegel") if isinstance(steel, str) else steel
    b = pos.step("b_T", hall.post_spacing, m, "Torbreite, Achsmaß")
    h = given("height", height, "h_T", m, "Torhöhe", above=0)
    g_T = given("weight", weight, "g_T", kN / m**2, "Tor mit Antrieb", at_least=0)
    c = given("casing", casing, "h_K", m, "Höhe und Tiefe des Kastens", above=0)
    ratio = deflection_limit(given, deflection_ratio)
    pos.figure(_system(hall, b, h), "System, Maße in m", height=45)
    pos.check(h + c <= hall.height, "Tor und Kasten unter der Traufe", detailing=True)
    g = pos.step("g_Tor", g_T * h, kN / m, "aufgerolltes Tor")
    sizes = wind.post.map(abs) * c
    usual = [w for case, w in sizes.items() if case.action.rules.kind == "variable"]
    w = pos.step("w_k", maximum(usual), kN / m, "Wind auf den Kasten")
    w_d = greatest(pos, "w_d", sizes, "Wind auf den Kasten")
    lintel = _Lintel(grade, b, g, pos.step("e_T", c / 2, m, "Ausmitte"), w, w_d, ratio)

    pos.heading("Torriegel")
    options = {name: name for name in names}
    name = choose(pos, "Profil", options, lambda at, one: lintel.verify(at, take_section(at, one)))
    section = take_section(pos, name, sheet)
    V = Loads({action: lintel.verify(pos, section) * b / 2})
    handed = hand_on(pos, {"A": Forces(V), "B": Forces(V)}, put_on=V * 2)
    pos.chosen(
        f"Torriegel {name}, {grade.name}; je Ende Stirnplatte 10 mm, ringsum verschweißt, mit "
        "2 M16 8.8 am Stützensteg"
    )
    jamb = Loads({action: maximum([one.V[action] for one in handed.values()])})
    return DoorFrame(section, b, h, Forces(jamb))


def _system(hall: Hall, b: Value, h: Value) -> Drawing:
    drawing = Drawing()
    drawing.rectangle((0, 0), (b, h), pen="none", fill="light")
    for x in (0, b.si):
        drawing.line((x, 0), (x, hall.height), pen="thick")
        drawing.support((x, 0))
    drawing.line((0, h), (b, h), pen="thick")
    drawing.label(offset((b / 2, h), 0, 1), "Torriegel", "n")
    drawing.chain("x", [0, b], 0, distance=-10)
    drawing.chain("y", [0, h], b, distance=7)
    return drawing
