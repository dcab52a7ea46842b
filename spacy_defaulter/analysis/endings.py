"""Endings tables at work: a pack's as sources of the search, and a user's as the last word."""

from collections.abc import Iterable, Iterator

from spacy_defaulter.analysis.cells import Cells
from spacy_defaulter.analysis.hypothesis import ENDING_PENALTY, Hypothesis
from spacy_defaulter.core.analysis import GENERATED, Analysis, WordType
from spacy_defaulter.core.automaton import automaton_of, in_automaton_order
from spacy_defaulter.core.endings import EndingLine, EndingLines
from spacy_defaulter.core.hashing import hash_text
from spacy_defaulter.core.marks import CATEGORIES, gender_bits
from spacy_defaulter.features.morph import format_morph, override, unite
from spacy_defaulter.lexicon.endings import Ending, EndingsTable
from spacy_defaulter.lexicon.listing import inherent
from spacy_defaulter.paradigms.selection import compare, without


def ending_lines(table: EndingsTable, cells: Cells) -> tuple[EndingLines, EndingLines]:
    """The lines for citation forms, and those for inflected forms."""
    sides: tuple[dict[str, list[EndingLine]], ...] = {}, {}
    for row in table:
        pos = CATEGORIES.index(row.pos)
        line = EndingLine(pos, gender_bits(row.morph), row.share, hash_text(row.ending), row)
        if row.pattern and (label := cells.label(pos, row.morph, False)):
            line.cells = label.cells
        sides[bool(row.pattern)].setdefault(row.ending, []).append(line)
    cited, inflected = (
        EndingLines(automaton_of(endings), [side[ending] for ending in endings])
        for side in sides
        for endings in [in_automaton_order(side)]
    )
    return cited, inflected


def users_hypotheses(table: EndingsTable, word: WordType) -> list[Hypothesis]:
    """What the longest of a user's endings that matches the word, or one of its lemmas, says."""
    key = word.key
    found = [
        _hypothesis(line, lemma, line.morph)
        for line in _lines(table, key)
        if line.pattern
        for lemma in line.pattern.apply(key)[:1]
    ]
    # A rule that the lemma's paradigm lacks would make nearly any word a form of something.
    inflected = [a for a in word.analyses if a.rewrite and not a.meant and a.kind == GENERATED]
    for a in sorted(inflected, key=lambda a: -a.probability):
        found += (_inflected(line, a) for line in _lines(table, a.lemma) if _allows(line, a))
    found += (_hypothesis(line, key, line.morph) for line in _lines(table, key) if not line.pattern)
    # A line's own class names suffixes that no paradigm need have.
    for line in (line for line in table if line.inflection_class):
        for suffix in line.inflection_class.replace("-", "").split(","):
            if suffix and key.endswith(line.ending + suffix):
                lemma = key.removesuffix(suffix)
                alike = (
                    a for a in word.analyses if (a.lemma, CATEGORIES[a.pos]) == (lemma, line.pos)
                )
                other = next(alike, None)
                found.append(
                    _inflected(line, other) if other else _hypothesis(line, lemma, line.morph)
                )
    longest = max((len(h.rule) for h in found), default=0)
    found = list(_first_of_each(h for h in found if len(h.rule) == longest))
    # A word that has the ending itself is not stripped to find it again.
    whole = [h for h in found if key.endswith(h.rule[1:])]
    return [h for h in whole if h.lemma == key] or whole or found


def _lines(table: EndingsTable, text: str) -> Iterator[Ending]:
    return (line for lines in table.matches(text) for line in lines)


def _first_of_each(hypotheses: Iterable[Hypothesis]) -> Iterable[Hypothesis]:
    firsts: dict[tuple[str, str], Hypothesis] = {}
    for h in hypotheses:
        firsts.setdefault((h.lemma, h.pos), h)
    return firsts.values()


def _allows(line: Ending, analysis: Analysis) -> bool:
    rewrite = analysis.rewrite
    if line.pattern or line.pos != CATEGORIES[analysis.pos] or rewrite is None:
        return False
    if rewrite.add:
        return line.takes(rewrite.add)
    # Something of the ending must show in the word, or every word would match.
    return len(rewrite.strip) < len(line.ending)


def _inflected(line: Ending, analysis: Analysis) -> Hypothesis:
    """A line describes the citation form. A suffix changes that, though never a noun's gender."""
    rewrite, cells = analysis.rewrite, analysis.cells.morphs
    if analysis.genders:
        # A gender that the line does not give is left to context.
        cells = [without(cell, frozenset({"Gender"})) for cell in cells]
    if rewrite is None or not (rewrite.add or rewrite.strip or rewrite.old):
        fitting = [c for c in cells if not compare(c, line.morph)[0]] or cells
        cells = [override(cell, line.morph) for cell in fitting]
    else:
        cells = [override(override(line.morph, c), inherent(line.pos, line.morph)) for c in cells]
    h = _hypothesis(line, analysis.lemma, format_morph(unite(cells)), analysis.probability)
    h.cells = tuple(cells)
    return h


def _hypothesis(line: Ending, lemma: str, morph: str, probability: float = 1.0) -> Hypothesis:
    return Hypothesis(
        lemma,
        line.pos,
        morph,
        ENDING_PENALTY,
        structure=f"[*{line.ending}]",
        source="ending",
        rule=f"-{line.ending}",
        inflection_class=line.inflection_class,
        plausibility=line.share * probability,
    )
