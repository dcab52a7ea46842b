"""Seeded damage to the samples of every parser. `fuzz/run.py` does the same for longer."""

import json
import random
import runpy
from pathlib import Path

import numpy as np
import pytest

from spacy_defaulter import DefaulterError
from spacy_defaulter.formats.arrays import dump_arrays, load_arrays, text_array, text_of
from spacy_defaulter.pack import Pack, write_files

FUZZ = runpy.run_path(str(Path(__file__).parents[2] / "fuzz" / "parsers.py"))
PARSERS, SIGNS = FUZZ["PARSERS"], FUZZ["SIGNS"]
FILES, ARRAY_FILES = FUZZ["sample_pack"](), FUZZ["ARRAY_FILES"]
ARRAYS = [(file, name) for file in ARRAY_FILES for name in load_arrays(FILES[file])]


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


def blamed(folder, file, content):
    """The file that loading the pack names."""
    write_files({**FILES, file: content}, folder)
    with pytest.raises(DefaulterError) as caught:
        Pack.load(folder)
    return caught.value.path


@pytest.mark.parametrize("file", ARRAY_FILES)
def test_a_truncated_archive(file, tmp_path):
    for size in (0, 1, 40, len(FILES[file]) // 2, len(FILES[file]) - 1):
        assert blamed(tmp_path, file, FILES[file][:size]) == tmp_path / file


@pytest.mark.parametrize("file", ARRAY_FILES)
def test_a_flipped_bit_is_named_or_changes_no_array(file, tmp_path):
    chance, sound = random.Random(file), dump_arrays(load_arrays(FILES[file]))
    for _ in range(30):
        content = bytearray(FILES[file])
        content[chance.randrange(len(content))] ^= 1 << chance.randrange(8)
        if error := PARSERS[f"pack-{file}"].run(bytes(content), tmp_path):
            assert error.path == tmp_path / file
        else:
            assert dump_arrays(load_arrays(bytes(content))) == sound


def with_number(array, number, at=-1):
    changed = array.astype(float if array.dtype.kind == "f" else np.int64, order="C")
    changed.ravel()[at] = number
    return changed


FAULTS = {
    "missing": lambda array: None,
    "one number": lambda array: array.ravel()[0],
    "one more axis": lambda array: array[None],
    "strings": lambda array: array.astype(str),
    "other numbers": lambda array: array.astype(int if array.dtype.kind == "f" else float),
    "too high": lambda array: with_number(array, 1 << 40),
    "too low": lambda array: with_number(array, np.nan if array.dtype.kind == "f" else -1),
}


@pytest.mark.parametrize(("file", "name"), ARRAYS)
def test_a_sound_archive_with_a_wrong_array(file, name, tmp_path):
    arrays = load_arrays(FILES[file])
    sound = arrays.pop(name)
    for fault, spoil in FAULTS.items():
        wrong = spoil(sound)
        content = dump_arrays(arrays if wrong is None else {**arrays, name: wrong})
        assert blamed(tmp_path, file, content) == tmp_path / file, fault


def with_value(value, chance):
    """Replaces one part of some JSON."""
    if not (isinstance(value, list | dict) and value) or chance.random() < 0.1:
        return chance.choice([None, -1, 1, 99, 1 << 70, 0.5, "", "NOUN", "VERB", "=|", [], [7], {}])
    key = chance.choice(list(value) if isinstance(value, dict) else range(len(value)))
    value[key] = with_value(value[key], chance)
    return value


@pytest.mark.parametrize(("file", "name"), ARRAYS)
def test_other_numbers_and_sizes_are_named_at_once_or_do_no_harm(file, name, tmp_path):
    arrays, chance = load_arrays(FILES[file]), random.Random(file + name)
    sound = arrays[name]
    others = [sound[:0], sound[1:], sound[:-1], sound[::-1], np.concatenate([sound, sound])]
    for _ in range(60 if name == "names" else 10):
        if name == "names":
            others.append(text_array(json.dumps(with_value(json.loads(text_of(sound)), chance))))
        else:
            number = chance.choice([0, 1, 2, 3, 17, 255, 0xD800, (1 << 31) - 1])
            others.append(with_number(sound, number, chance.randrange(sound.size)))
    for other in others:
        error = PARSERS[f"pack-{file}"].run(dump_arrays({**arrays, name: other}), tmp_path)
        assert error is None or error.path == tmp_path / file, other
