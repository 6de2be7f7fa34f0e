"""A tie under the floor, which takes a portal's thrust off its footings."""

from dataclasses import replace

from calcdoc.classes import dataclass
from calcdoc.codes import en1993 as ec
from calcdoc.codes.en1990 import DEAD, Forces
from calcdoc.drawing import Drawing
from calcdoc.engine.expr import Value
from calcdoc.engine.position import Position
from calcdoc.members import kit
from calcdoc.members.hall_parts._common import most, of_wind, rod
from calcdoc.members.hall_parts._tabs import Lap, joined
from calcdoc.members.kit import Plain
from calcdoc.members.steel import PortalFrame
from calcdoc.members.steel._portal_checks import check_held_rafter
from calcdoc.members.steelwork._anchors import refuse_others
from calcdoc.units import Unit, kN, kNm, m, mm

_RODS = [(1, size) for size in ec.BOLT_SIZES[1:]] + [(2, "M27"), (2, "M30"), (2, "M36"), (4, "M30")]
_RODS += [(4, "M36"), (6, "M36")]


@dataclass(frozen=True)
class Tie:
    """`foot` is what remains for base and footing; `frame` has the ridge's greater moment."""

    rods: str
    elongation: Value
    foot: Forces
    frame: PortalFrame


def floor_tie(pos: Position, frame: PortalFrame, foot: Forces, *, reserve: Plain = 0.05) -> Tie:
    """Rods between the feet, whose elongation may raise the ridge's moment by `reserve` of it.

    The rafter is checked again with that moment.
    """
    hall, steel = frame.hall, frame.steel
    refuse_others(foot, "A tie between pinned feet", "V", "H", "H_across")
    pos.heading("System und Kräfte")
    pos.text(
        "Das Zugband liegt korrosionsgeschützt in einem Hüllrohr unter der Bodenplatte und ist an "
        "die Stiele geschlossen. Es wird vor dem Eindecken straff gespannt und für den ganzen "
        "Schub bemessen. Den Schub aus Wind erhalten auch die Fundamente, denn es trägt keinen "
        "Druck. Seine Dehnung entlastet die Ecken und belastet den First."
    )
    text = "Anteil, um den das Riegelmoment wachsen darf"
    share = kit.Given(pos)("reserve", reserve, "k_M", Unit(), text, above=0, at_most=0.5)
    N = most(pos, "N_Ed", foot.H if frame.foot.H[DEAD].si > 0 else -foot.H, kN, "Zug")
    # Haunches count as rigid and the rafters as level, which overrates the frame's stiffness.
    h, plain = hall.height, hall.slope_length - frame.haunch_length
    soft = 2 * h**2 * (h / (3 * frame.column.I_y) + plain / frame.rafter.I_y) / steel.E
    c = pos.step("c_R", 1 / soft, kN / m, "Steifigkeit des Rahmens gegen Spreizen, höchstens")
    pos.heading("Zugband")

    def verify(at: Position, rods: tuple[int, str]) -> tuple[Value, Value, Value, Value]:
        n = kit.chosen_size(at, "n", rods[0], Unit(), "Stäbe")
        d, A, N_Rd = rod(at, steel, rods[1])
        at.check(N <= n * N_Rd, "Zugband", source=ec.EC3("6.2.3"))
        longer = at.step("Delta_l", N * hall.span / (steel.E * n * A), mm, "Dehnung")
        M = at.step("Delta_M", c * longer * hall.ridge_height, kNm, "Zuwachs am First")
        at.check(M <= share * abs(frame.ridge.M), "Zuwachs des Riegelmoments")
        return n, d, longer, M

    options = {f"{n} × {size}": (n, size) for n, size in _RODS}
    rods = kit.choose(pos, "Zugband", options, verify)
    n, d, longer, M = verify(pos, rods)
    ridge = pos.step("M_First", abs(frame.ridge.M) + M, kNm, "für den Firststoß")
    _check_rafter(pos, frame, M, longer)
    pos.heading("Anschluss")
    tab, end = joined(pos, Lap(steel, pos.step("N_1", N / n, kN, "je Stab"), "Zugband"), d)
    name = f"{rods[0]} × {rods[1]}"
    pos.figure([_drawing(frame), tab.drawing("Ende in mm", rods[1], d.si)], "System", height=40)
    pos.chosen(f"Rundstahl {name} mit ebenso tragfähigem Spannschloss, {steel.name}; " + end)
    raised = replace(frame, ridge=replace(frame.ridge, M=ridge))
    return Tie(name, longer, replace(foot, H=of_wind(foot.H)), raised)


def _check_rafter(pos: Position, frame: PortalFrame, more: Value, longer: Value) -> None:
    pos.heading("Riegel mit dem Zuwachs")
    M = pos.step("M_R", abs(frame.rafter_M) + more, kNm, "Moment, Riegel ohne Vouten")
    eaves = frame.eaves
    check_held_rafter(pos, frame.hall, frame.steel, frame.rafter, N=eaves.N_c, M=M, V=eaves.V)
    if frame._task is not None:
        # By reciprocity, the ridge sinks per spread as much as the feet push per load on it.
        w = pos.step("w_First", abs(frame.sag) + abs(frame.thrust) * longer, mm, "mit der Dehnung")
        ec.check_deflection(pos, w, frame.hall.span, frame._task.deflection_ratio)


def _drawing(frame: PortalFrame) -> Drawing:
    drawing, B, h = Drawing("Rahmen in m"), frame.hall.span, frame.hall.height
    drawing.line((0, 0), (0, h), (B / 2, frame.hall.ridge_height), (B, h), (B, 0), pen="thick")
    drawing.line((0, 0), (B, 0), pen="dashed")
    drawing.label((B / 2, 0), "Zugband", "n")
    drawing.support((0, 0))
    drawing.support((B, 0))
    drawing.chain("x", [0, B], 0, distance=-10)
    return drawing
