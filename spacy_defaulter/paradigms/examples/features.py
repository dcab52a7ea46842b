"""What the rankers see of a lemma, its tags and a candidate."""

import re
from collections.abc import Mapping, Sequence
from functools import lru_cache
from itertools import combinations
from typing import NamedTuple

from spacy_defaulter.core.marks import shared_length
from spacy_defaulter.core.rewrite import VOWELS
from spacy_defaulter.paradigms.examples.edits import SAME, Edit
from spacy_defaulter.paradigms.examples.frames import Frame, Lemma
from spacy_defaulter.paradigms.examples.ranker import Question
from spacy_defaulter.paradigms.rules import count_syllables, split_root


class Relative(NamedTuple):
    """Another example of the same lemma, or of one that ends in the same way."""

    tags: str
    edit: Edit
    frame: Frame
    is_same_lemma: bool


@lru_cache(maxsize=4096)
def atoms(tags: str) -> tuple[str, ...]:
    return tuple(atom.strip() for atom in re.split("[;|]", tags))


@lru_cache(maxsize=4096)
def _tag_context(tags: str) -> list[str]:
    pairs = [f"{a}&{b}" for a, b in combinations(atoms(tags)[1:7], 2)]
    category, *rest = atoms(tags)
    return ["", f"T{tags}", category, *(f"{category[:1]}:{name}" for name in (*rest, *pairs))]


def edit_question(
    word: str, tags: str, edits: Mapping[Edit, list[str]], relatives: Sequence[Relative]
) -> Question:
    """Each edit comes with what the counts of other examples say of it."""
    marked, category = f"^{word}", atoms(tags)[0]
    context = [*_tag_context(tags), f"s{count_syllables(word)}{tags}"]
    context += (f"{size}{marked[-size:]}{tags}" for size in range(1, 7))
    context += (f"{size}{marked[-size:]}{category}" for size in range(1, 8))
    outline = "".join("V" if letter in VOWELS else "C" for letter in word[-3:])
    context += (f"o{outline[-size:]}{key}" for size in (1, 3) for key in (tags, category))
    # The relatives' own edits, joined with a candidate's, teach which classes go together.
    for other in relatives:
        add = other.edit.ending[1]
        context += (f"r{other.is_same_lemma}{add}{other.tags}", f"q{other.is_same_lemma}{add[:2]}")
    crossed, single = [], []
    for edit, support in edits.items():
        (strip, add), form = edit.ending, edit.apply(word) or ""
        crossed.append(
            [
                f"e{strip}>{add}",
                f"h{strip}>{add[:2]}",
                f"t{add[-2:]}",
                f"u{form[-1:]}",
                f"w{form[-3:]}",
                f"v{edit.vowels}",
                f"c{edit.coda}{edit.vowels == SAME}",
            ]
        )
        single.append([*_edit_features(word, tags, edit, relatives), *support])
    return Question.of(context, crossed, single)


def _edit_features(word: str, tags: str, edit: Edit, relatives: Sequence[Relative]) -> list[str]:
    root, (strip, add) = edit.root(word), edit.ending
    onset, vowels, coda = split_root(root)
    form = edit.apply(word) or ""
    seam = len(form) - len(add)
    left, right = f"^^^{form[:seam]}", f"{add}$$"
    opens = "$" if not add else "V" if add[0] in VOWELS else "C"
    shape = f"{len(vowels)}{min(len(coda), 2)}{opens}{min(count_syllables(root), 2)}"
    change = "same" if edit.vowels == SAME else f"{edit.vowels}"
    kind = "long" if edit.vowels[1] == edit.vowels[0] * 2 != "" else change
    kind = "short" if edit.vowels[0] == edit.vowels[1] * 2 != "" else kind
    both = f"{kind}{edit.coda}"
    features = [
        *(f"j{left[-n:]}|{right[:m]}" for n, m in ((1, 1), (2, 1), (1, 2), (2, 2), (3, 1))),
        f"k{both}{shape}",
        f"l{both}{shape}{vowels}",
        f"m{both}{shape}{coda}",
        f"n{both}{shape}{vowels}{coda}",
        f"o{both}{len(vowels)}{min(len(coda), 2)}{opens}{strip}",
        f"p{both}{strip}>{add}",
        f"u{edit.coda}{coda[-1:]}{right[0]}",
        f"w{edit.coda}{coda[-2:]}{strip}>{right[0]}",
        f"x{change}{vowels}{coda}{strip}",
        f"y{change}{onset[-1:]}{vowels}{coda}{opens}",
        f"z{change}{onset[-2:]}{vowels}{coda}{strip}{add[:1]}",
        f"a{change}{vowels}{strip}>{add}",
        f"b{change}{count_syllables(add)}{len(add)}",
        f"d{len(strip)}{strip == word}",
        f"f{strip}>{add}{shape}{tags}",
        f"g{root[-1:]}{add}",
        f"h{left[-1] == right[0]}{left[-1] == left[-2]}{left[-1] in VOWELS}{opens}{len(add) > 1}",
        f"i{form[-1:] == form[-2:-1]}{'' if add else edit.coda}",
        f"q{left[-2] in VOWELS}{left[-1] in VOWELS}{opens}{right[1] in VOWELS}",
    ]
    for other in relatives:
        same, theirs = other.is_same_lemma, other.edit
        kept = shared_length(add, theirs.ending[1])
        stem = f"{same}{edit.vowels == theirs.vowels}{edit.vowels == SAME}{theirs.vowels == SAME}"
        step = f"{same}{theirs.ending[1][kept:]}>{add[kept:]}{strip == theirs.ending[0]}"
        features += [
            f"A{stem}",
            f"B{stem}{tags}",
            f"C{stem}{other.tags}",
            f"D{stem}{tags}{other.tags}",
            f"E{same}{edit.coda == theirs.coda}{edit.coda == SAME}{opens}{theirs.ending[1][:1]}",
            f"F{step}",
            f"G{step}{tags}{other.tags}",
            f"H{same}{min(kept, 4)}{strip == theirs.ending[0]}",
            f"I{same}{edit == theirs}{sorted(set(atoms(tags)) ^ set(atoms(other.tags)))}",
            f"J{same}{theirs.vowels}{theirs.ending}{edit.vowels}",
        ]
    return features


def frame_question(
    lemma: Lemma, tags: str, frames: Sequence[Frame], relatives: Sequence[Relative]
) -> Question:
    word, clitic = lemma.word, lemma.clitic
    context = [f"{clitic != ''}{feature}" for feature in _tag_context(tags)]
    context += [f"b{bool(lemma.before)}", f"c{clitic}{tags}", f"v{clitic}{word[0] in VOWELS}"]
    context += (f"e{word[-size:]}{tags}" for size in (1, 2, 3, 5))
    context += (f"s{word[:size]}" for size in (1, 2, 3, 4, 5))
    own = [other.frame for other in relatives if other.is_same_lemma]
    crossed, single = [], []
    for frame in frames:
        kind = f"{frame.augment}{frame.detached}{bool(frame.cut)}"
        particle, base = word[: frame.cut], word[frame.cut :]
        crossed.append([f"f{frame.lead}{kind}", f"l{frame.lead}", f"k{kind}"])
        single.append(
            [
                f"p{particle}",
                f"n{len(particle)}",
                f"b{kind}{base[:2]}",
                f"c{kind}{base[:3]}",
                f"s{kind}{min(count_syllables(base), 3)}",
                f"j{frame.junction}{frame.augment}{base[:1]}",
                f"i{frame.junction}{frame.augment}{base[:2]}",
                f"r{bool(frame.cut)}{sorted({o.cut == frame.cut for o in own if o.cut})}",
                f"d{frame.detached}{sorted({other.detached for other in own})}",
                f"l{bool(frame.lead)}{tags}{sorted({other.lead[-2:] for other in own})}",
                f"m{frame.lead.count(' ')}{max((o.lead.count(' ') for o in own), default=-1)}",
            ]
        )
    return Question.of(context, crossed, single)
