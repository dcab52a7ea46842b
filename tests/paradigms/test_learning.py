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
PATIENT = "a NOUN patient patiente:Gender=Fem|Number=Sing patient:Gender=Masc|Number=Sing"
OXEN = "a NOUN ox oxes:Number=Plur, b NOUN ox oxen:Number=Plur"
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


@pytest.mark.parametrize(("lang", "lemma", "pos", "features", "forms"), [
    ("nl", "bal", "NOUN", "Degree=Dim", ["balletje", "balletjes"]),
    ("nl", "bal", "NOUN", "Number=Plur", ["ballen", "balletjes"]),
    ("nl", "klein", "ADJ", "Case=Par|Degree=Pos", ["kleins"]),
    ("de", "Beamte", "NOUN", "Case=Nom|Number=Sing", ["Beamte", "Beamter"]),
    ("de", "Beamter", "NOUN", "Case=Nom|Number=Sing", ["Beamter", "Beamte"]),
    ("en", "physics", "NOUN", "Number=Ptan", ["physics"]),
    ("es", "primero", "ADJ", "Gender=Masc|Number=Sing", ["primero", "primer"]),
    ("ro", "lucra", "VERB", "VerbForm=Ger", ["lucrând", "lucrându"]),
])  # fmt: skip
def test_a_treebanks_rarer_forms_follow_the_usual_one(inflector, lang, lemma, pos, features, forms):
    assert [form for form, _ in inflector(lang).inflect(lemma, features, pos)] == forms


def test_a_diminutive_does_not_stand_in_for_its_base(inflector):
    assert inflector("nl").inflect_as("blorf", "NOUN", "Gender=Neut", "Number=Sing") == "blorf"


def test_a_cell_may_have_no_form(inflector):
    with pytest.raises(DefaulterError, match="Number=Ptan"):
        inflector("en").inflect("cat", "Number=Ptan", "NOUN")


@pytest.mark.parametrize(("name", "genitive"), [("Blorf", "Blorfs"), ("Klaus", "Klaus'")])
def test_names_have_paradigms_but_no_roots(inflector, name, genitive):
    table = inflector("de").paradigm(name, "PROPN")
    assert table.name in inflector("de").paradigms.hierarchy["PROPN"]
    assert table.nearest("Case=Gen") == genitive
    assert not inflector("de").paradigms.roots("anna")


@pytest.mark.parametrize(("lang", "rows", "lemma", "features", "form"), [
    # A feminine that is filed under its masculine is no model for new feminine nouns.
    ("fr", PATIENT, "patient", "Gender=Fem|Number=Plur", "patientes"),
    ("fr", PATIENT, "patient", "Number=Sing", "patient"),
    ("fr", PATIENT, "blorfent", "Gender=Fem|Number=Plur", "blorfents"),
    ("fr", "a NOUN vélocipède vélos:Number=Plur", "vélocipède", "Number=Plur", "vélocipèdes"),
    # A label without a number stands for both.
    ("fr", "a VERB occire occis:Gender=Masc|VerbForm=Part", "occire", "V.PTCP;PST", "occis"),
    # A third source decides between two lists.
    ("en", OXEN, "ox", "N;PL", "oxes"),
    ("en", f"{OXEN}, c _ ox oxen", "ox", "N;PL", "oxen"),
    ("ro", "a NOUN scor scoruri:Definite=Ind|Gender=Fem|Number=Plur", "scor", "N;PL", "scoruri"),
    ("ro", "unimorph NOUN tren trenule:Definite=Ind|Number=Plur", "tren", "N;PL", "trenuri"),
])  # fmt: skip
def test_what_a_list_teaches(lang, rows, lemma, features, form):
    listings = [
        Listing(text, word, pos.strip("_"), morph, origin)
        for origin, pos, word, *forms in map(str.split, rows.split(", "))
        for text, _, morph in (labelled.partition(":") for labelled in forms)
    ]
    inflector = Inflector(learn_paradigms(listings, [], lang), Lexicon())
    assert inflector.inflect(lemma, features, listings[0].pos)[0].form == form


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
