"""Finds what a person changed in a proposal's file, and has the rest defaulted again."""

from dataclasses import replace
from itertools import product

from spacy_defaulter.defaulting.building import GENDER
from spacy_defaulter.defaulting.defaulter import Defaulter
from spacy_defaulter.defaulting.proposals import has_its_stamp
from spacy_defaulter.features.morph import parse_morph
from spacy_defaulter.features.upos import OPEN_CATEGORIES
from spacy_defaulter.lexicon.entries import Entry, Form
from spacy_defaulter.paradigms.selection import without


def may_be_edited(entry: Entry) -> bool:
    """Can be told without a pack."""
    is_proposal = entry.level is not None and entry.status != "rejected"
    return bool(is_proposal and entry.forms) and not has_its_stamp(entry)


def mended(defaulter: Defaulter, entry: Entry) -> Entry:
    """The entry itself, unless its forms were proposed for another lemma, category or gender."""
    inflect, forms = defaulter.guesser.inflector.paradigm, entry.forms
    if not may_be_edited(entry) or inflect(entry.lemma, entry.pos, entry.morph).forms == forms:
        return entry
    paradigms, model = defaulter.guesser.pack.paradigms, str(entry.extra.get("paradigm"))

    def proposed(head: Entry) -> set[Form]:
        """Those of the forms that it accounts for. Another pack may have had another model."""
        like = model if model in paradigms.hierarchy.get(head.pos, ()) else None
        others = inflect(head.lemma, head.pos, head.morph, like=like).forms
        own = defaulter.revise(head, gender=head.features.get(GENDER)).forms
        return {*own, *others}.intersection(forms)

    values = parse_morph(forms[0].morph).get(GENDER)
    gender = {GENDER: min(values)} if values else {}
    heads = [entry] + [
        replace(entry, lemma=lemma, pos=pos, features=gender if pos == "NOUN" else {})
        for lemma, pos in product((entry.lemma, forms[0].form), (entry.pos, *OPEN_CATEGORIES))
    ]
    # Of those that account for as many, the one with the fewest changes.
    was, old = max(((head, proposed(head)) for head in heads), key=lambda pair: len(pair[1]))
    stated = entry.features.get(GENDER) if entry.pos == "NOUN" else None
    changes = {
        "lemma": entry.lemma if entry.lemma != was.lemma else None,
        "pos": entry.pos if entry.pos != was.pos else None,
        "gender": stated if stated != was.features.get(GENDER) else None,
    }
    if not any(changes.values()):
        return entry
    written = [
        Form(form.form, without(form.morph, frozenset(was.features)))
        for form in forms
        if form not in old and form.form not in (was.lemma, *entry.words)
    ]
    typed = [] if changes["pos"] else entry.typed_forms()
    new = defaulter.revise(was, **changes, forms=typed + written)
    own = {name: value for name, value in entry.features.items() if name != GENDER}
    return replace(new, confidence=entry.confidence, features=new.features | own)
