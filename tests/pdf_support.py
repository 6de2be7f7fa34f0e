"""Reading a finished PDF back, with libraries that did not write it."""

import io

import pdfplumber
import pikepdf
import pypdfium2
import pytest

from calcdoc.render.report import render_pdf


class Pdf:
    def __init__(self, data):
        self.data = data
        self.file = pikepdf.open(io.BytesIO(data))
        self.labels = [page.label for page in self.file.pages]

    def page(self, label):
        return pdfplumber.open(io.BytesIO(self.data)).pages[self.labels.index(label)]

    def text(self, label=None):
        pages = pypdfium2.PdfDocument(self.data)
        indices = [self.labels.index(label)] if label else range(len(pages))
        text = "\n".join(pages[index].get_textpage().get_text_range() for index in indices)
        return text.replace("\r", "").replace("\u00a0", " ")

    def pdfa_findings(self):
        pdfa = pytest.importorskip("pikepdf.pdfa", reason="pikepdf 9 has no validator")
        return [str(f) for f in pdfa.validate_written(io.BytesIO(self.data), "2b").findings]


def rendered(report, **options):
    return Pdf(render_pdf(report.record(), **options))
