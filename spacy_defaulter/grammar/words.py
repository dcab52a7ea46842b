"""The words that patterns are matched against."""

from typing import NamedTuple

#: The category of what stands before a sentence's first word and after its last.
EDGE = "EDGE"
VERBS = frozenset({"VERB", "AUX"})
#: A guess that is less likely than this would join words more often wrongly than rightly.
LEAST_CONFIDENCE = 0.01


class Word(NamedTuple):
    """One reading of a word. What is not known is the empty string; a unit has no form."""

    form: str
    lemma: str = ""
    pos: str = ""
    morph: str = ""
