"""The loose materials in a volume of finished concrete."""

from collections.abc import Mapping

from calcdoc.classes import dataclass
from calcdoc.codes._common import not_negative, positive
from calcdoc.codes.literature import PROBST
from calcdoc.engine.expr import Operand, Value, lift
from calcdoc.engine.functions import total
from calcdoc.engine.position import Position
from calcdoc.units import kg, m


@dataclass(frozen=True)
class Mix:
    """The mass of cement and the loose volume of each aggregate, per volume of concrete."""

    cement: Value
    aggregates: dict[str, Value]


def mix_demand(
    pos: Position, parts: Mapping[str, Operand], yield_factor: Operand, cement_density: Operand
) -> Mix:
    """For one part of cement and the named `parts` of aggregate, all by volume.

    `yield_factor` is the loose volume of all parts that a volume of concrete takes.
    """
    positive(pos, bulk_density=cement_density)
    pos.refuse_unless(lift(yield_factor) >= 1, "Loose materials fill more room than their concrete")
    for share in parts.values():
        not_negative(pos, share_of_aggregate=share)
    share = yield_factor / total([1, *parts.values()])
    part = pos.step("v_Z", share, "", "ein Raumteil je Raumteil Beton", source=PROBST("D.I.1"))
    cement = pos.step("z", part * cement_density, kg / m**3, "Zement")
    aggregates = {
        name: pos.step(f"v_{number}", count * part, "", f"{name}, lose")
        for number, (name, count) in enumerate(parts.items(), 1)
    }
    return Mix(cement, aggregates)
