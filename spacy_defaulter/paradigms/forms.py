"""Spells a paradigm's cells out: with particles, pronouns, and the rest of a phrase."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from spacy_defaulter.features.morph import override, parse_morph
from spacy_defaulter.features.ud import CACHE_SIZE
from spacy_defaulter.lexicon.entries import Form
from spacy_defaulter.paradigms.choice import Choice
from spacy_defaulter.paradigms.scheme import LEMMA, Category
from spacy_defaulter.paradigms.selection import fits, preference, size, without


class Slot(NamedTuple):
    form: str
    morph: str
    #: The features by which it can be asked for.
    selectors: str


@dataclass(frozen=True)
class FormTable:
    """All forms of one lemma."""

    lemma: str
    pos: str
    #: The paradigm's model word; `regular` if it has none, and empty for a mere list of forms.
    name: str
    #: What holds for all forms, such as a noun's gender.
    features: str
    slots: tuple[Slot, ...]
    defaults: str = ""

    @property
    def forms(self) -> list[Form]:
        return list(map(Form._make, dict.fromkeys([slot[:2] for slot in self.slots])))

    def select(self, wanted: str, current: str = "") -> list[Form]:
        """The forms that have the wanted features, the best first."""
        slots = [slot for slot in self.slots if fits(slot.selectors, wanted)]
        if "VerbForm=Part" in wanted and "VerbForm=Part" not in current:
            # Taggers label the past participle so, without a tense.
            current = override(current, "Tense=Past")
        slots.sort(key=lambda slot: preference(slot.selectors, current, self.defaults))
        return list(dict.fromkeys(Form(slot.form, slot.morph) for slot in slots))

    def plainest(self, wanted: str) -> list[Slot]:
        """Of the slots that have the wanted features, those with the fewest others."""
        slots = [slot for slot in self.slots if fits(slot.selectors, wanted)]
        least = min((size(slot.selectors) for slot in slots), default=0)
        return [slot for slot in slots if size(slot.selectors) == least]

    def nearest(self, wanted: str) -> str:
        """The form that contradicts the fewest of the wanted features."""
        return min(self.slots, key=lambda s: preference(s.selectors, wanted, self.defaults)).form


class Phrase(NamedTuple):
    """A lemma as the word that inflects, and what stands around it."""

    lemma: str
    head: str
    before: str = ""
    after: str = ""
    reflexive: bool = False

    def head_of(self, form: str) -> str:
        """The inflected word in a form of the whole phrase."""
        if self.before:
            form = form.removeprefix(self.before).removesuffix(f" {self.before.strip()}")
        form = form.removesuffix(self.after)
        if self.reflexive:
            return self.head if form == self.lemma else form.replace("'", " ").split(" ")[-1]
        return form


def split_phrase(lemma: str, category: Category) -> Phrase:
    match = category.reflexive.fullmatch(lemma) if category.reflexive else None
    text = match[1] if match and match[1] else lemma
    if category.head_first:
        head, space, rest = text.partition(" ")
        return Phrase(lemma, head, "", space + rest, text != lemma)
    rest, space, head = text.rpartition(" ")
    return Phrase(lemma, head, rest + space, "", text != lemma)


def spell_out(phrase: Phrase, category: Category, choice: Choice, features: str) -> Iterator[Slot]:
    before = phrase.before + phrase.head[: choice.particle]
    is_plain = not (before or phrase.after or phrase.reflexive)
    for name, forms in choice.cells.items():
        own, selectors = category.morph(name, choice.cells)
        morph, selectors = _labels(features, own, selectors, category.cells[name].silent)
        is_finite = "VerbForm=Fin" in morph
        for form in filter(None, forms):
            if is_plain:
                yield Slot(form, morph, selectors)
                continue
            texts = [before + form + phrase.after]
            if before and is_finite and category.particles:
                # A main clause leaves the particle behind, and an imperative is always one.
                joined = [] if "Mood=Imp" in selectors else texts
                texts = [f"{form} {before.strip()}", *joined]
            elif choice.particle and name in category.infixes:
                texts.append(before + category.infixes[name] + form)
            elif phrase.reflexive and is_finite and "Mood=Imp" not in selectors:
                texts = [_with_pronoun(texts[0], selectors, category)]
            elif phrase.reflexive and category.original(name) == LEMMA:
                texts = [phrase.lemma]
            yield from (Slot(text, morph, selectors) for text in texts)


@lru_cache(maxsize=CACHE_SIZE)
def _labels(features: str, own: str, selectors: str, silent: frozenset[str]) -> tuple[str, str]:
    """A cell's features and selectors with those of the lemma."""
    return override(without(features, silent), own), override(override(features, own), selectors)


def _with_pronoun(form: str, selectors: str, category: Category) -> str:
    features = parse_morph(selectors)
    person = int(max(features.get("Person", "3"))) - 1
    text = f"{category.pronouns[person + 3 * ('Plur' in features.get('Number', ()))]} {form}"
    for pattern, (replacement,) in category.elisions:
        text = pattern.sub(replacement, text)
    return text
