"""The project that `init` writes, as spaCy's runner reads it."""

import pytest
import weasel.util.commands
from weasel.util import load_project_config, split_command

from spacy_defaulter.cli.project import unquoted
from spacy_defaulter.pack import bundled_languages, read_files


@pytest.fixture
def project(cli, tmp_path):
    assert cli("init", tmp_path / "my é")[0] == 0
    return tmp_path / "my é"


def test_it_has_all_that_its_commands_name(project):
    config = load_project_config(project)
    words = {w for c in config["commands"] for line in c["script"] for w in split_command(line)}
    named = {word for word in words if word.startswith(("scripts/", "configs/"))}
    samples = {f"assets/{lang}/words.txt" for lang in bundled_languages()}
    assert len(named) == 4
    assert named | samples <= read_files(project).keys()
    assert config["vars"]["packs"] == "packs"


def test_it_adds_what_is_missing_and_replaces_nothing(cli, project, monkeypatch):
    monkeypatch.chdir(project)
    (project / "terms.txt").write_text("mine")
    whole = read_files(project)
    (project / "scripts/default_lexicon.py").unlink()
    assert (cli("init", ".")[0], read_files(project)) == (0, whole)

    (project / "project.yml").write_text("title: mine")
    status, _, message = cli("init", ".")
    assert (status, message.split(";")[0]) == (1, "project.yml: this would be replaced")
    assert (project / "project.yml").read_text() == "title: mine"


@pytest.mark.parametrize("system", ["posix", "nt"])
@pytest.mark.parametrize("out", ["mes résultats", "l'été", "2024"])
def test_a_folder_reaches_the_commands_as_it_was_typed(project, monkeypatch, system, out):
    monkeypatch.setattr(weasel.util.commands, "is_windows", system == "nt")
    config = load_project_config(project, overrides={"vars.out": out})
    scripts = {command["name"]: command["script"][0] for command in config["commands"]}
    propose, merge = (
        unquoted(split_command(scripts[name]), system)
        for name in ("propose-entries", "merge-entries")
    )
    assert propose[-3:] == [out, "--words=", "--text="]
    assert merge[4:6] == [f"{out}/entries.jsonl", f"{out}/lexicon.jsonl"]
