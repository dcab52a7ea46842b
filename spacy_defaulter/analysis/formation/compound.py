"""Compounds, which take their category, features and lemma from their head."""

from collections.abc import Iterator

from spacy_defaulter.analysis.formation import plausibility as odds
from spacy_defaulter.analysis.formation.affix import COMPOUND
from spacy_defaulter.analysis.formation.dummy import dummy_derivations
from spacy_defaulter.analysis.formation.heads import Heads
from spacy_defaulter.analysis.formation.modifiers import Modifiers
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
_SHORTEST_DERIVED_HEAD = 6
_ANY_PART = (*OPEN_CATEGORIES, "NUM", "ADP", "X")


class Compound:
    """Splits a word before a known head. Frequencies decide between the splits."""

    def __init__(self, searches: Searches) -> None:
        self.searches = searches
        self.modifiers = Modifiers(searches.formation)
        self.closed = searches.formation.has_closed_compounds

    def hypotheses(self, word: Word) -> Iterator[Hypothesis]:
        search = self.searches.of(word)
        if not self.closed and "-" not in word.key:
            return
        heads = Heads(search)
        found = list(self._hyphenated(search, heads))
        if self.closed and (search.effort.thorough or not found):
            found += self._closed(search, heads)
        best: dict[tuple[str, str, str, str], Hypothesis] = {}
        rivals = dummy_derivations(search) if found else ()
        for h in sorted(odds.without_accidents(found, rivals), key=order):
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
                yield _joined(search, cut, parts, head, HYPHEN_PENALTY, "hyphen")

    def _piece(self, search: Search, piece: str) -> Hypothesis:
        if len(piece) > LONGEST_WORD:
            return _unlisted(piece)
        return search.listed(piece, _ANY_PART) or _unlisted(piece)

    def _closed(self, search: Search, heads: Heads) -> list[Hypothesis]:
        key = search.word.key
        first = max(key.rfind("-") + 1 + _SHORTEST_PART, len(key) - _LONGEST_HEAD)
        cuts = range(first, len(key) - _SHORTEST_PART + 1)
        thorough = search.effort.thorough
        found: list[Hypothesis] = []
        lone: list[Hypothesis] = []
        headless = []
        splits = 0
        for cut in cuts:
            if not heads.exist(cut):
                headless.append(cut)
                continue
            listed = [head for head in heads.listed(cut) if self.modifiers.may_precede(head.pos)]
            if joined := self._with_modifier(search, cut, listed, "both-listed"):
                found += joined
                splits += 1
                if splits == search.effort.beam:
                    break
            elif not lone and (thorough or not found) and len(key) - cut >= _SHORTEST_LONE_HEAD:
                parts = [_unlisted(key[:cut])]
                lone = [
                    _joined(search, cut, parts, head, HEAD_ONLY_PENALTY, "head-only")
                    for head in listed
                ]
        if len(key) <= LONGEST_WORD and (thorough or not found):
            for cut in headless:
                if len(key) - cut >= _SHORTEST_DERIVED_HEAD and self.modifiers.is_word(search, cut):
                    found += self._with_modifier(search, cut, heads.derived(cut), "derived-head")
        return found + lone

    def _with_modifier(
        self, search: Search, cut: int, heads: list[Hypothesis], rule: str
    ) -> list[Hypothesis]:
        if len(search.word.key) > LONGEST_WORD:
            return []
        return [
            _joined(search, cut, [modifier[0]], head, modifier[1], rule)
            for head in heads
            if (modifier := self.modifiers.best(search, search.word.key[:cut], head.pos))
        ]


def _unlisted(text: str) -> Hypothesis:
    return Hypothesis(
        text, "X", "", 0, f"[{text}]", "dummy", plausibility=-odds.UNLISTED_MEMBER_COST
    )


def _joined(
    search: Search, cut: int, modifiers: list[Hypothesis], head: Hypothesis, penalty: int, rule: str
) -> Hypothesis:
    parts = (*modifiers, head)
    start = search.word.key[:cut]
    lemma = start + fold(head.lemma)
    # A hyphen shows where the head begins, whatever stands before it.
    weighed = (head,) if rule == "hyphen" else parts
    plausibility = odds.COMPOUND + sum(part.plausibility for part in weighed)
    return Hypothesis(
        lemma=lemma,
        pos=head.pos,
        morph=head.morph,
        penalty=min(penalty + sum(part.penalty for part in parts), DUMMY_PENALTY - 1),
        structure=f"[{'+'.join(map(inside, parts))}]",
        source=COMPOUND,
        rule=rule,
        base=head.base and start + fold(head.base),
        semantics=head.semantics,
        complements=head.complements,
        inflection_class=head.inflection_class,
        plausibility=plausibility + search.support(lemma, head.pos, head.morph),
        parts=parts,
    )
