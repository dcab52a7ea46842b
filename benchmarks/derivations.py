"""How often the first analysis that has a base has the right one, on the derivations set aside.

python benchmarks/derivations.py DATA [--packs FOLDER] [--sample N] [LANG...]
"""

import argparse
import random
from pathlib import Path

from spacy_defaulter.guesser import Guesser
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.pack import Pack
from spacy_defaulter.training.derivations import is_held_out, read_derivations
from spacy_defaulter.training.word_lists.wiktionary import derivation_files


def measure(lang: str, data: Path, pack: Pack, sample: int | None) -> str:
    rows = [row for path in derivation_files(lang, data) for row in read_derivations(path)]
    bases: dict[str, set[str]] = {}
    morphemes: dict[str, set[str]] = {}
    for row in rows:
        if is_held_out(row.derived):
            bases.setdefault(row.derived, set()).add(fold(row.base).strip("-"))
            morphemes.setdefault(row.derived, set()).add(fold(row.affix).strip("-"))
    guesser = Guesser(pack)
    words = random.Random(0).sample(sorted(bases), min(sample or len(bases), len(bases)))
    found = {
        word: next((fold(h.base) for h in guesser.analyze(word) if h.base), None) for word in words
    }
    listed = [word for word in words if any(map(pack.lexicon.lemmas, bases[word]))]

    def share(some: list[str]) -> str:
        return f"{100 * sum(found[word] in bases[word] for word in some) / len(some):.1f}"

    cells = [lang, str(len(words)), share(words), f"{100 * len(listed) / len(words):.1f}"]
    cells.append(share(listed))
    # A segmentation does not say which of its two morphemes is the base.
    if not any(row.pos for row in rows):
        right = sum(found[word] in bases[word] | morphemes[word] for word in words)
        cells.append(f"{100 * right / len(words):.1f}")
    return f"| {' | '.join(cells)} |"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("langs", nargs="*", default=["de", "fr", "es", "ro", "en"])
    parser.add_argument("--packs", type=Path, help="a folder of packs, instead of the bundled ones")
    parser.add_argument("--sample", type=int, help="measure on this many words of each language")
    arguments = parser.parse_intermixed_args()
    print("| Language | Words | Right base | Base is listed | Right if listed | Either morpheme |")
    print("|---|---|---|---|---|---|")
    for lang in arguments.langs:
        pack = Pack.find(lang, arguments.packs / lang if arguments.packs else None)
        print(measure(lang, arguments.data, pack, arguments.sample), flush=True)


if __name__ == "__main__":
    main()
