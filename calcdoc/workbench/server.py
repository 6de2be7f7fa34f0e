"""HTTP on loopback, for the one browser that was given the secret."""

import contextlib
import secrets
import socketserver
import sys
import threading
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler
from urllib.parse import parse_qsl, quote, unquote

import msgspec

from calcdoc.errors import CalcError
from calcdoc.workbench.refusals import Refused, told

_MOST_BYTES = 200_000  # of a request's body
_PATIENCE = 60  # seconds, with a connection that says nothing
_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self'; "
    "img-src 'self'; font-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none'; "
    "frame-ancestors 'none'; require-trusted-types-for 'script'",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}
_TEXT = "text/plain; charset=utf-8"
_KEEP_OUT = "Öffnen Sie die ganze Adresse, die „calcdoc watch“ beim Start ausgegeben hat."


@dataclass(frozen=True)
class Request:
    method: str
    path: tuple[str, ...]  # after the secret
    query: Mapping[str, str]
    body: bytes


@dataclass(frozen=True)
class Reply:
    body: bytes
    kind: str = "application/json"
    status: HTTPStatus = HTTPStatus.OK
    file_name: str = ""  # of a download
    is_final: bool = False  # its address never means anything else


def as_json(data: object, status: HTTPStatus = HTTPStatus.OK) -> Reply:
    return Reply(msgspec.json.encode(data), status=status)


def plain_reply(status: HTTPStatus, text: str) -> Reply:
    return Reply(text.encode(), _TEXT, status)


class Server(socketserver.ThreadingTCPServer):
    daemon_threads = True
    allow_reuse_address = sys.platform != "win32"  # there it would let two programs share a port
    request_queue_size = 64

    def __init__(self, port: int, answer: Callable[[Request], Reply]) -> None:
        try:
            super().__init__(("127.0.0.1", port), _Handler)
        except (OSError, OverflowError) as error:
            raise CalcError(f"Cannot serve the preview on port {port}: {error}") from None
        self.answer, self.secret = answer, secrets.token_hex(16)
        port = self.server_address[1]
        names = ("127.0.0.1", "localhost")
        self.hosts = {name if port == 80 else f"{name}:{port}" for name in names}
        self.address = f"http://127.0.0.1:{port}/{self.secret}/"
        threading.Thread(target=self.serve_forever, args=(0.1,), daemon=True).start()

    def __exit__(self, *_: object) -> None:
        self.shutdown()
        self.server_close()


class _Handler(BaseHTTPRequestHandler):
    server: Server
    protocol_version = "HTTP/1.1"
    timeout = _PATIENCE
    disable_nagle_algorithm = True

    def handle(self) -> None:
        with contextlib.suppress(ConnectionError):  # a tab was closed
            super().handle()

    def do_GET(self) -> None:
        if reply := self._rejection():
            self.close_connection = True  # its body is still unread
        else:
            reply = self._answer()
        self._send(reply)

    do_POST = do_GET

    def _rejection(self) -> Reply | None:
        host, length = self.headers.get("Host", ""), self.headers.get("Content-Length", "0")
        origin = self.headers.get("Origin", "" if self.command == "POST" else f"http://{host}")
        start = f"/{self.server.secret}/".encode()
        # Another host name means that a web page pointed its own at this address.
        is_ours = host in self.server.hosts and origin == f"http://{host}"
        if not (is_ours and secrets.compare_digest(self.path.encode()[: len(start)], start)):
            return plain_reply(HTTPStatus.FORBIDDEN, _KEEP_OUT)
        if "Transfer-Encoding" in self.headers or not length.isdecimal():
            return plain_reply(HTTPStatus.LENGTH_REQUIRED, "Die Länge der Anfrage fehlt.")
        if len(length) > 9 or int(length) > _MOST_BYTES:
            return plain_reply(HTTPStatus.REQUEST_ENTITY_TOO_LARGE, "Die Anfrage ist zu groß.")
        return None

    def _answer(self) -> Reply:
        path, _, query = self.path.partition("?")
        body = self.rfile.read(int(self.headers.get("Content-Length", "0")))
        steps = tuple(map(unquote, path.split("/")[2:]))
        try:
            return self.server.answer(Request(self.command, steps, dict(parse_qsl(query)), body))
        except (msgspec.DecodeError, UnicodeError) as error:
            refusal = Refused("Diese Anfrage ist nicht lesbar.", detail=str(error)).refusal
            return as_json(refusal, HTTPStatus.BAD_REQUEST)
        except Exception as error:
            return as_json(told(error), HTTPStatus.CONFLICT)

    def _send(self, reply: Reply) -> None:
        self.send_response(reply.status)
        headers = _HEADERS | {
            "Content-Type": reply.kind,
            "Content-Length": str(len(reply.body)),
            "Cache-Control": "private, max-age=86400, immutable" if reply.is_final else "no-store",
        }
        if reply.file_name:
            headers["Content-Disposition"] = (
                f"attachment; filename*=UTF-8''{quote(reply.file_name)}"
            )
        if self.close_connection:
            headers["Connection"] = "close"
        for name, value in headers.items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(reply.body)

    def log_message(self, format: str, *args: object) -> None:
        """Requests are not worth a line each."""
