"""What is known of a word type, as cues. The network has a vector for each."""

from spacy_defaulter.core.affixes import first_category
from spacy_defaulter.core.analysis import GENERATED, Analysis, WordType
from spacy_defaulter.core.buffers import IntSlots, int_slots
from spacy_defaulter.core.chooser import MAX_WORD_LENGTH
from spacy_defaulter.core.hashing import (
    clamp,
    cue,
    hash_ending,
    hash_letters,
    hash_text,
    magnitude,
    mix,
)
from spacy_defaulter.core.layers import (
    AFFIXES,
    CAPITALS,
    CLUSTER,
    COUNT,
    FORM_CASE,
    LOWER_LABELS,
    MORPH,
    ORIGIN,
    POS,
    TITLE_LABELS,
    Layer,
)
from spacy_defaulter.core.marks import LOWER, PROPN, ZIPF_STEPS, zipf_of
from spacy_defaulter.core.structure import LEXICON
from spacy_defaulter.core.unchanged import FREQUENT

#: A sentence's edge, and neighbours that are not given.
EDGE, ABSENT = 2, 3
#: What a cue is about: the letters,
SHAPE, LENGTH, CASE, HAS_MARK, CASE_AND_END, LAST_LETTERS, FIRST_LETTERS, LOOK = range(10, 18)
#: the training text,
UNKNOWN, KNOWN, WORD, KNOWN_AS, KNOWN_ONLY, KNOWN_POS, KNOWN_TAG, KNOWN_FEATURE = range(20, 28)
#: the word lists,
LISTED_ONLY, LISTED_IN, LISTED_TAG, LISTED_LEMMA, LISTED_RATIO = range(30, 35)
#: its use,
ZIPF, USUAL_CAPITALS, IN_CLUSTER, TAKES_AFFIX, TEACHER, TEACHER_OTHER, TEACHER_BOTH = range(40, 47)
#: and its analyses.
BEST, SHARE, GENDER_SHARE, BUILT, CELLS, CELL_FEATURE, RESPELLED, RULE = range(50, 58)
# An analysis is worth mentioning from this probability on.
_NOTABLE = 0.08
# A gender is said several times, to be heard over the last letters where no article shows one.
_VOICES = 3
# A word has some sixty. So many of their rows still add up in 32 bits.
_MOST_CUES = 1000


class Witness:
    """`text` and `lists` are the layers of the training text and of the word lists."""

    text: Layer
    lists: Layer
    #: By layer and text, the numbers of the whole and of its parts.
    pieces: dict[int, list[int]]
    #: Those of the latest word. A cue may occur more than once, and counts once.
    cues: IntSlots
    count: int

    def __init__(self, text: Layer, lists: Layer) -> None:
        self.text = text
        self.lists = lists
        self.pieces = {}
        self.cues = int_slots(_MOST_CUES)
        self.count = 0

    def evidence(self, word: WordType) -> list[int]:
        self.examine(word)
        return [self.cues[at] for at in range(self.count)]

    def examine(self, word: WordType) -> None:
        self.count = 0
        key = word.key
        best: Analysis | None = None
        for analysis in word.analyses:
            if best is None or analysis.probability > best.probability:
                best = analysis
        if best is not None and best.meant is not None:
            # The word is examined as if it were typed as it was meant.
            key = best.meant.lemma
            for voice in range(_VOICES):
                self._say(RESPELLED, best.meant.cue, word.case, voice)
        self._of_letters(word.text[max(0, len(word.text) - MAX_WORD_LENGTH) :], key, word.case)
        self._say(LOOK, word.look, word.count > 0)
        form = self.lists.find(key)
        self._of_usage(form, word.case)
        if self._of_training_text(key, word.case) < FREQUENT and word.is_wordlike:
            self._of_lists(key, form, word.case)
            if best is not None:
                self._of_analyses(word, best)

    def _say(self, kind: int, first: int, second: int = 0, third: int = 0) -> None:
        if self.count < _MOST_CUES:
            self.cues[self.count] = cue(kind, first, second, third)
            self.count += 1

    def _pieces(self, layer: Layer, text: int, separator: str) -> list[int]:
        name = text * 2 + (layer is self.text)
        pieces: list[int] | None = self.pieces.get(name)
        if pieces is None:
            whole: str = layer.texts[text]
            parts = whole.split(separator) if whole else []
            pieces = self.pieces[name] = [hash_text(part) for part in [whole, *parts]]
        return pieces

    def _of_letters(self, text: str, key: str, case: int) -> None:
        shape: int = 0
        size: int = 0
        last: int = 0
        run: int = 0
        for at in range(len(text)):
            c = text[at]
            mark: int = ord(c)
            if 97 <= mark <= 122 or c.isalpha() or c.isupper():
                mark = ord("X") if mark < 97 or (mark > 122 and c.isupper()) else ord("x")
            elif c.isdigit():
                mark = ord("d")
            run = run + 1 if mark == last else 1
            last = mark
            if run <= 2 and size < 8:
                shape = mix(shape, mark)
                size += 1
            if run == 1 and mark in (100, 45, 46, 39, 47, 64):  # d - . ' / @
                self._say(HAS_MARK, mark)
        self._say(SHAPE, shape)
        self._say(LENGTH, len(key) if len(key) < 6 else min(len(key), 18) // 3 * 3)
        self._say(CASE, case)
        self._say(CASE_AND_END, case, hash_ending(key, 2))
        for size in range(1, min(len(key), 5) + 1):
            self._say(LAST_LETTERS, hash_ending(key, size))
            if size <= 3:
                self._say(FIRST_LETTERS, hash_letters(key, 0, size))

    def _of_training_text(self, key: str, case: int) -> int:
        """Gives the word's count. Its listings are in the order of theirs."""
        text = self.text
        form = text.find(key)
        total: int = 0
        is_alike: bool = False
        for listing in range(text.first(form), text.end(form)):
            total += text.column(listing, COUNT)
            is_alike |= text.column(listing, COUNT) > 0 and text.column(listing, FORM_CASE) == case
        if not total:
            self._say(UNKNOWN, case)
            return 0
        self._say(KNOWN, min(magnitude(total), 5), is_alike)
        if total > 2:
            self._say(WORD, hash_text(key))
        categories: int = 0
        usual: int = 0
        for listing in range(text.first(form), text.end(form)):
            if is_alike and text.column(listing, FORM_CASE) != case:
                continue
            if usual == 8 or (usual and 50 * text.column(listing, COUNT) < total):
                break
            pos = text.column(listing, POS)
            features = self._pieces(text, text.column(listing, MORPH), "|")
            if not usual:
                self._say(KNOWN_AS, pos, features[0])
            self._say(KNOWN_POS, pos, is_alike)
            self._say(KNOWN_TAG, pos, features[0])
            for index in range(len(features) > 1, len(features)):
                self._say(KNOWN_FEATURE, features[index])
            categories |= 1 << pos
            usual += 1
        self._say(KNOWN_ONLY, categories, case, is_alike)
        return total

    def _of_usage(self, form: int, case: int) -> None:
        lists = self.lists
        self._say(ZIPF, zipf_of(lists.marks_of(form)) * 3 // (2 * ZIPF_STEPS), case)
        self._say(USUAL_CAPITALS, lists.usage(form, CAPITALS), case)
        cluster = lists.usage(form, CLUSTER)
        if cluster:
            self._say(IN_CLUSTER, 4, cluster & 15)
            self._say(IN_CLUSTER, 6, cluster & 63)
            self._say(IN_CLUSTER, 9, cluster & 511)
            self._say(IN_CLUSTER, 16, cluster)
        affixes = lists.usage(form, AFFIXES)
        for bit in range(magnitude(affixes)):
            if affixes >> bit & 1:
                self._say(TAKES_AFFIX, bit)
        own = self._pieces(lists, lists.usage(form, TITLE_LABELS if case else LOWER_LABELS), " ")
        other = self._pieces(lists, lists.usage(form, LOWER_LABELS if case else TITLE_LABELS), " ")
        for index in range(1, len(own)):
            self._say(TEACHER, own[index], case)
        if len(other) > 2:
            self._say(TEACHER_OTHER, other[2], case != LOWER)
        if len(own) > 1 and len(other) > 1:
            self._say(TEACHER_BOTH, own[1], other[1], case)

    def _of_lists(self, key: str, form: int, case: int) -> None:
        lists = self.lists
        zipf = zipf_of(lists.marks_of(form))
        # A bit for each category in lower case, and with a capital.
        lower: int = 0
        capitalised: int = 0
        for listing in range(lists.first(form), lists.end(form)):
            pos = lists.column(listing, POS)
            own_case = lists.column(listing, FORM_CASE)
            lower |= (1 << pos) if own_case == LOWER else 0
            capitalised |= 0 if own_case == LOWER else (1 << pos)
            self._say(LISTED_IN, lists.hashed(listing, ORIGIN), pos, own_case * 3 + case)
            if lists.column(listing, MORPH):
                self._say(
                    LISTED_TAG, pos, self._pieces(lists, lists.column(listing, MORPH), "|")[0]
                )
            if pos == PROPN and lists.text(listing, ORIGIN) != "inferred":
                continue
            is_lemma = lists.is_lemma(listing)
            of_lemma = zipf
            if not is_lemma:
                of_lemma = zipf_of(lists.marks_of(lists.find(lists.lemma(key, listing))))
            self._say(LISTED_LEMMA, pos, of_lemma // ZIPF_STEPS, is_lemma)
            if zipf and not is_lemma:
                self._say(LISTED_RATIO, pos, clamp((zipf - of_lemma) * 2 // ZIPF_STEPS, -4, 3))
        self._say(LISTED_ONLY, lower, capitalised, case)

    def _of_analyses(self, word: WordType, best: Analysis) -> None:
        categories: int = 0
        for analysis in word.analyses:
            categories |= 1 << analysis.pos
        while categories:
            pos = first_category(categories)
            categories &= categories - 1
            share: float = 0.0
            for analysis in word.analyses:
                share += analysis.probability if analysis.pos == pos else 0.0
            if share >= _NOTABLE / 4:
                self._say(SHARE, pos, int(share * 5), word.case)
        self._of_genders(word)
        for analysis in word.analyses:
            structure = analysis.structure
            if structure is None or not (
                analysis.probability >= _NOTABLE
                or (analysis.kind == GENERATED and analysis.origins and analysis.meant is None)
            ):
                continue
            is_best = analysis is best
            pos = analysis.pos
            self._say(
                BEST if is_best else BUILT, structure.source * 8 + analysis.kind, pos, word.case
            )
            if structure.source != LEXICON:
                self._say(BUILT, structure.source, structure.cue, pos)
            if analysis.rewrite is not None:
                self._say(RULE, analysis.rewrite.name, pos)
            self._say(CELLS, analysis.cells.cues[0], pos)
            for index in range(1, len(analysis.cells.cues)):
                self._say(CELL_FEATURE, analysis.cells.cues[index], pos, is_best)

    def _of_genders(self, word: WordType) -> None:
        total: float = 0.0
        for analysis in word.analyses:
            total += analysis.probability if analysis.genders else 0.0
        for bit in range(4 if total >= _NOTABLE else 0):
            share: float = 0.0
            for analysis in word.analyses:
                share += analysis.probability / total if analysis.genders == 1 << bit else 0.0
            for voice in range(_VOICES if share > 0.9 else 1 if share > 0.15 else 0):
                self._say(GENDER_SHARE, bit, int(share * 3.3), voice)
