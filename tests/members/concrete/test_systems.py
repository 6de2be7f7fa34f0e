"""Slabs and beams on any system under any load. Expected values are model-made, in kN and m."""

import math

import pytest

from calcdoc import CalcError, Report
from calcdoc.codes.en1990 import DEAD, Action, Loads
from calcdoc.members.concrete import ColumnBars, Slab, concrete_beam, continuous_slab
from calcdoc.members.kit import BeamSystem, Load
from calcdoc.record.entries import Selection
from calcdoc.units import cm, deg, kN, kNm, m, mm
from tests.members.concrete.fibres import F_CD, F_YD, resistance
from tests.members.reading import designed

Q, W = Action("Q", "A"), Action("W", "wind")
AREA, LINE = kN / m**2, kN / m
F_BD = 2.25 * 0.7 * 0.3 * 25 ** (2 / 3) / 1.5 * 1e3


def beam(system, loads, **options):
    """30/50 weighs 3.75 kN/m."""
    return designed(concrete_beam, system, loads, 30 * cm, **{"h": 50 * cm} | options)


def words(page):
    return page.chosen.replace("\u00a0", " ")


def test_a_balcony_is_anchored_in_its_support_and_hands_its_moment_on():
    balcony = BeamSystem(cantilevers=(None, 1.8 * m))
    slab, page = designed(continuous_slab, balcony, Loads({Q: 4 * AREA}), top=(10 * mm, 15 * cm))
    assert slab.h.to_float(cm) == 16  # d = 180 / (0.4 · 35) = 12.9 cm
    M = (1.35 * 4 + 6) * 1.8**2 / 2
    A_s = page["erf A_s1,A"]
    assert resistance(1, 0.16, [(A_s, 0.135)]) == pytest.approx(M, rel=2e-3)
    length = 0.01 * F_YD / (4 * 0.7 * F_BD) * A_s / (math.pi * 0.005**2 / 0.15)
    assert f"in A obere Stäbe mit {math.ceil(100 * length)} cm verankert" in words(page)
    assert slab.supports["A"].M[DEAD].to_float(kNm / m) == pytest.approx(4 * 1.8**2 / 2)
    assert "unten" not in page.chosen
    assert page.ok


def test_a_fixed_end_gets_top_bars_and_the_other_a_bearing():
    _, page = beam(BeamSystem([6 * m], fixed=["A"]), Loads({DEAD: 26.25 * LINE}), bearing=30 * cm)
    assert (page["M_A"], page["M_1"]) == pytest.approx((-40.5e3 * 4.5, 40.5e3 * 36 * 9 / 128))
    assert resistance(0.3, 0.5, [(page["erf A_s1,A"], 0.457)]) == pytest.approx(182.25, rel=1e-3)
    assert "Verankerung, Lager B" in page.checks
    assert "in A obere Stäbe" in page.chosen


def test_a_fixed_inner_support_is_designed_for_its_worse_side():
    _, page = beam(BeamSystem([3 * m, 6 * m], fixed=["B"]), Loads({DEAD: 6.25 * LINE}))
    assert page["M_B"] == pytest.approx(-13.5e3 * 36 / 8)


def test_the_arm_that_carries_a_hinge_is_as_slender_as_a_cantilever():
    _, page = beam(BeamSystem([6 * m], fixed=["A"], hinges=[3 * m]), Loads({DEAD: 0.25 * LINE}))
    assert page["M_A"] == pytest.approx(-5.4e3 * (4.5 + 4.5))
    assert page.checks["Biegeschlankheit, Feld 1 bis G1"] == pytest.approx(3 / 0.457 / 14)


def test_a_spring_meets_the_uncracked_stiffness():
    system = BeamSystem([4 * m, 4 * m], springs={"B": 2000 * kN / m})
    made, page = beam(system, Loads({DEAD: 16.25 * LINE}))
    EI = 22e6 * 3.3**0.3 * 0.3 * 0.5**3 / 12
    B = 5 * 20 * 8**4 / (384 * EI) / (8**3 / (48 * EI) + 1 / 2000)
    assert made.supports["B"].V[DEAD].to_float(kN) == pytest.approx(B)
    assert "untere Stäbe über B durchlaufend" in page.chosen


def test_twins_share_their_load():
    def checks(count):
        loads = Loads({DEAD: 20 * count * LINE, Q: 10 * count * LINE})
        return beam(BeamSystem([5 * m, 4 * m], count=count), loads, bearing=24 * cm)[1].checks

    assert checks(2) == pytest.approx(checks(1))


def test_suction_puts_bars_on_top_and_anchors_them():
    _, page = designed(continuous_slab, [4 * m], Loads({W: -9 * AREA}), h=16 * cm)
    found = resistance(1, 0.16, [(page["erf A_s1,1,o"], 0.135)])
    assert found == pytest.approx((13.5 - 4) * 2, rel=2e-3)
    assert "in A und B obere Stäbe" in page.chosen


@pytest.mark.parametrize("left", [True, False])
def test_a_cantilever_that_hogs_most_away_from_its_root(left):
    places = (0, 1.5) if left else (6, 4.5)
    forces = (Loads({DEAD: F * kN}) for F in (40, -170))
    ends, name = ((2 * m, None), "Kl") if left else ((None, 2 * m), "Kr")
    points = zip((x * m for x in places), forces, strict=True)
    _, page = beam([4 * m], Loads(), cantilevers=ends, point_loads=points, h=None, bar=25 * mm)
    g = 25 * 0.3 * page["h"]
    assert page[f"M_{name},o"] == pytest.approx(-1350 * (60 + g * 1.125))
    assert page["V_A,li" if left else "V_B,re"] == pytest.approx(
        (1 if left else -1) * 1350 * (130 - 1.5 * g)
    )
    assert page.ok


def test_a_moment_in_the_span_stretches_both_faces():
    turning = Load("", {DEAD: 200 * kNm}, at=2 * m, direction="clockwise")
    _, page = beam([4 * m], turning)
    assert (page["M_1"], page["M_1,o"]) == pytest.approx((1350 * 107.5, -1350 * 92.5))
    assert "oben" in page.chosen


def test_lasting_uplift_cracks_a_span_whose_support_has_more_steel():
    loads = [Loads({DEAD: -23.75 * LINE}), Load("", {W: 150 * kN}, at=6 * m)]
    _, page = beam([5 * m], loads, cantilevers=(None, 1 * m))
    A = 20 * 6 * 2 / 5
    assert page["M_1,o,perm"] == pytest.approx(-1e3 * A**2 / 40)
    assert any("Feld 1 oben" in text for text in page.texts if text.startswith("Maßgebend:"))


def test_partial_and_trapezoidal_loads_on_a_slab():
    loads = [
        Load("Erde", {DEAD: 0 * AREA}, end_value={DEAD: 6 * AREA}),
        Load("Lager", {Q: 5 * AREA}, start=0 * m, end=2 * m),
    ]
    wall = iter([(1 * m, Loads({DEAD: 8 * LINE}))])
    slab, _ = designed(continuous_slab, [4 * m], loads, h=20 * cm, point_loads=wall)
    B = slab.supports["B"].V
    assert (B[DEAD].to_float(LINE), B[Q].to_float(LINE)) == pytest.approx((10 + 8 + 2, 2.5))


def test_tension_needs_steel_at_both_faces():
    pull = Load("", {DEAD: -200 * kN}, direction="compression")
    _, page = beam([5 * m], [Loads({DEAD: 16.25 * LINE}), pull])
    found = resistance(0.3, 0.5, [(page["erf A_s1,1,t"], 0.457)], -270)
    assert found == pytest.approx(27 * 25 / 8, rel=2e-3)
    assert page["erf A_s1,1,o,t"] == pytest.approx(135 / F_YD)
    assert page["F_Ed"] == pytest.approx(67.5e3 * page["cot theta_1"] / 2 + 270e3)


def test_compression_bows_a_slab():
    push = Load("", {DEAD: 200 * LINE}, direction="compression")
    _, page = designed(continuous_slab, [5 * m], push, h=20 * cm)
    creep = 1 + (0.475 - 5 * 12**0.5 / 0.2 / 150) * 2.5
    e = 5 / 400 + max(creep, 1) * F_YD / 2e8 / (0.45 * 0.169) * 25 / 8
    assert (page["l_0,y"], page["Delta_M"]) == pytest.approx((5, 270e3 * e), rel=1e-3)
    found = resistance(1, 0.2, [(page["erf A_s1,1,c"], 0.169)], 270)
    assert found == pytest.approx(6.75 * 25 / 8 + 270 * e, rel=3e-3)


def test_a_flight_of_stairs():
    stairs = BeamSystem([3 * m], slope=30 * deg)
    _, page = designed(
        continuous_slab, stairs, Load("", {Q: 3 * AREA}, direction="plan"), h=16 * cm
    )
    q = 1.35 * 4 / math.cos(math.pi / 6) + 4.5
    assert (page["M_1"], page["max N"]) == pytest.approx((q * 9e3 / 8, q * 1.5e3 / 2))
    assert page.checks["Biegeschlankheit, Feld 1"] == pytest.approx(12**0.5 / 0.135 / 35)
    assert page.ok


def test_a_beam_bent_both_ways_gets_a_cage():
    loads = [Loads({DEAD: 16.25 * LINE}), Load("", {W: 6 * LINE}, direction="across")]
    made, page = beam([5 * m], loads, bars=ColumnBars(3, 3, 20 * mm))
    A = 3 * math.pi * 1e-4
    R_y = resistance(0.3, 0.5, [(A, 0.043), (A, 0.457)])
    R_z = resistance(0.5, 0.3, [(A, 0.043), (A, 0.257)])
    used = next(v for title, v in page.checks.items() if title.startswith("Zweiachsige"))
    assert used == pytest.approx((27 / R_y + 9 / R_z) * 25 / 8, rel=3e-3)
    assert made.supports["A"].H_across[W].to_float(kN) == pytest.approx(15)
    with pytest.raises(CalcError, match="same bars all along"):
        beam([5 * m], loads, bottom=(3, 20 * mm))


def test_a_beam_that_can_buckle_sideways_is_a_strut():
    _, page = beam([6 * m], Load("", {DEAD: 400 * kN}, direction="compression"))
    assert page["l_0,z"] == pytest.approx(6, rel=1e-3)
    assert 0 < page.checks["Zweiachsige Biegung"] <= 1
    assert page.ok


def test_a_short_span_does_not_cap_the_depth():
    made, page = designed(concrete_beam, [6.5 * m, 1.2 * m], Loads({DEAD: 45 * LINE}), 30 * cm)
    assert made.h.si > 0.4
    assert page["cot theta_2"] <= 1.2
    assert "Netz mit 2,25" in page.chosen
    assert "in C obere Stäbe" in page.chosen  # that end lifts
    assert page.ok


def test_a_tee_as_a_cantilever():
    system, slab = BeamSystem(cantilevers=(2.5 * m, None)), Slab(16 * cm, [1 * m])
    _, page = beam(system, Loads({DEAD: 30 * LINE}), slab=slab)
    M = 1.35 * (30 + 25 * 0.3 * 0.34) * 2.5**2 / 2
    assert resistance(0.3, 0.5, [(page["erf A_s1,A"], 0.457)]) == pytest.approx(M, rel=1e-3)


@pytest.mark.parametrize(
    "name", ["Q188A", "Q257A", "Q335A", "Q424A", "Q524A", "Q636A", "R188A", "R335A", "R524A"]
)
def test_a_mesh_has_the_area_of_its_name(name):
    _, page = designed(continuous_slab, [2 * m], Loads(), h=14 * cm, bottom=name)
    assert page["vorh a_s,1"] * 1e6 == pytest.approx(int(name[1:4]), abs=0.6)
    assert f"unten {name}" in page.chosen
    assert page.ok


def test_the_lightest_mesh_of_a_series_is_chosen():
    def page(**meshes):
        loads = Loads({DEAD: 1.5 * AREA, Q: 2.3 * AREA})
        return designed(continuous_slab, [5 * m, 5 * m], loads, h=18 * cm, **meshes)[1]

    chosen = page(bottom="R", top="Q")  # 3.6 and 5.8 cm²/m
    assert "unten R424A (Feld 1, Feld 2); oben Q636A" in chosen.chosen
    assert chosen.ok
    assert not page(bottom="R335A").ok
    assert not page(top="R").ok


def test_every_pick_is_a_recorded_choice():
    report = Report(overrides={"1.span": "4,5 m"})
    pos = report.position("1", "Sturz")
    concrete_beam(pos, ["4 m"], Loads({DEAD: "40 kN/m"}), "24 cm", bearing="24 cm")
    titles = {one.title for one in report.record().sections[0].all(Selection)}
    ends = {"Stabende am Lager A", "Stabende am Lager B"}
    bars = {"Bewehrung Feld 1", "Bewehrung Enden"}
    assert titles == {"Höhe", "Bügel", "Bügelabstand", *bars, *ends}


@pytest.mark.parametrize(
    ("system", "loads", "options", "reason"),
    [
        (BeamSystem([4 * m], count=2), Loads(), {}, "per metre"),
        ([4 * m], Load("", {W: 1 * AREA}, direction="across"), {}, "across"),
        ([4 * m], Loads(), {"bottom": "Q333A"}, "Q335A"),
        ([4 * m], Loads(), {"bottom": 10 * mm}, "diameter, spacing"),
        ([4 * m], Load("", {DEAD: 0.3 * F_CD * 0.2 * LINE}, direction="compression"), {}, "column"),
    ],
)
def test_a_slab_refuses(system, loads, options, reason):
    with pytest.raises(CalcError, match=reason):
        designed(continuous_slab, system, loads, h=20 * cm, **options)


@pytest.mark.parametrize("cantilevers", [(None, 2 * m), (2 * m, None)])
def test_a_soft_restraint_lowers_the_tip_of_a_balcony(cantilevers):
    system = BeamSystem(cantilevers=cantilevers, springs={"A": 500 * kNm})
    loads = Loads({DEAD: 1.5 * AREA, Q: 4 * AREA})
    _, page = designed(continuous_slab, system, loads, h=18 * cm)
    sinking = (6 + 0.3 * 4) * 2**2 / 2 / 500 * 2
    used = next(used for title, used in page.checks.items() if "Auflagerdrehung" in title)
    assert used == pytest.approx(2 / 0.155 / page["lambda_d_lim"] + sinking / 0.02)


def test_spans_that_sag_across_a_spring_are_one_span():
    system = BeamSystem([5 * m, 5 * m], springs={"B": 100 * kN / m})
    _, page = designed(continuous_slab, system, Loads({DEAD: 1.5 * AREA}), h=30 * cm)
    used = page.checks["Biegeschlankheit, von A bis C"]
    assert used == pytest.approx(10 / 0.269 / page["lambda_d_lim"])
    assert page["K"] == 1


def test_a_span_on_a_soft_end_is_a_cantilever():
    system = BeamSystem([4 * m], fixed="A", springs={"B": 10 * kN / m})
    _, page = beam(system, Loads({DEAD: 0.25 * LINE}))
    assert page.checks["Biegeschlankheit, Feld 1 bis B"] == pytest.approx(4 / 0.457 / 14)


def test_twins_buckle_on_their_share_of_a_spring():
    def length(count):
        springs = {"A": count * 5000 * kNm}
        system = BeamSystem(cantilevers=(None, 2 * m), springs=springs, count=count)
        pressing = Load("N", {DEAD: count * 50 * kN}, direction="compression")
        return beam(system, [pressing])[1]["l_0,y"]

    assert length(2) == pytest.approx(length(1))


def test_a_slab_names_the_point_load_that_it_covers():
    loads = Loads({DEAD: 1 * AREA, Q: 2 * AREA})
    _, page = designed(continuous_slab, [4 * m], loads, h=18 * cm, bottom=(10 * mm, 20 * cm))
    spare = resistance(1, 0.18, [(math.pi * 0.005**2 / 0.2, 0.155)]) - 1.35 * 5.5 * 2
    assert 3 * 2 / 2 <= page["max Q_k"] / 1e3 <= spare / (1.5 * 4 / 3)
