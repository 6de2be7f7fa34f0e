"""Steel straps that cross in both planes of a duopitch roof and brace it along its ridge."""

from calcdoc.classes import dataclass
from calcdoc.codes import en1995 as ec
from calcdoc.codes._common import rounded_up
from calcdoc.codes.en1990 import DEAD, Forces, Loads, hand_on
from calcdoc.codes.en1993._rules import EC3, GAMMA_M0, GAMMA_M2
from calcdoc.codes.en1995 import fasteners
from calcdoc.codes.en1995.panels import STABILISING
from calcdoc.codes.en1995.shear_planes import Layer, ShearPlane
from calcdoc.drawing import Drawing
from calcdoc.engine.expr import Expr, Value
from calcdoc.engine.functions import cos, maximum, minimum, sin, sqrt, tan
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError
from calcdoc.members import kit
from calcdoc.members.kit import Plain
from calcdoc.members.timber._design import own_weight
from calcdoc.members.timber_bracing._struts import check_contact, check_member, magnitudes, pressing
from calcdoc.members.timber_bracing.parts import Bracing, Rafters, Roof, Strap
from calcdoc.members.timber_joints import Connector, Nail, Wood, _recorded
from calcdoc.members.timber_joints._demands import Acting, Demands, listed
from calcdoc.members.timber_joints.connectors import fasten, product
from calcdoc.units import MPa, cm, deg, kN, kNm, m, mm

_STRAP, _BLOCKING = Strap(), Wood(8 * cm, 12 * cm)
_AREA = kN / m**2


def wind_straps(
    pos: Position,
    roof: Roof,
    rafters: Rafters,
    wind: Loads,
    loads: Loads,
    *,
    strap: Strap = _STRAP,
    number: int | None = None,
    run: Plain | None = None,
    blocking: Wood = _BLOCKING,
    anchor: Connector | None = None,
    service_class: int = 2,
) -> Bracing:
    """A cross of straps in each roof plane, from the ridge to the eaves over a `run` along them.

    `wind` acts along the ridge on both gables together: per area of a gable triangle, or as the
    whole force that reaches the roof. `loads` press on the roof per area of its plan, without the
    rafters' weight. A `number` of straps lie side by side. One plane hands on at the foot A of the
    pulled strap and at the foot B of the rafter under its head.
    """
    pos.heading("System und Einwirkungen")
    pos.text(
        "In jeder Dachfläche kreuzen sich Rispenbänder zwischen First und Traufe; es trägt nur das "
        "gezogene. Der Sparren unter seinem oberen Ende und Füllhölzer längs des ganzen Firsts "
        "schließen das Fachwerk. Die Lattung koppelt die Sparren."
    )
    plane = _plane(pos, roof, rafters, run, service_class)
    block = _recorded.single(pos, "blocking", blocking, ("Füllholz", "F"), service_class)
    band = _band(pos, strap)
    made = None if anchor is None else product(pos, "anchor", anchor)
    W = _wind(pos, plane, wind)
    section = plane.rafter.section(pos)
    q = pressing(listed(pos, "loads", loads, ("q", _AREA, "Dachlast")))
    g = own_weight(pos, section) / (plane.e * cos(plane.pitch))
    q += Loads({DEAD: pos.step("g_Sp", g, _AREA, "Sparren je Grundfläche")})
    pos.figure(plane.drawing(), "System", height=42)

    pos.heading("Kräfte im Fachwerk einer Dachfläche")
    N, M = plane.rafter_forces(pos, purlin=roof.purlin)
    share = plane.stabilising(pos, section, N, M)
    F = (magnitudes(W) + q * share).recorded(pos, "F", kN, "am First")
    k_Z = pos.step("k_Z", sqrt(plane.s**2 + plane.a**2) / plane.a, "", "Band je Kraft am First")
    k_D = pos.step("k_D", plane.s / plane.a, "", "Sparren je Kraft am First")

    pos.heading("Nachweise")
    pulled = Demands.of(pos, {"Z_d": (F * k_Z, kN, "Zug im Band")})
    numbers = range(1, 5) if number is None else [_recorded.whole("number", number)]
    options = {f"{n} je Richtung": n for n in numbers}
    number = kit.choose(pos, "Bänder", options, lambda trial, n: band.verify(trial, n, pulled))
    n = band.verify(pos, number, pulled)
    nails = band.nail(pos, n, block, pulled)
    _check_struts(pos, plane, block, F, (F * k_D + q * N, q * M))

    tip = pos.step("k_V", k_D * sin(plane.pitch), "", "lotrecht je Kraft am First")
    out = pos.step("k_H", k_D * cos(plane.pitch), "", "quer zur Traufe je Kraft am First")
    if made is not None:
        pos.text(
            "Ein Anschluss wie an der Traufe hält das Band auch am First. Ein weiterer hält bei B "
            "den Fuß des Sparrens, der mit derselben Kraft nach außen schiebt."
        )
        held = fasten(pos, Forces(-F * tip, F * out, H_across=F), made, block.mat, range(1, 5))
    pos.heading("Auflagerkräfte")
    pos.text("Die Seitenlast der Sparren bleibt im Dach; weiter geht der Wind einer Dachfläche.")
    size = magnitudes(W)
    feet = {"A": Forces(-size * tip, size * out, H_across=W), "B": Forces(size * tip, -size * out)}
    supports = hand_on(pos, feet, put_on=Loads())
    pos.note(
        "Die Bänder sind zu spannen und auf jeden Sparren zu nageln. Die Sparren sind am First "
        "paarweise zug- und druckfest zu verbinden."
    )
    pos.not_checked("Der zug- und druckfeste Anschluss der Giebel an das Dach.")
    text = f"je Dachfläche und Richtung {number} × Rispenband "
    chosen = text + Text("{b:mm bare} × {t:mm}, je Ende {n} ", b=band.b, t=band.t, n=nails)
    chosen += band.fastening.label + "; Füllhölzer " + block.summary
    if made is None:
        Z = pulled.greatest(pos, "Z_d")
        pos.not_checked("Die Verankerung der Endhölzer an First und Traufe für {Z:.1}.", Z=Z)
        pos.not_checked("Der Fuß des Sparrens unter dem Kopf eines Bands für dessen Schub.")
    else:
        chosen += f"; je Endholz und je Fuß eines Sparrens am Bandkopf {held} × {made.name}"
    pos.chosen(chosen)
    return Bracing(supports, number=number, force=F * k_Z)


@dataclass(frozen=True)
class _Plane:
    """One side of the roof: `l` wide in plan, `s` on its slope and `L` long. `span` is in plan."""

    rafter: _recorded.Piece
    e: Value
    pitch: Value
    l: Value
    s: Value
    L: Value
    a: Value
    span: Value

    def rafter_forces(self, pos: Position, *, purlin: bool) -> tuple[Value, Value]:
        """The mean axial force and the moment of a simple span, for a load of 1 per area."""
        alpha, area = self.pitch, self.e * self.l
        N = area * sin(alpha) / 2 if purlin else area / sin(alpha)
        text = "Längskraft je Dachlast" + ("" if purlin else ", mit Dachschub")
        M = self.e * self.span**2 / 8
        return pos.step("A_N", N, m**2, text), pos.step("V_M", M, m**3, "Moment je Dachlast")

    def stabilising(self, pos: Position, section: ec.Section, N: Value, M: Value) -> Value:
        """Half of the side load reaches the ridge, and half of a lean of 1/200."""
        free = self.span / cos(self.pitch) + 2 * section.h
        k_crit = ec.stability(pos, section, l_ef=free).k_crit
        chord = N if k_crit is None else N + (1 - k_crit) * M / section.h
        area = ((self.L / self.e + 1) * chord / 30 + self.L * self.l / 200) / 2
        text = "Seitenlast und Schiefstellung am First, je Dachlast"
        return pos.step("A_S", area, m**2, text, source=STABILISING)

    def drawing(self) -> Drawing:
        drawing = Drawing("Dachfläche in wahrer Größe, Maße in m")
        L, s, a, e = self.L.si, self.s.si, self.a.si, self.e.si
        count = max(1, round(L / e))
        for i in range(count + 1):
            drawing.line((L * i / count, 0), (L * i / count, s), pen="thin")
        drawing.line((0, 0), (L, 0))
        drawing.line((0, s), (L, s), pen="thick")
        x = (L - a) / 2
        drawing.line((x, 0), (x + a, s), (x + a, 0), pen="thick")
        drawing.line((x + a, 0), (x, s), pen="dashed")
        drawing.arrow((0, s), (1, 0), Text("$F$"))
        drawing.label((x, 0), "A", "s")
        drawing.label((x + a, 0), "B", "s")
        drawing.label((L / 2, s), "First", "n")
        drawing.chain("x", sorted({round(x, 4) for x in (0, x, x + a, L)}), 0, distance=-9)
        drawing.chain("y", [0, s], L, distance=6)
        return drawing


def _plane(
    pos: Position, roof: Roof, rafters: Rafters, run: Plain | None, service_class: int
) -> _Plane:
    _recorded.expect("roof", roof, Roof)
    _recorded.expect("rafters", rafters, Rafters)
    given = kit.Given(pos)
    B = given("roof.width", roof.width, "B", m, "Breite", at_least=2 * m, at_most=20 * m)
    L = given("roof.length", roof.length, "L", m, "Länge", at_least=2 * m, at_most=40 * m)
    alpha = given(
        "roof.pitch", roof.pitch, "alpha", deg, "Neigung", at_least=10 * deg, at_most=65 * deg
    )
    rafter = _recorded.single(pos, "rafters", rafters.section, ("Sparren", "Sp"), service_class)
    e = given("rafters.spacing", rafters.spacing, "e", m, "Sparrenabstand", above=rafter.b)
    l = span = pos.step("l", B / 2, m, "halbe Breite")
    if rafters.span is not None:
        span = given("rafters.span", rafters.span, "l_F", m, "längstes Feld", above=0, at_most=l)
    s = pos.step("s", l / cos(alpha), m, "Sparrenlänge")
    run = minimum(s, L) if run is None else run
    a = given("run", run, "a", m, "Ausladung der Bänder", at_least=minimum(s / 2, L), at_most=L)
    return _Plane(rafter, e, alpha, l, s, L, a, span)


def _wind(pos: Position, plane: _Plane, wind: Loads) -> Loads:
    """At the ridge of one plane."""
    if not isinstance(wind, Loads) or not any(F.si for F in wind.values()):
        raise CalcError("Give the wind on the gables by action, as in Loads({wind: w}).")
    if all(F.dimension == kN.dimension for F in wind.values()):
        return listed(pos, "wind", wind, ("W", kN, "Wind längs, ganzes Dach")) / 2
    w = listed(pos, "wind", wind, ("w", _AREA, "Druck und Sog auf die Giebel"))
    pos.text("Die Hälfte des Giebeldreiecks stützt sich auf das Dach, angesetzt am First.")
    return w * pos.step("A_W", plane.l**2 * tan(plane.pitch) / 4, m**2, "Anteil einer Dachfläche")


def _check_struts(
    pos: Position, plane: _Plane, block: _recorded.Piece, F: Loads, own: tuple[Loads, Loads]
) -> None:
    """`own` are the axial force and the moment of the rafter under the strap's head."""
    rafter, e = plane.rafter.section(pos), plane.e
    forces = {
        "N_d": (own[0], kN, "Sparren, mit Dachlast"),
        "M_d": (own[1], kNm, "als Einfeldträger"),
    }
    held = ec.stability(pos, rafter, l_y=plane.span / cos(plane.pitch))
    check_member(pos, Demands.of(pos, forces), rafter, held, "Sparren am Band")
    ridge = Demands.of(pos, {"N_d": (F, kN, "Druck im Füllholz")})
    cut = block.section(pos)
    check_member(pos, ridge, cut, ec.stability(pos, cut, l_y=e, l_z=e), "Füllholz")
    area = pos.step("A_ef", block.b * minimum(block.h, rafter.h), cm**2, "Kontakt am Sparren")
    contact = ec.Bearing(rafter.mat, area, pos.step("k_c_90", 1, "", "ohne Erhöhung"), None)
    check_contact(pos, ridge, "N_d", contact, "Sparren am Füllholz")


@dataclass(frozen=True)
class _Band:
    b: Value
    t: Value
    Z_Rd: Value
    f_u: Value
    fastening: _recorded.Fastening

    def verify(self, pos: Position, number: int, pulled: Demands) -> Value:
        n = pos.step("n_B", number, "", "Bänder nebeneinander, gewählt")

        def check(acting: Acting) -> None:
            acting.pos.check(acting["Z_d"] <= n * self.Z_Rd, "Zug im Band", source=EC3("6.2.3"))

        pulled.govern(pos, check)
        return n

    def nail(self, pos: Position, n: Value, block: _recorded.Piece, pulled: Demands) -> Value:
        """How many nails one end of a strap needs."""
        pin, length = self.fastening.pin, self.fastening.length
        assert length is not None
        t_pen = pos.step("t_pen", minimum(length - self.t, block.h), mm, "Eindringtiefe")
        pos.require(t_pen >= 8 * pin.d, "Eindringtiefe", source=fasteners.NAILING)
        f_h = fasteners.embedment(pos, pin, block.density(pos))
        capacity = ShearPlane(pin, Layer(self.t), Layer(t_pen, f_h)).capacity(pos, "simplified")
        F_b = 1.5 * self.f_u * pin.d * self.t / pos.parameter(GAMMA_M2)
        F_b = pos.step("F_b_Rd", F_b, kN, "Lochleibung im Band")

        def each(acting: Acting) -> Expr:
            k_mod, rare = acting.k_mod(block.mat), acting.state.accidental
            return minimum(capacity.design(acting.pos, k_mod, accidental=rare), F_b)

        def verify(pos: Position, count: int) -> Value:
            n_N = pos.step("n_N", count, "", "Nägel je Band und Ende, gewählt")
            pulled.govern(
                pos, lambda one: one.pos.check(one["Z_d"] <= n * n_N * each(one), "Nägel im Band")
            )
            return n_N

        counts = {f"{count} Stück": count for count in range(4, 42, 2)}
        n_N = verify(pos, kit.choose(pos, "Nägel", counts, verify))
        # Two staggered rows at 14 d carry in full.
        l = maximum(rounded_up((7 * n_N + 30) * pin.d), 30 * cm)
        l = pos.step("l_E", l, cm, "Länge des Endholzes")
        pos.text(
            "Die Nägel stehen versetzt in zwei Reihen, in jeder 14 $d$ auseinander, auf einem "
            "Endholz von {l} Länge im Querschnitt der Füllhölzer, das längs unter dem Band liegt.",
            l=l,
        )
        return n_N


def _band(pos: Position, strap: Strap) -> _Band:
    _recorded.expect("strap", strap, Strap)
    _recorded.expect("strap.nail", strap.nail, Nail)
    given = kit.Given(pos)
    b = given("strap.b", strap.b, "b_B", mm, "Breite des Bands", at_least=20 * mm)
    t = given("strap.t", strap.t, "t_B", mm, "Dicke des Bands", at_least=1 * mm, at_most=4 * mm)
    holes = given("strap.holes", strap.holes, "Sigma_d", mm, "Löcher", above=0, at_most=b / 2)
    f_y = given("strap.f_y", strap.f_y, "f_y", MPa, "Streckgrenze", above=0)
    f_u = given("strap.f_u", strap.f_u, "f_u", MPa, "Zugfestigkeit", at_least=f_y)
    gross = b * t * f_y / pos.parameter(GAMMA_M0)
    net = 0.9 * (b - holes) * t * f_u / pos.parameter(GAMMA_M2)
    Z_Rd = pos.step("Z_Rd", minimum(gross, net), kN, "ein Band", source=EC3("6.2.3"))
    return _Band(b, t, Z_Rd, f_u, _recorded.fastening(pos, strap.nail))
