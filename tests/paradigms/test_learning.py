import pytest

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.lexicon.lexicon import Lexicon
from spacy_defaulter.lexicon.listing import CORPUS, Listing
from spacy_defaulter.paradigms import Inflector, Paradigms
from spacy_defaulter.paradigms.examples import Example, ExampleLearner
from spacy_defaulter.paradigms.notation import parse_cells
from spacy_defaulter.paradigms.rules import parse_rule
from spacy_defaulter.training.paradigms import learn_paradigms

TAGS = ("V;PST;SG", "V;PST;PL", "V.PTCP;PST")
VERBS = """
    machen,machte,machten,gemacht
    sagen,sagte,sagten,gesagt
    kaufen,kaufte,kauften,gekauft
    holen,holte,holten,geholt
    aufmachen,machte auf,machten auf,aufgemacht
    aufholen,holte auf,holten auf,aufgeholt
    verkaufen,verkaufte,verkauften,verkauft
    versagen,versagte,versagten,versagt
    singen,sang,sangen,gesungen
    ringen,rang,rangen,gerungen
    klingen,klang,klangen,geklungen
"""
TOKENS = [
    ("omena", "omena", "Case=Nom|Number=Sing"),
    ("omenoiden", "omena", "Case=Gen|Number=Plur"),
    ("omenien", "omena", "Case=Gen|Number=Plur"),
    ("omenienkin", "omena", "Case=Gen|Clitic=Kin|Number=Plur"),
    ("1990-luvun", "1990-luku", "Case=Gen|Number=Sing"),
    ("tv:n", "tv", "Case=Gen|Number=Sing"),
    ("किताबों", "किताब", "Case=Acc|Number=Plur"),
]


@pytest.fixture(scope="module")
def learner():
    rows = (line.strip().split(",") for line in VERBS.strip().splitlines())
    return ExampleLearner(
        Example(lemma, *cell) for lemma, *forms in rows for cell in zip(forms, TAGS, strict=True)
    )


@pytest.mark.parametrize(("lemma", "tags", "form"), [
    ("lachen", "V;PST;PL", "lachten"),
    ("lachen", "V.PTCP;PST", "gelacht"),
    ("verlachen", "V.PTCP;PST", "verlacht"),
    ("auflachen", "V;PST;SG", "lachte auf"),
    ("auflachen", "V.PTCP;PST", "aufgelacht"),
    ("springen", "V;PST;SG", "sprang"),
    ("lachen", "V;PST;PL;3", "lachten"),
])  # fmt: skip
def test_examples_alone_teach_inflection(learner, lemma, tags, form):
    assert learner.inflect(lemma, tags) == form


def test_a_treebank_alone_gives_paradigms():
    morphs = ("Case=Nom|Number=Sing", "Case=Ine|Number=Sing", "Case=Nom|Number=Plur")
    tables = ["talo talossa talot", "auto autossa autot", "kylä kylässä kylät", "pesä pesässä"]
    corpus = [
        Listing(form, table.split()[0], "NOUN", morph, CORPUS)
        for table in tables
        for form, morph in zip(table.split(), morphs, strict=False)
    ]
    corpus.append(Listing("kylässäni", "kylä", "NOUN", f"{morphs[1]}|Person[psor]=1", CORPUS))
    inflector = Inflector(learn_paradigms([], corpus, "fi"), Lexicon())
    forms = [form for form, _ in inflector.paradigm("pesä").forms]
    assert forms == ["pesä", "pesässä", "pesät", "pesässäni"]
    assert inflector.inflect("kello", "Case=Ine")[0].form == "kellossa"


@pytest.mark.parametrize(("form", "lemma", "morph"), TOKENS)
def test_a_treebanks_own_forms_are_generated(form, lemma, morph):
    corpus = [Listing(form, lemma, "NOUN", morph, CORPUS) for form, lemma, morph in TOKENS]
    inflector = Inflector(learn_paradigms([], corpus, ""), Lexicon())
    assert form in [found.form for found in inflector.inflect(lemma, morph, "NOUN")]


def test_a_paradigm_says_only_how_it_differs_from_its_parent(inflector):
    paradigms = inflector("de").paradigms
    assert paradigms.hierarchy["NOUN"]["Baum"].rules.keys() == {
        f"{case}.pl" for case in ("nom", "acc", "dat", "gen")
    }
    assert paradigms.paradigm("NOUN", "Baum").rules["gen.sg"] == (parse_rule(">s"),)


def test_paradigms_are_read_as_they_were_written(inflector, tmp_path):
    inflector("de").paradigms.write(tmp_path)
    read = Inflector(Paradigms.read(tmp_path), Lexicon())
    for lemma in ("Haus", "Zwurbelung", "ankommen"):
        assert read.paradigm(lemma) == inflector("de").paradigm(lemma)


@pytest.mark.parametrize(("line", "message"), [
    ("dual = lemma >a", "cells.txt:2: no `tag` line defines 'dual'"),
    ("pl = lemma s", "cells.txt:2: 's' is not a rewrite"),
    ("pl = lemma (>s", "cells.txt:2: malformed regular expression"),
    ("pl = sg >s", "NOUN has no cell sg"),
    ("pl = pl >s", "derive from each other"),
])  # fmt: skip
def test_a_bad_table_of_cells_is_explained(line, message):
    with pytest.raises(DefaulterError, match=message):
        parse_cells(f"category NOUN\n{line}", "cells.txt")
