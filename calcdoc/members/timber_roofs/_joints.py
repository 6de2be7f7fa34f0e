"""The forces at a frame's joints, and makers' connectors under them."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Literal, TypeAlias

from calcdoc.classes import dataclass
from calcdoc.codes import en1995 as ec
from calcdoc.codes.en1990 import Forces, Loads
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import maximum
from calcdoc.engine.position import Position
from calcdoc.frames import Target, normal_force, shear
from calcdoc.members import kit
from calcdoc.members.kit.searching import utilisation
from calcdoc.members.timber._strength import LoadClass
from calcdoc.members.timber_joints import Connector
from calcdoc.members.timber_joints.connectors import fasten, product
from calcdoc.members.timber_roofs._checks import govern
from calcdoc.members.timber_roofs._model import Model
from calcdoc.ties import first_max
from calcdoc.units import kN, mm

End: TypeAlias = tuple[str, Literal["start", "end"]]

_SLIP = ec.EC5("2.2.2, 2.3.2.2")


def by_case(pos: Position, model: Model, symbol: str, target: Target, factor: Operand = 1) -> Loads:
    """A force in each load case that causes it. A trial takes plain numbers, which is quicker."""
    cases, solved = model.cases, model.solved.at(pos)
    sizes = [row[0] for row in solved.trial_table([target], [case.name for case in cases])]
    acting = {case: F for case, F in zip(cases, sizes, strict=True) if abs(F) > 1e-3}
    if not pos._ledger.printed:
        return Loads(
            {c: pos.step(symbol, lift(factor).si * F / 1e3 * kN, kN) for c, F in acting.items()}
        )
    return Loads(
        {
            c: solved.cell(f"{symbol}_{c.name}", target, {c.name: factor}, c.description)
            for c in acting
        }
    )


def at_end(pos: Position, model: Model, end: End, raised: Value | None = None) -> Forces:
    """V presses along the member and may be `raised` by a factor, and H acts across it."""
    member, at = end
    side: Literal["before", "after"] = "after" if at == "start" else "before"
    N = by_case(
        pos, model, "D", normal_force(member, at, side=side), -1 if raised is None else -raised
    )
    return Forces(N, by_case(pos, model, "Q", shear(member, at, side=side)))


@derivation
def slip(given: kit.Given, K_ser: kit.Plain, mat: ec.Timber) -> Expr:
    """The give of a joint per force: that of the ultimate state, which also covers its creep."""
    pos = given.pos
    K = given("K_ser", K_ser, "K_ser", kN / mm, "Verschiebungsmodul je Stabende", above=0)
    k_def = ec.creep_factor(pos, mat)
    softer = maximum(1.5, (1 + 2 * k_def) / (1 + k_def))
    return 1 / pos.step("K_u", K / softer, kN / mm, "für Kräfte und Verformungen", source=_SLIP)


@dataclass(frozen=True)
class Fixing:
    """A maker's connector at one kind of joint. With `contact`, the timbers take the pressure."""

    title: str
    name: str
    part: Connector
    contact: bool = False
    most: int = 2

    def check(
        self, pos: Position, mat: ec.Timber, places: Mapping[str, Callable[[Position], Forces]]
    ) -> str:
        """At the worst of some places, with one piece or two. Returns the choice in words."""
        pos.heading(self.title, level=2)
        made = product(pos, self.name, self.part)

        def one_piece(trial: Position, place: str) -> None:
            fasten(trial, places[place](trial), made, mat, range(1, 2), contact=self.contact)

        worst = next(iter(places))
        if len(places) > 1:
            worst = first_max(places, lambda place: utilisation(pos, one_piece, place))
            pos.text(f"Maßgebend: {worst}.")
        named = replace(made, name=f"{self.title}, {made.name}")
        numbers = range(1, self.most + 1)
        number = fasten(pos, places[worst](pos), named, mat, numbers, contact=self.contact)
        return f"{self.title}: {number} × {made.name}"

    def check_ends(self, pos: Position, mat: ec.Timber, model: Model, ends: Sequence[End]) -> str:
        def forces(end: End) -> Callable[[Position], Forces]:
            return lambda pos: at_end(pos, model, end)

        node = {"start": 0, "end": 1}
        places = {f"Stab {n} bei {model.members[n][node[at]]}": forces((n, at)) for n, at in ends}
        return self.check(pos, mat, places)


def check_contact(
    pos: Position,
    model: Model,
    classes: Sequence[LoadClass],
    pressing: Mapping[str, tuple[Target, int]],
    contact: ec.Bearing,
) -> None:
    """`pressing` has each place's force, and the sign with which it presses."""

    def force(pos: Position, one: LoadClass, place: str) -> float:
        (target, sign), loads = pressing[place], one.combinations.at(pos).envelope
        return sign * model.solved.at(pos).trial(target, loads, "max" if sign > 0 else "min")

    def check(pos: Position, one: LoadClass) -> None:
        place = first_max(pressing, lambda place: force(pos.trial(), one, place))
        (target, sign), here = pressing[place], model.solved.at(pos)
        record = here.maximum if sign > 0 else here.minimum
        found: Value = record("F_d", target, one.combinations.at(pos).envelope, "Kraft")
        F: Operand = abs(found) if sign * found.si > 0 else 0 * kN
        where = f"{place}, {one.title}"
        ec.check_bearing(pos, contact, one.k_mod, F, accidental=one.accidental, where=where)

    govern(pos, {one.title: one for one in classes}, check)
