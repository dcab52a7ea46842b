"""How often running text uses each word, with which capitals and in which company."""

import math

from spacy_defaulter.lexicon.spelling import LOWER, case_of, fold
from spacy_defaulter.lexicon.word_lists import Usage
from spacy_defaulter.training.word_lists.installed import package_folder
from spacy_defaulter.training.word_lists.packages import lookups_table

_CAPITAL_SHARES = (0.02, 0.15, 0.5, 0.85, 0.98)
_CLUSTER_BITS = 0xFFFF


def read_usages(lang: str) -> dict[str, Usage]:
    package_folder("wordfreq")
    from wordfreq import get_frequency_dict

    zipfs = {word: math.log10(share) + 9 for word, share in get_frequency_dict(lang).items()}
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
