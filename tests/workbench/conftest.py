import contextlib
import http.client
import json
import threading
import time
import tomllib
from itertools import count
from urllib.parse import urlsplit

import pytest

from calcdoc.cli.sealed import sealed_sources
from calcdoc.render.cache import Cache, user_cache_folder
from calcdoc.render.pdf.typesetters import Typesetter
from calcdoc.studies.given import given_to
from calcdoc.workbench.bench import Setup
from calcdoc.workbench.pictures import Pictures
from calcdoc.workbench.routes import Routes
from calcdoc.workbench.server import Server
from calcdoc.workbench.workshop import Workshop
from tests.render.conftest import browser  # noqa: F401

PATIENCE = 90  # seconds
# M = q l² / 8 = 20 kNm. The sections bear 15, 30 and 60 kNm.
PROJECT = """\
from calcdoc.members.kit import choose
from calcdoc.units import kN, kNm, m

SECTIONS = {"klein": 15 * kNm, "mittel": 30 * kNm, "groß": 60 * kNm}


def calculate(report):
    report.cover("Deckenträger", client="Musterbau GmbH")
    beam = report.position("1", "Träger")
    l = beam.input("span", 4 * m, "l", "Stützweite", above=0, at_most=20 * m)
    q = beam.input("load", 10 * kN / m, "q_d", "Bemessungslast")
    if beam.choice("end", "frei", ("frei", "Kragarm"), "Trägerende") == "Kragarm":
        beam.input("overhang", 1 * m, "l_k", "Auskragung")
    M = beam.step("M_Ed", q * l**2 / 8, kNm, "Feldmoment")

    def verify(pos, resistance):
        pos.check(M <= resistance, "Biegung")

    verify(beam, choose(beam, "Profil", SECTIONS, verify))
    posts = report.position("2", "Stützen")
    heights = posts.input("heights", [2 * m, 3 * m], "h", "Höhen")
    posts.input("forces", [5 * kN, 6 * kN], "N", "Kräfte", length=len(heights))
"""


def awaited(found):
    deadline = time.monotonic() + PATIENCE
    while not (result := found()):
        assert time.monotonic() < deadline
        time.sleep(0.02)
    return result


class Client:
    """Asks as the page does."""

    def __init__(self, address, folder):
        self.address, self.folder, self._serials = address, folder, count()
        self.host, self.root = urlsplit(address)[1:3]
        self.inputs = folder / "träger.inputs.toml"

    def request(self, path, body=None, **headers):
        """The status and the body. A path that starts with a slash goes without the secret."""
        headers = {"Origin": f"http://{self.host}"} | headers
        with contextlib.closing(http.client.HTTPConnection(self.host, timeout=PATIENCE)) as line:
            target = path if path.startswith("/") else self.root + path
            sent = {name.replace("_", "-"): text for name, text in headers.items() if text}
            line.request("GET" if body is None else "POST", target, body, sent)
            response = line.getresponse()
            return response.status, response.read()

    def post(self, path, **data):
        return json.loads(self.request(path, json.dumps(data))[1])

    def state(self):
        return json.loads(self.request("state")[1])

    def until(self, *phases, build=0):
        def reached():
            status = (state := self.state())["status"]
            return status["phase"] in phases and status["build"] >= build and state

        return awaited(reached)

    def field(self, name):
        groups = self.state()["sheet"]["groups"]
        return next(field for group in groups for field in group["fields"] if field["name"] == name)

    def change(self, name, value, **others):
        field = self.field(name)
        return {
            "name": name,
            "value": value,
            "base": field["saved"],
            "unit": field["unit"],
        } | others

    def send(self, *changes, tab="a"):
        """The refusal, if any."""
        return self.post("edit", tab=tab, serial=next(self._serials), changes=changes)["refused"]

    def edit(self, name, value):
        return self.send(self.change(name, value))

    def saved(self):
        return tomllib.loads(self.inputs.read_text("utf-8")) if self.inputs.exists() else {}


@pytest.fixture(scope="session")
def pictures():
    with contextlib.closing(Pictures()) as drawing:
        yield drawing


@pytest.fixture
def project(tmp_path):
    (tmp_path / "Bauamt Köln").mkdir()
    path = tmp_path / "Bauamt Köln" / "träger.py"
    path.write_text(PROJECT, "utf-8")
    return path


@pytest.fixture
def serve(pictures):
    """Starts a workbench in this process, as `calcdoc watch` does, and ends it afterwards."""
    with contextlib.ExitStack() as stack:

        def start(place, office=None, collect=lambda: None, **settings):
            folder = place if place.is_dir() else place.parent
            setup = Setup(
                output=folder / "output",
                given=lambda project: given_to(project, settings=settings, office=office),
                is_sealed=lambda project: sealed_sources(project) is not None,
                typesetter=Typesetter(),
                cache=Cache(user_cache_folder()),
                wrote=lambda *_: None,
                note=print,
                collect=collect,
            )
            workshop, ending = Workshop(place, setup), threading.Event()

            def work():
                while not ending.is_set():
                    workshop.step()

            server = stack.enter_context(Server(0, Routes(workshop, pictures)))
            (worker := threading.Thread(target=work, daemon=True)).start()
            stack.callback(worker.join, PATIENCE)
            stack.callback(ending.set)
            return Client(server.address, folder)

        yield start


@pytest.fixture
def client(serve, project):
    started = serve(project)
    started.until("typesetting", "ready")
    return started
