"""DIN EN 1991-1-7: vehicles that strike a supporting member."""

from calcdoc.classes import dataclass
from calcdoc.codes._common import one_of, positive
from calcdoc.codes.en1990 import Action
from calcdoc.engine.expr import Operand, Value, lift
from calcdoc.engine.lookup import LookupTable
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.sources import Standard
from calcdoc.units import kN, m

__all__ = ["IMPACT", "carport_impact", "forklift_impact", "vehicle_impact"]

EC1_7 = Standard("DIN EN 1991-1-7", "Außergewöhnliche Einwirkungen", "2010-12")
NA = Standard("DIN EN 1991-1-7/NA", "Nationaler Anhang zu DIN EN 1991-1-7", "2019-09")

IMPACT = Action("An", "impact", "Anprall")  # "A" is the lowland's snow

_VEHICLES = unconfirmed(
    "en1991_1_7.vehicle_impact",
    NA("4.3.1"),
    seen="die Höhen, ohne die Kräfte: Dlubal, Statik-Wiki, Anpralllasten",
    title="Anprall von Straßenfahrzeugen",
    states="Die Ersatzkräfte in Fahrtrichtung und quer dazu wirken nicht zugleich. Sie greifen "
    "1,25 m über der Fahrbahn an, bei Pkw 0,5 m.",
)
_CARPORT = unconfirmed(
    "en1991_1_7.carport_impact",
    NA("4.1, 4.3.1"),
    seen="nur der Satz zur Gründung: Garg, Anpralllasten im Hochbau",
    title="Anprall an Carports",
    states="An Einzel- und Doppelgaragen und Carports wirken 10 kN längs oder quer in 0,5 m Höhe. "
    "Im Hochbau wird der Anprall in der Regel nicht in die Gründung weiterverfolgt.",
)
_FORKLIFT = unconfirmed(
    "en1991_1_7.forklift_impact",
    EC1_7("4.4"),
    title="Anprall von Gabelstaplern",
    states="Das Fünffache des Gewichts mit Hublast wirkt 0,75 m über dem Boden.",
)
# The force along the traffic and across it in kN, and their height in m.
_ROWS = {
    "außerorts": (1500, 150, 1.25),
    "innerorts ab 50 km/h": (1000, 500, 1.25),
    "innerorts, Gebäudeecke": (500, 500, 1.25),
    "innerorts": (250, 250, 1.25),
    "Hof mit Lkw": (100, 100, 1.25),
    "Hof mit Pkw": (50, 25, 0.5),
}
TRAFFIC = tuple(_ROWS)
_ALONG, _ACROSS, _HEIGHT = (
    LookupTable(title, {name: row[i] * unit for name, row in _ROWS.items()}, source=_VEHICLES)
    for i, (title, unit) in enumerate(
        (("Anprall in Fahrtrichtung", kN), ("Anprall quer dazu", kN), ("Höhe des Anpralls", m))
    )
)


@dataclass(frozen=True)
class Impact:
    """Design forces `along` the traffic or `across` it, never both, at a `height` above it."""

    along: Value
    across: Value
    height: Value


def vehicle_impact(pos: Position, traffic: str) -> Impact:
    """Beside one of the kinds of `TRAFFIC`. Two of those in towns are for less than 50 km/h."""
    one_of(traffic, TRAFFIC, "kind of traffic")
    return Impact(
        pos.lookup("F_dx", _ALONG, traffic, kN, "Anprall in Fahrtrichtung"),
        pos.lookup("F_dy", _ACROSS, traffic, kN, "Anprall quer zur Fahrtrichtung"),
        pos.lookup("h_A", _HEIGHT, traffic, m, "Höhe über der Fahrbahn"),
    )


def carport_impact(pos: Position) -> Impact:
    """Of a car on a post of a carport, or of a garage for one or two cars."""
    F = pos.constant("F_d", 10 * kN, "Anprall eines Pkw", source=_CARPORT)
    return Impact(F, F, pos.constant("h_A", 0.5 * m, "seine Höhe", source=_CARPORT))


def forklift_impact(pos: Position, weight: Operand) -> Impact:
    """`weight` is that of the truck with its load."""
    positive(pos, weight=weight)
    F = pos.step("F_d", 5 * lift(weight), kN, "Anprall eines Gabelstaplers", source=_FORKLIFT)
    return Impact(F, F, pos.constant("h_A", 0.75 * m, "Höhe über dem Boden", source=_FORKLIFT))
