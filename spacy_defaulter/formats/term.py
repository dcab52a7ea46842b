"""A word as a person writes it down: with its article, marks, plural or feminine."""

import re
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any

from spacy_defaulter.core.marks import shared_length
from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.features.upos import OPEN_CATEGORIES
from spacy_defaulter.formats.conventions import Conventions, Label, conventions, simplified
from spacy_defaulter.formats.text import MAX_TERM_LENGTH, check_term

#: Begins a plural that is given by its ending, and one whose stem has an umlaut too.
ENDING, UMLAUT = "-", "¨"

_NOUNS = (None, "NOUN", "PROPN")
_BRACKETS = re.compile(r"(.*\S)(\s*)(?:\(([^()]+)\)|\[([^][]+)\]|\{([^{}]+)\}|<([^<>]+)>)")
_FIRST_BRACKETS = re.compile(r"\(([^()]+)\)\s+(.+)")
_PARTS = re.compile(r"\s*[,;]\s*")
_ENDING = re.compile(r'([-–—~¨"⸚=]{1,3}|-\u0308)(\'?[^\W\d_]{0,8})')
_WORDS = re.compile(r"\w[-\w'’ ]*")
_ALTERNATIVES = re.compile(r"\s*/\s*|\s+\w{1,4}\.?\s+(?=[-¨])")
_ATTACHED = re.compile(r"(.*?\w{2})(?:/-?|[*:_·•]|(?=I))([^\W\d_][\w·.]{0,7})")
# A plural may replace so many letters of the word (Museum, Museen), and have so many of its own.
_MOST_REPLACED, _LONGEST_ENDING = 3, 5
# `nom masculin pluriel`
_MOST_MARKS = 3


@dataclass(slots=True)
class Term:
    """A word without what was written around it, and what that says."""

    word: str
    pos: str | None = None
    #: In the treebank's values. A word with several is that many nouns.
    genders: tuple[str, ...] = ()
    #: What the word may be: both after German *die*, whose gender holds only for a singular.
    numbers: tuple[str, ...] = ()
    #: Whether only an article, a gender or a plural says `NOUN`, so that it may be a name.
    may_be_name: bool = False
    #: Whether it is marked as one, as by *to*.
    is_infinitive: bool = False
    #: A noun with this gender's plural, where the treebank has no value for the gender.
    model: str = ""
    #: Whole words, or endings after `ENDING` or `UMLAUT`.
    plurals: tuple[str, ...] = ()
    #: The second word of *Mitarbeiter(in)*.
    feminine: str = ""
    #: Keys for the entry, such as a remark in brackets or a list's other columns.
    extra: dict[str, Any] = field(default_factory=dict)

    @property
    def gender(self) -> str | None:
        return self.genders[0] if self.genders else None


def split_term(text: str, lang: str | None, pos: str | None = None) -> Term:
    """Takes *die Wallbox*, *Hund, der, -e* or *cheval (n.m.)* apart. `pos` is the word's, if known.

    Text that is none of these stays whole.
    """
    text = " ".join(check_term(text).split())
    if text.isalpha() and "I" not in text[1:]:
        return Term(text, pos)
    own = conventions(lang)
    return _without_last(text, pos, own) or _without_first(Term(text, pos), own)


def annotated(term: Term, text: str, lang: str | None, role: str = "") -> Term | None:
    """The term with what a cell beside it says, or None if that is no grammar.

    `role` is that of the cell's column: `pos`, `gender`, `plural`, or empty if it has no name.
    """
    own = conventions(lang)
    if role != "plural" and (label := own.label(text, role)):
        return _labelled(term, label, own)
    if role in ("pos", "gender") or len(text) > MAX_TERM_LENGTH:
        return None
    result: Term | None = term
    for part in _PARTS.split(text[1:-1] if text[:1] + text[-1:] == "()" else text):
        result = result and _with_part(result, part, own, is_plural=role == "plural")
    return result


def is_plural_of(word: str, other: str, lang: str | None) -> bool:
    """Whether the other word has this one's stem and an ending of plurals."""
    own = conventions(lang)
    one, many = simplified(word), simplified(other)
    if word == other or word[:1].isupper() != other[:1].isupper() or len(many) < len(one) - 1:
        return False
    if one == many:
        return bool(own.items("umlaut")) and word.lower() != other.lower()
    endings = tuple(simplified(new) for _, new in own.rewrites("plural"))
    if len(words := one.split()) != len(others := many.split()):
        return False
    changed = [pair for pair in zip(words, others, strict=True) if pair[0] != pair[1]]
    return all(
        max(2, len(a) - _MOST_REPLACED, len(b) - _LONGEST_ENDING) <= shared_length(a, b)
        and b.endswith(endings)
        for a, b in changed
    )


def spelled_out(word: str, plural: str, lang: str | None) -> str:
    """The plural that an ending such as `-n` or `¨er` stands for."""
    own = conventions(lang)
    if plural.startswith(UMLAUT) and (umlauts := dict(own.rewrites("umlaut"))):
        # The stem's last vowel that can take one.
        if vowels := list(re.finditer("|".join(umlauts), word.lower())):
            start, end = vowels[-1].span()
            new = umlauts[vowels[-1][0]]
            word = word[:start] + (new.capitalize() if word[start].isupper() else new) + word[end:]
    elif not plural.startswith((ENDING, UMLAUT)):
        return plural
    return _rewritten(word, plural[1:], own.rewrites("plural")) or word + plural[1:]


def _rewritten(word: str, ending: str, rewrites: list[tuple[str, str]]) -> str:
    fitting = (old for old, new in rewrites if new == ending and word.endswith(old))
    return next((word.removesuffix(old) + ending for old in fitting), "")


def _without_last(text: str, pos: str | None, own: Conventions) -> Term | None:
    """The term, if anything is written after its word."""

    def read(rest: str, said: str) -> Term:
        label = own.label(said)
        return split_term(rest.rstrip(","), own.lang, pos or (label and label.pos) or None)

    if match := _BRACKETS.fullmatch(text):
        said = match[match.lastindex or 0].strip()
        if match[2]:
            return _with_brackets(read(match[1], "" if said.isupper() else said), said, own)
        bare = match[1].replace(f"({said}) ", " ")  # As in ligne(s) budgétaire(s).
        if found := _with_attached(_without_first(Term(bare, pos), own), said, own):
            return found
        if said.islower() and (label := own.label(said)) and label.genders and match[1][1:]:
            return _labelled(read(match[1], said), label, own)
    first, *parts = _PARTS.split(text, maxsplit=1)
    if first and parts and (found := annotated(read(first, parts[0]), parts[0], own.lang)):
        return found
    words = text.split(" ")
    for size in range(min(_MOST_MARKS, len(words) - 1), 0, -1):
        rest, marks = " ".join(words[:-size]), " ".join(words[-size:])
        if _is_mark(marks, own) or (_ENDING.fullmatch(marks) and marks[-1].isalpha()):
            return annotated(read(rest, marks), marks, own.lang)
    match = _ATTACHED.fullmatch(text)
    if match and (match[2][0] != "I" or match[1].endswith(tuple(own.items("inner capital")))):
        term = _without_first(Term(match[1], pos), own)
        if found := _with_attached(term, match[2].replace("I", "i"), own):
            return found
    one, _, other = (part.strip() for part in text.partition("/"))
    if one and other and not own.label(other):
        return _with_part(read(one, ""), other, own)
    return None


def _with_brackets(term: Term, said: str, own: Conventions) -> Term:
    # Capitals are a symbol, as in Stickstoff (N), and no mark.
    is_symbol = said.isupper() and said.isalpha() and not term.word.isupper()
    if (not is_symbol or said in OPEN_CATEGORIES) and (found := annotated(term, said, own.lang)):
        return found
    is_short = is_symbol or (" " not in said and sum(map(str.isupper, said)) > 1)
    key = "abbreviation" if is_short else "note"
    both = "; ".join(filter(None, (term.extra.get(key), said)))
    return replace(term, extra={**term.extra, key: both})


def _is_mark(text: str, own: Conventions) -> bool:
    """Without brackets only abbreviations count: *proper noun* and *vitamin F* are terms."""
    label = own.label(text)
    parts = re.split(r"[ ./]+", text.rstrip("."))
    if not label or not text.islower() or any(x in own.articles for x in parts if x[1:]):
        return False
    if len(parts) > 1 and not own.has_label(parts[0]):
        return False  # A Dutch n.v. is a company.
    if text.endswith("."):
        return all(len(part) < 6 for part in parts) and bool(own.label(parts[0]))
    has_gender = any(gender in own.genders for gender in label.genders)
    return has_gender and all(len(part) < 3 or part.endswith("pl") for part in parts)


def _with_attached(term: Term, ending: str, own: Conventions) -> Term | None:
    ending = ending.lstrip("-")
    ending = dict(own.rewrites("feminine plural")).get(ending, ending)
    if feminine := _rewritten(term.word, ending, own.rewrites("feminine")):
        return replace(term, feminine=feminine)
    if any(ending == new for _, new in own.rewrites("plural")):
        return _as_noun(replace(term, plurals=(ENDING + ending,)))
    return None


def _with_part(term: Term, text: str, own: Conventions, is_plural: bool = False) -> Term | None:
    if not is_plural and (label := own.label(text)):
        return _labelled(term, label, own)
    if not is_plural and (verb := _as_verb(term, text, own)):
        return verb
    if text in own.items("genitive") and not _ENDING.fullmatch(text):
        return term
    if len(term.plurals) == 1 and term.plurals[0] in own.items("genitive") and not is_plural:
        # Dictionaries give the genitive's ending before that of the plural.
        term = replace(term, plurals=()) if _ENDING.match(text) else term
    first, _, rest = text.replace(":", " ", 1).partition(" ")
    label = own.label(first)
    if rest and label and "Plur" in label.numbers:
        is_plural = is_plural or first.lower() not in own.articles
        text = rest.strip()
    for other in _ALTERNATIVES.split(text):
        if match := _ENDING.fullmatch(other):
            feminine = _rewritten(term.word, match[2], own.rewrites("feminine"))
            if feminine and not is_plural:
                term = replace(term, feminine=feminine)
                continue
            other = (ENDING if set(match[1]) <= set("-–—~=") else UMLAUT) + match[2]
        elif not is_plural and _is_feminine_of(term.word, other, own):
            term = replace(term, feminine=other)
            continue
        elif not (
            is_plural_of(term.word, other, own.lang)
            or (is_plural and _WORDS.fullmatch(other) and other.count(" ") == term.word.count(" "))
        ):
            return None
        term = _as_noun(replace(term, plurals=(*term.plurals, other)))
    return term


def _is_feminine_of(word: str, other: str, own: Conventions) -> bool:
    made = (
        word.removesuffix(old) + new for old, new in own.rewrites("feminine") if word.endswith(old)
    )
    # The stem may get an umlaut, but the ending tells casă from case.
    return any(simplified(x) == simplified(other) and x[-1] == other[-1] for x in made if other)


def _without_first(term: Term, own: Conventions) -> Term:
    """The term without an article, or what stands before an infinitive."""
    text = term.word.replace("’", "'")
    if match := _FIRST_BRACKETS.fullmatch(term.word):
        return annotated(replace(term, word=match[2]), match[1], own.lang) or term
    match = _leading(own).fullmatch(text)
    if not match or f"{text.lower()} ".startswith(tuple(f"{x} " for x in own.items("fixed"))):
        return term
    first, rest = match[1].strip(), replace(term, word=term.word[match.start(2) :])
    is_capitalised = first[0].isupper() and rest.word[0].isupper() and not text.isupper()
    if is_capitalised and (term.pos == "PROPN" or not (term.pos or own.items("capitals"))):
        return term  # Le Havre
    if verb := _as_verb(rest, first, own):
        return verb
    label = own.articles.get(first.lower()) or own.label(first)
    is_letter = len(first) == 1 and first.isupper() and not (own.genders and rest.word.islower())
    if not label or term.pos not in _NOUNS or is_letter:
        return term
    if any(re.match(pattern, text.lower()) for pattern in own.items("any gender")):
        label = label._replace(genders=())
    return _as_noun(_labelled(rest, label, own))


@cache
def _leading(own: Conventions) -> re.Pattern[str]:
    def any_of(texts: list[str]) -> str:
        return "|".join(map(re.escape, sorted(texts, key=len, reverse=True))) or "(?!)"

    articles = any_of(list(own.articles))
    others = any_of([*own.items("reflexive"), *own.items("infinitive")])
    first = rf"(?:{others}|(?:{articles})(?: ?/ ?(?:{articles}))*)"
    return re.compile(rf"({first}(?: |(?<=')))(\w.*)", re.IGNORECASE)


def _as_verb(term: Term, text: str, own: Conventions) -> Term | None:
    text = text.lower().replace("’", "'")
    if term.pos not in (None, "VERB", "AUX") or term.genders:
        return None
    verb = replace(term, pos=term.pos or "VERB", is_infinitive=True)
    if own.items("reflexive").get(text) == "kept":
        return replace(verb, word=text + " " * text[-1].isalpha() + term.word)
    if text in own.items("reflexive"):
        return replace(verb, extra={**term.extra, "reflexive": True})
    return verb if text in own.items("infinitive") else None


def _labelled(term: Term, label: Label, own: Conventions) -> Term:
    if label.pos:
        term = replace(term, pos=label.pos, may_be_name=False)
    if term.pos not in _NOUNS:
        return term
    lacking = [gender for gender in label.genders if gender not in own.genders]
    if lacking and own.genders:
        raise DefaulterError(
            f"{term.word!r} is marked {lacking[0]}, which {own.lang} does not have"
        )
    genders = tuple(dict.fromkeys(own.genders[g] for g in label.genders if own.genders))
    if label.numbers == ("Plur",) and len(term.numbers) > 1:
        term = replace(term, genders=())
    if label.is_open and len(genders) > 1:
        genders = ()
    if genders and len(term.numbers) < 2:
        genders = tuple(dict.fromkeys(term.genders + genders))
    models = [model for model, gender in own.items("model").items() if (gender,) == label.genders]
    numbers = (
        label.numbers if len(term.numbers) != 1 or label.numbers == ("Plur",) else term.numbers
    )
    term = replace(
        term,
        genders=genders or term.genders,
        numbers=numbers or (() if genders else term.numbers),
        model=models[0] if models else term.model,
    )
    return term if label.pos else _as_noun(term)


def _as_noun(term: Term) -> Term:
    return term if term.pos else replace(term, pos="NOUN", may_be_name=True)
