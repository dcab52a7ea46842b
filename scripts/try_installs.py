"""Installs the last commit in each way that users do, and runs the main job there.

usage: python3 scripts/try_installs.py [TRIAL ...] [--oldest PYTHON] [--newest PYTHON]

Needs git, uv and the network. Each trial has a new environment outside the checkout.
"""

import argparse
import os
import socket
import subprocess
import sys
import tempfile
from functools import cached_property
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
TRIALS = ("wheel", "sdist", "git", "uncompiled", "lowest", "newest", "readme")

TAGGING = """
import sys, spacy, spacy_defaulter
assert spacy_defaulter.__file__.startswith(sys.prefix), spacy_defaulter.__file__
nlp = spacy.blank("de")
nlp.add_pipe("unk_guesser", config={"lexicon": "project/output/lexicon.jsonl"})
nlp.add_pipe("syntagms")
nlp.to_disk("pipeline")
"""
LOADING = """
import sys, spacy
doc = spacy.load(sys.argv[1])("Die Wärmepumpen haben die Zwurbelungen beendet.")
found = [(token.lemma_, token._.is_unk) for token in (doc[1], doc[4])]
assert found == [("Wärmepumpe", False), ("Zwurbelung", True)], found
assert doc.spans["syntagms"]
"""
IS_COMPILED = "from spacy_defaulter.core import IS_COMPILED; print(IS_COMPILED)"
VERSIONS = """
import platform, spacy, numpy
print("Python", platform.python_version(), "spaCy", spacy.__version__, "NumPy", numpy.__version__)
"""
# The tests that lean most on the dependencies.
TESTS = (
    "tests/cli",
    "tests/formats",
    "tests/pipeline",
    "tests/defaulting",
    "tests/review/test_server.py",
    "tests/test_docs.py",
    "tests/test_stored.py",
    "tests/training/test_train.py",
)


class TrialError(Exception):
    pass


def run(*command: object, cwd: Path, status: int = 0) -> str:
    environment = {k: v for k, v in os.environ.items() if k not in ("PYTHONPATH", "VIRTUAL_ENV")}
    words = list(map(str, command))
    done = subprocess.run(
        words, cwd=cwd, env=environment, stdout=subprocess.PIPE, stderr=subprocess.STDOUT
    )
    printed = done.stdout.decode(errors="replace")
    if done.returncode != status:
        raise TrialError(f"{' '.join(words)}\n{printed[-20_000:]}")
    return printed


class Environment:
    def __init__(self, folder: Path, python: str, *requirements: object) -> None:
        self.folder = folder
        run("uv", "venv", "--python", python, "venv", cwd=folder)
        self.programs = folder / "venv" / ("Scripts" if os.name == "nt" else "bin")
        self.install(*requirements)

    def install(self, *requirements: object) -> None:
        run("uv", "pip", "install", "--python", "venv", *requirements, cwd=self.folder)

    def run(self, program: str, *arguments: object, status: int = 0) -> str:
        return run(self.programs / program, *arguments, cwd=self.folder, status=status)

    def main_job(self, is_compiled: bool = True) -> str:
        if self.run("python", "-c", IS_COMPILED).strip() != str(is_compiled):
            raise TrialError(f"the core is {'not ' * is_compiled}compiled")
        self.run("spacy-defaulter", "init", "project")
        self.run("spacy", "project", "run", "default-lexicon", "project")
        printed = self.run("python", "-c", TAGGING)
        if printed.count("slower") != (0 if is_compiled else 1):
            raise TrialError(f"only an uncompiled core must say that it is slower, once: {printed}")
        self.run("python", "-c", LOADING, "pipeline")
        return self.run("python", "-c", VERSIONS).strip()


class Trials:
    def __init__(self, work: Path, oldest: str, newest: str) -> None:
        self.work, self.oldest_python, self.newest_python = work, oldest, newest
        self.clone = work / "clone"
        run("git", "clone", ROOT, self.clone, cwd=work)

    @cached_property
    def built(self) -> dict[str, Path]:
        run("uv", "build", "--sdist", "--wheel", "-o", self.work / "dist", cwd=self.clone)
        return {path.suffix: path for path in (self.work / "dist").iterdir()}

    def wheel(self, folder: Path) -> str:
        """Also a missing extra, and a pipeline that `spacy package` made."""
        here = Environment(folder, sys.executable, self.built[".whl"])
        versions = here.main_job()
        with socket.create_server(("127.0.0.1", 0)) as idle:
            address = f"127.0.0.1:{idle.getsockname()[1]}"
            harvest = "harvest", "de", "project/assets/de/text.txt", "--scheduler", address
            message = here.run("spacy-defaulter", *harvest, status=1)
        if "[cluster]" not in message:
            raise TrialError(f"the missing extra is not named: {message}")
        here.install("pip", "build")
        (folder / "packaged").mkdir()
        here.run("spacy", "package", "pipeline", "packaged", "--name", "trial", "--build", "wheel")
        (folder / "other").mkdir()
        packaged = next(folder.glob("packaged/*/dist/*.whl"))
        if "spacy-defaulter" not in next(folder.glob("packaged/*/meta.json")).read_text("utf-8"):
            raise TrialError("the packaged pipeline does not require the plugin")
        other = Environment(folder / "other", sys.executable, self.built[".whl"], packaged)
        other.run("python", "-c", LOADING, "de_trial")
        return versions

    def sdist(self, folder: Path) -> str:
        return Environment(folder, sys.executable, self.built[".gz"]).main_job()

    def git(self, folder: Path) -> str:
        return Environment(folder, sys.executable, f"git+{self.clone.as_uri()}").main_job()

    def uncompiled(self, folder: Path) -> str:
        """As on a machine without a compiler. MSVC is not chosen by `CC`, so not on Windows."""
        run("env", "CC=no-compiler", "uv", "build", "--wheel", "-o", folder, cwd=self.clone)
        wheel = next(folder.glob("*.whl"))
        return Environment(folder, sys.executable, wheel).main_job(is_compiled=False)

    def lowest(self, folder: Path) -> str:
        return self._with_tests(folder, self.oldest_python, "lowest-direct")

    def newest(self, folder: Path) -> str:
        return self._with_tests(folder, self.newest_python, "highest")

    def _with_tests(self, folder: Path, python: str, resolution: str) -> str:
        # Read from pyproject.toml, the dependencies count as direct ones.
        declared = "-r", self.clone / "pyproject.toml", "--extra", "cluster", "--extra", "test"
        here = Environment(folder, python, *declared, "--resolution", resolution)
        # A wheel is for one Python. This one is built with the lowest or newest tools too.
        here.install("--no-deps", "--no-build-isolation", self.built[".gz"])
        versions = here.main_job()
        printed = here.run("pytest", "-q", "--tb=short", *(self.clone / path for path in TESTS))
        return f"{versions}; {printed.splitlines()[-1]}"

    def readme(self, folder: Path) -> str:
        """With pip, as the README prints it."""
        run("git", "clone", self.clone, ".", cwd=folder)
        printed = run("python3", "scripts/run.py", "default-lexicon", cwd=folder)
        if not (folder / "output/lexicon.jsonl").read_text("utf-8"):
            raise TrialError(f"the lexicon is empty: {printed}")
        if changed := run("git", "status", "--short", cwd=folder):
            raise TrialError(f"the clone was changed: {changed}")
        return next(line for line in printed.splitlines() if "lexicon.jsonl has" in line)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("trials", nargs="*", metavar="TRIAL", help=f"of {', '.join(TRIALS)}")
    parser.add_argument("--oldest", default="3.10", help="a version or path of Python")
    parser.add_argument("--newest", default="3.13", help="a version or path of Python")
    given = parser.parse_args()
    if unknown := set(given.trials) - set(TRIALS):
        parser.error(f"no such trial: {', '.join(unknown)}")
    failed = False
    with tempfile.TemporaryDirectory() as work:
        trials = Trials(Path(work), given.oldest, given.newest)
        for name in dict.fromkeys(given.trials or TRIALS):
            (folder := Path(work, name)).mkdir()
            try:
                print(f"{name}: {getattr(trials, name)(folder)}", flush=True)
            except TrialError as error:
                print(f"{name} FAILED: {error}", flush=True)
                failed = True
    sys.exit(failed)


if __name__ == "__main__":
    main()
