"""The loads of the stored solid, as the positions of a silo need them."""

from dataclasses import replace

from calcdoc.classes import dataclass
from calcdoc.codes import en1991_4 as ec
from calcdoc.codes.en1990 import Action, Loads
from calcdoc.drawing import Chart
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError
from calcdoc.members.kit import Given, Plain
from calcdoc.units import cm, kN, m

STORED = Action("F", "solids")
COOLING = Action("T", "temperature", "Abkühlung der Wand")
EXPLOSION = Action("Ex", "impact", "Staubexplosion")
PRESSURE = kN / m**2

_POINTS = 24


@dataclass(frozen=True)
class Explosion:
    """Design values, and the diameter of the `vent`."""

    pressure: Value
    suction: Value
    vent: Value
    recoil: Value


@dataclass(frozen=True)
class OffCentre:
    """From the filling pressure to the pressure under a patch, and to the ring moment there."""

    on_pressure: Value
    on_moment: Value


@dataclass(frozen=True)
class Pressures:
    """The three fillings, with the factors from filling to discharge that include the patch."""

    silo: ec.Silo
    pressure: ec.Filling
    friction: ec.Filling
    vertical: ec.Filling
    on_pressure: Value
    on_friction: Value
    p_vft: Value
    t: Expr | None = None
    explosion: Explosion | None = None
    off_centre: OffCentre | None = None

    @property
    def blast(self) -> Loads:
        """The pressure of the explosion, if there is one."""
        return Loads({} if self.explosion is None else {EXPLOSION: self.explosion.pressure})


def silo_pressures(
    pos: Position,
    silo: ec.Silo,
    t: Plain,
    *,
    dynamic: bool | None = None,
    rough: ec.Solid | None = None,
) -> Pressures:
    """The loads on a round cell whose wall is `t` thick and held round at its top and its foot.

    Where the wall may be or become rougher, the same solid against that wall gives the friction.
    """
    if silo.length is not None:
        raise CalcError("These positions are for a round cell.")
    if ec.has_flow_channel(pos, silo):
        raise CalcError(
            "With this eccentricity the wall needs a shell analysis for the flow channel. "
            "Keep the outlet and the pile within a quarter of the diameter from the axis."
        )
    if silo.slenderness != "slender":
        reason = "A pile this far from the axis of a low silo is a load case that is not covered"
        pos.refuse_unless(silo.e_f <= 0.25 * silo.d_c, reason)
    if rough is not None:
        reason = "`rough` must be the same solid against a wall that is no smoother"
        pos.refuse_unless(rough.gamma == silo.solid.gamma, reason)
        pos.refuse_unless(rough.mu_m >= silo.solid.mu_m, reason)
    t = Given(pos)("t", t, "t", cm, "Wanddicke", above=0)
    pos.heading("Kennwerte für den größten Wanddruck", level=2)
    pressure = ec.filling(pos, silo, "pressure", index="h")
    pos.heading("Kennwerte für die größte Wandreibung", level=2)
    friction = ec.filling(pos, replace(silo, solid=rough or silo.solid), "friction", index="w")
    pos.heading("Kennwerte für die größte Bodenlast", level=2)
    vertical = ec.filling(pos, silo, "vertical", index="v")
    p_vft = ec.bottom_stress(pos, vertical, dynamic=dynamic)
    pos.heading("Entleeren", level=2)
    pos.text(
        "An der Wand ist das Entleeren nie günstiger als das Füllen. Decke und Ringbalken halten "
        "die Zelle rund, daher ersetzt ein gleichmäßiger Zuschlag die Teilflächenlast."
    )
    factors = ec.discharge_factors(pos, silo)
    k_h, k_w = ec.uniform_increase(pos, silo, ec.patch_factor(pos, silo, "discharge"), t)
    on_pressure = pos.step("C_h_u", factors.C_h * k_h, "", "vom Füll- zum Entleerungsdruck")
    on_friction = pos.step("C_w_u", factors.C_w * k_w, "", "von der Füll- zur Entleerungsreibung")
    found = Pressures(silo, pressure, friction, vertical, on_pressure, on_friction, p_vft, t)
    pos.figure(_charts(found), "Lasten auf die Wand über die Tiefe", height=70)
    return found


def _charts(found: Pressures) -> list[Chart]:
    h_c, depth = found.silo.h_c, (Text("$z$"), m)
    depths = [h_c * i / _POINTS for i in range(_POINTS + 1)]
    left = Chart((Text("$p_h$"), PRESSURE), depth, title="Wanddruck", y_downwards=True)
    right = Chart((Text("$n_z$"), kN / m), depth, title="Summe der Reibung", y_downwards=True)
    for chart, load, factor in (
        (left, found.pressure.p_h, found.on_pressure),
        (right, found.friction.n_z, found.on_friction),
    ):
        filled = [(load(z), z) for z in depths]
        chart.curve(filled, "Füllen", pen="dashed")
        chart.curve(((factor * value, z) for value, z in filled), "Entleeren", pen="thick")
    return [left, right]
