"""The steel of a plate: a mat at each face, and extra bars where that is too weak."""

from collections.abc import Sequence
from typing import NamedTuple

from shapely import Polygon

from calcdoc.classes import dataclass
from calcdoc.codes import en1992 as ec
from calcdoc.engine.expr import Expr, Value, lift
from calcdoc.engine.functions import pi
from calcdoc.engine.text import Text
from calcdoc.members.slabs._analysis import Layer, Moment
from calcdoc.members.slabs._mats import Mat
from calcdoc.members.slabs._plan import TOUCH
from calcdoc.plates.targets import Axis
from calcdoc.ties import first_max
from calcdoc.units import cm, mm

AXES: tuple[Axis, Axis] = ("x", "y")


class Head(NamedTuple):
    """Around a column, the bars carry a least moment and are alike.

    `steel` is what punching asks for on top, in square metres per metre.
    """

    area: Polygon
    moment: Expr
    below_too: bool
    steel: float


class Zone(NamedTuple):
    """Extra bars that work in their `core` and cover their `extent`. Sizes are in mm and cm."""

    layer: Layer
    core: Polygon
    extent: Polygon
    bar: int
    spacing: float

    @property
    def area(self) -> Expr:
        return pi * lift(self.bar * mm) ** 2 / (4 * lift(self.spacing * cm))

    @property
    def text(self) -> Text:
        return Text("Ø\u00a0{d:bare}/{s:bare}", d=lift(self.bar * mm), s=lift(self.spacing * cm))


@dataclass(frozen=True)
class Side:
    """One face. The long bars of its mat run along the `main` axis."""

    mat: Mat
    main: Axis
    zones: Sequence[Zone]

    def area(self, axis: Axis, within: Polygon | None = None) -> Expr:
        """With the extra bars, if they fill all `within`."""
        own = self.mat.area if axis == self.main else self.mat.across
        for zone in self.zones if within else ():
            if zone.layer.axis == axis and zone.core.buffer(TOUCH).covers(within):
                return own + zone.area
        return own


@dataclass(frozen=True)
class Steel:
    """`edge` are the hairpins along all edges. `moments` are those of the plates, as recorded."""

    bottom: Side
    top: Side
    edge: ec.SpacedBars
    leg: Value
    moments: Sequence[Moment]

    @property
    def zones(self) -> dict[str, Zone]:
        listed = [*self.bottom.zones, *self.top.zones]
        return {f"Z{number}": zone for number, zone in enumerate(listed, 1)}

    @property
    def weakest(self) -> Expr:
        areas = (side.area(axis) for side in (self.bottom, self.top) for axis in AXES)
        return first_max(areas, lambda area: -area.si)
