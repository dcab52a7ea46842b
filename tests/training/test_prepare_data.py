"""The workflow's first step, on miniature downloads."""

import hashlib
import runpy
from pathlib import Path

import pytest
import srsly
from weasel.cli.assets import convert_asset_url

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.pack import bundled_languages
from spacy_defaulter.training.recipe import read_recipe

ROOT = Path(__file__).parents[2]
prepare = runpy.run_path(str(ROOT / "scripts" / "prepare_data.py"))["main"]


@pytest.fixture
def download(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def write(name, data):
        path = Path("assets/downloads", name)
        path.parent.mkdir(parents=True)
        path.write_bytes(data)
        asset = {"dest": path.as_posix(), "checksum": hashlib.md5(data).hexdigest()}
        srsly.write_yaml("project.yml", {"assets": [asset]})
        return path

    return write


def test_a_dev_file_is_every_other_fifty_sentences(download):
    download("ud/de/dev.conllu", b"".join(b"%d\n\n" % n for n in range(1, 161)))
    prepare("de", Path("data"))
    kept = list(map(int, Path("data/ud/de/dev.conllu").read_text().split()))
    assert kept == [*range(1, 51), *range(101, 151)]


def test_the_project_runner_rewrites_no_address():
    for asset in srsly.read_yaml(ROOT / "project.yml")["assets"]:
        if "url" in asset:
            assert convert_asset_url(asset["url"]) == asset["url"]


def test_a_wrong_checksum_stops_it(download):
    download("unimorph/nl.tsv", b"whole").write_bytes(b"who")
    with pytest.raises(DefaulterError, match="checksum"):
        prepare("nl", Path("data"))
    assert not Path("data").exists()


def test_a_local_folder_needs_no_download(download):
    download("unimorph/nl.tsv", b"upstream").unlink()
    Path("local/unimorph").mkdir(parents=True)
    Path("local/unimorph/nl.tsv").write_text("mine")
    prepare("nl", Path("local"))
    assert Path("local/unimorph/nl.tsv").read_text() == "mine"


@pytest.mark.parametrize("lang", bundled_languages())
def test_every_treebank_is_an_asset(lang):
    assets = srsly.read_yaml(ROOT / "project.yml")["assets"]
    names = {Path(asset["dest"]).name for asset in assets}
    assert set(read_recipe(lang).treebanks) <= names
