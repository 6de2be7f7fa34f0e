"""What can be read from a solved plate, and where."""

from typing import Literal, TypeAlias, get_args

from calcdoc.classes import dataclass
from calcdoc.engine.expr import Operand
from calcdoc.engine.text import Text
from calcdoc.frames._binding import one_word, quantity
from calcdoc.mechanics.plates import model
from calcdoc.mechanics.plates.model import Component
from calcdoc.plates._draft import Place, place
from calcdoc.units import Unit, deg, kN, kNm, m, mm

Axis: TypeAlias = Literal["x", "y"]
_UNITS = {"w": mm, "m": kNm / m, "v": kN / m, "p": kN / m**2}


@dataclass(frozen=True)
class PlateTarget:
    """A result and its place. Make one with `at_place`, `reaction` and the like."""

    query: model.PlateQuery
    unit: Unit
    words: Text


def cut_axis(component: Component, along: Axis | None) -> Axis:
    """A force per metre is averaged along the section that it acts on."""
    one_word(component, get_args(Component), "A result of a plate")
    one_word(along, (*get_args(Axis), None), "`along`")  # type: ignore[arg-type]
    return along or ("x" if component.endswith("_y") else "y")


def at_place(
    component: Component,
    at: Place,
    *,
    width: Operand = 0,
    along: Axis | None = None,
    angle: Operand = 0,
) -> PlateTarget:
    """One of "w", "m_x", "m_y", "m_xy", "v_x", "v_y" and the bedding's pressure "p".

    With a `width`, it is the mean over what lies on the plate of a cut through the place. The cut
    runs along x for m_y and v_y, else along y, or `along` the given axis. `angle` turns the axes.
    """
    axis, (x, y) = cut_axis(component, along), place(at, f"The place of {component}")
    cut, turn = quantity(width, m, "width"), quantity(angle, deg, "angle")
    words = Text(f"${component}$ bei ({{x:bare m .2}}; {{y:bare m .2}}) m", x=x, y=y)
    if cut.si:
        words += Text(f", Mittel über {{b:m .2}} in ${axis}$", b=cut)
    if turn.si:
        words += Text(", Achsen um {a:deg} gedreht", a=turn)
    return PlateTarget(
        model.AtPlace(component, (x, y), cut, axis, turn), _UNITS[component[0]], words
    )


def reaction(support: str, between: Place | None = None) -> PlateTarget:
    """The force on a column, wall or beam, or on the stretch `between` two distances along it.

    Pressure is positive. A wall's force includes its share of the corner forces, but not the
    `bearing` of a beam. That of a column under a beam comes through this beam.
    """
    query, words = _on_support(support, between, per_metre=False)
    return PlateTarget(query, kN, "Kraft auf " + words)


def line_reaction(support: str, between: Place | None = None) -> PlateTarget:
    """The `reaction` of a wall, a beam or a stretch of it, divided by that length."""
    query, words = _on_support(support, between, per_metre=True)
    return PlateTarget(query, kN / m, "mittlere Linienlast auf " + words)


def _on_support(
    name: str, between: Place | None, *, per_metre: bool
) -> tuple[model.OnSupport, Text]:
    words, stretch = Text("{name}", name=str(name)), None
    if between is not None:
        stretch = place(between, f"A stretch of '{name}'")
        words += Text(" von {a:bare m .2} bis {b:m .2}", a=stretch[0], b=stretch[1])
    return model.OnSupport(name, stretch, per_metre), words


def bearing(beam: str, on: str) -> PlateTarget:
    """The force that a beam puts on a wall or a column."""
    words = Text("Kraft von {beam} auf {on}", beam=str(beam), on=str(on))
    return PlateTarget(model.UnderBeam(beam, on), kN, words)


def beam_moment(beam: str, at: Operand) -> PlateTarget:
    """At a distance from the beam's start; positive with tension at the bottom."""
    distance = quantity(at, m, f"place on beam '{beam}'")
    words = Text("$M$ in {beam} bei {at:m .2}", beam=str(beam), at=distance)
    return PlateTarget(model.InBeam(beam, distance), kNm, words)


def corner_force(at: Place) -> PlateTarget:
    """Where two rigid walls meet in a corner of the outline. It is negative if it holds down."""
    x, y = place(at, "The corner")
    words = Text("Eckkraft bei ({x:bare m .2}; {y:bare m .2}) m", x=x, y=y)
    return PlateTarget(model.AtCorner((x, y)), kN, words)
