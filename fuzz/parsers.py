"""Every parser of the project, with sound files for the fuzzer and the property test to damage.

Where it is cheap, what was read is also used, since a fault may lie in wait until then.
"""

import gzip
import io
import json
import struct
import tempfile
import zipfile
import zlib
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np
import openpyxl

from spacy_defaulter import pack
from spacy_defaulter.analysis.cells import all_tags
from spacy_defaulter.analysis.choice import Weights
from spacy_defaulter.analysis.formation import Formation
from spacy_defaulter.analysis.formation.base_model import BASE_MODEL_FILE, BaseModel
from spacy_defaulter.analysis.morphology import Morphology
from spacy_defaulter.core.tagger import PLACES
from spacy_defaulter.defaulting.defaulter import Defaulter
from spacy_defaulter.defaulting.documents import batches
from spacy_defaulter.defaulting.tables import read_tables
from spacy_defaulter.defaulting.term_list import default_terms
from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.features.morph import format_morph, override, parse_morph
from spacy_defaulter.features.templates import Templates
from spacy_defaulter.features.unimorph import to_unimorph
from spacy_defaulter.features.upos import parse_upos
from spacy_defaulter.formats.conllu import format_conllu, is_conllu, read_conllu
from spacy_defaulter.formats.rows import read_columns, read_rows
from spacy_defaulter.formats.text import read_lines, read_text
from spacy_defaulter.formats.word_list import read_terms, read_word_list, read_words
from spacy_defaulter.grammar.grammar import Grammar
from spacy_defaulter.grammar.words import Word
from spacy_defaulter.guesser import Guesser
from spacy_defaulter.lexicon.endings import EndingsTable
from spacy_defaulter.lexicon.entries import read_entries
from spacy_defaulter.lexicon.lexicon import Lexicon
from spacy_defaulter.lexicon.listing import Listing
from spacy_defaulter.lexicon.patterns import parse_pattern
from spacy_defaulter.lexicon.word_lists import Usage, WordLists
from spacy_defaulter.pack import Pack
from spacy_defaulter.paradigms import Inflector, Paradigms
from spacy_defaulter.paradigms.examples import ExampleLearner, read_examples
from spacy_defaulter.paradigms.notation import parse_cells, parse_models
from spacy_defaulter.paradigms.rules import parse_rule
from spacy_defaulter.paradigms.selection import parse_request
from spacy_defaulter.paradigms.table import INDEX, ROOTS, Root, roots_file
from spacy_defaulter.ranking.network import Network
from spacy_defaulter.syntagms.entries import add_entries
from spacy_defaulter.syntagms.recogniser import Recogniser
from spacy_defaulter.training.corpus import prepare
from spacy_defaulter.training.derivations import read_derivations
from spacy_defaulter.transfer.freedict import FreeDict, parse_article
from spacy_defaulter.transfer.glossary import Glossary
from spacy_defaulter.transfer.pair import Pair
from spacy_defaulter.user import UserData

SAMPLES = Path(__file__).with_name("samples")
# fmt: off
#: What has a meaning in some format, or is known to upset readers.
SIGNS = [
    *(bytes([byte]) for byte in b'\t\n\r "\',;:#%_-+.=|/\\*<>()[]{}^$&!?~@019\0\x1a\xe9\xff'),
    *(text.encode() for text in (
        "\ufeff", "\u0301", "\xad", "\xa0", "\u2028", "\x85", "İ", "ß", "²", "٣", "“", "🙂",
        "=>", "\\1", "\\9", "\\g<", "(?P<", "(?i)", "{99999999999}", "\\ud800", "1e999", "nan",
        "null", "true", '""', "[]", "{}", "NIL", "TOP", "NULL", "EDGE", "lemma", "NOUN", "none",
    )),
]
# fmt: on
_WORDS = ("blorfheid", "onblorfbaar", "geblorft", "huizen", "Huis", "opgewerkt", "werkhuis", "a")
_PARADIGMS = ("paradigm-cells.txt", "paradigms.tsv", "paradigm-guesses.tsv")
ARRAY_FILES = (pack.WORD_LISTS, ROOTS, INDEX, pack.NETWORK, pack.WEIGHTS, BASE_MODEL_FILE)
_SENTENCE = [
    (Word("il", "il", "PRON"),),
    (Word("ne", "ne", "ADV"),),
    (Word("a", "avoir", "AUX", "Number=Sing|Tense=Pres"),),
    (Word("pas", "pas", "ADV", "Polarity=Neg"),),
    (Word("pris", "prendre", "VERB", "VerbForm=Part"),),
    (Word("froid", "froid", "NOUN"),),
]


class Parser(NamedTuple):
    read: Callable[[Path], object]
    samples: list[bytes]
    file_name: str = "damaged"

    def run(self, content: bytes, folder: Path) -> DefaulterError | None:
        """The error that the content gives, if any. No other exception may come out."""
        path = folder / self.file_name
        path.write_bytes(content)
        try:
            self.read(path)
        except DefaulterError as error:
            return error
        return None


def sample(name):
    return (SAMPLES / name).read_bytes()


def saved(name):
    """A sample as it is, and as other programs save it."""
    text = sample(name).decode()
    windows = text.replace("\n", "\r\n")
    return [text.encode(), windows.encode("cp1252"), windows.encode("utf-16")]


def workbook(name):
    book, content = openpyxl.Workbook(), io.BytesIO()
    for _, cells in read_rows(SAMPLES / name):
        book.active.append(cells)
    book.save(content)
    return content.getvalue()


def dictzip(text):
    """One chunk, as the header's extra field says."""
    packer = zlib.compressobj(wbits=-zlib.MAX_WBITS)
    chunk = packer.compress(text) + packer.flush()
    field = b"RA" + struct.pack("<5H", 8, 1, len(text), 1, len(chunk))
    header = b"\x1f\x8b\x08\x04\0\0\0\0\0\x03" + struct.pack("<H", len(field)) + field
    return header + chunk + struct.pack("<2I", zlib.crc32(text), len(text))


def each_line(parse):
    """For a parser of short texts, whose callers know the place."""

    def read(path):
        for number, line in read_lines(path):
            try:
                parse(line)
            except DefaulterError as error:
                raise error.at(path, number) from None

    return read


@cache
def dutch():
    return Pack.find("nl")


@cache
def tiny():
    return Pack.from_files(sample_pack())


@cache
def sample_pack():
    """The files of a tiny pack that has every part."""
    tables = ("vocabulary.tsv", "endings.tsv", "affixes.tsv", "affix-records.tsv", *_PARADIGMS)
    files = {name: sample(name) for name in tables}
    roots = {"werken": [Root("VERB", False, 0, "werken")], "huis": [Root("NOUN", False, 0, "huis")]}
    paradigms = Paradigms({**files, ROOTS: roots_file(roots)})
    listings = [
        Listing("huizen", "huis", "NOUN", "Number=Plur", "list"),
        Listing("huis", "huis", "NOUN", "Gender=Neut", "list"),
        Listing("geblorft", "blorfen", "VERB", "", "inferred"),
    ]
    lists = WordLists.build(listings, {"huis": Usage(5.0, 2, 77, 5, ("NOUN:2 x", "PROPN:1 x"))})
    tags = all_tags([("ADP", ""), ("NOUN", "Number=Plur")], paradigms)
    cues, draw = np.arange(2, 6, dtype=np.int32), np.random.default_rng(0).random
    layers = map(draw, (4, (2 * PLACES, 3), 3, (3, len(tags)), len(tags)))
    network = Network(cues, tags, np.arange(8, dtype=np.int8).reshape(4, 2), *layers, 1.0)
    weights = Weights(cues, draw(4))
    with tempfile.TemporaryDirectory() as folder:
        BaseModel(weights, cues, cues, ("e",)).write(Path(folder, BASE_MODEL_FILE))
        files |= pack.read_files(Path(folder)) | paradigms.indexed_files()
    for name, part in ((pack.WORD_LISTS, lists), (pack.NETWORK, network), (pack.WEIGHTS, weights)):
        files[name] = part.to_bytes()
    manifest = {"format": pack.FORMAT, "lang": "nl", "capitalised": ["PROPN"], "without": []}
    return {**files, pack.MANIFEST: json.dumps({**manifest, "files": list(files)}).encode()}


def whole_pack(path):
    """A pack that loads must work: an error after that is a finding."""
    pack.write_files({n: data for n, data in sample_pack().items() if n != path.name}, path.parent)
    loaded = Pack.load(path.parent)
    try:
        guess_with(Guesser(loaded))
    except DefaulterError as error:
        raise AssertionError(f"found too late: {error}") from error


def guess_with(guesser):
    guesser.ranker.in_context(_WORDS, [len(_WORDS)])
    for word in _WORDS:
        guesser.analyze(word), guesser.guess(word, every=True)
        for reading in guesser.guess(word):
            guesser.inflector.paradigm(reading["lemma"], reading["pos"])


def unzipped(name):
    """An archive's arrays end to end, where no checksum keeps damage from their readers."""
    with zipfile.ZipFile(io.BytesIO(sample_pack()[name])) as archive:
        return b"".join(map(archive.read, archive.namelist()))


def rezipped(path):
    names = zipfile.ZipFile(io.BytesIO(sample_pack()[path.name])).namelist()
    members = path.read_bytes().split(np.lib.format.MAGIC_PREFIX)[1:]
    with zipfile.ZipFile(path, "w") as archive:
        for name, member in zip(names, members, strict=False):
            archive.writestr(name, np.lib.format.MAGIC_PREFIX + member)
    whole_pack(path)


def beside(path, name, content):
    path.with_name(name).write_bytes(content)
    return path.with_name(name)


def conllu(path):
    is_conllu(path)
    for sentence in read_conllu(path, "nl"):
        prepare(sentence)
        format_conllu(sentence)


def entries(path):
    found = read_entries(path, "nl")
    inflector = Inflector(dutch().paradigms, dutch().lexicon, found)
    for entry in found:
        entry.to_json()
        inflector.entry_paradigm(entry)


def term_list(path):
    default_terms(tiny_defaulter(), read_terms(path, "nl"))


@cache
def tiny_defaulter():
    return Defaulter(Guesser(tiny()))


def document(path):
    list(batches([path], "nl", "text", tiny().lexicon))


def word_file(xml):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        archive.writestr(zipfile.ZipInfo("word/document.xml"), xml)
    return content.getvalue()


def word_xml(path):
    document(beside(path, "page.docx", word_file(path.read_bytes())))


def endings(path):
    table = EndingsTable.read(path, dutch().templates, "nl")
    guess_with(Guesser(tiny(), UserData(endings=table)))


def templates(path):
    definitions = Templates.read(path)
    for name in definitions.names:
        structure = definitions.structure_of(name)
        structure.values(), structure.shared(), structure.equations(), str(structure)


def analyze_with(rules):
    morphology = Morphology(tiny().tables._replace(formation=rules), tiny().weights.scorer())
    for word in _WORDS:
        morphology.analyze(word)


def inflect_with(paradigms):
    inflector = Inflector(paradigms, Lexicon())
    for lemma in ("werken", "opbellen", "zich wassen", "huis"):
        inflector.paradigm(lemma)


def paradigm_tables(path):
    for name in _PARADIGMS:
        if name != path.name:
            beside(path, name, sample(name))
    inflect_with(Paradigms.read(path.parent))


def cells(path):
    parse_cells(read_text(path), path)
    inflect_with(Paradigms.read(path.parent))


def models(path):
    categories = parse_cells(sample("paradigm-cells.txt").decode())
    for (lemma, pos), given in parse_models(read_text(path), categories, path).items():
        categories[pos].complete(lemma, given)


def affix_records(path):
    beside(path, "affixes.tsv", sample("affixes.tsv"))
    analyze_with(Formation.read(path.parent))


def syntagms(path):
    Recogniser(Grammar().read(read_text(path), path)).units(_SENTENCE)


def syntagm_entries(path):
    grammar = Grammar.load("xx")
    add_entries(grammar, read_entries(path), lambda: None)
    Recogniser(grammar).units(_SENTENCE)


def dictd(index):
    book = FreeDict(index)
    list(book), book.senses("huis")


def dictd_index(path):
    beside(path, "book.dict", sample("book.dict"))
    dictd(path)


def dictd_articles(path):
    dictd(beside(path, "book.index", sample("book.index")))


def unimorph_rows(path):
    ExampleLearner(read_examples(path, "nl")).inflect("blorfen", "V;PST")


def features(text):
    assert parse_morph(format_morph(parse_morph(text))) == parse_morph(text)
    override("Number=Sing", text)


def lemma_pattern(text):
    parse_pattern(text).apply("geblorft")


def table(read, name):
    return Parser(read, [sample(name)], name)


PARSERS = {
    "text": Parser(
        lambda path: read_text(path, "nl"),
        [*saved("words.csv"), gzip.compress(sample("words.csv"), mtime=0)],
    ),
    "known-words": Parser(lambda path: list(read_words(path)), [b"Een zin, zo'n zin van niks."]),
    "rows": Parser(
        lambda path: list(read_columns(path, "nl", [["pos"], ["word"]])), saved("words.csv")
    ),
    "word-list": Parser(lambda path: read_word_list(path, "nl"), saved("words.csv")),
    "term-list": table(term_list, "terms.txt"),
    "term-table": table(term_list, "terms.csv"),
    "term-sheet": table(entries, "terms.csv"),
    "workbook": Parser(read_word_list, [workbook("words.csv")]),
    "conllu": Parser(conllu, [sample("corpus.conllu"), sample("corpus.conllup")]),
    "entries": table(entries, "entries.jsonl"),
    "entries-sheet": table(entries, "entries.csv"),
    "documents": table(lambda path: list(batches([path], "nl", "text")), "documents.jsonl"),
    "html": table(document, "page.html"),
    "markdown": table(document, "page.md"),
    "pdf": table(document, "page.pdf"),
    "word": Parser(document, [word_file(sample("document.xml"))], "page.docx"),
    "word-xml": Parser(word_xml, [sample("document.xml")]),
    "typeset-text": Parser(
        document, ["Kop\nhui-\n\fKop\nzen en in-\nen ﬁets\xad\nen\fKop\na".encode()]
    ),
    "endings": Parser(endings, [sample("user-endings.tsv")]),
    "templates": table(templates, "templates.tpl"),
    "affix-rules": table(
        lambda path: analyze_with(Formation.from_templates(Templates.read(path))), "affixes.tpl"
    ),
    "defaulting-tables": table(lambda path: read_tables("xx", path), "defaulting.tpl"),
    "cells": table(cells, "paradigm-cells.txt"),
    "irregular-words": table(models, "paradigms.txt"),
    "syntagms": table(syntagms, "syntagms.txt"),
    "syntagm-entries": table(syntagm_entries, "syntagms.jsonl"),
    "transfer-pair": table(lambda path: Pair("xx", "yy", path), "pair.tpl"),
    "glossary": Parser(
        lambda path: Glossary(path, "nl", "fr"), [sample("glossary.tsv"), sample("entries.jsonl")]
    ),
    "dictd-index": table(dictd_index, "book.index"),
    "dictd-articles": Parser(
        dictd_articles, [sample("book.dict"), dictzip(sample("book.dict"))], "book.dict.dz"
    ),
    "freedict-article": table(lambda path: list(parse_article(read_text(path))), "book.dict"),
    "unimorph-rows": table(unimorph_rows, "unimorph.tsv"),
    "derivations": table(read_derivations, "derivations.tsv"),
    "features": Parser(each_line(features), [b"Case=Acc,Nom|Number[psor]=Sing\n_"]),
    "upos": Parser(each_line(parse_upos), [b"NOUN\nproper noun"]),
    "unimorph-tags": Parser(
        each_line(lambda text: to_unimorph(*parse_request(text))),
        [b"V;IND;PST;IPFV;NOM(3,SG)\nN;DAT/GEN;MASC+FEM;LGSPEC1\nPolarity=Pos|Tense=Pqp"],
    ),
    "lemma-pattern": Parser(each_line(lemma_pattern), ["ge*t>*en\n*ü*er>*u*\n*".encode()]),
    "paradigm-rule": Parser(
        each_line(lambda text: parse_rule(text).apply("Zingen")), [b"ge+(i>o)en>en\nen>t_op"]
    ),
    "pack-vocabulary": table(whole_pack, "vocabulary.tsv"),
    "pack-manifest": Parser(whole_pack, [sample_pack()[pack.MANIFEST]], pack.MANIFEST),
    **{f"pack-{name}": Parser(whole_pack, [sample_pack()[name]], name) for name in ARRAY_FILES},
    **{f"pack-{name}-arrays": Parser(rezipped, [unzipped(name)], name) for name in ARRAY_FILES},
    "pack-endings": table(EndingsTable.read_expanded, "endings.tsv"),
    "pack-affixes": table(lambda path: analyze_with(Formation.read(path.parent)), "affixes.tsv"),
    "pack-affix-records": table(affix_records, "affix-records.tsv"),
    "pack-paradigms": table(paradigm_tables, "paradigms.tsv"),
    "pack-paradigm-guesses": table(paradigm_tables, "paradigm-guesses.tsv"),
}
