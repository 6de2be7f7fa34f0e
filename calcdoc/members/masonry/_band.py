"""A band of concrete within a wall's thickness, bent across the wall: a ring beam or a post."""

from calcdoc.classes import dataclass
from calcdoc.codes import en1992 as ec
from calcdoc.codes._common import rounded_up
from calcdoc.codes.en1992.durability import laid_cover
from calcdoc.codes.en1996._rules import RING_BEAM
from calcdoc.drawing import Drawing
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import floor, maximum, minimum, pi
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.members import kit
from calcdoc.members._materials import describe
from calcdoc.members.reinforcement import Bars, Shape, list_bars
from calcdoc.members.reinforcement.items import pieces_of
from calcdoc.units import Unit, cm, kNm, mm

# Bars at each face of the wall, by their area.
_BARS = ((2, 10), (2, 12), (2, 14), (2, 16), (3, 14), (3, 16), (2, 20), (3, 20), (4, 20))
_LINK = 8 * mm
FaceBars = tuple[Operand, Operand]


@dataclass(frozen=True)
class Bending:
    """The design forces of a simple span `l`, and its characteristic moment."""

    l: Value
    M: Value
    V: Value
    M_k: Value


@dataclass(frozen=True)
class Cage:
    count: Value
    bar: Value
    cover: Value
    spacing: Value
    lap: Value


@dataclass(frozen=True)
class Band:
    """`t` lies across the wall and `h` in its plane. It is pulled by `tension`, or `is_post`."""

    t: Value
    h: Value
    mat: ec.Materials
    exposure: str
    bending: Bending | None
    tension: Value | None = None
    is_post: bool = False

    def design(self, pos: Position, bars: FaceBars | None) -> Cage:
        if bars is None:
            sizes = {f"{2 * n} Ø {d}": (lift(n), d * mm) for n, d in _BARS[int(self.is_post) :]}
            bars = kit.choose(pos, "Längsstäbe", sizes, self._strength)
        return self._strength(pos, bars)

    def _strength(self, pos: Position, bars: FaceBars) -> Cage:
        mat, t, h, bent = self.mat, self.t, self.h, self.bending
        n = kit.chosen_size(pos, "n", bars[0], Unit(), "Stäbe je Wandseite")
        bar = kit.chosen_size(pos, "Ø", bars[1], mm, "Durchmesser")
        c_v = _cover(pos, self.exposure, bar)
        edges = 2 * (c_v + _LINK)
        gap = minimum((h - edges - n * bar) / (n - 1), t - edges - 2 * bar)
        gap = pos.step("s_l", gap, mm, "lichter Abstand")
        least = pos.step("s_min", maximum(bar, 21 * mm), mm, "Mindestabstand")
        pos.check(least <= gap, "Stababstand", detailing=True)
        A_s = pos.step("A_s_vorh", n * pi * bar**2 / 4, cm**2, "je Wandseite")
        tie = None if self.tension is None else self.tension / (2 * mat.f_yd)
        if bent is None:
            assert tie is not None
            needed = pos.step("A_s_erf", tie, cm**2, "je Wandseite")
            pos.check(needed <= A_s, "Zugkraft")
            s = pos.constant("s_w", 25 * cm, "Bügelabstand", source="konstruktiv")
            return Cage(n, bar, c_v, s, self._lap(pos, bar, needed, A_s))
        d = pos.step("d", t - c_v - _LINK - bar / 2, cm, "Nutzhöhe quer zur Wand")
        section = ec.Section(h, t, d, t - d)
        steel = _bending_steel(pos, mat, section, bent.M)
        needed = pos.step("A_s_erf", steel if tie is None else steel + tie, cm**2, "je Wandseite")
        pos.check(needed <= A_s, "Biegung" if tie is None else "Biegung mit Zug")
        w = _deflection(pos, mat, section, A_s, bent)
        pos.check(w <= bent.l / 300, "Durchbiegung quer zur Wand", source=RING_BEAM)
        s = self._links(pos, section, bent.V, c_v, bar)
        return Cage(n, bar, c_v, s, self._lap(pos, bar, needed, A_s))

    @derivation
    def _lap(self, pos: Position, bar: Value, needed: Value, A_s: Value) -> Value:
        is_good = self.is_post or self.h.si <= 0.3 + 1e-9
        anchorage = ec.anchorage(
            pos, self.mat, bar, minimum(needed, A_s), A_s, bond="good" if is_good else "poor"
        )
        rounded = rounded_up(ec.lap_length(pos, anchorage))
        return pos.step("l_St", rounded, cm, "Übergreifung, aufgerundet")

    def _links(self, pos: Position, section: ec.Section, V: Value, c_v: Value, bar: Value) -> Value:
        a_sw, widest = _link_demand(pos, self.mat, section, V, c_v + _LINK, self.tension)
        A_sw = pos.step("A_sw", 2 * pi * lift(_LINK) ** 2 / 4, cm**2, "Bügel, zweischnittig")
        limit = minimum(widest, A_sw / a_sw, *([12 * bar, self.h] if self.is_post else []))
        limit = pos.step("s_zul", limit, cm, "größter Bügelabstand")
        s = pos.step("s_w", maximum(floor(limit / cm), 5) * cm, cm, "Bügelabstand")
        pos.check(s <= limit, "Bügelabstand", detailing=True)
        return s

    def text(self, cage: Cage) -> Text:
        form = "{t:cm bare}/{h:cm}, {mat}; je Wandseite {n} Ø {bar:mm bare}, Bügel Ø 8/{s:cm}"
        mat = describe(self.mat, self.exposure, cage.cover)
        return Text(form, t=self.t, h=self.h, mat=mat, n=cage.count, bar=cage.bar, s=cage.spacing)

    def list_bars(self, pos: Position, cage: Cage, pitch: Value | None) -> None:
        """One span for each `pitch` of the position's length; a mere tie runs along all of it."""

        def items(chapter: Position, mark: int) -> list[Bars]:
            link = Shape.link(self.t - 2 * cage.cover, self.h - 2 * cage.cover)
            n, l, over, corners = 2 * cage.count, None, None, []
            if self.bending is not None and pitch is not None:
                pieces, l = pieces_of(pos, pitch), self.bending.l
                n, over = n * pieces, l * pieces
                corner = Shape.bent(cage.lap, cage.lap)
                corners = [
                    Bars(cage.bar, corner, "Eckwinkel", count=n * (2 if self.is_post else 1))
                ]
            return [
                Bars(cage.bar, Shape.straight(l), "längs", count=n),
                Bars(_LINK, link, "Bügel", spacing=cage.spacing, over=over),
                *corners,
            ]

        list_bars(pos, self.mat, items)

    def drawing(self, cage: Cage) -> Drawing:
        drawing, t, h, c = Drawing("Querschnitt"), self.t.si, self.h.si, cage.cover.si
        drawing.rectangle((0, 0), (t, h), fill="light")
        drawing.rectangle((c, c), (t - c, h - c))
        d_1, n = c + 0.008 + cage.bar.si / 2, round(cage.count.si)
        for x in (d_1, t - d_1):
            for i in range(n):
                drawing.circle(
                    (x, d_1 + i * (h - 2 * d_1) / (n - 1)), cage.bar.si / 2, fill="black"
                )
        drawing.callout(
            (t - d_1, h - d_1), Text("{n} Ø {d:mm bare}", n=str(2 * n), d=cage.bar), (9, 5)
        )
        drawing.chain("x", [0, t], 0, distance=-5, unit=cm)
        drawing.chain("y", [0, h], 0, distance=-5, unit=cm)
        return drawing


@derivation
def _cover(pos: Position, exposure: str, bar: Value) -> Value:
    link, main = ec.cover(pos, exposure, _LINK, index="w"), ec.cover(pos, exposure, bar, index="l")
    return laid_cover(pos, maximum(link.c_nom, main.c_nom - _LINK))


@derivation
def _bending_steel(pos: Position, mat: ec.Materials, section: ec.Section, M: Value) -> Expr:
    """So thin a band has no room for compression steel: its concrete must do, to x/d = 0.45."""
    least, d = ec.minimum_bending_steel(pos, mat, section), lift(section.d)
    M_lim = pos.step("M_lim", 0.296 * d**2 * section.b * mat.f_cd, kNm, "Grenzmoment der Druckzone")
    if not pos.check(M <= M_lim, "Betondruckzone"):
        return M / (0.8 * d * mat.f_yd)
    return maximum(ec.design_bending(pos, mat, section, M).A_s1, least) if M.si else least


@derivation
def _deflection(
    pos: Position, mat: ec.Materials, section: ec.Section, A_s: Value, bent: Bending
) -> Value:
    return ec.deflection(pos, mat, section, A_s, bent.l, bent.M_k, phi=0, eps_cs=0).w


@derivation
def _link_demand(
    pos: Position, mat: ec.Materials, section: ec.Section, V: Value, c: Expr, tension: Value | None
) -> tuple[Expr, Value]:
    z = ec.shear_lever_arm(pos, section.d, c)
    truss = ec.design_links(pos, mat, section.b, z, V, cot_theta=None if tension is None else 1)
    least = ec.minimum_links(pos, mat, section.b)
    return maximum(truss.a_sw, least), ec.link_spacing(pos, section, V, truss.V_Rd_max).along
