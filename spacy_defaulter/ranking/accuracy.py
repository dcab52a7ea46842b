"""What counts as unknown, and what counts as right."""

import re
from collections import Counter
from collections.abc import Container
from dataclasses import dataclass, field

from spacy_defaulter.formats.conllu import Row
from spacy_defaulter.lexicon.spelling import has_letter

MEASURES = ("upos", "tag", "lemma")

_MARKS = re.compile("[_#]")
# Between a compound's parts: a doubled letter, linking letters, a hyphen.
_LINK = ".?(?:e|[sn]|e[snr])?-?"


def is_oov(form: str, seen: Container[str]) -> bool:
    return form.lower() not in seen and has_letter(form)


def lemma_is_right(form: str, gold: str, predicted: str) -> bool:
    """Ignores case, and accepts a dictionary's spelling of a lemma with marked boundaries."""
    gold, predicted = gold.lower() or "_", predicted.lower() or "_"
    return predicted == gold or any(
        _spells(_MARKS.split(option), form.lower(), predicted) for option in gold.split("|")
    )


def _spells(parts: list[str], form: str, predicted: str) -> bool:
    particle_apart = len(parts) == 2 and parts[0] not in form
    if particle_apart and predicted == parts[1]:
        return True
    joined = _MARKS.sub("", predicted)
    if len(parts) == 1:
        return joined == parts[0]
    return re.fullmatch(_LINK.join(re.escape(part) for part in parts), joined) is not None


def verdicts(gold: Row, predicted: Row) -> dict[str, bool]:
    same_pos = gold.pos == predicted.pos
    same_features = set(gold.morph.split("|")) == set(predicted.morph.split("|"))
    right_lemma = lemma_is_right(gold.form, gold.lemma, predicted.lemma)
    return {"upos": same_pos, "tag": same_pos and same_features, "lemma": right_lemma}


@dataclass
class Tally:
    words: int = 0
    right: Counter[str] = field(default_factory=Counter)

    def add(self, gold: Row, predicted: Row) -> None:
        self.words += 1
        self.right.update(name for name, right in verdicts(gold, predicted).items() if right)

    def percentages(self) -> dict[str, float]:
        shares = {m: round(100 * self.right[m] / max(self.words, 1), 1) for m in MEASURES}
        return {"n": self.words, **shares}
