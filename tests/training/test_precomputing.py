import shutil

import pytest
from spacy.tokens import Doc

from spacy_defaulter.pack import PRECOMPUTED, Pack, bundled_languages
from spacy_defaulter.pipeline.running import make_pipeline
from spacy_defaulter.training.precomputing import frequent_words, precompute


@pytest.fixture
def copy(pack, tmp_path):
    return shutil.copytree(pack, tmp_path / "pack")


@pytest.mark.parametrize("lang", bundled_languages())
def test_stored_results_are_those_of_the_analysis(lang):
    """If this fails after a change to the analysis, `precompute` the bundled packs again."""
    (fast, with_results), (slow, without) = make_pipeline(lang), make_pipeline(lang)
    words = sorted(with_results.guesser.ranker.precomputed.trie)[::60]
    without.guesser.ranker.precomputed = None
    found, expected = (
        [(t.lemma_, t.pos_, str(t.morph), t._.unk_guesses) for t in nlp(Doc(nlp.vocab, words))]
        for nlp in (fast, slow)
    )
    assert len(words) > 300
    assert found == expected


def test_the_most_frequent_words_that_fit_are_kept(copy):
    precompute(copy, most_bytes=6000)
    kept, words = Pack.load(copy).precomputed.trie, frequent_words(Pack.load(copy))
    assert (copy / PRECOMPUTED).stat().st_size <= 6000
    assert 0 < len(kept) < len(words)
    assert set(kept) == set(words[: len(kept)])


def test_an_edited_table_puts_the_results_aside(copy):
    precompute(copy)
    assert Pack.load(copy).precomputed
    with (copy / "endings.tsv").open("a", encoding="utf-8") as table:
        table.write("-ще\tADV\n")
    assert Pack.load(copy).precomputed is None
