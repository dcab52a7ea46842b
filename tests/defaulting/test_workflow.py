import shutil
import subprocess
import sys
from pathlib import Path

import spacy

ROOT = Path(__file__).parents[2]


def test_the_workflows_on_their_samples(tmp_path):
    shutil.copy(ROOT / "project.yml", tmp_path)
    for folder in ("scripts", "assets/de", "assets/nl"):
        shutil.copytree(ROOT / folder, tmp_path / folder)

    def run(*variables, workflow="default-lexicon"):
        command = [sys.executable, "-m", "spacy", "project", "run", workflow, tmp_path]
        done = subprocess.run([*command, *variables], capture_output=True, text=True, check=False)
        assert done.returncode == 0, done.stderr
        return done.stdout

    assert "Next:" in run()
    assert "general language" in run("--vars.lang", "nl", "--vars.text", "assets/nl/text.txt")
    run("--vars.out", "terms", workflow="extract-terms")
    assert '"lemma": "klinische Prüfung"' in (tmp_path / "terms/lexicon.jsonl").read_text("utf-8")
    for lang, name, word, lemma in (
        ("de", "lexicon.de.jsonl", "Wärmepumpen", "Wärmepumpe"),
        ("nl", "lexicon.jsonl", "warmtepompen", "warmtepomp"),
    ):
        nlp = spacy.blank(lang)
        nlp.add_pipe("unk_guesser", config={"lexicon": str(tmp_path / "output" / name)})
        assert (nlp(word)[0].lemma_, nlp(word)[0]._.is_unk) == (lemma, False)
