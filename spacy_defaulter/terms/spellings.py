"""How the text spells the chosen terms, and sentences that show them."""

from collections import Counter
from dataclasses import dataclass, field

import numpy as np

from spacy_defaulter.defaulting.examples import best_examples, is_full, sentences_around
from spacy_defaulter.terms.counting import Candidates
from spacy_defaulter.terms.text import Text


@dataclass(slots=True)
class Spellings:
    counts: Counter[str] = field(default_factory=Counter)
    #: The numbers of each spelling's words.
    tokens: dict[str, list[int]] = field(default_factory=dict)
    examples: tuple[str, ...] = ()


def spellings_of(text: Text, candidates: Candidates, chosen: np.ndarray) -> list[Spellings]:
    ranks = np.full(len(candidates.keys), -1)
    ranks[chosen] = np.arange(len(chosen))
    found = [Spellings() for _ in chosen]
    needs_examples = np.ones(len(chosen), bool)
    for stretch in text:
        for length, starts, numbers in candidates.occurrences(stretch.words, stretch.begins):
            starts, own = starts[ranks[numbers] >= 0], ranks[numbers][ranks[numbers] >= 0]
            extents = stretch.starts[starts].tolist(), stretch.ends[starts + length - 1].tolist()
            for rank, start, left, right in zip(
                own.tolist(), starts.tolist(), *extents, strict=True
            ):
                term, spelling = found[rank], stretch.text[left:right]
                if spelling not in term.counts:
                    term.tokens[spelling] = stretch.words[start : start + length].tolist()
                term.counts[spelling] += 1
            starts, own = starts[needs_examples[own]], own[needs_examples[own]]
            sentences = sentences_around(
                stretch.text, stretch.starts, stretch.ends, stretch.begins, starts
            )
            for rank, sentence in zip(own.tolist(), sentences, strict=True):
                if needs_examples[rank]:
                    found[rank].examples = best_examples((*found[rank].examples, sentence))
                    needs_examples[rank] = not is_full(found[rank].examples)
    return found
