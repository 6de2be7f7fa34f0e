"""A timber floor joist. Change it into your own project, then run `calcdoc build` on this file."""

from calcdoc import Report, Standard, Text
from calcdoc.drawing import Drawing
from calcdoc.units import MPa, cm, kN, kNm, m, mm

EC0 = Standard("DIN EN 1990", "Grundlagen der Tragwerksplanung, mit Nationalem Anhang", "2010-12")
EC5 = Standard("DIN EN 1995-1-1", "Bemessung von Holzbauten, mit Nationalem Anhang", "2010-12")
EN338 = Standard("DIN EN 338", "Bauholz für tragende Zwecke, Festigkeitsklassen", "2016-07")


def calculate(report: Report) -> None:
    report.cover("Holzbalkendecke", number="2026-001", client="Musterbau GmbH")

    preface = report.preface()
    preface.text("Nachgewiesen werden die Balken einer Wohnraumdecke in der Nutzungsklasse 1.")
    preface.not_checked("Schwingungen, Brandschutz, die Schalung und die tragenden Wände.")

    loads = report.loads()
    d = loads.input("screed", 5 * cm, "d", "Dicke des Estrichs", above=0)
    gamma = loads.input("screed_weight", 22 * kN / m**3, "gamma", "Wichte des Estrichs", above=0)
    g_0 = loads.input("floor_load", "0,65 kN/m²", "g_0", "Belag, Schalung und Balken", above=0)
    g_k = loads.load_table(
        "g_k", [("Estrich", d * gamma), ("übriger Aufbau", g_0)], kN / m**2, "ständige Last"
    )
    q_k = loads.input("imposed_load", 2 * kN / m**2, "q_k", "Nutzlast", at_least=0)

    joist = report.position("1", "Deckenbalken")
    joist.heading("System")
    l = joist.input("span", 4.2 * m, "l", "Stützweite", above=0)
    e = joist.input("spacing", 62.5 * cm, "e", "Balkenabstand", above=0)
    b = joist.input("width", 10 * cm, "b", "Breite", above=0)
    h = joist.input("depth", 22 * cm, "h", "Höhe", above=0)
    l_A = joist.input("bearing", 10 * cm, "l_A", "Auflagerlänge", above=0)

    joist.heading("Einwirkungen")
    gamma_G = joist.constant("gamma_G", 1.35, "ständige Einwirkung", source=EC0(table="A.1.2(B)"))
    gamma_Q = joist.constant("gamma_Q", 1.5, "Nutzlast", source=EC0(table="A.1.2(B)"))
    q_d = (gamma_G * g_k + gamma_Q * q_k) * e
    q_d = joist.step("q_d", q_d, kN / m, "Bemessungslast", source=EC0(eq="6.10"))

    system = Drawing()
    system.line((0, 0), (l, 0), pen="thick")
    system.support((0, 0))
    system.support((l, 0), "roller")
    system.line_load((0, 0), (l, 0), Text("{q:eq}", q=q_d))
    system.dimension((0, 0), (l, 0), distance=-12)
    joist.figure(system, "System und Bemessungslast")

    joist.heading("Schnittgrößen")
    M_d = joist.step("M_d", q_d * l**2 / 8, kNm, "Feldmoment")
    V_d = joist.step("V_d", q_d * l / 2, kN, "Querkraft und Auflagerkraft")

    joist.heading("Bemessung")
    f_mk = joist.constant("f_m_k", 24 * MPa, "Biegefestigkeit C24", source=EN338(table="1"))
    f_vk = joist.constant("f_v_k", 4 * MPa, "Schubfestigkeit", source=EN338(table="1"))
    f_ck = joist.constant("f_c_90_k", 2.5 * MPa, "Querdruckfestigkeit", source=EN338(table="1"))
    E = joist.constant("E_0_mean", 11000 * MPa, "Elastizitätsmodul", source=EN338(table="1"))
    k_mod = joist.constant("k_mod", 0.8, "mittlere Lastdauer", source=EC5(table="3.1"))
    k_def = joist.constant("k_def", 0.6, "Kriechen", source=EC5(table="3.2"))
    k_cr = joist.constant("k_cr", 0.5, "Risse im Vollholz", source=EC5("6.1.7"))
    psi_2 = joist.constant("psi_2", 0.3, "Wohnräume", source=EC0(table="A.1.1"))
    gamma_M = joist.constant("gamma_M", 1.3, "Vollholz", source=EC5("2.4.1"))
    joist.material("Nadelholz C24", "Deckenbalken", f_mk, E)
    f_md = joist.step("f_m_d", k_mod * f_mk / gamma_M, MPa, "Festigkeit", source=EC5(eq="2.14"))
    W = joist.step("W_y", b * h**2 / 6, cm**3, "Widerstandsmoment")
    I = joist.step("I_y", b * h**3 / 12, cm**4, "Flächenmoment 2. Grades")
    sigma = joist.step("sigma_m_d", M_d / W, MPa, "Biegespannung")
    w = joist.step("w_inst", 5 * (g_k + q_k) * e * l**4 / (384 * E * I), mm, "Anfangsdurchbiegung")
    tau = joist.step("tau_d", 1.5 * V_d / (k_cr * b * h), MPa, "Schubspannung")
    pressure = joist.step("sigma_c_90_d", V_d / (b * l_A), MPa, "Pressung, ohne Ausbreitung")
    w_qs = joist.step("w_qs", w * (g_k + psi_2 * q_k) / (g_k + q_k), mm, "quasi-ständiger Anteil")

    joist.heading("Nachweise")
    joist.text("Die Schalung hält die Balken gegen Kippen.")
    joist.check(sigma <= f_md, "Biegung", source=EC5("6.1.6"))
    joist.check(tau <= k_mod * f_vk / gamma_M, "Schub", source=EC5("6.1.7"))
    joist.check(pressure <= k_mod * f_ck / gamma_M, "Auflagerpressung", source=EC5("6.1.5"))
    joist.check(w <= l / 300, "Anfangsdurchbiegung", source=EC5("7.2"))
    joist.check(w + k_def * w_qs <= l / 200, "Enddurchbiegung", source=EC5("7.2"))
    joist.check((1 + k_def) * w_qs <= l / 300, "Durchhang", source=EC5("7.2"))
    joist.chosen("Nadelholz C24, {b:bare cm}/{h:cm}, Abstand {e}", b=b, h=h, e=e)

    report.result("moment", M_d)
    report.result("deflection", w)
