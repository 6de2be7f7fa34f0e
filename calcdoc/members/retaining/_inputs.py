"""What both kinds of wall are given: the backfill, and the forces on their head."""

from dataclasses import KW_ONLY, field

from calcdoc.classes import dataclass
from calcdoc.codes import en1992 as ec2
from calcdoc.codes.en1990 import Action, Forces, Loads
from calcdoc.codes.en1997.backfill import Profile, Ramp, compacted
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.load_path import consider
from calcdoc.engine.position import Position
from calcdoc.errors import CalcError
from calcdoc.members._forces import without_zeros
from calcdoc.members.kit import Given, Plain
from calcdoc.units import cm, deg, kN, kNm, m

EARTH = Action("Ea", "permanent", "Erddruck")
FORCE, MOMENT, PRESSURE, WEIGHT, STEEL = kN / m, kNm / m, kN / m**2, kN / m**3, cm**2 / m
_COMPACTIONS = {"heavy": "schwer", "light": "leicht", "none": "keine"}


@dataclass(frozen=True)
class Backfill:
    """Soil without cohesion behind a wall. It rises at `slope` and bears a `surcharge` all over.

    `compaction` is "heavy", "light" (plates up to 250 kg) or "none". Water stands `water` above
    the wall's foot, and the soil in it weighs `gamma_buoyant`.
    """

    gamma: Plain
    phi: Plain
    _: KW_ONLY
    slope: Plain | None = None
    surcharge: Loads = field(default_factory=Loads)
    compaction: str = "heavy"
    water: Plain | None = None
    gamma_buoyant: Plain | None = None


@dataclass(frozen=True)
class Fill:
    """A recorded backfill. `water` is its level and the buoyant weight."""

    gamma: Value
    phi: Value
    beta: Value | None
    surcharge: Loads
    compaction: str
    water: tuple[Value, Value] | None

    def profile(self, pos: Position, K: Expr, wall: str) -> Profile:
        """On a `wall` that is "nachgiebig" or "unnachgiebig"."""
        if self.compaction == "keine":
            return Profile((Ramp(K * self.gamma),))
        kind = "leicht" if self.compaction == "leicht" else wall
        return compacted(pos, self.gamma, self.phi, K, kind)

    @property
    def demand(self) -> str:
        return {
            "schwer": "Die Hinterfüllung darf schwer verdichtet werden.",
            "leicht": "Verdichtet wird nur mit Rüttelplatten bis 250 kg.",
            "keine": "Die Hinterfüllung darf nicht verdichtet werden.",
        }[self.compaction]


def read_fill(given: Given, fill: Backfill) -> Fill:
    if not isinstance(fill, Backfill) or not isinstance(fill.surcharge, Loads):
        raise CalcError("Give Backfill(gamma, phi), and its surcharge as Loads.")
    pos, beta, water = given.pos, None, None
    text = "Wichte der Hinterfüllung"
    gamma = given(
        "fill.gamma", fill.gamma, "gamma_H", WEIGHT, text, at_least=3 * WEIGHT, at_most=30 * WEIGHT
    )
    text = "Reibungswinkel der Hinterfüllung"
    phi = given("fill.phi", fill.phi, "phi_H", deg, text, at_least=15 * deg, at_most=45 * deg)
    if fill.slope is not None:
        beta = given("fill.slope", fill.slope, "beta", deg, "Geländeneigung", at_least=0 * deg)
        pos.refuse_unless(beta <= 2 * phi / 3, "The ground may rise by 2/3 of φ at most")
    if fill.water is not None:
        if fill.gamma_buoyant is None:
            raise CalcError("With `water`, give the backfill's `gamma_buoyant` too.")
        level = given("fill.water", fill.water, "h_w", m, "Wasser über dem Fuß", at_least=0 * m)
        text = "Wichte unter Auftrieb"
        buoyant = given("fill.gamma_buoyant", fill.gamma_buoyant, "gamma'_H", WEIGHT, text, above=0)
        pos.refuse_unless(buoyant <= gamma, "The buoyant weight must not exceed the moist one")
        water = (level, buoyant) if level.si else None
    word = _COMPACTIONS.get(fill.compaction, fill.compaction)
    if word not in _COMPACTIONS.values():
        raise CalcError('`compaction` is "heavy", "light" or "none".')
    compaction = given.word("fill.compaction", word, _COMPACTIONS.values(), "Verdichtung")
    surcharge = given.loads("fill.surcharge", fill.surcharge, "p", PRESSURE, "Auflast")
    for p in surcharge.values():
        pos.refuse_unless(p >= 0, "A surcharge must not be negative")
    surcharge = Loads({case: p for case, p in surcharge.items() if p.si})
    return Fill(
        gamma, phi, beta if beta is not None and beta.si else None, surcharge, compaction, water
    )


def read_head(given: Given, head: Forces | Loads | None) -> Forces:
    """V, H and M per metre."""
    forces = Forces(head) if isinstance(head, Loads) else Forces() if head is None else head
    if not isinstance(forces, Forces):
        raise CalcError("The `head` of a wall takes Forces or Loads per metre.")
    acting = without_zeros(forces)
    if acting.H_across or acting.M_across:
        raise CalcError("This wall takes no forces along its length.")
    consider(given.pos._ledger, (F for loads in forces.components for F in loads.values()))
    V = given.loads("head.V", acting.V, "V", FORCE, "Kopflast")
    H = given.loads("head.H", acting.H, "H", FORCE, "am Kopf, vom Erdreich weg")
    M = given.loads("head.M", acting.M, "M", MOMENT, "am Kopf, vom Erdreich weg drehend")
    return Forces(*without_zeros(Forces(V, H, M)).components)


@derivation
def restraint_steel(pos: Position, mat: ec2.Materials, t: Expr, bar: Expr, w_k: Expr) -> Value:
    """At each face, against the cracks of a long wall that cools on its older base."""
    early = pos.step("f_ct_eff", 0.65 * mat.f_ctm, mat.f_ctm.unit, "junger Beton, Annahme")
    both = ec2.minimum_crack_steel(
        pos, mat, 1 * m, t, loading="tension", diameter=bar, w_k=w_k, f_ct_eff=early, index="Z"
    )
    return pos.step("a_s_Z", both.A_s_min / (2 * m), STEEL, "je Seite, für frühen Zwang")


def demand_joints(pos: Position, height: Expr) -> None:
    text = "Früher Zwang ist nicht bewehrt: Fugen im Abstand von höchstens {a:m .1}."
    pos.note(text, a=2 * height)
