"""A few lines on what a run of defaulting found."""

from collections import Counter
from collections.abc import Iterator

from spacy_defaulter.formats.jsonl import dump_json
from spacy_defaulter.formats.source import StrPath
from spacy_defaulter.lexicon.entries import Entry, iterate_entries

#: The key that says whether a harvested word is one of general language.
GENERAL = "general"
_LEVELS = ("found in the dictionary", "guessed from a related word", "guessed from their form")
_SHOWN = 5


def summary(lang: str, entries: StrPath, lexicon: StrPath) -> Iterator[str]:
    merged = {(e.lemma, e.pos) for e in iterate_entries(lexicon) if e.status != "rejected"}
    categories: Counter[str] = Counter()
    levels: Counter[int | None] = Counter()
    shown: dict[bool, list[str]] = {True: [], False: []}
    kinds: Counter[str] = Counter()
    waiting = several = 0
    for entry in iterate_entries(entries):
        categories[entry.pos] += 1
        levels[entry.level] += 1
        kinds[str(entry.extra.get(GENERAL)).lower()] += 1
        several += " " in entry.lemma
        is_merged = (entry.lemma, entry.pos) in merged
        is_waiting = entry.status == "proposed" and not is_merged
        waiting += is_waiting
        if (is_merged or is_waiting) and len(shown[is_merged]) < _SHOWN:
            shown[is_merged].append(f"  {_describe(entry)}")
    yield f"{entries} has {categories.total()} entries."
    if categories:
        yield "  " + ", ".join(f"{n} {pos}" for pos, n in categories.most_common())
    yield from (f"  {levels[n]} {name}" for n, name in enumerate(_LEVELS) if levels[n])
    if kinds["true"] or kinds["false"]:
        general = f"{kinds['true']} are words of general language that the training text lacks"
        yield f"  {kinds['false']} are new to the pack's word lists; {general}"
    if several:
        yield f"  {several} have several words"
    yield f"{lexicon} has {len(merged)} words{', such as:' if shown[True] else '.'}"
    yield from shown[True]
    if waiting:
        yield f"Too uncertain to go in without review: {waiting}, such as:"
        yield from shown[False]
    yield "Next:"
    yield f'  Review the entries: spacy-defaulter review "{entries}"'
    yield "  Run this workflow again to merge your decisions; they are kept."
    yield f'  Export a termbase: spacy-defaulter export "{lexicon}" --to tbx -o terms.tbx'
    yield f'  Tag with the lexicon: spacy-defaulter tag {lang} TEXT --lexicon "{lexicon}"'
    config = dump_json({"lexicon": str(lexicon)})
    yield f'  In Python: nlp.add_pipe("unk_guesser", config={config})'


def _describe(entry: Entry) -> str:
    labels = " ".join(filter(None, (entry.pos, entry.features.get("Gender"))))
    confidence = "" if entry.confidence is None else f", {entry.confidence:.2f}"
    return f"{entry.lemma} ({labels}{confidence})"
