"""The frame of a knee-braced purlin, and the two that carry its loads across."""

from collections.abc import Mapping
from dataclasses import field, replace
from itertools import pairwise

from calcdoc.classes import dataclass
from calcdoc.codes import en1995 as ec
from calcdoc.codes.en1990 import Forces, Loads
from calcdoc.codes.en1991_1_7 import IMPACT, Impact
from calcdoc.engine.expr import Expr, Value, lift
from calcdoc.engine.position import Position
from calcdoc.frames import Results
from calcdoc.members import kit
from calcdoc.members.timber import _design
from calcdoc.members.timber_roofs._model import Model, Timber
from calcdoc.units import m

STRUCK = IMPACT.case("Ay", "Anprall quer")


@dataclass(frozen=True)
class KneeFrame:
    """`posts` has the two members of each, and `chain` the purlin's with the name of their field.

    `across` has the other plane of "purlin" and "post", and `sideways` the force on each head.
    """

    row: "Row"
    parts: Mapping[str, Timber]
    model: Model
    posts: dict[str, list[str]]
    chain: dict[str, str]
    braces: list[str]
    EI_across: dict[str, Value]
    across: dict[str, Results] = field(default_factory=dict)
    sideways: dict[str, Loads] = field(default_factory=dict)

    def members_of(self, one: kit.Field) -> list[str]:
        return [name for name, label in self.chain.items() if label == one.name]

    def biaxial(self, pos: Position, name: str) -> ec.Section:
        s, index = self.parts[name].section, self.parts[name].kind.index
        return (
            ec.section(pos, s.mat, s.b, s.h, biaxial=True, index=index)
            if name in self.across
            else s
        )

    def supports(self, pos: Position, raised: Value | None) -> dict[str, Forces]:
        """The moment of a clamped base is `raised` for the second order."""
        forces = self.model.reactions(pos, list(self.posts))
        for node, H in self.sideways.items():
            if raised is not None:
                M = H * (raised * self.row.height)
                forces[node] = replace(forces[node], H_across=H, M_across=M)
            elif H:
                forces[f"{node}2"] = Forces(H_across=H)
        return forces


@dataclass(frozen=True)
class Row:
    """The post A has the nodes A, A1 and A2, and its braces meet the purlin in Al and Ar."""

    loading: kit.Loading
    height: Value
    leg: Value
    slip: Expr
    spring: Value | None
    impact: Impact | None = None

    def solve(self, pos: Position, parts: Mapping[str, Timber]) -> KneeFrame:
        model, h = Model(pos, "Kopfbandträger"), self.height
        chain, posts, braces = self._add_purlin(model, parts["purlin"], h), {}, []
        for node in self.loading.layout.supports:
            posts[node] = self._add_post(model, node, parts["post"])
            model.frame.support(node)
            for knee in (one for one in (f"{node}l", f"{node}r") if one in model.nodes):
                braces.append(model.member(f"{node}1", knee, parts["brace"], "both", 2 * self.slip))
        model.add_weight(lumped=braces)
        for load in self.loading.loads:
            if load.direction != "across":
                model.put(load, chain)
        if self.impact is not None:
            self._add_impact(model, self.impact, posts)
        acts_across = self.loading.acts_across or self.impact is not None
        EI = {
            name: _design.stiffness(pos, parts[name].section, across=True)
            for name in ("purlin", "post")
            if acts_across or (name == "post" and self.spring is not None)
        }
        frame = KneeFrame(self, parts, model, posts, chain, braces, EI)
        frame.sideways.update(dict.fromkeys(posts, Loads()))
        if acts_across:
            self._solve_across(pos, frame)
        return frame

    def _add_impact(self, model: Model, impact: Impact, posts: Mapping[str, list[str]]) -> None:
        """Across the row no post helps another, so one case strikes them all."""
        for node, (lower, _) in posts.items():
            for way, F in (("r", impact.along), ("l", -impact.along)):
                model.local.add(case := IMPACT.case(f"A{node}{way}", f"Anprall längs an {node}"))
                model.case(case).point(lower, F, "right", at=impact.height)
        model.local.add(STRUCK)
        model.case(STRUCK)

    def _add_purlin(self, model: Model, timber: Timber, y: Expr) -> dict[str, str]:
        chain, layout = dict[str, str](), self.loading.layout
        for one in layout.fields:
            first, last = (f"{n}2" if n in layout.supports else n for n in (one.start, one.end))
            nodes = {first: one.x}
            if not one.is_cantilever:
                nodes |= {f"{one.start}r": one.x + self.leg, f"{one.end}l": one.x_end - self.leg}
            nodes[last] = one.x_end
            for name, x in nodes.items():
                if name not in model.nodes:
                    model.node(name, x, y)
            chain |= {model.member(a, b, timber): one.name for a, b in pairwise(nodes)}
        return chain

    def _add_post(self, model: Model, node: str, timber: Timber) -> list[str]:
        x, h, knee, head = self.loading.layout.places[node], self.height, f"{node}1", f"{node}2"
        for name, y in ((node, lift(0 * m)), (knee, h - self.leg), (head, lift(h))):
            if name not in model.nodes:
                model.node(name, x, y)
        return [model.member(node, knee, timber), model.member(knee, head, timber, "end")]

    def _solve_across(self, pos: Position, frame: KneeFrame) -> None:
        """The purlin on rigid heads, and each clamped post under the force of its head."""
        timbers = {n: replace(frame.parts[n], EI=EI) for n, EI in frame.EI_across.items()}
        beam = Model(pos, "Pfette, quer")
        chain = self._add_purlin(beam, timbers["purlin"], lift(0 * m))
        for i, node in enumerate(frame.posts):
            beam.frame.support(f"{node}2", "roller" if i else "pinned")
        for load in self.loading.loads:
            if load.direction == "across":
                beam.put(replace(load, direction="down"), chain)
        for case in [*beam.cases, *frame.model.cases]:
            beam.case(case)
            frame.model.case(case)
        frame.across["purlin"] = beam.solved
        heads = beam.reactions(pos, [f"{node}2" for node in frame.posts], mark="y")
        frame.sideways.update({node: heads[f"{node}2"].V for node in frame.posts})
        if self.spring is None:
            return
        posts = Model(pos, "Stützen, quer")
        for node, H in frame.sideways.items():
            self._add_post(posts, node, timbers["post"])
            posts.frame.support(node, "fixed", rotation=self.spring)
            for case in beam.cases:
                loaded = posts.case(case)
                if case in H:
                    loaded.node(f"{node}2", H[case], "right")
            if self.impact is not None:
                F, lower = self.impact.across, frame.posts[node][0]
                posts.case(STRUCK).point(lower, F, "right", at=self.impact.height)
        frame.across["post"] = posts.solved
