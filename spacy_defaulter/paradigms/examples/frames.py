"""What stands around the inflected word: other words, a particle that moves, a prefix."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from spacy_defaulter.core.marks import shared_length
from spacy_defaulter.lexicon.spelling import bare
from spacy_defaulter.paradigms.examples.rows import Example

_LONGEST_AUGMENT = 4


class Lemma(NamedTuple):
    """A lemma as its word that inflects, with the words or the clitic around that."""

    word: str
    before: str = ""
    after: str = ""
    clitic: str = ""


class Frame(NamedTuple):
    #: Words before the form, such as an article or a pronoun.
    lead: str = ""
    augment: str = ""
    #: The letter that the augment gives an accent to.
    junction: str = ""
    #: Whether what came before the base goes after it.
    detached: bool = False
    #: The length of the particle.
    cut: int = 0

    def apply(self, lemma: Lemma, word: str) -> str:
        particle, base = lemma.before + word[: self.cut], word[self.cut :]
        if self.junction and bare(self.junction) == base[:1]:
            base = self.junction + base[1:]
        if self.detached:
            return f"{self.lead}{self.augment}{base} {particle}".strip() + lemma.after
        return self.lead + particle + self.augment + base + lemma.after


class Framer:
    """Finds a language's augments, particles and clitics in its examples."""

    def __init__(self, examples: Sequence[Example]) -> None:
        self.augments = _find_augments(examples)
        self.clitics = _find_clitics(examples)
        self.particles: set[str] = set()
        sides: Counter[bool] = Counter()
        for lemma, form, _ in examples:
            first, *others = lemma.split()
            if others and not self._clitic(lemma):
                sides[first not in form.split()] += others[-1] in form.split() or first in form
        self.head_first = sides[True] > sides[False]

    def split(self, lemma: str) -> Lemma:
        clitic = self._clitic(lemma)
        if clitic:
            lemma = lemma.removeprefix(clitic) if clitic[-1] in " '" else lemma[: -len(clitic)]
        if self.head_first:
            word, space, rest = lemma.partition(" ")
            return Lemma(word, "", space + rest, clitic)
        rest, space, word = lemma.rpartition(" ")
        return Lemma(word, rest + space, "", clitic)

    def analyse(self, lemma: Lemma, form: str) -> tuple[Frame, str]:
        """The frame, and the inflected word as it would be without it. Notes the particle."""
        form = form.removesuffix(lemma.after)
        word, whole = lemma.word, lemma.before + lemma.word
        for end in (i for i, letter in enumerate(form) if letter == " "):
            particle = form[end + 1 :]
            cut = max(len(particle) - len(lemma.before), 0)
            if whole.startswith(particle) and cut < len(word) - 1:
                inflected = word[:cut] + form[:end]
                if shared_length(word, inflected) > cut or len(particle) > 1:
                    self.particles.add(word[:cut])
                    return Frame(detached=True, cut=cut), inflected
        form = form.replace(lemma.before, "", 1)
        starts = [0, *(i + 1 for i, letter in enumerate(form[:-1]) if letter in " '")]
        start = max(reversed(starts), key=lambda i: shared_length(word, form[i:]))
        lead, form = form[:start], form[start:]
        for augment in self.augments:
            for cut in range(shared_length(word, form) + 1):
                base, rest = word[cut:], form[cut + len(augment) :]
                if form.startswith(augment, cut) and len(base) > 2 and _is_new(augment, base, rest):
                    junction = rest[0] if rest[0] != base[0] == bare(rest[0]) else ""
                    self.particles.add(word[:cut])
                    plain = word[:cut] + (base[0] + rest[1:] if junction else rest)
                    return Frame(lead, augment, junction, False, cut), plain
        return Frame(lead), form

    def cuts(self, word: str) -> Iterator[int]:
        yield 0
        yield from (cut for cut in range(1, len(word) - 2) if word[:cut] in self.particles)

    def _clitic(self, lemma: str) -> str:
        for clitic in self.clitics:
            attached = lemma.startswith(clitic) if clitic[-1] in " '" else lemma.endswith(clitic)
            if attached and len(lemma) > len(clitic) + 1:
                return clitic
        return ""


def _is_new(augment: str, base: str, rest: str) -> bool:
    """Whether an augment before `rest` is not simply the start of the base."""
    if len(rest) < 2:
        return False
    return not base.startswith(augment) or rest[0] == base[0] != base[len(augment) :][:1]


def _find_augments(examples: Sequence[Example]) -> list[str]:
    found: Counter[tuple[str, str]] = Counter()
    for lemma, form, tags in examples:
        start = form.find(lemma[:3])
        if 0 < start <= _LONGEST_AUGMENT and form[:start].isalpha():
            found[form[:start], tags] += 1
    sizes = Counter(example.tags for example in examples)
    usual = (augment for (augment, tags), n in found.most_common() if n >= 0.15 * sizes[tags])
    return list(dict.fromkeys(usual))


def _find_clitics(examples: Sequence[Example]) -> list[str]:
    """The starts and ends of lemmas whose forms have a word before them far more than others'."""
    seen: Counter[str] = Counter()
    led: Counter[str] = Counter()
    leads = Counter(form.partition(" ")[0] for _, form, _ in examples)
    by_end = Counter((form.partition(" ")[0], lemma[-2:]) for lemma, form, _ in examples)
    for lemma, form, _ in examples:
        start = next((lemma[: i + 1] for i, letter in enumerate(lemma[:4]) if letter in " '"), "")
        if start:
            seen[start] += 1
            led[start] += 2 * (not form.startswith(start) and start.strip() not in form.split()[1:])
        else:
            lead, _, rest = form.partition(" ")
            is_own = by_end[lead, lemma[-2:]] > 0.3 * leads[lead]
            seen[lemma[-2:]] += 1
            led[lemma[-2:]] += is_own and rest.startswith(lemma[:2])
    return [clitic for clitic, size in seen.items() if led[clitic] > max(0.5 * size, 1)]
