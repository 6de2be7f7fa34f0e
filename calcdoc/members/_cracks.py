"""What slabs, shells and webs share whose bars suffice for the load and for the crack width."""

from typing import Literal, NamedTuple, TypeAlias

from calcdoc.classes import dataclass
from calcdoc.codes import en1992 as ec
from calcdoc.codes._common import titled, within
from calcdoc.codes.en1990 import Combinations, Loads, Situation
from calcdoc.codes.en1992.durability import laid_cover
from calcdoc.engine.expr import Expr, Operand, Value
from calcdoc.engine.functions import maximum
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.members._materials import concrete_values
from calcdoc.members.kit import Given, greatest
from calcdoc.units import K, Unit, cm, m, mm

Pair: TypeAlias = tuple[Operand, Operand]
Surface: TypeAlias = Literal["formwork", "blinding"]
PER_METRE = cm**2 / m


class Demand(NamedTuple):
    """A force in the ultimate limit state, and in the combination for the crack width."""

    design: Value
    service: Value


@dataclass(frozen=True)
class Concrete:
    """A strength class or its `Materials`, with exposure classes and a stricter crack width."""

    grade: str | ec.Materials
    exposure: str
    w_max: Operand | None = None


@dataclass(frozen=True)
class Cast:
    """The concrete of one position. `cover` is that of its outermost bars."""

    mat: ec.Materials
    cover: Value
    w_max: Value
    text: Text


@dataclass(frozen=True)
class Steel:
    """The bars at one face, per metre in a slab, with what they must be and their crack width."""

    text: Text
    diameter: Value
    area: Value
    required: Value
    w_k: Value
    sigma_s: Value | None = None


def expansion(pos: Position) -> Value:
    return pos.constant("alpha_T", 1e-5 / K, "Wärmedehnzahl", source=ec.EC2("3.1.3(5)"))


def poisson(pos: Position) -> Value:
    return pos.constant("nu", 0.2, "Querdehnzahl", source=ec.EC2("3.1.3(4)"))


def crack_limit(pos: Position, concrete: Concrete) -> Value:
    """That of the exposure, or the stricter one that is given."""
    if concrete.w_max is None:
        return ec.crack_limit(pos, concrete.exposure)
    widest = ec.crack_limit(pos.trial(), concrete.exposure)
    within(pos, "crack width", concrete.w_max, 0.1 * mm, widest)
    return Given(pos)("w_max", concrete.w_max, "w_max", mm, "zulässige Rissbreite")


def cast(
    pos: Position, concrete: Concrete, use: str, bar: Operand, *, cast_on: Surface = "formwork"
) -> Cast:
    mat = concrete_values(pos, concrete.grade, use)
    ec.check_exposure(pos, mat, concrete.exposure)
    cover = ec.cover(pos, concrete.exposure, bar, cast_on=cast_on).c_nom
    w_max = crack_limit(pos, concrete)
    if round(cover.to_float(mm), 6) % 5:
        cover = laid_cover(pos, cover)
    text = Text(
        "{grade}, {exposure}, {c:eq}, {steel}",
        grade=mat.name,
        exposure=concrete.exposure,
        c=cover,
        steel=mat.steel_name,
    )
    return Cast(mat, cover, w_max, text)


def extremes(pos: Position, symbol: str, loads: Loads, unit: Unit, service: Situation) -> Demand:
    """The greatest design value, and the greatest in `service`."""
    word = "perm" if service == "quasi_permanent" else "freq"
    return Demand(
        greatest(pos, f"{symbol}_Ed", loads, unit),
        Combinations(pos, loads, service).maximum(f"{symbol}_{word}", loads, unit).value,
    )


def tension_steel(
    pos: Position,
    mat: ec.Materials,
    section: ec.Section,
    M_Ed: Expr,
    *,
    where: str,
    N_Ed: Expr | None = None,
    W: Operand | None = None,
) -> Expr:
    """With the minimum. These members have no compression steel: where it is needed, they fail."""
    design = ec.design_bending(pos, mat, section, M_Ed, N_Ed)
    if design.A_s2 is not None and design.x is not None:  # in a tie, both faces have equal bars
        pos.check(design.A_s2 <= 0, titled("Druckzone ohne Druckbewehrung", where))
    return maximum(design.A_s1, ec.minimum_bending_steel(pos, mat, section, W=W))
