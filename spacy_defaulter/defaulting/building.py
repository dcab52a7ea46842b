"""Builds an entry. Its features are layers of defaults, each under the next."""

from collections.abc import Mapping, Sequence
from typing import Any

from spacy_defaulter.core.chooser import MAX_WORD_LENGTH
from spacy_defaulter.core.marks import NOUN, gender_bits
from spacy_defaulter.defaulting.agreement import GENDER, noun_genders
from spacy_defaulter.defaulting.candidates import Key, Sighting
from spacy_defaulter.defaulting.odds import ODDS, logarithm
from spacy_defaulter.defaulting.origins import Origin, Origins
from spacy_defaulter.defaulting.tables import CategoryTable
from spacy_defaulter.features.morph import format_morph, override, parse_morph
from spacy_defaulter.guesser import Guesser
from spacy_defaulter.lexicon.entries import Entry, Form
from spacy_defaulter.lexicon.spelling import fold
from spacy_defaulter.paradigms import FormTable
from spacy_defaulter.paradigms.selection import only, without

# More would not be read, and one that is less likely is seldom picked. A gender whose rivals have
# less than that together is sure.
_MOST_ALTERNATIVES, _LEAST_ALTERNATIVE = 4, 0.03
_GENDER = frozenset({GENDER})


class Builder:
    def __init__(self, guesser: Guesser, tables: Mapping[str, CategoryTable]) -> None:
        self.guesser = guesser
        self.tables = tables
        self.origins = Origins(guesser, tables)
        genders = noun_genders(guesser.tagset, tables["NOUN"].telling)
        self.genders = {gender: gender_bits(f"{GENDER}={gender}") for gender in genders}

    def entry(
        self,
        group: Sequence[Sighting],
        *,
        features: str = "",
        like: str | None = None,
        forms: Sequence[Form] = (),
    ) -> Entry:
        """The entry for words whose first candidates agree. The keywords are a person's."""
        best = max(group, key=lambda s: s.count * s.candidates[0].probability).candidates[0]
        lemma, pos = best.lemma, best.pos
        words = list(dict.fromkeys(sighting.word for sighting in group))
        origin = self.origins.of(lemma, pos, words)
        defaults = override(self.tables[pos].standard, origin.features)
        stated, genders = origin.stated, dict[str, float]()
        if pos == "NOUN" and like:
            model = self.guesser.inflector.paradigm(lemma, pos, like=like).features
            stated = override(stated, only(model, _GENDER))
        if pos == "NOUN" and len(parse_morph(stated).get(GENDER, ())) != 1:
            genders = self._genders(lemma, group, origin)
        defaults = override(defaults, stated)
        if genders:
            defaults = override(defaults, f"{GENDER}={next(iter(genders))}")
        elif len(parse_morph(defaults).get(GENDER, ())) > 1:
            defaults = without(defaults, _GENDER)
        is_guessed, features = not features, override(defaults, features)
        table = self._paradigm(lemma, pos, features, group, like, forms)
        reason, said = origin.reason, _as_dict(features)
        confidence = min(1.0, max(s.candidates[0].probability for s in group))
        rivals = [(g, share) for g, share in genders.items() if g != said.get(GENDER)]
        if sum(share for _, share in rivals) < _LEAST_ALTERNATIVE:
            rivals = []
        others = [alternative(lemma, pos, confidence * share, g) for g, share in rivals]
        others = others[:1] + [a for a in others[1:] if a["confidence"] >= _LEAST_ALTERNATIVE]
        others = [*others, *_other_readings(group)][:_MOST_ALTERNATIVES]
        if is_guessed and group[0].pos and reason.source in ("ending", "fallback"):
            # With the category given and no part known, the gender is all that was guessed.
            confidence *= genders.get(said.get(GENDER, ""), 1.0)
        extra = {"source": reason.source, "structure": reason.structure, "penalty": reason.penalty}
        return Entry(
            lemma,
            pos,
            lang=self.guesser.lang,
            words=words,
            features=said,
            level=origin.level,
            base=origin.base,
            confidence=round(confidence, 3),
            status="proposed",
            forms=table.forms if len(lemma) <= MAX_WORD_LENGTH else [],
            alternatives=sorted(others, key=lambda a: -a["confidence"]),
            extra={**extra, "paradigm": table.name},
        )

    def _genders(self, lemma: str, group: Sequence[Sighting], origin: Origin) -> dict[str, float]:
        """The probability of each gender that the treebank has, the likeliest first."""
        if not self.genders or len(lemma) > MAX_WORD_LENGTH:
            return {}
        word = self.guesser.ranker.word(lemma)
        if not any(a.pos == NOUN and a.lemma == word.key for a in word.analyses):
            with self.guesser.ranker.lock:
                word = self.guesser.morphology.word(lemma, thorough=True)
        nouns = [a for a in word.analyses if a.genders and a.pos == NOUN and a.lemma == word.key]
        total = sum(a.probability for a in nouns) or 1.0
        said = parse_morph(origin.features).get(GENDER, ())
        votes = [
            sum(column) for column in zip(*(s.genders for s in group if s.genders), strict=True)
        ]
        own, modifiers = votes[: len(self.genders)], votes[len(self.genders) :]
        source, cues = origin.reason.source, []
        for index, (gender, bit) in enumerate(self.genders.items()):
            share = logarithm(sum(a.probability for a in nouns if a.genders & bit) / total)
            cues.append({
                "gender by lemma": share,
                f"gender by lemma, {source}": share,
                f"gender of origin, {source}": gender in said,
                "gender by own tags": own[index] if votes else 0,
                "gender by modifiers": modifiers[index] if votes else 0,
            })  # fmt: skip
        shares = zip(self.genders, ODDS.shares(group, list(self.genders), cues), strict=True)
        standard = self.tables["NOUN"].standard
        return dict(sorted(shares, key=lambda pair: (-pair[1], pair[0] not in standard)))

    def _paradigm(
        self,
        lemma: str,
        pos: str,
        features: str,
        group: Sequence[Sighting],
        like: str | None,
        typed: Sequence[Form],
    ) -> FormTable:
        """The lemma's paradigm, or the nearest one that has the input words too."""
        inflect = self.guesser.inflector.paradigm
        table = inflect(lemma, pos, features, like=like)
        made = set(map(fold, {slot.form for slot in table.slots}))
        fixed = _GENDER if pos == "NOUN" else frozenset()
        missing = dict.fromkeys(
            Form(_as_form_of(lemma, s.word), without(s.candidates[0].morph, fixed))
            for s in group
            if fold(s.word) not in made and not s.candidates[0].is_misspelt
        )
        seen = [] if like else list(missing)
        return (
            inflect(lemma, pos, features, like=like, forms=typed, seen=seen)
            if seen or typed
            else table
        )


def _as_form_of(lemma: str, word: str) -> str:
    """The word with the lemma's capitals, which the start of a sentence may have changed."""
    if word.isupper() and not lemma.isupper():
        word = word.lower()
    return (word[0].upper() if lemma[0].isupper() else word[0].lower()) + word[1:]


def _as_dict(features: str) -> dict[str, str]:
    pairs = (pair.partition("=") for pair in format_morph(parse_morph(features)).split("|"))
    return {name: values for name, _, values in pairs if name}


def alternative(lemma: str, pos: str, share: float, gender: str | None = None) -> dict[str, Any]:
    features = {"features": {GENDER: gender}} if gender else {}
    return {"lemma": lemma, "pos": pos, **features, "confidence": round(share, 3)}


def _other_readings(group: Sequence[Sighting]) -> list[dict[str, Any]]:
    found: dict[Key, dict[str, Any]] = {}
    others = (c for sighting in group for c in sighting.candidates[1:])
    for c in sorted(others, key=lambda c: -c.probability):
        if c.probability >= _LEAST_ALTERNATIVE:
            found.setdefault(c.key, alternative(c.lemma, c.pos, c.probability))
    return list(found.values())
