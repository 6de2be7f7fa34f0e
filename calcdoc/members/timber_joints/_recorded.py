"""The parts of a joint as recorded values."""

from calcdoc.classes import dataclass
from calcdoc.codes import en1995 as ec
from calcdoc.codes._common import Steps, one_of
from calcdoc.codes.en1993.bolts import THREADS
from calcdoc.codes.en1995 import fasteners
from calcdoc.codes.en1995.fasteners import Pin
from calcdoc.codes.en1995.strengths import Strengths
from calcdoc.engine.expr import Value
from calcdoc.engine.position import Position
from calcdoc.engine.text import Text
from calcdoc.errors import CalcError
from calcdoc.members import kit
from calcdoc.members.timber_joints._demands import Acting
from calcdoc.members.timber_joints.parts import Bolt, Dowel, Nail, Screw, Wood
from calcdoc.record.symbols import indexed
from calcdoc.units import MPa, Nmm, cm, kN, mm

_DOWELS = {"S235": 360, "S275": 430, "S355": 490}
_BOLTS = {"4.6": 400, "4.8": 400, "5.6": 500, "5.8": 500, "8.8": 800}


@dataclass(frozen=True)
class Piece:
    """A timber, or a pair of them."""

    title: str
    index: str
    mat: ec.Timber
    b: Value
    h: Value
    count: int

    def density(self, pos: Position) -> Value:
        return fasteners.density(pos, self.mat, self.index)

    def strengths(self, acting: Acting) -> Strengths:
        step = Steps(acting.pos, "")
        return Strengths(step, self.mat, acting.k_mod(self.mat), acting.state.accidental)

    def section(self, pos: Position) -> ec.Section:
        return ec.section(pos, self.mat, self.b, self.h, size_effect=False, index=self.index)

    @property
    def summary(self) -> Text:
        size = Text("{b:cm bare}/{h:cm}", b=self.b, h=self.h)
        return ("2 × " if self.count == 2 else "") + size + f", {self.mat.name}"


def expect(name: str, part: object, *kinds: type) -> None:
    if not isinstance(part, kinds):
        wanted = " or ".join(kind.__name__ for kind in kinds)
        raise CalcError(f"'{name}' must be a {wanted}, not {type(part).__name__}.")


def one_or_two(name: str, count: int) -> int:
    if count not in (1, 2):
        raise CalcError(f"The count of '{name}' is 1 or 2, not {count!r}.")
    return int(count)


def whole(name: str, number: int) -> int:
    if not isinstance(number, int) or not 1 <= number <= 200:
        raise CalcError(f"'{name}' must be a whole number from 1 to 200, not {number!r}.")
    return number


def piece(
    pos: Position, name: str, wood: Wood, label: tuple[str, str], service_class: int
) -> Piece:
    """`label` is its German title and its subscript."""
    expect(name, wood, Wood)
    given, (title, index) = kit.Given(pos), label
    b, h = (
        given(f"{name}.{key}", size, indexed(key, index), cm, text, at_least=24 * mm)
        for key, size, text in (("b", wood.b, f"Breite, {title}"), ("h", wood.h, f"Höhe, {title}"))
    )
    mat = ec.timber(pos, wood.grade, service_class)
    return Piece(title, index, mat, b, h, one_or_two(name, wood.count))


def single(
    pos: Position, name: str, wood: Wood, label: tuple[str, str], service_class: int
) -> Piece:
    one = piece(pos, name, wood, label, service_class)
    if one.count != 1:
        raise CalcError(f"'{name}' must be a single timber, not a pair.")
    return one


@dataclass(frozen=True)
class Approval:
    f_ax: Value
    f_tens: Value
    f_head: Value
    head: Value
    thread: Value | None


@dataclass(frozen=True)
class Fastening:
    """`label` follows the number in what is chosen."""

    pin: Pin
    label: Text
    f_u: Value | None = None
    length: Value | None = None
    approval: Approval | None = None


def fastening(pos: Position, part: Dowel | Bolt | Nail | Screw) -> Fastening:
    expect("fastener", part, Dowel, Bolt, Nail, Screw)
    given = kit.Given(pos)
    d = given("fastener.d", part.d, "d", mm, "Durchmesser", above=0)
    if isinstance(part, Dowel | Bolt):
        is_bolt = isinstance(part, Bolt)
        grades, source = (_BOLTS, THREADS) if is_bolt else (_DOWELS, "DIN EN 1993-1-1")
        one_of(part.grade, grades, "grade of a bolt" if is_bolt else "grade of a dowel")
        text = f"Zugfestigkeit, {part.grade}"
        f_u = pos.constant("f_u_k", grades[part.grade] * MPa, text, source=source)
        label = Text("Bolzen M{d:mm bare}" if is_bolt else "Stabdübel Ø {d:mm}", d=d)
        pin = fasteners.pin(pos, "bolt" if is_bolt else "dowel", d, f_u=f_u)
        return Fastening(pin, label + f", {part.grade}", f_u)
    l = given("fastener.length", part.length, "l_S", mm, "Länge", above=0)
    size = Text(" {d:mm bare} × {l:mm}", d=d, l=l) + (", vorgebohrt" if part.predrilled else "")
    if isinstance(part, Nail):
        f_u = pos.constant("f_u_k", 600 * MPa, "Zugfestigkeit, Draht", source=ec.EC5("8.3.1.1"))
        pin = fasteners.pin(pos, "nail", d, f_u=f_u, predrilled=part.predrilled)
        return Fastening(pin, "Nägel" + size, f_u, l)
    pos.text(f"Kennwerte der Schraube laut Hersteller: {part.name}.")
    M_y = given("fastener.M_y", part.M_y, "M_y_Rk", Nmm, "Fließmoment", above=0)
    thread = None
    if part.thread is not None:
        thread = given("fastener.thread", part.thread, "l_g", mm, "Gewinde", above=0, at_most=l)
    approval = Approval(
        given("fastener.f_ax", part.f_ax, "f_ax_k", MPa, "Ausziehparameter", above=0),
        given("fastener.f_tens", part.f_tens, "f_tens_k", kN, "Zugtragfähigkeit", above=0),
        given("fastener.f_head", part.f_head, "f_head_k", MPa, "Kopfdurchziehparameter", above=0),
        given("fastener.head", part.head, "d_h", mm, "Kopfdurchmesser", at_least=d),
        thread,
    )
    pin = fasteners.pin(pos, "screw", d, M_y=M_y, predrilled=part.predrilled)
    return Fastening(pin, "Schrauben" + size + f" ({part.name})", None, l, approval)


def begin(pos: Position, name: str) -> None:
    """A joint with a name is one part of its position."""
    pos.heading(name or "System und Einwirkungen")


def proceed(pos: Position, name: str) -> None:
    if not name:
        pos.heading("Nachweise")


def named(name: str, text: Text) -> Text:
    return f"{name}: " + text if name else text
