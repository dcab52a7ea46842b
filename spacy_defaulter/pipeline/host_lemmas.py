"""Whether the lemma that a host gave a word may stay."""

from spacy_defaulter.core.analysis import UNCHANGED
from spacy_defaulter.core.options import analysis_with
from spacy_defaulter.guesser import Guesser
from spacy_defaulter.lexicon.lemmas import dictionary_lemma
from spacy_defaulter.lexicon.spelling import fold

# Lemmatizers know little of new words, so theirs stays only if it has this share of the best
# one's odds: a word that exists or stands unchanged, and one that they have made up.
_RIVAL, _INVENTED = 0.3, 0.6


def lemma_stays(guesser: Guesser, word: str, tag: int, ours: str, given: str) -> bool:
    """`ours` is the pack's lemma for one of its tags."""
    pos, morph = guesser.tagset.tags[tag]
    # Some hosts add the lemmas of attached pronouns, after a space.
    theirs = fold(dictionary_lemma(word, given.partition(" ")[0] or given, pos))
    found = guesser.ranker.word(word)
    if theirs == fold(ours) or (best := analysis_with(found, tag)) is None:
        return True
    is_possible = any(analysis.lemma == theirs for analysis in found.analyses)
    if theirs != found.key:
        # The pack has no paradigm for an adverb or a name, and the host has undone an inflection.
        if is_possible and best.lemma == found.key and (best.kind == UNCHANGED or pos == "ADV"):
            return True
        # A listed lemma beats one that is only guessed.
        if not best.is_of_listed() and guesser.lexicon.lemmas(theirs):
            return True
    lemmas = guesser.ranker.lemmas(word, pos, morph) if is_possible else {}
    least = _RIVAL if theirs == found.key or guesser.lexicon.lemmas(theirs) else _INVENTED
    return lemmas.get(theirs, 0) >= least * lemmas.get(best.lemma, 1)
