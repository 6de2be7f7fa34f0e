"""The bars that follow a web's main bars: at its sides, and in the slab over the supports."""

from collections.abc import Mapping, Sequence

from calcdoc.classes import dataclass
from calcdoc.codes import en1992 as ec
from calcdoc.codes import en1992_2
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.functions import maximum, minimum
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.members._cracks import PER_METRE, Steel
from calcdoc.members._strips import Strip
from calcdoc.members._webs import Web
from calcdoc.members.bridge.decks import Deck
from calcdoc.members.bridge.model import CrossSection
from calcdoc.units import MPa, cm, m, mm

_SIDES = unconfirmed(
    "bridge.side_faces",
    ec.EC2("7.3.3(3)"),
    title="Bewehrung der Stegflanken",
    states="Die Rissbreite der Flanken wird mit der halben Spannung der Hauptstäbe nachgewiesen.",
)


@dataclass(frozen=True)
class Place:
    """The main bars in a span or over a support, and the magnitude of the frequent moment."""

    steel: Steel
    section: ec.Section
    M: Expr


def effective_width(pos: Position, section: CrossSection, l_0: Value) -> Value:
    b_1 = pos.step("b_1", section.cantilever, m, "Kragarm")
    b_2 = pos.step("b_2", (section.spacing - section.b_w) / 2, m, "halbe lichte Weite")
    return ec.effective_width(pos, section.b_w, l_0, b_1, b_2)


def side_bars(
    pos: Position, web: Web, places: Mapping[str, Place], a_sl: Value, swings: Sequence[Expr]
) -> Text:
    """`a_sl` is what the torsion needs, and `swings` are its damage-equivalent ranges."""
    pos.heading("Stegflanken")
    mat, stresses = web.cast.mat, [place.steel.sigma_s for place in places.values()]
    half = maximum(sigma for sigma in stresses if sigma is not None) / 2
    sigma = pos.step("sigma_s", half, MPa, "halbe Spannung der Hauptstäbe", source=_SIDES)
    skin = 0.2 * mat.f_ctm * web.b / (2 * mat.f_yk)
    skin = pos.step("a_s_min", skin, PER_METRE, "Mindestbewehrung einer Flanke", source=_SIDES)
    bar = pos.step("Ø_max", 20 * mm, mm, "angesetzter Stab")
    tiring = [_against_fatigue(pos, web, maximum(swings), bar)] if swings else []
    required = pos.step("erf a_s", maximum(a_sl, skin, *tiring), PER_METRE, "je Flanke")
    strip = Strip.of(pos, web.cast, web.b, bar, under=web.link)
    return strip.placed(pos, required, lambda *_: sigma, "Stegflanken").text


@derivation
def _against_fatigue(pos: Position, web: Web, T: Expr, bar: Value) -> Value:
    """Struts at 45° pull as hard along the web as around it."""
    t = web.inner + web.top + web.bar
    A_k = pos.step("A_k", (web.b - t) * (web.h - t), m**2, "Kernfläche")
    needed = T / (2 * A_k * en1992_2.steel_fatigue_strength(pos, bar))
    return pos.step("erf a_sl_fat", needed, PER_METRE, "gegen Ermüdung aus Torsion")


@derivation
def flange_bars(
    pos: Position, web: Web, deck: Deck, supports: Mapping[str, Place], spans: Sequence[Value]
) -> Steel:
    pos.heading("Rissbreite im Zuggurt")
    pos.text(
        "Diese Stäbe ersetzen im Bereich der Stützmomente die Längsstäbe der Platte. Sie zählen "
        "nur hier mit; aller Stahl liegt in Plattenmitte."
    )
    l_0 = pos.step("l_0", 0.3 * minimum(spans), m, "Abstand der Momentennullpunkte, mindestens")
    wings = pos.step("b_Z", effective_width(pos, deck.section, l_0) - web.b, m, "Zuggurte")
    h_f = deck.section.h_f
    bar = pos.step("Ø_max", minimum(maximum(h_f / 18, 16 * mm), 25 * mm), mm, "angesetzter Stab")
    slab = Strip.of(pos, web.cast, h_f, bar, under=deck.under)

    def stress(pos: Position, area: Value) -> Value:
        found = []
        for name, place in supports.items():
            depth = minimum(web.h - slab.h / 2, place.section.d)
            d = pos.step(f"d_{name}", depth, cm, "Nutzhöhe")
            A_s = pos.step(f"A_s_{name}", place.steel.area + 2 * area * wings, cm**2, "aller Stahl")
            section = ec.Section(web.b, web.h, d)
            mean = ec.service_stress(pos, web.cast.mat, section, A_s, place.M, index=name)
            assert mean.x is not None
            found.append(mean.sigma_s * (web.h - slab.d_2 - mean.x) / (d - mean.x))
        return pos.step("sigma_s", maximum(found), MPa, "obere Lage der Platte")

    return slab.placed(pos, deck.along, stress, "Zuggurt")
