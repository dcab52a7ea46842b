"""CoNLL-U, the format of the Universal Dependencies treebanks."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.labels import clean_morph, clean_pos
from spacy_defaulter.formats.source import StrPath
from spacy_defaulter.formats.text import first_lines, read_lines

SUFFIXES = (".conllu", ".conllu.gz")
_COLUMNS = ("ID", "FORM", "LEMMA", "UPOS", "XPOS", "FEATS", "HEAD", "DEPREL", "DEPS", "MISC")
# CoNLL-U Plus names its columns, which may be any, in this comment.
_DECLARATION = re.compile(r"#\s*global\.columns\s*=(.*)")
_OTHER_ID = re.compile(r"([0-9]{1,9})([-.])([0-9]{1,9})")
_BREAKS = re.compile(r"[\t\r\n]")
_SPACY_CATEGORIES = {"SPACE": "X", "EOL": "X", "CONJ": "CCONJ"}


class Row(NamedTuple):
    """A word. A label that is not given is the empty string."""

    form: str
    lemma: str = ""
    pos: str = ""
    morph: str = ""
    space_after: bool = True


class Contraction(NamedTuple):
    """A multi-word token: `form` is how `words[start:end]` are written.

    Whether a space follows it is the `space_after` of its last word.
    """

    start: int
    end: int
    form: str


@dataclass
class Sentence:
    """`comments` are whole lines, with their `#`; `line` is where the sentence starts."""

    words: list[Row] = field(default_factory=list)
    contractions: list[Contraction] = field(default_factory=list)
    comments: list[str] = field(default_factory=list)
    line: int = 0


def read_conllu(
    path: StrPath, lang: str | None = None, *, labels: bool = True
) -> Iterator[Sentence]:
    """The sentences of a file, without empty nodes.

    Without `labels`, lemmas, categories and features are neither checked nor returned, and the
    words are running text, whose accents stay as they were written.
    """
    sentence = Sentence()
    words = sentence.words
    joined_end = 0  # The last word of a contraction that no space follows.
    columns: Sequence[str] = _COLUMNS
    for number, line in read_lines(path, lang, normalize=labels):
        cells = line.split("\t")
        if len(cells) != 10 or " " in line or "\xa0" in line or not cells[0].isdigit():
            line = line.strip()
            cells = [cell.strip(" \xa0") or cell for cell in line.split("\t")]
        if not line:
            if words or sentence.contractions:
                yield _finished(sentence, path, number)
                sentence, joined_end = Sentence(), 0
                words = sentence.words
            continue
        sentence.line = sentence.line or number
        if line[0] == "#":
            if declared := _DECLARATION.match(line):
                columns = declared[1].upper().split()
                if not {"ID", "FORM"} <= set(columns):
                    raise DefaulterError("global.columns must name ID and FORM", path, number)
            else:
                sentence.comments.append(line)
            continue
        try:
            if len(cells) != len(columns):
                cause = f"expected {len(columns)} columns separated by tabs, found {len(cells)}"
                raise DefaulterError(cause)
            if columns is not _COLUMNS:
                named = dict(zip(columns, cells, strict=True))
                cells = [named.get(name, "_") for name in _COLUMNS]
            index, form, lemma, pos, _, morph, _, _, _, misc = cells
            if not form:
                raise DefaulterError("the word's form is empty")
            space = misc == "_" or "SpaceAfter=No" not in misc.split("|")
            position = len(words) + 1
            if index != str(position):
                if contraction := _contraction(index, form, sentence):
                    sentence.contractions.append(contraction)
                    joined_end = 0 if space else contraction.end
                continue
            space = space and position != joined_end
            if labels:
                lemma = "" if lemma == "_" and form != "_" else lemma
                words.append(Row(form, lemma, clean_pos(pos), clean_morph(morph), space))
            else:
                words.append(Row(form, "", "", "", space))
        except DefaulterError as error:
            raise error.at(path, number) from None
    if words or sentence.contractions:
        yield _finished(sentence, path, number)


def _contraction(index: str, form: str, sentence: Sentence) -> Contraction | None:
    """What a line stands for that is not the next word; None for an empty node."""
    start = len(sentence.words)
    match = _OTHER_ID.fullmatch(index)
    if not match:
        hint = "; is an empty line missing before it?" if index == "1" else ""
        raise DefaulterError(f"expected word number {start + 1}, found {index[:20]!r}{hint}")
    if match[2] == ".":
        return None
    overlaps = sentence.contractions and sentence.contractions[-1].end > start
    if int(match[1]) != start + 1 or int(match[3]) <= start or overlaps:
        raise DefaulterError(f"the multi-word token {index} does not cover the words after it")
    return Contraction(start, int(match[3]), form)


def _finished(sentence: Sentence, path: StrPath, line: int) -> Sentence:
    if sentence.contractions and sentence.contractions[-1].end > len(sentence.words):
        form = sentence.contractions[-1].form
        raise DefaulterError(f"the sentence ends inside the multi-word token {form!r}", path, line)
    return sentence


def format_conllu(sentence: Sentence) -> str:
    """The sentence's lines, and the empty line that ends it. The format wants composed accents."""
    lines = [
        _BREAKS.sub(" ", comment if comment.startswith("#") else f"# {comment}")
        for comment in sentence.comments
    ]
    starts = {contraction.start: contraction for contraction in sentence.contractions}
    covered = 0
    for index, word in enumerate(sentence.words):
        if contraction := starts.get(index):
            covered = contraction.end
            token = Row(contraction.form, space_after=sentence.words[covered - 1].space_after)
            lines.append(_line(f"{index + 1}-{covered}", token, token.space_after))
        lines.append(_line(str(index + 1), word, word.space_after or index < covered))
    return unicodedata.normalize("NFC", "\n".join(lines)) + "\n\n"


def _line(index: str, word: Row, space_after: bool) -> str:
    form, lemma = _BREAKS.sub(" ", word.form), _BREAKS.sub(" ", word.lemma)
    misc = "_" if space_after else "SpaceAfter=No"
    pos = _SPACY_CATEGORIES.get(word.pos, word.pos)
    # spaCy sorts NumType before Number, and UD after it.
    morph = "|".join(sorted(word.morph.split("|"), key=lambda f: f.partition("=")[0].lower()))
    labels = f"{lemma or '_'}\t{pos or '_'}\t_\t{morph or '_'}"
    return f"{index}\t{form or '_'}\t{labels}\t_\t_\t_\t{misc}"


def is_conllu(path: StrPath) -> bool:
    """Whether the name or the first lines say CoNLL-U. A pipe can still be read afterwards."""
    if Path(path).name.lower().endswith(SUFFIXES):
        return True
    for line in first_lines(path):
        if re.match(r"#\s*sent_id\s*=", line) or _DECLARATION.match(line):
            return True
        if not line.startswith("#"):
            return line.count("\t") >= 7 and bool(re.match(r"[01]([-.]\d+)? *\t", line))
    return False
