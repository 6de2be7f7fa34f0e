"""The deflection of a cracked web after creep and shrinkage, and its camber."""

from calcdoc.classes import dataclass
from calcdoc.codes import en1992 as ec
from calcdoc.codes._common import Steps
from calcdoc.codes.en1990 import Combinations
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Value, lift
from calcdoc.engine.functions import floor, maximum, minimum, total
from calcdoc.engine.narrative import Cell, Column
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.frames import Frame, Results, Train, all_of, deflection, rotation
from calcdoc.members._cracks import expansion
from calcdoc.members.bridge._analysis import humidity
from calcdoc.members.bridge._forces import title
from calcdoc.members.bridge.girders import Girder
from calcdoc.members.bridge.model import LANES, TANDEM
from calcdoc.units import K, kNm, m, mm, permille

_SOURCE = ec.EC2("7.4.3")
_ZONE = 0.15  # of the span, beside an inner support


@dataclass(frozen=True)
class Camber:
    """By span, the lasting `deflection` and the `camber`. `rotation` is the greatest at an end."""

    deflection: dict[str, Value]
    camber: dict[str, Value]
    rotation: Value


def girder_camber(pos: Position, girder: Girder) -> Camber:
    """With the stiffness of each span and of the zone over each support between the two states."""
    step, beam, design = Steps(pos, ""), girder.analysis, girder.design
    pos.heading("Steifigkeiten")
    pos.text(
        "Der Träger ist unter der seltenen Kombination gerissen. Bis 0,15 l neben einer "
        "Innenstütze gilt deren Querschnitt, sonst der des Felds. Auch der Verkehr trifft auf der "
        "sicheren Seite die Steifigkeit nach dem Kriechen."
    )
    eps = ec.shrinkage_strain(pos, girder.mat, design.h_0, humidity(pos))
    zones = {name: cracked_zone(pos, girder, name, eps) for name in design.places}
    heads = [Column(Text("$EI_ef$"), "MN*m**2", 0), Column(Text("$Delta_T_cs$"), K, 1)]
    rows: list[list[Cell]] = [[title(name), *zone] for name, zone in zones.items()]
    pos.table(["Stelle", *heads], rows, "Steifigkeit, und Schwinden als Temperaturunterschied")
    solved, path = _solve(pos, girder, zones)
    pos.heading("Durchbiegung und Überhöhung")
    lasting = all_of("G", "KS")
    caption = "System und Biegelinie aus ständiger Last, Kriechen und Schwinden"
    pos.figure(solved.diagram("w", lasting, labels=beam.path), caption, height=40)
    psi_TS, psi_UDL = (pos.parameter(action.rules.psi[2]) for action in (TANDEM, LANES))
    spans = {f"Feld {beam.path[i]}": i for i in beam.distinct(len(beam.spans))}
    sags, cambers = {}, {}
    for i in pos.repeat("Felder", spans):
        name, l = beam.path[i], beam.spans[i]
        middle = deflection(name, x=total(beam.spans[:i]) + l / 2)
        w_G = solved.maximum("w_G", deflection(name), lasting, "ständig", unit=mm)
        tandem = solved.traffic("w_TS", middle, path, beam.train(lanes=False), "max", unit=mm)
        lanes = solved.traffic("w_UDL", middle, path, Train((), beam.web.q), "max", unit=mm)
        sags[name] = w = step("w", w_G + psi_TS * tandem + psi_UDL * lanes, mm, "quasi-ständig")
        rise = floor(minimum(maximum(w_G, 0), l / 250) / (1 * mm)) * (1 * mm)
        cambers[name] = step("w_0", rise, mm, "Überhöhung", ec.EC2("7.4.1(4)"))
        pos.check(w <= l / 250, "Durchbiegung ohne Überhöhung", source=ec.EC2("7.4.1(4)"))
    turns = [
        solved.value(f"phi_{node}", target, lasting, "Endverdrehung", unit=permille)
        for node, target in (
            (beam.supports[0], rotation(path[0], "start")),
            (beam.supports[-1], rotation(path[-1], "end")),
        )
    ]
    turn = step("phi_E", maximum(abs(one) for one in turns), permille, "ständige Endverdrehung")
    text = Text("Überhöhung in Feldmitte, nach der Biegelinie verteilt")
    for name, rise in cambers.items():
        text += Text(f"; Feld {name}: " + "{w:mm}", w=rise)
    pos.chosen(text + "; dazu die Verformung des Traggerüsts")
    return Camber(sags, cambers, turn)


@derivation
def cracked_zone(pos: Position, girder: Girder, name: str, eps: Value) -> tuple[Value, Value]:
    """The stiffness, and the difference of temperature that curves it as shrinkage does."""
    step, design, mat, hogging = Steps(pos, name), girder.design, girder.mat, not name.isdigit()
    place, loads = design.places[name], girder.bending[name]
    extreme = Combinations.minimum if hogging else Combinations.maximum
    rare = extreme(Combinations(pos, loads, "characteristic"), f"M_char_{name}", loads, kNm).value
    M_cr = step("M_cr", mat.f_ctm * design.W[hogging], kNm, "Rissmoment")
    M = step("M", maximum(abs(rare), M_cr), kNm, "mindestens das Rissmoment")
    zeta = step("zeta", 1 - 0.5 * (M_cr / M) ** 2, "", "Verteilungsbeiwert", _SOURCE)
    found = ec.service_stress(
        pos, mat, place.section, place.steel.area, M, phi=design.creep, index=name
    )
    assert found.x is not None
    cracked = mat.E_s * M * (place.section.d - found.x) / found.sigma_s
    EI_II = step("EI_II", cracked, "MN*m**2", "gerissen")
    soft = zeta / EI_II + (1 - zeta) * (1 + design.creep) / girder.analysis.stiffness.EI
    kappa = step("kappa_cs", eps * found.sigma_s * place.steel.area / M, "1/km", "Schwinden")
    warmer = zeta * kappa * girder.section.h / expansion(pos)
    return (
        step("EI_ef", 1 / soft, "MN*m**2", "wirksame Steifigkeit", _SOURCE),
        step("Delta_T_cs", -warmer if hogging else warmer, K, "Schwinden als Temperatur"),
    )


def _solve(
    pos: Position, girder: Girder, zones: dict[str, tuple[Value, Value]]
) -> tuple[Results, list[str]]:
    beam, frame = girder.analysis, Frame(pos, "Gerissener Hauptträger")
    count, nodes = len(beam.spans), beam.supports
    mirrored = dict(zip([*nodes, *beam.path], [*nodes[::-1], *beam.path[::-1]], strict=True))
    stiffness, dead = beam.stiffness, frame.case("G", "ständige Last")
    shrinking = frame.case("KS", "Schwinden")
    frame.node(nodes[0], 0 * m)
    frame.support(nodes[0], "pinned")
    start, path = nodes[0], []
    for i, (name, l) in enumerate(zip(beam.path, beam.spans, strict=True)):
        parts: list[tuple[str, str, Expr]] = [(f"{name}a", nodes[i], _ZONE * l)] if i else []
        if i < count - 1:
            parts += [(name, name, (1 - lift(_ZONE)) * l), (f"{name}b", nodes[i + 1], l)]
        else:
            parts += [(name, name, l)]
        for member, place, reach in parts:
            end = nodes[i + 1] if reach is l else f"K{member}"
            frame.node(end, total([*beam.spans[:i], reach]))
            EI, warmer = zones.get(place) or zones[mirrored[place]]
            frame.member(member, start, end, EI=EI, EA=stiffness.EA, depth=stiffness.h)
            shrinking.temperature(member, expansion(pos), difference=warmer)
            start = end
            path.append(member)
        frame.support(nodes[i + 1], "roller")
    dead.line(path, beam.g)
    return frame.solve(), path
