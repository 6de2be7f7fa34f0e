"""Allowable stresses in bending and compression, and their adjustments (§ 18)."""

from typing import Literal, TypeAlias

from calcdoc.classes import dataclass
from calcdoc.codes._common import positive, titled
from calcdoc.engine.expr import Operand, Value, lift
from calcdoc.engine.functions import maximum, minimum
from calcdoc.engine.position import Position
from calcdoc.engine.text import TextLike
from calcdoc.errors import RangeError, suggestion
from calcdoc.historic.codes.de1916._rules import RULES, STRESS
from calcdoc.units import cm

Group: TypeAlias = Literal["a", "b", "c", "d", "e", "f"]
ColumnKind: TypeAlias = Literal["building", "top storey", "second from top", "bridge"]

_GROUPS = {
    "a": ("Hochbau, ruhende Last", 40, 1200),
    "b": ("Rahmen und Bogen", 40, 1200),
    "c": ("dünne Platte oder Erschütterung", 35, 1000),
    "d": ("starke Erschütterung", 35, 900),
    "e": ("übrige Teile von Straßenbrücken", 40, 1000),
    "f": ("Eisenbahnbrücke", 30, 750),
}
_COLUMNS = {
    "building": ("Hochbau", 35, "a"),
    "top storey": ("Dachgeschoss", 25, "b"),
    "second from top": ("Geschoss unter dem Dachgeschoss", 30, "b"),
    "bridge": ("Brückenstütze", 30, "c"),
}


@dataclass(frozen=True)
class Allowable:
    concrete: Value
    steel: Value


def allowable_stresses(
    pos: Position, group: Group = "a", *, slab_thickness: Operand | None = None,
    cube_strength: Operand | None = None,
) -> Allowable:  # fmt: skip
    """In bending and eccentric compression, for a group of § 18.4.

    Give `slab_thickness` for a slab: under 10 cm it falls into group c, unless its own is
    stricter. `cube_strength`, proven at 45 days, is for frames and arches of buildings.
    """
    if group not in _GROUPS:
        raise RangeError(f"§ 18.4 has the groups a to f, not {group!r}.")
    if cube_strength is not None and group != "b":
        raise RangeError("A proven cube strength raises the stress in group b only (§ 18.2).")
    if slab_thickness is not None and group in "abe":
        positive(pos, slab_thickness=slab_thickness)
        thin = lift(slab_thickness) < 10 * cm
        if pos.decide(thin, "Gruppe c", f"Gruppe {group}", source=RULES("§ 18.4")):
            group = "c"
    name, concrete, steel = _GROUPS[group]
    source = RULES(f"§ 18.4 {group}")
    if group == "b" and cube_strength is not None and _is_strong(pos, cube_strength):
        raised = minimum(lift(cube_strength) / 6, 50 * STRESS)
        sigma_b = pos.step("zul sigma_b", raised, STRESS, f"Beton, {name}", source=RULES("§ 18.2"))
    else:
        sigma_b = pos.constant("zul sigma_b", concrete * STRESS, f"Beton, {name}", source=source)
    return Allowable(sigma_b, pos.constant("zul sigma_e", steel * STRESS, "Eisen", source=source))


def allowable_compression(
    pos: Position, kind: ColumnKind = "building", *, cube_strength: Operand | None = None
) -> Value:
    """In centric compression. `cube_strength`, proven at 45 days, is for buildings."""
    if kind not in _COLUMNS:
        raise RangeError(f"{kind!r} is no kind of column in § 18.3.{suggestion(kind, _COLUMNS)}")
    if cube_strength is not None and kind == "bridge":
        raise RangeError("A proven cube strength raises the stress in buildings only (§ 18.2).")
    name, stress, item = _COLUMNS[kind]
    text = f"zentrischer Druck, {name}"
    if cube_strength is None or not _is_strong(pos, cube_strength):
        return pos.constant("zul sigma_d", stress * STRESS, text, source=RULES(f"§ 18.3 {item}"))
    raised = minimum(lift(cube_strength) / 7, 50 * STRESS)
    if kind != "building":
        raised = lift(stress) / 35 * raised
    return pos.step("zul sigma_d", raised, STRESS, text, source=RULES(f"§ 18.2, 18.3 {item}"))


def raised_live_load(
    pos: Position, p: Operand, group: Literal["c", "d", "e"], *, factor: Operand = 1.5
) -> Value:
    """The live load that goes with the stresses of group a in place of the group's own."""
    if group not in ("c", "d", "e"):
        raise RangeError(f"§ 18.5 covers the groups c, d and e, not {group!r}.")
    highest = 2 if group == "c" else 1.5
    pos.refuse_unless(lift(factor) >= 1.5, "The factor of § 18.5 is at least 1.5")
    pos.refuse_unless(lift(factor) <= highest, f"In group {group} the factor is at most {highest}")
    return pos.step("p'", lift(factor) * p, lift(p).unit, "erhöhte Last", source=RULES("§ 18.5"))


def allowable_bridge_compression(pos: Position) -> Value:
    """In centric compression, for a bridge column whose live load was raised."""
    text = "Brückenstütze, erhöhte Last"
    return pos.constant("zul sigma_d", 40 * STRESS, text, source=RULES("§ 18.5"))


def allowable_at_haunch(pos: Position, concrete: Operand) -> Value:
    """At the underside of a T-beam's haunch, where it meets an inner column."""
    raised = minimum(4 * lift(concrete) / 3, 50 * STRESS)
    return pos.step("zul sigma_b_V", raised, STRESS, "Beton an der Voute", source=RULES("§ 18.6"))


def allowable_with_all_actions(pos: Position, usual: Allowable) -> Allowable:
    """Where snow, wind, braking, friction, temperature and shrinkage are all included."""
    source = RULES("§ 18.8")
    concrete = minimum(1.3 * usual.concrete, 60 * STRESS)
    steel = minimum(1.3 * usual.steel, 1200 * STRESS)
    return Allowable(
        pos.step("zul sigma_b_Z", concrete, STRESS, "Beton, alle Einwirkungen", source=source),
        pos.step("zul sigma_e_Z", steel, STRESS, "Eisen, alle Einwirkungen", source=source),
    )


def check_railway_tension(pos: Position, sigma_bz: Operand, where: TextLike = "") -> bool:
    """The concrete tension (positive) of the uncracked section, under main-line locomotives."""
    source = RULES("§ 17.5")
    limit = pos.constant("zul sigma_bz", 24 * STRESS, "Betonzug", source=source)
    title = titled("Betonzugspannung", where)
    return pos.check(maximum(sigma_bz, 0) <= limit, title, source=source)


def _is_strong(pos: Position, W: Operand) -> bool:
    positive(pos, cube_strength=W)
    verdicts = "Erhöhung zulässig", "keine Erhöhung"
    return pos.decide(lift(W) > 245 * STRESS, *verdicts, source=RULES("§ 18.2"))
