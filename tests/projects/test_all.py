"""What holds for every shipped project."""

import pytest

from calcdoc.audit.recheck import audit
from calcdoc.record.document import from_json, to_json
from calcdoc.render.html.page import render_html
from calcdoc.render.report import render_pdf
from tests.pdf_support import Pdf
from tests.support import PROJECTS, shipped


@pytest.mark.parametrize("name", PROJECTS)
def test_stored_record_passes_the_audit(name):
    record = from_json(to_json(shipped(name)))
    assert record == shipped(name)
    assert audit(record).faults == []


@pytest.mark.long
@pytest.mark.parametrize("name", PROJECTS)
def test_stored_record_renders_as_html_and_pdfa(name):
    record = from_json(to_json(shipped(name)))
    assert record.cover.title in render_html(record)
    assert Pdf(render_pdf(record)).pdfa_findings() == []
