"""Transformations at work on a bracketed structure (LMT §5.3.2, §5.5)."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from itertools import product
from math import exp, log

from spacy_defaulter.analysis.hypothesis import Hypothesis
from spacy_defaulter.guesser import Guesser
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.transfer.analogy import Analogy
from spacy_defaulter.transfer.dictionary import Dictionary
from spacy_defaulter.transfer.patterns import HEAD
from spacy_defaulter.transfer.rendering import ATTESTED, COPIED, Renderer, Rendering
from spacy_defaulter.transfer.rules import COMPOUND, Step, Transformation
from spacy_defaulter.transfer.target import Piece, Target

_MOST_SENSES = 12
#: How many translations of a derived base, and of each part of a compound, are built on.
_BEAM = 6
_PARTS = 4
_PER_SENSE = 0.35
_PER_EXTRA_WORD = 0.3
_OTHER_CATEGORY_COST = 0.5
_PER_BACK_FORMATION = 0.2
_POOLING = 0.4


class Transformer:
    """`split` translates a part that has no structure and that the dictionary lacks."""

    def __init__(
        self,
        dictionary: Dictionary,
        target: Target,
        source: Guesser,
        split: Callable[[Hypothesis], list[Rendering]] = lambda part: [],
    ) -> None:
        self.dictionary = dictionary
        self.target = target
        self.lexicon = source.lexicon
        self._split = split
        self._analogy = Analogy(dictionary, source.formation)
        self.renderer = Renderer(target)
        self.transformations = target.pair.transformations
        self._meanings = {(a.form, a.semantics) for a in source.formation.affixes.values()}

    def listed(self, lemma: str, pos: str) -> list[Rendering]:
        """The dictionary's translations. A plain word is a likelier base than a paraphrase."""
        return [
            Rendering.of(
                sense, _PER_SENSE * log(1 + rank) + _PER_EXTRA_WORD * (" " in sense.translation)
            )
            for rank, sense in enumerate(self.dictionary.senses(lemma, pos)[:_MOST_SENSES])
        ]

    def built(self, hypothesis: Hypothesis, typed: str = "") -> list[Rendering]:
        """What the transformations make of a structure, the best first."""
        if not hypothesis.parts:
            return []
        if hypothesis.source == COMPOUND and len(hypothesis.parts) > 1:
            return best(self._compound(hypothesis, typed))
        found = list(self._back_formed(hypothesis)) if hypothesis.source == "related" else []
        if hypothesis.rule != "root":
            found += self._derived(hypothesis)
        if hypothesis.source != "derivation":
            return best(found)
        semantics = self.step(hypothesis).semantics
        return _pooled([*best(found), *self._analogy.renderings(hypothesis, semantics)])

    def cognates(self, word: Hypothesis) -> list[Rendering]:
        """The same derived word in the target's spelling, if its lexicon has that."""
        rules = (rule for rule in self.target.pair.cognates if word.pos in rule.pos)
        spellings = (text for rule in rules for text in rule.spellings(fold(word.lemma)))
        found = (
            self.target.attested(self.target.capitalised(text), word.pos) for text in spellings
        )
        return best(
            Rendering((Piece(text, HEAD, word.pos),), word.pos, ATTESTED, cost, False, ("cognate",))
            for text, cost in filter(None, found)
        )

    def part(self, hypothesis: Hypothesis) -> list[Rendering]:
        if listed := self.listed(hypothesis.lemma, hypothesis.pos):
            return listed
        return (self.built(hypothesis) if hypothesis.parts else self._split(hypothesis))[:_BEAM]

    def step(self, hypothesis: Hypothesis) -> Step:
        # A prefix with no meaning of its own passes its base's on, which must not count twice.
        is_own = (hypothesis.rule, hypothesis.semantics) in self._meanings
        is_own = is_own or hypothesis.rule.startswith("-")
        return Step(hypothesis.rule, hypothesis.semantics if is_own else None, hypothesis.pos)

    def _derived(self, hypothesis: Hypothesis) -> Iterator[Rendering]:
        step, base = self.step(hypothesis), hypothesis.parts[0]
        bases = self.part(base)
        if not bases:
            return
        for rule in self.transformations:
            if not rule.outer.holds(step):
                continue
            parts = bases
            if rule.inner:
                fits = len(base.parts) == 1 and rule.inner.holds(self.step(base))
                parts = self.part(base.parts[0]) if fits else []
            for part in parts:
                yield from self._apply(rule, step, part, {"base": part})

    def _apply(
        self, rule: Transformation, step: Step, tested: Rendering, parts: dict[str, Rendering]
    ) -> Iterator[Rendering]:
        if rule.base_pos and tested.pos not in rule.base_pos:
            return
        if rule.target and not rule.target.search(tested.text):
            return
        for pattern in rule.patterns:
            if made := self.renderer.fill(pattern, parts, step.pos):
                reasons = (*made.reasons[:-1], f"{step.affix}: {pattern.text}")
                yield made._replace(cost=made.cost + rule.penalty, reasons=reasons)

    def _compound(self, hypothesis: Hypothesis, typed: str) -> list[Rendering]:
        *modifiers, head = hypothesis.parts
        step = Step(COMPOUND, None, head.pos)
        rules = [r for r in self.transformations if COMPOUND in r.outer.affixes]
        rules = [rule for rule in rules if rule.outer.holds(step)]
        found = self.part(head)
        spelled = {fold(word): word for word in typed.split("-")[:-1]}
        for modifier in reversed(modifiers):
            # Letters before a hyphen that the structure shows but its parts lack would be lost.
            if not modifier.parts and "+" in modifier.structure:
                return []
            firsts = self._modifier(modifier, spelled.get(fold(modifier.lemma))) if found else []
            found = best(
                made
                for first, last, rule in product(firsts[:_PARTS], found[:_PARTS], rules)
                for made in self._apply(rule, step, first, {"first": first, "last": last})
            )
        return found

    def _modifier(self, modifier: Hypothesis, spelled: str | None) -> list[Rendering]:
        """Nothing in a compound shows its first part's category, so each is tried."""
        found = self.part(modifier)
        others = {(modifier.lemma, sense.pos) for sense in self.dictionary.senses(modifier.lemma)}
        if spelled:
            others |= {(x.lemma, x.pos) for x in self.lexicon.lookup(fold(spelled))}
        found += [
            other._replace(cost=other.cost + _OTHER_CATEGORY_COST)
            for lemma, pos in sorted(others)
            for other in self.listed(lemma, pos)
        ]
        is_name = modifier.pos in ("PROPN", "X") or (spelled or "").isupper()
        if spelled and not found and is_name and not spelled.islower():
            return [Rendering((Piece(spelled, HEAD, "PROPN"),), "PROPN", COPIED)]
        return sorted(found, key=lambda rendering: rendering.cost)

    def _back_formed(self, hypothesis: Hypothesis) -> Iterator[Rendering]:
        """Takes the suffixes off a relative's translation, down to the word's own category."""
        relative = hypothesis
        while relative.parts:
            relative = relative.parts[0]
        # Only a word that lies on the way from the relative to the root is such a base.
        stem = fold(hypothesis.lemma)[:-1]
        if hypothesis.rule != "root" and not fold(relative.lemma).startswith(stem):
            return
        for listed in self.listed(relative.lemma, relative.pos):
            bases = self.target.bases(listed.text, listed.pos)
            for rank, lemma in enumerate(lemma for lemma, pos in bases if pos == hypothesis.pos):
                yield Rendering(
                    (Piece(lemma, HEAD, hypothesis.pos),),
                    hypothesis.pos,
                    ATTESTED,
                    listed.cost + _PER_BACK_FORMATION * rank,
                    reasons=(*listed.reasons, f"its base: {lemma}"),
                )


def _pooled(renderings: list[Rendering]) -> list[Rendering]:
    """`best`, but a text that is reached in several ways costs less."""
    weights: dict[str, float] = defaultdict(float)
    for rendering in renderings:
        weights[rendering.text] += exp(-rendering.cost / _POOLING)
    return best(
        r._replace(cost=max(0.0, -_POOLING * log(weights[r.text]))) for r in best(renderings)
    )


def best(renderings: Iterable[Rendering]) -> list[Rendering]:
    """Each text once, the lowest cost first."""
    kept: dict[str, Rendering] = {}
    for rendering in sorted(renderings, key=lambda rendering: rendering.cost):
        kept.setdefault(rendering.text, rendering)
    return list(kept.values())
