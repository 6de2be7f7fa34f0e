"""The joints of a pair of rafters: ridge, feet and collar."""

from collections.abc import Sequence
from dataclasses import replace

from calcdoc.classes import dataclass
from calcdoc.codes import en1995 as ec
from calcdoc.codes.en1990 import Forces
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Operand, Value, lift
from calcdoc.engine.functions import cos, maximum, sin
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError
from calcdoc.frames import reaction
from calcdoc.members import kit
from calcdoc.members.timber._bearings import shortest_contact
from calcdoc.members.timber._strength import LoadClass, Strength
from calcdoc.members.timber_joints import Bolt, Connector, Dowel, Nail, Wood, dowel_joint
from calcdoc.members.timber_roofs import _joints
from calcdoc.members.timber_roofs._model import Model
from calcdoc.units import cm, deg, kN, mm


@dataclass(frozen=True)
class RoofJoints:
    """Makers' connectors at the `ridge` and at each `foot`, and the fastener of a `collar`.

    At the foot, `H` takes the thrust and `up` the uplift. At the ridge, `up` pulls the plumb cut
    open and `H` shears it. The timbers bear directly in both places.
    """

    ridge: Connector
    foot: Connector
    collar: Bolt | Dowel | Nail = Bolt(12 * mm)

    def recorded(self, given: kit.Given) -> "RoofJoints":
        """The fastener's sizes, since trials need them."""
        if not isinstance(pin := self.collar, Bolt | Dowel | Nail):
            raise CalcError("A collar is joined with a Bolt, a Dowel or a Nail.")
        pin = replace(pin, d=given("fastener.d", pin.d, "d", mm, "Verbindungsmittel", above=0))
        if isinstance(pin, Nail):
            length = given("fastener.length", pin.length, "l_S", mm, "Nagellänge", above=0)
            pin = replace(pin, length=length)
        return replace(self, collar=pin)


@dataclass(frozen=True)
class Joined:
    """A solved roof. `left` are the members of its left rafter."""

    joints: RoofJoints
    model: Model
    classes: Sequence[LoadClass]
    pitch: Value
    left: Sequence[str]

    @property
    def _rafter(self) -> ec.Section:
        return self.model.members[self.left[0]].timber.section

    def check_collar(self, pos: Position, member: str) -> None:
        """Its fasteners, and the rafter with their holes."""
        rafter, plank = self._rafter, self.model.members[member].timber.section
        joint = dowel_joint(
            pos,
            _joints.at_end(pos, self.model, (member, "start")),
            Wood(plank.b, plank.h, plank.mat.name, count=2),
            Wood(rafter.b, rafter.h, rafter.mat.name),
            self.joints.collar,
            angle=self.pitch,
            service_class=rafter.mat.service_class,
            members_checked=True,
            name="Kehlbalkenanschluss",
        )
        if joint.depth is not None and joint.pattern is not None:
            lost = joint.depth / rafter.h
            if joint.pattern[1] > 1:  # holes near the edges take more of W than of the area
                y = rafter.h / 2 - 3 * lift(self.joints.collar.d)
                lost *= maximum(1, 12 * (y / rafter.h) ** 2)
            width = pos.step("b_n", rafter.b * (1 - lost), cm, "Ersatzbreite")
            net = ec.section(pos, rafter.mat, width, rafter.h, size_effect=False, index="n")
            weakened = Strength(net, self.model.effects(*self.left), self.classes)
            weakened.check_weakened(pos, self.left[:1], "Sparren am Kehlbalken", "Nettoquerschnitt")

    @derivation
    def check_ends(self, pos: Position) -> list[str]:
        """Returns the connectors in words."""
        pos.heading("First und Fuß")
        model, rafter, alpha = self.model, self._rafter, self.pitch
        ridge = _joints.Fixing("First", "ridge", self.joints.ridge, contact=True)
        foot = _joints.Fixing("Fuß", "foot", self.joints.foot, contact=True)

        def at_ridge(pos: Position) -> Forces:
            end = _joints.at_end(pos, model, (self.left[-1], "end"))
            H, V = end.V * cos(alpha) - end.H * sin(alpha), end.V * sin(alpha) + end.H * cos(alpha)
            return Forces(H, V)

        def at_foot(pos: Position) -> Forces:
            V, H = (_joints.by_case(pos, model, f"{c}_F", reaction("A", c)) for c in ("V", "H"))
            return Forces(V, H)

        words = [ridge.check(pos, rafter.mat, {"First": at_ridge})]
        self._check_plumb_cut(pos)
        return [*words, foot.check(pos, rafter.mat, {"A": at_foot})]

    @derivation
    def check_seat(self, pos: Position) -> Text:
        """Under an overhang it is a birdsmouth. Returns it in words."""
        model, rafter, alpha = self.model, self._rafter, self.pitch
        angle = pos.step("beta", 90 * deg - alpha, deg, "Winkel zwischen Auflast und Faser")

        def check(pos: Position, length: Operand) -> None:
            contact = ec.bearing(pos, rafter, length, 2 * rafter.h, angle=angle)
            _joints.check_contact(pos, model, self.classes, {"Fuß": (reaction("A"), 1)}, contact)

        if "L" not in model.nodes:
            seat = shortest_contact(pos, "l_A", "Auflagerlänge", check)
            check(pos, seat)
            return Text("Auflagerlänge {l:cm}", l=seat)
        pos.heading("Kerve am Fuß", level=2)
        depths = {f"{t} cm": t * cm for t in range(3, 7) if t == 3 or 0.03 * t <= rafter.h.si}
        depth = kit.choose(pos, "Kerve", depths, lambda p, t: check(p, t / sin(alpha)))
        t = kit.chosen_size(pos, "t", depth, cm, "Tiefe der Kerve")
        pos.refuse_unless(t <= rafter.h / 3, "A birdsmouth may take a third of the depth")
        check(pos, seat := pos.step("l_A", t / sin(alpha), cm, "waagerechte Auflagerlänge"))
        self._check_notch(pos, t, seat)
        return Text("Kerve {t:eq}, Auflagerlänge {l:cm .1}", t=t, l=seat)

    def _check_notch(self, pos: Position, t: Value, seat: Value) -> None:
        """The thrust passes the middle of what is left by half the depth of the cut."""
        rafter, effects = self._rafter, self.model.effects("L-A", self.left[0])
        rest = pos.step("h_R", rafter.h - t, cm, "Resthöhe an der Kerve")
        core = pos.step("h_e", rest - t, cm, "mittig gedrückter Teil davon")
        cut, centred = (
            ec.section(pos, rafter.mat, rafter.b, h, size_effect=False, index=index)
            for h, index in ((rest, "R"), (core, "e"))
        )
        bent = Strength(centred, effects, self.classes)
        bent.check_weakened(pos, ["L-A"], "Biegung über dem Auflager", "Kerve")
        k_v = ec.notch_factor(pos, rafter, rest, seat / 2)
        Strength(cut, effects, self.classes).check_shear(pos, k_v)

    def _check_plumb_cut(self, pos: Position) -> None:
        """The greatest axial and shear force together bound the horizontal one."""
        rafter, alpha, member = self._rafter, self.pitch, self.left[-1]
        contact = ec.bearing(pos, rafter, rafter.h / (2 * cos(alpha)), 0 * cm, angle=alpha)

        def check(pos: Position, one: LoadClass) -> None:
            effects, loads = self.model.effects(member), one.combinations
            N = effects.extreme(pos, "N_d", "N", loads, "am First", sense="min", at="end")
            V = effects.extreme(pos, "V_d", "V", loads, "am First", at="end")
            H = pos.step("H_d", abs(N) * cos(alpha) + abs(V) * sin(alpha), kN, "auf halbem Schnitt")
            where = f"First, {one.title}"
            ec.check_bearing(pos, contact, one.k_mod, H, accidental=one.accidental, where=where)

        kit.check_governing(pos, {one.title: one for one in self.classes}, check)
