"""The first part of a closed compound, with its linking letters."""

from dataclasses import replace

from spacy_defaulter.analysis.formation import plausibility as odds
from spacy_defaulter.analysis.formation.affix import COMPOUND, Affix
from spacy_defaulter.analysis.formation.index import AffixIndex, Record, Variant
from spacy_defaulter.analysis.formation.rules import Formation
from spacy_defaulter.analysis.formation.search import Search
from spacy_defaulter.analysis.formation.structures import LEXICON, inside
from spacy_defaulter.analysis.hypothesis import DUMMY_PENALTY, Hypothesis
from spacy_defaulter.features.upos import OPEN_CATEGORIES

# Within a part that is a compound itself, shorter words match by accident too often.
_SHORTEST_INNER = 4
_MAX_PARTS = 6
_PLAIN, _LINKED = Record(1.0, 1.0), Record(0.6, 0.6)
_JUXTAPOSITION = Affix.from_values(
    "juxtaposition",
    {
        "role": frozenset([COMPOUND]),
        "base pos": frozenset(OPEN_CATEGORIES),
        "pos": frozenset(OPEN_CATEGORIES),
    },
)


class Modifiers:
    def __init__(self, formation: Formation) -> None:
        rules = formation.with_role(COMPOUND)
        self.head_categories = {pos for rule in rules for pos in rule.pos or rule.base_pos}
        self.index = AffixIndex(
            Variant(rule, adjustment, _PLAIN if adjustment in rule.usual else _LINKED)
            for rule in rules or [_JUXTAPOSITION]
            for adjustment in rule.usual + rule.also
        )

    def may_precede(self, pos: str) -> bool:
        return pos in (self.head_categories or OPEN_CATEGORIES)

    def is_word(self, search: Search, cut: int) -> bool:
        """Whether a simple modifier stands before the cut."""
        text = search.word.key[:cut]
        return cut >= _SHORTEST_INNER and self._simple(search, text, "NOUN") is not None

    def best(
        self, search: Search, text: str, head_pos: str, parts: int = 2
    ) -> tuple[Hypothesis, int] | None:
        """The likeliest reading of the letters before a head, and the penalty for joining them."""
        if (text, head_pos) not in search.modifiers:
            found = self._simple(search, text, head_pos)
            if found is None and parts < _MAX_PARTS:
                found = self._complex(search, text, head_pos, parts)
            search.modifiers[text, head_pos] = found
        return search.modifiers[text, head_pos]

    def _simple(self, search: Search, text: str, head_pos: str) -> tuple[Hypothesis, int] | None:
        before, _, last = text.rpartition("-")
        found = [
            (
                split.weight + odds.of_member(split.base, row, search.frequency(split.base)),
                row,
                split,
            )
            for split in self.index.splits(last, head_pos)
            for pos, row in search.lemmas(split.base).items()
            if pos in split.base_pos
        ]
        if not found:
            return None
        plausibility, row, split = max(found, key=lambda item: item[0])
        structure = f"[{before}+{row.lemma}]" if before else f"[{row.lemma}]"
        part = Hypothesis(row.lemma, row.pos, "", 0, structure, LEXICON, plausibility=plausibility)
        return part, split.variant.affix.penalty

    def _complex(
        self, search: Search, text: str, head_pos: str, parts: int
    ) -> tuple[Hypothesis, int] | None:
        """The longest listed word at the end, after a modifier of its own."""
        first = text.rfind("-") + 1 + _SHORTEST_INNER
        for cut in range(first, len(text) - _SHORTEST_INNER + 1):
            if (last := self._simple(search, text[cut:], head_pos)) is None:
                continue
            head, penalty = last
            if (before := self.best(search, text[:cut], head.pos, parts + 1)) is None:
                continue
            modifier = before[0]
            whole = replace(
                head,
                lemma=text[:cut] + head.lemma.lower(),
                penalty=min(modifier.penalty + 1, DUMMY_PENALTY - 1),
                structure=f"[{inside(modifier)}+{inside(head)}]",
                source=COMPOUND,
                plausibility=modifier.plausibility + head.plausibility,
                parts=(modifier, head),
            )
            return whole, penalty
        return None
