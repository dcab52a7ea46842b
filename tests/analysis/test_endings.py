"""METAL's strip and match, on a miniature of its Dutch table."""

import pytest

from spacy_defaulter.analysis.analyzer import Analyzer
from spacy_defaulter.analysis.endings import UserEndings
from spacy_defaulter.analysis.formation import Formation
from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.features.templates import Templates
from spacy_defaulter.lexicon.endings import EndingsTable
from spacy_defaulter.lexicon.inflections import InflectionRow, Inflections
from spacy_defaulter.lexicon.lexicon import Lexicon
from spacy_defaulter.lexicon.listing import Listing, ListingTable
from spacy_defaulter.lexicon.patterns import parse_pattern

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
INFLECTIONS = Inflections(
    InflectionRow(parse_pattern(pattern).strip, parse_pattern(pattern), pos, morph, 10)
    for pattern, pos, morph in [
        ("*", "NOUN", "Number=Sing"),
        ("*en>*", "NOUN", "Number=Plur"),
        ("*s>*", "NOUN", "Number=Plur"),
        ("*e>*", "ADJ", "Definite=Def"),
        ("*le>*el", "ADJ", "Definite=Def"),
        ("*er>*", "ADJ", "Degree=Cmp"),
    ]
)
OPEN = "Gender=Com,Neut|Number=Plur,Sing"


@pytest.fixture
def read(tmp_path):
    def read(text):
        (tmp_path / "endings.tsv").write_text(text, encoding="utf-8")
        return EndingsTable.read(tmp_path / "endings.tsv", TEMPLATES, "nl")

    return read


@pytest.fixture
def analyzer(read):
    lexicon = Lexicon(ListingTable([Listing("kwaliteit", "kwaliteit", "NOUN", "Gender=Com")]))
    return Analyzer.from_tables(lexicon, INFLECTIONS, read(TABLE), Formation(), OPEN)


@pytest.mark.parametrize(("word", "readings"), [
    ("glorfiteit", ["glorfiteit NOUN Gender=Com|Number=Sing"]),  # the longest ending
    ("glorfeit", ["glorfeit ADV "]),
    ("glorfiteiten", ["glorfiteit NOUN Gender=Com|Number=Plur"]),
    ("glorleel", ["glorleel NOUN Gender=Neut|Number=Sing", "glorleel ADJ Degree=Pos"]),
    ("glorlele", ["glorleel ADJ Definite=Def|Degree=Pos"]),  # the suffix narrows the categories
    ("glorleels", ["glorleel NOUN Gender=Neut|Number=Plur"]),
    ("glordt", ["glorden VERB Tense=Pres"]),  # the ending of an inflected form
    ("glorfiteits", [f"glorfiteits NOUN {OPEN}"]),  # not in its inflection class
    ("glorf", [f"glorf NOUN {OPEN}"]),
])  # fmt: skip
def test_readings(analyzer, word, readings):
    assert [f"{h.lemma} {h.pos} {h.morph}" for h in analyzer.analyze(word)] == readings


def test_a_listed_stem_comes_before_an_ending(analyzer):
    found = [(h.source, h.penalty, h.structure, h.morph) for h in analyzer.analyze("kwaliteiten")]
    assert found == [
        ("lexicon", 0, "[kwaliteit]", "Gender=Com|Number=Plur"),
        ("ending", 12, "[*iteit]", "Gender=Com|Number=Plur"),
    ]


def test_suffixes_come_off_step_by_step(analyzer, read):
    source = UserEndings(read("lijk\tADJ,NOUN"), INFLECTIONS)
    [found] = source.hypotheses(analyzer.word("glorflijkere"))
    assert (found.lemma, found.pos) == ("glorflijk", "ADJ")
    assert found.morph == "Definite=Def|Degree=Cmp"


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
