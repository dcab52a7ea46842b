"""The candidates for the words of a list, which have no context but each other."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence

from spacy_defaulter.core.marks import CATEGORIES, PROPN
from spacy_defaulter.core.structure import COMPOUND, LEXICON
from spacy_defaulter.defaulting.candidates import Candidate, Key, Proposer, Sighting
from spacy_defaulter.defaulting.origins import SPLIT_OF_LISTED
from spacy_defaulter.guesser import Guesser
from spacy_defaulter.lexicon.spelling import LOWER, TITLE, UPPER, case_of, fold, with_case

# A list in which so many words have one case is not telling anything by it, unless it is so short
# that they may all be acronyms.
_UNIFORM_CASE, _SHORTEST_LIST = 0.95, 3
# A short list says little of its categories, so a text's shares count as so many of its words.
_PRIOR_WORDS = 30
#: The reason of a candidate that is made of listed words, whether it is listed itself or not.
PLAIN_COMPOUND = "plain compound"
# A compound with less than this share of a word's readings is one by chance.
_CHANCE_COMPOUND = 0.1
_GROUNDED = ("known", "lexicon", PLAIN_COMPOUND)


def sight(proposer: Proposer, given: Sequence[tuple[str, str | None]]) -> Iterator[Sighting]:
    """From words and their categories. Lower case may hide a category that has a capital."""
    guesser, cases = proposer.guesser, Counter(case_of(word) for word, _ in given)
    is_shouted = len(given) >= _SHORTEST_LIST and cases[UPPER] >= _UNIFORM_CASE * len(given)
    is_caseless = is_shouted or cases[LOWER] >= _UNIFORM_CASE * len(given)
    capitalised = guesser.pack.manifest.get("capitalised", ())
    for word, pos in given:
        s = Sighting(word, [], pos, proposer.is_listed(word), setting="list")
        texts = [fold(word) if is_shouted else word]
        # A phrase with a capital further on has those that it needs: "klinische Prüfung".
        is_lower = case_of(texts[0]) == LOWER and (" " not in word or texts[0].islower())
        if is_lower and pos in capitalised:
            texts = [with_case(texts[0], TITLE)]
        elif is_lower and is_caseless and not pos and "NOUN" in capitalised:
            texts.append(with_case(texts[0], TITLE))
            s.setting, s.capitals = "lower", guesser.pack.lists.usage(texts[0]).capitals
        found: dict[Key, Candidate] = {}
        for text in texts:
            for c in _candidates(proposer, text, pos):
                before = found.get(c.key, c._replace(probability=0.0))
                share = before.probability + c.probability / len(texts)
                found[c.key] = before._replace(probability=share)
        s.candidates = sorted(found.values(), key=lambda c: -c.probability)
        yield s


def _candidates(proposer: Proposer, text: str, pos: str | None) -> list[Candidate]:
    guesser = proposer.guesser
    found = proposer.candidates(text, guesser.belief(text).row, pos)
    with guesser.ranker.lock:
        cited = guesser.morphology.search.citations(guesser.ranker.word(text), True)
    plain = {
        (s.lemma, CATEGORIES[s.pos])
        for s in (s for citation in cited.values() for s in citation.structures)
        if s.source == COMPOUND and s.pos != PROPN and s.plausibility >= SPLIT_OF_LISTED
        if all(part.source == LEXICON for part in s.parts or ())
    }
    found = [
        c._replace(reason=PLAIN_COMPOUND) if c.key in plain and c.fits and c.reason else c
        for c in found
    ]
    own = [c.probability for c in found if c.reason == PLAIN_COMPOUND]
    if sum(own) <= _CHANCE_COMPOUND * sum(c.probability for c in found if c.pos != "PROPN"):
        return found
    # Without context the ranker takes many a compound for a name, or for an unheard-of word. Such
    # rivals get no more than their learned weights.
    heard = [c.reason in _GROUNDED or (c.pos != "PROPN" and "listed" in c.reason) for c in found]
    shares = [c.probability * is_heard for c, is_heard in zip(found, heard, strict=True)]
    return [c._replace(probability=p / sum(shares)) for c, p in zip(found, shares, strict=True)]


def bias(guesser: Guesser, sightings: Sequence[Sighting]) -> dict[str, float]:
    """How much commoner each category is in the list than among a text's rare words, as logs."""
    words = [s for s in sightings if s.pos is None]
    listed: dict[str, float] = {}
    for c in (c for s in words for c in s.candidates):
        listed[c.pos] = listed.get(c.pos, 0.0) + c.probability
    counts = guesser.pack.vocabulary.counts if words else {}
    rare = Counter([*(row.pos for row, count in counts.items() if count == 1), *listed])
    size = len(words) + _PRIOR_WORDS
    return {
        p: math.log((n * rare.total() / rare[p] + _PRIOR_WORDS) / size) for p, n in listed.items()
    }
