"""Making the pages of one position, here or wholly in a worker process."""

from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from calcdoc.fonts.office import family_of, setting_text_in
from calcdoc.record.document import Section
from calcdoc.record.history import Issue
from calcdoc.render.blocks import SectionBlocks
from calcdoc.render.pdf.parts import Part, PartMaker, Setting
from calcdoc.render.pdf.typesetters import Typesetter
from calcdoc.render.value_tables import legend_for


def section_context(maker: PartMaker, section: Section) -> dict[str, object]:
    setting = maker.setting
    blocks = SectionBlocks(section, maker.width, maker.height, setting.system, full=setting.full)
    legend = "" if setting.full else legend_for([section])
    return {"section": section, "blocks": blocks, "legend": legend}


def start_section(
    maker: PartMaker, section: Section, issue: Issue, workers: Typesetter | None = None
) -> Callable[[], Part]:
    """With `workers`, one of them also sets the formulas and figures."""
    if workers:
        return workers.submit(_SectionTask(maker.setting, section, issue).run).result
    return maker.start(section.key, "section.html", section_context(maker, section), issue)


class _SectionTask(NamedTuple):
    setting: Setting
    section: Section
    issue: Issue

    def run(self) -> Part:
        with setting_text_in(family_of(self.setting.templates)):
            return start_section(_maker(self.setting), self.section, self.issue)()


@lru_cache(maxsize=1)
def _maker(setting: Setting) -> PartMaker:
    return PartMaker(setting, Typesetter())
