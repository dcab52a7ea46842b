"""What a bilingual dictionary says of a word."""

from collections.abc import Mapping
from typing import NamedTuple

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.features.morph import format_morph

ANIMATE, SUBJECT, OBJECT = "Animate", "Subject", "Object"
_PREFERENCES = {"animate": "Animate", "inanimate": "Inanimate", "any": "Any", "none": "None"}
#: The optional fields of an entry, with their values as they are written and as features.
FIELDS = {
    "animate": {"yes": "Yes", "true": "Yes", "no": "No", "false": "No"},
    "subject": _PREFERENCES,
    "object": _PREFERENCES,
}


class Sense(NamedTuple):
    """One translation of a lemma."""

    lemma: str
    #: Empty if the dictionary does not say.
    pos: str
    translation: str
    #: The optional fields as a feature string, so that they override the pair's defaults.
    fields: str = ""


def read_fields(values: Mapping[str, object]) -> str:
    """The optional fields among an entry's keys, checked."""
    features = {}
    for name, choices in FIELDS.items():
        if (value := values.get(name)) not in (None, ""):
            if (choice := choices.get(str(value).strip().lower())) is None:
                raise DefaulterError(f"{name} is {value!r}; use one of {', '.join(choices)}")
            features[name.title()] = frozenset([choice])
    return format_morph(features)
