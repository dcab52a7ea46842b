"""Learns the defaulter's weights, which all languages share, into `languages/odds.tsv`.

usage: python scripts/learn_odds.py DATA FOLDER

For each language a small pack is trained on one fold of the training text, and kept in FOLDER for
the next run. Another fold is then harvested, and its words are defaulted as lists of several kinds.
The labels say which candidate and which gender were right.
"""

import random
import sys
import tempfile
from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from spacy_defaulter.analysis.choice import Choice, fit
from spacy_defaulter.defaulting.candidates import Sighting
from spacy_defaulter.defaulting.defaulter import Defaulter
from spacy_defaulter.defaulting.harvesting import harvest
from spacy_defaulter.defaulting.listed_words import bias, sight
from spacy_defaulter.defaulting.odds import ODDS, TABLE, Cues
from spacy_defaulter.defaulting.pooling import pool
from spacy_defaulter.features.morph import parse_morph
from spacy_defaulter.formats.conllu import Row, Sentence, format_conllu
from spacy_defaulter.guesser import Guesser
from spacy_defaulter.lexicon.listing import Listing
from spacy_defaulter.lexicon.spelling import fold, has_letter, plain
from spacy_defaulter.pack import Pack, bundled_languages
from spacy_defaulter.paradigms.selection import compare
from spacy_defaulter.paradigms.table import ROOTS, Paradigms, roots_file
from spacy_defaulter.progress import Progress
from spacy_defaulter.training.bundled import read_treebanks
from spacy_defaulter.training.corpus import TrainingSentence, read_training_text, vocabulary_of
from spacy_defaulter.training.folds import families
from spacy_defaulter.training.packs import Settings, write_pack
from spacy_defaulter.training.treebanks import knowledge_of, pack_folder

#: The language, and the fold that its pack learns from. Finnish stands for the packs that have no
#: word lists. German comes twice, since it alone shows what lower case hides.
LESSONS = (*((lang, 0) for lang in ("de", "en", "es", "fr", "nl", "ro", "fi")), ("de", 1))
#: A fold is made of runs of so many sentences, so that a text's names and terms are new together.
RUN = 40
#: A few hundred weights need no larger packs and no longer training.
WORDS, EPOCHS = 24_000, 16
#: The word lists lack one family of words in so many, as they lack a user's terms.
GAP_EVERY = 5
#: A list of terms has these categories, and one in so many of the other words.
TERMS, OTHERS_EVERY = ("NOUN", "VERB", "ADJ"), 8
#: The fitter counts cues, so one that is a measure is repeated so many times for each unit.
STEPS = 4
PULL = 2.0

Gold = dict[str, Listing]
Lesson = tuple[Sequence[Cues], list[bool]]


def folds_of(lang: str, data: Path) -> list[list[TrainingSentence]]:
    if lang in bundled_languages():
        text = read_treebanks(lang, data)
    else:
        text = read_training_text([data / "ud" / lang / "train"], lang)
    runs = [text[start : start + RUN] for start in range(0, len(text), RUN)]
    step = max(2, round(sum(len(s.words) for s in text) / WORDS))
    return [[s for run in runs[first::step] for s in run] for first in (0, 1)]


def train(lang: str, text: list[TrainingSentence], folder: Path) -> None:
    knowledge, own = knowledge_of(lang, False), vocabulary_of(text).by_lemma
    if whole := knowledge.paradigms:
        # The bundled paradigms know the lemmas of the other folds too.
        keys = (key for key in whole.listed.keys() if key in own or knowledge.lists.lookup(key))  # noqa: SIM118
        roots = roots_file({key: whole.roots(key) for key in keys})
        knowledge.paradigms = Paradigms({**whole.files, ROOTS: roots})
    with pack_folder(folder) as empty:
        write_pack(empty, lang, text, knowledge, Settings(EPOCHS), Progress())


def with_gaps(pack: Pack) -> Pack:
    hidden = {}
    for name in ("lists", "roots"):
        lists = getattr(pack.tables, name)
        numbers = families(lists)
        hidden[name] = lists.hiding((numbers >= 0) & (numbers % GAP_EVERY == 0))
    pack.tables = pack.tables._replace(**hidden)
    return pack


def lessons_of(defaulter: Defaulter, text: list[TrainingSentence]) -> Iterator[Lesson]:
    words = [word for s in text for word in s.words if word.pos and word.lemma]
    gold = {plain(w.form): w for w in reversed(words) if has_letter(w.form)}
    with tempfile.TemporaryDirectory() as folder:
        sentences = (Sentence([Row(w.form, "", "", "", True) for w in s.words]) for s in text)
        Path(folder, "text.conllu").write_text("".join(map(format_conllu, sentences)), "utf-8")
        ODDS.heard = []
        list(harvest(defaulter, Path(folder, "text.conllu")))
    yield from labelled(defaulter, gold)
    chance = random.Random(0)
    known = defaulter.guesser.is_known
    new = [w for w in gold if not known(w) or not chance.randrange(OTHERS_EVERY)]
    terms = [w for w in new if gold[w].pos in TERMS or not chance.randrange(OTHERS_EVERY)]
    short = [
        terms[start : start + size]
        for size in (1, 20)
        for start in range(0, len(terms), 2 * size + 3)
    ]
    given = [(w, gold[w].pos) for w in terms[::3]]
    defaulter.default_all(given)
    for listed in (terms, new[::5], *short[::4]):
        weigh(defaulter, listed)
    yield from labelled(defaulter, gold)
    if "NOUN" in defaulter.guesser.pack.manifest["capitalised"]:
        weigh(defaulter, list(map(fold, terms)))
        yield from labelled(defaulter, {fold(w): gold[w] for w in terms})


def weigh(defaulter: Defaulter, words: list[str]) -> None:
    """As much of `default_all` as chooses among the candidates."""
    sightings = list(sight(defaulter.proposer, [(word, None) for word in words]))
    pool(sightings, bias(defaulter.guesser, sightings))


def labelled(defaulter: Defaulter, gold: Gold) -> Iterator[Lesson]:
    """The choices that were heard since the last call. A word is judged by its first occurrence."""
    heard, ODDS.heard = ODDS.heard or [], []
    telling = defaulter.builder.tables["NOUN"].telling
    for subject, options, cues in heard:
        if isinstance(subject, Sighting):
            if row := gold.get(subject.word):
                right = [c.key == (fold(row.lemma), row.pos) for c in options[:-1]]
                yield cues, [*right, not any(right)]
            continue
        rows = (gold[s.word] for s in subject if s.word in gold)
        for row in (r for r in rows if (fold(r.lemma), r.pos) == subject[0].candidates[0].key):
            if not compare(row.morph, telling)[0] and "Gender" in row.morph:
                yield cues, [gender in parse_morph(row.morph)["Gender"] for gender in options]
                break


def learn(lessons: Sequence[Lesson]) -> dict[str, float]:
    steps: dict[str, int] = defaultdict(lambda: 1)
    for own in (own for cues, _ in lessons for own in cues):
        steps.update({name: STEPS for name, n in own.items() if n not in (0, 1)})
    choices = []
    for cues, right in lessons:
        names = sorted({name for own in cues for name in own})
        counts = np.rint([[own.get(name, 0) * steps[name] for name in names] for own in cues])
        # Only the differences between the options count, so none need be negative.
        rows = (counts - counts.min(0)).astype(int).tolist()
        options = ([n for n, k in zip(names, row, strict=True) for _ in range(k)] for row in rows)
        choices.append(Choice.named(options, right))
    weights = fit(choices, PULL)
    return {name: weights.score([name]) * size for name, size in sorted(steps.items())}


def main(data: Path, folder: Path) -> None:
    lessons: list[Lesson] = []
    for lang, fold_number in LESSONS:
        folds, place = folds_of(lang, data), folder / f"{lang}-{fold_number}"
        if not place.exists():
            folder.mkdir(parents=True, exist_ok=True)
            train(lang, folds[fold_number], place)
        defaulter = Defaulter(Guesser(with_gaps(Pack.load(place))))
        lessons += lessons_of(defaulter, folds[1 - fold_number])
    rows = (f"{name}\t{weight:.3f}\n" for name, weight in learn(lessons).items() if weight)
    TABLE.write_text("# cue\tweight\n" + "".join(rows), "utf-8")


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
