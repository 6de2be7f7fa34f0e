"""The strip of a slab that bridges an opening in the wall under it."""

import math

from calcdoc.classes import dataclass
from calcdoc.codes import en1992 as ec
from calcdoc.codes.en1990 import Combinations, Forces, Loads, hand_on
from calcdoc.codes.en1992 import solid_slabs
from calcdoc.engine.expr import Expr, Operand, Value
from calcdoc.engine.functions import maximum, minimum
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError, RangeError
from calcdoc.members import kit
from calcdoc.members._materials import Concrete
from calcdoc.members.kit import Plain
from calcdoc.members.kit.fixing import Shortlist
from calcdoc.members.reinforcement import Bars, Shape, list_bars
from calcdoc.members.slabs import _section as section
from calcdoc.members.slabs._section import LINE_LOAD, Bending, Build, Strip
from calcdoc.members.slabs._sketches import flush_elevation
from calcdoc.units import Unit, cm, kN, kNm, m, mm


@dataclass(frozen=True)
class FlushBeam:
    """The forces on the wall's ends A and B, and the count and the diameter of the bars."""

    supports: dict[str, Forces]
    bottom: tuple[Value, Value]
    top: tuple[Value, Value]


def flush_beam(
    pos: Position,
    opening: Plain,
    loads: Loads | Forces,
    h: Plain,
    wall: Plain,
    *,
    inner: bool = False,
    concrete: Concrete = "C25/30",
    exposure: str = "XC1",
    bar: Plain = 14 * mm,
    bottom: section.Pair | None = None,
    top: section.Pair | None = None,
) -> FlushBeam:
    """A beam within a slab `h` thick, over a clear `opening` in a wall `wall` thick.

    `loads` are all that the wall would carry per metre, with the slab's weight. The slab ends on
    the wall unless that is an `inner` one. `bottom` and `top` are a count and a diameter.
    """
    given = kit.Given(pos)
    pos.heading("System und Einwirkungen")
    pos.text(
        f"Unterbrochene Stützung über einer {'Innenwand' if inner else 'Wand am Plattenrand'}. Der "
        "Streifen erhält die volle Wandlast; das Feld wird ohne, die Enden werden mit voller "
        "Einspannung bemessen."
    )
    l_w = given("opening", opening, "l_w", m, "lichte Weite", above=0)
    depth = given("h", h, "h", cm, "Plattendicke", at_least=10 * cm)
    t = given("wall", wall, "t", cm, "Wanddicke", at_least=10 * cm)
    wanted = [_count(given, "bottom", bottom, "unten"), _count(given, "top", top, "oben")]
    build = section.given_build(given, concrete, exposure, bar, "Decken")
    q = _line_loads(given, loads)
    l = pos.step("l", 1.05 * l_w, m, "Stützweite", source=solid_slabs.INTERRUPTED)
    pos.refuse_unless(l >= 3 * depth, "A span must be at least three times the depth")
    widths = solid_slabs.interrupted_widths(pos, l, depth, t, inner=inner)
    q_d = kit.greatest(pos, "q_d", q, LINE_LOAD)
    if kit.greatest(pos.trial(), "q_d", q, LINE_LOAD, sense="min").si < 0:
        raise RangeError("The loads can lift the strip, which is designed for pressing ones.")
    q_perm = Combinations(pos, q, "quasi_permanent").maximum("q_perm", q, LINE_LOAD).value

    pos.heading("Bemessung")
    d = depth - build.cover - 12 * mm - build.bar / 2
    d = pos.step("d", d, cm, "Nutzhöhe, hinter 12 mm für die Matten oder Bügel")
    pos.refuse_unless(d > depth / 2, "The slab is too thin for its cover and bars")
    laid, needs, s_max = [], [], ec.slab_bar_spacing(pos, depth, main=False)
    for where, b, k, bars in zip(("unten", "oben"), widths, (8, 12), wanted, strict=False):
        M = pos.step(f"M_Ed_{where[0]}", q_d * l**2 / k, kNm, f"Moment {where}")
        strip = Strip(Build(build.mat, exposure, build.bar, build.cover, b), depth, d, s_max)
        needs.append(strip.required(pos, Bending(M), where, where[0]))
        laid.append(_bars(pos, strip, Bending(M, q_perm * l**2 / k), needs[-1], bars, where))
        if where == "unten":
            field = strip

    pos.heading("Nachweise")
    V = pos.step("V_Ed", q_d * l_w / 2, kN, "Querkraft am Wandende")
    share = laid[1].area * minimum(widths.shear / widths.ends, 1)
    links = _links(pos, field, widths.shear, share, V)
    field.check_slenderness(pos, l, "simple", needs[0])
    l_bd = field.anchorage(pos, maximum(one.diameter for one in laid), below=False)
    text = Text("Deckengleicher Balken, {h:eq}, ", h=depth) + build.text
    text += "; unten " + laid[0].text + Text(" auf {b:cm .0}, oben ", b=widths.span)
    text += laid[1].text + Text(" auf {b:cm .0}", b=widths.ends)
    reach = pos.step("l_e", maximum(l_bd + d, 0.3 * l), m, "Stäbe über die Wandenden hinaus")
    text += Text(", je {l:.2} über die Wandenden hinaus", l=reach)
    items = [
        Bars(one.diameter, Shape.straight(l_w + 2 * reach), where, count=one.count)
        for one, where in zip(laid, ("unten", "oben"), strict=True)
    ]
    if links:
        assert links.legs is not None
        text += "; " + links.text
        shape = Shape.link(widths.shear, depth - 2 * build.cover)
        each = Bars(links.diameter, shape, "Bügel", spacing=links.spacing, over=l)
        items += [each] * round(links.legs.si / 2)
    if not inner:
        text += "; am Rand Steckbügel wie die Feldbewehrung der Platte"
    elif (more := solid_slabs.interrupted_surplus(pos, l, depth)).si > 0:
        form = "; Stützbewehrung der Platte auf {l:.2} um {k:.0} verstärkt"
        text += Text(form, l=0.4 * l, k=more)
    list_bars(pos, build.mat, items)
    drawing = flush_elevation(l_w, depth, build.cover, [laid[1].text, laid[0].text])
    pos.figure(drawing, "System und Bewehrung, Maße in m", height=40)
    ends = Forces(q * (l_w / 2))
    supports = hand_on(pos, {"A": ends, "B": ends}, put_on=q * l_w)
    pos.not_checked("Die Pressung an den Wandenden.")
    pos.chosen(text)
    lower, upper = ((one.count, one.diameter) for one in laid)
    return FlushBeam(supports, lower, upper)


def _count(given: kit.Given, name: str, bars: section.Pair | None, face: str) -> section.Wanted:
    if bars is None:
        return None
    if not isinstance(bars, tuple | list) or len(bars) != 2:
        raise CalcError(f"Give `{name}` as (count, diameter).")
    text, index = f"Stäbe {face}", face[0]
    return (
        given(f"{name}.count", bars[0], f"n_{index}", Unit(), text, at_least=2, integer=True),
        given(f"{name}.diameter", bars[1], f"Ø_{index}", mm, text, at_least=8 * mm),
    )


def _line_loads(given: kit.Given, loads: Loads | Forces) -> Loads:
    if isinstance(loads, Forces):
        if any(value.si for other in loads.components[1:] for value in other.values()):
            raise RangeError("A flush beam takes vertical loads only. Give it `.V`.")
        loads = loads.V
    if not isinstance(loads, Loads) or not loads:
        raise CalcError("A load needs its action, as in Loads({DEAD: 20 * kN / m}).")
    return given.loads("load", loads, "q", LINE_LOAD, "Wandlast")


def _bars(
    pos: Position, strip: Strip, forces: Bending, required: Expr, wanted: section.Wanted, where: str
) -> ec.ProvidedBars:
    build, index = strip.build, where[0]
    least = ec.minimum_bending_steel(pos, build.mat, strip.section, index=index)
    needed = maximum(required, least)

    def place(pos: Position, bars: tuple[Operand, Operand]) -> ec.ProvidedBars:
        n = kit.chosen_size(pos, f"n_{index}", bars[0], Unit(), "Anzahl")
        bar = kit.chosen_size(pos, f"Ø_{index}", bars[1], mm, "Durchmesser")
        pos.refuse_unless(bar <= build.bar, "Give the thickest bar as `bar`")
        found = ec.provide_bars(
            pos, needed, build.b, build.cover, count=n, diameter=bar, where=where, index=index
        )
        pos.check(build.b / n <= strip.s_max, f"Verteilung der Stäbe, {where}", detailing=True)
        strip.check_cracks(pos, ec.CrackBars(found.area, bar), forces, where)
        return found

    stock = [size for size in (10, 12, 14, 16, 20, 25) if size <= build.bar.to_float(mm) + 1e-9]
    fewest = max(math.ceil(build.b.si / strip.s_max.si - 1e-9), 2)
    counts = range(fewest, fewest + 11)
    options = sorted((n * size**2, n, size) for size in stock for n in counts)
    weak = sum(area * 0.7853 < needed.to_float(mm**2) for area, _, _ in options)
    every = {f"{n} Ø {size}": (n, size * mm) for _, n, size in options}
    named = Shortlist(dict(list(every.items())[max(weak - 1, 0) :]), every)
    return place(pos, wanted or kit.choose(pos, f"Stäbe {where}", named, place, ordered=False))


def _links(pos: Position, strip: Strip, b: Value, A_s: Expr, V: Value) -> ec.SpacedBars | None:
    mat, d = strip.build.mat, strip.d

    def unreinforced(pos: Position) -> None:
        ec.check_shear_without_links(pos, mat, b, d, A_s, V)

    if pos.would_hold(unreinforced):
        unreinforced(pos)
        return None
    pos.decide(V > ec.shear_resistance(pos, mat, b, d, A_s).V_Rd_c, "Querkraftbewehrung nötig")
    pos.check(strip.h >= 16 * cm, "Plattendicke für Bügel", source=ec.NA("9.3.2"), detailing=True)
    z = ec.shear_lever_arm(pos, d, strip.build.cover + 12 * mm)
    truss = ec.design_links(pos, mat, b, z, V)
    limits = ec.link_spacing(pos, ec.Section(b, strip.h, d), V, truss.V_Rd_max)
    needed = maximum(truss.a_sw, ec.minimum_links(pos, mat, b))
    return ec.provide_links(pos, needed, limits, b, strip.build.cover, max_diameter=12 * mm)
