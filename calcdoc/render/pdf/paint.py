"""Boxes as PDF drawing operators.

Text is written as UTF-16 codes, whatever glyphs the file ends up embedding, so a page's
operators depend on that page alone.
"""

import math
from collections.abc import Sequence
from functools import lru_cache

from calcdoc.fonts import Style
from calcdoc.render.layout.boxes import Box, Colour, Inlay, Run, Segment, Stroke, Turned


def font_resource(style: Style) -> str:
    return f"/calcdoc_{style}"


def inlay_resource(document: str, page: int) -> str:
    return f"/calcdoc_{document}_{page}"


def _numbers(*values: float) -> str:
    return " ".join([f"{value:.2f}" for value in values])


@lru_cache(maxsize=256)
def _colour(colour: Colour) -> str:
    return _numbers(*colour)


@lru_cache(maxsize=8192)
def _around_place(run: Run) -> tuple[str, str]:
    """A run's operators before and after its coordinates."""
    before = (
        f"BT {_colour(run.colour)} rg {font_resource(run.style)} {run.size:.2f} Tf "
        f"{run.stretch[0]:.3g} 0 0 {run.stretch[1]:.3g}"
    )
    after = f"Tm <{run.text.encode('utf-16-be').hex()}> Tj ET"
    return (f"q 3 Tr {before}", f"{after} Q") if run.hidden else (before, after)


def _path(segments: Sequence[Segment], x: float, y: float) -> str:
    words = []
    for operator, values in segments:
        for index in range(0, len(values), 2):
            words.append(f"{values[index] + x:.2f} {values[index + 1] + y:.2f}")
        words.append(operator)
    return " ".join(words)


class Painter:
    """Collects the operators of one page, and the characters that it uses."""

    def __init__(self, characters: dict[Style, set[str]]) -> None:
        self._characters = characters
        self._operators: list[str] = []

    def content(self) -> bytes:
        return "\n".join(["q 1 J 1 j", *self._operators, "Q"]).encode("ascii")

    def paint(self, box: Box, x: float, y: float) -> None:
        for dx, dy, item in box.items:
            if isinstance(item, Box):
                self.paint(item, x + dx, y + dy)
            elif isinstance(item, Run):
                self._run(item, x + dx, y + dy)
            elif isinstance(item, Stroke):
                self._stroke(item, x + dx, y + dy)
            elif isinstance(item, Inlay):
                place = f"{item.scale:.4f} 0 0 {item.scale:.4f} {x + dx:.2f} {y + dy:.2f}"
                self._operators.append(
                    f"q 0 J 0 j {place} cm {inlay_resource(item.document, item.page)} Do Q"
                )
            else:
                self._turned(item, x + dx, y + dy)

    def _run(self, run: Run, x: float, y: float) -> None:
        self._characters.setdefault(run.style, set()).update(run.text)
        before, after = _around_place(run)
        self._operators.append(f"{before} {x:.2f} {y:.2f} {after}")

    def _stroke(self, stroke: Stroke, x: float, y: float) -> None:
        if not stroke.path or not (stroke.colour or stroke.fill):
            return
        parts = ["q"]
        if stroke.clip:
            parts.append(f"{_path(stroke.clip, x, y)} W* n")
        if stroke.fill:
            parts.append(f"{_colour(stroke.fill)} rg")
        if stroke.colour:
            parts.append(f"{_colour(stroke.colour)} RG {stroke.width:.2f} w")
        if stroke.dashes:
            parts.append(f"[{_numbers(*stroke.dashes)}] 0 d")
        action = "B*" if stroke.colour and stroke.fill else "f*" if stroke.fill else "S"
        self._operators.append(" ".join([*parts, _path(stroke.path, x, y), action, "Q"]))

    def _turned(self, turned: Turned, x: float, y: float) -> None:
        c, s = math.cos(math.radians(turned.degrees)), math.sin(math.radians(turned.degrees))
        self._operators.append(f"q {c:.4f} {s:.4f} {-s:.4f} {c:.4f} {x:.2f} {y:.2f} cm")
        self.paint(turned.box, 0, 0)
        self._operators.append("Q")
