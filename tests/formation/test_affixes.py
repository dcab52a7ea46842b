import pytest

# Language, lexicon, word, best structure, category, features.
DERIVATIONS = [
    ("en", "happy/ADJ", "happiness", "[happy+ness]", "NOUN", ""),
    ("en", "blog/VERB", "bloggers", "[blog+er]", "NOUN", "Number=Plur"),
    ("en", "gentle/ADJ", "gently", "[gentle+ly]", "ADV", ""),
    ("en", "read/VERB", "readability", "[[read+able]+ity]", "NOUN", ""),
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
    ("nl", "bal/NOUN/Gender=Com", "balletjes", "[bal+etje]", "NOUN", "Gender=Neut|Number=Plur"),
    ("nl", "berg/NOUN", "gebergte", "[ge+berg+te]", "NOUN", "Gender=Neut"),
    ("fr", "admirer/VERB", "admiration", "[admirer+ation]", "NOUN", "Gender=Fem"),
    ("fr", "heureux/ADJ", "heureusement", "[heureux+ment]", "ADV", ""),
    ("fr", "stable/ADJ", "stabilité", "[stable+ité]", "NOUN", "Gender=Fem"),
    ("fr", "bouteille/NOUN", "embouteiller", "[em+bouteille+er]", "VERB", ""),
    ("es", "rápido/ADJ", "rápidamente", "[rápido+mente]", "ADV", ""),
    ("es", "bueno/ADJ", "bonísimo", "[bueno+ísimo]", "ADJ", ""),
    ("es", "robot/NOUN", "microrrobot", "[micro+robot]", "NOUN", ""),
    ("es", "átomo/NOUN", "atomismo", "[átomo+ismo]", "NOUN", "Gender=Masc"),
    ("es", "nadar/VERB", "nadadoras", "[nadar+dor]", "NOUN", "Gender=Fem|Number=Plur"),
    ("ro", "casă/NOUN", "căsuță", "[casă+uță]", "NOUN", "Gender=Fem"),
    ("ro", "lucra/VERB", "lucrare", "[lucra+re]", "NOUN", "Gender=Fem"),
]


@pytest.mark.parametrize("thorough", [True, False])
@pytest.mark.parametrize(("lang", "words", "word", "structure", "pos", "morph"), DERIVATIONS)
def test_best_derivation(analyses, thorough, lang, words, word, structure, pos, morph):
    best = analyses(lang, words, word, thorough=thorough)[0]
    assert (best.structure, best.pos, best.morph) == (structure, pos, morph)


@pytest.mark.parametrize(
    ("lang", "words", "word", "lemma", "structure", "morph"),
    [
        ("de", "laden/VERB", "hochgeladen", "hochladen", "[hoch+lad]", "VerbForm=Part"),
        ("de", "holen/VERB", "abzuholen", "abholen", "[ab+hol]", "VerbForm=Inf"),
        ("de", "abholen/VERB", "abgeholt", "abholen", "[abholen]", "VerbForm=Part"),
        ("de", "ging<gehen/VERB/Tense=Past", "verging", "vergehen", "[ver+geh]", "Tense=Past"),
        ("nl", "maken/VERB", "opgemaakt", "opmaken", "[op+maken]", "VerbForm=Part"),
    ],
)
def test_inflection_inside_the_word(analyses, lang, words, word, lemma, structure, morph):
    best = next(h for h in analyses(lang, words, word) if h.pos == "VERB")
    assert (best.lemma, best.structure, best.morph) == (lemma, structure, morph)


def test_conversion(analyses):
    verb = next(h for h in analyses("en", "friend/NOUN", "friend") if h.pos == "VERB")
    assert (verb.structure, verb.base, verb.penalty) == ("[friend+0]", "friend", 2)


@pytest.mark.parametrize("thorough", [True, False])
@pytest.mark.parametrize("words", ["legen/VERB", "zerlegen/VERB", "zerlegbar/ADJ"])
def test_affixes_stack(analyses, words, thorough):
    best = analyses("de", words, "Unzerlegbarkeiten", thorough=thorough)[0]
    assert (best.lemma, best.morph) == ("unzerlegbarkeit", "Gender=Fem|Number=Plur")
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
def test_a_listed_word_outranks_its_splits(analyses, lang, words, word):
    whole, *splits = analyses(lang, words, word)
    assert (whole.structure, whole.penalty) == (f"[{word}]", 0)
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
def test_the_search_is_bounded(analyses, lexicon_of, lang, word):
    lexicon = lexicon_of("write/VERB Holz/NOUN")
    lookup, keys = lexicon.lookup, []
    lexicon.lookup = lambda key: keys.append(key) or lookup(key)
    found = analyses(lang, lexicon, word)
    assert len(keys) < 1000
    assert len(found) < 60
    assert all(h.penalty < 10 for h in found if h.source != "dummy")
