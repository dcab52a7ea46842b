"""Short noun phrases around a derived word (LMT §5.3.2)."""

from collections.abc import Iterable, Iterator, Mapping
from itertools import product
from typing import NamedTuple

from spacy_defaulter.analysis.hypothesis import Hypothesis
from spacy_defaulter.features.morph import override, unify_morphs
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.transfer.parsing import Modifier, Parser, Tree
from spacy_defaulter.transfer.patterns import rewritten
from spacy_defaulter.transfer.readings import ACTION
from spacy_defaulter.transfer.rendering import COPIED, DICTIONARY, Rendering
from spacy_defaulter.transfer.rules import Determiner
from spacy_defaulter.transfer.senses import ANIMATE, OBJECT, SUBJECT
from spacy_defaulter.transfer.structures import best
from spacy_defaulter.transfer.target import PLURAL, SINGULAR, Piece, Pieces, Target
from spacy_defaulter.transfer.words import Candidate, Words

_BEAM = 8
_PEOPLE = ("agent", "person", "female", "origin")
#: For a noun that stays one although it could be a gerund, or the other way round.
_LESS_IDIOMATIC_COST = 1.5
_SECOND_ROLE_COST = 0.7


class Wording(NamedTuple):
    """A stretch of target text, in its final forms."""

    pieces: Pieces = ()
    cost: float = 0.0
    coined: bool = False
    reasons: tuple[str, ...] = ()


class NounPhrases:
    """`fields` are the optional fields of the user's entries, by folded lemma and category."""

    def __init__(self, words: Words, target: Target, fields: Mapping[tuple[str, str], str]) -> None:
        self.words = words
        self.target = target
        self.grammar = target.pair.grammar
        self.parser = Parser(words, target.pair)
        self.fields = fields

    def wordings(self, tree: Tree) -> list[Wording]:
        """The lowest cost first."""
        plain = [w for noun in tree.nouns[:_BEAM] for w in self._plain(tree, noun)]
        found = [*plain, *self._gerunds(tree)]
        if len(found) > len(plain) and not self._is_term(tree):
            found[: len(plain)] = [w._replace(cost=w.cost + _LESS_IDIOMATIC_COST) for w in plain]
        if tree.conjunct:
            return _chain(_best(found), _literal(tree.conjunction), self.wordings(tree.conjunct))
        return _best(found)

    def _plain(self, tree: Tree, noun: Candidate) -> list[Wording]:
        morph = self._features(tree, noun)
        line = self.target.inflection(noun.reading.pos, morph)
        rendering = noun.rendering
        agreement = self.target.agreement(rendering.pieces, line)
        if rendering.kind == COPIED:
            agreement, line = PLURAL if PLURAL in morph else SINGULAR, None
        found = [_wording(noun, self.target.realize(rendering.pieces, line))]
        # The adjective next to the noun stays next to it.
        for modifier in tree.modifiers:
            found = _best(
                wording
                for adjective in modifier.adjectives[:_BEAM]
                for wording in self._modified(found, modifier, adjective, agreement)
            )
        determiner = self._determiner(tree, noun)
        found = _chain(_literal(_article(determiner, agreement)), found)
        if tree.complement:
            return _chain(found, _literal(tree.link), self.wordings(tree.complement))
        return found

    def _modified(
        self, nouns: list[Wording], modifier: Modifier, adjective: Candidate, agreement: str
    ) -> list[Wording]:
        rendering = adjective.rendering
        line = None
        if fold(modifier.word) != fold(adjective.reading.lemma) and rendering.kind != COPIED:
            morph = self.words.features(modifier.word, adjective.reading)
            line = self.target.inflection("ADJ", morph)
        words = [_wording(adjective, self.target.realize(rendering.pieces, line, agreement))]
        words = _chain(self._adverbs(modifier), words)
        if self.grammar.behind and self.grammar.behind.search(rendering.text):
            return _chain(nouns, words)
        return _chain(words, nouns)

    def _adverbs(self, modifier: Modifier) -> list[Wording]:
        adverbs = (c[0] for c in modifier.adverbs)
        return _chain(*([_wording(c, self.target.realize(c.rendering.pieces))] for c in adverbs))

    def _determiner(self, tree: Tree, noun: Candidate) -> Determiner | None:
        return self._agree(tree, noun)[0]

    def _features(self, tree: Tree, noun: Candidate) -> str:
        return self._agree(tree, noun)[1]

    def _agree(self, tree: Tree, noun: Candidate) -> tuple[Determiner | None, str]:
        """The determiner settles a number that the noun leaves open."""
        reading = noun.reading
        if reading.pos == "PROPN":
            morph = ""
        elif noun.rendering.kind == COPIED:
            morph = reading.morph
        else:
            morph = self.words.features(tree.word, reading)
        is_citation = fold(tree.word) == fold(reading.lemma)
        choices = [(d, wanted) for d in tree.determiners for wanted in d.agrees or ("",)]
        if not is_citation:
            choices.sort(key=lambda choice: PLURAL not in choice[1])
        determiner = tree.determiners[0] if tree.determiners else None
        for choice, wanted in choices:
            if (unified := unify_morphs(morph, wanted)) is not None:
                determiner, morph = choice, unified
                break
        if "Number=Plur,Sing" in morph:
            morph = override(morph, SINGULAR if is_citation else PLURAL)
        return determiner, morph

    def _verbs(self, tree: Tree) -> Iterator[tuple[Hypothesis, Rendering, float]]:
        """The verb under a noun of action, with each translation of it and that one's cost."""
        transformer = self.words.transformer
        lemmas = {fold(noun.reading.lemma) for noun in tree.nouns}
        for h, cost in self.words.analyses(tree.word):
            is_action = h.pos == "NOUN" and h.semantics == ACTION and len(h.parts) == 1
            if not is_action or h.parts[0].pos != "VERB" or fold(h.lemma) not in lemmas:
                continue
            verb = h.parts[0]
            terms = [noun for noun in tree.nouns if noun.rendering.kind == DICTIONARY]
            own = [(r, noun.cost) for noun in terms for r in self._as_verb(noun.rendering)]
            others = [(r, cost + r.cost) for r in transformer.part(verb)]
            for rendering, total in own or others:
                yield verb, rendering, total + _LESS_IDIOMATIC_COST * bool(terms and not own)
            if own or others:
                return

    def _as_verb(self, noun: Rendering) -> Iterator[Rendering]:
        """The verb, if the dictionary's noun is a gerund already."""
        listings = self.target.lexicon.lookup(fold(noun.text))
        for lemma in sorted({x.lemma for x in listings if x.pos == "VERB"}):
            if self._gerund(lemma) == noun.text:
                yield noun._replace(pieces=(Piece(lemma),), pos="VERB")

    def _gerund(self, verb: str) -> str:
        features = self.target.pair.operations[self.grammar.gerund].features
        return self.target.form(verb, "VERB", features)

    def _is_term(self, tree: Tree) -> bool:
        noun = tree.nouns[0].rendering
        return noun.kind == DICTIONARY and not any(self._as_verb(noun))

    def _gerunds(self, tree: Tree) -> Iterator[Wording]:
        """The article goes, adjectives become adverbs, and the complement a subject or object."""
        determiner, morph = self._agree(tree, tree.nouns[0])
        if not self.grammar.gerund or PLURAL in morph or (determiner and not determiner.definite):
            return
        adverbs = _chain(*(self._manner(modifier) for modifier in tree.modifiers))
        for verb, rendering, cost in self._verbs(tree):
            reasons = (*rendering.reasons, "gerund")
            pieces = (Piece(self._gerund(rendering.text)),)
            gerund = [Wording(pieces, cost, rendering.coined, reasons)]
            if tree.complement is None:
                yield from _chain(gerund, adverbs)
                continue
            others = self.wordings(tree.complement)
            if tree.link != self.grammar.of:
                yield from _chain(gerund, adverbs, _literal(tree.link), others)
                continue
            for rank, role in enumerate(self._roles(verb.lemma, tree.complement)):
                label = [Wording(cost=_SECOND_ROLE_COST * rank, reasons=(role.lower(),))]
                if role == OBJECT:
                    yield from _chain(gerund, label, others, adverbs)
                else:
                    owners = [self._possessive(w, tree.complement) for w in others]
                    yield from _chain(owners, label, gerund, adverbs)

    def _manner(self, modifier: Modifier) -> list[Wording]:
        fill = self.words.transformer.renderer.fill
        made = best(
            adverb._replace(cost=adverb.cost + c.cost - c.rendering.cost)
            for c, pattern in product(modifier.adjectives[:_BEAM], self.grammar.adverb)
            if (adverb := fill(pattern, {"base": c.rendering}, "ADV"))
        )
        adverbs = [
            Wording(self.target.realize(r.pieces), r.cost, r.coined, r.reasons) for r in made
        ]
        return _chain(self._adverbs(modifier), adverbs)

    def _roles(self, verb: str, complement: Tree) -> list[str]:
        """What the noun can be to the verb. A role that asks for its kind comes first."""
        wants = dict(field.split("=") for field in self._fields(verb, "VERB").split("|") if field)
        kind = "Animate" if self._is_animate(complement) else "Inanimate"
        roles = [role for role in (OBJECT, SUBJECT) if wants.get(role, "Any") in (kind, "Any")]
        return sorted(roles, key=lambda role: wants.get(role) != kind)

    def _is_animate(self, tree: Tree) -> bool:
        reading = tree.nouns[0].reading
        analyses = self.words.analyses(tree.word)
        derived = (h for h, _ in analyses if h.parts and fold(h.lemma) == fold(reading.lemma))
        structure = reading if reading.parts else next(derived, reading)
        guess = "Yes" if structure.semantics in _PEOPLE else "No"
        if reading.source == "compound":
            guess = self._fields(reading.parts[-1].lemma, "NOUN") or f"{ANIMATE}={guess}"
        else:
            guess = f"{ANIMATE}={guess}"
        return f"{ANIMATE}=Yes" in override(guess, self._fields(reading.lemma, reading.pos))

    def _fields(self, lemma: str, pos: str) -> str:
        """The pair's data, under the dictionary's fields, under those of the user's entries."""
        fields = self.target.pair.fields(lemma, pos)
        for sense in reversed(self.words.dictionary.senses(lemma, pos)):
            fields = override(fields, sense.fields)
        return override(fields, self.fields.get((fold(lemma), pos), ""))

    def _possessive(self, wording: Wording, tree: Tree) -> Wording:
        is_plural = PLURAL in self._features(tree, tree.nouns[0])
        rewrites = self.grammar.plural_possessive if is_plural else self.grammar.possessive
        *start, last = wording.pieces
        return wording._replace(pieces=(*start, Piece(rewritten(last.text, rewrites))))


def _wording(candidate: Candidate, pieces: Pieces) -> Wording:
    rendering = candidate.rendering
    reasons = () if rendering.kind == DICTIONARY else rendering.reasons
    return Wording(pieces, candidate.cost, rendering.coined, reasons)


def _article(determiner: Determiner | None, agreement: str) -> str:
    if determiner is None:
        return ""
    if PLURAL in agreement:
        return determiner.plural
    return determiner.feminine if "Gender=Fem" in agreement else determiner.singular


def _literal(text: str) -> list[Wording]:
    return [Wording(tuple(Piece(word, literal=True) for word in text.split()))]


def _chain(*stretches: list[Wording]) -> list[Wording]:
    """The best ways to take one wording of each, in this order."""
    found = [Wording()]
    for stretch in stretches:
        found = _best(
            Wording(
                a.pieces + b.pieces, a.cost + b.cost, a.coined or b.coined, a.reasons + b.reasons
            )
            for a, b in product(found, stretch)
        )
    return found


def _best(wordings: Iterable[Wording]) -> list[Wording]:
    kept: dict[Pieces, Wording] = {}
    for wording in sorted(wordings, key=lambda wording: wording.cost):
        kept.setdefault(wording.pieces, wording)
    return list(kept.values())[:_BEAM]
