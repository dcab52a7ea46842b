"""The translation, the build hook and the fallback, on a project with a miniature core."""

import os
import runpy
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from spacy_defaulter.core import UNCOMPILED

ROOT = Path(__file__).parents[1]
REQUIRED = "SPACY_DEFAULTER_REQUIRE_COMPILED"
COPIED = "scripts/compile_core.py", "scripts/hatch_build.py", "spacy_defaulter/core/__init__.py"
PYPROJECT = """
[project]
name = "spacy-defaulter"
version = "1"
[tool.hatch.build.targets.wheel]
hooks.custom.path = "scripts/hatch_build.py"
"""
NUMBERS = """
from spacy_defaulter.core.buffers import Ints

def sums(items: Ints, places: int) -> list[int]:
    grown = items[0]
    grown *= 5000
    return [1 << places, items[0] << 31, items[0] * 5000, grown, -items[0] // 7, -items[0] % 7]
"""
SUMS = """
from spacy_defaulter.core import buffers, numbers
print(numbers.sums(buffers.ints_of([1_000_000]), 40))
"""
WARN_TWICE = """
from spacy_defaulter import core
core.warn_if_uncompiled()
core.warn_if_uncompiled()
print(core.IS_COMPILED)
"""
# That the install made this extension shows that the machine can compile.
needs_compiler = pytest.mark.outside(module="spacy_defaulter.core._compiled")
# MSVC is not chosen by `CC`, so this compiler that always fails is for other systems.
needs_false = pytest.mark.outside("false")


def make_project(folder, **modules):
    for name in (*COPIED, "spacy_defaulter/core/buffers.py"):
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(ROOT / name, folder / name)
    (folder / "spacy_defaulter/__init__.py").touch()
    (folder / "pyproject.toml").write_text(PYPROJECT)
    for name, text in modules.items():
        (folder / f"spacy_defaulter/core/{name}.py").write_text(text)
    return folder


def translate(folder, **modules):
    script = make_project(folder, **modules) / "scripts/compile_core.py"
    return runpy.run_path(str(script))["cython_source"]()


def python(folder, *arguments, **settings):
    environment = {k: v for k, v in os.environ.items() if k not in (UNCOMPILED, REQUIRED)}
    environment |= {"PYTHONPATH": str(folder), **settings}
    command = [sys.executable, *arguments]
    return subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True)


def build_wheel(folder, **settings):
    return python(folder, "-m", "hatchling", "build", "--target", "wheel", **settings)


@pytest.fixture(scope="module")
def compiled(tmp_path_factory):
    folder = make_project(tmp_path_factory.mktemp("compiled"), numbers=NUMBERS)
    done = python(folder, "scripts/compile_core.py", "--quick")
    assert done.returncode == 0, done.stderr
    return folder


@pytest.mark.parametrize(
    ("source", "translated"),
    [
        ("A, B = range(2)\nC = B + 2\ndef f() -> int: return C", "return 3"),
        ("BIG = 1 << 40\ndef f() -> int: return BIG", "return BIG"),
        ("def f(a: int) -> float: ...", "f(a: cython.longlong) -> cython.double"),
        ("def f(a: Ints) -> None: ...", "f(a: cython.const[cython.int][::1])"),
        ("def f() -> None: ...", "def f() -> cython.longlong"),
        ("def f(a: int | None, b: str | None) -> str: ...", "f(a: object, b: str | None) -> str"),
        ("def f(a: list[str], b: list[int]) -> bool: ...", "f(a: list[str], b: list)"),
        ("def f() -> int: ...", "@cython.ccall\n@cython.exceptval("),
        ("def f() -> int: yield 1", "\ndef f():"),
        ("class A:\n size: int", "size = cython.declare(cython.longlong, visibility='public')"),
        ("class A: ...\nclass B(A): ...", "@cython.no_gc\n@cython.cclass\nclass A"),
        ("class A: ...\nclass B(A): ...", "@cython.final\n@cython.cclass\nclass B"),
    ],
)
def test_translation(tmp_path, source, translated):
    assert translated in translate(tmp_path, module=source)


def test_a_module_follows_those_that_it_imports(tmp_path):
    code = translate(tmp_path, a="from spacy_defaulter.core.b import B\nA = B + 1", b="B = 1")
    assert code.index("B = 1") < code.index("A = 1 + 1")
    assert "import B" not in code


@pytest.mark.parametrize("second", ["same = 2", "def same() -> None: ...", "class same: ..."])
def test_a_name_in_two_modules_is_refused(tmp_path, second):
    with pytest.raises(SystemExit, match="two modules of the core define same"):
        translate(tmp_path, a="same = 1", b=second)


@needs_compiler
@pytest.mark.parametrize("settings", [{}, {UNCOMPILED: "1"}])
def test_whole_numbers_have_64_bits_and_round_down(compiled, settings):
    expected = [2**40, 10**6 * 2**31, 5 * 10**9, 5 * 10**9, -142858, 6]
    assert python(compiled, "-c", SUMS, **settings).stdout == f"{expected}\n"


@needs_compiler
@pytest.mark.parametrize(
    ("files", "change", "settings", "is_compiled", "cause"),
    [
        ("numbers.py", lambda old: old, {}, True, None),
        ("numbers.py", lambda old: b"\r\n".join([*old.splitlines(), b""]), {}, True, None),
        ("numbers.py", lambda old: old, {UNCOMPILED: "1"}, False, None),
        ("numbers.py", lambda old: old + b"NEW = 1", {}, False, "has changed"),
        ("_compiled.*", lambda old: b"damaged", {}, False, "does not load"),
    ],
)
def test_only_a_current_extension_runs(
    compiled, tmp_path, files, change, settings, is_compiled, cause
):
    folder = shutil.copytree(compiled, tmp_path / "copy")
    for path in folder.glob(f"spacy_defaulter/core/{files}"):
        path.write_bytes(change(path.read_bytes()))
    done = python(folder, "-c", WARN_TWICE, **settings)
    assert done.stdout == f"{is_compiled}\n"
    assert [cause in line for line in done.stderr.splitlines()] == ([True] if cause else [])


@pytest.mark.parametrize(
    ("program", "settings", "warnings"),
    [
        (WARN_TWICE, {}, 1),
        (WARN_TWICE, {UNCOMPILED: "1"}, 0),
        ("import spacy_defaulter.core", {}, 0),
    ],
)
def test_without_an_extension_it_warns_once(tmp_path, program, settings, warnings):
    done = python(make_project(tmp_path), "-c", program, **settings)
    assert (done.returncode, done.stderr.count("slower")) == (0, warnings)


@needs_false
def test_without_a_compiler_the_wheel_is_pure(tmp_path):
    done = build_wheel(make_project(tmp_path), CC="false")
    assert "stays uncompiled" in done.stderr
    with zipfile.ZipFile(tmp_path / "dist/spacy_defaulter-1-py2.py3-none-any.whl") as wheel:
        assert "spacy_defaulter/core/buffers.py" in wheel.namelist()


@needs_false
def test_compiling_can_be_required(tmp_path):
    done = build_wheel(make_project(tmp_path), CC="false", **{REQUIRED: "1"})
    assert (done.returncode, list(tmp_path.glob("dist/*"))) == (1, [])
    assert f"{REQUIRED} is set" in done.stderr
