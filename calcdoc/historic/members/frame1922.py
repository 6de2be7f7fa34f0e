"""A frame over a hall, with two posts on its beam and a gallery on each leg."""

from collections.abc import Sequence
from typing import Literal

from calcdoc.classes import dataclass
from calcdoc.codes import soil
from calcdoc.drawing import Drawing, offset
from calcdoc.engine.expr import Operand, Value, lift
from calcdoc.engine.functions import total
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.frames import Frame, Results, all_of, optional
from calcdoc.historic.members.inputs1922 import length, load, positive
from calcdoc.units import cm, kgf, m, tf

__all__ = [
    "Gallery", "Pair", "Portal", "Storeys", "gallery_inputs", "shared_footing", "storey_inputs",
]  # fmt: skip

_AREA_LOAD = kgf / m**2


@dataclass(frozen=True)
class Pair:
    """The dead and the live part of a load."""

    dead: Value
    live: Value


@dataclass(frozen=True)
class Gallery:
    """What a cantilever hands to the axis of its leg."""

    force: Pair
    moment: Pair


@dataclass(frozen=True)
class Storeys:
    """The roof's load, those of the floors from the top, and the length of a column in each."""

    roof: Value
    dead: tuple[Value, ...]
    live: tuple[Value, ...]
    height: Value

    def column(
        self, pos: Position, name: str, sides: Sequence[float], area: Operand, gamma: Value,
        index: str,
    ) -> Pair:  # fmt: skip
        """The load of a square column. Its `sides`, in cm, become the input `name`."""
        given = [side * cm for side in sides]
        widths = pos.input(
            name, given, f"c_{index}", "Seitenlängen", above=0, length=len(self.dead)
        )
        F = pos.step(f"F_{index}", area, m**2, "Einzugsfläche")
        rows = [
            ("Dach und Decken", F * total([self.roof, *self.dead])),
            ("Stützen", total(c**2 for c in widths) * self.height * gamma),
        ]
        G = pos.load_table(f"G_{index}", rows, tf, "Stütze, ständig")
        return Pair(G, pos.step(f"P_{index}", F * total(self.live), tf, "Stütze, Nutzlast"))


@dataclass(frozen=True)
class Portal:
    """The span, the heights of beam and galleries, and the distance from a leg to its post."""

    l: Value
    h: Value
    h_E: Value
    side: Value

    live_loads = all_of("g", optional("p", "pl", "pr", "el", "er"))

    def frame(
        self, pos: Position, feet: Literal["pinned", "fixed"], line: Pair, post: Pair,
        gallery: Gallery, *, beam: Operand, leg: Operand, EA: Operand | None = None,
    ) -> Frame:  # fmt: skip
        """With the EI of `beam` "R" and `leg`, the left foot A, and the cases of `live_loads`."""
        l, title = self.l, "Zweigelenkrahmen" if feet == "pinned" else "Eingespannter Rahmen"
        frame = Frame(pos, title, force=tf, axial_strain=False)
        for x, names in ((0 * l, "AEC"), (l, "BFD")):
            for name, y in zip(names, (0 * l, self.h_E, self.h), strict=True):
                frame.node(name, x, y)
            frame.support(names[0], feet)
        for name, ends in {"1": "AE", "2": "EC", "R": "CD", "3": "DF", "4": "FB"}.items():
            frame.member(name, ends[0], ends[1], EI=beam if name == "R" else leg, EA=EA)
        dead = frame.case("g", "ständig")
        dead.line("R", line.dead)
        frame.case("p", "Nutzlast, Riegel").line("R", line.live)
        P, M = gallery.force, gallery.moment
        for word, x, node in (("links", self.side, "E"), ("rechts", l - self.side, "F")):
            dead.point("R", post.dead, x=x)
            frame.case(f"p{word[0]}", f"Nutzlast, Stütze {word}").point("R", post.live, x=x)
            live = frame.case(f"e{word[0]}", f"Nutzlast, Empore {word}")
            for case, force, turning in ((dead, P.dead, M.dead), (live, P.live, M.live)):
                case.node(node, force)
                case.moment(node, -turning if node == "E" else turning)
        return frame

    def drawing(self, solved: Results) -> Drawing:
        """The system with its galleries, its posts and a tie between the feet."""
        drawing = solved.system(names=False)
        for x, inwards in ((0 * self.l, 1), (self.l, -1)):
            drawing.line((x, self.h_E), (x + inwards * self.side / 2, self.h_E))
            post = x + inwards * self.side
            drawing.line((post, self.h), (post, 1.25 * self.h))
        drawing.line((0, 0), (self.l, 0), pen="dashed")
        return drawing


def storey_inputs(pos: Position) -> Storeys:
    """Declares roof_load, the upper floors' dead and live loads, and upper_column_length."""
    roof = load(pos, "roof_load", 250 * _AREA_LOAD, "g_D", "Dach mit Schnee und Wind")
    given = [300 * _AREA_LOAD, 380 * _AREA_LOAD]
    dead = pos.input("upper_floor_dead_loads", given, "g", "Decken, von oben", at_least=0)
    live = pos.input(
        "upper_floor_live_loads", [250 * _AREA_LOAD, 325 * _AREA_LOAD], "p", "ihre Nutzlasten",
        at_least=0, length=len(dead),
    )  # fmt: skip
    height = length(pos, "upper_column_length", 3.25 * m, "h_G", "Stützenlänge je Geschoss")
    return Storeys(roof, dead, live, height)


def gallery_inputs(
    pos: Position, loads: Sequence[tuple[float, float]], spacing: Value, leg: Value, reach: Operand
) -> Gallery:
    """From whole `loads`, in tf at m from the face of a `leg` that deep, and at most `reach`."""
    given = [P * tf for P, _ in loads]
    forces = pos.input("gallery_beam_loads", given, "Q_E", "Lasten mit Nutzlast", at_least=0)
    arms = pos.input(
        "gallery_beam_distances", [e * m for _, e in loads], "e", "ab Innenkante", at_least=0,
        at_most=reach, length=len(forces),
    )  # fmt: skip
    width = length(pos, "gallery_width", 3.65 * m, "b_E", "belastete Breite")
    p = load(pos, "gallery_live_load", 325 * _AREA_LOAD, "p_E", "Nutzlast")
    live = pos.step("P_E", p * width * spacing, tf, "Empore, Nutzlast")
    pos.refuse_unless(live <= total(forces), "The gallery's loads must include its live load")
    M_p = pos.step("M_E_p", live * (width + leg / 2) / 2, tf * m, "Kragmoment, Nutzlast")
    dead = pos.step("G_E", total(forces) - live, tf, "Empore, ständig")
    whole = total(P * (e + leg / 2) for P, e in zip(forces, arms, strict=True))
    M_g = pos.step("M_E_g", whole - M_p, tf * m, "Kragmoment, ständig")
    return Gallery(Pair(dead, live), Pair(M_g, M_p))


def shared_footing(
    pos: Position, loads: tuple[Value, Value], sides: tuple[Value, Value], apart: Operand,
    spacing: Value,
) -> Value:  # fmt: skip
    """The mean pressure under two columns on a pedestal, and on a strip `spacing` long."""
    size = pos.input(
        "pedestal_size", [1.4 * m, 3.2 * m, 0.5 * m], "s", "Sockel: b, l und h", above=0, length=3
    )
    width = length(pos, "footing_width", 4.4 * m, "b_F", "Breite des Streifens")
    depth = length(pos, "footing_thickness", 0.5 * m, "d_F", "Dicke des Streifens")
    plain = positive(pos, "footing_unit_weight", 2200 * kgf / m**3, "gamma_F", "Stampfbeton")
    rows = [
        ("Stützen", total(loads)),
        ("Sockel", size[0] * size[1] * size[2] * plain),
        ("Streifen", width * spacing * depth * plain),
    ]
    V = pos.load_table("V", rows, tf, "Last in der Sohle")
    mean = pos.step("sigma_m", V / (width * spacing), kgf / cm**2, "mittlere Bodenpressung")
    pos.text("Steht das Stützenpaar mittig auf dem Streifen, so wächst die Pressung zum Rand hin:")
    e = pos.step("e_R", abs(loads[0] - loads[1]) * apart / (2 * V), m, "Ausmitte")
    soil.base_pressure(pos, V, e, width, spacing, unit=kgf / cm**2)
    pos.not_checked("Die zulässige Bodenpressung und der Fundamentkörper.")
    cut, top, half = Drawing(), depth + size[2], lift(apart) / 2
    cut.rectangle((-width / 2, 0), (width / 2, depth), fill="light")
    cut.rectangle((-size[1] / 2, depth), (size[1] / 2, top), fill="light")
    for x, side, force in zip((-half, half), sides, loads, strict=True):
        cut.rectangle((x - side / 2, top), (x + side / 2, 1.6 * top), fill="light")
        cut.arrow((x, 1.6 * top), (0, -1), Text("{Q:eq}", Q=force))
    cut.line_load((-width / 2, 0), (width / 2, 0), direction=(0, 1))
    cut.label(offset((0, 0), 0, -8), Text("{s:eq}", s=mean), "s")
    cut.chain("x", [-width / 2, width / 2], 0, distance=-20)
    cut.chain("y", [0, depth, top], width / 2, distance=8)
    pos.figure(cut, "Fundament, Lage der Stützen schematisch, Maße in m", height=75)
    pos.chosen("Streifen {b:eq}, {d:eq}", b=width, d=depth)
    return mean
