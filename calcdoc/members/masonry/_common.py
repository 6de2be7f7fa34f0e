"""What all members of masonry share: the wall's values, its loads, and that nothing lifts off."""

from dataclasses import replace

from calcdoc.classes import dataclass
from calcdoc.codes import en1996 as ec
from calcdoc.codes.en1990 import Combinations, Forces, LineForces, Loads
from calcdoc.codes.en1990.loads import COMPONENTS
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import maximum, minimum, tan, total
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError, RangeError
from calcdoc.members import kit
from calcdoc.members.kit.combining import combined, extreme
from calcdoc.units import Unit, cm, deg, kN, m

LINE, AREA = kN / m, kN / m**2
BOND = Text("Überbindemaß mindestens 0,4 Steinhöhen")


@dataclass(frozen=True)
class Leaf:
    """A `Masonry` with its recorded thickness."""

    masonry: ec.Masonry
    t: Value

    def strength(self, pos: Position) -> Value:
        return ec.compressive_strength(pos, self.masonry)

    def weight(self, pos: Position) -> Value:
        return ec.wall_weight(pos, self.masonry, self.t)

    @property
    def specified(self) -> Text:
        """With all that was assumed of the units beyond their name."""
        wall = self.masonry
        text = Text("{name}", name=wall.name)
        if wall.approval:
            text += Text(" nach {approval}", approval=wall.approval)
        if wall.unit_weight is not None:
            text += Text(", Wichte {gamma:kN/m³}", gamma=lift(wall.unit_weight))
        return text

    @property
    def text(self) -> Text:
        return self.specified + Text(", {t:eq}", t=self.t)


def given_leaf(given: kit.Given, wall: ec.Masonry) -> Leaf:
    if not isinstance(wall, ec.Masonry):
        raise CalcError('The wall is a Masonry, such as Masonry("KS 12", "NM IIa", "24 cm").')
    t = given("thickness", wall.thickness, "t", cm, "Wanddicke", at_least=11.5 * cm, at_most=1 * m)
    return Leaf(wall, t)


def given_height(given: kit.Given, height: kit.Plain, text: str = "lichte Wandhöhe") -> Value:
    return given("height", height, "h", m, text, at_least=0.2 * m, at_most=12 * m)


def only(load: Loads | Forces | None, what: str, *taken: str) -> Forces:
    """As `Forces`, of which only V and the components `taken` may be there."""
    forces = load if isinstance(load, Forces) else Forces(Loads(load))
    for name, loads in zip(COMPONENTS, forces.components, strict=True):
        if name not in ("V", *taken) and any(abs(F.si) > 1e-6 for F in loads.values()):
            raise RangeError(
                f"Masonry does not take the component {name} of {what}. Lead it into a slab, a "
                "ring beam or the bracing, and give only the rest."
            )
    return forces


def given_forces(given: kit.Given, name: str, forces: Forces, symbol: str, unit: Unit) -> Forces:
    """V and H on a wall's head, recorded."""
    V = given.loads(name, forces.V, symbol, unit, "Auflast")
    H = given.plain_loads(f"{name}.H", forces.H, "H", unit, "waagerecht am Kopf")
    if not isinstance(forces, LineForces):
        return Forces(V, H)
    mean = given.plain_loads(f"{name}.mean", forces.V_mean, f"{symbol}_m", unit, "Auflast, Mittel")
    return LineForces(Loads({**mean, **V}), H, V_mean=mean, placed=forces.placed)


def given_wind(given: kit.Given, wind: Loads | None, unit: Unit = AREA) -> Loads:
    loads = Loads(wind)
    if others := [case.name for case in loads if case.action.category != "wind"]:
        raise RangeError(f"The load case '{others[0]}' in `wind` is no wind.")
    return given.loads("wind", loads, "w", unit)


def both_ways(wind: Loads) -> Loads:
    """Wind that is not yet split into directions may blow from either side."""
    both = Loads()
    for case, w in wind.items():
        if case.exclusive:
            both += Loads({case: w})
        else:
            out = case.action.case(f"{case.name}.a", "Wind nach außen")
            back = case.action.case(f"{case.name}.i", "Wind nach innen")
            both += Loads({out: abs(w), back: -abs(w)})
    return both


def lifting(loads: Loads) -> Loads:
    return Loads({case: F for case, F in loads.items() if F.si < 0})


def check_pressed(pos: Position, force: Value, resistance: Value, title: str) -> None:
    """A force that pulls is left to `check_uplift`."""
    pos.check((maximum(force, 0) if force.si < 0 else force) <= resistance, title)


def check_uplift(pos: Position, loads: Loads, unit: Unit, where: str) -> None:
    """A bed joint takes no tension."""
    if not (up := lifting(loads)):
        return
    situations = [Combinations(pos, loads, "equilibrium"), *kit.ultimate(pos, loads)[1:]]
    worst = extreme(situations, loads, -1)
    down = Loads({case: F for case, F in loads.items() if case not in up})
    lifts = combined(pos, worst, "F_dst", -up, unit, "abhebend")
    pos.check(lifts <= combined(pos, worst, "F_stb", down, unit, "haltend"), f"Abheben, {where}")


def spread(depth: Operand, *rooms: Operand) -> Expr:
    """How far a load widens on its way down, as far as there is room on each side."""
    return total(minimum(lift(depth) / tan(60 * deg), room) for room in rooms)


def across(forces: Forces, H: Loads) -> Forces:
    return replace(forces, H=H)
