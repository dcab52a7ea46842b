import pytest

from spacy_defaulter.analysis.formation import Formation
from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.features import Templates
from spacy_defaulter.training.derivations import (
    Derivation,
    is_held_out,
    learn_formation,
    read_derivations,
)

ITALIAN = [
    Derivation("bello", "bellezza", "ADJ", "NOUN", "-ezza"),
    Derivation("alto", "altezza", "ADJ", "NOUN", "-ezza"),
    Derivation("ricco", "ricchezza", "ADJ", "NOUN", "-ezza"),
    Derivation("dolce", "dolcezza", "ADJ", "NOUN", "-ezza"),
    Derivation("fare", "rifare", "VERB", "VERB", "ri-"),
    Derivation("dire", "ridire", "VERB", "VERB", "ri-"),
    Derivation("aprire", "riaprire", "VERB", "VERB", "ri-"),
]
WORDS = """bello/ADJ alto/ADJ ricco/ADJ dolce/ADJ giusto/ADJ stanco/ADJ leggere/VERB
bellezza/NOUN/Gender=Fem altezza/NOUN/Gender=Fem dolcezza/NOUN/Gender=Fem"""


@pytest.mark.parametrize(
    ("word", "structure", "pos", "morph"),
    [
        ("giustezza", "[giusto+ezza]", "NOUN", "Gender=Fem"),
        ("stanchezza", "[stanco+ezza]", "NOUN", "Gender=Fem"),
        ("rileggere", "[ri+leggere]", "VERB", ""),
        ("glorfezza", "[dummyadjective+ezza]", "NOUN", "Gender=Fem"),
    ],
)
def test_a_new_language_gets_rules(analyses, lexicon_of, tmp_path, word, structure, pos, morph):
    learn_formation(ITALIAN, lexicon_of(WORDS)).write(tmp_path)
    best = analyses("it", WORDS, word, formation=Formation.read(tmp_path))[0]
    assert (best.structure, best.pos, best.morph) == (structure, pos, morph)


def test_a_new_language_keeps_its_compounds(analyses, lexicon_of):
    formation = learn_formation(ITALIAN, lexicon_of(WORDS))
    found = analyses("it", "capo/NOUN stazione/NOUN", "capostazione", formation=formation)
    assert found[0].structure == "[capo+stazione]"


def test_a_given_rule_learns_a_spelling(rules, analyses, lexicon_of):
    rows = [Derivation("profound", "profundity", "", "", "-ity")] * 2
    words = "profound/ADJ rotound/ADJ"
    formation = learn_formation(rows, lexicon_of(words), rules("en"))
    best = analyses("en", words, "rotundity", formation=formation)[0]
    assert (best.structure, best.semantics) == ("[rotound+ity]", "property")


@pytest.mark.parametrize("ending", ["o", "a"])
def test_the_reliable_adjustment_comes_first(rules, analyses, lexicon_of, ending):
    roots = ["libr", "cart", "barc", "puert", "cest"]
    words = " ".join(f"{root}{vowel}/NOUN" for root in [*roots, "frut"] for vowel in "oa")
    rows = [Derivation(root + ending, f"{root}ero", "NOUN", "NOUN", "-ero") for root in roots]
    formation = learn_formation(rows, lexicon_of(words), rules("es"))
    assert analyses("es", words, "frutero", formation=formation)[0].base == f"frut{ending}"


def test_reading_derivations(tmp_path):
    path = tmp_path / "derivations.tsv"
    path.write_text("lesen\tlesbar\tV:ADJ\t-bar\nvier\tvierfach\tU:ADJ\t-fach\n")
    assert read_derivations(path) == [
        ("lesen", "lesbar", "VERB", "ADJ", "-bar"),
        ("vier", "vierfach", "", "ADJ", "-fach"),
    ]


def test_reading_segmentations(tmp_path):
    path = tmp_path / "segments.tsv"
    rows = ["unkind\tun @@kind\t010", "unfair\tun @@fair\t010", "cowpat\tcow @@pat\t001"]
    path.write_text("\n".join([*rows, "fairly\tfair @@ly\t010"]))
    found = [(row.base, row.affix) for row in read_derivations(path)]
    assert found == [("kind", "un-"), ("fair", "un-"), ("fair", "-ly")]


@pytest.mark.parametrize(
    "row", ["lesen\tlesbar", "\tlesbar\tV:ADJ\t-bar", "lesen\tlesbar\tV:WORD\t-bar"]
)
def test_a_malformed_derivation_names_its_line(tmp_path, row):
    path = tmp_path / "derivations.tsv"
    path.write_text(f"gut\tungut\tADJ:ADJ\tun-\n{row}\n")
    with pytest.raises(DefaulterError, match=r"derivations\.tsv:2: "):
        read_derivations(path)


def test_a_fifth_is_set_aside():
    assert 1800 < sum(is_held_out(f"word{n}") for n in range(10_000)) < 2200


def test_an_override_keeps_the_records_unless_it_changes_what_they_count(lexicon_of):
    learned = learn_formation(ITALIAN, lexicon_of(WORDS))
    name = "-ezza/learned_noun"
    kept = learned.overlay(Templates.parse(f"{name} = (<pos> = NOUN <penalty> = 2). cow = NIL."))
    assert kept.records == learned.records
    changed = learned.overlay(Templates.parse(f'{name} = (<spelling usual> = "a>").'))
    assert name not in changed.records
