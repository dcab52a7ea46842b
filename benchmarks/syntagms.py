"""Measures the `syntagms` component: auxiliaries paired with their verbs, and growth.

python benchmarks/syntagms.py DATA [LANG...] [--on train] [--only gold] [--errors]
"""

import argparse
import gc
import time
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

import spacy
from spacy.language import Language
from spacy.tokens import Doc

from spacy_defaulter.formats.conllu import Sentence, read_conllu
from spacy_defaulter.formats.text import read_lines

LANGUAGES = ("en", "fr", "es", "ro", "de", "nl")
Pairs = set[tuple[int, int]]


class Gold(NamedTuple):
    sentence: Sentence
    pairs: Pairs


def read_gold(path: Path) -> list[Gold]:
    """The product's reader keeps no trees, so heads and relations are read beside it."""
    rows = (line.split("\t") for _, line in read_lines(path))
    arcs = ((cells[6], cells[7]) for cells in rows if cells[0].isdigit())
    found = []
    for sentence in read_conllu(path):
        words, pairs = sentence.words, set()
        for i, word in enumerate(words):
            head, relation = next(arcs)
            is_aux = word.pos == "AUX" and relation.split(":")[0] == "aux"
            if is_aux and words[int(head) - 1].pos == "VERB":
                pairs.add((i, int(head) - 1))
        found.append(Gold(sentence, pairs))
    return found


def unit_pairs(doc: Doc) -> Pairs:
    """Each AUX of a unit with that unit's next VERB, or else its previous one."""
    pairs = set()
    for span in doc.spans["syntagms"]:
        words = span._.syntagm_readings[0]["words"]
        verbs = [i for i in words if doc[i].pos_ == "VERB"]
        for i in words:
            if verbs and doc[i].pos_ == "AUX":
                pairs.add((i, next((verb for verb in verbs if verb > i), verbs[-1])))
    return pairs


def gold_doc(nlp: Language, sentence: Sentence) -> Doc:
    forms, lemmas, tags, morphs, _ = map(list, zip(*sentence.words, strict=True))
    return Doc(nlp.vocab, forms, lemmas=lemmas, pos=tags, morphs=morphs)


def raw_text(sentence: Sentence) -> tuple[str, list[int]]:
    """The sentence as it was written, and the offset of each word's token."""
    contractions = {contraction.start: contraction for contraction in sentence.contractions}
    text, offsets = "", []
    while (i := len(offsets)) < len(sentence.words):
        _, end, form = contractions.get(i, (i, i + 1, sentence.words[i].form))
        offsets += [len(text)] * (end - i)
        text += form + " " * sentence.words[end - 1].space_after
    return text, offsets


def from_gold(lang: str, gold: list[Gold], errors: bool) -> Iterator[tuple[Pairs, Pairs]]:
    nlp = spacy.blank(lang)
    component = nlp.add_pipe("syntagms")
    for sentence, pairs in gold:
        doc = component(gold_doc(nlp, sentence))
        found = unit_pairs(doc)
        for pair in sorted(pairs ^ found) if errors else ():
            shown = doc[max(min(pair) - 2, 0) : max(pair) + 3]
            words = (
                f"[{t} {t.pos_} {t.morph.get('VerbForm')}]" if t.i in pair else t.text
                for t in shown
            )
            print("missed" if pair in pairs else "wrong ", *words)
        yield pairs, found


def from_raw(lang: str, gold: list[Gold]) -> Iterator[tuple[Pairs, Pairs]]:
    nlp = pipeline(lang, "unk_guesser", "syntagms")
    for sentence, pairs in gold:
        text, offsets = raw_text(sentence)
        doc = nlp(text)
        found = {(doc[a].idx, doc[b].idx) for a, b in unit_pairs(doc)}
        yield {(offsets[a], offsets[b]) for a, b in pairs}, found


def scores(results: Iterable[tuple[Pairs, Pairs]]) -> str:
    counts = [(len(gold & found), len(found), len(gold)) for gold, found in results]
    right, found, gold = map(sum, zip(*counts, strict=True))
    precision, recall, f1 = right / max(found, 1), right / gold, 2 * right / (found + gold)
    return f"P {precision:.1%}  R {recall:.1%}  F1 {f1:.1%}  ({gold} pairs)"


def pipeline(lang: str, *components: str) -> Language:
    nlp = spacy.blank(lang)
    for name in components:
        nlp.add_pipe(name)
    nlp("Loaded.")
    return nlp


def seconds(work: Callable[[], object]) -> float:
    # A full collection takes longer than the work, and would be charged to whichever stage it hits.
    gc.collect()
    start = time.process_time()
    work()
    return time.process_time() - start


def growth(lang: str, gold: list[Gold]) -> str:
    """One sentence of the text without its punctuation, and one of its verbs alone."""
    nlp = spacy.blank(lang)
    component = nlp.add_pipe("syntagms")
    rows = [word for sentence, _ in gold for word in sentence.words if word.pos != "PUNCT"]
    lines = []
    for name, words in ("text", rows), ("verbs", [w for w in rows if w.pos in ("AUX", "VERB")]):
        words = words[:1000]
        docs = [gold_doc(nlp, Sentence((words * 100)[:size])) for size in (1000, 1000, 10_000)]
        _, short, long = (seconds(lambda doc=doc: component(doc)) for doc in docs)
        lines.append(f"{name} {short:.3f} s for 1,000 words, {long:.3f} s for 10,000")
    return "; ".join(lines)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder that has ud/LANG")
    parser.add_argument("langs", nargs="*", default=LANGUAGES)
    parser.add_argument("--on", choices=("dev", "train"), default="dev")
    parser.add_argument("--only", nargs="+", choices=("gold", "raw", "growth"))
    parser.add_argument("--errors", action="store_true", help="list the errors on gold tags")
    options = parser.parse_args()
    measures = {
        "gold": lambda lang, gold: scores(from_gold(lang, gold, options.errors)),
        "raw": lambda lang, gold: scores(from_raw(lang, gold)),
        "growth": growth,
    }
    for lang in options.langs:
        folder = options.data / "ud" / lang
        paths = folder.glob("dev.conllu" if options.on == "dev" else "train/*.conllu")
        gold = [sentence for path in sorted(paths) for sentence in read_gold(path)]
        for name in options.only or measures:
            print(f"{lang} {name:8}{measures[name](lang, gold)}", flush=True)


if __name__ == "__main__":
    main()
