"""Decides what each token gets, given what it has, and writes it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from spacy.tokens import Doc, Token

from spacy_defaulter.guesser import Guesser
from spacy_defaulter.lexicon.lemmas import dictionary_lemma
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.pipeline.host import Host, prefers_our_lemma
from spacy_defaulter.ranking.readings import Reading
from spacy_defaulter.ranking.sentences import sentence_lengths
from spacy_defaulter.ranking.tagset import Belief

# The probabilities of so many tokens are held at once.
_BLOCK_TOKENS = 20_000


@dataclass
class Annotator:
    guesser: Guesser
    host: Host
    overwrite: bool
    upstream_weight: float
    fill_known: bool

    def annotate(self, docs: Sequence[Doc]) -> None:
        opinions = dict(zip(map(id, docs), self.host.opinions(docs), strict=True))
        for doc in docs:
            self._reset(doc)
        for tokens, lengths in _blocks(docs):
            words = [token.text for token in tokens]
            rows = self.guesser.ranker.in_context(words, lengths)
            best = self.guesser.tagset.best(rows).tolist()
            for token, word, row, tag in zip(tokens, words, rows, best, strict=True):
                if not self.guesser.is_known(word) or self.guesser.dictated(word):
                    scores = opinions[id(token.doc)]
                    self._guess(token, word, row, None if scores is None else scores[token.i])
                elif self.fill_known:
                    self._fill(token, word, row, tag)

    def _reset(self, doc: Doc) -> None:
        """Forgets an earlier run's guesses, and annotates white space."""
        for key in [key for key in doc.user_data if isinstance(key, tuple)]:
            if key[:2] in (("._.", "is_unk"), ("._.", "unk_guesses")):
                del doc.user_data[key]
        if self.fill_known:
            for token in doc:
                if token.is_space and not token.pos:
                    token.pos_ = "SPACE"
                    token.lemma_ = token.lemma_ or token.text

    def _fill(self, token: Token, word: str, row: np.ndarray, tag: int | None = None) -> None:
        """Gives a token what it lacks, in agreement with what it has."""
        has_morph = token.has_morph()
        if token.pos and has_morph and token.lemma:
            return
        tagset = self.guesser.tagset
        if token.pos or tag is None:
            pos = token.pos_ or Belief(tagset, row).ranked()[0]
            morph = str(token.morph) if has_morph else Belief(tagset, row).commit(pos).morph
        else:
            pos, morph = tagset.tags[tag]
        token.pos_ = pos
        if not has_morph:
            token.set_morph(morph or "_")  # type: ignore[attr-defined]
        if not token.lemma:
            token.lemma_ = self.guesser.lemma(word, pos, morph)

    def _guess(self, token: Token, word: str, row: np.ndarray, scores: np.ndarray | None) -> None:
        guesser = self.guesser
        belief = Belief(guesser.tagset, row)
        if token.pos:
            given = token.pos_, str(token.morph)
            belief = self.host.belief(row, scores, given, self.upstream_weight)
        if not guesser.is_known(word):
            readings = guesser.readings(word, belief)
            token._.is_unk = True
            token._.unk_guesses = readings
        elif binding := guesser.binding(word, token.pos_ or belief.ranked()[0]):
            readings = guesser.obey(word, belief, binding)
        else:
            if self.fill_known:
                self._fill(token, word, row)
            return
        is_users = bool(guesser.dictated(word))
        if self.overwrite and (is_users or self.upstream_weight < 1):
            if not is_users and self._keeps_lemma(token, word, readings[0]):
                readings[0] = guesser.with_lemma(word, readings[0], token.lemma_)
            self._write(token, readings[0])
        else:
            self._complete(token, guesser.reading(word, belief, token.pos_ or readings[0]["pos"]))

    def _keeps_lemma(self, token: Token, word: str, best: Reading) -> bool:
        """A changed category needs a new lemma; otherwise the host's counts as its tag does."""
        if not token.lemma or token.pos_ not in ("", best["pos"]):
            return False
        theirs = fold(dictionary_lemma(word, token.lemma_, best["pos"]))
        if theirs == fold(best["lemma"]):
            return self.upstream_weight > 0
        ours = self.guesser.ranker.lemmas(word, best["pos"], best["morph"])
        return not prefers_our_lemma(ours, theirs, self.upstream_weight)

    def _write(self, token: Token, reading: Reading) -> None:
        tag = reading["pos"], reading["morph"]
        if token.tag and token.pos and token.pos_ != tag[0]:
            token.tag_ = self.host.fine_tag(token.tag_, token.pos_, tag)
        token.pos_ = tag[0]
        token.set_morph(tag[1] or "_")  # type: ignore[attr-defined]
        token.lemma_ = reading["lemma"]

    def _complete(self, token: Token, reading: Reading) -> None:
        token.pos_ = token.pos_ or reading["pos"]
        if not token.has_morph():
            token.set_morph(reading["morph"] or "_")  # type: ignore[attr-defined]
        token.lemma_ = token.lemma_ or reading["lemma"]


def _blocks(docs: Sequence[Doc]) -> Iterator[tuple[list[Token], list[int]]]:
    """Tokens without the white space, and the lengths of the sentences that they form."""
    tokens: list[Token] = []
    lengths: list[int] = []
    for paragraph in (paragraph for doc in docs for paragraph in _paragraphs(doc)):
        start = 0
        for length in sentence_lengths([token.text for token in paragraph]):
            tokens += paragraph[start : start + length]
            lengths.append(length)
            start += length
            if len(tokens) >= _BLOCK_TOKENS:
                yield tokens, lengths
                tokens, lengths = [], []
    if tokens:
        yield tokens, lengths


def _paragraphs(doc: Doc) -> Iterator[list[Token]]:
    """Runs of tokens between empty lines and the sentence boundaries that the document has."""
    run: list[Token] = []
    for token in doc:
        is_space = token.is_space
        if run and (token.is_sent_start or (is_space and token.text.count("\n") > 1)):
            yield run
            run = []
        if not is_space:
            run.append(token)
    if run:
        yield run
