"""What each address answers. No part of an address becomes part of a path."""

from collections.abc import Callable
from http import HTTPStatus
from pathlib import Path
from typing import TypeVar

import msgspec
from msgspec import Struct

from calcdoc import limits
from calcdoc.fonts import FONT_FILES, font_path
from calcdoc.render.assets import BUILT_IN
from calcdoc.starters import starter_picture, starters
from calcdoc.storage import read_bytes
from calcdoc.workbench.bench import Bench
from calcdoc.workbench.editions import Edition, Order
from calcdoc.workbench.edits import Edit, Short
from calcdoc.workbench.folder import create, described, projects_in, shelves
from calcdoc.workbench.pictures import Pictures, cropped
from calcdoc.workbench.refusals import Refusal, Refused
from calcdoc.workbench.server import Reply, Request, as_json
from calcdoc.workbench.submissions import ADDENDUM_SUFFIX, submissions
from calcdoc.workbench.trouble import set_aside
from calcdoc.workbench.workshop import Workshop

_Body = TypeVar("_Body")
_POLL_PATIENCE = 25  # seconds
_NOT_FOUND = as_json(Refusal("Das gibt es hier nicht."), HTTPStatus.NOT_FOUND)
# Our own list, since Windows takes these from a registry that other programs alter.
_KINDS = {
    ".html": "text/html; charset=utf-8",
    ".css": "text/css; charset=utf-8",
    ".js": "text/javascript; charset=utf-8",
    ".svg": "image/svg+xml",
    ".png": "image/png",
    ".ttf": "font/ttf",
    ".pdf": "application/pdf",
    ".docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
}
_SUBMITTED = {"report.pdf": ".pdf", "addendum.pdf": ADDENDUM_SUFFIX}


class _Creation(Struct):
    starter: Short
    name: Short


class _Reading(Struct):
    keys: tuple[Short, ...]


class _Seen(Struct):
    build: int


class _Poll(Struct):
    after: int = 0
    wait: bool = False


class _Page(Struct):
    digest: str
    index: int
    width: int


class Routes:
    def __init__(self, workshop: Workshop, pictures: Pictures) -> None:
        self._workshop, self._pictures = workshop, pictures
        own = (path for path in (BUILT_IN / "workbench").iterdir() if path.suffix in _KINDS)
        self._files: dict[tuple[str, ...], Path] = {(path.name,): path for path in own}
        self._files |= {("fonts", style): font_path(style) for style in FONT_FILES}
        for name in starters():
            if picture := starter_picture(name):
                self._files["starters", picture.name] = picture

    def __call__(self, request: Request) -> Reply:
        folder, name = self._workshop.folder, request.query.get("project", "")
        match request.method, *request.path:
            case "GET", "":
                is_open = not folder or name in projects_in(folder)
                return _file(self._files["bench.html" if is_open else "start.html",])
            case "GET", *_ if request.path in self._files:
                path = self._files[request.path]
                return (
                    Reply(cropped(path), _KINDS[".png"]) if path.suffix == ".png" else _file(path)
                )
            case "GET", "folder" if folder:
                projects = list(map(described, projects_in(folder).values()))
                place = str(folder.resolve())
                return as_json({"folder": place, "projects": projects, "shelves": shelves()})
            case "POST", "create" if folder:
                wish = _body(request, _Creation)
                return as_json({"name": create(folder, wish.starter, wish.name).stem})
            case "GET", *_:
                return self._get(self._workshop.bench(name), request)
            case _:
                return _post(self._workshop.bench(name), request)

    def _get(self, bench: Bench, request: Request) -> Reply:
        match request.path:
            case ("state",):
                poll = msgspec.convert(request.query, _Poll, strict=False)
                return as_json(bench.display.board.since(poll.after, _POLL_PATIENCE * poll.wait))
            case ("page",):
                page = msgspec.convert(request.query, _Page, strict=False)
                if pdf := bench.display.pages.pdf(page.digest):
                    picture = self._pictures.png(pdf, page.index, page.width)
                    return Reply(picture, _KINDS[".png"], is_final=True)
            case ("report.pdf",):
                return _current(bench, ".pdf", lambda edition: edition.pdf)
            case ("report.docx",):
                return _current(bench, ".docx", Edition.docx)
            case "submitted", number, kind if kind in _SUBMITTED:
                for one in submissions(bench.project):
                    if str(one.number) == number:
                        data = read_bytes(one.file(suffix := _SUBMITTED[kind]), limits.PDF_MB)
                        return _download(bench, f".abgegeben-{number}{suffix}", data)
        return _NOT_FOUND


def _post(bench: Bench, request: Request) -> Reply:
    match request.path:
        case ("edit",):
            refusal = bench.edit(_body(request, Edit)).result()
            return as_json({"version": bench.display.board.version, "refused": refusal})
        case ("reading",):
            bench.read(_body(request, _Reading).keys)
            return as_json({})
        case ("set-aside",):
            return as_json({"name": set_aside(bench.project).name})
        case ("freeze",):
            return as_json(_as_seen(bench, request, Edition.freeze).as_data())
        case ("addendum.pdf",):
            order = _body(request, Order)
            draft = _as_seen(bench, request, lambda edition: edition.addendum(order))
            return _download(bench, ".nachtrag-entwurf.pdf", draft)
        case ("amend",):
            order = _body(request, Order)
            return as_json(_as_seen(bench, request, lambda e: e.freeze_addendum(order)).as_data())
    return _NOT_FOUND


def _as_seen(bench: Bench, request: Request, work: Callable[[Edition], _Body]) -> _Body:
    """Nothing is handed in but the state that the user was looking at."""
    seen = _body(request, _Seen).build

    def checked(edition: Edition) -> _Body:
        if bench.display.build != seen:
            raise Refused("Die Statik hat sich inzwischen geändert. Sehen Sie sie erst noch an.")
        return work(edition)

    try:
        return bench.order(checked, writes=True).result()
    finally:
        bench.display.list_submissions()


def _body(request: Request, kind: type[_Body]) -> _Body:
    return msgspec.json.decode(request.body, type=kind)


def _file(path: Path) -> Reply:
    return Reply(path.read_bytes(), _KINDS[path.suffix])


def _current(bench: Bench, suffix: str, work: Callable[[Edition], bytes]) -> Reply:
    """Once something is handed in, the file's name says that this is not it."""
    mark = ".arbeitsstand" if submissions(bench.project) else ""
    return _download(bench, f"{mark}{suffix}", bench.order(work).result())


def _download(bench: Bench, suffix: str, data: bytes) -> Reply:
    name = f"{bench.project.stem}{suffix}"
    return Reply(data, _KINDS[Path(name).suffix], file_name=name)
