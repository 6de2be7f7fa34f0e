"""The bridge against a model-made recomputation in kN and m, by the three-moment equation."""

import re
from itertools import permutations

import numpy as np
import pytest

from calcdoc import CalcError
from calcdoc.audit.recheck import audit
from calcdoc.record.balance import Balance, uncounted
from calcdoc.record.entries import Check, Named, Paragraph
from calcdoc.record.load_path import LoadPath
from calcdoc.record.plain import plain
from calcdoc.record.symbols import parse_symbol
from calcdoc.render.summaries import Listings
from tests.support import assert_results, calculated, result, shipped

STEP, PHI = 0.02, np.radians(35)


def shares(w, e, axles):
    """One axle, and the pressing and lifting line load, summed over thin strips."""
    y = np.arange(w / 2 + 2 - 0.0005, -w / 2 - 2, -0.001)
    eta, from_kerb = 0.5 + y / e, w / 2 - y
    pressing = np.select([from_kerb < 0, from_kerb < 3, from_kerb < 6], [3, 11.97, 6], 3)
    lifting = np.where(abs(y) < w / 2, 11.97, 3)
    axle = sum(Q * max(0.5 + (w / 2 - 1.5 - 3 * i) / e, 0) for i, Q in enumerate(axles))
    return axle, pressing @ np.maximum(eta, 0) / 1000, lifting @ np.minimum(eta, 0) / 1000


class Beam:
    def __init__(self, end, main, w, h, h_f, axles, settlement=0.005, f_ck=40):
        self.w, self.h, self.h_f, self.axles, self.sunk = w, h, h_f, axles, settlement
        b, e, d = w + 4, w - 1.6, h + 2
        self.q_p = 1.7 * 0.39 * ((6 + h) / 10) ** 0.37
        self.across = self.q_p * d * (2.4 - 1.1 * (b / d - 0.5) / 3.5)
        self.lift = 0.9 * self.q_p * b * (e / 2 + b / 4) / e
        self.wind = self.lift + self.across * d / 2 / e
        self.spans, self.places = (end, main, end), np.cumsum([0, end, main, end])
        self.x = np.arange(STEP / 2, self.places[-1], STEP)
        wings = w / 2 + 2 - 1.6
        area = 1.6 * h + wings * h_f
        inertia = (1.6 * h**3 + wings * h_f**3) / 3 - (1.6 * h**2 + wings * h_f**2) ** 2 / (
            4 * area
        )
        EI = 22e6 * (f_ck / 10 + 0.8) ** 0.3 * inertia
        self.GI_T = EI / inertia / 2.4 / 3 * 0.3 * (1.6 * h) ** 3 / (1.6**2 + h**2)
        self.g = 25 * area + 2.5 * w / 2 + 6.5 * 2 + 1.5
        self.axle, self.q, self.lifting = shares(w, w - 1.6, axles)
        inverse = np.linalg.inv(np.array([[2 * (end + main), main], [main, 2 * (end + main)]]) / 6)
        xi = [
            np.clip((self.x - a) / l, 0, 1) for a, l in zip(self.places, self.spans, strict=False)
        ]
        left = [l**2 * s * (1 - s) * (2 - s) / 6 for l, s in zip(self.spans, xi, strict=True)]
        right = [l**2 * s * (1 - s**2) / 6 for l, s in zip(self.spans, xi, strict=True)]
        self.supports = -inverse @ np.array([right[0] + left[1], right[1] + left[2]])
        warm = inverse @ np.full(2, EI * 1e-5 / h * (end + main) / 2)
        self.heat = np.array([12.3 * warm, -8 * warm])
        kinks = -np.diff(np.diff(np.eye(4)) / self.spans)
        self.settled = kinks @ inverse * EI * settlement

    def effects(self, weights, simple, sign=1):
        """Dead load and the adverse actions, for support moments times weights plus a line."""
        line = sign * (weights @ self.supports + simple)
        tandem = self.axle * max(line[60:] + line[:-60])
        lanes = (self.q * line[line > 0].sum() + self.lifting * line[line < 0].sum()) * STEP
        sinking = np.maximum(sign * self.settled @ weights, 0).sum()
        heat, area = (
            max(sign * self.heat @ weights),
            max(line[line > 0].sum(), -line[line < 0].sum()),
        )
        return self.g * line.sum() * STEP, tandem + lanes, heat, sinking, area * STEP

    def design(self, *question):
        dead, traffic, heat, sinking, area = self.effects(*question)
        weights, _, *sign = question
        lifted = self.lifted((sign or [1])[0] * weights).max()  # under half traffic
        rest = 1.35 * (dead + 0.8 * 0.6 * heat) + 1.5 * 0.6 * (sinking + self.wind * area)
        return rest + max(1.35 * traffic, 1.35 * traffic / 2 + 1.5 * 0.6 * lifted)

    def lifted(self, weights):
        """Each support in turn, by 10 mm."""
        return -0.01 / self.sunk * self.settled @ weights

    def couple(self, inner):
        """Of one bearing that sinks: two webs twist in each span beside it."""
        e = self.w - 1.6
        return sum(2 * self.GI_T * self.sunk / e / l for l in self.spans[: 1 + inner]) / e

    def reaction(self, inner):
        end, main, _ = self.spans
        s, t = self.x / end, (self.x - end) / main
        if inner:
            weights = np.array([-1 / end - 1 / main, 1 / main])
            return weights, np.where(s < 1, s, np.maximum(1 - t, 0))
        return np.array([1 / end, 0]), np.maximum(1 - s, 0)

    def moment(self, span, share):
        l, s = self.spans[span], (self.x - self.places[span]) / self.spans[span]
        simple = l * np.maximum(np.minimum(s * (1 - share), share * (1 - s)), 0)
        return self.design(np.array([1 - share, share] if span else [share, 0]), simple)

    def expected(self):
        end, main, _ = self.spans
        s, t = self.x / end, (self.x - end) / main
        from_left, from_right = np.where(s < 1, s, 0), np.where((t > 0) & (t < 1), 1 - t, 0)
        left, right = np.array([-1 / end, 0]), np.array([-1, 1]) / main
        fields = [max(self.moment(i, at) for at in np.arange(0.3, 0.7, 0.005)) for i in (0, 1)]
        shear = max(self.design(left, from_left), self.design(right, from_right))
        return {
            "girder_dead_load": (self.g, "kN/m"),
            "girder_axle_load": (self.axle, "kN"),
            "girder_lane_load": (self.q, "kN/m"),
            "end_span_moment": (fields[0], "kNm"),
            "main_span_moment": (fields[1], "kNm"),
            "support_moment": (self.design(np.array([1, 0]), 0, -1), "kNm"),
            "support_shear": (shear, "kN"),
        }, self.effects(left + right, from_left + from_right)[0]


def found(record, number, name):
    """The greatest utilisation of the checks with this title, or else the value of this symbol."""
    section = next(one for one in record.sections if one.key == number)
    used = [c.utilisation for c in section.all(Check) if plain(c.title) == name]
    named = (e.value for e in section.all(Named) if parse_symbol(e.symbol) == parse_symbol(name))
    return max(used) if used else next(named)


def cross_beam(beam):
    return 25 * 1.2 * (beam.h - beam.h_f) * (beam.w - 3.2) / 2


def slab(record, beam):
    l, t = beam.w - 1.6, 0.56 + beam.h_f
    best, first = 0, np.arange(-0.6, l, 0.01)
    for order in permutations(beam.axles):
        m = 0
        for i, Q in enumerate(order):
            fits = first + 2.5 * i + 2.2 <= l + 0.8
            for x in (np.clip(first + 2.5 * i + side, 0, l) for side in (0, 2)):
                b = t + 2.5 * x * (1 - x / l)
                m = m + fits * Q * np.minimum(x, l - x) / 2 / (b + np.minimum(b, 1.2))
        best = max(best, m.max())
    return {("1", "m_F_TS"): best}


def jacking(record, beam):
    L, e = sum(beam.spans), beam.w - 1.6
    braking = (360 + 0.1 * 11.97 * 3 * L) * (beam.h + 0.08) / beam.spans[0]
    tilt = beam.across * L * (beam.h + 2) / 2 / e
    weights, simple = beam.reaction(inner=True)
    dead, traffic, heat, sinking, area = beam.effects(weights, simple)
    dead += 25 * 1.2 * (beam.h - beam.h_f) * e / 2
    traffic += braking * (1 + (beam.w - 3) / e)
    jack = 1.35 * (dead + traffic / 2 + 0.8 * heat) + 0.9 * (beam.lift * area + 5 / 8 * tilt)
    jack += 1.5 * (sinking + beam.couple(inner=True) + beam.lifted(weights)[1])
    weights, simple = beam.reaction(inner=False)
    line = weights @ beam.supports + simple
    _, traffic, heat, sinking, area = beam.effects(weights, simple, -1)
    up = -1.1 * beam.g * line[line < 0].sum() * STEP + 0.9 * (beam.lift * (area + 0.3) + tilt / 2)
    up += 1.35 * ((traffic + braking - 0.6 * beam.lifting) / 2 + 0.48 * heat)
    up += 0.9 * (sinking + beam.couple(inner=False) - beam.lifted(weights)[1])
    down = 0.9 * (beam.g * (line[line > 0].sum() * STEP + 0.6) + cross_beam(beam))
    return {("2.4", "F_P_Ed"): jack, ("3", "Abheben beim Lagerwechsel, Lager A"): up / down}


def pier_and_footing(record, beam):
    """Under the fixed bearing, with traffic leading. The pier is too stocky to deflect."""
    girder, traffic, heat, sinking, area = beam.effects(*beam.reaction(inner=True))
    c, b_x, b_y = (result(record, n, "m") for n in ("pier_side", "footing_length", "footing_width"))
    L, wind, on_pier = sum(beam.spans), beam.across * girder / beam.g, 2.1 * beam.q_p * c * 6
    braking = (360 + 0.1 * 11.97 * 3 * L) / 2
    traffic += 2 * braking * (beam.h + 0.08) / beam.spans[0]
    gust = beam.lift * area + wind * (beam.h + 2) / 2 / (beam.w - 1.6)
    friction = 0.03 * (beam.g * (L / 2 + 0.6) + 2 * cross_beam(beam))
    sinking += beam.couple(inner=True)
    dead, shaft = girder + cross_beam(beam), 25 * c**2 * 6

    def forces(gamma, gamma_Q, below):
        V = gamma * (dead + traffic + 0.8 * heat) + gamma_Q * (sinking + 0.6 * gust)
        N, own = V + gamma * shaft, 0.6 * gamma_Q * on_pier * (3 + below)
        along = gamma * (braking + 0.8 * friction) + 0.6 * gamma_Q * beam.across * L / 8
        M_x = along * (6 + below) + own + 0.05 * V + N * 6.6 / 100 / 6**0.5
        return N, M_x, 0.6 * gamma_Q * wind * (6 + below) + own + N * c / 30

    own = 25 * b_x * b_y * c + 19 * 0.5 * (b_x * b_y - c**2)
    (N, M_x, M_y), (N_d, M_d, _) = forces(1, 1, c), forces(1.35, 1.5, 0)
    sigma = (N_d + 1.35 * own) / (b_x - 2 * M_x / (N + own)) / (b_y - 2 * M_y / (N + own))
    first_order = M_d - N_d * 6.6 / 100 / 6**0.5
    return {("4", "max N_Ed"): N_d, ("4", "M_e_y"): first_order, ("5", "Sohldruck"): sigma / 600}


def abutment(record, beam):
    """With traffic behind the heel: before the deck is there, and while all actions lift it."""
    sizes = "t_K", "t_W", "l_Sp", "l_F", "l_Fl"
    t_K, t, heel, toe, l = (found(record, "6", name) for name in sizes)
    H, B, h_K, K = 2.2 + beam.h + 1.8, beam.w + 4, beam.h + 0.48, 1 - np.sin(PHI)
    h, z = np.ceil(H / 0.35 - 1e-9) / 10, np.arange(0.0005, H, 0.001)
    passive = np.tan(np.pi / 4 + PHI / 2) ** 2
    earth = np.maximum(20 * K * z, np.minimum(20 * passive * z, 40)).sum() / 1000
    lanes = 11.97 * 3 + 6 * 3 + 3 * (B - 6)
    road = K * (2 * sum(beam.axles) / 5 + lanes) / B * H
    wings = 2 * l * (25 * t_K * (H - h + 1) / 2 + 14.5) / B
    displaced = 2 * t_K * heel * (H - h - (H - h - 1) * heel / l / 2) / B
    weight = 25 * ((heel + t + toe) * h + t * (H - h - h_K) + t_K * h_K) + wings
    weight += 20 * (heel * (H - h) - displaced) + 19 * toe * max(1.8 - h, 0)
    run = beam.spans[0] - result(record, "footing_length", "m") / 2 - toe - (t - t_K) / 2
    slope = (6 + 0.4 - 0.5 - 2.2) / run
    dead, traffic, heat, sinking, area = beam.effects(*beam.reaction(inner=False), -1)
    L, dead = sum(beam.spans), 0.6 * beam.g - dead + cross_beam(beam)
    traffic += (360 + 0.1 * 11.97 * 3 * L) * (beam.h + 0.08) / beam.spans[0]
    gust = beam.lift * area + beam.across * L * (beam.h + 2) / 4 / (beam.w - 1.6)
    sinking += beam.couple(inner=False)
    finished = weight + 2 * (dead - traffic - heat - sinking - gust) / B
    push = 1.35 * (earth + road)
    on_a_wing = 1.35 * K * (40 + 11.97) * l * (H - h + 1) / 2 / B
    turning = (360 + 0.1 * 11.97 * 3 * L) * (beam.w - 3) / 2 / L
    across = on_a_wing + (1.35 * turning + 1.5 * beam.across * L / 2) / B
    inclination = max(
        np.hypot(push, on_a_wing) / weight, np.hypot(push + 3 * 0.03 * dead / B, across) / finished
    )
    return {
        ("6", "Gleiten"): 1.1 * inclination / np.tan(PHI),
        ("6", "lambda_B"): (1 - slope / 2) ** 6,
    }


def agrees(record, beam):
    expected, bearing = beam.expected()
    expected["bearing_dead_load"] = bearing + cross_beam(beam), "kN"
    # The recomputation moves the axles in steps of 2 cm.
    assert_results(record, {name: (*figure, 1e-3) for name, figure in expected.items()})
    for part in (slab, jacking, pier_and_footing, abutment):
        for (number, name), figure in part(record, beam).items():
            assert found(record, number, name) == pytest.approx(figure, rel=5e-3), name


def test_shipped_bridge():
    record = shipped("road_bridge")
    agrees(record, Beam(17, 20, 8, 1.85, 0.45, (300, 200)))
    assert record.ok
    used = {plain(c.title): c.utilisation for s in record.sections for c in s.all(Check)}
    # No choice of bars mends these, so the sizes leave them a margin.
    for title in ("Abheben beim Lagerwechsel, Lager A", "Ermüdung des Betons, Strebe, Lager B"):
        assert 0.5 < used[title] < 0.92
    assert found(record, "5", "Sohldruck") < 0.96
    assert found(record, "6", "Gleiten, mit Drehung") < 0.95


def test_service_stresses_take_the_uncracked_restraint_and_the_young_concrete():
    record, beam = shipped("road_bridge"), Beam(17, 20, 8, 1.85, 0.45, (300, 200))
    dead, traffic, heat, sinking, area = beam.effects(np.array([1, 0]), 0, -1)
    steel, d = result(record, "support_steel", "m²") * 2e5 / (22e3 * 4.8**0.3), 1.85 - 0.157
    x = max(np.roots([1.6 / 2, steel, -steel * d]))
    rare = dead + traffic + 0.8 * heat + sinking + 0.6 * beam.wind * area
    sigma = 2 * rare / (1.6 * x * (d - x / 3))
    used = {plain(c.title): c.utilisation for s in record.sections for c in s.all(Check)}
    assert used["Betondruckspannung, Stütze B"] == pytest.approx(sigma / 24e3, rel=1e-3)
    frequent = [e.value for s in record.sections for e in s.all(Named) if e.symbol == "M_freq"]
    line = np.array([1, 0]) @ beam.supports
    tandem = beam.axle * -min(line[60:] + line[:-60])
    expected = dead + 0.75 * tandem + 0.4 * (traffic - tandem) + 0.5 * heat + sinking
    assert min(frequent) == pytest.approx(-expected, rel=1e-3)


def test_all_load_reaches_the_soil():
    record, beam = shipped("road_bridge"), Beam(17, 20, 8, 1.85, 0.45, (300, 200))
    path = LoadPath(record.sections)
    assert list(path.open) == []
    assert uncounted(path) == []
    balance = Balance(path)
    put_on = {
        "TS.max": 2 * (300 + 200),
        "UDL.max": 55.2 * (11.97 * 3 + 6 * 3 + 3 * 2 + 3 * 4),
        "W.max": 0.9 * beam.q_p * 12 * 55.2,
    }
    assert {name: balance.put_on(name) / 1000 for name in put_on} == pytest.approx(put_on)
    assert balance.soil["G"] == pytest.approx(balance.put_on("G"))
    assert balance.soil["G"] / 1000 > 2 * beam.g * 55.2
    # The traffic's greatest reactions are not concurrent.
    for name in put_on:
        assert balance.soil[name] > balance.put_on(name)


def test_what_is_not_checked_says_who_supplies_it():
    listed = Listings(shipped("road_bridge")).not_checked
    items = [item for _, text in listed for item in plain(text).split("; ")]
    assert len(items) >= 4
    assert [text for text in items if not re.search("Firma|Hersteller|gutachter", text)] == []


def test_the_piers_have_one_cage_with_the_least_bars_of_a_bridge():
    pier = next(one for one in shipped("road_bridge").sections if one.key == "4")
    chosen = " ".join(plain(p.text) for p in pier.all(Paragraph) if p.role == "chosen")
    ties = re.findall(r"Bügel Ø\s(\d+)/(\d+)", chosen)
    assert len(ties) == 2
    assert all(int(bar) >= 10 and int(spacing) <= 20 for bar, spacing in ties)
    assert (170 - 2 * 7.5) / (int(re.search(r"; (\d+)\sØ", chosen)[1]) / 4) <= 20


def test_the_seats_take_the_jacks_and_the_impact_on_the_deck():
    record = shipped("road_bridge")
    jack, wind = found(record, "2.3", "F_P_Ed"), 1.5 * 3.682 * 27 + 1.35 * 0.75 * 25.64
    assert found(record, "7", "T_P_A") == pytest.approx(jack / 4 + wind + 200, rel=1e-3)


def test_the_bearings_turn_with_the_cracked_girder():
    record = shipped("road_bridge")
    # A tandem at midspan of a beam that is clamped at its far end turns it by P l² / (32 EI).
    traffic = (2 * 351.6 * 17**2 / 32 + 47.6 * 17**3 / 48) / found(record, "2.2", "EI_ef_1")
    assert found(record, "7", "phi_A") > 1.35 * (found(record, "2.2", "phi_E") + traffic)


def test_the_side_bars_bear_the_fatigue_of_torsion():
    pull = 1.305 * 1.82 * 398.9 / (2 * (1.6 - 0.186) * (1.85 - 0.186))
    needed = found(shipped("road_bridge"), "2", "erf a_sl_fat")
    assert needed == pytest.approx(10 * pull / (162.5 / 1.15), rel=1e-3)


@pytest.mark.long
def test_a_longer_bridge_with_three_lanes():
    inputs = {"main_span": "27 m", "end_span_ratio": "0,75", "carriageway": "10 m"}
    record = calculated("road_bridge", **inputs, settlement="7 mm", concrete="C45/55")
    agrees(record, Beam(20.25, 27, 10, 2.5, 0.6, (300, 200, 100), settlement=0.007, f_ck=45))
    assert record.ok
    assert audit(record).faults == []


@pytest.mark.parametrize(
    ("inputs", "reason"),
    [({"web_inset": "2 m"}, "Doppelachse"), ({"web_width": "5 m"}, "too close")],
)
def test_refusals(inputs, reason):
    with pytest.raises(CalcError, match=reason):
        calculated("road_bridge", **inputs)
