"""The web of a beam: its cover, its links, its joint with a slab, and what holds it sideways."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace

from calcdoc.classes import dataclass
from calcdoc.codes import en1992 as ec
from calcdoc.codes._common import Steps, unsigned
from calcdoc.codes.en1992.bars import HANDY, LINK_BARS, least_gap
from calcdoc.codes.en1992.cracks import flange_crack_steel
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import ceil, floor, maximum, minimum
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.members.concrete._bars import BeamBars, Links, link_cover
from calcdoc.members.concrete._demand import Demand, FieldEnd, Place
from calcdoc.members.concrete._design import Linked, Options, Wings
from calcdoc.members.concrete._flexure import Steel
from calcdoc.members.concrete._seats import Seats
from calcdoc.members.kit import Field, choose, chosen_size
from calcdoc.ties import first_max, ranked
from calcdoc.units import cm, kNm, m, mm

_SIMILAR = 0.6
_FLANGE_STEP = 0.5 * cm**2 / m  # so that what is chosen does not move with every load
_LATERAL = unconfirmed(
    "en1992.lateral_stability",
    ec.EC2("5.9(3)"),
    title="Kippen von Stahlbetonbalken",
    states="Bis h = 2,5 b genügen Halterungen im Abstand 50 b/(h/b)^(1/3); höhere Balken sind "
    "durchgehend zu halten.",
)
SHORT = unconfirmed(
    "en1992.short_span",
    ec.NA("9.7"),
    title="Kurze Felder",
    states="Ein Feld unter 3 h gilt als wandartig: Der Hebelarm ist höchstens 0,6 h und cot θ "
    "höchstens 1,2. Jede Seitenfläche erhält je Richtung 0,075 % des Querschnitts, "
    "mindestens 1,5 cm²/m.",
)


def is_short(field: Field, h: Value) -> bool:
    """Whether a span acts as a deep beam."""
    return not field.is_cantilever and field.axis.si < 3 * h.si - 1e-9


@dataclass(frozen=True)
class Web:
    """`section` and `bars` are for one layer. Top bars lie `under` a slab's, if that is deeper."""

    mat: ec.Materials
    demand: Demand
    h: Value
    section: ec.Section
    bars: BeamBars
    links: Links
    seats: Seats
    under: Value | None = None

    @derivation
    def supply(self, pos: Position, below: bool, layers: int) -> tuple[BeamBars, Value, Value]:
        bars, d = replace(self.bars, on_top=not below), self.section.d
        if not below and self.under is not None:
            d_1 = maximum(bars.d_1, self.under + bars.bar / 2)
            bars = replace(bars, d_1=pos.step("d_1_o", d_1, cm, "unter der Plattenbewehrung"))
            d = pos.step("d_o", self.h - bars.d_1, cm, "Nutzhöhe der oberen Stäbe")
        if layers > 1:
            pitch = bars.bar + least_gap(bars.bar, bars.aggregate)
            text = f"bei {layers} Lagen"
            d_1 = pos.step(f"d_1_{layers}L", bars.d_1 + (layers - 1) * pitch / 2, cm, text)
            d = pos.step(f"d_{layers}L", self.h - d_1, cm, f"Nutzhöhe {text}")
            bars = replace(bars, d_1=d_1, layers=layers)
        assert isinstance(d, Value)
        return bars, d, bars.d_1

    def shear(self, pos: Position, d: Operand) -> tuple[Text, dict[str, Linked]]:
        """Even links in each field. Fields with a little less force than another get its links."""
        fields, forces = self.demand.layout.fields, self.forces
        pending = ranked(fields, lambda field: abs(forces[field.name].si))
        text, linked = Text(""), dict[str, Linked]()
        z = self.lever_arm(pos, d)
        while pending:
            lead, V = pending[0], forces[pending[0].name]
            alike = [
                one
                for one in pending
                if abs(forces[one.name].si) >= _SIMILAR * abs(V.si)
                and is_short(one, self.h) == is_short(lead, self.h)
            ]
            titles = sorted(one.title for one in alike)
            where = "" if len(alike) == len(fields) else ", ".join(titles)
            found = self.truss(pos, (d, z), alike, where)
            text += "; " + found.links.text + (f" ({where})" if where else "")
            linked |= {one.name: found for one in alike}
            pending = [one for one in pending if one.name not in linked]
        return text, linked

    @derivation
    def lever_arm(self, pos: Position, d: Operand) -> Value:
        return ec.shear_lever_arm(pos, d, self.bars.cover)

    @property
    def forces(self) -> dict[str, Value]:
        """The greatest shear force of each field."""
        shear, forces = self.demand.shear, dict[str, Value]()
        for name, node in ranked(shear, lambda place: abs(shear[place].si)):
            forces.setdefault(name, shear[name, node])
        return forces

    @derivation
    def truss(
        self, pos: Position, depths: tuple[Operand, Value], fields: Sequence[Field], where: str
    ) -> Linked:
        """For `fields`, of which the first has the greatest force. `depths` are d and z."""
        (d, z), field, demand = depths, fields[0], self.demand
        mat, b, V, index = self.mat, self.links.b, self.forces[field.name], field.name
        ends = [
            FieldEnd(f, n) for f in fields for n in (f.start, f.end) if (f.name, n) in demand.shear
        ]
        end = first_max(ends, lambda end: self.seats.trial_shear(demand, end, d))
        V_red = self.seats.shear(pos, demand, end, d)
        flattest = None
        if is_short(field, self.h):
            pos.decide(field.axis < 3 * self.h, "kurzes Feld, steile Druckstrebe", source=SHORT)
            flattest = 1.2

        def design(pos: Position, N: Expr | None) -> ec.Truss:
            sigma = None if N is None else N / (b * self.h)
            return ec.design_links(
                pos,
                mat,
                b,
                z,
                V,
                V_Ed_red=V_red,
                sigma_cp=sigma,
                cot_theta_max=flattest,
                where=where,
                index=index,
            )

        tension, compression = self.demand.tension, self.demand.compression
        axial: list[Expr | None] = [None]
        axial += [] if compression is None else [compression]
        axial += [] if tension is None else [-tension]
        if len(axial) > 1:
            axial = [first_max(axial, lambda N: design(pos.trial(), N).a_sw.si)]
        truss = design(pos, axial[0])
        least = ec.minimum_links(pos, mat, b)
        limits = ec.link_spacing(pos, self.section, V, truss.V_Rd_max, index=index)
        links = self.links.provide(pos, maximum(truss.a_sw, least), limits, where, index)
        return Linked(links, z, truss.cot_theta, least, limits.along)

    def face_steel(self, pos: Position) -> tuple[Text, Value | None]:
        titles = [field.title for field in self.demand.layout.fields if is_short(field, self.h)]
        if not titles:
            return Text(""), None
        least = maximum(0.00075 * self.links.b, 1.5 * cm**2 / m)
        a_s = pos.step("a_s_N", least, cm**2 / m, "Netz im kurzen Feld", source=SHORT)
        form = "; an beiden Seitenflächen ein Netz mit {a} je Richtung ({where})"
        return Text(form, a=a_s, where=", ".join(titles)), a_s

    @derivation
    def flange_joint(
        self, pos: Position, z: Value, flanges: Mapping[Place, ec.Flange], reach: Sequence[Value]
    ) -> tuple[Text, Value | None]:
        """The greatest shear force with the widest compressed flange bounds all fields."""
        pressed = {place: flange for place, flange in flanges.items() if place.below}
        if not pressed:
            return Text(""), None
        pos.heading("Schub zwischen Steg und Druckgurt", level=2)
        names = (place.fields[0].name for place in self.demand.moments if place.below)
        V = first_max((self.forces[name] for name in names), lambda V: abs(V.si))
        b, flange = self.links.b, first_max(pressed.values(), lambda one: lift(one.width).si)
        wing = lift(flange.width) - b
        if len(reach) > 1:
            is_even = math.isclose(reach[0].si, reach[1].si)
            wing = wing / 2 if is_even else minimum(wing, maximum(reach))
        delta_x = pos.step("Delta_x", 1 * m, m, "Abschnitt mit der größten Querkraft")
        delta_M = pos.step("Delta_M", unsigned(V) * delta_x, kNm, "Momentenänderung")
        share = wing / flange.width
        found = ec.flange_shear(
            pos, self.mat, b, flange, z, delta_M, delta_x, share=share, index="f"
        )
        if found.truss is None:
            return Text(""), None
        pos.text(Text("Erforderlich ist quer im Gurt $a_sf$ = {a}.", a=found.truss.a_sw))
        form = "; im Gurt zusätzlich zur Plattenbewehrung quer {a}, je halb oben und unten"
        rounded = ceil(found.truss.a_sw / _FLANGE_STEP) * _FLANGE_STEP
        a_sf = pos.step("vorh a_sf", rounded, cm**2 / m, "Anschlussbewehrung, aufgerundet")
        return Text(form, a=a_sf), a_sf

    @derivation
    def tension_flange(
        self,
        pos: Position,
        steel: Mapping[Place, Steel],
        flanges: Mapping[Place, ec.Flange],
        w_max: Value,
    ) -> tuple[Text, Wings | None]:
        """The web's bars carry the moment; the slab's keep its own cracks narrow."""
        widths = {p: lift(one.width) - self.links.b for p, one in flanges.items() if not p.below}
        if not (widths := {place: b for place, b in widths.items() if b.si > 1e-6}):
            return Text(""), None
        pos.heading("Platte im Zuggurt", level=2)
        step, h_f, y = Steps(pos, "Z"), lift(flanges[next(iter(widths))].thickness), None
        if self.demand.tension is None:
            axes = (steel[place].section.axis for place in widths)
            y = self.h - minimum(axis for axis in axes if axis is not None)
        bar = step("Ø", 10 * mm, mm, "dickster Stab der Platte, längs zum Balken")
        both = flange_crack_steel(step, self.mat, h_f, y, bar, w_max)
        rounded = ceil(both / (2 * _FLANGE_STEP)) * _FLANGE_STEP
        a_s = step("a_s", rounded, cm**2 / m, "je Seite der Platte, aufgerundet")
        pos.text("Gegen breite Risse braucht die Platte neben dem Steg {a:eq} je Seite.", a=a_s)
        form = (
            "; neben den oberen Stäben auf {b:m .2} Gurtbreite längs oben und unten je {a} bis "
            "Ø\u00a0{bar:mm bare}, die Plattenbewehrung zählt mit"
        )
        b = maximum(flanges[place].width for place in widths)
        return Text(form, b=b, a=a_s, bar=bar), Wings(a_s, bar, widths)


@dataclass(frozen=True)
class WebOptions:
    """`link` is the thickest. The bars may lie in up to so many `layers`."""

    b: Value
    link: Value
    layers: int
    aggregate: Expr
    under: Value | None = None

    def choose(self, pos: Position, options: Options, demand: Demand, h: Value) -> Web:
        """The thinnest link that needs no close spacing. Cover and depth rest on that very one."""

        def suffices(trial: Position, link: Operand) -> None:
            web = self._web(trial, options, demand, h, link)
            d = web.supply(trial, True, self.layers)[1]
            fields = ranked(demand.layout.fields, lambda one: abs(web.forces[one.name].si))
            links = web.truss(trial, (d, web.lever_arm(trial, d)), fields[:1], "").links
            if link is not self.link:
                trial.check(links.spacing >= HANDY * cm, "zu enge Bügel", detailing=True)

        thickest = self.link.to_float(mm)
        links: dict[str, Operand] = {f"Ø {d}": d * mm for d in LINK_BARS if d < thickest - 1e-9}
        links[f"Ø {thickest:g}"] = self.link
        link = choose(pos, "Bügel", links, suffices, ordered=False)
        return self._web(pos, options, demand, h, link)

    @derivation
    def _web(self, pos: Position, options: Options, demand: Demand, h: Value, size: Operand) -> Web:
        b, bar, link = self.b, options.bar, chosen_size(pos, "Ø_w", size, mm, "Bügel")
        c_v = link_cover(pos, options.exposure, bar, link)
        inner = pos.step("c_v_l", c_v + link, mm, "Deckung der Längsstäbe")
        d_1 = pos.step("d_1", inner + bar / 2, cm, "Randabstand der Längsstäbe")
        section = ec.Section(b, h, pos.step("d", h - d_1, cm, "Nutzhöhe"), d_1)
        bars = BeamBars(b, bar, inner, d_1, 1, link, self.aggregate)
        links = Links(b, link, c_v)
        return Web(options.mat, demand, h, section, bars, links, options.seats, self.under)


def holding_distance(pos: Position, b: Value, h: Value) -> Value | None:
    """Between the points that keep a beam from tilting; none if it must be held throughout."""
    pos.heading("Kippen", level=2)
    verdicts = "gedrungener Querschnitt", "hoher Querschnitt"
    if not pos.decide(h <= 2.5 * b, *verdicts, source=_LATERAL):
        return None
    limit = floor(50 * b / (h / b) ** (lift(1) / 3) / cm) * cm
    text = "größter Abstand seitlicher Halterungen"
    return pos.step("max l_0t", limit, m, text, source=_LATERAL)


def lateral_holds(pos: Position, b: Value, h: Value, fields: Sequence[Field]) -> Text:
    """Where a beam without a slab must be held."""
    if (limit := holding_distance(pos, b, h)) is None:
        return Text("; durchgehend gegen Kippen gehalten")
    free = maximum(2 * one.axis if one.is_cantilever else one.axis for one in fields)
    if pos.decide(free <= limit, "Gabellager genügen", "weitere Halterungen nötig"):
        return Text("; an den Lagern gegen Verdrehen gehalten")
    return Text("; an Lagern, Kragenden und höchstens alle {l} seitlich gehalten", l=limit)
