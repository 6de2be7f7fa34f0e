"""Continuous floors, and the stresses in their strips and ribs."""

from collections.abc import Mapping, Sequence

from calcdoc.classes import dataclass
from calcdoc.engine.expr import Expr, Operand, Value
from calcdoc.engine.functions import maximum, minimum
from calcdoc.engine.position import Position
from calcdoc.errors import RangeError
from calcdoc.frames import Loads, Results, continuous_beam, optional
from calcdoc.historic.codes import sections1916 as nm
from calcdoc.historic.codes.building1922 import BUILDINGS
from calcdoc.historic.members.inputs1922 import length
from calcdoc.ties import first_max
from calcdoc.units import Quantity, Unit, cm, kgf, m


@dataclass(frozen=True)
class Ribs:
    """Concrete ribs between hollow blocks, under a topping. The blocks carry nothing."""

    spacing: Operand
    width: Operand
    topping: Operand


@dataclass(frozen=True)
class Strip:
    """A moment per width, the effective depth, and the steel of the strip or of one rib."""

    moment: Value
    h_eff: Value
    steel: Value


def ribs_input(pos: Position, name: str, spacing: Quantity) -> Ribs:
    """Declare the inputs NAME_rib_spacing, NAME_rib_width and NAME_topping."""
    e = length(pos, f"{name}_rib_spacing", spacing, "e", "Rippenabstand")
    text = "Rippenbreite, angenommen"
    b_0 = pos.input(f"{name}_rib_width", 4 * cm, "b_0", text, above=0, below=e)
    return Ribs(e, b_0, length(pos, f"{name}_topping", 5 * cm, "d_ü", "Überbeton"))


def effective_depth(pos: Position, index: str, h: Expr, a: Value) -> Value:
    """h − a, refused where the bars would lie outside."""
    pos.refuse_unless(a < h, "The bars must lie inside the section")
    return pos.step(f"h'_{index}", h - a, cm, "Nutzhöhe")


def span_moments(
    pos: Position, spans: Sequence[Value], q: Sequence[Expr], end: Value, inner: Value
) -> list[Value]:
    """q l² over the divisor of an end span or of an inner one."""
    if not 1 < len(spans) == len(q):
        raise RangeError("The divisors are for two or more continuous spans, each with its load.")
    if minimum(spans).si < 0.8 * maximum(spans).si:
        pos.note(
            "Die Beiwerte setzen etwa gleiche Felder voraus. Hier weichen die Stützweiten um mehr "
            "als ein Fünftel voneinander ab; die Momente können größer sein."
        )
    moments = []
    for i, (l, q_i) in enumerate(zip(spans, q, strict=True), 1):
        divisor, text = (end, "Endfeld") if i in (1, len(spans)) else (inner, "Mittelfeld")
        moment = q_i * l**2 / divisor
        moments.append(pos.step(f"m_F_{i}", moment, kgf * m / m, text, source=BUILDINGS))
    return moments


def span_by_span(
    pos: Position, spans: Sequence[Operand], g: Sequence[Operand], p: Operand, *, force: Unit = kgf
) -> tuple[Results, Loads]:
    """A beam of constant stiffness with the case "g", and the loads of p on any of its spans."""
    beam, names = continuous_beam(pos, spans, force=force), range(1, len(spans) + 1)
    dead = beam.case("g", "ständig")

    def named(symbol: str, load: Operand, text: str) -> Value:
        return load if isinstance(load, Value) else pos.step(symbol, load, force / m, text)

    p = named("p'", p, "Nutzlast des Streifens")
    for name, load in zip(names, g, strict=True):
        dead.line(str(name), named(f"g'_{name}", load, f"ständige Last, Feld {name}"))
        beam.case(f"p{name}", f"Nutzlast im Feld {name}").line(str(name), p)
    return beam.solve(), optional(*(f"p{name}" for name in names))


def check_strips(
    pos: Position, title: str, strips: Mapping[str, Strip], width: Operand | Ribs,
    concrete: Operand, steel: Operand, *, n: Operand,
) -> list[nm.Stresses]:  # fmt: skip
    """Tabulate the stresses of solid strips of a `width`, or of ribs, and check the greatest."""
    if isinstance(width, Ribs):
        b, B, flange = width.width, width.spacing, nm.Flange(width.spacing, width.topping)
    else:
        b, B, flange = width, width, None
    found = {}
    for name, strip in pos.repeat(title, {name: (name, one) for name, one in strips.items()}):
        moment = pos.step("m", strip.moment, kgf * m / m, "Moment")
        h_eff = pos.step("h'", strip.h_eff, cm, "Nutzhöhe")
        F_e = pos.step("F_e", strip.steel, cm**2, "Zugeisen")
        if flange is not None:
            pos.refuse_unless(h_eff > flange.thickness, "The bars must lie below the topping")
        found[name] = nm.bending_stresses(pos, moment * B, b, h_eff, F_e, n=n, flange=flange)
    worst = first_max(found, lambda name: found[name].sigma_b.si)
    pos.check(found[worst].sigma_b <= concrete, f"Betondruckspannung, {worst}")
    worst = first_max(found, lambda name: found[name].sigma_e.si)
    pos.check(found[worst].sigma_e <= steel, f"Eisenspannung, {worst}")
    return list(found.values())
