"""A table of cues gives what a dict would."""

from array import array

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from spacy_defaulter.core.automaton import automaton_of
from spacy_defaulter.core.chooser import Chooser, Model, Scheme, guess_cue
from spacy_defaulter.core.hashing import CueTable
from spacy_defaulter.core.inflection import pair_cue
from spacy_defaulter.core.layers import Layers
from spacy_defaulter.core.marks import NOUN, PROPN
from spacy_defaulter.lexicon.word_lists import WordLists

CUES = st.integers(0, 2**31 - 1)


@settings(derandomize=True, deadline=None)
@given(st.lists(CUES | st.integers(0, 9), max_size=60), st.lists(CUES, max_size=10))
def test_each_cue_has_its_last_place_and_no_other_has_one(cues, others):
    table, places = CueTable(array("i", cues)), {cue: place for place, cue in enumerate(cues)}
    for cue in (*cues, *others):
        assert table.place(cue) == places.get(cue, -1)


@pytest.mark.parametrize("rules", [1, 16, 96, 1024])
def test_numbers_at_regular_distances_are_all_seated(rules):
    for count in range(120):
        cues = [pair_cue(model, 0, rules) for model in range(count)]
        assert list(map(CueTable(array("i", cues)).place, cues)) == list(range(count))


def test_a_guess_of_another_category_under_the_same_hash_is_passed_over():
    models = [Model(0, NOUN, "cat", 0, 1, [])]
    cues = array("i", [guess_cue(NOUN, 0, -1), guess_cue(PROPN, 0, -1)])
    guesses = CueTable(cues), array("i", [0, 0])
    chooser = Chooser(WordLists.build().layer, Layers([]), models, array("i"), *guesses)

    def pick(pos):
        return chooser.choose("blorf", [], Scheme(pos, [0], automaton_of([]), array("i")), 0, False)

    assert (pick(NOUN).model.name, pick(PROPN)) == ("cat", None)
