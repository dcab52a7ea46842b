"""Sets up `.venv` in the checkout, then runs the tests or a workflow of project.yml.

usage: python3 scripts/run.py test [PYTEST OPTIONS]
       python3 scripts/run.py WORKFLOW [--vars.NAME VALUE ...]
"""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
CORE = ROOT / "spacy_defaulter" / "core"


def python(*arguments: str) -> None:
    if status := subprocess.call([str(PYTHON), *arguments], cwd=ROOT):
        sys.exit(status)


def state() -> str:
    """Of what an install reads, and of the extension that it makes."""
    paths = [ROOT / "pyproject.toml", ROOT / "scripts" / "compile_core.py"]
    paths += sorted(path for path in CORE.iterdir() if path.suffix in (".py", ".so", ".pyd"))
    return hashlib.sha256(b"".join(path.read_bytes() for path in paths)).hexdigest()


def install(extra: str) -> None:
    """Installs and compiles once for each state, so that later runs need no network."""
    stamp = ENVIRONMENT / f"installed{extra}.sha256"
    if not PYTHON.exists():
        venv.create(ENVIRONMENT, with_pip=True, symlinks=os.name != "nt")
    if not stamp.exists() or stamp.read_text() != state():
        print("Installing into .venv, and compiling the core ...", file=sys.stderr)
        python("-m", "pip", "install", "--quiet", "--editable", f".{extra}")
        stamp.write_text(state())


def main() -> None:
    if len(sys.argv) < 2 or sys.argv[1].startswith("-"):
        sys.exit(__doc__)
    if sys.version_info < (3, 10):  # noqa: UP036
        sys.exit("spacy-defaulter needs Python 3.10 or later")
    name, *options = sys.argv[1:]
    if name == "test":
        install("[test]")
        python("-m", "pytest", *options)
    else:
        install("")
        python("-m", "spacy", "project", "run", name, ".", *options)


if __name__ == "__main__":
    main()
