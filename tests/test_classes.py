"""Our data classes behave as the standard ones: each test runs on both."""

import copy
import dataclasses
import inspect
from dataclasses import KW_ONLY, FrozenInstanceError, field, replace
from typing import ClassVar, get_type_hints

import pytest

from calcdoc import classes


@pytest.fixture(params=[dataclasses.dataclass, classes.dataclass], ids=["standard", "ours"])
def dataclass(request):
    return request.param


@pytest.fixture
def Bar(dataclass):
    @dataclass(frozen=True)
    class Bar:
        steel: ClassVar[str] = "B500"
        diameter: int
        count: "int" = 2
        _: KW_ONLY
        notes: list = field(default_factory=list, compare=False)
        mark: str = field(default="", repr=False, hash=False)
        log: list = field(default_factory=list, init=False, repr=False, compare=False)

        def __post_init__(self):
            self.log.append(self.diameter)

    return Bar


def test_signature_and_its_refusals(Bar):
    assert str(inspect.signature(Bar)) == (
        "(diameter: int, count: 'int' = 2, *, notes: list = <factory>, mark: str = '') -> None"
    )
    assert get_type_hints(vars(Bar)["__init__"])["count"] is int
    with pytest.raises(TypeError, match=r"Bar.__init__\(\) missing 1 .* 'diameter'"):
        Bar()
    with pytest.raises(TypeError, match="takes from 2 to 3 positional"):
        Bar(12, 2, [])


def test_defaults_and_copies(Bar):
    bar = Bar(12)
    assert vars(bar) == {"diameter": 12, "count": 2, "notes": [], "mark": "", "log": [12]}
    assert bar.notes is not Bar(12).notes
    assert replace(Bar(12, 3, notes=["a"]), diameter=14).log == [14]
    assert repr(copy.deepcopy(Bar(12, notes=["a"]))).endswith(
        ".Bar(diameter=12, count=2, notes=['a'])"
    )


def test_equality_and_hash(Bar):
    assert Bar(12) == Bar(12, notes=["a"])
    assert Bar(12) not in (Bar(12, 3), Bar(12, mark="1"), (12, 2, ""))
    assert hash(Bar(12, mark="1")) == hash((12, 2))


def test_nothing_can_be_changed(Bar):
    for name in ("count", "other"):
        with pytest.raises(FrozenInstanceError, match=f"cannot assign to field '{name}'"):
            setattr(Bar(12), name, 1)
        with pytest.raises(FrozenInstanceError, match=f"cannot delete field '{name}'"):
            delattr(Bar(12), name)


def test_an_office_derives_its_own_classes(Bar, dataclass):
    class Plain(Bar):
        def __init__(self):
            super().__init__(8)
            self.bent = True

    assert (Plain().diameter, Plain().bent) == (8, True)
    with pytest.raises(FrozenInstanceError):
        Plain().count = 3
    for decorator in (dataclasses.dataclass, dataclass):

        @decorator(frozen=True)
        class Link(Bar):
            legs: int = 2

        assert Link(8, 1, 4).legs == 4
        assert Link(8, 1, 4) != Link(8, 1, 2) != Bar(8, 1)


def test_options_and_own_methods(dataclass):
    @dataclass(frozen=True, eq=False, kw_only=True)
    class Unique:
        size: int

    @dataclass(frozen=True)
    class Own:
        size: int

        def __eq__(self, other):
            return self.size == other

        def __repr__(self):
            return "own"

    @dataclass
    class Loose:
        size: int

    assert len({Unique(size=1), Unique(size=1)}) == 2
    with pytest.raises(TypeError):
        Unique(1)
    assert (Own(1), repr(Own(1)), hash(Own(1))) == (1, "own", hash((1,)))
    loose = Loose(1)
    loose.size = 2
    assert loose == Loose(2)
