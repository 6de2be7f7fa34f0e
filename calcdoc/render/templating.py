"""The Jinja environment. Everything from the record is escaped; none of it is a template."""

import contextlib
import datetime
import re
import textwrap
import traceback
from collections.abc import Callable
from itertools import chain
from pathlib import Path

import jinja2
from jinja2.bccache import Bucket
from markupsafe import Markup, escape

from calcdoc.errors import RenderError
from calcdoc.maths.digits import live_digits
from calcdoc.maths.lines import utilisation_amount
from calcdoc.pictures import data_uri
from calcdoc.record.document import fingerprint, section_name
from calcdoc.record.nodes import Live, RichText, Symbol
from calcdoc.record.plain import plain
from calcdoc.record.symbols import parse_symbol
from calcdoc.render.assets import BUILT_IN, template_folders
from calcdoc.render.cache import Cache, program
from calcdoc.render.layout.boxes import MM
from calcdoc.render.layout.prose import Type
from calcdoc.signing import if_ours, signed
from calcdoc.units.numbers import SUPERSCRIPTS
from calcdoc.units.systems import UnitSystem

_LOWERED = str.maketrans({raised: plain for plain, raised in SUPERSCRIPTS.items()} | {"⁻": "−"})
_RAISED = re.compile(f"[{''.join(SUPERSCRIPTS.values())}]+")


class _Compiled(jinja2.BytecodeCache):
    """Jinja itself notices that a template's text has changed."""

    def __init__(self, cache: Cache) -> None:
        self._cache = cache

    def load_bytecode(self, bucket: Bucket) -> None:
        key = program() + bucket.key.encode()
        if code := if_ours(key, self._cache.get(("template", key), bytes) or b""):
            bucket.bytecode_from_string(code)

    def dump_bytecode(self, bucket: Bucket) -> None:
        key = program() + bucket.key.encode()
        self._cache.put(("template", key), signed(key, bucket.bytecode_to_string()))


class Templates:
    """calcdoc's templates, each replaced by the office's file of the same name if there is one."""

    def __init__(self, office: Path | None, system: UnitSystem, cache: Cache | None = None) -> None:
        built_in = jinja2.FileSystemLoader(BUILT_IN)
        loaders = [
            jinja2.FileSystemLoader(template_folders(office)),
            jinja2.PrefixLoader({"calcdoc": built_in}),
        ]
        self._jinja = jinja2.Environment(
            loader=jinja2.ChoiceLoader(loaders),
            autoescape=True,
            undefined=jinja2.StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            bytecode_cache=_Compiled(cache) if cache and cache.is_kept else None,
        )
        filters: dict[str, Callable[..., object]] = {
            "rich": lambda text: _rich(text, system),
            "plain": lambda text: plain(text, system),
            "date": lambda iso: datetime.date.fromisoformat(iso).strftime("%d.%m.%Y"),
            "data_uri": data_uri,
            "fitted": _fitted,
            "fingerprint": lambda record: " ".join(textwrap.wrap(fingerprint(record), 8)),
            "section_name": section_name,
            "utilisation": utilisation_amount,
        }
        self._jinja.filters.update(filters)

    def compile(self, *names: str) -> None:
        """Ahead of need. A fault is reported when the template is rendered."""
        for name in names:
            with contextlib.suppress(jinja2.TemplateError, UnicodeDecodeError):
                self._jinja.get_template(name)

    def render(self, name: str, context: dict[str, object]) -> str:
        try:
            return self._jinja.get_template(name).render(context)
        except jinja2.TemplateSyntaxError as error:
            raise RenderError(f"{error.filename}:{error.lineno}: {error.message}") from None
        except (jinja2.TemplateError, UnicodeDecodeError, TypeError, ValueError) as error:
            frames = traceback.extract_tb(error.__traceback__)
            frame = next((f for f in reversed(frames) if f.filename.endswith(".html")), None)
            place = f"{frame.filename}:{frame.lineno}" if frame else name
            raise RenderError(f"{place}: {error}") from None


def _fitted(text: str, width: float, size: float, lines: int = 1, bold: bool = False) -> str:
    """Shortened to so many lines of `width` millimetres at `size` points, in the text's font."""
    font, text = Type(size, bold=bold), " ".join(str(text).split())
    endings = (f"{text[:end].rstrip(' ,')}…" for end in range(min(len(text), 80 * lines), 0, -1))
    candidates = chain([text], endings)
    return next((one for one in candidates if len(font.lines((one,), width * MM)) <= lines), "")


def _rich(text: RichText, system: UnitSystem) -> Markup:
    return Markup("").join(_span(span, system) for span in text)


def _span(span: str | Symbol | Live, system: UnitSystem) -> Markup:
    if isinstance(span, Symbol):
        prefix, base, marks, subscript = parse_symbol(span.text)
        html = Markup("{}<i>{}</i>{}").format(prefix and f"{prefix}\u00a0", base, marks)
        return html + Markup("<sub>{}</sub>").format(subscript) if subscript else html
    text = span if isinstance(span, str) else live_digits(span, system).replace(" ", "\u00a0")
    return Markup(_RAISED.sub(_superscript, str(escape(text))))


def _superscript(match: re.Match[str]) -> str:
    """The text font has only these three raised digits."""
    return match[0] if set(match[0]) <= set("¹²³") else f"<sup>{match[0].translate(_LOWERED)}</sup>"
