"""Chooses the paradigm of a lemma: its own, its base's or head's, or its ending's.

Generation and analysis both ask this, so they cannot disagree.
"""

from spacy_defaulter.core.automaton import Automaton
from spacy_defaulter.core.buffers import Ints, IntSlots, int_slots
from spacy_defaulter.core.hashing import CueTable, clamp, cue, mix
from spacy_defaulter.core.layers import COUNT, LEMMA_CASE, ORIGIN, POS, Layer, Layers
from spacy_defaulter.core.marks import LOWER, is_listed
from spacy_defaulter.core.rewrite import Rewrite, has_at, syllables_within

#: How a paradigm was chosen.
OWN, INHERITED, GUESSED = range(3)
#: A listed word of this length at the end of another is taken for its head without more proof.
TELLING_HEAD, TELLING_BASE = 5, 6
#: The longest ending by which a paradigm is guessed.
GUESSED_LETTERS = 6
#: A longer token is no word. It gets the fallback, at no cost.
MAX_WORD_LENGTH = 100
#: What a beginning can be, as bits.
IS_PREFIX, IS_PARTICLE = 1, 2


def guess_cue(pos: int, given: int, syllables: int) -> int:
    """Under which a guess is found, once the letters of its ending are mixed in from the last."""
    return cue(1, pos, given, syllables)


class Scheme:
    """What the chooser needs to know of a category. A value of its fixed feature is a number from
    1, and 0 is none."""

    pos: int
    #: By value, its bits as a gender.
    genders: list[int]
    is_capitalised: bool
    has_compounds: bool
    has_particles: bool
    augment: str
    #: What may stand between a particle and its verb.
    infix: str
    #: Prefixes and particles, read from their first letter, and which of the two each can be.
    beginnings: Automaton
    kinds: Ints

    def __init__(self, pos: int, genders: list[int], beginnings: Automaton, kinds: Ints) -> None:
        self.pos = pos
        self.genders = genders
        self.beginnings = beginnings
        self.kinds = kinds
        self.is_capitalised = False
        self.has_compounds = False
        self.has_particles = False
        self.augment = ""
        self.infix = ""

    def beginning(self, key: str, start: int, below: int) -> int:
        """The longest prefix or particle from `start` that ends before `below`: its end times
        four plus its kind, or 0."""
        found: int = 0
        cursor = self.beginnings.start
        for at in range(start, min(below - 1, len(key) - 3)):
            cursor = self.beginnings.step(cursor, ord(key[at]))
            if cursor < 0:
                break
            number = self.beginnings.number(cursor)
            if number >= 0:
                found = (at + 1) * 4 + self.kinds[number]
        return found

    def holds_infix(self, key: str) -> bool:
        """Whether the infix and a whole verb follow the first particle, so that it is no lemma."""
        found = self.beginning(key, 0, len(key)) if self.infix else 0
        if not (found & IS_PARTICLE and has_at(key, self.infix, found >> 2)):
            return False
        return syllables_within(key, (found >> 2) + len(self.infix), len(key)) > 1


class Model:
    """A paradigm. Its `conditions` say which lemmas have the shape for it."""

    number: int
    pos: int
    name: str
    fixed: int
    size: int
    conditions: list[Rewrite]

    def __init__(
        self, number: int, pos: int, name: str, fixed: int, size: int, conditions: list[Rewrite]
    ) -> None:
        self.number = number
        self.pos = pos
        self.name = name
        self.fixed = fixed
        self.size = size
        self.conditions = conditions


class Pick:
    """The paradigm of one lemma."""

    model: Model
    how: int
    #: The letters of the head or the ending that it was chosen by.
    letters: int
    #: The length of the separable particle.
    particle: int
    #: Whether an inseparable prefix displaces the augment.
    is_bare: bool

    def __init__(self, model: Model, how: int, letters: int, particle: int, is_bare: bool) -> None:
        self.model = model
        self.how = how
        self.letters = letters
        self.particle = particle
        self.is_bare = is_bare


class Chooser:
    """A root is a listing whose origin names its paradigm, and whose count is its particle."""

    roots: Layer
    layers: Layers
    models: list[Model]
    #: By category and by text of the roots, the number of the paradigm of that name or -1.
    named: Ints
    guesses: CueTable
    guessed: Ints
    #: The cues of the latest lemma's endings, by their length.
    seeds: IntSlots

    def __init__(
        self,
        roots: Layer,
        layers: Layers,
        models: list[Model],
        named: Ints,
        guesses: CueTable,
        guessed: Ints,
    ) -> None:
        self.roots = roots
        self.layers = layers
        self.models = models
        self.named = named
        self.guesses = guesses
        self.guessed = guessed
        self.seeds = int_slots(GUESSED_LETTERS + 1)

    def tails(self, key: str) -> list[int]:
        """The roots that end a lemma, the longest last: each one's number times 128 plus its
        length."""
        found: list[int] = []
        cursor = self.roots.automaton.start
        for size in range(1, min(len(key), MAX_WORD_LENGTH) + 1):
            cursor = self.roots.automaton.step(cursor, ord(key[len(key) - size]))
            if cursor < 0:
                break
            form = self.roots.form_at(cursor)
            if form >= 0 and (size > 2 or size == len(key)):
                found.append(form * 128 + size)
        return found

    def choose(
        self, key: str, tails: list[int], scheme: Scheme, fixed: int, is_capital: bool
    ) -> Pick | None:
        pick = self._of_root(key, tails, 0, scheme, fixed, is_capital, -1)
        if pick is None and tails:
            pick = self._of_base(key, tails, scheme, fixed)
        if pick is None and tails:
            pick = self._of_head(key, tails, scheme, fixed)
        return self._of_ending(key, scheme, fixed) if pick is None else pick

    def affixes(self, key: str, scheme: Scheme) -> int:
        """Of a lemma with an unlisted base: the end of its particles times 256, plus the length
        of the inseparable prefix after them."""
        particle: int = 0
        found = scheme.beginning(key, 0, len(key)) if scheme.augment else 0
        while found and particle <= MAX_WORD_LENGTH:
            end = found >> 2
            if syllables_within(key, end, len(key)) < 2:
                found = scheme.beginning(key, particle, end)
            elif found & IS_PREFIX:
                return particle * 256 + end - particle
            else:
                particle = end
                found = scheme.beginning(key, particle, len(key))
        return particle * 256

    def _of_root(
        self,
        key: str,
        tails: list[int],
        start: int,
        scheme: Scheme,
        fixed: int,
        is_capital: bool,
        most_misfit: int,
    ) -> Pick | None:
        """Of the homonyms `key[start:]`, the first with the right fixed value and capitals."""
        form: int = -1
        for index in range(len(tails)):
            tail: int = tails[index]
            if tail & 127 == len(key) - start:
                form = tail >> 7
        best: Pick | None = None
        least: int = 4 if most_misfit < 0 else most_misfit + 1
        for listing in range(self.roots.first(form), self.roots.end(form)):
            if self.roots.column(listing, POS) != scheme.pos:
                continue
            number = self.named[
                scheme.pos * len(self.roots.texts) + self.roots.column(listing, ORIGIN)
            ]
            if number < 0:
                continue
            model: Model = self.models[number]
            misfit: int = 2 if fixed and model.fixed != fixed else 0
            misfit += (self.roots.column(listing, LEMMA_CASE) != LOWER) != is_capital
            if misfit < least and _fits(model, key):
                least = misfit
                particle = self.roots.column(listing, COUNT)
                best = Pick(model, INHERITED if start else OWN, len(key) - start, particle, False)
        return best

    def _of_base(self, key: str, tails: list[int], scheme: Scheme, fixed: int) -> Pick | None:
        found = scheme.beginning(key, 0, len(key))
        while found:
            end = found >> 2
            pick = self._of_root(key, tails, end, scheme, fixed, False, -1)
            if pick is not None and syllables_within(key, end, len(key)):
                pick.is_bare = found & IS_PREFIX != 0
                pick.particle = 0 if pick.is_bare else end + pick.particle
                return pick
            found = scheme.beginning(key, 0, end)
        return None

    def _of_head(self, key: str, tails: list[int], scheme: Scheme, fixed: int) -> Pick | None:
        for index in range(len(tails) - 1, -1, -1):
            tail: int = tails[index]
            start = len(key) - (tail & 127)
            if start < 2 or not (
                scheme.has_compounds or len(scheme.kinds) or key[start - 1] == "-"
            ):
                continue
            pick = self._of_root(key, tails, start, scheme, fixed, False, 1)
            if pick is not None and self._is_head(key, start, scheme):
                is_separable = scheme.has_particles and self._is_word(key, start)
                pick.particle = start if is_separable else 0
                return pick
        return None

    def _is_head(self, key: str, start: int, scheme: Scheme) -> bool:
        if key[start - 1] == "-":
            return True
        if not syllables_within(key, 0, start):
            return False
        if len(key) - start >= (TELLING_HEAD if scheme.has_compounds else TELLING_BASE):
            return True
        # Up to two letters may link the modifier to the head.
        for link in range(3 if len(key) - start > 3 else 1):
            if start - link > 3 and self._is_word(key, start - link):
                return True
        return False

    def _is_word(self, key: str, end: int) -> bool:
        return is_listed(self.layers.marks_within(key, 0, end, ""))

    def _of_ending(self, key: str, scheme: Scheme, fixed: int) -> Pick | None:
        affixes = self.affixes(key, scheme)
        start = (affixes >> 8) + (affixes & 255)
        syllables = min(syllables_within(key, start, len(key)), 3)
        letters = clamp(len(key) - start, 0, GUESSED_LETTERS)
        self.seeds[0] = guess_cue(scheme.pos, fixed, syllables)
        for size in range(1, letters + 1):
            self.seeds[size] = mix(self.seeds[size - 1], ord(key[len(key) - size]))
        best = self._guess(self.seeds[letters], key, scheme.pos)
        while best < 0 and letters:
            letters -= 1
            best = self._guess(self.seeds[letters], key, scheme.pos)
        best = self._guess(guess_cue(scheme.pos, fixed, -1), key, scheme.pos) if best < 0 else best
        if best < 0:
            return self._of_ending(key, scheme, 0) if fixed else None
        return Pick(self.models[best], GUESSED, letters, affixes >> 8, affixes & 255 != 0)

    def _guess(self, seed: int, key: str, pos: int) -> int:
        place = self.guesses.place(seed)
        if place < 0:
            return -1
        # Among millions of words, an ending has the hash of one of another category.
        model: Model = self.models[self.guessed[place]]
        return model.number if model.pos == pos and _fits(model, key) else -1


def _fits(model: Model, key: str) -> bool:
    for condition in model.conditions:  # noqa: SIM110 (a generator cannot be compiled)
        if not condition.fits(key):
            return False
    return True
