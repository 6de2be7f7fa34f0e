"""Influence lines, each the deflected shape under one unit dislocation (Müller-Breslau)."""

import cmath
import math

import numpy as np
from numpy.polynomial import legendre

from calcdoc.classes import dataclass
from calcdoc.mechanics import first_order, trains
from calcdoc.mechanics.errors import ModelError
from calcdoc.mechanics.layout import Layout, Rod, look_up, numbered
from calcdoc.mechanics.loading import Jump, Loading
from calcdoc.mechanics.model import (
    InternalForce,
    MemberDisplacement,
    NodeDisplacement,
    Path,
    Query,
    Reaction,
    Sense,
    Side,
    Train,
)
from calcdoc.mechanics.piecewise import OVERSHOOT, Piecewise
from calcdoc.mechanics.quadrature import ORDER, Floats, gauss_points
from calcdoc.mechanics.state import Lines, no_rotation
from calcdoc.mechanics.stiffness import ROUNDING, Stiffness

# Beyond about 75 degrees, a curve's ordinates are no longer smooth over the horizontal.
SMALLEST_COSINE = 0.25


@dataclass(frozen=True)
class Leg:
    """One member of a path: whether it is walked from start to end, and the stretch it covers."""

    rod: Rod
    forward: bool
    start: float
    end: float

    @property
    def nodes(self) -> list[int]:
        return [self.rod.start, self.rod.end][:: 1 if self.forward else -1]


@dataclass(frozen=True)
class InfluenceLine:
    """The value of a query per unit force, over the distance along a path."""

    path: Path
    legs: tuple[Leg, ...]
    ordinates: Piecewise

    def __call__(self, at: float, side: Side = "after") -> float:
        return self.ordinates(at, side)

    @property
    def positive_area(self) -> float:
        return self.ordinates.positive_part().integral()

    @property
    def negative_area(self) -> float:
        return -(self.ordinates * -1).positive_part().integral()

    def place(self, train: Train, sense: Sense) -> trains.Placement:
        """The most adverse position of a train and its line load."""
        return trains.place(self.ordinates, train, sense)

    def locate(self, at: float) -> tuple[str, float]:
        """The member, and the position on it, at a distance along the path."""
        self(at)  # Refuses a distance off the path.
        leg = next((leg for leg in self.legs if at <= leg.end), self.legs[-1])
        axis = leg.rod.axis
        share = min(max((at - leg.start) / (leg.end - leg.start), 0.0), 1.0)
        share = share if leg.forward else 1 - share
        if self.path.measure == "axis":
            return leg.rod.member.name, share * axis.length
        return leg.rod.member.name, axis.at_x(axis.start.real + share * axis.chord.real)


def influence_line(stiffness: Stiffness, query: Query, path: Path) -> InfluenceLine:
    layout = stiffness.layout
    legs = _legs(layout, path)
    direction = complex(*path.direction)
    if not 0 < abs(direction) < math.inf:
        raise ModelError("The direction of a moving load must be finite and not zero.")
    direction /= abs(direction)
    loading = _dual_loading(layout, query)
    response = first_order.respond(stiffness, [loading], 1).combined(np.ones(1))
    at_nodes = response.displacements[:, :2] @ [direction.real, direction.imag]

    breaks = [0.0]
    series: list[Floats] = []
    for leg in legs:
        if path.indirect:
            first, last = at_nodes[leg.nodes]
            straight = np.pad([[(first + last) / 2, (last - first) / 2]], ((0, 0), (0, ORDER - 2)))
            part = Piecewise(np.array([leg.start, leg.end]), straight)
        else:
            lines = Lines.of(first_order.trace(layout, loading, response, leg.rod))
            moved = direction.real * lines.ux.series + direction.imag * lines.uy.series
            part = _onto_path(Piecewise(lines.ux.breaks, moved), leg, path)
        breaks.extend(part.breaks[1:])
        series.extend(part.series)
    ordinates = Piecewise(np.array(breaks), np.array(series))
    ends = at_nodes[[legs[0].nodes[0], legs[-1].nodes[1]]]
    noise = max(float(response.noise[1]), ROUNDING * _usual_ordinate(layout, query))
    return InfluenceLine(path, legs, _with_end_values(ordinates.with_noise(noise), ends))


def _usual_ordinate(layout: Layout, query: Query) -> float:
    """What a unit force causes, for a line that may itself be zero throughout."""
    if isinstance(query, MemberDisplacement | NodeDisplacement):
        return 0.0
    return layout.size if query.component in ("M", "moment") else 1.0


def _dual_loading(layout: Layout, query: Query) -> Loading:
    """The unit action on which the queried quantity does work."""
    loading = Loading(layout)
    match query:
        case InternalForce() | MemberDisplacement():
            rod = layout.rod(query.member)
            at = rod.position(query.at, "The section")
            tangent = rod.axis.tangent(at, query.side)
            jumps = {
                "N": Jump(at, slip=tangent),
                "V": Jump(at, slip=-1j * tangent),
                "M": Jump(at, kink=1.0),
                "ux": Jump(at, force=1.0),
                "uy": Jump(at, force=1j),
                "w": Jump(at, force=-1j * tangent),
                "rotation": Jump(at, moment=1.0),
            }
            loading.rods[rod.index].add_jump(look_up("component", query.component, jumps))
        case NodeDisplacement(name, component):
            node = layout.node(name)
            if component == "rotation" and not layout.has_rotation[node]:
                raise no_rotation(name)
            freedom = look_up("component", component, {"ux": 0, "uy": 1, "rotation": 2})
            loading.nodal[node, freedom] = 1.0
        case Reaction(name, component):
            node = layout.supported_node(name)
            x = cmath.rect(1, -layout.angles[node])
            units = {"fx": (x.real, x.imag, 0), "fy": (-x.imag, x.real, 0), "moment": (0, 0, 1)}
            unit = np.array(look_up("component", component, units))
            loading.settlements[node] = -unit * (layout.restraints[node] > 0)
    return loading


def _legs(layout: Layout, path: Path) -> tuple[Leg, ...]:
    rods = [layout.rod(name) for name in numbered("path's member", path.members)]
    if not rods:
        raise ModelError("A path needs at least one member.")
    horizontal = look_up("measure", path.measure, {"horizontal": True, "axis": False})
    node, distance = rods[0].start, 0.0
    if len(rods) > 1 and rods[0].end not in (rods[1].start, rods[1].end):
        node = rods[0].end
    heading = math.copysign(1, rods[0].axis.chord.real) * (1 if node == rods[0].start else -1)
    legs = []
    for rod in rods:
        if node not in (rod.start, rod.end):
            raise ModelError(f"The path has a gap before member '{rod.member.name}'.")
        forward = node == rod.start
        if horizontal:
            _refuse_steep(rod, heading if forward else -heading)
        length = abs(rod.axis.chord.real) if horizontal else rod.axis.length
        legs.append(Leg(rod, forward, distance, distance + length))
        node, distance = legs[-1].nodes[1], legs[-1].end
    return tuple(legs)


def _refuse_steep(rod: Rod, heading: float) -> None:
    tangents = rod.axis.trace(gauss_points(np.array(rod.axis.cuts)))[1]
    if (heading * tangents.real).min() < SMALLEST_COSINE:
        raise ModelError(
            f"Member '{rod.member.name}' is too steep, or turns back, for a path measured "
            "horizontally. Measure the path along the axis."
        )


def _onto_path(line: Piecewise, leg: Leg, path: Path) -> Piecewise:
    """A function of the position on a member as a function of the distance along the path."""

    def distance(s: Floats) -> Floats:
        covered = s if path.measure == "axis" else np.abs(leg.rod.axis.trace(s)[0].real)
        return leg.start + covered if leg.forward else leg.end - covered

    order = slice(None, None, 1 if leg.forward else -1)
    breaks = distance(line.breaks)[order]
    if leg.rod.member.shape is None or path.measure == "axis":
        mirror = (1.0 if leg.forward else -1.0) ** np.arange(ORDER)
        return Piecewise(breaks, line.series[order] * mirror)
    s = gauss_points(line.breaks)[order]
    local = 2 * (distance(s) - breaks[:-1, None]) / np.diff(breaks)[:, None] - 1
    series = np.linalg.solve(legendre.legvander(local, ORDER - 1), line.values(s)[..., None])
    return Piecewise(breaks, series[..., 0].astype(float))


def _with_end_values(line: Piecewise, ends: Floats) -> Piecewise:
    """Keeps the ordinate of a load on a path's end node, where the section is right beside it.

    Without this sliver, a wheel on the tip of a cantilever would cause no shear there.
    """
    breaks, series = line.breaks, line.series
    sliver = OVERSHOOT * line.length
    jump = 1e-6 * max(np.abs(series).max(), np.abs(ends).max()) + line.noise
    first, last = ends[:, None, None] * np.eye(1, ORDER)
    if abs(line(0.0) - ends[0]) > jump and breaks[1] > 2 * sliver:
        breaks, series = np.insert(breaks, 1, sliver), np.vstack([first, series])
    if abs(line(line.length) - ends[1]) > jump and breaks[-2] < line.length - 2 * sliver:
        breaks, series = np.insert(breaks, -1, line.length - sliver), np.vstack([series, last])
    return Piecewise(breaks, series, line.noise)
