"""A steel member at the temperature that it reaches."""

from dataclasses import replace
from math import inf

from calcdoc.classes import dataclass
from calcdoc.codes import en1993 as ec
from calcdoc.codes.en1993.shear import buckles_in_shear, shear_area
from calcdoc.codes.fire import steel as rules
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.functions import maximum, minimum, pi, sqrt, total
from calcdoc.engine.position import Position
from calcdoc.errors import RangeError
from calcdoc.members import kit
from calcdoc.members.fire._exposure import Cladding, Fire, State, check_worst, state_forces, states
from calcdoc.members.steel import SteelBeam, SteelColumn
from calcdoc.members.steel._buckling import Piece, can_tilt, on_one_flange, tilting_at
from calcdoc.members.steel._member import Member
from calcdoc.ties import first_max
from calcdoc.units import degC, kN, m, mm


@dataclass(frozen=True, eq=False)
class _Row:
    piece: Piece
    state: State
    nearness: float  # M / M_cr


def check_steel(
    pos: Position, result: SteelBeam | SteelColumn, fire: Fire, cladding: Cladding | None
) -> None:
    if result._verified is None:
        raise RangeError("Steel that is built by hand or braces a hall is not checked in fire.")
    member, pieces = result._verified
    s, covered = member.section, "top" not in fire.faces
    if not fire.faces >= {"bottom", "left", "right"} or (
        covered and isinstance(result, SteelColumn)
    ):
        raise RangeError("Steel burns on all faces; only the top of a beam may be covered.")
    text = f"{s.name}, {member.steel.name}, {fire.described}, "
    text += "ungeschützt." if cladding is None else f"bekleidet nach {cladding.source}."
    if any(piece.lateral != "forks" or piece.further for piece in pieces):
        text += " Die seitliche Halterung muss ebenso lange bestehen."
    pos.text(text)
    if cladding is None:
        theta = rules.bare_temperature(pos, s, fire.minutes, covered=covered)
    else:
        theta = _clad(pos, s, cladding, covered=covered)
    k = rules.softening(pos, theta)
    every = [(piece, states(pos, piece.effects)) for piece in pieces]
    pressed = first_max((one for _, own in every for one in own), lambda one: one.size("N", "min"))
    if (classified := _classify(pos, member, pressed, k[0])) is None:
        limit = pos.constant("theta_cr", 350 * degC, "Querschnittsklasse 4", source=rules.CRITICAL)
        pos.check(theta <= limit, "Stahltemperatur", source=rules.CRITICAL)
        return
    rows = {}
    for piece, own in every:
        M_cr = [inf] * len(own)
        if tilting := piece.tilting(classified):
            factors = [{c.name: f for c, f in one.combination.factors.items()} for one in own]
            M_cr = list(tilting_at(tilting, pos.trial()).trials(factors, "moment"))
        for state, critical in zip(own, M_cr, strict=True):
            row = _Row(piece, state, state.size("M") / critical if state.size("M") else 0.0)
            # Pieces differ in length, so none stands for another.
            rows[row] = *state.sizes(), row.nearness, *(float(piece is one) for one in pieces)
    check_worst(pos, rows, _Hot(member, classified, theta, k).check)


def _clad(pos: Position, s: ec.Section, cladding: Cladding, *, covered: bool) -> Value:
    given = kit.Given(pos)
    d_p = given("fire.thickness", cladding.thickness, "d_p", mm, "Dicke der Bekleidung", above=0)
    text = "größter Profilfaktor für diese Dicke"
    most = given("fire.section_factor", cladding.section_factor, "U_V_zul", m**-1, text, above=0)
    theta = given(
        "fire.temperature",
        cladding.temperature,
        "theta_a",
        degC,
        "Bemessungstemperatur der Bekleidung",
        at_least=300 * degC,
        at_most=800 * degC,
    )
    factor = rules.section_factor(pos, s, covered=covered, boxed=cladding.boxed)
    pos.check(factor <= most, "Profilfaktor der Bekleidung", detailing=True)
    d = pos.step("d_p_A", d_p, mm, "Bekleidung der Anschlüsse", source=rules.JOINTS)
    pos.note(
        "Anschlüsse und Auflager erhalten dieselbe Bekleidung, {d} dick, und dürfen nicht höher "
        "ausgenutzt sein als das Bauteil. Sie brauchen dann keinen eigenen Nachweis im Brandfall.",
        d=d,
    )
    return theta


@derivation
def _classify(pos: Position, member: Member, pressed: State, k_y: Value) -> ec.Classified | None:
    """None is class 4, or a web that buckles in shear."""
    s, cold, effects = member.section, member.steel, member.effects
    epsilon = pos.step("epsilon_fi", 0.85 * cold.epsilon, "", "im Brandfall", source=rules.CRITICAL)
    steel = replace(cold, epsilon=epsilon)
    # A small moment makes the class of a web kinder, but must not save a strut.
    is_strut = pressed.size("N", "min") > 0.1 * (k_y * s.A * cold.f_y).si

    def classify(pos: Position) -> ec.Classified:
        N = pressed.read(pos, "N", "min")
        if N is not None and isinstance(s, ec.Channel | ec.Angle):
            raise RangeError(f"{s.name} under compression is not covered in fire.")
        return ec.classify(
            pos,
            steel,
            s,
            0 if N is None else minimum(N / k_y, s.A * cold.f_y),
            bending=N is None or (effects.has("M") and not is_strut),
            across=effects.has("M_across"),
        )

    try:
        found = classify(pos.trial())
    except RangeError:  # 350 °C is safe for whatever has no class
        return None
    if found.number > 3 or found.A_eff is not None or found.W_eff is not None:
        return None
    return None if effects.has("V") and buckles_in_shear(pos, steel, s) else classify(pos)


@dataclass(frozen=True)
class _Hot:
    """`k` has k_y and k_E at the temperature `theta`."""

    member: Member
    classified: ec.Classified
    theta: Value
    k: tuple[Value, Value]

    @derivation
    def check(self, pos: Position, row: _Row) -> None:
        state, s, f_y = row.state, self.member.section, self.member.steel.f_y
        N, M, M_z = (state.read(pos, force) for force in ("N", "M", "M_across"))
        state_forces(pos, N, M, M_z)
        if M_z is not None and self.member.twisted:
            M_z = on_one_flange(s, M_z)
        parts = {"N": (N, s.A), "y": (M, self.classified.W_y), "z": (M_z, self.classified.W_z)}
        used = {
            name: pos.step(f"mu_{name}", force / (size * f_y), "", "Ausnutzung, kalt")
            for name, (force, size) in parts.items()
            if force is not None
        }
        if not used:
            return
        mu = pos.step("mu_0", self._with_shear(pos, state, total(used.values())), "", "Ausnutzung")
        if mu.si > 1:
            pos.check(mu <= 1, "Querschnitt im Brandfall", source=rules.CRITICAL)
            return
        critical = rules.critical_temperature(pos, mu)
        pos.check(self.theta <= critical, "Stahltemperatur", source=rules.CRITICAL)
        if row.nearness or state.size("N", "min"):
            self._check_stability(pos, row, used)

    def _with_shear(self, pos: Position, state: State, normal: Expr) -> Expr:
        """At the critical temperature, shear counts from half of the other stresses on."""
        s, shares = self.member.section, []
        if (V := state.read(pos, "V")) is not None:
            shares.append(V / shear_area(pos, s))
        if (V_y := state.read(pos, "V_across")) is not None:
            shares.append(2 * V_y / (s.b * s.t_f))
        if not shares:
            return normal
        v = pos.step("mu_V", sqrt(3) * total(shares) / self.member.steel.f_y, "", "Schub, kalt")
        counts = pos.decide(v > normal / 2, "mit Querkraft", "Querkraft ohne Einfluss")
        return sqrt(normal**2 + v**2) if counts else normal

    def _check_stability(self, pos: Position, row: _Row, used: dict[str, Value]) -> None:
        s, steel, piece, k_y = self.member.section, self.member.steel, row.piece, self.k[0]
        terms: list[Expr] = []
        factors: dict[str, list[Expr]] = {"y": [], "z": []}
        if row.state.size("N", "min"):
            L, chis = piece.lengths(pos), []
            for axis, I, length in (("y", s.I_y, L.y), ("z", s.I_z, L.z)):
                if axis == "z" and piece.lateral == "full" and "z" not in used:
                    continue
                euler = pi**2 * steel.E * I / length**2
                N_cr = pos.step(f"N_cr_{axis}", euler, kN, "Knicklast, kalt")
                lam, chi = rules.buckling(pos, steel, s.A * steel.f_y / N_cr, self.k, axis)
                factors[axis].append(rules.magnifier(lam, used["N"] / (chi * k_y)))
                chis.append(chi)
            terms.append(used["N"] / minimum(chis))
        if row.nearness and can_tilt(s) and (tilting := piece.tilting(self.classified)):
            loads = row.state.combination.at(pos).loads
            M_cr = tilting_at(tilting, pos).critical_moment(
                "M_cr", loads, "Biegedrillknickmoment, kalt"
            )
            ratio = self.classified.W_y * steel.f_y / M_cr
            factors["y"].append(1 / rules.buckling(pos, steel, ratio, self.k, "LT")[1])
        for axis, found in factors.items():
            if axis in used and found:
                factor = pos.step(f"k_{axis}", maximum(found), "", "Erhöhung des Moments")
                terms.append(factor * used[axis])
            elif axis in used:
                terms.append(used[axis])
        pos.check(total(terms) <= k_y, "Stabilität im Brandfall", source=rules.BUCKLING)
