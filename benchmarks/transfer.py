"""Hides derived words from FreeDict, and counts how often transfer finds their translations."""

import argparse
import hashlib
import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path

from spacy_defaulter.guesser import Guesser
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.training.derivations import read_derivations
from spacy_defaulter.transfer import Transferer
from spacy_defaulter.transfer.dictionary import Book, open_book
from spacy_defaulter.transfer.pair import Pair
from spacy_defaulter.transfer.senses import Sense

PAIRS = {"fr-en": "fra-eng", "de-en": "deu-eng", "nl-fr": "nld-fra"}
# Dutch has no list of derivations, so its derived words are found by their spelling alone.
DUTCH_PREFIXES = ["on", "her", "be", "ver", "ont", "wan", "mis"]
DUTCH_ON_VERBS = ["ing", "er", "aar", "ster", "baar", "elijk", "end", "erij", "sel"]
DUTCH_ON_OTHERS = ["heid", "iteit", "ig", "lijk", "elijk", "loos", "eloos", "achtig", "isch"]
DUTCH_ON_OTHERS += ["schap", "dom", "isme", "ist", "in", "es", "je", "tje", "pje", "etje"]
SHORTEST_BASE = 4
COLUMNS = ("Words", "Any candidate", "First", "First three", "First ten", "Copy", "Base")


class Hiding:
    """A dictionary without some of its headwords."""

    def __init__(self, book: Book, hidden: set[str]) -> None:
        self.book = book
        self.hidden = hidden

    def __iter__(self) -> Iterator[Sense]:
        return (sense for sense in self.book if fold(sense.lemma) not in self.hidden)

    def unread(self) -> Iterator[str]:
        return (key for key in self.book.unread() if key not in self.hidden)

    def senses(self, key: str) -> list[Sense]:
        return [] if key in self.hidden else self.book.senses(key)


def dutch_derivations(index: Path) -> Iterator[tuple[str, str, str]]:
    for word in sorted({line.split("\t")[0] for line in index.read_text("utf-8").splitlines()}):
        for prefix in filter(word.startswith, DUTCH_PREFIXES):
            yield word, word.removeprefix(prefix), f"{prefix}-"
        for suffix in filter(word.endswith, DUTCH_ON_OTHERS):
            yield word, word.removesuffix(suffix), f"-{suffix}"
        for suffix in filter(word.endswith, DUTCH_ON_VERBS):
            stem = word.removesuffix(suffix)
            for spelling in (stem, re.sub(r"([aeou])\1([^aeiou])$", r"\1\2", stem)):
                yield word, f"{spelling}en", f"-{suffix}"


def digest(word: str) -> bytes:
    return hashlib.md5(word.encode(), usedforsecurity=False).digest()


def hidden_words(
    rows: list[tuple[str, str, str]], book: Book, half: str, sample: int
) -> dict[str, tuple[str, str]]:
    """Words of one half with their bases and affixes. No hidden word is another one's base."""
    found: dict[str, tuple[str, str]] = {}
    hidden, bases = set(), set()
    for word, base, affix in sorted(rows, key=lambda row: (digest(fold(row[0]))[1:], row)):
        key, base_key = fold(word), fold(base)
        if (digest(key)[0] % 2 == 0) != (half == "rules") or " " in word or key == base_key:
            continue
        if key in hidden or key in bases or base_key in hidden or len(base) < SHORTEST_BASE:
            continue
        spellings = [sense.lemma for sense in book.senses(key)]
        if spellings and book.senses(base_key):
            found[word if word in spellings else spellings[0]] = base, affix
            hidden.add(key)
            bases.add(base_key)
            if len(found) == sample:
                break
    return found


def translations(book: Book, word: str, pair: Pair) -> list[str]:
    texts = []
    senses = book.senses(fold(word))
    for sense in [sense for sense in senses if sense.lemma == word] or senses:
        filler = pair.filler.get(sense.pos)
        text = filler.sub("", sense.translation) if filler else sense.translation
        texts.append(fold(" ".join(text.split())))
    return list(dict.fromkeys(texts))


def measure(name: str, options: argparse.Namespace) -> None:
    source, target = name.split("-")
    pair = Pair(source, target)
    index = options.dictionaries / f"freedict-{PAIRS[name]}.index"
    book = open_book(index, pair)
    listed = options.data / "derivation" / f"{source}.tsv"
    if listed.exists():
        rows = [(d.derived, d.base, d.affix) for d in read_derivations(listed)]
    else:
        rows = list(dutch_derivations(index))
    words = hidden_words(rows, book, options.half, options.sample)
    books = [Hiding(book, set(map(fold, words)))]
    transferer = Transferer(pair, Guesser.load(source), Guesser.load(target), books)
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    for word, (base, affix) in words.items():
        right = set(translations(book, word, pair))
        transfers = transferer.transfer(word)
        texts = [fold(t.text) for t in transfers]
        hits = (
            True,
            bool(transfers),
            bool(right.intersection(texts[:1])),
            bool(right.intersection(texts[:3])),
            bool(right.intersection(texts)),
            fold(word) in right,
            bool(right.intersection(translations(book, base, pair)[:3])),
        )
        groups = ["all", "prefix" if affix.endswith("-") else "suffix"]
        groups += [f"confidence from {int(5 * t.confidence) / 5}" for t in transfers[:1]]
        for group in groups:
            counts[group].update(column for column, hit in zip(COLUMNS, hits, strict=True) if hit)
        if options.errors and not hits[3]:
            shown = [f"{t.text} {t.structure}" for t in transfers[:3]]
            print(f"{word} ({base}): {', '.join(sorted(right)[:4])} != {', '.join(shown)}")
    for group, count in sorted(counts.items()):
        shares = (f"{100 * count[column] / count['Words']:.1f}" for column in COLUMNS[1:])
        print(f"| {name} | {group} | {count['Words']} | {' | '.join(shares)} |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder that has derivation/LANG.tsv")
    parser.add_argument("--dictionaries", type=Path, default=Path("/usr/share/dictd"))
    parser.add_argument("--pairs", nargs="+", choices=PAIRS, default=list(PAIRS))
    parser.add_argument("--half", choices=("rules", "measure"), default="measure")
    parser.add_argument("--sample", type=int, default=1000, help="the most words for a pair")
    parser.add_argument("--errors", action="store_true", help="list the misses")
    options = parser.parse_args()
    print(f"| Pair | Group | {' | '.join(COLUMNS)} |")
    for name in options.pairs:
        measure(name, options)


if __name__ == "__main__":
    main()
