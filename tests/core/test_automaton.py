"""The automaton and the word lists give what a dict would."""

from array import array

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from spacy_defaulter.core.automaton import Automaton, automaton_of, in_automaton_order
from spacy_defaulter.core.marks import CATEGORIES
from spacy_defaulter.lexicon.lexicon import Lexicon
from spacy_defaulter.lexicon.listing import Listing
from spacy_defaulter.lexicon.word_lists import WordLists

# Few letters make words share their beginnings and ends. They take one, two and four bytes.
TEXTS = st.text("abüж🙂", max_size=6)
LOWER = st.text("abegü", min_size=1, max_size=8)
WORDS = LOWER | LOWER.map(str.capitalize) | LOWER.map(str.upper)
LISTINGS = st.builds(
    Listing,
    WORDS,
    WORDS,
    st.sampled_from(["NOUN", "VERB", "PROPN", ""]),
    st.sampled_from(["", "Number=Plur", "Gender=Fem|Number=Sing"]),
    st.sampled_from(["nouns", "verbs"]),
)
examples = settings(derandomize=True, deadline=None, max_examples=150)


@examples
@given(st.sets(TEXTS, max_size=30), st.lists(TEXTS, max_size=10))
def test_words_are_numbered_in_order_and_no_others_are_found(words, others):
    ordered = in_automaton_order(words)
    automaton, numbers = automaton_of(ordered), {word: n for n, word in enumerate(ordered)}
    assert [automaton.word(number) for number in range(automaton.size)] == ordered
    for text in (*words, *others):
        assert automaton.find(text) == numbers.get(text, -1)


def test_words_with_the_same_beginnings_share_their_states():
    words = in_automaton_order(a + b for a in ("un", "re") for b in ("do", "tie", "pack"))
    lists = WordLists.build(Listing(word, word, "VERB") for word in words)
    # The start, 1 + 2 + 3 states inside the endings, and 4 for the two prefixes.
    assert len(lists.arrays["heads"]) == 11


@pytest.mark.parametrize(("heads", "letters", "targets", "cause"), [
    ([], [], [], "no state"),
    ([1, 4], [97], [0], "missing"),
    ([1, -2], [97], [0], "missing"),
    ([1, 2], [97], [1], "leads nowhere"),  # a loop
    ([1, 2], [97], [-1], "leads nowhere"),
    ([1, 2], [0x110000], [0], "leads nowhere"),
])  # fmt: skip
def test_damaged_arrays_are_refused(heads, letters, targets, cause):
    with pytest.raises(ValueError, match=cause):
        Automaton(*(array("i", numbers) for numbers in (heads, letters, targets)))


@examples
@given(st.lists(LISTINGS, max_size=20, unique=True), st.lists(LOWER, max_size=5))
def test_stored_lists_give_each_forms_listings_in_order(listings, others):
    lists, expected = WordLists.from_bytes(WordLists.build(listings).to_bytes()), {}
    for listing in listings:
        expected.setdefault(listing.form.lower(), []).append(listing)
    assert sorted(lists.keys()) == sorted(expected)
    for key in (*expected, *others):
        assert list(lists.lookup(key)) == expected.get(key, [])


@examples
@given(st.lists(st.sets(LOWER, max_size=10), min_size=1, max_size=3), LOWER)
def test_one_walk_finds_every_lemma_that_ends_a_word(parts, word):
    lists = (WordLists.build(Listing(w, w, "NOUN") for w in part) for part in parts)
    marks = Lexicon(*lists).layers.tails(word)
    assert [bool(mark >> CATEGORIES.index("NOUN") & 1) for mark in marks] == [
        any(word[at:] in part for part in parts) for at in range(len(word))
    ]


def test_a_hidden_form_is_not_found():
    lists = WordLists.build(Listing(word, word, "NOUN") for word in ("cat", "bobcat"))
    rest = lists.hiding([key == "cat" for key in lists.keys()])  # noqa: SIM118
    assert ("cat" in rest, "bobcat" in rest, "cat" in lists) == (False, True, True)
