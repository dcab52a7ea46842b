"""Corrections. What a person states are constraints, and the entry is the likeliest paradigm that
meets them all."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

from spacy_defaulter.defaulting import listed_words
from spacy_defaulter.defaulting.building import GENDER, Builder, alternative
from spacy_defaulter.defaulting.candidates import Candidate, Proposer, Sighting
from spacy_defaulter.defaulting.pooling import pool
from spacy_defaulter.features.upos import parse_upos
from spacy_defaulter.lexicon.entries import TYPED, Entry
from spacy_defaulter.lexicon.spelling import LOWER, TITLE, fold, with_case
from spacy_defaulter.paradigms.entry_keys import like_of


def revise(
    builder: Builder,
    entry: Entry,
    *,
    lemma: str | None = None,
    pos: str | None = None,
    gender: str | None = None,
    like: str | None = None,
    forms: Iterable[tuple[str, str]] | None = None,
) -> Entry:
    """The entry defaulted again under what a person typed, now and in earlier revisions.

    `forms` are pairs of form and features, and replace the forms typed before. An empty value
    takes back what was typed. Another category takes back the gender, model and forms.
    """
    inflector, written = builder.guesser.inflector, [f._asdict() for f in entry.typed_forms()]
    typed: dict[str, Any] = {"like": like_of(entry), **entry.typed, "forms": written}
    category = parse_upos(pos) if pos else entry.pos
    if category != entry.pos:
        if lemma is None and "lemma" in typed:
            lemma = _lemma_among(builder, [entry.lemma], entry.lemma, category)
        typed = {}
    listed = None if forms is None else [{"form": f, "morph": m} for f, m in forms]
    new = {"lemma": lemma, "pos": pos and category, "gender": gender, "like": like, "forms": listed}
    typed |= {key: value for key, value in new.items() if value is not None}
    own = entry.features if category == entry.pos and entry.level is None else {}
    own = {**own, GENDER: typed["gender"]} if typed.get("gender") else own
    head = {"lemma": lemma or entry.lemma, "pos": category, "features": own}
    # Read as an entry, so that it is checked and tidied as one.
    said = Entry.from_json({**typed, **head})
    if like and (model := like_of(said)):
        inflector.check_model(model, category)
    words = entry.words or [entry.lemma]
    if not lemma and (lemma == "" or category != entry.pos):
        said.lemma = _lemma_among(builder, words, entry.lemma, category)
    cited = inflector.cited(said) if said.forms else []
    if cited and said.lemma not in [form.form for form in cited]:
        # The lemma's own cell is the lemma: whichever of the two was typed last holds.
        if forms is not None and not lemma:
            said.lemma = typed["lemma"] = cited[0].form
        else:
            said.forms = [form for form in said.forms if form not in cited]
            typed["forms"] = [form._asdict() for form in said.forms]
    is_same = (said.lemma, said.pos) == (entry.lemma, entry.pos)
    if is_same and gender != "" and like is None and GENDER in entry.features:
        # The contexts that told the gender are gone, and only their verdict is left.
        said.features.setdefault(GENDER, entry.features[GENDER])
    group = _as_forms_of(builder, words, said)
    built = builder.entry(group, features=said.morph, like=like_of(said), forms=said.forms)
    if is_same:
        built.confidence, built.alternatives = entry.confidence, []
    _keep_rivals(entry, built)
    extra = {key: value for key, value in entry.extra.items() if key not in ("like", TYPED)}
    typed = {key: value for key, value in typed.items() if value}
    stated = {key: value for key, value in (("like", like_of(said)), (TYPED, typed)) if value}
    kept = {name: getattr(entry, name) for name in ("words", "status", "force", "path", "line")}
    return replace(built, extra=extra | built.extra | stated, **kept)


def head_of(entry: Entry) -> tuple[str, str, str | None]:
    return entry.lemma, entry.pos, entry.features.get(GENDER)


def is_twin(entry: Entry, other: Entry) -> bool:
    """Whether they are one word. Two genders make two words only if people have chosen both."""
    are_chosen = "gender" in entry.typed and ("gender" in other.typed or other.status == "accepted")
    size = 3 if are_chosen else 2
    return head_of(entry)[:size] == head_of(other)[:size]


def joined(builder: Builder, entry: Entry, corrected: Entry) -> Entry:
    """An entry with all that was seen and typed of another, which turned out to be its word."""
    extra = {k: v for k, v in corrected.extra.items() if k not in ("like", TYPED)} | entry.extra
    for key in ("count", "examples"):
        ours, theirs = entry.extra.get(key, ()), corrected.extra.get(key, ())
        if type(ours) is type(theirs) and isinstance(ours, int | list):
            extra[key] = ours + theirs
    words = list(dict.fromkeys(entry.words + corrected.words))
    status = "accepted" if entry.status == "accepted" else corrected.status
    whole = replace(entry, words=words, extra=extra, status=status)
    stated = {"gender": corrected.typed.get("gender")}
    if forms := corrected.typed_forms():
        cells = {form.morph for form in forms}
        stated["forms"] = [f for f in entry.typed_forms() if f.morph not in cells] + forms
    if like := like_of(corrected):
        whole.extra["like"] = like
    is_settled = entry.status == "accepted" and not (like or any(stated.values()))
    return whole if is_settled else revise(builder, whole, **stated)


def _sight(builder: Builder, words: Iterable[str], pos: str) -> list[Sighting]:
    """With the probabilities that the candidates had before anyone named the category."""
    given = [(word, pos) for word in dict.fromkeys(words)]
    sightings = list(listed_words.sight(Proposer(builder.guesser), given))
    pool(sightings)
    for s in sightings:
        share = builder.guesser.belief(s.word).commit(pos).agreeing + 1e-9
        s.candidates = [c._replace(probability=c.probability * share) for c in s.candidates]
    return sightings


def _lemma_among(builder: Builder, words: Sequence[str], old: str, pos: str) -> str:
    """The likeliest lemma of the words that has the category's shape and capitals."""
    guesser = builder.guesser
    category = guesser.pack.paradigms.category(pos)
    is_capital = pos in guesser.pack.manifest.get("capitalised", ()) or pos == "PROPN"

    def spelled(text: str) -> str:
        if is_capital or (category and not category.admits(text)):
            return with_case(text[0].lower(), TITLE if is_capital else LOWER) + text[1:]
        return text

    # An old lemma that has the ending of an infinitive may be the new one as it stands.
    is_cited = category and category.ending_length(fold(old))
    sightings = _sight(builder, [*words, old] if is_cited else words, pos)
    found = sorted((c for s in sightings for c in s.candidates), key=lambda c: -c.probability)
    lemmas = [spelled(c.lemma) for c in found if not c.is_misspelt] or [spelled(old)]
    models = list(guesser.pack.paradigms.hierarchy[category.pos]) if category else []
    if category is None or not models:
        return lemmas[0]
    ending = models[0][len(models[0]) - category.ending_length(models[0]) :]
    return next(filter(category.admits, lemmas), spelled(old) + ending)


def _as_forms_of(builder: Builder, words: Sequence[str], said: Entry) -> list[Sighting]:
    """A word that is no form of the lemma was mistyped. One in the singular says nothing against a
    gender that is stated."""
    sightings, key = _sight(builder, words, said.pos), (fold(said.lemma), said.pos)
    for s in sightings:
        found = next((c for c in s.candidates if c.key == key), Candidate("", said.pos, "", 0.0))
        is_evidence = found.lemma and not (GENDER in said.features and "Plur" not in found.morph)
        is_misspelt = found.is_misspelt or not is_evidence
        s.candidates = [found._replace(lemma=said.lemma, is_misspelt=is_misspelt)]
    return sightings


def _keep_rivals(old: Entry, new: Entry) -> None:
    """What the entry was becomes an alternative, and one that it now is lends its confidence."""
    head, gender = (new.lemma, new.pos), new.features.get(GENDER)
    others = sum(a.confidence or 0 for a in old.rivals() if (a.lemma, a.pos) == head)
    is_same = (old.lemma, old.pos) == head
    share = max((old.confidence or 0) - others * is_same, 0)
    was = alternative(old.lemma, old.pos, share, old.features.get(GENDER))
    readings = old.alternatives + [was] * (old.confidence is not None) + new.alternatives
    rivals = replace(old, alternatives=readings).rivals()
    if not is_same:
        offered = [a.confidence or 0 for a in old.rivals() if (a.lemma, a.pos) == head]
        new.confidence = max(offered, default=new.confidence)
    kept: dict[tuple, dict[str, Any]] = {}
    for a in sorted(rivals, key=lambda a: -(a.confidence or 0)):
        if (a.lemma, a.pos) != head or a.features.get(GENDER, gender) != gender:
            kept.setdefault((a.lemma, a.pos, a.morph), a.to_json())
    new.alternatives = list(kept.values())
