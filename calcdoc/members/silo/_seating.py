"""What passes between the ring beam and its columns."""

from calcdoc.classes import dataclass
from calcdoc.codes import en1991
from calcdoc.codes.en1990 import DEAD, Action, Forces, Loads
from calcdoc.codes.en1991_1_7 import Impact
from calcdoc.engine.expr import Value
from calcdoc.engine.functions import maximum, sqrt
from calcdoc.engine.position import Position
from calcdoc.members.kit import Given, Plain
from calcdoc.members.silo.pressures import STORED
from calcdoc.units import cm, kN, percent

IMPACT = Action("An", "impact", "Anprall")


@dataclass(frozen=True)
class Seating:
    """What a real bearing adds to an ideal hinge.

    Its force lies up to `eccentricity` beside the axis. `restraint` is a radial force, as a share
    of the column's load, which `silo_stability` verifies. A vehicle may strike with an `impact`.
    """

    eccentricity: Plain
    restraint: Plain
    impact: Impact | None = None


@dataclass(frozen=True)
class Seat:
    """The assumptions of a ring. `rocking` is what the overturning moment adds to a column."""

    lean: Value
    uneven: Value
    rocking: Loads
    eccentricity: Value | None = None
    restraint: Value | None = None


def seated(given: Given, seating: Seating, vertical: Loads) -> tuple[Value, Value, Forces]:
    """The eccentricity, the restraint, and the forces that come on top of those of a hinge."""
    pos = given.pos
    pos.text(
        "Das Lager drückt in beiden Richtungen ausmittig. Setzungsmulde, Temperatur und Schwinden "
        "zwängen die Stützen radial; diese Kraft gilt als ständig."
    )
    text = "Ausmitte aus dem Rückstellmoment des Lagers"
    e = given("bearing", seating.eccentricity, "e_L", cm, text, at_least=0, at_most=20 * cm)
    text = "Zwangkraft zur Stützenlast, Annahme"
    k = given("restraint", seating.restraint, "k_Z", percent, text, at_least=0, at_most=0.2)
    H_Z = pos.step("H_Z", k * (vertical[DEAD] + vertical[STORED]), kN, "Zwang")
    H, across = Loads({DEAD: H_Z}), Loads()
    if (impact := seating.impact) is not None:
        pos.text(
            "Ein Anprall wirkt auf der sicheren Seite am Kopf einer einzigen Stütze, radial oder "
            "quer dazu. Unter dem Silo fährt kein Fahrzeug."
        )
        F = pos.step("F_An", maximum(impact.along, impact.across), kN, "Anprall")
        H += Loads({IMPACT.case("An1", "Anprall, radial"): F})
        across += Loads({IMPACT.case("An2", "Anprall, quer"): F})
    return e, H_Z, Forces(H=H, H_across=across)


def column_forces(
    pos: Position, vertical: Loads, shifted: Loads, drift: Loads, *, rocking: Value, push: Value
) -> Forces:
    pos.text(
        "Die höchstbelastete Stütze steht für alle; ihre Summe übersteigt daher das Gewicht. "
        "Die Stützen teilen sich die Windkraft gleichmäßig und das Kippmoment linear. Die Luvseite "
        "verliert die ständige Last, die den anderen durch Schiefstellung und Setzung zuwächst. "
        "Damit der Abtrieb zu jeder Windrichtung passt, wirkt er in beiden Richtungen voll."
    )
    lifted = pos.step("V_S_Luv", -rocking - 2 * shifted[DEAD], kN, "Luvseite")
    askew = pos.step("H_S_W_45", push / sqrt(2), kN, "über Eck, je Richtung")
    places = "Leeseite", "Luvseite", "Flanke", "über Eck"
    lee, luff, flank, corner = (
        en1991.WIND.case(f"W{i}", f"Wind, {place}") for i, place in enumerate(places, 1)
    )
    return Forces(
        vertical + Loads({lee: rocking, luff: lifted, corner: rocking}),
        drift + Loads({lee: push, luff: push, corner: askew}),
        H_across=drift + Loads({flank: push, corner: askew}),
    )
