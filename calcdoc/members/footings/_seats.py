"""What a settlement is calculated for: foundations in plan, and the layers under them."""

from collections.abc import Sequence
from dataclasses import KW_ONLY

from calcdoc.classes import dataclass
from calcdoc.codes import din4019
from calcdoc.codes.en1990 import Combinations, Forces, Loads, Situation
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Value, lift
from calcdoc.engine.functions import maximum, pi, sqrt
from calcdoc.errors import CalcError
from calcdoc.members.footings.positions import Footing
from calcdoc.members.kit import Given, Plain
from calcdoc.units import cm, kN, kNm, m, read_unit

STRESS, MODULUS = kN / m**2, read_unit("MN/m**2")


@dataclass(frozen=True)
class SoilLayer:
    """The last may have no `thickness`. Under water, `gamma` is the buoyant weight."""

    thickness: Plain | None
    gamma: Plain
    E_s: Plain


@dataclass(frozen=True)
class Foundation:
    """A rigid rectangle of `size` along x and y, or a circle of that diameter.

    `forces` are all that reach its base, with its weight. Its middle lies `at` a place in plan.
    """

    forces: Forces
    size: tuple[Plain, Plain] | Plain
    depth: Plain
    _: KW_ONLY
    at: tuple[Plain, Plain] = ("0 m", "0 m")

    @classmethod
    def of(
        cls,
        footing: Footing,
        at: tuple[Plain, Plain] = ("0 m", "0 m"),
        *,
        turned: bool = False,
    ) -> "Foundation":
        """A strip needs its `length`, and runs along y unless it is `turned`."""
        if not isinstance(footing, Footing) or footing.depth is None:
            raise CalcError("Give what pad_footing or strip_footing returned.")
        V, _, M, _, M_across = footing.on_soil.components
        if (side := footing.b_y) is None:
            if (side := footing.length) is None:
                raise CalcError("For its settlement, give the strip footing its `length`.")
            V, M = V * side, M * side
        if turned:
            return cls(Forces(V, M=M_across, M_across=M), (side, footing.b_x), footing.depth, at=at)
        return cls(Forces(V, M=M, M_across=M_across), (footing.b_x, side), footing.depth, at=at)


@dataclass(frozen=True)
class Seat:
    """A recorded foundation. `most` and `least` are the pressures that make it settle."""

    name: str
    mark: str
    sides: tuple[Value, Value]
    diameter: Value | None
    at: tuple[Value, Value]
    depth: Value
    V: Loads
    moments: tuple[Loads, Loads]
    combinations: Combinations
    pressure: Value
    most: Value
    least: Value


def read_layers(given: Given, layers: Sequence[SoilLayer]) -> list[din4019.Layer]:
    if not layers or not all(isinstance(layer, SoilLayer) for layer in layers):
        raise CalcError("List the soil from the ground down, as SoilLayer(thickness, gamma, E_s).")
    found: list[din4019.Layer] = []
    top: Expr | None = lift(0 * m)
    for n, layer in enumerate(layers, 1):
        if top is None:
            raise CalcError("Only the last layer may have no thickness.")
        name, text, bottom = f"layer{n}", f"Schicht {n}", None
        if layer.thickness is not None:
            d = given(f"{name}.thickness", layer.thickness, f"d_{n}", m, f"Dicke, {text}", above=0)
            bottom = given.pos.step(f"t_u_{n}", top + d, m, "Unterkante") if found else d
        unit = kN / m**3
        weight = {"at_least": 1 * unit, "at_most": 30 * unit}
        gamma = given(f"{name}.gamma", layer.gamma, f"gamma_{n}", unit, f"Wichte, {text}", **weight)  # type: ignore[arg-type]
        E_s = given(f"{name}.E_s", layer.E_s, f"E_s_{n}", MODULUS, f"Steifemodul, {text}", above=0)
        found.append(din4019.Layer(top, bottom, gamma, E_s))
        top = bottom
    return found


@dataclass(frozen=True)
class Reader:
    """With `relief`, these are the layers whose weight the excavation takes off."""

    given: Given
    situation: Situation
    relief: Sequence[din4019.Layer] | None

    @derivation
    def seat(self, number: int, name: str, one: Foundation) -> Seat:
        if not isinstance(one, Foundation) or not isinstance(one.forces, Forces):
            raise CalcError(f"'{name}' must be Foundation(forces, ...) or Foundation.of(footing).")
        given, pos, i = self.given, self.given.pos, str(number)

        def length(key: str, value: Plain, symbol: str, text: str) -> Value:
            least = -10_000 * m if key in "xy" else 10 * cm
            return given(
                f"f{i}.{key}", value, f"{symbol}_{i}", m, f"{text}, {name}", at_least=least
            )

        diameter = None
        if isinstance(one.size, tuple | list):
            b_x, b_y = (
                length(f"size_{x}", b, f"b_{x}", f"Seite in {x}")
                for x, b in zip("xy", _pair(one.size, "size"), strict=True)
            )
        else:
            diameter = length("diameter", one.size, "D", "Durchmesser")
            b_x = b_y = pos.step(f"b_{i}", sqrt(pi) / 2 * diameter, m, "flächengleiches Quadrat")
        x, y = (length(k, at, k, "Mitte") for k, at in zip("xy", _pair(one.at, "at"), strict=True))
        depth = length("depth", one.depth, "t", "Sohltiefe")
        V = given.plain_loads(f"f{i}.V", one.forces.mean.V, f"V_{i}", kN)
        M = given.plain_loads(f"f{i}.M", one.forces.M, f"M_x_{i}", kNm)
        M_y = given.plain_loads(f"f{i}.M_across", one.forces.M_across, f"M_y_{i}", kNm)
        if not V:
            raise CalcError(f"'{name}' has no vertical load.")
        combinations = Combinations(pos, [*V, *M, *M_y], self.situation)
        even, text = V / (b_x * b_y), f"Sohldruck, {name}"
        most = pressure = combinations.maximum(f"sigma_0_{i}", even, STRESS, text).value
        least = combinations.minimum(f"min sigma_0_{i}", even, STRESS, text).value
        pos.refuse_unless(least > 0, f"'{name}' must press on the soil in every combination")
        if self.relief is not None:
            soil = pos.step(
                f"sigma_a_{i}", din4019.overburden(self.relief, depth), STRESS, "Aushub"
            )
            most = pos.step(f"sigma_1_{i}", maximum(most - soil, 0), STRESS, "setzungswirksam")
            least = pos.step(
                f"min sigma_1_{i}", maximum(least - soil, 0), STRESS, "setzungswirksam"
            )
        return Seat(
            name=name,
            mark=i,
            sides=(b_x, b_y),
            diameter=diameter,
            at=(x, y),
            depth=depth,
            V=V,
            moments=(M, M_y),
            combinations=combinations,
            pressure=pressure,
            most=most,
            least=least,
        )


def _pair(both: Sequence[Plain], name: str) -> Sequence[Plain]:
    if not isinstance(both, tuple | list) or len(both) != 2:
        raise CalcError(f"Give `{name}` as a pair, along x and y.")
    return both
