from collections.abc import Iterator
from typing import Annotated, Any

import typer

from spacy_defaulter.analysis.hypothesis import Hypothesis
from spacy_defaulter.cli import options as o
from spacy_defaulter.guesser import Guesser
from spacy_defaulter.ranking.readings import make_reading


def command(
    lang: o.Lang,
    words: o.Words = None,
    file: o.WordFile = None,
    column: o.Columns = None,
    limit: Annotated[
        int, typer.Option(min=0, help="How many structures to show for a word; 0 shows all.")
    ] = 0,
    pack: o.PackFolder = None,
    lexicon: o.LexiconFile = None,
    endings: o.EndingsFile = None,
    templates: o.TemplatesFile = None,
    output: o.Output = None,
    json: o.Json = False,
    encoding: o.Encoding = None,
) -> None:
    """Show how words are built, the lowest penalty first."""
    guesser = Guesser.load(lang, pack=pack, lexicon=lexicon, endings=endings, templates=templates)
    lines: list[str | dict] = []
    for term in o.given_words(words, file, lang, column):
        word, pos = term.word, term.pos
        found = [h for h in guesser.analyze(word) if pos in (None, h.pos)][: limit or None]
        analyses = _analyses(guesser, word, found)
        if json:
            lines.append({"word": word, "analyses": analyses})
        else:
            lines.append(word)
            lines += _branches([_tree(*pair) for pair in zip(analyses, found, strict=True)])
    o.print_lines(lines, output)


def _analyses(guesser: Guesser, word: str, found: list[Hypothesis]) -> list[dict[str, Any]]:
    belief = guesser.belief(word)
    return [
        {
            **make_reading(
                h.lemma if h.penalty == 0 else guesser.spell(word, h.lemma, h.pos),
                h.morph,
                belief.commit(h.pos, h.morph).agreeing,
                h,
            ),
            "base": _base(guesser, word, h),
            "semantics": h.semantics,
            "complements": list(h.complements),
        }
        for h in found
    ]


def _base(guesser: Guesser, word: str, hypothesis: Hypothesis) -> str | None:
    """A listed base has its capitals already; a reconstructed one gets those of its category."""
    if hypothesis.source == "spelling":
        return None
    part = hypothesis
    while part.source == "compound":
        part = part.parts[-1]
    if hypothesis.base is None or (part is hypothesis and part.parts[0].source == "lexicon"):
        return hypothesis.base
    return guesser.spell(word, hypothesis.base, part.parts[0].pos)


def _tree(analysis: dict[str, Any], hypothesis: Hypothesis) -> list[str]:
    tag = [analysis["lemma"], hypothesis.pos, hypothesis.morph]
    if hypothesis.semantics:
        tag.append(f'"{hypothesis.semantics}"')
    if hypothesis.complements:
        tag.append(f"takes {', '.join(hypothesis.complements)}")
    rule = "│   " if hypothesis.parts else "    "
    return [
        f"{hypothesis.structure}  penalty {hypothesis.penalty}, {hypothesis.source}",
        rule + "  ".join(filter(None, tag)),
        *_parts(hypothesis),
    ]


def _parts(whole: Hypothesis) -> Iterator[str]:
    trees = []
    for part in whole.parts:
        label = part.lemma if part.pos == "X" else f"{part.lemma}  {part.pos}"
        if whole.rule == "root":
            label += "  (a listed relative)"
        elif part.source in ("dummy", "related"):
            label += "  (not listed)"
        trees.append([label, *_parts(part)])
    if whole.base and whole.source != "compound" and trees:
        trees.insert(0 if whole.rule.endswith("-") else 1, [whole.rule])
    return _branches(trees)


def _branches(trees: list[list[str]]) -> Iterator[str]:
    for number, (label, *below) in enumerate(trees, 1):
        last = number == len(trees)
        yield ("└── " if last else "├── ") + label
        yield from (("    " if last else "│   ") + line for line in below)
