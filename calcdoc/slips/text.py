"""Slips that show in the text of a file, and that Python would run to a wrong result."""

import ast
import re
from collections.abc import Iterator
from itertools import pairwise
from typing import TypeAlias

_Slips: TypeAlias = Iterator[tuple[ast.expr | ast.stmt, str]]

_HARMLESS = (ast.Name, ast.Constant, ast.expr_context, ast.operator)  # and most of any tree

POWER = "A power is written with **, as in b**2. To Python, ^ means something else."


class Slip(SyntaxError):
    """It has a file and a line, as Python's own refusals of a text do."""


def refuse_slips(nodes: list[ast.AST], source: str, file: str) -> None:
    suspects = (node for node in nodes if not isinstance(node, _HARMLESS))
    found = [slip for node in suspects for slip in _slips(node, source)]
    if found:
        node, cause = min(found, key=lambda slip: slip[0].lineno)
        raise Slip(cause, (file, node.lineno, None, None))


def _slips(node: ast.AST, source: str) -> _Slips:
    match node:
        case ast.Module(body):
            yield from _second_calculate(body)
        case ast.Dict(keys):
            yield from _repeated_keys([key for key in keys if key])
        case ast.Expr(ast.Compare() | ast.Tuple([ast.Compare(), *_])):
            advice = 'Write pos.check(M_Ed <= M_Rd, "Biegung"), or = to give a name a value.'
            yield node, f"A comparison on its own checks nothing. {advice}"
        case ast.Expr(ast.Call(ast.Attribute(attr="would_hold"))):
            yield node, "would_hold prints no check, and its answer is not used here."
        case ast.BinOp(op=ast.BitXor(), right=right) if _starts_with_exponent(right):
            if not re.search("<<|>>|0x", source):  # a file that works on bits means it
                yield node, POWER
        case ast.Call(ast.Name("minimum" | "maximum"), args) if len(args) > 2:
            # These take any number of values, so nothing else would notice.
            spaced = any(b.col_offset != (a.end_col_offset or 0) + 1 for a, b in pairwise(args))
            if spaced and (hint := decimal_comma(args, source)):
                yield node, f"{hint} Between two values, put a space after the comma."


def _second_calculate(body: list[ast.stmt]) -> _Slips:
    defined = [n for n in body if isinstance(n, ast.FunctionDef) and n.name == "calculate"]
    for first, second in pairwise(defined):
        between = body[body.index(first) + 1 : body.index(second) + 1]
        names = (n.id for part in between for n in ast.walk(part) if isinstance(n, ast.Name))
        if "calculate" not in names:
            cause = f"This replaces the `calculate` of line {first.lineno}, which would never run."
            yield second, f"{cause} Join the two, or rename one and call it from the other."


def _repeated_keys(keys: list[ast.expr]) -> _Slips:
    seen = set()
    for key in keys:
        # A call may give another key each time. If it does not, the watch sees that.
        if not any(isinstance(part, ast.Call) for part in ast.walk(key)):
            if (written := ast.unparse(key)) in seen:
                cause = f"{written} stands twice in these braces, and Python keeps only the last."
                yield key, f"{cause} Add the values up in one entry, or give each its own key."
            seen.add(written)


def _starts_with_exponent(node: ast.expr) -> bool:
    """Python reads `l^2 / 8` as `l ^ (2 / 8)`. A programmer's `i ^ 1` is left alone."""
    match node:
        case ast.BinOp(left=first) | ast.UnaryOp(operand=first):
            return isinstance(first, ast.Constant) or _starts_with_exponent(first)
        case ast.Constant(int() | float() as number):
            return number != 1
    return False


def decimal_comma(items: list[ast.expr], source: str) -> str:
    """A hint if two neighbours in a list or call read as one number, such as `5,2 * m`."""
    for left, right in pairwise(items):
        if (left.end_lineno, left.end_col_offset) == (right.lineno, right.col_offset - 1):
            before, after = (ast.get_source_segment(source, n) or "" for n in (left, right))
            whole, places = re.search(r"(?<![\w.])\d+$", before), re.match(r"\d+(?![\d.])", after)
            if whole and places:
                return comma_hint(whole[0], places[0])
    return ""


def comma_hint(whole: str, places: str) -> str:
    return f"Python reads {whole},{places} as two values. For one number, write {whole}.{places}."
