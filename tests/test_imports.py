"""Imports point one way."""

import ast
from pathlib import Path

import pytest

import spacy_defaulter

PACKAGE = Path(spacy_defaulter.__file__).parent
# A part may import those before it. Formats and features share the names of UD's labels.
LAYERS = [
    {"errors", "memory", "progress", "registry", "languages"},
    {"core"},
    {"formats", "features"},
    {"lexicon"},
    {"paradigms"},
    {"analysis", "grammar"},
    {"ranking"},
    {"pack"},
    {"user"},
    {"dictation"},
    {"guesser"},
    {"training", "conversion", "syntagms"},
    {"pipeline", "factories"},
    {"defaulting"},
    {"review", "terms", "transfer"},
    {"cli"},
    {"__init__", "__main__"},
]
LEVELS = {part: level for level, parts in enumerate(LAYERS) for part in parts}


def imported(path):
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.ImportFrom):
            yield from (f"{node.module}.{alias.name}".split(".") for alias in node.names)
        elif isinstance(node, ast.Import):
            yield from (alias.name.split(".") for alias in node.names)


@pytest.mark.parametrize(
    "part", sorted({p.relative_to(PACKAGE).parts[0] for p in PACKAGE.rglob("*.py")})
)
def test_a_part_imports_none_above_it(part):
    level = LEVELS[part.removesuffix(".py")]
    paths = [PACKAGE / part] if part.endswith(".py") else (PACKAGE / part).rglob("*.py")
    names = [name for path in paths for name in imported(path)]
    above = {n[1] for n in names if n[0] == PACKAGE.name and LEVELS[n[1]] > level}
    # Converting an old pack takes some training, and is imported only then.
    assert above == ({"conversion"} if part == "pack.py" else set())
    if LEVELS["lexicon"] <= level <= LEVELS["guesser"]:
        assert "spacy" not in {name[0] for name in names}
