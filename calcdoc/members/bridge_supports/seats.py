"""What the maker of the bearings needs to know, and the concrete under bearings and jacks."""

from collections.abc import Mapping

from calcdoc.classes import dataclass
from calcdoc.codes import din4019, en1991_1_5
from calcdoc.codes import en1992 as ec
from calcdoc.codes._common import Steps, one_of, rounded_up
from calcdoc.codes.en1990 import DEAD, Combinations, Forces, Loads
from calcdoc.drawing import Drawing
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Value, lift
from calcdoc.engine.functions import ceil, maximum, minimum, pi, sqrt, total
from calcdoc.engine.narrative import Cell, Column
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError
from calcdoc.frames import movement
from calcdoc.members._cracks import expansion
from calcdoc.members.bridge._analysis import humidity
from calcdoc.members.bridge.bearings import BEARINGS, extreme, strains
from calcdoc.members.bridge.camber import cracked_zone
from calcdoc.members.bridge.cross_beams import CrossBeam
from calcdoc.members.bridge.girders import Girder
from calcdoc.members.bridge.model import TEMPERATURE
from calcdoc.members.bridge.piers import Pier
from calcdoc.members.bridge_supports.abutments import Abutment
from calcdoc.members.footings import Footing
from calcdoc.members.footings._seats import MODULUS
from calcdoc.members.kit import Given, Plain
from calcdoc.members.reinforcement import Bars, Shape, list_bars
from calcdoc.ties import first_min
from calcdoc.units import cm, kN, m, mm

_ALLOWANCE = unconfirmed(
    "bridge.bearing_allowances",
    BEARINGS("5.4"),
    title="Zuschläge zu den Lagerbewegungen",
    states="Zu den Bemessungswerten kommen 20 mm und 0,005 rad. Längs sind mindestens 50 mm in "
    "jeder Richtung vorzusehen. Schwinden erhält den Teilsicherheitsbeiwert der Temperatur.",
)
_SPLITTING = unconfirmed(
    "bridge.splitting",
    ec.EC2("6.5.3", eq="6.58"),
    title="Spaltzug unter Lagern",
    states="Er ist ein Viertel der Last, mal dem Anteil der Breite, der neben der Platte liegt. "
    "Die Horizontalkraft des Lagers kommt ganz hinzu.",
)
_PER_MILLE = mm / m
_SHARES = ("u_epsilon", "u_F", "u_phi", "v_x")


@dataclass(frozen=True)
class Seat:
    """The least side of a bearing's `plate`, and the `steel` under it in each direction.

    `travel` and `rotation` are what the bearing must allow, each way. A fixed one has no `travel`.
    """

    plate: Value
    steel: Value
    travel: Value | None
    rotation: Value


def bearing_seats(
    pos: Position,
    girder: Girder,
    bearings: Mapping[str, Forces],
    supports: Mapping[str, Abutment | Pier],
    *,
    fixed: str,
    temperature: en1991_1_5.UniformTemperature,
    footing: Footing | None,
    E_s: Plain,
    cross_beams: Mapping[str, CrossBeam] | None = None,
) -> dict[str, Seat]:
    """By support, for the `bearings` that `bearing_forces` found on these `supports`.

    A `fixed` pier stands on this `footing`. The soil under the fixed support has the modulus `E_s`.
    A girder that was designed for lifting needs the `cross_beams`, which give the jacks' forces.
    """
    beam, h, lifted = girder.analysis, girder.section.h, cross_beams or {}
    one_of(fixed, beam.supports, "support")
    for node in beam.supports:
        if node not in bearings or not isinstance(supports.get(node), Abutment | Pier):
            raise CalcError(
                f"Support {node} needs its bearing's forces, and an abutment or a pier."
            )
        if beam.raised_by is not None and not isinstance(lifted.get(node), CrossBeam):
            raise CalcError(f"Give the cross beam of support {node} in `cross_beams`.")
    pos.heading("System")
    pos.text(
        "Die Gleitplatten liegen oben, so dass die Last auf dem Unterbau stehen bleibt. Der "
        "Überbau ist nicht vorgespannt; Kriechen vergrößert nur die Drehwinkel. Für sie gilt "
        "überall die kleinste Steifigkeit nach Rissbildung und Kriechen, und Schwinden krümmt das "
        "Feld wie einen Einfeldträger."
    )
    pos.heading("Wege und Drehwinkel")
    E_s = Given(pos)("E_s", E_s, "E_s_B", MODULUS, "Steifemodul unter dem Festpunkt", above=0)
    gamma = pos.parameter(TEMPERATURE.rules.gamma)
    strain = pos.step(
        "epsilon_d", gamma * maximum(_strains(pos, girder, temperature)), "‰", "Dehnung"
    )
    sway = _sway(pos, bearings[fixed], supports[fixed], footing, E_s)
    turns = _rotations(pos, girder)
    across = pos.step(
        "v_y", strain * girder.section.spacing + 20 * mm, mm, "quer", source=_ALLOWANCE
    )
    at, moves, parts = beam.supports.index(fixed), {}, list[list[Cell]]()
    for i, node in enumerate(beam.supports):
        if node != fixed:
            x = total(beam.spans[min(i, at) : max(i, at)])
            shares = strain * x, sway, (turns[node] + turns[fixed]) * h
            u = maximum(total(shares) + 20 * mm, 50 * mm)
            moves[node] = pos.step(f"v_x_{node}", u, mm, f"Weg, Achse {node}", source=_ALLOWANCE)
            parts.append([node, x, turns[node], *shares, moves[node]])
    heads = [("x", m, 1), ("phi", _PER_MILLE, 1), *((s, mm, 0) for s in _SHARES)]
    caption = Text(
        "Wege aus Temperatur und Schwinden ({e:eq}), Nachgeben des Festpunkts und Drehwinkeln; "
        "in der Summe 20 mm Zuschlag",
        e=strain,
    )
    pos.table(["Achse", *(Column(Text(f"${s}$"), u, n) for s, u, n in heads)], parts, caption)
    for node, one in supports.items():
        if isinstance(one, Abutment) and node in moves and girder.design.overhang is not None:
            gap = _room(one)[0] / 2 - girder.design.overhang
            pos.check(moves[node] <= gap, f"Spalt zur Kammerwand, Achse {node}", detailing=True)

    pos.heading("Sockel, Spaltzug und Pressen")
    pos.text(
        "Der Sockel ist 10 cm breiter als die Lagerplatte; er trägt ohne Erhöhung für "
        "Teilflächenpressung. Zum Lagerwechsel unter Verkehr steht eine Presse unter dem "
        "Querträger, wo er dafür bemessen ist. Sonst stehen beiderseits je zwei unter dem Steg: "
        "auf Pfeilern davor und dahinter, auf Widerlagern daneben. Der Spaltzug ist ein Viertel "
        "der Last, mal dem Anteil der Breite neben der Platte, zuzüglich der Horizontalkraft mit "
        "dem Anprall."
    )
    seats, table = {}, list[list[Cell]]()
    forces = {node: _design(pos, girder, bearings[node], supports[node]) for node in beam.supports}
    sizes = {
        node: _seat(pos, girder, node, F, supports[node], lifted.get(node))
        for node, F in forces.items()
    }
    for node, (a, _, _, steel) in sizes.items():
        angle = pos.step(
            f"alpha_{node}", turns[node] + 0.005, _PER_MILLE, "Drehwinkel", source=_ALLOWANCE
        )
        seats[node] = Seat(a, steel, moves.get(node), angle)
        table.append(
            [node, bearings[node].V[DEAD], *forces[node], moves.get(node), across, angle, a]
        )
    listed = [(s, kN) for s in ("V_G", "max V_Ed", "min V_Ed", "H_x_Ed", "H_y_Ed")]
    listed += [("v_x", mm), ("v_y", mm), ("alpha", _PER_MILLE), ("a", cm)]
    columns = [Column(Text(f"${symbol}$"), unit, 0) for symbol, unit in listed]
    title = "Lagerliste für den Hersteller: Kräfte mit Anprall, Wege und Drehwinkel je ±, Platte"
    pos.table(["Achse", *columns], table, title)
    views = [
        _plan(node, supports[node], *sizes[node][:2], lifted.get(node))
        for node in beam.supports[:2]
    ]
    pos.figure(views, "System: Lager und Pressen im Grundriss, Maße in cm", height=42)
    pos.note(
        "Je Achse ist ein Lager querfest, in Achse {fixed} sind beide längsfest. Das "
        "Rückstellmoment darf die am Unterbau angesetzte Ausmitte nicht überschreiten.",
        fixed=fixed,
    )
    text = Text("Spaltzugbewehrung je Richtung, in Lagen von 0,1 bis 0,9 der Sitzbreite Tiefe")
    for node, (a, _, n, _) in sizes.items():
        text += Text("; Achse {node} {n:.0} Ø 16 (Platte ab {a:cm .0})", node=node, n=n, a=a)
    pos.chosen(text + "; als geschlossene Bügel, dieselbe Menge unter den Pressen und im Steg")
    return seats


@derivation
def _strains(
    pos: Position, girder: Girder, temperature: en1991_1_5.UniformTemperature
) -> tuple[Expr, Expr]:
    return strains(pos, girder, temperature)


def _sway(
    pos: Position, forces: Forces, support: Abutment | Pier, footing: Footing | None, E_s: Value
) -> Value:
    """How far the fixed point gives way under braking, wind and friction."""
    H = pos.step("H_Ed", extreme(pos, forces.H, 1), kN, "am festen Lager")
    if isinstance(support, Abutment):
        b, B = support.b, support.length
        u = 2 * H * support.lever**2 / din4019.rocking(pos, E_s, b, B)
        return pos.step("u_F", u, mm, "Nachgeben des Festpunkts")
    if not isinstance(footing, Footing) or footing.b_y is None or support.length is None:
        raise CalcError("Give the `footing` under the fixed pier, as pad_footing returned it.")
    l, spring = support.length, din4019.rocking(pos, E_s, footing.b_x, footing.b_y)
    EI = pos.step("EI_P", support.mat.E_cm * support.b**4 / 120, "MN*m**2", "gerissen: ein Zehntel")
    u = H * (l**3 / (3 * EI) + (l + footing.h) ** 2 / spring)
    return pos.step("u_F", u, mm, "Nachgeben des Festpunkts")


def _rotations(pos: Position, girder: Girder) -> dict[str, Value]:
    beam, turns = girder.analysis, {}
    k, kappa = _softening(pos, girder)
    gamma = pos.parameter(TEMPERATURE.rules.gamma)
    for i, node in enumerate(beam.supports):
        both = [_rotation(pos, girder, node, sense, k) for sense in ("max", "min")]
        shrunk = gamma * kappa * maximum(beam.spans[max(i - 1, 0) : i + 1]) / 2
        turn, text = maximum(both[0], -both[1]) + shrunk, f"Drehwinkel, Achse {node}"
        turns[node] = pos.step(f"phi_{node}", turn, _PER_MILLE, text)
    return turns


@derivation
def _softening(pos: Position, girder: Girder) -> tuple[Value, Value]:
    """What cracks and creep do to the softest place, and the greatest curvature of shrinkage."""
    eps = ec.shrinkage_strain(pos, girder.mat, girder.design.h_0, humidity(pos))
    zones = [cracked_zone(pos, girder, name, eps) for name in girder.design.places]
    k = maximum(girder.analysis.stiffness.EI / minimum(EI for EI, _ in zones), 3)
    kappa = expansion(pos) * maximum(abs(warmer) for _, warmer in zones) / girder.section.h
    return (
        pos.step("k_II", k, "", "ungerissene zu wirksamer Steifigkeit"),
        pos.step("kappa_cs", kappa, "1/km", "Krümmung aus Schwinden"),
    )


@derivation
def _rotation(pos: Position, girder: Girder, node: str, sense: str, k: Value) -> Value:
    """Loads turn the girder `k` times as far as an uncracked one."""
    target = movement(node, "rotation")
    found = girder.analysis.effects(pos, f"{sense} phi", target, sense, _PER_MILLE)  # type: ignore[arg-type]
    imposed = ("bridge_temperature", "settlement")
    loads = Loads({c: F if c.action.category in imposed else k * F for c, F in found.items()})
    combined = Combinations.maximum if sense == "max" else Combinations.minimum
    return combined(Combinations(pos, loads), f"{sense} phi_d", loads, _PER_MILLE).value


def _design(pos: Position, girder: Girder, F: Forces, support: Abutment | Pier) -> list[Expr]:
    """The greatest and least V, and H along and across with the worst impact on top."""
    wanted = (F.V, 1), (F.V, -1), (F.H, 1), (F.H_across, 1)
    most, least, along, across = (extreme(pos, loads, sign) for loads, sign in wanted)
    struck = [girder.deck.impact] if girder.deck.arm.hit else []
    if isinstance(support, Pier) and support.held is not None:
        along, struck = along + support.held[0], [*struck, support.held[1]]
    return [most, least, along, across + maximum(struck) if struck else across]


def _room(support: Abutment | Pier) -> tuple[Expr, Expr]:
    """The concrete around a bearing, along the bridge and across it."""
    if isinstance(support, Pier):
        return support.h, support.b
    return lift(support.section.seat), support.beside


@derivation
def _seat(
    pos: Position,
    girder: Girder,
    node: str,
    forces: list[Expr],
    support: Abutment | Pier,
    cross: CrossBeam | None,
) -> tuple[Value, Value, Value, Value]:
    """The sides of the bearing's plate and of a jack's, and the number and area of the bars."""
    pos.heading(where := f"Achse {node}", level=2)
    step, mat, b_w = Steps(pos, node), support.mat, girder.section.b_w
    along, across = _room(support)
    V = step("V_Ed", forces[0], kN, "größte Lagerkraft")
    H = step("H_Ed", maximum(forces[2:]), kN, "größte Horizontalkraft")
    f_cd, e = first_min((mat.f_cd, girder.mat.f_cd), lambda f: f.si), support.eccentricity
    a = step("a", rounded_up(sqrt(V / (0.9 * f_cd) + e**2) + e), cm, "Lagerplatte")
    sigma = step("sigma_c", V / (a * (a - 2 * e)), "MPa", "Pressung, ausmittig")
    pos.check(sigma <= f_cd, f"Pressung am Lager, {where}", source=ec.EC2("6.7"))
    pos.check(a + 30 * cm <= along, f"Platz für den Sockel, {where}", detailing=True)
    pos.check(a + 10 * cm <= b_w, f"Platz am Steg, {where}", detailing=True)
    wide = maximum(along, across, b_w)
    T = step("T_Ed", V * (1 - a / wide) / 4 + H, kN, "Spaltzug", _SPLITTING)
    F = V if cross is None else step("F_P_Ed", cross.jack, kN, "Pressenkraft")
    if cross is None or cross.offset is None:
        jack = step("c_P", rounded_up(sqrt(F / (4 * f_cd))), cm, "Platte einer Presse")
        needed = step("erf b", a + 2 * jack + 10 * cm, cm, "Sockel mit Pressen")
        room = minimum(across - 20 * cm, b_w) if isinstance(support, Abutment) else across - 20 * cm
        pos.check(needed <= room, f"Platz für die Pressen, {where}", detailing=True)
        pos.check(
            2 * jack + 10 * cm <= minimum(b_w, along), f"Pressenpaar, {where}", detailing=True
        )
        # Jacks outside the quarter points tear the top apart; their edges need a quarter at least.
        pull = maximum((needed - jack - across / 2) / across, 0.25) * F / 2
    else:
        jack = step("c_P", rounded_up(sqrt(F / f_cd)), cm, "untere Platte der Presse")
        room = minimum(2 * cross.offset - a - 10 * cm, along - 30 * cm)
        if isinstance(support, Pier):
            room = minimum(room, across - 2 * cross.offset - 20 * cm)
        pos.check(jack <= room, f"Platz für die Pressen, {where}", detailing=True)
        pull = F / 4
    T_P = step("T_P", pull + H, kN, "Zug unter den Pressen")
    required = step("erf A_s", maximum(T, T_P) / mat.f_yd, cm**2, "je Richtung")
    bar = pi * lift(16 * mm) ** 2 / 4
    n = pos.step(f"n_{node}", 4 * ceil(required / (4 * bar)), "", "Schenkel Ø 16", decimals=0)
    area = step("vorh A_s", n * bar, cm**2, "je Richtung")
    pos.check(required <= area, f"Spaltzugbewehrung, {where}")
    # Two bearings, two directions, and as many under the jacks and above; a link has two legs.
    shape = Shape.link(along - 15 * cm, minimum(across, 2 * along) - 15 * cm)
    list_bars(pos, mat, [Bars(16 * mm, shape, f"Spaltzug, {where}", count=6 * round(n.si))])
    return a, jack, n, area


def _plan(
    node: str, support: Abutment | Pier, plate: Value, jack: Value, cross: CrossBeam | None
) -> Drawing:
    drawing, a, j = Drawing(f"Achse {node}"), plate.si / 2, jack.si
    x, y = (side.si / 2 for side in _room(support))
    edge, reach = a + 0.05, 1.3 * x
    lefts, lows = [edge, -edge - j], [0.05, -0.05 - j]
    if cross and cross.offset is not None:
        lefts, lows, reach = [cross.offset.si - j / 2], [-j / 2], cross.offset.si + j
    y = min(y, reach)
    drawing.rectangle((-y, -x), (y, x), pen="thick" if isinstance(support, Pier) else "thin")
    drawing.rectangle((-edge, -edge), (edge, edge), fill="light")
    drawing.rectangle((-a, -a), (a, a), fill="grey")
    for left in lefts:
        for low in lows:
            drawing.rectangle((left, low), (left + j, low + j), pen="dashed")
    drawing.chain(
        "x", sorted({-edge, edge, *lefts, *(left + j for left in lefts)}), -x, distance=-5, unit=cm
    )
    drawing.chain("y", [-x, -a, a, x], y, distance=5, unit=cm)
    return drawing
