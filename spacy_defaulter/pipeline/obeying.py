"""Annotates the words of the user's entries and endings."""

import numpy as np

from spacy_defaulter.guesser import Guesser
from spacy_defaulter.pipeline.batch import Batch
from spacy_defaulter.pipeline.labels import POS_IDS, POS_NAMES, Labels
from spacy_defaulter.ranking.tagset import Belief


def obey(
    guesser: Guesser,
    batch: Batch,
    places: np.ndarray,
    rows: np.ndarray,
    labels: Labels,
    overwrite: bool,
) -> None:
    """`rows` has the probabilities of the `labels`, which choose where the user leaves a choice."""
    tagset, morphs = labels.tagset, labels.morphs
    likeliest = tagset.totals(rows).argmax(1).tolist()
    tokens = zip(places.tolist(), batch.words(places), rows, likeliest, strict=True)
    for place, word, row, category in tokens:
        belief, given = Belief(tagset, row), POS_NAMES[int(batch.pos[place])]
        binding = guesser.binding(word, given or tagset.categories[category])
        if not binding:
            continue
        if not guesser.is_known(word):
            batch.mark_unknown(np.array([place]), [guesser.readings(word, belief)])
        reading = guesser.dictation.obey(word, belief, binding)[0]
        lemma, pos, morph = reading["lemma"], reading["pos"], reading["morph"]
        if overwrite:
            batch.morph[place] = batch.lemma[place] = 0
        elif given not in ("", pos):
            reading = guesser.reading(word, belief, given)
            lemma, pos, morph = reading["lemma"], given, reading["morph"]
        batch.pos[place] = POS_IDS[pos]
        if not batch.morph[place]:
            batch.morph[place] = morphs.key(morph)
        if not batch.lemma[place]:
            batch.lemma[place] = morphs.vocab.strings.add(lemma)
