import struct
import zlib
from functools import cache

import pytest

from spacy_defaulter.guesser import Guesser
from spacy_defaulter.transfer import Transferer
from spacy_defaulter.transfer.dictionary import open_book
from spacy_defaulter.transfer.pair import Pair

DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"
guesser = cache(Guesser.load)
pair_of = cache(Pair)
LOADED = {}


@pytest.fixture
def glossary(tmp_path):
    """Writes a dictionary, given as `lent ADJ slow, danser VERB dance`."""

    def write(lines, name="dictionary.tsv"):
        rows = ("\t".join(line.split(None, 2)) for line in lines.split(","))
        (tmp_path / name).write_text("\n".join(rows) + "\n", "utf-8")
        return tmp_path / name

    return write


@pytest.fixture
def load(glossary):
    """A transferer on the bundled packs, which are loaded once."""

    def make(name, *dictionaries):
        if (name, dictionaries) not in LOADED:
            LOADED[name, dictionaries] = build(name, dictionaries)
        return LOADED[name, dictionaries]

    def build(name, dictionaries):
        source, target = name.split("-")
        pair = pair_of(source, target)
        paths = (glossary(d) if isinstance(d, str) else d for d in dictionaries)
        books = [open_book(path, pair) for path in paths]
        return Transferer(pair, guesser(source), guesser(target), books)

    return make


@pytest.fixture
def texts(load):
    return lambda pair, dictionary, word: [t.text for t in load(pair, dictionary).transfer(word)]


@pytest.fixture
def dictd(tmp_path):
    """Writes pairs of headword and article as a dictd database, and gives its index."""

    def write(articles, suffix=".dict.dz", pack=dictzip):
        data, lines = b"", []
        for headword, article in articles:
            lines.append(f"{headword}\t{base64(len(data))}\t{base64(len(article.encode()))}\n")
            data += article.encode()
        (tmp_path / f"mini{suffix}").write_bytes(pack(data))
        (tmp_path / "mini.index").write_text("".join(lines), "utf-8")
        return tmp_path / "mini.index"

    return write


def base64(number):
    return (base64(number // 64) if number >= 64 else "") + DIGITS[number % 64]


def dictzip(data, size=16):
    """The chunks are so small that articles, and some letters, lie across them."""
    packer = zlib.compressobj(wbits=-zlib.MAX_WBITS)
    chunks = [
        packer.compress(data[start : start + size]) + packer.flush(zlib.Z_FULL_FLUSH)
        for start in range(0, len(data), size)
    ]
    table = struct.pack(f"<HHH{len(chunks)}H", 1, size, len(chunks), *map(len, chunks))
    extra = b"RA" + struct.pack("<H", len(table)) + table
    header = b"\x1f\x8b\x08\x0c\0\0\0\0\0\x03" + struct.pack("<H", len(extra)) + extra + b"mini\0"
    trailer = packer.flush() + struct.pack("<II", zlib.crc32(data), len(data))
    return header + b"".join(chunks) + trailer
