"""Generation, `guess`, `analyze` and the user's entries agree, in every bundled language."""

import random

import pytest

from spacy_defaulter.lexicon.entries import Entry
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.paradigms import Inflector

LANGUAGES = ["de", "en", "es", "fr", "nl", "ro"]
CATEGORIES = ["NOUN", "VERB", "ADJ"]
# How the lemmas of each category end, in that order.
ENDS = {
    "de": ["ung er el chen", "en eln ieren", "ig lich bar"],
    "en": ["er ation y", "ize ify ate", "y ish"],
    "es": ["o a ción", "ar ear ecer", "oso al"],
    "fr": ["eur age ette", "er iser ir", "eux al if"],
    "nl": ["ing er heid", "en eren elen", "ig elijk"],
    "ro": ["ie tor ment", "a iza i", "os ic"],
}


def listed(guesser, pos, count):
    paradigms, chance, found = guesser.pack.paradigms, random.Random(0), []
    roots = paradigms.listed.layer.automaton
    while len(found) < count:
        key = roots.word(chance.randrange(roots.size))
        found += [
            key.capitalize() if root.capital else key for root in paradigms.roots(key, pos)[:1]
        ] * key.isalpha()
    return found


def invented(guesser, pos, count):
    chance, ends = random.Random(0), ENDS[guesser.lang][CATEGORIES.index(pos)].split()
    letters = ["bl", "fr", "gl", "pr"], "aiou", ["rb", "lp", "mp", "rf"], ends
    lemmas = ("".join(map(chance.choice, letters)) for _ in range(count))
    return [guesser.spell(lemma, lemma, pos) for lemma in lemmas]


def words_of(guesser, lemmas, count):
    """Rows of a form of one word, its lemma, its category and its features."""
    return [
        (form, lemma, pos, morph)
        for pos in CATEGORIES
        for lemma in lemmas(guesser, pos, count)
        for form, morph in guesser.inflector.paradigm(lemma, pos).forms
        if " " not in form
    ]


@pytest.mark.parametrize("lemmas", [listed, invented])
@pytest.mark.parametrize("lang", LANGUAGES)
def test_each_generated_form_is_read_back(bundled, lang, lemmas):
    guesser = bundled(lang)
    rows = words_of(guesser, lemmas, 15)
    readings = {form: guesser.guess(form, every=True) for form in {row[0] for row in rows}}
    unread = [
        (form, lemma, pos, morph)
        for form, lemma, pos, morph in rows
        if not any(
            (fold(r["lemma"]), r["pos"]) == (fold(lemma), pos)
            and set(morph.split("|")) - {""} <= set(r["morph"].split("|"))
            for r in readings[form]
        )
    ]
    assert len(readings) > 50
    assert unread == []


@pytest.mark.parametrize("lang", LANGUAGES)
def test_a_readings_structure_is_one_that_analyze_shows(bundled, lang):
    guesser, chance = bundled(lang), random.Random(0)
    forms = sorted({row[0] for row in words_of(guesser, listed, 20)})
    words = {row[0] for row in words_of(guesser, invented, 3)}
    # Compounds, and suffixes on listed bases.
    words |= {chance.choice(listed(guesser, "NOUN", 5)) + form.lower() for form in forms[::10]}
    words |= {form + chance.choice(" ".join(ENDS[lang]).split()) for form in forms[::5]}
    built = [
        (word, reading)
        for word in sorted(words)
        for reading in (*guesser.guess(word), *guesser.guess(word, every=True))
        if reading["source"] in ("derivation", "compound", "related", "dummy")
    ]
    shown = {(word, h.structure, h.pos) for word in dict(built) for h in guesser.analyze(word)}
    assert len(built) > 20
    assert [
        (w, r["structure"]) for w, r in built if (w, r["structure"], r["pos"]) not in shown
    ] == []


@pytest.mark.parametrize("given", [0, 1, None], ids=["bare", "one form", "all forms"])
@pytest.mark.parametrize("lang", LANGUAGES)
def test_the_search_finds_an_entry_in_its_forms_and_in_no_others(bundled, lang, given):
    guesser, entries, expected = bundled(lang), [], {}
    for pos in CATEGORIES:
        for lemma in sorted({*listed(guesser, pos, 10), *invented(guesser, pos, 5)}):
            forms = guesser.inflector.paradigm(lemma, pos).forms
            entries.append(Entry(lemma, pos, forms=forms[::-1][:given]))
            for form, morph in guesser.inflector.entry_paradigm(entries[-1]).forms:
                expected.setdefault(fold(form), set()).add((lemma, pos, morph))
    dictionary = Inflector(guesser.pack.paradigms, guesser.pack.lexicon, entries).user_listings
    wrong = [f"{fold(e.lemma)[:-1]}{end}" for e in entries for end in ("s", "es", "en", "t", "i")]
    for key in (*expected, *wrong):
        rows = dictionary.read(key, guesser.pack.tables.cells.of_group)
        found = {(entry.lemma, entry.pos, morph) for entry, morphs in rows for morph in morphs}
        assert (key, found) == (key, expected.get(key, set()))
