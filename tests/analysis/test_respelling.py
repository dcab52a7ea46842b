import pytest

from spacy_defaulter.analysis.spelling import respeller
from spacy_defaulter.core import slips
from spacy_defaulter.core.automaton import automaton_of, in_automaton_order
from spacy_defaulter.core.respelling import RESPELLINGS
from spacy_defaulter.lexicon.lexicon import Lexicon
from spacy_defaulter.lexicon.listing import Listing
from spacy_defaulter.lexicon.spelling import without_accents
from spacy_defaulter.lexicon.vocabulary import Vocabulary
from spacy_defaulter.lexicon.word_lists import Usage, WordLists

SEEN = [Listing(form, form, "NOUN") for form in ("été", "größe", "țară", "pâine")]
LISTED = [
    Listing("généralités", "généralité", "NOUN"),
    Listing("walked", "walk", "VERB"),
    Listing("block", "block", "NOUN"),
    Listing("very", "very", "ADV"),
    Listing("understood", "understand", "VERB"),
    Listing("André", "André", "PROPN"),
    Listing("pate", "pate", "NOUN"),
    Listing("pâte", "pâte", "NOUN"),
]


def meant(key, is_lower=True):
    lists = WordLists.build(LISTED, {row.form.lower(): Usage(4.0) for row in LISTED})
    seen = Vocabulary(dict.fromkeys(SEEN, 3))
    found = respeller(Lexicon(seen, lists), seen.summary.alphabet).meant(key, is_lower)
    return [(m.key, RESPELLINGS[m.kind], m.penalty) for m in found]


@pytest.mark.parametrize(
    ("typed", "form", "kind", "penalty"),
    [
        ("generalites", "généralités", "accents", 1),
        ("généralites", "généralités", "accents", 1),
        ("tara", "țară", "accents", 1),
        ("groesse", "größe", "accents", 1),
        ("veryyyy", "very", "stretched", 1),
        ("ete(s)", "été", "optional", 1),
        ("wlaked", "walked", "near", 11),
        ("wallked", "walked", "near", 11),
        ("undrstood", "understood", "far", 11),
    ],
)
def test_another_spelling_of_a_listed_word(typed, form, kind, penalty):
    assert meant(typed) == [(form, kind, penalty)]


@pytest.mark.parametrize("typed", ["walked", "pate", "andre", "blick", "blockt", "wlakde"])
def test_listed_words_names_and_short_new_words_stay(typed):
    assert meant(typed) == []


def test_a_word_with_a_capital_has_no_far_slip():
    assert meant("undrstood", is_lower=False) == []


@pytest.mark.parametrize(("typed", "budget", "kinds"), [
    ("groeße", 0, [slips.NO_ACCENT]),
    ("grööööße", 0, [slips.HELD_KEY]),
    ("rgöße", 1, [slips.SWAP]),
    ("grrosse", 1, [slips.DOUBLING, slips.NO_ACCENT, slips.NO_ACCENT]),
    ("größex", 1, [slips.STRAY]),
    ("größ", 1, [slips.MISSING_VOWEL]),
    ("röße", 1, [slips.MISSING_LETTER]),
    ("grüße", 1, [slips.WRONG_VOWEL]),
    ("kröße", 1, [slips.WRONG_LETTER]),
    ("rößex", 2, [slips.MISSING_LETTER, slips.STRAY]),
    ("rößex", 1, []),
    ("größe", 2, []),
])  # fmt: skip
def test_the_cost_is_that_of_the_cheapest_slips(typed, budget, kinds):
    costs = {kind: kind + 1.0 for kind in range(slips.WRONG_LETTER + 1)}
    search = slips.Slips(costs, {"ö": ["o", "oe"], "ß": ["ss"]}, budget)
    found = search.among(automaton_of(in_automaton_order(["größe", "maß"])), typed)
    assert found == ({"größe": sum(map(costs.get, kinds))} if kinds else {})


def test_typing_without_accents():
    assert (
        without_accents("Œuvre, ÉTÉ, Straße, Învăță, 한글") == "Oeuvre, ETE, Strasse, Invata, 한글"
    )
