"""How often running text uses each word, with which capitals and in which company."""

import math
from collections import Counter
from collections.abc import Mapping

from spacy_defaulter.lexicon.spelling import LOWER, case_of, fold
from spacy_defaulter.lexicon.word_lists import Usage
from spacy_defaulter.training.word_lists.installed import package_folder
from spacy_defaulter.training.word_lists.packages import lookups_table

_CAPITAL_SHARES = (0.02, 0.15, 0.5, 0.85, 0.98)
_CLUSTER_BITS = 0xFFFF
_SUFFIXES, _PREFIXES = 13, 3
# Affixes are counted among words that are this frequent, and make one that is not much rarer.
_COMMON, _RARER = 3.0, 1.5
_LONGEST_AFFIX, _SHORTEST_BASE = 4, 4


def read_zipfs(lang: str) -> dict[str, float]:
    package_folder("wordfreq")
    from wordfreq import get_frequency_dict

    return {word: math.log10(share) + 9 for word, share in get_frequency_dict(lang).items()}


def read_usages(lang: str) -> dict[str, Usage]:
    zipfs = read_zipfs(lang)
    clusters = lookups_table(lang, "lexeme_cluster")
    spellings: dict[str, list[tuple[float, str]]] = {}
    for word, log_probability in lookups_table(lang, "lexeme_prob").items():
        spellings.setdefault(fold(word), []).append((math.exp(log_probability), word))
    # wordfreq folds case as str.casefold does, which turns ß into ss.
    usages = {fold(word): Usage(zipf) for word, zipf in zipfs.items()}
    for key, found in spellings.items():
        total = sum(share for share, _ in found)
        capitals = sum(share for share, word in found if case_of(word) != LOWER) / total
        usages[key] = Usage(
            zipfs.get(key.casefold()) or max(0.0, math.log10(total) + 8.5),
            1 + sum(capitals > share for share in _CAPITAL_SHARES),
            clusters.get(max(found)[1], 0) & _CLUSTER_BITS,
        )
    return usages


def with_affixes(usages: Mapping[str, Usage]) -> dict[str, Usage]:
    """Marks what each form is in use with: *amazingly* makes *amazing* an adjective."""
    common = {key for key, usage in usages.items() if usage.zipf >= _COMMON and key.isalpha()}
    suffixes: Counter[tuple[str, str]] = Counter()
    prefixes: Counter[tuple[str, str]] = Counter()
    for key in sorted(common):
        for length in range(1, min(_LONGEST_AFFIX, len(key) - _SHORTEST_BASE) + 1):
            suffixes["", key[-length:]] += key[:-length] in common
            prefixes[key[:length], ""] += length > 1 and key[length:] in common
    affixes = [a for a, _ in (*suffixes.most_common(_SUFFIXES), *prefixes.most_common(_PREFIXES))]
    marked = {}
    for key, usage in usages.items():
        longer = (usages.get(prefix + key + suffix) for prefix, suffix in affixes)
        bits = (1 << i for i, u in enumerate(longer) if u and u.zipf >= usage.zipf - _RARER)
        marked[key] = usage._replace(affixes=sum(bits))
    return marked
