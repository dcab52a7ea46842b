"""Who may talk to the server, and what stops it from starting."""

import re
import threading
from contextlib import closing
from http.client import HTTPConnection

import pytest
from werkzeug.serving import make_server

from spacy_defaulter.review.app import TOKEN_HEADER, make_app
from spacy_defaulter.review.desk import Desk
from spacy_defaulter.review.server import listen

pytestmark = pytest.mark.usefixtures("shared_packs")


@pytest.fixture
def client(path):
    """Calls the application in this process, as its page would."""
    client = make_app(Desk(path)).test_client()
    token = re.search(r'name="token" content="(.+?)"', client.get("/").text)[1]
    client.environ_base["HTTP_X_REVIEW_TOKEN"] = token
    return client


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({}, 200),
        ({"Host": "127.0.0.1:9000", "Origin": "http://127.0.0.1:9000"}, 200),
        ({"Host": "example.org"}, 403),
        ({"Host": "localhost.example.org", "Origin": "http://localhost.example.org"}, 403),
        ({"Origin": "http://example.org"}, 403),
        ({"Origin": "http://localhost:9000"}, 403),
        ({"Origin": "null"}, 403),
        ({TOKEN_HEADER: ""}, 403),
        ({TOKEN_HEADER: "güess"}, 403),
    ],
)
def test_only_the_page_can_change_the_file(client, on_disk, headers, status):
    decision = {"version": client.get("/api/entries/0").json["version"], "status": "accepted"}
    response = client.post("/api/entries/0/status", json=decision, headers=headers)
    assert response.status_code == status
    assert (on_disk("status")["Zwurbelung"] == "accepted") == (status == 200)


def test_the_token_and_the_entries_are_not_given_away(client):
    assert client.get("/", headers={"Host": "example.org"}).status_code == 403
    assert client.get("/api/entries", headers={TOKEN_HEADER: ""}).status_code == 403
    assert "frame-ancestors 'none'" in client.get("/").headers["Content-Security-Policy"]


@pytest.mark.parametrize(
    ("address", "body", "cause"),
    [
        ("entries", [], 'needs "word"'),
        ("entries", {"word": " "}, "a word is empty"),
        ("entries/0/status", {"status": "maybe"}, "no status"),
        ("entries/9/status", {"status": "accepted"}, "removed"),
        ("entries/0/correction", {"pos": "thing"}, "not a part of speech"),
        ("entries/0/correction", {"cell": "Number=Plur", "forms": "a\tb"}, "on one line"),
        ("accept", {"ids": [[]], "revision": 1}, "list of numbers"),
        ("undo", {"step": 0}, "nothing to undo"),
        ("sentence", {"text": "a " * 2000}, "longer than"),
    ],
)
def test_a_bad_request_names_its_cause_and_changes_nothing(client, path, address, body, cause):
    before = path.read_bytes()
    body = body and {"version": client.get("/api/entries/0").json["version"], **body}
    assert cause in client.post(f"/api/{address}", json=body).json["error"]
    assert path.read_bytes() == before


@pytest.mark.parametrize(
    ("address", "header", "status", "cause"),
    [
        ("sentence", ("Content-Length", 100_001), 413, "100,001 bytes; the limit is 100,000"),
        ("accept", ("Content-Length", 10**12), 413, "the limit is 10,000,000"),
        ("entries", ("Transfer-Encoding", "chunked"), 411, "must state its length"),
    ],
)
def test_a_large_request_is_refused_before_its_body_is_sent(client, address, header, status, cause):
    server = make_server("127.0.0.1", 0, client.application)
    threading.Thread(target=server.handle_request, daemon=True).start()
    with closing(HTTPConnection("127.0.0.1", server.port, timeout=60)) as connection, server:
        connection.putrequest("POST", f"/api/{address}")
        connection.putheader(TOKEN_HEADER, client.environ_base["HTTP_X_REVIEW_TOKEN"])
        connection.putheader("Content-Type", "application/json")
        connection.putheader(*header)
        connection.endheaders()
        response = connection.getresponse()
        assert (response.status, cause in response.read().decode()) == (status, True)


@pytest.mark.parametrize(
    ("address", "body", "size"),
    [
        ("sentence", '{"text": "Haus"}', 100_000),
        ("accept", '{"ids": [0], "revision": 1}', 10_000_000),
    ],
)
def test_a_request_of_the_largest_size_is_served(client, address, body, size):
    response = client.post(f"/api/{address}", data=body.ljust(size), mimetype="application/json")
    assert response.status_code == 200


def test_a_deeply_nested_request_is_refused(client):
    response = client.post("/api/undo", data="[" * 90_000, mimetype="application/json")
    assert response.status_code == 400


def test_it_listens_on_loopback_and_reports_a_port_in_use(cli, path):
    with listen(0) as taken:
        host, port = taken.getsockname()
        status, _, message = cli("review", path, "--port", port, "--no-browser")
    assert (host, status) == ("127.0.0.1", 1)
    assert message == f"port {port} is in use; choose another with --port\n"


@pytest.mark.parametrize(
    ("text", "mode", "message"),
    [
        (None, 0, ": no such file"),
        ('{"lemma": "a", "pos": "X", "lang": "de"}', 0o444, ": the file is read-only"),
        ('{"lemma": "a", "pos": "X"}\n\n{"lemma": ', 0o644, ":3: not valid JSON"),
        ('{"lemma": "a", "pos": "X", "forms": [{}]}', 0o644, ':1: each of "forms" must be'),
        ('{"lemma": "a", "pos": "X"}', 0o644, ": the entries do not say their language"),
    ],
)
def test_a_bad_file_is_reported(cli, tmp_path, text, mode, message):
    path = tmp_path / "bad.jsonl"
    if text:
        path.write_text(text)
        path.chmod(mode)
    status, _, printed = cli("review", path, "--port", 0, "--no-browser")
    assert (status, printed[: len(f"{path}{message}")]) == (1, f"{path}{message}")
