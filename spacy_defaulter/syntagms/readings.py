"""Turns what any tagger says of a word into the readings that the rules expect."""

from collections import defaultdict
from collections.abc import Iterator

from spacy_defaulter.features.morph import override, parse_morph, unify_morphs
from spacy_defaulter.grammar.grammar import Grammar
from spacy_defaulter.grammar.words import VERBS, Word
from spacy_defaulter.lexicon.lemmas import dictionary_lemma
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.paradigms.selection import compare, only, without


class Reader:
    def __init__(self, grammar: Grammar) -> None:
        self.grammar = grammar
        self._listed: dict[str, list[Word]] = defaultdict(list)
        for word in grammar.words:
            self._listed[word.form].append(word)

    def readings(self, tagged: Word) -> dict[Word, int]:
        """Folded readings with their penalties: 0 for the tagger's, and 1 for any other."""
        form = fold(tagged.form)
        lemma = fold(dictionary_lemma(tagged.form, tagged.lemma, tagged.pos)) or form
        word = self._assumed(Word(form, lemma, tagged.pos, tagged.morph))
        found = dict(self._as_listed(word))
        for inference in self.grammar.alternatives:
            if inference.applies(word):
                other = Word(form, inference.lemma or lemma, inference.pos or word.pos)
                found.setdefault(other._replace(morph=inference.morph), 1)
        return {self._single(reading): penalty for reading, penalty in found.items()}

    def _assumed(self, word: Word) -> Word:
        for inference in self.grammar.assumptions:
            if inference.applies(word) and not compare(word.morph, inference.morph)[0]:
                word = word._replace(morph=override(inference.morph, word.morph))
        for inference in self.grammar.corrections:
            if inference.applies(word):
                morph = override(word.morph, inference.morph)
                word = Word(
                    word.form, inference.lemma or word.lemma, inference.pos or word.pos, morph
                )
        return word

    def _as_listed(self, word: Word) -> Iterator[tuple[Word, int]]:
        """The grammar knows its auxiliaries better; the tagger chooses among their readings."""
        alike = VERBS if word.pos in VERBS else {word.pos}
        listed = [row for row in self._listed.get(word.form, ()) if row.pos in alike]
        if all(row.lemma != word.lemma for row in listed):
            yield word, 0
        conflicts = [compare(row.morph, word.morph)[0] for row in listed]
        for count, row in sorted(zip(conflicts, listed, strict=True), key=lambda pair: pair[0]):
            morph = unify_morphs(row.morph, word.morph) or _narrowed(row.morph, word.morph)
            is_best = count == min(conflicts) and row.lemma == word.lemma
            yield Word(word.form, row.lemma, word.pos, morph), int(not is_best)

    def _single(self, word: Word) -> Word:
        """Some taggers mark a whole construction's voice or aspect on one of its words."""
        if word.pos not in VERBS:
            return word
        return word._replace(morph=override(word.morph, self.grammar.unmarked))


def _narrowed(listed: str, tagged: str) -> str:
    """The listed features, of whose sets the tagger may choose a value."""
    has = parse_morph(listed)
    wrong = frozenset(
        n for n, values in parse_morph(tagged).items() if not values & has.get(n, values)
    )
    return unify_morphs(listed, only(without(tagged, wrong), frozenset(has))) or listed
