"""A wall by the general method: node moments, wind, imperfection and creep."""

from calcdoc.classes import dataclass
from calcdoc.codes._common import unsigned
from calcdoc.codes.en1990 import DEAD, Combination, Loads
from calcdoc.codes.en1990._categories import CATEGORIES, GAMMA_G
from calcdoc.codes.en1991 import unit_weight
from calcdoc.codes.en1992 import EC2
from calcdoc.codes.en1996 import design_strength, elastic_modulus, general
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.functions import maximum, minimum, sqrt
from calcdoc.engine.position import Position
from calcdoc.members import kit
from calcdoc.members.kit.combining import combined, extreme
from calcdoc.members.kit.searching import utilisation
from calcdoc.members.masonry._common import AREA, LINE, check_pressed
from calcdoc.members.masonry._storey import Floor, Pressure, Storey, Strip
from calcdoc.ties import first_max, first_min
from calcdoc.units import MPa, cm, kNm, m

_MOMENT = kNm / m
_Row = tuple[str, Strip, Combination]


def verify_generally(pos: Position, storey: Storey, f_k: Value) -> list[Pressure]:
    situations, floor, t, a = storey.situations(pos), storey.floor, storey.leaf.t, storey.a
    pos.heading("Wandkopf und Wandfuß, allgemeines Verfahren", level=2)
    m_K = rho_2 = None
    if floor is None:  # it may be a slab that turns the head as far as it can
        e = pos.step("e_i", a / 3, cm, "größte Ausmitte, ohne Angabe einer Decke")
    elif floor.thickness is None:
        e = pos.step("e_i", a / 6, cm, "Ausmitte bei dreieckiger Pressung am Kopf")
    else:
        m_K = _node_moment(pos, storey, floor, f_k)
        # The greatest moment meets the least force, so that no combination between them is worse.
        heads = [(extreme(situations, s.head, -1), s.head) for s in storey.light.values()]
        lowest, loads = first_min(heads, lambda pair: pair[0].trial(pair[1]))
        n_o = combined(pos, lowest, "n_o_min", loads, LINE, "kleinste Last am Kopf")
        is_set_back = pos.decide(
            m_K >= n_o * a / 3, "Spannungsblock am Rand", "elastisch", source=general.NODES
        )
        e = pos.step("e_i", a / 3 if is_set_back else m_K / n_o, cm, "Ausmitte am Knoten")
        if is_set_back:
            pos.text("Die Fuge am Deckenauflager kann aufreißen; der Putz wird dort getrennt.")
        if a is t or pos.decide(a >= 2 * t / 3, "Decke spannt ein", "keine Einspannung"):
            rho_2 = general.fixity_factor(pos, e if a is t else e + (t - a) / 2, t)
    Phi_i, found = general.end_factor(pos, e, a), []

    def ends(at: Position, strip: Strip) -> None:
        n = strip.axial(1)
        n_Ed = combined(at, extreme(situations, n), "n_Ed", n, LINE, "am Wandfuß")
        f_d = design_strength(at, f_k, area=strip.area)
        n_Rd = at.step("n_Rd", Phi_i * f_d * a, LINE, "Tragwiderstand")
        check_pressed(at, n_Ed, n_Rd, "Normalkraft, Wandfuß")
        if at is pos:
            found.append(Pressure(n_Ed, n_Rd, n))

    kit.check_governing(pos, storey.heavy, ends)
    pos.heading("Wandmitte", level=2)
    wall = _Wall(storey, f_k, e, m_K, storey.effective_height(pos, rho_2))
    strips = [*storey.heavy.items()]
    strips += [item for item in storey.light.items() if not any(item[1] is s for _, s in strips)]
    rows = [
        (name, strip, one)
        for name, strip in strips
        for one in storey.corners(situations, strip)
        if one.trial(strip.axial(0.5)) > 0  # otherwise the head has lifted, which is checked
    ]
    if rows:
        found.append(wall.middle(pos, first_max(rows, lambda r: utilisation(pos, wall.middle, r))))
    if windy := [row for row in rows if row[2].trial(row[1].wind)]:
        pos.heading("Querkraft aus Wind", level=2)
        wall.shear(pos, first_max(windy, lambda row: utilisation(pos, wall.shear, row)))
    return found


def _node_moment(pos: Position, storey: Storey, floor: Floor, f_k: Value) -> Value:
    """The slab's far ends turn freely and the walls' do not, which gives the wall the most."""
    assert floor.thickness is not None
    g = pos.parameter(GAMMA_G[0]) * (
        floor.g + unit_weight(pos, "reinforced_concrete") * floor.thickness
    )
    g = pos.step("g_D_d", g, AREA, "Decke, ständig")
    full = g + pos.parameter(CATEGORIES["A"].gamma) * floor.q
    M = full * maximum(floor.spans) ** 2 / 8
    if not floor.is_end:
        M -= g * minimum(floor.spans) ** 2 / 8
    M = pos.step("m_0", M, _MOMENT, "Starreinspannmoment der Decke")
    E = elastic_modulus(pos, storey.leaf.masonry, f_k)
    E_c = pos.constant("E_c", 30_000 * MPa, "Decke, ab C20/25", source=EC2("3.1.3, Tab. 3.1"))
    slabs = [3 * E_c * floor.thickness**3 / (12 * span) for span in floor.spans]
    return general.node_moment(pos, M, 4 * E * storey.a**3 / (12 * storey.h), slabs, top=floor.top)


@dataclass(frozen=True)
class _Wall:
    """`e` is the eccentricity at the nodes, and `m_K` their moment if a slab turns them."""

    storey: Storey
    f_k: Value
    e: Value
    m_K: Value | None
    h_ef: Value

    def middle(self, pos: Position, row: _Row) -> Pressure:
        (name, strip, one), storey = row, self.storey
        t, a, h = storey.leaf.t, storey.a, storey.h
        pos.text(f"Maßgebend: {name}, {one.cite(pos)}.")
        loads = strip.axial(0.5)
        n = combined(pos, one, "n_Ed_m", loads, LINE, "in halber Höhe")
        G = pos.step("G_d", one.at(pos).of(Loads({DEAD: strip.weight})), LINE, "Wandgewicht")
        f_d = design_strength(pos, self.f_k, area=strip.area, index="m")
        M: Expr = pos.step("m_1", self._from_nodes(n, G), _MOMENT, "aus den Knoten")
        if one.trial(strip.wind):
            w = unsigned(combined(pos, one, "w_Ed", strip.wind, AREA, "Wind"))
            m_w = pos.step("m_w", w * h**2 / 8, _MOMENT, "aus Wind, gelenkig gelagert")
            if self.m_K is None:  # the foot's restraint is left to cover the light upper part
                M += m_w
            else:
                arm = maximum(minimum(a / 3, (a - (n + G / 2) / f_d) / 2), 0)
                e_R = pos.step("e_R", arm, cm, "Hebelarm der Einspannung")
                # Under a light head the arch breaks above the middle, where less weight holds it.
                n_B = (sqrt(maximum(n - G / 2, 0)) + sqrt(n + G / 2)) ** 2 / 4
                n_B = pos.step("n_B", n_B, LINE, "wirksame Kraft im Bogen")
                arch = maximum(m_w * n / n_B - n * e_R, m_w / 3) + n * h / 300
                arch = pos.step("m_B", arch, _MOMENT, "als Bogen", source=general.NODES)
                M = minimum(M + m_w, maximum(arch, M))
            M = pos.step("m_Ed", M, _MOMENT, "in halber Höhe")
        e_0 = M / n if a is t else M / n + (t - a) / 2
        Phi = general.middle_factor(pos, storey.leaf.masonry, e_0, self.h_ef, t)
        n_Rd = pos.step("n_Rd_m", Phi * f_d * t, LINE, "Tragwiderstand")
        pos.check(n <= n_Rd, "Knicken, Wandmitte")
        return Pressure(n, n_Rd, loads)

    def _from_nodes(self, n: Value, G: Value) -> Expr:
        e, floor = self.e, self.storey.floor
        if self.m_K is None or floor is None:
            return 0.6 * e * maximum(n - G / 2, 0)
        if not floor.is_end:  # the floors above and below may bend it the same way
            return minimum(self.m_K, e * n)
        foot = minimum(self.m_K, e * (n + G / 2))
        return maximum(foot / 4, (foot - e * (n - G / 2)) / 2)

    def shear(self, pos: Position, row: _Row) -> None:
        (_, strip, one), storey = row, self.storey
        w = unsigned(combined(pos, one, "w_Ed_v", strip.wind, AREA, "Wind"))
        n = maximum(combined(pos, one, "n_o", strip.head, LINE, "am Kopf"), 0)
        v = pos.step("v_Ed", w * storey.h / 2 + 2 * self.e * n / storey.h, LINE, "am Kopf")
        v_Rd = general.plate_shear_resistance(pos, storey.leaf.masonry, storey.a / 2, n)
        pos.check(v <= v_Rd, "Plattenschub")
