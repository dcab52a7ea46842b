"""The page and its requests, which only the page itself may make."""

import mimetypes
import re
import secrets
from typing import Any

from flask import Flask, Response, abort, render_template, request
from werkzeug.exceptions import HTTPException

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.review.desk import Correction, Desk, Reply
from spacy_defaulter.review.rows import Filter
from spacy_defaulter.review.store import Conflict

TOKEN_HEADER = "X-Review-Token"

# Any port, so that a tunnel may lead here from another one.
_LOOPBACK = re.compile(r"(127\.0\.0\.1|localhost)(:\d+)?", re.IGNORECASE)
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
    ),
    "Cross-Origin-Resource-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
}
#: Bytes. Only accepting all needs more than a sentence does: it lists its entries.
MAX_REQUEST, MAX_LIST_REQUEST = 100_000, 10_000_000


def make_app(desk: Desk) -> Flask:
    # The Windows registry may call scripts plain text, and a browser then refuses them.
    mimetypes.add_type("text/javascript", ".js")
    app = Flask(__name__, template_folder=".")
    token = secrets.token_urlsafe(32)

    @app.before_request
    def guard() -> None:
        host = request.headers.get("Host", "")
        if not _LOOPBACK.fullmatch(host):
            abort(403, "this server answers only to 127.0.0.1 and localhost")
        if request.headers.get("Origin", f"http://{host}") != f"http://{host}":
            abort(403, "requests from other sites are refused")
        is_open = request.method in ("GET", "HEAD") and request.endpoint in ("page", "static")
        given = request.headers.get(TOKEN_HEADER, "").encode()
        if not (is_open or secrets.compare_digest(given, token.encode())):
            abort(403, "the page's token is missing, or is from before the server was restarted")
        _check_size()

    @app.after_request
    def protect(response: Response) -> Response:
        response.headers.update(_HEADERS)
        return response

    @app.errorhandler(DefaulterError)
    def bad_input(error: DefaulterError) -> tuple[Reply, int]:
        return {"error": str(error)}, 409 if isinstance(error, Conflict) else 422

    @app.errorhandler(HTTPException)
    def bad_request(error: HTTPException) -> tuple[Reply, int]:
        return {"error": error.description}, error.code or 500

    @app.get("/")
    def page() -> str:
        categories = desk.cards.wording.categories
        said = {"file": desk.store.path.name, "lang": desk.lang, "categories": categories}
        return render_template("page.html", token=token, **said)

    _add_requests(app, desk)
    return app


def _add_requests(app: Flask, desk: Desk) -> None:
    @app.get("/api/state")
    def state() -> Reply:
        return desk.state()

    @app.get("/api/entries")
    def listing() -> Reply:
        return desk.listing(_filter())

    @app.get("/api/changes")
    def changes() -> Reply:
        return desk.changes(request.args.get("since", 0, type=int), _filter())

    @app.get("/api/entries/<int:key>")
    def card(key: int) -> Reply:
        return desk.card(key)

    @app.post("/api/entries")
    def add() -> Reply:
        word = _field("word", str)
        return desk.add(word, _field("pos", str) if "pos" in request.get_json() else "")

    @app.post("/api/entries/<int:key>/status")
    def decide(key: int) -> Reply:
        return desk.decide(key, _field("version", str), _field("status", str))

    @app.post("/api/entries/<int:key>/correction")
    def correct(key: int) -> Reply:
        version = _field("version", str)
        names = Correction.__annotations__.keys() & request.get_json().keys()
        return desk.correct(key, version, Correction(**{n: _field(n, str) for n in names}))

    @app.post("/api/accept")
    def accept_all() -> Reply:
        keys = _field("ids", list)
        if not keys or not all(type(key) is int for key in keys):
            abort(400, '"ids" must be a list of numbers')
        return desk.accept_all(keys, _field("revision", int))

    @app.post("/api/undo")
    def undo() -> Reply:
        return desk.undo(_field("step", int))

    @app.post("/api/sentence")
    def tag() -> Reply:
        return desk.tag(_field("text", str))


def _filter() -> Filter:
    get = request.args.get
    texts = get("search", ""), get("status", ""), get("pos", "")
    numbers = get("level", type=int), get("at_least", type=float), get("below", type=float)
    return Filter(*texts, *numbers)


def _check_size() -> None:
    """By the headers alone, so that nothing of a large request is read."""
    if "Transfer-Encoding" in request.headers:
        abort(411, "a request must state its length")
    limit = MAX_LIST_REQUEST if request.endpoint == "accept_all" else MAX_REQUEST
    if (size := request.content_length or 0) > limit:
        abort(413, f"the request has {size:,} bytes; the limit is {limit:,}")


def _field(name: str, kind: type) -> Any:
    try:
        body = request.get_json()
    except RecursionError:
        abort(400, "the request is nested too deeply")
    value = body.get(name) if isinstance(body, dict) else None
    if type(value) is not kind:
        abort(400, f'the request needs "{name}", of type {kind.__name__}')
    return value.encode("utf-8", "replace").decode() if isinstance(value, str) else value
