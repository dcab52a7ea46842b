"""Less knowledge gives a simpler result, never a crash."""

import json
import shutil

import pytest
import spacy

from spacy_defaulter.pack import MANIFEST, bundled_folder

PACK = bundled_folder("en")
FILES = json.loads((PACK / MANIFEST).read_text("utf-8"))["files"]
PARADIGMS = [name for name in FILES if name.startswith("paradigm")]


def without(folder, names):
    pack = shutil.copytree(PACK, folder / "pack", ignore=lambda *_: names)
    manifest = json.loads((pack / MANIFEST).read_text("utf-8"))
    manifest["files"] = [name for name in FILES if name not in names]
    (pack / MANIFEST).write_text(json.dumps(manifest))
    (folder / "mine.jsonl").write_text('{"lemma": "yeet", "pos": "VERB"}')
    nlp = spacy.blank("en")
    nlp.add_pipe("unk_guesser", config={"pack": str(pack), "lexicon": str(folder / "mine.jsonl")})
    return nlp


@pytest.mark.parametrize("names", [*([name] for name in FILES), PARADIGMS, FILES], ids=" ".join)
def test_the_rest_of_a_pack_works(tmp_path, names):
    nlp = without(tmp_path, names)
    guesser, doc = nlp.get_pipe("unk_guesser").guesser, nlp("They yeet the unblorfable geese.")
    assert all(token.pos_ and token.lemma_ for token in doc)
    assert (doc[1].pos_, doc[1]._.is_unk, doc[3]._.is_unk) == ("VERB", False, True)
    for token in doc:
        assert guesser.guess(token.text) and guesser.guess(token.text, every=True)
        assert guesser.analyze(token.text)
    assert "goose" in dict(guesser.inflector.paradigm("goose", "NOUN").forms)


@pytest.mark.parametrize(("names", "text", "lemma", "pos"), [
    (["network.npz", "analyses.npz"], "the scarcities", "scarcity", "NOUN"),  # the lowest penalty
    (PARADIGMS, "the geese", "goose", "NOUN"),  # a list of forms
    (["word-lists.npz"], "they blorfified", "blorfify", "VERB"),
    (FILES, "they blorfified", "blorfified", "NOUN"),
], ids=["weights", "paradigms", "lists", "everything"])  # fmt: skip
def test_what_is_left_still_speaks(tmp_path, names, text, lemma, pos):
    token = without(tmp_path, names)(text)[1]
    assert (token.lemma_, token.pos_) == (lemma, pos)
