"""The examples of Tufiș and Popescu, with their own features, in both directions."""

import pytest

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.grammar.grammar import Grammar
from spacy_defaulter.guesser import Guesser
from spacy_defaulter.syntagms import Generator, Word
from spacy_defaulter.syntagms.recogniser import Recogniser
from spacy_defaulter.syntagms.units import longest

FRENCH = """
unmarked [Modalité=Affirmative]
syntagm NULL[Personne Nombre Genre Modalité=Négative Temps=PasséComposé/PlusQueParfait]
    = "ne" ^être:VERB[Personne Nombre Temps=Présent/Imparfait] >ADV[Modalité=Négative]
      +VERB[Temps=ParticipePassé Nombre Genre]
word "suis" = être:VERB[Personne=1 Nombre=Sing Temps=Présent]
word "sont" = être:VERB[Personne=3 Nombre=Plur Temps=Présent]
word "étaient" = être:VERB[Personne=3 Nombre=Plur Temps=Imparfait]
word "venu" = venir:VERB[Genre=Masc Nombre=Sing Temps=ParticipePassé]
word "venues" = venir:VERB[Genre=Fem Nombre=Plur Temps=ParticipePassé]
"""
ENGLISH = """
unmarked [Voice=Active Aspect=Indefinite]
syntagm NULL[Voice=Active Aspect=Continuous Tense]
    = ^be:VERB[Voice=Active Aspect=Indefinite Tense] +VERB[Tense=PresentParticiple]
syntagm NULL[Voice=Passive Aspect=Indefinite Tense]
    = ^be:VERB[Voice=Active Aspect=Indefinite Tense] +VERB[Tense=PastParticiple]
syntagm NULL[Voice=Passive Aspect=Continuous Tense=Present/Past]
    = ^be:VERB[Voice=Active Aspect=Continuous Tense=Present/Past] +VERB[Tense=PastParticiple]
syntagm NULL[Voice=Active Aspect=Indefinite Tense=SimpleFuture/PresentConditional]
    = ^shall:VERB[Tense=Present/Past] +VERB[Tense=PresentInfinitive]
syntagm NULL[Voice=Active Aspect=Indefinite
        Tense=PresentPerfect/PastPerfect/FuturePerfect/PastConditional/PerfectInfinitive]
    = ^have:VERB[Voice=Active Aspect=Indefinite
        Tense=Present/Past/SimpleFuture/PresentConditional/PresentInfinitive]
      +VERB[Tense=PastParticiple]
word "shall" = shall:VERB[Tense=Present]
word "should" = shall:VERB[Tense=Past]
word "has" = have:VERB[Tense=Present]
word "had" = have:VERB[Tense=Past]
word "have" = have:VERB[Tense=PresentInfinitive]
word "is" = be:VERB[Tense=Present]
word "was" = be:VERB[Tense=Past]
word "be" = be:VERB[Tense=PresentInfinitive]
word "been" = be:VERB[Tense=PastParticiple]
word "being" = be:VERB[Tense=PresentParticiple]
word "take" = take:VERB[Tense=PresentInfinitive]
word "taking" = take:VERB[Tense=PresentParticiple]
word "taken" = take:VERB[Tense=PastParticiple]
"""
OTHERS = {
    "ne": Word("ne", "ne", "PART"),
    "pas": Word("pas", "pas", "ADV", "Modalité=Négative"),
    "jamais": Word("jamais", "jamais", "ADV", "Modalité=Négative"),
    "déjà": Word("déjà", "déjà", "ADV", "Modalité=Affirmative"),
}


@pytest.fixture(scope="module")
def guesser():
    return Guesser.load("en")


def recognise(text, sentence):
    grammar = Grammar().read(text)
    words = OTHERS | {word.form: word for word in grammar.words}
    return Recogniser(grammar).units([(words[form],) for form in sentence.split()])


@pytest.mark.parametrize(
    ("sentence", "features"),
    [
        (
            "ne suis pas venu",
            "Genre=Masc|Modalité=Négative|Nombre=Sing|Personne=1|Temps=PasséComposé",
        ),
        (
            "ne sont jamais venues",
            "Genre=Fem|Modalité=Négative|Nombre=Plur|Personne=3|Temps=PasséComposé",
        ),
        (
            "ne étaient pas venues",
            "Genre=Fem|Modalité=Négative|Nombre=Plur|Personne=3|Temps=PlusQueParfait",
        ),
    ],
)
def test_french(guesser, sentence, features):
    (unit,) = recognise(FRENCH, sentence)
    assert (unit.lemma, unit.morph, unit.words, unit.aliens) == ("venir", features, (0, 1, 3), [2])
    adverb = OTHERS[sentence.split()[2]]
    generator = Generator(guesser, Grammar().read(FRENCH))
    assert generator.generate("venir", features, "VERB", after=[adverb]) == sentence


@pytest.mark.parametrize("sentence", ["ne suis pas venues", "ne suis déjà venu", "ne suis venu"])
def test_french_restrictions(sentence):
    assert recognise(FRENCH, sentence) == []


def test_an_obligatory_alien_must_be_given(guesser):
    generator = Generator(guesser, Grammar().read(FRENCH))
    with pytest.raises(DefaulterError, match="needs an alien"):
        generator.generate(
            "venir", "Modalité=Négative|Temps=PasséComposé", "VERB", after=[OTHERS["déjà"]]
        )


@pytest.mark.parametrize(
    ("sentence", "features"),
    [
        ("is taking", "Aspect=Continuous|Tense=Present"),
        ("was taken", "Tense=Past|Voice=Passive"),
        ("is being taken", "Aspect=Continuous|Tense=Present|Voice=Passive"),
        ("shall take", "Tense=SimpleFuture"),
        ("should take", "Tense=PresentConditional"),
        ("has taken", "Tense=PresentPerfect"),
        ("have taken", "Tense=PerfectInfinitive"),
        ("had been taking", "Aspect=Continuous|Tense=PastPerfect"),
        ("shall be taken", "Tense=SimpleFuture|Voice=Passive"),
        ("shall have been taken", "Tense=FuturePerfect|Voice=Passive"),
        ("should have been taking", "Aspect=Continuous|Tense=PastConditional"),
    ],
)
def test_english(guesser, sentence, features):
    (unit,) = longest(recognise(ENGLISH, sentence))
    assert (unit.lemma, unit.morph, len(unit.words)) == ("take", features, len(sentence.split()))
    assert (
        Generator(guesser, Grammar().read(ENGLISH)).generate("take", features, "VERB") == sentence
    )


def test_a_result_is_an_element_of_the_next_syntagm():
    found = {(u.words, u.lemma, u.morph) for u in recognise(ENGLISH, "shall have been taken")}
    assert ((0, 1), "have", "Tense=SimpleFuture") in found
    assert ((0, 1, 2), "be", "Tense=FuturePerfect") in found


def test_a_syntagm_without_a_replacer_gives_the_empty_lemma():
    (unit,) = recognise('syntagm NULL = "ne" "pas"', "ne pas")
    assert (unit.lemma, unit.words) == ("", (0, 1))


def test_aliens_move_in_front_or_behind():
    rule = 'syntagm [*] = "ne" <"jamais" +VERB[*] >"déjà" "pas"\nword "vu" = voir:VERB'
    (unit,) = recognise(rule, "ne jamais vu déjà pas")
    assert (unit.aliens, unit.fronted) == ([1, 3], (1,))
