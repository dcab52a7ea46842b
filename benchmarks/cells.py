"""Whether verbs are generated, read back and tagged in every cell of their paradigms.

usage: python benchmarks/cells.py DATA [LANG...] [--packs FOLDER]

The forms are the one-word verbs of DATA/inflection/LANG/dev.tsv.
"""

import argparse
from pathlib import Path
from statistics import mean

from spacy.tokens import Doc

from spacy_defaulter.core.rewrite import VOWELS
from spacy_defaulter.features.morph import subsumes
from spacy_defaulter.formats.rows import read_rows
from spacy_defaulter.pack import BUNDLED
from spacy_defaulter.pipeline.running import make_pipeline

# What is asked of a reading. Treebanks and UniMorph name the past tenses too differently.
ASKED = {
    **{person: f"Person={person}" for person in "123"},
    **{"SG": "Number=Sing", "PL": "Number=Plur", "FUT": "Tense=Fut", "NFIN": "VerbForm=Inf"},
    **{"IMP": "Mood=Imp", "SBJV": "Mood=Sub", "COND": "Mood=Cnd"},
}
VERBS = ("VERB", "AUX")


def wanted(tags: set[str], lang: str) -> list[str]:
    # The Romanian rows call every imperative a third person.
    tags = tags - {"3"} if lang == "ro" and "IMP" in tags else tags
    return [ASKED[tag] for tag in tags & ASKED.keys()] + ["Tense=Pres"] * ({"IND", "PRS"} <= tags)


def is_tagged(nlp, subjects, lemma: str, form: str, tags: set[str]) -> bool:
    """After its subject, the form gets its lemma and person, and no other number."""
    (person,), number = tags & set("123"), "Plur" if "PL" in tags else "Sing"
    variants = subjects[int(person) - 1 + 3 * (number == "Plur")]
    elided = [pronoun for pronoun in variants if pronoun.endswith("'") and form[0] in VOWELS + "h"]
    token = nlp(Doc(nlp.vocab, [(elided or variants)[0].capitalize(), form, "."]))[1]
    agrees = token.morph.get("Person") == [person] and token.morph.get("Number") in ([number], [])
    return agrees and token.lemma_ == lemma and token.pos_ in VERBS


def measure(lang: str, data: Path, pack: Path) -> list[float]:
    nlp, component = make_pipeline(lang, pack=pack)
    guesser = component.guesser
    subjects = guesser.pack.paradigms.category("VERB").subjects
    generated, read, counts, tagged = [], [], [], []
    for _, (lemma, form, text) in read_rows(data / "inflection" / lang / "dev.tsv"):
        tags = set(text.split(";"))
        if "V" not in tags or " " in lemma + form:
            continue
        generated.append(form in dict(guesser.inflector.paradigm(lemma, "VERB").forms))
        readings = guesser.guess(form, every=True)
        morphs = [r["morph"] for r in readings if r["lemma"] == lemma and r["pos"] in VERBS]
        read.append(any(all(subsumes(w, morph) for w in wanted(tags, lang)) for morph in morphs))
        counts.append(len(readings))
        if "IND" in tags and tags & set("123"):
            tagged.append(is_tagged(nlp, subjects, lemma, form, tags))
    return [100 * mean(generated), 100 * mean(read), mean(counts), 100 * mean(tagged)]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("langs", nargs="*", default=["de", "es", "fr", "ro"])
    parser.add_argument("--packs", type=Path, default=BUNDLED, help="has a pack for each language")
    given = parser.parse_intermixed_args()
    print("| Language | Generated | Read | Readings a form | Tagged |\n|---|---|---|---|---|")
    for lang in given.langs:
        figures = (f"{figure:.1f}" for figure in measure(lang, given.data, given.packs / lang))
        print(f"| {lang} | {' | '.join(figures)} |", flush=True)


if __name__ == "__main__":
    main()
