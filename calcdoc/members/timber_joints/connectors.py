"""Brackets, hangers, post bases and anchors, whose resistances are their maker's."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from calcdoc.classes import dataclass
from calcdoc.codes import en1995 as ec
from calcdoc.codes._common import titled, unsigned
from calcdoc.codes.en1990 import Combinations, Forces, Loads
from calcdoc.codes.en1990._categories import GAMMA_EQU
from calcdoc.codes.en1995._parameters import GAMMA_JOINT
from calcdoc.drawing import Drawing
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.functions import minimum, total
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError
from calcdoc.members import kit
from calcdoc.members.kit import Plain
from calcdoc.members.kit.anchors import Least, least_force
from calcdoc.members.timber_joints._demands import Acting, Demands, taken
from calcdoc.members.timber_joints._recorded import begin, expect, named, proceed, whole
from calcdoc.members.timber_joints.parts import Connector, Joint
from calcdoc.record.symbols import indexed
from calcdoc.units import Unit, kN, m

_DIRECTIONS = {
    "up": ("t", "abhebend"),
    "down": ("c", "drückend"),
    "H": ("H", "waagerecht"),
    "H_across": ("y", "waagerecht quer"),
}
_COMPONENTS = {"V": ("V", "lotrecht"), "H": ("H", "waagerecht"), "H_across": ("H_y", "quer")}
_MOST = 2


@dataclass(frozen=True)
class Product:
    """A connector's recorded resistances by direction."""

    name: str
    resistances: Mapping[str, Value]
    steel: Value | None
    exponent: Value | None
    design: bool
    where: str = ""

    def check(
        self, acting: Acting, mat: ec.Timber, forces: Mapping[str, Expr], n: Expr | None = None
    ) -> None:
        """`n` pieces share the magnitudes of `forces`."""
        shares = []
        for direction, F in forces.items():
            R = self._resistance(acting, mat, direction)
            shares.append((F, R if n is None else n * R))
        if len(shares) == 1:
            acting.pos.check(shares[0][0] <= shares[0][1], titled(self.name, self.where))
            return
        power = self.exponent
        used = total(F / R if power is None else (F / R) ** power for F, R in shares)
        acting.pos.check(used <= 1, titled(f"{self.name}, Interaktion", self.where))

    def _resistance(self, acting: Acting, mat: ec.Timber, direction: str) -> Value:
        if direction not in self.resistances:
            hint = " Say contact=True if the timber bears directly." if direction == "down" else ""
            raise CalcError(f"'{self.name}' needs its resistance '{direction}'.{hint}")
        R, (index, text) = self.resistances[direction], _DIRECTIONS[direction]
        if self.design:
            return R
        R_k = acting.k_mod(mat) * R
        R_k = R_k if self.steel is None else minimum(R_k, self.steel)
        R_d = R_k / acting.gamma(GAMMA_JOINT["johansen"])
        return acting.pos.step(f"R_{index}_d", R_d, kN, text, source=ec.EC5("2.4.3", eq="2.17"))


def as_inputs(pos: Position, name: str, part: Connector) -> Connector:
    """With its numbers recorded, so that trials and formulas can use them."""
    expect(name, part, Connector)
    if part.design and part.steel is not None:
        raise CalcError("Design resistances include the steel. Leave 'steel' out.")
    given, kind = kit.Given(pos), "d" if part.design else "k"
    found: dict[str, Any] = {
        key: given(f"{name}.{key}", R, indexed(f"R_{index}", kind), kN, text, above=0)
        for key, (index, text) in (_DIRECTIONS | {"steel": ("s", "Stahlversagen")}).items()
        if (R := getattr(part, key)) is not None
    }
    if not (isinstance(part.exponent, int | float) and part.exponent == 1):
        text = "Exponent der Interaktion"
        found["exponent"] = given(
            f"{name}.exponent", part.exponent, "p", Unit(), text, at_least=1, at_most=2
        )
    return replace(part, **found)


def product(pos: Position, name: str, part: Connector, where: str = "") -> Product:
    expect(name, part, Connector)
    pos.text(f"{part.name}: Werte je Stück und Einbau laut Verwendbarkeitsnachweis.")
    known = {k: v for k, v in vars(as_inputs(pos, name, part)).items() if isinstance(v, Value)}
    steel, exponent = known.pop("steel", None), known.pop("exponent", None)
    return Product(part.name, known, steel, exponent, part.design, where)


def fasten(
    pos: Position,
    forces: Forces,
    made: Product,
    mat: ec.Timber,
    numbers: range,
    *,
    contact: bool = True,
) -> int:
    """How many pieces hold these recorded forces. With `contact` they take no pressure."""
    components = {
        "V_d": (forces.V, kN, "lotrecht, Druck positiv"),
        "H_d": (forces.H, kN, "waagerecht"),
        "H_y_d": (forces.H_across, kN, "waagerecht quer"),
    }
    demands = Demands.of(pos, components, holds_down=True)

    def directions(acting: Acting) -> dict[str, str]:
        found = {"up" if acting.size("V_d") < 0 else "down": "V_d", "H": "H_d", "H_across": "H_y_d"}
        if contact:
            found.pop("down", None)
        return {direction: symbol for direction, symbol in found.items() if acting.size(symbol)}

    def verify(pos: Position, number: int) -> None:
        n = None if number == 1 else pos.step("n", number, "", "Anzahl, gewählt")

        def check(acting: Acting) -> None:
            acts = {key: unsigned(acting[symbol]) for key, symbol in directions(acting).items()}
            made.check(acting, mat, acts, n)

        demands.govern(pos, check, directions)

    if not any(directions(Acting(pos, state, demands)) for state in demands.states):
        if forces.V:
            least = _least(pos, forces.V).combination
            V = least.step("min V_d", forces.V, kN, "kleinste Auflast")
            pos.text("Mit {V:eq .2} hebt nichts ab; der Verbinder sichert nur die Lage.", V=V)
        return numbers[0]
    title = f"Anzahl, {made.where or made.name}"
    number = kit.choose(pos, title, {f"{n} Stück": n for n in numbers}, verify)
    verify(pos, number)
    return number


def connector(
    pos: Position,
    forces: Forces | Loads,
    part: Connector,
    *,
    number: int | None = None,
    spacing: Plain | None = None,
    contact: bool = False,
    service_class: int = 2,
    name: str = "",
) -> Joint:
    """One or two connectors, or a prescribed `number`, under the forces of a support.

    With a `spacing` the forces are per metre, as a rafter's are. With `contact` the timber bears
    directly, and the connector takes only uplift and horizontal forces.
    """
    begin(pos, name)
    acting = _on_one(pos, forces, spacing)
    number = _connect(pos, acting, part, _Setting(number, contact, service_class, name))
    return _conclude(pos, part, number, name)


def uplift_anchor(
    pos: Position,
    forces: Forces | Loads,
    part: Connector,
    *,
    counterweight: Plain | None = None,
    number: int | None = None,
    spacing: Plain | None = None,
    service_class: int = 2,
    name: str = "",
) -> Joint:
    """Holds a support down. `counterweight` is the characteristic weight that hangs on it."""
    begin(pos, name)
    acting, G = _on_one(pos, forces, spacing), None
    if counterweight is not None:
        G = kit.Given(pos)("counterweight", counterweight, "G_A", kN, "Gegengewicht", above=0)
    number = _connect(pos, acting, part, _Setting(number, True, service_class, name))
    if acting.V and (least := _least(pos, acting.V)).lifts:
        F = abs(least.combination.step("min V_d", acting.V, kN, "größte abhebende Kraft"))
        if G is None:
            pos.not_checked("Das Gegengewicht der Verankerung für {F:.1}.", F=F)
        else:
            favourable = pos.parameter(GAMMA_EQU[1])
            title = titled("Lagesicherheit, Gegengewicht", name)
            pos.check(F <= favourable * G, title, source="DIN EN 1990, 6.4.2")
    return _conclude(pos, part, number, name)


def _least(pos: Position, V: Loads) -> Least:
    situations = [Combinations(pos, V, "equilibrium"), *kit.ultimate(pos, V)]
    return least_force(situations, {case: F.si for case, F in V.items()})


def _conclude(pos: Position, part: Connector, number: int, name: str) -> Joint:
    pos.chosen(named(name, Text("{a}", a=f"{number} × {part.name} je Anschluss")))
    return Joint(number)


@dataclass(frozen=True)
class _Setting:
    number: int | None
    contact: bool
    service_class: int
    name: str


@derivation
def _on_one(pos: Position, forces: Forces | Loads, spacing: Plain | None) -> Forces:
    if spacing is None:
        return taken(pos, forces, kN, "a connector", **_COMPONENTS)
    e = kit.Given(pos)("spacing", spacing, "e", m, "Abstand der Anschlüsse", above=0)
    return taken(pos, forces, kN / m, "a connector", **_COMPONENTS).map(lambda F: F * e)


def _connect(pos: Position, forces: Forces, part: Connector, setting: _Setting) -> int:
    made, name = product(pos, "connector", part, setting.name), setting.name
    mat = ec.timber(pos.trial(), "C24", setting.service_class)  # only its k_mod is used
    if setting.contact and forces.V:
        pos.text("Druck geht über Kontakt; die Pressung gehört zum Nachweis der Bauteile.")
    if not name:
        pos.figure(_sketch(forces, contact=setting.contact), "System", height=28)
    proceed(pos, name)
    first = 1 if setting.number is None else whole("number", setting.number)
    numbers = range(first, (setting.number or _MOST) + 1)
    number = fasten(pos, forces, made, mat, numbers, contact=setting.contact)
    if number > 1:
        pos.text("Die Verbinder sitzen symmetrisch zur Kraft und tragen zu gleichen Teilen.")
    return number


def _sketch(forces: Forces, *, contact: bool) -> Drawing:
    drawing, gap = Drawing(to_scale=False), 0 if contact else 0.03
    drawing.rectangle((-0.3, -0.08), (0.3, 0), fill="hatch")
    drawing.rectangle((-0.06, gap), (0.06, 0.2), fill="light")
    drawing.line((0.065, 0.12), (0.065, 0.005), (0.17, 0.005), pen="thick")
    drawing.callout((0.065, 0.07), "Verbinder", (12, 4))
    if forces.V:
        drawing.arrow((0, 0.2), (0, -1), Text("$V$"), length=6)
    if forces.H or forces.H_across:
        sideways = [Text("$H$")] if forces.H else []
        sideways += [Text("$H_y$ (quer)")] if forces.H_across else []
        label = sideways[0] if len(sideways) == 1 else sideways[0] + ", " + sideways[1]
        drawing.arrow((-0.06, 0.06), (1, 0), label)
    return drawing
