import numpy as np
import pytest

from spacy_defaulter.lexicon.listing import Listing
from spacy_defaulter.training.word_lists.teacher import Embeddings, Teacher

STEMS = [a + b + c + d for a in "bdfgk" for b in "aeiou" for c in "lmnr" for d in "ps"]
NOUNS, VERBS = STEMS[::2], STEMS[1::2]


class Model:
    """Each word has a direction of its own, and a second one if the model knows its category."""

    def __init__(self, knows):
        self.knows = knows

    def embed(self, words):
        vectors = np.zeros((len(words), len(STEMS) + 2), np.float32)
        for vector, word in zip(vectors, words, strict=True):
            vector[STEMS.index(word.lower())] = 3
            vector[-1 if word.lower() in NOUNS else -2] = self.knows
        return vectors, np.ones(len(words), int)


def teach(model, count):
    corpus = [Listing(noun, noun, "NOUN", "Gender=Fem") for noun in NOUNS[:count]]
    corpus += [Listing(verb, verb, "VERB") for verb in VERBS[:count]]
    found = Teacher([model], corpus).impressions(STEMS)
    return {
        word: [x.split(":")[0] for x in lower.split()[1:]] for word, (lower, _) in found.items()
    }


def test_words_outside_the_treebank_get_what_the_model_knows():
    labels = teach(Model(knows=3), 80)
    assert {tuple(labels[noun]) for noun in NOUNS[80:]} == {("NOUN", "Gender=Fem")}
    assert {tuple(labels[verb]) for verb in VERBS[80:]} == {("VERB",)}


def test_no_word_is_labelled_from_its_own_annotation():
    labels = teach(Model(knows=0), 100)
    right = [labels[word][0] == ("NOUN" if word in NOUNS else "VERB") for word in STEMS]
    assert np.mean(right) < 0.6


def test_too_few_examples_give_no_label():
    assert not any(teach(Model(knows=3), 5).values())


@pytest.mark.outside(module="tokenizers")
def test_a_model_in_a_local_folder(tmp_path):
    from safetensors.numpy import save_file
    from tokenizers import Tokenizer, models, pre_tokenizers

    pieces = {"?": 0, "walk": 1, "##ed": 2}
    tokenizer = Tokenizer(models.WordPiece(pieces, unk_token="?"))
    tokenizer.pre_tokenizer = pre_tokenizers.Whitespace()
    tokenizer.save(str(tmp_path / "tokenizer.json"))
    table = np.array([[-3, -4], [3, 0], [0, 4]], np.float32)
    save_file({"bert.embeddings.word_embeddings.weight": table}, tmp_path / "model.safetensors")
    vectors, counts = Embeddings(str(tmp_path)).embed(["walk", "walked"])
    assert counts.tolist() == [1, 2]
    assert vectors == pytest.approx(np.array([[1, 0], [0.6, 0.8]]), abs=1e-5)
