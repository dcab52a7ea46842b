"""Runs each command that it is sent in a forked process, which spares the imports each time.

A request has `arguments`, and may have `room`, the most bytes that a file may take, and `moment`,
the step of its file operations at which the process kills itself. The first answer is the process
id. The second has its `status` and the names of the `steps` that it took.
"""

import importlib
import json
import os
import resource
import signal
import sys
from pathlib import Path

from spacy_defaulter.cli import main, make_app

OPERATIONS = {"open", "write", "flush", "fsync", "replace", "rename", "mkdir", "unlink", "rmdir"}


def run(request, report):
    steps = []

    def watch(frame, event, function):
        if event.startswith("c_") and function.__name__ in OPERATIONS:
            if len(steps) == request["moment"]:
                os.kill(os.getpid(), signal.SIGKILL)
            steps.append(f"{event} {function.__name__}")

    if "room" in request:
        resource.setrlimit(resource.RLIMIT_FSIZE, (request["room"], request["room"]))
    if "moment" in request:
        sys.setprofile(watch)
    try:
        main(request["arguments"])
    except SystemExit as stop:
        sys.setprofile(None)
        if "moment" in request:
            report.write_text(json.dumps(steps))
        os._exit(stop.code)


if __name__ == "__main__":
    sys.dont_write_bytecode = True
    report = Path(sys.argv[1])
    for name in ("merge", "train", "review"):
        make_app(name)
    for name in ("filelock", "openpyxl"):
        importlib.import_module(name)
    for line in sys.stdin:
        report.write_text("[]")
        if not (child := os.fork()):
            run(json.loads(line), report)
        print(child, flush=True)
        status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
        print("ended", file=sys.stderr, flush=True)
        print(json.dumps({"status": status, "steps": json.loads(report.read_text())}), flush=True)
