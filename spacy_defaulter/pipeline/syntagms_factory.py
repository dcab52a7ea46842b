"""The entry point of `syntagms`. Every spaCy program imports it, so it imports little."""

from typing import TYPE_CHECKING

from spacy.language import Language
from spacy.tokens import Span

from spacy_defaulter.pipeline.unit_spans import READINGS, readings_of, set_readings

if TYPE_CHECKING:
    from spacy_defaulter.pipeline.syntagms import Syntagms

Span.set_extension(READINGS, getter=readings_of, setter=set_readings, force=True)


@Language.factory(
    "syntagms",
    assigns=["doc.spans", f"span._.{READINGS}"],
    default_config={
        "lexicon": None,
        "patterns": None,
        "groupings": "longest",
        "merge": False,
        "spans_key": "syntagms",
    },
)
def make_syntagms(
    nlp: Language,
    name: str,
    lexicon: str | None,
    patterns: str | None,
    groupings: str,
    merge: bool,
    spans_key: str,
) -> "Syntagms":
    from spacy_defaulter.pipeline.syntagms import Syntagms

    return Syntagms(
        nlp,
        name,
        lexicon=lexicon,
        patterns=patterns,
        groupings=groupings,
        merge=merge,
        spans_key=spans_key,
    )
