"""What a joint is made of, as an engineer names it. Plain values become inputs."""

from dataclasses import KW_ONLY

from calcdoc.classes import dataclass
from calcdoc.engine.expr import Value
from calcdoc.members.kit import Plain


@dataclass(frozen=True)
class Wood:
    """A timber that is `h` deep in the joint's plane. A `count` of 2 is a pair, one each side."""

    b: Plain
    h: Plain
    grade: str = "C24"
    count: int = 1


@dataclass(frozen=True)
class SteelPlate:
    """On one side, on both, or `slotted` into the timber. One between a pair lies inside."""

    t: Plain
    grade: str = "S235"
    count: int = 1
    slotted: bool = False


@dataclass(frozen=True)
class Board:
    """OSB/3 or OSB/4, on one side or on both."""

    t: Plain
    grade: str = "OSB/3"
    count: int = 1


@dataclass(frozen=True)
class Dowel:
    """A smooth dowel of S235, S275 or S355 in a tight hole."""

    d: Plain
    grade: str = "S235"


@dataclass(frozen=True)
class Bolt:
    """A bolt of 4.6, 4.8, 5.6, 5.8 or 8.8, with washers of 3 d."""

    d: Plain
    grade: str = "4.6"


@dataclass(frozen=True)
class Nail:
    """A round nail of wire with 600 N/mm². A profiled shank counts as smooth."""

    d: Plain
    length: Plain
    predrilled: bool = False


@dataclass(frozen=True)
class Screw:
    """A screw with the characteristic values of its approval, which `name` cites.

    `f_ax` and `f_head` are for 350 kg/m³. Without a length of `thread` it is fully threaded.
    """

    name: str
    d: Plain
    length: Plain
    _: KW_ONLY
    M_y: Plain
    f_ax: Plain
    f_tens: Plain
    f_head: Plain
    head: Plain
    thread: Plain | None = None
    predrilled: bool = False


@dataclass(frozen=True)
class Connector:
    """A maker's product, with the resistances of one piece in the directions of `Forces`.

    They are characteristic and get k_mod and γ_M, unless they are `design` values, as an anchor's
    in concrete are. `steel` is a characteristic limit in each direction that gets no k_mod. The
    utilisations of the directions are added, each raised to the approval's `exponent`.
    """

    name: str
    _: KW_ONLY
    up: Plain | None = None
    down: Plain | None = None
    H: Plain | None = None
    H_across: Plain | None = None
    steel: Plain | None = None
    design: bool = False
    exponent: Plain = 1


@dataclass(frozen=True)
class Joint:
    """What was chosen. `number` counts fasteners or connectors, and `pattern` is (rows, columns).

    `depth` is what a step or a row of holes takes from the timber that runs through, `end` the
    timber needed beyond it, and `eccentricity` that of the force in the strut. `K_ser` is the slip
    modulus of the whole joint.
    """

    number: int = 0
    pattern: tuple[int, int] | None = None
    kind: str = ""
    depth: Value | None = None
    end: Value | None = None
    eccentricity: Value | None = None
    K_ser: Value | None = None
