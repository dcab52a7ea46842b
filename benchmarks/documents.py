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


def top(entries):
    return {entry.lemma.lower() for entry in islice(entries, TOP)}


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
    print("| Language | Command | HTML and text | PDF and text | HTML and PDF |")
    for lang in given.langs:
        defaulter = Defaulter.load(lang)
        plain, typeset = (given.folder / f"debian-reference.{lang}.{x}" for x in ("txt.gz", "pdf"))
        editions = plain, sorted(given.folder.glob(f"*.{lang}.html")), typeset
        for command, options in ((harvest, {}), (extract_terms, {"top": TOP})):
            text, html, printed = (top(command(defaulter, files, **options)) for files in editions)
            shared = len(html & text), len(printed & text), len(html & printed)
            print("|", " | ".join(map(str, (lang, command.__name__, *shared))), "|")
            print("Only in the text:", *sorted(text - html - printed))
            print("Only in the others:", *sorted((html | printed) - text))
        words = " ".join(read_text(plain).split())
        print("Broken words:", hyphens(typeset, words, lang, defaulter.guesser.lexicon))


if __name__ == "__main__":
    main()
