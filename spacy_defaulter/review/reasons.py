"""Why an entry was guessed: in a sentence, and as the tree of the word's structure."""

import re
from typing import Any

from spacy_defaulter.analysis.hypothesis import Hypothesis
from spacy_defaulter.core.marks import shared_length
from spacy_defaulter.guesser import Guesser
from spacy_defaulter.lexicon.entries import Entry
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.review.wording import Wording

Node = dict[str, Any]

_REASONS = {
    "lexicon": "The dictionary has it.",
    "compound": "It is a compound, and behaves like its last part.",
    "derivation": "It is derived from a known word.",
    "related": "A known word has the same root.",
    "dummy": "Its root is unknown, but its ending or prefix is a telling one.",
    "ending": "Other words with this ending behave like this.",
    "spelling": "It looks like another spelling of a known word.",
    "fallback": "No part of it is known, so only its look and its contexts speak for this.",
}
_ENDING = re.compile(r"\[\*(.+)\]")


def reason(entry: Entry) -> str:
    source = str(entry.extra.get("source"))
    if source in _REASONS:
        return _REASONS[source]
    if entry.level is None:
        return "It was written into the file, not guessed."
    related = f"It takes after “{entry.base}”." if entry.base else _REASONS["related"]
    return (_REASONS["lexicon"], related, _REASONS["ending"])[entry.level]


def tree(entry: Entry, guesser: Guesser, wording: Wording) -> Node:
    """The structure that the entry records, with the parts' categories if they can be found."""
    structure = str(entry.extra.get("structure", ""))
    found = (
        hypothesis
        for word in dict.fromkeys((entry.lemma, *entry.words[:1]))
        for hypothesis in guesser.analyze(word)
        if hypothesis.parts and hypothesis.pos == entry.pos and hypothesis.structure == structure
    )
    if whole := next(found, None):
        parts = _parts(whole, guesser, wording)
    elif (ending := _ENDING.fullmatch(structure)) and fold(entry.lemma).endswith(ending[1]):
        stem = entry.lemma[: -len(ending[1])]
        parts = [_node(f"{stem}-")] if stem else []
        parts.append(_node(f"-{ending[1]}", "ending"))
    else:
        pieces = re.findall(r"[^][+]+", structure)
        parts = [_node(re.sub("^dummy[a-z]+", "…", p)) for p in pieces] if "+" in structure else []
    return _node(entry.lemma, wording.category(entry.pos), parts)


def _parts(whole: Hypothesis, guesser: Guesser, wording: Wording) -> list[Node]:
    nodes = []
    for part in whole.parts:
        note = "" if part.pos == "X" else wording.category(part.pos)
        if whole.rule == "root":
            note = f"related {note}"
        elif part.source in ("dummy", "related"):
            note = f"unknown {note}"
        lemma = guesser.spell(part.lemma, part.lemma, part.pos)
        if part.source == "dummy" and whole.rule.startswith("-"):
            # The lemma of an unknown root is made up; what the word has of it is not.
            lemma = lemma[: shared_length(fold(lemma), fold(whole.lemma))] + "-"
        nodes.append(_node(lemma, note, _parts(part, guesser, wording)))
    if nodes and whole.base and whole.source != "compound":
        is_prefix = whole.rule.endswith("-")
        nodes.insert(0 if is_prefix else 1, _node(whole.rule, "prefix" if is_prefix else "suffix"))
    return nodes


def _node(text: str, note: str = "", parts: list[Node] | None = None) -> Node:
    return {"text": text, "note": note, "parts": parts or []}
