import json
import os
import signal
import subprocess
import sys
from pathlib import Path
from subprocess import PIPE
from types import SimpleNamespace

import pytest


class Victim:
    """Talks to `victim.py`."""

    def __init__(self, process):
        self.process = process

    def start(self, *arguments, **faults):
        request = {"arguments": [str(argument) for argument in arguments], **faults}
        print(json.dumps(request), file=self.process.stdin, flush=True)
        return int(self.process.stdout.readline())

    def message(self):
        return self.process.stderr.readline() or "ended\n"

    def wait(self):
        messages = "".join(iter(self.message, "ended\n"))
        return SimpleNamespace(**json.loads(self.process.stdout.readline()), messages=messages)

    def run(self, *arguments, **faults):
        self.start(*arguments, **faults)
        return self.wait()


@pytest.fixture(scope="package")
def victim(tmp_path_factory):
    report = tmp_path_factory.mktemp("victim") / "steps.json"
    command = [sys.executable, Path(__file__).with_name("victim.py"), report]
    pipes = {"stdin": PIPE, "stdout": PIPE, "stderr": PIPE, "encoding": "utf-8"}
    with subprocess.Popen(command, start_new_session=True, **pipes) as process:
        yield Victim(process)
        os.killpg(process.pid, signal.SIGKILL)
