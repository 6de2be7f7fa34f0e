"""Record data in a form in which what two machines make of one project is equal."""

import base64
import io
import re
from collections import defaultdict
from collections.abc import Callable, Hashable, Sequence

import msgspec

from calcdoc.classes import dataclass
from calcdoc.record.document import Result, Section
from calcdoc.record.entries import Check, Enclosure, Named, is_given
from calcdoc.record.figures import Curve, Label, Mark, Picture, Point
from calcdoc.record.nodes import Condition, Live
from calcdoc.ties import tied

_DRAWING = 100.0  # the size of coordinates, in metres or millimetres
_SVG_NUMBER = re.compile(rb"(?<![\w#.])(-?[0-9]+(?:\.[0-9]+)?)(?![\w.])")
_SVG_ID = re.compile(rb'(?<= id=")[^"]+|(?<=url\(#)[^)]+|(?<=href="#)[^"]+')
_SVG_BITMAP = re.compile(rb'(?<=data:image/png;base64,)([^"]+)')


@dataclass(frozen=True, eq=False, slots=True)
class _Number:
    value: float
    scale: float = 0.0

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Number) and tied(self.value, other.value, self.scale)

    def __hash__(self) -> int:
        # The factor keeps round numbers away from the edges at which these digits change.
        return 0 if self.scale else hash(f"{1.0137 * self.value + 0.0:.3e}")


@dataclass(frozen=True, eq=False)
class _File:
    data: bytes
    shows_the_same: Callable[[bytes, bytes], bool]

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _File) and (
            self.data == other.data or self.shows_the_same(self.data, other.data)
        )

    def __hash__(self) -> int:
        return 0


class Sizes:
    """The greatest value of each unit."""

    def __init__(self, sections: Sequence[Section] = ()) -> None:
        self._greatest = defaultdict[str, float](float)
        for entry in (entry for section in sections for entry in section.all(Named)):
            self._greatest[entry.unit] = max(self._greatest[entry.unit], abs(entry.value))
        self._greatest[""] = 1  # pure numbers have no size in common

    def cleared(self, value: float, unit: str) -> float:
        """Zero for a calculated value that is only noise beside the others."""
        return 0.0 if tied(value, 0, self._greatest[unit]) else value


class Likeness:
    """`special` may give the form of some data itself; it returns None for the rest."""

    def __init__(
        self, sizes: Sizes, special: Callable[[object], Hashable] = lambda _: None
    ) -> None:
        self._sizes, self._special = sizes, special

    def fields(self, data: msgspec.Struct, without: frozenset[str] = frozenset()) -> Hashable:
        found = msgspec.structs.asdict(data)
        match data:
            case Named() if not is_given(data):
                found["value"] = self._sizes.cleared(data.value, data.unit)
            case Live() | Result():
                found["value"] = self._sizes.cleared(data.value, data.unit)
            case Condition():
                for side in ("left_value", "right_value"):
                    found[side] = self._sizes.cleared(found[side], data.unit)
            case Check() if data.utilisation:
                found["utilisation"] = self._sizes.cleared(data.utilisation, "")
            case Label():
                found["angle"] = _Number(data.angle, _DRAWING)
            case Mark():
                found |= {axis: _Number(found[axis], 1) for axis in "xy"}
            case Curve():
                axes = zip(*data.points, strict=True)
                found["points"] = tuple(_along(numbers) for numbers in axes)
            case Picture():
                is_svg = data.media_type == "image/svg+xml"
                found["data"] = _File(data.data, _same_svg if is_svg else _same_pixels)
            case Enclosure():
                found["pdf"] = _File(data.pdf, _same_pages)
        return type(data).__name__, *(self.of(v) for k, v in found.items() if k not in without)

    def of(self, data: object) -> Hashable:
        if (special := self._special(data)) is not None:
            return special
        match data:
            case float() | int():
                return _Number(data)
            case Point():
                return tuple(_Number(coordinate, _DRAWING) for coordinate in data)
            case msgspec.Struct():
                return self.fields(data)
            case tuple() | list():
                return tuple(map(self.of, data))
            case dict():
                return self.of(tuple(data.items()))
        return data


def _along(numbers: Sequence[float]) -> Hashable:
    size = max(map(abs, numbers)) or 1
    return tuple(_Number(number, size) for number in numbers)


def _same_pixels(a: bytes, b: bytes) -> bool:
    from calcdoc.pictures.bitmaps import same_pixels

    return same_pixels(a, b)


def _same_svg(a: bytes, b: bytes) -> bool:
    """matplotlib writes six decimals, and makes its ids from unrounded numbers."""

    def pieces(svg: bytes) -> tuple[list[bytes], list[bytes]]:
        ids: dict[bytes, int] = {}
        parts = _SVG_BITMAP.split(
            _SVG_ID.sub(lambda m: b"i%d" % ids.setdefault(m[0], len(ids)), svg)
        )
        return _SVG_NUMBER.split(b"".join(parts[::2])), parts[1::2]

    (one, bitmaps), (other, their_bitmaps) = pieces(a), pieces(b)
    try:
        return (
            one[::2] == other[::2]
            and all(
                abs(float(x) - float(y)) < 2e-6 for x, y in zip(one[1::2], other[1::2], strict=True)
            )
            and all(
                x == y or _same_pixels(base64.b64decode(x), base64.b64decode(y))
                for x, y in zip(bitmaps, their_bitmaps, strict=True)
            )
        )
    except ValueError:
        return False


def _same_pages(a: bytes, b: bytes) -> bool:
    import pikepdf

    from calcdoc.audit.pdf_content import drawn_pages

    try:
        with pikepdf.open(io.BytesIO(a)) as one, pikepdf.open(io.BytesIO(b)) as other:
            return drawn_pages(one, literally=True) == drawn_pages(other, literally=True)
    except (pikepdf.PdfError, pikepdf.PasswordError):
        return False


def alike(old: object, new: object, sections: Sequence[Section] = ()) -> bool:
    likeness = Likeness(Sizes(sections))
    return old == new or likeness.of(old) == likeness.of(new)
