"""What one shear plane of a fastener carries: after Johansen, or by the annex's simpler method."""

from typing import Literal, NamedTuple, TypeAlias

from calcdoc.classes import dataclass
from calcdoc.codes._common import one_of
from calcdoc.codes.en1995._parameters import EC5, GAMMA_JOINT, GAMMA_M, NA
from calcdoc.codes.en1995.fasteners import Pin
from calcdoc.engine.conditions import is_true
from calcdoc.engine.expr import Expr, Operand, Value
from calcdoc.engine.functions import minimum, sqrt
from calcdoc.engine.parameters import unconfirmed
from calcdoc.engine.position import Position
from calcdoc.units import kN, mm

Method: TypeAlias = Literal["simplified", "johansen"]

_SIMPLE = unconfirmed(
    "en1995.simplified_shear",
    NA("8.2.4, 8.2.5"),
    seen="Zweischnittig an Stabdübeltafeln der Schneider-Bautabellen nachgerechnet, "
    "einschnittig an der Nageltafel in Holz-Tusche, KonstruktionsHilfen 2023",
    title="Vereinfachter Nachweis auf Abscheren",
    states="Dünneres Holz als t_req trägt im Verhältnis t/t_req. Innere Bleche und äußere ab t = d "
    "sind dick, äußere bis d/2 dünn; dazwischen wird geradlinig eingeschaltet. Ein Seileffekt "
    "zählt nicht.",
)
_ROPE = unconfirmed(
    "en1995.rope_effect",
    EC5("8.2.2(2)"),
    seen="Bolzen: Übungsbeispiel der NTNU; Nägel, Schrauben: Porteous/Kermani, Beispiele 10.13",
    title="Seileffekt",
    states="F_ax,Rk/4 zählt bis 15 % des Anteils nach Johansen bei runden Nägeln, bis 25 % bei "
    "Bolzen und bis 100 % bei Schrauben; bei Stabdübeln nicht.",
)
_ROPE_SHARES = {"nail": 0.15, "bolt": 0.25, "screw": 1.0}


class Layer(NamedTuple):
    """A thickness or penetration, and its embedment strength. Steel has none."""

    t: Expr
    f_h: Expr | None = None


class Capacity(NamedTuple):
    """Each method has its own partial factor."""

    F_v_Rk: Value
    method: Method

    def design(self, pos: Position, k_mod: Operand, *, accidental: bool = False) -> Value:
        gamma = GAMMA_M["accidental"] if accidental else GAMMA_JOINT[self.method]
        F = k_mod * self.F_v_Rk / pos.parameter(gamma)
        return pos.step("F_v_Rd", F, kN, "je Scherfuge", source=EC5("2.4.3", eq="2.17"))


@dataclass(frozen=True)
class ShearPlane:
    """Between two layers. If it is one of a `double` pair, `second` is the middle layer."""

    pin: Pin
    first: Layer
    second: Layer
    double: bool = False

    def capacity(self, pos: Position, method: Method, F_ax: Expr | None = None) -> Capacity:
        """The resistance to withdrawal `F_ax` gives Johansen's modes their rope effect."""
        one_of(method, ("simplified", "johansen"), "method")
        steel = [layer for layer in (self.first, self.second) if layer.f_h is None]
        modes = _Modes(pos, self.pin, F_ax if self.pin.kind in _ROPE_SHARES else None)
        F: Expr
        if steel:
            F = self._with_steel(pos, method, modes, steel[0])
        elif method == "simplified":
            F = self._simplified(pos)
        else:
            F = modes.of_timber(self.first, self.second, double=self.double)
        source = _SIMPLE if method == "simplified" else EC5("8.2.3" if steel else "8.2.2")
        return Capacity(pos.step("F_v_Rk", F, kN, "je Scherfuge", source=source), method)

    def _simplified(self, pos: Position) -> Expr:
        (t_1, f_1), (t_2, f_2), d, M_y = self.first, self.second, self.pin.d, self.pin.M_y
        assert f_1 is not None
        assert f_2 is not None
        beta = pos.step("beta", f_2 / f_1, "", "Verhältnis der Festigkeiten")
        first = 1.15 * (2 * sqrt(beta / (1 + beta)) + 2) * sqrt(M_y / (f_1 * d))
        factor = 4 / sqrt(1 + beta) if self.double else 2 / sqrt(1 + beta) + 2
        second = 1.15 * factor * sqrt(M_y / (f_2 * d))
        first = pos.step("t_1_req", first, mm, "Mindestdicke", source=_SIMPLE)
        second = pos.step("t_2_req", second, mm, "Mindestdicke", source=_SIMPLE)
        full = sqrt(2 * beta / (1 + beta)) * sqrt(2 * M_y * f_1 * d)
        return minimum(1, t_1 / first, t_2 / second) * full

    def _with_steel(self, pos: Position, method: Method, modes: "_Modes", plate: Layer) -> Expr:
        d, M_y = self.pin.d, self.pin.M_y
        wood = self.second if plate is self.first else self.first
        is_middle = self.double and wood is self.second
        t, f_h = wood
        assert f_h is not None

        def resistance(*, thick: bool) -> Expr:
            if method == "johansen":
                return modes.of_steel(t, f_h, thick=thick, middle=is_middle)
            factor = 4 if thick else 2 * sqrt(2) if is_middle else 2 + sqrt(2)
            symbol, text = ("t_req", "dickes Blech") if thick else ("t_req_dünn", "dünnes Blech")
            least = 1.15 * factor * sqrt(M_y / (f_h * d))
            least = pos.step(symbol, least, mm, f"Mindestdicke, {text}", source=_SIMPLE)
            full = 2 * sqrt(M_y * f_h * d) if thick else sqrt(2 * M_y * f_h * d)
            return minimum(1, t / least) * full

        if self.double and not is_middle:
            return resistance(thick=True)
        if is_true(plate.t <= d / 2):
            pos.decide(plate.t <= d / 2, "dünnes Blech")
            return resistance(thick=False)
        if pos.decide(plate.t >= d, "dickes Blech", "zwischen dünnem und dickem Blech"):
            return resistance(thick=True)
        thin = pos.step("F_dünn", resistance(thick=False), kN, "dünnes Blech")
        thick = pos.step("F_dick", resistance(thick=True), kN, "dickes Blech")
        return thin + (2 * plate.t / d - 1) * (thick - thin)


@dataclass(frozen=True)
class _Modes:
    """Johansen's modes of failure, under the letters of the standard."""

    pos: Position
    pin: Pin
    F_ax: Expr | None

    def _bedded(self, letter: str, F: Expr) -> Expr:
        return self.pos.step(f"F_{letter}", F, kN, "Lochleibung")

    def _tilted(self, letter: str, F: Expr, text: str) -> Expr:
        F = self.pos.step(f"F_{letter}", F, kN, text)
        if self.F_ax is None:
            return F
        rope = minimum(self.F_ax / 4, _ROPE_SHARES[self.pin.kind] * F)
        return self.pos.step(f"F_{letter}_S", F + rope, kN, "mit Seileffekt", source=_ROPE)

    def of_timber(self, first: Layer, second: Layer, *, double: bool) -> Expr:
        (t_1, f_1), (t_2, f_2), d, M_y = first, second, self.pin.d, self.pin.M_y
        assert f_1 is not None
        assert f_2 is not None
        b = self.pos.step("beta", f_2 / f_1, "", "Verhältnis der Festigkeiten")
        side = self._bedded("g" if double else "a", f_1 * t_1 * d)
        root = sqrt(2 * b * (1 + b) + 4 * b * (2 + b) * M_y / (f_1 * d * t_1**2))
        one = 1.05 * side / (2 + b) * (root - b)
        two = 1.15 * sqrt(2 * b / (1 + b)) * sqrt(2 * M_y * f_1 * d)
        if double:
            return minimum(
                side,
                self._bedded("h", 0.5 * f_2 * t_2 * d),
                self._tilted("j", one, "ein Fließgelenk"),
                self._tilted("k", two, "zwei Fließgelenke"),
            )
        r = self.pos.step("r", t_2 / t_1, "", "Verhältnis der Dicken")
        rigid = sqrt(b + 2 * b**2 * (1 + r + r**2) + b**3 * r**2) - b * (1 + r)
        root = sqrt(2 * b**2 * (1 + b) + 4 * b * (1 + 2 * b) * M_y / (f_1 * d * t_2**2))
        return minimum(
            side,
            self._bedded("b", f_2 * t_2 * d),
            self._tilted("c", side / (1 + b) * rigid, "Schiefstellung"),
            self._tilted("d", one, "ein Fließgelenk"),
            self._tilted("e", 1.05 * f_1 * t_2 * d / (1 + 2 * b) * (root - b), "ein Fließgelenk"),
            self._tilted("f", two, "zwei Fließgelenke"),
        )

    def of_steel(self, t: Expr, f_h: Expr, *, thick: bool, middle: bool) -> Expr:
        d, M_y = self.pin.d, self.pin.M_y
        if not thick:
            bed = self._bedded("j" if middle else "a", (0.5 if middle else 0.4) * f_h * t * d)
            hinge = 1.15 * sqrt(2 * M_y * f_h * d)
            return minimum(bed, self._tilted("k" if middle else "b", hinge, "ein Fließgelenk"))
        two = 2.3 * sqrt(M_y * f_h * d)
        if middle:
            bed = self._bedded("l", 0.5 * f_h * t * d)
            return minimum(bed, self._tilted("m", two, "zwei Fließgelenke"))
        bed = self._bedded("f", f_h * t * d)
        one = bed * (sqrt(2 + 4 * M_y / (f_h * d * t**2)) - 1)
        return minimum(
            bed,
            self._tilted("g", one, "ein Fließgelenk"),
            self._tilted("h", two, "zwei Fließgelenke"),
        )
