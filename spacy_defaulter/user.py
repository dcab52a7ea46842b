"""What a user adds to a pack: entries, endings, templates and further known words."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

from spacy_defaulter.analysis.formation import Formation
from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.features.morph import parse_morph
from spacy_defaulter.features.structure import FeatureStructure
from spacy_defaulter.features.templates import Templates
from spacy_defaulter.features.ud import format_values
from spacy_defaulter.formats.conllu import is_conllu
from spacy_defaulter.formats.corpus import corpus_files, read_corpus
from spacy_defaulter.formats.text import read_text
from spacy_defaulter.formats.word_list import read_words
from spacy_defaulter.lexicon.endings import EndingsTable
from spacy_defaulter.lexicon.entries import Entry, read_lexicon, write_entries
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.pack import Pack

_ENTRIES, _ENDINGS, _TEMPLATES, _KNOWN = (
    "lexicon.jsonl",
    "endings.tsv",
    "templates.tpl",
    "known.txt",
)

FilePath = str | Path | None


@dataclass
class UserData:
    """Templates are expanded on reading, so that tagging pays nothing for them."""

    entries: list[Entry] = field(default_factory=list)
    endings: EndingsTable = field(default_factory=EndingsTable)
    #: The text of the user's definitions, whose lexical items add or override affixes.
    templates: str = ""
    known: frozenset[str] = frozenset()

    @classmethod
    def read(
        cls,
        pack: Pack,
        *,
        lexicon: FilePath = None,
        endings: FilePath = None,
        templates: FilePath = None,
        known: FilePath = None,
    ) -> "UserData":
        user = cls()
        if lexicon is not None:
            entries = read_lexicon(lexicon, pack.lang)
            user.entries = [_checked(entry, pack.lang) for entry in entries]
        if templates is not None:
            user.templates = read_text(templates, pack.lang)
        if known is not None:
            user.known = frozenset(map(fold, _known_words(Path(known), pack.lang)))
        if (
            user.templates
            or endings is not None
            or any("template" in e.extra for e in user.entries)
        ):
            definitions = user.definitions(pack, templates)
            # A faulty affix is reported now, while its file is known.
            pack.formation.overlay(definitions)
            user.entries = [_expanded(entry, definitions) for entry in user.entries]
            if endings is not None:
                user.endings = EndingsTable.read(endings, definitions, pack.lang)
        return user

    def definitions(self, pack: Pack, path: FilePath = None) -> Templates:
        return Templates.parse(self.templates, path, inherited=pack.templates)

    def formation(self, pack: Pack) -> Formation:
        return pack.formation.overlay(self.definitions(pack)) if self.templates else pack.formation

    def save(self, folder: Path) -> None:
        folder.mkdir(parents=True, exist_ok=True)
        write_entries(self.entries, folder / _ENTRIES)
        self.endings.write(folder / _ENDINGS)
        (folder / _TEMPLATES).write_text(self.templates, "utf-8")
        (folder / _KNOWN).write_text("\n".join(sorted(self.known)), "utf-8")

    @classmethod
    def load(cls, folder: Path) -> "UserData":
        return cls(
            read_lexicon(folder / _ENTRIES),
            EndingsTable.read_expanded(folder / _ENDINGS),
            read_text(folder / _TEMPLATES),
            frozenset(read_text(folder / _KNOWN).split("\n")) - {""},
        )


def _checked(entry: Entry, lang: str) -> Entry:
    if entry.lang not in (None, lang):
        raise entry.error(f"the entry is for the language {entry.lang!r}, the pack for {lang!r}")
    return entry


def _expanded(entry: Entry, definitions: Templates) -> Entry:
    """The entry as a lexical item: its own keys over its template, then the default rules."""
    body = entry.extra.get("template", "")
    if not isinstance(body, str):
        raise entry.error('"template" must be a text, such as "FEMININE"')
    own = FeatureStructure({"pos": entry.pos}).unify(FeatureStructure.from_morph(entry.morph))
    try:
        item = definitions.extend(definitions.expand(body).default_unify(own))
    except DefaulterError as error:
        raise entry.error(error.cause) from None
    features = {name: format_values(v) for name, v in parse_morph(item.to_morph()).items()}
    like = {"like": model} if (model := item.values().get("like")) else {}
    return replace(entry, features=features, extra={**like, **entry.extra})


def _known_words(path: Path, lang: str) -> Iterator[str]:
    if path.is_dir() or ".spacy" in path.suffixes or is_conllu(path):
        for file in corpus_files([path]):
            for sentence in read_corpus(file, lang):
                yield from (word.form for word in sentence.words)
                yield from (contraction.form for contraction in sentence.contractions)
    else:
        yield from read_words(path, lang)
