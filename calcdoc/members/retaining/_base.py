"""The concrete design of a cantilever wall's base: heel, toe, and the corner at the stem."""

from collections.abc import Sequence

from calcdoc.classes import dataclass
from calcdoc.codes import en1992 as ec2
from calcdoc.codes._common import rounded_up
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Value, lift
from calcdoc.engine.functions import maximum, minimum
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.members.footings._slab import Slab
from calcdoc.members.reinforcement.items import Bond
from calcdoc.members.retaining._concrete import Face, Moments, Plate, Stem, plate_of
from calcdoc.members.retaining._inputs import MOMENT
from calcdoc.members.retaining._legs import Leg
from calcdoc.members.retaining._model import Standing
from calcdoc.ties import first_max
from calcdoc.units import cm, percent

_CORNER = unconfirmed(
    "retaining.opening_corner",
    ec2.EC2("Anhang J.2.3"),
    title="Öffnende Rahmenecke",
    states="Die Zugstäbe beider Schenkel enden als Schlaufen. Über 0,4 % Bewehrung kommen "
    "Schrägstäbe mit ihrer halben Fläche hinzu, über 1 % mit der ganzen.",
)


@dataclass(frozen=True)
class Base:
    """`diagonal` is the spacing of the bars across the inner corner, and their ends."""

    plate: Plate
    top: Face
    bottom: Face
    along: ec2.SpacedBars
    diagonal: tuple[Value, Value] | None


def design_base(pos: Position, standing: Standing, stem: Stem) -> Base:
    wall, (_, h, heel, toe) = standing.wall, standing.outline
    pos.heading("Platte", level=2)
    pos.text(
        "Sporn und Fuß kragen vom Schenkel aus. Der längere von beiden nimmt mindestens dessen "
        "Moment auf, weil der Schenkel für einen höheren Erddruck bemessen ist."
    )
    plate = plate_of(pos, wall, h, "P")
    slabs = {mark: Slab(pos, standing.body, standing.screen, mark) for mark in ("Ed", "perm")}
    legs = [Leg("Sporn", heel, -1, standing.on_heel), Leg("Fuß", toe, 1, standing.on_toe)]
    legs = [leg for leg in legs if leg.reach.si]
    shears = {}
    for sign in (-1, 1):
        # The soil under the toe goes straight into the stem from within d of it.
        cuts = [
            leg.worst(slabs["Ed"], 0, sign, plate.d.si if leg.side == sign == 1 else 0)
            for leg in legs
        ]
        if found := [cut for cut in cuts if cut is not None]:
            shears[sign] = first_max(found, lambda cut: cut.worst.measure).recorded(slabs["Ed"])
    usual, faces = -1 if heel.si >= toe.si - 1e-9 else 1, {}
    for sign, where, index in ((-1, "Platte oben", "o"), (1, "Platte unten", "u")):
        carried = stem.M if sign == usual else stem.reverse
        design, lasting = (
            _greatest_of(pos, f"m_{mark}_{index}", slab, legs, sign, own)
            for (mark, slab), own in zip(slabs.items(), (carried or (None, None))[:2], strict=True)
        )
        V = shears.get(sign)
        moments = Moments(lift(0 * MOMENT) if design is None else design, lasting, V)
        faces[sign] = plate.face(pos, moments, where, index)
    for sign, V in shears.items():
        plate.shear(pos, V, faces[sign].bars, f"Platte {'oben' if sign < 0 else 'unten'}")
    along = plate.across(pos, list(faces.values()), "l", restrained=False)
    return Base(plate, faces[-1], faces[1], along, _corner(pos, standing, stem, plate, faces))


def _greatest_of(
    pos: Position, symbol: str, slab: Slab, legs: Sequence[Leg], sign: int, carried: Expr | None
) -> Value | None:
    found = [] if carried is None else [carried]
    for leg in legs:
        if (cut := leg.worst(slab, 1, sign)) is not None:
            found.append(cut.recorded(slab))
    text = "Zug oben" if sign < 0 else "Zug unten"
    return pos.step(symbol, maximum(found), MOMENT, text) if found else None


@derivation
def _corner(
    pos: Position, standing: Standing, stem: Stem, plate: Plate, faces: dict[int, Face]
) -> tuple[Value, Value] | None:
    """Each bar runs to the far face and is bent there, so that it encloses the corner."""
    pos.heading("Rahmenecke", level=2)
    mat, (t, h, heel, toe), c = standing.wall.mat, standing.outline, plate.cover
    leg, ends = h - 2 * c, {}
    rooms = {
        "Schenkel": (stem.back, "E", h - c + t + toe - 2 * c + leg),
        "Platte oben": (faces[-1], "o", t + minimum(toe, heel) - c + leg),
        "Platte unten": (faces[1], "u", t + minimum(toe, heel) - c + leg),
    }
    if stem.reverse is not None:
        rooms["Schenkel luftseitig"] = stem.front, "L", h - c + t + heel - 2 * c + leg
    for (bars, used), index, _ in rooms.values():
        bond: Bond = "poor" if index == "o" and h.si > 0.301 else "good"
        ends[index] = ec2.anchorage(
            pos, mat, bars.diameter, used, bars.area, bond=bond, index=index
        )
    needs = {where: ends[index].l_b_eq.si / room.si for where, (_, index, room) in rooms.items()}
    for where, (_, index, room) in rooms.items():
        if needs[where] > 1 or where == first_max(needs, needs.__getitem__):
            length = pos.step(f"vorh l_b_{index}", room, cm, "bis zum Ende der Schlaufe")
            pos.check(ends[index].l_b_eq <= length, f"Verankerung, {where}", detailing=True)
    if not heel.si:
        return None
    rho = pos.step("rho_E", stem.back.used / minimum(t, h), percent, "Bewehrungsgrad der Ecke")
    if not pos.decide(rho > 0.4 * percent, "Schrägstäbe", "keine Schrägstäbe", source=_CORNER):
        return None
    s = stem.back.bars.spacing
    spacing = pos.step("s_D", s if rho.si > 0.01 else 2 * s, cm, "Schrägstäbe", source=_CORNER)
    return spacing, pos.step("l_D", rounded_up(ends["E"].l_b_rqd), cm, "ihre Endschenkel")
