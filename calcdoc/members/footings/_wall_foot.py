"""A masonry wall on its strip: the damp-proof course, and the plain plinth below that."""

import math

from calcdoc.codes import en1992 as ec2
from calcdoc.codes.en1990 import DEAD, Combination, Loads
from calcdoc.codes.en1996._rules import GAMMA_M
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.functions import minimum, sqrt
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.members.footings._model import Body, acting
from calcdoc.members.kit import ultimate
from calcdoc.members.kit.choice import undominated
from calcdoc.members.kit.searching import utilisation
from calcdoc.ties import first_max, first_min
from calcdoc.units import MPa, cm, kN, m

_PLAIN = unconfirmed(
    "footings.plain_plinth",
    ec2.NA("12.3.1, 12.6.2, 12.6.5.2"),
    title="Unbewehrter Sockel",
    states="Es gilt α_cc,pl = 0,70, höchstens C35/45, e < 0,4 h und l_0 ≤ 25 h. Der Sockel steht "
    "frei. Ein Moment längs der Wand kürzt die tragende Länge um die doppelte Ausmitte.",
)
_LINE = kN / m


def check_wall_foot(pos: Position, body: Body, mat: ec2.Materials, mu: Value) -> None:
    task, run = body.task, body.task.run
    pos.heading("Wandfuß", level=2)
    every = [one for situation in ultimate(pos, task.cases) for one in situation]
    V, pushes = task.forces.V, [task.forces.H]
    if run.length is not None:
        pushes.append(run.H / run.length)
    lightest = first_min(every, lambda one: one.trial(V))
    if lightest.trial(V) <= 0:
        n = lightest.step("min n_Ed", V, _LINE, "kleinste Auflast")
        pos.check(n > 0, "Wand steht auf der Sperrschicht", detailing=True)
        return
    if any(pushes):
        worst = first_max(every, lambda c: math.hypot(*map(c.trial, pushes)) / c.trial(V))
        _check_sliding(pos, worst, V, pushes, mu)
    else:
        pos.text("Auf die Sperrschicht wirkt keine waagerechte Kraft.")
    if body.pedestal is not None:
        _check_plinth(pos, body, mat, every)


@derivation
def _check_sliding(
    pos: Position, combination: Combination, V: Loads, pushes: list[Loads], mu: Value
) -> None:
    if parts := [H for loads in pushes if (H := acting(combination, loads)) is not None]:
        both = abs(parts[0]) if len(parts) == 1 else sqrt(parts[0] ** 2 + parts[1] ** 2)
        v = pos.step("v_Ed_W", both, _LINE, "Schub, quer und längs zusammen")
        n = combination.step("n_Ed_W", V, _LINE, "zugehörige Auflast")
        pos.check(v <= mu * n / pos.parameter(GAMMA_M), "Gleiten auf der Sperrschicht")


@derivation
def _check_plinth(pos: Position, body: Body, mat: ec2.Materials, every: list[Combination]) -> None:
    """The least load sets the eccentricities, and the greatest one presses."""
    task, run, t = body.task, body.task.run, body.task.c_x
    assert body.pedestal is not None
    height = pos.step("h_So", body.lever - body.h, cm, "Höhe des Sockels")
    pos.refuse_unless(2 * height <= 25 * t, "A plain plinth is at most 12.5 times as high as thick")
    alpha = pos.constant("alpha_cc_pl", 0.7, "unbewehrter Beton", source=_PLAIN)
    f_cd = pos.step("f_cd_pl", alpha * minimum(mat.f_ck, 35 * MPa) / mat.gamma_c, MPa, "Sockel")
    own = Loads({DEAD: body.pedestal})
    least, most = task.forces.V + own, task.pressing + own
    across, along = task.forces.M + task.forces.H * height, run.M + run.H * height

    def check(pos: Position, combination: Combination) -> None:
        at = combination.at(pos)
        e: Expr = 2 * height / 400
        if (M := acting(at, across)) is not None:
            e += abs(M) / at.of(least)
        e = pos.step("e_So", e, cm, "Ausmitte am Fuß des Sockels")
        if e.si >= 0.4 * t.si:
            pos.check(e < 0.4 * t, "Ausmitte im unbewehrten Sockel", source=_PLAIN)
            return
        Phi = minimum(1.14 * (1 - 2 * e / t) - 0.02 * 2 * height / t, 1 - 2 * e / t)
        if run.length is not None and (M := acting(at, along)) is not None:
            rest = 1 - 2 * abs(M) / (at.of(least) * run.length**2)
            Phi = Phi * rest if Phi.si > 0 else Phi
        Phi = pos.step("Phi_So", Phi, "", "Abminderung", source=_PLAIN)
        n = at.step("n_Ed_So", most, _LINE, "Druck im Sockel")
        pos.check(n <= Phi * t * f_cd, "Sockel, unbewehrt", source=_PLAIN)

    sizes = {
        c: (c.trial(most), *(abs(c.trial(M)) / c.trial(least) for M in (across, along)))
        for c in every
    }
    check(pos, first_max(undominated(sizes), lambda one: utilisation(pos, check, one)))
