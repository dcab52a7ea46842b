"""Rules as data: their files, a user's overrides, and their errors."""

import pytest

from spacy_defaulter.analysis.formation import Formation
from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.features import Templates


@pytest.mark.parametrize("lang", ["de", "en", "es", "fr", "nl", "ro"])
def test_rules_survive_a_pack(rules, tmp_path, lang):
    rules(lang).write(tmp_path)
    read = Formation.read(tmp_path).affixes
    assert len(read) >= 80
    assert {n: a.values for n, a in read.items()} == {
        n: a.values for n, a in rules(lang).affixes.items()
    }


def test_no_table_means_no_rules(rules, tmp_path):
    assert not rules("fi").affixes
    assert not Formation.read(tmp_path).affixes


def test_a_table_may_leave_columns_out(analyses, tmp_path):
    (tmp_path / "affixes.tsv").write_text("affix\tpos\tbase pos\n-oid\tADJ\tNOUN\n")
    best = analyses("en", "plant/NOUN", "plantoid", formation=Formation.read(tmp_path))[0]
    assert (best.structure, best.pos) == ("[plant+oid]", "ADJ")


def test_a_user_overrides_one_path_and_keeps_the_rest(rules, analyses):
    changed = rules("de").overlay(Templates.parse("-keit = (<morph Gender> = Neut <penalty> = 3)."))
    best = analyses("de", "lesbar/ADJ", "Lesbarkeit", formation=changed)[0]
    assert (best.morph, best.penalty, best.semantics) == ("Gender=Neut", 3, "property")
    assert rules("de").affixes["-keit"].morph == "Gender=Fem"


def test_a_user_adds_an_affix_with_shared_templates(rules, analyses, tmp_path):
    path = tmp_path / "mine.tpl"
    path.write_text("-tastic = (PROPERTY_ADJECTIVE <base pos> = NOUN).\n")
    best = analyses("en", "cake/NOUN", "caketastic", formation=rules("en").overlay_file(path))[0]
    assert (best.structure, best.pos, best.semantics) == ("[cake+tastic]", "ADJ", "property")


@pytest.mark.parametrize(
    ("rule", "cause"),
    [
        ("-x = (<pos> = NOUN).", "needs <base pos>"),
        ("-x = (<base pos> = THING).", "not a part of speech"),
        ("-x = (<base pos> = ADJ <colour> = red).", "no path <colour>"),
        ("-x = (<base pos> = ADJ <penalty> = 10).", "whole number below 10"),
        ("-x = (<base pos> = ADJ <semantics> = a,b).", "one value"),
        ("-x = (<base pos> = ADJ <related> = maybe).", "use one of yes, no"),
        ("-x = (<base pos> = ADJ <spelling also> = y).", "not a spelling adjustment"),
        ('-x = (<base pos> = ADJ <spelling stem> = "a>").', "letters on both sides"),
        ("-x- = (<base pos> = VERB).", "infix needs"),
        ("a-b-c = (<base pos> = ADJ).", "write an affix as"),
    ],
)
def test_a_malformed_rule_names_its_file_and_line(rule, cause):
    with pytest.raises(DefaulterError, match=rf"^mine\.tpl:2: .*{cause}"):
        Formation.from_templates(Templates.parse(f"# Mine\n{rule}\n", "mine.tpl"))


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("affixes.tsv", "affix\tbase pos\n-x\tTHING\n", "2: -x: 'THING' is not"),
        ("affixes.tsv", "affix\tbase pos\n-x\tADJ\n-x\tNOUN\n", "3: -x has a line already"),
        ("affixes.tsv", "-x\tADJ\n", "1: the first line"),
        ("affix-records.tsv", "affix\tspelling\treliability\ttrust\n-x\t>\t0\t1\n", "2: reliab"),
        ("affix-records.tsv", "affix\tspelling\treliability\ttrust\n-x\t>\tsure\n", "2: reliab"),
    ],
)
def test_a_malformed_table_names_its_file_and_line(tmp_path, name, text, cause):
    (tmp_path / name).write_text(text)
    with pytest.raises(DefaulterError, match=f"{name}:{cause}"):
        Formation.read(tmp_path)
