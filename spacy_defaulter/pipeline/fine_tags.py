"""Which `tag_` goes with a category and features, in a host's own tag set."""

from collections import Counter, defaultdict
from functools import cache, cached_property

import numpy as np
from spacy.tokens import Token
from spacy.vocab import Vocab

from spacy_defaulter.analysis.cells import Tag
from spacy_defaulter.features.morph import parse_morph
from spacy_defaulter.pack import Pack
from spacy_defaulter.pipeline.host import Host, scores
from spacy_defaulter.pipeline.host_sample import observed_tags
from spacy_defaulter.pipeline.weighing import RULED_OUT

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
            counts |= observed_tags(self.host, self.vocab, self.pack.vocabulary)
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
