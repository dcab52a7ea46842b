"""Learns what a host's fine tags stand for, by having it tag a sample of the pack's words."""

import random
from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import Any

import spacy
from spacy.pipeline import AttributeRuler, Tagger
from spacy.tokens import Doc, Token
from spacy.vocab import Vocab

from spacy_defaulter.analysis.cells import Tag
from spacy_defaulter.lexicon.listing import Listing
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.lexicon.vocabulary import Vocabulary
from spacy_defaulter.pipeline.host import Host
from spacy_defaulter.pipeline.labels import ud_features

# The sample that a host tags once: so many words by frequency, as many by type, and so many of
# each tag, in sentences of this length. It costs what a few pages of text do.
_SAMPLE, _EACH_TAG, _SENTENCE = 1000, 2, 12
# A fine tag stands for a category that the host gives this share of its words; or that the pack
# has for this share, and for so many. The host knows its tags better, and counts so many times.
_BY_HOST, _BY_PACK, _FEWEST, _HOST_WEIGHT = 0.35, 0.45, 5, 3
# A vocabulary with fewer strings has met no more than a few thousand words.
_FEW_STRINGS = 15_000


def observed_tags(host: Host, vocab: Vocab, vocabulary: Vocabulary) -> dict[str, Counter[Tag]]:
    """The host's fine tags with its own other labels, and with the pack's: STTS's ADJD is an
    adverb to one treebank and an adjective to the next."""
    theirs: dict[str, Counter[Tag]] = defaultdict(Counter)
    ours: dict[str, Counter[Tag]] = defaultdict(Counter)
    sample = _own_words(vocab, vocabulary) or _sample(vocabulary)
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


def _own_words(vocab: Vocab, vocabulary: Vocabulary) -> list[Listing]:
    """A host that has met few words tags others at random, so its sample is of those it has met."""
    if len(vocab.strings) > _FEW_STRINGS:
        return []
    rows = [row for row in vocabulary if row.form in vocab.strings]
    # The tokenizer brings strings too, and prefixes and suffixes look like short words.
    untrained = spacy.blank(vocab.lang).vocab.strings
    met = [row for row in rows if len(row.form) > 2 and row.form not in untrained]
    met = [row for row in met if row == vocabulary.readings(fold(row.form))[0]]
    if not met:
        return []
    chance = random.Random(0)
    sample = chance.choices(rows, [vocabulary.counts[row] for row in rows], k=_SAMPLE // 4)
    sample += chance.choices(met, k=_SAMPLE)
    chance.shuffle(sample)
    return sample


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
