import pytest

from spacy_defaulter.lexicon.listing import Listing
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.lexicon.word_lists import Usage
from spacy_defaulter.pack import BUNDLED, Pack, bundled_languages
from spacy_defaulter.training.word_lists.categories import infer_categories
from spacy_defaulter.training.word_lists.function_words import function_words
from spacy_defaulter.training.word_lists.usage import with_affixes


def test_a_lemmas_forms_betray_its_category():
    stems = [a + b + c for a in "bdfgk" for b in "aeiou" for c in "lmnr"]
    nouns, verbs = [f"n{stem}" for stem in stems], [f"v{stem}" for stem in stems]
    pairs = [(noun + "s", noun) for noun in nouns] + [(verb + "ed", verb) for verb in verbs]
    corpus = [Listing(noun, noun, "NOUN") for noun in nouns[::2]]
    corpus += [Listing(verb, verb, "VERB") for verb in verbs[::2]]
    found = {(row.lemma, row.pos) for row in infer_categories(pairs, {}, corpus)}
    assert found == {(noun, "NOUN") for noun in nouns} | {(verb, "VERB") for verb in verbs}


def test_the_bundled_packs_fit_their_budget():
    assert bundled_languages() == ["de", "en", "es", "fr", "nl", "ro"]
    assert sum(path.stat().st_size for path in BUNDLED.rglob("*") if path.is_file()) <= 60e6


@pytest.mark.parametrize("lang", bundled_languages())
def test_a_bundled_pack_credits_its_sources(lang):
    pack = Pack.find(lang)
    licence = pack.files["LICENSE.md"].decode()
    assert pack.manifest["sources"][0]["name"].startswith("UD ")
    assert all(s["url"] in licence and s["licence"] in licence for s in pack.manifest["sources"])


@pytest.mark.parametrize("lang", bundled_languages())
def test_function_words_are_in_the_pack(lang):
    rows, lists = list(function_words(lang, BUNDLED)), Pack.find(lang).lists
    assert {row.pos for row in rows} >= {"ADP", "DET", "PRON", "SCONJ"}
    assert [r for r in rows if r.pos not in {x.pos for x in lists.lookup(fold(r.form))}] == []


def test_a_form_is_marked_with_the_affixes_that_it_takes():
    words = ["amazing", "amazingly", "willing", "willingly", "building", "buildings"]
    marks = {k: u.affixes for k, u in with_affixes(dict.fromkeys(words, Usage(5.0))).items()}
    assert marks["amazing"] == marks["willing"] != marks["building"] != marks["buildings"] == 0
