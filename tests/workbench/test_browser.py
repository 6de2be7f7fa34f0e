import re
import shutil

import pytest
from playwright.sync_api import expect

from calcdoc.cli import main
from tests.pdf_support import Pdf
from tests.support import ROOT
from tests.workbench.conftest import PATIENCE, PROJECT, awaited

expect.set_options(timeout=PATIENCE * 1000)
CURRENT = '.page[data-key="{}"][data-page="1"][data-state="current"] img'


@pytest.fixture
def visit(browser):
    """Opens a tab. No script may fail, break the content policy or ask anyone else."""
    context = browser.new_context(viewport={"width": 1366, "height": 768}, reduced_motion="reduce")
    context.set_default_timeout(PATIENCE * 1000)
    faults = []

    def open_tab(client):
        page = context.new_page()
        page.on("pageerror", faults.append)
        page.on("console", lambda line: "Policy" in line.text and faults.append(line.text))
        page.on("request", lambda one: client.host not in one.url and faults.append(one.url))
        page.goto(client.address)
        return page

    yield open_tab
    context.close()
    assert not faults


def field(page, name):
    return page.locator(f'.field[data-name="{name}"]:visible')


def enter(page, name, text):
    field(page, name).locator("input").fill(text)
    page.keyboard.press("Enter")


def test_from_an_empty_folder_to_a_wall_opening_by_keyboard(serve, visit, tmp_path):
    page = visit(serve(tmp_path))
    keys = page.keyboard

    def tab_to(target, key="Tab"):
        expect(target).to_be_enabled()
        for _ in range(40):
            keys.press(key)
            if target.evaluate("node => node === document.activeElement"):
                return
        pytest.fail(f"The keyboard does not reach {target}.")

    card = page.get_by_role("button", name="Wanddurchbruch")
    tab_to(card)
    awaited(lambda: card.locator("img").evaluate("picture => picture.naturalWidth"))
    keys.press("Enter")
    keys.type("Tür")
    keys.press("Enter")
    tab_to(page.locator("#positions").get_by_role("button", name="Sturz"))
    keys.press("Enter")
    expect(page.get_by_label("Wanddicke", exact=True)).to_be_focused()
    keys.press("Control+k")
    keys.type("lichte weite")
    expect(page.locator(".field:visible")).to_have_count(1)
    keys.press("Enter")
    keys.press("Control+a")
    keys.type("2,26")
    keys.press("Enter")
    expect(page.locator("#changes")).to_contain_text("3 m → 2,26 m")
    expect(page.locator(CURRENT.format("1"))).to_be_in_viewport()
    tab_to(page.get_by_role("button", name="PDF"), "Shift+Tab")
    with page.expect_download() as download:
        keys.press("Enter")
    assert download.value.suggested_filename in ("Tür.pdf", "download")  # the latter without UTF-8
    pdf = download.value.path().read_bytes()
    assert re.search(r"2,26\sm", Pdf(pdf).text("1-1"))
    assert main(["build", str(tmp_path / "Tür.py"), "--no-cache", "-o", str(tmp_path / "b")]) == 0
    assert (tmp_path / "b" / "Tür.pdf").read_bytes() == pdf


def test_the_page_being_read_stays_and_only_changed_pages_are_replaced(client, visit, project):
    page = visit(client)
    page.locator("#positions").get_by_role("button", name="Stützen").click()
    picture = page.locator(CURRENT.format("2")).element_handle()
    assert picture.evaluate("one => one.naturalWidth === one.width")
    place = picture.bounding_box()
    longer = PROJECT.replace("    posts =", '    beam.text("Wort " * 2000)\n    posts =')
    project.write_text(longer, "utf-8")
    expect(page.locator('.page[data-key="1"][data-page="2"]')).to_be_attached()
    assert picture.bounding_box() == pytest.approx(place, abs=1)
    enter(page, "heights", "2,5; 3")
    awaited(lambda: not picture.evaluate("one => one.isConnected"))
    assert page.locator(CURRENT.format("2")).bounding_box() == pytest.approx(place, abs=1)


def test_refusals_fixing_resetting_and_typed_markup(client, visit):
    page = visit(client)
    enter(page, "span", "25")
    expect(field(page, "span").get_by_role("alert")).to_contain_text("20 m")
    expect(page.locator("#status")).to_have_text("Eingabe nicht übernommen")
    page.get_by_role("button", name="PDF").click()
    expect(page.get_by_role("dialog")).to_contain_text("nicht enthalten: Stützweite")
    page.keyboard.press("Escape")
    field(page, "span").locator("input").press("Escape")
    expect(field(page, "span").locator("input")).to_have_value("4")

    field(page, "1.Profil").locator("select").select_option("klein")
    expect(page.locator("#findings")).to_contain_text("1 Nachweis nicht erfüllt")
    expect(page.locator("#status")).to_have_text("Nachweis nicht erfüllt")
    page.get_by_role("button", name="Freigeben").click()
    expect(page.locator("#findings")).to_contain_text("1 Nachweis erfüllt")

    enter(page, "heights", "2; 3; 4")
    expect(page.locator("#form-foot")).to_contain_text("1 Eingabe ist nicht gespeichert")
    enter(page, "forces", "1; 2; 3")
    page.get_by_role("button", name="Gemeinsam übernehmen").click()
    expect(field(page, "heights")).to_contain_text("im Projekt: 2 m; 3 m")
    page.get_by_role("button", name="Rückgängig").click()
    expect(page.locator("#changed-count")).to_have_text("0")

    markup = '<img src=x onerror="1">{{ 7*7 }} {a} "\\ # ]'
    enter(page, "cover.title", markup)
    expect(page.locator("h1")).to_have_text(markup)
    assert client.saved() == {"cover.title": markup}
    assert "{{ 7*7 }}" in Pdf(client.request("report.pdf")[1]).text("Titel-1")
    page.get_by_role("button", name="Zurücksetzen: Bauvorhaben").click()
    expect(page.locator("h1")).to_have_text("Deckenträger")


def test_two_tabs_and_an_editor_lose_nothing_that_is_being_typed(client, visit):
    one, other = visit(client), visit(client)
    typing = field(one, "span").locator("input")
    typing.fill("5,")
    enter(other, "span", "3")
    expect(one.locator("#changes")).to_contain_text("4 m → 3 m")
    with client.inputs.open("a") as editor:
        editor.write('load = "8 kN/m"\n')
    expect(field(one, "load").locator("input")).to_have_value("8")
    one.keyboard.type("2")
    expect(typing).to_have_value("5,2")
    one.keyboard.press("Enter")
    expect(field(one, "span")).to_contain_text("auf „3 m“ geändert")
    assert client.saved()["span"] == "3 m"
    one.get_by_role("button", name="Meinen Wert speichern").click()
    expect(field(other, "span").locator("input")).to_have_value("5,2")
    assert client.saved() == {"span": "5,2 m", "load": "8 kN/m"}


def test_a_refused_file_is_mended_or_set_aside(client, visit):
    page = visit(client)
    client.inputs.write_text('span = "25 m"\n')
    expect(page.locator("#stale")).to_contain_text("Veraltet")
    expect(page.get_by_role("button", name="PDF")).to_be_disabled()
    entry = page.locator("#trouble").get_by_label("Pos. 1, Stützweite", exact=True)
    entry.fill("2,5 m")
    entry.press("Enter")
    expect(field(page, "span").locator("input")).to_have_value("2,5")

    client.inputs.write_text("span = <b>")
    expect(page.locator("#trouble")).to_contain_text("span = <b>")
    page.get_by_role("button", name="Ganze Datei").click()
    page.get_by_role("button", name="Beiseitelegen", exact=True).click()
    expect(page.locator("#stale")).to_be_hidden()
    assert (client.folder / "träger.inputs.alt-1.txt").read_text() == "span = <b>"


def test_a_footing_takes_a_size_that_is_not_listed(serve, visit, tmp_path):
    shutil.copy(ROOT / "projects" / "everyday" / "masonry_wall.py", tmp_path)
    page = visit(serve(tmp_path / "masonry_wall.py"))
    page.get_by_label("Breite", exact=True).and_(page.locator("select")).select_option("…")
    page.get_by_label("Maß", exact=True).fill("123")
    page.keyboard.press("Enter")
    expect(page.locator("#changes")).to_contain_text("123 cm (festgelegt)")


def test_handing_in_and_a_nachtrag(client, visit):
    page = visit(client)
    page.get_by_role("button", name="Stand abgeben").click()
    page.get_by_role("button", name="Als abgegeben festhalten").click()
    page.get_by_role("button", name="Schließen").click()
    field(page, "span").locator("input").fill("5")  # the click on the button saves it
    page.get_by_role("button", name="Nachtrag …").click()
    page.get_by_label("Anlass").fill("Wand entfällt")
    with page.expect_download() as download:
        page.get_by_role("button", name="Entwurf als PDF").click()
    page.get_by_role("button", name="Als abgegeben festhalten").click()
    expect(page.locator("#submitted")).to_contain_text("1. Nachtrag")
    draft = download.value.path().read_bytes()
    assert "31,25 kNm" in Pdf(draft).text("1-1a")
    assert draft == client.request("submitted/2/addendum.pdf")[1]
    page.get_by_role("button", name="Schließen").click()
    page.locator("#pdf").click()
    expect(page.get_by_role("dialog")).to_contain_text("nicht zum Einreichen")
    with page.expect_response(re.compile("report.pdf")) as answer:
        page.get_by_role("button", name="Arbeitsstand erstellen").click()
    assert answer.value.headers["content-disposition"].endswith(".arbeitsstand.pdf")
