"""Makes sentences for the persons and moods that a treebank of news hardly has."""

import random
from collections.abc import Iterator, Sequence

from spacy_defaulter.core.rewrite import VOWELS
from spacy_defaulter.features.morph import parse_morph
from spacy_defaulter.lexicon.listing import CORPUS, Listing
from spacy_defaulter.lexicon.spelling import TITLE, with_case
from spacy_defaulter.paradigms import Inflector
from spacy_defaulter.paradigms.forms import Slot
from spacy_defaulter.training.corpus import TrainingSentence

# For each sentence of the text, and at most.
_SHARE, _MOST = 1.0, 2500
# A new clause keeps up to so many of the words that followed the old verb.
_LONGEST_REST = 4
# Moods beside the indicative, and tenses beside the present, are rarer after a bare pronoun.
_OTHER_MOOD, _OTHER_TENSE, _IMPERATIVE = 0.04, 0.4, 1.0
# The share of verbs that are drawn from the word lists, and not from the text.
_FROM_LISTS = 0.6


def generated_sentences(
    text: Sequence[TrainingSentence], inflector: Inflector, listed: Sequence[str]
) -> Iterator[tuple[int, TrainingSentence]]:
    """Clauses of the text with a new subject pronoun and a new verb, each with the index of the
    sentence that it was made from. Only the verb is labelled. `listed` has verbs to draw from."""
    category = inflector.paradigms.category("VERB")
    clauses = [
        (index, at)
        for index, sentence in enumerate(text)
        for at, word in enumerate(sentence.words[:-1])
        if word.pos == "VERB" and "VerbForm=Fin" in word.morph and word.lemma
    ]
    if not (category and category.subjects and clauses):
        return
    draw = random.Random(0)
    for index, at in draw.choices(clauses, k=min(int(_SHARE * len(text)), _MOST)):
        words = text[index].words
        lemma = draw.choice(listed) if listed and draw.random() < _FROM_LISTS else words[at].lemma
        slots = [s for s in inflector.paradigm(lemma, "VERB").slots if _weight(s)]
        if not slots:
            continue
        (slot,) = draw.choices(slots, list(map(_weight, slots)))
        verb, *particle = slot.form.split()
        rest = [word.form for word in words[at + 1 : -1][: draw.randint(0, _LONGEST_REST)]]
        subject = [] if "Mood=Imp" in slot.selectors else [_subject(category.subjects, slot, draw)]
        forms = [*subject, verb, *rest, *particle, words[-1].form]
        forms[0] = with_case(forms[0], TITLE)
        made = [Listing(form, "", "", "", CORPUS) for form in forms]
        if not particle:
            made[len(subject)] = Listing(forms[len(subject)], lemma, "VERB", slot.morph, CORPUS)
            yield index, TrainingSentence(made, made, 0)


def _weight(slot: Slot) -> float:
    features = parse_morph(slot.selectors)
    if "Fin" not in features.get("VerbForm", ()) or not {"Person", "Number"} <= features.keys():
        return 0.0
    if "Imp" in features.get("Mood", ()):
        return _IMPERATIVE * ("2" in features["Person"])
    is_present = "Pres" in features.get("Tense", ())
    return (
        (1.0 if is_present else _OTHER_TENSE) if "Ind" in features.get("Mood", ()) else _OTHER_MOOD
    )


def _subject(subjects: list[list[str]], slot: Slot, draw: random.Random) -> str:
    """A pronoun with an apostrophe stands before a vowel, and its full form elsewhere."""
    features = parse_morph(slot.selectors)
    person, number = (draw.choice(sorted(features[name])) for name in ("Person", "Number"))
    variants = subjects[int(person) - 1 + 3 * (number == "Plur")]
    elided = [pronoun for pronoun in variants if pronoun.endswith("'")]
    if elided and slot.form[0] in VOWELS:
        return elided[0]
    return draw.choice([pronoun for pronoun in variants if pronoun not in elided])
