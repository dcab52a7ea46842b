"""How likely each candidate is to be a term, and where the list ends."""

from collections.abc import Mapping

import numpy as np

from spacy_defaulter.terms.counting import Candidates
from spacy_defaulter.terms.words import USUAL_SIZE

#: What each measure adds to the log odds, in every language. `benchmarks/terms.py` chooses them.
WEIGHTS = {
    "base": -3.5, "keyness": 0.35, "spread": 0.25, "repetition": 0.9, "cohesion": 0.5,
    "nesting": -0.5, "crowding": -0.8, "family": 0.25, "commonness": -0.5, "oddness": -1.0,
    "prose": 3.5, "name": 1.8,
}  # fmt: skip
# An author who defines an abbreviation vouches for both its forms.
_DEFINED = 1.0
# What occurs once is an even bet at best. Otherwise authors' names would head the list.
_MOST_IF_ONCE = 0.5
# A reviewer strikes a wrong term out more easily than finds a missing one.
_RECALL_WEIGHT = 1.15
# Even in a text without terms, nothing less likely is proposed.
_LEAST_SCORE = 0.2
# Beyond these, more says nothing more: powers of ten of keyness, the logarithm of a phrase's
# count, the share of function words, and how much more a count weighs in a short text.
_MOST_KEYNESS, _MOST_REPETITION, _MOST_PROSE, _MOST_SCALE = 3.0, 2.0, 0.3, 3.0
# On the Zipf scale, the thousand or two commonest words of a language.
_COMMON = 4.5
# A combining form counts as a fairly typical relative does.
_COMBINING = 2.5

Measures = dict[str, np.ndarray]


def measures(candidates: Candidates) -> Measures:
    """docs/terms.md says what each is."""
    words, count = candidates.words, candidates.count
    is_member = candidates.members >= 0
    lemmas = np.where(is_member, words.lemma[candidates.members], -1)
    first, sizes = lemmas[:, 0], (lemmas >= 0).sum(1)
    is_word, is_phrase = ~is_member[:, 1], is_member[:, 1]
    scale = min((USUAL_SIZE / max(words.size, 1)) ** 0.5, _MOST_SCALE)
    is_name = words.is_name[lemmas].sum(1) == sizes
    capitals = candidates.capitals / np.maximum(candidates.inside, 1)
    # Every name is rare in general, so its keyness says little.
    named = np.maximum(capitals, is_name)
    keyness = words.keyness[lemmas].sum(1) / sizes * (1 - named)
    rarest = np.where(lemmas >= 0, words.count[lemmas], np.inf).min(1)
    family = np.maximum(words.relatives[first], _COMBINING * words.has_combining_form[first])
    links = is_member.sum(1) - sizes
    return {
        "base": np.ones(len(count)),
        "keyness": keyness * (1 + is_word),
        "spread": np.clip(keyness, 0, _MOST_KEYNESS) * np.log1p((candidates.parts - 1) * scale),
        "repetition": is_phrase * np.minimum(np.log1p((count - 1) * scale), _MOST_REPETITION),
        "cohesion": is_phrase * (count > 1) * count / np.maximum(rarest, count),
        "nesting": np.minimum(candidates.commonest_longer / count, 1),
        "crowding": candidates.touched / count,
        "family": is_word * family,
        "commonness": np.maximum(words.zipf[lemmas].max(1) - _COMMON, 0),
        "oddness": links + (is_word & ~words.is_noun[first]) + words.is_symbol[lemmas].any(1),
        "prose": np.minimum(candidates.prose / count, _MOST_PROSE),
        "name": named + capitals * is_name,
        # These two have no weight, and bound the score.
        "once": count == 1,
        "piece": is_phrase & (count > 1) & (candidates.commonest_unlinked >= count),
    }


def scores(
    found: Measures, links: Mapping[int, int], weights: Mapping[str, float] = WEIGHTS
) -> np.ndarray:
    """Probabilities. `links` leads from each abbreviation to its long form."""
    odds = np.sum([weight * found[name] for name, weight in weights.items()], axis=0)
    odds[[*links, *links.values()]] += _DEFINED
    likely = 1 / (1 + np.exp(-odds))
    # A tenth of the excess stays, to keep the order.
    bounded = np.minimum(likely, _MOST_IF_ONCE + (likely - _MOST_IF_ONCE) / 10)
    likely = np.where(found["once"], bounded, likely) * ~found["piece"]
    for pair in map(list, links.items()):
        likely[pair] = likely[pair].max()
    return likely


def names_among(found: Measures, links: Mapping[int, int]) -> np.ndarray:
    """An abbreviation has capitals whatever it stands for, so its long form decides."""
    is_name = found["name"] > 0.5
    is_name[list(links)] = is_name[list(links.values())]
    return is_name


def cut_off(falling: np.ndarray, is_short: bool = False) -> int:
    """How many of the falling scores to keep, for the best F-score that they themselves expect.

    A short text's few candidates are quickly read, so all the likely ones stay.
    """
    likely = int((falling >= _LEAST_SCORE).sum())
    if is_short or not likely:
        return likely
    sizes = np.arange(1, likely + 1) + _RECALL_WEIGHT * falling.sum()
    return int((np.cumsum(falling[:likely]) / sizes).argmax()) + 1
