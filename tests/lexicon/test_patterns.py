import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.lexicon.lemmas import dictionary_lemma
from spacy_defaulter.lexicon.listing import Listing
from spacy_defaulter.lexicon.patterns import find_pattern, parse_pattern
from spacy_defaulter.lexicon.word_lists import Usage, WordLists

WORDS = st.text("abegü", min_size=1, max_size=9)


@pytest.mark.parametrize(("form", "lemma", "pattern"), [
    ("cat", "cat", "*"),
    ("cats", "cat", "*s>*"),
    ("tried", "try", "*ied>*y"),
    ("häuser", "haus", "*ä*er>*a*"),
    ("gegrüßt", "grüßen", "ge*t>*en"),
    ("eingekauft", "einkaufen", "*ge*t>**en"),
    ("boten", "boot", "*o*en>*oo*"),
])  # fmt: skip
def test_pattern_of_a_pair(form, lemma, pattern):
    assert str(find_pattern(form, lemma)) == pattern


@settings(derandomize=True, deadline=None)
@given(WORDS, WORDS)
def test_a_printed_pattern_gives_the_lemma_again(form, lemma):
    assert lemma in parse_pattern(str(find_pattern(form, lemma))).apply(form)


@pytest.mark.parametrize("text", ["", "en", "*en", "*a>b", "*a*b*c>***", "**a>**b"])
def test_malformed_pattern(text):
    with pytest.raises(DefaulterError, match="no lemma pattern"):
        parse_pattern(text)


@pytest.mark.parametrize(("form", "marked", "pos", "lemma"), [
    ("opleidingsploegen", "opleiding_ploeg", "NOUN", "opleidingsploeg"),
    ("Kleurenpalet", "kleur_palet", "NOUN", "kleurenpalet"),
    ("aangestipt", "aan_stippen", "VERB", "aanstippen"),
    ("neemt", "mee_nemen", "VERB", "nemen"),
    ("lentokoneen", "lento#kone", "NOUN", "lentokone"),
    ("fällt", "fällen|fallen", "VERB", "fällen"),
    ("Renault", "renault", "PROPN", "Renault"),
    ("my_file", "my_file", "NOUN", "my_file"),
])  # fmt: skip
def test_dictionary_lemma(form, marked, pos, lemma):
    assert dictionary_lemma(form, marked, pos) == lemma


def test_word_lists_give_back_what_they_were_given():
    rows = [
        Listing("Häuser", "Haus", "NOUN", "Number=Plur", "nouns"),
        Listing("hochgelagert", "hochlagern", "VERB", "", "verbs"),
        Listing("angegeben", "angeben", "VERB", "", "verbs"),
        Listing("NATO", "NATO", "PROPN", "", "names"),
    ]
    lists = WordLists.from_bytes(WordLists.build(rows, {"lol": Usage(4.25, 2, 300)}).to_bytes())
    assert [row for old in rows for row in lists.lookup(old.form.lower())] == rows
    assert lists.usage("lol") == Usage(4.25, 2, 300)
    assert [*lists.lookup("lol"), *lists.lookup("haus")] == []


def test_forms_with_and_without_a_usage_keep_their_own():
    usages = {f"w{n}": Usage(1.0, n % 7, n) if n % 3 else Usage(2.0) for n in range(300)}
    lists = WordLists.from_bytes(WordLists.build([], usages).to_bytes())
    assert {key: lists.usage(key) for key in usages} == usages
