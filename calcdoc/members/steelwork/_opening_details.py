"""What a steel lintel needs beside its profile: bearings, bolts and props."""

from dataclasses import replace

from calcdoc.classes import dataclass
from calcdoc.codes import en1992, en1996
from calcdoc.codes import en1993 as ec
from calcdoc.codes.en1990 import DEAD, Loads
from calcdoc.codes.en1991 import unit_weight
from calcdoc.codes.en1993._rules import GAMMA_M0
from calcdoc.codes.en1993.plates import bearing_reach
from calcdoc.engine.derivations import derivation
from calcdoc.engine.expr import Expr, Operand, Value, lift
from calcdoc.engine.functions import ceil, maximum, minimum, pi, tan
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError, RangeError
from calcdoc.members import kit
from calcdoc.members.kit import Plain
from calcdoc.members.kit.combining import combined, extreme
from calcdoc.members.masonry.arching import Overhead
from calcdoc.members.masonry.bearings import check_pressure
from calcdoc.units import MPa, cm, deg, kN, m, mm

_BEARINGS = (20, 25, 30)  # cm; the end of a beam does not press evenly on more
_PADSTONES = (25, 30, 40, 50, 60, 75)
_BOLTS = ((12, 50), (16, 50), (16, 33), (20, 33), (20, 25), (20, 15))  # mm, and cm apart
_PLAIN_CONCRETE = en1992.NA("12.3.1")


@dataclass(frozen=True)
class Seat:
    """The length that presses on the masonry. On a padstone, the beam bears on its middle."""

    length: Expr
    is_padstone: bool
    contact: Expr

    @staticmethod
    def of(length: Operand, *, is_padstone: bool) -> "Seat":
        return Seat(lift(length), is_padstone, lift(length))

    @property
    def size(self) -> Value:
        assert isinstance(self.length, Value)
        return self.length

    def recorded(self, pos: Position) -> "Seat":
        if not self.is_padstone:
            a = kit.chosen_size(pos, "a", self.length, cm, "Auflagerlänge")
            return replace(self, length=a, contact=a)
        l_P = kit.chosen_size(pos, "l_P", self.length, cm, "Länge des Polsters")
        a = pos.step("a", minimum(l_P - 5 * cm, 30 * cm), cm, "Mörtelbett, mittig auf dem Polster")
        return replace(self, length=l_P, contact=a)


@dataclass(frozen=True)
class Seats:
    """The wall under the ends of `count` beams, and the `sizes` to choose from."""

    over: Overhead
    steel: ec.Steel
    count: int
    pier: Value | None
    f_d: Value
    sizes: dict[str, Seat]

    def overhang(self, section: ec.Section) -> Expr:
        """Of the flanges at each face of the wall. It is negative where they leave room."""
        return (self.count * section.b - self.over.leaf.t) / 2

    def depth(self, seat: Seat, section: ec.Section) -> Expr:
        """Of a padstone, in which the force spreads at 60°."""
        free = maximum(seat.length - seat.contact, self.over.leaf.t / self.count - section.b)
        return maximum(ceil(free / 2 * tan(60 * deg) / (5 * cm)), 3) * (5 * cm)

    def check(self, pos: Position, seat: Seat, section: ec.Section, force: Loads) -> None:
        """The wall also presses on the half of the bearing that lies outside the span."""
        t, N = self.over.leaf.t, force + self.over.whole * seat.length / 2
        if not seat.is_padstone:
            area = self._flanges(pos, seat, section, self.f_d)
            check_pressure(pos, N, area, self.f_d, kit.ultimate(pos, N))
            return
        h_P = pos.step("h_P", self.depth(seat, section), cm, "Höhe des Polsters, unter 60°")
        N += Loads({DEAD: unit_weight(pos, "reinforced_concrete") * seat.length * t * h_P})
        N_Ed = check_pressure(pos, N, seat.length * t, self.f_d, kit.ultimate(pos, N))
        text = "unbewehrter Beton C20/25: 0,7·20/1,5"
        f_cd = pos.constant("f_cd_pl", 9.3 * MPa, text, source=_PLAIN_CONCRETE)
        pos.check(
            N_Ed <= self._flanges(pos, seat, section, f_cd) * f_cd, "Pressung auf dem Polster"
        )

    def _flanges(self, pos: Position, seat: Seat, section: ec.Section, f: Value) -> Value:
        c = bearing_reach(pos, self.steel, section.t_f, f)
        widths = [section.b, section.t_w + section.r + 2 * c]
        if self.overhang(section).si > 1e-9:  # what presses lies evenly about the web
            widths.append(section.b - 2 * self.overhang(section))
        width = minimum(widths)
        area = width * seat.contact if self.count == 1 else self.count * width * seat.contact
        return pos.step("A_b", area, cm**2, "Fläche unter den Flanschen")

    def describe(self, seat: Seat, section: ec.Section) -> Text:
        text = Text("; Auflager je {a:cm} im Mörtelbett", a=seat.contact)
        if seat.is_padstone:
            form = ", mittig auf Betonpolstern {l:cm bare}/{t:cm bare}/{h:cm} (l/b/h), C20/25"
            text += Text(form, l=seat.length, t=self.over.leaf.t, h=self.depth(seat, section))
        if self.overhang(section).si > 1e-9:
            text += Text("; die Flansche stehen je {u:mm} über", u=self.overhang(section))
        return text


def seats(
    given: kit.Given,
    over: Overhead,
    steel: ec.Steel,
    count: int,
    *,
    pier: Value | None,
    bearing: Plain | None,
    padstone: Plain | None,
) -> Seats:
    pos, t, longest = given.pos, over.leaf.t, 1 * m if pier is None else pier
    if bearing is not None and padstone is not None:
        raise CalcError("Give the length of a `bearing` or of a `padstone`, not both.")
    if bearing is not None:
        most = minimum(longest, 40 * cm)
        a = given("bearing", bearing, "a", cm, "Auflagerlänge", at_least=11.5 * cm, at_most=most)
        sizes = {"wie angegeben": Seat.of(a, is_padstone=False)}
    elif padstone is not None:
        a = given("padstone", padstone, "l_P", cm, "Polster", at_least=20 * cm, at_most=longest)
        sizes = {"wie angegeben": Seat.of(a, is_padstone=True)}
    else:
        # A pier is checked on a loaded length of at least its thickness.
        least, most_cm = (0 if pier is None else t.to_float(cm)), lift(longest).to_float(cm)
        sizes = {
            f"{words}{a:g} cm".replace(".", ","): Seat.of(a * cm, is_padstone=bool(words))
            for words, listed in (("", _BEARINGS), ("Polster ", _PADSTONES))
            for a in sorted({min(size, round(most_cm, 6)) for size in listed})
            if a >= max(least - 1e-6, 20 if words else 0)
        }
        if not sizes:
            raise RangeError("No bearing suits so thick a pier: give its `padstone`.")
    area = None if pier is None or (pier * t).si >= 0.1 else pier * t
    f_d = en1996.design_strength(pos, over.leaf.strength(pos), area=area)
    return Seats(over, steel, count, pier, f_d, sizes)


def check_width(pos: Position, seats: Seats, section: ec.Section) -> None:
    """Twin beams lie flush with the faces, and the concrete between them closes the gap."""
    t = seats.over.leaf.t
    if seats.count == 1:
        pos.check(2 * t / 3 <= section.b, "Die Wand steht auf dem Flansch", detailing=True)
    elif seats.overhang(section).si < -1e-9:
        gap = (t - seats.count * section.b) / (seats.count - 1)
        pos.check(gap <= section.h, "Lücke zwischen den Flanschen", detailing=True)


def connect(given: kit.Given, seats: Seats, section: ec.Section, q_d: Value) -> Text:
    """Bolts through the middles of the webs, in spacer tubes. Gives what is built."""
    pos, s, steel = given.pos, section, seats.steel
    pos.text(
        "Wand und Einzellasten stehen mittig auf allen Trägern. Die Bolzen können dennoch die "
        "halbe Linienlast übertragen. Mit dem Füllbeton halten sie jeden Träger gegen das Kippen "
        "aus einer Ausmitte b/6; ihr Hebel ist h/3."
    )

    @derivation
    def verify(at: Position, size: tuple[int, int]) -> tuple[ec.Bolt, Value]:
        e = kit.chosen_size(at, "e_B", size[1] * cm, cm, "Bolzenabstand")
        bolt = ec.bolt(at, f"M{size[0]}", "4.6", "Bolzen", index="B")
        F_v = at.step("F_v_Ed", q_d * e / 2, kN, "Querkraft eines Bolzens")
        F_t = at.step("F_t_Ed", F_v * s.b / (2 * s.h), kN, "Zugkraft eines Bolzens")
        # The sum is on the safe side of the standard's interaction, and of each force alone.
        at.check(F_v / bolt.F_v_Rd + F_t / bolt.F_t_Rd <= 1, "Bolzen, Abscheren und Zug")
        holes = ec.bearing(at, steel, bolt, s.t_w, e_1=s.h_w / 2, e_2=s.h_w / 2)
        cone = pi * s.t_w**2 * steel.f_y / (2 * at.parameter(GAMMA_M0))
        F_w = at.step("F_w_Rd", cone, kN, "Steg, Fließkegel ohne Einspannung")
        at.check(F_v / holes.F_b_Rd + F_t / F_w <= 1, "Steg am Bolzen")
        return bolt, e

    options = {f"M{d} alle {e} cm": (d, e) for d, e in _BOLTS if 3 * d <= s.h_w.to_float(mm)}
    bolt, e = verify(pos, kit.choose(pos, "Bolzen", options, verify))
    return Text(
        "; Bolzen {name} in Distanzrohren, in Stegmitte alle {e:cm} und über den Auflagern; "
        "Zwischenraum mit Beton gefüllt",
        name=bolt.name,
        e=e,
    )


def order_of_work(
    given: kit.Given, q_d: Value, count: int, seat: Seat, points: list[Loads]
) -> None:
    pos = given.pos
    e = given("needle_spacing", 1 * m, "e_N", m, "Abstand der Nadeln", above=0, at_most=1 * m)
    F = pos.step("F_St_d", q_d * e / 2, kN, "je Sprieß, zwei je Nadel")
    props = Text(
        "Decken abstützen und die Wand über dem Sturz alle {e:m} mit Nadeln abfangen. Jeder "
        "Sprieß trägt {F:.1} bis auf tragfähigen Grund, auch durch die Geschosse darunter.",
        e=e,
        F=F,
    )
    for i, loads in enumerate(points, 1):
        heaviest = extreme(kit.ultimate(pos, loads), loads)
        F_i = combined(pos, heaviest, f"F_{i}_d", loads, kN, f"Einzellast {i}")
        props += Text(" Einzellast {i} mit {F:.1} eigens abstützen.", i=str(i), F=F_i)
    bed = "Polster betonieren und erhärten lassen" if seat.is_padstone else "Mörtelbett herstellen"
    place = (
        "Die Wand von einer Seite schlitzen und den ersten Träger einbauen. Erst wenn er trägt, "
        "von der anderen Seite weiterarbeiten; dann verbolzen und ausbetonieren."
        if count > 1
        else "Die Wand schlitzen und den Träger mittig einbauen."
    )
    pos.bullets(
        [
            "Steine, Mörtel, Wanddicke und Spannrichtung der Decken am Bau prüfen.",
            props,
            f"Auflagertaschen ausstemmen, {bed}.",
            place,
            "Die Fuge über jedem Träger verkeilen und schwindarm ausstopfen. Die Trägerenden "
            "einbetonieren: Sie sind die Gabellager.",
            "Nach dem Erhärten die Öffnung sägen, nicht stemmen; zuletzt die Sprieße ablassen.",
        ]
    )
    pos.not_checked("Die Nadeln und Sprieße.")
