"""Spelling recovery: typing errors in a root, and wrong endings on a known root."""

from collections import Counter
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from spacy_defaulter.core.marks import shared_length
from spacy_defaulter.lexicon.lexicon import Lexicon
from spacy_defaulter.lexicon.listing import CORPUS, USER, Listing
from spacy_defaulter.lexicon.spelling import fold, has_letter, plain
from spacy_defaulter.paradigms.forms import FormTable
from spacy_defaulter.paradigms.inflector import Inflector
from spacy_defaulter.paradigms.typos import ONE_SLIP, bare, distance, slips

ROOT, ENDING = "root", "ending"

_LATIN = "abcdefghijklmnopqrstuvwxyz"
_NO_LETTER = "#"
_LONGEST_WORD = 40
_LONGEST_ENDING = 7
_SHORTEST_ROOT = 2
_MOST_STRIPS = 8
# Costs and frequencies are on the Zipf scale.
_REGULARISED = 0.4
_LATER_CELL = 0.8
_FURTHER_EDIT = 3.0
_USER_FREQUENCY = 4.0
_CORPUS_FREQUENCY = 2.5
_UNLISTED = -1.0
_WRONG_CASE = 1.5


class Correction(NamedTuple):
    form: str
    #: `root` for a typing error in the root, `ending` for a wrong ending on a known root.
    kind: str
    lemma: str
    pos: str


class Corrector:
    def __init__(self, inflector: Inflector) -> None:
        self.inflector = inflector
        self.lexicon = Lexicon(inflector.user_listings, *inflector.lexicon.parts)

    def is_word(self, word: str) -> bool:
        """Whether a list vouches for the word, or the paradigm of a listed lemma has it."""
        key = fold(word)
        if not has_letter(key) or self._vouching(key):
            return True
        return any(fold(form) == key for table in self._tables(key) for form, _ in table.forms)

    def _vouching(self, key: str) -> list[Listing]:
        """Treebanks and lists also have mistyped words, under the lemma that was meant."""
        listings = self.lexicon.lookup(key)
        if not listings or any(listing.origin == USER for listing in listings):
            return listings
        sound = [x for x in listings if "Typo=Yes" not in x.morph and not self._is_wrong(x)]
        is_typo = any("Typo=Yes" in x.morph and distance(key, fold(x.lemma)) == 1 for x in listings)
        return [x for x in sound if x.origin != CORPUS or len(sound) > 1] if is_typo else sound

    def _is_wrong(self, listing: Listing) -> bool:
        """Whether the form is its lemma without accents, or a regular form of an irregular word."""
        key, lemma = fold(listing.form), fold(listing.lemma)
        if key == lemma or (listing.morph and listing.origin != CORPUS):
            return False
        if key == "".join(map(bare, lemma)):
            return all(fold(form) != key for form, _ in self._table(listing).forms)
        if listing.morph or not self.inflector.paradigms.roots(lemma, listing.pos):
            return False
        table = self._table(listing)
        is_missing = all(fold(form) != key for form, _ in table.forms)
        return is_missing and bool(self._regularised(key, table))

    def _table(self, listing: Listing) -> FormTable:
        return self.inflector.paradigm(listing.lemma, listing.pos or None)

    def correct(self, word: str, limit: int | None = 5) -> list[Correction]:
        """What may have been meant, the likeliest first; never the word itself.

        Without a limit, all forms of every known root that the word begins with are among them.
        """
        word, key = plain(word), fold(word)
        if not has_letter(key) or len(key) > _LONGEST_WORD:
            return []
        costs: dict[str, float] = {}
        for other, cost in slips(key, self.alphabet):
            costs[other] = min(cost, costs.get(other, cost))
        found: dict[str, tuple[float, Correction]] = {}

        def offer(listing: Listing, cost: float, kind: str) -> None:
            score = self._familiarity(listing) - cost
            score -= _WRONG_CASE * (listing.form[:1].isupper() and word[0].islower())
            other = fold(listing.form)
            if other not in ("", key) and (other not in found or score > found[other][0]):
                form = _cased_like(word, listing.form)
                found[other] = (score, Correction(form, kind, listing.lemma, listing.pos))

        for other, cost in costs.items():
            for listing in self._vouching(other):
                offer(listing, cost, self._kind(key, listing))
        for listing, cost in self._other_endings(key, costs):
            is_slip = cost == costs.get(fold(listing.form))
            offer(listing, cost, self._kind(key, listing) if is_slip else ENDING)
        if not any(other in costs for other in found):
            for listing, cost in self._two_slips(key):
                offer(listing, cost, self._kind(key, listing))
        ranked = sorted(found.values(), key=lambda item: (-item[0], item[1].form))
        return [correction for _, correction in ranked[:limit]]

    @cached_property
    def alphabet(self) -> str:
        entries = (fold(entry.lemma) for entry in self.inflector.user_listings.entries[:1000])
        letters = {letter for lemma in entries for letter in lemma if letter.isalpha()}
        return "".join(sorted(letters.union(self.inflector.paradigms.letters() or _LATIN, "-'")))

    @cached_property
    def _strips(self) -> list[str]:
        """The usual endings of lemmas, which a root lacks."""
        paradigms = self.inflector.paradigms
        sizes: Counter[str] = Counter()
        infinitives = set()
        for pos, nodes in paradigms.hierarchy.items():
            strips = {rule.strip for rule in paradigms.rules(pos)}
            length = paradigms.categories[pos].ending_length
            infinitives |= {strip for strip in strips if length(f"-{strip}") == len(strip)}
            for name in list(nodes)[:_MOST_STRIPS]:
                rules = paradigms.paradigm(pos, name).rules.values()
                for strip in sorted({rule.strip for variants in rules for rule in variants}):
                    sizes[strip] += nodes[name].size
        return sorted({"", *infinitives, *dict(sizes.most_common(_MOST_STRIPS))})

    def _tables(self, key: str) -> Iterator[FormTable]:
        """The paradigms of the listed lemmas whose root the word begins with."""
        inflector = self.inflector
        ends = range(len(key), max(_SHORTEST_ROOT, len(key) - _LONGEST_ENDING) - 1, -1)
        for lemma in dict.fromkeys(key[:end] + strip for end in ends for strip in self._strips):
            for entry in inflector.user_listings.homonyms(lemma):
                yield inflector.entry_paradigm(entry)
            for pos, capital in dict.fromkeys(
                root[:2] for root in inflector.paradigms.roots(lemma)
            ):
                yield inflector.paradigm(lemma.capitalize() if capital else lemma, pos)

    def _other_endings(self, key: str, costs: dict[str, float]) -> Iterator[tuple[Listing, float]]:
        for table in self._tables(key):
            meant = self._regularised(key, table)
            for form, morph in dict(table.forms).items():
                other = fold(form)
                if " " in form:
                    continue
                if other in meant:
                    cost = _REGULARISED + meant.index(other) * _LATER_CELL
                elif other in costs:
                    cost = costs[other]
                else:
                    start = shared_length(key, other)
                    cost = ONE_SLIP + _FURTHER_EDIT * (distance(key[start:], other[start:]) - 1)
                yield Listing(form, table.lemma, table.pos, morph), cost

    def _regularised(self, key: str, table: FormTable) -> list[str]:
        """The real forms of the cells in which a regular word would have this one, as `goed`."""
        paradigms, lemma = self.inflector.paradigms, fold(table.lemma)
        category = paradigms.category(table.pos)
        if category is None:
            return []
        # A word without an ending of its own shows the plainest rewrites, as `s` for a plural.
        blank = category.complete(lemma + _NO_LETTER, {})
        plainest = {
            n: tuple(f.replace(_NO_LETTER, "") for f in forms) for n, forms in blank.items()
        }
        regular = [category.complete(lemma, {}), plainest]
        for name in paradigms.guesses(category.pos, "", lemma)[-2:]:
            regular.append(paradigms.paradigm(category.pos, name).apply(lemma) or {})
        names = {name for cells in regular for name, forms in cells.items() if key in forms}
        selectors = (cell.selectors for name, cell in category.cells.items() if name in names)
        best = (fold(form) for wanted in selectors for form, _ in table.select(wanted)[:1])
        return list(dict.fromkeys(best))

    def _two_slips(self, key: str) -> Iterator[tuple[Listing, float]]:
        """Of all pairs of slips, those in which one is a stray letter, a swap or an accent."""
        firsts = {other: cost for other, cost in slips(key, self.alphabet) if not cost}
        for first, cost in {**dict(slips(key, "")), **firsts}.items():
            for other, second in slips(first, self.alphabet):
                for listing in self.inflector.lexicon.lookup(other):
                    yield listing, cost + second + _FURTHER_EDIT - ONE_SLIP

    def _kind(self, key: str, listing: Listing) -> str:
        lemma, form = fold(listing.lemma), fold(listing.form)
        category = self.inflector.paradigms.category(listing.pos)
        root = len(lemma) - (category.ending_length(lemma) if category else 0)
        # The root's last letter may go with the ending, as in `carry` and `carries`.
        kept = min(root, shared_length(lemma, form))
        inflects = category is not None or form != lemma
        is_ending = inflects and shared_length(key, form) >= kept >= max(root - 1, 1)
        return ENDING if is_ending else ROOT

    def _familiarity(self, listing: Listing) -> float:
        key = fold(listing.form)
        origins = {found.origin for found in self.lexicon.lookup(key)}
        least = _USER_FREQUENCY if USER in origins else _CORPUS_FREQUENCY * (CORPUS in origins)
        return max(self.lexicon.frequency(key), least) + _UNLISTED * (not origins)


def _cased_like(word: str, form: str) -> str:
    if len(word) > 1 and word.isupper():
        return form.upper()
    return form[:1].upper() + form[1:] if word[0].isupper() else form
