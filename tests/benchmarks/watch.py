"""From Enter in the workbench until Chromium shows the new page, against the house's cold build."""

import os
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

from playwright.sync_api import sync_playwright

from tests.benchmarks.formulas import seconds

HOUSE = Path(__file__).parents[2] / "projects" / "house.py"
# Position, input and value. No calculation before has seen the value.
EDITS = [
    ("33", "bedding_modulus", "17"),
    ("34", "soil_stiffness", "33"),
    ("29", "29.friction", "0,45"),
    ("35", "board_thickness", "22"),
    ("33", "slab_friction", "0,55"),
]
_PAGE = '.page[data-key="{}"][data-page="1"][data-state="current"] img'
# The clock runs in the browser, from the key to the frame after the one with the new picture.
_STOPWATCH = """selector => {
    const old = document.querySelector(selector).src;
    window.stopped = new Promise((stop) => addEventListener("keydown", ({timeStamp}) => {
        new MutationObserver((_, observer) => {
            if ((document.querySelector(selector)?.src ?? old) === old) return;
            observer.disconnect();
            requestAnimationFrame(() => setTimeout(() => stop(performance.now() - timeStamp)));
        }).observe(document.getElementById("pages"), {subtree: true, childList: true});
    }, {once: true, capture: true}));
}"""


def edit_seconds(page, key, name, value):
    page.locator('body[data-phase="ready"]').wait_for()
    page.locator(f'.position[data-key="{key}"]').click()
    page.locator(_PAGE.format(key)).wait_for()
    page.locator(f'input[name="{name}"]').fill(value)
    page.wait_for_timeout(1000)
    page.evaluate(_STOPWATCH, _PAGE.format(key))
    page.keyboard.press("Enter")
    page.locator(f'.field.changed[data-name="{name}"]').wait_for(state="attached")
    return page.evaluate("window.stopped") / 1000


def in_workbench(folder):
    chromium = shutil.which(os.environ.get("CALCDOC_CHROMIUM", "chromium"))
    if not chromium:
        sys.exit("This needs Chromium on the PATH, or its path in CALCDOC_CHROMIUM.")
    command = [sys.executable, "-m", "calcdoc", "watch", "house.py"]
    environment = os.environ | {"CALCDOC_CACHE": str(Path(folder, ".cache"))}
    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL, "text": True}
    with (
        subprocess.Popen(command, cwd=folder, env=environment, **streams) as watch,
        sync_playwright() as playwright,
    ):
        try:
            flags = ["--disable-background-networking", "--disable-component-update"]
            browser = playwright.chromium.launch(executable_path=chromium, args=flags)
            page = browser.new_page(viewport={"width": 1920, "height": 1080})
            page.set_default_timeout(300_000)
            page.goto(re.search(r"http\S+", watch.stdout.readline())[0])
            return [edit_seconds(page, *edit) for edit in EDITS]
        finally:
            watch.terminate()


def main():
    with tempfile.TemporaryDirectory() as folder:
        shutil.copy(HOUSE, folder)
        build = ["-m", "calcdoc", "build", "house.py", "--no-cache"]
        cold = statistics.median(seconds(build, folder) for _ in range(3))
        times = in_workbench(folder)
    for (key, name, _), one in zip(EDITS, times, strict=True):
        print(f"Pos. {key}, {name}: {one:.2f} s")
    edit = statistics.median(times)
    print(f"House: cold build {cold:.2f} s; an edit, median {edit:.2f} s; ratio {cold / edit:.1f}")


if __name__ == "__main__":
    main()
