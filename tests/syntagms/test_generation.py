import json

import pytest
from hypothesis import HealthCheck, Phase, assume, given, seed, settings
from hypothesis import strategies as st
from spacy.tokens import Doc

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.features.morph import format_morph, parse_morph


@pytest.mark.parametrize(
    ("lang", "lemma", "features", "text"),
    [
        ("en", "take", "Number=Sing|Perfect=Yes|Person=3|Tense=Pres|Voice=Pass", "has been taken"),
        (
            "en",
            "sign",
            "Perfect=Yes|Polarity=Neg|Tense=Fut|Voice=Pass",
            "will not have been signed",
        ),
        ("en", "sign", "Polarity=Neg|Tense=Past", "did not sign"),
        ("en", "have", "Polarity=Neg", "does not have"),
        ("en", "be", "Person=1|Polarity=Neg", "am not"),
        ("en", "sign", "Modal=Can|Polarity=Neg", "cannot sign"),
        ("en", "give up", "Aspect=Prog|Number=Plur|Tense=Past", "were giving up"),
        ("fr", "signer", "Gender=Fem|Number=Plur|Perfect=Yes|Voice=Pass", "ont été signées"),
        ("fr", "partir", "Gender=Fem|Perfect=Yes|Polarity=Neg", "n'est pas partie"),
        ("fr", "se laver", "Mood=Cnd|Perfect=Yes|Person=1", "me serais lavé"),
        ("es", "firmar", "Perfect=Yes|Polarity=Neg|Tense=Fut|Voice=Pass", "no habrá sido firmado"),
        ("es", "darse cuenta", "Perfect=Yes|Person=1", "me he dado cuenta"),
        ("ro", "semna", "Number=Plur|Person=1|Tense=Fut", "vom semna"),
        ("ro", "semna", "Mood=Cnd|Perfect=Yes|Person=1", "aș fi semnat"),
        ("de", "anrufen", "Perfect=Yes|Voice=Pass", "ist angerufen worden"),
        ("de", "ankommen", "Perfect=Yes", "ist angekommen"),
        ("de", "machen", "Order=Final|Perfect=Yes|Polarity=Neg", "nicht gemacht hat"),
        ("de", "Rücksicht nehmen", "Tense=Fut", "wird Rücksicht nehmen"),
        ("nl", "opbellen", "Mood=Cnd|Perfect=Yes", "zou hebben opgebeld"),
        ("nl", "komen", "Perfect=Yes", "is gekomen"),
    ],
)
def test_compound_forms(generator, lang, lemma, features, text):
    assert generator(lang).generate(lemma, features) == text


@pytest.mark.parametrize(
    ("lang", "before", "lemma", "features", "after", "text"),
    [
        ("en", "she", "sign", "Perfect=Yes", "never it", "she has never signed it"),
        ("en", "she", "sign", "Order=Question|Perfect=Yes", "ever it", "has she ever signed it"),
        ("en", "", "pick up", "Tense=Fut", "it", "will pick it up"),
        ("en", "", "make up one's mind", "Tense=Past", "her", "made up her mind"),
        ("fr", "il le", "voir", "Perfect=Yes|Polarity=Neg", "jamais", "il ne l'a jamais vu"),
        ("fr", "il", "signer", "Order=Question|Perfect=Yes", "déjà", "a-t-il déjà signé"),
        ("es", "lo", "firmar", "Perfect=Yes|Polarity=Neg", "", "no lo ha firmado"),
        ("ro", "îl", "semna", "Perfect=Yes|Polarity=Neg", "mai", "nu l-a mai semnat"),
        ("de", "er", "anrufen", "Polarity=Neg", "seine Mutter", "er ruft seine Mutter nicht an"),
        ("nl", "hij", "opbellen", "Perfect=Yes", "de dokter", "hij heeft de dokter opgebeld"),
    ],
)
def test_aliens_are_placed(generator, lang, before, lemma, features, after, text):
    assert generator(lang).generate(lemma, features, before=before, after=after) == text


@pytest.mark.parametrize("features", ["Perfect=Maybe", "Prefect=Yes", "Modal=Must|Tense=Fut"])
def test_features_that_nothing_has(generator, features):
    with pytest.raises(DefaulterError, match="no form of the VERB 'take'"):
        generator("en").generate("take", features)


@pytest.mark.parametrize(
    ("features", "form"),
    [
        ("Number=Sing|Perfect=Yes|Person=3|Tense=Pres|Voice=Pass", "has been taken"),
        ("Tense=Past|Voice=Pass", "was taken"),
        ("VerbForm=Part|Voice=Pass", "taken"),
    ],
)
def test_the_inflect_command(cli, features, form):
    status, out, _ = cli("inflect", "en", "take", features, "--json")
    assert (status, json.loads(out)["forms"][0]["form"]) == (0, form)


VERBS = {
    "en": ["take", "sign", "give up", "kick the bucket"],
    "fr": ["signer", "finir", "prendre en compte"],
    "es": ["firmar", "escribir", "llevar a cabo"],
    "ro": ["semna", "citi", "pune la punct"],
    "de": ["machen", "anrufen", "in Kauf nehmen"],
    "nl": ["maken", "opbellen", "in gebruik nemen"],
}
MARKED = {"Perfect": "Yes", "Voice": "Pass", "Polarity": "Neg", "Aspect": "Prog", "Modal": "Can"}
TENSES = [("Ind", "Pres"), ("Ind", "Past"), ("Ind", "Fut"), ("Cnd", "Pres")]


@pytest.mark.parametrize("lang", VERBS)
@seed(8)
@settings(
    max_examples=100,
    deadline=None,
    database=None,
    phases=[Phase.generate],
    suppress_health_check=list(HealthCheck),
)
@given(data=st.data())
def test_what_is_generated_is_recognised(generator, pipeline, lang, data):
    lemma = data.draw(st.sampled_from(VERBS[lang]))
    mood, tense = data.draw(st.sampled_from(TENSES))
    chain = data.draw(st.sets(st.sampled_from(sorted(MARKED.keys() - {"Polarity"})), min_size=1))
    marked = chain | data.draw(st.sets(st.just("Polarity")))
    wanted = {"Mood": mood, "Tense": tense, **{name: MARKED[name] for name in marked}}
    agreement = {
        "Number": data.draw(st.sampled_from(["Sing", "Plur"])),
        "Person": data.draw(st.sampled_from("123")),
    }
    try:
        words = generator(lang).words(lemma, format_morph(wanted | agreement))
    except DefaulterError:
        # Every language has these; a progressive or a modal does not combine with everything.
        assert chain & {"Aspect", "Modal"} or (lang, tense) == ("ro", "Past")
        assume(False)
    forms, lemmas, pos, morphs = map(list, zip(*words, strict=True))
    nlp = pipeline(lang)
    doc = nlp(Doc(nlp.vocab, forms, lemmas=lemmas, pos=pos, morphs=morphs))
    (span,) = doc.spans["syntagms"]
    assert len(span) == len(words)

    def is_wanted(reading):
        found = parse_morph(reading["morph"])
        # A form such as "will" does not show every feature, but it must contradict none.
        agrees = all(value in found.get(name, {value}) for name, value in agreement.items())
        shown = {name: found[name] for name in found.keys() & {"Mood", "Tense", *MARKED}}
        if mood == "Cnd":
            shown.setdefault("Tense", {"Pres"})
        return reading["lemma"] == lemma and agrees and shown == {n: {v} for n, v in wanted.items()}

    assert any(map(is_wanted, span._.syntagm_readings)), (forms, wanted, span._.syntagm_readings)
