import openpyxl
import pytest

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.rows import read_columns, read_rows
from spacy_defaulter.formats.word_list import read_word_list, read_words


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("ung\tNOUN\tCase=Acc,Nom", [["ung", "NOUN", "Case=Acc,Nom"]]),
        ("ung;NOUN;Case=Acc,Dat,Gen,Nom", [["ung", "NOUN", "Case=Acc,Dat,Gen,Nom"]]),
        ('ung,NOUN,"Case=Acc,Nom"', [["ung", "NOUN", "Case=Acc,Nom"]]),
        ("go,,V;IND;PRS;3", [["go", "", "V;IND;PRS;3"]]),
        ("lemma,pos\na; b,X", [["lemma", "pos"], ["a; b", "X"]]),
        ("a, b\tNOUN", [["a, b", "NOUN"]]),
        (' a\xa0; "b ""c""" ;;\n;;\n', [["a", 'b "c"']]),
        ("sep=|\na|b,c", [["a", "b,c"]]),
        ('# one, two\n#off\n"# quoted, too"\na;b', [["a", "b"]]),
        ('a,"two\nlines",b\nc,d', [["a", "two\nlines", "b"], ["c", "d"]]),
        ('"\t"\tPUNCT\n"a\tX\nb"\tX', [['"', '"', "PUNCT"], ['"a', "X"], ['b"', "X"]]),
        ("a,X\nb\tc,X\nd,X", [["a", "X"], ["b\tc", "X"], ["d", "X"]]),
        ("a, b\tX\nc\nd, e", [["a, b", "X"], ["c"], ["d, e"]]),
        ("1,2-dichloroethane\nwater", [["1,2-dichloroethane"], ["water"]]),
        ("a\n" * 1500 + "b,NOUN", [["a"]] * 1500 + [["b", "NOUN"]]),
    ],
    ids=lambda value: str(value)[:20],
)
def test_cells(tmp_path, text, rows):
    (tmp_path / "table").write_text(text, "utf-8")
    assert [cells for _, cells in read_rows(tmp_path / "table")] == rows


@pytest.mark.parametrize(
    ("text", "first"),
    [
        ("Ending\tPOS\nung\tNOUN", (2, ["ung", "NOUN"])),
        ("My endings\n\nending,pos,remark\nung,NOUN", (4, ["ung", "NOUN"])),
        ("My endings\nung,NOUN", (2, ["ung", "NOUN"])),
        ("ending\tNOUN\nung\tNOUN", (1, ["ending", "NOUN"])),
        ("ung\nheit\tNOUN", (1, ["ung"])),
    ],
)
def test_a_header_is_skipped_and_data_is_not(tmp_path, text, first):
    (tmp_path / "table").write_text(text, "utf-8")
    assert next(read_columns(tmp_path / "table", "de", [["ending"], ["pos"]])) == first


def test_workbook(tmp_path):
    book = openpyxl.Workbook()
    for row in (["Glossary"], [], [None, "Word", "POS"], [None, " Größe ", "noun"], [None, 747]):
        book.active.append(row)
    book.save(tmp_path / "words.xlsx")
    assert read_word_list(tmp_path / "words.xlsx", "de") == [("Größe", "NOUN"), ("747", None)]


def test_damaged_workbook(tmp_path):
    (tmp_path / "words.xlsx").write_bytes(b"PK\x03\x04 and no more")
    with pytest.raises(DefaulterError, match="not a readable"):
        list(read_rows(tmp_path / "words.xlsx"))


@pytest.mark.parametrize(
    ("lang", "text", "words"),
    [
        ("de", "Haus\tnoun\nlaufen", [("Haus", "NOUN"), ("laufen", None)]),
        ("de", "Haus NOUN\nMaus\t12", [("Haus", "NOUN"), ("Maus", None)]),
        ("de", "NOUN\tHaus", [("Haus", "NOUN")]),
        ("de", "pos,count,word\nnoun,3,Haus", [("Haus", "NOUN")]),
        ("de", "word,note\nHaus,checked", [("Haus", None)]),
        ("de", "word\nHaus", [("Haus", None)]),
        ("de", "Wort;Wortart\nHaus;NOUN", [("Haus", "NOUN")]),
        ("de", "Wort\nHaus", [("Wort", None), ("Haus", None)]),
        ("en", "word\nhouse", [("word", None), ("house", None)]),
        ("en", "word,noun\ntag,verb", [("word", "NOUN"), ("tag", "VERB")]),
        ("en", "Terms of March 2024\nhouse", [("house", None)]),
        ("en", "New terms\n\nhouse\nmouse", [("house", None), ("mouse", None)]),
        ("en", "New York\nhouse", [("New York", None), ("house", None)]),
        ("en", "# tags\n#metoo\nproper noun", [("#metoo", None), ("proper noun", None)]),
        ("fr", "pomme de terre\nchat\tNOUN", [("pomme de terre", None), ("chat", "NOUN")]),
        ("fr", "", []),
    ],
)
def test_word_list(tmp_path, lang, text, words):
    (tmp_path / "words").write_text(text, encoding="utf-8")
    assert read_word_list(tmp_path / "words", lang) == words


def test_a_skipped_title_is_reported(tmp_path, caplog):
    (tmp_path / "words").write_text("Glossary\nword\tpos\nhouse\n")
    assert read_word_list(tmp_path / "words") == [("house", None)]
    assert "words:1: skipped as a title: Glossary" in caplog.text


@pytest.mark.parametrize(("line", "cause"), [("b\tNOON", "NOON"), ("\tNOUN", "is empty")])
def test_bad_word_list(tmp_path, line, cause):
    (tmp_path / "words").write_text(f"a\tNOUN\n{line}\n")
    with pytest.raises(DefaulterError, match=f"words:2: .*{cause}"):
        read_word_list(tmp_path / "words")


def test_a_tab_is_no_part_of_a_word(tmp_path):
    (tmp_path / "words").write_text("sep=,\nhouse\tNOUN\n")
    with pytest.raises(DefaulterError, match=r"words:2: .*a tab"):
        read_word_list(tmp_path / "words")


@pytest.mark.parametrize(("text", "words"), [
    ("ice cream,NOUN\nblorf,VERB", "ice cream blorf"),
    ("Yes, blorf it.\nNo, never!", "Yes blorf it No never"),
    ("so,\xa0they\xa0blorf\xa0it\xa0all", "so they blorf it all"),
])  # fmt: skip
def test_known_words_come_from_a_list_or_from_prose(tmp_path, text, words):
    (tmp_path / "known").write_text(text, "utf-8")
    assert set(read_words(tmp_path / "known")) == set(words.split())


COLUMNS = (("lemma",), ("form", "inflected form"), ("tags",))


@pytest.mark.parametrize(
    "text",
    [
        "go\twent\tPST\n",
        "Lemma\tInflected_form\tTags\ngo\twent\tPST\n",
        "lemma\tform\tanalysis\ngo\twent\tPST\n",
        "tags,lemma,form\nPST,go,went\n",
        "id,lemma,form,tags,note\n1,go,went,PST,irregular\n",
    ],
)
def test_a_header_gives_the_order_of_the_columns(tmp_path, text):
    path = tmp_path / "rows.txt"
    path.write_text(text)
    assert [cells for _, cells in read_columns(path, "en", COLUMNS)] == [["go", "went", "PST"]]
