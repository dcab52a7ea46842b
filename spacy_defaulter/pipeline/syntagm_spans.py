"""Between a `Doc` and the recogniser: tokens to words, and units to spans."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import Any

from spacy.tokens import Doc, Span, SpanGroup

from spacy_defaulter.pipeline.extensions import extension_key
from spacy_defaulter.pipeline.syntagms_factory import READINGS
from spacy_defaulter.syntagms.units import Unit
from spacy_defaulter.syntagms.words import LEAST_CONFIDENCE, Word

_CACHE_SIZE = 50_000


class SentenceReader:
    """Reads a document as arrays, since making its tokens would take longer than matching them."""

    def __init__(self) -> None:
        self._words: dict[tuple[int, ...], tuple[Word, ...]] = {}

    def of(self, doc: Doc) -> Iterator[tuple[list[int], list[tuple[Word, ...]]]]:
        """The indices and readings of the words between sentence boundaries and empty lines."""
        if len(self._words) > _CACHE_SIZE:
            self._words.clear()
        rows = doc.to_array(["ORTH", "LEMMA", "POS", "MORPH", "SENT_START", "IDX"]).tolist()
        extensions: dict[Any, Any] = doc.user_data
        places: list[int] = []
        words: list[tuple[Word, ...]] = []
        for i, (orth, lemma, pos, morph, starts, offset) in enumerate(rows):
            readings = self._words.get((orth, lemma, pos, morph))
            if readings is None:
                token = doc[i]
                word = Word(token.text, token.lemma_, token.pos_, str(token.morph))
                readings = self._words[orth, lemma, pos, morph] = () if token.is_space else (word,)
            if words and (starts == 1 or (not readings and doc[i].text.count("\n") > 1)):
                yield places, words
                places, words = [], []
            if readings:
                guesses = extensions.get(extension_key("unk_guesses", offset))
                places.append(i)
                words.append(_with_guesses(readings[0], guesses) if guesses else readings)
        if words:
            yield places, words


def _with_guesses(word: Word, guesses: Sequence[dict[str, Any]]) -> tuple[Word, ...]:
    kept = (guess for guess in guesses if guess.get("confidence", 1) >= LEAST_CONFIDENCE)
    others = (Word(word.form, guess["lemma"], guess["pos"], guess["morph"]) for guess in kept)
    return tuple(dict.fromkeys([word, *others]))


def write_spans(doc: Doc, units: list[Unit], key: str, merge: bool) -> None:
    """The units come best first. Those with the same first and last word share a span."""
    extensions: dict[Any, Any] = doc.user_data
    for old in doc.spans.get(key, ()):
        extensions.pop(extension_key(READINGS, old.start_char, old.end_char), None)
    if merge:
        units = _merged(doc, units)
    grouped: dict[tuple[int, int], list[Unit]] = defaultdict(list)
    for unit in units:
        grouped[unit.words[0], unit.words[-1] + 1].append(unit)
    spans = []
    for (start, end), readings in sorted(grouped.items()):
        span = Span(doc, start, end, label=readings[0].pos)
        span._.set(READINGS, [_reading(unit) for unit in readings])
        spans.append(span)
    doc.spans[key] = SpanGroup(doc, name=key, spans=spans)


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
