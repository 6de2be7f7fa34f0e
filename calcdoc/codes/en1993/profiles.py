"""Doubly symmetric I-sections: the rolled series, and properties from dimensions."""

import math
import re
from abc import ABC, abstractmethod
from typing import ClassVar

from calcdoc.classes import dataclass
from calcdoc.codes._common import Steps, not_negative, positive
from calcdoc.drawing import Drawing
from calcdoc.drawing.steel import i_profile
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import pi
from calcdoc.engine.position import Position
from calcdoc.engine.sources import Standard
from calcdoc.errors import CalcError, RangeError
from calcdoc.record.symbols import indexed
from calcdoc.units import Unit, cm, mm

CATALOGUE = Standard("DIN EN 10365", "Warmgewalzte U-, I- und H-Profile, Maße", "2017-03")

# h, b, t_w, t_f and r in millimetres.
# fmt: off
_SERIES: dict[str, dict[int, tuple[float, float, float, float, float]]] = {
    "IPE": {
        80: (80, 46, 3.8, 5.2, 5), 100: (100, 55, 4.1, 5.7, 7), 120: (120, 64, 4.4, 6.3, 7),
        140: (140, 73, 4.7, 6.9, 7), 160: (160, 82, 5, 7.4, 9), 180: (180, 91, 5.3, 8, 9),
        200: (200, 100, 5.6, 8.5, 12), 220: (220, 110, 5.9, 9.2, 12),
        240: (240, 120, 6.2, 9.8, 15), 270: (270, 135, 6.6, 10.2, 15),
        300: (300, 150, 7.1, 10.7, 15), 330: (330, 160, 7.5, 11.5, 18),
        360: (360, 170, 8, 12.7, 18), 400: (400, 180, 8.6, 13.5, 21),
        450: (450, 190, 9.4, 14.6, 21), 500: (500, 200, 10.2, 16, 21),
        550: (550, 210, 11.1, 17.2, 24), 600: (600, 220, 12, 19, 24),
    },
    "HEA": {
        100: (96, 100, 5, 8, 12), 120: (114, 120, 5, 8, 12), 140: (133, 140, 5.5, 8.5, 12),
        160: (152, 160, 6, 9, 15), 180: (171, 180, 6, 9.5, 15), 200: (190, 200, 6.5, 10, 18),
        220: (210, 220, 7, 11, 18), 240: (230, 240, 7.5, 12, 21), 260: (250, 260, 7.5, 12.5, 24),
        280: (270, 280, 8, 13, 24), 300: (290, 300, 8.5, 14, 27), 320: (310, 300, 9, 15.5, 27),
        340: (330, 300, 9.5, 16.5, 27), 360: (350, 300, 10, 17.5, 27), 400: (390, 300, 11, 19, 27),
        450: (440, 300, 11.5, 21, 27), 500: (490, 300, 12, 23, 27), 550: (540, 300, 12.5, 24, 27),
        600: (590, 300, 13, 25, 27), 650: (640, 300, 13.5, 26, 27), 700: (690, 300, 14.5, 27, 27),
        800: (790, 300, 15, 28, 30), 900: (890, 300, 16, 30, 30), 1000: (990, 300, 16.5, 31, 30),
    },
    "HEB": {
        100: (100, 100, 6, 10, 12), 120: (120, 120, 6.5, 11, 12), 140: (140, 140, 7, 12, 12),
        160: (160, 160, 8, 13, 15), 180: (180, 180, 8.5, 14, 15), 200: (200, 200, 9, 15, 18),
        220: (220, 220, 9.5, 16, 18), 240: (240, 240, 10, 17, 21), 260: (260, 260, 10, 17.5, 24),
        280: (280, 280, 10.5, 18, 24), 300: (300, 300, 11, 19, 27), 320: (320, 300, 11.5, 20.5, 27),
        340: (340, 300, 12, 21.5, 27), 360: (360, 300, 12.5, 22.5, 27),
        400: (400, 300, 13.5, 24, 27), 450: (450, 300, 14, 26, 27), 500: (500, 300, 14.5, 28, 27),
        550: (550, 300, 15, 29, 27), 600: (600, 300, 15.5, 30, 27), 650: (650, 300, 16, 31, 27),
        700: (700, 300, 17, 32, 27), 800: (800, 300, 17.5, 33, 30), 900: (900, 300, 18.5, 35, 30),
        1000: (1000, 300, 19, 36, 30),
    },
    "HEM": {
        100: (120, 106, 12, 20, 12), 120: (140, 126, 12.5, 21, 12), 140: (160, 146, 13, 22, 12),
        160: (180, 166, 14, 23, 15), 180: (200, 186, 14.5, 24, 15), 200: (220, 206, 15, 25, 18),
        220: (240, 226, 15.5, 26, 18), 240: (270, 248, 18, 32, 21), 260: (290, 268, 18, 32.5, 24),
        280: (310, 288, 18.5, 33, 24), 300: (340, 310, 21, 39, 27), 320: (359, 309, 21, 40, 27),
        340: (377, 309, 21, 40, 27), 360: (395, 308, 21, 40, 27), 400: (432, 307, 21, 40, 27),
        450: (478, 307, 21, 40, 27), 500: (524, 306, 21, 40, 27), 550: (572, 306, 21, 40, 27),
        600: (620, 305, 21, 40, 27), 650: (668, 305, 21, 40, 27), 700: (716, 304, 21, 40, 27),
        800: (814, 303, 21, 40, 30), 900: (910, 302, 21, 40, 30), 1000: (1008, 302, 21, 40, 30),
    },
}
# fmt: on
_DIMENSIONS = {f"{s} {size}": row for s, sizes in _SERIES.items() for size, row in sizes.items()}
_NAMES = {
    "h": "Höhe",
    "b": "Breite",
    "t_w": "Stegdicke",
    "t_f": "Flanschdicke",
    "r": "Ausrundung",
}

# The letters of each series, in any order with the size; also by DIN 1025.
_SPELLINGS = {name: name for name in _SERIES} | {"IPBL": "HEA", "IPB": "HEB", "IPBV": "HEM"}
_WRITTEN = re.compile(r"([A-Z]+?)(?:(\d+)([ABM]?))?")

PROFILES = tuple(_DIMENSIONS)


@dataclass(frozen=True)
class Section(ABC):
    """Any cross-section whose strong axis is y. A wall is both its web and its flange."""

    name: str
    h: Value
    b: Value
    t_w: Value
    t_f: Value
    r: Expr
    h_w: Value
    A: Value
    I_y: Value
    I_z: Value
    W_el_y: Value
    W_el_z: Value
    W_pl_y: Value
    W_pl_z: Value
    I_t: Value
    I_w: Value
    webs: ClassVar[int] = 1

    @property
    def inertias(self) -> tuple[Expr, Expr]:
        """Those with which it deflects under M_y and under M_z."""
        return self.I_y, self.I_z

    @property
    def rolled(self) -> bool:
        return self.r.si > 0

    @abstractmethod
    def drawing(self) -> Drawing: ...


@dataclass(frozen=True)
class ISection(Section):
    """An I-section whose strong axis is y. Without a root radius it counts as welded."""

    def drawing(self) -> Drawing:
        return i_profile(self.h, self.b, self.t_w, self.t_f, self.r, self.name)


def designation(written: str) -> str:
    """The catalogue's name of a profile or a series: "HE 200 A" and "IPBl 200" are "HEA 200".

    A near miss gets no guess, since it would be another profile than the one that is built.
    """
    parts = _WRITTEN.fullmatch(re.sub(r"(?<!\d)[\s-]+|[\s-]+(?![\d\s-])", "", str(written).upper()))
    letters, size, suffix = parts.groups("") if parts else ("", "", "")
    family = _SPELLINGS.get(letters + suffix) if not suffix or letters == "HE" else None
    if family is None:
        raise RangeError(
            f"There is no profile {written!r}. The catalogue has the I-sections IPE, HEA (IPBl), "
            "HEB (IPB) and HEM (IPBv); `i_section` takes the dimensions of any other. `section`, "
            "beams, columns and SteelSection also take U, UPE, L, QRO, RRO and RO."
        )
    if size and int(size) not in _SERIES[family]:
        sizes = ", ".join(f"{family} {known}" for known in _SERIES[family])
        raise RangeError(f"There is no profile {written!r}. The series is {sizes}.")
    return f"{family} {int(size)}" if size else family


def series(*names: str) -> list[str]:
    """The profiles of "IPE", "HEA", "HEB" or "HEM", from the lightest to the heaviest."""
    names = tuple(map(designation, names))
    if single := next((name for name in names if name not in _SERIES), None):
        raise RangeError(f"{single} is one profile, and no series such as 'IPE'.")

    def area(name: str) -> float:
        h, b, t_w, t_f, r = _DIMENSIONS[name]
        return 2 * b * t_f + (h - 2 * t_f) * t_w + (4 - math.pi) * r**2

    return sorted((name for name in PROFILES if name.split()[0] in names), key=area)


def profile(pos: Position, name: str, *, index: str = "", **tabulated: Operand) -> ISection:
    """A rolled section such as "IPE 330" or "HE 200 A". Keywords such as `I_t=` replace values."""
    if (name := designation(name)) in _SERIES:
        raise RangeError(f"{name} is a series. A profile also has a size, as in '{name} 200'.")
    h, b, t_w, t_f, r = (
        pos.constant(indexed(symbol, index), size * mm, f"{text}, {name}", source=CATALOGUE)
        for (symbol, text), size in zip(_NAMES.items(), _DIMENSIONS[name], strict=True)
    )
    return i_section(pos, name, h, b, t_w, t_f, r, index=index, **tabulated)


@derivation
def i_section(
    pos: Position, name: str, h: Operand, b: Operand, t_w: Operand, t_f: Operand, r: Operand = 0,
    *, index: str = "", **tabulated: Operand,
) -> ISection:  # fmt: skip
    """Any doubly symmetric I from its dimensions."""
    step = Steps(pos, index)
    positive(pos, height=h, width=b, web_thickness=t_w, flange_thickness=t_f, **tabulated)
    not_negative(pos, root_radius=r)
    rolled = lift(r).si > 0
    h, b, t_w, t_f = (
        step.named(symbol, size, mm, f"{_NAMES[symbol]}, {name}")
        for symbol, size in {"h": h, "b": b, "t_w": t_w, "t_f": t_f}.items()
    )
    r = step.named("r", r, mm, f"{_NAMES['r']}, {name}") if rolled else lift(0 * mm)
    pos.refuse_unless(h > 2 * (t_f + r), "Flanges and root radii leave no web")
    pos.refuse_unless(b > t_w + 2 * r, "Web and root radii are wider than the flange")

    def value(symbol: str, plates: Expr, unit: Unit, text: str, roots: Expr | None = None) -> Value:
        if symbol in tabulated:
            return step.named(symbol, tabulated.pop(symbol), unit, f"{text}, {name}")
        formula = plates + roots if rolled and roots is not None else plates
        return step(symbol, formula, unit, f"{text}, {name}")

    h_w = value("h_w", h - 2 * t_f, mm, "Steghöhe")
    # A fillet has the area 0.2146 r², and its centroid lies 0.2234 r from the corner.
    A_r = value("A_r", (4 - pi) * r**2, cm**2, "Ausrundungen") if rolled else lift(0 * cm**2)
    e_y, e_z = h_w / 2 - 0.2234 * r, t_w / 2 + 0.2234 * r
    A = value("A", 2 * b * t_f + h_w * t_w, cm**2, "Fläche", A_r)
    I_y = value("I_y", (b * h**3 - (b - t_w) * h_w**3) / 12, cm**4, "Trägheitsmoment", A_r * e_y**2)
    I_z = value("I_z", (2 * t_f * b**3 + h_w * t_w**3) / 12, cm**4, "Trägheitsmoment", A_r * e_z**2)
    W_el_y = value("W_el_y", 2 * I_y / h, cm**3, "Widerstandsmoment")
    W_el_z = value("W_el_z", 2 * I_z / b, cm**3, "Widerstandsmoment")
    W_pl_y = value(
        "W_pl_y", b * t_f * (h - t_f) + t_w * h_w**2 / 4, cm**3, "plast. Widerstand", A_r * e_y
    )
    W_pl_z = value(
        "W_pl_z", t_f * b**2 / 2 + h_w * t_w**2 / 4, cm**3, "plast. Widerstand", A_r * e_z
    )
    junctions = None
    if rolled and "I_t" not in tabulated:
        circle = ((r + t_w / 2) ** 2 + (r + t_f) ** 2 - r**2) / (2 * r + t_f)
        D = value("D", circle, mm, "Inkreis am Steg")
        junctions = 2 * t_w / t_f * (0.145 + 0.1 * r / t_f) * D**4
    plates = (2 * (b - 0.63 * t_f) * t_f**3 + h_w * t_w**3) / 3
    I_t = value("I_t", plates, cm**4, "Torsionsträgheit", junctions)
    I_w = value("I_w", t_f * b**3 * (h - t_f) ** 2 / 24, cm**6, "Wölbwiderstand")
    if tabulated:
        raise CalcError(f"A section has no property {next(iter(tabulated))!r}.")
    return ISection(
        name, h, b, t_w, t_f, r, h_w, A, I_y, I_z, W_el_y, W_el_z, W_pl_y, W_pl_z, I_t, I_w
    )
