"""Temperature in a frame, and the stresses with it."""

from collections.abc import Sequence

from calcdoc.classes import dataclass
from calcdoc.engine.expr import Value
from calcdoc.engine.position import Position
from calcdoc.errors import RangeError
from calcdoc.frames import Frame
from calcdoc.historic.codes import sections1916 as nm
from calcdoc.historic.members.bridge1922.materials import Materials
from calcdoc.historic.members.inputs1922 import positive
from calcdoc.record.symbols import indexed
from calcdoc.units import K, Quantity


@dataclass(frozen=True)
class Restraint:
    """The modulus of the concrete, its thermal expansion, and the rise and fall of temperature."""

    E: Value
    alpha: Value
    change: Value

    def warm(self, frame: Frame, members: Sequence[str]) -> None:
        """Add the load case "T". Cooling is its opposite."""
        frame.case("T", "Erwärmung").temperature(members, self.alpha, uniform=self.change)


def restraint_inputs(pos: Position, *, modulus: Quantity, change: Quantity) -> Restraint:
    """Declares the inputs concrete_modulus, expansion_coefficient and temperature_change."""
    pos.heading("Zwang")
    E = positive(pos, "concrete_modulus", modulus, "E_b", "Elastizitätsmaß")
    text = "Wärmeausdehnungszahl"
    alpha = pos.input("expansion_coefficient", 1e-5 / K, "alpha_T", text, above=0, below=1e-4 / K)
    text = "Wärmeschwankung (±)"
    swing = pos.input("temperature_change", change, "Delta_T", text, at_least=0, at_most=100 * K)
    return Restraint(E, alpha, swing)


def check_with_restraint(
    pos: Position, materials: Materials, found: nm.Stresses, M: Value, M_Z: Value, where: str, *,
    index: str = "",
) -> None:  # fmt: skip
    """Scale the stresses `found` in pure bending under M to the moment M_Z, and check them."""
    if found.z is None:
        raise RangeError("Only stresses in pure bending grow in proportion to the moment.")
    pos.refuse_unless(M_Z / M > 0, "With restraint, the moment must keep its sign")
    for stress, limit, symbol, title in (
        (found.sigma_b, materials.concrete, "sigma_b", "Betondruckspannung"),
        (found.sigma_e, materials.steel, "sigma_e", "Eisenspannung"),
    ):
        scaled = pos.step(
            indexed(indexed(symbol, index), "Z"), stress * M_Z / M, stress.unit, title
        )
        pos.check(scaled <= limit, f"{title} mit Zwang, {where}")
