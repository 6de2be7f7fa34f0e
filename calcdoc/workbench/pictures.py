"""Pages as pictures. A process of its own draws them.

PDFium is not thread-safe, and a calculation or a Word file may be using it in this process.
"""

import contextlib
import io
import multiprocessing
import signal
import threading
from multiprocessing.connection import Connection
from pathlib import Path

from PIL import Image, ImageOps

from calcdoc.errors import RenderError

_NARROWEST, _LONGEST_SIDE = 50, 5000  # pixels


class Pictures:
    """The process ends with its parent, however that ends, and is started anew if it dies."""

    def __init__(self) -> None:
        self._turn = threading.Lock()
        self._start()

    def _start(self) -> None:
        context = multiprocessing.get_context("spawn")
        self._connection, far_end = context.Pipe()
        self._process = context.Process(target=_serve, args=(far_end,), daemon=True)
        self._process.start()
        far_end.close()

    def png(self, pdf: bytes, index: int, width: int) -> bytes:
        with self._turn:
            if not (self._process.is_alive() or self._connection.closed):
                self._start()
            with contextlib.suppress(OSError, EOFError):
                self._connection.send((pdf, index, width))
                if picture := self._connection.recv_bytes():
                    return picture
        raise RenderError("The page could not be drawn.")

    def close(self) -> None:
        self._process.kill()
        with self._turn:
            self._connection.close()
        self._process.join()


def cropped(path: Path) -> bytes:
    """A starter's picture without the white around it."""
    buffer = io.BytesIO()
    with Image.open(path) as picture:
        picture.crop(ImageOps.invert(picture.convert("L")).getbbox()).save(buffer, "PNG")
    return buffer.getvalue()


def _serve(connection: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent answers Ctrl-C
    import pypdfium2

    Image.preinit()
    with contextlib.suppress(EOFError, OSError):
        while True:
            pdf, index, width = connection.recv()
            buffer = io.BytesIO()
            with contextlib.suppress(pypdfium2.PdfiumError), pypdfium2.PdfDocument(pdf) as document:
                page = document[index]
                size = page.get_size()
                # PDFium rounds the size up, and one pixel more would blur the page.
                scale = min((max(width, _NARROWEST) - 0.01) / size[0], _LONGEST_SIDE / max(size))
                picture = page.render(scale=scale).to_pil()
                red, green, blue = picture.split()[:3]
                is_grey = red.tobytes() == green.tobytes() == blue.tobytes()  # a third of the work
                (red if is_grey else picture).save(buffer, "PNG", compress_level=1)
            connection.send_bytes(buffer.getvalue())
