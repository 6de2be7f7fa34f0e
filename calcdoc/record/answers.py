"""Answering recorded questions from a recorded frame model. Importing this loads the solver."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cache, cached_property, lru_cache
from itertools import islice, product
from typing import assert_never, get_args

from msgspec.structs import replace

from calcdoc.errors import CalcError
from calcdoc.mechanics import model as m
from calcdoc.mechanics.envelopes import Governing
from calcdoc.mechanics.influence import InfluenceLine
from calcdoc.mechanics.quadrature import Floats
from calcdoc.mechanics.solver import solve
from calcdoc.mechanics.state import State, table
from calcdoc.mechanics.stiffness import ROUNDING
from calcdoc.mechanics.trains import Placement
from calcdoc.record.analysis import (
    Accompanying,
    CriticalFactor,
    CriticalMoment,
    Effect,
    Influence,
    Measure,
    Question,
    Strip,
    Total,
    Traffic,
    WorstPlace,
)
from calcdoc.record.critical_moments import CriticalMoments
from calcdoc.ties import first_max, first_min, tied

_NOISE = 1e-9  # of the forces in the same state
_CLEAR = 1000 * _NOISE / ROUNDING  # times the solver's noise: far above any such limit
_MOST_COMBINATIONS = 500  # in second order, where each is solved by itself
_PLACES, _STRIDE = 1024, 32  # a member is searched at every 32nd place, then around the peaks
_OnMember = m.InternalForce | m.MemberDisplacement


def combinations(rule: m.Rule) -> Iterator[dict[str, float]]:
    """The case factors of each combination that a rule allows."""
    if isinstance(rule, m.Factored):
        yield {rule.case: rule.factor}
    elif isinstance(rule, m.OneOf):
        for part in rule.parts:
            yield from combinations(part)
    else:
        choices = [list(islice(combinations(p), _MOST_COMBINATIONS + 1)) for p in rule.parts]
        for chosen in product(*choices):
            summed: Counter[str] = Counter()
            for factors in chosen:
                summed.update(factors)
            yield dict(summed)


def _each_by_itself(rule: m.Rule) -> list[dict[str, float]]:
    listed = list(islice(combinations(rule), _MOST_COMBINATIONS + 1))
    if len(listed) > _MOST_COMBINATIONS:
        raise CalcError(f"Second order is limited to {_MOST_COMBINATIONS} combinations at a time.")
    return listed


def has_choices(rule: m.Rule) -> bool:
    return _count(rule) > 1


@lru_cache(maxsize=1024)
def _count(rule: m.Rule) -> int:
    if isinstance(rule, m.Factored):
        return 1
    counts = map(_count, rule.parts)
    return sum(counts) if isinstance(rule, m.OneOf) else math.prod(counts)


def only_combination(rule: m.Rule) -> dict[str, float]:
    if has_choices(rule):
        raise CalcError("A critical moment belongs to one combination, and these are several.")
    return next(combinations(rule))


class Answers:
    def __init__(self, model: m.Model) -> None:
        self.model, self.solution = model, solve(model)
        self._states: dict[object, State] = {}
        self._scales: dict[State, float] = {}
        self._governing: dict[Effect, Governing] = {}
        self._lines: dict[tuple[m.Query, m.Path], InfluenceLine] = {}
        self._placements: dict[Traffic, Placement] = {}
        self._strips: dict[Strip, CriticalMoments] = {}

    @cached_property
    def size(self) -> float:
        xs, ys = [n.x for n in self.model.nodes], [n.y for n in self.model.nodes]
        return math.hypot(max(xs) - min(xs), max(ys) - min(ys))

    def distance(self, member: str, at: float, measure: Measure) -> float:
        axis = self.solution.axis(member)
        if measure == "x":
            return axis.at_x(at, f"Member '{member}'")
        return at * axis.length if measure == "share" else at

    def located(self, query: m.Query, measure: Measure) -> m.Query:
        if isinstance(query, _OnMember):
            return replace(query, at=self.distance(query.member, query.at, measure))
        return query

    def state(self, factors: dict[str, float], *, second_order: bool = False) -> State:
        key = (tuple(factors.items()), second_order)
        if key not in self._states:
            solver = self.solution.second_order if second_order else self.solution.state
            self._states[key] = solver(factors)
        return self._states[key]

    def table(self, cases: Sequence[str], queries: Sequence[m.Query]) -> Floats:
        """First-order results, a row for each load case."""
        return table([self.solution.state(case) for case in cases], queries)

    def governing(self, effect: Effect) -> Governing:
        effect = replace(effect, wanted="value")
        if effect not in self._governing:
            self._governing[effect] = self._find(effect)
        return self._governing[effect]

    def _find(self, effect: Effect) -> Governing:
        query = self.located(effect.query, effect.measure)
        anywhere = query if effect.measure == "anywhere" and isinstance(query, _OnMember) else None
        if has_choices(effect.loads) and not effect.second_order:
            envelope = self.solution.envelope(effect.loads)
            if anywhere:
                return envelope.over(anywhere.member, anywhere.component, effect.sense)
            return envelope.at(query, effect.sense)
        found = []
        for factors in _each_by_itself(effect.loads):
            state = self.state(factors, second_order=effect.second_order)
            if anywhere:
                line = state.member(anywhere.member).named(anywhere.component)
                _, at, side = line.extreme(effect.sense)
                query = replace(anywhere, at=at, side=side)
            found.append(Governing(state.value(query), query, factors, state))
        return (first_max if effect.sense == "max" else first_min)(found, lambda one: one.value)

    def bounds(self, effect: Effect) -> tuple[float, float]:
        """Its answer lies between them. Along an envelope they are much quicker to find."""
        query = effect.query
        is_along = effect.measure == "anywhere" and not effect.second_order
        if not (is_along and isinstance(query, _OnMember) and has_choices(effect.loads)):
            return (answer := self.answer(effect)), answer
        line = self.solution.envelope(effect.loads).line(
            query.member, query.component, effect.sense
        )
        value, _, _ = line.extreme(effect.sense)
        margin = _CLEAR * line.noise + 1e-6 * abs(value)
        return value - margin, value + margin

    def influence_line(self, question: Influence | Traffic) -> InfluenceLine:
        key = (self.located(question.query, question.measure), question.path)
        if key not in self._lines:
            self._lines[key] = self.solution.influence_line(*key)
        return self._lines[key]

    def placement(self, traffic: Traffic) -> Placement:
        if traffic not in self._placements:
            line = self.influence_line(traffic)
            self._placements[traffic] = line.place(traffic.train, traffic.sense)
        return self._placements[traffic]

    def critical_moments(self, strip: Strip) -> CriticalMoments:
        if strip not in self._strips:
            self._strips[strip] = CriticalMoments(self.model, self.solution, self.state, strip)
        return self._strips[strip]

    def answer(self, question: Question) -> float:
        """In SI units."""
        match question:
            case Effect():
                return self._effect(question)
            case Total(case, of, component):
                state = self.state({case: 1.0})
                value = getattr(getattr(state.equilibrium(), of), component)
                return self._cleaned(value, state, component)
            case CriticalFactor(loads):
                modes = map(self.solution.buckling, _each_by_itself(loads))
                if factors := [mode.factor for mode in modes if mode]:
                    return float(min(factors))
                raise CalcError("No multiple of these loads makes the frame buckle.")
            case CriticalMoment(strip, loads, wanted):
                model, combination = self.critical_moments(strip), only_combination(loads)
                if math.isinf(M_cr := model.moment(combination)):
                    raise CalcError("No multiple of these loads makes the members buckle sideways.")
                return M_cr if wanted == "moment" else model.shape(combination)
            case Influence(wanted="ordinate"):
                return self._per_unit(self.influence_line(question)(question.at), question, 1)
            case Influence():
                area = getattr(self.influence_line(question), question.wanted)
                return self._per_unit(area, question, self.size)
            case Traffic():
                return self._of_train(self.placement(question).value, question)
            case Accompanying():
                return self._accompanying(question)
            case WorstPlace():
                return self._worst_place(question)
        assert_never(question)

    def answer_near(self, question: Question, stated: float) -> float:
        """The `stated` number if only rounding chose it over the answer, else the answer.

        A stored record may hold the other of two equal places, or noise in place of zero.
        """
        answer = self.answer(question)
        return stated if answer == stated or self._ties(question, stated, answer) else answer

    def _ties(self, question: Question, stated: float, answer: float) -> bool:
        match question:
            case WorstPlace(
                traffic=Traffic(query=m.InternalForce() | m.MemberDisplacement() as on)
            ):
                length = self.solution.axis(on.member).length
                return 0 <= stated <= length and tied(
                    *(self._with_train(question, at / length) for at in (stated, answer))
                )
            case Effect(wanted="value"):
                found = self.governing(question)
                return abs(stated - answer) <= found.state.noise(found.query.component)
            case Effect(measure="anywhere"):
                others = (replace(one, wanted=question.wanted) for one in self._peaks(question))
                return any(tied(self._effect(other), stated) for other in others)
        return False

    def _peaks(self, effect: Effect) -> Iterator[Effect]:
        """The same question at each place of the member where its extreme is reached."""
        found, query = self.governing(effect), effect.query
        assert isinstance(query, _OnMember)
        line = found.state.member(query.member).named(query.component)
        if not effect.second_order:
            line = self.solution.envelope(effect.loads).line(
                query.member, query.component, effect.sense
            )
        for at, side in product(line.turning_points().tolist(), get_args(m.Side)):
            if abs(line(at, side) - found.value) <= line.noise:
                yield replace(effect, query=replace(query, at=at, side=side), measure="axis")

    def _of_train(self, value: float, traffic: Traffic) -> float:
        train = traffic.train
        load = sum(abs(a.load) for a in train.axles) + abs(train.line_load) * self.size
        return self._per_unit(value, traffic, load)

    def _accompanying(self, question: Accompanying) -> float:
        placed = self.placement(question.leading)
        other = replace(question.leading, query=question.query, measure=question.measure)
        line = self.influence_line(other)
        area = line.ordinates.antiderivative()
        axles = sum(axle.load * line(axle.at) for axle in placed.axles)
        stretches = sum(area(end) - area(start) for start, end in placed.stretches)
        return self._of_train(axles + other.train.line_load * stretches, other)

    def _with_train(self, question: WorstPlace, share: float) -> float:
        traffic = question.traffic
        here = replace(traffic.query, at=share)
        moving = self.placement(replace(traffic, query=here, measure="share")).value
        standing = self._effect(Effect(here, "share", question.loads, traffic.sense))
        return standing + self._of_train(moving, traffic)

    def _worst_place(self, question: WorstPlace) -> float:
        traffic, query = question.traffic, question.traffic.query
        if not isinstance(query, _OnMember):
            raise CalcError("Only a result on a member has a place.")
        sign = 1 if traffic.sense == "max" else -1

        @cache
        def effect(place: int) -> float:
            if not 0 <= place <= _PLACES:
                return -math.inf
            return sign * self._with_train(question, place / _PLACES)

        def climb(place: int) -> int:
            stride = _STRIDE
            while stride := stride // 2:
                place = first_max((place, place + stride, place - stride), effect)
            return place

        def is_peak(place: int) -> bool:
            return first_max((place - _STRIDE, place, place + _STRIDE), effect) == place

        best = first_max(map(climb, filter(is_peak, range(0, _PLACES + 1, _STRIDE))), effect)
        return self.distance(query.member, best / _PLACES, "share")

    def _per_unit(self, value: float, question: Influence | Traffic, load: float) -> float:
        """Zero, where the force from a `load` is only rounding noise."""
        component = question.query.component
        scales = {"N": 1, "V": 1, "fx": 1, "fy": 1, "M": self.size, "moment": self.size}
        return float(value) if abs(value) > _NOISE * load * scales.get(component, 0) else 0.0

    def _effect(self, effect: Effect) -> float:
        found = self.governing(effect)
        if effect.wanted == "place":
            if not isinstance(found.query, _OnMember):
                raise CalcError("Only a result on a member has a place.")
            return float(found.query.at)
        if effect.wanted != "value":
            return self._cleaned(getattr(found.forces, effect.wanted), found.state, effect.wanted)
        if isinstance(found.query, m.InternalForce | m.Reaction):
            return self._cleaned(found.value, found.state, found.query.component)
        return float(found.value)

    def force_scale(self, state: State) -> float:
        """A typical force of a state, to tell rounding noise from a small result."""
        members = self.model.members[:: max(len(self.model.members) // 8, 1)]
        found = [state.forces(member.name, 0.0) for member in members]
        found += [state.reaction(support.node) for support in self.model.supports]  # type: ignore[misc]
        return float(max(max(abs(a), abs(b), abs(c) / self.size) for a, b, c in found))

    def _cleaned(self, value: float, state: State, component: str) -> float:
        lever = self.size if component in ("M", "moment") else 1
        if abs(value) > _CLEAR * lever * state.noise("N") > 0:  # spares tracing other members
            return float(value)
        if state not in self._scales:
            self._scales[state] = self.force_scale(state)
        return float(value) if abs(value) > _NOISE * lever * self._scales[state] else 0.0
