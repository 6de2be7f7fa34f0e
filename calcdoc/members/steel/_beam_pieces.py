"""The stretches of a beam that buckle by themselves."""

from collections.abc import Callable, Sequence
from functools import partial

from calcdoc.classes import dataclass
from calcdoc.engine.expr import Expr, Value, lift
from calcdoc.engine.functions import pi, sqrt, total
from calcdoc.engine.position import Position
from calcdoc.frames import Frame
from calcdoc.members.kit import Beam, Field, Layout
from calcdoc.members.kit.system import SAME_PLACE
from calcdoc.members.steel._buckling import Height, Lateral, Lengths, Piece, widest_bay
from calcdoc.units import kN, m


@dataclass(frozen=True)
class Holding:
    """What holds a beam: forks at its supports and at these places in plan, and `lateral`."""

    lateral: Lateral
    forks: Sequence[Value] = ()
    loaded_at: Height | None = None

    def pieces(self, beam: Beam, stiffnesses: tuple[Expr, Expr]) -> list[Piece]:
        """Each span with the cantilever beside it. Hinges in the spans tie all together."""
        layout, groups = beam.layout, [[span] for span in beam.layout.spans]
        if not groups or _has_joints(layout):
            groups = [list(layout.fields)]
        else:
            first, last = layout.fields[0], layout.fields[-1]
            groups[0][:0] = [first] if first.is_cantilever else []
            groups[-1] += [last] if last.is_cantilever else []
        return [self._piece(beam, fields, stiffnesses, len(groups)) for fields in groups]

    def _piece(
        self, beam: Beam, fields: Sequence[Field], stiffnesses: tuple[Expr, Expr], count: int
    ) -> Piece:
        layout, start, end = beam.layout, fields[0].x, fields[-1].x_end
        nodes = [n for n in layout.supports if any(n in (f.start, f.end) for f in fields)]
        clamps = [n for n in nodes if layout.is_fixed_across and layout.supports[n].takes_moment]
        further = [
            layout.along(x - start if start.si else x)
            for x in self.forks
            if start.si - SAME_PLACE <= x.si <= end.si + SAME_PLACE
            and layout.node_at(x) not in nodes
        ]
        simple = len(fields) == 1 and not fields[0].is_cantilever and not _has_joints(layout)
        braced = simple and all(one.sinking is None for one in layout.supports.values())

        def lengths(pos: Position) -> Lengths:
            of_all = partial(_buckling_length, pos, layout)
            length = total(field.axis for field in fields)
            L_y = length if braced else of_all("y", layout.frame, stiffnesses[0])
            if simple:
                L_z = widest_bay(length, further)
            else:
                L_z = of_all("z", layout.frame_across, stiffnesses[1])
            return Lengths(L_y, L_z, L_z)

        return Piece(
            title=" mit ".join(field.title for field in fields) if count > 1 else "",
            effects=beam.effects(*fields),
            lateral=self.lateral,
            forks=nodes,
            lengths=lengths,
            clamps=clamps,
            further=further,
            loaded_at=self.loaded_at,
            simple=simple,
            braced=braced,
        )


def _has_joints(layout: Layout) -> bool:
    return any(node not in layout.supports for node in layout.hinges)


def _buckling_length(
    pos: Position, layout: Layout, axis: str, framed: Callable[..., Frame], EI: Expr
) -> Value:
    """Of the whole beam, with its cantilevers, hinges and springs, under a constant force."""
    EI, force = EI if layout.count is None else layout.count * EI, lift(1 * kN)
    frame, members = framed(pos, "Knickfigur", EI), list(layout.members)
    case = frame.case("N", "Druckkraft 1 kN")
    case.point(members[0], force, "along", at="start")
    case.point(members[-1], -force, "along", at="end")
    alpha = frame.solve().critical_factor("N", f"alpha_cr_{axis}", "Verzweigungsfaktor für 1 kN")
    return pos.step(f"L_cr_{axis}", pi * sqrt(EI / (alpha * force)), m, f"Knicklänge um {axis}")
