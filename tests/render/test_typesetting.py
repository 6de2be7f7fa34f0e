"""Where we spare WeasyPrint work, the pages are those that it makes unaided."""

import contextlib
import re

import pytest

from calcdoc.render.blocks import Slot
from calcdoc.render.layout.boxes import Box
from calcdoc.render.pdf import frame, weasy
from calcdoc.render.pdf.pages import Job
from calcdoc.render.pdf.slots import Slots

PAGES = """<body class=""><div class="head-office">Büro <a href="calcdoc:Titel">Nord</a></div>
<div class="head-project">Haus</div><div class="foot-file">haus.pdf</div>
<div class="head-page"><div class="page-number" data-key="1"></div></div>
<h1>Dach</h1><h1>Wand</h1><h2>Sturz</h2>
<h1>Wand</h1><div class="head-project">Anbau</div><h1>Wand</h1><h1>Keller</h1>"""
OFFICE = """
h1 { break-before: page; string-set: chapter content() }
@page {
  @bottom-left-corner { content: string(chapter) }
  @top-left-corner { content: counter(pages) }
}
@page :left { @top-left { color: blue; background: yellow } }
@page :nth(5) { margin-left: 30mm }
"""


@pytest.mark.parametrize("office", ["h1 { break-before: page }", OFFICE], ids=["plain", "varied"])
def test_a_frame_that_is_shared_is_the_one_of_each_page(tmp_path, monkeypatch, office):
    (tmp_path / "office.css").write_text(office)
    job, boxes, lay_out = Job("1", PAGES, tmp_path, ""), [], frame._lay_out

    def counted(*given):
        boxes.append(given)
        return lay_out(*given)

    monkeypatch.setattr(frame, "_lay_out", counted)
    monkeypatch.setattr(frame._pages, "margin_box_content_layout", counted)
    shared, few = weasy.typeset(job), len(boxes)
    monkeypatch.setattr(weasy, "sharing_frames", contextlib.nullcontext)
    assert weasy.typeset(job) == shared
    assert 0 < few < len(boxes) - few


def slot(height):
    return Slot(Box(10, height, 0))


def places(slots, html, templates=None):
    (page,) = weasy.typeset(Job("1", html, templates, "")).pages
    return dict(slots.unstacked(page.elements))


def test_slots_are_as_tall_as_a_style_would_make_them(tmp_path):
    (tmp_path / "office.css").write_text(".slot { margin: 2pt 0 3pt 5pt }")
    slots = Slots()
    html = "".join(slots.place(slot(height)) for height in (12.25, 0, 300, 7))
    styled = re.sub(r'data-height="(.*?)"', r'style="height:\1pt"', html)
    assert styled != html
    assert places(slots, html, tmp_path) == places(slots, styled, tmp_path)


def test_slots_that_are_placed_together_stand_where_they_would_singly():
    rows, together, singly = [slot(height) for height in (12.25, 20, 7)], Slots(), Slots()
    html = together.place(*rows)
    assert html.count("<div") == 1
    expected = places(singly, "".join(map(singly.place, rows)))
    assert places(together, html) == {k: pytest.approx(v) for k, v in expected.items()}
    assert Slots().place(slot(400), slot(400)).count("<div") == 2  # a page must break between


def test_a_slot_moves_with_what_a_style_sheet_shifts():
    slots = Slots()
    html = slots.place(slot(20))
    left, _, _, top = places(slots, html)["slot0"]
    shifted = places(slots, f'<div style="transform: translate(2pt, 9pt)">{html}</div>')["slot0"]
    assert (shifted[0], shifted[3]) == pytest.approx((left + 2, top - 9))


def test_fonts_are_cut_down_as_with_arrays_of_stated_length(monkeypatch):
    job = Job("1", PAGES, None, "")
    ours = weasy.typeset(job)
    monkeypatch.setattr(weasy.weasyprint.pdf.fonts, "ffi", weasy.weasyprint.text.ffi.ffi)
    assert weasy.typeset(job) == ours
