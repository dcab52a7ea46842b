"""METAL's strip and match, with a miniature of its Dutch table."""

import pytest

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.features.morph import subsumes
from spacy_defaulter.features.templates import Templates
from spacy_defaulter.guesser import Guesser
from spacy_defaulter.lexicon.endings import EndingsTable
from spacy_defaulter.pack import Pack
from spacy_defaulter.user import UserData

TEMPLATES = Templates.parse("""
DE: (Gender=Com <class> = "-en").
(<pos> = ADJ) => (Degree=Pos).
""")
TABLE = """
eit\tADV
iteit\tNOUN\tDE
lijks\tADJ
leel\tNOUN\tDE !Gender=Neut\t-s
leel\tADJ
dt\tVERB\tTense=Pres\t_\t*t>*en
"""


@pytest.fixture
def read(tmp_path):
    def read(text):
        (tmp_path / "endings.tsv").write_text(text, encoding="utf-8")
        return EndingsTable.read(tmp_path / "endings.tsv", TEMPLATES, "nl")

    return read


@pytest.fixture(scope="module")
def dutch():
    return Pack.find("nl")


@pytest.mark.parametrize(("word", "readings"), [
    ("glorfiteit", ["glorfiteit NOUN Gender=Com|Number=Sing"]),  # the longest ending
    ("glorfeit", ["glorfeit ADV"]),
    ("glorfiteiten", ["glorfiteit NOUN Gender=Com|Number=Plur"]),
    ("glorleel", ["glorleel ADJ Degree=Pos", "glorleel NOUN Gender=Neut|Number=Sing"]),
    ("glorlele", ["glorleel ADJ Degree=Pos"]),  # the suffix narrows the categories
    ("glorleels", ["glorleel ADJ Degree=Pos", "glorleel NOUN Gender=Neut|Number=Plur"]),
    ("glorflijksere", ["glorflijks ADJ Degree=Cmp"]),  # two suffixes
    ("glordt", ["glorden VERB Tense=Pres"]),  # the ending of an inflected form
    ("glorfiteits", []),  # not in its inflection class
    ("glorf", []),
    ("kwaliteit", []),  # known
])  # fmt: skip
def test_readings(dutch, read, word, readings):
    found = Guesser(dutch, UserData(endings=read(TABLE))).dictated(word)
    assert len(found) == len(readings)
    for h, reading in zip(sorted(found, key=lambda h: h.pos), readings, strict=True):
        lemma, pos, *features = reading.split()
        assert (h.lemma, h.pos, subsumes("".join(features), h.morph)) == (lemma, pos, True)


def test_a_listed_stem_comes_before_an_ending(dutch):
    found = [(h.source, h.penalty, h.lemma) for h in Guesser(dutch).analyze("kwaliteiten")]
    assert found[0] == ("lexicon", 0, "kwaliteit")
    assert ("ending", 12, "kwaliteit") in found


def test_a_line_overrides_only_what_it_says(read):
    [line] = read("ing\tNOUN\tDE Number=Sing").overridden_by(read("ing\tNOUN\tGender=Neut"))
    assert (line.morph, line.inflection_class) == ("Gender=Neut|Number=Sing", "-en")


def test_a_share_may_have_a_decimal_comma(read):
    assert [line.share for line in read("ending;UPOS;share\ning;NOUN;0,25")] == [0.25]


@pytest.mark.parametrize(("line", "cause"), [
    ("ing", "an ending and a UPOS"),
    ("ing\tNAUN", "NAUN"),
    ("NOUN\ting\tDEE", "'ing' is not a part of speech"),
    ("ing\tNOUN\tGender", "Gender"),
    ("ing\tNOUN\tGender=Com Gender=Neut", "Gender"),
    ("ing\tVERB\t_\t_\ten", "no lemma pattern"),
    ("ing\tVERB\t_\t_\t*ping>*", "strips more"),
    ("-\tNOUN", "no ending"),
])  # fmt: skip
def test_malformed_line(read, line, cause):
    with pytest.raises(DefaulterError, match=f"endings.tsv:2: .*{cause}"):
        read(f"heid\tNOUN\n{line}\n")
