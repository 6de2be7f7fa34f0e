"""Fatigue load model 3, and vehicles that hit the kerb or the restraint system."""

from calcdoc.classes import dataclass
from calcdoc.codes._common import Steps, not_negative, one_of
from calcdoc.codes.en1991_2._rules import EC1_2
from calcdoc.codes.en1991_2.road import LoadModel
from calcdoc.engine.expr import Operand, Value, lift
from calcdoc.engine.functions import maximum
from calcdoc.engine.lookup import LookupTable
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.units import kN, m

_MODEL_3 = unconfirmed(
    "en1991_2.fatigue_model_3",
    EC1_2("4.6.4"),
    seen="Achslast in einem fremden Programm",
    title="Ermüdungslastmodell 3",
    states="Ein einzelnes Fahrzeug hat zwei Doppelachsen. Spur und Radfläche sind die des "
    "Lastmodells 1. Für Hauptträger fährt es in der Mitte eines Streifens.",
)
_JOINT = unconfirmed(
    "en1991_2.fatigue_at_joints",
    EC1_2("4.6.1(6)", eq="4.7"),
    seen="Formel im Programm XC",
    title="Erhöhung an Fahrbahnübergängen",
    states="Am Übergang gilt das 1,3-Fache; es fällt bis 6 m Abstand geradlinig auf 1.",
)
IMPACT = unconfirmed(
    "en1991_2.impact",
    EC1_2("4.7.3.2, 4.7.3.3"),
    title="Anprall an Schrammbord und Schutzeinrichtung",
    states="Die Kraft wirkt außergewöhnlich auf 0,5 m Länge, am Schrammbord 5 cm unter dessen "
    "Oberkante, an der Schutzeinrichtung höchstens 1 m über der Kappe, mit 0,75 α_Q1 · Q_1k "
    "lotrecht. Sie breitet sich unter 45° aus. Das Tragwerk hält außerdem dem 1,25-fachen "
    "örtlichen Widerstand der Schutzeinrichtung stand.",
)
RESTRAINT_CLASSES = ("A", "B", "C", "D")
_RESTRAINT = LookupTable(
    "Klassen der Schutzeinrichtung",
    {"A": 100 * kN, "B": 200 * kN, "C": 400 * kN, "D": 600 * kN},
    source=IMPACT,
)


@dataclass(frozen=True)
class Lorry:
    """Two pairs of equal axles, each a `wheelbase` apart, with a `gap` between the pairs."""

    axle: Value
    wheelbase: Value
    gap: Value


@dataclass(frozen=True)
class Impact:
    """Accidental forces across the road, each on this `length` and with the `vertical` load."""

    kerb: Value
    restraint: Value
    vertical: Value
    length: Value


def fatigue_model_3(pos: Position) -> Lorry:
    """The single lorry, without any increase."""
    return Lorry(
        pos.constant("Q_fat", 120 * kN, "Achslast des Ermüdungslastmodells 3", source=_MODEL_3),
        pos.constant("a_fat", 1.2 * m, "Abstand in einer Doppelachse", source=_MODEL_3),
        pos.constant("l_fat", 6 * m, "Abstand der inneren Achsen", source=_MODEL_3),
    )


def joint_factor(pos: Position, distance: Operand) -> Value:
    """On the fatigue load, for a section at this `distance` from an expansion joint."""
    not_negative(pos, distance_from_the_joint=distance)
    factor = maximum(1.3 * (1 - lift(distance) / (26 * m)), 1)
    return Steps(pos, "")("Delta_phi_fat", factor, "", "Erhöhung am Fahrbahnübergang", _JOINT)


def vehicle_impact(pos: Position, model: LoadModel, restraint_class: str) -> Impact:
    """On the kerb, and on a restraint system of the class that its maker states."""
    one_of(restraint_class, RESTRAINT_CLASSES, "class of restraint system")
    return Impact(
        pos.constant("H_Sb", 100 * kN, "Anprall am Schrammbord", source=IMPACT),
        pos.lookup("H_SE", _RESTRAINT, restraint_class, kN, "Anprall an der Schutzeinrichtung"),
        pos.step("V_SE", 0.75 * model.axles[0], kN, "zugleich lotrecht", source=IMPACT),
        pos.constant("l_H", 0.5 * m, "Länge des Anpralls", source=IMPACT),
    )
