"""Whatever the server called saved is in the file, and the file is whole."""

import http.client
import json
import os
import random
import re
import signal
import threading
from contextlib import closing, contextmanager, suppress

import pytest

from spacy_defaulter.lexicon.entries import Entry, read_entries, write_entries

SIZE = 3000


@pytest.fixture
def path(tmp_path):
    """Entries of a language with an empty pack, which loads at once."""
    (tmp_path / "pack.json").write_text('{"format": 1, "lang": "qaa", "files": []}')
    entries = [Entry(f"word{n}", "NOUN", lang="qaa", status="proposed") for n in range(SIZE)]
    write_entries(entries, tmp_path / "entries.jsonl")
    return tmp_path / "entries.jsonl"


class Page:
    def __init__(self, pid, port):
        self.pid, self.port, self.token = pid, port, ""
        self.token = re.search(r'name="token" content="(.+?)"', self.ask("/")[1])[1]

    def ask(self, address, body=None):
        headers = {"X-Review-Token": self.token, "Content-Type": "application/json"}
        with closing(http.client.HTTPConnection("127.0.0.1", self.port, timeout=120)) as server:
            server.request("POST" if body else "GET", address, body and json.dumps(body), headers)
            response = server.getresponse()
            return response.status, response.read().decode()

    def accept(self, key):
        version = json.loads(self.ask(f"/api/entries/{key}")[1])["version"]
        return self.ask(f"/api/entries/{key}/status", {"version": version, "status": "accepted"})


@contextmanager
def serving(victim, path, **faults):
    pid = victim.start("review", path, "--pack", path.parent, "--port", 0, "--no-browser", **faults)
    try:
        assert "older format" in victim.message()
        yield Page(pid, int(re.search(r"127\.0\.0\.1:(\d+)", victim.message())[1]))
    finally:
        with suppress(ProcessLookupError):
            os.kill(pid, signal.SIGKILL)
        victim.wait()


def accepted(path):
    entries = read_entries(path)
    assert [entry.lemma for entry in entries] == [f"word{n}" for n in range(SIZE)]
    return [n for n, entry in enumerate(entries) if entry.status == "accepted"]


def test_killed_at_random_moments(victim, path):
    chance, saved = random.Random(0), 0
    for _ in range(8):
        with serving(victim, path) as page:
            assert page.accept(saved)[0] == 200
            saved += 1
            kill = threading.Timer(chance.uniform(0, 0.05), os.kill, (page.pid, signal.SIGKILL))
            kill.start()
            with pytest.raises((OSError, http.client.HTTPException, json.JSONDecodeError)):
                while page.accept(saved)[0] == 200:
                    saved += 1
            kill.join()
        # The decision that was under way may have reached the file.
        assert accepted(path) in (list(range(saved)), list(range(saved + 1)))
        saved = len(accepted(path))


@pytest.mark.parametrize("seed", range(2))
def test_on_a_full_disk(victim, path, seed):
    before = path.read_bytes()
    with serving(victim, path, room=random.Random(seed).randrange(len(before) // 2)) as page:
        status, reply = page.accept(0)
        assert (status, "cannot be written" in reply) == (422, True)
        assert json.loads(page.ask("/api/state")[1])["counts"]["accepted"] == 0
    assert (path.read_bytes(), list(path.parent.glob("*.tmp"))) == (before, [])
