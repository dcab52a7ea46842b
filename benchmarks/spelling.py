"""Seeded one-letter errors in dev words: how `correct` and Hunspell recover them.

Needs the `hunspell` program and the dictionaries below, as Debian packages them.
"""

import argparse
import random
import subprocess
import time
from pathlib import Path

from spacy_defaulter.formats.conllu import read_conllu
from spacy_defaulter.guesser import Guesser
from spacy_defaulter.paradigms import Corrector

DICTIONARIES = {
    "de": "de_DE", "en": "en_US", "es": "es_ES", "fr": "fr_FR", "nl": "nl_NL", "ro": "ro_RO",
}  # fmt: skip


def mistype(word: str, letters: str, chance: random.Random) -> str:
    """A deletion, insertion, substitution or swap, with equal odds, at any place."""
    i = chance.randrange(len(word))
    j = min(i, len(word) - 2)
    letter = chance.choice(letters)
    return chance.choice(
        [
            word[:i] + word[i + 1 :],
            word[:i] + letter + word[i:],
            word[:i] + letter + word[i + 1 :],
            word[:j] + word[j + 1] + word[j] + word[j + 2 :],
        ]
    )


def errors(path: Path, size: int) -> list[tuple[str, str]]:
    """Distinct words of four letters or more that are no names, each with one error."""
    rows = [row for sentence in read_conllu(path) for row in sentence.words]
    forms = {row.form for row in rows if row.pos not in ("PROPN", "X") and "Typo" not in row.morph}
    words = sorted(form for form in forms if len(form) > 3 and form.isalpha())
    letters = "".join(sorted(set("".join(words).lower())))
    chance = random.Random(0)
    pairs = ((word, mistype(word, letters, chance)) for word in chance.sample(words, len(words)))
    return [(word, typed) for word, typed in pairs if typed.lower() != word.lower()][:size]


def hunspell(dictionary: str, words: list[str]) -> list[list[str]]:
    command = ["hunspell", "-a", "-i", "utf-8", "-d", dictionary]
    text = "".join(f"^{word}\n" for word in words)
    output = subprocess.run(command, input=text, capture_output=True, encoding="utf-8", check=True)
    suggestions: list[list[str]] = [[]]
    for line in output.stdout.split("\n")[1:-1]:
        if line.startswith("&"):
            suggestions[-1] += line.partition(": ")[2].split(", ")
        elif not line:
            suggestions.append([])
    return suggestions[:-1]


def rates(pairs: list[tuple[str, str]], suggestions: list[list[str]]) -> str:
    hits = [
        [form.lower() == word.lower() for form in found]
        for (word, _), found in zip(pairs, suggestions, strict=True)
    ]
    return "\t".join(f"{100 * sum(any(h[:n]) for h in hits) / len(hits):.1f}" for n in (1, 3))


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--languages", nargs="+", default=list(DICTIONARIES))
    parser.add_argument("--size", type=int, default=500)
    parser.add_argument("--packs", type=Path, help="a folder of packs to use for the bundled ones")
    parser.add_argument("--no-hunspell", action="store_true", help="leave its columns empty")
    arguments = parser.parse_args()
    print("lang\tfirst\tof three\tms a word\tHunspell first\tof three")
    for lang in arguments.languages:
        pairs = errors(arguments.data / "ud" / lang / "dev.conllu", arguments.size)
        typed = [word for _, word in pairs]
        pack = arguments.packs and arguments.packs / lang
        corrector = Corrector(Guesser.load(lang, pack=pack).inflector)
        start = time.process_time()
        # As in the command, and in Hunspell, an error that makes another word goes unnoticed.
        ours = [
            [] if corrector.is_word(w) else [c.form for c in corrector.correct(w)] for w in typed
        ]
        milliseconds = 1000 * (time.process_time() - start) / len(typed)
        theirs = "" if arguments.no_hunspell else rates(pairs, hunspell(DICTIONARIES[lang], typed))
        print(f"{lang}\t{rates(pairs, ours)}\t{milliseconds:.0f}\t{theirs}", flush=True)
