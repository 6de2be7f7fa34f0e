"""The fatigue of a slab or beam under the lorry: in bending, and in shear."""

from calcdoc.classes import dataclass
from calcdoc.codes import en1991_2, en1992_2
from calcdoc.codes import en1992 as ec
from calcdoc.codes.en1990 import Combinations, Loads
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Operand, Value
from calcdoc.engine.functions import maximum
from calcdoc.engine.position import Position
from calcdoc.members.bridge.model import LANES, TANDEM, Fatigue
from calcdoc.members.kit import Given
from calcdoc.units import Unit, cm, kNm, m

METHOD = (
    "Das Lastmodell 3 fährt in beiden Richtungen; die ganze Schwingbreite gilt als Zug "
    "im Zustand II. Beim Beton kommt die häufige Kombination ohne Verkehr hinzu. An der Bewehrung "
    "wird nicht geschweißt, und es gibt keine Muffen."
)


@dataclass(frozen=True)
class Swing:
    """The `most` that the lorry adds and its whole `range`, both with the increased axles.

    `damage` is the λ_s of the place.
    """

    most: Expr
    range: Expr
    damage: Value


@dataclass(frozen=True)
class Endurance:
    """What a member's concrete has for fatigue: its `strength`, and the `creep` of its section."""

    mat: ec.Materials
    traffic: en1992_2.LorryTraffic
    strength: Value
    creep: Value

    @classmethod
    @derivation
    def of(cls, pos: Position, mat: ec.Materials, fatigue: Fatigue) -> "Endurance":
        strength = en1992_2.concrete_fatigue_strength(pos, mat, fatigue.traffic)
        return cls(mat, fatigue.traffic, strength, en1992_2.fatigue_creep(pos, mat))


def damage(pos: Position, fatigue: Fatigue, place: str, text: str) -> Value:
    """λ_s of the "slab", a "span" or a "support"."""
    index = {"slab": "P", "span": "F", "support": "St"}[place]
    chart = Given(pos)(
        f"lambda_{place}",
        getattr(fatigue, place),
        f"lambda_s_1_{index}",
        Unit(),
        f"abgelesen, {text}",
        at_least=0.8,
        at_most=2,
    )
    return pos.step(f"lambda_s_{index}", chart * fatigue.traffic.damage, "", f"Schädigung, {text}")


def increase(pos: Position, *, at_support: bool, from_joint: Operand) -> Expr:
    """Of the lorry's axles."""
    factor = en1992_2.axle_factor(pos, at_support=at_support)
    return factor * en1991_2.joint_factor(pos, from_joint)


def steady(pos: Position, M: Loads, *, hogging: bool = False) -> Expr:
    """The frequent moment without traffic, positive if it pulls the face in question."""
    rest = Loads({case: value for case, value in M.items() if case.action not in (TANDEM, LANES)})
    extreme = Combinations.minimum if hogging else Combinations.maximum
    M_0 = extreme(Combinations(pos, rest, "frequent"), "M_0", rest, kNm, "ohne Verkehr").value
    return -M_0 if hogging else M_0


@dataclass(frozen=True)
class Flexed:
    """Bars up to `bar` thick and the concrete opposite them, under a `steady` moment and more."""

    endurance: Endurance
    steady: Expr
    swing: Swing
    bar: Value
    where: str

    def check(self, pos: Position, section: ec.Section, A_s: Expr) -> None:
        held, swing, where = self.endurance, self.swing, self.where
        if not swing.range.si:
            return
        found = ec.service_stress(
            pos, held.mat, section, A_s, swing.range, phi=held.creep, index="Δ"
        )
        strength = en1992_2.steel_fatigue_strength(pos, self.bar)
        en1992_2.check_steel_fatigue(pos, swing.damage * found.sigma_s, strength, where=where)
        assert found.sigma_c is not None
        phi = held.traffic.impact
        M = pos.step("M_o", maximum(self.steady, 0) + phi * swing.most, kNm, "Obermoment")
        upper = pos.step("sigma_c_o", found.sigma_c * M / swing.range, "MPa", "Oberspannung")
        if upper.si > 0:
            en1992_2.check_concrete_fatigue(
                pos, held.traffic, upper, phi * found.sigma_c, held.strength, where=where
            )


@dataclass(frozen=True)
class Sheared:
    """A member `h` deep, whose `dead` shear force the lorry raises by its `swing`."""

    traffic: en1992_2.LorryTraffic
    dead: Expr
    swing: Swing
    h: Value
    link: Value

    def without_links(self, pos: Position, V_Rd_c: Value) -> None:
        most = self.dead + self.traffic.impact * self.swing.most
        en1992_2.check_shear_fatigue(pos, self.dead, most, V_Rd_c)

    def links(self, pos: Position, z: Value, truss: ec.Truss) -> Value:
        strength = en1992_2.steel_fatigue_strength(pos, self.link, link_height=self.h)
        cot = en1992_2.fatigue_strut(pos, truss.cot_theta)
        needed = self.swing.damage * self.swing.range / (z * cot * strength)
        return pos.step("erf a_sw_fat", needed, cm**2 / m, "Bügel gegen Ermüdung")
