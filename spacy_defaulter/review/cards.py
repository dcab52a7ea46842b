"""All that the page shows of one entry, in plain words."""

import re
from collections.abc import Iterator
from typing import Any

from spacy_defaulter.defaulting.building import GENDER
from spacy_defaulter.features.morph import parse_morph
from spacy_defaulter.guesser import Guesser
from spacy_defaulter.lexicon.entries import Entry
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.paradigms.entry_keys import like_of
from spacy_defaulter.review.paradigm import Paradigm
from spacy_defaulter.review.reasons import reason, tree
from spacy_defaulter.review.wording import Wording

_WORD = re.compile(r"\w+(?:[-'’]\w+)*")
_JOINT = re.compile(r"([-'’])")


class Cards:
    def __init__(self, guesser: Guesser) -> None:
        self.guesser = guesser
        self.wording = Wording(guesser.lang)
        nouns = (parse_morph(morph) for pos, morph in guesser.tagset.tags if pos == "NOUN")
        used = {value for features in nouns for value in features.get(GENDER, ())}
        self.genders = [value for value in self.wording.genders if value in used]

    def paradigm(self, entry: Entry) -> Paradigm:
        return Paradigm(entry, self.guesser.inflector, self.wording)

    def card(self, entry: Entry) -> dict[str, Any]:
        paradigm = self.paradigm(entry)
        forms = {fold(text) for text in (*entry.words, *(s.form for s in paradigm.table.slots))}
        examples = entry.extra.get("examples") or []
        model = str(entry.extra.get("paradigm") or paradigm.table.name)
        return {
            **self._heading(entry),
            "status": entry.status,
            "words": entry.words,
            "genders": list(self._genders(entry)),
            "like": like_of(entry),
            "model": "" if model == "regular" else model,
            "tables": paradigm.tables(),
            "examples": [
                marked(str(example), forms)
                for example in (examples if isinstance(examples, list) else [examples])
            ],
            "reason": reason(entry),
            "tree": tree(entry, self.guesser, self.wording),
            "typo_of": entry.extra.get("typo_of"),
            "alternatives": [self._heading(other) for other in entry.rivals()],
        }

    def _heading(self, entry: Entry) -> dict[str, Any]:
        is_noun = entry.pos == "NOUN"
        gender = entry.features.get(GENDER, "") if is_noun else ""
        names = (self.wording.genders.get(value, value) for value in gender.split(","))
        return {
            "lemma": entry.lemma,
            "pos": entry.pos,
            "category": self.wording.category(entry.pos),
            "gender": gender,
            "gender_name": " or ".join(names),
            "article": self.wording.heading_article(entry.lemma, entry.morph) if is_noun else "",
            "confidence": entry.confidence,
        }

    def _genders(self, entry: Entry) -> Iterator[dict[str, str]]:
        for value in self.genders if entry.pos == "NOUN" else ():
            article = self.wording.heading_article(entry.lemma, f"{GENDER}={value}")
            yield {"value": value, "name": self.wording.genders[value], "article": article}


def marked(sentence: str, forms: set[str]) -> list[str]:
    """The sentence in pieces, of which every second one is among the folded forms."""
    pieces, end = [], 0
    sizes = sorted({len(form) for form in forms if " " in form}, reverse=True)
    for start, text in _words(sentence, forms):
        longer = (sentence[start : start + size] for size in sizes)
        text = next((phrase for phrase in longer if fold(phrase) in forms), text)
        if start >= end and fold(text) in forms:
            pieces += [sentence[end:start], text]
            end = start + len(text)
    return [*pieces, sentence[end:]]


def _words(sentence: str, forms: set[str]) -> Iterator[tuple[int, str]]:
    """A word with hyphens or apostrophes comes in its parts, unless it is a form as a whole."""
    for match in _WORD.finditer(sentence):
        start = match.start()
        for part in [match[0]] if fold(match[0]) in forms else _JOINT.split(match[0]):
            yield start, part
            start += len(part)
