"""The silo against a model-made recomputation in kN and m."""

import re
from math import asin, atan, ceil, cos, exp, log10, pi, radians, sin, sqrt, tan

import numpy as np
import pytest

from calcdoc import CalcError
from calcdoc.audit.recheck import audit
from calcdoc.record.balance import Balance, uncounted
from calcdoc.record.entries import Check, Named, Paragraph, Selection
from calcdoc.record.load_path import LoadPath
from calcdoc.record.plain import plain
from tests.projects.recomputing import failed_checks
from tests.support import assert_results, calculated, result, shipped

WHEAT = 9, 34, 30 * 1.12, 0.54, 1.11, 0.38 / 1.16, 0.5
MAIZE = 8, 35, 31 * 1.14, 0.53, 1.14, 0.36 / 1.24, 0.9
E_CM, F_CTM = 22e6 * 4.3**0.3, 300 * 35 ** (2 / 3)


def up(size):
    return ceil(size / 0.05 - 1e-9) * 0.05


def ring_forces(r, n):
    """Bending and torsion under a unit load, from the balance of a piece that begins mid-span."""
    phi = np.linspace(0, pi / n, 2001)
    arms = [np.trapezoid(np.sin(at - phi[: i + 1]), phi[: i + 1]) for i, at in enumerate(phi)]
    twists = [np.trapezoid(1 - np.cos(at - phi[: i + 1]), phi[: i + 1]) for i, at in enumerate(phi)]
    mid = twists[-1] / sin(pi / n)  # by symmetry there is no torsion over a column
    return r**2 * (arms[-1] - mid * cos(pi / n)), r**2 * max(mid * np.sin(phi) - twists)


def ring_footing(record, r, n, length, V, H):
    """V and H are the dead and the variable forces of a column, and H is without restraint."""
    c, b = (result(record, name, "m") for name in ("column_side", "footing_width"))
    steps = {e.symbol: e.value for s in record.sections for e in s.all(Named)}
    h, span = up(1.6 * c), 2 * pi * r / n
    assert result(record, "footing_length", "m") == pytest.approx(span)
    dead, rocking = 1.35 * V[0], 1.5 * V[2]
    N = dead + 1.5 * V[1] + rocking
    # A flank has the wind's push, but not its load.
    M = (N - rocking) * (steps["Delta_e_z"] / 100 + 0.03) - 1.35 * 25 * c**2 * length * 0.03
    M += (1.35 * H[0] + 1.5 * H[1]) * (length + h)
    sigma = (N / span + n * M / (pi * r**2)) / b + 1.35 * (25 * h + 19 * 0.5)
    used = {plain(c.title): c.utilisation for s in record.sections for c in s.all(Check)}
    assert used["Sohldruck"] == pytest.approx(sigma / 900, rel=1e-3)


def recomputed(record, d, h, beta, n, solid):
    gamma, repose, phi, K, a_K, mu, C_op = solid
    t, r, beta, phi = 0.3, d / 2, radians(beta), radians(phi)
    h_h, r_m, area = r / tan(beta), r + t / 2, pi * r**2

    def janssen(K):
        return gamma * r / (2 * mu) * (1 - exp(-h * 2 * K * mu / r))

    patch = 0.42 * C_op * (1 + 2 * 0.2**2) * (1 - exp(-1.5 * (h / d - 1)))
    p_he = janssen(K * a_K) * 1.15 * (1 + max(0.5 + 0.01 * d / t, 1) * patch)
    p_v = janssen(K / a_K) * a_K / K
    p_T, p_T_cone = 3 * 15e-5 * E_CM / (r / np.array([t, 0.35]) + 0.1 * E_CM / (gamma**1.5 * p_v))
    eps = atan(mu) + asin(sin(atan(mu)) / sin(phi))
    F_e = (1 + sin(phi) * cos(eps)) / (1 - sin(phi) * cos(2 * beta + eps))
    cone = 8.75 * pi * (r + 0.175 / cos(beta)) ** 2 / sin(beta) + 20
    weight = gamma * area * (h + h_h / 3)

    h_w, h_D = up(h + d * tan(radians(repose)) / 3 + 0.5), up(d / 20)
    b, h_R, roof = up(sqrt(weight / n / 3500)), int(d / n / 0.05 + 1e-9) * 0.05, pi * (r + t) ** 2
    a, below = (b - t) / 2 / tan(beta), h_h + 1.5
    slab = roof * (25 * h_D + 0.5) - 25 * h_D * pi * (0.55 * r) ** 2
    dead = slab + cone + 50 * pi * r_m * (t * h_w + b * h_R + (b + t) * a / 2)
    q_p = 1.7 * 0.39 * ((below + h_w + h_D) / 10) ** 0.37
    reynolds = (d + 2 * t) * sqrt(1600 * q_p) / 15e-6
    c_f = 1.2 + 0.18 * log10(0.01 / (d + 2 * t)) / (1 + 0.4 * log10(reynolds / 1e6))
    wind = c_f * q_p * (d + 2 * t)
    tilt = wind * (h_D + h_w + a + h_R) ** 2 / 2
    on_roof, wall, top = roof * (3.5 + 0.5 * 0.68), 50 * pi * r_m * t * h_w, h_w + h_D

    def on_column(V, moment):
        """With the lean, and the force by which an uneven settlement presses a rigid body."""
        places = np.arange(n) * 2 * pi / n
        plane = np.column_stack([np.ones(n), np.cos(places), np.sin(places)])
        sunk = np.eye(n)[0] / 4
        uneven = (sunk - plane @ np.linalg.lstsq(plane, sunk, rcond=None)[0])[0]
        return V / n * (1 + uneven) + 2 * (moment + V * (a + h_R) / 200) / (n * r_m)

    pile = gamma * tan(radians(repose)) * 0.1 * d * pi * r**3 / 3
    G = on_column(dead, (slab * top + wall * h_w / 2) / 200)
    F = on_column(weight, gamma * area * h**2 / 400 + pile)
    varying = F + on_column(on_roof, on_roof * top / 200) + 2 * tilt / (n * r_m)
    q_Ed = (1.35 * G + 1.5 * varying) * n / (2 * pi * r_m)
    bending, torsion = ring_forces(r_m, n)
    length, rocking = below - a - h_R + 0.5, 2 * tilt / (n * r_m)
    push, drift = wind * (below + top) / n + rocking / 200, (varying - rocking) / 200
    column = 25 * result(record, "column_side", "m") ** 2 * length
    restraint = 0.04 * (G + F)
    V = G + column, varying - rocking, rocking
    ring_footing(record, r_m, n, length, V, (G / 200, push + drift))
    decay = (3 * 0.96 / (r_m * t) ** 2) ** 0.25
    edge = 1.5 * (p_he + p_T) * r_m * ((a + h_R / 2) / decay + 1 / (2 * decay**2))
    sideways = 1.35 * (G / 200 + restraint) + 1.5 * (push + drift)
    twist = (sideways * (a + h_R) + (1.35 * G + 1.5 * varying) * 0.03) / 2
    normal = 1.35 * 8.75 * sin(beta) + 1.5 * (F_e * p_v + p_T_cone)
    hanging = 1.35 * cone + 1.5 * area * (p_v + gamma * h_h / 3 + p_T_cone)
    return {
        "stored_weight": (weight, "kN"),
        "column_stored_load": (F, "kN"),
        "column_dead_load": (G + column, "kN"),
        "bottom_stress": (p_v, "kN/m²"),
        "hoop_force": (1.5 * (p_he + p_T) * r, "kN/m"),
        "hopper_hoop_force": (normal * r / cos(beta), "kN/m"),
        "hopper_meridian_force": (hanging / (2 * pi * r * cos(beta)), "kN/m"),
        "ring_support_moment": (q_Ed * bending + edge + twist / tan(pi / n), "kNm"),
        "ring_torsion": (q_Ed * torsion + twist, "kNm"),
    }, 0.8 * p_he * r


def agrees(record, *inputs):
    expected, lasting = recomputed(record, *inputs)
    assert_results(record, {name: (*figure, 1e-5) for name, figure in expected.items()})
    assert failed_checks(record) == []
    assert 2 * result(record, "hoop_steel", "m²/m") * 500e3 / 1.15 >= expected["hoop_force"][0]
    return lasting


def test_shipped_silo():
    record = shipped("grain_silo")
    lasting = agrees(record, 11, 26, 35, 4, WHEAT)
    # Ø 14/10 at each face; single cracks, so the least strain and the shorter spacing apply.
    assert result(record, "hoop_steel", "cm²/m") == pytest.approx(pi * 0.49 / 0.1)
    steps = {e.symbol: e.value for s in record.sections for e in s.all(Named)}
    patch = 0.21 * (1 - exp(-1.5 * 15 / 11))
    lasting *= (1 + 1.5 * patch * (1 + 2 * steps["k_m"] / (0.18 * 5.5))) / (1 + 1.08 * patch)
    sigma = lasting / (2 * pi * 0.007**2 / 0.1) + 2e8 * 15e-5 / 0.3 * 0.24 / 0.6
    w_k = sigma * 14 / (3.6 * F_CTM) * 0.6 * sigma / 2e8
    assert result(record, "wall_crack_width", "mm") == pytest.approx(w_k)
    sized = [section for section in record.sections if section.role == "position"][:-1]
    for position in sized:  # the last one only verifies assumptions
        assert 0.7 <= max(c.utilisation for c in position.all(Check) if not c.detailing) <= 1


def test_all_load_reaches_the_soil_and_the_worst_column_stands_for_all():
    record = shipped("grain_silo")
    path = LoadPath(record.sections)
    assert (path.open, uncounted(path)) == ([], [])
    balance, expected = Balance(path), recomputed(record, 11, 26, 35, 4, WHEAT)[0]
    roof = pi * 5.8**2
    put_on = {"F": expected["stored_weight"][0], "Q": 3.5 * roof, "S": 0.68 * roof}
    put_on["Ex"] = 2 * 1.19 * 50 * pi * 3.025**2  # the pressure itself is in balance
    assert {name: balance.put_on(name) / 1000 for name in put_on} == pytest.approx(put_on)
    assert balance.soil["F"] / 1000 == pytest.approx(4 * expected["column_stored_load"][0])
    for name in "GFQS":
        (cause,) = (one for one in balance.causes if abs(one.sums[name]) > 1)
        assert (cause.kind, cause.positions) == ("position", ["4"])
        assert 0 < cause.sums[name] < 0.15 * balance.put_on(name)


def test_each_choice_of_bars_says_why_the_weaker_ones_fail():
    sections = [s for s in shipped("grain_silo").sections if s.key in "1234"]
    choices = [one for section in sections for one in section.all(Selection)]
    assert {one.title.split()[0].rstrip(",") for one in choices} == {
        "Stäbe",
        "Längsstäbe",
        "Bügel",
        "Seitenflächen",
        "Ringe",
        "Radialstäbe",
        "Anker",
    }
    for one in choices:
        assert (
            one.weaker.utilisation > 1
            if one.weaker
            else one.taken.startswith(("Ø\u00a08/", "Ø\u00a010/"))
        )


def test_what_is_not_checked_names_who_supplies_it():
    sections = shipped("grain_silo").sections
    left = [plain(p.text) for s in sections for p in s.all(Paragraph) if p.role == "not_checked"]
    others = "Firma|Fachplaner|Anlagenbauer|gutachter|[Hh]ersteller"
    assert left
    assert [text for text in left if not re.search(f": .*({others})", text)] == []


@pytest.mark.long
def test_another_silo():
    inputs = {"diameter": "12 m", "fill_height": "30 m", "hopper_angle": "30°", "columns": "5"}
    record = calculated("grain_silo", grain="Mais", **inputs)
    agrees(record, 12, 30, 30, 5, MAIZE)  # five pads would overlap
    assert audit(record).faults == []
    assert any("Kopfbolzen" in plain(p.text) for s in record.sections for p in s.all(Paragraph))


def test_a_rough_wall_relieves_the_hopper_and_the_snow_of_the_lowland_reaches_the_pads():
    inputs = {"wall_surface": "schalungsrau", "altitude": "20 m", "foundation": "Einzelfundamente"}
    record = calculated("grain_silo", **inputs)
    balance = Balance(LoadPath(record.sections))
    assert balance.put_on("A") / 1000 == pytest.approx(2.3 * 0.68 * pi * 5.8**2)
    assert balance.soil["A"] > balance.put_on("A")
    mu, K = 0.57 / 1.16, 0.54 / 1.11
    p_v = 9 * 2.75 / (K * mu) * (1 - exp(-26 * K * mu / 2.75))
    assert result(record, "bottom_stress", "kN/m²") == pytest.approx(p_v)
    assert record.ok


@pytest.mark.parametrize(
    ("inputs", "reason"),
    [
        ({"fill_height": "95 m"}, "Anwendungsbereich"),
        ({"diameter": "20 m", "fill_height": "50 m"}, "class 3"),
        ({"wall_thickness": "12 cm"}, "too thin"),
    ],
)
def test_refusals(inputs, reason):
    with pytest.raises(CalcError, match=reason):
        calculated("grain_silo", **inputs)


def test_a_full_layer_of_the_ring_beam_has_room_for_every_second_bar_lapped():
    ring = next(s for s in shipped("grain_silo").sections if s.key == "4")
    found = {e.symbol: e.value for e in ring.all(Named)}
    n, inside = found["n_St"], 135 - found["c_v_l"] / 5
    assert found["k_St"] == 2
    assert 37 / 2 <= n
    assert 2.5 * (n + (n + 1) // 2) + 2.5 * (n - 1) <= inside
