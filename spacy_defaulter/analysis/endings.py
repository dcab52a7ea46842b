"""METAL's strip and match: the longest ending of a word, or of the word without its inflection."""

from collections.abc import Iterator, Mapping

from spacy_defaulter.analysis.hypothesis import ENDING_PENALTY, Hypothesis, Inflection, Word
from spacy_defaulter.analysis.stems import steps_of, strip
from spacy_defaulter.features.morph import override
from spacy_defaulter.lexicon.endings import Ending, EndingsTable
from spacy_defaulter.lexicon.inflections import Inflections
from spacy_defaulter.lexicon.listing import inherent
from spacy_defaulter.lexicon.patterns import SAME, Pattern, parse_pattern


class Endings:
    """A pack's table: each stem's longest ending, in the categories that its suffix allows."""

    def __init__(self, table: EndingsTable, most_stems: int | None = None) -> None:
        self.table = table
        self.most_stems = most_stems

    def hypotheses(self, word: Word) -> Iterator[Hypothesis]:
        yield from next(_as_inflected(self.table, word.key), ())
        for stem in word.stems[: self.most_stems]:
            yield from next(_as_cited(self.table, stem.text, stem.inflections), ())


class UserEndings:
    """A user's table, whose lines must match however rare such words were in the training text.

    It gives the hypotheses of the longest ending alone.
    """

    # Among the words of a line's category that end like this one. Rarer patterns would make
    # nearly any word a form of something that has the ending.
    _LEAST_SHARE = 0.01

    def __init__(self, table: EndingsTable, inflections: Inflections) -> None:
        self.table = table
        self.inflections = inflections
        self.categories = sorted({line.pos for line in table})
        self.classified = [line for line in table if line.inflection_class]

    def hypotheses(self, word: Word) -> Iterator[Hypothesis]:
        found = [h for lines in _as_inflected(self.table, word.key) for h in lines]
        steps = self._steps(word.key)
        for _ in range(2):
            for stem, inflections in steps.items():
                found += (h for hs in _as_cited(self.table, stem, inflections) for h in hs)
            if found:
                break
            steps = self._second_steps(steps)
        longest = max((len(h.rule) for h in found), default=0)
        found = [h for h in found if len(h.rule) == longest]
        # A word that has the ending itself is not stripped to find it again.
        whole = [h for h in found if word.key.endswith(h.rule[1:])]
        yield from [h for h in whole if h.lemma == word.key] or whole or found

    def _steps(self, key: str) -> dict[str, dict[str, Inflection]]:
        rules = [rule for pos in self.categories for rule in self.inflections.rules(key, pos)]
        usual = (r for r in rules if r.share >= self._LEAST_SHARE or r.pattern == Pattern())
        stems = strip(key, steps_of(usual))
        stems[key] = {pos: Inflection(pos, "", SAME, 1.0) for pos in self.categories} | stems[key]
        # A line's own class names suffixes that the training text need not have had.
        for line in self.classified:
            for suffix in line.inflection_class.replace("-", "").split(","):
                if suffix and key.endswith(line.ending + suffix):
                    inflection = Inflection(line.pos, "", str(Pattern(suffix)), 1.0)
                    stems.setdefault(key[: -len(suffix)], {}).setdefault(line.pos, inflection)
        return stems

    def _second_steps(
        self, steps: Mapping[str, Mapping[str, Inflection]]
    ) -> dict[str, dict[str, Inflection]]:
        """Stems under two plain suffixes of one category, such as a degree's and a case's."""
        stems: dict[str, dict[str, Inflection]] = {}
        for text, outers in steps.items():
            for stem, inners in self._steps(text).items():
                for pos in inners.keys() & outers.keys():
                    inner, outer = inners[pos], outers[pos]
                    first, second = parse_pattern(inner.pattern), parse_pattern(outer.pattern)
                    if all(p.strip and p == Pattern(p.strip) for p in (first, second)):
                        name = str(Pattern(first.strip + second.strip))
                        morph = override(inner.morph, outer.morph)
                        both = Inflection(pos, morph, name, inner.share * outer.share)
                        stems.setdefault(stem, {}).setdefault(pos, both)
        return stems


def _as_inflected(table: EndingsTable, key: str) -> Iterator[list[Hypothesis]]:
    """What the lines for inflected forms make of a word, by ending and the longest first."""
    for lines in table.matches(key):
        found = [
            _hypothesis(line, lemma, line.morph, line.share)
            for line in lines
            if line.pattern
            for lemma in line.pattern.apply(key)[:1]
        ]
        if found:
            yield found


def _as_cited(
    table: EndingsTable, stem: str, inflections: Mapping[str, Inflection]
) -> Iterator[list[Hypothesis]]:
    """The same for citation forms. An ending whose categories the suffix rules out gives []."""
    for lines in table.matches(stem):
        cited = [line for line in lines if not line.pattern]
        if cited:
            yield [
                _hypothesis(line, stem, _features(line, step), line.share * step.share)
                for line in cited
                if (step := inflections.get(line.pos)) and _allows(line, step)
            ]


def _features(line: Ending, inflection: Inflection) -> str:
    """A line describes the citation form. A suffix changes that, though never a noun's gender."""
    if inflection.pattern == SAME:
        return override(inflection.morph, line.morph)
    return override(override(line.morph, inflection.morph), inherent(line.pos, line.morph))


def _allows(line: Ending, inflection: Inflection) -> bool:
    pattern = parse_pattern(inflection.pattern)
    if pattern.strip:
        return line.takes(pattern.strip)
    # Something of the ending must show in the word, or every word would match.
    return len(pattern.add) < len(line.ending)


def _hypothesis(line: Ending, lemma: str, morph: str, plausibility: float) -> Hypothesis:
    return Hypothesis(
        lemma,
        line.pos,
        morph,
        ENDING_PENALTY,
        structure=f"[*{line.ending}]",
        source="ending",
        rule=f"-{line.ending}",
        inflection_class=line.inflection_class,
        plausibility=plausibility,
    )
