import os
import subprocess
import sys
import zipfile
from pathlib import Path

from hatchling.builders.wheel import WheelBuilder

from spacy_defaulter.cli.project import project_files
from spacy_defaulter.pack import read_files

PROGRAM = """
import spacy, spacy_defaulter
nlp = spacy.blank("de")
nlp.add_pipe("unk_guesser")
token = nlp("Die Zwurbelungen enden.")[1]
print(spacy_defaulter.__file__, token.lemma_, token._.inflect_as("Number=Sing"), sep="\\n")
"""


def test_the_wheel_needs_nothing_from_the_checkout(tmp_path):
    root = Path(__file__).parents[1]
    [wheel] = WheelBuilder(str(root)).build(directory=str(tmp_path), versions=["standard"])
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(tmp_path / "site")
    [metadata] = tmp_path.glob("site/*.dist-info")
    assert (metadata / "top_level.txt").read_text() == "spacy_defaulter\n"
    environment = {**os.environ, "PYTHONPATH": str(tmp_path / "site")}
    command = [sys.executable, "-c", PROGRAM]
    printed = subprocess.check_output(command, cwd=tmp_path, env=environment, text=True)
    location, *words = printed.splitlines()
    assert Path(location).is_relative_to(tmp_path)
    assert words == ["Zwurbelung", "Zwurbelung"]

    command = [sys.executable, "-m", "spacy_defaulter", "init", "project"]
    subprocess.run(command, cwd=tmp_path, env=environment, check=True)
    assert read_files(tmp_path / "project") == project_files()
