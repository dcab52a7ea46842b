"""Compounds, which take their category, features and lemma from their head."""

from collections.abc import Iterator
from dataclasses import replace

from spacy_defaulter.analysis.formation.affix import COMPOUND
from spacy_defaulter.analysis.formation.dummy import dummy_derivations
from spacy_defaulter.analysis.formation.heads import Heads
from spacy_defaulter.analysis.formation.modifiers import Modifiers
from spacy_defaulter.analysis.formation.plausibility import without_accidents
from spacy_defaulter.analysis.formation.search import LONGEST_WORD, Search, Searches
from spacy_defaulter.analysis.formation.structures import inside, order
from spacy_defaulter.analysis.hypothesis import DUMMY_PENALTY, Hypothesis, Word
from spacy_defaulter.features.upos import OPEN_CATEGORIES
from spacy_defaulter.lexicon.spelling import fold

HYPHEN_PENALTY = 1
HEAD_ONLY_PENALTY = 8
_SHORTEST_PART = 3
_SHORTEST_LONE_HEAD = 4
_LONGEST_HEAD = 30
_UNLISTED_COST = 4.0
_ANY_PART = (*OPEN_CATEGORIES, "NUM", "ADP", "X")


class Compound:
    """Splits a word before a known head. Frequencies decide between the splits."""

    def __init__(self, searches: Searches) -> None:
        self.searches = searches
        self.modifiers = Modifiers(searches.formation)
        # With no rules at all, nothing says that the language has no closed compounds.
        self.closed = bool(self.modifiers.head_categories) or not searches.formation.affixes

    def hypotheses(self, word: Word) -> Iterator[Hypothesis]:
        search = self.searches.of(word)
        heads = Heads(search)
        found = list(self._hyphenated(search, heads))
        if self.closed and (search.effort.thorough or not found):
            found += self._closed(search, heads)
        best: dict[tuple[str, str, str, str], Hypothesis] = {}
        rivals = dummy_derivations(search) if any(h.base for h in found) else ()
        for h in sorted(without_accidents(found, rivals), key=order):
            best.setdefault((h.structure, h.lemma, h.pos, h.morph), h)
        yield from list(best.values())[: 3 * search.effort.beam]

    def _hyphenated(self, search: Search, heads: Heads) -> Iterator[Hypothesis]:
        key = search.word.key
        cut = key.rfind("-") + 1
        if not 1 < cut < len(key) - 1 or len(key) - cut > LONGEST_WORD:
            return
        pieces = key[:cut].split("-")[:-1] if len(key) <= LONGEST_WORD else [key[: cut - 1]]
        parts = [self._piece(search, piece) for piece in pieces if piece]
        if parts:
            for head in heads.listed(cut) or heads.derived(cut):
                yield _joined(key[:cut], parts, head, HYPHEN_PENALTY, "hyphen")

    def _piece(self, search: Search, piece: str) -> Hypothesis:
        if len(piece) > LONGEST_WORD:
            return _unlisted(piece)
        return search.listed(piece, _ANY_PART) or _unlisted(piece)

    def _closed(self, search: Search, heads: Heads) -> list[Hypothesis]:
        key = search.word.key
        first = max(key.rfind("-") + 1 + _SHORTEST_PART, len(key) - _LONGEST_HEAD)
        cuts = range(first, len(key) - _SHORTEST_PART + 1)
        found: list[Hypothesis] = []
        lone: list[Hypothesis] = []
        headless = []
        for cut in cuts:
            listed = [head for head in heads.listed(cut) if self.modifiers.may_precede(head.pos)]
            if not listed:
                headless.append(cut)
                continue
            joined = self._with_modifier(search, cut, listed, "both-listed")
            found += joined
            if not joined and not lone and len(key) - cut >= _SHORTEST_LONE_HEAD:
                parts = [_unlisted(key[:cut])]
                lone = [
                    _joined(key[:cut], parts, h, HEAD_ONLY_PENALTY, "head-only") for h in listed
                ]
        if len(key) <= LONGEST_WORD and (search.effort.thorough or not found):
            for cut in headless:
                if heads.may_be_derived(cut) and self.modifiers.is_word(search, key[:cut]):
                    found += self._with_modifier(search, cut, heads.derived(cut), "derived-head")
        return found + lone

    def _with_modifier(
        self, search: Search, cut: int, heads: list[Hypothesis], rule: str
    ) -> list[Hypothesis]:
        start = search.word.key[:cut]
        if len(search.word.key) > LONGEST_WORD:
            return []
        return [
            _joined(start, [modifier[0]], head, modifier[1], rule)
            for head in heads
            if (modifier := self.modifiers.best(search, start, head.pos))
        ]


def _unlisted(text: str) -> Hypothesis:
    return Hypothesis(text, "X", "", 0, f"[{text}]", "dummy", plausibility=-_UNLISTED_COST)


def _joined(
    start: str, modifiers: list[Hypothesis], head: Hypothesis, penalty: int, rule: str
) -> Hypothesis:
    parts = (*modifiers, head)
    return replace(
        head,
        lemma=start + fold(head.lemma),
        penalty=min(penalty + sum(part.penalty for part in parts), DUMMY_PENALTY - 1),
        structure=f"[{'+'.join(map(inside, parts))}]",
        source=COMPOUND,
        rule=rule,
        base=head.base and start + fold(head.base),
        plausibility=sum(part.plausibility for part in parts),
        parts=parts,
    )
