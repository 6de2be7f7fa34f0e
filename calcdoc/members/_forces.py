"""The forces that a column or a footing takes over."""

from dataclasses import field

from calcdoc.classes import dataclass
from calcdoc.codes.en1990 import Forces, Loads
from calcdoc.ties import tied


@dataclass(frozen=True)
class BowedForces(Forces):
    """`bow` and `bow_across` are the parts of M and M_across that may as well turn the other way.

    They come from a column's imperfection and deflection, which follow whatever else bends it.
    """

    bow: Loads = field(default_factory=Loads)
    bow_across: Loads = field(default_factory=Loads)

    @property
    def components(self) -> tuple[Loads, ...]:
        return self.V, self.H, self.M, self.H_across, self.M_across

    def __add__(self, other: Forces) -> "BowedForces":
        summed = super().__add__(other)
        both = (own + more for own, more in zip(bows(self), bows(other), strict=True))
        return BowedForces(*summed.components, *both)

    def __radd__(self, other: Forces) -> "BowedForces":
        return BowedForces(*other.components) + self


def bows(forces: Forces) -> tuple[Loads, Loads]:
    if isinstance(forces, BowedForces):
        return forces.bow, forces.bow_across
    return Loads(), Loads()


def without_zeros(forces: Forces) -> BowedForces:
    """A solver's zero is noise, and must not make a load eccentric."""
    parts = *forces.components, *bows(forces)
    scale = max((abs(value.si) for loads in parts for value in loads.values()), default=0)
    return BowedForces(
        *(Loads({c: v for c, v in loads.items() if not tied(v.si, 0, scale)}) for loads in parts)
    )
