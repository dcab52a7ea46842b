import pytest

from spacy_defaulter.analysis.hypothesis import Word
from spacy_defaulter.analysis.spelling import Spelling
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


def meant(key):
    lists = WordLists.build(LISTED, {row.form.lower(): Usage(4.0) for row in LISTED})
    source = Spelling(Lexicon(Vocabulary(dict.fromkeys(SEEN, 3)), lists))
    return [(h.lemma, h.rule) for h in source.hypotheses(Word(key, key, ()))]


@pytest.mark.parametrize(
    ("typed", "lemma", "rule"),
    [
        ("generalites", "généralité", "accents"),
        ("généralites", "généralité", "accents"),
        ("tara", "țară", "accents"),
        ("groesse", "größe", "accents"),
        ("veryyyy", "very", "stretched"),
        ("ete(s)", "été", "optional"),
        ("wlaked", "walk", "near"),
        ("wallked", "walk", "near"),
        ("undrstood", "understand", "far"),
    ],
)
def test_another_spelling_of_a_listed_word(typed, lemma, rule):
    assert meant(typed) == [(lemma, rule)]


@pytest.mark.parametrize("typed", ["walked", "pate", "andre", "blick", "blockt", "wlakde"])
def test_listed_words_names_and_short_new_words_stay(typed):
    assert meant(typed) == []


def test_typing_without_accents():
    assert (
        without_accents("Œuvre, ÉTÉ, Straße, Învăță, 한글") == "Oeuvre, ETE, Strasse, Invata, 한글"
    )
