import pytest
from spacy.tokens import Doc, DocBin
from spacy.vocab import Vocab

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.conllu import Contraction, Row, format_conllu, is_conllu, read_conllu
from spacy_defaulter.formats.corpus import corpus_files, read_corpus


def line(index, form, lemma="_", pos="_", morph="_", misc="_"):
    return f"{index}\t{form}\t{lemma}\t{pos}\t_\t{morph}\t_\t_\t_\t{misc}\n"


SENTENCE = (
    "# text = Geh zum!\n"
    + line(1, "Geh", "gehen", "VERB", "Mood=Imp|Number=Sing")
    + line("2-3", "zum", misc="SpaceAfter=No")
    + line(2, "zu", "zu", "ADP")
    + line(3, "dem")
    + line(4, "!", "!", "PUNCT")
    + "\n"
)


@pytest.fixture
def path(tmp_path):
    return tmp_path / "corpus.txt"


def test_round_trip(path):
    path.write_text(SENTENCE * 2)
    first, second = read_conllu(path)
    assert first.words[2] == Row("dem", "", "", "", False)
    assert (first.contractions, second.line) == ([Contraction(1, 3, "zum")], 8)
    assert format_conllu(first) == SENTENCE


@pytest.mark.parametrize(
    "text",
    [
        SENTENCE.rstrip(),
        SENTENCE.replace("\n", " \r\n"),
        SENTENCE.replace("\n", "\t\n"),
        SENTENCE.replace("\n\n", "\n" + "\t" * 9 + "\n"),
        SENTENCE.replace("Mood=Imp|Number=Sing", "Number=Sing|Mood=Imp").replace("VERB", "verb"),
        SENTENCE.replace("2-3", line("1.1", "du") + "2-3"),
    ],
)
def test_untidy_files(path, text):
    path.write_bytes(text.encode())
    assert [format_conllu(sentence) for sentence in read_conllu(path)] == [SENTENCE]


@pytest.mark.parametrize(
    ("second", "cause"),
    [
        ("2 b b X\n", "10 columns"),
        (line(2, "b", pos="NN"), "'NN' is not a part of speech"),
        (line(2, "b", morph="Plur"), "malformed feature"),
        (line(1, "b"), "empty line missing"),
        (line("5-6", "b"), "does not cover"),
        (line("2-3", "b"), "ends inside"),
        (line(2, ""), "form is empty"),
    ],
)
def test_malformed_lines(path, second, cause):
    path.write_text(line(1, "a") + second)
    with pytest.raises(DefaulterError, match=f"corpus.txt:2: .*{cause}"):
        list(read_conllu(path))


def test_labels_can_be_ignored(path):
    path.write_text(line(1, "a", "b", "NN", "Plur"))
    assert next(read_conllu(path, labels=False)).words == [Row("a")]


@pytest.mark.parametrize(
    ("text", "expected"), [(SENTENCE, True), ("# Title\n1 Einführung\n", False), ("", False)]
)
def test_recognised_by_content(path, text, expected):
    path.write_text(text, encoding="utf-16")
    assert is_conllu(path) is expected


def test_docbin(tmp_path):
    doc = Doc(
        Vocab(),
        words=["Mice", "\n", "Run"],
        spaces=[False] * 3,
        lemmas=["mouse", "\n", "run"],
        pos=["NOUN", "SPACE", "VERB"],
        morphs=["Number=Plur", "", ""],
        sent_starts=[True, False, True],
    )
    DocBin(docs=[doc]).to_disk(tmp_path / "a.spacy")
    assert [sentence.words for sentence in read_corpus(tmp_path / "a.spacy")] == [
        [Row("Mice", "mouse", "NOUN", "Number=Plur", True)],
        [Row("Run", "run", "VERB", "", False)],
    ]
    (tmp_path / "a.spacy").write_bytes(b"junk")
    with pytest.raises(DefaulterError, match="damaged"):
        list(read_corpus(tmp_path / "a.spacy"))


def test_folders_are_expanded(tmp_path):
    with pytest.raises(DefaulterError, match="the folder has no"):
        corpus_files([tmp_path])
    for name in ("b.spacy", "a.conllu.gz", "README", "._a.conllu"):
        (tmp_path / name).touch()
    assert [file.name for file in corpus_files([tmp_path])] == ["a.conllu.gz", "b.spacy"]
