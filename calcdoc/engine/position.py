"""A position: the calls that calculate, and record what they did."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import Any, TypeVar, overload

import msgspec

from calcdoc.engine import conditions, load_path
from calcdoc.engine.expr import (
    Comparison,
    Expr,
    Leaf,
    Operand,
    Value,
    as_quantity,
    convertible,
    lift,
)
from calcdoc.engine.functions import total
from calcdoc.engine.inputs import Inputs, Range, after_choice, prefix
from calcdoc.engine.ledger import Ledger
from calcdoc.engine.lookup import LookupTable
from calcdoc.engine.narrative import Locate
from calcdoc.engine.parameters import Annex, Parameter
from calcdoc.engine.roots import as_function, single_root
from calcdoc.engine.sources import SourceLike
from calcdoc.engine.text import TextLike, places, rich
from calcdoc.engine.verdicts import Verdicts
from calcdoc.errors import CalcError, RangeError, UnitError
from calcdoc.record import calculator, entries
from calcdoc.record.nodes import Node, Number
from calcdoc.record.plain import plain
from calcdoc.record.symbols import indexed
from calcdoc.units.quantity import Quantity, Unit
from calcdoc.units.reading import as_unit

_Item = TypeVar("_Item")
_Given = Quantity | float | str
_Bound = Expr | Quantity | float | str | None
_UNREAD: Node = Number(0.0)  # in place of a trial's formulas


class Position(Verdicts):
    """One position or chapter of the report. Get one from a Report."""

    def __init__(
        self, ledger: Ledger, label: str, locate: Locate, inputs: Inputs, annex: Annex
    ) -> None:
        super().__init__(ledger, label, locate, annex)
        self._inputs = inputs
        self._fixed: dict[str, str] = {}  # see `Inputs.fixed_in`; replaced, never changed
        self._constants: dict[entries.Constant, Value] = {}
        self._parameters: dict[Parameter, Value] = {}

    @property
    def number(self) -> str:
        return self._ledger.key

    def _repr_html_(self) -> str | None:
        return self._ledger.owner._typeset(section=self.number)

    @overload
    def input(
        self, name: str, value: _Given, symbol: str, description: TextLike = "", *,
        above: _Bound = None, at_least: _Bound = None, at_most: _Bound = None,
        below: _Bound = None, integer: bool = False, source: SourceLike = None,
    ) -> Value: ...  # fmt: skip
    @overload
    def input(
        self, name: str, value: list[Any] | tuple[_Given, ...], symbol: str,
        description: TextLike = "", *,
        above: _Bound = None, at_least: _Bound = None, at_most: _Bound = None,
        below: _Bound = None, integer: bool = False, source: SourceLike = None,
        length: int | None = None,
    ) -> tuple[Value, ...]: ...  # fmt: skip
    def input(
        self, name: str, value: _Given | Sequence[_Given], symbol: str,
        description: TextLike = "", *,
        above: _Bound = None, at_least: _Bound = None, at_most: _Bound = None,
        below: _Bound = None, integer: bool = False, source: SourceLike = None,
        length: int | None = None,
    ) -> Value | tuple[Value, ...]:  # fmt: skip
        """A given value, or a list of them. `name` overrides it from outside."""
        allowed = Range({">": above, ">=": at_least, "<=": at_most, "<": below}, integer)
        with self._naming(self._inputs.title(name), input=name):
            overridden = self._declare(name)

            def entry(given: Quantity, item_symbol: str) -> entries.Input:
                limits = allowed.verify(given)
                if overridden:
                    allowed.refuse_absurd(
                        given, value if isinstance(value, list | tuple) else [value]
                    )
                return entries.Input(
                    limits=limits,
                    name=name,
                    overridden=overridden,
                    **self._fields(item_symbol, given.magnitude, given.unit, description, source),
                )

            if not isinstance(value, list | tuple):
                if length not in (None, 1):
                    raise RangeError(f"A list of {length} entries is wanted, not one value.")
                return self._record(entry(self._inputs.single(name, value), symbol))
            given = self._inputs.several(name, value, integer)
            if length is not None and len(given) != length:
                raise RangeError(f"The list needs {length} entries, not {len(given)}.")
            items = tuple(entry(item, indexed(symbol, i)) for i, item in enumerate(given, 1))
            self._ledger.add(
                entries.InputList(
                    name=name,
                    symbol=symbol,
                    items=items,
                    description=rich(description),
                    source=self._annex.cite(source),
                )
            )
            return tuple(map(self._ledger.define, items))

    def choice(
        self,
        name: str,
        value: str,
        options: Iterable[str],
        description: TextLike,
        *,
        spelling: Callable[[str], str] = str,
    ) -> str:
        """An input that is one of several words. `spelling` turns any other into one of them."""
        listed = tuple(map(str, options))
        with self._naming(self._inputs.title(name), input=name):
            overridden = self._declare(name)
            chosen = self._inputs.option(name, value, listed, spelling)
        self._ledger.add(
            entries.Choice(
                name=name,
                value=chosen,
                options=listed,
                description=rich(description),
                overridden=overridden,
            )
        )
        return chosen

    def constant(
        self, symbol: str, value: _Given, description: TextLike, *, source: SourceLike
    ) -> Value:
        """A number from a standard or publication. Asked for again, it is printed only once."""
        with self._naming(f"constant {symbol}"):
            given = as_quantity(value)
            if not math.isfinite(given.si):
                raise CalcError(f"{given.magnitude} is not a finite number.")
            if not (cited := self._annex.cite(source)):
                raise CalcError("A constant needs a source.")
            key = entries.Constant(
                id="",
                symbol=symbol,
                value=given.magnitude,
                unit=given.unit.spelling,
                description=rich(description),
                source=cited,
            )
            known = self._constants.get(key)
            if known is None or not self._ledger.is_current(known):
                entry = msgspec.structs.replace(key, id=self._ledger.new_id(symbol))
                self._constants[key] = known = self._ledger.define(entry)
                self._ledger.entries.append(entry)  # before a repeated calculation
            return known

    def parameter(self, parameter: Parameter) -> Value:
        """A national parameter, as the annex or this project sets it."""
        known = self._parameters.get(parameter)
        if known is None or not self._ledger.is_current(known):
            value, source = self._annex.value(parameter)
            known = self.constant(parameter.symbol, value, parameter.description, source=source)
            self._parameters[parameter] = known
        return known

    def take(self, value: Value, symbol: str = "", description: TextLike = "") -> Value:
        """List a value from another position here, optionally under a new symbol.

        A formula does this by itself for every value that it needs.
        """
        with self._naming("take"):
            if not isinstance(value, Value):
                raise CalcError("Only an input or a step can be taken over.")
            return self._ledger.carry(value, symbol or value.symbol, rich(description))

    def step(
        self,
        symbol: str,
        expression: Operand,
        unit: Unit | str | None = None,
        description: TextLike = "",
        *,
        source: SourceLike = None,
        decimals: int | None = None,
    ) -> Value:
        """Record symbol = formula = numbers = result. Rounding affects the print only."""
        ledger = self._ledger
        try:  # the commonest call of all, so it does without `_naming` and `_fields`
            expr = lift(expression)
            unit = expr.unit if unit is None else _unit_before(description, unit)
            expr = convertible(expr, unit)
            number = expr.to_float(unit) if isinstance(expr, Leaf) else expr.si / unit.si_factor
            # A value that is only named again keeps its one meaning.
            defining, node = "" if isinstance(expr, Value) else symbol, _UNREAD
            if ledger.printed:
                (node,) = ledger.nodes(expr, defining=defining)
            own = ledger.symbol(symbol)
            step = entries.Step(
                id=ledger.new_id(own),
                symbol=own,
                value=number + 0.0,
                unit=unit.spelling,
                description=rich(description),
                source=None if source is None else self._annex.cite(source),
                decimals=None if decimals is None else places(decimals),
                expr=node,
            )
            ledger.add(step)
            return ledger.define(step, bare=expr._kind == "bare")
        except CalcError as error:
            self._naming(f"step {symbol}").name(error)
            raise

    def empirical(
        self,
        symbol: str,
        expression: Operand,
        unit: Unit | str,
        description: TextLike = "",
        *,
        source: SourceLike = None,
        decimals: int | None = None,
    ) -> Value:
        """A formula for bare numbers, like `0.3 * f_ck.as_number(MPa)**(2/3)`, read in `unit`."""
        with self._naming(f"step {symbol}"):
            expr = lift(expression)
            if expr.dimension:
                raise UnitError(
                    f"An empirical formula gives a pure number, not {expr}. "
                    "Insert each quantity with as_number(unit)."
                )
            (node,) = self._formulas(expr, defining=symbol)
            fields = self._fields(symbol, expr.si, as_unit(unit), description, source, decimals)
            return self._record(entries.Step(expr=node, empirical=True, **fields), expr)

    def load_table(
        self,
        symbol: str,
        rows: Iterable[tuple[TextLike, Operand]],
        unit: Unit | str,
        description: TextLike = "",
        *,
        source: SourceLike = None,
        decimals: int | None = None,
    ) -> Value:
        """A Lastzusammenstellung: one described formula a row, and their sum."""
        with self._naming(f"load table {symbol}"):
            unit = as_unit(unit)
            listed = [(rich(text), convertible(lift(load), unit)) for text, load in rows]
            if not listed:
                raise CalcError("A load table needs at least one row.")
            loads = [load for _, load in listed]
            nodes = self._formulas(*loads, defining=symbol)
            recorded = tuple(
                entries.LoadRow(text, node, load.to_float(unit))
                for (text, load), node in zip(listed, nodes, strict=True)
            )
            value = total(loads).to_float(unit)
            fields = self._fields(symbol, value, unit, description, source, decimals)
            return self._record(entries.LoadTable(rows=recorded, **fields))

    def lookup(
        self,
        symbol: str,
        table: LookupTable,
        key: Operand | str,
        unit: Unit | str | None = None,
        description: TextLike = "",
        *,
        decimals: int | None = None,
    ) -> Value:
        """Read a table. The report shows the rows used and any interpolation."""
        with self._naming(f"look-up {symbol}"):
            wanted = key if isinstance(key, str) else lift(key)
            expr, used = table.read(wanted)
            unit = table.values[used[0]].unit if unit is None else as_unit(unit)
            expr = convertible(expr, unit)
            numeric_key = [] if isinstance(wanted, str) else [wanted]
            node, *key_node = self._formulas(expr, *numeric_key, defining=symbol)
            rows = _table_rows(table) if self._ledger.printed else ()
            entry = entries.Lookup(
                expr=node,
                table=table.title,
                rows=rows,
                between=table.between,
                key=wanted if isinstance(wanted, str) else key_node[0],
                used=used,
                **self._fields(
                    symbol, expr.to_float(unit), unit, description, table.source, decimals
                ),
            )
            return self._record(entry, expr)

    def solve(
        self,
        symbol: str,
        equation: Callable[[Value], Comparison],
        unit: Unit | str,
        description: TextLike = "",
        *,
        between: tuple[Operand, Operand],
        source: SourceLike = None,
        decimals: int | None = None,
    ) -> Value:
        """The one root of `lambda x: left == right` between two bounds."""
        with self._naming(f"equation for {symbol}"):
            unit = as_unit(unit)
            lower, upper = (convertible(lift(bound), unit) for bound in between)
            if not lower.si < upper.si:
                raise RangeError(f"The bounds {lower} and {upper} do not ascend.")
            # An irrational share, so that the trial value hits no pole by accident.
            trial = (lower.si + (upper.si - lower.si) * 0.5**0.5) / unit.si_factor
            fields = self._fields(symbol, trial, unit, description, source, decimals)
            unknown = Value(entries.Constant(**fields), None, bare=False)
            stated = equation(unknown)
            exprs = (*conditions.sides(stated), lower, upper)
            if stated.relation != "==":
                raise CalcError("Write the equation with ==.")
            left, right, *bounds = self._formulas(*exprs, unknown=unknown)
            f, g = (as_function(side, unknown) for side in exprs[:2])
            ends = lower.si, upper.si

            def residual(x: float) -> float:
                return calculator.add(f(x), -g(x)) if x in ends else f(x) - g(x)

            fields["value"] = single_root(residual, lower.si, upper.si) / unit.si_factor
            root = entries.Root(left=left, right=right, lower=bounds[0], upper=bounds[1], **fields)
            return self._record(root, unknown)

    def repeat(self, title: TextLike, rows: Mapping[str, _Item]) -> Iterator[_Item]:
        """Loop over labelled rows. The report shows one pass in full and a table of all."""
        listed = list(rows.items())
        with self._ledger.repeat(rich(title), len(listed)) as passes:
            for label, item in listed:
                passes.append((str(label), []))
                yield item

    def occurs(self, amount: Operand | str) -> None:
        """How often it is built, or over what length if it hands on per metre.

        Where all positions say so, the report balances the loads against what reaches the soil.
        """
        with self._naming("occurs"):
            load_path.add_occurrence(self._ledger, lift(amount))

    def covers(self, other: Position, item: str, *, if_listed: bool = False) -> None:
        """Declare that this position checks the "Nicht nachgewiesen" item with these words.

        `if_listed` is for one that only some inputs bring up, such as uplift.
        """
        with self._naming("covers"):
            if not isinstance(other, Position) or not isinstance(item, str):
                raise CalcError('Give a position and a text, as in covers(roof, "Anschlüsse").')
            load_path.cover(self._ledger, other._ledger, item, if_listed=if_listed)

    def rules_out(self, item: str, reason: TextLike) -> None:
        """Say why the "Nicht nachgewiesen" item with these words does not arise here."""
        with self._naming("rules_out"):
            if not isinstance(item, str) or not plain(rich(reason)).strip():
                raise CalcError('Give a text and a reason: rules_out("Anprall", "Kein Verkehr.").')
            load_path.rule_out(self._ledger, item, rich(reason))

    def trial(self) -> Position:
        """A position that is never printed, with this report's values and parameters."""
        trial = Position(self._ledger.trial(), self._label, self._locate, Inputs({}), self._annex)
        trial._fixed = self._fixed
        return trial

    def would_hold(self, design: Callable[[Position], object]) -> bool:
        """Whether all checks hold that `design` makes in a `trial`.

        It is for trying sections: the one that is taken must then be verified here.
        """
        design(trial := self.trial())
        return trial.utilisation <= 1

    def _declare(self, name: str) -> bool:
        if self._ledger.repeating:
            raise CalcError("Declare inputs before a repeated calculation, as a list.")
        overridden = self._inputs.declare(name)
        if self._fixed:
            self._fixed = after_choice(self._fixed, name.removeprefix(prefix(self.number)))
        return overridden

    def _formulas(
        self, *exprs: Expr, unknown: Value | None = None, defining: str = ""
    ) -> list[Node]:
        if not self._ledger.printed:
            return [_UNREAD] * len(exprs)
        return self._ledger.nodes(*exprs, unknown=unknown, defining=defining)

    def _fields(
        self,
        symbol: str,
        value: float,
        unit: Unit,
        description: TextLike,
        source: SourceLike,
        decimals: int | None = None,
    ) -> dict[str, Any]:
        """What every entry that defines a value has."""
        symbol = self._ledger.symbol(symbol)
        return {
            "id": self._ledger.new_id(symbol),
            "symbol": symbol,
            "value": value + 0.0,  # no negative zero
            "unit": unit.spelling,
            "description": rich(description),
            "source": self._annex.cite(source),
            "decimals": places(decimals),
        }

    def _record(self, entry: entries.Named, expr: Expr | None = None) -> Value:
        self._ledger.add(entry)  # type: ignore[arg-type]
        return self._ledger.define(entry, bare=expr is None or expr._kind == "bare")


def _table_rows(table: LookupTable) -> tuple[entries.TableRow, ...]:
    keys = (
        k if isinstance(k, str) else Number(k.to_float(k.unit), k.unit.spelling) for k in table.keys
    )
    return tuple(map(entries.TableRow, keys, (value.node() for value in table.values)))


def _unit_before(description: TextLike, unit: Unit | str) -> Unit:
    try:
        return as_unit(unit)
    except UnitError as error:
        if description:
            raise
        raise UnitError(f"{error} A description comes after the unit.") from None
