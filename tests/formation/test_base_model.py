"""A language in which only the last letter of a root tells which of two listed bases is right."""

from itertools import product

import pytest

from spacy_defaulter.analysis.formation import Formation
from spacy_defaulter.analysis.formation.base_model import BASE_MODEL_FILE
from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.features import Templates
from spacy_defaulter.training.base_learning import learn_base_model
from spacy_defaulter.training.derivations import Derivation, learn_formation

ROOTS = ["".join(letters) for letters in product("bdfgklmn", "aeiou", "lmnrs", "aeiou", "tp")]
ROWS = [
    Derivation(root + "er", root + "erie", "VERB", "NOUN", "-erie")
    if root.endswith("t")
    else Derivation(root + "e", root + "erie", "NOUN", "NOUN", "-erie")
    for root in ROOTS
]


def family(*roots):
    return " ".join(f"{root}e/NOUN {root}er/VERB" for root in roots)


@pytest.fixture(scope="module")
def folder(tmp_path_factory, lexicon_of):
    lexicon = lexicon_of(family(*ROOTS))
    formation = learn_formation(ROWS, lexicon)
    formation.base_model = learn_base_model(ROWS, lexicon, formation)
    folder = tmp_path_factory.mktemp("pack")
    formation.write(folder)
    return folder


def bases(found):
    return list(dict.fromkeys(h.base for h in found if h.base))


@pytest.mark.parametrize(
    ("root", "expected"), [("zorat", ["zorater", "zorate"]), ("zorap", ["zorape", "zoraper"])]
)
def test_the_learned_base_leads_and_its_rival_follows(analyses, folder, root, expected):
    words = f"{family(root)} {root}erie/NOUN"
    found = analyses("xx", words, f"{root}erie", formation=Formation.read(folder))
    assert bases(found)[:2] == expected


@pytest.mark.parametrize(("word", "base"), [("zoraterie", "zorater"), ("zoraperie", "zorape")])
def test_an_unlisted_base_is_reconstructed_as_learned(analyses, folder, word, base):
    best = analyses("xx", "", word, formation=Formation.read(folder))[0]
    assert (best.base, best.source, best.penalty) == (base, "dummy", 10)


@pytest.mark.parametrize(("root", "base"), [("zorat", "zorater"), ("zorap", "zorape")])
def test_the_quick_search_has_the_same_model(analyses, folder, root, base):
    formation = Formation.read(folder)
    found = analyses("xx", family(root), f"{root}erie", formation=formation, thorough=False)
    assert found[0].base == base


def test_a_users_penalty_outranks_the_model(analyses, folder):
    rule = '-rie = (<base pos> = NOUN <pos> = NOUN).\n"-erie/learned_noun" = (<penalty> = 3).'
    formation = Formation.read(folder).overlay(Templates.parse(rule))
    best = analyses("xx", family("zorat"), "zoraterie", formation=formation)[0]
    assert (best.structure, best.penalty) == ("[zorate+rie]", 1)


def test_a_short_list_gives_no_model(lexicon_of):
    lexicon = lexicon_of(family(*ROOTS[:20]))
    assert learn_base_model(ROWS[:20], lexicon, learn_formation(ROWS[:20], lexicon)) is None


def test_a_truncated_model_names_its_file(folder, tmp_path):
    (tmp_path / BASE_MODEL_FILE).write_bytes((folder / BASE_MODEL_FILE).read_bytes()[:100])
    with pytest.raises(DefaulterError, match=rf"{BASE_MODEL_FILE}.*damaged"):
        Formation.read(tmp_path)
