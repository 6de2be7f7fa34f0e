"""The house against a model-made recomputation in kN and m, at its own site and at another."""

import math
import re
from functools import cache

import numpy as np
import pytest

from calcdoc import CalcError
from calcdoc.audit.recheck import audit
from calcdoc.record.balance import Balance, uncounted
from calcdoc.record.entries import Choice, Input, Paragraph
from calcdoc.record.load_path import LoadPath
from calcdoc.record.plain import plain
from calcdoc.render.load_path.diagram import left_out
from tests.projects import house_model as model
from tests.projects.house_model import EAVES, F_CD, F_MASONRY, GABLES, LASTING, G, design
from tests.support import calculated, result, shipped

NORTH = {
    "width": "10,4 m",
    "length": "9 m",
    "pitch": "22 deg",
    "storey_height": "3,1 m",
    "altitude": "20 m",
    "lowland": "ja",
    "wind_zone": "3",
    "friction_angle": "25 deg",
    "soil_stiffness": "20 MPa",
    "footing_depth": "1 m",
}
RELEASED_INPUTS = """width length storey_height pitch overhang wall_thickness footing_depth
    rafter_spacing beam_width soil_weight friction_angle roofing roof_lining attic_finishes
    floor_finishes masonry_weight wall_finishes partitions altitude snow_zone lowland wind_zone
    terrain concrete"""
RELEASED_RESULTS = """rafter_depth purlin_depth post_side slab_thickness beam_depth column_side
    pad_side eaves_footing_width gable_footing_width column_dead_load"""


@cache
def north():
    return model.House(calculated("house", **NORTH), q_b=0.47)


@pytest.fixture(params=["shipped", "north"], scope="module")
def house(request):
    return model.House(shipped("house"), q_b=0.39) if request.param == "shipped" else north()


def agrees(printed, recomputed, rel=1e-3):
    assert printed == pytest.approx(recomputed, rel=rel)


def is_cautious(printed, recomputed, at_most):
    assert 1 <= printed / recomputed <= at_most


def used(pos, start):
    return max(eta for title, eta in pos.checks.items() if title.startswith(start))


@pytest.mark.long
def test_snow_and_wind(house):
    loads, q_p, pitch = house.pos("Lastannahmen"), house.q_p, math.degrees(house.pitch)
    agrees(loads["s"] / 1e3, house.snow)
    agrees(loads["q_p"] / 1e3, q_p)
    agrees(loads["w_W,W2"] / 1e3, -1.4 * q_p)
    F, H, G_90, H_90 = (
        np.interp(pitch, [15, 30, 45], row)
        for row in ([0.2, 0.7, 0.7], [0.2, 0.4, 0.6], [-1.3, -1.4, -1.4], [-0.6, -0.8, -0.9])
    )
    B, L = house.B + house.wall_thickness, house.L + house.wall_thickness
    rim = min(L, 2 * house.ridge) / 10 / (B / 2)
    is_cautious(loads["w_D_m"] / 1e3, (rim * F + (1 - rim) * H + 0.3) * q_p, 1.1)
    e = min(B, 2 * house.ridge) / L
    mean = 0.1 * e * G_90 + 0.4 * e * H_90 - 0.5 * (1 - e / 2)
    is_cautious(loads["w_S_m"] / 1e3, (mean - 0.2) * q_p, 1.1)
    area = house.rafter_spacing * house.B / 2 / house.cos
    agrees(loads["w_S"] / 1e3, (-2 + (G_90 + 2) * math.log10(area) - 0.2) * q_p, 0.01)


def test_the_rafter_is_a_beam_with_an_overhang(house):
    pos, c, e = house.pos("Sparren"), house.cos, house.rafter_spacing
    l, a, b, h = house.B / 2 / c, house.overhang / c, pos["b"], pos["h"]
    g, _, s, _ = house.on_plan * e * c**2
    agrees(pos["w_M,perm"], g * l**2 * (5 * l**2 - 12 * a**2) / (32 * 11e6 * b * h**3))
    w = house.pos("Lastannahmen")["w_D"] / 1e3 * e
    M = design(np.array([g, 0, s, w])) * (l**2 - a**2) ** 2 / (8 * l**2)
    is_cautious(used(pos, "Knicken um y"), M / (b * h**2 / 6) / (24e3 / 1.3), 1.1)


def test_purlin_and_post(house):
    rafter, purlin, post = map(house.pos, ("Sparren", "Firstpfette", "Firstpfosten"))
    b, h, l, q = purlin["b"], purlin["h"], house.L / 2, design(house.on_purlin)
    f_m = (0.6 / h) ** 0.1 * 24e3 / 1.3
    bending = q * l**2 / 8 / (b * h**2 / 6) / f_m
    is_cautious(used(purlin, "Knicken um y"), bending, 1.03)  # with the gable's wind
    agrees(used(purlin, "Schub"), 1.5 * 5 / 8 * q * l / (b * h) / (2.5e3 / 1.3))
    slenderness = house.rise * math.sqrt(12) / post["b"] / math.pi * math.sqrt(21 / 7400)
    k = (1 + 0.2 * (slenderness - 0.3) + slenderness**2) / 2
    N_Rd = post["A"] * 21e3 / 1.3 / (k + math.sqrt(k**2 - slenderness**2))
    agrees(used(post, "Knicken"), design(house.post) / N_Rd)
    assert b >= 2 * rafter["l_A"]
    assert post["b"] >= max(b, purlin["l_A"])
    assert 1.25 * q * l / (b * (post["b"] + 0.06)) <= 1.75 * 2.5e3 / 1.3


def test_the_purlin_carries_the_gable_and_follows_the_column(house):
    purlin, ground, l = house.pos("Firstpfette"), house.pos("Setzungen"), house.L / 2
    agrees(purlin["N_W"] / 1e3, 0.8 * 1.4 * house.q_p * house.B * house.rise / 2)
    EI = 11.5e9 * purlin["b"] * purlin["h"] ** 3 / 12
    force = ground["Delta_s_B"] * 48 * EI / (2 * l) ** 3  # bends a simple beam as far
    agrees(ground["M_Z_d"], 1.5 * force * 2 * l / 4)


def test_anchors_straps_and_gable(house):
    plate, straps, tan = house.pos("Fußpfetten"), house.pos("Windrispen"), math.tan(house.pitch)
    suction = -house.pos("Lastannahmen")["w_S"] / 1e3
    under = (house.wall_wind(house.B)[0] - 0.2) * house.q_p
    H = 1.5 * (suction * house.B / 2 + (suction + under) * house.overhang) * tan
    agrees(plate["F_v_d"] / 1e3, H * 1.5 * plate["a"])  # two rafters may stand near one anchor
    D, E = house.wall_wind(house.L)
    triangle = house.B * house.rise / 2
    agrees(straps["F_W1"] / 1e3, (D - E) * house.q_p * triangle / 4)
    is_cautious(straps["Z_d"], 1.5 * math.sqrt(2) * straps["F_W1"], 1.5)  # the rafters' sway
    agrees(used(house.pos("Giebeldreieck"), "Ausfachung"), triangle / 16)
    agrees(house.pos("Giebeldreieck")["N_Edc"] / 1e3, design(house.purlin_end))
    # Each ring beam takes a quarter of the triangle's wind, most of it near the apex.
    M = 1.5 * 1.4 * house.q_p * triangle / 4 * house.B / 2 / house.cos / 7.8
    is_cautious(house.pos("Ringbalken")["M_Ed"] / 1e3, M, 1.5)


def test_the_stair(house):
    pos, M = house.pos("Treppe"), design(house.on_stair) * house.run**2 / 8
    agrees(pos["M_Ed"] / 1e3, M)
    is_cautious(pos["erf A_s1,u"], model.steel(M, 1, pos["d"]), 1.1)  # with the flight's tension


@pytest.mark.parametrize("level", ["upper", "lower"])
def test_a_slab_on_its_rigid_and_on_its_soft_girder(house, level):
    storey = getattr(house, level)
    pos, soft, rigid = storey.pos, storey.soft, storey.rigid
    for name in EAVES:
        agrees(pos[f"V_{name}_G"] / 1e3, storey.walls[name][0] + storey.rim * house.L, 0.01)
        agrees(pos[f"V_{name}_Q"] / 1e3, storey.walls[name][1], 0.01)
    load = 1.35 * storey.dead + 1.5 * sum(storey.imposed)
    over_column = -soft.moments(soft.solve(load), house.L / 2, house.B / 2, "x")[1]
    is_cautious(pos["max mu"] * pos["d"] ** 2 * F_CD, over_column, 1.08)  # this mesh is coarse
    w, y = rigid.solve(load), house.B / 2 + house.beam_width / 2 + 0.05
    shear = max(rigid.shear(w, x, y) for x in np.arange(1, house.L - 1, 0.1))
    agrees(used(pos, "Querkraft ohne") * pos["V_Rd_c"] / 1e3, shear, 0.06)


def test_the_lower_slab_sags_most_beside_the_stair(house):
    storey, soft = house.lower, house.lower.soft
    shapes = [soft.solve(load) for load in (storey.dead, *storey.imposed)]
    places = [np.kron(soft.x.at(house.L / 2), soft.y.at(y)) for y in soft.well[2:]]
    dead, *imposed = np.array(shapes) @ np.array(places).T
    agrees(storey.pos["w_el"], max(dead + 0.3 * np.maximum(imposed, 0).sum(axis=0)), 0.03)


def test_the_girder_is_stiffened_over_its_column_and_the_slab_bears_the_post(house):
    girder, (_, B, _, M) = house.pos("Stahlträger"), house.upper.beam
    agrees(-girder["M_y_Ed"] / 1e3, design(M), 0.03)
    agrees(girder["F_Ed"] / 1e3, design(B + house.post), 0.02)
    assert design(M) <= girder["M_y_Rd"] / 1e3 <= 235e3 * girder["W_pl_y"]
    assert "Steifen, Lager B" in girder.checks
    strength = house.pos("Firstpfosten")["A"] * F_CD
    agrees(used(girder, "Pressung der Decke"), design(house.post) / strength)


def test_the_concrete_beam(house):
    beam, M = house.pos("Unterzug"), design(house.lower.beam[3])
    agrees(-beam["M_B"] / 1e3, M, 0.03)
    required = model.steel(M, house.beam_width, beam["h"] - 0.08)
    agrees(beam["erf A_s1,B"], required, 0.03)
    rounded = M - design(house.lower.beam[1]) * house.pos("Stütze im Erd")["b"] / 8  # 5.3.2.2(4)
    least = model.steel(rounded, house.beam_width, beam["h"] - 0.08)
    assert least <= beam["vorh A_s,B"] < 1.3 * required


def test_the_concrete_beam_is_anchored_within_the_seat_that_is_built(house):
    beam, seat = house.pos("Unterzug"), house.pos("Trägerauflager im EG")
    anchored = beam["l_bd_dir"] / used(beam, "Verankerung") + beam["c_v"]
    assert anchored <= seat["A_b"] / house.beam_width * (1 + 1e-9)


def test_the_columns(house):
    for title, load in (("Ober", house.upper_column), ("Erd", house.lower_column)):
        pos = house.pos(f"Stütze im {title}")
        agrees(pos["N_Ed"] / 1e3, design(load), 0.02)
        M_Rd = model.moment_capacity(pos["b"], pos["vorh A_s"], pos["d_1"], pos["N_Ed"] / 1e3)
        agrees(pos["M_Rd,y"] / 1e3, M_Rd, 0.01)
        assert 0.02 * design(load) <= M_Rd
    free = house.storey_height + house.footing_depth - house.pos("Einzelfundament")["h"]
    assert free <= pos["l_0,y"] < free + 0.3


def test_the_beams_on_the_gables(house):
    """Beam and slab share what lies next to a seat in another way here, but the sum is one."""
    for level, storey in (("OG", house.upper), ("EG", house.lower)):
        pos = house.pos(f"Trägerauflager im {level}")
        together = (pos["F_G"] + storey.pos["V_Ost_G"]) / 1e3
        agrees(together, storey.beam[2, 0] + storey.walls["Ost"][0] + storey.rim * house.B, 0.02)
        assert storey.end_of_stiff_beam() < pos["N_Edc"] / 1e3
        agrees(pos["N_Rdc"] / 1e3, pos["A_b"] * pos["beta"] * F_MASONRY)


def test_the_eaves_walls(house):
    for name in EAVES:
        k, n = house.L / house.piers(name), house.at_eaves.copy()
        for level, storey in (("OG", house.upper), ("EG", house.lower)):
            pos, t = house.pos(f"Traufwand {name} im {level}"), house.wall_thickness
            n += storey.peak(name) + (house.wall * storey.clear + storey.rim) * G
            agrees(pos["n_Ed"] / 1e3, k * design(n), 0.03)
            Phi = min(1.6 - house.B / 12, 0.85 - 0.0011 * (0.9 * storey.clear / t) ** 2)
            agrees(pos["n_Rd"] / 1e3, (0.333 if level == "OG" else Phi) * F_MASONRY * t)
            w, pier = 1.5 * 1.4 * house.q_p, house.piers(name) / house.windows[name] / 2
            corner = t * math.sqrt(0.2 * 180 / 1.5 / (3 * w)) - t / 6
            w *= k - min(corner, storey.clear / 5) / pier
            agrees(pos["n_erf"] / 1e3, 3 * w * storey.clear**2 / 16 / (t - storey.clear / 300))


def test_the_corner_piers_are_held_down_by_what_reaches_them(house):
    """The Statik leaves out rim and lintel. Its mesh blurs the force where a slab leaves a wall."""
    for name in house.lengths:
        pos = house.pos(f"{'Trauf' if name in EAVES else 'Giebel'}wand {name} im OG")
        is_cautious(house.on_corner_pier(name), pos["n_P1_G"] / 1e3, 1.25)


def test_the_middle_piers_could_carry_their_whole_gable_walls(house):
    pier = 0.8 * house.B - 2 * house.window_width
    for name in GABLES:
        pos = house.pos(f"Giebelwand {name} im EG")
        assert design(house.on_strip(name)) / pier < pos["n_Ed"] / 1e3


def test_the_lintel(house):
    pos = house.pos("Stürze")
    n = max(design(house.upper.peak(name) + house.at_eaves) for name in EAVES)
    is_cautious(pos["M_1"] / 1e3, n * (house.window_width + pos["a"]) ** 2 / 8, 2)
    agrees(pos["erf A_s1,1"], model.steel(pos["M_1"] / 1e3, house.wall_thickness, pos["d"]), 0.01)


def test_the_wind_on_the_house_reaches_the_footings(house):
    t, height = house.wall_thickness, 2 * house.storey_height
    D, E = house.wall_wind(house.L)
    gable = (D - E) * house.q_p * (house.B + t) * np.array([height, house.rise / 2])
    agrees(house.pos("Aussteifung")["H_x_1"] / 1e3, gable.sum())
    D, E = house.wall_wind(house.B)
    pitch = math.degrees(house.pitch)
    roof = np.interp(pitch, [15, 30, 45], [0.2 + 0.4, 0.4 + 0.4, 0.6 + 0.2])  # zones H and I
    eaves = house.q_p * (house.L + t) * np.array([(D - E) * height, roof * house.rise])
    for name, H, lever in (("Süd", gable, house.rise / 3), ("West", eaves, house.rise / 2)):
        pos, arms = house.pos(f"Streifenfundament {name}"), np.array([height / 2, height + lever])
        is_cautious(pos["H_y_Sohle_W1"] / 1e3, H.sum() / 2, 1.25)  # with the wind's eccentricity
        is_cautious(pos["M_y_Sohle_W1"] / 1e3, H @ (arms + house.footing_depth) / 2, 1.35)


def test_the_pad_bears_and_settles(house):
    pad, side = house.pos("Einzelfundament"), house.pos("Stütze im Erd")["b"]
    b, h = pad["b_x"], pad["h"]
    own = 25 * b**2 * h + (house.footing_depth - h) * house.soil_weight * (b**2 - side**2)
    load = house.lower_column + own * G
    agrees(pad.checks["Grundbruch"], design(load) / model.bearing_capacity(house, b, b), 0.02)
    M = design(house.lower_column) * (b - side) / 8
    is_cautious(pad["erf a_s"], model.steel(M, b, pad["d"]) / b, 1.4)  # gathered in the middle
    settled = model.settlement(house, b, b, LASTING @ load / b**2)
    is_cautious(house.pos("Setzungen")["s_e_1"], settled, 1.1)  # its limit lies deeper


def test_the_strips_bear_the_real_walls(house):
    for number, (name, length) in enumerate(house.lengths.items(), 2):
        pos = house.pos(f"Streifenfundament {name}")
        b = pos["b"]
        load = (
            house.on_strip(name)
            + (25 * b * house.footing_depth * length + house.left_out(name)) * G
        )
        agrees(pos["V_Sohle_G"] / 1e3 * length, load[0], 0.02)
        settled = model.settlement(house, length, b, LASTING @ load / (b * length))
        is_cautious(house.pos("Setzungen")[f"s_e_{number}"], settled, 1.1)
        assert design(load) / model.bearing_capacity(house, length, b) < pos.checks["Grundbruch"]


def test_the_ground_slab_under_the_stair(house):
    """The soil's pressure is nearly that under a point load, by Westergaard."""
    pos, F = house.pos("Bodenplatte"), design(house.on_stair) * house.run / 2
    even = design(np.array([25 * pos["h"] + house.floor_finishes, model.IMPOSED, 0, 0]))
    point = F * house.stair_width * math.sqrt(15e6 / pos["D"]) / 8
    agrees(pos["sigma_Ed"] / 1e3, even + point, 0.03)


def test_fire(house):
    pos, column = house.pos("Brandschutz"), house.pos("Stütze im Erd")
    agrees(-pos["M_fi"] / 1e3, LASTING @ house.upper.beam[3], 0.03)
    N = np.array([1, 0.3, 0, 0.2]) @ house.lower_column
    agrees(pos["N_fi"] / 1e3, N, 0.02)
    R = 83 * (1 - N / (pos["N_Rd"] / 1e3)) + 1600 * (column["d_1"] - 0.03)
    R += 9.6 * (5 - house.lower_length) + 90 * column["b"]
    agrees(pos["R"] / 60, 120 * (R / 120) ** 1.8, 0.02)


def test_the_load_path_is_closed(house):
    path = LoadPath(house.record.sections)
    assert (path.open, uncounted(path)) == ([], [])
    straps = next(s.key for s in path.positions if plain(s.title) == "Windrispen")
    for flow in (flow for flow in path.flows if flow.component == "V" and flow.position != straps):
        closed = {one.force.case.name for one in flow.having("closed")}
        assert closed <= {"W3", "W4", "W5", "W6"}  # local peaks; the straps' forces are a couple


def test_the_balance_explains_what_reaches_the_soil(house):
    balance = Balance(LoadPath(house.record.sections))
    for name in ("G", "S", "Q", "W1", "W2"):
        surplus = balance.soil[name] - balance.put_on(name)
        assert surplus == pytest.approx(sum(c.sums.get(name, 0) for c in balance.causes), abs=1)
        assert -1e-6 < surplus / balance.put_on(name) < 0.07
    agrees(balance.soil["S"] / 1e3, house.snow * (house.B + 2 * house.overhang) * house.L)
    plan, well, flight = house.B * house.L, house.run * house.stair_width, house.on_stair
    agrees(balance.put_on("Q") / 1e3, model.IMPOSED * (3 * plan - 2 * well) + 2 * 3 * well)
    dead = house.lower_column[0] + house.pos("Einzelfundament")["G_F"] / 1e3
    dead += (25 * house.pos("Bodenplatte")["h"] + house.floor_finishes) * plan + flight[
        0
    ] * well / 2
    for name, length in house.lengths.items():
        strip = 25 * house.pos(f"Streifenfundament {name}")["b"] * house.footing_depth * length
        dead += house.on_strip(name)[0] + strip
    dead += sum(map(house.left_out, house.lengths))
    is_cautious(balance.put_on("G") / 1e3, dead, 1.01)
    is_cautious(balance.soil["G"] / 1e3, dead, 1.01)


def test_every_position_holds_and_what_is_chosen_is_well_used(house):
    assert house.record.ok
    assert 25 <= sum(section.role == "position" for section in house.record.sections) <= 35
    chosen = re.compile("Sparren|Firstpfette|Treppe|Decke|Stahltr|Stütze|Unterzug|.*fundament")
    for title in (plain(section.title) for section in house.record.sections):
        if chosen.match(title):
            assert max(filter(None, house.pos(title).checks.values())) > 0.7, title


def test_nothing_that_bears_load_is_left_unchecked(house):
    texts = (p for section in house.record.sections for p in section.all(Paragraph))
    left = [plain(p.text).split(",")[0] for p in texts if p.role == "not_checked"]
    assert left == ["Dachdeckung", "Bauzustände"]


def test_the_released_names_stay():
    record = shipped("house")
    inputs = {entry.name for section in record.sections for entry in section.all(Input | Choice)}
    assert set(RELEASED_INPUTS.split()) <= inputs
    assert set(RELEASED_RESULTS.split()) <= {one.name for one in record.results}


def test_the_results_are_those_of_the_positions(house):
    assert result(house.record, "slab_thickness", "m") == pytest.approx(house.lower.h)
    agrees(result(house.record, "column_dead_load", "kN"), house.lower_column[0], 0.02)


@pytest.mark.long
def test_the_lowland_adds_its_accidental_snow():
    soil = Balance(LoadPath(north().record.sections)).soil
    assert soil["A"] == pytest.approx(2.3 * soil["S"])
    assert audit(north().record).faults == []


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [
        ({"pitch": "80 deg"}, "pitch"),
        ({"friction_angle": "0 deg"}, "friction_angle"),
        ({"length": "5 m"}, "stair does not fit"),
        ({"width": "5 m", "window_width": "2 m"}, "no pier"),
    ],
)
def test_an_impossible_house_is_refused(inputs, cause):
    with pytest.raises(CalcError, match=cause):
        calculated("house", **inputs)


def test_the_diagram_leaves_out_what_only_checks():
    path = LoadPath(shipped("house").sections)
    titles = [section.title for section in path.positions if section.key in left_out(path)]
    assert titles == ["Anschlüsse des Daches", "Stürze", "Setzungen"]
