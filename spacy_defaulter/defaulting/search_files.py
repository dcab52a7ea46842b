"""Writes entries for the analysers of Elasticsearch, OpenSearch and Solr.

Both files are in lower case, since these filters stand after the one that lowers the text.
"""

import logging
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence

from spacy_defaulter.defaulting.tbx import Term, concepts

logger = logging.getLogger(__name__)

# A rule's parser has no escapes for these, and takes a leading # for a comment.
_UNWRITABLE = re.compile(r",|=>|^#")
_SPECIAL = re.compile(r"[\\,#]|=(?=>)")


def stemmer_overrides(terms: Sequence[Term], with_tabs: bool) -> Iterator[str]:
    """Lines of `form, form => lemma`, or Solr's of a form, a tab and its lemma.

    The filter sees one word at a time, and a form can have only one rule.
    """
    words = [(table.lemma.lower(), table) for _, table in terms if " " not in table.lemma]
    # A lemma maps to itself, or the stemmer would part it from its other forms.
    lemmas = {lemma: lemma for lemma, _ in words}
    for lemma, table in words:
        for form, _ in table.forms:
            lemmas.setdefault(form.lower(), lemma)
    forms, unwritable = defaultdict(list), []
    for form, lemma in lemmas.items():
        if _UNWRITABLE.search(form) or _UNWRITABLE.search(lemma):
            unwritable.append(form)
        elif " " not in form:
            forms[lemma].append(form)
    if unwritable:
        cause = "left out %d forms that the format cannot hold, such as %r"
        logger.warning(cause, len(unwritable), unwritable[0])
    for lemma, own in forms.items():
        yield from (f"{f}\t{lemma}" for f in own) if with_tabs else [f"{', '.join(own)} => {lemma}"]


def synonyms(terms: Sequence[Term]) -> Iterator[str]:
    """A line of all the forms, spellings and abbreviations of each term that has several."""
    for concept in concepts(terms):
        texts = (
            " ".join(text.lower().split())
            for entry, table in concept
            for text in (table.lemma, *(form for form, _ in table.forms), *entry.words)
        )
        # Lucene refuses the whole file for a term of which its tokenizer leaves nothing.
        forms = [text for text in dict.fromkeys(texts) if any(map(str.isalnum, text))]
        if len(forms) > 1:
            yield ", ".join(_SPECIAL.sub(r"\\\g<0>", form) for form in forms)
