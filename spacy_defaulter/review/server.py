"""Serves the page on the loopback address."""

import errno
import gc
import logging
import socket
import sys
import threading
import webbrowser
from contextlib import suppress

from werkzeug.serving import make_server

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.review.app import make_app
from spacy_defaulter.review.desk import Desk

HOST = "127.0.0.1"
DEFAULT_PORT = 8642


def listen(port: int | None) -> socket.socket:
    """Without a port, the usual one if it is free, or else any."""
    if port is None:
        with suppress(DefaulterError):
            return listen(DEFAULT_PORT)
    try:
        return socket.create_server((HOST, port or 0))
    except OSError as error:
        cause = "is in use" if error.errno == errno.EADDRINUSE else f"is refused ({error.strerror})"
        raise DefaulterError(f"port {port} {cause}; choose another with --port") from None


def serve(desk: Desk, listener: socket.socket, *, browser: bool) -> None:
    """Runs until Ctrl-C."""
    port = listener.getsockname()[1]
    logging.getLogger("werkzeug").setLevel(logging.ERROR)
    server = make_server(HOST, port, make_app(desk), threaded=True, fd=listener.fileno())
    # Looking for cycles among the entries and the pack would hold up a request now and then.
    gc.freeze()
    url = f"http://{HOST}:{port}/"
    print(f"Reviewing {desk.store.path} at {url} (Ctrl-C stops)", file=sys.stderr, flush=True)
    if browser:
        # A browser that runs in the terminal does not return until it is closed.
        threading.Thread(target=webbrowser.open, args=(url,), daemon=True).start()
    server.serve_forever()
    counts = desk.state()["counts"]
    summary = "{accepted} accepted, {rejected} rejected, {proposed} left for review"
    print(f"\n{desk.store.path}: {summary.format(**counts)}", file=sys.stderr)
