"""Compares the HTML and PDF editions of the Debian Reference with its plain text.

apt-get download debian-reference-de && dpkg -x debian-reference-de*.deb manual
python benchmarks/documents.py manual/usr/share/debian-reference de
"""

import argparse
import re
from collections import Counter
from itertools import islice
from pathlib import Path

from spacy_defaulter.defaulting.defaulter import Defaulter
from spacy_defaulter.defaulting.harvesting import harvest
from spacy_defaulter.formats.documents import pdf
from spacy_defaulter.formats.documents.typesetting import restored
from spacy_defaulter.formats.text import read_text
from spacy_defaulter.terms.extraction import extract_terms

TOP = 200


def code_words(pages):
    """The words that the HTML edition has more often in code than elsewhere."""
    balance = Counter()
    for page in pages:
        parts = re.split(r"(?s)(<pre.*?</pre>|<code.*?</code>)", page.read_text("utf-8"))
        for number, part in enumerate(parts):
            words = re.findall(r"\w+", re.sub(r"<[^>]*>", " ", part).lower())
            (balance.update if number % 2 else balance.subtract)(words)
    return {word for word, lead in balance.items() if lead > 0}


def shared(rankings, code=frozenset()):
    """How many of their top entries HTML and text have in common, PDF and text, HTML and PDF."""

    def is_prose(entry):
        return not code or not code >= set(re.findall(r"\w+", entry.words[0].lower()))

    tops = (islice(filter(is_prose, entries), TOP) for entries in rankings)
    text, html, printed = ({entry.lemma.lower() for entry in entries} for entries in tops)
    return f"{len(html & text)} | {len(printed & text)} | {len(html & printed)}"


def hyphens(path, text, lang, lexicon):
    """The PDF's broken words that the plain text spells in one way, and how many come out so."""
    spellings = Counter(re.findall(r"\w+", text) + re.findall(r"\b(?=(\w+- ?\w+))", text))
    typeset = "\n\n".join(pdf.paragraphs(path.read_bytes(), path, lang))
    right = total = 0
    for left, rest in set(re.findall(r"(\w+)-\n(\w+)", typeset)):
        found = [word for joint in ("", "-", "- ") if spellings[word := left + joint + rest]]
        if len(found) == 1:
            # Alone, so that only the lexicon can tell.
            right += " ".join(restored([f"{left}-", rest], lang, lexicon)) == found[0]
            total += 1
    return f"{right} of {total}"


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("langs", nargs="+")
    given = parser.parse_args()
    print("| Language | Command | Words | HTML and text | PDF and text | HTML and PDF |")
    for lang in given.langs:
        defaulter = Defaulter.load(lang)
        plain, typeset = (given.folder / f"debian-reference.{lang}.{x}" for x in ("txt.gz", "pdf"))
        editions = plain, sorted(given.folder.glob(f"*.{lang}.html")), typeset
        code = code_words(editions[1])
        for command, options in ((harvest, {}), (extract_terms, {"top": 2 * TOP})):
            rankings = [list(islice(command(defaulter, x, **options), 2 * TOP)) for x in editions]
            for label, left_out in (("all", frozenset()), ("prose", code)):
                print(
                    f"| {lang} | {command.__name__} | {label} | {shared(rankings, left_out)} |",
                    flush=True,
                )
        words = " ".join(read_text(plain).split())
        print("Broken words:", hyphens(typeset, words, lang, defaulter.guesser.lexicon))


if __name__ == "__main__":
    main()
