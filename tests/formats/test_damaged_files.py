"""Seeded damage to the samples of every parser. `fuzz/run.py` does the same for longer."""

import random
import runpy
from pathlib import Path

import pytest

FUZZ = runpy.run_path(str(Path(__file__).parents[2] / "fuzz" / "parsers.py"))
PARSERS, SIGNS = FUZZ["PARSERS"], FUZZ["SIGNS"]


def damaged(content, chance):
    for _ in range(chance.randint(1, 3)):
        start, other = (chance.randint(0, len(content)) for _ in range(2))
        end = start + chance.choice([0, 0, 1, 1, 2, 5, 20])
        piece = chance.choice([
            b"",
            chance.choice(SIGNS),
            chance.choice(SIGNS),
            chance.randbytes(1),
            content[other : other + chance.randint(1, 30)],
            content[start:end] * chance.choice([2, 2, 120]),
        ])  # fmt: skip
        content = content[:start] + piece + content[end:]
    return content[: chance.randint(0, len(content))] if chance.random() < 0.1 else content


@pytest.mark.parametrize("name", PARSERS)
def test_damage_gives_only_an_error_that_names_the_file(name, tmp_path):
    parser, chance = PARSERS[name], random.Random(name)
    for sample in parser.samples:
        assert parser.run(sample, tmp_path) is None
    for _ in range(120):
        content = damaged(chance.choice(parser.samples), chance)
        if error := parser.run(content, tmp_path):
            assert Path(error.path or "").parent == tmp_path, (error, content)
