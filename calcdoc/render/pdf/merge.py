"""Joining the parts into one PDF/A-2b file with bookmarks, links and page labels."""

import hashlib
import io
from collections.abc import Iterable, Sequence
from contextlib import ExitStack
from functools import lru_cache
from pathlib import Path

import pikepdf
from pikepdf import Array, Dictionary, Name

from calcdoc.errors import RenderError
from calcdoc.fonts.metrics import face
from calcdoc.pictures.pdf_resources import drop_empty_resources
from calcdoc.render.assets import BUILT_IN
from calcdoc.render.cache import Cache
from calcdoc.render.pdf.embedding import embedded_font
from calcdoc.render.pdf.paint import font_resource, inlay_resource
from calcdoc.render.pdf.parts import Part, Spot

LAYOUT_KEY = "/CalcdocLayout"  # in the document's information
_LAYING_OUT = ("fonts", "maths", "pictures", "record", "render", "units")
_PRINTABLE = 4  # PDF/A wants this flag on every annotation


def merged(parts: Sequence[Part], cache: Cache | None = None) -> bytes:
    """The first part brings the metadata and the output intent."""
    with ExitStack() as stack:
        pdf, *others = (stack.enter_context(pikepdf.open(io.BytesIO(p.pdf))) for p in parts)
        for other in others:
            pdf.pages.extend(other.pages)
        pages = iter(list(pdf.pages))
        sheets = [(part, [next(pages) for _ in range(part.pages)]) for part in parts]
        _draw_overlays(pdf, sheets, cache)
        _add_inlays(pdf, sheets, stack)
        _add_navigation(pdf, sheets)
        drop_empty_resources(pdf)
        _forbid_interpolation(pdf)
        pdf.docinfo[LAYOUT_KEY] = _layout(str(pdf.docinfo.get("/Producer")))
        del pdf.trailer["/ID"]  # made anew from the merged content
        buffer = io.BytesIO()
        pdf.save(
            buffer,
            deterministic_id=True,
            object_stream_mode=pikepdf.ObjectStreamMode.generate,
            fix_metadata_version=False,
        )
    return buffer.getvalue()


def prepare(parts: Iterable[Part]) -> None:
    """Do what `merged` can have done before all parts are there."""
    from calcdoc.render.pdf.subsets import outline

    for part in parts:
        for style, characters in part.characters.items():
            face(style).font.get("name")  # its first reading loads much of fontTools
            for character in characters:
                outline(style, character)


@lru_cache
def _layout(typesetter: str) -> str:
    """Tells states of the code apart that share a version number. It is alike on all systems."""
    digest, package = hashlib.sha256(typesetter.encode()), Path(__file__).parents[2]
    code = [path for name in _LAYING_OUT for path in (package / name).rglob("*.py")]
    for path in sorted(code, key=Path.as_posix) + sorted(BUILT_IN.glob("*.*"), key=Path.as_posix):
        if path.suffix in (".py", ".css", ".html"):
            digest.update(path.read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()[:16]


_Sheets = list[tuple[Part, list[pikepdf.Page]]]


def _draw_overlays(pdf: pikepdf.Pdf, sheets: _Sheets, cache: Cache | None) -> None:
    styles = sorted({style for part, _ in sheets for style in part.characters})
    used = {s: set[str]().union(*(p.characters.get(s, ()) for p, _ in sheets)) for s in styles}
    fonts = {s: embedded_font(pdf, s, text, cache) for s, text in used.items() if text}
    for part, pages in sheets:
        for page, overlay in zip(pages, part.overlays, strict=True):
            page.Contents = pdf.make_stream(b"q\n%b\nQ\n%b" % (page.Contents.read_bytes(), overlay))
            for style, font in fonts.items():
                page.Resources.Font[font_resource(style)] = font


def _add_inlays(pdf: pikepdf.Pdf, sheets: _Sheets, stack: ExitStack) -> None:
    for part, pages in sheets:
        for digest, data in part.documents.items():
            try:
                for index, sheet in enumerate(
                    stack.enter_context(pikepdf.open(io.BytesIO(data))).pages
                ):
                    name, form = (
                        inlay_resource(digest, index),
                        pdf.copy_foreign(sheet.as_form_xobject()),
                    )
                    for page, overlay in zip(pages, part.overlays, strict=True):
                        if f"{name} ".encode() in overlay:
                            _own_resources(page)
                            page.Resources.XObject[name] = form
            except (pikepdf.PdfError, pikepdf.PasswordError):
                raise RenderError(f"The enclosed pages of {part.key} are not readable.") from None


def _own_resources(page: pikepdf.Page) -> None:
    """WeasyPrint's pages share theirs, and a page should carry no other page's inlay."""
    page.Resources = Dictionary(dict(page.Resources.items()))
    page.Resources.XObject = Dictionary(dict(page.Resources.get("/XObject", {}).items()))


def _forbid_interpolation(pdf: pikepdf.Pdf) -> None:
    """As PDF/A does. No style sheet reaches a bitmap inside an SVG."""
    for item in pdf.objects:
        if isinstance(item, pikepdf.Stream) and item.get("/Interpolate"):
            item.Interpolate = False


def _page_labels(part: Part, first: int) -> list[object]:
    """PDF knows no suffix, so each replacement page has a label of its own."""
    if not part.letter:
        return [first, Dictionary(S=Name.D, P=f"{part.key}-")]
    labels = ((first + n, Dictionary(P=part.page_number(n))) for n in range(part.pages))
    return [item for label in labels for item in label]


def _add_navigation(pdf: pikepdf.Pdf, sheets: _Sheets) -> None:
    def destination(pages: list[pikepdf.Page], spot: Spot) -> Array:
        return Array([pages[spot.page].obj, Name.XYZ, None, round(spot.y, 1), None])

    targets = {name: (pages, spot) for part, pages in sheets for name, spot in part.anchors.items()}
    labels: list[object] = []
    first = 0
    with pdf.open_outline() as tree:
        for part, pages in sheets:
            labels += _page_labels(part, first)
            first += part.pages
            for link in (link for link in part.links if link.anchor in targets):
                annotation = Dictionary(
                    Type=Name.Annot,
                    Subtype=Name.Link,
                    F=_PRINTABLE,
                    Border=[0, 0, 0],
                    Rect=[round(value, 1) for value in link.rectangle],
                    Dest=destination(*targets[link.anchor]),
                )
                page = pages[link.page].obj
                if "/Annots" not in page:
                    page.Annots = Array()
                page.Annots.append(pdf.make_indirect(annotation))
            for level, label, spot in part.bookmarks:
                siblings = tree.root[-1].children if level > 1 and tree.root else tree.root
                siblings.append(pikepdf.OutlineItem(label, destination(pages, spot)))
                siblings[-1].is_closed = True
    pdf.Root.PageLabels = Dictionary(Nums=labels)
    pdf.Root.PageMode = Name.UseOutlines
