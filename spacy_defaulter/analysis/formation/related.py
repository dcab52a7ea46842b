"""Words that share an unlisted root with a listed word (LMT §5.5)."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from spacy_defaulter.analysis.formation.affix import DERIVATION
from spacy_defaulter.analysis.formation.dummy import dummy_derivations
from spacy_defaulter.analysis.formation.index import Split
from spacy_defaulter.analysis.formation.plausibility import HAS_RELATIVE, without_accidents
from spacy_defaulter.analysis.formation.search import Search, Searches
from spacy_defaulter.analysis.formation.structures import affixed, order
from spacy_defaulter.analysis.hypothesis import Hypothesis, Word
from spacy_defaulter.lexicon.patterns import shared_length

RELATED = "related"
#: Each derivation between the word and its relative adds 1 to this.
RELATED_PENALTY = 3
_SHORTEST_ROOT = 4
_LEAST_SHARE = 0.2
_LEAST_TRUST = 0.1
# No adjustment looks further back, so bases that end alike have their families alike.
_CONTEXT = 4


class _Kin(NamedTuple):
    """The way from a base to a word derived from it."""

    distance: int
    cut: int
    ending: str
    pos: tuple[str, ...]


class RelatedWord:
    """Reconstructs a base from another word that is derived from it, the nearest first."""

    def __init__(self, searches: Searches) -> None:
        self.searches = searches
        self.suffixes = [
            affix
            for affix in searches.formation.with_role(DERIVATION)
            if affix.related and affix.pos and not affix.prefix
        ]
        self._family = lru_cache(maxsize=8192)(self._derive_family)

    def hypotheses(self, word: Word) -> Iterator[Hypothesis]:
        search = self.searches.of(word)
        found = list(self._related(search))
        return without_accidents(found, dummy_derivations(search) if found else ())

    def _related(self, search: Search) -> Iterator[Hypothesis]:
        effort = search.effort
        for text, inflection in search.citations if self.suffixes else ():
            pos = inflection.pos
            if not effort.thorough and (
                inflection.share < _LEAST_SHARE or search.lemmas(text) or search.derived(text, pos)
            ):
                continue
            found = [
                hypothesis
                for split in self._unlisted_bases(search, text, pos)
                if (hypothesis := self._through(search, split, text, pos))
            ]
            is_root = not (found or search.lemmas(text)) and (
                effort.thorough or text != search.word.key
            )
            if is_root and (root := self._root(search, text, pos)):
                found.append(root)
            for citation in sorted(found, key=order):
                yield search.form(citation, inflection)

    def _unlisted_bases(self, search: Search, text: str, pos: str) -> list[Split]:
        splits = [s for s in search.splits(text, pos) if s.variant.affix.related]
        real = {s.variant.affix.form for s in splits if search.listed(s.base, s.base_pos)}
        splits = [s for s in splits if s.variant.affix.form not in real and not s.stem_changed]
        splits.sort(key=lambda split: -search.unlisted(split))
        if not search.effort.thorough:
            splits = [s for s in splits if s.variant.record.trust >= _LEAST_TRUST]
        return splits[: search.effort.beam]

    def _through(self, search: Search, split: Split, text: str, pos: str) -> Hypothesis | None:
        # A word derived from this one is nearer than any that shares only its base.
        if (own := self._root(search, text, pos)) and own.penalty == RELATED_PENALTY + 1:
            shown = f"[{split.base}]"
            base = replace(own, lemma=split.base, pos=split.base_pos[0], structure=shown)
            penalty = own.penalty
        else:
            roots = (self._root(search, split.base, p, text) for p in split.base_pos)
            if (nearest := min(filter(None, roots), key=order, default=None)) is None:
                return None
            base, penalty = nearest, nearest.penalty + 1
        return affixed(
            split.variant.affix,
            base,
            text,
            pos,
            source=RELATED,
            penalty=penalty,
            plausibility=search.unlisted(split) + HAS_RELATIVE,
        )

    def _root(self, search: Search, base: str, pos: str, word: str = "") -> Hypothesis | None:
        """An unlisted base, with its nearest listed derivative as its part."""
        for kin in self._family(base[-_CONTEXT:], pos):
            root = base[: len(base) - kin.cut]
            key = root + kin.ending
            if len(root) < _SHORTEST_ROOT or key == word or key == search.word.key:
                continue
            if relative := search.listed(key, kin.pos):
                return replace(
                    relative,
                    lemma=base,
                    pos=pos,
                    morph="",
                    penalty=RELATED_PENALTY + kin.distance,
                    structure=f"[{base}]",
                    source=RELATED,
                    rule="root",
                    parts=(relative,),
                )
        return None

    def _derive_family(self, ending: str, pos: str) -> list[_Kin]:
        # The padding meets the conditions on a base's length.
        base = ending.rjust(2 * _CONTEXT, "_")
        family: dict[str, _Kin] = {}
        parents: list[tuple[str, tuple[str, ...]]] = [(base, (pos,))]
        for distance in (1, 2):
            children = [
                (child, suffix.pos)
                for parent, categories in parents
                for suffix in self.suffixes
                if set(categories) & set(suffix.base_pos)
                # A second step leads only to adverbs, or the family would be too large to try.
                and (distance == 1 or "ADV" in suffix.pos)
                for child in suffix.attach(parent)
            ]
            for child, categories in children:
                shared = shared_length(base, child)
                if known := family.get(child):
                    family[child] = known._replace(pos=known.pos + categories)
                else:
                    family[child] = _Kin(distance, len(base) - shared, child[shared:], categories)
            parents = children
        return list(family.values())
