"""Which `tag_` goes with a category and features, in a host's own tag set."""

import random
from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import cache, cached_property
from typing import Any

import numpy as np
from spacy.pipeline import AttributeRuler, Tagger
from spacy.tokens import Doc, Token
from spacy.vocab import Vocab

from spacy_defaulter.analysis.cells import Tag
from spacy_defaulter.features.morph import parse_morph
from spacy_defaulter.lexicon.listing import Listing
from spacy_defaulter.lexicon.vocabulary import Vocabulary
from spacy_defaulter.pack import Pack
from spacy_defaulter.pipeline.host import Host, scores
from spacy_defaulter.pipeline.labels import ud_features
from spacy_defaulter.pipeline.weighing import RULED_OUT

# The sample that a host tags once: so many words by frequency, as many by type, and so many of
# each tag, in sentences of this length. It costs what a few pages of text do.
_SAMPLE, _EACH_TAG, _SENTENCE = 1000, 2, 12
# A fine tag stands for a category that the host gives this share of its words; or that the pack
# has for this share, and for so many. The host knows its tags better, and counts so many times.
_BY_HOST, _BY_PACK, _FEWEST, _HOST_WEIGHT = 0.35, 0.45, 5, 3
# A feature speaks against a fine tag if another mostly has it, and this one so much more rarely.
_MOSTLY, _RARELY = 0.5, 0.25
# To leave a feature unsaid is a tenth as wrong as to give it another value.
_CONFLICT, _LACK = 10, 1
# A line of a tag map counts as so many words.
_CERTAIN = 100


class FineTags:
    """By the host's tag map, or else by what its own taggers say of the same words."""

    def __init__(self, host: Host, vocab: Vocab, pack: Pack) -> None:
        self.host = host
        self.vocab = vocab
        self.pack = pack
        self.tagger = host.fine_tagger
        self.fitting = cache(self._fitting)

    def retag(self, token: Token, tag: Tag) -> None:
        """For a token that is about to get this tag. Where nothing fits, the category stands in."""
        old = token.tag_
        if old == token.pos_ and not self.tagger:
            token.tag_ = tag[0]
        elif old and old not in (fitting := self.fitting(*tag)):
            chances = self._chances(token) if len(fitting) > 1 else {}
            otherwise = old if token.pos_ == tag[0] else tag[0]
            token.tag_ = max(fitting, key=lambda fine: chances.get(fine, 0), default=otherwise)

    def odds(self, token: Token, one: Tag, other: Tag) -> float:
        """How far a tagger beside the morphologizer prefers one tag to the other."""
        if not self.tagger or self.tagger is self.host.tagger:
            return 1.0
        if self.fitting(*one) == self.fitting(*other) or not (chances := self._chances(token)):
            return 1.0
        a, b = (sum(chances.get(fine, 0) for fine in self.fitting(*tag)) for tag in (one, other))
        return (a + RULED_OUT) / (b + RULED_OUT)

    def _chances(self, token: Token) -> dict[str, float]:
        if not self.tagger:
            return {}
        [row] = scores(self.tagger, [token.doc], np.array([0]), np.array([token.i]))
        return dict(zip(self.tagger.labels, row.tolist(), strict=True)) if row.any() else {}

    @cached_property
    def _morphs(self) -> dict[str, dict[str, Counter[str]]]:
        """By category and fine tag, how often it has which features."""
        counts = {t: Counter(dict.fromkeys(own, _CERTAIN)) for t, own in self.host.tag_map.items()}
        if self.tagger and self.tagger is not self.host.tagger:
            counts |= _observed(self.host, self.vocab, self.pack.vocabulary)
        found: dict[str, dict[str, Counter[str]]] = defaultdict(lambda: defaultdict(Counter))
        for fine, own in counts.items():
            for (pos, morph), count in own.items():
                found[pos][fine][morph] += count
        return found

    def _fitting(self, pos: str, morph: str) -> list[str]:
        """The category's fine tags that the fewest features speak against, the commonest first."""
        own, features = self._morphs[pos], parse_morph(morph)
        names = {name for morphs in own.values() for seen in morphs for name in parse_morph(seen)}
        # With one more word, a tag that was seen once proves nothing.
        totals = {fine: morphs.total() + 1 for fine, morphs in own.items()}
        misfits = dict.fromkeys(sorted(own, key=lambda fine: -totals[fine]), 0)
        for name in names:
            counts = {fine: _having(own[fine], name, features.get(name)) for fine in own}
            most = max(count / totals[fine] for fine, count in counts.items())
            for fine, count in counts.items():
                is_rare = most >= _MOSTLY and count / totals[fine] < _RARELY * most
                if is_rare and count < _MOSTLY * max(counts.values()):
                    is_silent = _having(own[fine], name, None) >= _MOSTLY * totals[fine]
                    misfits[fine] += _LACK if is_silent else _CONFLICT
        return [fine for fine, misfit in misfits.items() if misfit == min(misfits.values())]


def _having(morphs: Counter[str], name: str, values: frozenset[str] | None) -> int:
    return sum(count for morph, count in morphs.items() if parse_morph(morph).get(name) == values)


def _observed(host: Host, vocab: Vocab, vocabulary: Vocabulary) -> dict[str, Counter[Tag]]:
    """The host's fine tags with its own other labels, and with the pack's: STTS's ADJD is an
    adverb to one treebank and an adjective to the next."""
    theirs: dict[str, Counter[Tag]] = defaultdict(Counter)
    ours: dict[str, Counter[Tag]] = defaultdict(Counter)
    sample = _sample(vocabulary)
    for token, row in zip(_tagged(host, vocab, [row.form for row in sample]), sample, strict=True):
        theirs[token.tag_][token.pos_, ud_features(str(token.morph).split("|"))] += _HOST_WEIGHT
        ours[token.tag_][row.pos, row.morph] += 1
    found = {
        fine: _usual(theirs[fine], _BY_HOST * theirs[fine].total())
        + _usual(ours[fine], max(_BY_PACK * ours[fine].total(), _FEWEST))
        for fine in theirs
    }
    # Taggers that have learned little seldom agree, and a category takes the tag that is nearest.
    everywhere = sum(theirs.values(), Counter())
    for pos in {pos for pos, _ in everywhere} - {pos for own in found.values() for pos, _ in own}:
        own = {fine: _of_category(tags, pos) for fine, tags in theirs.items()}
        fine = max(own, key=lambda fine: own[fine].total() ** 2 / theirs[fine].total())
        found[fine] += own[fine]
    return found


def _of_category(tags: Counter[Tag], pos: str) -> Counter[Tag]:
    return Counter({tag: count for tag, count in tags.items() if tag[0] == pos})


def _usual(tags: Counter[Tag], least: float) -> Counter[Tag]:
    """Those of the categories that have so many words."""
    totals = Counter(pos for pos, _ in tags.elements())
    return Counter({tag: count for tag, count in tags.items() if totals[tag[0]] >= least})


def _tagged(host: Host, vocab: Vocab, words: list[str]) -> Iterator[Token]:
    docs: Any = [Doc(vocab, words[at : at + _SENTENCE]) for at in range(0, len(words), _SENTENCE)]
    for pipe in host.pipes:
        if isinstance(pipe, Tagger | AttributeRuler) or hasattr(pipe, "listening_components"):
            docs = pipe.pipe(docs, batch_size=len(words))
    return (token for doc in docs for token in doc)


def _sample(vocabulary: Vocabulary) -> list[Listing]:
    """Always the same, so that no result depends on the documents that came before."""
    chance, by_tag = random.Random(0), defaultdict(list)
    for row in vocabulary:
        by_tag[row.pos, row.morph].append(row)
    rows = [row for own in by_tag.values() for row in own[:_EACH_TAG]]
    if rows:
        rows += chance.choices(list(vocabulary), list(vocabulary.counts.values()), k=_SAMPLE)
        rows += chance.choices(list(vocabulary), k=_SAMPLE)
    chance.shuffle(rows)
    return rows
