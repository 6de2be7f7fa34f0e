"""The end of a beam that is notched at its support, or tenoned into another."""

from calcdoc.classes import dataclass
from calcdoc.codes import en1995 as ec
from calcdoc.codes._common import titled, unsigned
from calcdoc.codes.en1990 import Forces, Loads
from calcdoc.codes.en1995 import fasteners, joints
from calcdoc.codes.en1995._parameters import GAMMA_JOINT
from calcdoc.codes.en1995.joints import NOTCHED, TENON
from calcdoc.drawing import Drawing
from calcdoc.engine.expr import Value
from calcdoc.engine.functions import minimum
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError, RangeError
from calcdoc.members import kit
from calcdoc.members.kit import Plain
from calcdoc.members.timber_joints import _recorded
from calcdoc.members.timber_joints._demands import Acting, Demands, taken
from calcdoc.members.timber_joints._recorded import Fastening, Piece
from calcdoc.members.timber_joints.parts import Joint, Screw, Wood
from calcdoc.units import cm, kN, kNm, mm


def notched_support(
    pos: Position,
    force: Loads | Forces,
    beam: Wood,
    depth: Plain,
    distance: Plain,
    *,
    screw: Screw | None = None,
    number: int | None = None,
    service_class: int = 2,
    name: str = "",
) -> Joint:
    """A square notch, `depth` deep in the underside, its corner a `distance` from the reaction.

    A `number` of fully threaded screws side by side reinforce it, driven in from below.
    """
    _recorded.begin(pos, name)
    wood, demands = _beam_end(pos, force, beam, service_class)
    given = kit.Given(pos)
    t = given("depth", depth, "t", cm, "Tiefe der Ausklinkung", above=0, at_most=wood.h / 2)
    x = given("distance", distance, "x", cm, "Abstand der Ecke von der Lagerkraft", above=0)
    if screw is None and number is not None:
        raise CalcError("A number of screws needs a screw.")
    fastening = None if screw is None else _reinforcing(pos, screw)
    _recorded.proceed(pos, name)
    h_ef = pos.step("h_ef", wood.h - t, cm, "Resthöhe")
    notch = _Notch(wood, h_ef, x, demands, name)
    text = Text("Ausklinkung {t:cm} tief, ", t=t)
    if fastening is None:
        if service_class == 3:
            raise RangeError("In service class 3 a notch must be reinforced. Give a screw.")
        pos.require(x / wood.h <= 0.4, "unverstärkte Ausklinkung", source=NOTCHED)
        notch.check_rest(pos, ec.notch_factor(pos, wood.section(pos), h_ef, x))
        number, text = 0, text + "unverstärkt"
    else:
        notch.check_rest(pos, None)
        number = notch.reinforce(pos, fastening, number)
        text += "Vollgewinde-" + fastening.label + f", {number} Stück"
    pos.figure(notch.drawing(fastening), name or "System", height=38)
    pos.not_checked("Die Pressung am Auflager.")
    pos.chosen(_recorded.named(name, text))
    return Joint(number, depth=t)


def tenon_joint(
    pos: Position,
    force: Loads | Forces,
    beam: Wood,
    *,
    height: Plain | None = None,
    length: Plain = 50 * mm,
    service_class: int = 2,
    name: str = "",
) -> Joint:
    """A tenon of the beam's width in the middle of its depth, by default a third as high."""
    _recorded.begin(pos, name)
    wood, demands = _beam_end(pos, force, beam, service_class)
    given, h = kit.Given(pos), wood.h
    height = h / 3 if height is None else height
    h_z = given("height", height, "h_Z", cm, "Zapfenhöhe", at_least=h / 3, at_most=0.9 * h)
    l_z = given("length", length, "l_Z", cm, "Zapfenlänge", at_least=15 * mm, at_most=60 * mm)
    _recorded.proceed(pos, name)
    for limit in (h <= 300 * mm, h / wood.b >= 1.5, h / wood.b <= 2.5):
        pos.require(limit, "Zapfen", source=TENON)
    F_k = joints.tenon_resistance(pos, wood.section(pos), h_z, l_z)

    def check(acting: Acting) -> None:
        R = acting.k_mod(wood.mat) * F_k / acting.gamma(GAMMA_JOINT["johansen"])
        acting.pos.check(unsigned(acting["V_d"]) <= R, titled("Zapfen", name), source=TENON)

    demands.govern(pos, check)
    drawing, low, l = Drawing("Ansicht, Maße in cm"), (h.si - h_z.si) / 2, l_z.si
    lower = [(2 * h.si, 0), (0, 0), (0, low), (-l, low)]
    drawing.polygon([*lower, *((x, h.si - y) for x, y in reversed(lower))], fill="light")
    drawing.arrow((-l / 2, low), (0, 1), Text("$V$"), length=6)
    drawing.chain("x", [-l, 0], h, distance=5, unit=cm)
    drawing.chain("y", [0, low, h.si - low, h], 2 * h.si, distance=6, unit=cm)
    pos.figure(drawing, name or "System", height=35)
    pos.not_checked("Der Träger mit dem Zapfenloch, auf Querzug und mit seiner Schwächung.")
    pos.chosen(_recorded.named(name, Text("Zapfen {h:cm .1} hoch, {l:cm} lang", h=h_z, l=l_z)))
    return Joint(depth=h_z)


def _beam_end(
    pos: Position, force: Loads | Forces, beam: Wood, service_class: int
) -> tuple[Piece, Demands]:
    wood = _recorded.single(pos, "beam", beam, ("Träger", ""), service_class)
    V = taken(pos, force, kN, "the end of a beam", V=("V", "Lagerkraft")).V
    return wood, Demands.of(pos, {"V_d": (V, kN, "Lagerkraft")})


def _reinforcing(pos: Position, screw: Screw) -> Fastening:
    _recorded.expect("screw", screw, Screw)
    if screw.thread is not None:
        raise RangeError("A reinforcing screw must be fully threaded.")
    return _recorded.fastening(pos, screw)


@dataclass(frozen=True)
class _Notch:
    wood: Piece
    h_ef: Value
    x: Value
    demands: Demands
    name: str

    def check_rest(self, pos: Position, k_v: Value | None) -> None:
        """Uplift closes the crack, and so needs no `k_v`."""
        mat = self.wood.mat
        rest = ec.section(pos, mat, self.wood.b, self.h_ef, size_effect=False, index="K")
        where = titled("Ausklinkung", self.name)

        def shear(acting: Acting) -> None:
            opening, rare = k_v if acting.size("V_d") > 0 else None, acting.state.accidental
            k_mod, V = acting.k_mod(mat), acting["V_d"]
            ec.check_shear(acting.pos, rest, k_mod, V, k_v=opening, accidental=rare, where=where)

        def bending(acting: Acting) -> None:
            M = acting.pos.step("M_d", acting["V_d"] * self.x, kNm, "Moment an der Ecke")
            k_mod, rare, held = acting.k_mod(mat), acting.state.accidental, ec.Stability()
            ec.check_stresses(
                acting.pos, rest, k_mod, M_y=M, stability=held, accidental=rare, where=where
            )

        self.demands.govern(pos, shear)
        self.demands.govern(pos, bending)

    def reinforce(self, pos: Position, fastening: Fastening, number: int | None) -> int:
        wood, pin, screw = self.wood, fastening.pin, fastening.approval
        assert screw is not None
        assert fastening.length is not None
        below = wood.h - self.h_ef
        l_ad = minimum(below, fastening.length - below, self.h_ef)
        l_ad = pos.step("l_ad", l_ad, mm, "Verankerungslänge", source=NOTCHED)
        pos.require(l_ad >= 4 * pin.d, "Gewinde beiderseits des Risses", source=NOTCHED)
        F_k = fasteners.screw_withdrawal(pos, pin, screw.f_ax, l_ad, wood.density(pos))

        def verify(pos: Position, number: int) -> None:
            n = pos.step("n", number, "", "Schrauben nebeneinander, gewählt")
            title, source = titled("Platz für die Schrauben", self.name), ec.EC5(table="8.6")
            pos.check((5 * n + 3) * pin.d <= wood.b, title, source=source, detailing=True)
            n_ef = fasteners.pulled_number(pos, n)

            def check(acting: Acting) -> None:
                F = joints.notch_tension(acting.pos, acting["V_d"], wood.h, self.h_ef)
                each = minimum(acting.k_mod(wood.mat) * F_k, screw.f_tens)
                R = n_ef * each / acting.gamma(GAMMA_JOINT["johansen"])
                acting.pos.check(F <= R, titled("Verstärkung", self.name), source=NOTCHED)

            self.demands.govern(pos, check, lambda acting: acting.size("V_d") > 0)

        room = max(1, int((wood.b.si / pin.d.si - 3) / 5 + 1e-9))
        numbers = range(1, room + 1) if number is None else [_recorded.whole("number", number)]
        number = kit.choose(pos, "Schrauben", {f"{n} Stück": n for n in numbers}, verify)
        verify(pos, number)
        pos.text(Text("Die Schrauben stehen 4 $d$ von der Ecke und den Seiten, 5 $d$ auseinander."))
        return number

    def drawing(self, fastening: Fastening | None) -> Drawing:
        drawing, h, x = Drawing("Ansicht, Maße in cm"), self.wood.h.si, self.x.si
        t, end = h - self.h_ef.si, -x - min(x, 0.06)
        drawing.polygon([(end, t), (0, t), (0, 0), (2 * h, 0), (2 * h, h), (end, h)], fill="light")
        drawing.arrow((-x, t), (0, 1), Text("$V$"), length=6)
        if fastening is not None and fastening.length is not None:
            a = 4 * fastening.pin.d.si
            drawing.line((a, 0), (a, fastening.length), pen="thick")
            drawing.callout((a, t), "Schrauben", (8, 3))
        drawing.chain("x", [-x, 0], h, distance=5, unit=cm)
        drawing.chain("y", [0, t, h], 2 * h, distance=6, unit=cm)
        return drawing
