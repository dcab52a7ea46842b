"""Learns the weights of plausibility that all languages share, into `languages/base-model.npz`.

usage: python scripts/learn_plausibility.py DATA

Compounds are learned from the boundaries that two training treebanks mark in their lemmas, and
affixes from the lists of derivations, without the words that are set aside. Half of the examples
have a bundled pack's lexicon, and half only a treebank's words, as a pack without word lists has.
"""

import re
import sys
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path

from spacy_defaulter.analysis.choice import Choice, fit
from spacy_defaulter.analysis.formation import Formation
from spacy_defaulter.analysis.formation.base_model import SHARED_MODEL, BaseModel
from spacy_defaulter.analysis.formation.tables import Tables
from spacy_defaulter.core.marks import CATEGORIES, IS_OPEN_LEMMA
from spacy_defaulter.core.structure import Citation
from spacy_defaulter.features.upos import OPEN_CATEGORIES
from spacy_defaulter.lexicon.lexicon import Lexicon
from spacy_defaulter.lexicon.listing import CORPUS, Listing
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.lexicon.vocabulary import Vocabulary
from spacy_defaulter.training import derivations
from spacy_defaulter.training.base_learning import Lessons
from spacy_defaulter.training.word_lists import read_listings
from spacy_defaulter.training.word_lists.wiktionary import derivation_files

MARKING_COMPOUNDS = ("nl", "fi")
WITH_DERIVATIONS = ("de", "en", "es", "fr", "ro")
BOUNDARY = re.compile("[_#]")
#: For each language, lexicon and set of rules. A few hundred weights need no more.
WORDS = 2000
PULL = 2.0


def bundled_lexicon(lang: str) -> Lexicon:
    from spacy_defaulter.pack import Pack

    return Pack.find(lang).lexicon


def treebank_words(lang: str, data: Path) -> Counter[tuple[str, str, str]]:
    """Form, lemma and category as they stand in the files, with the lemmas' boundaries."""
    paths = sorted((data / "ud" / lang / "train").glob("*.conllu"))
    rows = (line.split("\t") for path in paths for line in path.read_text("utf-8").splitlines())
    return Counter((row[1], row[2], row[3]) for row in rows if row[0].isdecimal())


def compound_choices(
    words: Counter[tuple[str, str, str]], lexicon: Lexicon, tables: Tables
) -> Iterator[Choice]:
    compounds = tables.sources(lexicon.layers)[1]
    plausibility = compounds.plausibility
    for (form, lemma, pos), count in words.items():
        key = fold(form)
        *before, last = re.split("[-_#]+", fold(lemma))
        # Only citation forms, and no verbs, whose particles are affixes here.
        if pos not in OPEN_CATEGORIES or not key.endswith(last) or (before and pos == "VERB"):
            continue
        if not before and key != last:
            continue
        # A word that occurs once stands for those that no lexicon has.
        citation = Citation(key, lexicon.layers.marks(key) * (count > 1), form.istitle(), True)
        citation.categories = IS_OPEN_LEMMA
        options = compounds.candidates(citation)
        plausibility.scorer.heard = heard = []
        for option in options:
            # A hyphen shows where the head begins, whatever stands before it.
            if option.rule != "hyphen":
                plausibility.of_modifier(option.parts[0])
                heard.pop()
            plausibility.of_head(citation, option.parts[-1], option.cue)
        plausibility.scorer.heard = None
        right = [o.parts[-1].lemma == last and CATEGORIES[o.pos] == pos for o in options]
        exact = [
            r and [o.parts[-2].lemma] == before[-1:] for r, o in zip(right, options, strict=True)
        ]
        yield Choice.heard([*heard, -1], [*(exact if any(exact) else right), not any(right)])


def learn_compounds(data: Path) -> list[Choice]:
    choices: list[Choice] = []
    for lang in MARKING_COMPOUNDS:
        words, formation = treebank_words(lang, data), derivations.language_formation(lang)
        counts = Counter[Listing]()
        for (form, lemma, pos), count in words.items():
            counts[Listing(form, BOUNDARY.sub("", lemma) or lemma, pos, "", CORPUS)] += count
        # A language with written rules has a bundled pack.
        lexicon = bundled_lexicon(lang) if formation.affixes else Lexicon(Vocabulary(counts))
        choices += compound_choices(words, lexicon, Tables(formation, BaseModel()))
    return choices


def affix_choices(lang: str, data: Path, model: BaseModel) -> Iterable[Choice]:
    rows = [r for path in derivation_files(lang, data) for r in derivations.read_derivations(path)]
    rows = [row for row in rows if not derivations.is_held_out(row.derived)]
    lexicon, written = bundled_lexicon(lang), derivations.language_formation(lang)
    # Rules with records too, from other words than those that are shown.
    learned = derivations.learn_formation([r for r in rows if len(r.derived) % 2], lexicon, written)
    shown = [row for row in rows if not len(row.derived) % 2]
    full = Lessons(rows, lexicon, read_listings(lang, data))
    full.words = {row.derived: full.words[row.derived] for row in shown}
    formation: Formation
    for lessons in (full, Lessons(shown, Lexicon(lexicon.parts[0]), ())):
        for formation in (written, learned):
            yield from lessons.choices(Tables(formation, model), WORDS)


def main(data: Path) -> None:
    choices = learn_compounds(data)
    model = BaseModel(fit(choices, PULL))
    for lang in WITH_DERIVATIONS:
        choices += affix_choices(lang, data, model)
    BaseModel(fit(choices, PULL)).write(SHARED_MODEL)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
