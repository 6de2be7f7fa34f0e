"""A solved portal: its verification, and what it gives to joints, bracing and footings."""

from collections.abc import Mapping, Sequence
from dataclasses import field

from calcdoc.classes import dataclass
from calcdoc.codes import en1993 as ec
from calcdoc.codes.en1990 import Case, Forces, Loads, like_supports, support_forces
from calcdoc.codes.en1990.handing import unlisted_step
from calcdoc.codes.en1990.reactions import Component
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.position import Position
from calcdoc.frames import moment, reaction, shear
from calcdoc.members._added import LACKING
from calcdoc.members.steel import _portal_checks as checks
from calcdoc.members.steel import _portal_report
from calcdoc.members.steel._portal_bracing import KINK, UNIT, BracingForces
from calcdoc.members.steel._portal_forces import DesignForces, JointForces
from calcdoc.members.steel._portal_model import LEAN, Model, Task
from calcdoc.members.steel.halls import Hall, from_right, is_across
from calcdoc.ties import first_max, tied
from calcdoc.units import kN, m


@dataclass(frozen=True)
class PortalFrame:
    """`foot` stands for both feet under wind from both sides; H points into the hall.

    `weight` is the share of the frame's own members in them. They leave out the bracing, whose
    force on the ridge adds `thrust` times itself to H. `wall_load` acts on a wall's bracing.
    `foot_N` and `foot_V` are the greatest design forces at a foot, of second order.
    Fixed feet also have `foot_M`, and `clamping` times the force on the ridge as a moment. Base and
    footing together must have the rotational stiffness `fixity`. `sag` is the ridge's movement,
    and `rafter_M` the greatest moment between the haunches.
    """

    hall: Hall
    steel: ec.Steel
    column: ec.ISection
    rafter: ec.ISection
    haunch: ec.ISection
    haunch_length: Value
    phi: Value
    alpha_cr: Value
    eaves: JointForces
    ridge: JointForces
    bracing: BracingForces
    foot: Forces
    weight: Value
    thrust: Value = LACKING
    wall_load: Value = LACKING
    foot_N: Value = LACKING
    foot_V: Value = LACKING
    foot_M: Value | None = None
    clamping: Value | None = None
    fixity: Value | None = None
    sag: Value = LACKING
    rafter_M: Value = LACKING
    _task: Task | None = field(default=None, repr=False, compare=False)


def verified(pos: Position, model: Model, sheet: Position | None) -> list[DesignForces]:
    """The forces of each bound of the feet. The last are the stiffest."""
    checks.verify(pos, forces := DesignForces(model))
    if model.spring is None:
        return [forces]
    pos.heading("Starre Einspannung")
    pos.text(
        "Bisher standen die Stiele auf der kleinsten Drehfeder. Die starre Einspannung ist die "
        "andere Grenze; sie liefert auch die Kräfte für die Gründung."
    )
    _portal_report.document(pos, rigid := model.fixed(), sheet)
    checks.verify(pos, other := DesignForces(rigid))
    return [forces, other]


def handed_on(pos: Position, bounds: Sequence[DesignForces], alpha_cr: Value) -> PortalFrame:
    forces = bounds[-1]
    model, task, s = forces.model, forces.task, forces.s
    pos.heading("Kräfte für Anschlüsse und Gründung")
    eaves = envelope([one.eaves for one in bounds])
    ridge = envelope([one.ridge for one in bounds])
    foot_V = forces.read("V_F", [shear("1", "start"), shear("6", "end")], "Querkraft am Fuß")
    H_U = model.solved.value("H_A_U", reaction("A", "H"), KINK, "Lagerkraft aus der Einheitslast")
    thrust = pos.step("k_H", -H_U / UNIT, "", "Rahmenschub je Umlenkkraft")
    foot_M = clamping = None
    if task.feet == "fixed":
        foot_M = forces.read("M_F", [moment("1", "start"), moment("6", "end")], "Moment am Fuß")
        M_U = model.solved.value("M_A_U", reaction("A", "M"), KINK, "Moment aus der Einheitslast")
        clamping = pos.step("k_M", M_U / UNIT, m, "Einspannmoment je Umlenkkraft")
    components: list[Component] = ["V", "H"] if foot_M is None else ["V", "H", "M"]
    feet = support_forces(pos, model.solved, "AG", task.cases, components, local=(LEAN, KINK))
    return PortalFrame(
        task.hall,
        task.steel,
        column=s.column,
        rafter=s.rafter,
        haunch=s.haunch,
        haunch_length=task.haunch,
        phi=task.phi,
        alpha_cr=alpha_cr,
        eaves=eaves,
        ridge=ridge,
        bracing=model.bracing,
        foot=_either_foot(pos, feet["A"], feet["G"], task),
        weight=model.weight,
        thrust=thrust,
        wall_load=_largest([one.wall_load for one in bounds]),
        foot_N=_largest([one.N_column for one in bounds]),
        foot_V=foot_V,
        foot_M=foot_M,
        clamping=clamping,
        fixity=bounds[0].model.spring,
        sag=_largest([one.sag for one in bounds]),
        rafter_M=_largest([one.M_rafter for one in bounds]),
        _task=bounds[0].task,
    )


def _largest(values: Sequence[Value]) -> Value:
    return first_max(values, lambda value: abs(value.si))


def envelope(forces: Sequence[JointForces]) -> JointForces:
    """A joint takes moments of both signs alike, and the greatest of each force together."""
    parts = ((one.M, one.V, one.N_t, one.N_c, one.slope) for one in forces)
    return JointForces(*map(_largest, zip(*parts, strict=True)))


def image(case: Case, left: Loads, right: Loads) -> Case | None:
    """The case of the same snow that is its mirror image. A symmetric one is its own."""

    def sizes(one: Case) -> list[float]:
        return [side[one].si if one in side else 0.0 for side in (left, right)]

    own = (other for other in (case, *left, *right) if other.action == case.action)
    return next((other for other in own if all(map(tied, sizes(other)[::-1], sizes(case)))), None)


def snow_lines(pos: Position, snow: tuple[Loads, Loads], spacing: Expr) -> tuple[Loads, Loads]:
    """Each different load gets one step, however many cases share it."""
    steps: dict[object, Value] = {}

    def line(s: Expr) -> Value:
        if (key := s.node()) not in steps:
            steps[key] = pos.step(f"q_S_{len(steps) + 1}", s * spacing, kN / m, "Schnee")
        return steps[key]

    return snow[0].map(line), snow[1].map(line)


def _either_foot(pos: Position, left: Forces, right: Forces, task: Task) -> Forces:
    """A load case does to the right foot what its mirror image does to the left one."""
    across = {c: from_right(c) for c, pressures in task.wind.items() if is_across(pressures)}
    images = {c: image(c, *task.snow) or c for c in task.cases if c not in across}

    def renamed(forces: Forces, names: Mapping[Case, Case]) -> Forces:
        parts = ({new: F[c] for c, new in names.items() if c in F} for F in forces.components)
        return Forces(*map(Loads, parts))

    def named(symbol: str, F: Loads) -> dict[Case, Value]:
        return {
            c: unlisted_step(pos, f"{symbol}_AG_{c.name}", F[c], f"je Fuß, {c.description}")
            for c in F
        }

    alike = like_supports(renamed(left, {c: c for c in images}), mirrored=renamed(right, images))
    pos.text("Lager A steht für beide Füße; unter Wind von rechts hat es die Kräfte von G.")
    parts = zip("VHM", left.components, alike.components, strict=False)
    both = Forces(*(Loads({**own, **named(symbol, F)}) for symbol, own, F in parts))
    return both + renamed(Forces(right.V, -right.H, -right.M), across)
