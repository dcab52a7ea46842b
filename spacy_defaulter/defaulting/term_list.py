"""Entries and readings for the words of a term list, under what the list says of them."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from spacy_defaulter.features.morph import override, parse_morph
from spacy_defaulter.formats.conventions import conventions
from spacy_defaulter.formats.rows import column_name
from spacy_defaulter.formats.term import ENDING, Term, is_plural_of, spelled_out
from spacy_defaulter.guesser import Guesser
from spacy_defaulter.lexicon.entries import Entry
from spacy_defaulter.lexicon.spelling import bare, fold, plain
from spacy_defaulter.progress import Progress
from spacy_defaulter.ranking.readings import Reading

if TYPE_CHECKING:
    from spacy_defaulter.defaulting.defaulter import Defaulter

_NOUNS = ("NOUN", "PROPN")
_PLURAL = "Number=Plur"
# A list's column of such a name would be taken for the entry's own key.
_RESERVED = frozenset(Entry.__slots__) | {
    *("format", "source", "structure", "penalty", "paradigm", "stamp", "typed", "like", "roots"),
    *(
        "count",
        "examples",
        "score",
        "general",
        "sure",
        "upos",
        "feats",
        "language",
        "part of speech",
    ),
}
# An unlisted word after German `die` is a feminine, unless it is this surely a plural.
_SURELY = 0.9
# A noun is now and then part of a name, but not so often and nothing else.
_OFTEN = 5


def default_terms(
    defaulter: "Defaulter", terms: Sequence[Term], progress: Progress | None = None
) -> list[Entry]:
    """`default_all`, with one entry for each gender that the list gives a noun."""
    guesser = defaulter.guesser
    terms = [_settled(guesser, term) for term in terms]
    entries = defaulter.default_all([(term.word, term.pos) for term in terms], progress)
    numbers: dict[str, list[int]] = defaultdict(list)
    for number, entry in enumerate(entries):
        for word in entry.words:
            numbers[word].append(number)
    members: dict[int, list[Term]] = defaultdict(list)
    for term in terms:
        fitting = [n for n in numbers[term.word] if term.pos in (None, entries[n].pos)]
        for number in fitting[:1] if term.pos else fitting:
            members[number].append(term)
    made: dict[tuple[str, str, str | None], Entry] = {}
    for number, entry in enumerate(entries):
        for new in _entries(defaulter, entry, members[number]):
            key = new.lemma, new.pos, new.features.get("Gender")
            if old := made.get(key):  # As from `Mitarbeiter(in)` and `Mitarbeiterin`.
                words = list(dict.fromkeys(old.words + new.words))
                new = replace(old, words=words, extra=new.extra | old.extra)
            made[key] = new
    return list(made.values())


def guess_term(guesser: Guesser, term: Term, *, every: bool = False) -> list[Reading]:
    """`Guesser.guess`, with the term's category and gender."""
    if not (term.genders or term.may_be_name):
        return guesser.guess(term.word, term.pos, every=every)
    term = _settled(guesser, term)
    readings = guesser.guess(term.word, term.pos, every=every)
    if not term.genders:
        return readings
    said = f"Gender={','.join(term.genders)}"
    if "Sing" in term.numbers:
        said += "|Number=Sing"
    wanted = parse_morph(said)

    def agrees(reading: Reading) -> bool:
        own = parse_morph(reading["morph"])
        return all(own.get(name, values) & values for name, values in wanted.items())

    found = [r for r in readings if agrees(r)] or [
        r for r in guesser.guess(term.word, term.pos, every=True) if agrees(r)
    ][:1]
    if not found and "Sing" in term.numbers:
        found = [{**readings[0], "lemma": guesser.spell(term.word, term.word, readings[0]["pos"])}]
    return [{**r, "morph": override(r["morph"], said)} for r in found or readings[:1]]


def _settled(guesser: Guesser, term: Term) -> Term:
    """The term with one number where that can be told, and as a name if it is only listed so."""
    term = replace(term, word=" ".join(plain(term.word).split()))
    if term.may_be_name and not term.plurals and _is_name(guesser, term.word):
        term.pos = "PROPN"
    if term.feminine and is_plural_of(term.word, term.feminine, guesser.lang):
        # Romanian -oare is the plural of motor, and the feminine of muncitor.
        forms = guesser.inflector.paradigm(term.word, "NOUN").forms
        if term.pos != "ADJ" and any(x == term.feminine and _PLURAL in m for x, m in forms):
            term.pos, term.plurals, term.feminine = "NOUN", (term.feminine,), ""
    if term.feminine and not term.pos:
        ranked = guesser.belief(term.word).ranked()
        term.pos = next((pos for pos in ranked if pos in ("NOUN", "ADJ")), "NOUN")
    if term.plurals:
        term.numbers = ("Sing",)
    elif len(term.numbers) > 1 and _is_plural(guesser, term):
        term.numbers, term.genders = ("Plur",), ()
    elif len(term.numbers) > 1 or (term.genders and not term.numbers):
        term.numbers = () if not term.numbers and _is_plural(guesser, term) else ("Sing",)
    return term


def _is_name(guesser: Guesser, word: str) -> bool:
    vocabulary = guesser.pack.vocabulary
    seen = Counter[str]()
    for row in vocabulary.readings(fold(word)):
        seen[row.pos] += vocabulary.counts[row]
    if not word[:1].isupper() or seen["NOUN"]:
        return False
    listed = {listing.pos for listing in guesser.lexicon.lookup(fold(word))}
    is_telling = not conventions(guesser.lang).items("capitals") and "NOUN" not in listed
    return seen["PROPN"] >= _OFTEN or (is_telling and "PROPN" in listed)


def _is_plural(guesser: Guesser, term: Term) -> bool:
    """Whether the word is a plural, and no singular of the term's gender."""
    key = fold(term.word)
    if " " in key and not term.numbers:
        return False
    nouns = [x for x in guesser.lexicon.lookup(key) if x.pos == term.pos]
    # A lemma is no reason to doubt the gender, though its plural may be spelt the same.
    if any(
        fold(x.lemma) == key and "Sing" in parse_morph(x.morph).get("Number", ["Sing"])
        for x in nouns
    ):
        return False
    if any(_PLURAL in x.morph for x in nouns):
        return True
    readings = guesser.guess(term.word, term.pos, every=True)
    plural = sum(
        r["confidence"] for r in readings if _PLURAL in r["morph"] and fold(r["lemma"]) != key
    )
    return plural > _SURELY * sum(r["confidence"] for r in readings)


def _entries(defaulter: "Defaulter", entry: Entry, terms: list[Term]) -> Iterator[Entry]:
    if entry.pos not in _NOUNS:
        verbs = defaulter.guesser.pack.paradigms.category(entry.pos)
        infinitives = [t.word for t in terms if t.is_infinitive and verbs and verbs.admits(t.word)]
        if infinitives and fold(entry.lemma) not in map(fold, infinitives):
            lemma = defaulter.guesser.spell(infinitives[0], infinitives[0], entry.pos)
            entry = defaulter.revise(entry, lemma=lemma)
        yield _with_columns(entry, terms)
        return
    nouns: dict[tuple[str, str | None], list[Term]] = defaultdict(list)
    for term in terms:
        if term.feminine:
            yield from _pair(defaulter, entry, term)
            continue
        is_own = term.numbers == ("Sing",) and fold(term.word) != fold(entry.lemma)
        lemma = defaulter.guesser.spell(term.word, term.word, entry.pos) if is_own else entry.lemma
        if term.numbers == ("Sing",) and _has_own_capitals(term.word):
            lemma = term.word
        for gender in term.genders or [None]:
            nouns[lemma, gender].append(term)
    for lemma, gender in list(nouns):
        if gender and (lemma, None) in nouns:
            nouns[lemma, gender] += nouns.pop((lemma, None))
    for (lemma, gender), own in nouns.items():
        words = list(dict.fromkeys(term.word for term in own))
        yield _with_columns(_noun(defaulter, replace(entry, words=words), lemma, gender, own), own)


def _has_own_capitals(word: str) -> bool:
    """As *klinische Prüfung* and *iPad* have, but not a word of a list that is all in capitals."""
    return not word.isupper() and word[1:] != word[1:].lower()


def _pair(defaulter: "Defaulter", entry: Entry, term: Term) -> Iterator[Entry]:
    """The two nouns of *Mitarbeiter(in)*."""
    known = defaulter.builder.genders
    # Before a star there may be only a stem, as in Kund*in and Ärzt*in.
    endings = [
        old
        for old, new in conventions(entry.lang).rewrites("feminine")
        if term.feminine == term.word + new
    ]
    spellings = (term.word, bare(term.word), *(term.word + ending for ending in endings))
    lemmas = defaulter.guesser.lexicon.lemmas
    listed = (
        x for x in spellings if any("Masc" in y.morph and y.pos == "NOUN" for y in lemmas(fold(x)))
    )
    for word, gender in ((next(listed, term.word), "Masc"), (term.feminine, "Fem")):
        genders = (gender,) if gender in known else ()
        own = replace(term, word=word, genders=genders, numbers=("Sing",), feminine="")
        if word != term.word:
            entry = defaulter.default(word, entry.pos)
        if gender == "Fem":
            own.plurals = ()
        yield from _entries(defaulter, entry, [own])


def _noun(
    defaulter: "Defaulter", entry: Entry, lemma: str, gender: str | None, terms: list[Term]
) -> Entry:
    is_stated = any(term.numbers == ("Sing",) for term in terms)
    if not (gender or is_stated):
        return entry
    words = entry.words
    entry = defaulter.revise(entry, lemma=lemma if lemma != entry.lemma else None, gender=gender)
    if plurals := [_plural(entry, plural) for term in terms for plural in term.plurals]:
        cell = conventions(entry.lang).plural_cell
        entry = defaulter.revise(entry, forms=[(form, cell) for form in dict.fromkeys(plurals)])
    elif model := next((term.model for term in terms if term.model), ""):
        like = defaulter.guesser.inflector.paradigm(model, entry.pos)
        if not _plural_genders(entry.forms) & _plural_genders(like.forms):
            entry = defaulter.revise(entry, like=model)
    if not is_stated:
        return replace(entry, words=words)
    # The list has said what the lemma and the category are.
    others = [] if gender else [a for a in entry.alternatives if "features" in a]
    return replace(entry, words=words, confidence=1.0, alternatives=others)


def _plural(entry: Entry, plural: str) -> str:
    """An ending stands for the paradigm's own plural if that has it, as *Museen* has *-en*."""
    if plural.startswith(ENDING) and plural[1:]:
        own = next((form for form, morph in entry.forms if _PLURAL in morph), "")
        stem = entry.lemma[:-1]
        has_umlaut = not own.startswith(stem) and bare(own).startswith(bare(stem))
        # Where lists mark an umlaut, an ending without the mark has none.
        is_unmarked = has_umlaut and conventions(entry.lang).items("umlaut")
        if own != entry.lemma and own.endswith(plural[1:]) and not is_unmarked:
            return own
    return spelled_out(entry.lemma, plural, entry.lang)


def _plural_genders(forms: Sequence[tuple[str, str]]) -> set[str]:
    return {
        g for _, morph in forms if _PLURAL in morph for g in parse_morph(morph).get("Gender", ())
    }


def _with_columns(entry: Entry, terms: list[Term]) -> Entry:
    """The entry with the list's other columns. Where its rows differ, it has each value."""
    values: dict[str, dict[Any, None]] = defaultdict(dict)
    for term in terms:
        for key, value in term.extra.items():
            values[f"{key} (list)" if column_name(key) in _RESERVED else key][value] = None
    own = {key: "; ".join(v) if len(v) > 1 else next(iter(v)) for key, v in values.items()}
    return replace(entry, extra=entry.extra | own) if own else entry
