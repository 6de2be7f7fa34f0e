"""Reading another program's PDF pages into the record, in a form that PDF/A allows."""

import contextlib
import io
import zlib
from collections.abc import Sequence
from pathlib import Path

import pikepdf
import pypdfium2
from pikepdf import Name
from PIL import Image

from calcdoc import limits
from calcdoc.engine.pictures import from_file
from calcdoc.errors import CalcError
from calcdoc.pictures.pdf_resources import drop_empty_resources
from calcdoc.record.entries import Enclosure, Sheet
from calcdoc.storage import read_bytes

_DPI = 240
_LONGEST_SIDE = 3600  # pixels; a larger sheet is printed reduced anyway


def enclosure(path: Path, pages: Sequence[int] | None) -> Enclosure:
    data = read_bytes(path, limits.PICTURE_MB)
    try:
        with _opened(path, data) as source:
            if source.Root.get("/NeedsRendering") or "/Collection" in source.Root:
                raise CalcError(
                    f"{path}: The pages of a portfolio or an XFA form are only placeholders. "
                    "Print its content as a new PDF."
                )
            numbers = _numbers(path, pages, len(source.pages))
            drawn = _as_vectors(source, numbers)
        as_images = drawn is None
        drawn = drawn or _as_images(data, numbers)
    except pikepdf.PasswordError:
        raise CalcError(f"{path}: The PDF needs a password. Save a copy without one.") from None
    except (pikepdf.PdfError, pypdfium2.PdfiumError):
        raise CalcError(
            f"{path}: This is not a readable PDF. If a viewer shows it, save a copy from there."
        ) from None
    with pikepdf.open(io.BytesIO(drawn)) as pdf:
        boxes = [pikepdf.Rectangle(page.mediabox) for page in pdf.pages]
    sheets = tuple(Sheet(n, box.width, box.height) for n, box in zip(numbers, boxes, strict=True))
    return Enclosure(path.name, drawn, sheets, as_images)


def picture_page(path: Path) -> Enclosure:
    """A PNG or JPEG file as a page of its natural size."""
    picture = from_file(path)
    if picture.media_type == "image/svg+xml":
        raise CalcError(f"{path}: Save the drawing as a PDF, PNG or JPEG file.")
    pixels = Image.open(io.BytesIO(picture.data)).convert("RGBA")
    pixels = Image.alpha_composite(Image.new("RGBA", pixels.size, "white"), pixels).convert("RGB")
    pixels.thumbnail((_LONGEST_SIDE, _LONGEST_SIDE))
    width, height = picture.width * 72 / 25.4, picture.height * 72 / 25.4
    if not 3 <= min(width, height) <= max(width, height) <= 14_400:
        raise CalcError(f"{path}: A sheet is 1 mm to 5 m wide and high.")
    with pikepdf.new() as pdf:
        _add_image(pdf, pixels, width, height)
        return Enclosure(path.name, saved(pdf), (Sheet(1, width, height),), as_images=True)


def _opened(path: Path, data: bytes) -> pikepdf.Pdf:
    """A file whose index is a little off is mended, as viewers do. One that lacks parts is not."""
    with contextlib.suppress(pikepdf.PdfError):
        return pikepdf.open(io.BytesIO(data), attempt_recovery=False)
    source = pikepdf.open(io.BytesIO(data))
    source.get_warnings()  # those about the index
    if b"%%EOF" not in data.rpartition(b"endobj")[2] or source.check_pdf_syntax():
        source.close()
        raise CalcError(
            f"{path}: The PDF is damaged or cut short, so parts of its pages may be missing. "
            "Open it in a viewer, check it, and save or print it as a new PDF."
        )
    return source


def _numbers(path: Path, pages: Sequence[int] | None, count: int) -> list[int]:
    numbers = list(range(1, count + 1) if pages is None else pages[: limits.ENCLOSED_PAGES + 1])
    if not 0 < len(numbers) <= limits.ENCLOSED_PAGES:
        raise CalcError(f"{path}: Take 1 to {limits.ENCLOSED_PAGES} pages at a time.")
    for number in numbers:
        if type(number) is not int or not 1 <= number <= count:
            raise CalcError(f"{path}: There is no page {number!r}; it has pages 1 to {count}.")
    return numbers


def _as_vectors(source: pikepdf.Pdf, numbers: Sequence[int]) -> bytes | None:
    """Upright pages with their comments and stamps drawn in, unless they would break PDF/A."""
    try:
        from pikepdf import pdfa
    except ImportError:  # the pikepdf of older Macs cannot tell
        return None
    if "/OCProperties" in source.Root:  # without the list of layers, hidden ones would show
        return None
    source.generate_appearance_streams()
    source.flatten_annotations("all")
    with pikepdf.new() as pdf:
        for number in numbers:
            page = source.pages[number - 1]
            notes = page.obj.get("/Annots", pikepdf.Array())
            if any(note.get("/Subtype") not in (Name.Link, Name.Popup) for note in notes):
                return None  # one without an appearance of its own, which a viewer would draw
            page.TrimBox = page.cropbox  # a form shows its trim box, a viewer the crop box
            box = pikepdf.Rectangle(page.cropbox)
            size = (box.height, box.width) if page.rotation % 180 else (box.width, box.height)
            if not 3 <= min(size) <= max(size) <= 14_400:
                raise pikepdf.PdfError
            _place(pdf, pdf.add_blank_page(page_size=size), page)
        drop_empty_resources(pdf)
        pdfa.prepare(pdf, "2b")
        return None if pdfa.check(pdf, "2b").findings else saved(pdf)


def _place(pdf: pikepdf.Pdf, sheet: pikepdf.Page, page: pikepdf.Page) -> None:
    """As `add_overlay` does, but under a fixed name: the same file must give the same bytes."""
    form = pdf.copy_foreign(page.as_form_xobject())
    name = sheet.add_resource(form, Name.XObject, Name("/Sheet"))
    area = pikepdf.Rectangle(sheet.mediabox)
    sheet.Contents = pdf.make_stream(
        sheet.calc_form_xobject_placement(
            form, name, area, invert_transformations=True, allow_shrink=True, allow_expand=True
        )
    )


def _as_images(data: bytes, numbers: Sequence[int]) -> bytes:
    with pypdfium2.PdfDocument(data) as source, pikepdf.new() as pdf:
        source.init_forms()
        for number in numbers:
            page = source[number - 1]
            width, height = page.get_size()
            scale = min(_DPI / 72, _LONGEST_SIDE / max(width, height))
            picture = page.render(scale=scale).to_pil().convert("RGB")
            _add_image(pdf, picture, width, height)
        return saved(pdf)


def _add_image(pdf: pikepdf.Pdf, picture: Image.Image, width: float, height: float) -> None:
    image = pdf.make_stream(
        zlib.compress(picture.tobytes()),
        Type=Name.XObject,
        Subtype=Name.Image,
        Width=picture.width,
        Height=picture.height,
        ColorSpace=Name.DeviceRGB,
        BitsPerComponent=8,
        Filter=Name.FlateDecode,
    )
    sheet = pdf.add_blank_page(page_size=(width, height))
    sheet.add_resource(image, Name.XObject, Name("/Sheet"))
    sheet.Contents = pdf.make_stream(b"%.3f 0 0 %.3f 0 0 cm /Sheet Do" % (width, height))


def saved(pdf: pikepdf.Pdf) -> bytes:
    """The pages alone, without metadata that holds the time."""
    buffer = io.BytesIO()
    with pikepdf.new() as bare:
        bare.pages.extend(pdf.pages)
        bare.save(buffer, deterministic_id=True)
    return buffer.getvalue()
