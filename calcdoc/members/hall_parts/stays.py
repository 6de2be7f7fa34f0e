"""What holds a portal's inner flanges: stays to the purlins, and to struts along the eaves."""

from collections.abc import Sequence
from typing import TypeAlias

from calcdoc.classes import dataclass
from calcdoc.codes import en1993 as ec
from calcdoc.codes.en1990 import DEAD, Forces, Loads, hand_on
from calcdoc.codes.en1993._rules import GAMMA_M2
from calcdoc.codes.en1993.restraints import restraint_demand
from calcdoc.drawing import Drawing
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.functions import maximum, minimum, sqrt
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.members import kit
from calcdoc.members.hall_parts._common import most, plain_bolt, size
from calcdoc.members.hall_parts._tabs import Lap, joined
from calcdoc.members.steel import PortalFrame, PurlinForces, _design
from calcdoc.members.steel._member import own_weight, take_section
from calcdoc.members.steelwork import _bars
from calcdoc.members.steelwork._shapes import outline
from calcdoc.units import kN, kNm, m, mm

# Each angle with the diameter of the two bolts at each of its ends.
_ANGLES = {"L 45x5": 12, "L 50x5": 12, "L 60x6": 16, "L 70x7": 20, "L 80x8": 20, "L 100x10": 24}
_Strut: TypeAlias = tuple[ec.Section, Value, Value]  # with its weight, and its design weight


@dataclass(frozen=True)
class Stays:
    """`holding` and `purlins` are for the `holding` and the `profile` of `steel.purlin`.

    A stay holds the `flange` force with the sideways `force`.
    """

    section: ec.Section
    holding: PurlinForces
    purlins: list[str]
    flange: Value
    force: Value


@dataclass(frozen=True)
class EavesStruts:
    """`weight` is that of one strut, which the columns take to the footings. `t` is its flat's."""

    section: ec.Section
    stay: ec.Section
    weight: Forces
    t: Value


@dataclass(frozen=True)
class _Held:
    """A flange that lies `lever` from the bar to which a stay under 45° ties it."""

    frame: PortalFrame
    lever: Value
    F: Value
    k: Value

    def stay(self, pos: Position, sheet: Position | None) -> tuple[ec.Section, Text]:
        l = pos.step("l_St", sqrt(2) * self.lever, m, "Länge der Strebe")
        N = pos.step("N_St", sqrt(2) * self.F, kN, "Zug oder Druck in der Strebe")
        steel = self.frame.steel

        def verify(
            at: Position, name: str, listed: Position | None = None
        ) -> tuple[ec.Section, Text]:
            angle, d = take_section(at, name, listed, "St"), _ANGLES[name]
            at.check(N <= _buckling(at, steel, angle, l, N), "Knicken der Strebe")
            bolt = plain_bolt(at, d)
            e = size(at, "e_1", _design.up(2 * d, 5), "Randabstand")
            p = size(at, "p_1", _design.up(3.2 * d, 10), "Lochabstand")
            holes = ec.bearing(at, steel, bolt, angle.t_w, e_1=e, e_2=0.45 * angle.b, p_1=p)
            net = 0.4 * (angle.A - bolt.d_0 * angle.t_w) * steel.f_u / at.parameter(GAMMA_M2)
            N_u = at.step("N_u_Rd", net, kN, "Nettoquerschnitt", source=ec.JOINTS("3.10.3"))
            at.check(N <= minimum(2 * bolt.F_v_Rd, 2 * holes.F_b_Rd, N_u), "Anschluss der Strebe")
            t, b = size(at, "t_K", 10, "Knotenblech"), size(at, "b_K", 6 * d, "seine Breite")
            a = size(at, "a_K", 5, "seine Kehlnaht")
            ec.check_fillet_weld(at, steel, N, a, b, 2, where="Knotenblech")
            form = (
                "{name} unter 45°, je Ende 2 Passschrauben {bolt} an Blech {b:bare} × {t}, {a:eq}"
            )
            return angle, Text(form, name=name, bolt=bolt.name, b=b, t=t, a=a)

        return verify(pos, kit.choose(pos, "Strebe", {n: n for n in _ANGLES}, verify), sheet)

    def check_stiffness(self, pos: Position, stay: ec.Section, I: Expr, arm: Value) -> None:
        """The flange lies `arm` from the axis of the bar, whose far stay has half the force."""
        E, a, h = self.frame.steel.E, self.frame.hall.spacing, self.lever
        soft = 5 * arm**2 * maximum(a - h, a / 2) / (12 * E * I) + 2 * sqrt(2) * h / (E * stay.A)
        k = pos.step("k_vorh", 1 / soft, kN / m, "Feder aus Biegung und Strebe")
        pos.check(self.k <= k, "Steifigkeit der Halterung")

    def moment(self, pos: Position) -> Value:
        text = "Moment in Feldmitte, mit der Strebe des Giebelrahmens"
        return pos.step("M_St", 0.75 * self.F * self.lever, kNm, text)


@derivation
def _buckling(pos: Position, steel: ec.Steel, angle: ec.Section, l: Value, N: Value) -> Expr:
    member = ec.classify(pos, steel, angle, N, bending=False, index="St")
    y, z = (ec.flexural_buckling(pos, member, axis, l, index="St") for axis in ("y", "z"))
    return pos.step("N_b_Rd_St", minimum(y.N_b_Rd, z.N_b_Rd), kN, "Knicktragfähigkeit der Strebe")


def _drawing(
    held: ec.Section, bar: tuple[str, float], stay: ec.Section, *, on_top: bool
) -> Drawing:
    """The bar lies on the outer flange, or else in its plane."""
    drawing = Drawing("Schnitt durch den Riegel" if on_top else "Grundriss")
    h, (name, depth), x = held.h.si, bar, 0 if on_top else held.b.si / 2
    gap, top = (0.005, depth) if on_top else (x + 0.13, depth / 2)
    if not on_top:
        drawing.rectangle((-gap, -0.05), (gap, 0.05), pen="thin")
    outline(drawing, held, (0, -h / 2))
    for start, end in ((-gap - 0.2, -gap), (gap, x + h + 0.35)):
        drawing.rectangle((start, top - depth), (end, top), fill="light")
    low, high, w = (x + 0.04, 0.05 - h), (x + h + 0.02, 0.03), stay.b.si / 8**0.5
    drawing.rectangle((0.01, 0.02 - h), (x + 0.11, 0.12 - h), pen="thin")
    corners = [(low, -w), (high, -w), (high, w), (low, w)]
    drawing.polygon([(s + u, y - u) for (s, y), u in corners], fill="grey")
    for (s, y), way in ((low, 1), (high, -1)):
        for u in (0.015, 0.045):
            drawing.circle((s + way * u, y + way * u), 0.007, fill="white")
    drawing.label((x + h / 2, top), name, "n")
    drawing.callout((x + h / 2 + 0.03, 0.04 - h / 2), stay.name, (8, -5))
    drawing.label((0, -h - 0.02), held.name, "s")
    drawing.chain("y", [-h, 0], -gap - 0.2, unit=mm)
    return drawing


def flange_stays(
    pos: Position,
    frame: PortalFrame,
    holding: PurlinForces,
    *,
    purlins: str | Sequence[str] = "IPE",
    sheet: Position | None = None,
) -> Stays:
    """One stay from each purlin to the rafter's lower flange. It tells what the purlins need."""
    hall, r = frame.hall, frame.rafter
    pos.heading("System und Kräfte")
    pos.text(
        "An jeder Pfette hält eine zug- und druckfeste Strebe den Untergurt. Alle Streben weisen "
        "zum selben Giebel, nur die dieses Giebelrahmens nach innen. Die größte Gurtkraft wird "
        "mit dem größten Hebel angesetzt. Die Strebe biegt die Pfette und belastet sie ausmittig "
        "in Längsrichtung."
    )
    deep = frame.haunch.h - (frame.haunch.h - r.h) * hall.purlin_spacing / frame.haunch_length
    lever = pos.step("h_St", deep - r.t_f, mm, "Hebel an der ersten Pfette")
    # Along the haunch the moment falls at least linearly, so one of its ends governs.
    ends = abs(frame.eaves.M) / (frame.haunch.h - r.t_f), abs(frame.rafter_M) / (r.h - r.t_f)
    N_f = pos.step("N_f", maximum(*ends) + frame.eaves.N_c / 2, kN, "Kraft im Druckgurt")
    held = _Held(frame, lever, *restraint_demand(pos, N_f, hall.purlin_spacing))
    pos.heading("Strebe")
    stay, text = held.stay(pos, sheet)
    pos.heading("Pfette")

    def verify(at: Position, name: str, listed: Position | None = None) -> ec.Section:
        purlin = take_section(at, name, listed, "P")
        arm = at.step("z_St", lever + (r.t_f + purlin.h) / 2, mm, "Untergurt bis Pfettenachse")
        held.check_stiffness(at, stay, purlin.I_y, arm)
        return purlin

    # A smaller web has no room for the two bolts of its cleat.
    names = [n for n in _design.candidates(purlins) if ec.profile(pos.trial(), n).h.si > 0.13]
    name = kit.choose(pos, "Kleinste Pfette", {n: n for n in names}, verify)
    purlin = verify(pos, name, sheet)
    holding = PurlinForces(
        pos.step("N_c_St", holding.compression + held.F, kN, "Druck in der Pfette"),
        pos.step("N_t_St", holding.tension + held.F, kN, "Zug in der Pfette"),
        pos.step("M_Pf", maximum(held.moment(pos), holding.moment), kNm, "Moment in der Pfette"),
    )
    view = _drawing(r, ("Pfette", purlin.h.si), stay, on_top=True)
    pos.figure(view, "System, Maße in mm", height=45)
    pos.chosen("Flanschstreben " + text + f"; Pfetten mindestens {name}")
    return Stays(stay, holding, names[names.index(name) :], N_f, held.F)


def eaves_struts(
    pos: Position,
    frame: PortalFrame,
    *,
    profile: str | Sequence[str] = "QRO",
    sheet: Position | None = None,
) -> EavesStruts:
    """Hollow struts that tie each column's head to the bracing, and stays to its inner flange."""
    hall, c, steel, a = frame.hall, frame.column, frame.steel, frame.hall.spacing
    pos.heading("System und Kräfte")
    pos.text(
        "Traufriegel liegen in allen Feldern mit ihrer Achse in der Ebene der Außenflansche und "
        "führen die Stielköpfe zum Wandverband; angesetzt wird dessen ganze Kraft. Je eine Strebe "
        "hält den Innenflansch am Untergurt der Voute. So entsteht das Gabellager der Rahmenecke."
    )
    lever = pos.step("h_St", c.h - c.t_f, mm, "Abstand der Flansche")
    force = abs(frame.eaves.M) / lever + abs(frame.foot_N) / 2
    N_f = pos.step("N_f", force, kN, "Kraft im Druckgurt")
    L = 2 / (1 / hall.height + 1 / hall.purlin_spacing)
    L = pos.step("L_m", L, m, "Mittel der Gurtlängen bis zum Fuß und zur ersten Pfette")
    F, k = restraint_demand(pos, N_f, L)
    N = pos.step("N_Ed", frame.wall_load + F, kN, "Zug oder Druck im Traufriegel")
    pos.text(
        "Der Verbandsknoten liegt in Stegmitte. Jeder Stiel des Verbandsfeldes erhält die halbe "
        "Kraft mit dem halben Flanschabstand als Hebel; die Strebe nimmt dieses Drehmoment auf. "
        "Den Versatz in der Höhe enthält der Nachweis der Stiele."
    )
    F = pos.step("F_Vs", F + frame.wall_load / 4, kN, "Haltekraft mit dem Versatz")
    held = _Held(frame, lever, F, k)
    M_St = held.moment(pos)
    pos.heading("Strebe")
    stay, text = held.stay(pos, sheet)
    pos.heading("Traufriegel")

    def verify(at: Position, name: str, listed: Position | None = None) -> _Strut:
        _bars.section(at.trial(), name, (ec.Box, ec.Tube))
        s = take_section(at, name, listed)
        weight = own_weight(at, s)
        g = most(at, "g_d", Loads({DEAD: weight}), kN / m, "Eigenlast")
        M = at.step("M_Ed", g * a**2 / 8, kNm, "aus Eigenlast")
        member = ec.classify(at, steel, s, N, across=True)
        y, z = (ec.flexural_buckling(at, member, axis, a) for axis in ("y", "z"))
        # At the stay, the moment is a third greater than in the middle.
        ec.check_interaction(at, member, y, z, None, N_Ed=N, M_y_Ed=M, M_z_Ed=4 * M_St / 3)
        held.check_stiffness(at, stay, s.I_z, lever)
        return s, weight, g

    taken = kit.choose(pos, "Traufriegel", _bars.names(profile, ""), verify)
    s, g, g_d = verify(pos, taken, sheet)
    pos.heading("Anschluss am Stiel")
    pos.text(
        "Der Flachstahl liegt waagerecht, verbreitert sich zum Profil und geht durch zwei "
        "geschlitzte Wände. Quer erhält er die Haltekraft der Strebe und die Eigenlast."
    )
    across = held.F, pos.step("G_Ed", g_d * a / 2, kN, "Eigenlast je Ende")
    lap = Lap(steel, N, "Traufriegel", pressed=True, across=across)
    tab, end = joined(pos, lap, s.t_w, s.h)
    views = [_drawing(c, (s.name, s.b.si), stay, on_top=False), tab.drawing("Ende", s.name, s.h.si)]
    pos.figure(views, "System, Maße in mm", height=45)
    own = Loads({DEAD: g * a})
    weight = hand_on(pos, {"Stiele": Forces(own)}, put_on=own)["Stiele"]
    pos.chosen(f"Traufriegel {s.name}, {steel.name}; " + end + "; Streben " + text)
    return EavesStruts(s, stay, weight, tab.t)
