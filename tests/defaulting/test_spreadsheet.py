import csv

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from spacy_defaulter.cli import main
from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.jsonl import dump_json
from spacy_defaulter.lexicon.entries import Entry, Form, read_entries, write_entries

FORMULAS = ["=1+1", "+a", "-ung", "@home"]
AWKWARD = [*FORMULAS, "'=a", "'s", "007", "TRUE", "null", "_", "#", "#tag", "# a", '"a"', "[1]"]
AWKWARD += [
    "a; b",
    "a | b",
    "a (B=C)",
    "sep=,",
    "_x0041_",
    "Lemma",
    "count",
    "a\xa0b",
    "#N/A",
    "```",
]
TEXT = st.sampled_from(AWKWARD) | st.text(max_size=6)
WORD = TEXT.filter(lambda text: text.strip() and not set(text) & set("\t\r\n\0"))
KEY = TEXT.filter(lambda text: text not in [*Entry.__slots__, "format"])
VALUE = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats(-1e30, 1e30) | TEXT,
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(TEXT, inner, max_size=2),
    max_leaves=3,
)
RECORD = st.fixed_dictionaries(
    {"lemma": WORD, "pos": st.just("NOUN")},
    optional={
        "base": st.none() | WORD,
        "words": st.lists(WORD, max_size=2),
        "features": st.sampled_from(["", "Case=Acc,Nom|Gender=Fem"]),
        "confidence": st.floats(0, 1),
        "force": st.booleans(),
        "forms": st.lists(
            st.fixed_dictionaries({"form": WORD, "morph": st.sampled_from(["", "A=B|C=D"])}),
            max_size=2,
        ),
        "examples": st.lists(TEXT, max_size=2),
        "alternatives": st.lists(st.dictionaries(TEXT, VALUE, max_size=2), max_size=1),
    },
)


@pytest.mark.parametrize("suffix", [".csv", ".tsv", ".xlsx"])
@settings(derandomize=True, deadline=None, max_examples=80, database=None)
@given(records=st.lists(RECORD, max_size=3), extra=st.dictionaries(KEY, VALUE, max_size=2))
def test_nothing_is_lost(tmp_path_factory, suffix, records, extra):
    path = tmp_path_factory.getbasetemp() / f"entries{suffix}"
    entries = [Entry.from_json(record | extra) for record in records]
    write_entries(entries, path)
    assert list(map(exactly, read_entries(path))) == list(map(exactly, entries))


def exactly(entry):
    return {key: dump_json(value) for key, value in entry.to_json().items()}


def test_formulas_stay_text(tmp_path):
    entries = [Entry(lemma, "X") for lemma in FORMULAS]
    write_entries(entries, tmp_path / "a.csv")
    with (tmp_path / "a.csv").open(encoding="utf-8-sig", newline="") as stream:
        assert [row["lemma"] for row in csv.DictReader(stream)] == [f"'{x}" for x in FORMULAS]
    write_entries(entries, tmp_path / "a.xlsx")
    cells = openpyxl.load_workbook(tmp_path / "a.xlsx").active["A"][1:]
    assert [(cell.value, cell.data_type) for cell in cells] == [(x, "s") for x in FORMULAS]


def test_a_sheet_as_german_excel_saves_it(tmp_path):
    text = (
        "Neue Wörter;;;;;\r\n"
        "Lemma;POS;Status;Confidence;Force;Forms\r\n"
        'Größe;noun;Proposed;0,93;WAHR;"Größe; Größen (Number=Plur)"\r\n'
        ";;;;;\r\n"
    )
    (tmp_path / "a.csv").write_bytes(text.encode("cp1252"))
    forms = [Form("Größe", ""), Form("Größen", "Number=Plur")]
    assert read_entries(tmp_path / "a.csv") == [
        Entry("Größe", "NOUN", status="proposed", confidence=0.93, force=True, forms=forms)
    ]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a,NOUN\nlemma,pos\n", ":1: .*columns lemma and pos"),
        ("lemma,pos,POS\n", ":1: two columns"),
        ("lemma,pos\na,X,note\n", ":2: column 3 .* no name"),
        ("lemma,pos,confidence\na,X,high\n", ":2: .*from 0 to 1"),
    ],
)
def test_bad_sheets(tmp_path, text, message):
    (tmp_path / "a.csv").write_text(text)
    with pytest.raises(DefaulterError, match=message):
        read_entries(tmp_path / "a.csv")


def test_other_sheets_of_a_workbook_are_not_overwritten(tmp_path):
    book = openpyxl.Workbook()
    book.create_sheet("Notes")
    book.save(tmp_path / "a.xlsx")
    with pytest.raises(DefaulterError, match="other sheets"):
        write_entries([], tmp_path / "a.xlsx")


@pytest.mark.parametrize("cell", ["1200", "1.200", "1,200", "1\xa0200"])
def test_a_count_may_group_its_thousands(tmp_path, cell):
    (tmp_path / "a.tsv").write_text(f"lemma\tpos\tcount\na\tX\t{cell}\n", encoding="utf-8")
    assert read_entries(tmp_path / "a.tsv")[0].extra == {"count": 1200}


def test_command(tmp_path, capsys):
    line = '{"lemma": "yeet", "pos": "VERB"}\n'
    (tmp_path / "a.jsonl").write_text(line)
    for arguments in ([tmp_path / "a.jsonl", "-o", tmp_path / "a.xlsx"], [tmp_path / "a.xlsx"]):
        with pytest.raises(SystemExit, match="0"):
            main(["convert", *map(str, arguments)])
    assert capsys.readouterr().out == line
