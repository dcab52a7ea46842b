"""Commands under an ASCII locale, in a folder with an awkward name, and into a closed pipe."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

# Without the last two, Python would switch to UTF-8 by itself.
ASCII = {"LC_ALL": "C", "LANG": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
FILES = {
    "Wörter.txt": "Knürzungen\nsüßlich\n",
    "mein Text.txt": "Die Knürzungen blühen.\n",
    "gold é.conllu": "1\tKnürze\tKnürz\tNOUN\t_\t_\t0\troot\t_\t_\n\n",
    "größe.tpl": "GRÖSSE: (<größe> = süß).\n",
    "Wörterbuch.tsv": "süß\tADJ\tdouçâtre\n",
}
COMMANDS = [
    ["guess", "de", "Knürzungen"],
    ["analyze", "de", "--file", "Wörter.txt"],
    ["correct", "de", "Häusr"],
    ["inflect", "de", "Größe"],
    ["templates", "größe.tpl", "GRÖSSE"],
    ["tag", "de", "mein Text.txt"],
    ["evaluate", "de", "gold é.conllu", "--errors"],
    ["train", "de", "gold é.conllu", "-o", "Päck chen", "--corpus-only", "--epochs", "1"],
    ["guess", "de", "Knürze", "--pack", "Päck chen", "--json"],
    ["default", "de", "Wörter.txt", "-o", "Einträge.jsonl"],
    ["harvest", "de", "mein Text.txt", "--workers", "1"],
    ["merge", "Einträge.jsonl", "Lexikön.jsonl", "--min-confidence", "0"],
    ["convert", "Lexikön.jsonl", "-o", "Lexikön.xlsx"],
    ["export", "Lexikön.xlsx", "--to", "unimorph"],
    ["transfer", "de", "en", "süß", "--dictionary", "Wörterbuch.tsv"],
    ["guess", "de", "--file", "fehlt über.txt"],
]
# One process for all, since starting takes longer than any of them.
DRIVER = """
import itertools, sys
from spacy_defaulter.cli import main
assert sys.getfilesystemencoding() == "ascii" or sys.platform != "linux"
for is_gap, arguments in itertools.groupby(sys.argv[1:], "+".__eq__):
    try:
        is_gap or main(list(arguments))
    except SystemExit as stop:
        print("status", stop.code)
"""


def folder_with_files(folder):
    folder.mkdir()
    for name, text in FILES.items():
        (folder / name).write_text(text, "utf-8")
    return folder


def test_an_ascii_locale_and_an_awkward_folder_change_nothing(cli, tmp_path, monkeypatch):
    awkward = folder_with_files(tmp_path / "Mes données (2)")
    arguments = [argument for command in COMMANDS for argument in (*command, "+")]
    done = subprocess.run(
        [sys.executable, "-c", DRIVER, *arguments],
        cwd=awkward,
        env=os.environ | ASCII,
        capture_output=True,
        encoding="utf-8",
    )
    monkeypatch.chdir(folder_with_files(tmp_path / "plain"))
    results = [cli(*command) for command in COMMANDS]
    assert [status for status, _, _ in results] == [0] * (len(COMMANDS) - 1) + [1]
    assert done.stdout == "".join(f"{out}status {status}\n" for status, out, _ in results), done
    assert done.stderr.endswith("fehlt über.txt: no such file\n")
    lexicon = (awkward / "Lexikön.jsonl").read_text("utf-8")
    assert lexicon == Path("Lexikön.jsonl").read_text("utf-8")
    assert "süßlich" in [json.loads(line)["lemma"] for line in lexicon.splitlines()]


@pytest.mark.parametrize("size", [1, 3000])  # The fault comes at the last flush, or before it.
def test_a_closed_pipe_ends_a_command_quietly(tmp_path, size):
    (tmp_path / "entries").write_text('{"lemma": "yeet", "pos": "VERB"}\n' * size)
    reader, writer = os.pipe()
    os.close(reader)
    command = [sys.executable, "-m", "spacy_defaulter", "convert", tmp_path / "entries"]
    done = subprocess.run(command, stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (done.returncode, done.stderr) == (1, b"")
