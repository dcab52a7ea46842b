"""Between a `Doc` and the recogniser: tokens to words, and units to spans."""

from collections.abc import Iterator
from itertools import accumulate
from operator import itemgetter
from typing import Any

from spacy.attrs import IDX, LEMMA, MORPH, ORTH, POS, SENT_START  # type: ignore[import-not-found]
from spacy.tokens import Doc, Span, SpanGroup

from spacy_defaulter.grammar.words import LEAST_CONFIDENCE, Word
from spacy_defaulter.pipeline.extensions import extension_key, is_guessed
from spacy_defaulter.pipeline.unit_spans import OFFSETS, READINGS, UnitSpans, spans_with
from spacy_defaulter.syntagms.classes import CACHE_SIZE, Classes, Reading
from spacy_defaulter.syntagms.units import Unit

_COLUMNS: list[Any] = [ORTH, LEMMA, POS, MORPH, SENT_START, IDX]
_GUESSED = itemgetter("lemma", "pos", "morph")


class SentenceReader:
    """Reads a document as arrays, since making its tokens would take longer than matching them."""

    def __init__(self, classes: Classes) -> None:
        self.classes = classes
        self._words: dict[tuple, list[Reading]] = {}

    def of(self, doc: Doc) -> Iterator[tuple[list[int], list[list[Reading]]]]:
        """The indices and readings of the words between sentence boundaries and empty lines."""
        if len(self._words) > CACHE_SIZE:
            self._words.clear()
        *labels, starts, offsets = doc.to_array(_COLUMNS).T.tolist()
        keys = list(zip(*labels, strict=True))
        extensions: dict[Any, Any] = doc.user_data
        for i, offset in enumerate(offsets if extensions else ()):
            guesses = extensions.get(("._.", "unk_guesses", offset, None))
            if guesses and is_guessed(extensions, offset, len(doc[i])):
                kept = [g for g in guesses if g.get("confidence", 1) >= LEAST_CONFIDENCE]
                keys[i] += tuple(map(_GUESSED, kept))
        known, strings = self._words.get, doc.vocab.strings
        words = [known(key) or self._read(key, strings) for key in keys]
        places: list[int] = []
        for i, readings in enumerate(words):
            if places and (starts[i] == 1 or (not readings and doc[i].text.count("\n") > 1)):
                yield places, [words[place] for place in places]
                places = []
            if readings:
                places.append(i)
        if places:
            yield places, [words[place] for place in places]

    def _read(self, key: tuple, strings: Any) -> list[Reading]:
        """White space has no reading."""
        if key not in self._words:
            form, lemma, pos, morph = map(strings.__getitem__, key[:4])
            tagged = dict.fromkeys([(lemma, pos, "" if morph == "_" else morph), *key[4:]])
            words = [] if form.isspace() else [Word(form, *labels) for labels in tagged]
            self._words[key] = self.classes.readings(words)
        return self._words[key]


def write_spans(doc: Doc, units: list[Unit], key: str, merge: bool) -> None:
    """The units come best first. Those with the same first and last word share a span."""
    extensions: dict[Any, Any] = doc.user_data
    for old in doc.spans.get(key, ()):
        for name in READINGS, OFFSETS:
            extensions.pop(extension_key(name, old.start_char, old.end_char), None)
    if merge:
        units = _merged(doc, units)
    doc.spans[key] = UnitSpans(doc, key, spans_with(doc, map(_reading, units)))


def _reading(unit: Unit) -> dict[str, Any]:
    aliens = unit.aliens
    return {
        "lemma": unit.lemma,
        "pos": unit.pos,
        "morph": unit.morph,
        "words": list(unit.words),
        "aliens": aliens,
        "fronted": [i for i in aliens if i in unit.fronted],
    }


def _merged(doc: Doc, units: list[Unit]) -> list[Unit]:
    """Makes one token of each contiguous unit, and gives the units with their new indices."""
    begins_token = [True] * len(doc)
    others = {
        key: [(span.start, span.end, span.label, span.kb_id, span.id) for span in group]
        for key, group in doc.spans.items()
    }
    with doc.retokenize() as retokenizer:
        for unit in units:
            start, end = unit.words[0], unit.words[-1] + 1
            if begins_token[end - 1] and all(doc[i].is_space for i in unit.aliens):
                labels: dict[Any, Any] = {
                    "LEMMA": unit.lemma,
                    "POS": unit.pos,
                    "MORPH": unit.morph or "_",
                }
                retokenizer.merge(doc[start:end], {**labels, "TAG": doc[unit.head].tag})
                begins_token[start + 1 : end] = [False] * (end - start - 1)
    places = [count - 1 for count in accumulate(begins_token)]
    # spaCy leaves the indices of stored spans as they were.
    for key, spans in others.items():
        moved = [
            Span(doc, places[start], places[end - 1] + 1, label, kb_id=kb_id, span_id=span_id)
            for start, end, label, kb_id, span_id in spans
            if start < end
        ]
        doc.spans[key] = SpanGroup(doc, name=key, attrs=doc.spans[key].attrs, spans=moved)
    return [unit.moved(places) for unit in units]
