"""The paradigms read backwards, on the bundled cells and a miniature list of words."""

from functools import cache

import pytest

from spacy_defaulter.analysis.cells import Cells, all_tags
from spacy_defaulter.analysis.choice import Weights
from spacy_defaulter.analysis.formation import Formation
from spacy_defaulter.analysis.morphology import Morphology, Tables
from spacy_defaulter.core.analysis import GENERATED
from spacy_defaulter.core.marks import CATEGORIES
from spacy_defaulter.features.morph import subsumes
from spacy_defaulter.lexicon.endings import EndingsTable
from spacy_defaulter.lexicon.vocabulary import Vocabulary
from spacy_defaulter.lexicon.word_lists import WordLists
from spacy_defaulter.training.paradigms import learn_paradigms

# A category, the lemma's own features, the lemma, and its forms. Strong verbs are in the
# language's own table.
WORDS = {
    "de": """
        NOUN Gender=Neut Haus Hauses Häuser=Case=Nom|Number=Plur Häusern
        NOUN Gender=Masc Tag Tags Tage=Case=Nom|Number=Plur
        NOUN Gender=Masc Hund Hunds Hunde=Case=Nom|Number=Plur
        NOUN Gender=Fem Zeitung Zeitungen=Case=Nom|Number=Plur
        VERB _ machen macht machte gemacht
        VERB _ holen holt holte geholt
        VERB _ sagen sagt sagte gesagt
    """,
    "nl": """
        VERB _ werken werk werkt werkte gewerkt
        VERB _ slurpen slurp slurpt slurpte geslurpt
        VERB _ eindigen eindig eindigt eindigde geëindigd
    """,
    "es": """
        VERB _ hablar habla hablo habló
        VERB _ cantar canta canto cantó
        VERB _ contar cuenta=Mood=Ind|Number=Sing|Person=3|Tense=Pres cuento
    """,
}


@pytest.fixture(scope="module")
def miniature(listings_of):
    @cache
    def of(lang):
        listings = listings_of(WORDS[lang])
        lemmas = [listing for listing in listings if listing.form == listing.lemma]
        paradigms, vocabulary = learn_paradigms(listings, lemmas, lang), Vocabulary({})
        cells = Cells(all_tags((), paradigms), vocabulary, paradigms)
        words = vocabulary, WordLists.build(lemmas), paradigms.listed
        return Morphology(Tables(*words, cells, Formation(), EndingsTable()), Weights().scorer())

    return of


def is_read(morphology, form, reading):
    lemma, pos, features = reading.split()
    return any(
        subsumes(features, morph)
        for a in morphology.word(form, thorough=True).analyses
        if (a.kind, a.lemma, CATEGORIES[a.pos], a.meant) == (GENERATED, lemma, pos, None)
        for morph in a.cells.morphs
    )


READ = {
    "an ending": [
        ("de", "machtest", "machen VERB Person=2|Tense=Past"),
        ("de", "Zeitungen", "zeitung NOUN Case=Dat|Gender=Fem|Number=Plur"),
        ("es", "hablabais", "hablar VERB Number=Plur|Person=2|Tense=Imp"),
    ],
    "an unlisted lemma": [
        ("de", "blorftest", "blorfen VERB Person=2|Tense=Past"),
        ("es", "blorfabais", "blorfar VERB Number=Plur|Person=2|Tense=Imp"),
    ],
    "an augment": [
        ("de", "geholt", "holen VERB VerbForm=Part"),
        ("de", "geblorft", "blorfen VERB VerbForm=Part"),
        ("nl", "geëindigd", "eindigen VERB VerbForm=Part"),
    ],
    "a prefix in the augment's place": [
        ("de", "versagt", "versagen VERB VerbForm=Part"),
        ("nl", "bewerkt", "bewerken VERB VerbForm=Part"),
    ],
    "a particle": [
        ("de", "abgeholt", "abholen VERB VerbForm=Part"),
        ("de", "abholte", "abholen VERB Tense=Past"),
        ("de", "aufgeblorft", "aufblorfen VERB VerbForm=Part"),
        ("nl", "meegewerkt", "meewerken VERB VerbForm=Part"),
    ],
    "an infix": [
        ("de", "abzuholen", "abholen VERB VerbForm=Inf"),
        ("de", "zuzumachen", "zumachen VERB VerbForm=Inf"),
    ],
    "a stem vowel": [
        ("de", "Häusern", "haus NOUN Case=Dat|Number=Plur"),
        ("de", "sangst", "singen VERB Person=2|Tense=Past"),
        ("de", "mitgesungen", "mitsingen VERB VerbForm=Part"),
        ("es", "cuentas", "contar VERB Person=2|Tense=Pres"),
    ],
    "a head": [
        ("de", "Zeitungshäuser", "zeitungshaus NOUN Gender=Neut|Number=Plur"),
        ("de", "Blorf-Häuser", "blorf-haus NOUN Gender=Neut|Number=Plur"),
    ],
}
NOT_READ = {
    "an augment that is missing": ("de", "holt", "holen VERB VerbForm=Part"),
    "an augment beside a prefix": ("de", "geversagt", "versagen VERB VerbForm=Part"),
    "an augment before the particle": ("de", "geabholt", "abholen VERB VerbForm=Part"),
    "an augment on a finite form": ("de", "geholte", "holen VERB VerbForm=Fin"),
    "an infix without a particle": ("de", "zuholen", "holen VERB VerbForm=Inf"),
    "an infix after a prefix": ("de", "verzusagen", "versagen VERB VerbForm=Inf"),
    "an infix in a finite form": ("de", "abzuholen", "abholen VERB VerbForm=Fin"),
    "an imperative with its particle": ("de", "abholt", "abholen VERB Mood=Imp"),
    "a weak ending on a strong verb": ("de", "singte", "singen VERB Tense=Past"),
    "another noun's vowel": ("de", "Hünder", "hund NOUN Gender=Masc|Number=Plur"),
    "a stressed vowel without stress": ("es", "cuentamos", "contar VERB Person=1"),
}


@pytest.mark.parametrize(
    ("lang", "form", "reading"),
    [pytest.param(*row, id=kind) for kind, rows in READ.items() for row in rows],
)
def test_what_a_paradigm_writes_is_read(miniature, lang, form, reading):
    assert is_read(miniature(lang), form, reading)


@pytest.mark.parametrize(("lang", "form", "reading"), NOT_READ.values(), ids=NOT_READ)
def test_what_it_does_not_write_is_no_form_of_it(miniature, lang, form, reading):
    assert not is_read(miniature(lang), form, reading)
