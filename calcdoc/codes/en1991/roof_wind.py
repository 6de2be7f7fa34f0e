"""Wind on the rafters of a duopitch roof, on what carries many of them, and on the walls."""

from dataclasses import replace

from calcdoc.classes import dataclass
from calcdoc.codes._common import positive
from calcdoc.codes.en1990 import Case, Forces, Loads
from calcdoc.codes.en1991._rules import AREA_LOAD
from calcdoc.codes.en1991.building_wind import BuildingWind
from calcdoc.codes.en1991.coefficients import duopitch_coefficients, internal_coefficients
from calcdoc.codes.en1991.wind import WIND
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import cos, maximum, minimum
from calcdoc.engine.position import Position
from calcdoc.errors import CalcError, RangeError
from calcdoc.units import m

_MEAN = WIND.case("W1", "Winddruck"), WIND.case("W2", "Windsog")
_LOCAL = (
    WIND.case("W3", "örtlicher Winddruck"),
    WIND.case("W4", "örtlicher Windsog"),
    WIND.case("W5", "örtlicher Druck, Sog unter der Traufe"),
    WIND.case("W6", "örtlicher Sog, auch unter der Traufe"),
)


@dataclass(frozen=True)
class RoofWind:
    """Loads for a rafter: `normal` to the roof, and on the `soffit` of its overhang.

    The `local` cases are the peaks on one rafter and its anchors. The `mean` cases, pressure and
    suction, weigh the zones by their size. At a gable, the suction is `gable` times the mean.
    """

    normal: Loads
    soffit: Loads
    gable: Value
    mean: tuple[Case, ...] = _MEAN
    local: tuple[Case, ...] = _LOCAL

    def onward(self, forces: Forces) -> Forces:
        """A rafter's support forces for what lies below: the local cases end at its anchors."""

        def part(*, local: bool) -> Forces:
            kept = (
                {case: F for case, F in loads.items() if (case in self.local) == local}
                for loads in forces.components
            )
            return Forces(*map(Loads, kept))

        if (peaks := part(local=True)).cases:
            peaks.close("örtliche Windspitzen; weiter gehen die über die Bereiche gemittelten")
        return part(local=False)

    def at_gable(self, forces: Forces) -> Forces:
        """A purlin's end support, for its anchor: the zones near the verge lift it more."""
        V = {case: F * self.gable if case == self.mean[1] else F for case, F in forces.V.items()}
        return replace(forces, V=Loads(V))


def roof_wind(pos: Position, wind: BuildingWind, spacing: Operand, *, span: Operand) -> RoofWind:
    """For rafters at `spacing` that span from the eaves to the ridge, with internal pressure.

    `span` is that of the purlin's end field. The mean is taken over twice that from the gable.
    """
    house = wind.building
    if house is None or house.shape != "duopitch" or wind.flat:
        raise RangeError("roof_wind needs the building_wind of a duopitch roof of at least 5°.")
    positive(pos, rafter_spacing=spacing, span_of_the_purlin=span)
    pos.refuse_unless(lift(span) <= house.length, "The purlin's span must not exceed the roof")
    pos.heading("Ansatz für das Dach", level=2)
    pos.text(
        "Sparren und ihre Anker erhalten den ungünstigsten Bereich. Für die Bauteile darunter "
        "werden die Bereiche gewichtet, und die ungünstigere Dachseite gilt für beide. Innendruck "
        "ist enthalten; unter dem Überstand wirkt statt seiner der Druck oder Sog der Wand."
    )
    across, along, q_p = wind.across, wind.along, wind.across.q_p
    area = spacing * house.width / 2 / cos(house.pitch)
    area = pos.step("A_Sp", area, m**2, "Einzugsfläche eines Sparrens")
    verge = duopitch_coefficients(pos, house.pitch, "along", zones="FG", area=area, index="Sp")
    eaves = duopitch_coefficients(pos, house.pitch, "across", zones="FJ", area=area, index="Sp_0")
    sucked, blown = (c_pi * q_p for c_pi in internal_coefficients(pos))
    peak = maximum(across.greatest(zone) for zone in "FGHJ") - sucked
    trough = minimum(c.least for c in (*verge.values(), *eaves.values())) * q_p - blown
    peak = pos.step("w_D", peak, AREA_LOAD, "größter örtlicher Druck")
    trough = pos.step("w_S", trough, AREA_LOAD, "größter örtlicher Sog")
    over = minimum(2 * lift(span), house.length)
    c_D, c_S = _weighted(pos, wind, house.width / 2, over)
    pressure = pos.step("w_D_m", c_D * q_p - sucked, AREA_LOAD, "gewichteter Druck")
    suction = pos.step("w_S_m", c_S * q_p - blown, AREA_LOAD, "gewichteter Sog")
    gable = maximum((_at_the_verge(pos, wind, lift(span)) * q_p - blown) / suction, 1)
    gable = pos.step("k_Giebel", gable, "", "Zuwachs des Sogs am Endauflager einer Pfette")
    windward = across.greatest("D")
    above = pressure, suction, peak, trough, peak, trough
    below = [windward - sucked, windward - blown] * 2
    below += [across.least("E") - sucked, along.least("A") - blown]
    below[0] = below[4]  # the mean pressure is not relieved from below
    normal, soffit = (Loads(dict(zip(_MEAN + _LOCAL, w, strict=True))) for w in (above, below))
    return RoofWind(normal, soffit.recorded(pos, "w_u", AREA_LOAD, "Unterseite"), gable)


def wall_wind(pos: Position, wind: BuildingWind) -> Loads:
    """Pressure and suction on any outer wall, with internal pressure, in the roof's mean cases."""
    if not isinstance(wind, BuildingWind):
        raise CalcError("The wind must come from en1991.building_wind.")
    pos.heading("Ansatz für die Wände", level=2)
    pos.text("Der ungünstigste Bereich gilt für die ganze Wand, mit Innendruck.")
    across, along = wind.across, wind.along
    sucked, blown = (c_pi * across.q_p for c_pi in internal_coefficients(pos))
    pressure = maximum(across.greatest("D"), along.greatest("D")) - sucked
    suction = minimum(across.least("A"), along.least("A")) - blown
    loads = Loads(dict(zip(_MEAN, (pressure, suction), strict=True)))
    return loads.recorded(pos, "w_W", AREA_LOAD, "Wände")


@derivation
def _weighted(pos: Position, wind: BuildingWind, span: Expr, over: Expr) -> tuple[Expr, Expr]:
    """The greatest and the least mean coefficient of a slope."""
    c, e = wind.across.coefficients, wind.along.e
    k = 1 - (1 - minimum(wind.across.e / 10 / span, 1)) ** 2
    k = pos.step("k_R", k, "", "Anteil des Randstreifens an der näheren Auflagerkraft")
    windward = k * c["F"].greatest + (1 - k) * c["H"].greatest
    if "J" in c and c["J"].greatest.si > 0:
        windward = maximum(windward, k * c["J"].greatest)
    lifted = minimum(k * c[edge].least + (1 - k) * c[rest].least for edge, rest in ("FH", "JI"))
    k_G = pos.step("k_G", minimum(e / 10 / over, 1), "", "Anteil von F und G, Wind längs")
    k_H = pos.step("k_H", minimum(e / 2 / over, 1) - k_G, "", "Anteil von H")
    lengthwise = _lengthwise(wind, k_G, k_H)
    return (
        pos.step("c_D_m", windward, "", "Druck, Wind quer"),
        minimum(
            pos.step("c_S_0", lifted, "", "Sog, Wind quer"),
            pos.step("c_S_90", lengthwise, "", "Sog, Wind längs"),
        ),
    )


@derivation
def _at_the_verge(pos: Position, wind: BuildingWind, span: Expr) -> Value:
    """The end support's influence line is taken as a cubic, which bounds a continuous beam."""
    G, H = (1 - (1 - minimum(wind.along.e / n / span, 1)) ** 4 for n in (10, 2))
    k_G = pos.step("k_G_E", G, "", "Anteil von F und G am Endauflager")
    k_H = pos.step("k_H_E", H - k_G, "", "Anteil von H am Endauflager")
    return pos.step("c_S_E", _lengthwise(wind, k_G, k_H), "", "Sog am Endauflager, Wind längs")


def _lengthwise(wind: BuildingWind, k_G: Expr, k_H: Expr) -> Expr:
    F, G, H, I = (wind.along.coefficients[zone].least for zone in "FGHI")
    return k_G * minimum(F, G) + k_H * H + (1 - k_G - k_H) * I
