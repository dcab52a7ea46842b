"""A treebank of an invented language in Cyrillic, with regular endings."""

import random

import pytest

from spacy_defaulter.training.treebanks import train


def write_treebank(path, seed, size):
    chance = random.Random(seed)

    def stem():
        return "".join(chance.choice("бвгдзклпрс") + chance.choice("аоу") for _ in range(3))

    def phrase(case, article):
        noun, plural = stem() + "ник", chance.random() < 0.5
        morph = f"Case={case}|Number={'Plur' if plural else 'Sing'}"
        return [(article, article, "DET", "_"), (noun + "и" * plural, noun, "NOUN", morph)]

    lines = []
    for _ in range(size):
        verb = stem()
        parts = [phrase("Nom", "та"), [(verb + "ет", verb + "ать", "VERB", "Tense=Pres")]]
        parts.insert(chance.choice((0, 2)), phrase("Acc", "ту"))
        words = [word for part in parts for word in part] + [(".", ".", "PUNCT", "_")]
        for number, (form, lemma, pos, morph) in enumerate(words, 1):
            head = "0\troot" if number == 1 else "1\tdep"
            lines.append(f"{number}\t{form}\t{lemma}\t{pos}\t_\t{morph}\t{head}\t_\t_")
        lines.append("")
    path.write_text("\n".join(lines) + "\n", encoding="utf-8")
    return path


@pytest.fixture(scope="package")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("invented")


@pytest.fixture(scope="package")
def corpus(folder):
    return write_treebank(folder / "train.conllu", seed=0, size=200)


@pytest.fixture(scope="package")
def gold(folder):
    return write_treebank(folder / "gold.conllu", seed=1, size=30)


@pytest.fixture(scope="package")
def pack(folder, corpus):
    train("qaa", [corpus], folder / "pack", corpus_only=True, epochs=15)
    return folder / "pack"
