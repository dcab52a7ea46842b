"""The defaulter's tables (METAL §2.2): one lexical item for each category."""

from dataclasses import dataclass, field

from spacy_defaulter import languages
from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.features import UPOS, FeatureStructure, Templates
from spacy_defaulter.formats.source import StrPath

WAYS = ("prefix", "compound", "derivation")
_FILE = "defaulting.tpl"
_PATHS = ("standard", "control", "uncopied", "conversion", "telling")


@dataclass(frozen=True)
class CategoryTable:
    #: The features that every entry of the category has, with their values of last resort.
    standard: str = ""
    #: The ways of finding a related entry, in the order in which they are tried.
    control: tuple[str, ...] = ()
    uncopied: frozenset[str] = frozenset()
    #: By prefix, the features that override the base's.
    conversions: dict[str, str] = field(default_factory=dict)
    #: The features of the forms whose gender is the lemma's.
    telling: str = ""


def read_tables(lang: str, own: StrPath | None = None) -> dict[str, CategoryTable]:
    """The shared tables, under the language's if it has any, under the user's own."""
    definitions = Templates.read(languages.FOLDER / _FILE)
    if lang.isalpha() and (languages.FOLDER / lang / _FILE).is_file():
        definitions = Templates.read(languages.FOLDER / lang / _FILE, inherited=definitions)
    if own is not None:
        definitions = Templates.read(own, lang, inherited=definitions)
    tables = dict.fromkeys(UPOS, CategoryTable())
    for name, item in definitions.items.items():
        try:
            if name not in UPOS:
                raise DefaulterError(f"{name} is not a UPOS tag such as NOUN")
            tables[name] = _table(item)
        except DefaulterError as error:
            raise error.at(definitions.path_of(name), definitions.line_of(name)) from None
    return tables


def _table(item: FeatureStructure) -> CategoryTable:
    for label in item.labels:
        if label not in _PATHS:
            raise DefaulterError(f"unknown path <{label}>; use {', '.join(_PATHS)}")
    control = _atoms(item, "control")
    ways = tuple(way for text in control for way in text.split() if way != "none")
    if len(control) > 1 or not set(ways) <= set(WAYS):
        raise DefaulterError(f'<control> must be none, or some of "{" ".join(WAYS)}" in quotes')
    conversions = _structure(item, "conversion")
    return CategoryTable(
        _features(item, "standard"),
        ways,
        _atoms(item, "uncopied"),
        {name.rstrip("-"): _features(conversions, name) for name in conversions.labels},
        _features(item, "telling"),
    )


def _atoms(item: FeatureStructure, label: str) -> frozenset[str]:
    value = item.get(label)
    if isinstance(value, FeatureStructure):
        raise DefaulterError(f"<{label}> must be a value, not a structure")
    return value or frozenset()


def _structure(item: FeatureStructure, label: str) -> FeatureStructure:
    value = item.get(label)
    if isinstance(value, frozenset):
        raise DefaulterError(f"<{label}> must be a structure, as in <{label} morph Gender> = Fem")
    return value or FeatureStructure()


def _features(item: FeatureStructure, label: str) -> str:
    return _structure(item, label).to_morph()
