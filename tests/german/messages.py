"""The messages that the source can raise, with {} for what they insert."""

import ast
import re
from functools import cache
from itertools import product

from tests.support import ROOT

# Each guard, and which of its arguments has the words.
_GUARDS = {"refuse_unless": 1, "_naming": 0}
_NOUNS = {"within": 1}
_READ = (ast.Assign, ast.BinOp, ast.Call, ast.Constant, ast.JoinedStr)
_BY_KEYWORD = {"positive", "not_negative"}


def key(text):
    """As the catalogue has it: without a place before it, hints after it, and its full stop."""
    text = re.sub(r"^(\{\}[:.] |\{\} (?=[A-Z][a-z]* [a-z]))", "", text.strip())
    return re.sub(r"(\. ?(\{\})+|\.)$", "", text)


def _texts(node, assigned):
    """The forms that an expression can take."""
    match node:
        case ast.Constant(str() as text):
            return [text]
        case ast.JoinedStr(parts):
            return ["".join(p.value if isinstance(p, ast.Constant) else "{}" for p in parts)]
        case ast.IfExp(_, one, other):
            return _texts(one, assigned) + _texts(other, assigned)
        case ast.BinOp(left, ast.Add(), right):
            sides = (_texts(side, assigned) or ["{}"] for side in (left, right))
            return ["".join(pair) for pair in product(*sides)]
        case ast.Name(name):
            return [text for value in assigned.get(name, ()) for text in _texts(value, {})]
    return []


def _assigned(nodes):
    found = {}
    for node in nodes:
        match node:
            case ast.Assign([ast.Name(name)], value):
                found.setdefault(name, []).append(value)
            case ast.Assign([ast.Tuple(names)], ast.Tuple(values)):
                for name, value in zip(names, values, strict=False):
                    found.setdefault(getattr(name, "id", ""), []).append(value)
    return found


def _in_call(call, assigned):
    name = getattr(call.func, "attr", getattr(call.func, "id", ""))
    if name in _BY_KEYWORD:
        return [("noun", one.arg.replace("_", " ")) for one in call.keywords if one.arg]
    index = 0 if name.endswith("Error") else (_GUARDS | _NOUNS).get(name)
    if index is None or len(call.args) <= index:
        return []
    kind = "noun" if name in _NOUNS else name
    return [(kind, key(text)) for text in _texts(call.args[index], assigned)]


@cache
def _read():
    raised, written = {}, set()
    for path in sorted([*ROOT.glob("calcdoc/**/*.py"), *ROOT.glob("projects/**/*.py")]):
        tree = ast.parse(path.read_text(encoding="utf-8"))
        constants, file = _assigned(tree.body), path.relative_to(ROOT).as_posix()
        for top in tree.body:
            for scope in top.body if isinstance(top, ast.ClassDef) else [top]:
                nodes = [node for node in ast.walk(scope) if isinstance(node, _READ)]
                assigned = constants | _assigned(nodes)
                written.update(text for node in nodes for text in _texts(node, {}))
                for call in (node for node in nodes if isinstance(node, ast.Call)):
                    for kind, text in _in_call(call, assigned):
                        raised.setdefault(text, set()).add((kind, file))
    return raised, set(map(key, written))


def messages():
    """Each with what raises it, and in which files."""
    return _read()[0]


def strings():
    """All texts of the source, for the pieces that messages insert."""
    return _read()[1]
