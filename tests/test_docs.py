"""The manual's examples run, its links lead somewhere, and its lists are complete."""

import doctest
import gzip
import pkgutil
import re
import shlex
import shutil
import socket
from pathlib import Path

import catalogue
import pytest
import spacy
import typer

import spacy_defaulter
from spacy_defaulter.cli import commands, make_app
from spacy_defaulter.pack import bundled_languages
from spacy_defaulter.training.recipe import read_recipe

ROOT = Path(__file__).parents[1]
PAGES = {
    path.relative_to(ROOT).as_posix(): path.read_text("utf-8")
    for path in sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/**/*.md")])
}
FLAGS = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE
# These would wait for a person or a cluster, so only their arguments are checked.
NOT_RUN = {"review", "--scheduler"}
SAMPLES = {
    "entries.jsonl": '{"lang": "de", "lemma": "Zwurbelung", "pos": "NOUN"}\n',
    "lexicon.jsonl": '{"lang": "de", "lemma": "verblorpen", "pos": "VERB"}\n',
    "glossary.tsv": "juist\tADJ\tcorrect\n",
    "gold.conllu": "1\tKnurze\tKnurz\tNOUN\t_\tNumber=Plur\t0\troot\t_\t_\n\n",
    "fi_tdt-ud-train.conllu": "1\tKoirat\tkoira\tNOUN\t_\tNumber=Plur\t0\troot\t_\t_\n\n",
    "fi_tdt-ud-dev.conllu": "1\tKissat\tkissa\tNOUN\t_\tNumber=Plur\t0\troot\t_\t_\n\n",
}


def shell_examples(page):
    """Each of our commands, with the output that is shown under it."""
    for kind, block in re.findall(r"```(sh|console)\n(.*?)```", PAGES[page], re.DOTALL):
        parts = re.split(r"^\$ " if kind == "console" else "^", block, flags=re.MULTILINE)
        for line, _, shown in (part.partition("\n") for part in parts):
            if line.startswith("spacy-defaulter "):
                yield shlex.split(line, comments=True)[1:], shown


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """An empty working folder, with no network, and no source of hypotheses left registered."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(socket.socket, "connect", lambda *_: pytest.fail("an example connects"))
    before = set(catalogue.REGISTRY)
    yield tmp_path
    for key in catalogue.REGISTRY.keys() - before:
        if key[:2] == ("spacy_defaulter", "sources"):
            del catalogue.REGISTRY[key]


@pytest.fixture
def samples(folder):
    """The files that the shell examples name."""
    for name, text in SAMPLES.items():
        Path(name).write_text(text, "utf-8")
    shutil.copy(ROOT / "assets/nl/words.txt", "terms.txt")
    for name in ("notes.txt", "manuals/one.txt", "texts/one.txt"):
        Path(name).parent.mkdir(exist_ok=True)
        shutil.copy(ROOT / "assets/de/text.txt", name)
    Path("notes.jsonl.gz").write_bytes(gzip.compress(b'{"text": "Die Zwurbelung endet."}'))
    spacy.blank("de").to_disk("my_pipeline")


@pytest.mark.parametrize("page", [page for page, text in PAGES.items() if "```pycon" in text])
def test_python_examples(page, folder):
    blocks = re.findall(r"```pycon\n(.*?)```", PAGES[page], re.DOTALL)
    test = doctest.DocTestParser().get_doctest("\n".join(blocks), {}, page, page, 0)
    failed, attempted = doctest.DocTestRunner(optionflags=FLAGS).run(test)
    assert (failed, attempted > 0) == (0, True)


@pytest.mark.parametrize("page", [page for page in PAGES if any(shell_examples(page))])
def test_shell_examples(page, samples, cli):
    for arguments, shown in shell_examples(page):
        name, *rest = arguments
        typer.main.get_command(make_app(name)).commands[name].make_context(name, rest)
        # The commands under results/ need the treebanks.
        if NOT_RUN.isdisjoint(arguments) and "/results/" not in page:
            if name in ("default", "harvest"):
                # They would keep what another example wrote there, in another language.
                Path("entries.jsonl").unlink()
            status, printed, messages = cli(*arguments)
            assert status == 0, messages
            assert not shown or doctest.OutputChecker().check_output(shown, printed, FLAGS), printed


def anchors(path):
    headings = re.findall(r"^#+ (.*)", path.read_text("utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES)
def test_links(page):
    prose = re.sub(r"```.*?```|`[^`]*`", "", PAGES[page], flags=re.DOTALL)
    for name, anchor in re.findall(r"\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)", prose):
        target = (ROOT / page).parent / name if name else ROOT / page
        assert target.exists()
        assert not anchor or anchor in anchors(target), target


def test_the_index_has_every_page():
    listed = set(re.findall(r"\]\((\S+\.md)\)", PAGES["docs/README.md"]))
    assert listed == {path.name for path in ROOT.glob("docs/*.md")} - {"README.md"}


def test_the_reference_has_every_command():
    listed = re.findall(r"^\| `([a-z]+) [A-Z]", PAGES["docs/reference.md"], re.MULTILINE)
    assert sorted(listed) == [module.name for module in pkgutil.iter_modules(commands.__path__)]


@pytest.mark.parametrize(("name", "page"), [("unk_guesser", "tagging"), ("syntagms", "syntagms")])
def test_every_setting_is_described(name, page):
    settings = spacy.blank("xx").get_factory_meta(name).default_config
    row = re.search(rf"^\| \[`{name}`\].*?\|(.*?)\|", PAGES["docs/reference.md"], re.MULTILINE)[1]
    assert re.findall(r"\w+", row) == list(settings)
    assert [key for key in settings if f"| `{key}` |" not in PAGES[f"docs/{page}.md"]] == []


def test_the_names_of_the_python_api_exist():
    section = PAGES["docs/reference.md"].split("## Python")[1].split("## ")[0]
    cells = re.findall(r"^\| (`.*?) \|", section, re.MULTILINE)
    names = re.findall(r"[\w.]+", " ".join(cells))
    assert set(spacy_defaulter.__all__) <= set(names)
    for module, _, name in (f"spacy_defaulter.{name}".rpartition(".") for name in names):
        assert pkgutil.resolve_name(f"{module}:{name}")


def test_the_code_that_the_papers_map_to_exists():
    paths = re.findall(r"`([\w/]+(?:/|\.py|\.tpl))`", PAGES["docs/papers.md"])
    assert [p for p in paths if not (ROOT / "spacy_defaulter" / p).exists()] == ["spacy_defaulter/"]


def test_every_source_of_a_pack_is_credited():
    sources = [source for lang in bundled_languages() for source in read_recipe(lang).sources()]
    assert sources
    assert {s["name"] for s in sources if f"[{s['name']}]" not in PAGES["docs/credits.md"]} == set()
