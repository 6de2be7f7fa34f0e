"""The allowable stresses of a road bridge, and the checks of its sections."""

from collections.abc import Sequence
from dataclasses import replace

from calcdoc.classes import dataclass
from calcdoc.engine.expr import Operand, Value
from calcdoc.engine.position import Position
from calcdoc.errors import CalcError
from calcdoc.historic.codes import de1916
from calcdoc.historic.codes import sections1916 as nm
from calcdoc.historic.members.inputs1922 import positive
from calcdoc.record.symbols import indexed
from calcdoc.units import cm, kgf, m, tf

_STRESS = kgf / cm**2


@dataclass(frozen=True)
class Materials:
    """Unit weight, modular ratio, and the allowable stresses of concrete and steel."""

    gamma: Value
    n: Value
    concrete: Value
    steel: Value

    def at_haunch(self, pos: Position) -> "Materials":
        """With the higher concrete stress of a haunch at an inner column."""
        return replace(self, concrete=de1916.allowable_at_haunch(pos, self.concrete))

    def check(
        self, pos: Position, section: nm.Section, M: Operand, where: str, *,
        N: Operand | None = None, index: str = "", figure: bool = True, strip: bool = False,
    ) -> nm.Stresses:  # fmt: skip
        """Find, draw and check the stresses of a cracked section."""
        found = nm.stresses(pos, section, M, N, n=self.n, index=index)
        nm.check_stresses(pos, found, self.concrete, self.steel, where)
        if figure:
            drawing = nm.section_drawing(section, found, strip=strip)
            pos.figure(drawing, f"{where}, Maße in cm", height=56)
        return found


def bridge_materials(pos: Position) -> Materials:
    """Declares the inputs concrete_weight, modular_ratio and allowable_steel_stress."""
    pos.heading("Baustoffe und zulässige Spannungen")
    gamma = positive(pos, "concrete_weight", 2.4 * tf / m**3, "gamma_b", "Wichte des Eisenbetons")
    n = pos.input("modular_ratio", 10, "n", "Verhältnis der E-Maße", at_least=1, at_most=50)
    source = de1916.RULES("§ 18.4 e")
    concrete = pos.constant("zul sigma_b", 40 * _STRESS, "Beton", source=source)
    steel = positive(pos, "allowable_steel_stress", 1200 * _STRESS, "zul sigma_e", "Eisen")
    pos.note(
        "Die Bestimmungen von 1916 rechnen mit $n$ = 15 und lassen für Straßenbrücken im Eisen "
        "1000 kp/cm² zu, für die Fahrbahnplatte nur 35 und 900 kp/cm². Hier gelten {n:eq} und, für "
        "alle Teile, {b} und {e}.",
        n=n, b=concrete, e=steel,
    )  # fmt: skip
    pos.material("Eisenbeton", "Tragwerk", gamma, concrete)
    pos.material("Rundeisen", "Bewehrung", steel)
    return Materials(gamma, n, concrete, steel)


def check_web_shear(
    pos: Position, Q: Operand, b_0: Operand, found: nm.Stresses, where: str, *, index: str = ""
) -> Value:
    """The shear stress with z = h' − x/3, against the most that a reinforced web may take."""
    if found.x is None:
        raise CalcError("The shear stress of a web needs a cracked section.")
    z = pos.step(indexed("z_Q", index), found.h_eff - found.x / 3, cm, "Hebelarm für den Schub")
    tau = nm.shear_stress(pos, Q, b_0, z, index=index)
    verdicts = "Schrägeisen und Bügel erforderlich", "Beton allein genügt"
    pos.decide(tau > de1916.allowable_shear(pos), *verdicts, source=de1916.RULES("§ 17.3"))
    de1916.check_shear_limit(pos, tau, where)
    return tau


def unreinforced_shear(pos: Position, b_0: Operand, z: Operand) -> Value:
    """The shear force above which § 17.3 gives all the shear to the steel, under its heading."""
    pos.heading("Die Eisen tragen allein, wie seit 1916", level=2)
    return nm.concrete_shear(pos, de1916.allowable_shear(pos), b_0, z, index="0")


def check_bent_bars_alone(
    pos: Position, zones: Sequence[nm.ShearZone], Q_0: Operand, F_s: Operand, steel: Operand
) -> bool:
    """Bent-up bars without stirrups, under the whole shear wherever it exceeds `Q_0`."""
    Z = nm.diagonal_tension(pos, zones, Q_0, index="0")
    holds = nm.bent_bar_stress(pos, Z, F_s, index="0") <= steel
    return pos.check(holds, "Schrägeisen allein, ohne Bügel", source=de1916.RULES("§ 17.3"))
