"""A strut that is let into another timber with a front, heel or double step."""

import math
from typing import NamedTuple

from calcdoc.classes import dataclass
from calcdoc.codes import en1995 as ec
from calcdoc.codes._common import Steps, one_of, rounded_up, titled
from calcdoc.codes.en1990 import Forces, Loads
from calcdoc.codes.en1995._parameters import CRACKED_SHEAR
from calcdoc.codes.en1995.joints import STEP, Face, deepest_step, step_resistance
from calcdoc.drawing import Drawing
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import cos, floor, maximum, minimum, sin, total
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.members import kit
from calcdoc.members.kit import Plain
from calcdoc.members.timber_joints._demands import Acting, Demands, taken
from calcdoc.members.timber_joints._recorded import Piece, begin, named, proceed, single
from calcdoc.members.timber_joints.connectors import fasten, product
from calcdoc.members.timber_joints.parts import Connector, Joint, Wood
from calcdoc.units import cm, deg, kN, kNm, m, mm
from calcdoc.units.numbers import format_number

_KINDS = {"front": "Stirnversatz", "heel": "Fersenversatz", "double": "Doppelter Versatz"}


class _Cut(NamedTuple):
    kind: str
    depth: Operand


def step_joint(
    pos: Position,
    force: Loads | Forces,
    strut: Wood,
    chord: Wood,
    angle: Plain,
    *,
    kind: str | None = None,
    depth: Plain | None = None,
    end: Plain | None = None,
    length: Plain | None = None,
    two_sided: bool = False,
    tie: Connector | None = None,
    service_class: int = 2,
    members_checked: bool = False,
    name: str = "",
) -> Joint:
    """A `strut` under an axial `force`, compression positive, at an `angle` to its `chord`.

    The `kind` is "front", "heel" or "double"; left out, it is a front step while one suffices.
    `end` is the timber beyond the step, and `length` the strut's buckling length. A chord may be
    cut on both sides, `two_sided`. Tension fails a check unless a `tie` takes it as `up`. Say
    `members_checked` if you check both timbers with the `depth` and `eccentricity` returned.
    """
    begin(pos, name)
    given = kit.Given(pos)
    gamma = given("angle", angle, "gamma", deg, "Winkel", at_least=15 * deg, at_most=75 * deg)
    first = single(pos, "strut", strut, ("Strebe", "D"), service_class)
    second = single(pos, "chord", chord, ("Gurt", "G"), service_class)
    if kind is not None:
        one_of(kind, _KINDS, "kind of step joint")
    t = None if depth is None else given("depth", depth, "t_v", cm, "Versatztiefe", at_least=1 * cm)
    l_v = None if end is None else given("end", end, "l_v", cm, "Vorholzlänge", above=0)
    l = None if length is None else given("length", length, "l_D", m, "Knicklänge", above=0)
    S = taken(pos, force, kN, "a step joint", V=("S", "Strebenkraft")).V
    demands = Demands.of(pos, {"S_d": (S, kN, "Strebenkraft, Druck positiv")})
    made = None if tie is None else product(pos, "tie", tie, name)

    proceed(pos, name)
    deepest = deepest_step(pos, second.h, gamma, two_sided=two_sided)
    b = pos.step("b_v", minimum(first.b, second.b), cm, "Breite des Versatzes")
    joint = _Joint(first, second, gamma, b, deepest, l_v, l, demands, name)
    cut = kit.choose(pos, "Versatz", _cuts(kind, t, deepest), joint.verify, ordered=False)
    faces, l_v, e = joint.verify(pos, cut)
    if made is not None:
        number = fasten(pos, Forces(S), made, first.mat, range(1, 3))
    elif demands.reaches("S_d", -1):
        demands.govern(pos, joint.check_pressed, lambda acting: acting.size("S_d") < 0)
    pos.figure(joint.drawing(faces, l_v), name or "System", height=42)
    t = list(faces.values())[-1]
    if not members_checked:
        pos.not_checked("Der um {t} geschwächte Gurt unter seinen übrigen Schnittgrößen.", t=t)
        if l is None:
            pos.not_checked("Das Knicken der Strebe mit der Ausmitte des Versatzes.")
    depths = Text("{t:cm}", t=t)
    if cut.kind == "double":
        depths = Text("{t:cm bare} und ", t=faces["front"]) + depths
    held = "Bolzen M12 zur Lagesicherung" if made is None else f"{number} × {made.name}"
    text = Text(f"{_KINDS[cut.kind]}, $t_v$ = ") + depths + Text(", Vorholz {l:cm}, ", l=l_v) + held
    pos.chosen(named(name, text))
    return Joint(kind=cut.kind, depth=t, end=l_v, eccentricity=e)


def _cuts(kind: str | None, depth: Value | None, deepest: Value) -> dict[str, _Cut]:
    """In steps of 5 mm."""
    most = max(2, math.floor(deepest.to_float(mm) / 5 + 1e-9))
    cuts = {}
    for one in ("front", "double") if kind is None else (kind,):
        least = 5 if one == "double" else min(4, most)
        halves = range(least, max(most, least if kind else 0) + 1)
        for t in [lift(n / 2 * cm) for n in halves] if depth is None else [depth]:
            size = format_number(round(t.to_float(cm), 2))
            cuts[f"{_KINDS[one]} {size} cm"] = _Cut(one, t)
    return cuts


@dataclass(frozen=True)
class _Joint:
    strut: Piece
    chord: Piece
    angle: Value
    b: Value
    deepest: Value
    end: Value | None
    length: Value | None
    demands: Demands
    name: str

    def verify(self, pos: Position, cut: _Cut) -> tuple[dict[Face, Value], Value, Value]:
        """The depth of each face, the end timber and the strut's eccentricity."""
        t = kit.chosen_size(pos, "t_v", cut.depth, cm, "Versatztiefe")
        pos.check(t <= self.deepest, self._titled("Versatztiefe"), source=STEP, detailing=True)
        faces: dict[Face, Value] = {"front": t} if cut.kind == "front" else {"heel": t}
        h, slant = self.strut.h, self.angle / 2 if cut.kind == "front" else self.angle
        pos.refuse_unless(t / cos(slant) <= h, "The step is deeper than its strut allows")
        if cut.kind == "double":
            pos.refuse_unless(t >= 2 * cm, "A double step is at least 2 cm deep")
            front = floor(minimum(0.8 * t, t - 1 * cm) / (5 * mm)) * (5 * mm)
            faces = {"front": pos.step("t_v_1", front, cm, "Tiefe der Stirn", source=STEP), **faces}
        end = self.end
        if end is None:
            full = maximum(rounded_up(8 * next(iter(faces.values())), 1 * cm), 20 * cm)
            end = pos.step("l_v", full, cm, "Vorholzlänge", source=STEP)
        else:
            pos.check(end >= 20 * cm, self._titled("Vorholzlänge"), source=STEP, detailing=True)
        # Both faces of a double step carry; the front alone bounds its eccentricity.
        top = faces["front"] if "front" in faces else t / cos(self.angle)
        e = pos.step("e_D", (h - top) / 2, cm, "Ausmitte in der Strebe")

        def pressed(acting: Acting) -> bool:
            return acting.size("S_d") > 0

        self.demands.govern(pos, lambda acting: self._check(acting, faces, end, e), pressed)
        return faces, end, e

    def _check(self, acting: Acting, faces: dict[Face, Value], end: Value, e: Value) -> None:
        """All checks grow with S/k_mod, so one state governs them all."""
        pos, S, chord, is_double = acting.pos, acting["S_d"], self.chord, len(faces) > 1
        timbers = {one.mat.name: one for one in (self.strut, chord)}
        carried: list[Expr] = []
        for i, (face, t) in enumerate(faces.items(), 1):
            found = []
            for one in timbers.values():
                marks = [str(i)] if is_double else []
                index = "_".join([*marks, one.index] if len(timbers) > 1 else marks)
                strength = one.strengths(acting)
                found.append(step_resistance(strength, face, self.b, t, self.angle, index))
            carried.append(found[0] if len(found) == 1 else minimum(found))
        pos.check(S <= total(carried), self._titled("Druck im Versatz"), source=STEP)

        cracked = pos.parameter(CRACKED_SHEAR[chord.mat.product])
        f_v = chord.strengths(acting)("v_cr", cracked, "Schubfestigkeit mit Rissen")
        H = pos.step("H_d", S * cos(self.angle), kN, "Kraft längs des Gurts")
        t, behind = list(faces.values())[-1], end
        if is_double:
            share, shears = H * carried[0] / total(carried), minimum(end, 8 * faces["front"])
            pos.check(share <= self.b * shears * f_v, self._titled("Vorholz, Stirn"), source=STEP)
            heel = end + (self.strut.h - t * cos(self.angle)) / sin(self.angle)
            behind = pos.step("l_v_2", heel, cm, "Vorholzlänge der Ferse")
        pos.check(H <= self.b * minimum(behind, 8 * t) * f_v, self._titled("Vorholz"), source=STEP)
        self._check_strut(acting, pos.step("M_d", S * e, kNm, "Versatzmoment"))

    def _check_strut(self, acting: Acting, M: Value) -> None:
        pos, section, l = acting.pos, self.strut.section(acting.pos), self.length
        ec.check_stresses(
            pos,
            section,
            acting.k_mod(section.mat),
            M_y=M,
            N=acting["S_d"],
            stability=ec.Stability()
            if l is None
            else ec.stability(pos, section, l_y=l, l_z=l, l_ef=l),
            accidental=acting.state.accidental,
            where=self._titled("Strebe"),
        )

    def check_pressed(self, acting: Acting) -> None:
        pull = Steps(acting.pos, "")("Z_d", -acting["S_d"], kN, "Zug in der Strebe")
        acting.pos.check(pull <= 0 * kN, self._titled("Kein Zug im Versatz"))

    def _titled(self, title: str) -> str:
        return str(titled(title, self.name))

    def drawing(self, faces: dict[Face, Value], end: Value) -> Drawing:
        drawing, gamma = Drawing("Ansicht, Maße in cm"), self.angle.si
        h, h_D, l_v = self.chord.h.si, self.strut.h.si, end.si
        c, s = math.cos(gamma), math.sin(gamma)
        heel, outline = h_D / s, [(0.0, 0.0)]
        if "front" in faces:
            t = faces["front"].si
            outline.append((t * math.tan(gamma / 2), -t))
        if "heel" in faces:
            t = faces["heel"].si
            # The heel's face stands at right angles to the strut, and ends on its lower edge.
            outline += [(max(heel - t / (s * c), outline[-1][0]), 0), (heel - t * c / s, -t)]
        outline.append((heel, 0))
        reach, start = 1.3 * h_D, -l_v if "front" in faces else outline[1][0] - l_v
        far = (heel + reach * c, reach * s)
        upper = (far[0] - h_D * s, far[1] + h_D * c)
        drawing.rectangle((min(start, 0), -h), (far[0] + 0.1, 0), fill="light")
        drawing.polygon([*outline, far, upper], fill="white", pen="thick")
        middle = ((far[0] + upper[0]) / 2, (far[1] + upper[1]) / 2)
        drawing.arrow(middle, (-c, -s), Text("$S$"))
        x = 0.6 * heel
        top = (x - 0.7 * h_D * s, 0.7 * h_D * c)
        drawing.line(top, (x + min(1.1 * h * s / c, h), -min(1.1 * h, h * c / s)), pen="axis")
        drawing.callout(top, "Bolzen", (-8, 5))
        drawing.chain("x", [start, start + l_v], 0, distance=5, unit=cm)
        drawing.chain("y", [-h, -t, 0], far[0] + 0.1, distance=6, unit=cm)
        drawing.label((far[0], 0), Text("{g:eq .1}", g=self.angle), "n")
        return drawing
