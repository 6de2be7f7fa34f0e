"""The lorry of the fatigue load model on one web, and the fatigue of the web's links."""

from calcdoc.classes import dataclass
from calcdoc.codes import en1992 as ec
from calcdoc.codes import en1992_2
from calcdoc.codes._common import Steps
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import maximum, minimum, total
from calcdoc.engine.position import Position
from calcdoc.frames import Target, Train, moment, shear
from calcdoc.members._webs import Web
from calcdoc.members.bridge._analysis import Analysis
from calcdoc.members.bridge._fatigue import METHOD, Endurance, Swing, damage, increase
from calcdoc.members.bridge.decks import Deck
from calcdoc.members.bridge.model import Fatigue
from calcdoc.ties import first_max
from calcdoc.units import MPa, Unit, kN, kNm, m

_NEAR_SUPPORT = 0.15  # of the span
MANDREL = 10  # diameters, of the links that carry torsion


@dataclass(frozen=True)
class Lorry:
    """With λ_s in the spans and at the inner supports, and the `torsion` without any increase."""

    beam: Analysis
    endurance: Endurance
    train: Train
    in_span: Value
    at_support: Value
    torsion: Value

    @classmethod
    def on(
        cls, pos: Position, beam: Analysis, deck: Deck, fatigue: Fatigue, web: Web, twist: Expr
    ) -> "Lorry":
        """`twist` is the web's torsion for each unit of a point load in a span's middle."""
        pos.heading("Ermüdungslast", level=2)
        pos.text(f"{METHOD} Das Fahrzeug fährt mitten im Streifen am Schrammbord.")
        section, lorry = deck.section, fatigue.traffic.lorry
        off_axis = (section.carriageway - deck.loads.traffic.lanes.width) / 2
        Q = pos.step("Q_fat_S", lorry.axle * (0.5 + off_axis / section.spacing), kN, "je Achse")
        a, gap = lorry.wheelbase, lorry.gap
        train = Train([(at, Q) for at in (0, a, a + gap, 2 * a + gap)])
        pos.figure(train.drawing(), "Ermüdungslastmodell 3 auf einem Steg, Maße in m", height=28)
        assert deck.swings is not None
        clamping = deck.swings.clamping
        T = maximum(2 * clamping, clamping + 4 * Q * twist)
        return cls(
            beam,
            Endurance.of(pos, web.cast.mat, fatigue),
            train,
            damage(pos, fatigue, "span", "Felder und Bügel"),
            damage(pos, fatigue, "support", "Innenstützen"),
            pos.step("T_fat", T, kNm, "Torsion: vier Achsen am Lager oder in Feldmitte"),
        )

    def extremes(self, pos: Position, symbol: str, target: Target, unit: Unit) -> list[Value]:
        """The greatest and the least effect, without any increase."""
        here, path = self.beam.solved.at(pos), self.beam.path
        return [
            here.traffic(f"max {symbol}_fat", target, path, self.train, "max", unit=unit),
            here.traffic(f"min {symbol}_fat", target, path, self.train, "min", unit=unit),
        ]

    @derivation
    def factors(self, pos: Position, span: int, x: Operand) -> tuple[Value, Value]:
        """The increase of the axles and λ_s, at `x` from the start of a span."""
        spans, share = self.beam.spans, lift(x).si / self.beam.spans[span].si
        near = (span > 0 and share <= _NEAR_SUPPORT + 1e-9) or (
            span < len(spans) - 1 and share >= 1 - _NEAR_SUPPORT - 1e-9
        )
        before, behind = total([*spans[:span], x]), total(spans[span:]) - x
        D = pos.step("D", maximum(minimum(before, behind), 0), m, "Abstand vom Übergang")
        k = increase(pos, at_support=near, from_joint=D)
        lam = self.at_support if near else self.in_span
        return pos.step("k_fat", k, "", "Erhöhung der Achslasten"), lam

    def bending(self, pos: Position, span: int, x: Operand, *, hogging: bool) -> Swing:
        most, least = self.extremes(pos, "M", moment(self.beam.path[span], x), kNm)
        k, lam = self.factors(pos, span, x)
        whole = pos.step("Delta_M", k * (most - least), kNm, "Schwingbreite")
        return Swing(-k * least if hogging else k * most, whole, lam)

    def at_place(self, pos: Position, name: str) -> Swing:
        """Over a support, or where in the middle of a span the lorry does the most damage."""
        if not name.isdigit():
            span = self.beam.supports.index(name) - 1
            return self.bending(pos, span, self.beam.spans[span], hogging=True)
        span, l = int(name) - 1, self.beam.spans[int(name) - 1]

        def size(share: float) -> float:
            return self.bending(pos.trial(), span, share * l, hogging=False).range.si

        share = first_max([k / 20 for k in range(5, 16)], size)
        x = pos.step("x_fat", share * l, m, "Stelle der größten Schwingbreite")
        return self.bending(pos, span, x, hogging=False)

    def at_bearing(self, pos: Position, node: str) -> tuple[Value, Value, Expr]:
        """The ranges of shear force and torsion, and λ_s."""
        i, spans, path = self.beam.supports.index(node), self.beam.spans, self.beam.path
        sides = [shear(path[i - 1], "end")] if i else []
        sides += [shear(path[i], "start")] if i < len(path) else []

        def size(target: Target) -> float:
            most, least = self.extremes(pos.trial(), "V", target, kN)
            return most.si - least.si

        most, least = self.extremes(pos, "V", first_max(sides, size), kN)
        k, lam = self.factors(pos, i - 1, spans[i - 1]) if i else self.factors(pos, 0, 0 * m)
        return (
            pos.step("Delta_V", k * (most - least), kN, "Schwingbreite"),
            pos.step("Delta_T", k * self.torsion, kNm, "Schwingbreite"),
            lam if lam is self.in_span else maximum(lam, self.in_span),
        )


@dataclass(frozen=True)
class Links:
    """The outer legs and the struts of a web. The design forces bound the struts' upper stress."""

    web: Web
    endurance: Endurance
    z: Value
    design: tuple[Expr, Expr]
    ranges: tuple[Value, Value, Expr]
    where: str

    def check(self, pos: Position, truss: ec.Truss, links: ec.SpacedBars) -> None:
        step, web, z, held = Steps(pos, ""), self.web, self.z, self.endurance
        (V, T, lam), where = self.ranges, f"Bügel, {self.where}"
        assert links.legs is not None
        en1992_2.check_least_bars(pos, links.diameter, links.spacing, where=self.where)
        t = step("t_ef", web.inner + web.top + web.bar, "cm", "Wanddicke")
        A_k = step("A_k", (web.b - t) * (web.h - t), m**2, "Kernfläche")
        cot = en1992_2.fatigue_strut(pos, truss.cot_theta)
        around = links.legs * T / (2 * A_k)
        pull = V / (z * cot) + around
        strength = en1992_2.steel_fatigue_strength(
            pos, links.diameter, link_height=web.h - 2 * web.cast.cover
        )
        en1992_2.check_steel_fatigue(pos, lam * pull / links.area, strength, where=where)
        _check_corners(pos, lam * around / links.area, links.diameter, self.where)

        def strut(V: Expr, T: Expr) -> Expr:
            return V * (cot + 1 / cot) / (web.b * z) + T / (A_k * t)

        swing = step("Delta_sigma_c", held.traffic.impact * strut(V, T), MPa, "Druckstrebe")
        upper = step("sigma_c_o", maximum(strut(*self.design), swing), MPa, "Oberspannung")
        en1992_2.check_concrete_fatigue(
            pos,
            held.traffic,
            upper,
            swing,
            truss.nu_1 * held.strength,
            where=f"Strebe, {self.where}",
        )


@derivation
def _check_corners(pos: Position, stress: Expr, bar: Value, where: str) -> None:
    """Shear fades before it reaches the bends of a tall link, but torsion runs around them."""
    mandrel = pos.step("k_D", MANDREL, "", "Biegerolle zu Durchmesser")
    strength = en1992_2.steel_fatigue_strength(pos, bar, mandrel=mandrel)
    en1992_2.check_steel_fatigue(pos, stress, strength, where=f"Bügelecken, {where}")
