"""A cantilever wall, its shape, and the forces under it. The earth lies on the left."""

from typing import NamedTuple

from calcdoc.classes import dataclass
from calcdoc.codes import en1992 as ec2
from calcdoc.codes import en1997 as ec7
from calcdoc.codes.en1990 import DEAD, Forces, Loads
from calcdoc.codes.en1997.backfill import Profile, Ramp
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Value, lift
from calcdoc.engine.functions import tan
from calcdoc.engine.position import Position
from calcdoc.members._forces import BowedForces
from calcdoc.members.footings._model import Body, Centring, Detailing, Task
from calcdoc.members.footings._screen import Screen
from calcdoc.members.kit import Plain
from calcdoc.members.retaining._inputs import EARTH, FORCE, MOMENT, Fill
from calcdoc.units import m


@dataclass(frozen=True, kw_only=True)
class WallSection:
    """The thickness of `stem` and `base`, and how far that reaches past the stem.

    The `heel` lies under the backfill, and the `toe` in front. What is None is chosen.
    """

    stem: Plain | None = None
    base: Plain | None = None
    heel: Plain | None = None
    toe: Plain | None = None


@dataclass(frozen=True)
class Wall:
    """All that is given. It is `H` high over all, and its base lies `depth` in the ground.

    `K` holds for the body's stability, and `K_stem` and `profile` for the stem.
    """

    H: Value
    depth: Value
    soil: ec7.Soil
    fill: Fill
    head: Forces
    mat: ec2.Materials
    exposure: str
    restraint: bool
    gamma_c: Value
    K: Value
    K_stem: Value
    profile: Profile


class Outline(NamedTuple):
    t: Value
    h: Value
    heel: Value
    toe: Value


class Part(NamedTuple):
    """A vertical load at `x` from the middle of the base.

    On a leg it is `spread` evenly, as a "wedge" that is highest at the free end, or at that "end".
    """

    name: str
    V: Loads
    x: Expr
    spread: str = "even"


@dataclass(frozen=True)
class Standing:
    """A wall of one outline, as a rigid body on a strip."""

    wall: Wall
    outline: Outline
    b: Value
    body: Body
    screen: Screen
    on_heel: list[Part]
    on_toe: list[Part]
    parts: list[Part]
    thrust: Value


@derivation
def _recorded(pos: Position, V: Loads, H: Loads, M: Loads) -> BowedForces:
    V = V.recorded(pos, "V_S", FORCE, "auf die Platte")
    return BowedForces(V, H, M.recorded(pos, "M_S", MOMENT, "um die Sohlmitte"))


def stand(pos: Position, wall: Wall, outline: Outline) -> Standing:
    (t, h, heel, toe), fill, head = outline, wall.fill, wall.head
    b = pos.step("b", heel + t + toe, m, "Breite der Sohle")
    stem, back = wall.H - h, wall.H
    x_heel, x_stem = (heel - b) / 2, (b - t) / 2 - toe
    on_heel = [Part("Erde auf dem Sporn", Loads({DEAD: fill.gamma * heel * stem}), x_heel)]
    if fill.beta is not None:
        back = pos.step("h_f", wall.H + heel * tan(fill.beta), m, "Höhe der Ebene am Spornende")
        wedge = Loads({DEAD: fill.gamma * heel**2 * tan(fill.beta) / 2})
        on_heel.append(Part("Erdkeil darüber", wedge, heel / 3 - b / 2, "wedge"))
    # A wall that cannot yield keeps the pressure of compaction.
    earth_pressure = (
        wall.profile if wall.K is wall.K_stem else Profile((Ramp(wall.K * fill.gamma),))
    )
    E = pos.step("E_gh", earth_pressure.integral(back, 1), FORCE, "Erddruck aus Eigenlast")
    E_p = (fill.surcharge * wall.K * back).recorded(pos, "E_ph", FORCE)
    pushing = Loads({EARTH: E}) + E_p
    if fill.beta is not None:
        on_heel.append(Part("Erddruck, lotrecht", pushing * tan(fill.beta), -b / 2, "end"))
    if heel.si and fill.surcharge:
        # As a case of its own, it may stay off the heel, where it would help.
        above = {case.part("Sp", "über dem Sporn"): p for case, p in fill.surcharge.items()}
        on_heel.append(Part("Auflast", Loads(above) * heel, x_heel))
    on_toe = []
    if toe.si and wall.depth.si > h.si:
        earth = Loads({DEAD: wall.soil.cover_weight * toe * (wall.depth - h)})
        on_toe.append(Part("Erde auf dem Fuß", earth, (b - toe) / 2))
    upright = Part("Schenkel", Loads({DEAD: wall.gamma_c * t * stem}), x_stem)
    parts = [upright, *on_heel, *on_toe, Part("Kopflast", head.V, x_stem)]
    V, M = sum((part.V for part in parts), Loads()), sum((p.V * p.x for p in parts), Loads())
    M += (
        Loads({EARTH: earth_pressure.integral(back, 2)}) + E_p * back / 2 + head.M + head.H * wall.H
    )
    forces = _recorded(pos, V, pushing + head.H, M)
    slab = pos.step("G_P", wall.gamma_c * b * h, FORCE, "Eigenlast der Platte")
    task = Task(
        forces=forces,
        columns=(b,),
        edges=(None,),
        sizes=(b,),
        thickness=h,
        soil=wall.soil,
        depth=wall.depth,
        level=lift(0 * m),
        tie=None,
        passive=None,
        gamma_c=wall.gamma_c,
        lifted=False,
        detailing=Detailing(wall.mat, wall.exposure, True, True, None, None),
    )
    body = Body(task, b, None, h, slab, wall.gamma_c * h, (Centring(),))
    return Standing(wall, outline, b, body, Screen(pos, task), on_heel, on_toe, parts, E)
