"""Text and lexicons of any size, since no free text of ten million words comes with the project.

The text is training sentences whose nouns, names, verbs and adjectives are drawn anew from the
pack's word lists, by their real frequencies.
"""

import random
from collections import defaultdict
from dataclasses import replace
from itertools import accumulate

from spacy_defaulter.formats.corpus import corpus_files, read_corpus
from spacy_defaulter.guesser import Guesser
from spacy_defaulter.lexicon.entries import Entry, write_entries
from spacy_defaulter.pack import Pack

REPLACED = ("NOUN", "PROPN", "VERB", "ADJ")


def write_text(path, data, lang, size, least_zipf=1):
    """A sentence is a paragraph."""
    lists = Pack.find(lang).lists
    forms = defaultdict(dict)
    for key in lists.keys(least_zipf=least_zipf):
        for row in lists.lookup(key)[:1]:
            forms[row.pos][row.form] = 10 ** lists.frequency(key)
    pools = {pos: (list(forms[pos]), list(accumulate(forms[pos].values()))) for pos in REPLACED}
    files = corpus_files([data / "ud" / lang / "train"])
    sentences = [sentence.words for file in files for sentence in read_corpus(file, lang)]
    chance = random.Random(0)

    def drawn(word):
        if word.pos not in pools:
            return word.form
        choices, weights = pools[word.pos]
        return chance.choices(choices, cum_weights=weights)[0]

    with path.open("w", encoding="utf-8") as text:
        while size > 0:
            words = chance.choice(sentences)
            text.write("".join(drawn(word) + " " * word.space_after for word in words) + "\n\n")
            size -= len(words)


def invented_entries(pack, size):
    """Each is a random syllable before a lemma of the training text."""
    chance = random.Random(0)
    lemmas = sorted({(x.lemma, x.pos) for x in pack.vocabulary if x.pos in REPLACED})
    for lemma, pos in chance.choices(lemmas, k=size):
        word = "".join(map(chance.choice, ("bdfklmpt", "lr", "aeiou", "bdfklmpt"))) + lemma.lower()
        yield Entry(word.capitalize() if lemma[0].isupper() else word, pos)


def write_lexicon(path, lang, size):
    """Invented entries with their forms."""
    guesser = Guesser.load(lang)
    entries = invented_entries(guesser.pack, size)
    paradigm = guesser.inflector.entry_paradigm
    write_entries((replace(entry, forms=paradigm(entry).forms) for entry in entries), path)
