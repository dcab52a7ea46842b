import codecs
import gzip
import io
import unicodedata

import pytest

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats import text
from spacy_defaulter.formats.encoding import VARIABLE, set_encoding
from spacy_defaulter.formats.text import read_lines, read_text

CLEAN = "Größe\n\nÜbel\n"


@pytest.fixture
def saved(tmp_path, monkeypatch):
    monkeypatch.setenv(VARIABLE, "")

    def save(content):
        path = tmp_path / "file.txt"
        path.write_bytes(content)
        return path

    return save


@pytest.mark.parametrize(
    "content",
    [
        *(CLEAN.encode(name) for name in ("utf-8", "utf-8-sig", "utf-16", "utf-32")),
        *(CLEAN.encode(name) for name in ("utf-16-le", "utf-16-be", "cp1252", "cp850")),
        CLEAN.encode("mac-roman"),
        *(CLEAN.replace("\n", end).encode() for end in ("\r\n", "\r", "\r\r\n")),
        unicodedata.normalize("NFD", CLEAN).encode(),
        gzip.compress(CLEAN.encode("utf-16"), mtime=0),
        "\ufeffGröße\n\n\ufeffÜbel\n\x1a".encode(),
    ],
)
def test_a_file_reads_the_same_however_it_was_saved(saved, content):
    assert read_text(saved(content), "de") == CLEAN
    assert list(read_lines(saved(content), "de")) == [(1, "Größe"), (2, ""), (3, "Übel")]


@pytest.mark.parametrize(
    ("lang", "words", "encoding"),
    [
        ("fr", "œuvre crème été", "cp1252"),
        ("fr", "l’été à Noël", "cp1252"),
        ("fr", "chat chien café", "cp1252"),
        ("fr", "œuvre crème été", "iso8859-15"),
        ("es", "niño ¿qué? pingüino", "cp1252"),
        ("nl", "ideeën ruïne huis", "cp1252"),
        ("de", "„Fuß“ Haus Maus", "cp1252"),
        ("de", "Señor Haus Maus", "cp1252"),
        ("en", "don’t — £5", "cp1252"),
        ("ro", "ţară înţeles şarpe", "cp1250"),
        ("ro", "casă pom om", "cp1250"),
        ("pl", "żółć ręka mąż", "cp1250"),
        ("ru", "дом кошка ёж", "cp1251"),
        ("ru", "дом кошка ёж", "utf-16-le"),
        (None, "Größe Übel Haus", "cp1252"),
        (None, "niño canción árbol", "cp1252"),
    ],
)
def test_three_words_tell_the_encoding(saved, lang, words, encoding):
    assert read_text(saved(words.encode(encoding)), lang) == words


def test_an_ambiguous_file_names_the_option_that_settles_it(saved):
    path = saved("pom\ncasă\n".encode("cp1250"))
    with pytest.raises(DefaulterError, match=r"file.txt:2: .*'casã'.*'casă'.*--encoding"):
        read_text(path)
    set_encoding("windows-1250")
    set_encoding(None)
    assert read_text(path) == "pom\ncasă\n"
    assert read_text(saved(CLEAN.encode())) == CLEAN


@pytest.mark.parametrize("name", ["klingon", "hex"])
def test_unknown_encoding(name):
    with pytest.raises(DefaulterError, match="unknown encoding"):
        set_encoding(name)


def test_running_text_is_not_changed(saved):
    written = "cafe\u0301\u2028a\x85b\fc\xadd"
    assert list(read_lines(saved(written.encode()), normalize=False)) == [(1, written)]


@pytest.mark.parametrize("size", range(8, 16))
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "cp1252"])
def test_chunks_may_end_anywhere(saved, monkeypatch, size, encoding):
    monkeypatch.setattr(text, "_CHUNK_SIZE", size)
    lines = ["plain words first", "", "", "Größe", "süß"] * 3
    path = saved("\r\n".join(lines).encode(encoding))
    assert list(read_lines(path, "de")) == list(enumerate(lines, 1))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01", "binary file"),
        (b"one\ntwo\0\nthree\n", ":2: .*zero byte"),
        ("привет кошка собака".encode("cp1251"), "привет.*--encoding"),
        (b"%PDF-1.7\n", "PDF"),
        (gzip.compress(b"word\n" * 99, mtime=0)[:-9], "cut short"),
        ("Größe\nHaus\n".encode() + "Übel\n".encode("cp1252"), ":3: .*mixes encodings"),
        (codecs.BOM_UTF16_LE + b"a\0\n\0b", ":2: .*utf-16"),
        (b"short\n" + b"x" * 200, ":2: .*longer than 100"),
    ],
)
def test_refusals(saved, monkeypatch, content, message):
    monkeypatch.setattr(text, "MAX_LINE_LENGTH", 100)
    monkeypatch.setattr(text, "_CHUNK_SIZE", 64)
    with pytest.raises(DefaulterError, match=message):
        read_text(saved(content), "de")


def test_missing_file_and_folder(tmp_path):
    with pytest.raises(DefaulterError, match="gone: no such file"):
        read_text(tmp_path / "gone")
    with pytest.raises(DefaulterError, match="is a folder"):
        read_text(tmp_path)


def test_standard_input_can_be_looked_into_and_then_read(monkeypatch):
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(CLEAN.encode("utf-16"))))
    assert text.first_lines("-") == text.first_lines("-") == ["Größe", "Übel"]
    assert read_text("-") == CLEAN
