"""Python's own errors in the user's code, said in an engineer's words."""

import ast
import pkgutil
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import FrozenInstanceError
from importlib import import_module

from calcdoc.engine.expr import Expr, value_hint
from calcdoc.engine.position import Position
from calcdoc.engine.report import Report
from calcdoc.errors import described, suggestion, with_article
from calcdoc.slips.statements import UNKNOWN, Statement
from calcdoc.slips.text import POWER
from calcdoc.units.quantity import Quantity, Unit

_OPERATOR = re.compile(
    r"unsupported operand type\(s\) for (?P<sign>\S+).*: '(?P<a>\w+)' and '(?P<b>\w+)'"
    r"|'(?P<relation>\S+)' not supported between instances of '(?P<c>\w+)' and '(?P<d>\w+)'"
    r"|can't multiply sequence by non-int|can only concatenate|bad operand type for"
)
_NOT_ABLE = re.compile(r"'(\w+)' object is not (\w+)|non-iterable (\w+)|'(\w+)' has no len")
_NOUNS = {
    "int": "a number without a unit",
    "float": "a number without a unit",
    "str": "text",
    "NoneType": "None",
    "tuple": "a list",
    "Quantity": "a number with a unit",
    "Unit": "a unit without a number",
    "Failed": "a value",
    "Formula": "a value",
    "Value": "a value",
    "Written": "a value",
    "Comparison": "a comparison",
    "method": "an uncalled function",
    "function": "an uncalled function",
}
_FIXED = "This cannot be changed once it is made. Make a new one with the values that you want."
_LISTED = 30


def python_cause(error: BaseException, at: Statement | None) -> str:
    """Nothing for an error that calcdoc has no more to say about."""
    match error, at.culprit if at else None:
        case ZeroDivisionError(), _:
            return "Division by zero."
        case SystemExit(), _:
            return "The project called exit()."
        case RecursionError(), _:
            return "A function calls itself without end."
        case UnboundLocalError(), ast.Name(name):
            return f"`{name}` is used before this function gives it a value."
        case NameError(name=str(name)), _ if at:
            known = [n for n in (*at.frame.f_locals, *at.frame.f_globals) if n[0] != "_"]
            return f"`{name}` is not defined.{_import_hint(name) or suggestion(name, known)}"
        case ImportError(name=str(module)), _ if module.startswith("calcdoc"):
            return _import_cause(error, module)
        case FrozenInstanceError(), _:
            return _FIXED
        case ValueError(), _ if "values to unpack" in str(error):
            return f"The names on the left do not match the entries on the right: {error}."
        case ModuleNotFoundError(name=str(module)), _:
            return f"There is no module {module}, neither installed nor beside the project."
        case FileNotFoundError(filename=str(name)), _:
            return f"There is no file '{name}'. Python looks from the current folder."
        case AttributeError(name=str(name), obj=owner), _:
            return _attribute_cause(owner, name)
        case KeyError() | IndexError(), ast.Subscript(value=holder, slice=key) if at:
            wanted = error.args[0] if isinstance(error, KeyError) else at.value(key)
            return _entry_cause(ast.unparse(holder), at.value(holder), wanted)
        case TypeError(), node:
            return _type_cause(str(error), node, at)
    return ""


def operation_cause(at: Statement) -> str:
    """For an operator or a look-up that failed inside one of calcdoc's classes."""
    match at.culprit:
        case ast.BinOp(left=left, right=right):
            operands = at.value(left), at.value(right)
            if not any(operand is UNKNOWN for operand in operands):
                return _operands_cause(operands)
    return ""


def _attribute_cause(owner: object, name: str) -> str:
    if owner is None:
        return f"None has no `{name}`. The call that gave it returns nothing."
    if callable(owner) and hasattr(owner, "__code__"):
        return f"{_capital(described(owner))} has no `{name}`. Call it, with ()."
    public = [n for n in dir(owner) if n[0] != "_" and not hasattr(tuple, n)]
    hint = suggestion(name, public)
    if isinstance(owner, Expr | Quantity):
        hint = " It is a value already; to_float(unit) gives its bare number."
    elif isinstance(owner, Report) and hasattr(Position, name):
        hint = " That belongs to a position: pos = report.position(...)."
    elif isinstance(owner, Position) and hasattr(Report, name):
        hint = f" Write report.{name}(...)."
    elif type(owner).__module__.startswith("calcdoc."):
        hint += f" It has {listed(public)}." if len(public) < 9 or not hint else ""
    elif isinstance(owner, Mapping):
        hint = f" Its entries are {listed(owner)}: pick one with [...]."
    elif isinstance(owner, list | tuple):
        hint = " Pick one entry, such as [0]."
    words = getattr(owner, "__name__", "") or _capital(described(owner))
    return f"{words} has no `{name}`.{hint}"


def _entry_cause(written: str, holder: object, key: object) -> str:
    if isinstance(holder, list | tuple):
        return f"`{written}` has {len(holder)} entries, and Python counts them from 0."
    known = f" It has {listed(holder) or 'none'}." if isinstance(holder, Mapping) else ""
    return "" if key is UNKNOWN else f"`{written}` has no entry {_key(key)}.{known}"


def _key(key: object) -> str:
    name = getattr(key, "name", key)
    return repr(name) if isinstance(name, str | int | float) else described(key)


def listed(keys: Iterable[object]) -> str:
    words = [key if isinstance(keys, list) else _key(key) for key in keys]
    return ", ".join(map(str, words[:_LISTED])) + (", ..." if words[_LISTED:] else "")


def _type_cause(message: str, node: ast.expr | None, at: Statement | None) -> str:
    if "support item assignment" in message:
        return _FIXED
    if "ufuncs" in message or re.search("ndarray.*'(Unit|Quantity|Value|Formula)'", message):
        return "numpy knows no units. Use calcdoc's sqrt, sin, ..., and lists of values."
    if found := _OPERATOR.match(message):
        if isinstance(node, ast.Call) and ast.unparse(node.func) == "sum":
            return "sum() starts from a bare 0. Use total([...]) for values, and + for Loads."
        if found["sign"] in ("^", "^="):
            return POWER
        parts = ast.iter_child_nodes(node) if node and not isinstance(node, ast.Call) else ()
        operands = [at.value(part) for part in parts if at and isinstance(part, ast.expr)]
        if operands and not any(operand is UNKNOWN for operand in operands):
            return _operands_cause(operands)
        kinds = [kind for kind in found.group("a", "b", "c", "d") if kind]
        if not kinds:
            return "This cannot be calculated: one part is a list, a text or a whole result."
        hint = "" if {*kinds} <= {*_NOUNS} else " Take the value that you mean out of it."
        return f"This cannot be calculated with {' and '.join(map(_noun, kinds))}.{hint}"
    if found := _NOT_ABLE.search(message):
        noun = _noun(found[1] or found[3] or found[4])
        if found[2] == "callable":
            return f"{_capital(noun)} cannot be called. Is a * missing, or is the () too much?"
        held = at.value(node.value) if at and isinstance(node, ast.Subscript) else UNKNOWN
        hint = "" if held is UNKNOWN else value_hint(held)
        return f"{_capital(noun)} stands where a list or a dict is wanted.{hint}"
    if "unsupported format string" in message:
        return 'Let the report print a value: pos.text("l = {l:.2}", l=l), without the f.'
    if "__round__" in message:
        return "round() takes no unit. Use ceil or floor, or decimals= on the step."
    return ""


def _operands_cause(operands: Sequence[object]) -> str:
    names = [type(operand).__name__ for operand in operands]
    if "Loads" in names or "Forces" in names:
        hint = " Loads add to Loads, as in loads + Loads({DEAD: g}), and scale as loads * b."
    elif any(isinstance(one, Quantity | Unit) for one in operands) and {"int", "float"} & {*names}:
        hint = " Give each number its unit, as in 5 * m."
    elif "Comparison" in names:
        hint = " Hand each comparison to a check of its own."
    else:
        hint = "".join(dict.fromkeys(value_hint(one) for one in operands))
    return f"This cannot be calculated with {' and '.join(map(described, operands))}.{hint}"


def _noun(kind: str) -> str:
    return _NOUNS.get(kind) or with_article(kind)


def _capital(text: str) -> str:
    return text[0].upper() + text[1:]


def _import_cause(error: BaseException, module: str) -> str:
    if isinstance(error, ModuleNotFoundError):
        return f"There is no module {module}.{suggestion(module, _public_modules())}"
    name = "".join(re.findall(r"import name '(\w+)'", str(error)))
    nearest = suggestion(name, getattr(import_module(module), "__all__", ()))
    return f"{module} has no `{name}`.{_import_hint(name) or nearest}"


def _import_hint(name: str) -> str:
    homes = []
    for module in _public_modules():
        if name in getattr(import_module(module), "__all__", ()):
            homes.append(f"`from {module} import {name}`")
            if module.count(".") < 2:  # the codes and members take a while to load
                break
    return f" Write {' or '.join(homes[:3])}." if homes else ""


def _public_modules() -> Iterator[str]:
    yield from ("calcdoc.units", "calcdoc", "calcdoc.frames", "calcdoc.drawing")
    for kind in ("codes", "members", "historic.codes", "historic.members"):
        parent = f"calcdoc.{kind}"
        found = pkgutil.iter_modules(import_module(parent).__path__)
        yield from (f"{parent}.{one.name}" for one in found if one.name[0] != "_")
