"""Tags a sentence as the component would, with the entries under review as its lexicon."""

from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.guesser import Guesser
from spacy_defaulter.lexicon.entries import Entry
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.review.rows import Row
from spacy_defaulter.review.wording import Wording

if TYPE_CHECKING:
    from spacy.language import Language
    from spacy.tokens import Token

MAX_LENGTH = 2000


class Tagger:
    """spaCy is imported at the first sentence, so that the page opens without waiting for it."""

    def __init__(self, guesser: Guesser, wording: Wording) -> None:
        self.guesser = guesser
        self.wording = wording

    @cached_property
    def _nlp(self) -> "Language":
        from spacy_defaulter.pipeline import extensions
        from spacy_defaulter.pipeline.running import blank

        extensions.register()
        return blank(self.guesser.lang)

    def tag(self, text: str, rows: Iterable[Row]) -> list[dict[str, Any]]:
        from spacy_defaulter.pipeline.annotation import Annotator
        from spacy_defaulter.pipeline.host import Host

        if len(text) > MAX_LENGTH:
            raise DefaulterError(f"the sentence is longer than {MAX_LENGTH} characters")
        key = fold(text)
        # Indexing a large file takes seconds, and few of its entries bear on one sentence.
        bearing = [
            row.entry()
            for row in rows
            if not row.is_complete or any(map(key.__contains__, row.spellings.split("\n")))
        ]
        guesser = with_entries(self.guesser, bearing)
        doc = self._nlp.make_doc(text)
        host = Host([])
        annotator = Annotator(
            guesser, host, doc.vocab, overwrite=True, upstream_weight=0, fill_known=True
        )
        annotator.annotate([doc])
        return [self._token(token, guesser) for token in doc if not token.is_space]

    def _token(self, token: "Token", guesser: Guesser) -> dict[str, Any]:
        entries = guesser.user_listings.entries_of(fold(token.text))
        statuses = {entry.status for entry in entries if entry.pos == token.pos_}
        return {
            "text": token.text,
            "lemma": token.lemma_,
            "category": self.wording.category(token.pos_),
            "features": self.wording.describe(str(token.morph), fully=False),
            "mark": "unknown" if token._.is_unk else min(statuses, default=""),
        }


def with_entries(guesser: Guesser, entries: list[Entry]) -> Guesser:
    """The guesser with more entries, which replace those of its lexicon for the same words."""
    if not entries:
        return guesser
    decided = {(e.lemma, e.pos) for e in guesser.user.entries if e.status != "proposed"}
    # As in a merge, a proposal does not undo a decision.
    entries = [e for e in entries if e.status != "proposed" or (e.lemma, e.pos) not in decided]
    words = {(entry.lemma, entry.pos) for entry in entries}
    kept = [entry for entry in guesser.user.entries if (entry.lemma, entry.pos) not in words]
    user = replace(guesser.user, entries=kept + entries)
    return Guesser(guesser.pack, user, max_categories=guesser.max_categories)
