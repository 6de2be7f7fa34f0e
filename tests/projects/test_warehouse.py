"""The warehouse against a model-made recomputation that shares no code with it."""

from functools import cache
from itertools import pairwise, product
from math import cos, hypot, radians, sqrt, tan

import numpy as np
import pytest
from structuralcodes.geometry.profiles import IPE

from calcdoc import CalcError, Report
from calcdoc.audit.recheck import audit
from calcdoc.frames import Frame, movement, normal_force
from calcdoc.record.balance import Balance, uncounted
from calcdoc.record.entries import Check, Choice, Input, Named, Paragraph, Selection
from calcdoc.record.load_path import LoadPath
from calcdoc.record.plain import plain
from calcdoc.units import cm, kN, m
from tests.projects.braced_bay import braced_bay
from tests.support import calculated, result, shipped

E = 210e6  # kilonewtons and metres throughout


@cache
def small_flat_hall():
    return calculated(
        "warehouse", span="12 m", eaves_height="5 m", frame_spacing="4 m", roof_pitch="3°",
        bays="4", snow_zone="1", wind_zone="4", terrain="Küste", altitude="10 m", lowland="ja",
        door_in_storm="offen",
    )  # fmt: skip


@cache
def prescribed_hall():
    profiles = {"column_profile": "HE 400 A", "rafter_profile": "ipe450"}
    return calculated("warehouse", bays="2", purlin_spacing="3,5 m", post_spacing="9 m", **profiles)


def values(record, key):
    section = next(s for s in record.sections if s.key == key)
    return {entry.symbol: entry.value for entry in section.all(Named)}


class Portal:
    """The shipped frame in short elements with geometric stiffness, loaded from the tables."""

    B, h, a, slope = 18, 6.5, 6, radians(6)
    q_p = 1.7 * 0.39 * ((h + 9 * tan(slope)) / 10) ** 0.37
    wall = 0.15 + 4 * 20.36e-4 * 78.5 / h  # with four rails RRO 140x80x5
    snow = 0.8 * (0.25 + 1.91 * (440 / 760) ** 2)

    def __init__(self):
        edge = (self.h + 9 * tan(self.slope)) / 5
        left = [0, edge / 2, edge, (edge + 2.25) / 2, 2.25, 4.5, 6.75, 9]
        xs = sorted({*left, *(18 - x for x in left), 9 + edge})
        roof = [(x, self.h + min(x, 18 - x) * tan(self.slope)) for x in xs]
        wall = [self.h * i / 4 for i in range(4)]
        self.nodes = [*((0, y) for y in wall), *roof, *((18, y) for y in reversed(wall))]
        self.edge = edge
        self.elements = [self.element(*ends) for ends in pairwise(self.nodes)]

    def element(self, start, end):
        column, rafter = IPE("IPE550"), IPE("IPE400")
        x, L = (start[0] + end[0]) / 2, hypot(end[0] - start[0], end[1] - start[1])
        on_roof = start[0] != end[0]
        own = rafter if on_roof else column
        I, weight = own.Iy, own.A * 78.5e-6
        if on_roof and min(x, 18 - x) < 2.25:
            h = 760 - 360 * min(x, 18 - x) / 2.25
            I, weight = (180 * h**3 - 171.4 * (h - 27) ** 3) / 12, weight * 760 / 400
        c, s = (end[0] - start[0]) / L, (end[1] - start[1]) / L
        bend, sway = np.zeros((2, 6, 6))
        at = np.ix_([1, 2, 4, 5], [1, 2, 4, 5])
        scale = np.outer([1, L, 1, L], [1, L, 1, L])
        bend[at] = [[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]] * scale
        sway[at] = [[36, 3, -36, 3], [3, 4, -3, -1], [-36, -3, 36, -3], [3, -1, -3, 4]] * scale
        K = bend * E * I * 1e-12 / L**3
        K[np.ix_([0, 3], [0, 3])] = np.array([[1, -1], [-1, 1]]) * E * own.A * 1e-6 / L
        T = np.kron(np.eye(2), [[c, s, 0], [-s, c, 0], [0, 0, 1]])
        fixed = {
            case: np.array([6 * down * -s, 6, L, 6 * down * -s, 6, -L]) * L / 12
            * np.array([1, -down * c - inwards, -down * c - inwards] * 2)
            for case, (down, inwards) in self.loads(x, on_roof, weight).items()
        }  # fmt: skip
        return K, sway / (30 * L), T, fixed

    def loads(self, x, on_roof, weight):
        """Per length of the axis: downwards, and square to it."""
        a, w, ridge = self.a, self.q_p * self.a, 5 * self.edge
        purlins = 20.09e-4 * 78.5 * 5 * cos(self.slope) / 9
        found = {"G": (weight + a * (0.25 + purlins if on_roof else self.wall), 0)}
        found["Z"] = ((0.1 + 0.05) * a * on_roof, 0)
        for name, shares in {"S1": (1, 1), "S2": (0.5, 1), "S3": (1, 0.5)}.items():
            found[name] = (on_roof * shares[x > 9] * self.snow * a * cos(self.slope), 0)
        ratio = (ridge / 18 - 0.25) / 0.75
        G = -1.16 - 0.46 * (ridge / 2 / a - 0.5)
        zones = [
            (self.edge, G, 0.02),
            (9, -0.57, 0.02),
            (9 + self.edge, -0.64, 0.18),
            (19, -0.58, 0),
        ]
        pair = next(zone[1:] for zone in zones if x < zone[0])
        for i, sides in enumerate(product((0, 1), repeat=2), 1):
            wall = 0.7 + 0.1 * ratio if x < 9 else -0.3 - 0.2 * ratio
            found[f"W{i}"] = (0, w * (pair[sides[x > 9]] if on_roof else wall))
        found["W5"] = (0, w * (-0.69 if on_roof else -0.8))
        return found | {"Wi+": (0, -0.2 * w), "Wi-": (0, 0.3 * w)}

    def solve(self, combinations, lean, rounds, kink=0):
        """End forces of each element, for all combinations at once."""
        n, size = len(combinations), 3 * len(self.nodes)
        free = [i for i in range(size) if i not in (0, 1, size - 3, size - 2)]
        fixed = [
            np.array([sum(f * loads[case] for case, f in one.items()) for one in combinations])
            for *_, loads in self.elements
        ]
        N = np.zeros((len(self.elements), n))
        for _ in range(rounds):
            K, F, u = np.zeros((n, size, size)), np.zeros((n, size)), np.zeros((n, size))
            F[:, [12, size - 15]] = lean
            F[:, 3 * [x for x, _ in self.nodes].index(9) + 1] = -kink
            local = [e[0] + N[i][:, None, None] * e[1] for i, e in enumerate(self.elements)]
            for i, (_, _, T, _) in enumerate(self.elements):
                K[:, 3 * i : 3 * i + 6, 3 * i : 3 * i + 6] += T.T @ local[i] @ T
                F[:, 3 * i : 3 * i + 6] += fixed[i] @ T
            u[:, free] = np.linalg.solve(K[:, free][:, :, free], F[:, free, None])[..., 0]
            ends = np.array(
                [
                    (local[i] @ (u[:, 3 * i : 3 * i + 6] @ e[2].T)[..., None])[..., 0] - fixed[i]
                    for i, e in enumerate(self.elements)
                ]
            )
            N = (ends[..., 3] - ends[..., 0]) / 2
        return ends


def every_combination():
    winds = product(("W1", "W2", "W3", "W4", "W5", ""), ("Wi+", "Wi-", ""))
    options = product((1.35, 1), (1.5, 0), ("S1", "S2", "S3", ""), winds, ((1.5, 0.9), (0.75, 1.5)))
    return [
        {k: f for k, f in {"G": G, "Z": Z, snow: s, outer: w, inner: w}.items() if k}
        for G, Z, snow, (outer, inner), (s, w) in options
    ]


def test_the_frame_has_the_extremes_of_all_combinations_in_second_order():
    record, portal = shipped("warehouse"), Portal()
    found = values(record, "3")
    assert [result(record, f"{part}_depth", "mm") for part in ("column", "rafter")] == [550, 400]
    lean = found["V_max"] * 2 / sqrt(6.5) * sqrt(0.75) / 200
    kink = found["F_U"]
    ends = np.hstack([portal.solve(every_combination(), side * lean, 2, kink) for side in (1, -1)])
    M, ridge = ends[..., 5], portal.nodes.index(max(portal.nodes, key=lambda node: node[1])) - 1
    assert found["M_Eck"] == pytest.approx(M[[3, -5]].min(), rel=0.005)
    assert found["M_D"] == pytest.approx(M[ridge].max(), rel=0.015)
    assert found["N_S"] == pytest.approx(min(-ends[0, :, 0].max(), ends[-1, :, 3].min()), rel=0.005)
    first = portal.solve(every_combination(), lean, 1, kink)[..., 5]
    gain = M[[3, -5]].min() - first[[3, -5]].min()
    assert found["M_Eck"] - first[[3, -5]].min() == pytest.approx(gain, rel=0.25)


def on_bracing(c, friction=0):
    """H on a wall's bracing under the coefficient c on a gable, and the couple on its feet."""
    ridge, s = 5 * Portal().edge, 9 / cos(Portal.slope)
    rubbed = 0.04 * (42 - 4 * ridge) * (2 * s + 6.5) / 36
    H = Portal.q_p * (c * ridge / 2 + friction * rubbed) * s
    return H, H * (6.5 + ridge) / 2 / 6


def test_each_footing_gets_its_frame_from_both_sides_and_its_share_of_the_bracing():
    record, portal = shipped("warehouse"), Portal()
    ends = portal.solve([{"G": 1}, {"W1": 1}, {"W5": 1}], 0, 1)
    inner, braced, truss = (values(record, key) for key in ("23", "8", "6"))
    strut = 6 * 78.5 * 26.36e-4  # QRO 140x5
    expected = [ends[0, 0, 0] + strut, ends[0, 1, 0], -ends[-1, 1, 3], ends[0, 2, 0]]
    names = ("V_G", "V_W1", "V_W1r", "V_W5")
    assert [inner[name] for name in names] == pytest.approx(expected, rel=1e-3)
    assert inner["H_x,G"] == pytest.approx(ends[0, 0, 1], rel=0.005)
    assert inner["H_x,W1r"] == pytest.approx(ends[-1, 1, 4], abs=0.1)
    # Zone A on e/5 of the gable and B on the rest, for the reaction at the windward eaves.
    x = 2 * portal.edge / 18
    H, V = on_bracing(0.8 + 0.4 * x * (2 - x))
    lifted = V + truss["F_U_s"] / 2
    more = [truss["G_V"] / 2, -lifted, -lifted, on_bracing(0.7, 1)[1]]
    assert [braced[name] - inner[name] for name in names] == pytest.approx(more, rel=1e-3)
    assert braced["H_y,W1"] == pytest.approx(-H)
    assert "H_y,W5" not in braced


def test_base_and_footing_get_no_less_than_the_frame_has_at_its_foot():
    for record in (shipped("warehouse"), small_flat_hall()):
        for portal, foot in (("3", "7"), ("3", "22"), ("9", "18")):
            frame, base = values(record, portal), values(record, foot)
            assert base["max N"] >= abs(frame["N_S"])
            assert base["V_Ed"] >= abs(frame["V_F"])


def test_the_corner_footing_has_half_a_bay_and_one_inner_pressure_at_a_time():
    record, q_p, edge = shipped("warehouse"), Portal.q_p, Portal().edge
    found, (H, V) = values(record, "19"), on_bracing(0.7, 1)
    suction = q_p * (1.57 * edge + 0.69 * (3 - edge)) * 9
    assert found["V_W5"] == pytest.approx(-suction - V - values(record, "6")["F_U_s"] / 2, rel=1e-3)
    assert found["H_y,W5"] == pytest.approx(H + 0.7 * q_p * 2.25 * 3.25, rel=1e-3)
    assert found["V_Wid"] == pytest.approx(-0.2 * q_p * 27 + on_bracing(0.2)[1], rel=1e-3)
    assert found["V_Wis"] == pytest.approx(0.3 * q_p * 27 - on_bracing(0.3)[1], rel=1e-3)
    areas = [values(record, key)["b_x"] * values(record, key)["b_y"] for key in ("23", "19", "8")]
    assert areas[0] < 0.6 * min(areas[1:])


def test_wind_along_a_flat_roof_presses_on_the_inner_frames():
    q_p = 2.3 * 0.56 * ((5 + 6 * tan(radians(3))) / 10) ** 0.27
    assert values(small_flat_hall(), "23")["V_W6"] == pytest.approx(0.2 * q_p * 4 * 6)
    assert "V_W6" not in values(shipped("warehouse"), "23")


def test_the_purlin_carries_snow_with_services_and_wind():
    c, apart = cos(Portal.slope), 2.25 / cos(Portal.slope)
    q = 1.35 * (0.25 * apart + 0.18799) * c + 1.5 * (0.1 + Portal.snow * c) * apart * c
    q += 0.9 * (0.18 + 0.3) * Portal.q_p * apart
    assert result(shipped("warehouse"), "purlin_moment", "kNm") == pytest.approx(4.5 * q, rel=1e-4)


def test_the_folded_bracing_bends_the_frames_as_in_a_model_in_space():
    record = shipped("warehouse")
    frame, truss = values(record, "3"), values(record, "6")
    peer = braced_bay(18, 6.5, 6, 6, truss["q_d"], IPE("IPE550"), IPE("IPE400"), frame, truss)
    H = -frame["k_H"] * frame["F_U"]
    assert peer.thrust == pytest.approx(H, rel=0.01)
    assert peer.ridge_moment == pytest.approx(frame["F_U"] * 4.5 - H * 5 * Portal().edge, rel=0.01)
    folding = frame["delta_q"] - frame["delta_0"]
    assert peer.bow == pytest.approx(truss["delta_V"] + truss["delta_M"] + folding, rel=0.03)


def test_the_purlin_takes_the_forces_of_the_bracing():
    record, apart = shipped("warehouse"), 2.25 / cos(Portal.slope)
    found, frame, ridge = values(record, "1"), values(record, "3"), 5 * Portal().edge
    rubbed = 0.04 * (42 - 4 * ridge) * (18 / cos(Portal.slope) + 6.5) / 36
    lateral = 0.016 * (383.2 / 0.7465 + frame["N_Ed_R"] / 2)
    held = (frame["q_s"] + 1.5 * rubbed * Portal.q_p) * apart + lateral
    tied = held + 1.5 * (1.2 + 0.2) * Portal.q_p * 4.5 * ridge / 2
    stay = max(0.75 * lateral * 0.3865, 383.2 / 100)
    assert found["M_y_Ed"] == pytest.approx(found["M_Ed"] + stay + tied * 0.09, rel=1e-3)
    assert found["M_u"] == pytest.approx(-found["min M"] + stay + held * 0.09, rel=1e-3)


@pytest.mark.parametrize(
    ("key", "symbol", "expected", "tolerance"),
    [
        ("3", "M_Eck", -383.2, 0.005),
        ("3", "M_D", 154.5, 0.005),
        ("3", "N_S", -145.05, 0.005),
        ("3", "η_z,S", 0.959, 0.02),
        ("2", "M_y_Ed", -38.93, 0.001),
        ("6", "N_W", 52.32, 0.001),
        ("6", "N_D", 52.05, 0.001),
        ("11", "M_y_Ed", 12.17, 0.001),
        ("17", "H_s", 20.91, 0.001),
    ],
)
def test_a_model_made_recomputation_with_pynite_and_by_hand(key, symbol, expected, tolerance):
    assert values(shipped("warehouse"), key)[symbol] == pytest.approx(expected, rel=tolerance)


def test_the_frame_was_given_the_weight_of_purlins_and_eaves_struts():
    weight = 78.5e-4 * (5 * 23.95 + 26.36) * cos(Portal.slope) / 9
    assert values(shipped("warehouse"), "1")["g_Pf_vorh"] == pytest.approx(weight, rel=1e-3)


@pytest.mark.long
def test_the_sheeting_spans_as_far_as_the_purlins_lie_apart():
    assert values(prescribed_hall(), "14")["max l"] == pytest.approx(3.1)


def test_the_roof_bracing_agrees_with_a_solved_truss():
    found = values(shipped("warehouse"), "6")
    q, b = found["q_d"], found["b_V"]
    truss = Frame(Report().position("1", "Verband"))
    load = truss.case("q")
    for i in range(5):
        truss.node(f"o{i}", i * b * m, 6 * m)
        truss.node(f"u{i}", i * b * m, 0)
        truss.bar(f"P{i}", f"u{i}", f"o{i}", EA=E * kN / m**2 * found["A_P"] * cm**2)
        load.node(f"o{i}", q * b / (1 if 0 < i < 4 else 2) * kN)
    for i in range(4):
        for chord in "ou":
            truss.bar(f"{chord}-{i}", f"{chord}{i}", f"{chord}{i + 1}", EA=E * 84.46e-4 * kN)
        ends = (f"o{i}", f"u{i + 1}") if i < 2 else (f"u{i}", f"o{i + 1}")
        truss.bar(f"D{i}", *ends, EA=E * kN / m**2 * found["A_D"] * cm**2)
    truss.support("u0")
    truss.support("u4", "roller")
    solved = truss.solve()
    assert found["N_D"] * 1e3 == pytest.approx(solved.trial(normal_force("D0"), "q"))
    assert found["N_P"] * 1e3 == pytest.approx(-solved.trial(normal_force("P0"), "q"))
    middle = -1e3 * solved.trial(movement("o2", "uy"), "q")
    assert found["delta_V"] + found["delta_M"] == pytest.approx(middle, rel=0.005)


@pytest.mark.parametrize("record", [lambda: shipped("warehouse"), small_flat_hall])
def test_every_position_holds_and_is_well_used(record):
    for section in record().sections:
        checks = list(section.all(Check))
        assert all(check.ok for check in checks), section.title
        if section.key in tuple("123456789"):
            assert max(check.utilisation for check in checks) > 0.65, section.title


@pytest.mark.long
def test_another_site_brings_accidental_snow_and_passes_the_audit():
    record = small_flat_hall()
    assert values(record, "Last")["s_Ad"] == pytest.approx(2.3 * 0.65)
    snow = 0.8 * 2.3 * 0.65 * 4 * 6
    assert values(record, "7")["V_F_A1"] >= snow + values(record, "6")["F_U_s"] / 2 - 1e-9
    assert result(record, "rafter_depth", "mm") < 400
    assert audit(record).faults == []


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"roof_pitch": "1°"}, "roof_pitch"),
        ({"span": "50 m"}, "span"),
        ({"terrain": "Nordseeinsel"}, "terrain"),
    ],
)
def test_refusals(changes, message):
    with pytest.raises(CalcError, match=message):
        calculated("warehouse", **changes)


def test_a_prescribed_profile_may_be_written_as_engineers_do():
    record = prescribed_hall()
    assert [result(record, f"{part}_depth", "mm") for part in ("column", "rafter")] == [390, 450]


def test_the_footing_has_no_input_that_could_part_it_from_the_base():
    footing = next(s for s in shipped("warehouse").sections if s.key == "8")
    names = {entry.name for kind in (Input, Choice) for entry in footing.all(kind)}
    assert not names & {"8.concrete", "8.column_x", "8.column_y"}


def test_each_choice_says_why_the_next_weaker_one_fails():
    sections = {section.key: section.all(Selection) for section in shipped("warehouse").sections}
    assert {key: [one.taken for one in sections[key]] for key in "34567"} == {
        "3": ["IPE 550/IPE 400"],
        "4": ["M24 mit 25 mm", "4 mm"],
        "5": ["M20 mit 20 mm"],
        "6": ["HEA 120", "M20", "M20"],
        "7": ["M20 mit 15 mm"],
    }
    for one in (one for key in "34567" for one in sections[key]):
        assert one.taken == one.candidates[0] or one.weaker.utilisation > 1


@pytest.mark.parametrize("record", [lambda: shipped("warehouse"), small_flat_hall])
def test_every_force_is_taken_up_or_closed(record):
    path = LoadPath(record().sections)
    assert path.open == []
    assert uncounted(path) == []
    assert not any(flow.having("ended") for flow in path.flows)
    closed = {(flow.position, flow.support) for flow in path.flows if flow.having("closed")}
    assert closed == {("1", "A"), ("1", "B"), ("2", "Kopf")}  # the local peaks of wind
    left = [
        (s.role, p) for s in record().sections for p in s.all(Paragraph) if p.role == "not_checked"
    ]
    assert {role for role, _ in left} == {"preface"}
    assert all(": " in plain(item.text) for _, item in left)  # who supplies it


def test_the_loads_put_on_are_those_of_the_roof_and_reach_the_soil():
    record, c = shipped("warehouse"), cos(Portal.slope)
    balance, truss = Balance(LoadPath(record.sections)), values(record, "6")
    surplus = 4 * truss["F_U_s"] + 8 * truss["Delta_V_I"]
    assert balance.soil["S1"] / 1e3 == pytest.approx(42 * 18 * Portal.snow + surplus)
    door = 4.5 * values(record, "10")["g"]
    assert balance.put_on("Z") / 1e3 == pytest.approx(0.15 * 42 * 18 / c + door)
    assert balance.soil["Z"] - balance.put_on("Z") == pytest.approx(2e3 * door)  # on all six posts
    for name in ("G", "S1", "W5", "Wid", "T1"):
        assert balance.soil[name] == pytest.approx(balance.put_on(name), abs=1)


def test_the_wall_bracing_holds_its_share_of_the_wind_with_restraint_and_no_hole_play():
    found, rod = values(shipped("warehouse"), "6"), hypot(6, 6.5)
    # The gable's head moves out with 21 m of hall and up with its column; the rod grows too.
    stretch = 12e-6 * 15 * (21 * 6 / rod + 6.5 * 6.5 / rod - rod)
    restraint = E * 3.1416e-4 * stretch / rod * 6 / rod
    assert found["H_Te"] == pytest.approx(restraint, rel=1e-4)
    assert found["H_Ed"] == pytest.approx(1.5 * on_bracing(0.5, 1)[0] + 0.9 * restraint, rel=1e-3)
    assert "s_L" not in found


def test_the_head_of_a_gable_post_is_its_fork():
    found = values(shipped("warehouse"), "17")
    assert found["M_G"] == pytest.approx(0.016 * 38.93, rel=1e-3)
    plastic = (found["b_L"] - found["s_L"]) * found["t_L"] ** 2 / 4 * 235 / 1.1 / 1e6
    assert found["F_Ed"] / found["N_c_Rd_L"] + found["M_G"] / plastic <= 1


def test_warming_lifts_the_braced_foot_and_cooling_the_corner():
    record = shipped("warehouse")
    H, braced, corner = values(record, "6")["H_Te"], values(record, "8"), values(record, "19")
    assert [braced["V_Tew"], corner["V_Tek"]] == pytest.approx(2 * [-H * 6.5 / 6])
    assert [braced["H_y,Tew"], corner["H_y,Tek"]] == pytest.approx([-H, H])


def test_the_eaves_strut_bends_the_column_below_the_node():
    found = values(shipped("warehouse"), "3")
    assert found["M_z_Vs"] == pytest.approx(found["H_WV"] / 2 * 0.56 * 5.94 / 6.5)
    assert 5.94 / 6.5 - 0.02 < found["M_Vs"] / found["M_Eck"] < 5.94 / 6.5 + 0.02


def test_the_leg_beside_the_gussets_cut_out_is_a_cantilever():
    found = values(shipped("warehouse"), "16")
    H, l, t = 53_980 * 6 / hypot(6, 6.5), found["l_AF"], found["t_Kn"]
    sigma, tau = H * found["h_A"] / (t * l**2 / 4), H / (l * t)
    assert found["sigma_v_AF"] == pytest.approx(hypot(sigma, 3**0.5 * tau), 1e-3)
