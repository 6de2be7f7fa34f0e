"""An abutment as one rigid body, in each of its states. The earth lies on the left."""

from dataclasses import replace
from typing import NamedTuple

from calcdoc.classes import dataclass
from calcdoc.codes.en1990 import DEAD, Action, Case, Forces, Loads
from calcdoc.codes.en1991_1_7 import IMPACT
from calcdoc.codes.en1997.backfill import Profile, Ramp
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Value, lift
from calcdoc.engine.functions import maximum, minimum, total
from calcdoc.engine.position import Position
from calcdoc.errors import CalcError
from calcdoc.members._forces import BowedForces, without_zeros
from calcdoc.members.bridge.model import way
from calcdoc.members.footings._model import Body, Centring, Detailing, Run, Task
from calcdoc.members.footings._screen import Screen
from calcdoc.members.kit import Plain
from calcdoc.members.retaining._inputs import EARTH, FORCE, MOMENT
from calcdoc.members.retaining._model import Outline, Part, Standing, Wall
from calcdoc.ties import tied
from calcdoc.units import kN, m

# The bearings' actions are gathered in two, each with the worst factors of its members.
TRAFFIC = Action("V", "tandem", "Verkehr auf dem Überbau", group="LM1")
OTHERS = Action("Z", "settlement", "Zwang, Reibung und Wind")
ROAD = Action("F", "tandem", "Verkehr auf dem Damm", group="LM1")
BEHIND = ROAD.case("F1", "Verkehr hinter dem Sporn")
ALL_OVER = ROAD.case("F2", "Verkehr auf der ganzen Hinterfüllung")
AXLE = ROAD.case("F3", "Achse bremst auf der Kammerwand")


@dataclass(frozen=True, kw_only=True)
class AbutmentSection:
    """What is None follows from the height, or is chosen.

    The `footing` is this thick and reaches past the wall by `heel` and `toe`. The bearings stand in
    the middle of a `seat` this wide. Wings and ballast wall are `wing` thick.
    """

    footing: Plain | None = None
    heel: Plain | None = None
    toe: Plain | None = None
    seat: Plain = "1,40 m"
    wing: Plain | None = None
    wing_length: Plain | None = None


class State(NamedTuple):
    """The bearings push to the front (`sense` 1) or back; `pressure` is None without backfill."""

    name: str
    sense: int
    has_deck: bool
    pressure: str | None


FINAL = State("Endzustand, zur Luftseite", 1, has_deck=True, pressure="most")
STATES = (
    FINAL,
    State("Endzustand, zur Erdseite", -1, has_deck=True, pressure="least"),
    State("Hinterfüllt, ohne Überbau", 1, has_deck=False, pressure="most"),
    State("Mit Überbau, nicht hinterfüllt", -1, has_deck=True, pressure=None),
)


class Wing(NamedTuple):
    """It is `root` deep at the wall and `tip` at its end. `G` acts `arm` behind the wall.

    A `crowd` stands on all its cap, or a stray `axle` on its end.
    """

    t: Value
    l: Value
    root: Value
    tip: Value
    G: Value
    arm: Value
    crowd: Value
    axle: Value

    @property
    def load(self) -> Loads:
        return Loads({DEAD: self.G, ALL_OVER: self.crowd, IMPACT: self.axle})

    def moment(self, further: Expr) -> Loads:
        """About a place this much `further` than the back of the wall."""
        arms = {DEAD.whole: self.arm, ALL_OVER: self.l / 2, IMPACT.whole: self.l}
        return Loads({case: F * (arms[case] + further) for case, F in self.load.items()})


class Fall(NamedTuple):
    """The tangent of a slope in front, and the `share` of the bearing resistance that it leaves."""

    tangent: Value
    share: Value


class Aside(NamedTuple):
    """Lane 1 runs along a kerb, `e` off the middle of the wall, with the surcharge `q`.

    All lanes have the `moment` about that middle, per metre of road.
    """

    q: Value
    e: Value
    moment: Value


@dataclass(frozen=True)
class Structure:
    """All but the heel. The wall is `t` thick and `B` long, under a ballast wall `h_K` high.

    `bearing` has the forces of one of two, `spacing` apart, with the sizes of the horizontal ones.
    They act up to `e` off its middle. `K_a` is the least coefficient of earth pressure.
    An `impact` across the bridge strikes the deck or a wing. The ground in front may `fall`.
    """

    wall: Wall
    B: Value
    t: Value
    h: Value
    toe: Value
    seat: Value
    h_K: Value
    h_W: Value
    wing: Wing
    bearing: Forces
    spacing: Value
    e: Value
    K_a: Value
    p: Value
    aside: Aside
    axle: tuple[Value, Value]
    impact: Value
    fall: Fall | None

    @property
    def struck(self) -> Forces:
        """In the base. It acts at most 1.5 m above the road."""
        H = Loads({IMPACT: self.impact} if self.impact.si else {})
        return Forces(H_across=H, M_across=H * (self.wall.H + 1.5 * m))


def gathered(pos: Position, bearing: Forces) -> Forces:
    """Each of the two variable actions where it presses most and where it lifts most."""
    acting = without_zeros(bearing)
    if acting.M or acting.M_across:
        raise CalcError("A bearing hands on no moment. Give its `eccentricity` instead.")
    if any(case.action.rules.kind == "accidental" for case in acting.cases):
        raise CalcError("A bearing brings no accidental force. Give the abutment its `impact`.")
    lasting = [c for c in acting.cases if c.action.rules.kind == "permanent"]
    if lasting != [DEAD.whole] or DEAD.whole in (*acting.H, *acting.H_across):
        raise CalcError("The only permanent force of a bearing must be its vertical dead load.")
    V, H, across = {DEAD.whole: acting.V[DEAD]}, dict[Case, Expr](), dict[Case, Expr]()
    pos.refuse_unless(acting.V[DEAD] > 0, "The dead load must press on the bearing")
    for action in (TRAFFIC, OTHERS):
        cases = [
            case
            for case in acting.cases
            if case not in lasting
            and (case.action.category in ("tandem", "lanes")) == (action == TRAFFIC)
        ]
        both, n = (way(action, "max"), way(action, "min")), action.name
        for case, sign in zip(both, (1, -1), strict=True):
            if (F := _extreme(acting.V, cases, sign)) is not None:
                V[case] = pos.step(f"V_{case.name}", F, kN, case.description)
        for found, loads, axis in ((H, acting.H, "x"), (across, acting.H_across, "y")):
            sizes = loads.map(lambda F: -F if F.si < 0 else F)
            if (F := _extreme(sizes, cases, 1)) is not None:
                F = pos.step(f"H_{axis}_{n}", F, kN, action.description)
                found |= dict.fromkeys(both, F)
    return Forces(Loads(V), Loads(H), H_across=Loads(across))


def _extreme(loads: Loads, cases: list[Case], sign: int) -> Expr | None:
    adverse, terms = [c for c in cases if c in loads and sign * loads[c].si > 0], list[Expr]()
    for action in dict.fromkeys(case.action for case in adverse):
        own = [case for case in adverse if case.action == action]
        terms += [loads[case] for case in own if not case.exclusive]
        if rivals := [loads[case] for case in own if case.exclusive]:
            terms.append((maximum if sign > 0 else minimum)(rivals))
    return total(terms) if terms else None


def on_the_seat(body: Structure, state: State) -> Forces:
    """Of one bearing. Before the bridge is finished, it bears no traffic."""

    def present(loads: Loads) -> Loads:
        idle = TRAFFIC if state.pressure is None else None
        return Loads({c: F for c, F in loads.items() if state.has_deck and c.action != idle})

    V, H, _, across, _ = map(present, body.bearing.components)
    return Forces(V, H if state.sense > 0 else -H, H_across=across)


def off_centre(body: Structure, heel: Expr) -> Forces:
    """What the road adds in the base, along the wall. Lane 1 presses on one wing alone."""
    wing, aside = body.wing, body.aside
    F = body.wall.K * aside.q * wing.l * (wing.root + wing.tip) / 2
    H = Loads({BEHIND: F, ALL_OVER: F})
    standing = Loads({ALL_OVER: aside.moment * heel, AXLE: body.axle[0] * aside.e})
    return Forces(H_across=H, M_across=H * (body.wall.H - wing.root / 3) + standing)


def reach(body: Structure, one: Standing) -> Expr:
    """From the middle of the base to the farthest place of an impact."""
    return maximum(body.wing.l - one.outline.heel, 0 * m) + one.b / 2


def twisting(body: Structure, one: Standing, state: State) -> Loads:
    """The moments in plan about the middle of the base, all in one sense."""
    heel, aside = one.outline.heel, body.aside
    back = heel - one.b / 2
    M = on_the_seat(body, state).H_across * abs(back + body.t - body.seat / 2)
    if state.pressure is None:
        return M
    on_wall = body.wall.K * aside.moment * body.wall.H
    M += Loads({BEHIND: on_wall, ALL_OVER: on_wall, AXLE: body.axle[1] * aside.e})
    M += off_centre(body, heel).H_across * abs(body.wing.arm - back)
    return M + body.struck.H_across * reach(body, one) if state.has_deck else M


@derivation
def stand(pos: Position, body: Structure, heel: Value, state: State) -> Standing:
    """Per metre of the wall, but for the forces along it."""
    wall, wing, B, t, h, toe = body.wall, body.wing, body.B, body.t, body.h, body.toe
    b, H, gamma = pos.step("b", heel + t + toe, m, "Breite der Sohle"), wall.H, wall.fill.gamma
    back = pos.step("x_R", heel - b / 2, m, "Rückseite der Wand, ab Sohlmitte")
    one, x_heel = on_the_seat(body, state), (heel - b) / 2
    axis = back + t - body.seat / 2
    parts = [
        Part("Wand", Loads({DEAD: wall.gamma_c * t * body.h_W}), back + t / 2),
        Part("Kammerwand", Loads({DEAD: wall.gamma_c * wing.t * body.h_K}), back + wing.t / 2),
        Part("Flügel", Loads({DEAD: 2 * wing.G / B}), back - wing.arm),
        Part("Lager", one.V * 2 / B, axis + body.e if state.sense > 0 else axis - body.e),
    ]
    pushing = one.H * 2 / B
    turning, on_heel, on_toe, E = pushing * (h + body.h_W), [], [], lift(0 * FORCE)
    if state.pressure is not None:
        a = minimum(heel, wing.l)
        inside = a * (wing.root - (wing.root - wing.tip) * a / (2 * wing.l)) * 2 * wing.t / B
        earth = pos.step("G_E", gamma * (heel * (H - h) - inside), FORCE, "Erde, ohne die Flügel")
        on_heel = [
            Part("Erde auf dem Sporn", Loads({DEAD: earth}), x_heel),
            Part("Verkehr", Loads({ALL_OVER: body.p * heel}), x_heel),
        ]
        if toe.si and wall.depth.si > h.si and not tied(wall.depth.si, h.si):
            cover = Loads({DEAD: wall.soil.cover_weight * toe * (wall.depth - h)})
            on_toe = [Part("Erde auf dem Fuß", cover, (b - toe) / 2)]
        Q, braking = (Loads({AXLE: F / B}) for F in body.axle)
        parts.append(Part("Achse", Q, back + wing.t / 2))
        braking = braking if state.sense > 0 else -braking
        most = state.pressure == "most"
        K, profile = (
            (wall.K, wall.profile) if most else (body.K_a, Profile((Ramp(body.K_a * gamma),)))
        )
        E = pos.step("E_gh", profile.integral(H, 1), FORCE, "Erddruck aus Eigenlast")
        E_p = pos.step("E_ph", K * body.p * H, FORCE, "Erddruck aus Verkehr")
        road = Loads({BEHIND: E_p, ALL_OVER: E_p})
        pushing += Loads({EARTH: E}) + road + braking
        turning += Loads({EARTH: profile.integral(H, 2)}) + road * H / 2 + braking * H
    parts += [*on_heel, *on_toe]
    V = sum((part.V for part in parts), Loads()).recorded(pos, "V_S", FORCE, "auf die Platte")
    M = sum((part.V * part.x for part in parts), turning).recorded(pos, "M_S", MOMENT, "Sohlmitte")
    # The variable forces of the two bearings may differ by as much as one of them, or be opposed.
    uneven = Loads({c: abs(F) for c, F in one.V.items() if c.action != DEAD}) * body.spacing
    uneven = Loads({c: F / 2 if c.action == TRAFFIC else F for c, F in uneven.items()})
    struck = body.struck if state.has_deck and state.pressure else Forces()
    further = struck + off_centre(body, heel) if state.pressure else struck
    along = (uneven + one.H_across * (h + body.h_W) + further.M_across).recorded(
        pos, "M_y_S", kN * m, "längs der Wand"
    )
    sideways = (one.H_across + further.H_across).recorded(pos, "H_y_S", kN, "längs der Wand")
    task = Task(
        forces=BowedForces(V, pushing.recorded(pos, "H_S", FORCE, "zur Luftseite"), M),
        columns=(b,),
        edges=(None,),
        sizes=(b,),
        thickness=h,
        soil=wall.soil,
        depth=wall.depth if state.pressure else minimum(wall.depth, h),
        level=lift(0 * m),
        tie=None,
        passive=None,
        gamma_c=wall.gamma_c,
        lifted=False,
        detailing=Detailing(wall.mat, wall.exposure, True, True, None, None),
        run=Run(length=B, H=sideways, M=along),
    )
    slab = pos.step("G_P", wall.gamma_c * b * h, FORCE, "Eigenlast der Platte")
    rigid = Body(task, b, None, h, slab, wall.gamma_c * h, (Centring(),))
    outline, screen = Outline(t, h, heel, toe), Screen(pos, task.whole if task.run.braces else task)
    return Standing(wall, outline, b, rigid, screen, on_heel, on_toe, parts, E)  # type: ignore[arg-type]


def at_an_end(pos: Position, standing: Standing, sign: int) -> tuple[Body, Screen]:
    """The metre where the moment along the wall adds most to the load (1), or takes most off."""
    task, run = standing.body.task, standing.body.task.run
    assert run.length is not None
    more = run.M * 6 / run.length**2
    V = task.forces.V + more if sign > 0 else task.forces.V - more
    strip = replace(task, forces=replace(task.forces, V=V), run=Run())
    return replace(standing.body, task=strip), Screen(pos, strip)


def as_plain_wall(body: Structure, standing: Standing) -> Standing:
    """For the slip circles: a wall of full thickness, with all that differs from it on its head."""
    wall, wing, B, one = body.wall, body.wing, body.B, on_the_seat(body, FINAL)
    void, wings = wall.gamma_c * body.seat * body.h_K, 2 * wing.G / B
    V, H = one.V * 2 / B + Loads({DEAD: wings - void}), one.H * 2 / B
    V, H = (Loads({c: F for c, F in x.items() if c != way(c.action, "min")}) for x in (V, H))
    M = Loads({DEAD: -wings * (wing.arm + body.t / 2) - void * wing.t / 2}) - H * body.h_K
    fill = replace(wall.fill, surcharge=Loads({ROAD: body.p}))
    return replace(standing, wall=replace(wall, head=Forces(V, H, M), fill=fill))
