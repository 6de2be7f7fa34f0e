import json
import os

import pytest

from calcdoc.workbench.folder import shelves
from calcdoc.workbench.server import Server
from tests.support import ROOT


def test_only_its_own_page_is_answered(client):
    body = json.dumps({"tab": "a", "serial": 1, "changes": [client.change("span", "5")]})
    port = client.host.partition(":")[2]
    refused = [
        client.request("/"),
        client.request("/state"),
        client.request(f"/{'0' * 32}/edit", body),
        client.request("state", Host=f"other.example:{port}", Origin=""),
        client.request("state", Origin="http://other.example"),
        *(client.request("edit", body, Origin=one) for one in ("", "null", "http://127.0.0.1:1")),
    ]
    assert [status for status, _ in refused] == [403] * len(refused)
    assert not any(client.root.encode() in text for _, text in refused)
    assert client.request("edit", "", Content_Length="200001")[0] == 413
    assert client.request("edit", "", Content_Length="-1")[0] == 411
    for bad in ("{", "[]", body.replace('"5"', f'"{"5" * 3000}"'), b'{"tab": "\xff"}'):
        assert client.request("edit", bad)[0] == 400
    for path in (
        "tr%C3%A4ger.py",
        "../page.html",
        "..%2Fpage.html",
        "submitted/../report.pdf",
        "edit",
    ):
        assert client.request(path)[0] == 404
    assert not client.inputs.exists()
    assert client.request("edit", body)[0] == 200
    assert client.saved() == {"span": "5 m"}


def test_each_run_has_its_own_secret_on_loopback():
    with Server(0, print) as one, Server(0, print) as other:
        assert one.secret != other.secret
        assert one.server_address[0] == "127.0.0.1"


def test_a_new_project_takes_over_nothing_and_stays_in_the_folder(serve, project):
    client = serve(project.parent)
    (client.folder / "alt.inputs.toml").write_text("opening = '9 m'")
    (client.folder.parent / "outside.py").write_text("def calculate(report): pass")
    before = sorted(client.folder.parent.rglob("*"))
    for name in ("träger", "alt", "../x", "a/b", "a\\b", "C:x", ".x", "", "NUL", "numpy", "json"):
        assert "Name" in client.post("create", starter="stair", name=name)["text"], name
    assert "Vorlage" in client.post("create", starter="../outside", name="x")["text"]
    assert client.request("state?project=../outside")[0] == 409
    assert sorted(client.folder.parent.rglob("*")) == before
    assert client.post("create", starter="stair", name="Treppe Süd") == {"name": "Treppe Süd"}
    listed = json.loads(client.request("folder")[1])["projects"]
    assert [one["title"] for one in listed] == ["Treppenlauf mit Podesten", "Deckenträger"]


@pytest.mark.skipif(os.name == "nt", reason="links need a privilege there")
def test_no_link_leads_a_submission_out_of_the_folder(client, tmp_path):
    (tmp_path / "elsewhere").mkdir()
    (client.folder / "abgegeben").symlink_to(tmp_path / "elsewhere")
    assert "Verknüpfung" in client.post("freeze", build=1)["text"]
    assert not any((tmp_path / "elsewhere").iterdir())


def test_every_shipped_project_is_offered_with_a_german_title():
    everyday, *others = shelves()
    assert "Wanddurchbruch im Erdgeschoss" in [starter.title for starter in everyday.starters]
    offered = [starter for shelf in (everyday, *others) for starter in shelf.starters]
    shipped = {path.stem for path in ROOT.glob("projects/**/*.py")}
    assert {starter.name for starter in offered} == shipped
    assert all(starter.title != starter.name for starter in offered)
