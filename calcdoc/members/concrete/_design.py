"""What a slab or beam has been given by its design, and what it returns."""

from collections.abc import Mapping, Sequence
from dataclasses import field
from typing import NamedTuple

from calcdoc.classes import dataclass
from calcdoc.codes import en1992 as ec
from calcdoc.codes.en1990 import Forces
from calcdoc.drawing import Drawing
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.text import Text
from calcdoc.members.concrete._bars import Bars, Layer
from calcdoc.members.concrete._cage import Cage
from calcdoc.members.concrete._cracks import Cracks
from calcdoc.members.concrete._demand import Place
from calcdoc.members.concrete._ends import Anchored, Ends
from calcdoc.members.concrete._seats import Seats


@dataclass(frozen=True)
class ConcreteMember:
    """The depth, and what the supports A, B, ... hand on: per metre for a slab.

    `bottom` and `top` are the bars of each place, such as "Feld 1" and "Stütze B". `cover` is the
    outermost, and `axis_distance` the least of a lower bar from the surface. `bearing` is the
    length that the end supports have or need, `b` the width of a beam's web. Over a
    T-beam's top bars, its slab needs the `flange_steel` along the beam at each face. It is not
    `is_bent_only` if its axial force is great or makes it buckle.
    """

    h: Value
    supports: dict[str, Forces]
    b: Value | None = None
    cover: Value | None = None
    axis_distance: Expr | None = None
    bearing: Value | None = None
    bottom: Mapping[str, Layer] = field(default_factory=dict)
    top: Mapping[str, Layer] = field(default_factory=dict)
    flange_steel: Value | None = None
    is_bent_only: bool = True


@dataclass(frozen=True)
class Options:
    """`bar` is the thickest, which cover and effective depth allow for."""

    mat: ec.Materials
    exposure: str
    seats: Seats
    brittle: bool
    bar: Value
    bottom: Bars | None
    top: Bars | None


class Linked(NamedTuple):
    """The links of a field where its shear force is greatest, and what limits wider ones."""

    links: ec.SpacedBars
    z: Value
    cot_theta: Value
    least: Value
    widest: Value


class Wings(NamedTuple):
    """A slab in tension beside the web: its steel at each face, the thickest bar, the `widths`."""

    a_s: Value
    bar: Value
    widths: Mapping[Place, Expr]


@dataclass(frozen=True)
class Design:
    """`edge` lies on top at the ends that turn freely, and `across` over a slab's main bars.

    A beam may have a `joint` with its flange, as steel per length and the flange's width, and
    steel on the `sides` of its short spans.
    """

    ends: Ends
    anchored: Anchored
    text: Text
    cracks: Cracks | None = None
    edge: Layer | None = None
    across: Layer | None = None
    linked: Mapping[str, Linked] = field(default_factory=dict)
    cage: Cage | None = None
    joint: tuple[Value, Expr] | None = None
    sides: Value | None = None
    cuts: Sequence[Drawing] = ()
    wings: Wings | None = None
    buckles: bool = False
