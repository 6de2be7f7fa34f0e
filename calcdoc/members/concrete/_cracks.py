"""The width of the cracks at a face, under the quasi-permanent forces."""

from collections.abc import Sequence
from typing import NamedTuple

from calcdoc.classes import dataclass
from calcdoc.codes import en1992 as ec
from calcdoc.codes._common import Steps
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Operand, Value
from calcdoc.engine.functions import total
from calcdoc.engine.position import Position
from calcdoc.members.concrete._cage import Cage
from calcdoc.members.concrete._cage_bending import CageDesign, State, axial_force, moments
from calcdoc.members.kit.choice import undominated
from calcdoc.members.kit.searching import utilisation
from calcdoc.ties import first_max
from calcdoc.units import MPa, kNm


class Face(NamedTuple):
    """The steel that a moment stretches."""

    section: ec.Section
    area: Expr
    M: Operand
    subscript: str
    where: str


@dataclass(frozen=True)
class Cracks:
    mat: ec.Materials
    w_max: Value

    @derivation
    def check(self, pos: Position, faces: Sequence[Face], diameter: Expr, N: Expr | None) -> None:
        """`N` is positive in compression. The corner bar of two faces has the stress of both."""
        mat, phi = self.mat, pos.step("phi", 3, "", "Kriechzahl, Annahme")
        stresses = [
            ec.service_stress(pos, mat, section, area, M, None if i else N, phi=phi, index=index)
            for i, (section, area, M, index, _) in enumerate(faces)
        ]
        sigma = total(one.sigma_s for one in stresses) if len(faces) > 1 else stresses[0].sigma_s
        sigma = Steps(pos, "").named("sigma_s", sigma, MPa, "Spannung im Eckstab")
        is_through = stresses[0].x is None
        for section, area, _, index, where in faces if sigma.si > 0 else ():
            bars = ec.CrackBars(area, diameter)
            found = ec.crack_width(
                pos,
                mat,
                section,
                bars,
                sigma,
                loading="tension" if is_through else "bending",
                index=index,
            )
            ec.check_crack_width(pos, mat, sigma, found.w_k, self.w_max, where=where)


def check_cage_cracks(pos: Position, design: CageDesign, cage: Cage) -> None:
    """Unless the lasting forces stay in the kern."""

    def is_stretched(state: State) -> bool:
        return 6 * (state.M[0] / design.h.si + state.M[1] / design.b.si) > state.N

    def check(pos: Position, state: State) -> None:
        N = axial_force(pos, state, "N_w") if state.N else None
        bent = moments(pos, state, "M_w_{}", "Moment")
        faces = [
            Face(plane.section(cage), A_s / 2, 0 * kNm if M is None else M, axis, f"um {axis}")
            for axis, plane, A_s, M in zip("yz", design.planes, cage.faces, bent, strict=True)
            if M is not None or (axis == "y" and not any(state.M))
        ]
        Cracks(design.mat, ec.crack_limit(pos, design.exposure)).check(pos, faces, cage.bar, N)

    if stretched := {one: (one.N, *one.M) for one in design.states.lasting if is_stretched(one)}:
        worst = first_max(undominated(stretched), lambda state: utilisation(pos, check, state))
        pos.heading("Rissbreite", level=2)
        pos.text(f"Maßgebend ist {worst.cite(pos)}.")
        check(pos, worst)
