"""The design forces of a portal, each read from the frame when a check first needs it."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from itertools import product
from typing import NamedTuple

from calcdoc import frames
from calcdoc.classes import dataclass
from calcdoc.codes import en1993 as ec
from calcdoc.codes.en1990 import Combinations, Loads
from calcdoc.engine.expr import Value
from calcdoc.engine.functions import atan, ceil, maximum, tan
from calcdoc.frames import Target, moment, movement, normal_force, shear
from calcdoc.mechanics.model import Sense
from calcdoc.members.steel import _portal_bracing as braced
from calcdoc.members.steel._portal_model import COLUMNS, RAFTERS, ROOF, RUNNER_UP, Model
from calcdoc.members.steel.halls import on_wall
from calcdoc.ties import first_max
from calcdoc.units import deg, kN, kNm

SIGNS: dict[Sense, int] = {"max": 1, "min": -1}


@dataclass(frozen=True)
class JointForces:
    """What a joint of the rafter takes. `slope` is that of its steeper flange."""

    M: Value
    V: Value
    N_t: Value
    N_c: Value
    slope: Value


class Peak(NamedTuple):
    """A force at a place in first order, in SI units and positive in its `sense`."""

    size: float
    target: Target
    sense: Sense


class DesignForces:
    """Of second order. They are recorded in the position of the model."""

    def __init__(self, model: Model) -> None:
        self.model = model
        self.pos, self.task, self.s = model.pos, model.task, model.sections

    def read(
        self, symbol: str, targets: Iterable[Target], text: str, sense: Sense | None = None
    ) -> Value:
        """The extreme of several places; without a `sense`, the one of greatest magnitude."""
        found = [
            Peak(float(self.model.first_order([target], sign).max()), target, side)
            for target in targets
            for side, sign in SIGNS.items()
            if sense in (side, None)
        ]
        return self._extreme(symbol, found, text)

    def _extreme(self, symbol: str, found: Sequence[Peak], text: str) -> Value:
        solved, loads, size = self.model.solved, self.model.design, max(one.size for one in found)
        close = [one for one in found if one.size >= size - (1 - RUNNER_UP) * abs(size)]
        _, target, sense = first_max(
            close,
            lambda one: (
                SIGNS[one.sense] * solved.trial(one.target, loads, one.sense, second_order=True)
            ),
        )
        record = solved.maximum if sense == "max" else solved.minimum
        return record(symbol, target, loads, text, second_order=True)

    def displacement(self, symbol: str, targets: Iterable[Target], text: str) -> Value:
        """The one of greatest magnitude in the rare combination, of first order."""
        solved, loads = self.model.solved, self.service
        target, sense = solved._most_adverse(list(product(targets, SIGNS)), loads)
        return (solved.maximum if sense == "max" else solved.minimum)(symbol, target, loads, text)

    @cached_property
    def service(self) -> frames.Loads:
        """With the kink under the wind on a gable, in either direction."""
        gust = maximum(
            [w for c, w in self.task.bracing.items() if c.action.rules.kind == "variable"]
        )
        force = braced.ridge_force(self.task.hall, gust)
        kink = self.pos.step("F_U_k", force, kN, "Umlenkkraft aus Wind") / braced.UNIT
        return frames.all_of(
            Combinations(self.pos, self.task.cases, "characteristic").envelope,
            frames.one_of({braced.KINK: kink}, {braced.KINK: -kink}),
        )

    @cached_property
    def sag(self) -> Value:
        return self.displacement("w", [movement("D", "uy")], "First, seltene Kombination")

    @cached_property
    def M_eaves(self) -> Value:
        return self.read("M_Eck", [moment("2", "start"), moment("5", "end")], "Eckmoment")

    @cached_property
    def M_rafter(self) -> Value:
        return self.read("M_R", map(moment, RAFTERS), "Moment, Riegel ohne Vouten")

    @cached_property
    def N_rafter(self) -> Value:
        return self.read("N_R", map(normal_force, ROOF), "Normalkraft, Riegel")

    @cached_property
    def N_column(self) -> Value:
        return self.read("N_S", map(normal_force, COLUMNS), "Normalkraft, Stiel")

    @cached_property
    def stabilising(self) -> Value:
        """The load that the rafters need, which the assumed one must cover."""
        model, r = self.model, self.s.rafter
        force = abs(self.M_rafter) / (r.h - r.t_f) + abs(self.N_rafter) / 2
        N_f = self.pos.step("N_f", force, kN, "Kraft im Druckgurt")
        return braced.stabilising_load(self.pos, self.task.hall, model.solved, model.bracing, N_f)

    @cached_property
    def wall_load(self) -> Value:
        pos, hall = self.pos, self.task.hall
        if self.task.wall_load is not None:
            return self.task.wall_load
        count = pos.step("z_S", ceil((hall.bays + 1) / 2), "", "Stiele je Wandverband", decimals=0)
        phi = ec.sway_imperfection(pos, hall.height, count, index="W").phi
        force = self.model.bracing.wind * hall.slope_length + phi * count * abs(self.N_column)
        return pos.step("H_WV", force, kN, "Kraft am Kopf des Wandverbandes")

    @cached_property
    def wall_chord(self) -> Value:
        force = self.wall_load * self.task.hall.height / self.task.hall.spacing
        return self.pos.step("N_WV", force, kN, "Gurtkraft des Wandverbandes")

    @cached_property
    def compression(self) -> Value:
        force = abs(self.N_rafter) + self.model.bracing.chord
        return self.pos.step("N_Ed_R", force, kN, "Druck im Riegel")

    @cached_property
    def tension(self) -> Value:
        pull = self.read("max N_R", map(normal_force, ROOF), "Normalkraft, Riegel", "max")
        return self.pos.step(
            "N_t_R", maximum(pull + self.model.bracing.chord, 0), kN, "Zug im Riegel"
        )

    @cached_property
    def wall_moment(self) -> Value:
        """Only pressure from outside makes the wall's flange tip over."""
        pos, wind = self.pos, self.task.wind
        w = Loads({case: on_wall(pressures, "left wall") for case, pressures in wind.items()})
        q = braced.greatest(pos, "q_S", w, "Winddruck auf den Stiel")
        return pos.step("M_0", q * self.task.hall.height**2 / 8, kNm, "Moment des Einfeldträgers")

    @cached_property
    def haunch_angle(self) -> Value:
        s, clear = self.s, self.task.haunch - self.s.column.h / 2
        reason = "The haunch is too short for these profiles"
        self.pos.refuse_unless(clear > 1.5 * s.rafter.h, reason)
        return self.pos.step("beta_V", atan((s.haunch.h - s.rafter.h) / clear), deg, "Voutenwinkel")

    @cached_property
    def eaves(self) -> JointForces:
        pitch = self.task.hall.pitch
        slope = self.pos.step("alpha_V", pitch + self.haunch_angle, deg, "Neigung des Untergurts")
        return JointForces(self.M_eaves, self.N_column, self.tension, self.compression, slope)

    @cached_property
    def ridge(self) -> JointForces:
        pos, pitch = self.pos, self.task.hall.pitch
        M = self.read("M_D", [moment("3", "end")], "Firstmoment")
        V = self.read("V_D", [shear("3", "end"), shear("4", "start")], "Querkraft am First")
        vertical = abs(V) + self.compression * tan(pitch)
        V = pos.step("V_First", vertical, kN, "lotrechte Kraft am First")
        return JointForces(M, V, self.tension, self.compression, pitch)
