import pytest

# Language, lexicon, word, best structure, category, features.
DERIVATIONS = [
    ("en", "happy/ADJ", "happiness", "[happy+ness]", "NOUN", ""),
    ("en", "blog/VERB", "blogger", "[blog+er]", "NOUN", ""),
    ("en", "gentle/ADJ", "gently", "[gentle+ly]", "ADV", ""),
    ("en", "read/VERB", "readability", "[[read+able]+ity]", "NOUN", ""),
    ("de", "laden/VERB", "hochladen", "[hoch+lad]", "VERB", ""),
    ("en", "physics/NOUN", "chronophysics", "[chrono+physics]", "NOUN", ""),
    ("en", "", "biology", "[bio+logy]", "NOUN", ""),
    ("en", "smoker/NOUN", "non-smoker", "[non+smoker]", "NOUN", ""),
    ("de", "Haus/NOUN/Gender=Neut", "Häuschen", "[Haus+chen]", "NOUN", "Gender=Neut"),
    ("de", "Arzt/NOUN/Gender=Masc", "Ärztin", "[Arzt+in]", "NOUN", "Gender=Fem"),
    ("de", "Glück/NOUN/Gender=Neut", "Unglück", "[un+Glück]", "NOUN", "Gender=Neut"),
    ("de", "reden/VERB", "Gerede", "[ge+red+e]", "NOUN", "Gender=Neut"),
    ("de", "Arbeit/NOUN", "arbeitslos", "[Arbeit+los]", "ADJ", ""),
    ("de", "", "Biologie", "[bio+logie]", "NOUN", "Gender=Fem"),
    ("nl", "lezen/VERB", "leesbaar", "[lezen+baar]", "ADJ", ""),
    ("nl", "stoppen/VERB", "stopbaar", "[stoppen+baar]", "ADJ", ""),
    ("nl", "bal/NOUN/Gender=Com", "balletje", "[bal+etje]", "NOUN", "Gender=Neut"),
    ("nl", "berg/NOUN", "gebergte", "[ge+berg+te]", "NOUN", "Gender=Neut"),
    ("fr", "admirer/VERB", "admiration", "[admirer+ation]", "NOUN", "Gender=Fem"),
    ("fr", "heureux/ADJ", "heureusement", "[heureux+ment]", "ADV", ""),
    ("fr", "stable/ADJ", "stabilité", "[stable+ité]", "NOUN", "Gender=Fem"),
    ("fr", "bouteille/NOUN", "embouteiller", "[em+bouteille+er]", "VERB", ""),
    ("es", "rápido/ADJ", "rápidamente", "[rápido+mente]", "ADV", ""),
    ("es", "bueno/ADJ", "bonísimo", "[bueno+ísimo]", "ADJ", ""),
    ("es", "robot/NOUN", "microrrobot", "[micro+robot]", "NOUN", ""),
    ("es", "átomo/NOUN", "atomismo", "[átomo+ismo]", "NOUN", "Gender=Masc"),
    ("es", "nadar/VERB", "nadador", "[nadar+dor]", "NOUN", "Gender=Masc"),
    ("ro", "casă/NOUN", "căsuță", "[casă+uță]", "NOUN", "Gender=Fem"),
    ("ro", "lucra/VERB", "lucrare", "[lucra+re]", "NOUN", "Gender=Fem"),
]


@pytest.mark.parametrize("thorough", [True, False])
@pytest.mark.parametrize(("lang", "words", "word", "structure", "pos", "morph"), DERIVATIONS)
def test_best_derivation(analyses, thorough, lang, words, word, structure, pos, morph):
    best = analyses(lang, words, word, thorough=thorough)[0]
    assert (best.structure, best.pos, best.morph) == (structure, pos, morph)


def test_conversion(analyses):
    verb = next(h for h in analyses("en", "friend/NOUN", "friend") if h.pos == "VERB")
    assert (verb.structure, verb.base, verb.penalty) == ("[friend+0]", "friend", 2)


@pytest.mark.parametrize("thorough", [True, False])
@pytest.mark.parametrize("words", ["legen/VERB", "zerlegen/VERB", "zerlegbar/ADJ"])
def test_affixes_stack(analyses, words, thorough):
    best = analyses("de", words, "Unzerlegbarkeit", thorough=thorough)[0]
    assert (best.lemma, best.morph) == ("unzerlegbarkeit", "Gender=Fem")
    assert best.source == "derivation"
    assert 1 <= best.penalty <= 9


def test_a_prefix_passes_on_the_complements_of_its_base(analyses):
    best = analyses("de", "trinken/VERB", "untrinkbar")[0]
    assert (best.semantics, best.complements) == ("negation", ("agent_phrase",))


@pytest.mark.parametrize(
    ("lang", "words", "word"),
    [
        ("en", "corner/NOUN corn/NOUN", "corner"),
        ("en", "mother/NOUN moth/NOUN", "mother"),
        ("de", "Mutter/NOUN Mut/NOUN Mutt/PROPN", "Mutter"),
        ("fr", "ministre/NOUN stre/NOUN", "ministre"),
        ("de", "darstellen/VERB stellen/VERB", "darstellen"),
    ],
)
def test_every_split_of_a_listed_word_has_a_penalty(analyses, lang, words, word):
    splits = analyses(lang, words, word)
    assert splits
    assert all(h.penalty > 0 for h in splits)


def test_dummy_base(analyses):
    best = analyses("en", "", "blorfity")[0]
    assert (best.structure, best.penalty, best.pos) == ("[dummyadjective+ity]", 10, "NOUN")


@pytest.mark.parametrize("word", ["pity", "xkcdqity", "12345ity", "aaaaaity"])
def test_no_dummy_on_a_short_or_unlikely_base(analyses, word):
    assert "[dummyadjective+ity]" not in [h.structure for h in analyses("en", "", word)]


def test_no_dummy_beside_a_real_base(analyses):
    structures = [h.structure for h in analyses("en", "scarce/ADJ", "scarcity")]
    assert "[dummyadjective+ity]" not in structures


@pytest.mark.parametrize(
    ("lang", "word"),
    [
        ("en", "re" * 25 + "write"),
        ("en", "re-" * 25 + "write"),
        ("en", "write" + "ers" * 20),
        ("de", "holz" * 2500),
        ("de", "holz" * 20),
        ("de", "holz-" * 2000 + "holz"),
        ("de", "-"),
        ("de", ""),
    ],
    ids=lambda value: f"{value[:12]}:{len(value)}",
)
def test_the_search_is_bounded(analyses, lang, word):
    found = analyses(lang, "write/VERB Holz/NOUN", word)
    assert len(found) <= 24
    assert all(h.penalty < 10 for h in found if h.source != "dummy")


def test_a_listed_plural_is_not_derived_from_its_singular(analyses):
    words = "Kind/NOUN Kinder<Kind/NOUN/Number=Plur"
    assert "Kind" in [h.base for h in analyses("de", "Kind/NOUN", "Kinder")]
    assert "Kind" not in [h.base for h in analyses("de", words, "Kinder")]


@pytest.mark.parametrize(
    ("source", "lang", "words", "word", "structure"),
    [
        ("derivation", "en", "happy/ADJ", "happiness", "[happy+ness]"),
        ("compound", "de", "Holz/NOUN Wurm/NOUN", "Holzwurm", "[Holz+Wurm]"),
        ("related", "fr", "admiration/NOUN", "admirable", "[admirer+able]"),
        ("dummy", "en", "", "blorfity", "[dummyadjective+ity]"),
    ],
)
def test_each_source_works_alone(analyses, source, lang, words, word, structure):
    best = analyses(lang, words, word, only=source)[0]
    assert (best.source, best.structure) == (source, structure)
