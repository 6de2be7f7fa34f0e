"""A timber section for the members of any frame or truss."""

from itertools import pairwise

from calcdoc.classes import dataclass
from calcdoc.codes import en1995 as ec
from calcdoc.engine.conditions import is_true
from calcdoc.engine.expr import Expr, Value, lift
from calcdoc.engine.functions import maximum
from calcdoc.engine.position import Position
from calcdoc.errors import CalcError
from calcdoc.members import kit
from calcdoc.members.timber import _design
from calcdoc.members.timber._spanning import TILTING
from calcdoc.members.timber._strength import Holding, Strength, load_classes, twisting_length
from calcdoc.ties import first_max
from calcdoc.units import cm, m

_LOADED = " Querlasten greifen an diesem Rand an."
_HELD = {
    "forks": "Der Stab hat an beiden Enden Gabellager.",
    "plain": "Der Stab hat Gabellager, und sein nicht gestrichelter Rand ist seitlich gehalten.",
    "dashed": "Der Stab hat Gabellager, und sein gestrichelter Rand ist seitlich gehalten.",
    "full": "Der Stab ist durchgehend gegen Kippen gehalten.",
}


@dataclass(frozen=True)
class TimberSection:
    """A rectangle for `check_member`, with its depth `h` in the plane of the frame."""

    b: kit.Plain
    h: kit.Plain
    grade: str = "C24"
    service_class: int = 1

    def verify(self, pos: Position, effects: kit.Effects, restraints: kit.Restraints) -> None:
        given, mat = kit.Given(pos), ec.timber(pos, self.grade, self.service_class, "Stäbe")
        name = effects.members[0]
        b = given(f"{name}.b", self.b, "b", cm, "Breite", above=0)
        h = given(f"{name}.h", self.h, "h", cm, "Höhe", above=0)
        section = ec.section(pos, mat, b, h, biaxial=effects.has("M_across"))
        if effects.has("N") or effects.has("M") or effects.has("M_across"):
            strength = Strength(section, effects, load_classes(pos, mat, effects.cases))
            strength.check_stresses(pos, _holding(given, strength, restraints))
            strength.check_shear(pos)
        else:
            pos.text("Der Stab ist in allen Lastfällen unbelastet.")
        pos.not_checked("Die Verformungen.")
        pos.not_checked("Die Anschlüsse mit ihren Schwächungen.")
        pos.chosen(_design.summary(f"Stab {name}:", section))


def _holding(given: kit.Given, strength: Strength, restraints: kit.Restraints) -> Holding:
    pos, section, lateral = given.pos, strength.section, restraints.lateral
    name = strength.effects.members[0]

    def length(axis: str, value: kit.Plain | None) -> Value:
        if value is None:
            raise CalcError(f"Member '{name}' is compressed: its Restraints need buckling_{axis}.")
        return given(f"{name}.buckling_{axis}", value, f"l_{axis}", m, "Knicklänge", above=0)

    l_y: Expr | None = None
    l_z: Expr | None = None
    if strength.is_compressed():
        l_y, l_z = length("y", restraints.buckling_y), length("z", restraints.buckling_z)
        if lateral in ("plain", "dashed"):
            l_z = maximum(l_z, twisting_length(pos, section))
    if not strength.effects.has("M") or is_true(section.b >= section.h):
        return Holding(l_y, l_z)
    if lateral is None:
        raise CalcError(f"Member '{name}' is bent and can tilt: its Restraints need `lateral`.")
    pos.text(_HELD[lateral] + ("" if lateral in ("forks", "full") else _LOADED))
    if lateral == "forks":
        return Holding(l_y, l_z, _tilting_length(given, strength, restraints))
    if lateral == "full":
        return Holding(l_y, l_z)
    return Holding(l_y, l_z, free_edge="min" if lateral == "plain" else "max")


def _tilting_length(given: kit.Given, strength: Strength, restraints: kit.Restraints) -> Value:
    """That of a constant moment between the forks that lie farthest apart."""
    pos, name = given.pos, strength.effects.members[0]
    l = pos.step("l", round(float(strength.effects.distances[-1]), 9) * m, m, "Stablänge")
    forks = [
        given(f"{name}.fork_{i}", x, f"x_Ga{i}", m, f"Gabellager {i}", above=0, at_most=l)
        for i, x in enumerate(restraints.forks, 1)
    ]
    places = [lift(0 * m), *sorted(forks, key=lambda x: x.si), l]
    reach = first_max((b - a if a.si else b for a, b in pairwise(places)), lambda one: one.si)
    text = "Kipplänge, Last am Druckrand"
    return pos.step("l_ef", reach + 2 * strength.section.h, m, text, source=TILTING)
