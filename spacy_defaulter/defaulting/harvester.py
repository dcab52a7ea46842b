"""The steps of a harvest that run in the workers. Each depends on its batch alone."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from itertools import chain, zip_longest
from typing import Any

import numpy as np
from spacy.util import minibatch

from spacy_defaulter.defaulting.agreement import Agreement
from spacy_defaulter.defaulting.building import Builder
from spacy_defaulter.defaulting.candidates import Proposer, Sighting
from spacy_defaulter.defaulting.documents import Passage
from spacy_defaulter.defaulting.occurrences import UNIT, Occurrences, best_examples, pack_tags
from spacy_defaulter.defaulting.tables import CategoryTable
from spacy_defaulter.guesser import Guesser
from spacy_defaulter.lexicon.entries import Entry
from spacy_defaulter.lexicon.spelling import fold, plain
from spacy_defaulter.pipeline.running import blank
from spacy_defaulter.ranking.sentences import sentence_lengths

_SENTENCES_AT_ONCE = 200
# Such an entry is often a misreading, and changes the lemma of a word that was right before.
_TRUST_AGAINST_KNOWN = 0.9
# An example has up to so many words on each side, and so many characters.
_EXAMPLE_REACH, _LONGEST_EXAMPLE = 14, 300


class Harvester:
    def __init__(self, guesser: Guesser, tables: Mapping[str, CategoryTable]) -> None:
        self.guesser = guesser
        self.tables = tables
        self.proposer = Proposer(guesser)
        self.builder = Builder(guesser, tables)
        self.agreement = Agreement(guesser.tagset, tables["NOUN"].telling)

    def __reduce__(self) -> tuple:
        return Harvester, (self.guesser, self.tables)

    @cached_property
    def _tokenizer(self) -> Any:
        return blank(self.guesser.lang).tokenizer

    def count(self, batch: Sequence[Passage]) -> tuple[int, dict[str, Occurrences]]:
        """The number of tokens, and the occurrences of each unknown word."""
        size = 0
        found: dict[str, Occurrences] = {}
        for sentences in minibatch(self._sentences(batch), _SENTENCES_AT_ONCE):
            size += sum(map(len, sentences))
            for word, new in self._unknown_words(sentences):
                found[word] = found[word].joined(new) if word in found else new
        return size, found

    def sight(self, words: Sequence[tuple[str, Occurrences]]) -> list[Sighting]:
        """The words with their candidates, but without the examples, which the caller keeps."""
        width = len(self.guesser.tagset.tags)
        return [
            Sighting(
                word,
                self.proposer.candidates(word, seen.mean_row(width)),
                is_listed=self.proposer.is_listed(word),
                count=seen.number,
                genders=self._gender_evidence(word, seen),
            )
            for word, seen in words
        ]

    def build(self, groups: Sequence[Sequence[Sighting]]) -> list[Entry]:
        entries = []
        for group in groups:
            forms = sorted(group, key=lambda sighting: -sighting.count)
            entry = self.builder.entry(forms)
            if entry.confidence and self._takes_known_word(entry):
                entry.confidence = round(entry.confidence * _TRUST_AGAINST_KNOWN, 3)
            # One example of each form comes before a second of any.
            examples = chain.from_iterable(zip_longest(*(form.examples for form in forms)))
            entry.extra["count"] = sum(form.count for form in forms)
            entry.extra["examples"] = [
                text.decode() for text in best_examples(filter(None, examples))
            ]
            entries.append(entry)
        return entries

    def _takes_known_word(self, entry: Entry) -> bool:
        """Whether one of its forms has another lemma of its category in the training text."""
        readings, lemma = self.guesser.pack.vocabulary.readings, fold(entry.lemma)
        for form in {fold(form.form) for form in entry.forms}:
            lemmas = {fold(r.lemma) for r in readings(form) if r.pos == entry.pos and r.lemma}
            if lemmas and lemma not in lemmas:
                return True
        return False

    def _sentences(self, batch: Sequence[Passage]) -> Iterator[list[str]]:
        for passage in batch:
            if isinstance(passage, str):
                tokens = [
                    token.text_with_ws for token in self._tokenizer(" ".join(passage.split()))
                ]
                start = 0
                for length in sentence_lengths([token.rstrip() for token in tokens]):
                    yield tokens[start : start + length]
                    start += length
            elif passage:
                yield passage

    def _unknown_words(self, sentences: list[list[str]]) -> Iterator[tuple[str, Occurrences]]:
        forms: list[str] = []
        lengths = []
        places: dict[str, list[int]] = defaultdict(list)
        examples: dict[str, list[bytes]] = defaultdict(list)
        for sentence in sentences:
            words = [plain(token.strip()) for token in sentence]
            unknown = [i for i, word in enumerate(words) if not self.guesser.is_known(word)]
            for index in unknown:
                places[words[index]].append(len(forms) + index)
                examples[words[index]].append(_example(sentence, index))
            if unknown:
                forms += words
                lengths.append(len(words))
        rows = self.guesser.ranker.in_context(forms, lengths)
        distinct = {form: number for number, form in enumerate(dict.fromkeys(forms))}
        alone = self.agreement.of_modifiers(
            self.guesser.ranker.out_of_context(list(distinct)),
            map(self.guesser.lexicon.lookup, map(fold, distinct)),
        )
        genders = self.agreement.votes(rows, alone[[distinct[form] for form in forms]], lengths)
        for word, indices in places.items():
            totals = np.rint(UNIT * rows[indices].sum(0)).astype(int)
            [likely] = np.nonzero(totals > len(indices))
            tags = pack_tags(dict(zip(likely.tolist(), totals[likely].tolist(), strict=True)))
            told = tuple(np.rint(UNIT * genders[indices].sum(0)).astype(int).tolist())
            yield word, Occurrences(len(indices), tags, told, best_examples(examples[word]))

    def _gender_evidence(self, word: str, seen: Occurrences) -> dict[str, float]:
        totals = [total / UNIT for total in seen.genders]
        return self.agreement.evidence(totals, self.guesser.belief(word).row)


def _example(sentence: Sequence[str], index: int) -> bytes:
    start, end = max(0, index - _EXAMPLE_REACH), index + _EXAMPLE_REACH + 1
    before, after = "".join(sentence[start:index]), "".join(sentence[index:end]).rstrip()
    reach = _LONGEST_EXAMPLE // 2
    opening = "… " if start or len(before) > reach else ""
    closing = " …" if end < len(sentence) or len(after) > reach else ""
    return (opening + before[-reach:] + after[:reach] + closing).encode(errors="replace")
