"""FreeDict's articles, as its dictd files print them."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path

from spacy_defaulter.formats.dictd import Dictd
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.transfer.senses import Sense

_HEADING = re.compile(r"(?P<word>.+?)(?: /[^/]*/)*(?: \(.*\))?(?: <(?P<tags>[^>]*)>)?\s*")
# Examples, notes and references are indented further, or labelled.
_NO_SENSE = re.compile(r"\s{2}|\s*(see|Synonyms?|Note):")
_REMARK = re.compile(r"^\s*\d+\.|\[[^\]]*\]|\([^)]*\)|\{[^}]*\}| /[^/]*/(?=[ ,]|$)")
# What follows a tag is an abbreviation.
_TAG = re.compile(r"<[^>]*>[^,;]*")
_MOST_READ = 50_000
_CATEGORIES = {
    **dict.fromkeys(("n", "masc", "fem", "neut", "pl"), "NOUN"),
    **dict.fromkeys(("v", "vt", "vi", "vti"), "VERB"),
    **{"adj": "ADJ", "adv": "ADV", "pn": "PROPN", "prep": "ADP", "num": "NUM", "pron": "PRON"},
    **{"art": "DET", "conj": "CCONJ", "int": "INTJ"},
}


class FreeDict:
    """`placeholders` stand before some headwords for a verb's object, as in *etw. lesen*."""

    def __init__(self, index: Path, placeholders: Sequence[str] = ()) -> None:
        self._database = Dictd(index)
        self._starts = ("", *(f"{placeholder} " for placeholder in placeholders))
        self._indexed = tuple(re.sub(r"[^\w ]", "", start) for start in self._starts[1:])

    def __iter__(self) -> Iterator[Sense]:
        """Nothing, if there are too many articles to read on loading."""
        for article in self._database if len(self._database) <= _MOST_READ else ():
            yield from parse_article(article)

    def unread(self) -> Iterator[str]:
        """The headwords of one word, as the index spells them."""
        keys = set(self._database.headwords() if len(self._database) > _MOST_READ else ())
        keys.update([key.partition(" ")[2] for key in keys if key.startswith(self._indexed)])
        return (fold(key) for key in keys if key.isalpha())

    def senses(self, key: str) -> list[Sense]:
        """A translation that more articles give comes first."""
        counts: Counter[Sense] = Counter()
        for start in self._starts:
            for article in self._database.articles(start + key):
                senses = [s for s in parse_article(article) if fold(s.lemma) == start + key]
                for rank, sense in enumerate(senses):
                    counts[sense._replace(lemma=sense.lemma[len(start) :])] += 3 - min(rank, 1)
        senses = [sense for sense, _ in counts.most_common()]
        # Beside tagged articles, the untagged ones are for inflected forms.
        return [sense for sense in senses if sense.pos] or senses


def parse_article(article: str) -> Iterator[Sense]:
    first, *lines = article.strip().splitlines() or [""]
    if not (heading := _HEADING.fullmatch(first)):
        return
    tags = re.findall(r"\w+", heading["tags"] or "")
    pos = next((_CATEGORIES[tag] for tag in tags if tag in _CATEGORIES), "")
    for line in lines:
        if not _NO_SENSE.match(line):
            for text in re.split("[,;]", _TAG.sub("", _REMARK.sub("", line))):
                if translation := " ".join(text.split()):
                    yield Sense(heading["word"], pos, translation)
