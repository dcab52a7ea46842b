"""The lexicon as the search sees it: layers of listed forms, the most trusted first."""

from typing import Any

from spacy_defaulter.core.automaton import Automaton
from spacy_defaulter.core.buffers import Bytes, Ints, unchecked
from spacy_defaulter.core.hashing import hash_text
from spacy_defaulter.core.marks import ZIPF_SHIFT, joined_marks

#: The columns of a kind of listing. The first five make the lemma: `CUT` letters go from the
#: form's end and `ADD` comes there, and `DROP` letters give way to `PUT`, from the front if `AT`
#: is 0 and else so far before the cut. `ADD`, `PUT`, `MORPH` and `ORIGIN` are numbers of texts.
CUT, ADD, AT, DROP, PUT, FORM_CASE, LEMMA_CASE, POS, MORPH, ORIGIN, COUNT = range(11)
KIND_WIDTH = 11
#: The columns of a form's usage. The last two are numbers of texts.
CAPITALS, CLUSTER, AFFIXES, LOWER_LABELS, TITLE_LABELS = range(5)
USAGE_WIDTH = 5


class Layer:
    """Forms share few kinds of listing, so each is stored once.

    The automaton numbers the folded forms. A form's listings are the kinds
    `kinds_of[first(form) : end(form)]`. The arrays must have been checked against each other.
    """

    automaton: Automaton
    #: By form: its run of kinds, its frequency, its row of `usages`, and whether it is hidden.
    records: Ints
    zipfs: Bytes
    places: Ints
    hidden: Bytes
    #: By record.
    starts: Ints
    marks: Ints
    kinds_of: Ints
    kinds: Ints
    usages: Ints
    texts: list[str]

    def __init__(self, automaton: Automaton, arrays: dict[str, Any], texts: list[str]) -> None:
        self.automaton = automaton
        self.records = arrays["records"]
        self.zipfs = arrays["zipfs"]
        self.places = arrays["places"]
        self.hidden = arrays["hidden"]
        self.starts = arrays["starts"]
        self.marks = arrays["marks"]
        self.kinds_of = arrays["kinds_of"]
        self.kinds = arrays["kinds"]
        self.usages = arrays["usages"]
        self.texts = texts
        if len(self.hidden) not in (0, automaton.size):
            raise ValueError("the hidden forms are not those of the automaton")

    @unchecked
    def form_at(self, cursor: int) -> int:
        """The number of the form that a walk has read, or -1."""
        form = self.automaton.number(cursor)
        return -1 if form >= 0 and len(self.hidden) > 0 and self.hidden[form] else form

    def find(self, key: str) -> int:
        return self.form_at(self.automaton.walk(self.automaton.start, key, 0, len(key)))

    @unchecked
    def marks_of(self, form: int) -> int:
        if form < 0:
            return 0
        zipf: int = self.zipfs[form]
        return zipf << ZIPF_SHIFT | self.marks[self.records[form]]

    @unchecked
    def first(self, form: int) -> int:
        return self.starts[self.records[form]] if form >= 0 else 0

    @unchecked
    def end(self, form: int) -> int:
        return self.starts[self.records[form] + 1] if form >= 0 else 0

    @unchecked
    def column(self, listing: int, column: int) -> int:
        return self.kinds[self.kinds_of[listing] * KIND_WIDTH + column]

    def text(self, listing: int, column: int) -> str:
        return self.texts[self.column(listing, column)]

    def hashed(self, listing: int, column: int) -> int:
        return hash_text(self.text(listing, column))

    def usage(self, form: int, column: int) -> int:
        return self.usages[self.places[form] * USAGE_WIDTH + column] if form >= 0 else 0

    def is_lemma(self, listing: int) -> bool:
        at = self.kinds_of[listing] * KIND_WIDTH
        return not (self.kinds[at + CUT] | self.kinds[at + ADD] | self.kinds[at + DROP]) and (
            not self.kinds[at + PUT]
        )

    def lemma(self, key: str, listing: int) -> str:
        """Folded."""
        if self.is_lemma(listing):
            return key
        kept = max(0, len(key) - self.column(listing, CUT))
        body = key[:kept]
        if self.column(listing, DROP) or self.column(listing, PUT):
            at = max(0, kept - self.column(listing, AT)) if self.column(listing, AT) else 0
            body = body[:at] + self.text(listing, PUT) + body[at + self.column(listing, DROP) :]
        return body + self.text(listing, ADD)


class Layers:
    parts: list[Layer]

    def __init__(self, parts: list[Layer]) -> None:
        self.parts = [part for part in parts if part.automaton.size]

    def marks(self, key: str) -> int:
        """All that the layers say of a folded spelling."""
        return self.marks_within(key, 0, len(key), "")

    def marks_within(self, text: str, start: int, end: int, ending: str) -> int:
        """Of `text[start:end] + ending`, without making that string."""
        marks: int = 0
        for layer in self.parts:
            automaton = layer.automaton
            cursor = automaton.walk(automaton.start, ending, 0, len(ending))
            form = layer.form_at(automaton.walk(cursor, text, start, end))
            if form >= 0:
                marks = joined_marks(marks, layer.marks_of(form))
        return marks

    def tails(self, text: str) -> list[int]:
        """For each place in the text, the marks of what follows."""
        found: list[int] = [0] * len(text)
        for layer in self.parts:
            cursor = layer.automaton.start
            at = len(text)
            while at > 0 and cursor >= 0:
                at -= 1
                cursor = layer.automaton.step(cursor, ord(text[at]))
                form = layer.form_at(cursor)
                if form >= 0:
                    found[at] = joined_marks(found[at], layer.marks_of(form))
        return found
