"""The reinforcement that covers one whole face of a plate: a stock mesh, or bars both ways."""

import math
from collections.abc import Callable
from typing import NamedTuple, TypeAlias

from calcdoc.codes import en1992 as ec
from calcdoc.codes._common import Steps
from calcdoc.codes.en1992.meshes import MESHES
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import pi
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.members import kit
from calcdoc.members.kit.fixing import Shortlist
from calcdoc.members.slabs._section import PER_METRE, Pair, Strip, given_bars
from calcdoc.units import cm, mm

# The name of a mesh or of a series, or a diameter and a spacing.
Choice: TypeAlias = str | tuple[Operand, Operand]
# The least steel of a face whose bars have this diameter.
Least: TypeAlias = Callable[[Position, Expr], Expr]


class Mat(NamedTuple):
    """`area` is that of its long bars. `name` is empty unless it is a stock mesh."""

    name: str
    text: Text
    diameter: Value
    spacing: Value
    area: Value
    across: Value

    @property
    def choice(self) -> Choice:
        return self.name or (self.diameter, self.spacing)


def given_mat(given: kit.Given, name: str, wanted: str | Pair, face: str) -> Choice:
    if isinstance(wanted, str):
        return given.word(name, wanted, ["Q", "R", *MESHES], f"Matte {face}")
    found = given_bars(given, name, wanted, face)
    return "Q" if found is None else found


def candidates(wanted: Choice, thickest: Value, needed: float = 0) -> dict[str, Choice]:
    """Bars follow where the meshes of a series end. Of those below `needed`, the last is kept."""
    if not (isinstance(wanted, str) and wanted in ("Q", "R")):
        return {"vorgegeben": wanted}
    found: dict[str, Choice] = {name: name for name in MESHES if name.startswith(wanted)}
    sizes = [bar for bar in (10, 12, 14, 16, 20, 25) if bar <= thickest.to_float(mm) + 1e-9]
    found |= {f"Ø {bar}/10": (bar * mm, 10 * cm) for bar in sizes}
    rows = (MESHES[one] if isinstance(one, str) else one for one in found.values())
    weak = sum(math.pi * lift(row[0]).si ** 2 / (4 * lift(row[1]).si) < needed for row in rows)
    return Shortlist(dict(list(found.items())[max(weak - 1, 0) :]), found)


def lay(pos: Position, strip: Strip, choice: Choice, least: Least, where: str) -> Mat:
    """Record it, and check its area and its spacing."""
    index = where[0]
    if isinstance(choice, str):
        bar, _, cross, s_q = map(lift, MESHES[choice])
        needed = least(pos, bar if bar.si > cross.si else cross)
        found = ec.provide_stock_mesh(pos, choice, needed, strip.s_max, where=where, index=index)
        across = found.area
        if (cross.si, s_q.si) != (found.diameter.si, found.spacing.si):
            across = Steps(pos, index)("a_s_q", pi * cross**2 / (4 * s_q), PER_METRE, "quer")
        return Mat(choice, found.text, found.diameter, found.spacing, found.area, across)
    bar = kit.chosen_size(pos, f"Ø_{index}", choice[0], mm, "Durchmesser")
    found = ec.provide_mesh(
        pos,
        least(pos, bar),
        strip.s_max,
        diameter=bar,
        spacing=kit.chosen_size(pos, f"s_{index}", choice[1], cm, "Abstand"),
        max_diameter=strip.build.bar,
        where=where,
        index=index,
    )
    text = found.text + " kreuzweise"
    return Mat("", text, found.diameter, found.spacing, found.area, found.area)
