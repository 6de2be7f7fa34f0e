"""The report that a project fills, and the record that it becomes."""

import datetime
import os
import re
from collections.abc import Callable, Mapping
from pathlib import Path
from types import MappingProxyType
from typing import ClassVar, get_args

from msgspec.structs import replace

from calcdoc.engine import facts, particulars, pictures
from calcdoc.engine.combinations import Register
from calcdoc.engine.expr import Expr, Operand, convertible, lift
from calcdoc.engine.inputs import Inputs
from calcdoc.engine.ledger import Ledger, shown
from calcdoc.engine.parameters import Annex, Parameter
from calcdoc.engine.position import Position
from calcdoc.engine.text import TextLike
from calcdoc.errors import CalcError
from calcdoc.record.document import (
    CHAPTERS,
    FORMAT,
    RESERVED_KEY,
    VERSION,
    Cover,
    Office,
    Record,
    Result,
    Role,
    Section,
    section_name,
)
from calcdoc.storage import stamps_of
from calcdoc.units.quantity import Quantity, Unit
from calcdoc.units.reading import as_unit
from calcdoc.units.systems import UnitSystem
from calcdoc.version import __version__


class Report:
    """What `calculate(report)` receives. Chapters may be filled in any order."""

    # For notebooks. `calcdoc.api` supplies it, since the engine knows no rendering.
    _typesetter: ClassVar[Callable[..., str | None] | None] = None

    def __init__(
        self,
        name: str = "statik",
        *,
        overrides: Mapping[str, object] | None = None,
        folder: str | os.PathLike[str] = ".",
    ) -> None:
        self._name, self._folder = name, Path(folder)
        self._overrides = overrides or {}
        self._inputs = Inputs(self._overrides)
        self._annex, self._combinations = Annex(), Register()
        self._cover, self._office = Cover(name), Office()
        self._units: UnitSystem = "written"
        self._sections: dict[str, tuple[Role, str, Position]] = {}
        self._results: dict[str, Result] = {}
        self._result_values: dict[str, Expr] = {}
        self._files: list[Path] = []
        self._stamps: dict[Path, tuple[int, int]] = {}  # of each file, when it was first read
        self._progress: Callable[[str], None] | None = None
        self.templates: Path | None = None

    def __setattr__(self, name: str, value: object) -> None:
        if name in Cover.__struct_fields__:
            raise CalcError(f"This would not be printed. Write report.cover({name}=...).")
        if callable(getattr(Report, name, None)) and not callable(value):
            raise CalcError(f"This would set nothing. Write report.{name}(...).")
        super().__setattr__(name, value)

    def cover(
        self,
        title: str,
        *,
        subtitle: str | None = None,
        number: str | None = None,
        client: str | None = None,
        site: str | None = None,
        author: str | None = None,
        date: str | datetime.date | None = None,
    ) -> None:
        """The title page. The date is never today's by itself: a rebuild gives the same file.

        A further call changes only what it gives.
        """
        day = None if date is None else particulars.iso_date(date)
        given = _given(subtitle=subtitle, number=number, client=client, site=site, author=author)
        self._cover = replace(self._cover, **given, **_given(title=title, date=day))

    def project_data(
        self,
        *,
        building_class: int | str | None = None,
        consequence_class: str | None = None,
        execution_class: str | None = None,
        moisture_class: str | None = None,
        groundwater: TextLike | None = None,
        earthquake: TextLike | None = None,
    ) -> None:
        """Classes and site data for the Vorbemerkungen. They are printed, and change no result.

        A class is such as 2, "CC2", "EXC2", "WO, WF" or "entfällt". What is left out is printed as
        not stated. Zones, altitude, soil, exposure and service classes come from the calculation.
        """
        facts.state(
            self.preface(),
            building_class=building_class,
            consequence_class=consequence_class,
            execution_class=execution_class,
            moisture_class=moisture_class,
            groundwater=groundwater,
            earthquake=earthquake,
        )

    def office(
        self,
        name: str,
        *,
        address: str | None = None,
        logo: str | os.PathLike[str] | None = None,
        templates: str | os.PathLike[str] | None = None,
    ) -> None:
        """Who issues the report. Files in `templates` replace calcdoc's of the same name."""
        picture = self._office.logo if logo is None else pictures.from_file(self._locate(logo))
        self._office = replace(self._office, logo=picture, **_given(name=name, address=address))
        self.templates = self.templates if templates is None else self._folder / templates
        if self.templates and not self.templates.is_dir():
            raise CalcError(f"The templates folder '{self.templates}' does not exist.")

    def units(self, system: UnitSystem) -> None:
        """Print forces in today's units ("si"), in kp and Mp ("old"), or as "written"."""
        if system not in get_args(UnitSystem):
            raise CalcError(f"The unit system is 'si', 'old' or 'written', not {system!r}.")
        self._units = system

    def set_parameter(
        self, parameter: Parameter | str, value: Quantity | float | str, *, basis: str
    ) -> None:
        """Replace a national parameter in this project. The report prints `basis` beside it."""
        self._annex.override(parameter, value, str(basis))

    def confirm(self, *parameters: Parameter | str, basis: str = "") -> None:
        """State that you have checked parameters or rules against the standard."""
        for parameter in parameters:
            self._annex.confirm(parameter, str(basis))

    def preface(self) -> Position:
        """The Vorbemerkungen. The lists of standards and materials follow by themselves."""
        return self._chapter("preface")

    def plan(self) -> Position:
        """The Positionsplan. The list of positions follows by itself."""
        return self._chapter("plan")

    def loads(self) -> Position:
        """The Lastannahmen, printed before the positions."""
        return self._chapter("loads")

    def position(self, number: str, title: str) -> Position:
        number = str(number)
        if not re.fullmatch(r"[^\W_][\w.\-/]{0,11}", number) or RESERVED_KEY.fullmatch(number):
            raise CalcError(f'\'{number}\' cannot number a position. Write it like "3.1" or "D2".')
        if number in self._sections:
            raise CalcError(f"There already is a position {number}.")
        return self._open(number, "position", title)

    def appendix(self, title: str) -> Position:
        """An Anlage, printed after the overview of checks."""
        count = 1 + sum(role == "appendix" for role, _, _ in self._sections.values())
        return self._open(f"Anl{count}", "appendix", title)

    def result(self, name: str, value: Operand, unit: Unit | str | None = None) -> None:
        """Name a value, so that `calcdoc results` prints it."""
        try:
            if name in self._results:
                raise CalcError("This name is taken.")
            expr = lift(value)
            unit = expr.unit if unit is None else as_unit(unit)
            expr = convertible(expr, unit)
            self._results[name] = Result(str(name), shown(expr), expr.to_float(unit), unit.spelling)
            self._result_values[name] = expr
        except CalcError as error:
            error.args = (f"result '{name}': {error}",)
            raise

    @property
    def results(self) -> Mapping[str, Expr]:
        """The results named so far."""
        return MappingProxyType(self._result_values)

    def record(self) -> Record:
        """Everything calculated so far, as data."""
        self._inputs.refuse_unknown(particulars.NAMES)
        particulars.apply(self._overrides, self._inputs.names, self._state)
        return self._so_far()

    def _state(self, name: str, value: object) -> None:
        kind, _, field = name.partition(".")
        text = str(value).strip()
        if kind == "project_data":
            self.project_data(**{field: text})
        elif field == "title" and not text:
            raise CalcError("The title page needs a title.")
        else:
            self._inputs.own.setdefault(name, getattr(self._cover, field))
            self.cover(**{"title": self._cover.title, field: text})

    def _so_far(self) -> Record:
        sections = []
        for key, (role, title, position) in self._sections.items():
            if position._ledger.repeating:
                raise CalcError(f"A repeated calculation in {position._label} was not finished.")
            if where := position._ledger.unfinished:
                raise CalcError(
                    f"{position._label} leaves the repeated calculation {where}, so the others "
                    "would go unchecked. Give it only the rows that count, and no break or return."
                )
            entries, marks = tuple(position._ledger.entries), position._ledger.condensable()
            sections.append(Section(key, role, title, entries, condensable=marks))
        sections.sort(key=lambda section: get_args(Role).index(section.role))
        return Record(
            FORMAT,
            VERSION,
            __version__,
            self._name,
            self._cover,
            self._office,
            self._units,
            self._combinations.entered(sections),
            tuple(self._results.values()),
        )

    def _repr_html_(self) -> str | None:
        return self._typeset()

    def _typeset(self, *, section: str | None = None, value: str | None = None) -> str | None:
        typeset = Report._typesetter
        return typeset(self._so_far(), section=section, value=value) if typeset else None

    def _locate(self, path: str | os.PathLike[str]) -> Path:
        self._files.append(self._folder / path)
        self._stamps = stamps_of(self._files[-1:]) | self._stamps
        return self._files[-1]

    def _chapter(self, role: Role) -> Position:
        key, title = CHAPTERS[role]
        if key in self._sections:
            return self._sections[key][2]
        return self._open(key, role, title)

    def _open(self, key: str, role: Role, title: str) -> Position:
        if self._progress:
            self._progress(section_name(key))
        position = Position(
            Ledger(key, self), section_name(key), self._locate, self._inputs, self._annex
        )
        position._fixed = self._inputs.fixed_in(key)
        self._sections[key] = (role, str(title), position)
        return position


def _given(**texts: object) -> dict[str, str]:
    return {name: str(text) for name, text in texts.items() if text is not None}
