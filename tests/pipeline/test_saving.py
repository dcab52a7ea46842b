import pickle
import shutil
import subprocess
import sys

import pytest
import spacy
from spacy.tokens import DocBin

TEXT = "She yeeted the blorfazol and the snorfs, says Quux."


def annotation(doc):
    return [(t.lemma_, t.pos_, str(t.morph), t._.is_unk, list(t._.unk_guesses)) for t in doc]


@pytest.fixture
def nlp(pipeline, tmp_path):
    """A pipeline with all kinds of user data, whose files are gone."""
    nlp = pipeline(
        "en",
        lexicon='{"lemma": "yeet", "pos": "VERB"}',
        templates="COMPARED: (Degree=Cmp).",
        endings="azol\tADJ\tCOMPARED",
        known="quux",
    )
    assert [(t.pos_, t._.is_unk) for t in list(nlp(TEXT))[1:4:2]] == [
        ("VERB", False),
        ("ADJ", True),
    ]
    for path in list(tmp_path.iterdir()):
        path.unlink()
    return nlp


def test_disk(nlp, tmp_path):
    nlp.to_disk(tmp_path / "saved")
    loaded = spacy.load(tmp_path / "saved")
    loaded.to_disk(tmp_path / "saved")
    assert annotation(spacy.load(tmp_path / "saved")(TEXT)) == annotation(nlp(TEXT))


def test_bytes(nlp):
    copy = spacy.util.load_model_from_config(nlp.config).from_bytes(nlp.to_bytes())
    assert annotation(copy(TEXT)) == annotation(nlp(TEXT))


def test_exclude(nlp, pipeline):
    data = nlp.get_pipe("unk_guesser").to_bytes(exclude=["pack"])
    other = pipeline("en")
    other.get_pipe("unk_guesser").from_bytes(data)
    assert len(data) < 2000
    assert annotation(other(TEXT)) == annotation(nlp(TEXT))


def test_pickle(nlp):
    assert annotation(pickle.loads(pickle.dumps(nlp))(TEXT)) == annotation(nlp(TEXT))


def test_docbin(nlp):
    data = DocBin(docs=[nlp(TEXT)], store_user_data=True).to_bytes()
    [doc] = DocBin().from_bytes(data).get_docs(spacy.blank("en").vocab)
    assert annotation(doc) == annotation(nlp(TEXT))
    assert doc[6]._.inflect_as("Number=Sing") == "snorf"


def test_initialize_without_examples_keeps_the_pack(nlp):
    before = annotation(nlp(TEXT))
    nlp.initialize()
    assert annotation(nlp(TEXT)) == before


@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_two_processes(tmp_path, method):
    script = tmp_path / "script.py"
    script.write_text(f"""
import multiprocessing, spacy
if __name__ == "__main__":
    multiprocessing.set_start_method("{method}")
    nlp = spacy.blank("en")
    nlp.add_pipe("unk_guesser")
    nlp("load the pack")
    docs = nlp.pipe(["The snorfs sleep."] * 4, n_process=2, batch_size=1)
    print(*(doc[1]._.unk_guesses[0]["lemma"] for doc in docs))
""")
    result = subprocess.run([sys.executable, script], capture_output=True, text=True, check=True)
    assert result.stdout.split() == ["snorf"] * 4


def test_spacy_package(nlp, tmp_path):
    from spacy.cli.package import package

    nlp.to_disk(tmp_path / "saved")
    (tmp_path / "out").mkdir()
    package(tmp_path / "saved", tmp_path / "out", name="x", version="1.0", create_sdist=False)
    folder = tmp_path / "out" / "en_x-1.0"
    assert "spacy-defaulter" in (folder / "meta.json").read_text().replace("_", "-")
    # The package's setup.py does this.
    shutil.copy(folder / "meta.json", folder / "en_x")
    packaged = spacy.util.load_model_from_init_py(folder / "en_x" / "__init__.py")
    assert annotation(packaged(TEXT)) == annotation(nlp(TEXT))


def test_the_entry_point_imports_no_analysis():
    code = "import spacy, sys; spacy.blank('en'); print(*sys.modules)"
    modules = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert "spacy_defaulter.factories" in modules
    assert not {"spacy_defaulter.guesser", "marisa_trie"} & set(modules)
