"""The footing as a cantilever slab on a linear soil pressure: its governing section forces."""

from collections.abc import Callable
from itertools import product

import numpy as np
from numpy.typing import NDArray

from calcdoc.classes import dataclass
from calcdoc.codes import soil
from calcdoc.codes._common import unsigned
from calcdoc.codes.en1990 import DEAD, Combination, Loads
from calcdoc.codes.en1992._footing_perimeters import Pad
from calcdoc.engine.expr import Comparison, Expr, Value, lift
from calcdoc.engine.functions import maximum
from calcdoc.engine.position import Position
from calcdoc.members.footings._ground import announce
from calcdoc.members.footings._model import Axis, Body, acting
from calcdoc.members.footings._screen import Array, Screen, Worst
from calcdoc.ties import first_max
from calcdoc.units import kN, m

_SLIGHT = lift(1 * kN)


@dataclass(frozen=True)
class State:
    """One combination along one axis. `n` is the force per metre across it, `g` the own weight."""

    n: Expr
    g: Value
    pressure: soil.BasePressure
    towards: int


class Slab:
    """Finds governing combinations in plain numbers, and records their forces.

    `mark` is the subscript of the forces: "Ed" for the design ones, else "k" or "perm".
    """

    def __init__(self, pos: Position, body: Body, screen: Screen, mark: str = "Ed") -> None:
        self.pos, self.body, self._mark = pos, body, mark
        self._rows = {"Ed": screen.design, "k": screen.rare, "perm": screen.quasi_permanent}[mark]
        self._N = screen.resultants(self._rows, body.size).N
        self.is_brief = False
        self._heavy: set[Combination] = set()
        self._ends: dict[Combination, Value | None] = {}
        if body.task.run.varies:
            # Each combination counts twice: where the strip carries most, and where its mean.
            self._heavy = set(self._rows.listed)
            self._N = np.concatenate([self._N + self._more(), self._N])
            self._rows = self._rows.twice()
        self._M = {sense: screen.resultants(self._rows, body.size, sense).M for sense in (0, 1, -1)}
        self._g = self._rows.dead * body.g.si
        self._net = self._N - self._g * body.area.si
        self._vertical: dict[Combination, tuple[Value, Value]] = {}
        self._turning: dict[tuple[Combination, str, int], Value | None] = {}
        self._states: dict[tuple[Combination, str, int], State] = {}

    def _announce(self, heading: str, worst: Worst) -> Combination:
        return worst.combination if self.is_brief else announce(self.pos, heading, worst)

    def _more(self) -> Array:
        rows, task, run, n = self._rows, self.body.task, self.body.task.run, self._N
        more = rows.of(task.pressing) - rows.of(task.forces.V)
        if run.length is None:
            return more
        linear = 6 * np.abs(rows.of(run.M) + rows.of(run.H) * self.body.lever.si) / run.length.si**2
        return more + np.where(linear > n, 4 * n**2 / (3 * n - linear) - n, linear)

    def _end(self, combination: Combination) -> Value | None:
        if combination in self._heavy and combination not in self._ends:
            self._ends[combination] = self.body.at_the_end(self.pos, combination, self._mark)
        return self._ends.get(combination)

    def _soil(self, axis: Axis, reach: float, side: int = 0) -> tuple[Array, Array, Array]:
        """The edge pressure, and force and moment per metre less the own weight.

        They are those within `reach` of the edge on this `side`; 0 is the more loaded one.
        """
        M = self._M[side][axis.number]
        b, e, light = axis.b.si, np.abs(M) / self._N, side * M < 0
        n = self._N / (1 if axis.b_across is None else axis.b_across.si)
        contact = np.minimum(3 * (b / 2 - e), b)
        peak = np.where(e <= b / 6, n / b * (1 + 6 * e / b), 2 * n / contact)
        fall = np.where(e <= b / 6, 12 * n * e / b**3, peak / contact)
        cut = np.where(light, b - reach, reach)
        x = np.minimum(cut, contact)
        force = peak * x - fall * x**2 / 2
        moment = force * cut - (peak * x**2 / 2 - fall * x**3 / 3)
        force = np.where(light, n - force, force)
        moment = np.where(light, moment + n * (b / 2 - e - cut), moment)
        return peak, force - self._g * reach, moment - self._g * reach**2 / 2

    def _weights(self, combination: Combination) -> tuple[Value, Value]:
        """Each force of a combination is recorded once, however many sections it governs."""
        if combination not in self._vertical:
            normal = self.body.greatest_normal if combination in self._heavy else self.body.normal
            N = normal(self.pos, combination, self._mark)
            if (end := self._end(combination)) is not None:
                N = self.pos.step(f"n_{self._mark}", N + end, kN / m, "Linienlast am Wandende")
            self._vertical[combination] = N, self._own_weight(combination)
        return self._vertical[combination]

    def _sense(self, axis: Axis, sense: int) -> int:
        """It matters only where a bow can turn."""
        return sense if axis.bow else 0

    def base_moment(self, combination: Combination, axis: Axis, sense: int = 0) -> Value | None:
        if (key := (combination, axis.name, self._sense(axis, sense))) not in self._turning:
            _, M = self.body.turning(self.pos, combination, axis, self._mark, sense)
            self._turning[key] = M
        return self._turning[key]

    def _state(self, axis: Axis, worst: Worst, sense: int = 0) -> State:
        return self._state_in(axis, self._announce("", worst), sense)

    def _state_in(self, axis: Axis, combination: Combination, sense: int = 0) -> State:
        pos = self.pos
        if (key := (combination, axis.name, self._sense(axis, sense))) not in self._states:
            (n, g), M = self._weights(combination), self.base_moment(combination, axis, sense)
            e = 0 * m if M is None else pos.step(f"e_{axis.name}", unsigned(M) / n, m, "Ausmitte")
            if axis.b_across is not None:
                n = pos.step(f"n_{self._mark}", n / axis.b_across, kN / m, "je Meter Breite")
            towards = -1 if M is not None and M.si < 0 else 1
            self._states[key] = State(n, g, soil.base_pressure(pos, n, e, axis.b), towards)
        return self._states[key]

    def _own_weight(self, combination: Combination) -> Value:
        loads, text = Loads({DEAD: self.body.g}), "Eigenlast und Erdauflast"
        symbol = "g_d" if self._mark == "Ed" else f"g_{self._mark}"
        return combination.at(self.pos).step(symbol, loads, kN / m**2, text)

    def rough_moment(self) -> float:
        """Per metre, as if the greatest edge pressure acted under a whole overhang."""
        axes = self.body.axes
        return max(float(self._soil(one, 0)[0].max()) * one.overhang.si**2 / 2 for one in axes)

    def peak(self, axis: Axis) -> State:
        return self._state(axis, self._rows.worst(self._soil(axis, 0)[0]))

    def moment(self, axis: Axis, overhang: Value, *, monolithic: bool) -> tuple[Expr, State]:
        """Per metre: at the face of a monolithic column, or else rounded off under its middle."""
        if axis.edge is not None:
            # Under the column the shear falls to zero, at the latest at its far face.
            arm = None if monolithic else axis.c / 2
            force, moment, state = self._worse_side(
                axis, overhang, axis.edge, lambda V, M: M if arm is None else M + V * arm.si
            )
            return moment if arm is None else moment + force * arm, state
        reach = overhang if monolithic else axis.b / 2
        across = 1 if axis.b_across is None else axis.b_across.si
        rounding = 0 if monolithic else self._net * axis.c.si / (8 * across)
        state = self._state(axis, self._rows.worst(self._soil(axis, reach.si)[2] - rounding))
        if state.pressure.sigma_min is state.pressure.sigma_max:
            net = state.pressure.sigma_max - state.g
            return net * overhang**2 / 2 if monolithic else net * axis.b * overhang / 4, state
        moment = soil.edge_load(self.pos, state.pressure, reach)[1] - state.g * reach**2 / 2
        if not monolithic:
            moment -= (state.n - state.g * axis.b) * axis.c / 8
        return moment, state

    def shear(self, axis: Axis, reach: Value, d: Value) -> Expr:
        if axis.edge is not None:
            return self._worse_side(axis, reach, axis.edge - d, lambda V, M: V)[0]
        state = self._state(axis, self._rows.worst(self._soil(axis, reach.si)[1]))
        return soil.edge_load(self.pos, state.pressure, reach)[0] - state.g * reach

    def _worse_side(
        self, axis: Axis, long: Expr, short: Expr, measure: Callable[[Array, Array], Array]
    ) -> tuple[Expr, Expr, State]:
        """Force and moment of the cantilever that governs beside a column off the middle."""
        reaches = {1: long, -1: short} if short.si > 0 else {1: long}
        found = [
            self._rows.worst(measure(*self._soil(axis, reach.si, side)[1:]), sign=side)
            for side, reach in reaches.items()
        ]
        worst = first_max(found, lambda one: one.measure)
        state, reach = self._state(axis, worst, worst.sign), reaches[worst.sign]
        if len(reaches) == 2:
            self.pos.text(f"Maßgebend ist der {'lange' if worst.sign > 0 else 'kurze'} Überstand.")
        load = soil.edge_load if worst.sign == state.towards else _light_edge_load
        force, moment = load(self.pos, state.pressure, reach)
        return force - state.g * reach, moment - state.g * reach**2 / 2, state

    def worst_leg(self, reach: float, side: int, on_it: Loads, order: int, sign: int) -> Worst:
        """Of the force (`order` 0) or moment (1) of a strip's cantilever, with this `sign`.

        It is positive where the soil prevails. `on_it` is that of the loads on top.
        """
        net = self._soil(self.body.axes[0], reach, side)[1 + order] - self._rows.of(on_it)
        return self._rows.worst(sign * net)

    def leg(self, reach: Expr, side: int, on_it: Loads, order: int, worst: Worst) -> Expr:
        """The formula behind `worst_leg`."""
        state = self._state_in(self.body.axes[0], worst.combination)
        load = soil.edge_load if side == state.towards else _light_edge_load
        own = state.g * reach**2 / 2 if order else state.g * reach
        top = acting(worst.combination.at(self.pos), on_it)
        return load(self.pos, state.pressure, reach)[order] - (own if top is None else own + top)

    def hogging(self) -> Comparison | None:
        """That an edge weighs more than the soil under it carries, where it comes nearest."""
        body = self.body
        if not (body.task.eccentric or body.task.lifted):
            return None
        found = [
            self._rows.worst(6 * abs(M) / axis.b.si - self._net, axis.number)
            for axis, M in zip(body.axes, self._M[0], strict=False)
        ]
        worst = first_max(found, lambda one: one.measure)
        axis, combination = body.axes[worst.axis], self._announce("Oberseite", worst)
        V, M = self.column_force(combination), self.base_moment(combination, axis)
        return V < (0 if M is None else 6 * unsigned(M) / axis.b)

    def greatest_own_weight(self) -> Value:
        return self._own_weight(self._rows.worst(self._g).combination)

    def greatest_load(self) -> Value | None:
        """The full force on top of the footing; None if it never presses."""
        body, V = self.body, self.body.task.pressing
        if body.pedestal is not None:
            V = V + Loads({DEAD: body.pedestal})
        unit, text = body.task.force, "größte Last von oben"
        if body.task.run.braces:
            worst = self._rows.worst(self._net).combination
            load, end = worst.at(self.pos).step("V_Ed", V, unit, "Last von oben"), self._end(worst)
            return self.pos.step(
                "max V_Ed", maximum(load if end is None else load + end, 0), unit, text
            )
        worst = first_max(self._rows.listed, lambda combination: combination.trial(V))
        if worst.trial(V) <= 0:
            return None
        return worst.at(self.pos).step("max V_Ed", V, unit, text)

    def column_force(self, combination: Combination) -> Value:
        """What the slab spreads: the force in the base less the weight that lies all over it."""
        N, g = self._weights(combination)
        text = "Kraft aus dem aufgehenden Bauteil"
        return self.pos.step("V_Ed", N - g * self.body.area, self.body.task.force, text)

    def greatest_pull(self) -> Value:
        V = self.column_force(self._announce("", self._rows.worst(-self._net)))
        return self._pull("max Z_Ed", V)

    def _pull(self, symbol: str, V: Value) -> Value:
        return self.pos.step(symbol, maximum(-V, _SLIGHT), kN, "Zug aus der Stütze")

    def acts(self, way: int) -> bool:
        """Whether the column ever presses (1), or ever fails to (-1)."""
        return bool(self._acting(way).size)

    def _acting(self, way: int) -> NDArray[np.intp]:
        return np.flatnonzero((self._net.round(3) > 0) == (way > 0))

    def punching_forces(self, pad: Pad, way: int) -> tuple[Expr, Expr | None, Expr | None]:
        """The column's force and the moments in the base that are worst for this `pad`.

        A pull (`way` -1) is the mirror image of a push. Without any force, the moments remain.
        """
        (x, y), rows, listed = self.body.axes, self._acting(way), self._rows.listed
        senses = list(product(x.senses, y.senses))
        M = np.hstack([[self._M[one][0, rows], self._M[other][1, rows]] for one, other in senses])
        V = np.maximum(way * np.tile(self._net[rows], len(senses)), 0 if way > 0 else _SLIGHT.si)
        which, row = divmod(pad.worst(self.pos, V, way * M).row, len(rows))
        combination = self._announce("", Worst(0, listed[rows[row]], len(listed)))
        force, (one, other) = self.column_force(combination), senses[which]
        M_x, M_y = self.base_moment(combination, x, one), self.base_moment(combination, y, other)
        if way > 0:
            return force, M_x, M_y
        pull = self._pull("Z_Ed", force)
        return pull, None if M_x is None else -M_x, None if M_y is None else -M_y


def _light_edge_load(pos: Position, pressure: soil.BasePressure, reach: Expr) -> tuple[Expr, Expr]:
    """As `soil.edge_load`, from the less loaded edge."""
    most, least, text = pressure.sigma_max, pressure.sigma_min, "Spannung im Schnitt"
    if least is most:
        return soil.edge_load(pos, pressure, reach)
    if least is None:
        pressed = maximum(reach + pressure.contact - pressure.length, 0 * m)
        x = pos.step("l_s", pressed, m, "gedrückte Länge vor dem Schnitt")
        cut = pos.step("sigma_s", most * x / pressure.contact, most.unit, text)
        return cut * x / 2, cut * x**2 / 6
    cut = pos.step("sigma_s", least + (most - least) * reach / pressure.length, most.unit, text)
    return (least + cut) * reach / 2, (2 * least + cut) * reach**2 / 6
