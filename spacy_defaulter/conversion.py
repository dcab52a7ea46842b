"""Makes the files of a pack of format 3 from those of format 1 or 2. The text tables stay."""

import gzip
import logging
import random
import re
from collections.abc import Callable, Iterator, Mapping
from functools import cache
from itertools import islice, pairwise
from pathlib import Path
from typing import Any, TypeVar

import marisa_trie
import numpy as np
import srsly

from spacy_defaulter import pack
from spacy_defaulter.analysis.cells import Tag, all_tags
from spacy_defaulter.analysis.choice import Weights
from spacy_defaulter.analysis.morphology import Tables
from spacy_defaulter.core import evidence as e
from spacy_defaulter.core.automaton import build_automaton, in_automaton_order
from spacy_defaulter.core.hashing import cue, hash_text
from spacy_defaulter.core.layers import KIND_WIDTH
from spacy_defaulter.core.marks import CATEGORIES, GENDERS
from spacy_defaulter.formats.arrays import load_arrays, text_of
from spacy_defaulter.formats.stored import file_ends, reading_whole
from spacy_defaulter.lexicon.listing import Listing
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.lexicon.vocabulary import Vocabulary
from spacy_defaulter.lexicon.word_lists import WordLists
from spacy_defaulter.memory import rare_garbage_collection
from spacy_defaulter.paradigms.table import (
    CELLS,
    GUESSES,
    HIERARCHY,
    ROOTS,
    Paradigms,
    Root,
    roots_file,
)
from spacy_defaulter.ranking.network import Network
from spacy_defaulter.ranking.tagset import Tagset
from spacy_defaulter.training.corpus import TrainingSentence
from spacy_defaulter.training.folds import count_views, views_of
from spacy_defaulter.training.paradigms import learn_paradigms
from spacy_defaulter.training.weighing import choices_of, learn_weights

T = TypeVar("T")

_OLD_ROOTS = "paradigm-roots.marisa"
_UNUSED = ("precomputed.npz", "lemmas.json.gz", "base-model.json.gz")
_USAGE = ("capitals", "clusters", "affixes", "lower", "title")
_PARADIGM_TABLES = (CELLS, HIERARCHY, GUESSES)
# A word's count tells nothing more from here on.
_OFTEN = 50
_INDUCED = b"# The cells that the training text has."
# The old network has heard some of what the analyses' odds say. From 0.3 to 0.6 a
# pack with word lists does equally well, and one without gains up to here.
_TRUST = 0.6
# This share of the vocabulary's words is analysed as new text, with a lexicon of the rest.
_HELD_OUT = 0.3


@rare_garbage_collection()
def convert(old: Mapping[str, bytes], manifest: dict[str, Any], folder: Path) -> dict[str, bytes]:
    """`folder` has the old files, and is named in errors."""
    files = {name: data for name, data in old.items() if name not in (*_UNUSED, _OLD_ROOTS)}

    def read(name: str, parse: Callable[[bytes], T]) -> T:
        with reading_whole(folder / name):
            return parse(old[name])

    for name in old.keys() & _UNUSED:
        read(name, gzip.decompress if name.endswith(".gz") else load_arrays)
    if _OLD_ROOTS in old:
        files[ROOTS] = read(_OLD_ROOTS, _roots)
    if pack.WORD_LISTS in old:
        files[pack.WORD_LISTS] = read(pack.WORD_LISTS, _word_lists)
    paradigms, words = Paradigms(files, folder), _words(old, folder)
    is_induced = _is_induced(paradigms, manifest, words)
    if is_induced:
        # An edit that keeps a table's size goes unnoticed, so the old tables stay beside the new.
        files.update({f"replaced/{name}": old[name] for name in _PARADIGM_TABLES})
        paradigms = learn_paradigms((), words, lang="")
    files.update(paradigms.indexed_files())
    if pack.NETWORK in old:
        files[pack.NETWORK] = read(pack.NETWORK, lambda data: _network(data, paradigms)).to_bytes()
        tables = pack.Pack(folder, _with_manifest(files, manifest)).tables
        files[pack.WEIGHTS] = _weights(tables, words, is_induced).to_bytes()
    _advise()
    return _with_manifest(files, manifest)


@cache
def _advise() -> None:
    logging.getLogger(__name__).warning(
        "A pack of an older format was converted. To avoid the wait, save the pipeline again, or "
        "write the pack anew with spacy_defaulter.pack.Pack.load(OLD).save(NEW)."
    )


def _words(old: Mapping[str, bytes], folder: Path) -> list[Listing]:
    """The training text is gone, but its words in any order do for paradigms and analyses."""
    seen = Vocabulary.read(folder / pack.VOCABULARY) if pack.VOCABULARY in old else Vocabulary({})
    words = [word for word in seen if word.form.lower() not in seen.contractions]
    words = [word for word in words for _ in range(min(seen.counts[word], _OFTEN))]
    random.Random(0).shuffle(words)
    return words


def _is_induced(paradigms: Paradigms, manifest: Mapping[str, Any], words: list[Listing]) -> bool:
    """Whether they are as these words alone taught them. Such paradigms were made only to write,
    and lack the rarer cells and forms that reading needs."""
    tables = {name: paradigms.files.get(name, b"") for name in _PARADIGM_TABLES}
    return (
        tables[CELLS].startswith(_INDUCED)
        and file_ends(tables).items() <= manifest.get("ends", {}).items()
        and {fold(word.lemma) for word in words}.issuperset(paradigms.listed.keys())
    )


def _with_manifest(files: Mapping[str, bytes], old: Mapping[str, Any]) -> dict[str, bytes]:
    files = {name: files[name] for name in sorted(files) if name != pack.MANIFEST}
    manifest = {**old, "format": pack.FORMAT, "files": list(files), "ends": file_ends(files)}
    return {pack.MANIFEST: srsly.json_dumps(manifest, indent=2).encode(), **files}


def _roots(data: bytes) -> bytes:
    roots: dict[str, list[Root]] = {}
    for record in sorted(marisa_trie.Trie().frombytes(data).keys()):
        key, _, pos, capital, particle, paradigm = record.split("\t")
        roots.setdefault(key, []).append(Root(pos, capital == "1", int(particle), paradigm))
    return roots_file(roots)


def _word_lists(data: bytes) -> bytes:
    """Array by array, which spares making a listing for each of a million forms."""
    old = load_arrays(data)
    trie = marisa_trie.Trie().frombytes(old["trie"].tobytes())
    keys = in_automaton_order(trie.keys())
    order = np.fromiter(map(trie.key_id, keys), np.intp, len(keys))
    labels = text_of(old["labels"]).split("\n") if "labels" in old else [""]
    texts = {label: number for number, label in enumerate(labels)}
    # Format 1 has a usage for every form, and format 2 for those that have their bit.
    usages, has_usage = np.zeros((len(keys), len(_USAGE)), np.int32), np.arange(len(keys))
    if "used" in old:
        has_usage = np.flatnonzero(np.unpackbits(old["used"].view(np.uint8), bitorder="little"))
    for column, name in enumerate(_USAGE):
        usages[has_usage, column] = old.get(name, 0)
    usages = usages[order]
    numbers = {
        **dict(zip(("heads", "letters", "targets"), build_automaton(keys), strict=True)),
        **_listings(old, keys, old["records"][order], texts),
        "zipfs": old["zipfs"][order],
        "used": usages.any(1),
        "usages": np.vstack([[0] * len(_USAGE), usages[usages.any(1)]]),
    }
    return WordLists.of_numbers(numbers, texts).to_bytes()


def _listings(
    old: Mapping[str, np.ndarray], keys: list[str], records: np.ndarray, texts: dict[str, int]
) -> dict[str, Any]:
    """An old kind of listing searches a form for the letters that change inside it, and a new one
    has their place. So forms share a new record if they share the old one and those places."""
    old_kinds, starts = srsly.json_loads(text_of(old["kinds"])), old["starts"].tolist()
    old_runs = [old["kinds_of"][a:b].tolist() for a, b in pairwise(starts)]
    inner = {n: kind[0] for n, kind in enumerate(old_kinds) if kind[0][2] and not kind[0][4]}
    changes = [[inner[n] for n in run if n in inner] for run in old_runs]

    def place(key: str, strip: str, _: str, gone: str, put: str, __: bool) -> int:
        size = len(key) - len(strip)
        return size - (key.rfind(gone, 0, size - 1) if put else key.find(gone, 1))

    runs: dict[tuple[int, ...], int] = {}
    numbers = []
    for key, record in zip(keys, records.tolist(), strict=True):
        places = [place(key, *change) for change in changes[record]] if changes[record] else ()
        numbers.append(runs.setdefault((record, *places), len(runs)))
    kinds: dict[tuple[int, int], int] = {}
    kinds_of = [
        kinds.setdefault((n, rest.pop(0) if n in inner else 0), len(kinds))
        for record, *rest in runs
        for n in old_runs[record]
    ]
    rows = []
    for number, at in kinds:
        (strip, add, gone, put, _), *cases, pos, morph, origin = old_kinds[number]
        row = len(strip), add, at, len(gone), put, *cases, CATEGORIES.index(pos), morph, origin, 0
        rows.append([texts.setdefault(x, len(texts)) if isinstance(x, str) else x for x in row])
    return {
        "records": numbers,
        "starts": np.cumsum([0, *(len(old_runs[run[0]]) for run in runs)]),
        "kinds_of": kinds_of,
        "kinds": np.reshape(rows, (-1, KIND_WIDTH)),
    }


def _bits(listed: str, after: str = "") -> int:
    return sum(1 << CATEGORIES.index(pos) for pos in re.findall(rf"'(\w*)'{after}", listed))


# What stands for a word in the old evidence, and the number that the word is in a cue.
_SLOTS: dict[str, tuple[str, Callable[[str], Any]]] = {
    "N": (r"-?\d+", int),
    "IF": ("True|False", "True".__eq__),
    "POS": ("|".join(CATEGORIES), CATEGORIES.index),
    "GENDER": ("|".join(GENDERS), GENDERS.index),
    "WORD": ("[^ ]*", hash_text),
    "TEXT": (".*", hash_text),
    "RAW": (".*", str),
}
# The old evidence, each with the kind of its cue or with what makes its cues.
_EVIDENCE: dict[str, int | Callable[..., list[int]]] = {
    "edge": lambda: [e.EDGE],
    "absent": lambda: [e.ABSENT],
    "shape RAW": lambda shape: [cue(e.SHAPE, hash_text(shape[::-1]))],
    "length N": e.LENGTH,
    "case N": e.CASE,
    "has (?=.$)RAW": lambda mark: [cue(e.HAS_MARK, ord(mark))],
    "case N -TEXT": e.CASE_AND_END,
    "-TEXT": e.LAST_LETTERS,
    "(?=.{2,4}$)TEXT-": e.FIRST_LETTERS,
    "unknown N": e.UNKNOWN,
    "known N IF": e.KNOWN,
    "word TEXT": e.WORD,
    "known as POS WORD": e.KNOWN_AS,
    "known only RAW N IF": lambda seen, *rest: [cue(e.KNOWN_ONLY, _bits(seen), *rest)],
    "known POS IF": e.KNOWN_POS,
    "known tag POS WORD": e.KNOWN_TAG,
    "known WORD": e.KNOWN_FEATURE,
    "listed only RAW N": lambda seen, case: [
        cue(e.LISTED_ONLY, _bits(seen, ", False"), _bits(seen, ", True"), case)
    ],
    "listed WORD POS N N": lambda *n: [cue(e.LISTED_IN, n[0], n[1], n[2] * 3 + n[3])],
    "listed tag POS WORD": e.LISTED_TAG,
    "listed lemma POS N IF": e.LISTED_LEMMA,
    "ratio POS N": e.LISTED_RATIO,
    "zipf N N": e.ZIPF,
    "capitals N N": e.USUAL_CAPITALS,
    "cluster N N": e.IN_CLUSTER,
    "affix N": e.TAKES_AFFIX,
    "teacher WORD N": e.TEACHER,
    "teacher other WORD IF": e.TEACHER_OTHER,
    "teacher WORD WORD N": e.TEACHER_BOTH,
    # Of what the old analyser said, only this helps when it is heard from the new one.
    "noun Gender=GENDER N": lambda bit, voice: [cue(e.GENDER_SHARE, bit, 3, voice % 3)],
}


def _cues(evidence: list[str]) -> Iterator[tuple[int, int]]:
    """Pairs of a cue and a row that goes into its vector."""
    slot = re.compile(r"\b({})\b".format("|".join(_SLOTS)))
    for template, kind in _EVIDENCE.items():
        pattern = re.compile(slot.sub(lambda name: f"({_SLOTS[name[0]][0]})", template), re.DOTALL)
        readers = [_SLOTS[name][1] for name in slot.findall(template)]
        for row, match in enumerate(map(pattern.fullmatch, evidence)):
            if match:
                values = [read(text) for read, text in zip(readers, match.groups(), strict=True)]
                cues = kind(*values) if callable(kind) else [cue(kind, *values)]
                yield from ((number, row) for number in cues)


def _network(data: bytes, paradigms: Paradigms) -> Network:
    old = load_arrays(data)
    evidence, listed = srsly.json_loads(text_of(old["names"]))
    numbers, rows = np.array(list(_cues(evidence))).T
    cues, places = np.unique(numbers, return_inverse=True)
    vectors = np.zeros((len(cues), old["rows"].shape[1]), "f")
    np.add.at(vectors, places, old["rows"][rows] * old["scales"][rows, None].astype("f"))
    scales = np.maximum(abs(vectors).max(1) / 127, 1e-6)
    known = [(pos, morph) for pos, morph in listed]
    tags = all_tags(known, paradigms)
    last = _last_layer(np.vstack([old["output"], old["output_bias"]]).astype("f"), known, tags)
    layers = scales, old["hidden"].astype("f"), old["hidden_bias"].astype("f"), last[:-1], last[-1]
    steps = np.rint(vectors / scales[:, None]).astype(np.int8)
    return Network(cues.astype(np.int32), tags, steps, *layers, _TRUST)


def _last_layer(columns: np.ndarray, known: list[Tag], tags: list[Tag]) -> np.ndarray:
    """A tag that the old network lacks gets the sum of what its features give the others."""
    parts = [{pos, *morph.split("|"), *(pos + f for f in morph.split("|"))} for pos, morph in tags]
    names = sorted(set().union(*parts))
    has = np.array([[name in own for name in names] for own in parts], "f")
    places = list(map({tag: number for number, tag in enumerate(tags)}.__getitem__, known))
    seen = has[places]
    last = has @ np.linalg.solve(seen.T @ seen + np.eye(len(names)), seen.T @ columns.T)
    last[places] = columns.T
    return last.T


def _weights(tables: Tables, words: list[Listing], learns_paradigms: bool) -> Weights:
    """From one large fold, since each takes its time to prepare."""
    text = [TrainingSentence([word], [word], 0) for word in words]
    held = int(_HELD_OUT * len(text))
    origins = [0] * held + [*range(held, len(text))]
    views = views_of(text, origins, tables, lambda _: tables.endings, learns_paradigms)
    tagset, choices = Tagset(tables.cells.tags), []
    for view in islice(views, count_views(text) if words else 0):
        choices += choices_of(view.tables, tagset, (w for _, some in view.sentences for w in some))
    return learn_weights(choices)
